"""The hidden files of a save that is under way, and the clearing of those that a killed save left.

A save holds a lock file while it runs. The system lets go of a lock when its process dies, so a scratch file whose lock is
free has no owner. The lock is a file of its own because a Windows share lets nobody else write to a locked file.
"""

import os
import re
import secrets
import socket
import stat
import sys
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

if sys.platform != "win32":
    import fcntl

_NAME = re.compile(r"(?P<stem>\.diecut-(?P<computer>[0-9a-f]{8})-[0-9a-f]{12})\.(?:lock|part(?:\.[^.]*)?)")
_LONGEST_SAVE_S = 24 * 3600


def _this_computer() -> str:
    return f"{zlib.crc32(os.fsencode(socket.gethostname())):08x}"


@contextmanager
def _claimed_stem(folder: Path) -> Iterator[str]:
    while True:
        stem = f".diecut-{_this_computer()}-{secrets.token_hex(6)}"
        lock = folder / f"{stem}.lock"
        try:
            with lock.open("xb") as held:  # on Windows, an open file cannot be removed, and that is the lock
                if sys.platform != "win32":
                    with suppress(OSError):  # where nothing can be locked, nothing is cleared either
                        fcntl.flock(held, fcntl.LOCK_EX)
                if lock.exists():  # or another save cleared it in the instant before it was locked
                    yield stem
                    return
        finally:
            with suppress(OSError):
                lock.unlink()


@contextmanager
def scratch_beside(target: Path, mode: int) -> Iterator[Path]:
    """An empty hidden file with the target's ending, which is gone after the block."""
    with _claimed_stem(target.parent) as stem:
        scratch = target.parent / f"{stem}.part{target.suffix}"
        try:
            scratch.touch(mode, exist_ok=False)
            yield scratch
        finally:
            with suppress(OSError):
                scratch.unlink()


def _remove_free_lock(lock: Path) -> None:
    """Raises OSError if a running save holds it."""
    with suppress(FileNotFoundError):
        if sys.platform == "win32":
            lock.unlink()
        else:
            with lock.open("rb") as file:
                fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
                lock.unlink()


def clear_leftovers(folder: Path) -> None:
    names: list[str] = []
    with suppress(OSError):
        names = [entry.name for entry in folder.iterdir()]
    for match in filter(None, map(_NAME.fullmatch, names)):
        with suppress(OSError):
            leftover = folder / match[0]
            status = leftover.lstat()
            # Another computer's lock may not show here, so its files are given time.
            is_decidable = match["computer"] == _this_computer() or time.time() - status.st_mtime > _LONGEST_SAVE_S
            if stat.S_ISREG(status.st_mode) and is_decidable:
                _remove_free_lock(folder / f"{match['stem']}.lock")
                leftover.unlink()
