"""Finds what a person could not read or reach in a widget as it is laid out now."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QComboBox,
    QLabel,
    QLineEdit,
    QPushButton,
    QStyle,
    QStyleOptionComboBox,
    QTabBar,
    QTableWidget,
    QWidget,
)


def _label(label):
    text, room = label.text(), label.contentsRect()
    if not text.strip():
        return
    if label.wordWrap():
        # Not heightForWidth, which never says less than the label's least height.
        needed = label.fontMetrics().boundingRect(QRect(0, 0, room.width(), 0), Qt.TextFlag.TextWordWrap, text).size()
        if label.textFormat() != Qt.TextFormat.PlainText:
            page = QTextDocument(defaultFont=label.font(), documentMargin=0, textWidth=room.width())
            page.setHtml(text)
            needed.setWidth(round(page.idealWidth()))
            needed.setHeight(label.heightForWidth(label.width()))
    else:
        needed = label.sizeHint()
    if needed.width() > label.width() + 1 or needed.height() > label.height() + 1:
        yield text


def _button(button):
    lines = button.text().count("\n") + 1
    is_worded = (
        getattr(button, "toolButtonStyle", lambda: None)() != Qt.ToolButtonStyle.ToolButtonIconOnly and button.text()
    )
    if isinstance(button, QPushButton):  # its natural width is never under 80 px
        icon_px = 0 if button.icon().isNull() else button.iconSize().width() + 4
        needed_px = button.fontMetrics().size(Qt.TextFlag.TextShowMnemonic, button.text()).width() + icon_px + 6
    else:
        needed_px = button.sizeHint().width()
    if is_worded and (needed_px > button.width() or lines * button.fontMetrics().height() > button.height()):
        yield button.text()


def _picker(picker):
    option = QStyleOptionComboBox()
    picker.initStyleOption(option)
    field = picker.style().subControlRect(
        QStyle.ComplexControl.CC_ComboBox, option, QStyle.SubControl.SC_ComboBoxEditField, picker
    )
    icon_px = 0 if option.currentIcon.isNull() else picker.iconSize().width() + 4
    if picker.fontMetrics().horizontalAdvance(picker.currentText()) + icon_px > field.width():
        yield picker.currentText()


def _box(box):
    text = box.text() or box.placeholderText()
    if box.fontMetrics().horizontalAdvance(text) > box.width() - 4:
        yield text


def _tabs(bar):
    for index in filter(bar.isTabVisible, range(bar.count())):
        rect = bar.tabRect(index)
        if rect.right() > bar.width() or rect.width() < bar.fontMetrics().horizontalAdvance(bar.tabText(index)):
            yield bar.tabText(index)


def _table(table):
    header = table.horizontalHeader()
    for column in range(table.columnCount()):
        width = table.columnWidth(column)
        if table.isColumnHidden(column):
            continue
        if header.isVisible() and header.sectionSizeHint(column) > width + 2:
            yield table.model().headerData(column, Qt.Orientation.Horizontal)
        for row in range(table.rowCount()):
            if not (cell := table.item(row, column)) or not cell.text():
                continue
            if table.wordWrap():
                room = QRect(0, 0, width - 6 - (0 if cell.icon().isNull() else 22), 0)
                needed = table.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, cell.text())
                if needed.width() > room.width() + 1 or needed.height() > table.rowHeight(row):
                    yield cell.text()
            elif table.sizeHintForIndex(table.model().index(row, column)).width() > width:
                yield cell.text()


def _area(area):
    if area.horizontalScrollBar().maximum() > 2:
        yield "scrolls sideways"


_FINDERS = (
    (QLabel, _label),
    (QAbstractButton, _button),
    (QComboBox, _picker),
    (QLineEdit, _box),
    (QTabBar, _tabs),
    (QTableWidget, _table),
    (QAbstractScrollArea, _area),
)


def _sticks_out(widget):
    parent = widget.parentWidget()
    holder = parent.parentWidget()
    is_scrolled = isinstance(holder, QAbstractScrollArea) and holder.viewport() is parent
    return not is_scrolled and not widget.size().isEmpty() and not parent.rect().contains(widget.geometry())


def _overlap(widget):
    """A layout that lacks room puts its widgets over each other."""
    layout = widget.layout()
    children = [each for each in widget.children() if isinstance(each, QWidget) and each.isVisible()] if layout else []
    places = [each.geometry() for each in children if isinstance(each, QLabel | QAbstractButton | QAbstractScrollArea)]
    return any(one.intersects(other) for index, one in enumerate(places) for other in places[:index])


def clipped(root):
    """Each fault as "kind of widget: its words"."""
    faults = []
    for widget in root.findChildren(QWidget):
        if not widget.isVisible() or widget.window() is not root.window():
            continue
        found = [text for kind, find in _FINDERS if isinstance(widget, kind) for text in find(widget)]
        found += ["sticks out of its parent"] * _sticks_out(widget) + ["its parts overlap"] * _overlap(widget)
        faults += [f"{type(widget).__name__}: {text}" for text in found]
    return faults
