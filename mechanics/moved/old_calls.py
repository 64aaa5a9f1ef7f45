"""Released calls and attributes that have another form today."""

from collections.abc import Callable, Mapping
from functools import wraps
from inspect import Parameter, isfunction, signature
from operator import attrgetter
from typing import Any

from mechanics.checks.criterion import Criterion
from mechanics.moved.old_levers import lever_rise
from mechanics.presses import record_of
from mechanics.presses.cam.drive import CamDrive, CamPress
from mechanics.presses.cam.record import CAM
from mechanics.presses.crank.drive import CrankDrive, CrankPress
from mechanics.presses.crank.record import CRANK
from mechanics.presses.record import Record
from mechanics.stages.chain import Press, Stages
from mechanics.stages.cut import Cut
from mechanics.stages.drive import Drive, Loads
from mechanics.stages.life import Life
from mechanics.stages.pins import LoadedPins
from mechanics.stages.plate import Plate

MOST_AXES = 1  # of a plot
CamModel, CrankModel = CamPress, CrankPress

# A press had every value as an attribute of its own. For each stage and its class, the names that moved there;
# ``old=new`` is one that was renamed too.
_ATTRIBUTES: dict[type[Press], dict[tuple[str, type], str]] = {
    Press: {
        ("drive", Drive): """
            boss_radius_mm check_tables dimension_obstacles joints play_mm points shape_obstacles span_mm speed_rad_s
            sweep_mm toggle_open_rad unbounded upper_pin""",
        ("plate", Plate): """
            bottom_mm highest_pin_mm least_post_mm max_skew_mm plate_acceleration_m_s2=acceleration_m_s2 post_mm skew_mm
            stroke_mm support_mm tilt_deg""",
        ("cut", Cut): "skew_at_contact_mm skew_at_cut_mm=skew_at_top_mm top_loss_mm",
        ("loads", Loads): "mean_torque_nm torque_nm",
        ("pins", LoadedPins): "pin_pressure_mpa=peak_pressure_mpa pin_pv_mpa_m_s=peak_pv_mpa_m_s",
        ("life", Life): """
            all_wear_calibrated=all_calibrated first_worn_part life_h=hours pin_wear_mm wear_rate_mm_h=rate_mm_h
            wear_at_required_life_um=at_required_life_um worn_parts=parts""",
    },
    CamPress: {("drive", CamDrive): "max_pressure_angle_deg outline pitch sharpness slider_mm undercut"},
    CrankPress: {("drive", CrankDrive): "linkage max_link_angle_deg sides swing_deg transmission_angle_deg"},
}


def _forwarded(stage: str, stage_type: type, name: str) -> object:
    read, member = attrgetter(f"{stage}.{name}"), getattr(stage_type, name, None)
    if not isfunction(member):
        return property(read)
    return wraps(member, updated=())(lambda press, /, *arguments, **named: read(press)(*arguments, **named))


def _as_press(press: Press, state: Stages) -> Press:
    return press if state is press else type(press)(state.design, press.angle_rad)


def restore_attributes() -> None:
    restored: dict[type[Press], dict[str, object]] = {
        Press: {
            "as_drawn": property(lambda self: _as_press(self, self.drawn)),
            "when_new": property(lambda self: _as_press(self, self.new)),
            "criteria": property(lambda self: record_of(self.design).criteria(self)),
            "lever_rise": property(lambda self: lever_rise(self.design)),
            "running_obstacles": lambda self: self.drive.running_obstacles(self.loads),
            "holding_stroke": staticmethod(
                lambda design, stroke_mm, varied: record_of(design).search.holding_stroke(design, stroke_mm, varied)
            ),
        }
    }
    for record in (CAM, CRANK):
        drive = record.press.drive_type
        restored[record.press] = {
            "figures": record.figures,
            "channels": record.channels,
            "pin_labels": drive.pin_labels,
            "sheets_per_turn": drive.sheets_per_turn,
        }
    restored[CamPress]["contact"] = property(attrgetter("surfaces"))
    for press_type, stages in _ATTRIBUTES.items():
        for (stage, stage_type), names in stages.items():
            for entry in names.split():
                old, _, new = entry.partition("=")
                restored[press_type][old] = _forwarded(stage, stage_type, new or old)
    for press_type, members in restored.items():
        for name, member in members.items():
            setattr(press_type, name, member)


def _listing_its_checks(
    record: Record[Press],
    criteria: Callable[[Press], list[Criterion]],
    remedies: Mapping[str, Any],
    check_parts: Mapping[str, Any],
) -> dict[str, Callable[..., Any]]:
    """The methods of a record that names its checks. It gets the shared ones that it does not name, too."""

    def all_criteria(press: Press) -> list[Criterion]:
        named = {each.id: each for each in criteria(press)}
        return [*named.values(), *(each for each in Record.criteria(record, press) if each.id not in named)]

    def cures_to_try(check_id: str) -> Any:
        return remedies.get(check_id) or getattr(record.checklist.by_id.get(check_id), "cures", ())

    def part_of(check_id: str, press: Press) -> Any:
        part = check_parts.get(check_id) or getattr(record.checklist.by_id.get(check_id), "marks", ())
        return tuple(record.drawn_at.get(name, name) for name in (part(press) if callable(part) else part))

    return {"criteria": all_criteria, "cures_to_try": cures_to_try, "part_of": part_of}


def restore_record_arguments() -> None:
    build, today = Record.__init__, signature(Record.__init__)

    def accepting(self: Record[Press], **fields: Any) -> None:
        criteria, remedies, check_parts = (fields.pop(name, None) for name in old_names)
        build(self, **fields)
        if criteria:
            vars(self).update(_listing_its_checks(self, criteria, remedies or {}, check_parts or {}))

    old_names = ("criteria", "remedies", "check_parts")
    old = (Parameter(name, Parameter.KEYWORD_ONLY, default=None) for name in old_names)
    vars(accepting)["__signature__"] = today.replace(parameters=[*today.parameters.values(), *old])
    Record.__init__ = accepting  # type: ignore[assignment, method-assign]
