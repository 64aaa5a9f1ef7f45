"""Message boxes and file pickers. Their text is always plain, so a name or a path is never read as markup."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QProgressDialog, QWidget

from mechanics import InputError
from mechanics.base.progress import CancelledError, Progress
from mechanics.base.text import tr

_last_folder = Path.home()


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


def work_in(folder: Path) -> None:
    global _last_folder
    _last_folder = folder


def file_to_open(parent: QWidget, title: str, kinds: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_last_folder), f"{kinds};;{tr('All files')} (*)")
    if name:
        work_in(Path(name).parent)
    return Path(name) if name else None


def file_to_save(parent: QWidget, title: str, stem: str, endings: dict[str, str]) -> Path | None:
    """``endings`` maps each ending to its description. The dialog adds the ending before it asks about overwriting."""
    filters = {f"{description} (*.{ending})": ending for ending, description in endings.items()}
    dialog = QFileDialog(parent, title, str(_last_folder), ";;".join(filters))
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
