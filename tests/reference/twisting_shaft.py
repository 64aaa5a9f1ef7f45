"""The reference model of the elastic shaft: Runge-Kutta steps in time, from no twist until the motion repeats.

    J φ̈ + load(φ, φ̇, φ̈) = k (ω t − φ) + c (ω − φ̇)

The load is the torque that the free bodies of the reference press ask for, so no inertia at the shaft is ever derived.
Friction makes it not quite linear in φ̇² and φ̈. It is therefore made linear around the last motion, and integrated again.
"""

import math

import numpy as np

from tests.reference.methods import ANGLE_RAD, STEP_RAD, STEPS, Turning

STEPS_PER_SWING = 16
MOST_TURNS = 400
MOST_ROUNDS = 8
SETTLED = 1e-4  # of the peak torque


class NoSteadyMotionError(ArithmeticError):
    pass


def load_table(press, design, turning):
    """Rows a, b and m for each step, such that the load near that motion is a + b φ̇² + m φ̈."""
    squared, acceleration = turning.speed_rad_s**2, turning.acceleration_rad_s2

    def torque_nm(more_squared, more_acceleration):
        nearby = Turning(np.sqrt(squared + more_squared), acceleration + more_acceleration)
        return press.loads(design, nearby)["torque_nm"]

    here = torque_nm(0, 0)
    by_squared, by_acceleration = torque_nm(1, 0) - here, torque_nm(0, 1) - here
    return np.array([here - by_squared * squared - by_acceleration * acceleration, by_squared, by_acceleration])


def one_turn(table, shaft, state, count):
    """Angle, speed, acceleration and shaft torque at `count` times in one turn of the flywheel, and at its end."""
    (slow, by_squared, by_acceleration), (speed_rad_s, stiffness, damper, inertia) = table, shaft
    step_s = 2 * math.pi / speed_rad_s / count

    def pull(time, angle, speed):
        place = angle / STEP_RAD
        before = math.floor(place)
        share, before, after = place - before, before % STEPS, (before + 1) % STEPS
        load = (1 - share) * (slow[before] + by_squared[before] * speed * speed)
        load += share * (slow[after] + by_squared[after] * speed * speed)
        carried = (1 - share) * by_acceleration[before] + share * by_acceleration[after]
        torque = stiffness * (speed_rad_s * time - angle) + damper * (speed_rad_s - speed)
        return (torque - load) / (inertia + carried), torque

    (angle, speed), half, history = state, step_s / 2, []
    for index in range(count + 1):
        time = index * step_s
        first, torque = pull(time, angle, speed)
        history.append((angle, speed, first, torque))
        if speed <= 0:
            break
        second = pull(time + half, angle + half * speed, speed + half * first)[0]
        third = pull(time + half, angle + half * (speed + half * first), speed + half * second)[0]
        fourth = pull(time + step_s, angle + step_s * (speed + half * second), speed + step_s * third)[0]
        angle += step_s * (speed + step_s * (first + second + third) / 6)
        speed += step_s * (first + 2 * second + 2 * third + fourth) / 6
    return history


def repeating_turn(table, shaft, state):
    """The first turn that repeats the one before it."""
    speed_rad_s, stiffness, _, inertia = shaft
    swings = math.sqrt(stiffness / (inertia + min(table[2].min(), 0))) / speed_rad_s
    count, rows, before = max(2 * STEPS, math.ceil(STEPS_PER_SWING * swings)), table.tolist(), np.inf
    for _ in range(MOST_TURNS):
        angle, speed, _, torque = history = np.array(one_turn(rows, shaft, state, count)).T
        if speed[-1] <= 0:
            raise NoSteadyMotionError("The shaft turns back.")
        if abs(torque - before).max() < SETTLED * abs(torque).max():
            return history
        state, before = (float(angle[-1]) - 2 * math.pi, float(speed[-1])), torque
    raise NoSteadyMotionError("The motion never repeats.")


class Twisting:
    """The steady motion of a reference press. `torque_nm` and `loads` are at the steps of the cams or the crank."""

    def __init__(self, press, stiffness_nm_rad, inertia_kg_m2, damping_ratio):
        damper = 2 * damping_ratio * math.sqrt(stiffness_nm_rad * inertia_kg_m2)
        shaft = (float(press.speed_rad_s), stiffness_nm_rad, damper, inertia_kg_m2)
        turning, state = press.steady, (0.0, shaft[0])
        for _ in range(MOST_ROUNDS):
            angle, *motion = repeating_turn(load_table(press, press.design, turning), shaft, state)[:, :-1]
            speed, acceleration, self.torque_nm = (np.interp(ANGLE_RAD, angle, row, period=2 * np.pi) for row in motion)
            self.peak_torque_nm, self.driving_torque_nm = float(abs(motion[-1]).max()), float(motion[-1].max())
            turning, state = Turning(speed, acceleration), (float(angle[0]), float(motion[0][0]))
            self.loads = press.loads(press.design, turning)
            imbalance = inertia_kg_m2 * acceleration + self.loads["torque_nm"] - self.torque_nm
            if abs(imbalance).mean() < 10 * SETTLED * self.peak_torque_nm:
                return
        raise NoSteadyMotionError("Friction does not settle.")
