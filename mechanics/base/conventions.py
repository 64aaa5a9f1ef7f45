"""Whether words are written for the shop, as in the window and the report, or plainly, as for scripts and files.

For the shop, numbers have shop precision and the language's decimal mark, forces are in kN or US tons, and parameters
go by their labels. Plain text keeps the units of the keys, a decimal point, and the keys themselves.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_for_shop = False
_decimal_mark = "."
_plain_for_now = ContextVar("plain_for_now", default=False)  # by thread, so an export leaves the window alone


def write_for_shop(wanted: bool, decimal_mark: str = ".") -> None:
    global _for_shop, _decimal_mark
    _for_shop, _decimal_mark = wanted, decimal_mark


def is_for_shop() -> bool:
    return _for_shop and not _plain_for_now.get()


def decimal_mark() -> str:
    return _decimal_mark if is_for_shop() else "."


@contextmanager
def plainly() -> Iterator[None]:
    token = _plain_for_now.set(True)
    try:
        yield
    finally:
        _plain_for_now.reset(token)


def localised(number: str) -> str:
    """A number that Python has written, with the shop's decimal mark and a true minus sign."""
    return number.replace(".", _decimal_mark).replace("-", "−") if is_for_shop() else number
