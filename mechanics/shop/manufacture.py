"""The cam as it is cut: its outline to a tolerance, and a table for the machinist. Errors and wear are left out."""

import numpy as np

from mechanics.analysis import analyze
from mechanics.base.arrays import Array, cross, scalar, turn
from mechanics.base.errors import DesignError, InputError
from mechanics.base.rounding import rounded_down
from mechanics.base.text import Text
from mechanics.design import Design, require_cam
from mechanics.design.declaration import setting
from mechanics.presses.cam.checks import undercut
from mechanics.presses.cam.drive import CamPress

CUTTER_RADIUS = setting(
    "cutter_radius_mm",
    10,
    "mm",
    "Cutter radius",
    "Of the cutter or grinding wheel, for the cam table.",
    (0, 1000),
    (0, 100),
)
TABLE_STEP = setting(
    "table_step_deg", 0.5, "deg", "Table step", "Shaft angle between the rows of the cam table.", (0.01, 30), (0.1, 5)
)
CHORD_TOLERANCE_MM = 0.0004  # at each chord's middle, which leaves room to the 1 µm that is promised
_SEARCH_STEPS = 14400


def makeable_cam(design: Design) -> CamPress:
    """The cam at fine steps, or an error that says why it cannot be made."""
    require_cam(design)
    press = analyze(design.as_drawn(), _SEARCH_STEPS).press
    assert isinstance(press, CamPress)
    check = undercut(press).judge()
    if check.status == "fail":
        raise InputError(Text("This cam is undercut and cannot be made. {reason}", reason=check.text))
    return press


def curve_points(press: CamPress, inward_mm: float) -> Array:
    """Points on the curve that far inside the pitch curve, so close that straight lines between them keep to it."""

    def points(angles: Array) -> Array:
        return CamPress(press.design, angles[np.newaxis]).drive.outline(inward_mm)[0]

    angles = np.append(turn(1440), 2 * np.pi)
    for _ in range(12):
        corners, halfway = points(angles), (angles[:-1] + angles[1:]) / 2
        chords = np.diff(corners)
        too_far = np.abs(cross(chords, points(halfway) - corners[:-1])) > CHORD_TOLERANCE_MM * np.abs(chords)
        if not too_far.any():
            break
        angles = np.union1d(angles, halfway[too_far])
    return points(angles[:-1])


def cam_table(design: Design, cutter_radius_mm: float, step_deg: float) -> dict[str, Array]:
    """In the cam's own frame, centred on the shaft and seen from the front at shaft angle 0."""
    cutter = CUTTER_RADIUS.checked(cutter_radius_mm)
    step = TABLE_STEP.checked(step_deg)
    cam = design.cam
    most_hollow = scalar(makeable_cam(design).drive.pitch.curvature_per_mm.min())
    if most_hollow < 0 and cutter >= (hollow_mm := cam.roller_radius_mm - 1 / most_hollow):
        message = Text(
            "A cutter of radius {cutter:mm} would gouge the cam's hollow flanks. Use one under {most:mm}.",
            cutter=cutter,
            most=rounded_down(hollow_mm),
        )
        raise DesignError(message, CUTTER_RADIUS.key)
    angles_deg = np.arange(0, 360 - 1e-9, step)
    press = CamPress(design.as_drawn(), np.radians(angles_deg)[np.newaxis])
    surface = press.drive.outline(cam.roller_radius_mm)[0]
    centre = press.drive.outline(cam.roller_radius_mm - cutter)[0]
    columns = {
        "angle_deg": angles_deg,
        "lift_mm": press.drive.pitch.radius.value[-1] - cam.base_radius_mm - cam.roller_radius_mm,
        "x_mm": surface.real,
        "y_mm": surface.imag,
        "cutter_x_mm": centre.real,
        "cutter_y_mm": centre.imag,
        "cutter_radius_mm": np.full(angles_deg.shape, cutter),
    }
    return {key: values.round(5) for key, values in columns.items()}
