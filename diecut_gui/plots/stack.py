"""The four panels, one above another, on one cursor and one angle range."""

from functools import partial

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QMenu, QToolButton, QWidget

from diecut_gui import widgets
from diecut_gui.plots.panel import Panel
from diecut_gui.plots.strip import Strip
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
        self._is_behind = False
        self.elastic = self._elastic_switch()
        self._rows = widgets.column(spacing=1)
        self.setLayout(self._rows)
        self.setMinimumWidth(300)
        for panel in self.panels.values():
            self._rows.addWidget(panel, 1)
            self._add_menu(panel)
            self._link(panel.strips[0])
            panel.strip_added.connect(self._link)
            panel.channels_chosen.connect(self._remember_channels)
            panel.channels_chosen.connect(self._show_elastic_switch)
        document.changed.connect(self._follow_document)
        player.moved.connect(self._follow_player)
        self._show_result()
        self._show_step()

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.LayoutRequest, QEvent.Type.Resize):
            self._share_height()
        return super().event(event)

    def _share_height(self) -> None:
        """Every strip's plot is equally high, however many rows its words take."""
        least_px = {panel: panel.minimumSizeHint().height() for panel in self.panels.values()}
        spare_px = max(self.height() - sum(least_px.values()), 0) // sum(len(panel.strips) for panel in least_px)
        for index, (panel, height_px) in enumerate(least_px.items()):
            self._rows.setStretch(index, height_px + spare_px * len(panel.strips))

    def _link(self, strip: Strip) -> None:
        strip.plot.cursor_dragged.connect(self._player.hold_at)
        strip.plot.view.sigXRangeChanged.connect(self._share_angle_range)
        strip.plot.setStatusTip(
            tr("Click to move the cursor, drag to pan, wheel to zoom, double-click to see everything.")
        )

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
        if panel.name == "forces":
            panel.heading.add_control(self.elastic)
        panel.heading.add_control(button)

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

    def _share_angle_range(self, _view: object, angles_deg: list[float]) -> None:
        for panel in self.panels.values():
            panel.show_angles(angles_deg)

    def _follow_document(self) -> None:
        self._is_behind = not self.isVisible()
        if not self._is_behind:
            self._show_result()

    def _follow_player(self) -> None:
        if self.isVisible():
            self._show_step()

    def showEvent(self, event: QShowEvent) -> None:
        """Hidden, the panels do no work, so they catch up here."""
        if self._is_behind:
            self._is_behind = False
            self._show_result()
        self._show_step()

    def _show_result(self) -> None:
        result = self._document.result
        for panel in self.panels.values():
            panel.show_result(result, self._document.baseline, self._chosen.get(result.design.mechanism))
        self._show_elastic_switch()

    def _show_step(self) -> None:
        step = self._player.step
        for panel in self.panels.values():
            panel.show_step(step)
