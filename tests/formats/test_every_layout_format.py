"""One drawing gives one answer in every format, and no damage to a file gives a traceback."""

import cmath
import math
import random
import subprocess
import sys
from contextlib import suppress

import pytest
from PySide6.QtCore import QLineF, QMarginsF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPdfWriter, QPen
from PySide6.QtSvg import QSvgGenerator
from pytest import approx

from mechanics.base.errors import InputError
from mechanics.formats.layouts.file import is_layout
from tests.formats.one_drawing import KINDS, WRITERS
from tests.formats.vector_files import read, refusal


def drawing(seed):
    """Lines and arcs at random in a cut rectangle, in mm."""
    chance = random.Random(seed)

    def point():
        return complex(chance.uniform(50, 350), chance.uniform(50, 250))

    corners = (5 + 5j, 395 + 5j, 395 + 295j, 5 + 295j)
    lines = [("cut", corners[index - 1], corners[index]) for index in range(4)]
    lines += [(kind, point(), point()) for kind in KINDS * 3]
    arcs = [(kind, point(), chance.uniform(2, 40), chance.uniform(0, 6), chance.uniform(0.2, 6)) for kind in KINDS * 2]
    return lines, arcs


def written(name, seed):
    return WRITERS[name](*drawing(seed))


def expected(seed, kind):
    """The length and the centre of gravity, from the integrals along a line and an arc."""
    lines, arcs = ([part[1:] for part in parts if part[0] == kind] for parts in drawing(seed))
    length = sum(abs(end - start) for start, end in lines) + sum(radius * sweep for _, radius, _, sweep in arcs)
    moment = sum(abs(end - start) * (start + end) / 2 for start, end in lines)
    for centre, radius, start, sweep in arcs:
        moment += radius * sweep * centre + radius**2 * (cmath.exp(1j * (start + sweep)) - cmath.exp(1j * start)) / 1j
    return length, moment / length


@pytest.mark.parametrize("name", WRITERS)
def test_one_drawing_gives_one_answer(tmp_path, name):
    tolerance_mm = 0.05 if name.endswith(".pdf") else 1e-3  # PDF has no true arcs
    for seed in range(5):
        reading = read(tmp_path, written(name, seed), name)
        for kind in KINDS:
            assert (reading.length_mm(kind), reading.centre_mm(kind)) == approx(expected(seed, kind), abs=tolerance_mm)


@pytest.mark.parametrize("name", WRITERS)
def test_a_truncated_file_is_refused_or_whole(tmp_path, name):
    data, chance = written(name, 0), random.Random(name)
    for size in [0, len(data) - 1, *chance.sample(range(len(data)), 20)]:
        with suppress(InputError):
            reading = read(tmp_path, data[:size], name)
            assert [reading.length_mm(kind) for kind in KINDS] == approx(
                [expected(0, kind)[0] for kind in KINDS], rel=1e-4
            )


@pytest.mark.parametrize("name", WRITERS)
def test_a_damaged_file_is_refused_or_read_to_finite_numbers(tmp_path, name):
    data, chance, refused = written(name, 0), random.Random(name), 0
    for _ in range(30):
        at = chance.randrange(len(data))
        patch = chance.choice([b"", b"-", b"e999", b"nan", b"\n", b"9" * 30, chance.randbytes(3)])
        try:
            reading = read(tmp_path, data[:at] + patch + data[at + chance.choice((0, 1, 40)) :], name)
            assert math.isfinite(reading.length_mm("cut")) and all(map(str, reading.notices))
        except InputError as error:
            refused += name in str(error)
    assert refused


@pytest.mark.parametrize("name", ["qt.pdf", "qt.svg"])
def test_files_as_qt_writes_them(qapp, tmp_path, name):
    if name == "qt.pdf":
        device = QPdfWriter(str(tmp_path / name))
        device.setPageMargins(QMarginsF())
    else:
        device = QSvgGenerator()
        device.setFileName(str(tmp_path / name))
        device.setSize(QSize(2100, 2970))
        device.setViewBox(QRectF(0, 0, 2100, 2970))
    device.setResolution(254)
    with QPainter(device) as painter:
        painter.scale(10, 10)
        painter.setPen(QPen(Qt.red, 0.2))
        painter.drawRoundedRect(QRectF(10, 10, 150, 200), 10, 10)
        painter.drawText(30, 30, "Lid")
        painter.setPen(QPen(Qt.blue, 0.2, Qt.DashLine))
        painter.drawLine(QLineF(10, 110, 160, 110))
    reading = read(tmp_path, (tmp_path / name).read_bytes())
    assert [reading.length_mm(kind) for kind in KINDS] == approx([620 + 20 * math.pi, 150], rel=1e-3)


@pytest.mark.parametrize("name", [name for name in WRITERS if name != "die.svgz"])
def test_the_content_tells_a_layout(tmp_path, name):
    (tmp_path / "file.txt").write_bytes(written(name, 0))
    assert is_layout(tmp_path / "file.txt")


def test_other_files_are_no_layouts(tmp_path):
    for text in ("Main force,Travel\n1,2\n", "[cam]\nlift_mm = 1\n", "<html><svg></svg></html>", ""):
        (tmp_path / "file.txt").write_text(text)
        assert not is_layout(tmp_path / "file.txt")
    assert not is_layout(tmp_path)
    assert is_layout(tmp_path / "missing.SVG")
    assert "no page 2" in refusal(tmp_path, written("die.cf2", 0), page=2)


def test_libraries_load_only_when_needed():
    code = "import sys, mechanics.formats.layouts.file; print({'pypdf', 'ezdxf', 'tinycss2'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
