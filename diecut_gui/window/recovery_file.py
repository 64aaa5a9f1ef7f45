"""The copy of unsaved work: a design file, under comments that say which file it belongs to."""

import json
import os
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QLockFile

from diecut_gui.state.design_file import fingerprint_of
from diecut_gui.state.document import Document
from diecut_gui.system import home
from diecut_gui.system.damaged import is_full_path, set_aside
from mechanics import Design, InputError
from mechanics.base.errors import about_file
from mechanics.base.reading import decode, read_bytes
from mechanics.base.text import Text, sentences
from mechanics.design.file import MOST_MB, design_bytes, parse_design

# Earlier releases wrote only the first line.
_HEADER = re.compile(
    rb'(?:# recovered from: (?P<origin>".*")\n)?'
    rb"(?:# its fingerprint: (?P<fingerprint>\w*)\n# checksum of the rest: (?P<checksum>\w+)\n)?"
)


@dataclass(frozen=True)
class Orphan:
    """Unsaved work of a program that is no longer running."""

    file: Path
    design: Design
    origin: Path | None
    fingerprint: str = ""  # of the origin, when that program read or wrote it


def recovery_folder() -> Path:
    return home.data_folder() / "recovery"


def recovery_bytes(document: Document) -> bytes:
    design = design_bytes(document.design)
    header = (
        f"# recovered from: {json.dumps(str(document.path or ''))}\n"
        f"# its fingerprint: {document.fingerprint}\n"
        f"# checksum of the rest: {fingerprint_of(design)}\n"
    )
    return header.encode() + design


def lock_for(file: Path) -> QLockFile:
    lock = QLockFile(str(file.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # a lock is stale only when its process has died
    return lock


def _is_in_use(file: Path) -> bool:
    lock = lock_for(file)
    if lock.tryLock(0):
        lock.unlock()
        return False
    process_id, *_ = lock.getLockInfo()  # after a power cut, a lock may name none
    return bool(process_id)


def _origin(quoted: bytes | None) -> Path | None:
    """Earlier releases wrote a path as it was typed. Nobody knows from which folder, so such work has no file."""
    try:
        name = json.loads(quoted or b"")
    except ValueError:
        return None
    return Path(name) if is_full_path(name) else None


def _read(file: Path) -> Orphan:
    data = read_bytes(file, MOST_MB)
    header = _HEADER.match(data)
    assert header
    rest = data[header.end() :]
    with about_file(file):
        if header["checksum"] and header["checksum"].decode() != fingerprint_of(rest):
            raise InputError(Text("It is cut short or altered."))
        design = parse_design(decode(rest, file))
    return Orphan(file, design, _origin(header["origin"]), (header["fingerprint"] or b"").decode())


def orphans(tell: Callable[[Text], object] = str) -> Iterator[Orphan]:
    """What cannot be read is set aside, and ``tell`` gets the notice."""
    folder, unreadable = recovery_folder(), Text("Unsaved work from an earlier run cannot be recovered.")
    try:
        files = sorted(file for file in folder.iterdir() if file.match("[!.]*.toml"))
    except OSError:
        if os.path.lexists(folder):  # or no copy could be kept from now on
            tell(sentences(Text("The folder for unsaved work cannot be read."), set_aside(folder)))
        return
    for file in files:
        try:
            if not _is_in_use(file):
                yield _read(file)
        except InputError as error:
            if os.path.lexists(file):  # or another window has taken it
                tell(sentences(unreadable, error.text, set_aside(file)))
