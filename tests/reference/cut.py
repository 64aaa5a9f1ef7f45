"""The cut, as a board that stays cut in series with the frame's spring."""

import numpy as np

from tests.reference.methods import bisect


class Cut:
    """`below_top_mm` is (sheet, step): how far the job's centre is below the height at which the die was set."""

    def __init__(self, design, below_top_mm):
        stiffness_n_mm = 1000 * design["machine.stiffness_kn_per_mm"]
        thickness = design["job.board_thickness_mm"]
        depths, forces = np.array(design["job.force_curve"] or [(0, 0), (1, 1)], dtype=float).T
        depths, forces = depths * thickness / depths[-1], forces * 1000 * design["job.force_kn"] / forces.max()

        def travel_to_cut_mm(depth):
            return depth + np.interp(depth, depths, forces) / stiffness_n_mm

        assert (np.diff(travel_to_cut_mm(depths)) > 0).all(), "This model knows no board that snaps through."
        self.travel_mm = travel_to_cut_mm(thickness) - below_top_mm  # since the rules met the board
        depth = bisect(lambda depth: travel_to_cut_mm(depth) - self.travel_mm, 0.0, thickness)
        stretch_mm = self.travel_mm - np.maximum.accumulate(depth, axis=1)
        self.force_n = stiffness_n_mm * stretch_mm.clip(0)

    def at_each_top(self, values):
        sheets = zip(values.reshape(self.travel_mm.shape), self.travel_mm, strict=True)
        return [sheet[travel.argmax()] for sheet, travel in sheets]

    def at_top(self, values):
        """Of the turn's sheets, the value of larger size."""
        return max(self.at_each_top(values), key=abs)

    def at_first_contact(self, values):
        found = []
        for sheet, travel in zip(values.reshape(self.travel_mm.shape), self.travel_mm, strict=True):
            if travel.max() < 0:
                found.append(sheet[travel.argmax()])
            else:
                touch = np.flatnonzero(travel >= 0)[0]
                found.append(np.interp(0, travel[touch - 1 : touch + 1], sheet[touch - 1 : touch + 1]))
        return max(found, key=abs)

    def largest_above(self, force_n, values):
        """The largest size of the values while the force exceeds this."""
        bearing = _between_steps(self.force_n.ravel()) > force_n
        return abs(_between_steps(values))[bearing].max(initial=0)

    def share_clear_by(self, gap_mm):
        """Of the worse sheet's cycle."""
        return min((_between_steps(-travel) > gap_mm).mean() for travel in self.travel_mm)


def _between_steps(values, parts=200):
    """Straight lines between the steps of a closed cycle."""
    steps = len(values)
    return np.interp((np.arange(steps * parts) + 0.5) / parts, np.arange(steps + 1), np.append(values, values[0]))
