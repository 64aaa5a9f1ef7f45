"""What a save keeps of the old file, and what it leaves behind."""

import errno
import os
import stat
import struct
import subprocess
import sys

import pytest

from mechanics import InputError
from mechanics.base import scratch
from mechanics.base.writing import replacing, write_bytes

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="owners, modes and links as Linux has them")

SAVE_AND_WAIT = """
import sys
from pathlib import Path
from mechanics.base.writing import replacing
with replacing(Path(sys.argv[1])) as scratch:
    scratch.write_text("slow")
    print(flush=True)
    input()
"""


@pytest.fixture
def shared(tmp_path):
    path = tmp_path / "shared.toml"
    path.write_text("the old text")
    path.chmod(0o664)
    return path


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def rights(path):
    status = path.stat()
    return status.st_uid, status.st_gid, stat.S_IMODE(status.st_mode)


def refusing(code):
    def refuse(*_):
        raise OSError(code, os.strerror(code))

    return refuse


@pytest.mark.parametrize("may_give_away", [True, False])
def test_owner_group_and_mode_are_kept(shared, monkeypatch, may_give_away):
    if os.geteuid():
        pytest.skip("only root can make a file of another user")
    os.chown(shared, 1234, 4321)
    if not may_give_away:
        monkeypatch.setattr(os, "chown", refusing(errno.EPERM))
    write_bytes(shared, b"new")
    assert (shared.read_text(), rights(shared), names(shared.parent)) == ("new", (1234, 4321, 0o664), [shared.name])


def test_an_access_list_is_kept(shared):
    anyone = 2**32 - 1
    entries = [(1, 6, anyone), (2, 6, 1234), (4, 4, anyone), (16, 6, anyone), (32, 4, anyone)]  # user 1234 may write
    access_list = struct.pack("<I", 2) + b"".join(struct.pack("<HHI", *entry) for entry in entries)
    try:
        os.setxattr(shared, "system.posix_acl_access", access_list)
    except OSError:
        pytest.skip("this file system has no access lists")
    write_bytes(shared, b"new")
    assert os.getxattr(shared, "system.posix_acl_access") == access_list


def test_a_private_file_is_not_shown_to_others_during_the_save(shared):
    shared.chmod(0o600)
    with replacing(shared) as new:
        assert rights(new)[2] == 0o600


def test_every_name_of_a_file_gets_the_new_content(shared, tmp_path):
    (tmp_path / "hard").hardlink_to(shared)
    (tmp_path / "soft").symlink_to(shared)
    write_bytes(tmp_path / "soft", b"new")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["new"] * 3
    assert (tmp_path / "soft").is_symlink()


def test_a_failed_copy_into_a_linked_file_puts_the_old_content_back(shared, tmp_path, monkeypatch):
    (tmp_path / "hard").hardlink_to(shared)
    outcomes = iter([int, refusing(errno.ENOSPC), int])  # for the scratch file, the new content and the old
    monkeypatch.setattr(os, "fsync", lambda number: next(outcomes)(number))
    with pytest.raises(InputError, match="No space"):
        write_bytes(shared, b"a new and much longer text")
    assert shared.read_text() == "the old text"


def test_a_loop_of_links_is_refused_and_left_alone(tmp_path):
    (tmp_path / "loop").symlink_to("loop")
    with pytest.raises(InputError, match="symbolic links"):
        write_bytes(tmp_path / "loop", b"new")
    assert (tmp_path / "loop").is_symlink()


def test_the_next_save_clears_up_after_a_killed_one_and_leaves_a_running_one_alone(tmp_path):
    mine = [".notes.part.toml", ".diecut-old.part", "film.part"]
    for name in mine:
        (tmp_path / name).touch()
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with (
        subprocess.Popen([sys.executable, "-c", SAVE_AND_WAIT, tmp_path / "killed"], **pipes) as killed,
        subprocess.Popen([sys.executable, "-c", SAVE_AND_WAIT, tmp_path / "running"], **pipes) as running,
    ):
        killed.stdout.readline()
        running.stdout.readline()
        killed.kill()
        killed.wait()
        assert len(names(tmp_path)) == len(mine) + 4
        write_bytes(tmp_path / "next", b"")
        running.communicate(b"\n")
    assert names(tmp_path) == sorted([*mine, "next", "running"])
    assert (tmp_path / "running").read_text() == "slow"


def test_the_leftover_of_another_computer_is_given_a_day(tmp_path, monkeypatch):
    monkeypatch.setattr(scratch, "_this_computer", lambda: "11111111")
    fresh, old = (tmp_path / f".diecut-22222222-{digit * 12}.part.csv" for digit in "ab")
    fresh.touch()
    old.touch()
    os.utime(old, (0, old.stat().st_mtime - 25 * 3600))
    write_bytes(tmp_path / "next", b"")
    assert names(tmp_path) == [fresh.name, "next"]
