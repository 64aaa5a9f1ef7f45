"""A chart that is too low to hold its quantity's name along its axis."""

from PySide6.QtWidgets import QBoxLayout

from diecut_gui import widgets
from diecut_gui.plots.chart import Chart
from diecut_gui.widgets import theme
from mechanics.base.text import unit_symbol
from mechanics.stages.outputs import Axis


class HeadedChart(Chart):
    """The name stands above the plot, and only the unit on the axis."""

    def __init__(self, x: Axis, y: Axis, *, legend: bool = True) -> None:
        self.heading = heading = widgets.label(wrap=True)  # before the base class, which sets the axes
        super().__init__(x, y, legend=legend)
        heading.setFont(theme.font(11, bold=True))
        heading.setIndent(8)
        self.setMinimumHeight(140)
        self._axes["left"].setWidth(54)
        layout = self.layout()
        assert isinstance(layout, QBoxLayout)
        layout.insertWidget(0, heading)

    def hasHeightForWidth(self) -> bool:
        """Its wrapped captions would otherwise claim the plot's full natural height."""
        return False

    def set_axes(self, x: Axis, y: Axis) -> None:
        super().set_axes(x, y)
        self.heading.setText(str(y.label))
        self._axes["left"].set_title(unit_symbol(y.unit))
