"""The top bar: press, preset, the headline figures and one verdict."""

from dataclasses import dataclass
from functools import cache
from itertools import accumulate, pairwise

from PySide6.QtCore import QEvent, QPointF, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from diecut_gui import widgets
from diecut_gui.state.die_caution import DieCaution
from diecut_gui.state.document import Document
from diecut_gui.widgets import theme
from mechanics import load_design
from mechanics.analysis.summaries import change_text
from mechanics.base.text import Text, tr
from mechanics.checks.criterion import worst_first
from mechanics.design import MECHANISMS
from mechanics.presses import ByPress, record_of

HEADLINE_FIGURES = ByPress(lambda record: record.headline)
_SKEWS = {"skew_at_cut_mm": Text("right − left"), "skew_front_back_mm": Text("back − front")}
_CHECK_OF_FIGURE = {
    "skew_at_cut_mm": "skew_at_cut",
    "skew_front_back_mm": "skew_front_back",
    "max_contact_stress_mpa": "contact_stress",
    "life_h": "life",
}
_NARROWEST_TILE_PX, _VERDICT_PX = 104, 256
_VALUE_PX, _BESIDE_ICON_PX = 84, 42


@dataclass(frozen=True)
class FigureTile:
    caption: str
    value: str
    note: str
    colour: str


