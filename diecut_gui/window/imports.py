"""Takes a die layout or a measured table to the task window that reads it."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from diecut_gui.tasks import Tasks
from diecut_gui.widgets import input_files, messages
from mechanics import InputError
from mechanics.base.text import Text, tr

_TASK_OF_TABLE = {"force": "force-curve", "cam": "measured-cam", "plate": "measured_plate"}


def every_filter() -> str:
    """For a file picker: first everything that can be opened, then each kind."""
    from mechanics.formats.layouts.file import LAYOUT_ENDINGS
    from mechanics.formats.measured.table import TABLE_ENDINGS

    kinds = {tr("Designs"): ("toml",), tr("Die layouts"): LAYOUT_ENDINGS, tr("Tables"): TABLE_ENDINGS}
    patterns = {name: " ".join(f"*.{ending.lstrip('.')}" for ending in endings) for name, endings in kinds.items()}
    patterns = {tr("Designs, die layouts and tables"): " ".join(patterns.values())} | patterns
    # Some pickers on Linux mind the letter case, and CAD often writes capitals.
    return ";;".join(f"{name} ({pattern} {pattern.upper()})" for name, pattern in patterns.items())


def _task_for_table(window: QWidget, path: Path) -> str | None:
    from mechanics.formats.measured.table import read_table, table_kind

    with messages.busy():
        kind = table_kind(read_table(path))
    question = tr("The headings of “{name}” do not say what was measured. What does it hold?", name=path.name)
    answers = {"force": tr("A force curve"), "cam": tr("A measured cam"), "plate": tr("The plate's unevenness")}
    return _TASK_OF_TABLE.get(kind or messages.choose(window, question, answers))


def open_import(window: QWidget, tasks: Tasks, path: Path, kind: str) -> None:
    input_files.note_import(path)
    messages.look_in(path.absolute().parent)
    task = "die" if kind == "layout" else _task_for_table(window, path)
    if task is None:
        return
    if not tasks.suits_the_press(task):
        message = Text(
            "“{name}” holds a measured cam, but this press has no cam. Choose the cam press in the top bar, or open a cam design, and then open the file again.",
            name=path.name,
        )
        raise InputError(message)
    tasks.open(task).open_file(path)
