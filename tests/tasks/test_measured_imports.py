"""The two import dialogs: each unit, form and option must reach the design."""

import math

import numpy as np
import pytest

from tests.shop.lopsided_cam import LEAST_MM, RANGE_MM, lift_mm

MM_PER_UNIT = {"mm": 1, "µm": 0.001, "m": 1000, "in": 25.4}
N_PER_UNIT = {"N": 1, "kN": 1000, "lbf": 4.448222, "kgf": 9.80665}  # NIST SP 811
CURVE = np.array([(0, 0), (0.3, 150e3), (0.8, 400e3), (0.9, 100e3)])
ANGLES = np.arange(0, 360, 4.0)
LIFT = lift_mm(ANGLES)


@pytest.fixture
def load(qtbot, tmp_path):
    def load_table(dialog, heading, *columns):
        rows = "".join(";".join(map(str, row)) + "\n" for row in zip(*columns, strict=True))
        (tmp_path / "a.csv").write_text(f"{heading}\n{rows}", encoding="utf-8")
        before = dialog.table
        dialog.open_file(tmp_path / "a.csv")
        qtbot.waitUntil(lambda: dialog.table is not before and not dialog.work.is_running, timeout=60000)
        return dialog

    return load_table


def pick(picker, words):
    """By the words that the user sees."""
    index = picker.findText(words)
    assert index >= 0, words
    picker.setCurrentIndex(index)
    picker.activated.emit(index)


def used_curve(dialog):
    assert dialog.problem.text() == ""
    return np.column_stack((dialog.chart.series[-1].x, dialog.chart.series[-1].y))


def measured_radii(dialog):
    assert dialog.problem.text() == ""
    assert dialog.outline.series[-1].x == pytest.approx(ANGLES, abs=1e-3)
    return dialog.outline.series[-1].y


def test_a_force_curve_in_each_unit_that_a_heading_names(open_window, load):
    window = open_window()
    dialog = window.tasks.open("force-curve")
    for (length, mm), (force, n) in zip(MM_PER_UNIT.items(), N_PER_UNIT.items(), strict=True):
        load(dialog, f"Load ({force});Time (s);Travel ({length})", CURVE[:, 1] / n, range(4), CURVE[:, 0] / mm)
        assert used_curve(dialog) == pytest.approx(CURVE[:3]), (length, force)
    dialog.apply.click()
    job = window.document.design.job
    assert np.array(job.force_curve) == pytest.approx(CURVE[:3])
    assert (job.board_thickness_mm, job.force_kn) == (0.8, 723.2)


def test_a_force_curve_waits_for_its_units_and_follows_each_choice(open_window, load):
    dialog = load(open_window().tasks.open("force-curve"), "a;b;c kgf", [0, 1, 2], [0, 30, 50], [0, 10, 20])
    assert ("Depth column" in dialog.problem.text(), dialog.apply.isEnabled()) == (True, False)
    pick(dialog.columns[0], "1: a")
    pick(dialog.columns[1], "2: b")
    assert ("Unit of depth" in dialog.problem.text(), dialog.apply.isEnabled()) == (True, False)
    pick(dialog.depth_unit, "mm")
    assert ("Unit of force" in dialog.problem.text(), dialog.apply.isEnabled()) == (True, False)
    for force, n in N_PER_UNIT.items():
        pick(dialog.force_unit, force)
        assert used_curve(dialog)[-1] == pytest.approx([2, 50 * n]), force
    for length, mm in MM_PER_UNIT.items():
        pick(dialog.depth_unit, length)
        assert dialog.chart.series[-1].x[-1] == pytest.approx(2 * mm), length
    pick(dialog.force_unit, "N")
    pick(dialog.columns[1], "3: c kgf")
    pick(dialog.depth_unit, "mm")
    assert used_curve(dialog)[-1] == pytest.approx([2, 20 * 9.80665])


def test_the_options_of_a_force_curve(open_window, load):
    window = open_window()
    dialog = window.tasks.open("force-curve")
    load(dialog, "mm;N", [0, 1, 2, 3], ["0", "150,000", "400,000", "100,000"])
    assert "choose the decimal mark" in dialog.problem.text()
    pick(dialog.decimal, "1,5")
    assert used_curve(dialog)[-1].tolist() == [2, 400]
    assert dialog.notices.text().startswith("1 rows")
    pick(dialog.decimal, "1.5")
    for option in (dialog.ends_at_peak, dialog.sets_thickness, dialog.sets_force):
        option.click()
    assert not window.document.is_modified
    dialog.apply.click()
    job = window.document.design.job
    assert job.force_curve == ((0, 0), (1, 150e3), (2, 400e3), (3, 100e3))
    assert (job.board_thickness_mm, job.force_kn) == (0.5, 400)
    window.tasks.open("force-curve").remove.click()
    assert window.document.design.job.force_curve == ()


def test_a_cam_in_each_unit_that_a_heading_names(open_window, load):
    window = open_window()
    dialog = window.tasks.open("measured-cam")
    for length, mm in MM_PER_UNIT.items():
        load(dialog, f"Radius ({length});Angle", (255 + LIFT) / mm, ANGLES)
        assert measured_radii(dialog) == pytest.approx(255 + LIFT), length
    dialog.apply.click()
    cam = window.document.design.cam
    assert (cam.profile, cam.measured_on) == ("measured", "surface")
    assert (cam.base_radius_mm, cam.lift_mm) == pytest.approx((255 + LEAST_MM, RANGE_MM), abs=0.02)
    assert np.array(cam.measured_points)[:, 1] == pytest.approx(255 + LIFT)


def test_the_form_and_period_of_a_cam_follow_the_file(open_window, load):
    dialog = open_window().tasks.open("measured-cam")
    points = (255 + LIFT) * np.exp(-1j * np.radians(ANGLES))
    load(dialog, "y mm;x mm", points.imag, points.real)
    assert measured_radii(dialog) == pytest.approx(255 + LIFT)
    for period, words in ((math.tau, "2π"), (180, "180°"), (720, "720°"), (360, "360°")):
        load(dialog, "angle;lift mm", ANGLES * period / 360, LIFT)
        assert measured_radii(dialog) == pytest.approx(230 + LIFT), words
        assert dialog.period.currentText() == words
    pick(dialog.period, "180°")  # the two lobes now lie on each other, as one
    assert "one lobe" in dialog.notices.text()


def test_the_options_of_a_cam(open_window, load):
    window = open_window()
    dialog = load(window.tasks.open("measured-cam"), "angle;lift", ANGLES, 2 + LIFT / 10)
    assert ("Unit of length" in dialog.problem.text(), dialog.apply.isEnabled()) == (True, False)
    pick(dialog.unit, "Scale to the design's lift")
    pick(dialog.form, "Angle and lift of the roller")
    dialog.mirrored.click()
    dialog.sets_dimensions.click()
    dialog.smoothing.set_value("cam.smoothing_mm", 0.02)
    dialog.refresh_now()
    assert np.sqrt(np.mean(dialog.residual.series[0].y ** 2)) == pytest.approx(20, rel=0.02)
    assert "20 µm root mean square" in dialog.residual.legend.text()
    dialog.apply.click()
    cam = window.document.design.cam
    assert (cam.measured_on, cam.smoothing_mm, cam.base_radius_mm, cam.lift_mm) == ("roller", 0.02, 230, 160)
    assert np.array(cam.measured_points)[:, 1] == pytest.approx(
        230 + 160 * (lift_mm(-ANGLES) - LIFT.min()) / np.ptp(LIFT)
    )
