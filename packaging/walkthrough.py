"""Uses an installed Diecut as a person would: the real window, every command and every export."""

import json
import math
import re
import struct
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pypdf
from bundle_extras import NOTICES, licensed_packages
from PIL import ImageGrab
from pypdf.generic import ContentStream
from tools import VERSION, Words

_LEVER_COLOUR = (0x8F, 0xBB, 0xDC)
_DARKEST_OF_A_MAP = (0x00, 0x22, 0x4E)
_FILE_STARTS = {
    "pdf": b"%PDF", "png": b"\x89PNG", "gif": b"GIF8", "xlsx": b"PK", "svg": b"<?xml",
    "csv": b"angle_deg", "cam-table": b"angle_deg", "dxf": b"  0", "linkage-dxf": b"  0",
    "patch-pdf": b"%PDF", "patch-a4": b"%PDF", "patch-letter": b"%PDF", "patch-dxf": b"  0",
}  # fmt: skip
_COMMANDS = (
    "analyze crank-straight --csv channels.csv",
    "screenshot crank -o window.png",
    "laws cam-published",
    "synthesize --half-span-mm 300 --rocker-mm 80 --link-mm 80 --swing-deg 60 -o прес.toml",
    "published cam-published",
    "size crank",
    "calibrate прес.toml --part pin --depth-mm 0.02 --hours 2000 -o calibrated.toml",
    "export crank --dxf linkage.dxf",
    "die linkage.dxf --assign 1=cut",
    "pressure example-job --centre --pdf patch.pdf --paper a4 --dxf patch.dxf --png map.png -o centred.toml",
    "measured force curve.xls -o curve.toml",
    "measured cam cam.csv --design curve.toml -o measured.toml",
    "tilt crank --set errors_left.link_mm=0.03",
    "tolerance crank --samples 500",
    "age cam",
    "vibration cam --second-law harmonic --measured-hz 35 -o softer.toml",
    "sweep crank --vary crank.rocker_mm=100:200:60 --vary crank.link_mm=120:200:60 --hold-stroke -o map.xlsx",
    "optimize crank-published --goal skew --vary crank.pivot_height_mm=-100:100 -o best.toml",
)


class CheckFailedError(Exception):
    pass


def expect(holds: object, what: str) -> None:
    if not holds:
        raise CheckFailedError(what)


@dataclass(frozen=True)
class Installed:
    console: Words
    window: Words
    environment: dict[str, str]
    documents: Path  # where the commands run
    home: Path
    resources: Path
    patience_s: float = 15

    def run(self, line: str) -> str:
        done = subprocess.run(
            [*self.console, *line.split()],
            cwd=self.documents,
            env=self.environment,
            input="",
            capture_output=True,
            encoding="utf-8",
            timeout=300,
        )
        expect(done.returncode == 0, f"diecut {line} gave status {done.returncode}: {done.stderr[-500:]}")
        return done.stdout

    def screen(self) -> np.ndarray:
        return np.asarray(ImageGrab.grab(xdisplay=self.environment["DISPLAY"]))

    def use(self, line: str) -> None:
        subprocess.run(["xdotool", *line.split()], env=self.environment, check=True)
        time.sleep(self.patience_s / 15)


def _levers(picture: np.ndarray) -> np.ndarray:
    return (picture[::3, ::3] == _LEVER_COLOUR).all(axis=-1)


