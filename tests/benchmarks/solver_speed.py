"""The solver beside two other linkage packages, on Pasika and Vlakh's linkage at 720 steps."""

import math
import statistics
import time
import timeit

import numpy as np
from mechanism import Joint, Mechanism, Vector
from pylinkage import Crank, Ground, RRPDyad, RRRDyad
from pylinkage.simulation import Linkage

from mechanics import analyze, load_design
from mechanics.presses import press_for

STEPS = 720
CRANK = load_design("crank-published").crank
PIVOT = complex(CRANK.half_span_mm, CRANK.pivot_height_mm)
START_RAD = math.radians(-150)


def pylinkage_side():
    """Returns a function that solves one side with velocities and accelerations, by numba."""
    shaft, pivot, above = Ground(0, 0), Ground(PIVOT.real, PIVOT.imag), Ground(PIVOT.real, PIVOT.imag + 500)
    crank = Crank(shaft, CRANK.crank_mm, math.tau / STEPS, START_RAD - math.tau / STEPS)
    knee = RRRDyad(crank.output, pivot, CRANK.coupler_mm, CRANK.rocker_mm, 230, 133)
    support = RRPDyad(knee, pivot, above, CRANK.link_mm, 300, 175)
    linkage = Linkage([shaft, pivot, above, crank, knee, support])
    linkage.set_input_velocity(crank, 1.0)
    return lambda: linkage.step_fast_with_kinematics(STEPS)[0][:, -1, 1]


def mechanism_side():
    shaft, pin, knee, pivot, support = (Joint(name) for name in "OABCD")
    crank, coupler = Vector((shaft, pin), r=CRANK.crank_mm), Vector((pin, knee), r=CRANK.coupler_mm)
    ground, rocker = (
        Vector((shaft, pivot), r=abs(PIVOT), theta=np.angle(PIVOT)),
        Vector((pivot, knee), r=CRANK.rocker_mm),
    )
    link, guide = Vector((knee, support), r=CRANK.link_mm), Vector((pivot, support), theta=math.pi / 2)

    def loops(unknown, driven):
        four_bar = crank(driven) + coupler(unknown[0]) - rocker(unknown[1]) - ground()
        return np.concatenate((four_bar, rocker(unknown[1]) + link(unknown[2]) - guide(unknown[3])))

    angles, guess = START_RAD + np.arange(STEPS) * math.tau / STEPS, np.array([0.52, 2.6, 0.52, 80])
    vectors = (crank, coupler, ground, rocker, link, guide)
    Mechanism(vectors, shaft, loops, angles, np.ones(STEPS), np.zeros(STEPS), (guess, np.ones(4), np.ones(4))).iterate()
    return support.y_positions


def read_all(result):
    """Every channel converted and every finding worded, which an analysis leaves until they are asked for."""
    return dict(result.channels), [str(check.fact) for check in result.checks]


def report():
    designs = {name: load_design(name) for name in ("cam-published", "crank-published")}
    contenders = {
        "pylinkage, one side": pylinkage_side(),
        "Diecut, both sides": lambda: press_for(designs["crank-published"]).drive.upper_pin.value[1],
        "Diecut, whole crank analysis": lambda: analyze(designs["crank-published"]),
        "Diecut, whole cam analysis": lambda: analyze(designs["cam-published"]),
        "the crank, all of it read": lambda: read_all(analyze(designs["crank-published"])),
    }
    ours = contenders["Diecut, both sides"]()
    start = time.perf_counter()
    theirs = mechanism_side()
    mechanism_ms = 1000 * (time.perf_counter() - start)
    assert np.allclose(theirs, ours, atol=1e-4) and np.allclose(contenders["pylinkage, one side"](), ours, atol=1e-4)
    # In turns, so that a busy moment of the machine slows all alike.
    rounds = [[timeit.timeit(run, number=20) / 20 for run in contenders.values()] for _ in range(40)]
    medians = [1000 * statistics.median(times) for times in zip(*rounds, strict=True)]
    for name, milliseconds in (*zip(contenders, medians, strict=True), ("mechanism, one side", mechanism_ms)):
        print(f"{name:29}{milliseconds:.2f} ms, {milliseconds / medians[0]:.2f} × pylinkage")
