"""The parameter panel: the common parameters first, the rest folded by section."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QFrame, QMenu, QScrollArea, QSizePolicy, QToolButton, QWidget

from diecut_gui import widgets
from diecut_gui.panels.law_picker import LawRow
from diecut_gui.panels.synthesis_editor import SynthesisEditor
from diecut_gui.state.document import Document
from diecut_gui.widgets import theme
from diecut_gui.widgets.parameter_rows import ChoiceRow, NumberRow, Row
from mechanics.base.text import Text, tr
from mechanics.design import SECTION_TITLES, parameters
from mechanics.design.declaration import Parameter
from mechanics.design.die import JOB_SOURCES
from mechanics.design.following import following_keys, idle_keys
from mechanics.design.materials import provenance
from mechanics.presses.crank import synthesis

MAIN_GROUP = "main"
_FROM_DIE = {"job.force_kn": Text("Take the force from the die"), "job.offset_mm": Text("Take the offset from the die")}


def _row_for(declared: Parameter) -> Row:
    if declared.key in ("cam.law", "cam.return_law"):
        return LawRow(declared)
    return ChoiceRow(declared) if declared.choices else NumberRow(declared)


def _fields(holder: QWidget) -> Iterator[QWidget]:
    for child in holder.findChildren(QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly):
        yield from _fields(child) if isinstance(child, Row) else [child]


class Group(QWidget):
    """A heading that folds. Its rows are built when it is first opened, which keeps start-up quick."""

    def __init__(self, title: Text, build_rows: Callable[[], list[QWidget]], reset: Callable[[], None]) -> None:
        super().__init__()
        self._build_rows: Callable[[], list[QWidget]] | None = build_rows
        self.heading = QToolButton(autoRaise=True)
        self.heading.setText(str(title))
        self.heading.setFont(theme.font(12, bold=True))
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.heading.clicked.connect(self._toggle)
        self.reset_button = widgets.tool_button(widgets.action(self, tr("Reset this group"), reset, icon="reset"))
        self._rows = widgets.column(spacing=3)
        self._rows.setContentsMargins(6, 0, 2, 6)
        self._body = widgets.holding(self._rows)
        self.setLayout(
            widgets.column(widgets.row(self.heading, widgets.STRETCH, self.reset_button), self._body, spacing=0)
        )
        self.set_open(False)

    @property
    def is_open(self) -> bool:
        return not self._body.isHidden()

    def _toggle(self) -> None:
        self.set_open(not self.is_open)

    def set_open(self, wanted: bool) -> None:
        if wanted and self._build_rows:
            before: QWidget = self.reset_button
            for row in self._build_rows():
                self._rows.addWidget(row)
                for field in _fields(row):
                    if field.focusPolicy() & Qt.FocusPolicy.TabFocus:
                        QWidget.setTabOrder(before, field)
                        before = field
            self._build_rows = None
        self._body.setVisible(wanted)
        self.reset_button.setVisible(wanted)
        self.heading.setIcon(theme.icon("unfolded" if wanted else "folded"))


class ParameterPanel(QScrollArea):
    pointed = Signal(str)

    def __init__(self, document: Document, open_groups: list[str]) -> None:
        super().__init__(widgetResizable=True)
        self._document, self._mechanism = document, ""
        self._open_at_first = open_groups
        self.rows: dict[str, Row] = {}
        self.from_die: dict[str, QCheckBox] = {}  # under the force and the offset
        self.groups: dict[str, Group] = {}
        self.synthesis: SynthesisEditor | None = None
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMinimumWidth(280)
        document.changed.connect(self._show_design)
        self._show_design()

    def open_groups(self) -> list[str]:
        return [name for name, group in self.groups.items() if group.is_open]

    def row_for(self, key: str) -> Row:
        """Unfolds the parameter's group if need be."""
        self.groups[MAIN_GROUP if parameters(self._mechanism)[key].common else key.split(".")[0]].set_open(True)
        return self.rows[key]

    def _build(self) -> None:
        opened = self.open_groups() if self.groups else self._open_at_first
        members: dict[str, list[Parameter]] = {MAIN_GROUP: []}
        for key, declared in parameters(self._mechanism).items():
            if declared.limits or declared.choices:
                members.setdefault(MAIN_GROUP if declared.common else key.split(".")[0], []).append(declared)
        self.rows, self.from_die, self.synthesis = {}, {}, None
        self.groups = {
            name: Group(
                SECTION_TITLES.get(name, Text("Main parameters")),
                partial(self._build_rows, declared),
                partial(self._document.reset, [each.key for each in declared]),
            )
            for name, declared in members.items()
        }
        self.setWidget(widgets.holding(widgets.column(*self.groups.values(), widgets.STRETCH, margin=4, spacing=0)))
        for name, group in self.groups.items():
            group.set_open(name in opened)

    def _build_rows(self, members: list[Parameter]) -> list[QWidget]:
        rows = [_row_for(declared) for declared in members]
        for row in rows:
            self.rows[row.declared.key] = row
            row.edit_in(self._document, self._edit)
            row.pointed.connect(self.pointed)
            row.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            row.customContextMenuRequested.connect(partial(self._offer_reset, row))
        shown: list[QWidget] = [self._with_source(row) if row.declared.key in JOB_SOURCES else row for row in rows]
        if members[0].key == synthesis.FREE_LENGTHS[0]:
            self.synthesis = SynthesisEditor(self._document)
            self.synthesis.mode_changed.connect(self._show_values)
            shown[:0] = self.synthesis.rows
        self._show_values()
        return shown

    def _with_source(self, row: Row) -> QWidget:
        key = row.declared.key
        tick = self.from_die[key] = QCheckBox(str(_FROM_DIE[key]))
        tick.setToolTip(
            widgets.tooltip(tr("Untick it to type a value, which then stays whatever is changed in the die."))
        )
        tick.clicked.connect(lambda on: self._document.set_value(JOB_SOURCES[key], "die" if on else "typed"))
        return widgets.holding(widgets.column(row, tick, spacing=0))

    def _show_sources(self) -> None:
        die = self._document.design.die
        for key, tick in self.from_die.items():
            row, is_from_die = self.rows[key], key in following_keys(die)
            tick.setVisible(die.has_rule)
            tick.setChecked(is_from_die)
            if die.has_rule and not is_from_die:
                row.set_note(Text("the die's: {value}", value=row.declared.value_text(die.job_values()[key])))
            else:
                row.set_note("")

    def _offer_reset(self, row: Row, place: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        text = tr("Reset “{label}”", label=row.declared.label)
        menu.addAction(widgets.action(menu, text, partial(self._document.reset, [row.declared.key]), icon="reset"))
        menu.popup(row.mapToGlobal(place))

    def _edit(self, key: str, value: Any) -> None:
        if self.synthesis and self.synthesis.is_on and key in synthesis.FREE_LENGTHS:
            self.synthesis.edit(key, value)
        else:
            self._document.set_value(key, value)

    def _show_design(self) -> None:
        if self._document.design.mechanism != self._mechanism:
            self._mechanism = self._document.design.mechanism
            self._build()
        self._show_values()

    def _show_values(self) -> None:
        design = self._document.design
        following, idle = following_keys(design.die), idle_keys(design.die)
        if self.synthesis:
            self.synthesis.show_design()
            following += synthesis.FOLLOWING_LENGTHS if self.synthesis.is_on else ()
        self._show_sources()
        for key, row in self.rows.items():
            row.follow(self._document)
            row.setEnabled(design.uses(key) and key not in following)
            section, name = key.split(".")
            if section == "die" and (row.parent() or key in idle):  # without a parent, it would open as a window
                row.setVisible(key not in idle)
            if section.endswith("_material") and name != "grade":
                row.set_note(provenance(design.value(f"{section}.grade"), name, row.value))
