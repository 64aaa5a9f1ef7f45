"""The files that the window has read, and that no export or save may destroy."""

from pathlib import Path

from diecut_gui.state.document import Document
from mechanics import Result
from mechanics.base.writing import refuse_inputs, same_file

_imports: set[Path] = set()  # kept for the whole run, since undo can bring back what any of them gave
_baseline: tuple[Result, Path] | None = None


def note_import(path: Path) -> None:
    _imports.add(path.absolute())


def note_baseline(baseline: Result, path: Path) -> None:
    global _baseline
    _baseline = baseline, path.absolute()


def _others(document: Document) -> list[Path]:
    return [*_imports, *([_baseline[1]] if _baseline and _baseline[0] is document.baseline else [])]


def check_export(document: Document, path: Path) -> None:
    refuse_inputs(path, [*_others(document), *([document.path] if document.path else [])])


def check_save(document: Document, path: Path) -> None:
    """A design may go back over its own file, even while that is the baseline too."""
    if not (document.path and same_file(path, document.path)):
        refuse_inputs(path, _others(document))
