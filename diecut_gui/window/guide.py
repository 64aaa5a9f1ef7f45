"""The guide and the other pages of docs/, in a window of their own. It needs no network."""

import re
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QDesktopServices,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser, QWidget

from diecut_gui import widgets
from diecut_gui.system.home import docs_folder
from diecut_gui.widgets import theme
from mechanics.base.text import tr

_FIRST_PAGE = "guide.md"
_MARGIN_PX = 18
_PICTURE = "\ufffc"  # what stands for one in a block's text
_WEB = ("http", "https")


def _anchor_of(heading: str) -> str:
    """As GitHub makes it, which the pages' links rely on."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


class Pages(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName(tr("User guide"))
        self.setFont(theme.font(14))
        self.anchorClicked.connect(self._follow)
        self.sourceChanged.connect(self._dress)

    def open_page(self, name: str) -> None:
        self.setSource(QUrl.fromLocalFile(docs_folder() / name))

    def _follow(self, link: QUrl) -> None:
        if link.scheme() in _WEB:
            QDesktopServices.openUrl(link)
        else:
            self.setSource(self.source().resolved(link))

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _runs(self) -> list[tuple[QTextCursor, QTextCharFormat]]:
        """Each link and picture, selected."""
        runs = []
        for block in self._blocks():
            for run in block.textFormats():
                if run.format.anchorHref() or run.format.isImageFormat():
                    cursor, start = QTextCursor(block), block.position() + run.start
                    cursor.setPosition(start)
                    cursor.setPosition(start + run.length, QTextCursor.MoveMode.KeepAnchor)
                    runs.append((cursor, cursor.charFormat()))
        return runs

    def _dress(self, page: QUrl) -> None:
        """Gives the page what Qt's Markdown lacks: room, anchors at its headings, and only links that lead somewhere."""
        document, editing = self.document(), QTextCursor(self.document())
        editing.beginEditBlock()
        document.setDocumentMargin(_MARGIN_PX)
        for cursor, style in self._runs():
            link = page.resolved(QUrl(style.anchorHref()))
            if style.anchorHref() and link.scheme() not in _WEB and not self._is_page(link):
                style.setAnchor(False)
                style.setAnchorHref("")
                style.setFontUnderline(False)
                style.clearForeground()
                cursor.setCharFormat(style)
        for block in self._blocks():
            if block.blockFormat().headingLevel():
                self._dress_heading(block)
            elif block.text() == _PICTURE:
                self._space(block, 10, 10)
            elif self._is_paragraph(block):
                self._space(block, 7, 7)
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                ruled = frame.format()
                ruled.setCellPadding(4)
                ruled.setBorderBrush(QColor(theme.current().rule))
                frame.setFormat(ruled)
        editing.endEditBlock()
        self._fit_pictures()
        self.scrollToAnchor(page.fragment())

    @staticmethod
    def _is_page(link: QUrl) -> bool:
        path = Path(link.toLocalFile())
        return path.suffix == ".md" and path.parent == docs_folder() and path.is_file()

    @staticmethod
    def _is_paragraph(block: QTextBlock) -> bool:
        is_code = block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeLanguage)
        return not (is_code or block.textList() or QTextCursor(block).currentTable())

    @staticmethod
    def _space(block: QTextBlock, above_px: int, below_px: int) -> None:
        spaced = block.blockFormat()
        spaced.setTopMargin(above_px)
        spaced.setBottomMargin(below_px)
        QTextCursor(block).setBlockFormat(spaced)

    def _dress_heading(self, block: QTextBlock) -> None:
        self._space(block, 16, 6)
        cursor, named = QTextCursor(block), QTextCharFormat()
        named.setAnchor(True)
        named.setAnchorNames([_anchor_of(block.text())])
        cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
        cursor.mergeCharFormat(named)

    def _fit_pictures(self) -> None:
        room_px, ratio = max(self.viewport().width() - 2 * _MARGIN_PX - 20, 50), self.devicePixelRatioF()
        for cursor, style in self._runs():
            picture = style.toImageFormat()
            if style.isImageFormat() and not (image := QImage(docs_folder() / picture.name())).isNull():
                picture.setWidth(min(image.width(), room_px))
                smooth = image.scaledToWidth(round(picture.width() * ratio), Qt.TransformationMode.SmoothTransformation)
                address = self.document().baseUrl().resolved(QUrl(picture.name()))
                self.document().addResource(QTextDocument.ResourceType.ImageResource, address, smooth)
                cursor.setCharFormat(picture)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_pictures()


class GuideWindow(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(f"{tr('User guide')} – Diecut")
        self.pages = pages = Pages()
        back = widgets.action(self, tr("Previous page"), pages.backward, "Alt+Left", "back")
        forward = widgets.action(self, tr("Next page"), pages.forward, "Alt+Right", "forward")
        for command, is_available in ((back, pages.backwardAvailable), (forward, pages.forwardAvailable)):
            command.setEnabled(False)
            is_available.connect(command.setEnabled)
        self.addAction(widgets.action(self, tr("Close"), self.close, "Esc"))
        self.contents = widgets.Picker(tr("Page"), _titles())
        self.contents.activated.connect(lambda: pages.open_page(self.contents.chosen))
        pages.sourceChanged.connect(lambda page: self.contents.choose(page.fileName()))
        bar = widgets.row(*map(widgets.tool_button, (back, forward)), self.contents, widgets.STRETCH, margin=4)
        self.setLayout(widgets.column(bar, pages, spacing=0))
        self.resize(900, min(900, self.screen().availableSize().height() - 60))
        if (docs_folder() / _FIRST_PAGE).is_file():
            pages.open_page(_FIRST_PAGE)
        else:
            pages.setPlainText(tr("The guide is missing from {path}. Install Diecut again.", path=docs_folder()))
        pages.setFocus()


def _titles() -> dict[str, str]:
    """Each page's first line, by its file, with the guide first."""
    paths = sorted(docs_folder().glob("*.md"), key=lambda path: (path.name != _FIRST_PAGE, path.name))
    return {
        path.name: path.read_text(encoding="utf-8", errors="replace").partition("\n")[0].lstrip("# ") for path in paths
    }
