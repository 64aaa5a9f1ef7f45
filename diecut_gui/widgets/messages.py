"""Message boxes and file pickers. Their text is always plain, so a name or a path is never read as markup."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QProgressDialog, QWidget

from diecut_gui.widgets import input_files
from mechanics import InputError
from mechanics.base.progress import CancelledError, Progress
from mechanics.base.text import tr

_opening_folder: Path | None = None
_saving_folder: Path | None = None


def message_box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "Diecut", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return box


def show_problem(parent: QWidget | None, text: str) -> None:
    box = message_box(parent, QMessageBox.Icon.Warning, text)
    box.exec()
    box.deleteLater()


def ask(parent: QWidget, text: str, accept: str, destroy: str, reject: str) -> bool | None:
    """True for ``accept``, False for ``destroy``, None for ``reject`` or Escape."""
    box, role = message_box(parent, QMessageBox.Icon.Question, text), QMessageBox.ButtonRole
    answers = {box.addButton(accept, role.AcceptRole): True, box.addButton(destroy, role.DestructiveRole): False}
    box.setDefaultButton(next(iter(answers)))
    box.setEscapeButton(box.addButton(reject, role.RejectRole))
    box.exec()
    box.deleteLater()
    return next((answer for pressed, answer in answers.items() if pressed is box.clickedButton()), None)


def choose(parent: QWidget, text: str, answers: Mapping[str, str]) -> str:
    """The key of the answer that is pressed, or nothing for Cancel."""
    box, role = message_box(parent, QMessageBox.Icon.Question, text), QMessageBox.ButtonRole
    buttons = {key: box.addButton(answer, role.AcceptRole) for key, answer in answers.items()}
    box.setEscapeButton(box.addButton(tr("Cancel"), role.RejectRole))
    box.exec()
    box.deleteLater()
    return next((key for key, button in buttons.items() if button is box.clickedButton()), "")


def attempt(parent: QWidget, work: Callable[[], object]) -> bool:
    """Runs the work, shows what is wrong with its input, and returns whether it ended well."""
    try:
        work()
    except InputError as error:
        show_problem(parent, str(error))
    except CancelledError:
        pass
    else:
        return True
    return False


@contextmanager
def progress_bar(parent: QWidget, text: str) -> Iterator[Progress]:
    """For work that must run on the window's thread because it paints."""
    dialog = QProgressDialog(text, tr("Cancel"), 0, 100, parent, minimumDuration=300)
    dialog.setWindowTitle("Diecut")
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)

    def report(share: float) -> None:
        dialog.setValue(min(round(100 * share), 99))
        if dialog.wasCanceled():
            raise CancelledError

    try:
        yield report
    finally:
        dialog.reset()
        dialog.deleteLater()


@contextmanager
def busy() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def documents_folder() -> Path:
    folder = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(folder) if os.access(folder, os.W_OK) else Path.home()


def look_in(folder: Path) -> None:
    """Where the next file is sought. What is saved does not follow: an import may come from a customer's folder."""
    global _opening_folder
    _opening_folder = folder


def work_in(folder: Path) -> None:
    """Where files are both sought and saved."""
    global _saving_folder
    _saving_folder = folder
    look_in(folder)


def file_to_open(parent: QWidget, title: str, kinds: str, purpose: Literal["import", "open"] = "import") -> Path | None:
    """A file that is picked for import is kept from being written over."""
    folder = _opening_folder or documents_folder()
    name, _ = QFileDialog.getOpenFileName(parent, title, str(folder), f"{kinds};;{tr('All files')} (*)")
    if not name:
        return None
    look_in(Path(name).parent)
    if purpose == "import":
        input_files.note_import(Path(name))
    return Path(name)


def file_to_save(
    parent: QWidget, title: str, stem: str, endings: dict[str, str], folder: Path | None = None
) -> Path | None:
    """``endings`` maps each ending to its description. The dialog adds the ending before it asks about overwriting."""
    filters = {f"{description} (*.{ending})": ending for ending, description in endings.items()}
    dialog = QFileDialog(parent, title, str(folder or _saving_folder or documents_folder()), ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(endings)))
    dialog.selectFile(
        "".join(letter if letter.isalnum() or letter in " -_" else "_" for letter in stem)[:80] or "design"
    )
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if path:
        work_in(path.parent)
    return path
