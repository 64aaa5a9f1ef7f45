"""The checks of one kind of press: every declared one for which it has the parts, unless it gives a reason not to."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from mechanics.base.text import Text
from mechanics.checks import die, level, motion, plate, proportions, service_life, strength, vibration
from mechanics.checks.criterion import Criterion
from mechanics.checks.cures_to_try import CureToTry
from mechanics.checks.declaration import DECLARED, Declaration
from mechanics.checks.scope import Omission
from mechanics.stages.chain import Press

SUBJECTS = (
    motion,
    level,
    strength,
    service_life,
    vibration,
    proportions,
    plate,
    die,
)  # importing one declares its checks

# JSON has listed these in this order since they were released. Newer checks follow them.
_RELEASED_ORDER = """
    pressure_angle transmission_angle undercut collision toggle skew_at_cut cutting_force contact_loss contact_stress
    pin_pressure pin_pv life wear_range pin_strength shaft_strength link_strength roller_bearing guide_load lever_pull
    vibration skew_under_load tilt opening slider_mass proportions rated_force die_fits die_confirmed skew_front_back
"""


@dataclass(frozen=True, eq=False, kw_only=True)
class OwnChecking:
    """What a press may say about the checks that it shares with others. It need say nothing."""

    waived: Mapping[Declaration, Text] = field(default_factory=dict)  # each with its reason, which users see
    # Tried after the check's own cures. To have one tried before them, list those too, in the order that is wanted.
    cures: Mapping[Declaration, tuple[CureToTry, ...]] = field(default_factory=dict)
    first_cures: tuple[CureToTry, ...] = ()  # tried before all others, for any check


class Checklist:
    def __init__(self, press_type: type[Press], own: OwnChecking) -> None:
        self._own = own
        self._lacking = [each for each in DECLARED if not issubclass(press_type, each.needs)]
        given = [each for each in DECLARED if issubclass(press_type, each.needs) and each not in own.waived]
        self._ids = {each.id for each in (*given, *own.waived)}
        rank = {check_id: number for number, check_id in enumerate(_RELEASED_ORDER.split())}
        fitted = sorted(map(self._fitted, given), key=lambda each: rank.get(each.id, len(rank)))
        self.by_id = {each.id: each for each in fitted}

    def _fitted(self, declared: Declaration) -> Declaration:
        own = self._own.cures.get(declared, ())
        cures = (*self._own.first_cures, *(each for each in declared.cures if each not in own), *own)
        stands_in = declared.stands_in_for and declared.stands_in_for not in self._ids
        return replace(declared, id=declared.stands_in_for if stands_in else declared.id, cures=cures)

    def criteria(self, press: Press) -> list[Criterion]:
        return [declared(press) for declared in self.by_id.values() if declared.applies_to(press)]

    def omissions(self, press: Press) -> list[Omission]:
        """The checks that are not made, and what those that are made leave out."""
        return [
            *(Omission(declared.id, declared.title, reason) for declared, reason in self._own.waived.items()),
            *(each for declared in self.by_id.values() for each in declared.omissions(press)),
            *(
                Omission(declared.id, *declared.without_the_part, is_general=True)
                for declared in self._lacking
                if declared.without_the_part
            ),
        ]


@lru_cache(maxsize=16)
def _checklist(press_type: type[Press], own: OwnChecking, _last_declared: Declaration) -> Checklist:
    return Checklist(press_type, own)


def checklist_for(press_type: type[Press], own: OwnChecking) -> Checklist:
    """It is made anew once a further check has been declared."""
    return _checklist(press_type, own, DECLARED[-1])  # type: ignore[arg-type]
