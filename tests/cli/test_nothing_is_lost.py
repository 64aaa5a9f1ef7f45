"""Outputs that are inputs, closed pipes, full disks and Ctrl+C."""

import argparse
import errno
import io
import os
import signal
import subprocess
import sys
from contextlib import closing
from functools import partial
from pathlib import Path

import pytest

from diecut_gui.cli import build_parser, files, main
from diecut_gui.cli.workers import TerminalWorkers
from diecut_gui.export.catalogue import EXPORTS
from mechanics import load_design, save_design
from tests.shop_files import CF2, FORCE_CURVE

only_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs links, signals or /dev/full")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save_design(load_design("cam"), "p.toml")
    Path("lay.cf2").write_text(CF2)
    Path("rig.csv").write_text(FORCE_CURVE)


def contents():
    return {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


def program(*words, before="", **streams):
    code = f"import sys\n{before}\nfrom diecut_gui.cli import main\nsys.exit(main())"
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run([sys.executable, "-c", code, *words], text=True, timeout=120, **streams)


@only_linux
@pytest.mark.parametrize(
    ("command", "source"),
    [
        *((f"export p.toml --{key}", "p.toml") for key in EXPORTS),
        ("export p.toml --cam-table first.csv --csv", "p.toml"),
        ("export cam --baseline p.toml --pdf", "p.toml"),
        ("analyze p.toml --csv", "p.toml"),
        ("sweep p.toml --vary cam.lift_mm=100:150:2 -o", "p.toml"),
        ("screenshot p.toml -o", "p.toml"),
        ("screenshot cam --baseline p.toml -o", "p.toml"),
        ("die lay.cf2 --design p.toml -o", "lay.cf2"),
        ("measured force rig.csv --design p.toml -o", "rig.csv"),
    ],
)
def test_an_output_that_is_an_input_is_refused_by_any_name(cli, tmp_path, command, source):
    Path("soft").symlink_to(source)
    Path("hard").hardlink_to(source)
    Path("here").symlink_to(".")
    before = contents()
    for name in (source, tmp_path / source, f"here/{source}", "soft", "hard"):
        status, _, errors = cli(*command.split(), name)
        assert (status, f"destroy the input {source}" in errors) == (2, True)
    assert contents() == before


def options_of(parser):
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for command in action.choices.values():
                yield from options_of(command)
        else:
            yield action


def test_every_file_of_every_command_is_known_as_an_input_or_an_output():
    for action in options_of(build_parser()[0]):
        if str(action.metavar).startswith(("FILE", "DESIGN")):
            given = argparse.Namespace(**{action.dest: (action.type or str)("some.file")})
            assert files._inputs(given) or (files._outputs(given) and action.option_strings), action.dest


def test_a_design_may_go_back_over_its_own_file(cli):
    assert cli("die", "lay.cf2", "--design", "p.toml", "-o", "./p.toml")[0] == 0
    assert load_design("p.toml").die.cut_mm == pytest.approx(1000)


@only_linux
@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("export cam --csv new.csv --xlsx loop", "symbolic links"),
        ("export cam --csv new.csv --xlsx loop/a.xlsx", "symbolic links"),
        ("export cam --csv new.csv --xlsx nowhere/a.xlsx", "No such file"),
        ("export cam --csv new.csv --xlsx ./new.csv", "same file"),
        ("analyze loop --csv new.csv", "symbolic links"),
        ("die loop", "symbolic links"),
        ("loop", "symbolic links"),
        ("analyze lay.cf2", "“diecut die” reads it"),
        ("export cam --csv new.csv --baseline rig.csv", "“diecut measured force”"),
        ("die p.toml", "has no die yet"),
    ],
)
def test_a_wrong_file_is_named_before_anything_is_written(cli, command, cause):
    Path("loop").symlink_to("loop")
    status, _, errors = cli(*command.split())
    assert (status, cause in errors, Path("new.csv").exists()) == (2, True, False)


@pytest.mark.parametrize("code", [errno.EPIPE, errno.EINVAL])
def test_a_closed_pipe_loses_no_file_and_keeps_the_status(monkeypatch, code):
    class Closed(io.StringIO):
        def write(self, _):
            raise OSError(code, os.strerror(code))

    monkeypatch.setattr(sys, "stdout", Closed())
    monkeypatch.setattr(sys, "stderr", Closed())
    assert main(["export", "cam", "--cam-table", "a.csv", "--csv", "b.csv"]) == 0
    assert {"a.csv", "b.csv"} <= set(contents())
    assert main(["analyze", "cam-published", "--strict"]) == 1
    assert main(["analyze", "nothing.toml"]) == 2


def test_a_real_closed_pipe_is_quiet():
    reading, writing = os.pipe()
    os.close(reading)
    done = program("analyze", "cam-published", "--strict", stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, "")


@only_linux
def test_full_standard_output_is_said_plainly():
    with Path("/dev/full").open("w") as full:
        done = program("analyze", "cam", "--csv", "a.csv", stdout=full)
    assert (done.returncode, done.stderr) == (
        2,
        "diecut: Standard output cannot be written: No space left on device.\n",
    )
    assert Path("a.csv").exists()


@only_linux
def test_no_room_for_a_workbook_is_said_plainly():
    before = contents()
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)); sys.dont_write_bytecode = True"
    done = program("export", "cam", "--xlsx", "a.xlsx", before=limit)
    assert (done.returncode, done.stderr) == (2, "diecut: a.xlsx cannot be written: File too large.\n")
    assert contents() == before


@only_linux
@pytest.mark.parametrize("moment", ["event == 'import' and details[0] == 'numpy'", "event == 'os.rename'"])
def test_ctrl_c_at_start_up_or_in_a_save_is_quiet(moment):
    before = contents()
    press = (
        "import signal; signal.signal(signal.SIGINT, signal.default_int_handler); sys.dont_write_bytecode = True\n"
        f"sys.addaudithook(lambda event, details: {moment} and signal.raise_signal(signal.SIGINT))"
    )
    done = program("analyze", "cam", "--csv", "rig.csv", before=press)
    assert (done.returncode, done.stderr, contents()) == (130, "", before)


def test_the_programs_start_without_the_solver_and_old_paths_still_import():
    code = "import sys, diecut_gui.cli.window; assert 'mechanics' not in sys.modules; import diecut_gui.home"
    assert subprocess.run([sys.executable, "-c", code], timeout=120).returncode == 0


@only_linux
def test_workers_are_born_deaf_to_ctrl_c_and_the_command_is_not():
    blocked_signals = partial(signal.pthread_sigmask, signal.SIG_BLOCK)
    with closing(TerminalWorkers()) as workers:
        assert list(workers.map(blocked_signals, [[]] * 3)) == [{signal.SIGINT}] * 3
    assert blocked_signals([]) == set()
