"""Uses the window of an installed Diecut by keyboard and mouse, and looks at the screen."""

import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from installed import CheckFailedError, Installed, expect
from PIL import Image, ImageGrab

_PATIENCE_S = 90  # spent only on a failure
_LEVER_COLOUR = (0x8F, 0xBB, 0xDC)
_DARKEST_OF_A_MAP = (0x00, 0x22, 0x4E)
# With no window manager, a click gives the focus. Nothing in these windows answers to a click at these places.
_FOCUS = "search --onlyvisible --name {} mousemove --window %1 {} {} click 1"
_FOCUS_MAIN = _FOCUS.format("..Diecut$", 1000, 12)
_FOCUS_GUIDE = _FOCUS.format("User.guide", 700, 12)
_FOCUS_ABOUT = _FOCUS.format("About.Diecut", 340, 500)
_LEFT_OF_THE_MENUS = np.s_[200:600, :70]


def pixels_near(picture: np.ndarray, colour: tuple[int, int, int], within: int = 0) -> np.ndarray:
    return np.abs(picture[..., :3].astype(np.int16) - np.array(colour, np.int16)).sum(axis=-1) <= within


def shows_levers(picture: np.ndarray) -> bool:
    return bool(pixels_near(picture[::2, ::2], _LEVER_COLOUR).sum() > 50)


@dataclass(frozen=True)
class _Window:
    product: Installed
    process: subprocess.Popen[bytes]

    def screen(self) -> np.ndarray:
        return np.asarray(ImageGrab.grab(xdisplay=self.product.environment["DISPLAY"]))

    def use(self, line: str) -> None:
        subprocess.run(["xdotool", *line.split()], env=self.product.environment, check=True)

    def press(self, focus: str, keys: str) -> None:
        self.use(focus)
        self.use(f"key {keys}")  # in the same line, the keys would be sent to the window found, and ignored as forged

    def _search(self, *then: str) -> str:
        words = ["xdotool", "search", "--onlyvisible", "--name", "", *then]
        return subprocess.run(words, env=self.product.environment, capture_output=True).stdout.decode(errors="replace")

    def titles(self) -> str:
        return self._search("getwindowname", "%@")

    def wait(self, holds: Callable[[], object], failure: str) -> None:
        deadline = time.monotonic() + _PATIENCE_S
        while not holds():
            self.product.expect_no_logged_error()
            expect(self.process.poll() is None and time.monotonic() < deadline, failure)
            time.sleep(0.1)

    def wait_for_change(self, before: np.ndarray, failure: str) -> None:
        self.wait(lambda: (self.screen() != before)[_LEFT_OF_THE_MENUS].mean() > 0.02, failure)

    def choose(self, keys: str) -> None:
        """Each comma waits for a menu to open, since keys that come sooner go to the one before it."""
        *steps, last = keys.split(",")
        self.use(_FOCUS_MAIN)
        for step in steps:
            self._open_menu(step)
        self.use(f"key {last}")

    def _open_menu(self, keys: str) -> None:
        before = set(self._search().split())
        self.use(f"key {keys}")
        self.wait(lambda: set(self._search().split()) - before, f"{keys} opened no menu")

    def open_window(self, keys: str, title: str) -> None:
        self.choose(keys)
        self.wait(lambda: title in self.titles(), f"{keys} did not open {title}")

    def close_window(self, focus: str, title: str) -> None:
        self.press(focus, "Escape")
        self.wait(lambda: title not in self.titles(), f"{title} did not close")

    def wait_for_motion(self) -> None:
        self.wait(lambda: shows_levers(self.screen()), "no press appeared")
        first = pixels_near(self.screen(), _LEVER_COLOUR)
        self.wait(lambda: (pixels_near(self.screen(), _LEVER_COLOUR) != first).any(), "the press does not move")


