import numpy as np
import pytest

from mechanics import InputError, load_design
from mechanics.shop.manufacture import cam_table
from tests.export.cycloidal_cam import ROLLER, SIZES, inside_pitch_curve, lift_and_rate, settings


@pytest.mark.parametrize(
    ("options", "cutter", "step", "delimiter"),
    [("", 10, 0.5, ","), ("--cutter-radius-mm 32 --table-step-deg 7 --decimal-comma", 32, 7, ";")],
)
def test_every_column_is_that_of_the_cam_as_drawn(cli, tmp_path, options, cutter, step, delimiter):
    worn = {"condition.runout_mm": 0.2, "condition.lobe_height_mm": 0.3, "condition.service_hours": 5000}
    cli("export", "cam", *settings(SIZES | worn), "--cam-table", tmp_path / "t.csv", *options.split())
    header, *rows = (line.split(delimiter) for line in (tmp_path / "t.csv").read_text().splitlines())
    found = np.array([[float(cell.replace(",", ".")) for cell in row] for row in rows])
    angle = np.radians(np.arange(0, 360, step))
    surface, centre = inside_pitch_curve(angle, ROLLER), inside_pitch_curve(angle, ROLLER - cutter)
    expected = {
        "angle_deg": np.degrees(angle),
        "lift_mm": lift_and_rate(angle)[0],
        "x_mm": surface.real,
        "y_mm": surface.imag,
        "cutter_x_mm": centre.real,
        "cutter_y_mm": centre.imag,
        "cutter_radius_mm": np.full(len(angle), cutter),
    }
    assert header == list(expected)
    np.testing.assert_allclose(found, np.column_stack(list(expected.values())), rtol=0, atol=6e-6)


def test_the_largest_cutter_is_the_radius_of_the_hollowest_flank():
    angle = np.linspace(0, np.pi / 2, 2001)
    chords = np.diff((100 + ROLLER + lift_and_rate(angle)[0]) * np.exp(-1j * angle))
    turn_per_mm = 2 * np.angle(chords[1:] / chords[:-1]) / (abs(chords[1:]) + abs(chords[:-1]))
    hollow_mm, design = 1 / turn_per_mm.max() + ROLLER, load_design("cam", SIZES | {"cam.base_radius_mm": 100})
    assert len(cam_table(design, hollow_mm - 0.1, 30)["x_mm"]) == 12
    with pytest.raises(InputError, match="gouge"):
        cam_table(design, hollow_mm + 0.1, 30)
