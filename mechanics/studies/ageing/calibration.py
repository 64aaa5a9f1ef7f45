"""Scales the wear model to one measured depth.

The design keeps the factor, not the measurement, so that the scale carries over to a changed press.
"""

from mechanics.analysis import analyze
from mechanics.base.arrays import scalar
from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.design.declaration import setting
from mechanics.presses import ByPress

PARTS = ByPress(lambda record: record.worn_parts)
DEPTH = setting(
    "depth_mm",
    0.02,
    "mm",
    "Measured depth",
    "Where the part is worn deepest; for a pin, the gain in radial play.",
    (1e-5, 10),
    (0.001, 0.2),
)
HOURS = setting(
    "hours", 2000, "h", "After hours", "Running time with this design's job and speed.", (0.1, 1e6), (100, 20000)
)
SHEETS = setting(
    "sheets", 14e6, "", "After sheets", "Sheets cut with this design's job and speed.", (1, 1e11), (1e6, 2e8)
)


def uncalibrated(design: Design, *parts: str) -> Design:
    return design.with_values(
        {"calibration.pin_factor" if part == "pin" else "calibration.contact_factor": 0 for part in parts}
    )


def calibrate(
    design: Design, part: str, depth_mm: float, *, hours: float | None = None, sheets: float | None = None
) -> Design:
    """A depth on the cam or a roller scales both of them; one on a pin scales all pins."""
    if part not in PARTS[design.mechanism]:
        raise InputError(
            Text(
                "This press has no part “{part}”; choose from: {parts}.",
                part=part,
                parts=", ".join(PARTS[design.mechanism]),
            )
        )
    if (hours is None) == (sheets is None):
        raise InputError(Text("Give either the hours or the sheets."))
    run_h = HOURS.checked(hours) if sheets is None else SHEETS.checked(sheets) / design.machine.sheets_per_hour
    press = analyze(uncalibrated(design, part)).press
    predicted_mm = scalar(press.life.rate_mm_h(part)) * run_h
    if predicted_mm <= 0 or press.drive.unbounded:
        raise InputError(
            Text(
                "The model gives this part no finite wear, so it cannot be scaled. Check the slip, the wear rate and the law."
            )
        )
    factor = DEPTH.checked(depth_mm) / predicted_mm
    if part == "pin":
        return design.with_values({"calibration.pin_factor": factor})
    return design.with_values({"calibration.contact_factor": factor, "calibration.contact_model": design.wear.model})
