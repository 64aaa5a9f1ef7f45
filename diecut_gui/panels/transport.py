"""Play, pause, step, speed and scrub."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from diecut_gui import widgets
from diecut_gui.drawing.view import DrawingView
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.widgets import theme
from diecut_gui.widgets.parameter_rows import Slider
from diecut_gui.widgets.scales import fixed
from mechanics.base.conventions import localised
from mechanics.base.text import tr

_SLOWDOWNS = (50, 20, 10, 5, 2)


class Transport(QWidget):
    def __init__(self, document: Document, player: Player, drawing: DrawingView) -> None:
        super().__init__()
        self._document, self._player = document, player
        self.play = widgets.action(self, tr("Play or pause"), lambda: player.set_playing(not player.playing), "Space")
        self.commands = [
            self.play,
            widgets.action(self, tr("Step back"), partial(player.nudge, -1), "Ctrl+Left", "back"),
            widgets.action(self, tr("Step forward"), partial(player.nudge, 1), "Ctrl+Right", "forward"),
            widgets.action(
                self, tr("Go to the top"), lambda: player.hold_at(document.result.top_angle_deg), "Ctrl+T", "top"
            ),
            widgets.action(
                self,
                tr("Go to the worst skew"),
                lambda: player.hold_at(document.result.worst_skew_angle_deg),
                "Ctrl+K",
                "skew",
            ),
            widgets.action(self, tr("Fit the drawing"), drawing.fit, "Ctrl+0", "fit"),
        ]
        self.scrub = Slider(tr("Shaft angle"))
        self.scrub.setRange(0, document.result.steps - 1)
        self.scrub.setPageStep(20)
        self.angle = widgets.label()
        self.angle.setFixedSize(48, 20)
        self.angle.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        speeds = {str(1 / times): tr("1/{times} speed", times=times) for times in _SLOWDOWNS} | {
            "1.0": tr("Real speed")
        }
        self.speed = widgets.Picker(tr("Playing speed"), speeds, str(player.speed_share))
        *buttons, fit = map(widgets.tool_button, self.commands)
        self.setLayout(widgets.row(*buttons, self.scrub, self.angle, self.speed, fit, margin=3, spacing=4))
        self.setAutoFillBackground(True)  # or every frame would repaint all the widgets that lie under it
        self.scrub.valueChanged.connect(self._scrubbed)
        self.scrub.sliderPressed.connect(self._pause)
        self.speed.activated.connect(self._choose_speed)
        player.moved.connect(self._show_angle)
        player.playing_changed.connect(self._show_playing)
        self._show_playing(player.playing)
        self._show_angle()

    def _pause(self) -> None:
        self._player.set_playing(False)

    def _choose_speed(self) -> None:
        self._player.speed_share = float(self.speed.chosen)

    def _scrubbed(self, step: int) -> None:
        self._player.hold_at(float(self._document.result.channels["angle_deg"][step]))

    def _show_playing(self, playing: bool) -> None:
        self.play.setIcon(theme.icon("pause" if playing else "play"))

    def _show_angle(self) -> None:
        self.scrub.show_position(self._player.step)
        self.angle.setText(localised(f"{fixed(self._player.angle_deg, 1)}°"))