@contextmanager
def _moving_window(product: Installed) -> Iterator[float]:
    """Gives the seconds from the launch until the levers are seen to move; afterwards, quits by the keyboard."""
    start, before = time.perf_counter(), None
    with subprocess.Popen(
        product.window,
        cwd=product.documents,
        env=product.environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as window:
        try:
            while True:
                expect(
                    window.poll() is None and time.perf_counter() - start < 2 * product.patience_s,
                    "no moving press appeared",
                )
                levers = _levers(product.screen())
                if levers.sum() > 50:
                    if before is not None and (levers != before).any():
                        break
                    before = levers
                time.sleep(0.04)
            yield time.perf_counter() - start
            product.use(
                "mousemove 640 60 click 1 sleep 0.3 key ctrl+q"
            )  # with no window manager, a click gives the focus
            expect(window.wait(product.patience_s) == 0, "the window did not end well")
        except subprocess.TimeoutExpired as error:
            raise CheckFailedError("the window did not close") from error
        finally:
            window.kill()


def _check_window(product: Installed, picture_file: Path) -> float:
    for preferences in product.home.rglob("Diecut.ini"):
        preferences.unlink()
    with _moving_window(product):
        product.use("mousemove 640 60 click 1 key space")
        english = product.screen()
        plots = english[100:700, -380:-40].astype(int)
        expect(((plots[..., 2] - plots[..., 0]) > 90).any(axis=0).mean() > 0.6, "the plots are blank")
        product.use("key alt+h sleep 0.3 key a")  # About reads every library's version, and is loaded only on demand
        expect((product.screen() != english).mean() > 0.05, "About did not open")
        product.use("key Escape sleep 0.3 mousemove 640 60 click 1")
        product.use("key alt+d sleep 0.3 key w")  # a study, whose workers are the windowed program started again
        deadline = time.perf_counter() + 2 * product.patience_s
        while (np.abs(product.screen().astype(int) - _DARKEST_OF_A_MAP).sum(axis=-1) < 40).sum() < 2000:
            expect(time.perf_counter() < deadline, "the sweep drew no map")
            time.sleep(0.5)
        product.use("key Escape sleep 0.3 mousemove 640 60 click 1")
        product.use("key alt+v sleep 0.3 key Up Right sleep 0.3 key Up Return")
        ImageGrab.grab(xdisplay=product.environment["DISPLAY"]).save(picture_file)
        expect(
            (product.screen()[100:600, :150] != english[100:600, :150]).mean() > 0.02,
            "the window did not turn Ukrainian",
        )
    expect(
        any("uk" in file.read_text().partition("language=")[2][:10] for file in product.home.rglob("Diecut.ini")),
        "the language was not kept",
    )
    with _moving_window(product) as seconds:
        return seconds


def _xls(rows: list[tuple[float, float]], headings: tuple[bytes, bytes]) -> bytes:
    """A sheet in the oldest form of xls: records of a type, a length and their content."""
    records = [(0x09, struct.pack("<HH", 2, 0x10))]
    records += [(0x04, struct.pack("<HH3xB", 0, column, len(text)) + text) for column, text in enumerate(headings)]
    for row, values in enumerate(rows, 1):
        records += [(0x03, struct.pack("<HH3xd", row, column, value)) for column, value in enumerate(values)]
    return b"".join(struct.pack("<HH", kind, len(content)) + content for kind, content in [*records, (0x0A, b"")])


def _write_shop_files(folder: Path) -> None:
    """Both layouts are a rectangle of 360 by 180 points, which is 381 mm round."""
    (folder / "curve.xls").write_bytes(_xls([(step / 10, 400 * step) for step in range(6)], (b"Depth mm", b"Force N")))
    radii = "".join(f"{angle},{300 - 70 * math.cos(math.radians(2 * angle)):.4f}\n" for angle in range(0, 360, 2))
    (folder / "cam.csv").write_text("角度,半径(毫米)\n" + radii, encoding="gbk")
    (folder / "blank.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="400pt" height="200pt" viewBox="0 0 400 200">'
        '<g id="cut"><rect x="10" y="10" width="360" height="180" fill="none" stroke="red"/></g></svg>'
    )
    pdf, outline = pypdf.PdfWriter(), ContentStream(None, None)
    outline.set_data(b"1 0 0 RG 10 10 360 180 re S")
    pdf.add_blank_page(400, 200).replace_contents(outline)
    pdf.write(folder / "blank.pdf")


def _check_readers(product: Installed) -> None:
    """Their libraries are loaded only on demand, so an installer could lack one unnoticed."""
    for name in ("blank.svg", "blank.pdf"):
        cut_mm = json.loads(product.run(f"die {name} --assign 1=cut --json"))["length_mm"]["cut"]
        expect(abs(cut_mm - 381) < 0.01, f"{name} has {cut_mm} mm of cut")
    peak_n = json.loads(product.run("measured force curve.xls --json"))["peak_force_n"]
    expect(peak_n == 2000, f"curve.xls has a peak of {peak_n} N")


def _check_pressure(product: Installed) -> None:
    """It needs the example, scikit-fem and scipy's sparse solvers, none of which the launch loads."""
    found = json.loads(product.run("pressure example-job --json"))
    borne_kn, job_kn = sum(found["support_force_kn"].values()), found["job_force_kn"]
    expect(abs(borne_kn - job_kn) < 0.001 * job_kn, f"the supports bear {borne_kn} kN of {job_kn} kN")
    expect(found["patched_unevenness_mm"] < found["unevenness_mm"], "the patch does not help")


def _check_licences(product: Installed) -> None:
    notices = (product.resources / NOTICES).read_text(encoding="utf-8")
    wanted = ["LESSER GENERAL PUBLIC", "Copyright (C) The Qt Company", "Unicode, Inc."]
    wanted += [f"=\n{name} " for name in licensed_packages()]
    missing = [words for words in wanted if words not in notices]
    expect(not missing, f"the licences lack {missing}")


def _check_commands(product: Installed) -> None:
    expect(product.run("--version").strip() == f"Diecut {VERSION}", "the version is wrong")
    expect(json.loads(product.run("validate --json"))["passed"], "validation failed")
    for line in _COMMANDS:
        product.run(line)
    skew = json.loads(product.run("analyze прес.toml --json"))["figures"]["max_skew_mm"]
    expect(abs(skew - 3.17) < 0.005, f"the published press has a skew of {skew}")
    offered = set(re.findall(r"^    (\w+)", product.run("--help"), re.MULTILINE))
    tried = {line.split()[0] for line in _COMMANDS} | {"window", "validate", "export"}
    expect(offered == tried, f"commands that this check does not know: {offered ^ tried}")


def _check_exports(product: Installed) -> None:
    offered = set(re.findall(r"^  --([\w-]+) FILE", product.run("export --help"), re.MULTILINE))
    expect(offered == set(_FILE_STARTS), f"exports that this check does not know: {offered ^ set(_FILE_STARTS)}")
    product.run("export example-job --language uk " + " ".join(f"--{kind} out.{kind}" for kind in _FILE_STARTS))
    for kind, start in _FILE_STARTS.items():
        written = (product.documents / f"out.{kind}").read_bytes()
        expect(written.startswith(start) and len(written) > 5000, f"the {kind} export is wrong")
    words = "".join(pypdf.PdfReader(product.documents / "out.pdf").pages[0].extract_text().split())
    expect("Куттиску" in words, "the report is not in Ukrainian")


def walk_through(product: Installed, picture_file: Path) -> float:
    """Returns the seconds from launch to a moving picture."""
    seconds = _check_window(product, picture_file)
    _write_shop_files(product.documents)
    _check_commands(product)
    _check_readers(product)
    _check_pressure(product)
    _check_exports(product)
    expect(not list(product.home.rglob("diecut.log")), "the program logged an error")
    _check_licences(product)
    return seconds


def show_that_it_can_fail(product: Installed, picture_file: Path) -> None:
    for name in ("icons/play.svg", "translations/diecut_uk.qm"):
        resource = product.resources / name
        hidden = resource.rename(resource.with_suffix(".hidden"))
        try:
            walk_through(product, picture_file)
        except CheckFailedError as error:
            print(f"without {name} the check fails, as it must: {error}")
        else:
            raise CheckFailedError(f"the check passed without {name}")
        finally:
            hidden.rename(resource)
