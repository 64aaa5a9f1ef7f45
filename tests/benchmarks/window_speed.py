"""Speed and memory of the real window."""

import gc
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import pairwise

import psutil
from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest

from diecut_gui.drawing.viewpoint import VIEWPOINTS
from diecut_gui.state.document import Document
from diecut_gui.system.preferences import Preferences
from diecut_gui.window import MainWindow
from diecut_gui.window.application import start_qt
from diecut_gui.window.tidying import collecting_between_events
from diecut_gui.window.workbench import PRESS
from mechanics import load_design

DRAGGED = {"cam": "cam.lift_mm", "crank": "crank.crank_mm"}
LAUNCH = """
import os, sys
from diecut_gui.drawing.view import DrawingView
paint, steps = DrawingView.paintEvent, set()
def counted(view, event):
    paint(view, event)
    steps.add(view._player.step)
    if len(steps) == 2:
        os._exit(0)
DrawingView.paintEvent = counted
from diecut_gui.cli import main
sys.exit(main([]) or 1)
"""


def open_window(preset, seen_from="front"):
    application = start_qt()
    window = MainWindow(Document(load_design(preset)), Preferences(theme="light", seen_from=seen_from), (1600, 1000))
    window.show()
    wait(300)
    return application, window


def wait(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def times_ms(application, act, count):
    """Each runs from the act until Qt has no painting left. Cycles are collected as in the program."""
    times = []
    gc.freeze()
    with collecting_between_events():
        for index in range(count):
            start = time.perf_counter()
            act(index)
            application.processEvents()
            application.processEvents()
            times.append(1000 * (time.perf_counter() - start))
    return times


def frame_and_change_ms(preset, seen_from="front"):
    application, window = open_window(preset, seen_from)
    frame = times_ms(application, lambda index: window.player.turn_to(1.5 * (index + 1)), 480)
    slider = window.workbench.parameters.row_for(DRAGGED[preset]).slider
    start = slider.value()
    slider.setSliderDown(True)
    window.document.begin_gesture()
    change = times_ms(application, lambda index: slider.setValue(start - 1 - abs(index % 40 - 20)), 200)
    assert window.document.problem is None
    window.document.mark_saved(None)
    window.close()
    return frame, change


def turning_ms(preset):
    """One step of turning the oblique view."""
    application, window = open_window(preset, "oblique")
    times = times_ms(application, lambda _: QTest.keyClick(window.workbench.drawing, Qt.Key.Key_Left), 144)
    window.close()
    return times


def launch_s():
    def once():
        with tempfile.TemporaryDirectory() as home:
            start = time.perf_counter()
            environment = psutil.Process().environ() | {"XDG_CONFIG_HOME": home, "XDG_DATA_HOME": home}
            subprocess.run([sys.executable, "-c", LAUNCH], check=True, env=environment, timeout=60)
            return time.perf_counter() - start

    return statistics.median(once() for _ in range(5))


def memory_and_idle(frames):
    application, window = open_window("cam")
    process, resident = psutil.Process(), []
    for count in (1000, frames):
        times_ms(application, lambda index: window.player.turn_to(1.5 * (index + 1)), count)
        resident.append(process.memory_info().rss / 2**20)
    before = time.process_time()
    wait(3000)
    return resident, (time.process_time() - before) / 3


def frames_during_a_study():
    """The gaps between frames while a sweep runs, in ms: the median and the 99th percentile."""
    _, window = open_window("crank")
    dialog, times = window.tasks.open("sweep"), []
    dialog.form.set_value("points", 100)
    window.show_view(PRESS)  # the press stands still while its tab is hidden
    dialog.refresh_now()  # only now, since leaving a sweep stops it
    window.player.moved.connect(lambda: times.append(time.perf_counter()))
    window.player.set_playing(True)
    while dialog.work.is_running:
        wait(100)
    window.close()
    gaps = [1000 * (later - earlier) for earlier, later in pairwise(times)]
    return statistics.median(gaps), statistics.quantiles(gaps, n=100)[-1]


def report(frames=20000):
    print(f"launch to moving picture     {launch_s():.2f} s")
    (early, late), busy = memory_and_idle(frames)
    print(f"memory after 1000 frames     {early:.0f} MB, and {frames} more {late:.0f} MB")
    print(f"processor use while paused   {100 * busy:.2f} %")
    for preset in DRAGGED:
        for seen_from in VIEWPOINTS:
            measured = dict(
                zip(("animation frame", "change to repainted"), frame_and_change_ms(preset, seen_from), strict=True)
            )
            if seen_from == "oblique":
                measured["turn of the view"] = turning_ms(preset)
            for name, times in measured.items():
                print(
                    f"{preset:6}{seen_from:8}{name:21}{statistics.median(times):.1f} ms, mean {statistics.mean(times):.1f} ms"
                )
    print("frames during a sweep        every {:.0f} ms, 99 % within {:.0f} ms".format(*frames_during_a_study()))
