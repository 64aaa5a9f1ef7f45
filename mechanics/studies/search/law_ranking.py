"""Every motion law in the present cam press, ranked."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Any

from mechanics.analysis import Result, analyze
from mechanics.base.errors import DesignError
from mechanics.base.table import Table
from mechanics.base.text import Text, quantity, sentences, tr
from mechanics.base.units import format_number
from mechanics.design import Design, require_cam
from mechanics.formulas.laws import LAWS, Law
from mechanics.published.forces_2022 import force_table
from mechanics.studies.named_verdict import named_verdict

MEASURES = {
    "max_inertia_force_n": Text("Inertia"),
    "max_contact_force_n": Text("Contact force"),
    "max_contact_stress_mpa": Text("Stress"),
    "max_approach_um": Text("Deformation"),
    "least_preload_n": Text("Spring needed"),
    "cam_wear_um": Text("Cam wear"),
    "life_h": Text("Life"),
    "elastic_largest_torque_nm": Text("Elastic torque"),
    "elastic_least_contact_n": Text("Least contact"),
}
_LARGER_IS_BETTER = ("life_h", "elastic_least_contact_n")
_MOST_NAMED = 3  # more checks than this are only counted
_ALIKE = 1e-3  # laws within this share of each other share a rank
WHY_THE_PAPERS_DISAGREE = Text(
    "The force and wear papers favour the sine law because they apply the whole cut at nine tenths of the rise, where that law has the "
    "least travel left (see the force paper's column). The contact paper's loads show no peak from the cut, and favour the cosine law, "
    "as a press running idle tends to. In truth the cut follows the plate's height, not the time, so under the cut the laws differ little."
)


def law_changes(law: str) -> dict[str, Any]:
    return {"cam.law": law, "cam.return_law": "same", "cam.profile": "law"}


def peak_texts(law: Law) -> list[str]:
    peaks = law.coefficients
    return [
        "∞" if value is None else format_number(value) for value in (peaks.velocity, peaks.acceleration, peaks.jerk)
    ]


def coefficients_text(law: Law) -> Text:
    peaks, (velocity, acceleration, jerk) = law.coefficients, peak_texts(law)
    return Text(
        "velocity {velocity}, acceleration {acceleration}, jerk {jerk}",
        velocity=velocity,
        acceleration=acceleration,
        jerk=Text("{jerk} (∞ beside a dwell)", jerk=jerk) if peaks.starts_with_jolt and law.bounded else jerk,
    )


@dataclass(frozen=True)
class Ranking:
    results: dict[str, Result]
    problems: dict[str, Text]  # the laws with which the press cannot run

    def _cost(self, law: str, measure: str) -> float:
        value = self.results[law].figures[measure]
        return math.inf if value is None else -value if measure in _LARGER_IS_BETTER else value

    def fails_vibration(self, law: str) -> bool:
        return self.results[law].check("vibration").status == "fail"

    def rank(self, law: str, measure: str) -> int | None:
        """Figures that read the same share a rank. None for a law without the figure, or one that fails on vibration."""
        texts = {
            each: result.figure_text(measure)
            for each, result in self.results.items()
            if result.figures[measure] is not None and not self.fails_vibration(each)
        }
        if law not in texts:
            return None
        costs = {each: min(self._cost(twin, measure) for twin in texts if texts[twin] == texts[each]) for each in texts}
        return 1 + sum(cost < costs[law] - _ALIKE * abs(costs[law]) for cost in costs.values())

    def order(self, measure: str) -> list[str]:
        return sorted(self.results, key=lambda law: (self.fails_vibration(law), self._cost(law, measure)))

    def cell(self, law: str, measure: str) -> str:
        rank, text = self.rank(law, measure), self.results[law].figure_text(measure)
        return text if rank is None else f"{text} [{rank}]"

    def spread(self, measure: str) -> str:
        """How far the worst law is from the best."""
        values = [result.figures[measure] for result in self.results.values() if result.figures[measure] is not None]
        return quantity(100 * (max(values) / min(values) - 1), "percent", 2) if values and min(values) > 0 else ""

    def force_paper_n(self, law: str) -> float | None:
        result = self.results[law]
        return None if result.press.drive.unbounded else float(force_table(result.design).forces["cam"].max())

    def _shaft_is_assumed(self) -> bool:
        return any(result.figure_remark("natural_frequency_hz") for result in self.results.values())

    def heading(self, measure: str) -> Text:
        remarks = {str(result.figure_remark(measure)) for result in self.results.values()}
        return Text("{label} (estimate)", label=MEASURES[measure]) if tr("estimate") in remarks else MEASURES[measure]

    def is_best(self, law: str, measure: str) -> bool:
        """First among laws that do not all come first, and with no check that fails."""
        first = self.rank(law, measure) == 1 and self.results[law].status != "fail"
        return first and any(self.rank(each, measure) not in (1, None) for each in self.results)

    def faults(self, law: str) -> list[Text]:
        """The checks that fail, or else those that warn. Those that fewest other laws share come first."""
        status = self.results[law].status
        shared = Counter(each.id for result in self.results.values() for each in result.checks if each.status == status)
        found = [check for check in self.results[law].checks if check.status == status != "pass"]
        return [check.title for check in sorted(found, key=lambda check: shared[check.id])]

    @property
    def elastic_note(self) -> Text:
        return sentences(
            Text("Elastic torque is the peak, and least contact the lowest force on a roller, with the shaft's twist."),
            Text("The shaft's stiffness or inertia is assumed.") if self._shaft_is_assumed() else None,
        )

    def _by_paper(self, law: str) -> str:
        force = self.force_paper_n(law)
        return tr("unbounded") if force is None else quantity(force, "n")

    def papers_table(self) -> Table:
        """Each law's peak force by the force paper's method, beside the physical model's."""
        rows: list[list[Text | str]] = [
            [LAWS[law].label, self._by_paper(law), result.figure_text_with_remark("max_contact_force_n")]
            for law, result in self.results.items()
        ]
        header = [Text("Motion law"), Text("Force paper"), Text("Physical contact force")]
        return Table(Text("Motion laws compared"), header, rows, WHY_THE_PAPERS_DISAGREE)

    def table(self, by: str) -> Table:
        def failures(result: Result) -> Text:
            count = sum(check.status == result.status for check in result.checks)
            return named_verdict(result) if count <= _MOST_NAMED else result.verdict

        rows: list[list[Text | str]] = [
            [
                LAWS[law].label,
                *(self.cell(law, measure) for measure in MEASURES),
                self._by_paper(law),
                failures(self.results[law]),
            ]
            for law in self.order(by)
        ]
        rows += [[LAWS[law].label, *[""] * len(MEASURES), "", reason] for law, reason in self.problems.items()]
        rows.append([Text("Spread"), *map(self.spread, MEASURES), "", ""])
        note = sentences(
            Text("Each law serves for rise and return. Ranks are in brackets; 1 is best."),
            Text("A law that fails the vibration check has no rank."),
            self.elastic_note,
            WHY_THE_PAPERS_DISAGREE,
        )
        return Table(
            Text("Motion laws compared"),
            [Text("Motion law"), *map(self.heading, MEASURES), Text("Force paper"), Text("Checks")],
            rows,
            note,
        )

    def as_json(self, by: str) -> list[dict[str, Any]]:
        return [
            {
                "law": law,
                "assumed": LAWS[law].assumed,
                "coefficients": vars(LAWS[law].coefficients),
                "figures": {measure: self.results[law].figures[measure] for measure in MEASURES},
                "remarks": {
                    measure: str(remark) for measure in MEASURES if (remark := self.results[law].figure_remark(measure))
                },
                "ranks": {measure: self.rank(law, measure) for measure in MEASURES},
                "force_paper_n": self.force_paper_n(law),
                "fails_vibration": self.fails_vibration(law),
                "status": self.results[law].status,
            }
            for law in self.order(by)
        ] + [{"law": law, "problem": str(reason)} for law, reason in self.problems.items()]


def rank_laws(design: Design, *, idle: bool = False) -> Ranking:
    """``idle`` leaves the cut out, so that inertia and the spring alone load the cam."""
    require_cam(design)
    ranking = Ranking({}, {})
    if idle:
        design = design.without_die().with_values({"job.force_kn": 0})
    for law in LAWS:
        try:
            ranking.results[law] = analyze(design.with_values(law_changes(law)))
        except DesignError as error:
            ranking.problems[law] = error.text
    return ranking
