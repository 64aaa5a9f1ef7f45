"""The side view and the oblique one: every part is where its sizes put it, and the nearer hides the further."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from PySide6.QtGui import QBrush, QColor, QPainter, QPicture

from diecut_gui.drawing.cam import LEVEL_COLOURS
from diecut_gui.drawing.canvas import Canvas
from diecut_gui.drawing.solid import pointing, stamps
from diecut_gui.drawing.solid.shapes import Solid
from diecut_gui.drawing.viewpoint import OBLIQUE
from diecut_gui.widgets.theme import HEAT_STOPS, LIGHT
from mechanics.checks.die import die_bounds_mm
from mechanics.design import parameters
from tests.drawing.picture import Picture
from tests.drawing.recorder import recording
from tests.drawing.sight_lines import nearness_mm
from tests.drawing.solid_picture import HEIGHT_PX, WIDTH_PX, SolidPicture
from tests.support import near_colour, run

pytestmark = pytest.mark.usefixtures("qt")

SIDE, USUAL, FROM_BEHIND = (90, 0), (34, 16), (215, 40)
SIGNS = (-1, 1)
SIZES = {
    "plate.width_mm": 1200,
    "plate.depth_mm": 840,
    "plate.support_depth_mm": 620,
    "pins.length_mm": 150,
    "machine.post_height_mm": 300,
}
# At the top the levers stand upright. The plate is drawn 6 % of the span thick.
CAM_PIN_MM, CAM_PLATE_TOP_MM = 200, 200 + 300 + 0.06 * 900


@pytest.mark.parametrize("seen_from", [SIDE, USUAL, FROM_BEHIND])
def test_the_plate_has_its_real_width_and_depth(seen_from):
    picture = SolidPicture(run("cam", SIZES), 90, seen_from)
    for right, back in product(SIGNS, SIGNS):
        assert picture.has_edge_at(600 * right, 420 * back, CAM_PLATE_TOP_MM)


@pytest.mark.parametrize(("changes", "width_mm"), [({}, 900 + 160), ({"plate.width_mm": 1300}, 1300)])
def test_the_front_view_has_the_plates_real_width_without_a_layout(changes, width_mm):
    assert np.ptp(Picture(run("cam", changes), 90).plate.real) == pytest.approx(width_mm)


def test_each_end_of_the_plate_rises_as_computed():
    result = run("crank-published", {"machine.post_height_mm": 100, "plate.width_mm": 600})
    picture = SolidPicture(result, 90, USUAL)
    left, right = result.joints()["upper_pin"][:, picture.step].imag + 100
    assert left - right == pytest.approx(2.975, abs=0.001)
    assert picture.has_edge_at(-300, -380, left) and picture.has_edge_at(300, -380, right)


@pytest.mark.parametrize(
    ("preset", "joints"), [("cam", ("lower_pin", "upper_pin")), ("crank", ("pivot", "knee", "upper_pin"))]
)
def test_all_four_linkages_have_pins_of_their_true_size_under_the_supports(preset, joints):
    result = run(preset, SIZES)
    picture, radius_mm = SolidPicture(result, 40, USUAL), result.design.pins.diameter_mm / 2
    for name, side, row, end in product(joints, (0, 1), SIGNS, SIGNS):
        place = result.joints()[name][side, picture.step]
        assert picture.has_edge_at(place.real + radius_mm, 310 * row + 75 * end, place.imag), (name, side, row, end)


@pytest.mark.parametrize(("supports_mm", "inner_face_mm"), [(620, 310 - 75 - 70), (240, 120 + 75)])
def test_both_cams_have_their_true_outline_and_width(supports_mm, inner_face_mm):
    """They run inside the levers, or outside where there is no room. At 30°, a lobe points to 120°."""
    changes = SIZES | {"cam.width_mm": 70, "plate.support_depth_mm": supports_mm}
    picture = SolidPicture(run("cam", changes), 30, (20, 50))
    tip, base = 390 * np.exp(1j * np.radians(120)), 230 * np.exp(1j * np.radians(30))
    for place, row, face_mm in product((tip, base), SIGNS, (inner_face_mm, inner_face_mm + 70)):
        assert picture.has_edge_at(place.real, row * face_mm, place.imag)


def test_the_cams_rim_is_brightest_where_the_roller_presses_hardest():
    result = run("cam")
    angle_deg = result.channels["angle_deg"][result.channels["contact_stress_right_mpa"].argmax()]
    picture = SolidPicture(result, angle_deg, SIDE)
    touching = result.joints()["contact"][1, picture.step]
    patches = [mark.points for mark in picture.marks.of("polygon") if mark.fill > "#f0d" and mark.fill[5] < "6"]
    wanted_px = picture.px(touching.real, 0, touching.imag).imag
    assert sum(patch.imag.min() <= wanted_px <= patch.imag.max() for patch in patches) == 2
    plain = SolidPicture(result, angle_deg + 30, SIDE, colouring="none")
    assert not near_colour(plain.pixels(), HEAT_STOPS[-1]).any()


@pytest.mark.parametrize("angle_deg", [80, 100])
def test_a_lobe_hides_the_waist_of_its_own_cam(angle_deg):
    """Seen from the right, each height shows the colour of the rim's rightmost point there."""
    picture = SolidPicture(run("cam-published"), angle_deg, SIDE, forces=False)
    machine = picture.scene.machine
    rim = machine.rim * np.exp(1j * np.radians(angle_deg))
    patches = [mark for mark in picture.marks.of("polygon") if mark.fill in [each.name() for each in LEVEL_COLOURS]]
    for height_mm in np.linspace(rim.imag.min() + 1, rim.imag.max() - 1, 60):
        (crossing,) = np.nonzero(np.diff(rim.imag > height_mm, append=rim[0].imag > height_mm))
        nearest = crossing[rim.real[crossing].argmax()]
        y_px = picture.px(0, 0, height_mm).imag
        *_, on_top = (each for each in patches if each.points.imag.min() <= y_px <= each.points.imag.max())
        assert on_top.fill == LEVEL_COLOURS[machine.rim_levels[(nearest + 1) % len(rim)]].name()


