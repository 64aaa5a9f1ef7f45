"""The parameter panel: a search, the common parameters, and the rest folded by family and section."""

from functools import partial
from typing import Any

from PySide6.QtCore import QCoreApplication, QEvent, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QCheckBox,
    QComboBox,
    QFrame,
    QLineEdit,
    QMenu,
    QScrollArea,
    QToolButton,
    QWidget,
)

from diecut_gui import widgets
from diecut_gui.panels.law_picker import LawRow
from diecut_gui.panels.parameter_outline import MAIN_GROUP, differing_keys, matches, outline
from diecut_gui.panels.synthesis_editor import SynthesisEditor
from diecut_gui.state.document import Document
from diecut_gui.widgets import theme
from diecut_gui.widgets.fold import FoldingGroup, chain_tab_stops, tab_stops
from diecut_gui.widgets.parameter_rows import ChoiceRow, NumberRow, Row
from mechanics import Design, InputError
from mechanics.base.text import Text, joined, tr
from mechanics.design import parameters
from mechanics.design.declaration import Parameter
from mechanics.design.die import JOB_SOURCES
from mechanics.design.following import following_keys
from mechanics.design.materials import provenance
from mechanics.presses.crank import synthesis

_FROM_DIE = {
    "job.force_kn": Text("Take the force from the die"),
    **dict.fromkeys(("job.offset_mm", "job.offset_back_mm"), Text("Take the offset from the die")),
}
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_MARGIN, _MOST_NAMED = 4, 6
_LAYOUT_DEPTH = 7  # from a row up to the scroll area; each level learns of a new size one event later


def _row_for(declared: Parameter) -> Row:
    if declared.key in ("cam.law", "cam.return_law"):
        return LawRow(declared)
    return ChoiceRow(declared) if declared.choices else NumberRow(declared)


def _set_shown(widget: QWidget, shown: bool) -> None:
    if widget.isHidden() == shown:
        widget.setVisible(shown)


