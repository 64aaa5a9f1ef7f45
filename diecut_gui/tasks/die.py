"""Import a die layout, or type its lengths, and take the job from it."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QCheckBox, QSpinBox, QTabWidget, QWidget

from diecut_gui import widgets
from diecut_gui.drawing.plate_plan import PlatePlan
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, TablesView, TaskDialog, button, explanation, side_by_side
from diecut_gui.tasks.die_lines import LineBar
from diecut_gui.tasks.notice_list import NoticeList
from diecut_gui.widgets import messages, theme
from diecut_gui.widgets.fold import chain_tab_stops
from diecut_gui.widgets.tables import TableWidget
from mechanics import Design, analyze
from mechanics.base.arrays import scalar
from mechanics.base.progress import Progress
from mechanics.base.text import Text, quantity, tr
from mechanics.design import parameters
from mechanics.design.die import LENGTH_KEYS, Die
from mechanics.formats.layouts.file import LAYOUT_ENDINGS, read_layout
from mechanics.layout.kept import kept_placement, kept_reading, typed_job_notices
from mechanics.layout.reading import (
    KIND_LABELS,
    MM_PER_UNIT,
    PLACEMENT,
    UNITS_BY_PX_PER_INCH,
    Placed,
    Reading,
    job_table,
)

_FORCES = ("die.cut_n_per_mm", "die.crease_n_per_mm", "die.perforation_share", "die.blunt_factor", "die.rubber_percent")


def _open_text() -> str:
    return tr("Open a DXF, CF2, DDES2, HPGL, SVG or PDF layout…")


def _unit_names() -> dict[str, str]:
    pixels = {unit: tr("{count} px to the inch", count=count) for count, unit in UNITS_BY_PX_PER_INCH.items()}
    return {unit: unit for unit in MM_PER_UNIT} | pixels


def _read(path: Path, page: int | None, progress: Progress) -> tuple[Path, Reading]:
    """Works out the lengths too, which takes a while for a large layout."""
    reading = Reading(read_layout(path, progress, page=page))
    _ = reading.notices, reading.packed
    return path, reading


class DieDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("The die and its job"), (1240, 700))
        self.reading: Reading | None = None
        self.kind_pickers: list[widgets.Picker] = []
        self._path: Path | None = None  # none while the design's own layout is shown
        self._design_die = Die()  # as it was when the design was last looked at
        self._chosen_kinds: dict[int, str] = {}
        self._line_choices: list[Mapping[int, str]] = [{}]  # after each change, so that it can be undone
        declared, values = parameters(document.design.mechanism), document.design.values()
        self.forces, self.lengths = (Form([declared[key] for key in keys], values) for keys in (_FORCES, LENGTH_KEYS))
        self.placement = Form(PLACEMENT)
        self.units = widgets.Picker(tr("Units of the file"), {"": tr("Not confirmed"), **_unit_names()})
        self.once = QCheckBox(tr("Count doubled lines once"))
        self.bridges = QCheckBox(tr("Count the gaps at bridges as rule"))
        self.confirm = button(tr("Confirm the units and the guesses"), self._confirm)
        self.confirm.setIcon(theme.status_icon("warn"))
        self.remove = button(tr("Remove the die"), self._remove)
        self.job_used = widgets.label(bold=True, wrap=True)
        self.page = QSpinBox(minimum=1)
        self.page.setKeyboardTracking(False)
        self.page.setAccessibleName(tr("Page"))
        self.page_row = widgets.holding(widgets.row(widgets.label(tr("Page")), self.page, widgets.STRETCH))
        self.groups, self.plan, self.view = TableWidget(tr("Lines")), PlatePlan(), TablesView()
        self.groups.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # the end tells loose dashes from their layer
        self.line_bar = LineBar(self.plan)
        self.view.setFixedHeight(226)
        self.view.setMinimumWidth(340)
        self.file_name = explanation(document.design.die.source)
        self.notice_list = NoticeList()
        self.notices = self.notice_list.label
        self.notice_list.setFixedHeight(self.view.height())

        lines = widgets.column(
            widgets.row(widgets.label(tr("Units of the file")), self.units),
            self.groups,
            self.confirm,
            self.once,
            self.bridges,
            margin=6,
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
        self.bridges.toggled.connect(self._read_again)
        self.page.valueChanged.connect(self._open_page)
        self.groups.currentCellChanged.connect(self._show_group)
        self.plan.picked_changed.connect(self._show_picked)
        self.line_bar.assigned.connect(self._assign_picked)
        self.line_bar.undone.connect(self._undo_lines)
        self.work.finished.connect(self._take)
        below = widgets.row(self.view, self.notice_list)
        below.setStretch(1, 1)
        right = widgets.column(self.line_bar, self.plan, below)
        right.setStretch(1, 1)
        self.apply = button(tr("Use this job"), self._apply)
        inputs = (button(_open_text(), self.open_file), self.file_name, self.page_row, self.tabs, self.job_used)
        self.lay_out(side_by_side(inputs, right, 450), self.remove, self.apply, results=[self.apply, self.view])

    def _show_tabs(self) -> None:
        for index, needs_file in enumerate((False, True, True)):
            self.tabs.setTabVisible(index, needs_file == (self.reading is not None))
        self.tabs.setCurrentIndex(1 if self.reading else 0)
        self.line_bar.setVisible(self.reading is not None)
        self.page_row.setVisible(self.reading is not None and self.reading.layout.pages > 1)

    def open_file(self, path: Path | None = None) -> None:
        patterns = " ".join(f"*{ending} *{ending.upper()}" for ending in LAYOUT_ENDINGS)
        filters = f"{tr('Die layouts')}: DXF, CF2, DDES2, HPGL, SVG, PDF ({patterns})"
        if path := path or messages.file_to_open(self, _open_text(), filters):
            self.work.start(partial(_read, path, None))

    def _open_page(self, page: int) -> None:
        if self._path:
            self.work.start(partial(_read, self._path, page))

    def _follow_design(self) -> None:
        """Takes over what has changed in the design's die, as by an undo or a drag in the main window."""
        before, die = self._design_die, self.document.design.die
        self._design_die, shows_kept = die, self._path is None
        for form in (self.forces, self.lengths, *([self.placement] if shows_kept else [])):
            for key in form.rows:
                if (value := getattr(die, name := key.removeprefix("die."))) != getattr(before, name):
                    form.set_value(key, value)
        self.remove.setVisible(die.has_rule)
        if shows_kept and die.layout != before.layout:
            if die.layout:
                self._show_layout(kept_reading(die))
            else:
                self.reading = None
                self.file_name.setText(die.source)
                self._show_tabs()

    def _take(self, read: tuple[Path, Reading]) -> None:
        path, reading = read
        die, name = self.document.design.die, reading.layout.name
        if die.layout and (self.reading is None or self.reading.layout.name != name):
            kept = kept_placement(die, name)
            for each in PLACEMENT:
                self.placement.set_value(each.key, kept.get(each.key, each.default))
        self._path = path
        self._show_layout(replace(reading, count_doubled_once=True) if self.once.isChecked() else reading)
        self.refresh_now()

    def _show_layout(self, reading: Reading) -> None:
        self.reading, found = reading, reading.layout
        self._chosen_kinds, self._line_choices = {}, [{}]
        with QSignalBlocker(self.page), QSignalBlocker(self.bridges), QSignalBlocker(self.once):
            self.page.setMaximum(found.pages)
            self.page.setSuffix(f" / {found.pages}")
            self.page.setValue(found.page)
            self.bridges.setChecked(reading.count_bridges)
            self.once.setChecked(reading.count_doubled_once)
        self.file_name.setText(str(found.title) if self._path else tr("{name}, as kept in the design", name=found.name))
        self.units.choose(reading.units if reading.units_confirmed else "")
        self.plan.show_job(None, None, 1.0)
        self.plan.fit()
        self.plan.pick()
        self.groups.setRowCount(0)
        self.groups.fill([tr("Group"), tr("Length"), tr("Kind")], [[group.name, "", ""] for group in found.groups])
        self.kind_pickers = [widgets.Picker(group.name, KIND_LABELS, group.kind) for group in found.groups]
        for index, picker in enumerate(self.kind_pickers):
            picker.activated.connect(partial(self._assign, index))
            self.groups.setCellWidget(index, 2, picker)
        chain_tab_stops(self.groups, *self.kind_pickers)
        self._show_tabs()
        self._show_reading(reading)

    def _confirm(self) -> None:
        if self.reading:
            confirmed = self.reading.confirmed()
            self._chosen_kinds = dict(confirmed.chosen_kinds)
            self.units.choose(confirmed.units)
            self._read_again()

    def _remove(self) -> None:
        self.document.adopt(self.document.design.without_die(), Text("Remove the die"))
        self.close()

    def _assign(self, index: int, _choice: int) -> None:
        self._chosen_kinds[index] = self.kind_pickers[index].chosen
        self._read_again()

    def _show_group(self, index: int) -> None:
        self.plan.pick()
        self.plan.select(index)

    def _show_picked(self) -> None:
        if self.reading:
            self.line_bar.show_picked(self.reading, can_undo=len(self._line_choices) > 1)

    def _assign_picked(self, kind: str) -> None:
        self._line_choices.append({**self._line_choices[-1], **dict.fromkeys(self.plan.picked, kind)})
        self.groups.setCurrentCell(-1, -1)
        self.plan.pick()
        self._read_again()

    def _undo_lines(self) -> None:
        self._line_choices.pop()
        self._read_again()

    def _read_again(self) -> None:
        if self.reading:
            self.reading = Reading(
                self.reading.layout,
                self.units.chosen,
                dict(self._chosen_kinds),
                self.once.isChecked(),
                self._line_choices[-1],
                self.bridges.isChecked(),
            )
            self._show_reading(self.reading)
            self.refresh_now()

    def _show_reading(self, reading: Reading) -> None:
        unconfirmed = set(reading.unconfirmed)
        for index, (group, length) in enumerate(zip(reading.layout.groups, reading.group_lengths_mm, strict=True)):
            is_guess, cell = group.guessed and index in unconfirmed, self.groups.cell(index, 0)
            cell.setIcon(theme.status_icon("warn") if is_guess else QIcon())
            cell.setToolTip(widgets.tooltip(group.name, *([group.reason] if is_guess and group.reason else [])))
            self.groups.cell(index, 1).setText(quantity(length, "mm", 5))
        self.groups.fit_columns()
        self.groups.setColumnWidth(0, min(self.groups.columnWidth(0), 200))
        self.bridges.setVisible(len(reading.bridges_mm) > 0)
        self.confirm.setVisible(reading.awaits_confirming)
        self._show_picked()

    def _placed(self) -> Placed | None:
        return Placed(self.reading, self.placement.values()) if self.reading else None

    def _die(self, placed: Placed | None) -> Die:
        design = self.document.design.with_unchecked(self.forces.values())
        return placed.die_in(design) if placed else design.with_unchecked(self.lengths.values()).die

    def _centre(self) -> None:
        def move() -> None:
            centre = self._die(self._placed()).centre_mm
            now = self.placement.values()
            self.placement.set_value("right_mm", round(now["right_mm"] - centre.real, 3))
            self.placement.set_value("back_mm", round(now["back_mm"] - centre.imag, 3))

        self.attempt(move)

    def _design(self, placed: Placed | None) -> Design:
        if placed:
            return placed.applied_to(self.document.design.with_values(self.forces.values()))
        design = self.document.design.with_values(self.forces.values() | self.lengths.values())
        design.die.job_values()  # raises if there is no rule
        return design

    def _apply(self) -> None:
        if self.attempt(lambda: self.document.adopt(analyze(self._design(self._placed())).design, Text("Job"))):
            self.close()

    def _show_notices(self, notices: list[Text | str]) -> None:
        self.notices.setText("\n\n".join(f"⚠ {notice}" for notice in notices))
        self.notice_list.setVisible(bool(notices))

    def refresh(self) -> None:
        self._follow_design()
        self.job_used.setText("")
        placed, span = self._placed(), scalar(self.document.result.press.drive.span_mm)
        die, before = self._die(placed), self.document.design
        self.plan.show_job(placed, die.centre_mm if die.has_rule else None, span, before.plate)
        self.view.show_tables([job_table(die, placed)])
        notices: list[Text | str] = [*self.reading.notices] if self.reading else []
        self._show_notices(notices)  # they may tell why the design is refused
        result = analyze(self._design(placed))
        self.plan.show_clashes(result.design.die.clashes_mm)
        if placed and (fit := result.check("die_fits")).status != "pass":
            self._show_notices([fit.message, *notices])
        used = typed_job_notices(before, result.design)
        if "typed" not in (before.die.force_from, result.design.die.force_from):
            used.insert(0, Text("The job takes the die's force, {force:kn}.", force=result.design.job.force_kn))
        self.job_used.setText(" ".join(map(str, used)))
