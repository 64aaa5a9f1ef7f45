"""What the optimiser found, and all that a reader must know before adopting it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from mechanics.analysis import Result, summaries
from mechanics.base.table import Cell, Table
from mechanics.base.text import Name, Text, joined, sentences
from mechanics.checks.criterion import STATUS_LABELS, Check
from mechanics.design import full_label, parameters
from mechanics.studies.search.goals import Constraint, Goal
from mechanics.studies.variation import Range

_ON_A_BOUND = 5e-3  # of the bound; the search may stop that far short of it
_BOUND_LABELS = {"lower": Text("on its lower bound"), "upper": Text("on its upper bound")}
_WHY = {
    "released": Text("It was released, so the search ignored it."),
    "not_mended": Text(
        "It does not pass at present either. The search could not mend it with what may move, and kept it from getting worse."
    ),
    "short_of_reserve": Text(
        "It passes without its full reserve, as it does at present. The search could not gain that with what may move."
    ),
}


def _check_text(check: Check) -> Text:
    return joined(": ", STATUS_LABELS[check.status], check.gauge.text if check.gauge else None)


@dataclass(frozen=True)
class Optimum:
    present: Result
    goals: tuple[Goal, ...]
    proposals: list[Result]  # one, or the trade-off front; none if nothing is feasible
    blocking: list[Constraint]
    ranges: Sequence[Range] = ()
    mass_keys: Sequence[str] = ()  # of the masses that follow the sizes
    released: Sequence[str] = ()
    eased: Sequence[str] = ()  # the checks that were only kept from getting worse

    @property
    def blocked_text(self) -> Text:
        if not self.blocking:
            return Text("Within these bounds no press with this stroke can be built. Widen the bounds.")
        names = joined(", ", *(Text("{name}", name=Name(each.title, each.id, both=True)) for each in self.blocking))
        return Text(
            "No design was found that meets every constraint. The nearest is blocked by: {names}. Release it, or widen the bounds.",
            names=names,
        )

    def on_bounds(self, proposal: Result) -> dict[str, str]:
        """By key, "lower" or "upper" for each value that ends on a bound."""
        return {
            each.key: side
            for each in self.ranges
            for side, bound in (("lower", each.low), ("upper", each.high))
            if math.isclose(proposal.design.value(each.key), bound, rel_tol=_ON_A_BOUND)
            and abs(proposal.design.value(each.key) - bound) < (each.high - each.low) / 100
        }

    def following_masses(self, proposal: Result) -> list[str]:
        return [key for key in proposal.design.differences(self.present.design) if key in self.mass_keys]

    def exceptions(self, proposal: Result) -> dict[str, str]:
        """By check, why it does not pass with its reserve: "released", "not_mended" or "short_of_reserve"."""
        found = {}
        for criterion, check in zip(proposal.record.criteria(proposal.press), proposal.checks, strict=True):
            if check.id in self.released and not criterion.margin >= criterion.reserve:
                found[check.id] = "released"
            elif check.id in self.eased and not criterion.margin >= criterion.reserve:
                found[check.id] = "short_of_reserve" if check.status == "pass" else "not_mended"
        return found

    def _worse_goals(self, proposal: Result) -> list[Text]:
        pairs = [(goal, goal.of(proposal), goal.of(self.present)) for goal in self.goals]
        return [
            goal.label
            for goal, new, old in pairs
            if new and old is not None and goal.text(proposal) != goal.text(self.present)
            if (new < old) == goal.larger_is_better
        ]

    def _result_table(self, proposal: Result, header: list[Text]) -> Table:
        rows: list[Sequence[Cell]] = [[goal.label, goal.text(proposal), goal.text(self.present)] for goal in self.goals]
        rows.append([Text("Checks"), proposal.verdict, self.present.verdict])
        worse = Text(
            "The proposal is worse than the present design in this goal. It is the best that was found within the bounds, with every reserve kept."
        )
        is_worse = len(self._worse_goals(proposal)) == len(self.goals)
        return Table(Text("Result"), ["", *header], rows, sentences(worse if is_worse else None, proposal.scope))

    def _exception_tables(self, proposal: Result, header: list[Text]) -> list[Table]:
        present = {check.id: _check_text(check) for check in self.present.checks}
        exceptions = [(proposal.check(check_id), why) for check_id, why in self.exceptions(proposal).items()]
        rows: list[Sequence[Cell]] = [
            [check.title, _check_text(check), present.get(check.id, "")] for check, _ in exceptions
        ]
        note = sentences(*(joined(". ", check.title, _WHY[why]) for check, why in exceptions))
        return (
            [Table(Text("What does not hold, or has little reserve"), [Text("Check"), *header], rows, note)]
            if rows
            else []
        )

    def _changes_table(self, proposal: Result, header: list[Text]) -> Table:
        design, before, bounds = proposal.design, self.present.design, self.on_bounds(proposal)
        declared, masses = parameters(design.mechanism), self.following_masses(proposal)
        remarks = {key: _BOUND_LABELS[side] for key, side in bounds.items()}
        remarks |= dict.fromkeys(masses, Text("follows the size"))
        rows: list[Sequence[Cell]] = [
            [
                full_label(design.mechanism, key),
                *(declared[key].exact_text(each.value(key)) for each in (design, before)),
                remarks.get(key, ""),
            ]
            for key in dict.fromkeys((*design.differences(before), *bounds))
        ]
        given = before.shaft.stiffness_knm_per_rad or before.shaft.inertia_kg_m2
        note = sentences(
            Text("Where a value ends on its bound, a wider range may do better.") if bounds else None,
            Text("A stiffness or inertia that is given for the drive does not follow the sizes.") if given else None,
        )
        unchanged: list[Sequence[Cell]] = [[Text("No parameter differs."), "", "", ""]]
        return Table(Text("What changes"), [Text("Parameter"), *header, ""], rows or unchanged, note)

    def tables(self, proposal: Result) -> list[Table]:
        """A proposal against the present design."""
        header = [Text("Proposed"), Text("Present")]
        figures = [row for row in summaries.figures_table(proposal, self.present).rows if row[-1] != "±0"]
        return [
            self._result_table(proposal, header),
            *self._exception_tables(proposal, header),
            self._changes_table(proposal, header),
            Table(Text("What it costs"), [Text("Figure"), *header, Text("Change")], figures),
        ]

    def as_json(self, proposal: Result) -> dict[str, Any]:
        return proposal.as_json() | {
            "changes": {key: proposal.design.value(key) for key in proposal.design.differences(self.present.design)},
            "on_bounds": self.on_bounds(proposal),
            "following_masses": self.following_masses(proposal),
            "exceptions": self.exceptions(proposal),
        }