def test_the_die_stands_where_its_rule_is():
    result = run("example-job", {"die.right_mm": 70, "die.back_mm": -45, "machine.post_height_mm": 300})
    low, high = die_bounds_mm(result.design.die)
    assert (low + high) / 2 == pytest.approx(70 - 45j)
    picture = SolidPicture(result, 0, USUAL)
    for corner in (low, high, complex(high.real, low.imag)):
        assert picture.has_edge_at(corner.real, corner.imag, CAM_PLATE_TOP_MM)


@pytest.mark.parametrize("seen_from", [SIDE, USUAL, FROM_BEHIND])
def test_the_cut_presses_on_the_plate_at_both_its_offsets(seen_from):
    result = run("cam", SIZES | {"job.offset_mm": 90, "job.offset_back_mm": -130})
    picture = SolidPicture(result, 90, seen_from)
    assert picture.arrow_tips(LIGHT.force) == pytest.approx([picture.px(90, -130, CAM_PLATE_TOP_MM)], abs=0.01)
    assert picture.marks.texts(pen=LIGHT.force) == ["723.2 kN"]
    assert SolidPicture(result, 90, seen_from, forces=False).arrow_tips(LIGHT.force) == []
    assert SolidPicture(result, 0, seen_from).arrow_tips(LIGHT.force) == []


@pytest.mark.parametrize(
    ("seen_from", "left_to_right"),
    [(SIDE, ["Front", "Right", "Back"]), (USUAL, ["Front", "Right"]), (FROM_BEHIND, ["Back", "Left"])],
)
def test_the_sides_that_face_the_viewer_are_named(seen_from, left_to_right):
    texts = SolidPicture(run("crank"), 0, seen_from).marks.of("text").left_to_right().texts()
    assert [text for text in texts if text in ("Front", "Back", "Left", "Right")] == left_to_right


