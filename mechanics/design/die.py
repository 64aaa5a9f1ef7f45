"""The rule in a die, and the force and centre of pressure that follow from it."""

from dataclasses import dataclass

from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.design.declaration import number, stored

KINDS = ("cut", "crease", "perforation")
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

    @property
    def has_rule(self) -> bool:
        return self.cut_mm + self.crease_mm + self.perforation_mm > 0

    def _forces_n(self) -> dict[str, float]:
        cutting = self.cut_n_per_mm * self.blunt_factor * (1 + self.rubber_percent / 100)
        per_mm = (cutting, self.crease_n_per_mm, cutting * self.perforation_share)
        return {kind: getattr(self, f"{kind}_mm") * force for kind, force in zip(KINDS, per_mm, strict=True)}

    @property
    def force_kn(self) -> float:
        """The force that the die needs: F = (L_cut + s L_perforation) · q_cut · b · (1 + r) + L_crease · q_crease.

        L are the lengths in mm, q the forces per length in N/mm, s the cut share of a perforation, b the blunt factor
        and r the rubber's share. All rule is taken to peak at once. 10 m at 70 N/mm, and a tenth more for rubber:

        >>> round(Die(cut_mm=10000, cut_n_per_mm=70, rubber_percent=10).force_kn, 6)
        770.0
        """
        return sum(self._forces_n().values()) / 1000

    def job_values(self) -> dict[str, float]:
        if not self.has_rule:
            raise InputError(Text("Open a layout and assign its lines, or type the lengths of rule."))
        offset_mm = round(self.centre_mm.real, 3) + 0.0  # adding 0 turns −0 into 0
        return {"job.force_kn": round(self.force_kn, 4), "job.offset_mm": offset_mm}

    @property
    def centre_mm(self) -> complex:
        """The centre of pressure from the plate's middle, as x + iy with x to the right and y to the back.

        It is Σ F c/Σ F, over the force F and the centre c of each kind of rule, and 0 without any force. With 3 kN of
        cutting at 100 mm and 1 kN of creasing in the middle:

        >>> Die(cut_mm=50, cut_n_per_mm=60, rubber_percent=0, cut_x_mm=100, crease_mm=50, crease_n_per_mm=20).centre_mm
        (75+0j)
        """
        forces = self._forces_n()
        moment = sum(force * complex(getattr(self, f"{kind}_x_mm"), getattr(self, f"{kind}_y_mm")) for kind, force in forces.items())
        return moment / sum(forces.values()) if any(forces.values()) else 0j
# fmt: on
