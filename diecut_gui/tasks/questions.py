"""The first page of the Studies tab: every study, by the question that it answers."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPalette, QPen
from PySide6.QtWidgets import QGridLayout, QPushButton, QSizePolicy

from diecut_gui import widgets
from diecut_gui.tasks.catalogue import GROUPS, QUESTIONS, TASKS, why_unsuited
from diecut_gui.widgets import theme
from mechanics.base.text import tr


class Card(QPushButton):
    """A question, and under it the study's name, or why it does not suit this press."""

    def __init__(self, key: str) -> None:
        super().__init__(autoDefault=True)  # so that Enter opens it
        self._key = key
        self.question, self.remark = widgets.label(QUESTIONS[key], wrap=True), widgets.label(wrap=True)
        self.question.setFont(theme.font(14, bold=True))
        for line in (self.question, self.remark):
            line.setForegroundRole(QPalette.ColorRole.WindowText)  # which is the one that is tinted
        self.setAccessibleName(self.question.text())
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        lines = widgets.column(self.question, self.remark, spacing=2)
        lines.setContentsMargins(14, 9, 14, 9)
        self.setLayout(lines)
        self.setMinimumHeight(58)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)  # a long remark takes two lines

    def suit(self, mechanism: str) -> None:
        task, colours = TASKS[self._key], theme.current()
        suits = task.suits(mechanism)
        self.setEnabled(suits)
        self.remark.setText(task.name if suits else str(why_unsuited(self._key)))
        self.setAccessibleDescription(self.remark.text())
        widgets.tint(self.question, colours.accent if suits else colours.muted)
        widgets.tint(self.remark, colours.muted)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, is_lit = theme.current(), self.isEnabled() and (self.hasFocus() or self.underMouse())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(colours.accent if is_lit else colours.rule), 2 if self.hasFocus() else 1))
            painter.setBrush(QColor(colours.paper if self.isEnabled() else colours.window))
            painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), 5, 5)


class Questions(widgets.View):
    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.cards = {key: Card(key) for key in QUESTIONS}
        for key, card in self.cards.items():
            card.clicked.connect(partial(self._choose, key))
        grid = QGridLayout()
        grid.setSpacing(14)
        for index, (title, questions) in enumerate(GROUPS):
            cards = (self.cards[key] for key in questions)
            grid.addLayout(widgets.column(widgets.label(title, bold=True), *cards, widgets.STRETCH), *divmod(index, 2))
            grid.setColumnStretch(index % 2, 1)
        hint = tr(
            "Choose a question. The study follows the parameters on the left, and Undo takes back what you adopt."
        )
        layout = widgets.column(
            widgets.label(hint, muted=True, wrap=True), grid, widgets.STRETCH, margin=14, spacing=12
        )
        layout.setStretch(2, 1)
        self.setLayout(layout)

    def _choose(self, key: str, _checked: bool = False) -> None:
        self.chosen.emit(key)

    def focus_on(self, key: str) -> None:
        """On this study's card, or else on the first that can be opened."""
        usable = {name: card for name, card in self.cards.items() if card.isEnabled()}
        self.first_stop = usable.get(key) or next(iter(usable.values()))
