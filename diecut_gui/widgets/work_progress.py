"""A progress bar and Cancel, for work in the background."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QPushButton, QWidget

from diecut_gui import widgets
from diecut_gui.state.background import BackgroundWork
from mechanics.base.text import tr


class WorkProgress(QWidget):
    """It shows only while the work runs."""

    ticked = Signal()  # for a view that shows the part that is done

    def __init__(self, work: BackgroundWork) -> None:
        super().__init__()
        self._work = work
        self.bar, self.cancel_button = QProgressBar(), QPushButton(tr("Cancel"), autoDefault=False)
        self.setLayout(widgets.row(self.bar, self.cancel_button))
        self.cancel_button.clicked.connect(work.cancel)
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._show_share)
        self._timer.timeout.connect(self.ticked)
        work.running_changed.connect(self._follow)
        self.hide()

    def _follow(self, is_running: bool) -> None:
        self._show_share()
        self.setVisible(is_running)
        if is_running:
            self._timer.start()
        else:
            self._timer.stop()

    def _show_share(self) -> None:
        self.bar.setValue(round(100 * self._work.share))