class FigureTiles(QWidget):
    """Painted by hand: labels would make the whole bar lay itself out again at every tick of a slider."""

    def __init__(self) -> None:
        super().__init__()
        self.tiles: list[FigureTile] = []
        self._fonts = theme.font(11), theme.font(15, bold=True), theme.font(10)
        metrics = QFontMetrics(self._fonts[0])
        # Given the method itself, cache would ask for its docstring, which PySide is slow to write.
        self._caption_px = cache(lambda caption: metrics.horizontalAdvance(caption))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(52)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAccessibleName(tr("Headline figures"))

    def _tile_rects(self) -> list[QRect]:
        """A tile with a long caption is wider. Values do not count, or the tiles would move during a drag."""
        shown = self.tiles[: max(1, self.width() // _NARROWEST_TILE_PX)]
        wanted = [max(self._caption_px(tile.caption), _VALUE_PX) + 12 for tile in shown]
        spare = (self.width() - sum(wanted)) // max(len(shown), 1)
        edges = [0, *accumulate(width + spare for width in wanted)]
        return [QRect(left, 0, right - left, self.height()) for left, right in pairwise(edges)]

    def show_tiles(self, tiles: list[FigureTile]) -> None:
        before, self.tiles = self.tiles, tiles
        if [tile.caption for tile in before] != [tile.caption for tile in tiles]:
            self.update()
        for index, rect in enumerate(self._tile_rects()):
            if before[index : index + 1] != tiles[index : index + 1]:
                self.update(rect)
        self.setAccessibleDescription("\n".join(f"{tile.caption}: {tile.value} {tile.note}" for tile in tiles))

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip:  # a narrow tile cuts its words short
            self.setToolTip(widgets.tooltip(*self.accessibleDescription().split("\n")))
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme.current()
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), QColor(colours.window))
            for tile, rect in zip(self.tiles, self._tile_rects(), strict=False):
                if not event.region().intersects(rect):
                    continue
                painter.fillRect(rect.left(), 4, 1, rect.height() - 8, QColor(colours.rule))
                lines = (
                    (tile.caption, colours.muted, 14),
                    (tile.value, tile.colour, 33),
                    (tile.note, colours.muted, 47),
                )
                for (text, colour, baseline), font in zip(lines, self._fonts, strict=True):
                    painter.setFont(font)
                    if (needed := painter.fontMetrics().horizontalAdvance(text)) > rect.width() - 10:
                        painter.setFont(
                            theme.font(max(9, font.pixelSize() * (rect.width() - 12) // needed), bold=font.bold())
                        )
                        text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, rect.width() - 9)
                    painter.setPen(QColor(colour))
                    painter.drawText(QPointF(rect.left() + 8, baseline), text)


class Headline(QWidget):
    preset_chosen = Signal(str)
    verdict_clicked = Signal()
    caution_clicked = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.press = widgets.Picker(tr("Press"), MECHANISMS)
        self.preset = widgets.Picker(tr("Preset"), {})
        self.tiles = FigureTiles()
        self.verdict = QPushButton()
        self.verdict.setFixedSize(_VERDICT_PX, 46)
        self.verdict.setIconSize(QSize(22, 22))
        self._shown_verdict = ("", "", "", "")
        self._shown_preset: tuple[str, str] | None = None
        captions = widgets.column(
            widgets.label(tr("Press"), muted=True), widgets.label(tr("Preset"), muted=True), spacing=2
        )
        for picker in (self.press, self.preset):
            picker.setFixedWidth(190)
        layout = widgets.row(
            captions, widgets.column(self.press, self.preset, spacing=2), self.tiles, self.verdict, spacing=8
        )
        layout.setContentsMargins(10, 3, 8, 3)
        self.setLayout(layout)
        self.press.activated.connect(self._choose_press)
        self.preset.activated.connect(self._choose_preset)
        self.die = DieCaution(document, self)
        self.die.changed.connect(self._show_result)
        self.verdict.clicked.connect(
            lambda: (self.caution_clicked if self.die.caution else self.verdict_clicked).emit()
        )
        document.changed.connect(self._show_result)
        self._show_result()

    def _choose_press(self) -> None:
        if self.press.chosen != self._document.design.mechanism:
            self._ask_for(self.press.chosen)

    def _choose_preset(self) -> None:
        if self.preset.chosen:
            self._ask_for(self.preset.chosen)

    def _ask_for(self, preset: str) -> None:
        self.preset_chosen.emit(preset)
        self._shown_preset = None  # the user may have thought better of it
        self._show_preset()

    def _show_preset(self) -> None:
        design = self._document.design
        presets = record_of(design).presets
        matching = next((name for name in presets if load_design(name) == design), "")
        if (design.mechanism, matching) != self._shown_preset:
            self._shown_preset = design.mechanism, matching
            self.press.choose(design.mechanism)
            self.preset.offer(presets if matching else {"": Text("Your design"), **presets}, matching)

    def _tile(self, key: str, caption: Text) -> FigureTile:
        document, colours = self._document, theme.current()
        result = document.result
        if key in _SKEWS:  # the tile is for the direction in which the plate leans more
            key = max(_SKEWS, key=lambda each: round(abs(result.figures[each]), 5))
        status = result.check(_CHECK_OF_FIGURE[key]).status if key in _CHECK_OF_FIGURE else "pass"
        colour = (
            colours.muted if document.problem else colours.ink if status == "pass" else colours.status_colour(status)
        )
        notes = (
            change_text(result, document.baseline, key),
            result.figure_remark(key),
            tr("unloaded") if key == "max_skew_mm" and not document.baseline else "",
            _SKEWS[key] if key in _SKEWS and round(result.figures[key], 4) else "",
        )
        return FigureTile(str(caption), result.figure_text(key), " ".join(str(note) for note in notes if note), colour)

    def _show_result(self) -> None:
        document = self._document
        self._show_preset()
        self.tiles.show_tiles(
            [self._tile(*figure) for figure in HEADLINE_FIGURES[document.result.design.mechanism].items()]
        )
        nearest = worst_first(document.result.checks)[0]
        used = "" if nearest.utilisation is None else nearest.utilisation_text
        verdict = (document.result.status, str(document.result.verdict), str(nearest.title), used)
        if caution := self.die.caution:
            words = tr("At {force:kn}: {verdict}", force=document.result.design.job.force_kn, verdict=verdict[1])
            verdict = (caution.status, words, str(caution.headline), "")
        if document.problem:
            verdict = ("fail", tr("Value refused") if document.is_buildable else tr("Cannot be built"), "", "")
        if verdict != self._shown_verdict:
            self._show_verdict(*verdict)
            self._shown_verdict = verdict

    def _show_verdict(self, status: str, words: str, check: str, used: str) -> None:
        """Long words get a smaller font before they are cut short. Each line's space keeps it off the icon."""
        for pixels in (12, 11):
            metrics = QFontMetrics(font := theme.font(pixels, bold=True))
            room_px = _VERDICT_PX - _BESIDE_ICON_PX - metrics.horizontalAdvance(" ")
            if max(map(metrics.horizontalAdvance, (words, f"{check} {used}"))) <= room_px:
                break
        title = metrics.elidedText(check, Qt.TextElideMode.ElideRight, room_px - metrics.horizontalAdvance(f" {used}"))
        self.verdict.setFont(font)
        self.verdict.setText(f" {words}\n {title} {used}" if check else f" {words}")
        about = tr(
            "The verdict, and the check that is nearest to its limit or furthest beyond it. Click to show the checks."
        )
        lines = [self.die.caution.reason] if self.die.caution else [*([f"{check}: {used}"] if check else []), about]
        self.verdict.setToolTip(widgets.tooltip(*map(str, lines)))
        if status != self._shown_verdict[0]:
            self.verdict.setIcon(theme.status_icon(status))
            widgets.tint(self.verdict, theme.current().status_colour(status), QPalette.ColorRole.ButtonText)
