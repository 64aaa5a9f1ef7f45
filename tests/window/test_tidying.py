import threading
import weakref

from tests.gestures import PATIENCE_MS


class Ring:
    def __init__(self):
        self.itself = self


def test_cycles_are_collected_on_the_windows_thread_alone(qt, qtbot):
    freed_on = set()

    def litter():
        for _ in range(5000):
            weakref.finalize(Ring(), lambda: freed_on.add(threading.current_thread()))

    worker = threading.Thread(target=litter)
    worker.start()
    worker.join()
    assert freed_on == set()
    qtbot.waitUntil(lambda: freed_on == {threading.main_thread()}, timeout=PATIENCE_MS)
