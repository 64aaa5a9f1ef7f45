"""How long work reports its progress, and is stopped."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Progress = Callable[[float], None]  # is told the share that is done; it may raise CancelledError

_is_cancelled: ContextVar[Callable[[], bool]] = ContextVar("is_cancelled", default=bool)


class CancelledError(Exception):
    """The user stopped the work."""


def unreported(share: float) -> None:
    """For callers that show no progress."""


@contextmanager
def cancelled_when(is_cancelled: Callable[[], bool]) -> Iterator[None]:
    """Lets the work of this thread be stopped, even where it has no progress to report."""
    token = _is_cancelled.set(is_cancelled)
    try:
        yield
    finally:
        _is_cancelled.reset(token)


def stop_if_cancelled() -> None:
    """Each round of a long search calls this."""
    if _is_cancelled.get()():
        raise CancelledError
