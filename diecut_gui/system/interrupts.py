"""Ctrl+C ends the program quietly, whatever it is doing. This file loads nothing heavy."""

import os
import signal
import sys
from collections.abc import Callable
from types import FrameType

INTERRUPTED = 130


def _is_importing(frame: FrameType | None) -> bool:
    while frame and not frame.f_code.co_filename.startswith("<frozen importlib"):
        frame = frame.f_back
    return frame is not None


def _leave(*_details: object) -> None:
    os._exit(INTERRUPTED)


def _interrupt(_number: int, frame: FrameType | None) -> None:
    if _is_importing(frame):  # numpy would report a broken installation, and Qt would abort
        _leave()
    # Python prints an exception that it cannot pass on, as from a finaliser or from Qt's painting, and carries on.
    sys.excepthook = sys.unraisablehook = _leave
    raise KeyboardInterrupt


def interruptible(run: Callable[[], int]) -> int:
    """The exit status of ``run``, or 130 after Ctrl+C."""
    if signal.getsignal(signal.SIGINT) is not signal.default_int_handler:  # a background job ignores it
        return run()
    hooks = sys.excepthook, sys.unraisablehook
    try:
        signal.signal(signal.SIGINT, _interrupt)
    except ValueError:  # only the main thread gets signals
        return run()
    try:
        return run()
    except KeyboardInterrupt:
        return INTERRUPTED
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        sys.excepthook, sys.unraisablehook = hooks
