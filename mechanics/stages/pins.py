"""Bearing pressure, heating and wear of the pins."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array, Number, largest, peak, turn_mean
from mechanics.base.lazy import Deferred, lazy, read_only, with_deferred_fields
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.formulas import wear
from mechanics.formulas.strength import pin_bending_mpa
from mechanics.stages.drive import Drive, Joint, Loads


@with_deferred_fields
@dataclass(frozen=True)
class Pin:
    label: Text
    force_n: Array
    pressure_mpa: Array
    pv_mpa_m_s: Array
    wearing_mm_h: Deferred  # the rate at each step; its mean is the pin's wear
    wear_mm_h: Array
    mean_pv_mpa_m_s: Number = np.nan  # over the turn


def load_pin(label: Text, joint: Joint, design: Design, speed_rad_s: Number) -> Pin:
    """A pin's pressure p = F/(d L) in MPa, its heating p·v in MPa·m/s, and its wear by Archard's law in mm/h.

    F is the joint's force, d and L are the pin's diameter and length, and v is the speed at which the bush slides on it.
    The pressure is the mean over the projected area, by which bushes are rated; the local peak is higher.

    >>> joint = Joint(force_n=np.array([[60000.0]]), turn_rate=np.array([[1.0]]))
    >>> pin = load_pin(Text("Knee pin"), joint, Design(), speed_rad_s=10.0)  # 60 × 100 mm, 1e-8 mm³/(N·m)
    >>> [round(values.item(), 9) for values in (pin.pressure_mpa, pin.pv_mpa_m_s, pin.wear_mm_h)]
    [10.0, 3.0, 0.000108]
    """
    pins = design.pins
    pressure = joint.force_n * (1 / (pins.diameter_mm * pins.length_mm))
    pv = pressure * np.abs(joint.turn_rate) * (speed_rad_s * pins.diameter_mm / 2000)
    per_pv = wear.archard_intensity(1.0, pins.archard_mm3_per_nm) * 1000 * 3600
    per_pv, mean_pv = wear.calibrated(per_pv, design.calibration.pin_factor), turn_mean(pv)
    return Pin(label, joint.force_n, pressure, pv, lambda: pv * per_pv, mean_pv * per_pv, mean_pv)


class LoadedPins(Mapping[str, Pin]):
    """Every pin of a drive, by name."""

    def __init__(self, drive: Drive, loads: Loads) -> None:
        self._size, self._peak_forces_n = drive.design.pins, loads.peak_joint_force_n
        self._pins = {
            name: read_only(load_pin(label, loads.joints[name], drive.design, drive.speed_rad_s))
            for name, label in drive.pin_labels.items()
        }

    def __getitem__(self, name: str) -> Pin:
        return self._pins[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._pins)

    def __len__(self) -> int:
        return len(self._pins)

    @lazy
    def peak_force_n(self) -> Number:
        return largest(self._peak_forces_n.values())

    @lazy
    def peak_pressure_mpa(self) -> Number:
        return self.peak_force_n / (self._size.diameter_mm * self._size.length_mm)

    @lazy
    def peak_bending_mpa(self) -> Number:
        return pin_bending_mpa(self.peak_force_n, self._size.diameter_mm, self._size.length_mm)

    @lazy
    def peak_pv_mpa_m_s(self) -> Number:
        return largest([peak(pin.pv_mpa_m_s) for pin in self._pins.values()])

    @property
    def highest_mean_pv_mpa_m_s(self) -> Number:
        return largest([peak(np.asarray(pin.mean_pv_mpa_m_s)) for pin in self._pins.values()])
