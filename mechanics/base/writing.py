"""Every save and export goes through here, so that a failure leaves the old file whole."""

import errno
import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from mechanics.base.errors import InputError
from mechanics.base.scratch import clear_leftovers, scratch_beside
from mechanics.base.text import Text


def same_file(first: Path, second: Path) -> bool:
    """By whatever path, symbolic link or hard link; neither need exist yet."""
    with suppress(OSError):
        one, other = first.stat(), second.stat()
        if one.st_ino and os.path.samestat(one, other):  # some network drives number every file 0
            return True
    return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))


def refuse_inputs(output: Path, inputs: Iterable[Path]) -> None:
    for source in inputs:
        if same_file(output, source):
            message = Text(
                "{path} is not written, because that would destroy the input {source}. Choose another name.",
                path=output,
                source=source,
            )
            raise InputError(message)


@contextmanager
def _naming_failure(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(
            Text("{path} cannot be written: {cause}.", path=path, cause=error.strerror or error)
        ) from error


def _target(path: Path) -> tuple[Path, os.stat_result | None]:
    """The file that a path means, through any link, and its status if it exists."""
    target = Path(os.path.realpath(path))
    try:
        status = target.stat()
    except FileNotFoundError:
        return target, None
    if not (stat.S_ISREG(status.st_mode) and os.access(target, os.W_OK)):
        raise InputError(Text("{path} cannot be written: it is read-only, or not a file.", path=path))
    return target, status


def require_writable(path: Path) -> None:
    """Tells before long work, and without writing, what would plainly stop the save after it."""
    with _naming_failure(path):
        folder = _target(path)[0].parent
        folder.stat()
        if not os.access(folder, os.W_OK):
            raise OSError(errno.EACCES, os.strerror(errno.EACCES))


def _pass_on_rights(target: Path, old: os.stat_result, scratch: Path) -> bool:
    """Gives the scratch file the old one's owner, group, mode and access lists. False if that is not allowed."""
    try:
        new = scratch.stat()
        if sys.platform != "win32" and (new.st_uid, new.st_gid) != (old.st_uid, old.st_gid):
            os.chown(scratch, old.st_uid, old.st_gid)
        if sys.platform == "linux":
            for name in _attribute_names(scratch) - _attribute_names(target):  # what the folder gives new files
                os.removexattr(scratch, name)
            for name in _attribute_names(target):
                os.setxattr(scratch, name, os.getxattr(target, name))
        scratch.chmod(stat.S_IMODE(old.st_mode))
    except OSError:
        return False
    return True


def _attribute_names(path: Path) -> set[str]:
    """Linux keeps access lists as extended attributes. Those under "security." are the system's to set."""
    if sys.platform == "linux":
        with suppress(OSError):
            return {name for name in os.listxattr(path) if not name.startswith("security.")}
    return set()


def _overwrite(target: Path, data: bytes) -> None:
    with target.open("r+b") as file:
        file.write(data)
        file.truncate()
        os.fsync(file.fileno())


def _copy_into(target: Path, scratch: Path) -> None:
    """The old content goes back after a failure. It fits on a full disk, since its space was never given up."""
    old = target.read_bytes()
    try:
        _overwrite(target, scratch.read_bytes())
    except BaseException:
        _overwrite(target, old)
        raise


def _rename_over(target: Path, scratch: Path) -> None:
    if sys.platform == "win32":
        import ctypes

        # Unlike a rename, this keeps the old file's access list.
        if ctypes.windll.kernel32.ReplaceFileW(str(target), str(scratch), None, 0, None, None):
            return
    scratch.replace(target)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file beside ``path`` that takes its place once the block has ended well.

    Where a new file would lose the old one's owner or its other names, the content is copied into the old one instead.
    """
    with _naming_failure(path):
        target, old = _target(path)
        clear_leftovers(target.parent)
        with scratch_beside(target, 0o600 if old else 0o666) as scratch:
            yield scratch
            with scratch.open("r+b") as file:
                os.fsync(file.fileno())
            if old is None:
                scratch.replace(target)
            elif old.st_nlink <= 1 and _pass_on_rights(target, old, scratch):
                _rename_over(target, scratch)
            else:
                _copy_into(target, scratch)


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)
