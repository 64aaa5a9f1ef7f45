"""What the Die tab says of the lopsided job, read off its cards, cures, slider and plan."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtWidgets import QLabel

from diecut_gui.panels.die_view import DieCommands, DieView
from diecut_gui.state.document import Document
from mechanics.base.units import show_inches
from mechanics.design.blank import packed
from tests.drawing.recorder import numbers_in, painted
from tests.gestures import PATIENCE_MS, settle
from tests.make_ready.lopsided_job import CENTRE_MM, FORCE_KN, Reference, as_told, lopsided_job, winds_round
from tests.reference.models import reference_press

BARE = Reference()
KN_PER_TON = 8.896443
CENTRED = {"die.right_mm": 13, "die.back_mm": -3, "machine.rated_force_kn": 1000}
QUESTIONS = ("Does it fit?", "Can the press take the force?", "Will the plate stay level?", "Will it run and last?")
UNCONFIRMED = "Yes, but unconfirmed"


@pytest.fixture
def show(qt, qtbot):
    def build(changes=None):
        commands = DieCommands(*[lambda *_: None] * 4)
        view = DieView(Document(lopsided_job().with_values(changes or {})), commands)
        qtbot.addWidget(view)
        view.resize(1100, 700)
        view.show()
        return view

    return build


def cards(qtbot, view):
    """Each question's answer and its reason, once the force to cut all is known."""

    def read():
        labels = ([each.text() for each in card.findChildren(QLabel) if each.text()] for card in view.answers.cards)
        return {question: (answer, " ".join(reason)) for question, answer, *reason in labels}

    qtbot.waitUntil(lambda: "Working" not in str(read()), timeout=PATIENCE_MS)
    return [read()[each] for each in QUESTIONS]


@pytest.mark.parametrize(("changes", "answers", "because"), [
    ({}, ["Yes", "Yes", "Yes", "Yes"], "Rated 1000 kN. The drive is strong enough for both."),
    ({"machine.rated_force_kn": 0}, ["Yes", "Yes for the drive alone", "Yes", "Yes"], "No rated force is given."),
    ({"machine.rated_force_kn": 270}, ["Yes", "No", "Yes", "Yes"], "Failing at 271.6 kN: Rated force."),
    ({"machine.rated_force_kn": 280}, ["Yes", "Not as it stands", "Yes", "Yes"], "kN: Rated force."),
    ({"limits.pressure_angle_warn_deg": 20}, ["Yes", "Yes", "Yes", "With a warning"], "Pressure angle"),
    ({"plate.front_left_mm": 2, "plate.front_right_mm": 2}, ["Yes", "Not as it stands", "No"], "leaves rule uncut"),
    ({"plate.front_left_mm": 0.06, "plate.back_right_mm": 0.06}, ["Yes", "Yes", "With a warning", "Yes"], "for both"),
    ({"die.balancing_rule": ((0, 381, 20, 381),)}, ["No", "Not known", "Not known", "Not known"], "The job needs"),
])  # fmt: skip
def test_the_answers(qtbot, show, changes, answers, because):
    found = cards(qtbot, show(CENTRED | changes))
    assert [answer for answer, _ in found][: len(answers)] == answers
    assert because in found[1][1] + found[3][1]


def test_a_warning_counts_against_the_force_only_if_cutting_all_brings_it_on(qtbot, show):
    """The bush's limit lies over, between and under its peak p·v at the job's force and at the force to cut all."""
    view = show({"machine.rated_force_kn": 1000})
    document, (_, all_kn, _) = view.map.document, numbers_in(cards(qtbot, view)[1][1])
    assert BARE.just_cuts_all_at(all_kn)
    at_job, at_all = (
        reference_press("cam", document.design.values() | {"job.force_kn": force_kn}).figures()["max_pin_pv_mpa_m_s"]
        for force_kn in (FORCE_KN, all_kn)
    )
    warning = f"Warning at {all_kn} kN: Pin heating, p·v."
    for limit, answers, is_warned in (
        (1.05 * at_all, ("Yes", "Yes"), False),
        (0.95 * at_all, ("With a warning", "Yes"), True),
        (0.95 * at_job, ("Yes", "With a warning"), False),
    ):
        document.set_value("bush_material.pv_limit_mpa_m_s", limit)
        _, (force, reason), _, (running, _) = cards(qtbot, view)
        assert ((force, running), reason.endswith(warning)) == (answers, is_warned)


