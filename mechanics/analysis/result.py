"""The result of an analysis: figures, channels and checks, and their words."""

from collections.abc import Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

import numpy as np

from mechanics.analysis.elastic import FAULTS, faults
from mechanics.base.arrays import Array
from mechanics.base.conventions import is_for_shop
from mechanics.base.text import Text, joined, quantity, sentences, tr
from mechanics.base.units import shown_scale
from mechanics.checks import criterion
from mechanics.checks.criterion import Check, Question, Status
from mechanics.checks.scope import Omission, shared_omissions, typical_design
from mechanics.design import Design, parameters
from mechanics.formulas import wear
from mechanics.presses import record_of
from mechanics.presses.record import Record
from mechanics.stages.chain import Press


@dataclass(frozen=True, eq=False)
class Result:
    """``figures`` are None where a peak is unbounded, or an elastic one has no steady motion. ``channels`` have one value for each step of one turn."""

    design: Design
    figures: Mapping[str, Any]
    channels: Mapping[str, Array]
    checks: tuple[Check, ...]
    press: Press

    @property
    def record(self) -> Record[Press]:
        """What is declared of this press: the labels and units of its figures and channels, and more."""
        return record_of(self.design)

    @property
    def steps(self) -> int:
        return int(self.press.angle_rad.shape[-1])

    @property
    def status(self) -> Status:
        statuses = {check.status for check in self.checks}
        return "fail" if "fail" in statuses else "warn" if "warn" in statuses else "pass"

    @property
    def verdict(self) -> Text:
        return criterion.verdict([check.status for check in self.checks])

    @property
    def not_assessed(self) -> list[Omission]:
        """What the verdict leaves out, to be shown wherever it is."""
        record = self.record
        found = [*shared_omissions(self.press.drive), *record.omissions(self.design)]
        return sorted([*record.checklist.omissions(self.press), *found], key=attrgetter("is_general"))

    @property
    def edited_limits(self) -> list[str]:
        """The keys of the limits that are not the typical ones, or not those of a material's grade, and so may have been relaxed."""
        edited = self.design.differences(typical_design(self.design))
        return [key for key in edited if key.startswith("limits.") or "_limit_" in key]

    @property
    def scope(self) -> Text:
        """In a sentence or two, how far the verdict goes."""
        declared = parameters(self.design.mechanism)
        edited = joined("; ", *(declared[key].label for key in self.edited_limits))
        return sentences(
            Text("Not assessed: {subjects}.", subjects=joined(", ", *(each.subject for each in self.not_assessed))),
            Text("Limits that differ from the typical ones: {limits}.", limits=edited) if self.edited_limits else None,
        )

    def check(self, check_id: str) -> Check:
        return {check.id: check for check in self.checks}[check_id]

    def checks_of(self, *questions: Question) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if check.question in questions)

    def step_at(self, angle_deg: float) -> int:
        return round(angle_deg % 360 / 360 * self.steps) % self.steps

    @property
    def top_angle_deg(self) -> float:
        return float(self.channels["angle_deg"][self.press.cut.first_top_step])

    @property
    def worst_skew_angle_deg(self) -> float:
        skew = self.larger_loaded_skew_mm
        return float(self.channels["angle_deg"][skew.argmax()]) if np.ptp(skew) > 1e-9 else self.top_angle_deg

    @property
    def larger_loaded_skew_mm(self) -> Array:
        """At each step, the size of the skew in the direction in which it is larger."""
        return np.maximum(np.abs(self.channels["loaded_skew_mm"]), np.abs(self.channels["loaded_skew_front_back_mm"]))

    def joints(self) -> dict[str, Array]:
        """Each joint as x + iy in mm, indexed by side (left, right) and step."""
        return self.press.drive.joints()

    @property
    def life_is_lower_bound(self) -> bool:
        """Life beyond 100 000 h is reported as just that."""
        return (self.figures["life_h"] or 0) >= wear.LONGEST_LIFE_H

    @property
    def elastic_fault(self) -> Text | None:
        """Why the elastic figures and channels have no value; None if they have."""
        return FAULTS.get(faults(self.press)[0])

    def is_calibrated(self, part: str) -> bool:
        return any(worn.calibrated for worn in self.press.life.parts if worn.name == part)

    def figure_remark(self, key: str) -> Text | None:
        """What a reader must know before relying on a figure."""
        figure = self.record.figures[key]
        if self.figures[key] is None:
            return self.elastic_fault if figure.is_elastic else None
        if figure.is_life or figure.wear_of:
            known = self.is_calibrated(figure.wear_of or self.press.life.first_worn_part.name)
            return Text("calibrated") if known else Text("estimate")
        if figure.is_elastic or key == "natural_frequency_hz":
            shaft = self.design.shaft
            return None if shaft.stiffness_knm_per_rad and shaft.inertia_kg_m2 else Text("assumed shaft")
        if figure.is_peak_load and not self.channels["valid"].all():
            return Text("partly not valid")
        return None

    def figure_text(self, key: str, digits: int | None = None) -> str:
        value, figure = self.figures[key], self.record.figures[key]
        if value is None:
            return tr("no figure") if figure.is_life or figure.wear_of or figure.is_elastic else tr("unbounded")
        if not figure.is_life:
            is_noise = abs(value) * (1 if is_for_shop() else shown_scale(figure.unit)) < 1e-4
            return quantity(0.0 if is_noise else round(value, 5), figure.unit, digits)
        beyond = "> " if self.life_is_lower_bound else ""
        return beyond + quantity(float(f"{value:.3g}"), figure.unit)

    def figure_text_with_remark(self, key: str) -> str:
        remark = self.figure_remark(key)
        return self.figure_text(key) + (f" ({remark})" if remark else "")

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.design.name,
            "mechanism": self.design.mechanism,
            "figures": dict(self.figures),
            "remarks": {key: str(remark) for key in self.figures if (remark := self.figure_remark(key))},
            "life_is_lower_bound": self.life_is_lower_bound,
            "checks": [check.as_json() for check in self.checks],
            "not_assessed": [each.id for each in self.not_assessed],
            "not_assessed_reasons": {each.id: str(each.reason) for each in self.not_assessed},
            "edited_limits": self.edited_limits,
        }
