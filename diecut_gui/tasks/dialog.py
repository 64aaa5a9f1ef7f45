"""What the task windows share."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QDialog, QFrame, QLabel, QLayout, QPushButton, QTextBrowser, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.system.preferences import Preferences
from diecut_gui.widgets import markup, theme
from diecut_gui.widgets.job_bar import JobBar
from diecut_gui.widgets.parameter_rows import NumberRow
from mechanics import DesignError, InputError
from mechanics.base.sheet import Sheet
from mechanics.base.text import Text, tr
from mechanics.design import parameters
from mechanics.design.declaration import Parameter


class TaskDialog(QDialog):
    """Follows the document: ``refresh`` runs soon after each change, and its InputError is shown in the window."""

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
        self.job = JobBar()
        self.job.failed.connect(self.problem.setText)
        self._results: list[QWidget] = []
        self._soon = QTimer(self, singleShot=True, interval=60)
        self._soon.timeout.connect(self.refresh_now)
        document.changed.connect(self.refresh_soon)

    def lay_out(self, body: QLayout, *buttons: QPushButton, results: Iterable[QWidget] = ()) -> None:
        """``results`` are disabled while there is a problem."""
        self._results = list(results)
        footer = widgets.row(self.problem, self.job, *buttons, button(tr("Close"), self.close))
        footer.setStretch(0, 1)
        layout = widgets.column(body, footer, margin=10, spacing=8)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.refresh_now()

    def refresh(self) -> None:
        """Brings the window up to date."""

    def refresh_soon(self) -> None:
        if not self._soon.isActive():
            self._soon.start()

    def refresh_now(self) -> None:
        self._soon.stop()
        worked = self.attempt(self.refresh)
        for widget in self._results:
            widget.setEnabled(worked)

    def attempt(self, work: Callable[[], object]) -> bool:
        try:
            self.problem.setText("")
            work()
        except InputError as error:
            self.problem.setText(str(error))
            return False
        return True


def button(text: str, run: Callable[[], object]) -> QPushButton:
    made = QPushButton(text, autoDefault=False)
    made.clicked.connect(lambda: run())
    return made


def explanation(text: Text | str = "") -> QLabel:
    return widgets.label(text, muted=True, wrap=True)


def side_by_side(inputs: Iterable[widgets.Item], main: QWidget | QLayout, width: int = 280) -> QLayout:
    side = widgets.holding(widgets.column(*inputs))
    side.setFixedWidth(width)
    layout = widgets.row(side, main, spacing=12)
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
        return {key: row.value for key, row in self.rows.items()}


class DesignRows(QWidget):
    """Some of the design's own parameters, edited in place."""

    def __init__(self, document: Document, keys: Iterable[str]) -> None:
        super().__init__()
        self._document = document
        self.rows = {key: NumberRow(parameters(document.design.mechanism)[key]) for key in keys}
        for row in self.rows.values():
            row.edit_in(document)
        self.setLayout(widgets.column(*self.rows.values(), spacing=3))
        document.changed.connect(self._show_values)
        self._show_values()

    def _show_values(self) -> None:
        for row in self.rows.values():
            row.follow(self._document)


class SheetView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.document().setDocumentMargin(10)

    def show_sheets(self, sheets: Iterable[Sheet]) -> None:
        scrolled = self.verticalScrollBar().value()
        self.setHtml("".join(markup.sheet_html(sheet, theme.current()) for sheet in sheets))
        self.verticalScrollBar().setValue(scrolled)