class ParameterPanel(QScrollArea):
    pointed = Signal(str)

    def __init__(self, document: Document, open_groups: list[str]) -> None:
        super().__init__(widgetResizable=True)
        self._document, self._mechanism = document, ""
        self._open_unsearched = open_groups  # what is open at first, and again after a search
        self._found: set[str] | None = None  # None without a search
        self._problem: InputError | None = None
        self.rows: dict[str, Row] = {}
        self.from_die: dict[str, QCheckBox] = {}  # under the force and the offset
        self.groups: dict[str, FoldingGroup] = {}
        self.synthesis: SynthesisEditor | None = None
        self.search = QLineEdit(self, placeholderText=tr("Find a parameter (Ctrl+F)"))
        self.search.setAccessibleName(tr("Find a parameter"))
        self.search.setAcceptDrops(False)
        self.search.textChanged.connect(self._search)
        self.setViewportMargins(0, self.search.sizeHint().height() + 2 * _MARGIN, 0, 0)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMinimumWidth(280)
        document.changed.connect(self._show_design)
        self._show_design()

    def open_groups(self) -> list[str]:
        """An open section implies its family. What a search has opened does not count."""
        if self._found is not None or not self.groups:
            return self._open_unsearched
        opened = [name for name, group in self.groups.items() if group.is_open]
        implied = {self._folds[name].within for name in opened}
        return [name for name in opened if name not in implied]

    def row_for(self, key: str) -> Row:
        """Unfolds the parameter's group if need be."""
        self.groups[MAIN_GROUP if parameters(self._mechanism)[key].common else key.split(".")[0]].set_open(True)
        return self.rows[key]

    def start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _build(self, mechanism: str) -> None:
        self._open_unsearched = self.open_groups()
        self._mechanism, self._folds = mechanism, outline(mechanism)
        self._keys = [declared.key for fold in self._folds.values() for declared in fold.own]
        self.rows, self.from_die, self.groups, self.synthesis = {}, {}, {}, None
        self._holders: dict[str, QWidget] = {}  # each row, with its tick if it has one
        for name, fold in self._folds.items():
            build, reset = partial(self._build_rows, fold.own), partial(self._document.reset, fold.keys)
            self.groups[name] = FoldingGroup(fold.title, build, reset, self.groups.get(fold.within))
        self.notice = widgets.label(muted=True, wrap=True)
        self.notice.setMargin(_MARGIN)
        families = [group for group in self.groups.values() if group.within is None]
        self.setWidget(
            widgets.holding(widgets.column(*families, self.notice, widgets.STRETCH, margin=_MARGIN, spacing=0))
        )
        chain_tab_stops(self.search, *families)
        self._open_folds()

    def _build_rows(self, members: list[Parameter]) -> list[QWidget]:
        shown: list[QWidget] = []
        if members and members[0].key == synthesis.FREE_LENGTHS[0]:
            self.synthesis = SynthesisEditor(self._document)
            self.synthesis.mode_changed.connect(self._show_values)
            shown.append(self.synthesis.holder)
        for declared in members:
            key, row = declared.key, _row_for(declared)
            row.edit_in(self._document, self._edit)
            row.offer_way_back(partial(self._reset, key))
            row.pointed.connect(self.pointed)
            row.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            row.customContextMenuRequested.connect(partial(self._offer_reset, row))
            self.rows[key], self._holders[key] = row, self._with_source(row) if key in JOB_SOURCES else row
            shown.append(self._holders[key])
        if not shown:
            return []
        body = widgets.holding(widgets.column(*shown, spacing=2))  # a row shown without a parent would be a window
        self._show_values()
        return [body]

    def _with_source(self, row: Row) -> QWidget:
        key = row.declared.key
        tick = self.from_die[key] = QCheckBox(str(_FROM_DIE[key]))
        tick.setToolTip(
            widgets.tooltip(tr("Untick it to type a value, which then stays whatever is changed in the die."))
        )
        tick.clicked.connect(lambda on: self._document.set_value(JOB_SOURCES[key], "die" if on else "typed"))
        return widgets.holding(widgets.column(row, tick, spacing=0))

    def _offer_reset(self, row: Row, place: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        text = tr("Reset “{label}”", label=row.declared.label)
        menu.addAction(widgets.action(menu, text, partial(self._reset, row.declared.key), icon="reset"))
        menu.popup(row.mapToGlobal(place))

    def _edit(self, key: str, value: Any) -> None:
        if self.synthesis and self.synthesis.leads(key):
            self.synthesis.edit(key, value)
        else:
            self._document.set_value(key, value)

    def _reset(self, key: str) -> None:
        if self.synthesis and self.synthesis.leads(key):
            self.synthesis.edit(key, self._document.reference.value(key))
        else:
            self._document.reset([key])

    @property
    def _words(self) -> str:
        """One letter would find, and build, nearly every row."""
        words = self.search.text().strip()
        return words if len(words) > 1 else ""

    def _offer_clearing(self) -> None:
        """Not before there is text to clear: Qt's own icon for the button would slow the launch."""
        if not self.search.isClearButtonEnabled():
            self.search.setClearButtonEnabled(True)
            for clear in self.search.findChildren(QToolButton):  # and that icon is lost in the dark
                clear.setIcon(theme.icon("fail", theme.current().muted))

    def _search(self) -> None:
        self._offer_clearing()
        self._open_unsearched = self.open_groups()
        self._open_folds()
        self._show_values()
        self.verticalScrollBar().setValue(0)

    def _open_folds(self) -> None:
        """Those in which the search finds something; without a search, those that the user had open."""
        words, declared = self._words, parameters(self._mechanism)
        self._found = {key for key in self._keys if matches(declared[key], words)} if words else None
        if self._found is None:
            wanted = [name for name in self._open_unsearched if name in self.groups]
        else:
            wanted = [name for name, fold in self._folds.items() if self._found.intersection(fold.keys)]
            wanted += [MAIN_GROUP] if self._finds_synthesis() else []
        for name in self.groups.keys() - {*wanted, *(self._folds[name].within for name in wanted)}:
            self.groups[name].set_open(False)
        for name in wanted:
            self.groups[name].set_open(True)

    def _finds_synthesis(self) -> bool:
        words = self._words
        return synthesis.FREE_LENGTHS[0] in self._keys and any(
            matches(each, words) for each in SynthesisEditor.DECLARED
        )

    def _show_design(self) -> None:
        document = self._document
        if document.design.mechanism != self._mechanism:
            self._build(document.design.mechanism)
        if document.problem is not self._problem:
            self._problem = document.problem
            blamed = [self.row_for(key) for key in document.keys_at_fault if key in self._keys]
            # The row that is being worked on stays under the hand.
            if blamed and not any(self.focusWidget() in tab_stops(row) for row in blamed):
                QTimer.singleShot(0, blamed[0], partial(self._scroll_to, blamed[0]))
        self._show_values()

    def _scroll_to(self, row: Row) -> None:
        for _ in range(_LAYOUT_DEPTH):
            QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        self.ensureWidgetVisible(row, 0, row.height())

    def _show_values(self) -> None:
        """Each widget is touched only if what it shows has changed."""
        design, reference = self._document.design, self._document.reference
        used, locked = set(self._keys) - design.unused_keys(), following_keys(design.die)
        shown = (used if self._found is None else used & self._found) | set(self._document.keys_at_fault)
        changed = differing_keys(design, reference, self._keys).intersection(used).difference(locked)
        finds_synthesis = self._finds_synthesis()
        if self.synthesis:
            self.synthesis.show_design()
            _set_shown(self.synthesis.holder, finds_synthesis or not shown.isdisjoint(synthesis.FOLLOWING_LENGTHS))
            locked += synthesis.FOLLOWING_LENGTHS if self.synthesis.is_on else ()
        self._show_sources(design)
        for key, row in self.rows.items():
            row.follow(self._document)
            row.mark_change(reference if key in changed else None)
            if row.isEnabled() == (key in locked):
                row.setEnabled(key not in locked)
            _set_shown(self._holders[key], key in shown)
            section, name = key.split(".")
            if section.endswith("_material") and name != "grade":
                row.set_note(provenance(design.value(f"{section}.grade"), name, row.value))
        declared = parameters(self._mechanism)
        for name, group in self.groups.items():
            keys = self._folds[name].keys
            _set_shown(group, not shown.isdisjoint(keys) or (name == MAIN_GROUP and finds_synthesis))
            group.show_changes([declared[key].label for key in keys if key in changed])
        self._show_notice(used, finds_synthesis)

    def _show_sources(self, design: Design) -> None:
        die = design.die
        for key, tick in self.from_die.items():
            row, is_from_die = self.rows[key], key in following_keys(die)
            _set_shown(tick, die.has_rule)
            tick.setChecked(is_from_die)
            if die.has_rule and not is_from_die:
                row.set_note(Text("the die's: {value}", value=row.declared.value_text(die.job_values()[key])))
            else:
                row.set_note("")

    def _show_notice(self, used: set[str], finds_synthesis: bool) -> None:
        said, declared = "", parameters(self._mechanism)
        if self._found is not None:
            unused = [*dict.fromkeys(str(declared[key].label) for key in self._keys if key in self._found - used)]
            if unused:
                names = joined("; ", *unused[:_MOST_NAMED], "…" if len(unused) > _MOST_NAMED else None)
                said = tr("Hidden, because the present choices do not use them: {names}", names=names)
            elif not self._found and not finds_synthesis:
                said = tr("No parameter matches this search.")
        self.notice.setText(said)
        _set_shown(self.notice, bool(said))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.search.setGeometry(
            _MARGIN, _MARGIN, self.viewport().width() - 2 * _MARGIN, self.search.sizeHint().height()
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The keys that the focused field has left alone."""
        key, focused = event.key(), self.focusWidget()
        if key in _ENTER and isinstance(focused, QAbstractButton):
            focused.click()
        elif key in (*_ENTER, Qt.Key.Key_Down) and focused is self.search:
            self._focus_first_row()
        elif key == Qt.Key.Key_Escape and self._document.has_refusal:
            self._document.withdraw_refusal()
        elif key == Qt.Key.Key_Escape and self.search.text():
            self.search.setFocus()
            self.search.clear()
        else:
            super().keyPressEvent(event)

    def _focus_first_row(self) -> None:
        for field in tab_stops(self.widget() or self):
            if isinstance(field, QLineEdit | QComboBox) and field.isVisible() and field.isEnabled():
                field.setFocus(Qt.FocusReason.TabFocusReason)
                self.ensureWidgetVisible(field)
                return
