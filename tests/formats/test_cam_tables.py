"""Measured cams as they are saved. Each has a base radius of 230 mm and a lift of 140 mm."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechanics import InputError, analyze, load_design
from mechanics.formats.measured.choices import CamChoices, import_cam
from mechanics.formats.measured.rows import OpenChoiceError
from mechanics.formats.measured.table import read_table
from tests.formats.table_files import lines

DESIGN = load_design("cam")
ANGLES = np.arange(0, 360, 5)
LIFT = 70 - 70 * np.cos(np.radians(2 * ANGLES))
POINTS = (230 + LIFT) * np.exp(1j * np.radians(ANGLES))


def rows(first, second, pattern="{d},{f:.4f}"):
    return lines(pattern, zip(first, second, strict=True))


def cycloidal_rise(share):
    return 140 * (share - np.sin(2 * np.pi * share) / (2 * np.pi))


@pytest.fixture(scope="module")
def outline(tmp_path_factory):
    path = tmp_path_factory.mktemp("cams") / "cam.txt"

    def read(content, **choices):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return import_cam(read_table(path), DESIGN, CamChoices(**choices))

    return read


@pytest.mark.parametrize(
    "content",
    [
        rows(ANGLES, 230 + LIFT, "({d} {f:.3f})"),
        "cam = [" + rows(ANGLES, 230 + LIFT, "[{d}, {f:.3f}],").rstrip(",\n") + "]",
        rows(ANGLES, 230 + LIFT, "{{{d}; {f:.2f}}}"),
        rows(ANGLES, 23 + LIFT / 10, "{d}°\t{f:.4f} cm"),
        rows(POINTS.real, POINTS.imag, "{d:.4f},{f:.4f}"),
        "Lift mm,Angle rad\n" + rows(np.radians(ANGLES[:37]), LIFT[:37], "{f:.4f},{d:.6f}"),
        ("升程(毫米),转角(度)\n" + rows(ANGLES, LIFT, "{f:.4f},{d}")).encode("gbk"),
        ("リフト(mm),回転角\n" + rows(ANGLES, LIFT, "{f:.4f},{d}")).encode("cp932"),
        ("반경(mm),각도(도)\n" + rows(ANGLES, 230 + LIFT, "{f:.4f},{d}")).encode("cp949"),
    ],
    ids=range(9),
)
def test_each_way_to_write_a_cam(outline, content):
    found = outline(content)
    assert found.radius_mm == pytest.approx(300 - 70 * np.cos(np.radians(2 * found.angle_deg)), abs=0.01)


def test_dwells_given_by_their_ends_are_filled(outline):
    flank = np.arange(0, 51)
    angles = [0, *(25 + flank), *(105 + flank), 180]
    found = outline(
        "angle,lift mm\n" + rows(angles, [0, *cycloidal_rise(flank / 50), *cycloidal_rise(1 - flank / 50), 0])
    )
    from_top = np.abs(found.angle_deg % 180 - 90)
    assert found.radius_mm == pytest.approx(230 + cycloidal_rise(np.clip((65 - from_top) / 50, 0, 1)), abs=0.001)
    assert "filled as dwells: 3" in " ".join(map(str, found.notices))


@pytest.mark.parametrize("kept", [np.abs(ANGLES % 180 - 90) >= 20, ANGLES <= 185], ids=["a lost peak", "cut short"])
def test_missing_rows_are_no_dwell(outline, kept):
    with pytest.raises(InputError, match="unmeasured"):
        outline("angle,lift mm\n" + rows(ANGLES[kept], np.where(ANGLES == 185, 0, LIFT)[kept]))


@pytest.mark.parametrize(
    ("content", "choice"),
    [(rows(ANGLES, LIFT), "unit"), (rows(ANGLES, (230 + LIFT) / 25.4), "unit"), (rows(ANGLES, 20 + LIFT), "form")],
    ids=range(3),
)
def test_what_the_numbers_do_not_show_is_asked(outline, content, choice):
    with pytest.raises(OpenChoiceError) as raised:
        outline(content)
    assert raised.value.choice == choice


@settings(max_examples=16, derandomize=True, deadline=None)
@given(
    st.sampled_from([0, 45, 90, 180, 270]) | st.integers(0, 359),
    st.sampled_from(["radius", "xy", "one lobe", "one lobe in a turn"]),
    st.booleans(),
)
def test_wherever_the_table_starts_the_lobes_end_at_90_and_270_degrees(outline, start_deg, form, mirrored):
    radius = 300 + 70 * np.cos(np.radians(2 * (ANGLES - start_deg)))
    points = radius * np.exp(1j * np.radians(ANGLES))
    content = {
        "radius": rows(ANGLES, radius),
        "xy": rows(points.real, points.imag, "{d:.4f},{f:.4f}"),
        "one lobe": rows(ANGLES[:36], radius[:36]),
        "one lobe in a turn": rows(2 * ANGLES[:36], radius[:36]),
    }[form]
    found = outline(content, mirrored=mirrored)
    assert found.radius_mm == pytest.approx(300 - 70 * np.cos(np.radians(2 * found.angle_deg)), abs=0.01)
    stroke_mm = analyze(DESIGN.with_values(found.values(0.005, sets_dimensions=True))).figures["stroke_mm"]
    assert stroke_mm > 10
