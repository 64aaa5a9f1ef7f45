"""Colours, fonts and icons, light and dark. Curves use the Okabe-Ito colours, which colour-blind users can tell apart."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QFont, QGuiApplication, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from mechanics.base.resources import resource_path


@dataclass(frozen=True)
class Theme:
    window: str
    paper: str
    ink: str
    muted: str
    rule: str
    accent: str
    frame: str
    steel: str
    bright_steel: str
    lever: str
    drive: str
    wood: str
    board: str
    force: str
    cut_zone: str
    good: str
    warn: str
    bad: str
    curves: tuple[str, ...]

    def status_colour(self, status: str) -> str:
        return {"pass": self.good, "warn": self.warn, "fail": self.bad}[status]


# fmt: off
LIGHT = Theme(
    window="#f1f3f5", paper="#ffffff", ink="#1c2530", muted="#596573", rule="#d9dee4", accent="#0067a5",
    frame="#e9edf1", steel="#c3ccd6", bright_steel="#eef2f6", lever="#8fbbdc", drive="#d9dfe6", wood="#e6cfa3",
    board="#a8651a", force="#c44e00", cut_zone="#fbf0d3", good="#00795a", warn="#946200", bad="#b93a00",
    curves=("#0072b2", "#d55e00", "#009e73", "#b8609a", "#303a45", "#b98300", "#3a9fd8"),
)
DARK = Theme(
    window="#22272e", paper="#171b20", ink="#e2e7ed", muted="#9ba7b4", rule="#363e48", accent="#56b4e9",
    frame="#252c34", steel="#4d5966", bright_steel="#7d8a98", lever="#35658c", drive="#3c4651", wood="#75613c",
    board="#e0b060", force="#ff9550", cut_zone="#38321e", good="#3ecf9f", warn="#f0c542", bad="#ff8a5c",
    curves=("#56b4e9", "#ff8f40", "#2fc79a", "#dc8fbb", "#e2e7ed", "#f0e442", "#4a8fe0"),
)
# fmt: on

# Cividis-like: it rises steadily in lightness, so it reads without colour vision.
HEAT_STOPS = ("#00224e", "#35456c", "#666970", "#948e77", "#c8b866", "#fee838")

_current = LIGHT


def current() -> Theme:
    return _current


@contextmanager
def in_light() -> Iterator[None]:
    """For painting an export, which is light whatever the window is."""
    global _current
    before, _current = _current, LIGHT
    try:
        yield
    finally:
        _current = before


def apply(name: str) -> None:
    """``name`` is light, dark or system. Widgets take their colours when they are built."""
    global _current
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _current = theme = DARK if name == "dark" or (name == "system" and system_is_dark) else LIGHT
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.window), QColor(theme.window))
    for colour, roles in (
        (theme.ink, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (theme.paper, (role.Base, role.HighlightedText, role.ToolTipBase)),
        (theme.window, (role.AlternateBase,)),
        (theme.accent, (role.Highlight, role.Link, role.Accent)),
        (theme.muted, (role.PlaceholderText,)),
        (theme.window, (role.Button,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, translucent(theme.muted, 150))
    QApplication.setPalette(palette)
    # Fusion outlines a box or a radio button in a darker shade of the window's colour, which is lost in the dark.
    # The widgets that have them fill nothing with that colour, so theirs can be a light one. A table's parts do fill.
    for outline, kinds in (
        (theme.ink, ("QCheckBox", "QRadioButton")),
        (theme.muted, ("QListWidget", "QTableWidget")),
        (theme.window, ("QHeaderView", "QScrollBar")),
    ):
        palette.setColor(role.Window, QColor(outline if theme is DARK else theme.window))
        for kind in kinds:
            QApplication.setPalette(palette, kind)  # type: ignore[arg-type]


def translucent(colour: str, alpha: int) -> QColor:
    shade = QColor(colour)
    shade.setAlpha(alpha)
    return shade


def heat_colour(share: float) -> QColor:
    position = min(max(share, 0.0), 1.0) * (len(HEAT_STOPS) - 1)
    index = min(int(position), len(HEAT_STOPS) - 2)
    low, high, mix = QColor(HEAT_STOPS[index]), QColor(HEAT_STOPS[index + 1]), position - index
    channels = ((low.red(), high.red()), (low.green(), high.green()), (low.blue(), high.blue()))
    red, green, blue = (round(start + (end - start) * mix) for start, end in channels)
    return QColor(red, green, blue)


@cache
def font(pixels: int, *, bold: bool = False) -> QFont:
    """Sized in pixels, so that text keeps its place among lines on a screen and on paper. Copy it to change it."""
    sized = QFont(QApplication.font())
    sized.setStyleHint(QFont.StyleHint.SansSerif)
    sized.setPixelSize(pixels)
    sized.setBold(bold)
    return sized


@cache
def _tinted_icon(name: str, colour: str) -> QIcon:
    drawing = resource_path("icons", f"{name}.svg").read_bytes().replace(b"currentColor", colour.encode())
    renderer, made = QSvgRenderer(QByteArray(drawing)), QIcon()
    for size in (16, 24, 32, 64):
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            renderer.render(painter)
        made.addPixmap(pixmap)
    return made


def icon(name: str, colour: str = "") -> QIcon:
    return _tinted_icon(name, colour or _current.ink)


def status_icon(status: str) -> QIcon:
    """Each status has its own shape as well as its colour."""
    return icon(status, _current.status_colour(status))
