"""The Studies tab: the list of questions, or one study under a switcher."""

from functools import partial

from PySide6.QtGui import QKeySequence, QShowEvent, QStandardItemModel
from PySide6.QtWidgets import QPushButton, QScrollArea, QStackedWidget, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.catalogue import QUESTIONS, TASKS, StudyMemory, why_unsuited
from diecut_gui.tasks.dialog import TaskDialog
from diecut_gui.tasks.questions import Questions
from diecut_gui.widgets import theme
from diecut_gui.widgets.scrolling import scrolling
from mechanics.base.text import tr

_BACK = "Alt+Left"


class StudiesView(widgets.View):
    def __init__(self, document: Document, window: QWidget, memory: StudyMemory) -> None:
        super().__init__()
        self._document, self._window, self._memory = document, window, memory
        self._mechanism = document.design.mechanism
        self.studies: dict[str, TaskDialog] = {}  # those that have been built
        self.frames: dict[str, QScrollArea] = {}
        self.questions, self.switcher = Questions(), widgets.Picker(tr("Study"), {})
        self.switcher.setFont(theme.font(13, bold=True))
        self.switcher.setSizeAdjustPolicy(self.switcher.SizeAdjustPolicy.AdjustToContents)
        self.back = QPushButton(f"‹ {tr('All studies')}", autoDefault=True)
        self.back.setShortcut(QKeySequence(_BACK))
        self.back.setToolTip(_BACK)
        self._name = widgets.label(muted=True)
        self._bar = widgets.holding(widgets.row(self.back, self.switcher, self._name, widgets.STRETCH, spacing=10))
        self._bar.setContentsMargins(10, 6, 10, 0)
        self._home, self._pages = scrolling(self.questions), QStackedWidget()
        self._pages.addWidget(self._home)
        self.setLayout(widgets.column(self._bar, self._pages, spacing=0))
        self.questions.chosen.connect(self.open)
        self.switcher.activated.connect(self._switch)
        self.back.clicked.connect(self.show_questions)
        self.follow_press()

    @property
    def study(self) -> TaskDialog | None:
        return self.studies.get(self._memory.current)

    def open(self, key: str) -> TaskDialog:
        study = self._turn_to(key)
        self.setFocus()
        return study

    def show_questions(self) -> None:
        self.questions.focus_on(self._memory.current)
        self._memory.current = ""
        self._turn_to_questions()
        self.setFocus()

    def finish(self) -> None:
        """Waits for the open study's result."""
        if self.study:
            self.study.wait_for_result()

    def put_away(self) -> None:
        """Each study is built for one press, theme, language and set of units. Its settings are kept for the next."""
        self._turn_to_questions()
        for key, study in list(self.studies.items()):
            self._memory.settings[self._mechanism, key] = study.settings()
            self._drop(key)

    def follow_press(self) -> None:
        had_focus = self.holds_focus()
        self.put_away()
        self._mechanism = self._document.design.mechanism
        self.switcher.offer(QUESTIONS)
        entries = self.switcher.model()
        assert isinstance(entries, QStandardItemModel)
        for row, (key, card) in enumerate(self.questions.cards.items()):
            card.suit(self._mechanism)
            if not card.isEnabled():
                entries.item(row).setEnabled(False)
                entries.item(row).setToolTip(widgets.tooltip(why_unsuited(key)))
        self.questions.focus_on("")
        if self.isVisible():
            self._resume()
        if had_focus:
            self.setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        self._resume()

    def _resume(self) -> None:
        if (key := self._memory.current) and TASKS[key].suits(self._mechanism):
            self._turn_to(key)

    def _switch(self) -> None:
        self._turn_to(self.switcher.chosen)
        self.switcher.setFocus()

    def _turn_to_questions(self) -> None:
        self._pages.setCurrentWidget(self._home)
        self._bar.hide()
        self.first_stop = self.questions

    def _turn_to(self, key: str) -> TaskDialog:
        if key not in self.studies:
            self._build(key)
        self._memory.current = key
        self.switcher.choose(key)
        self._name.setText(TASKS[key].name)
        self._bar.show()
        self._pages.setCurrentWidget(self.frames[key])
        self.first_stop = self.switcher
        return self.studies[key]

    def _build(self, key: str) -> None:
        study = TASKS[key].build(self._document, self._window)
        study.embed()
        if (settings := self._memory.settings.pop((self._mechanism, key), None)) is not None:
            study.restore(settings)
        study.finished.connect(partial(self._closed, key))
        self.studies[key], self.frames[key] = study, scrolling(study)
        self._pages.addWidget(self.frames[key])

    def _closed(self, key: str, _result: int) -> None:
        if key == self._memory.current:
            self.show_questions()
        self._drop(key)

    def _drop(self, key: str) -> None:
        if study := self.studies.pop(key, None):
            study.work.cancel()
            frame = self.frames.pop(key)
            self._pages.removeWidget(frame)
            frame.deleteLater()
