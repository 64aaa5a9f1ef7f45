"""The welcome and the guide. Neither is loaded until it is shown."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QBoxLayout, QWidget

from diecut_gui.system.preferences import Preferences
from diecut_gui.tasks import Tasks
from diecut_gui.window.file_actions import FileCommands
from mechanics.base.text import tr

if TYPE_CHECKING:
    from collections.abc import Callable

    from diecut_gui.panels.welcome import Way
    from diecut_gui.window.guide import GuideWindow


class HelpCommands:
    def __init__(
        self,
        window: QWidget,
        preferences: Preferences,
        files: FileCommands,
        tasks: Tasks,
        open_example: "Callable[[], None]",
    ) -> None:
        self._window, self._preferences, self._files, self._tasks = window, preferences, files, tasks
        self._open_example = open_example
        self._workbench = window
        self.welcome: QWidget | None = None
        self.guide: GuideWindow | None = None

    def move_to(self, workbench: QWidget) -> None:
        """What is open is built again, in the new workbench's language and theme."""
        self._workbench = workbench
        if self.welcome:
            self.welcome = None
            self.show_welcome()
        if old := self.guide:
            self.guide = None
            if old.isVisible():
                self.show_guide().pages.setSource(old.pages.source())
            old.deleteLater()

    def _ways(self) -> "list[Way]":
        from diecut_gui.panels.welcome import Way

        job = {
            tr("Open a layout…"): lambda: self._tasks.open("die").open_file(),
            tr("Example job"): self._open_example,
        }
        design = {
            tr("Cam press"): partial(self._start, "cam", "sizing"),
            tr("Crank press"): partial(self._start, "crank", "synthesis"),
        }
        papers = {
            tr("Their crank"): partial(self._start, "crank-published"),
            tr("Their cam"): partial(self._start, "cam-published", "published"),
        }
        return [
            Way(tr("Check a job"), tr("Will this die cut, and where does it need tape?"), job),
            Way(tr("Design a press"), tr("Start from a sound one, and size it for your duty."), design),
            Way(tr("Explore the papers"), tr("See how the published presses behave."), papers),
        ]

    def _start(self, preset: str, task: str = "") -> None:
        if self._files.open_preset(preset):
            self.dismiss_welcome()
            if task:
                self._tasks.open(task)

    def show_welcome(self) -> None:
        from diecut_gui.panels.welcome import Welcome

        if not self.welcome:
            self.welcome = welcome = Welcome(self._ways(), self.show_guide)
            welcome.dismissed.connect(self.dismiss_welcome)
            layout = self._workbench.layout()
            assert isinstance(layout, QBoxLayout)
            layout.insertWidget(1, welcome)

    def dismiss_welcome(self) -> None:
        if self.welcome:
            self._preferences.welcomed = True
            self.welcome.hide()
            self.welcome.deleteLater()
            self.welcome = None

    def show_guide(self) -> "GuideWindow":
        from diecut_gui.window.guide import GuideWindow

        self.guide = self.guide or GuideWindow(self._window)
        self.guide.show()
        self.guide.raise_()
        self.guide.activateWindow()
        return self.guide
