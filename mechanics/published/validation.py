"""All the evidence, by source."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from mechanics.base.table import Table
from mechanics.base.text import Text, joined
from mechanics.published import cases
from mechanics.published.evidence import VERDICTS, Evidence

HEADER = (Text("Figure"), Text("Printed"), Text("Computed"), Text("Difference"), Text("Verdict"), Text("Note"))
_SOURCES = (
    ("crank-2015", Text("Broken crank (Pasika and Vlakh)"), cases.crank_paper),
    ("forces-2022", Text("Forces (Cheterbukh 2022)"), cases.force_paper),
    ("contact-2022", Text("Contact (Cheterbukh 2022)"), cases.contact_paper),
    ("wear-2024", Text("Wear by motion law (2024 paper)"), cases.wear_paper),
    (
        "service-life",
        Text("Service life (Cheterbukh): it prints no numbers, so these are worked examples"),
        cases.service_life_paper,
    ),
    ("outside", Text("Outside cases"), cases.outside_cases),
)


def tally(evidence: list[Evidence]) -> Text:
    counts = Counter(each.verdict for each in evidence)
    return joined(
        "; ",
        *(
            Text("{verdict}: {count}", verdict=label, count=counts[key])
            for key, label in VERDICTS.items()
            if counts[key]
        ),
    )


@dataclass(frozen=True)
class Source:
    id: str
    title: Text
    evidence: list[Evidence]

    def table(self) -> Table:
        return Table(self.title, HEADER, [each.row() for each in self.evidence], tally(self.evidence))


@dataclass(frozen=True)
class Validation:
    sources: list[Source]

    @property
    def evidence(self) -> list[Evidence]:
        return [each for source in self.sources for each in source.evidence]

    @property
    def passed(self) -> bool:
        return all(each.verdict != "fails" for each in self.evidence)

    @property
    def summary(self) -> Text:
        counts = tally(self.evidence)
        return (
            Text("Validation passes. {counts}", counts=counts)
            if self.passed
            else Text("Validation FAILS. {counts}", counts=counts)
        )

    def as_json(self) -> dict[str, Any]:
        rows = [{"source": source.id} | each.as_json() for source in self.sources for each in source.evidence]
        return {"passed": self.passed, "cases": rows}


def validate() -> Validation:
    return Validation([Source(source_id, title, list(recompute())) for source_id, title, recompute in _SOURCES])
