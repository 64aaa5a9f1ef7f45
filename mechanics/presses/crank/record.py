"""All that is the crank press's own, gathered in one record."""

from mechanics.presses.crank import checks, outputs, search
from mechanics.presses.crank.drive import CrankPress
from mechanics.presses.record import Record

CRANK = Record(
    name="crank",
    press=CrankPress,
    figures=outputs.FIGURES,
    channels=outputs.CHANNELS,
    criteria=checks.criteria,
    holding_stroke=search.holding_stroke,
)
