"""Ways to bring the centre of pressure to the plate's middle: move the die, or add rule on the free plate."""

import math
from collections.abc import Iterator

import numpy as np

from mechanics.analysis.result import Result
from mechanics.checks.die import die_bounds_mm
from mechanics.design.blank import bounds_of
from mechanics.design.die import Die
from mechanics.layout.kept import kept_placed
from mechanics.make_ready.plate_model import plate_size_mm

Line = tuple[float, float, float, float]
_CLEAR_MM, _PITCH_MM, _MOST_LINES, _SHORTEST_MM = 15.0, 10.0, 4, 20.0
_SHARES = (1.0, 0.75, 0.5)  # of the moment that is balanced


def _meets_balancing_rule(die: Die, middle_mm: complex, size_mm: complex) -> bool:
    for ends in die.balancing_ends_mm:
        low, high = bounds_of(np.array(ends))
        apart, reach = (low + high) / 2 - middle_mm, (high - low + size_mm) / 2
        if abs(apart.real) < reach.real and abs(apart.imag) < reach.imag:
            return True
    return False


def centring(result: Result) -> dict[str, float]:
    """The changes that centre the pressure, as far as the plate and the balancing rule, which stays, leave room."""
    die = result.design.die
    placed = kept_placed(die)
    moving_kn = sum(getattr(die, f"{kind}_mm") * load for kind, load in die.line_loads_n_per_mm.items()) / 1000
    wanted = placed.middle_mm - (die.centre_mm * die.force_kn / moving_kn if moving_kn else 0)
    room = (plate_size_mm(result) - placed.size_mm) / 2

    def on_plate(place_mm: float, room_mm: float) -> float:
        most_mm = max(math.floor(10 * room_mm + 1e-6) / 10, 0)
        return min(max(round(place_mm, 1), -most_mm), most_mm) + 0.0

    was_clear = not _meets_balancing_rule(die, placed.middle_mm, placed.size_mm)
    for share in np.linspace(1, 0, 51).tolist():
        place = placed.middle_mm + share * (wanted - placed.middle_mm)
        place = complex(on_plate(place.real, room.real), on_plate(place.imag, room.imag))
        if not (was_clear and _meets_balancing_rule(die, place, placed.size_mm)):
            break
    return {"die.right_mm": place.real, "die.back_mm": place.imag}


def _along_edge(moment_mm2: complex, half_mm: complex, taken_mm: float) -> list[tuple[complex, complex]]:
    """Lines along the right edge, beyond ``taken_mm``, whose lengths times their places come as near to a moment as they can."""
    outermost_mm = math.floor(half_mm.real - _CLEAR_MM)
    fitting = min(math.floor((outermost_mm - taken_mm - _CLEAR_MM) / _PITCH_MM) + 1, _MOST_LINES)
    reach_mm = math.floor(half_mm.imag - _CLEAR_MM - _MOST_LINES * _PITCH_MM)  # clear of lines along the next edge
    places = [each for each in (outermost_mm - _PITCH_MM * np.arange(fitting)).tolist() if each > 0]
    if not places or 2 * reach_mm < _SHORTEST_MM:
        return []
    count = next((n for n in range(1, len(places)) if sum(places[:n]) * 2 * reach_mm >= moment_mm2.real), len(places))
    half_length_mm = min(round(moment_mm2.real / sum(places[:count]) / 2), reach_mm)
    if 2 * half_length_mm < _SHORTEST_MM:
        return []
    slide_mm = reach_mm - half_length_mm
    middle_mm = min(max(round(moment_mm2.imag / (2 * half_length_mm * count)), -slide_mm), slide_mm)
    return [(complex(x, middle_mm - half_length_mm), complex(x, middle_mm + half_length_mm)) for x in places[:count]]


def balancing_choices(result: Result) -> Iterator[tuple[Line, ...]]:
    """Rule along one or both of the edges that lie away from the centre of pressure, clear of all rule that is there."""
    die, half_mm = result.design.die, plate_size_mm(result) / 2
    corners = np.array(die_bounds_mm(die))
    needed_mm2 = -die.centre_mm * 1000 * die.force_kn / die.line_loads_n_per_mm["cut"]

    def towards(edge: complex, moment_mm2: complex) -> list[Line]:
        half = half_mm if edge.real else complex(half_mm.imag, half_mm.real)
        found = _along_edge(moment_mm2 / edge, half, float((corners / edge).real.max()))
        ends = ((start * edge, end * edge) for start, end in found)
        return [(start.real + 0.0, start.imag + 0.0, end.real + 0.0, end.imag + 0.0) for start, end in ends]

    side, end = complex(math.copysign(1, needed_mm2.real)), 1j * math.copysign(1, needed_mm2.imag)
    seen: set[tuple[Line, ...]] = {()}
    for moment in (share * needed_mm2 for share in _SHARES):
        both = towards(side, complex(moment.real)) + towards(end, 1j * moment.imag)
        for choice in map(tuple, (towards(side, moment), towards(end, moment), both)):
            if choice not in seen:
                seen.add(choice)
                yield choice