@pytest.mark.parametrize(
    ("key", "start", "end"),
    [
        ("plate.depth_mm", (600, -420, CAM_PLATE_TOP_MM), (600, 420, CAM_PLATE_TOP_MM)),
        ("plate.width_mm", (-600, -420, CAM_PLATE_TOP_MM), (600, -420, CAM_PLATE_TOP_MM)),
        ("plate.support_depth_mm", (450, -310, 500), (450, 310, 500)),
        ("pins.length_mm", (450, -385, CAM_PIN_MM), (450, -235, CAM_PIN_MM)),
        ("job.offset_back_mm", (0, 0, CAM_PLATE_TOP_MM), (0, 140, CAM_PLATE_TOP_MM)),
        ("cam.width_mm", (0, -235, 230), (0, -135, 230)),
        ("cam.lever_length_mm", (450, -310, 0), (450, -310, CAM_PIN_MM)),
    ],
)
def test_pointing_at_a_size_draws_its_dimension(key, start, end):
    # An ellipse is highest on its short axis when it lies level.
    result = run("cam", SIZES | {"job.offset_back_mm": 140, "cam.width_mm": 100, "cam.profile": "ellipse"})
    picture = SolidPicture(result, 90, USUAL, highlight=(key, "its name"))
    assert picture.arrow_tips(LIGHT.accent) == pytest.approx([picture.px(*start), picture.px(*end)], abs=0.05)
    assert picture.marks.texts(pen=LIGHT.accent) == ["its name"]


@pytest.mark.parametrize(
    ("key", "seen_from", "point"),
    [
        ("plate.back_left_mm", USUAL, (-450, 310, 500)),
        ("plate.front_right_mm", USUAL, (450, -310, 500)),
        ("job.offset_mm", SIDE, (0, 0, CAM_PLATE_TOP_MM)),
    ],
)
def test_a_support_or_a_size_seen_end_on_is_ringed(key, seen_from, point):
    picture = SolidPicture(run("cam", SIZES | {"job.offset_mm": 80}), 90, seen_from, highlight=(key, "its name"))
    (ring,) = picture.marks.of("circle", pen=LIGHT.accent)
    assert ring.centre == pytest.approx(picture.px(*point), abs=0.05)


@pytest.mark.parametrize(
    ("seen_from", "corners"), [(USUAL, [(0, -280), (1, -280)]), (SIDE, [(1, -280), (1, 280)])], ids=str
)
def test_a_failing_pin_is_marked_on_the_two_linkages_that_face_the_viewer(seen_from, corners):
    result = run("crank-published")
    picture = SolidPicture(result, 40, seen_from)
    knees = result.joints()["knee"][:, picture.step]
    marks = [mark.centre for mark in picture.marks.of("polygon", fill=LIGHT.bad).left_to_right()][1:]  # after the key's
    assert marks == pytest.approx([picture.px(knees[side].real, back, knees[side].imag) for side, back in corners])


def test_the_baseline_is_drawn_in_dashes():
    picture = SolidPicture(run("cam"), 90, USUAL, baseline=run("cam", SIZES))
    assert picture.has_edge_at(600, 420, CAM_PLATE_TOP_MM, pen=LIGHT.curves[3])


def test_the_drive_is_seen_through_plate_and_die():
    result = run("crank")
    picture = SolidPicture(result, 0, (0, 90), forces=False)
    painted = picture.pixels()
    on_shaft, beside = (picture.px(x, 150, 0) for x in (-49.9, -120))
    across_edge = painted[int(on_shaft.imag), int(on_shaft.real) - 2 : int(on_shaft.real) + 3].sum(axis=-1)
    assert across_edge.min() < painted[int(beside.imag), int(beside.real)].sum() - 60


