"""Import a die layout, or type its lengths, and take the job from it."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QTabWidget, QWidget

from diecut_gui import widgets
from diecut_gui.drawing.plate_plan import PlatePlan
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, SheetView, TaskDialog, button, explanation, side_by_side
from diecut_gui.widgets import messages, theme
from diecut_gui.widgets.tables import Table
from mechanics import Design, analyze
from mechanics.base.arrays import scalar
from mechanics.base.text import Text, quantity, tr
from mechanics.design import parameters
from mechanics.design.die import KINDS
from mechanics.die import layout
from mechanics.formats.layouts.file import read_layout

_FORCES = ("die.cut_n_per_mm", "die.crease_n_per_mm", "die.perforation_share", "die.blunt_factor", "die.rubber_percent")
_LENGTHS = tuple(f"die.{kind}{part}_mm" for kind in KINDS for part in ("", "_x", "_y"))


class DieDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("The die and its job"), (1240, 700))
        self.reading: layout.Reading | None = None
        self.kind_pickers: list[widgets.Picker] = []
        self._chosen_kinds: dict[int, str] = {}
        declared, values = parameters(document.design.mechanism), document.design.values()
        self.forces, self.lengths = (Form([declared[key] for key in keys], values) for keys in (_FORCES, _LENGTHS))
        self.placement = Form(layout.PLACEMENT)
        self.units = widgets.Picker(
            tr("Units of the file"), {"": tr("Not confirmed"), **{unit: unit for unit in layout.MM_PER_UNIT}}
        )
        self.once = QCheckBox(tr("Count doubled lines once"))
        self.groups, self.plan, self.view = Table(tr("Lines")), PlatePlan(), SheetView()
        self.view.setFixedHeight(226)
        self.view.setMinimumWidth(400)
        self.file_name = explanation(document.design.die.source)
        self.notices = widgets.label(wrap=True)
        widgets.tint(self.notices, theme.current().warn)

        lines = widgets.column(
            widgets.row(widgets.label(tr("Units of the file")), self.units), self.groups, self.once, margin=6
        )
        placing = widgets.column(
            self.placement, button(tr("Centre the pressure on the plate"), self._centre), widgets.STRETCH, margin=6
        )
        self.tabs = QTabWidget()
        self.tabs.addTab(widgets.holding(widgets.column(self.lengths, widgets.STRETCH, margin=6)), tr("Lengths"))
        self.tabs.addTab(widgets.holding(lines), tr("Lines"))
        self.tabs.addTab(widgets.holding(placing), tr("Placement"))
        self.tabs.addTab(widgets.holding(widgets.column(self.forces, widgets.STRETCH, margin=6)), tr("Forces"))
        self._show_tabs()
        for form in (self.forces, self.lengths, self.placement):
            form.changed.connect(self.refresh_soon)
        self.units.activated.connect(self._read_again)
        self.once.toggled.connect(self._read_again)
        self.groups.currentCellChanged.connect(self.plan.select)
        self.job.finished.connect(self._take)
        right = widgets.column(self.plan, widgets.row(self.view, self.notices))
        right.setStretch(0, 1)
        self.apply = button(tr("Use this job"), self._apply)
        inputs = (button(tr("Open a DXF or CF2 layout…"), self.open_file), self.file_name, self.tabs)
        self.lay_out(side_by_side(inputs, right, 450), self.apply, results=[self.apply, self.view])

    def _show_tabs(self) -> None:
        for index, needs_file in enumerate((False, True, True)):
            self.tabs.setTabVisible(index, needs_file == (self.reading is not None))
        self.tabs.setCurrentIndex(1 if self.reading else 0)

    def open_file(self, path: Path | None = None) -> None:
        if path := path or messages.file_to_open(
            self, tr("Open a DXF or CF2 layout…"), f"{tr('Die layouts')} (*.dxf *.cf2 *.cff2 *.DXF *.CF2)"
        ):
            self.job.start(partial(read_layout, path))

    def _take(self, found: layout.Layout) -> None:
        self.reading, self._chosen_kinds = layout.Reading(found), {}
        self.file_name.setText(found.name)
        self.units.choose(found.declared_units)
        self.groups.setRowCount(0)
        self.groups.fill([tr("Group"), tr("Length"), tr("Kind")], [[group.name, "", ""] for group in found.groups])
        self.kind_pickers = [widgets.Picker(group.name, layout.KIND_LABELS, group.kind) for group in found.groups]
        for index, picker in enumerate(self.kind_pickers):
            picker.activated.connect(partial(self._assign, index))
            self.groups.setCellWidget(index, 2, picker)
        self._show_tabs()
        self._read_again()

    def _assign(self, index: int, _choice: int) -> None:
        self._chosen_kinds[index] = self.kind_pickers[index].chosen
        self._read_again()

    def _read_again(self) -> None:
        if self.reading:
            self.reading = layout.Reading(
                self.reading.layout, self.units.chosen, dict(self._chosen_kinds), self.once.isChecked()
            )
            for index, length in enumerate(self.reading.group_lengths_mm):
                self.groups.cell(index, 1).setText(quantity(length, "mm", 5))
            self.groups.fit_columns()
            self.groups.setColumnWidth(0, min(self.groups.columnWidth(0), 190))
        self.refresh_now()

    def _placed(self) -> layout.Placed | None:
        return layout.Placed(self.reading, self.placement.values()) if self.reading else None

    def _die_values(self, placed: layout.Placed | None) -> dict[str, float]:
        return self.forces.values() | (placed.die_values() if placed else self.lengths.values())

    def _centre(self) -> None:
        def move() -> None:
            centre = self.document.design.with_unchecked(self._die_values(self._placed())).die.centre_mm
            now = self.placement.values()
            self.placement.set_value("right_mm", round(now["right_mm"] - centre.real, 3))
            self.placement.set_value("back_mm", round(now["back_mm"] - centre.imag, 3))

        self.attempt(move)

    def _design(self, placed: layout.Placed | None) -> Design:
        design = self.document.design.with_values(self._die_values(placed))
        return design.with_values(design.die.job_values())

    def _apply(self) -> None:
        if self.attempt(lambda: self.document.adopt(analyze(self._design(self._placed())).design, Text("Job"))):
            self.close()

    def refresh(self) -> None:
        placed, span = self._placed(), scalar(self.document.result.press.drive.span_mm)
        die = self.document.design.with_unchecked(self._die_values(placed)).die
        self.plan.show_job(placed, die.centre_mm if die.has_rule else None, span)
        self.view.show_sheets([layout.job_sheet(die, placed)])
        notices = self.reading.notices if self.reading else []
        if placed and abs(placed.middle_mm.real) + placed.size_mm.real / 2 > span / 2:
            notices.append(Text("The layout reaches beyond the plate's supports."))
        self.notices.setText("\n".join(f"⚠ {notice}" for notice in notices))
        self.notices.setVisible(bool(notices))
        analyze(self._design(placed))
