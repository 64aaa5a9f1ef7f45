"""How long work reports its progress, and is stopped."""

from collections.abc import Callable

Progress = Callable[[float], None]  # is told the share that is done; it may raise CancelledError


class CancelledError(Exception):
    """The user stopped the work."""


def unreported(share: float) -> None:
    """For callers that show no progress."""
