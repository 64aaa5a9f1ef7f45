"""The cam and its levers, dimensioned at shaft angle 0."""

from mechanics.base.arrays import scalar
from mechanics.base.text import Text
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.sketch import Length, Round, Sketch, circle_about_shaft


def _notes(press: CamPress) -> list[Text]:
    cam = press.design.cam
    notes = [
        Text(
            "Cam: {motion}, {width:mm} wide. The chain lines are the base circle and the path of the roller's centre.",
            motion=press.drive.motion.label,
            width=cam.width_mm,
        )
    ]
    if any(press.drive.motion.dwells_deg):
        dwells = {"top": cam.top_dwell_deg, "bottom": cam.bottom_dwell_deg}
        notes.append(Text("It dwells for {top:deg} at the top and {bottom:deg} at the bottom.", **dwells))
    if not press.drive.motion.scales:
        notes.append(Text("The cam's own sizes are those of its measured outline."))
    if press.drive.undercut.any():
        return [*notes, Text("This cam is undercut and cannot be made.")]
    return [*notes, Text("Cut the cam from its DXF outline or its table, not from this drawing.")]


def sketch(press: CamPress) -> Sketch:
    cam, drive = press.design.cam, press.drive
    surface = drive.outline(cam.roller_radius_mm)[0]
    right, bottom, left, top = (complex(place) for place in surface[:: len(surface) // 4])
    roller, upper_pin = (complex(drive.joints()[name][1, 0]) for name in ("lower_pin", "upper_pin"))
    half_width_mm, base_mm = scalar(drive.sweep_mm[0]), abs(right)
    return Sketch(
        outlines=[surface],
        paths=[drive.outline(0.0)[0], circle_about_shaft(base_mm)],
        dimensions=[
            Length(left, right, -abs(bottom) - cam.roller_radius_mm, along=1),
            Length(bottom, top, half_width_mm, along=1j),
            Length(1j * base_mm, top, -1e-9, along=1j),
            Length(roller, upper_pin, -max(cam.roller_radius_mm, press.design.pins.diameter_mm / 2)),
            Round(-roller.conjugate(), cam.roller_radius_mm, 235),
        ],
        notes=_notes(press),
    )
