"""What both presses' drawings share: frame, plate, die and the cut's arrow.

Joints come from the solver. The frame and the plate's thickness are the drawing's own, and so is a die without a layout.
"""

import cmath
from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np
from PySide6.QtCore import QRectF, Qt

from diecut_gui.drawing.canvas import Canvas, box, point
from diecut_gui.widgets.scales import round_down_nicely, round_up_nicely
from mechanics import Result
from mechanics.base.arrays import Array, scalar, worse_lever
from mechanics.base.text import quantity, tr
from mechanics.base.units import format_number
from mechanics.checks.die import die_bounds_mm

LEFT, RIGHT = 0, 1
SIDES = ((LEFT, -1), (RIGHT, 1))
_RULE_GAPS_IN_SPAN = 14.5

Span = tuple[complex, complex]
Circle = tuple[complex, float]


class MachineDrawing(ABC):
    def __init__(self, result: Result) -> None:
        self.result, self.design, press = result, result.design, result.press
        self.joints = result.joints()
        self.span = scalar(press.drive.span_mm)
        self.pin_radius = self.design.pins.diameter_mm / 2
        self.boss = scalar(press.drive.boss_radius_mm)
        self.shaft_radius = self.design.machine.shaft_diameter_mm / 2
        half_width, bottom, _ = (scalar(size) for size in press.drive.sweep_mm)
        self._pin_to_plate = scalar(press.plate.bottom_mm + press.plate.post_mm)
        self.plate_thickness, self.wall = 0.06 * self.span, 0.055 * self.span
        self.plate_half_width = scalar(self.design.plate.size_mm(self.span)[0]) / 2
        half_die = min(0.4136 * self.span, 0.85 * self.plate_half_width)
        self.rule_ends = (-half_die, half_die)  # the leftmost rule and the rightmost
        self.die_rim = 0.0264 * self.span
        if self.design.die.layout:
            low, high = die_bounds_mm(self.design.die)
            self.rule_ends, self.die_rim = (low.real, high.real), 0.01 * self.span
        self.inside = max(half_width, self.plate_half_width) + self.room_beside_mm()
        self.floor = bottom - 0.02 * self.span
        self.rule_tips = self._pin_to_plate + scalar(press.drawn.plate.stroke_mm) + self.plate_thickness
        self.ceiling = self.rule_tips + 0.045 * self.span
        self.die_underside = (self.rule_tips + self.ceiling) / 2 - 0.006 * self.span
        outside = self.inside + self.wall
        self.bounds = box(-outside, self.floor - 0.6 * self.wall, outside, self.ceiling + 1.5 * self.wall)
        self.most_cut_n = max(float(result.channels["process_force_n"].max()), 1.0)

    def room_beside_mm(self) -> float:
        return 0.03 * self.span

    @abstractmethod
    def fixed_parts(self) -> list[QRectF]: ...

    @abstractmethod
    def paint_drive(self, canvas: Canvas, step: int) -> None: ...

    @abstractmethod
    def paint_drive_forces(self, canvas: Canvas, step: int) -> None: ...

    @abstractmethod
    def dimensions(self, step: int) -> dict[str, Span]:
        """By parameter key, the two ends of its dimension line."""

    @abstractmethod
    def parts(self, step: int) -> dict[str, list[Circle]]:
        """By parameter key or section, the parts that it belongs to."""

    @property
    @abstractmethod
    def handle_radius_mm(self) -> float:
        """Within it, a drag turns the shaft."""

    def joint(self, name: str, side: int, step: int) -> complex:
        return complex(self.joints[name][side, step])

    @cached_property
    def plate_undersides(self) -> Array:
        """Above each support, by side and step."""
        heights_mm = np.array([self.result.channels[f"plate_{side}_mm"] for side in ("left", "right")])
        return np.array([[-self.span / 2], [self.span / 2]]) + 1j * (self._pin_to_plate + heights_mm)

    def plate_ends(self, step: int) -> Span:
        """The plate's underside above each support."""
        return self.plate_undersides.item(LEFT, step), self.plate_undersides.item(RIGHT, step)

    def plate_edges(self, step: int) -> Span:
        """The left and the right edge of the plate's top."""
        left, right = self.plate_ends(step)
        along = (right - left) / abs(right - left)
        middle = (left + right) / 2 + 1j * along * self.plate_thickness
        return middle - along * self.plate_half_width, middle + along * self.plate_half_width

    def paint_fixed(self, canvas: Canvas) -> None:
        colours, outer = canvas.colours, self.bounds
        low, high = outer.top(), outer.bottom()
        frame = [
            box(outer.left(), low, outer.right(), self.floor),
            box(outer.left(), self.ceiling, outer.right(), high),
        ]
        frame += [box(sign * self.inside, low, sign * outer.right(), high) for _, sign in SIDES]
        stroke = self.result.figures["stroke_mm"]
        guide_low, guide_high = self.rule_tips - stroke - 1.2 * self.plate_thickness, self.ceiling
        guide_mm = max(self.plate_half_width, self.span / 2 + self.boss)  # clear of the posts of too small a plate
        frame += [box(sign * guide_mm, guide_low, sign * self.inside, guide_high) for _, sign in SIDES]
        canvas.hatched(frame + self.fixed_parts())
        centre_line = canvas.pen(colours.rule, style=Qt.PenStyle.DashDotLine)
        canvas.lines([(1j * self.floor, 1j * self.rule_tips), (-self.inside + 0j, self.inside + 0j)], centre_line)
        self._paint_die(canvas)

    def _paint_die(self, canvas: Canvas) -> None:
        """The outermost rules stand where they are; those between are evenly spread. Rule off the plate is marked."""
        colours, (left, right) = canvas.colours, self.rule_ends
        canvas.block(box(left - self.die_rim, self.die_underside, right + self.die_rim, self.ceiling), colours.wood)
        rules = np.linspace(
            left, right, int(np.clip(round(_RULE_GAPS_IN_SPAN * (right - left) / self.span), 1, 60)) + 1
        )
        is_off = np.abs(rules) > self.plate_half_width + 1e-6
        for places, pen in (
            (rules[~is_off], canvas.pen(colours.ink, 1.5)),
            (rules[is_off], canvas.pen(colours.bad, 3)),
        ):
            if len(places):
                canvas.lines([(complex(x, self.rule_tips), complex(x, self.ceiling)) for x in places], pen)
        label_x = np.clip(left + 0.1 * (right - left), -self.inside, self.inside)
        canvas.label(complex(label_x, self.ceiling), tr("Die"), colours.muted, -10j)

    def paint_moving(self, canvas: Canvas, step: int) -> None:
        colours, (left, right) = canvas.colours, self.plate_ends(step)
        for side, end in enumerate((left, right)):
            pin = self.joint("upper_pin", side, step)
            canvas.block(
                box(pin.real - 0.8 * self.boss, pin.imag, pin.real + 0.8 * self.boss, end.imag + 1), colours.steel
            )
        self.paint_drive(canvas, step)
        with canvas.placed((left + right) / 2, cmath.phase(right - left)):
            canvas.block(box(-self.plate_half_width, 0, self.plate_half_width, self.plate_thickness), colours.steel)
        if not canvas.ghostly and self.plate_thickness > 13 * canvas.mm_per_px:
            share = 0.5 - 0.56 * self.plate_half_width / self.span
            middle = left + share * (right - left) + 0.45j * self.plate_thickness
            canvas.label(middle, tr("Plate"), colours.ink, backed=False)

    @cached_property
    def _worn_pins(self) -> tuple[float, dict[str, Array]]:
        """The magnification, and each pin's wear by side."""
        worn = {
            name: np.broadcast_to(worse_lever(depth)[:, 0], 2)
            for name, depth in self.result.press.life.pin_wear_mm().items()
            if name in self.joints
        }
        return self.magnification(max(depth.max() for depth in worn.values()), 0.6 * self.pin_radius), worn

    def magnification(self, depth_mm: float, room_mm: float) -> float:
        """For wear. It is set by the depth at a round age, so that wear is seen to grow with the slider."""
        hours = self.design.condition.service_hours
        return round_down_nicely(room_mm / max(depth_mm * round_up_nicely(max(hours, 20000)) / hours, 1e-9))

    def wear_caption(self) -> str:
        return tr("pins ×{factor}", factor=format_number(self._worn_pins[0]))

    def paint_wear(self, canvas: Canvas, step: int) -> None:
        factor, worn = self._worn_pins
        canvas.painter.setPen(canvas.pen(canvas.colours.bad, 1.5))
        canvas.painter.setBrush(Qt.BrushStyle.NoBrush)
        for name, depths in worn.items():
            for side, depth in enumerate(depths):
                radius = self.pin_radius - factor * depth
                canvas.painter.drawEllipse(point(self.joint(name, side, step)), radius, radius)

    def paint_forces(self, canvas: Canvas, step: int) -> None:
        self.paint_drive_forces(canvas, step)
        force_n = self.result.channels["process_force_n"][step]
        if force_n > 0:
            tip = self.centre_of_pressure(step)
            length = (self.bounds.bottom() - self.rule_tips) * force_n / self.most_cut_n
            canvas.arrow(tip + 1j * length, tip, canvas.colours.force, 5)
            canvas.label(
                complex(tip.real, self.ceiling + 0.75 * self.wall),
                quantity(force_n / 1000, "kn"),
                canvas.colours.force,
                44,
            )

    def centre_of_pressure(self, step: int) -> complex:
        left, right = self.plate_ends(step)
        return left + (right - left) * (0.5 + self.design.job.offset_mm / self.span) + 1j * self.plate_thickness

    def all_dimensions(self, step: int) -> dict[str, Span]:
        centre = self.centre_of_pressure(step)
        return self.dimensions(step) | {
            "job.offset_mm": (1j * centre.imag, centre),
            "plate.width_mm": self.plate_edges(step),
            "machine.post_height_mm": (self.joint("upper_pin", RIGHT, step), self.plate_ends(step)[RIGHT]),
            "machine.shaft_diameter_mm": (-self.shaft_radius + 0j, self.shaft_radius + 0j),
        }

    def parts_of(self, key: str, step: int) -> list[Circle]:
        """Those that a parameter belongs to."""
        centre = self.centre_of_pressure(step)
        pins = [
            (complex(place), 1.3 * self.pin_radius)
            for name, joint in self.joints.items()
            if name != "contact"
            for place in joint[:, step]
        ]
        parts = {
            "job": [(centre, self.plate_thickness)],
            "machine": [(1j * (centre.imag - self.plate_thickness / 2), self.plate_thickness)],
            "machine.sheets_per_hour": [(0j, 1.3 * self.shaft_radius)],
            "machine.stiffness_kn_per_mm": [
                (complex(sign * (self.inside + self.wall / 2), self.ceiling), self.wall) for _, sign in SIDES
            ],
            "errors_left": [pin for pin in pins if pin[0].real < 0],
            "errors_right": [pin for pin in pins if pin[0].real > 0],
            **dict.fromkeys(("pins", "bush_material", "friction", "condition"), pins),
            **self.parts(step),
        }
        return parts.get(key, parts.get(key.split(".")[0], []))

    def paint_highlight(self, canvas: Canvas, step: int, key: str, text: str) -> None:
        """Shows what a parameter measures, or the part that it belongs to."""
        start, end = self.all_dimensions(step).get(key, (0j, 0j))
        if abs(end - start) > canvas.mm_per_px:
            canvas.dimension(start, end, text)
        else:
            canvas.rings(self.parts_of(key, step), text)
