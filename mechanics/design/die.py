"""The rule in a die, and the force and centre of pressure that follow from it."""

from dataclasses import dataclass

from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.design.blank import KINDS, Blank, unpacked
from mechanics.design.clashes import clashes_mm
from mechanics.design.declaration import choice, number, stored
from mechanics.design.placement import PLACEMENT_NAMES, Placement, placement_of

LENGTH_KEYS = tuple(f"die.{kind}{part}_mm" for kind in KINDS for part in ("", "_x", "_y"))
PLACEMENT_KEYS = tuple(f"die.{name}" for name in PLACEMENT_NAMES)
JOB_SOURCES = {
    "job.force_kn": "die.force_from",
    "job.offset_mm": "die.offset_from",
    "job.offset_back_mm": "die.offset_back_from",
}
_SOURCES = {"die": Text("The die"), "typed": Text("Typed over the die's")}
_GAP, _MOVE, _TAPE = (-2000, 2000), (-3000, 3000), (0, 1)
_LENGTH, _PLACE = (0, 1e6), (-5000, 5000)


# fmt: off
@dataclass(frozen=True)
class Die:
    cut_mm: float = number(0, "mm", "Cutting rule", "Its total length. Any length here sets the job's force and offset.",
        _LENGTH, (0, 40000))
    crease_mm: float = number(0, "mm", "Creasing rule", "Its total length.", _LENGTH, (0, 40000))
    perforation_mm: float = number(0, "mm", "Perforating rule", "Its total length.", _LENGTH, (0, 10000))
    cut_n_per_mm: float = number(70, "n_per_mm", "Force to cut", "For this board and a sharp rule; 53 to 88 N/mm is usual.",
        (0, 2000), (20, 120))
    crease_n_per_mm: float = number(20, "n_per_mm", "Force to crease", "10 to 30 N/mm is quoted, but not confirmed.",
        (0, 2000), (0, 60))
    perforation_share: float = number(0.5, "", "Cut share of a perforation", "No file gives it, so a half is assumed.", (0, 1))
    blunt_factor: float = number(1, "", "Blunt rule factor", "Multiplies the force to cut.", (0.1, 10), (1, 2.5))
    rubber_percent: float = number(15, "percent", "Ejection rubber", "What it adds to the force of cutting and perforating rule.",
        (0, 200), (0, 40))
    cut_x_mm: float = number(0, "mm", "Cut centre, right", "From the plate's middle.", _PLACE, (-200, 200))
    cut_y_mm: float = number(0, "mm", "Cut centre, back", "From the plate's middle.", _PLACE, (-200, 200))
    crease_x_mm: float = number(0, "mm", "Crease centre, right", "From the plate's middle.", _PLACE, (-200, 200))
    crease_y_mm: float = number(0, "mm", "Crease centre, back", "From the plate's middle.", _PLACE, (-200, 200))
    perforation_x_mm: float = number(0, "mm", "Perforation centre, right", "From the plate's middle.", _PLACE, (-200, 200))
    perforation_y_mm: float = number(0, "mm", "Perforation centre, back", "From the plate's middle.", _PLACE, (-200, 200))
    source: str = stored("", "Layout file", "The name of the file that the lengths came from.")
    force_from: str = choice("die", _SOURCES, "Force from", "A typed force stays, whatever is changed in the die.")
    offset_from: str = choice("die", _SOURCES, "Offset to the right from", "A typed offset stays, whatever is changed in the die.")
    rows: float = number(1, "", "Rows", "How often the layout is repeated from front to back.", (1, 50), (1, 10), whole=True)
    columns: float = number(1, "", "Columns", "How often the layout is repeated from left to right.", (1, 50), (1, 10), whole=True)
    row_gap_mm: float = number(0, "mm", "Gap between rows", "Negative where the blanks nest.", _GAP, (-50, 50))
    column_gap_mm: float = number(0, "mm", "Gap between columns", "Negative where the blanks nest.", _GAP, (-50, 50))
    turn_deg: float = number(0, "deg", "Turn", "Turns the blank counter-clockwise.", (-360, 360), (-180, 180))
    right_mm: float = number(0, "mm", "Move right", "From where the layout's outline is centred on the plate.", _MOVE, (-200, 200))
    back_mm: float = number(0, "mm", "Move back", "From where the layout's outline is centred on the plate.", _MOVE, (-200, 200))
    rule_stiffness_n_per_mm2: float = number(1000, "n_per_mm2", "Stiffness of rule",
        "The line load that each mm adds once the rule stands on the counter plate. Assumed; 0 takes 1000.", (0, 1e6), (200, 6000))
    thin_tape_mm: float = number(0.03, "mm", "Thin tape", "The thickness of a patching tape at hand; 0 if there is none.", _TAPE, (0, 0.2))
    middle_tape_mm: float = number(0.05, "mm", "Middle tape", "The thickness of a patching tape at hand; 0 if there is none.", _TAPE, (0, 0.2))
    thick_tape_mm: float = number(0.08, "mm", "Thick tape", "The thickness of a patching tape at hand; 0 if there is none.", _TAPE, (0, 0.2))
    balancing_rule: tuple[tuple[float, ...], ...] = stored((), "Balancing rule",
        "Rows of x and y of the start and of the end, in mm from the plate's middle. It bears as cutting rule does.", columns=4)
    layout: str = stored("", "Layout", "The lines of one blank, packed. The lengths and their centres follow from it.", packed=True)
    offset_back_from: str = choice("die", _SOURCES, "Offset to the back from", "A typed offset stays, whatever is changed in the die.")

    @property
    def has_rule(self) -> bool:
        return self.cut_mm + self.crease_mm + self.perforation_mm > 0

    @property
    def blank(self) -> Blank:
        """Only of a die that has its layout, as is ``placement``."""
        return unpacked(self.layout)

    @property
    def placement(self) -> Placement:
        return placement_of(self.layout, *(getattr(self, name) for name in PLACEMENT_NAMES))

    @property
    def clashes_mm(self) -> tuple[complex, ...]:
        """Places at which one blank's rule runs into another blank. Without a layout, none is known."""
        return clashes_mm(self.layout, *(getattr(self, name) for name in PLACEMENT_NAMES)) if self.layout else ()

    @property
    def balancing_ends_mm(self) -> list[tuple[complex, complex]]:
        return [(complex(x, y), complex(end_x, end_y)) for x, y, end_x, end_y in self.balancing_rule]

    @property
    def line_loads_n_per_mm(self) -> dict[str, float]:
        """For each kind of rule, with its rubber."""
        cutting = self.cut_n_per_mm * self.blunt_factor * (1 + self.rubber_percent / 100)
        return dict(zip(KINDS, (cutting, self.crease_n_per_mm, cutting * self.perforation_share), strict=True))

    def _forces_n(self) -> list[tuple[float, complex]]:
        """Each with the place at which it acts."""
        loads = self.line_loads_n_per_mm
        centres = {kind: complex(getattr(self, f"{kind}_x_mm"), getattr(self, f"{kind}_y_mm")) for kind in KINDS}
        return [
            *((getattr(self, f"{kind}_mm") * loads[kind], centres[kind]) for kind in KINDS),
            *((abs(end - start) * loads["cut"], (start + end) / 2) for start, end in self.balancing_ends_mm),
        ]

    @property
    def force_kn(self) -> float:
        """The force that the die needs: F = (L_cut + s L_perforation) · q_cut · b · (1 + r) + L_crease · q_crease.

        L are the lengths in mm, q the forces per length in N/mm, s the cut share of a perforation, b the blunt factor
        and r the rubber's share. Balancing rule counts as cutting rule. All rule is taken to peak at once. 10 m at 70 N/mm, and a tenth more for rubber:

        >>> round(Die(cut_mm=10000, cut_n_per_mm=70, rubber_percent=10).force_kn, 6)
        770.0
        """
        return sum(force for force, _ in self._forces_n()) / 1000

    def job_values(self) -> dict[str, float]:
        if not self.has_rule:
            raise InputError(Text("Open a layout and assign its lines, or type the lengths of rule."))
        centre_mm = self.centre_mm
        return {
            "job.force_kn": round(self.force_kn, 4),
            "job.offset_mm": round(centre_mm.real, 3) + 0.0,  # adding 0 turns −0 into 0
            "job.offset_back_mm": round(centre_mm.imag, 3) + 0.0,
        }

    @property
    def centre_mm(self) -> complex:
        """The centre of pressure from the plate's middle, as x + iy with x to the right and y to the back.

        It is Σ F c/Σ F, over the force F and the centre c of each kind of rule, and 0 without any force. With 3 kN of
        cutting at 100 mm and 1 kN of creasing in the middle:

        >>> Die(cut_mm=50, cut_n_per_mm=60, rubber_percent=0, cut_x_mm=100, crease_mm=50, crease_n_per_mm=20).centre_mm
        (75+0j)
        """
        forces = self._forces_n()
        total = sum(force for force, _ in forces)
        return sum(force * place for force, place in forces) / total if total else 0j
# fmt: on
