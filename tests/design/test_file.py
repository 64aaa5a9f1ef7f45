"""Reading and saving design files."""

import errno
import os
import subprocess
import sys
import tomllib
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechanics import PRESETS, InputError, load_design, save_design
from mechanics.design import parameters
from mechanics.design.file import design_text, parse_design
from tests.support import designs

TYPED = 'format = 1\nname = "Штанцювальний прес"\nmechanism = "cam"\n\n[cam]\nlaw = "harmonic"\nlift_mm = 150.5\n[job]\noffset_mm = -2.5\n'
MEANT = replace(
    load_design("cam", {"cam.law": "harmonic", "cam.lift_mm": 150.5, "job.offset_mm": -2.5}), name="Штанцювальний прес"
)


@pytest.mark.parametrize("preset", PRESETS)
def test_a_saved_file_holds_every_key(tmp_path, preset):
    path = tmp_path / "мій прес 1.toml"
    save_design(load_design(preset), path)
    table = tomllib.loads(path.read_text(encoding="utf-8"))
    keys = {f"{section}.{key}" for section, values in table.items() if isinstance(values, dict) for key in values}
    assert keys == set(parameters(table["mechanism"]))
    assert load_design(path) == load_design(preset)


@given(designs, st.text(st.characters(exclude_categories=["Cs"])))
def test_any_design_and_name_come_back_exactly(design, name):
    assert parse_design(design_text(replace(design, name=name))) == replace(design, name=name)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "cp1125"]
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, newline):
    path = tmp_path / "a.toml"
    path.write_bytes(TYPED.replace("\n", newline).encode(encoding))
    assert load_design(path) == MEANT


@pytest.mark.parametrize(("name", "encoding"), [("Presse à découper, Größe 2", "cp1252"), ("Prasa główna", "cp1250")])
def test_latin_code_pages(tmp_path, name, encoding):
    (tmp_path / "a.toml").write_bytes(f'name = "{name}"\nmechanism = "cam"'.encode(encoding))
    assert load_design(tmp_path / "a.toml").name == name


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("150.5", "150,5"),
        ("150.5", '"150,5"'),
        ("150.5", "150,5  # mm"),
        ("-2.5", "−2,5"),
        ("[cam]", "[CAM]"),
        ("lift_mm", "Lift_MM"),
        ("harmonic", "Harmonic"),
        ('"cam"', '"CAM"'),
        ("lift_mm =", "lift_mm\u00a0="),
    ],
)
def test_spellings(old, new):
    assert parse_design(TYPED.replace(old, new)) == MEANT


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("lift_mm", "lfit_mm", "Did you mean cam.lift_mm"),
        ("[job]", "[jbo]", "Did you mean job.offset_mm"),
        ("mechanism", "mechanizm", "Did you mean mechanism"),
        ("format = 1", "format = 4", "newer Diecut"),
        ("format = 1", "format = 0", "format must be 1"),
        ("150.5", "1,500", "two ways"),
        ("150.5", "nan", "cam.lift_mm"),
        ("150.5", "true", "not a number"),
        ("150.5", "9" * 400, "out of range"),
        ("150.5", "150\nLIFT_MM = 3", "twice"),
        ("150.5", "", "line 7"),
        ("150.5", "[" * 5000, "not a design file"),
    ],
    ids=lambda text: text[:20],
)
def test_mistakes_are_named(old, new, words):
    with pytest.raises(InputError) as caught:
        parse_design(TYPED.replace(old, new))
    assert words in str(caught.value)


@settings(max_examples=200)
@given(st.integers(0, len(TYPED)), st.integers(0, 12), st.text('[]{}="\n.,-e0 #camjob', max_size=8))
def test_damage_gives_a_design_or_a_message(start, length, inserted):
    with suppress(InputError):
        assert parse_design(TYPED[:start] + inserted + TYPED[start + length :]).mechanism == "cam"


def test_a_huge_file_a_folder_and_a_binary_are_refused(cli, tmp_path):
    with (tmp_path / "huge.toml").open("wb") as file:
        file.truncate(2**30)
    (tmp_path / "binary.toml").write_bytes(bytes(range(256)))
    for name, words in (("huge.toml", "limit of 200 MB"), ("binary.toml", "not a text file"), (".", "folder")):
        status, _, err = cli("analyze", tmp_path / name)
        assert (status, words in err) == (2, True)


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EACCES])
def test_a_failed_save_leaves_the_old_file_whole(tmp_path, monkeypatch, code):
    path = tmp_path / "a.toml"
    path.write_text("old")

    def fail_half_way(scratch, data):
        scratch.write_text("half")
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(Path, "write_bytes", fail_half_way)
    with pytest.raises(InputError, match=os.strerror(code)):
        save_design(MEANT, path)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("a.toml", "old")]


def test_a_kill_during_a_save_leaves_the_old_file_whole(tmp_path):
    path = tmp_path / "a.toml"
    path.write_text("old")
    code = f"import os, mechanics as m; os.fsync = lambda _: os._exit(9); m.save_design(m.load_design('cam'), {str(path)!r})"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 9
    assert path.read_text() == "old"
