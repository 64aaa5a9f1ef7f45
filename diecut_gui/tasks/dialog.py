"""What the studies and the imports share."""

import time
from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QKeyEvent, QShowEvent, QTextOption
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QFrame,
    QLabel,
    QLayout,
    QPushButton,
    QSlider,
    QTabWidget,
    QTextBrowser,
    QWidget,
)

from diecut_gui import widgets
from diecut_gui.state.background import BackgroundWork
from diecut_gui.state.document import Document
from diecut_gui.system.preferences import Preferences
from diecut_gui.widgets import markup, theme
from diecut_gui.widgets.gestures import is_button_down
from diecut_gui.widgets.parameter_rows import NumberRow
from diecut_gui.widgets.scrolling import scrolling
from diecut_gui.widgets.tables import CELL_GAP_CSS
from diecut_gui.widgets.work_progress import WorkProgress
from mechanics import DesignError, InputError
from mechanics.base.table import Table
from mechanics.base.text import Text, tr
from mechanics.design import parameters
from mechanics.design.declaration import Parameter

_PAUSE_MS = 120  # a study waits for this pause in a drag, so that the drag stays smooth
_SMOOTH_S = 0.04  # one that takes longer than this waits for the end of the drag


class TaskDialog(QDialog):
    """Follows the document: ``refresh`` runs soon after each change, and its InputError is shown in the window.

    A study is embedded in the Studies tab. While it is hidden it does not refresh, and work that ``refresh`` started
    is stopped; a search that the user started goes on. ``settings`` and ``restore`` carry it over a change of theme.
    """

    def __init__(self, document: Document, parent: QWidget, title: str, size: tuple[int, int]) -> None:
        super().__init__(parent)
        self.preferences: Preferences = getattr(parent, "preferences", None) or Preferences()
        self.document = document
        self.setWindowTitle(title)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        screen = self.screen().availableSize()
        self.resize(min(size[0], max(screen.width() - 20, 1000)), min(size[1], max(screen.height() - 60, 600)))
        self.problem = widgets.label(wrap=True)
        self.problem.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        widgets.tint(self.problem, theme.current().bad)
        self.work = BackgroundWork(self)
        self.progress = WorkProgress(self.work)
        self.work.failed.connect(self._show_problem)
        self._results: list[QWidget] = []
        self._close = button(tr("Close"), self.close)
        self._missed_a_change = self._is_refreshing = self._is_searching = False
        self._refresh_s = 0.0
        self._found: list[object] = []  # the result of the user's last search, if there is one
        self.work.running_changed.connect(self._note_work)
        self.work.finished.connect(self._note_found)
        self._soon = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._soon.timeout.connect(self._refresh_after_pause)
        document.changed.connect(self.refresh_soon)

    def lay_out(self, body: QLayout, *buttons: QPushButton, results: Iterable[QWidget] = ()) -> None:
        """``results`` are disabled while there is a problem."""
        self._results = list(results)
        footer = widgets.row(self.problem, self.progress, *buttons, self._close)
        footer.setStretch(0, 1)
        layout = widgets.column(body, footer, margin=10, spacing=8)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.refresh_now()

    def embed(self) -> None:
        self.setWindowFlags(Qt.WindowType.Widget)
        self._close.hide()

    def settings(self) -> dict[str, Any]:
        """The state of each control that is an attribute, and the user's search. A study with more extends this."""
        controls = {name: state for name, each in vars(self).items() if (state := _state_of(each)) is not None}
        return {
            "controls": controls,
            "found": self._found,
            "search": self.work.release() if self._is_searching else None,
        }

    def restore(self, settings: dict[str, Any]) -> None:
        """Takes the ``settings`` of an earlier build of this study, for the same press."""
        controls = [(getattr(self, name), state) for name, state in settings["controls"].items() if name in vars(self)]
        for control, state in controls:
            _put_state(control, state)
        self.refresh_now()
        for found in settings["found"]:
            self._is_searching = True
            self.work.finished.emit(found)
            for control, state in controls:
                if isinstance(control, QSlider):  # its range may come from the result
                    control.setValue(state)
        if settings["search"]:
            self.work.watch(settings["search"])

    def wait_for_result(self) -> None:
        if self._soon.isActive():
            self.refresh_now()
        self.work.wait()

    def _note_work(self, is_running: bool) -> None:
        if is_running:
            self._is_searching = not self._is_refreshing

    def _note_found(self, found: object) -> None:
        if self._is_searching:
            self._found = [found]

    def showEvent(self, event: QShowEvent) -> None:
        if self.isWindow():
            super().showEvent(event)
        if self._missed_a_change:
            self.refresh_now()

    def hideEvent(self, event: QHideEvent) -> None:
        if event.spontaneous():  # only minimised
            return
        self._missed_a_change |= self._soon.isActive()
        self._soon.stop()
        if self.work.is_running and (self.isWindow() or not self._is_searching):
            self._missed_a_change = True
            self.work.cancel()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter presses the button that has the focus. In a study, Escape closes nothing."""
        focused = self.focusWidget()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and isinstance(focused, QPushButton):
            focused.click()
        elif self.isWindow():
            super().keyPressEvent(event)
        else:
            event.ignore()

    def heightForWidth(self, width: int) -> int:
        """A scroll area would give a study the height that its plots would like, and scroll without need."""
        layout = self.layout()
        return super().heightForWidth(width) if self.isWindow() or not layout else layout.minimumHeightForWidth(width)

    def refresh(self) -> None:
        """Brings the window up to date."""

    def refresh_soon(self) -> None:
        if not self.isVisible():
            self._missed_a_change = True
        elif not (self.isWindow() and self._soon.isActive()):
            self._soon.start()

    def _refresh_after_pause(self) -> None:
        if self._refresh_s > _SMOOTH_S and is_button_down():
            self._soon.start()
        else:
            self.refresh_now()

    def refresh_now(self) -> None:
        self._soon.stop()
        self._missed_a_change, self._is_refreshing = False, True
        started = time.perf_counter()
        try:
            worked = self.attempt(self.refresh)
        finally:
            self._is_refreshing, self._refresh_s = False, time.perf_counter() - started
        if not (worked or self._is_searching):
            self.work.cancel()  # its answer would be for earlier values
        for widget in self._results:
            widget.setEnabled(worked)

    def attempt(self, work: Callable[[], object]) -> bool:
        try:
            self.problem.setText("")
            work()
        except InputError as error:
            self._show_problem(error)
            return False
        return True

    def _show_problem(self, error: InputError) -> None:
        self.problem.setText(str(error))


def _state_of(control: object) -> Any:
    """None for what is not a control."""
    if isinstance(control, Form):
        return control.shown()
    if isinstance(control, widgets.Picker):
        return control.chosen
    if isinstance(control, QCheckBox):
        return control.isChecked()
    if isinstance(control, QTabWidget):
        return control.currentIndex()
    return control.value() if isinstance(control, QSlider) else None


def _put_state(control: Any, state: Any) -> None:
    if isinstance(control, Form):
        control.show_values(state)
    elif isinstance(control, widgets.Picker):
        if control.chosen != state:
            control.choose(state)
            control.activated.emit(control.currentIndex())
    elif isinstance(control, QCheckBox):
        control.setChecked(state)
    elif isinstance(control, QTabWidget):
        control.setCurrentIndex(state)
    else:
        control.setValue(state)


def button(text: str, run: Callable[[], object]) -> QPushButton:
    made = QPushButton(text, autoDefault=False)
    made.clicked.connect(lambda: run())
    return made


def explanation(text: Text | str = "") -> QLabel:
    return widgets.label(text, muted=True, wrap=True)


def side_by_side(inputs: Iterable[widgets.Item], main: QWidget | QLayout, width: int = 280) -> QLayout:
    column = widgets.column(*inputs)
    column.setContentsMargins(0, 0, 4, 0)
    side = scrolling(column)
    side.setFixedWidth(width + 4)
    for picker in side.findChildren(widgets.Picker):  # or its longest entry would set the column's width
        picker.setMinimumWidth(picker.minimumWidth() or 110)
    layout = widgets.row(side, main, spacing=8)
    layout.setStretch(1, 1)
    return layout


class Form(QWidget):
    """Rows for a study's settings. A refused value stays marked, and ``values`` raises, until it is put right."""

    changed = Signal()

    def __init__(self, declared: Iterable[Parameter], start: dict[str, float] | None = None) -> None:
        super().__init__()
        self.rows = {each.key: NumberRow(each) for each in declared}
        self._refused: dict[str, DesignError] = {}
        for key, row in self.rows.items():
            row.show_value((start or {}).get(key, row.declared.default))
            row.edited.connect(self.set_value)
        self.setLayout(widgets.column(*self.rows.values(), spacing=3))

    def set_value(self, key: str, value: Any) -> None:
        row = self.rows[key]
        self._refused.pop(key, None)
        try:
            row.show_value(row.declared.checked(value))
        except DesignError as error:
            self._refused[key] = error
        row.mark_fault(key in self._refused)
        self.changed.emit()

    def values(self) -> dict[str, float]:
        for key, error in self._refused.items():
            if not self.rows[key].isHidden():
                raise error
        return self.shown()

    def shown(self) -> dict[str, float]:
        """The last values that were accepted."""
        return {key: row.value for key, row in self.rows.items()}

    def show_values(self, values: dict[str, float]) -> None:
        for key, value in values.items():
            self.rows[key].show_value(value)


