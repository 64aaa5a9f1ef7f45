"""The crank press: a two-armed crank, couplers, rockers and links."""

from PySide6.QtCore import QRectF

from diecut_gui.drawing.canvas import Canvas, box
from diecut_gui.drawing.machine import LEFT, RIGHT, SIDES, Circle, MachineDrawing, Span
from mechanics.base.text import quantity

_LINKS = {"coupler": ("crank_pin", "knee"), "rocker": ("pivot", "knee"), "link": ("knee", "upper_pin")}


class CrankDrawing(MachineDrawing):
    @property
    def handle_radius_mm(self) -> float:
        return max(self.design.crank.crank_mm + self.boss, self.shaft_radius)

    def fixed_parts(self) -> list[QRectF]:
        pivots = [self.joint("pivot", side, 0) for side in (LEFT, RIGHT)]
        stands = [
            box(pivot.real - 1.15 * self.boss, self.floor, pivot.real + 1.15 * self.boss, pivot.imag)
            for pivot in pivots
        ]
        return [*stands, box(-self.shaft_radius, self.floor, self.shaft_radius, 0)]

    def _ends(self, link: str, side: int, step: int) -> Span:
        start, end = _LINKS[link]
        return self.joint(start, side, step), self.joint(end, side, step)

    def paint_drive(self, canvas: Canvas, step: int) -> None:
        colours = canvas.colours
        canvas.disc(0j, self.handle_radius_mm, colours.drive)
        for side, _ in SIDES:
            canvas.link(0j, self.joint("crank_pin", side, step), 0.8 * self.boss, colours.wood)
        for side, _ in SIDES:
            canvas.link(*self._ends("coupler", side, step), 0.9 * self.boss, colours.steel)
            canvas.link(*self._ends("rocker", side, step), self.boss, colours.lever)
            canvas.link(*self._ends("link", side, step), self.boss, colours.lever)
            for name in self.joints:
                canvas.pin(self.joint(name, side, step), self.pin_radius)
        arms = [(0j, self.joint("crank_pin", side, step)) for side in (LEFT, RIGHT)]
        canvas.lines(arms, canvas.painter.pen() if canvas.ghostly else canvas.pen(colours.ink, 2))
        canvas.disc(0j, 3 * canvas.mm_per_px, colours.ink)

    def paint_drive_forces(self, canvas: Canvas, step: int) -> None:
        forces = [self.result.channels[f"knee_force_{side}_kn"] for side in ("left", "right")]
        most = max(*(float(force.max()) for force in forces), 1e-9)
        for side, sign in SIDES:
            knee, head = self._ends("link", side, step)
            canvas.arrow(knee + (head - knee) * forces[side][step] / most, knee, canvas.colours.force)
            beside = (knee + head) / 2 - 1.1 * sign * self.boss
            canvas.label(beside, quantity(forces[side][step], "kn", 3), canvas.colours.force, complex(-30 * sign, -8))

    def dimensions(self, step: int) -> dict[str, Span]:
        pivot = self.joint("pivot", RIGHT, step)
        return {
            "crank.half_span_mm": (1j * pivot.imag, pivot),
            "crank.pivot_height_mm": (complex(pivot.real), pivot),
            "crank.crank_mm": (0j, self.joint("crank_pin", RIGHT, step)),
            "crank.arm_angle_deg": (self.joint("crank_pin", LEFT, step), self.joint("crank_pin", RIGHT, step)),
            **{f"crank.{link}_mm": self._ends(link, RIGHT, step) for link in _LINKS},
        }

    def parts(self, step: int) -> dict[str, list[Circle]]:
        return {
            "crank": [(self.joint("pivot", RIGHT, step), self.boss)],
            **{
                f"crank.{link}_mass_kg": [(sum(self._ends(link, side, step)) / 2, self.boss) for side in (LEFT, RIGHT)]
                for link in _LINKS
            },
        }
