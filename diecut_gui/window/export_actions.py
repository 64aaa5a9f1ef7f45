"""The exports in the window: menus, their questions, and the clipboard."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QApplication, QMainWindow, QMenu

from diecut_gui import widgets
from diecut_gui.drawing.scene import Options
from diecut_gui.export.catalogue import EXPORTS
from diecut_gui.export.request import DRAWING, Request
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.system.preferences import Preferences, wants_decimal_comma
from diecut_gui.widgets import input_files, messages
from mechanics.base.text import tr


class ExportCommands:
    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        player: Player,
        preferences: Preferences,
        shown_options: Callable[[], Options],
    ) -> None:
        self._window = window
        self._document = document
        self._player = player
        self._preferences = preferences
        self._shown_options = shown_options

    def _request(self, view: str) -> Request:
        document, options = self._document, self._shown_options()
        document.require_buildable()  # or the file would show another design than the one in the boxes
        channels = self._preferences.channels.get(document.design.mechanism, [])
        comma = wants_decimal_comma(self._preferences)
        return Request(
            document.result,
            document.baseline,
            self._player.angle_deg,
            view,
            channels,
            options.colouring,
            options.forces,
            comma,
            viewpoint=options.viewpoint,
        )

    def export(self, key: str, view: str = DRAWING) -> None:
        messages.attempt(self._window, partial(self._export, key, view))

    def _export(self, key: str, view: str) -> None:
        export, request = EXPORTS[key], self._request(view)
        if key == "cam-table":
            from diecut_gui.tasks.cam_table import CamTableDialog

            dialog = CamTableDialog(self._document, self._window)
            chosen = dialog.chosen
            if not dialog.exec():
                return
            request = replace(
                request, cutter_radius_mm=chosen["cutter_radius_mm"], table_step_deg=chosen["table_step_deg"]
            )
        stem = self._document.file_stem + ("-patch" if export.needs_layout else "" if view == DRAWING else f"-{view}")
        if path := messages.file_to_save(
            self._window, str(export.label), stem, {ending: ending.upper() for ending in export.endings}
        ):
            input_files.check_export(self._document, path)
            with messages.progress_bar(self._window, str(export.label)) as progress:
                export.write(request, path, progress)
            self._window.statusBar().showMessage(tr("Wrote {path}", path=path), 8000)

    def copy(self, view: str = DRAWING) -> None:
        from diecut_gui.export.pictures import view_image

        if messages.attempt(self._window, lambda: QApplication.clipboard().setImage(view_image(self._request(view)))):
            self._window.statusBar().showMessage(tr("The picture is on the clipboard."), 4000)

    def fill(self, menu: QMenu) -> None:
        menu.clear()
        for key, export in EXPORTS.items():
            if export.suits(self._document.design):
                menu.addAction(widgets.action(menu, f"{export.label}…", partial(self.export, key)))

    def add_to_panel_menu(self, menu: QMenu, view: str) -> None:
        menu.addAction(widgets.action(menu, tr("Copy the picture"), partial(self.copy, view)))
        for key in ("svg", "png"):
            menu.addAction(widgets.action(menu, f"{EXPORTS[key].label}…", partial(self.export, key, view)))
