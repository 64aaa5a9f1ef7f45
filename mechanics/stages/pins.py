"""Bearing pressure, heating and wear of the pins."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, Number, turn_mean
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.formulas import wear
from mechanics.stages.drive import Joint


@dataclass(frozen=True)
class Pin:
    label: Text
    force_n: Array
    pressure_mpa: Array
    pv_mpa_m_s: Array
    wearing_mm_h: Array  # the rate at each step; its mean is the pin's wear
    wear_mm_h: Array


def load_pin(label: Text, joint: Joint, design: Design, speed_rad_s: Number) -> Pin:
    pins = design.pins
    pressure = joint.force_n / (pins.diameter_mm * pins.length_mm)
    pv = pressure * np.abs(joint.turn_rate) * (speed_rad_s * pins.diameter_mm / 2000)
    per_pv = wear.archard_intensity(1.0, pins.archard_mm3_per_nm) * 1000 * 3600
    wearing = pv * wear.calibrated(per_pv, design.calibration.pin_factor)
    return Pin(label, joint.force_n, pressure, pv, wearing, turn_mean(wearing))
