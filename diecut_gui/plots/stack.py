"""The four panels, one above another, on one cursor and one angle range."""

from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QMenu, QToolButton, QWidget

from diecut_gui import widgets
from diecut_gui.plots.panel import Panel
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.widgets import theme
from mechanics.base.text import tr, unit_symbol
from mechanics.stages.outputs import PANELS


class PanelStack(QWidget):
    menu_opening = Signal(QMenu, str)  # lets the window add its own entries

    def __init__(self, document: Document, player: Player, chosen: dict[str, list[str]]) -> None:
        """``chosen`` holds the user's channels by mechanism, and is kept up to date."""
        super().__init__()
        self._document, self._player, self._chosen = document, player, chosen
        self.panels = {name: Panel(name, theme.current()) for name in PANELS}
        self.elastic = self._elastic_switch()
        layout = widgets.column(spacing=1)
        self.setLayout(layout)
        self.setMinimumWidth(300)
        for panel in self.panels.values():
            layout.addWidget(panel, 1)
            self._add_menu(panel)
            panel.plot.cursor_dragged.connect(player.hold_at)
            panel.plot.view.sigXRangeChanged.connect(self._share_angle_range)
            panel.plot.setStatusTip(
                tr("Click to move the cursor, drag to pan, wheel to zoom, double-click to see everything.")
            )
            panel.channels_chosen.connect(self._remember_channels)
            panel.channels_chosen.connect(self._show_elastic_switch)
        document.changed.connect(self._show_result)
        player.moved.connect(self._show_step)
        self._show_result()
        self._show_step()

    def _elastic_switch(self) -> QCheckBox:
        switch = QCheckBox(tr("Elastic shaft"))
        switch.setFont(theme.font(11))
        switch.setFixedHeight(20)
        switch.setToolTip(
            widgets.tooltip(tr("Lays the torque and forces of a shaft that twists over those of a rigid one."))
        )
        switch.clicked.connect(self.panels["forces"].lay_elastic_over)
        return switch

    def _show_elastic_switch(self) -> None:
        self.elastic.setChecked(self.panels["forces"].shows_elastic)

    def _add_menu(self, panel: Panel) -> None:
        button = QToolButton(autoRaise=True)
        button.setIcon(theme.icon("more"))
        button.setFixedSize(22, 20)
        button.setToolTip(tr("More channels"))
        button.setAccessibleName(f"{PANELS[panel.name]}: {tr('More channels')}")
        button.clicked.connect(lambda: self.menu_for(panel).popup(button.mapToGlobal(QPoint(0, button.height()))))
        layout = widgets.row(widgets.STRETCH)
        if panel.name == "forces":
            layout.addWidget(self.elastic, 0, Qt.AlignmentFlag.AlignTop)
            panel.legend.controls_px += self.elastic.sizeHint().width() + layout.spacing()
        layout.addWidget(button, 0, Qt.AlignmentFlag.AlignTop)
        panel.legend.setLayout(layout)

    def menu_for(self, panel: Panel) -> QMenu:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        offered = panel.offered(self._document.result)
        for axis in dict.fromkeys(channel.axis for channel in offered):
            for channel in (channel for channel in offered if channel.axis == axis):
                entry = widgets.action(
                    menu, f"{channel.label}\t{unit_symbol(axis.unit)}", partial(panel.toggle, channel)
                )
                entry.setCheckable(True)
                entry.setChecked(channel in panel.chosen)
                menu.addAction(entry)
        menu.addSeparator()
        menu.addAction(widgets.action(menu, tr("Show everything"), panel.reset_zoom))
        self.menu_opening.emit(menu, panel.name)
        return menu

    def _remember_channels(self) -> None:
        self._chosen[self._document.result.design.mechanism] = [
            channel.key for panel in self.panels.values() for channel in panel.chosen
        ]

    def _share_angle_range(self, _view: object, angles: tuple[float, float]) -> None:
        for panel in self.panels.values():
            if list(angles) != panel.plot.view.viewRange()[0]:
                panel.plot.view.blockSignals(True)
                panel.plot.view.setXRange(*angles, padding=0)
                panel.plot.view.blockSignals(False)
                panel.plot.axes["bottom"].setRange(*angles)
                panel.plot.refresh()

    def _show_result(self) -> None:
        result = self._document.result
        for panel in self.panels.values():
            panel.show_result(result, self._document.baseline, self._chosen.get(result.design.mechanism))
        self._show_elastic_switch()

    def _show_step(self) -> None:
        step = self._player.step
        for panel in self.panels.values():
            panel.show_step(step)
