"""Standard output and standard error, which may be missing, closed or full."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from typing import TextIO

from mechanics import InputError
from mechanics.base.text import Text
from mechanics.formats.exports.literal import writable

_READER_HAS_LEFT = (errno.EPIPE, errno.EINVAL)  # Windows gives the second for a closed pipe


def _prepared(stream: TextIO | None) -> TextIO:
    """A windowed program has no streams, and a console may lack a letter; neither may stop the program."""
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="replace", encoding=stream.encoding if stream.isatty() else "utf-8")
    return stream or io.StringIO()


def _send(stream: TextIO, text: str) -> None:
    try:
        stream.write(writable(text))
        stream.flush()
    except OSError:
        # Python would try the rest again as it ends, complain, and change the exit status.
        with suppress(OSError, AttributeError), Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
        raise


class _Remarks(io.StringIO):
    """Passes text on at once. A remark that nobody can read is no reason to stop."""

    def __init__(self, stream: TextIO) -> None:
        super().__init__()
        self._stream = stream

    def write(self, text: str) -> int:
        with suppress(OSError):
            _send(self._stream, text)
        return len(text)


def harmless_errors() -> redirect_stderr[_Remarks]:
    return redirect_stderr(_Remarks(_prepared(sys.stderr)))


@contextmanager
def output_held_back() -> Iterator[None]:
    """What the block prints goes out after it, when every file is saved and the exit status is known."""
    stream, held = _prepared(sys.stdout), io.StringIO()
    try:
        with redirect_stdout(held):
            yield
    finally:
        try:
            if held.getvalue():
                _send(stream, held.getvalue())
        except OSError as error:
            if not isinstance(error, BrokenPipeError) and error.errno not in _READER_HAS_LEFT:
                message = Text("Standard output cannot be written: {cause}.", cause=error.strerror or error)
                raise InputError(message) from error