class DesignRows(QWidget):
    """Some of the design's own parameters, edited in place."""

    def __init__(self, document: Document, keys: Iterable[str]) -> None:
        super().__init__()
        self._document = document
        self.rows = {key: NumberRow(parameters(document.design.mechanism)[key]) for key in keys}
        for row in self.rows.values():
            row.edit_in(document)
        self.setLayout(widgets.column(*self.rows.values(), spacing=3))
        document.changed.connect(self._follow)
        self._show_values()

    def showEvent(self, event: QShowEvent) -> None:
        self._show_values()

    def _follow(self) -> None:
        if self.isVisible():
            self._show_values()

    def _show_values(self) -> None:
        for row in self.rows.values():
            row.follow(self._document)


class TablesView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.document().setDocumentMargin(10)
        self.document().setDefaultStyleSheet(CELL_GAP_CSS)
        self.setWordWrapMode(QTextOption.WrapMode.WordWrap)
        self.horizontalScrollBar().rangeChanged.connect(self._offer_scrolling)

    def _offer_scrolling(self, _least: int, hidden_px: int) -> None:
        """Rounding can make a table a pixel too wide, which hides only margin."""
        policy = Qt.ScrollBarPolicy
        self.setHorizontalScrollBarPolicy(policy.ScrollBarAsNeeded if hidden_px > 2 else policy.ScrollBarAlwaysOff)

    def show_tables(self, tables: Iterable[Table]) -> None:
        scrolled = self.verticalScrollBar().value()
        self.setHtml("".join(markup.titled_table(table, theme.current()) for table in tables))
        self.verticalScrollBar().setValue(scrolled)
