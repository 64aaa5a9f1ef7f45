"""The die, the imports and the tolerance study, driven in the window."""

import math

import pytest

from mechanics.studies.level.tolerance import tolerance_study
from tests.formats.layout_files import cf2
from tests.gestures import wait_for
from tests.support import near_colour, pixels


def test_the_die_dialog_from_a_bad_file_to_a_centred_job(qtbot, open_window, tmp_path):
    window = open_window()
    dialog = window.tasks.open("die")
    (tmp_path / "a.cf2").write_text(cf2().replace("200,100,2", "x,100,2"))
    dialog.open_file(tmp_path / "a.cf2")
    wait_for(qtbot, dialog)
    assert "line 12" in dialog.problem.text()
    assert not window.document.is_modified
    (tmp_path / "a.cf2").write_text(cf2())
    dialog.open_file(tmp_path / "a.cf2")
    wait_for(qtbot, dialog)
    assert near_colour(pixels(dialog.plan)[30:], "#0072b2", 200).sum() > 200
    dialog.kind_pickers[1].choose("cut")
    dialog.kind_pickers[1].activated.emit(0)
    dialog.placement.set_value("columns", 2)
    dialog._centre()
    dialog.apply.click()
    job = window.document.design.job
    assert (job.force_kn, job.offset_mm) == pytest.approx((1400 * 70 * 1.15 / 1000, 0), abs=0.002)


def test_importing_measurements_through_the_preview(qtbot, open_window, tmp_path):
    window = open_window()
    (tmp_path / "f.csv").write_text("depth;force\n0;0\n0,3;5\n0,6;6\n")
    dialog = window.tasks.open("force-curve")
    dialog.open_file(tmp_path / "f.csv")
    wait_for(qtbot, dialog)
    assert "choose: Unit of depth" in dialog.problem.text()
    dialog.depth_unit.choose("mm")
    dialog.force_unit.choose("kn")
    dialog.refresh_now()
    dialog.apply.click()
    assert (window.document.design.job.force_curve, window.document.design.job.board_thickness_mm) == (
        ((0, 0), (0.3, 5000), (0.6, 6000)),
        0.6,
    )

    rows = "".join(f"{angle},{300 - 70 * math.cos(math.radians(2 * angle)):.4f}\n" for angle in range(0, 360, 2))
    (tmp_path / "c.csv").write_text("angle,radius mm\n" + rows)
    dialog = window.tasks.open("measured-cam")
    dialog.open_file(tmp_path / "c.csv")
    wait_for(qtbot, dialog)
    assert "root mean square" in dialog.residual.legend.text()
    dialog.apply.click()
    assert (window.document.result.design.cam.profile, window.document.design.cam.lift_mm) == (
        "measured",
        pytest.approx(140, abs=0.02),
    )
    window.grab()


def test_the_tolerance_dialog_runs_in_other_processes_and_agrees(qtbot, open_window):
    window = open_window("crank")
    dialog = window.tasks.open("tolerance")
    dialog.progress.cancel_button.click()
    assert dialog.study is None
    dialog.form.set_value("samples", 1200)
    dialog.refresh_now()
    wait_for(qtbot, dialog)
    assert dialog.study.as_json() == tolerance_study(window.document.design, 1200).as_json()
    assert near_colour(pixels(dialog.chart.plot), "#0072b2").sum() > 5000
