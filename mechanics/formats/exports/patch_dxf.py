"""The patch at full size, in millimetres from the plate's middle, with a layer for each purpose."""

import textwrap
from pathlib import Path

from mechanics.analysis import Result
from mechanics.base.text import Text
from mechanics.formats.exports.dxf import Drawing
from mechanics.formats.exports.patch_plan import PatchPlan
from mechanics.make_ready.patch import HOW_TO_LAY


def write_patch_dxf(path: Path, result: Result) -> None:
    plan = PatchPlan(result)
    half = plan.pressure.size_mm / 2
    drawing = Drawing(2 * max(half.real, half.imag), text_mm=6)
    drawing.outline("PLATE", (-half, half.conjugate(), half, -half.conjugate()))
    drawing.line("FRONT", -half, half.conjugate())
    drawing.notes(complex(0, 4 - half.imag), [Text("Front edge")], "FRONT")
    for kind, ends in plan.lines.items():
        for start, end in zip(*ends, strict=True):
            drawing.line(kind.upper(), start, end)
    for zone, label in zip(plan.patch.zones, plan.labels, strict=True):
        drawing.outline("ZONES", zone.outline[:-1])
        drawing.notes(zone.label_place, [label], "TAPES")
    notes = (plan.name, plan.standing, plan.patch.why_none or HOW_TO_LAY, *plan.notes)
    drawing.notes(-half - 20j, [line for note in notes for line in textwrap.wrap(str(note), 140)])
    drawing.save(path)
