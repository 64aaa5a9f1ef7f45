"""The headline's tiles and verdict, as painted."""

import pytest

from diecut_gui.panels.headline import Headline
from diecut_gui.state.document import Document
from diecut_gui.widgets.theme import LIGHT
from mechanics import load_design
from mechanics.base import units
from tests.drawing.recorder import numbers_in, painted
from tests.gestures import PATIENCE_MS
from tests.panels.shown_units import shown_unit
from tests.support import near_colour, pixels, run

SHARED = {
    "Stroke": "stroke_mm",
    "Largest skew": "max_skew_mm",
    "Skew at the cut": "skew_at_cut_mm",
    "Life": "life_h",
    "Mean power": "mean_power_kw",
    "Peak torque": "elastic_largest_torque_nm",
}
FIGURES = {
    "cam": SHARED | {"Contact force": "max_contact_force_n", "Contact stress": "max_contact_stress_mpa"},
    "crank": SHARED | {"Pin force": "max_pin_force_kn", "Pin pressure": "max_contact_stress_mpa"},
}


@pytest.fixture
def open_headline(qt, qtbot):
    def build(preset, changes=None):
        document = Document(load_design(preset, changes))
        headline = Headline(document)
        qtbot.addWidget(headline)
        headline.resize(1600, 60)
        headline.show()
        return headline, document

    return build


def tiles(headline):
    """By caption, the value and the note under it."""
    texts = sorted(painted(headline.tiles).of("text"), key=lambda text: (text.centre.real, text.centre.imag))
    return {
        caption.text: (value, note) for caption, value, note in zip(*(texts[row::3] for row in range(3)), strict=True)
    }


def verdict(headline):
    picture = pixels(headline.verdict)
    colours = [colour for colour in (LIGHT.good, LIGHT.warn, LIGHT.bad) if near_colour(picture, colour, 20).any()]
    return "\n".join(map(str.strip, headline.verdict.text().splitlines())), colours


@pytest.mark.parametrize("inches", [False, True], ids=["metric", "inch"])
@pytest.mark.parametrize("preset", FIGURES)
def test_each_tile_shows_the_figure_that_its_caption_names(open_headline, preset, inches):
    units.show_inches(inches)
    headline, document = open_headline(preset, {"job.offset_mm": 60, "errors_right.shim_mm": 0.3})
    shown = tiles(headline)
    assert shown.keys() == FIGURES[preset].keys()
    for caption, key in FIGURES[preset].items():
        (symbol, divisor), text = shown_unit(key, inches), shown[caption][0].text
        assert numbers_in(text) == [pytest.approx(document.result.figures[key] / divisor, rel=0.005, abs=5e-5)], caption
        assert text.endswith(f" {symbol}")


@pytest.mark.parametrize(
    ("changes", "caption"),
    [
        ({"job.offset_mm": 120}, "Skew at the cut"),
        ({"limits.life_h": 50000}, "Life"),
        ({"pins.length_mm": 40}, "Pin pressure"),
    ],
)
def test_a_figure_beyond_its_limit_loses_its_plain_colour_and_the_verdict_its_green(open_headline, changes, caption):
    headline, document = open_headline("crank")
    assert {value.pen for value, _ in tiles(headline).values()} == {LIGHT.ink}
    assert verdict(headline) == ("All checks pass\nPin heating, p·v 84 %", [LIGHT.good])
    document.set_values(changes)
    check = {"Skew at the cut": "skew_at_cut", "Life": "life", "Pin pressure": "contact_stress"}[caption]
    colours = {"warn": LIGHT.warn, "fail": LIGHT.bad}
    assert tiles(headline)[caption][0].pen == colours[document.result.check(check).status]
    assert tiles(headline)["Stroke"][0].pen == LIGHT.ink
    assert verdict(headline)[1] == [colours[document.result.status]]


def test_a_warning_alone_is_amber_and_a_failure_is_red(open_headline):
    headline, document = open_headline("cam", {"limits.pressure_angle_warn_deg": 5})
    assert verdict(headline)[1] == [LIGHT.warn]
    document.set_values({"limits.pressure_angle_fail_deg": 6})
    assert verdict(headline)[1] == [LIGHT.bad]


@pytest.mark.parametrize(("value", "words"), [(100, "Cannot be built"), (-1, "Value refused")])
def test_old_figures_are_greyed_and_never_green(open_headline, value, words):
    headline, document = open_headline("crank")
    document.set_value("crank.coupler_mm", value)
    assert verdict(headline) == (words, [LIGHT.bad])
    assert {value.pen for value, _ in tiles(headline).values()} == {LIGHT.muted}


def test_a_tile_notes_its_change_from_the_baseline_in_the_units_shown(open_headline):
    """The stroke is lever − √(lever² − lift²): 40 mm at a lift of 120 mm, and 80 mm at 160 mm."""
    units.show_inches(True)
    headline, document = open_headline("cam", {"cam.lift_mm": 120})
    document.set_baseline(run("cam"))
    value, note = tiles(headline)["Stroke"]
    assert (value.text, note.text) == ("1.575 in", "−1.57 in")


def test_a_pass_is_not_green_while_the_press_fails_at_the_force_that_cuts_all(open_window, qtbot):
    # Centred, the example passes at its 631 kN, and no bent plate cuts all with just 5 % more.
    window = open_window("example-job")
    window.document.set_values({"die.right_mm": -4.6, "die.back_mm": -1.4, "machine.rated_force_kn": 665})
    verdict = window.workbench.headline.verdict
    assert window.document.result.status != "fail"
    qtbot.waitUntil(lambda: "to cut all" in verdict.text(), timeout=PATIENCE_MS)
    assert verdict.text().startswith(" At 631.2 kN") and "kN: Rated force" in verdict.toolTip()
    assert not near_colour(pixels(verdict), LIGHT.status_colour("pass")).any()
    verdict.click()
    assert window.workbench.view_name == "die"
    window.document.set_value("machine.rated_force_kn", 3000)
    qtbot.waitUntil(lambda: verdict.text().startswith(" All checks pass"), timeout=PATIENCE_MS)


@pytest.mark.parametrize(("changes", "skew_mm", "direction", "colour"), [
    ({"job.offset_mm": 20, "job.offset_back_mm": -10}, -4 * 723.2 * 20 / (1500 * 900), "right − left", LIGHT.ink),
    ({"job.offset_mm": 20, "job.offset_back_mm": 15}, -4 * 723.2 * 15 / (1500 * 560), "back − front", LIGHT.bad),
])  # fmt: skip
def test_the_skews_tile_is_for_the_direction_that_leans_more(open_headline, changes, skew_mm, direction, colour):
    value, note = tiles(open_headline("cam", changes)[0])["Skew at the cut"]
    assert (numbers_in(value.text), note.text, value.pen) == ([pytest.approx(skew_mm, abs=5e-4)], direction, colour)
