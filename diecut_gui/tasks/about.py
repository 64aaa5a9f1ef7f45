"""Versions and licences."""

import platform
from importlib import metadata

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QPlainTextEdit, QTabWidget, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.system import home
from diecut_gui.tasks.dialog import TablesView, TaskDialog
from mechanics import __version__
from mechanics.base.resources import resource_path
from mechanics.base.table import Table
from mechanics.base.text import tr

_LIBRARIES = (
    "PySide6-Essentials",
    "pyqtgraph",
    "numpy",
    "scipy",
    "scikit-fem",
    "ezdxf",
    "openpyxl",
    "xlrd",
    "pypdf",
    "tinycss2",
    "cssselect2",
    "pillow",
    "tomli-w",
)


class AboutDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("About Diecut"), (680, 520))
        self.view, tabs = TablesView(), QTabWidget()
        versions = [
            ("Python", platform.python_version()),
            ("Qt", qVersion()),
            *((name, metadata.version(name)) for name in _LIBRARIES),
        ]
        about = tr(
            "A workbench for the drive of flat-bed die-cutting presses. The Ukrainian translation is model-made."
        )
        self.view.show_tables(
            [
                Table(
                    f"Diecut {__version__}",
                    (),
                    versions,
                    f"{about}\n{tr('Log and autosave: {path}', path=home.data_folder())}",
                )
            ]
        )
        tabs.addTab(self.view, tr("Versions"))
        if (
            licences := resource_path("THIRD-PARTY-LICENCES.txt")
        ).exists():  # only the installers carry other people's code
            tabs.addTab(QPlainTextEdit(licences.read_text(encoding="utf-8"), readOnly=True), tr("Licences"))
        self.lay_out(widgets.column(tabs))