@pytest.mark.parametrize("preset", ["cam", "cam-published", "crank", "crank-published"])
@pytest.mark.parametrize(
    ("angle_deg", "seen_from"),
    [(70, USUAL), (20, (90.01, 0)), (197, (268, 20)), (310, FROM_BEHIND), (130, (140, 5)), (250, (325, 75))],
)
def test_each_pixel_shows_the_nearest_solid(preset, angle_deg, seen_from, monkeypatch):
    """Each solid is given a plain colour of its own, and no edges, and is then looked for along lines of sight."""
    monkeypatch.setattr("diecut_gui.drawing.solid.painter.QPainter.drawPolyline", lambda *_: None)
    picture = SolidPicture(run(preset, steps=360), angle_deg, seen_from, colouring="none", forces=False)
    bodies = picture.scene.picture.model.bodies
    solids = [body for body in bodies if isinstance(body, Solid) and body.opacity == 1]
    bodies[:] = [
        replace(body, colour=f"#{index:02x}00fe") if body in solids else body for index, body in enumerate(bodies)
    ]
    numbers = [index for index, body in enumerate(bodies) if getattr(body, "colour", "").endswith("00fe")]
    monkeypatch.setattr(
        "diecut_gui.drawing.solid.faces.FaceMaker._shade",
        lambda _, solid, shade: QBrush(QColor(solid.colour)) if solid.opacity == 1 else QBrush(),
    )
    picture.scene.picture._solids = None
    picture.scene.picture._far_to_near.cache_clear()
    monkeypatch.setattr(stamps, "_MOST_PIXELS", 0)
    rows, columns = np.mgrid[0:HEIGHT_PX:5, 0:WIDTH_PX:5].reshape(2, -1)
    colours = picture.pixels()[rows, columns]
    is_solid = (colours[:, 1] == 0) & (colours[:, 2] == 254)
    places = np.conjugate(columns + 0.5 + 1j * (rows + 0.5) - picture.px(0, 0, 0))[is_solid] / picture.px_per_mm
    nearness = np.full((len(bodies), len(places)), -np.inf)
    for index in numbers:
        nearness[index] = nearness_mm(bodies[index].corners(picture.step), bodies[index].depth_mm, places, *seen_from)
    painted = nearness[colours[is_solid, 0], np.arange(len(places))]
    assert len(places) > 1000
    assert (painted < nearness.max(axis=0) - 1).mean() < 0.005


@pytest.mark.parametrize("ratio", [1, 1.5])
def test_stamped_solids_look_like_painted_ones(ratio, monkeypatch):
    picture = SolidPicture(run("crank"), 50, USUAL)
    stamped = picture.pixels(ratio)
    monkeypatch.setattr(stamps, "_MOST_PIXELS", 0)
    assert 0 < (np.abs(stamped - picture.pixels(ratio)).max(axis=-1) > 20).mean() < 0.03
    assert (np.abs(stamped - picture.pixels(ratio)).max(axis=-1) > 110).mean() < 0.002


@pytest.mark.parametrize(
    ("preset", "changes"),
    [
        ("cam", {"pins.length_mm": 490, "plate.support_depth_mm": 300}),
        ("cam", {"machine.post_height_mm": 1, "plate.width_mm": 1, "plate.depth_mm": 1, "job.force_kn": 0}),
        ("cam", {"cam.law": "half-ellipse", "condition.service_hours": 5000, "errors_left.shim_mm": -2}),
        ("crank", {"crank.arm_angle_deg": 1, "machine.shaft_diameter_mm": 1000, "pins.length_mm": 2}),
        ("crank-straight", {"pins.diameter_mm": 200, "plate.support_depth_mm": 1}),
    ],
)
def test_a_press_whose_parts_collide_is_still_drawn(preset, changes):
    for seen_from in (SIDE, USUAL, (0, 0), (0, 90)):
        assert SolidPicture(run(preset, changes, 72), 85, seen_from).marks.of("polygon", fill=LIGHT.frame)


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_pointing_marks_every_parameter_that_the_front_view_marks(preset):
    result = run(preset, steps=72)
    scene = SolidPicture(result, 40, SIDE).scene
    machine, page = scene.machine, QPicture()
    keys = [key for key in parameters(preset) if key in machine.all_dimensions(8) or machine.parts_of(key, 8)]
    with recording() as marks, QPainter(page) as painter:
        canvas = Canvas(painter, scene.camera, LIGHT)
        for key in keys:
            pointing.paint_highlight(canvas, scene.picture.model, OBLIQUE, 8, key, key)
    assert len(keys) > 40 and marks.texts() == keys
