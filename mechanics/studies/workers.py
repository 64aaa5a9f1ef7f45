"""Runs a study's batches, in this process or in one for each core."""

import atexit
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from functools import cache
from itertools import count
from multiprocessing.sharedctypes import RawArray
from typing import Any, TypeVar

from mechanics.base.progress import cancelled_when, stop_if_cancelled

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")
_MOST_PROCESSES = 60  # Windows can wait on no more
_POLL_S = 0.02
_REMEMBERED_MAPS = 64
_ended_maps: Any = None  # in a worker: the numbers of the latest maps that want no more outcomes, in shared memory


class Workers:
    """Works in the caller's own process."""

    count = 1

    def map(self, work: Callable[[Task], Outcome], tasks: Iterable[Task]) -> Iterator[Outcome]:
        return map(work, tasks)

    def close(self) -> None:
        pass


IN_PROCESS = Workers()


def _start_worker(ended_maps: Any) -> None:
    global _ended_maps
    _ended_maps = ended_maps
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides when to stop
    if hasattr(os, "nice"):
        os.nice(10)  # the animation comes first

    def end_with_parent() -> None:
        parent = multiprocessing.parent_process()
        if parent is not None:
            parent.join()
            os._exit(0)

    threading.Thread(target=end_with_parent, daemon=True).start()


def _work_while_wanted(work: Callable[[Task], Outcome], task: Task, map_number: int) -> Outcome:
    """The pool cannot take back a task that it has queued, so the task itself must give up."""
    with cancelled_when(lambda: _ended_maps[map_number % _REMEMBERED_MAPS] == map_number):
        stop_if_cancelled()
        return work(task)


def _awaited(future: Future[Outcome]) -> Outcome:
    while not wait([future], _POLL_S).done:
        stop_if_cancelled()
    return future.result()


class ProcessWorkers(Workers):
    """Processes, because threads would share one interpreter lock with the window."""

    def __init__(self) -> None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        self.count = min(cores, _MOST_PROCESSES)
        self._pool: ProcessPoolExecutor | None = None
        self._map_numbers, self._ended_maps = count(1), RawArray("q", _REMEMBERED_MAPS)

    def map(self, work: Callable[[Task], Outcome], tasks: Iterable[Task]) -> Iterator[Outcome]:
        """In order, with only a few tasks under way at a time, so that memory does not grow with the study."""
        pool = self._pool = self._pool or ProcessPoolExecutor(
            self.count, multiprocessing.get_context("spawn"), _start_worker, (self._ended_maps,)
        )
        number = next(self._map_numbers)
        under_way: deque[Future[Outcome]] = deque()
        try:
            for task in tasks:
                under_way.append(pool.submit(_work_while_wanted, work, task, number))
                if len(under_way) > 2 * self.count:
                    yield _awaited(under_way.popleft())
            while under_way:
                yield _awaited(under_way.popleft())
        except BrokenProcessPool:
            self._pool = None  # the next study starts new ones
            raise
        finally:
            self._ended_maps[number % _REMEMBERED_MAPS] = number
            for future in under_way:
                future.cancel()

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
            self._pool = None


@cache
def shared() -> ProcessWorkers:
    """For every study of the window; the processes start with the first one."""
    workers = ProcessWorkers()
    atexit.register(workers.close)
    return workers
