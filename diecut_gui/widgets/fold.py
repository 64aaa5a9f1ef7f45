"""A heading that folds, over rows and further folds."""

from collections.abc import Callable, Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLayout, QSizePolicy, QToolButton, QWidget

from diecut_gui import widgets
from diecut_gui.widgets import theme
from mechanics.base.text import Text, joined, tr


def tab_stops(holder: QWidget) -> Iterator[QWidget]:
    """The fields in a widget in the order of its layout, hidden ones too."""
    if holder.focusPolicy() & Qt.FocusPolicy.TabFocus:
        yield holder
    pending: list[QWidget | QLayout | None] = [holder.layout()]
    while pending:
        item = pending.pop()
        if isinstance(item, QWidget):
            yield from tab_stops(item)
        elif item is not None:
            entries = filter(None, map(item.itemAt, reversed(range(item.count()))))
            pending += [entry.widget() or entry.layout() for entry in entries]


def chain_tab_stops(first: QWidget, *holders: QWidget) -> None:
    for holder in holders:
        for field in tab_stops(holder):
            QWidget.setTabOrder(first, field)
            first = field


class FoldingGroup(QWidget):
    """Its rows are built when it is first opened, which keeps start-up quick."""

    def __init__(
        self,
        title: Text,
        build_rows: Callable[[], list[QWidget]],
        reset: Callable[[], None],
        within: "FoldingGroup | None" = None,
    ) -> None:
        super().__init__()
        self.within = within
        self._build_rows: Callable[[], list[QWidget]] | None = build_rows
        self._changes: list[Text] = []
        self.heading = QToolButton(autoRaise=True)
        self.heading.setText(str(title))
        self.heading.setFont(theme.font(12 if within else 13, bold=not within))
        self.heading.setIcon(theme.icon("folded"))
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.heading.clicked.connect(self._toggle)
        self.mark = widgets.label()
        self.mark.setFont(theme.font(11, bold=True))
        widgets.tint(self.mark, theme.current().accent)
        self.reset_button = widgets.tool_button(widgets.action(self, tr("Reset this group"), reset, icon="reset"))
        self.reset_button.setFixedSize(20, 20)
        self._rows = widgets.column(spacing=2)
        self._rows.setContentsMargins(0 if within else 6, 0, 0, 4)
        self._body = widgets.holding(self._rows)
        top = widgets.row(self.heading, widgets.STRETCH, self.mark, self.reset_button, spacing=2)
        self.setLayout(widgets.column(top, self._body, spacing=0))
        self._body.hide()
        self.reset_button.hide()
        if within:
            within._rows.addWidget(self)

    @property
    def is_open(self) -> bool:
        return not self._body.isHidden() and (self.within is None or self.within.is_open)

    def _toggle(self) -> None:
        self.set_open(not self.is_open)

    def set_open(self, wanted: bool) -> None:
        """Opening it opens the fold that it lies in."""
        if wanted and self.within:
            self.within.set_open(True)
        if wanted and self._build_rows:
            build, self._build_rows = self._build_rows, None
            rows = build()
            for place, row in enumerate(rows):
                self._rows.insertWidget(place, row)
            chain_tab_stops(self.reset_button, *rows)
        if wanted == self._body.isHidden():
            self._body.setVisible(wanted)
            self.heading.setIcon(theme.icon("unfolded" if wanted else "folded"))

    def show_changes(self, labels: list[Text]) -> None:
        """Of the values in it that differ from those that a reset brings back."""
        if labels == self._changes:
            return
        self._changes = labels
        if not labels and self.reset_button.hasFocus():
            self.heading.setFocus()
        said = tr("Changed: {names}.", names=joined("; ", *labels)) if labels else ""
        self.mark.setText(f"● {len(labels)}" if labels else "")
        self.mark.setToolTip(widgets.tooltip(said))
        self.heading.setAccessibleDescription(said)
        self.reset_button.setVisible(bool(labels))
