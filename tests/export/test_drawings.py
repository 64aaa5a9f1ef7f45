"""The DXF drawings, against the presses' geometry."""

import cmath
import math

import ezdxf
import numpy as np
import pytest

from tests.export.cycloidal_cam import BASE, LEVER, LIFT, ROLLER, SIZES, inside_pitch_curve, lift_and_rate, settings

PARTS = {"machine.shaft_diameter_mm": 90, "pins.diameter_mm": 64, "machine.post_height_mm": 400}


@pytest.fixture
def draw(cli, tmp_path):
    def drawing(preset, values, kind, *options):
        assert cli("export", preset, *settings(values), kind, tmp_path / "a.dxf", *options)[::2] == (0, "")
        return ezdxf.readfile(tmp_path / "a.dxf").modelspace().groupby("layer")

    return drawing


def place(vector):
    return complex(vector[0], vector[1])


def circles(entities):
    return [(place(each.dxf.center), each.dxf.radius) for each in entities]


def lines(entities):
    return [(place(each.dxf.start), place(each.dxf.end)) for each in entities]


def assert_same_in_any_order(found, expected):
    apart = abs(np.array(found)[:, np.newaxis] - np.array(expected)).max(axis=-1)
    assert len(found) == len(expected)
    assert apart.min(axis=0).max() < 1e-6


def both_sides(*shapes):
    return [*shapes, *(tuple(-complex(point).conjugate() for point in shape) for shape in shapes)]


def printed_dimensions(layers):
    """The numbers that a reader of the drawing sees."""
    texts = [part for each in layers["DIMENSIONS"] for part in each.virtual_entities() if part.dxftype() == "MTEXT"]
    return [float(text.text) for text in texts]


def assert_is_the_curve(entity, inward_mm, turned_deg=0):
    corners = np.array([complex(x, y) for x, y in entity.get_points("xy")])
    exact = inside_pitch_curve(np.linspace(0, 2 * np.pi, 50000), inward_mm) * cmath.rect(1, math.radians(turned_deg))
    assert entity.closed
    assert abs(abs(corners) - np.interp(np.angle(corners), np.angle(exact), abs(exact), period=2 * np.pi)).max() < 1e-4


def test_the_cams_drawing(draw):
    layers = draw("cam", SIZES | PARTS | {"cam.width_mm": 72, "condition.runout_mm": 0.3}, "--dxf")
    assert_is_the_curve(*layers["CAM"], ROLLER)
    assert_is_the_curve(*layers["PITCH"], 0)
    assert circles(layers["SHAFT"]) == [(0, 45)]
    assert printed_dimensions(layers) == [2 * BASE, 2 * (BASE + LIFT)]
    name, _, *scope, sizes, sense = (note.dxf.text for note in layers["NOTES"])
    assert " ".join(scope).startswith("Not assessed: rated force, the die's fit")
    assert (name, sense) == ("Cam press", "Seen from the front at shaft angle 0; it turns counter-clockwise.")
    assert sizes == "Cycloidal (sine); base radius 250 mm, lift 120 mm, for a roller of radius 55 mm, width 72 mm."


def test_the_cam_press_at_an_angle(draw):
    layers = draw("cam", SIZES | PARTS | {"errors_left.lever_mm": 0.3}, "--linkage-dxf", "--angle", 33.3)
    lift, half_span = lift_and_rate(math.radians(33.3))[0], BASE + LIFT + ROLLER
    lower, upper = BASE + ROLLER + lift, complex(half_span, math.sqrt(LEVER**2 - (LIFT - lift) ** 2))
    plate = upper + 400j
    assert_is_the_curve(*layers["CAM"], ROLLER, turned_deg=33.3)
    assert circles(layers["SHAFT"]) == [(0, 45)]
    assert_same_in_any_order(
        circles(layers["PINS"]),
        [(x, radius) for x in (lower, -lower) for radius in (32, ROLLER)] + [(upper, 32), (-upper.conjugate(), 32)],
    )
    assert_same_in_any_order(lines(layers["LINKS"]), both_sides((lower, upper)))
    assert_same_in_any_order(lines(layers["PLATE"]), [*both_sides((upper, plate)), (-plate.conjugate(), plate)])
    assert printed_dimensions(layers) == [LEVER, 2 * half_span]
    assert layers["NOTES"][-1].dxf.text == "Shaft angle 33.3°"


def meeting(first, first_mm, second, second_mm):
    """The higher of the two points at these distances from two centres, by the law of cosines."""
    between = second - first
    angle = math.acos((first_mm**2 + abs(between) ** 2 - second_mm**2) / (2 * first_mm * abs(between)))
    points = (first + cmath.rect(first_mm, cmath.phase(between) + sense * angle) for sense in (1, -1))
    return max(points, key=lambda point: point.imag)


@pytest.mark.parametrize("kind", ["--dxf", "--linkage-dxf"])
def test_the_crank_press_at_an_angle(draw, kind):
    crank, coupler, rocker, link, pivot, arms_deg = 56.569, 424.502, 160, 185, 450 + 10.084j, 138.59
    layers = draw("crank", PARTS | {"crank.link_mm": link}, kind, "--angle", 50)
    # At 180° the right crank and coupler are stretched in line.
    right_arm = cmath.phase(meeting(0, crank + coupler, pivot, rocker)) + math.radians(50 - 180)
    bars, pins, tops = [], [], []
    for arm, foot in ((right_arm + math.radians(arms_deg), -pivot.conjugate()), (right_arm, pivot)):
        pin = cmath.rect(crank, arm)
        knee = meeting(pin, coupler, foot, rocker)
        tops.append(complex(foot.real, knee.imag + math.sqrt(link**2 - (foot.real - knee.real) ** 2)))
        bars += [(0, pin), (pin, knee), (foot, knee), (knee, tops[-1])]
        pins += [(joint, 32) for joint in (pin, knee, foot, tops[-1])]
    assert_same_in_any_order(lines(layers["LINKS"]), bars)
    assert_same_in_any_order(circles(layers["PINS"]), pins)
    assert_same_in_any_order(
        lines(layers["PLATE"]), [*((top, top + 400j) for top in tops), (tops[0] + 400j, tops[1] + 400j)]
    )
    assert printed_dimensions(layers) == [crank, coupler, rocker, link, 900]


def test_the_drawing_of_a_failing_press_says_so(draw):
    notes = draw("crank", {"job.force_kn": 5000}, "--dxf")["NOTES"]
    assert "Millimetres, as drawn. Failed" in notes[1].dxf.text