@contextmanager
def _launched(product: Installed, picture_file: Path, *words: str) -> Iterator[_Window]:
    """Gives the window once its levers move. Afterwards, pictures the screen and quits by the keyboard."""
    with subprocess.Popen(
        [*product.window, *words],
        cwd=product.documents,
        env=product.environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as process:
        window = _Window(product, process)
        try:
            try:
                window.wait_for_motion()
                yield window
            finally:
                Image.fromarray(window.screen()).save(picture_file)
            window.press(_FOCUS_MAIN, "ctrl+q")
            window.wait(lambda: process.poll() is not None, "the window did not close")
            expect(process.returncode == 0, "the window did not end well")
        finally:
            process.kill()


def _has_curves(picture: np.ndarray) -> bool:
    plots = picture[200:700, -380:-40].astype(int)
    return bool(((plots[..., 2] - plots[..., 0]) > 90).any(axis=0).mean() > 0.6)


def _read_guide(window: _Window) -> None:
    """With the press out of sight, levers on the screen can only be in one of the guide's pictures."""
    window.press(_FOCUS_MAIN, "ctrl+3")
    window.wait(lambda: not shows_levers(window.screen()), "Ctrl+3 did not show the studies")
    studies = window.screen()
    window.open_window("F1", "User guide")
    window.wait_for_change(studies, "the guide is not drawn")

    def has_reached_a_picture() -> bool:
        if shows_levers(page := window.screen()):
            return True
        window.press(_FOCUS_GUIDE, "Next")
        window.wait_for_change(page, "the guide shows no picture")
        return False

    window.wait(has_reached_a_picture, "the guide shows no picture")
    window.close_window(_FOCUS_GUIDE, "User guide")


def _first_launch(window: _Window) -> None:
    expect("Crank press" in window.titles(), f"the first launch shows {window.titles()}")
    window.press(_FOCUS_MAIN, "space")
    window.wait(lambda: _has_curves(window.screen()), "the plots are blank")
    _read_guide(window)
    window.open_window("alt+h, a", "About Diecut")  # it reads every library's version
    window.close_window(_FOCUS_ABOUT, "About Diecut")
    window.choose("alt+d, w")  # a study, whose workers are the windowed program started again
    window.wait(lambda: pixels_near(window.screen(), _DARKEST_OF_A_MAP, 40).sum() > 2000, "the sweep drew no map")
    english = window.screen()
    window.choose("alt+v, Up Right, Up Return")
    window.wait_for_change(english, "the window stayed English")


def walk_through_window(product: Installed, picture_file: Path) -> float:
    """Returns the seconds from a later launch to a moving picture."""
    for pattern in ("Diecut.ini", "diecut.log"):
        for file in product.home.rglob(pattern):
            file.unlink()
    with _launched(product, picture_file) as window:
        _first_launch(window)
    preferences = "".join(file.read_text(encoding="utf-8") for file in product.home.rglob("Diecut.ini"))
    expect("uk" in preferences.partition("language=")[2][:10], "the language was not kept")
    (product.documents / "mine.toml").write_text('format = 1\nname = "My press"\nmechanism = "crank"\n')
    with _launched(product, picture_file, "mine.toml") as window:
        window.wait(lambda: "My press" in window.titles(), "the design was not opened")
    start = time.perf_counter()
    with _launched(product, picture_file) as window:
        seconds = time.perf_counter() - start
        expect("My press" in window.titles(), "the last design was not opened again")
    product.expect_no_logged_error()
    return seconds


def show_that_it_can_fail(product: Installed, picture_file: Path) -> None:
    for name in ("icons/play.svg", "translations/diecut_uk.qm"):
        resource = product.resources / name
        hidden = resource.rename(resource.with_suffix(".hidden"))
        try:
            walk_through_window(product, picture_file)
        except CheckFailedError as error:
            print(f"without {name} the check fails, as it must: {error}")
        else:
            raise CheckFailedError(f"the check passed without {name}")
        finally:
            hidden.rename(resource)
