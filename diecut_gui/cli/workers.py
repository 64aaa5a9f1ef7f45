"""Worker processes for a command that runs in a terminal."""

import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from multiprocessing import resource_tracker

from mechanics.studies.workers import Outcome, ProcessWorkers, Task


@contextmanager
def _ctrl_c_put_off() -> Iterator[None]:
    """A process that starts in this block never gets it."""
    if sys.platform == "win32":
        yield
    else:
        resource_tracker.ensure_running()  # its own start would lift the block
        before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


class TerminalWorkers(ProcessWorkers):
    """A terminal sends Ctrl+C to every process, and one that is still starting would print a traceback."""

    def map(self, work: Callable[[Task], Outcome], tasks: Iterable[Task]) -> Iterator[Outcome]:
        outcomes = super().map(work, tasks)
        with _ctrl_c_put_off():
            first = list(islice(outcomes, 1))  # every process is started before the first outcome
        yield from first
        yield from outcomes
