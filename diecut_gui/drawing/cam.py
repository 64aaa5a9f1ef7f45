"""The cam press: cam, rollers, sliders, springs and levers."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPolygonF

from diecut_gui.drawing.canvas import Canvas, box, polygon
from diecut_gui.drawing.machine import LEFT, RIGHT, SIDES, Circle, MachineDrawing, Span
from diecut_gui.widgets import theme
from mechanics import Result
from mechanics.base.arrays import Array
from mechanics.base.text import Text, quantity, tr
from mechanics.base.units import format_number
from mechanics.presses.cam.drive import CamPress

_COLOUR_LEVELS = 12
LEVEL_COLOURS = [theme.heat_colour((level + 0.5) / _COLOUR_LEVELS) for level in range(_COLOUR_LEVELS)]


@dataclass(frozen=True)
class Colouring:
    label: Text
    unit: str = ""
    under_right_roller: str = ""  # the channels that give the value at the cam's point under each roller
    under_left_roller: str = ""


COLOURINGS = {
    "stress": Colouring(Text("Contact stress"), "mpa", "contact_stress_right_mpa", "contact_stress_left_mpa"),
    "pressure-angle": Colouring(Text("Pressure angle"), "deg", "pressure_angle_deg"),
    "wear": Colouring(Text("Wear"), "um", "cam_wear_um"),
    "none": Colouring(Text("No colour")),
}


class CamDrawing(MachineDrawing):
    def __init__(self, result: Result, colouring: str = "stress") -> None:
        super().__init__(result)
        assert isinstance(result.press, CamPress)
        self.press = result.press
        self.cam = result.design.cam
        self.colouring = COLOURINGS[colouring]
        self.surface: Array = self.press.drive.outline(self.cam.roller_radius_mm)[0]
        self.rim = self.surface[::3]  # as many points as a picture needs
        self._outline = polygon(self.rim)
        self.roller_spin_rad = np.broadcast_to(self.press.roller_spin_rad(), (2, result.steps))
        self._forces_n = (result.channels["contact_force_left_n"], result.channels["contact_force_right_n"])
        self._most_force_n = max(*(float(force.max()) for force in self._forces_n), 1.0)
        self._slider_half = 0.85 * self.boss
        self._slider_length = max(self.cam.roller_radius_mm, self.boss) + 0.4 * self.boss

    def room_beside_mm(self) -> float:
        return 0.4 * self.boss + max(0.45 * self.design.cam.lift_mm, 0.08 * self.span)

    @property
    def handle_radius_mm(self) -> float:
        return float(self.cam.base_radius_mm + self.cam.lift_mm)

    def fixed_parts(self) -> list[QRectF]:
        start = self.cam.base_radius_mm + self.cam.roller_radius_mm - self.boss
        rail = 0.5 * self.boss
        return [
            box(sign * start, level * self._slider_half, sign * self.inside, level * (self._slider_half + rail))
            for _, sign in SIDES
            for level in (-1, 1)
        ]

    @cached_property
    def colour_values(self) -> Array | None:
        """The value at each point of the surface: the larger of what the two rollers leave there."""
        channels, colouring = self.result.channels, self.colouring
        if not colouring.under_right_roller or (self.press.drive.unbounded and colouring.unit != "deg"):
            return None
        values = np.abs(channels[colouring.under_right_roller])
        if colouring.under_left_roller:
            values = np.maximum(values, np.roll(channels[colouring.under_left_roller], self.result.steps // 2))
        return values

    def _inside_band(self, rim: Array) -> Array:
        return rim * (1 - min(0.022 * self.span, 0.3 * self.cam.base_radius_mm) / np.abs(rim))

    @cached_property
    def _band_edge(self) -> QPolygonF:
        return polygon(self._inside_band(np.append(self.rim, self.surface[0])))

    @cached_property
    def rim_levels(self) -> Array | None:
        """For each point of the rim, the index of its colour."""
        values = self.colour_values
        if values is None:
            return None
        return np.minimum(values[::3] / max(values.max(), 1e-30) * _COLOUR_LEVELS, _COLOUR_LEVELS - 1).astype(int)

    @cached_property
    def _colour_band(self) -> list[tuple[QColor, QPolygonF]]:
        levels = self.rim_levels
        if levels is None:
            return []
        rim = np.append(self.rim, self.surface[:4:3])
        inside = self._inside_band(rim)
        # Each stretch runs one point into the next, so that no seam shows.
        return [
            (
                LEVEL_COLOURS[levels[start]],
                polygon(np.concatenate((rim[start : end + 2], inside[start : end + 2][::-1]))),
            )
            for start, end in pairwise([0, *(np.flatnonzero(np.diff(levels)) + 1).tolist(), len(levels)])
        ]

    def _angle_rad(self, step: int) -> float:
        return math.radians(self.result.channels["angle_deg"][step])

    def _paint_cam(self, canvas: Canvas, step: int) -> None:
        painter, colours = canvas.painter, canvas.colours
        with canvas.placed(0j, self._angle_rad(step)):
            if not canvas.ghostly:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(colours.drive))
                with canvas.rough():
                    painter.drawPolygon(self._outline)
                    for colour, stretch in self._colour_band:
                        painter.setBrush(colour)
                        painter.drawPolygon(stretch)
                if self._colour_band:
                    painter.setPen(canvas.pen(colours.drive))
                    painter.drawPolyline(self._band_edge)
                canvas.disc(0j, self.shaft_radius, colours.bright_steel)
                key = self.shaft_radius / 5
                canvas.block(box(-key, self.shaft_radius - key, key, self.shaft_radius + key), colours.steel)
            canvas.fill_with(colours.drive)
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawPolygon(self._outline)

    def paint_drive(self, canvas: Canvas, step: int) -> None:
        colours, radius = canvas.colours, self.cam.roller_radius_mm
        self._paint_cam(canvas, step)
        for side, sign in SIDES:
            roller, foot, head = (self.joint(name, side, step) for name in ("roller", "lower_pin", "upper_pin"))
            back = roller.real + sign * self._slider_length
            if not canvas.ghostly:
                canvas.spring(complex(back), complex(sign * self.inside), 0.8 * self._slider_half)
                canvas.block(box(roller.real, -self._slider_half, back, self._slider_half), colours.steel)
            canvas.disc(roller, radius, colours.bright_steel)
            spokes = [cmath.rect(1, self.roller_spin_rad[side, step] + mark * math.pi / 3) for mark in range(6)]
            canvas.lines(
                [(roller + 0.7 * radius * spoke, roller + radius * spoke) for spoke in spokes], canvas.painter.pen()
            )
            canvas.link(foot, head, self.boss, colours.lever)
            canvas.pin(foot, self.pin_radius)
            canvas.pin(head, self.pin_radius)

    @cached_property
    def _worn_outline(self) -> tuple[float, QPolygonF]:
        depth = self.press.cam_wear_mm()
        factor = self.magnification(float(depth.max()), 0.35 * self.cam.base_radius_mm)
        return factor, polygon(self.press.drive.outline(self.cam.roller_radius_mm + factor * depth)[0])

    def wear_caption(self) -> str:
        return f"{tr('cam ×{factor}', factor=format_number(self._worn_outline[0]))}, {super().wear_caption()}"

    def paint_wear(self, canvas: Canvas, step: int) -> None:
        super().paint_wear(canvas, step)
        with canvas.placed(0j, self._angle_rad(step)):
            canvas.painter.setPen(canvas.pen(canvas.colours.bad))
            canvas.painter.drawPolygon(self._worn_outline[1])

    def paint_drive_forces(self, canvas: Canvas, step: int) -> None:
        for side, sign in SIDES:
            touching, roller = self.joint("contact", side, step), self.joint("roller", side, step)
            force_n = self._forces_n[side][step]
            place = roller - 1j * max(self.cam.roller_radius_mm, 1.4 * self.boss)
            if force_n < 0:
                canvas.label(place, tr("leaves the cam"), canvas.colours.bad, complex(25 * sign, 12))
                continue
            length = 0.9 * self.cam.base_radius_mm * force_n / self._most_force_n
            canvas.arrow(
                touching - length * (roller - touching) / abs(roller - touching), touching, canvas.colours.force
            )
            canvas.label(place, quantity(force_n, "n", 3), canvas.colours.force, complex(25 * sign, 12))

    def dimensions(self, step: int) -> dict[str, Span]:
        cam, along = self.cam, cmath.rect(1, self._angle_rad(step))
        roller = self.joint("roller", RIGHT, step)
        return {
            "cam.base_radius_mm": (0j, along * cam.base_radius_mm),
            "cam.lift_mm": (1j * along * cam.base_radius_mm, 1j * along * self.handle_radius_mm),
            "cam.lever_length_mm": (self.joint("lower_pin", RIGHT, step), self.joint("upper_pin", RIGHT, step)),
            "cam.roller_radius_mm": (roller, roller - 1j * cam.roller_radius_mm),
        }

    def parts(self, step: int) -> dict[str, list[Circle]]:
        rollers = [(self.joint("roller", side, step), self.cam.roller_radius_mm) for side in (LEFT, RIGHT)]
        contacts = [(self.joint("contact", side, step), 0.6 * self.boss) for side in (LEFT, RIGHT)]
        springs = [
            ((roller + sign * (self._slider_length + self.inside)) / 2, 1.3 * self.boss)
            for (roller, _), (_, sign) in zip(rollers, SIDES, strict=True)
        ]
        levers = [
            ((self.joint("lower_pin", side, step) + self.joint("upper_pin", side, step)) / 2, self.boss)
            for side in (LEFT, RIGHT)
        ]
        return {
            **dict.fromkeys(("cam", "cam_material"), [(0j, self.cam.base_radius_mm)]),  # noqa: RUF024
            **dict.fromkeys(("roller_material", "cam.slider_mass_kg", "friction.guide"), rollers),
            **dict.fromkeys(("wear", "cam.width_mm", "friction.rolling_mm"), contacts),
            **dict.fromkeys(("cam.spring_preload_n", "cam.spring_rate_n_per_mm"), springs),
            "cam.lever_mass_kg": levers,
        }
