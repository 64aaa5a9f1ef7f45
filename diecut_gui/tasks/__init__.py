"""One study or import in each file, named as its command."""

from diecut_gui.tasks.catalogue import TASKS, Task
from diecut_gui.tasks.launcher import Tasks

__all__ = ["TASKS", "Task", "Tasks"]