@pytest.mark.parametrize("doubt", [{"units_confirmed": False}, {"unknown_mm": 50.0}, "guessed", "typed"])
def test_no_card_says_a_plain_yes_of_a_die_that_is_in_doubt(qtbot, show, doubt):
    blank = lopsided_job().die.blank
    if doubt == "typed":
        changes = {"job.force_kn": 100}
    else:
        guessed = {"groups": tuple(replace(group, guessed=True) for group in blank.facts.groups)}
        facts = replace(blank.facts, **guessed if doubt == "guessed" else doubt)
        changes = {"die.layout": packed(replace(blank, facts=facts))}
    view = show(CENTRED | changes)
    assert [answer for answer, _ in cards(qtbot, view)] == [UNCONFIRMED] * 4
    assert {view.answers.fit.status, view.answers.force.status, view.answers.level.status} == {"warn"}
    assert view.doubt.isVisible()
    view.map.document.set_value("machine.rated_force_kn", 50)
    assert cards(qtbot, view)[1][0] == "No", "a doubt does not soften a no"


@pytest.mark.parametrize(("inches", "mm", "kn"), [(False, 1, 1), (True, 25.4, KN_PER_TON)], ids=["metric", "inch"])
def test_the_figures_on_the_cards_the_cures_and_the_slider(qtbot, show, inches, mm, kn):
    def read(text, *units):
        return [number * unit for number, unit in zip(numbers_in(text), units, strict=True)]

    show_inches(inches)
    view = show({"machine.rated_force_kn": 1000})
    view.finish()
    (_, fit), (_, force), (level, skews), _ = cards(qtbot, view)
    assert read(fit, *[mm] * 5) == pytest.approx([890, 480, 1060, 760, 50], rel=1e-3)
    job_kn, all_kn, rated_kn = read(force, kn, kn, kn)
    assert [job_kn, rated_kn] == pytest.approx([FORCE_KN, 1000], rel=1e-3) and BARE.just_cuts_all_at(all_kn)
    worst, _, uneven = skews.splitlines()
    assert (level, worst.split(":")[0]) == ("No", "Skew, front to back")
    assert [*read(worst, mm, mm), *read(uneven, mm)] == pytest.approx(
        [4 * FORCE_KN * -CENTRE_MM.imag / 1500 / 560, 0.05, BARE.unevenness_mm], abs=0.002
    )

    _, *texts = (each.text() for each in view.cures.widget().findChildren(QLabel))
    assert texts[::3] == ["1. Move the job", "2. Add balancing rule", "3. Level with shims", "4. Patch"]
    for effect, words in zip(texts[1::3], texts[2::3], strict=True):
        before_kn, after_kn = read(effect, kn, kn)
        assert before_kn == all_kn > after_kn
        assert inches or words.startswith("Lay the patch") or as_told(words).just_cuts_all_at(after_kn)
    assert read(texts[2], mm, mm) == pytest.approx([46.9, 76.8], abs=0.1)
    assert "Lay the zones in their order" in texts[-1]

    view.pressure.slider.setValue(140)
    view.finish()
    loads = BARE.line_loads(1.4 * FORCE_KN)
    assert read(view.pressure.force.text(), kn) == pytest.approx([1.4 * FORCE_KN], rel=1e-3)
    uncut_mm, highest = read(view.pressure.reading.text(), mm, 4.44822 / 25.4 if inches else 1)
    assert (uncut_mm, highest) == (pytest.approx(BARE.uncut_mm(loads), abs=10), pytest.approx(loads.max(), rel=0.006))
    job, cuts_all = painted(view.pressure.scale).of("text").left_to_right()
    assert job.text.startswith("job") and [*read(job.text, kn), *read(cuts_all.text, kn)] == [job_kn, all_kn]
    # From the front left to the back right; the back is at the top.
    forces = [mark for mark in painted(view.plan).of("text") if mark.text.endswith(("kN", "US ton"))]
    forces.sort(key=lambda mark: (-round(mark.centre.imag), mark.centre.real))
    assert [read(mark.text, kn)[0] for mark in forces] == pytest.approx(BARE.supports_kn(loads), rel=0.004)


@pytest.mark.parametrize("laid_at_mm", [60, 30], ids=["where it stays", "before the die is moved"])
def test_the_patch_on_the_plan_cuts_as_the_slider_says(qtbot, show, laid_at_mm):
    view = show({"die.right_mm": laid_at_mm})
    view.finish()
    view.cures.patched.click()
    view.finish()
    view.map.document.set_value("die.right_mm", 60)
    view.finish()
    settle(qtbot, view)
    marks, to_plate = painted(view.plan), np.vectorize(view.plan.camera.to_world)
    zones = []
    for number, zone in enumerate(marks.of("polygon"), 1):
        label = marks.saying(f"{number}: ")
        zones.append((to_plate(zone.points).round(6), sum(numbers_in(label.text)[1:])))
        assert winds_round(zone.points, label.points)
    patched = Reference(zones=zones)
    assert patched.just_cuts_all_at(*numbers_in(painted(view.pressure.scale).saying("cuts all").text))
    assert view.pressure.force.text() == f"Pressure, patched: {FORCE_KN:.1f} kN"
    uncut_mm = numbers_in(view.pressure.reading.text())[0]
    assert uncut_mm == pytest.approx(patched.uncut_mm(patched.line_loads(FORCE_KN)), abs=15)
