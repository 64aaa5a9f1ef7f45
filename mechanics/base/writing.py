"""Every save and export goes through here, so that a failure leaves the old file or the new one whole."""

import errno
import os
import secrets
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


def _spare_name(target: Path, label: str) -> Path:
    """For what may be left as the only whole copy: a person sees it, and no later save clears it away."""
    return target.with_name(f"{target.stem[:40]}.{label}-{secrets.token_hex(3)}{target.suffix}")


def _remove(spare: Path) -> None:
    with suppress(OSError):
        spare.unlink()


def _copy_into(target: Path, scratch: Path) -> None:
    """The old content goes back after a failure. It fits on a full disk, since its space was never given up."""
    with target.open("r+b") as file:  # so that a refusal comes before anything has changed
        old, new = file.read(), scratch.read_bytes()
    spare = scratch.rename(_spare_name(target, "new"))
    try:
        _overwrite(target, new)
    except BaseException:
        try:
            _overwrite(target, old)
        except OSError as error:
            message = Text(
                "{path} cannot be written, and may now be damaged: {cause}. The new file is whole, under the name {spare}.",
                path=target,
                cause=error.strerror or error,
                spare=spare,
            )
            raise InputError(message) from error
        _remove(spare)
        raise
    _remove(spare)


def _replace_on_windows(target: Path, scratch: Path) -> None:
    """Unlike a rename, ReplaceFileW keeps the old file's access list. But it takes several steps, and may fail after any.

    Without a name for a backup it may then have deleted the old file (error 1176). With one, the old file is at its own
    name or at that one (error 1177).
    """
    import ctypes

    backup = _spare_name(target, "old")
    try:
        if not ctypes.windll.kernel32.ReplaceFileW(str(target), str(scratch), str(backup), 0, None, None):  # type: ignore[attr-defined]
            scratch.replace(target)  # not every drive has ReplaceFileW
    except OSError as error:
        with suppress(OSError):
            backup.rename(target)
        if os.path.lexists(target) and not os.path.lexists(backup):
            raise
        message = Text(
            "{path} cannot be written: {cause}. If the old file is no longer there, it is under the name {spare}.",
            path=target,
            cause=error.strerror or error,
            spare=backup,
        )
        raise InputError(message) from error
    _remove(backup)


def _rename_over(target: Path, scratch: Path) -> None:
    if sys.platform == "win32":
        _replace_on_windows(target, scratch)
    else:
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
