"""Tables as the HTML that Qt lays out, on a screen or a page. Every word is escaped here."""

from collections.abc import Sequence
from html import escape

from diecut_gui.widgets.theme import Theme
from mechanics.base.table import Cell, Table


def plain(text: Cell) -> str:
    return escape(str(text)).replace("\n", "<br>")


def paragraph(text: Cell, colour: str) -> str:
    return f'<p style="color: {colour}; margin-top: 3px; margin-bottom: 3px">{plain(text)}</p>'


def heading(text: Cell, colours: Theme) -> str:
    return f'<h3 style="color: {colours.accent}; margin-top: 6px; margin-bottom: 3px">{plain(text)}</h3>'


def table(content: Table, colours: Theme, widths: Sequence[int] = ()) -> str:
    """``widths`` are the columns' shares in per cent."""
    sizes = [f' width="{width}%"' for width in widths] or [""] * max(map(len, content.rows), default=0)

    head = "".join(
        f'<th align="left" valign="bottom" style="color: {colours.muted}">{plain(cell)}</th>' for cell in content.header
    )
    rows = (
        f'<tr bgcolor="{colours.paper if index % 2 else colours.window}">{"".join(f"<td{size}>{plain(cell)}</td>" for size, cell in zip(sizes, row, strict=False))}</tr>'
        for index, row in enumerate(content.rows)
    )
    top = f"<thead><tr>{head}</tr></thead>" if any(map(str, content.header)) else ""
    return (
        f'<table width="100%" cellspacing="0" cellpadding="2" style="margin-bottom: 8px">{top}{"".join(rows)}</table>'
    )


def titled_table(content: Table, colours: Theme, widths: Sequence[int] = ()) -> str:
    return (
        heading(content.title, colours)
        + table(content, colours, widths)
        + (paragraph(content.note, colours.muted) if content.note else "")
    )
