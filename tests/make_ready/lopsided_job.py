"""A job that differs from side to side and from front to back, and how it cuts by the reference model.

Places are x + iy in mm from the plate's middle, with y to the back.
"""

import re
from functools import cache

import numpy as np

from tests.cli.printed import numbers
from tests.layout.drawings import path, together
from tests.make_ready.dies import design_with
from tests.reference import bent_plate

RULE = {
    "cut": [
        (-290 - 280j, 410 - 280j),
        (410 - 280j, 410 + 120j),
        (410 + 120j, -290 + 120j),
        (-290 + 120j, -290 - 280j),
        (-60 - 280j, -60 + 120j),
        (210 - 280j, 210 + 20j),
    ],
    "crease": [(-290 - 20j, 410 - 20j)],
    "perforation": [(100 - 280j, 100 + 120j)],
    "balancing": [(-480 + 100j, -480 + 200j)],
}
LINES = [(kind, *ends) for kind, lines in RULE.items() for ends in lines]
N_PER_MM = {"cut": 70 * 1.15, "crease": 20, "perforation": 70 * 1.15 / 2, "balancing": 70 * 1.15}
FORCE_KN = sum(N_PER_MM[kind] * abs(end - start) for kind, start, end in LINES) / 1000
CENTRE_MM = sum(N_PER_MM[kind] * abs(end - start) * (start + end) / 2 for kind, start, end in LINES) / FORCE_KN / 1000
TAPES_MM = (0.005, 0.009)  # so thin that a zone needs both
CORNERS = ("front left", "front right", "back left", "back right")


@cache
def lopsided_job():
    drawn = [(kind, together(*(path(*ends) for ends in RULE[kind]))) for kind in ("cut", "crease", "perforation")]
    changes = {"die.right_mm": 60, "die.back_mm": -80, "die.balancing_rule": ((-480, 100, -480, 200),)}
    tapes = {"die.thin_tape_mm": TAPES_MM[0], "die.middle_tape_mm": TAPES_MM[1], "die.thick_tape_mm": 0}
    return design_with(changes | tapes, drawn)


def winds_round(outline, places):
    spokes = outline[:, np.newaxis] - places
    return np.abs(np.angle(spokes[1:] / spokes[:-1]).sum(axis=0)) > np.pi


class Reference:
    """``zones`` are closed outlines, each with the thickness that it adds. ``shims_mm`` are by corner."""

    def __init__(self, lines=LINES, zones=(), shims_mm=None):
        pieces = [
            (kind, start + (end - start) * (index + 0.5) / count, abs(end - start) / count)
            for kind, start, end in lines
            for count in [int(abs(end - start) / 5)]
            for index in range(count)
        ]
        self.kinds, self.places, self.lengths = map(np.array, zip(*pieces, strict=True))
        self.own = np.array([N_PER_MM[kind] for kind in self.kinds])
        self.must_cut = np.isin(self.kinds, ("cut", "perforation"))
        # To raise a support is to pull the plate up there with the force that would stretch its spring as far.
        pulls_n = bent_plate.SPRING * np.array([(shims_mm or {}).get(corner, 0) for corner in CORNERS])
        self._packing_mm = bent_plate.give_mm(self.places, bent_plate.SUPPORTS, pulls_n)
        self._packing_mm += sum(mm * winds_round(outline, self.places + 1e-6) for outline, mm in zones)

    def line_loads(self, force_kn):
        beyond = np.where(self.kinds == "crease", self.own / 0.5, 1000)
        return bent_plate.line_loads(self.places, self.lengths, self.own, beyond, self._packing_mm, 1000 * force_kn)

    def supports_kn(self, line_loads):
        give_mm = bent_plate.give_mm(bent_plate.SUPPORTS, self.places, line_loads * self.lengths)
        return list(bent_plate.SPRING * give_mm / 1000)

    def uncut_mm(self, line_loads):
        return self.lengths[self.must_cut & (line_loads < self.own)].sum()

    def overloaded_mm(self, line_loads):
        return self.lengths[(self.kinds != "crease") & (line_loads > self.own + N_PER_MM["cut"])].sum()

    @property
    def unevenness_mm(self):
        give_mm = bent_plate.give_mm(self.places, self.places, self.own * self.lengths)
        return np.ptp((give_mm - self._packing_mm)[self.must_cut])

    def just_cuts_all_at(self, force_kn):
        """To within one part in a hundred."""
        lower, higher = (self.uncut_mm(self.line_loads(share * force_kn)) for share in (0.99, 1.01))
        return lower > 0 == higher


def as_told(words):
    """The job after an operator has done what a cure's words say."""
    if words.startswith("Move"):
        ways = {"right": 1, "left": -1, "back": 1j, "front": -1j}
        by = sum(float(far) * ways[way] for far, way in re.findall(r"([\d.]+) mm to the (\w+)", words))
        return Reference([(kind, *(end + by * (kind != "balancing") for end in ends)) for kind, *ends in LINES])
    if words.startswith("Raise"):
        return Reference(shims_mm={at: float(mm) for at, mm in re.findall(r"(\w+ \w+) by ([\d.]+) mm", words)})
    places = [complex(*numbers(place)) for place in re.findall(r"\((.*?)\)", words)]
    return Reference([*LINES, *(("balancing", *ends) for ends in zip(places[::2], places[1::2], strict=True))])
