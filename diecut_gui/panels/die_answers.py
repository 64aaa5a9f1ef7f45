"""The questions about a die, answered from the verdict's checks and the map."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from diecut_gui import widgets
from diecut_gui.state.die_map import DieMap
from diecut_gui.widgets import theme
from mechanics import Result
from mechanics.base.text import Text, joined, sentences
from mechanics.checks.criterion import Check, Question, worst_first
from mechanics.checks.die import die_bounds_mm
from mechanics.make_ready.cutting_all import CutAll, strength_at, trouble_with

QUESTIONS = tuple(each.value for each in (Question.FIT, Question.FORCE, Question.LEVEL, Question.RUNNING))
_BY_STATUS = {"pass": Text("Yes"), "warn": Text("With a warning"), "fail": Text("No")}
_UNKNOWN = Text("Not known")


@dataclass(frozen=True)
class Answer:
    status: str  # empty while it is not known
    words: Text
    reason: Text | str = ""


def _by_status(status: str, reason: Text) -> Answer:
    return Answer(status, _BY_STATUS[status], reason)


def force_answer(result: Result, cut_all: CutAll | None, *, is_awaited: bool) -> Answer:
    job_kn, rated_kn = result.design.job.force_kn, result.design.machine.rated_force_kn
    rated = Text("Rated {force:kn}.", force=rated_kn) if rated_kn else Text("No rated force is given.")
    if cut_all is None:
        needs = Text("The job needs {force:kn}.", force=job_kn)
    elif cut_all.force_kn is None:
        needs = Text("The job needs {force:kn}, but five times that leaves rule uncut.", force=job_kn)
    else:
        needs = Text("The job needs {force:kn}, and {all:kn} to cut all.", force=job_kn, all=cut_all.force_kn)
    status, trouble = strength_at(result, result)
    reason = sentences(needs, rated, trouble)
    if status == "fail":
        return _by_status(status, reason)
    if cut_all is None:
        return Answer("", Text("Working it out…") if is_awaited else _UNKNOWN, reason)
    not_so = Text("Not as it stands")
    if cut_all.force_kn is None or cut_all.result is None:
        return Answer("fail", not_so, reason)
    status_there, trouble_there = strength_at(cut_all.result, result)
    if status_there == "pass" and trouble:
        return _by_status(status, reason)
    if status_there == "pass":
        reason = sentences(reason, Text("The drive is strong enough for both."))
        # Nothing but the nameplate speaks for the frame.
        return _by_status("pass", reason) if rated_kn else Answer("warn", Text("Yes for the drive alone"), reason)
    reason = sentences(needs, rated, trouble_there)
    return Answer("fail", not_so, reason) if status_there == "fail" else _by_status("warn", reason)


def level_answer(checks: Iterable[Check], unevenness_mm: float | None) -> Answer:
    worst = worst_first(tuple(check for check in checks if check.question is Question.LEVEL))
    # Both skews are shown, unless another check has worse news.
    shown = [each for each in worst if each.status != "pass" or each.id in ("skew_at_cut", "skew_front_back")][:2]
    figures = (joined(": ", check.title, check.gauge.text) for check in shown if check.gauge)
    uneven = None
    if unevenness_mm is not None:
        uneven = Text("Unevenness over the rule: {range:mm}", range=round(unevenness_mm, 3))
    return _by_status(worst[0].status, joined("\n", *figures, uneven))


def _running_answer(result: Result) -> Answer:
    status, trouble = trouble_with(result.checks_of(Question.RUNNING), result.design.job.force_kn)
    return _by_status(status, trouble or Text("The drive's other checks pass."))


def answers(known: DieMap) -> list[Answer]:
    if not known.document.is_buildable:
        unknown, half = Answer("", _UNKNOWN), known.plate_size_mm / 2
        corners = die_bounds_mm(known.document.design.die)
        is_off = any(abs(corner.real) > half.real or abs(corner.imag) > half.imag for corner in corners)
        off = _by_status("fail", Text("Rule stands beyond the plate's edge."))
        return [off if is_off else unknown, unknown, unknown, unknown]
    result = known.document.result
    fits = worst_first(result.checks_of(Question.FIT))[0]
    if fits.status == "pass":
        fits = result.check("die_fits")
    level = level_answer(result.checks, known.pressure.even.unevenness_mm if known.pressure else None)
    found = [
        _by_status(fits.status, fits.fact),
        force_answer(result, known.cut_all, is_awaited=known.problem is None),
    ]
    for each in (level, _running_answer(result)):
        found.append(Answer("", _UNKNOWN) if fits.status == "fail" and each.status == "pass" else each)
    if all(check.status == "pass" for check in result.checks_of(Question.KNOWN)):
        return found
    doubtful = Text("Yes, but unconfirmed")
    return [replace(each, status="warn", words=doubtful) if each.status == "pass" else each for each in found]


class AnswerCard(QWidget):
    def __init__(self, question: Text) -> None:
        super().__init__(autoFillBackground=True)
        self.status: str | None = None
        self._sign, self.words, self.reason = QLabel(), widgets.label(), widgets.label(wrap=True)
        self._sign.setFixedSize(18, 18)
        self.words.setFixedHeight(20)
        self.words.setFont(theme.font(14, bold=True))
        self.reason.setFont(theme.font(11))
        self.reason.setAlignment(Qt.AlignmentFlag.AlignTop)
        # Room for the longest answer, or the plan would jump while the die is dragged.
        self.reason.setMinimumHeight(3 * self.reason.fontMetrics().lineSpacing() + 2)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        widgets.tint(self, theme.current().paper, QPalette.ColorRole.Window)
        answer = widgets.row(self._sign, self.words, widgets.STRETCH)
        layout = widgets.column(widgets.label(question, muted=True), answer, self.reason, spacing=1)
        layout.setContentsMargins(10, 4, 8, 3)
        layout.setStretch(2, 1)
        self.setLayout(layout)

    def show_answer(self, answer: Answer) -> None:
        colours = theme.current()
        if answer.status != self.status:
            self.status = answer.status
            self._sign.setVisible(bool(answer.status))
            if answer.status:
                self._sign.setPixmap(theme.status_icon(answer.status).pixmap(18))
            widgets.tint(self.words, colours.status_colour(answer.status) if answer.status else colours.muted)
        self.words.setText(str(answer.words))
        self.reason.setText(str(answer.reason))


class Answers(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.cards = self.fit, self.force, self.level, self.running = [AnswerCard(question) for question in QUESTIONS]
        self.setLayout(widgets.row(*self.cards, spacing=4))

    def show_map(self, known: DieMap) -> None:
        for card, answer in zip(self.cards, answers(known), strict=True):
            card.show_answer(answer)
