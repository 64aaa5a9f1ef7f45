"""The bar over the die's drawing, which gives a kind to the lines that are picked there."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from diecut_gui import widgets
from diecut_gui.drawing.plate_plan import PlatePlan
from diecut_gui.tasks.dialog import button
from mechanics.base.text import tr
from mechanics.design.blank import KINDS
from mechanics.layout.reading import KIND_LABELS, Reading

_ZOOM_STEP = 1.5


class LineBar(QWidget):
    assigned = Signal(str)
    undone = Signal()

    def __init__(self, plan: PlatePlan) -> None:
        super().__init__()
        self._plan = plan
        self.status = widgets.label(bold=True, wrap=True)
        self.kind_buttons = {
            kind: button(str(KIND_LABELS[kind]), partial(self.assigned.emit, kind)) for kind in (*KINDS, "ignore")
        }
        self.undo = button(tr("Undo"), self.undone.emit)
        self.undo.setToolTip(tr("Takes back the last change of single lines."))
        views = [
            button("+", partial(plan.zoom, _ZOOM_STEP)),
            button("−", partial(plan.zoom, 1 / _ZOOM_STEP)),
            button(tr("Fit"), plan.fit),
        ]
        for each, name in zip(views, (tr("Zoom in"), tr("Zoom out")), strict=False):
            each.setFixedWidth(30)
            each.setAccessibleName(name)
            each.setToolTip(name)
        hint = tr("Ctrl or Shift picks more lines. The wheel zooms, and dragging with the right button moves the view.")
        viewing = widgets.row(widgets.label(hint, muted=True, wrap=True), *views)
        viewing.setStretch(0, 1)
        self.setLayout(
            widgets.column(
                self.status,
                widgets.row(*self.kind_buttons.values(), self.undo, widgets.STRETCH),
                viewing,
                spacing=4,
            )
        )

    def show_picked(self, reading: Reading, *, can_undo: bool) -> None:
        picked = self._plan.picked
        if picked:
            words = tr(
                "Picked lines: {count}, {length:mm} in all. Make them:",
                count=len(picked),
                length=reading.lines_mm(picked),
            )
        else:
            words = tr("To change a line's kind, click it in the drawing, or drag a box round several.")
        self.status.setText(words)
        for each in self.kind_buttons.values():
            each.setEnabled(bool(picked))
        self.undo.setEnabled(can_undo)
