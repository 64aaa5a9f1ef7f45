"""The cures that make a job ready, cheapest first, each with the force to cut all before and after it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QFrame, QMenu, QPushButton, QScrollArea, QWidget

from diecut_gui import widgets
from diecut_gui.panels.die_placing import button, note
from diecut_gui.state.die_map import DieMap
from diecut_gui.widgets import theme
from mechanics.base.text import Text, quantity, sentences, tr
from mechanics.make_ready.cures import DieCure
from mechanics.make_ready.patch import HOW_TO_LAY


def _force_text(force_kn: float | None) -> str:
    return tr("out of reach") if force_kn is None else quantity(force_kn, "kn")


class Cures(QScrollArea):
    applying = Signal()

    def __init__(self, die_map: DieMap, fill_exports: Callable[[QMenu], None]) -> None:
        super().__init__(widgetResizable=True)
        self._map, self._fill_exports = die_map, fill_exports
        self._shown: object = None
        self.apply_buttons: dict[str, QPushButton] = {}
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Cures"))

    def show_map(self) -> None:
        known = self._map
        waiting = tr("Looking for a cure…") if known.pressure and not known.problem else tr("The cures need the map.")
        shown = waiting if known.cures is None else known.cures
        if shown is self._shown or (known.cures is None and shown == self._shown):
            return
        self._shown, self.apply_buttons = shown, {}
        if known.cures is None:
            parts: list[QWidget] = [note(waiting)]
        else:
            parts = [self._card(number, cure) for number, cure in enumerate(known.cures, 1)]
            about = Text("Cheapest first. Each is worked out alone.")
            parts.insert(0, note(about if parts else Text("No cure was found that lowers the force to cut all.")))
            if known.patch and known.patch.why_none:
                parts.append(note(known.patch.why_none))
        if old := self.takeWidget():
            old.deleteLater()  # its button may be the one whose click is being handled
        self.setWidget(widgets.holding(widgets.column(*parts, widgets.STRETCH, margin=8, spacing=7)))

    def _card(self, number: int, cure: DieCure) -> QWidget:
        forces = tr(
            "To cut all: {before} → {after}", before=_force_text(cure.before_kn), after=_force_text(cure.after_kn)
        )
        effect = widgets.label(forces, wrap=True)
        text = note(sentences(cure.text, HOW_TO_LAY if cure.id == "patch" else None))
        widgets.tint(effect, theme.current().accent)
        title = widgets.label(f"{number}. {cure.title}", bold=True, wrap=True)
        head = widgets.row(widgets.column(title, effect, spacing=0))
        head.setStretch(0, 1)
        layout = widgets.column(head, text, spacing=1)
        if cure.id == "patch":
            self.export = QPushButton(tr("Export"))
            menu = QMenu(self.export)
            self._fill_exports(menu)
            self.export.setMenu(menu)
            head.addWidget(self.export)
            layout.addWidget(self._patch_switch())
        elif cure.changes:
            apply = self.apply_buttons[cure.id] = button(tr("Apply"), partial(self._apply, cure))
            apply.setAccessibleName(f"{tr('Apply')}: {cure.title}")
            apply.setToolTip(widgets.tooltip(Text("Makes these changes, as one step that can be undone.")))
            head.addWidget(apply)
        return widgets.holding(layout)

    def _patch_switch(self) -> QCheckBox:
        self.patched = QCheckBox(tr("Lay the patch on the plan"))
        self.patched.setChecked(self._map.is_patched)
        self.patched.toggled.connect(self._lay_patch)
        return self.patched

    def _lay_patch(self, wanted: bool) -> None:
        self._map.close_with(self._map.force_share, patched=wanted)

    def _apply(self, cure: DieCure) -> None:
        self.applying.emit()
        self._map.document.set_values(cure.changes, Text("Cure: {check}", check=cure.title))
