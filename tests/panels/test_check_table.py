"""The list of checks under the drawing."""

from diecut_gui.panels.result_tabs import Findings
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.widgets.theme import LIGHT
from mechanics import load_design
from tests.gestures import settle
from tests.support import near_colour, pixels

COLOURS = {"fail": LIGHT.bad, "warn": LIGHT.warn, "pass": LIGHT.good}


def test_after_a_change_each_check_has_its_own_sign_and_the_worst_comes_first(qt, qtbot):
    document = Document(load_design("cam"))
    findings = Findings(document, Player(document))
    qtbot.addWidget(findings)
    findings.resize(900, 700)
    findings.show()
    document.set_values({"job.offset_mm": 120, "limits.pressure_angle_warn_deg": 5})
    settle(qtbot, findings)
    picture, signs = pixels(findings.checks.viewport()), {}
    for item in map(findings.checks.item, range(findings.checks.count())):
        row = findings.checks.visualItemRect(item)
        sign = picture[row.top() : row.bottom(), :26]
        signs[item.text()] = max(COLOURS, key=lambda status: near_colour(sign, COLOURS[status]).sum())
    assert signs == {f"{check.title}\n{check.message}": check.status for check in document.result.checks}
    assert list(dict.fromkeys(signs.values())) == ["fail", "warn", "pass"]
    assert list(signs.values()) == sorted(signs.values(), key=list(COLOURS).index)
