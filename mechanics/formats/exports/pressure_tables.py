"""The die on the plate, as tables and as JSON."""

from typing import Any

from mechanics.base.table import Cell, Table
from mechanics.base.text import Text, joined, quantity, sentences
from mechanics.checks.criterion import STATUS_LABELS
from mechanics.design.blank import bounds_of
from mechanics.design.plate import CORNER_LABELS
from mechanics.make_ready.cures import DieCure
from mechanics.make_ready.cutting_all import CutAll
from mechanics.make_ready.patch import HOW_TO_LAY, Patch, Zone
from mechanics.make_ready.pressure import OVERLOAD_MEANS, Closed, Pressure


def _force(force_kn: float | None) -> Cell:
    return Text("out of reach") if force_kn is None else quantity(force_kn, "kn")


def _supports(forces_kn: dict[str, float]) -> Text:
    return joined(", ", *(joined(" ", CORNER_LABELS[name], _force(force)) for name, force in forces_kn.items()))


def tapes_text(zone: Zone) -> str:
    return " + ".join(quantity(tape_mm, "mm", 3) for tape_mm in zone.tapes_mm)


def map_table(pressure: Pressure) -> Table:
    rows: list[list[Cell]] = [
        [Text("Force of the die"), _force(pressure.job_force_kn)],
        [Text("Forces on the supports"), _supports(pressure.even.support_force_kn)],
        [Text("Unevenness over the rule"), quantity(round(pressure.even.unevenness_mm, 3), "mm")],
        [Text("Force to cut all"), _force(pressure.force_to_cut_all_kn())],
    ]
    return Table(Text("The die on the plate"), (), rows, sentences(*pressure.caveats))


def cut_all_table(cut_all: CutAll) -> Table:
    finding = cut_all.trouble or Text("The drive's checks pass at {force:kn}.", force=cut_all.force_kn)
    return Table(Text("The press at the force to cut all"), (), [[STATUS_LABELS[cut_all.status], finding]])


def closed_table(closed: Closed) -> Table:
    rows: list[list[Cell]] = [
        [Text("Uncut rule"), quantity(closed.uncut_mm, "mm")],
        [Text("Overloaded rule"), quantity(closed.overloaded_mm, "mm")],
        [Text("Highest line load"), quantity(closed.highest_line_load_n_per_mm, "n_per_mm")],
        [Text("Forces on the supports"), _supports(closed.support_force_kn)],
    ]
    return Table(Text("Closed with {force:kn}, without a patch", force=closed.force_kn), (), rows, OVERLOAD_MEANS)


def cures_table(steps: list[DieCure]) -> Table:
    title = Text("Cures, each worked out alone")
    if not steps:
        return Table(title, (), [[Text("No cure was found that lowers the force to cut all.")]])
    rows = [[step.title, _force(step.before_kn), _force(step.after_kn), step.text] for step in steps]
    return Table(title, (Text("Cure"), Text("Force to cut all"), Text("After the cure"), ""), rows)


def zones_table(patch: Patch) -> Table:
    title, rows = Text("Zones of the patch"), list[list[Cell]]()
    if patch.why_none:
        return Table(title, (), [[patch.why_none]])
    for number, zone in enumerate(patch.zones, 1):
        low, high = bounds_of(zone.outline)
        size = Text("{width:mm} by {depth:mm}", width=round((high - low).real), depth=round((high - low).imag))
        rows.append([str(number), tapes_text(zone), size])
    return Table(title, (Text("Zone"), Text("Tapes"), Text("Size")), rows, HOW_TO_LAY)


def _zone_json(zone: Zone) -> dict[str, Any]:
    outline = [[place.real, place.imag] for place in zone.outline.tolist()]
    return {"tapes_mm": zone.tapes_mm, "thickness_mm": zone.thickness_mm, "outline_mm": outline}


def as_json(pressure: Pressure, patch: Patch, steps: list[DieCure], closed: Closed, cut_all: CutAll) -> dict[str, Any]:
    state = ("force_kn", "uncut_mm", "overloaded_mm", "highest_line_load_n_per_mm", "support_force_kn")
    return {
        "job_force_kn": pressure.job_force_kn,
        "centre_mm": [pressure.centre_mm.real, pressure.centre_mm.imag],
        "support_force_kn": pressure.even.support_force_kn,
        "skew_at_cut_mm": pressure.gauges.skew_mm,
        "skew_front_back_mm": pressure.gauges.skew_front_back_mm,
        "unevenness_mm": pressure.even.unevenness_mm,
        "force_to_cut_all_kn": pressure.force_to_cut_all_kn(),
        "status_at_force_to_cut_all": cut_all.status,
        "patched_unevenness_mm": patch.unevenness_mm,
        "patched_force_to_cut_all_kn": patch.force_to_cut_all_kn,
        "closed": {name: getattr(closed, name) for name in state},
        "cures": [vars(step) | {"title": str(step.title), "text": str(step.text)} for step in steps],
        "zones": [_zone_json(zone) for zone in patch.zones],
        "is_calibrated": pressure.is_calibrated,
        "caveats": [str(caveat) for caveat in pressure.caveats],
    }
