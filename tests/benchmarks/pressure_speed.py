"""The map of a die's pressure, for dies of ever more pieces."""

import resource
import statistics
import time

import numpy as np

from mechanics import analyze, load_design
from mechanics.layout import geometry
from mechanics.layout.kinds import Style, classified
from mechanics.layout.reading import Placed, Reading
from mechanics.make_ready.cures import cures_for
from mechanics.make_ready.patch import patch_for
from mechanics.make_ready.pressure import pressure_of


def design_of(pieces, copies=1):
    """Ten metres of rings over 800 × 480 mm, off the plate's middle."""
    rings = 25
    centres = (np.arange(rings) % 5 * 168 + 1j * (np.arange(rings) // 5) * 88)[:, np.newaxis]
    points = (centres + 64 * np.exp(2j * np.pi * np.linspace(0, 1, pieces // rings + 1))) / copies
    drawn = geometry.lines(points[:, :-1].ravel(), points[:, 1:].ravel(), np.zeros(points[:, 1:].size, dtype=int))
    reading = Reading(classified("rings", drawn, [Style("cut", ("cut",), 7)], "mm")).confirmed()
    placement = {"right_mm": 40, "back_mm": -50, "rows": copies, "columns": copies}
    return Placed(reading, placement).applied_to(load_design("cam").with_values({"die.cut_n_per_mm": 70 / copies}))


def median_ms(run, rounds):
    times = []
    for turn in range(rounds):
        start = time.perf_counter()
        run(turn)
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def measure(name, design):
    def moved(turn):
        return analyze(design.with_values({"die.right_mm": 40 + turn / 10}))

    first = median_ms(lambda turn: pressure_of(moved(turn)).even, 1)
    drag = median_ms(lambda turn: pressure_of(moved(turn)).even.opening_grid(160, 120), 30)
    pressure = pressure_of(moved(0))
    closed = median_ms(lambda turn: pressure.closed(pressure.job_force_kn * (1 + turn / 10)), 5)
    patch = median_ms(lambda turn: patch_for(pressure_of(moved(turn))), 3)
    cures = median_ms(lambda turn: cures_for(moved(turn)), 1)
    memory_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(
        f"{name:24}first map {first:.0f} ms, drag {drag:.1f} ms, closed {closed:.0f} ms, "
        f"force to cut all and patch {patch:.0f} ms, all cures {cures:.0f} ms, {memory_mb:.0f} MB"
    )


def report():
    measure("5000 pieces", design_of(5000))
    measure("50 000 pieces", design_of(50_000))
    measure("50 × 50 copies of 5000", design_of(5000, 50))
    measure("1 000 000 pieces", design_of(1_000_000))
