"""The shaft angle that the drawing and every panel share, and its motion in time."""

import math

from PySide6.QtCore import QElapsedTimer, QObject, Qt, QTimer, Signal

from diecut_gui.state.document import Document

FRAME_MS = 16
_LONGEST_FRAME_S = 0.1  # after a stall the press goes on from where it was


class Player(QObject):
    moved = Signal()
    playing_changed = Signal(bool)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._angle_deg = 0.0
        self._visible = True
        self.playing = False
        self.speed_share = 0.1  # of the press's real speed
        self._clock = QElapsedTimer()
        self._timer = QTimer(self, interval=FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._advance)

    @property
    def step(self) -> int:
        return self._document.result.step_at(self._angle_deg)

    @property
    def angle_deg(self) -> float:
        """That of the step being shown."""
        return float(self._document.result.channels["angle_deg"][self.step])

    @property
    def is_ticking(self) -> bool:
        return self._timer.isActive()

    def set_playing(self, playing: bool) -> None:
        if playing != self.playing:
            self.playing = playing
            self._run_timer()
            self.playing_changed.emit(playing)

    def set_visible(self, visible: bool) -> None:
        self._visible = visible
        self._run_timer()

    def _run_timer(self) -> None:
        if self.playing and self._visible:
            self._clock.start()
            self._timer.start()
        else:
            self._timer.stop()

    def turn_to(self, angle_deg: float) -> None:
        before, self._angle_deg = self.step, angle_deg % 360
        if self.step != before:
            self.moved.emit()

    def hold_at(self, angle_deg: float) -> None:
        self.set_playing(False)
        self.turn_to(angle_deg)

    def nudge(self, by_deg: float) -> None:
        self.hold_at(self.angle_deg + by_deg)

    def _advance(self) -> None:
        elapsed_s = min(self._clock.restart() / 1000, _LONGEST_FRAME_S)
        self.turn_to(
            self._angle_deg + math.degrees(self._document.result.press.drive.speed_rad_s) * self.speed_share * elapsed_s
        )
