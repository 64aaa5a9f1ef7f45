"""The main window, its menus and their actions."""

from diecut_gui.window.main_window import MainWindow

__all__ = ["MainWindow"]
