"""What a patch sheet shows, as PDF or as DXF. Places are x + iy in mm from the plate's middle, seen from above."""

import numpy as np

from mechanics.analysis import Result
from mechanics.base.arrays import Array
from mechanics.base.text import Text, joined
from mechanics.design.blank import bounds_of
from mechanics.die.patch import patch_for
from mechanics.die.pressure import RULE_KINDS, pressure_of
from mechanics.formats.exports.pressure_sheets import tapes_text

FACE = Text("Seen from above: the back of the die, not its cutting face.")
_HOW_TO_PLACE = Text(
    "Lay the sheet printed side up on the back of the die, as the die hangs in the press, with the front edge to the front. "
    "It is not mirrored against a cut sheet that lies in the press, and it is the mirror image of the cutting face. "
    "Hold it against a cut sheet before you tape."
)
_BORDER_MM = 20


class PatchPlan:
    def __init__(self, result: Result) -> None:
        self.name, self.pressure = result.design.name, pressure_of(result)
        self.patch, rule = patch_for(self.pressure), self.pressure.rule
        self.lines: dict[str, tuple[Array, Array]] = {
            kind: (rule.start[rule.kind == index], rule.end[rule.kind == index])
            for index, kind in enumerate(RULE_KINDS)
        }
        low, high = bounds_of(np.concatenate((rule.start, rule.end, *(zone.outline for zone in self.patch.zones))))
        self.low, self.high = low - _BORDER_MM * (1 + 1j), high + _BORDER_MM * (1 + 1j)
        self.labels = [f"{number}: {tapes_text(zone)}" for number, zone in enumerate(self.patch.zones, 1)]

    @property
    def standing(self) -> Text:
        if self.pressure.is_calibrated:
            return Text("A prediction for the calibrated plate.")
        return Text("An estimate until the plate is calibrated.")

    @property
    def notes(self) -> list[Text]:
        found = [joined(" ", FACE, _HOW_TO_PLACE), *self.pressure.caveats]
        if self.pressure.rule.lump_mm:
            found.append(Text("The rule is drawn as it is lumped, and so only roughly."))
        return found
