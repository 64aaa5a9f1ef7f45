"""The tables under the drawing keep the present design and the baseline each in its own column."""

import pytest

from diecut_gui.panels.result_tabs import Findings
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from mechanics import load_design
from tests.support import run


def row_named(table, words):
    """Its other cells, by their headings."""
    (row,) = (row for row in range(table.rowCount()) if table.cell(row, 0).text().lower().endswith(words))
    columns = range(1, table.columnCount())
    return {table.horizontalHeaderItem(column).text(): table.cell(row, column).text() for column in columns}


@pytest.fixture
def shown(qt, qtbot):
    document = Document(load_design("cam", {"cam.lift_mm": 120}))
    findings = Findings(document, Player(document))
    qtbot.addWidget(findings)
    document.set_baseline(run("cam"))
    return document, findings


def test_the_differences_follow_the_design(shown):
    document, findings = shown
    findings.setCurrentWidget(findings.differences)
    assert row_named(findings.differences, "lift") == {"Value": "120 mm", "Baseline": "160 mm"}
    document.set_value("cam.lift_mm", 56)
    assert row_named(findings.differences, "lift") == {"Value": "56 mm", "Baseline": "160 mm"}


def test_the_figures_follow_the_design(shown):
    """The stroke is lever − √(lever² − lift²), with a lever of 200 mm."""
    document, findings = shown
    findings.setCurrentWidget(findings.figures)
    assert row_named(findings.figures, "stroke") == {"Value": "40 mm", "Baseline": "80 mm", "Change": "−40 mm"}
    document.set_value("cam.lift_mm", 56)
    assert row_named(findings.figures, "stroke") == {"Value": "8 mm", "Baseline": "80 mm", "Change": "−72 mm"}
