"""One study or import in each file, named as its command."""

from diecut_gui.tasks.launcher import TASKS, Task, Tasks

__all__ = ["TASKS", "Task", "Tasks"]
