"""A panel's title, the switch between its quantities, and its buttons."""

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QButtonGroup, QToolButton, QWidget

from diecut_gui.widgets import theme
from diecut_gui.widgets.theme import Theme
from mechanics.base.text import tr

MOST_QUANTITIES = 4
TITLE_PX, _MARGIN_PX, _GAP_PX = 22, 8, 3


class Heading(QWidget):
    switched = Signal(int)

    def __init__(self, title: str, colours: Theme) -> None:
        super().__init__()
        self._title, self._colours = title, colours
        self._controls: list[QWidget] = []
        self._names: list[str] = []
        self.switches = [QToolButton(self) for _ in range(MOST_QUANTITIES)]
        group, chosen = QButtonGroup(self), theme.translucent(colours.curves[0], 45).name(QColor.NameFormat.HexArgb)
        for index, switch in enumerate(self.switches):
            switch.hide()
            switch.setCheckable(True)
            switch.setFont(theme.font(11))
            switch.setStyleSheet(
                f"QToolButton {{ border: 1px solid {colours.rule}; border-radius: 4px; color: {colours.ink}; }}"
                f"QToolButton:checked {{ border-color: {colours.curves[0]}; background: {chosen}; }}"
                f"QToolButton:hover, QToolButton:focus {{ border-color: {colours.ink}; }}"
            )
            switch.setToolTip(tr("Plots this quantity."))
            switch.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            group.addButton(switch, index)
        group.idClicked.connect(self.switched)
        self.setAccessibleName(title)
        self.setFixedHeight(TITLE_PX)

    def add_control(self, control: QWidget) -> None:
        """At the right end, after those that are there."""
        control.setParent(self)
        control.adjustSize()
        self._controls.append(control)

    def offer(self, names: list[str], current: int) -> None:
        """A lone quantity needs no switch."""
        self._names = names if len(names) > 1 else []
        for index, switch in enumerate(self.switches):
            switch.setVisible(index < len(self._names))
        for switch, name in zip(self.switches, self._names, strict=False):
            switch.setText(name)
        self.switches[current].setChecked(True)
        self._lay_out()

    def _lay_out(self) -> None:
        """The switch takes a row of its own where it does not fit beside the title."""
        right = self.width()
        for control in reversed(self._controls):
            right -= control.width()
            control.move(right, 1)
        switches = self.switches[: len(self._names)]
        widths = [switch.sizeHint().width() for switch in switches]
        x, y = 2 * _MARGIN_PX + QFontMetrics(theme.font(12, bold=True)).horizontalAdvance(self._title), 0
        if switches and x + sum(widths) + _GAP_PX * len(widths) > right:
            x, y = _MARGIN_PX, TITLE_PX
        for switch, width in zip(switches, widths, strict=True):
            switch.setGeometry(x, y + 2, width, TITLE_PX - 4)
            x += width + _GAP_PX
        self.setFixedHeight(y + TITLE_PX)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def paint_title(self, painter: QPainter) -> None:
        painter.fillRect(self.rect(), QColor(self._colours.paper))
        painter.setPen(QColor(self._colours.ink))
        painter.setFont(theme.font(12, bold=True))
        painter.drawText(QPointF(_MARGIN_PX, 15), self._title)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.paint_title(painter)
