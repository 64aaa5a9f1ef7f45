"""Each long loop that runs in the background gives up when it is told to."""

import time
from functools import partial

import pytest

from mechanics import load_design
from mechanics.base.progress import CancelledError, cancelled_when, stop_if_cancelled
from mechanics.formats.measured.table import read_tables
from mechanics.make_ready.pressure import pressure_of
from mechanics.studies.batch import evaluate
from mechanics.studies.workers import ProcessWorkers
from tests.support import run

PATIENCE_S = 20


def closing(_folder):
    return partial(pressure_of(run("example-job")).closed, 900)


def batch(_folder):
    return partial(evaluate, load_design("cam"), {"cam.lift_mm": range(100, 200)}, ["stroke_mm"])


def text_table(folder):
    (folder / "a.csv").write_text("1,2\n3,4\n5,6\n")
    return partial(read_tables, folder / "a.csv")


def workbook(folder):
    import openpyxl

    book = openpyxl.Workbook()
    for row in range(3):
        book.active.append([row, 1])
    book.save(folder / "a.xlsx")
    return partial(read_tables, folder / "a.xlsx")


@pytest.mark.parametrize("prepare", [closing, batch, text_table, workbook])
def test_work_stops_part_way_and_can_be_done_again(prepare, tmp_path):
    work, answers = prepare(tmp_path), iter([False, True])
    with pytest.raises(CancelledError), cancelled_when(lambda: next(answers)):
        work()
    assert work()


def mark_and_go_on(path):
    path.write_text("begun")
    end = time.monotonic() + PATIENCE_S
    while time.monotonic() < end:
        stop_if_cancelled()
        time.sleep(0.002)
    path.write_text("never stopped")


def test_worker_processes_give_up_what_they_have_begun_and_begin_nothing_that_is_queued(tmp_path):
    workers = ProcessWorkers()
    workers.count = 1
    try:
        paths = [tmp_path / f"{number}.task" for number in range(5)]
        with pytest.raises(CancelledError), cancelled_when(paths[0].exists):
            list(workers.map(mark_and_go_on, paths))
        assert list(workers.map(abs, [-1, -2])) == [1, 2]
    finally:
        workers.close()
    assert [path.read_text() for path in paths if path.exists()] == ["begun"]
