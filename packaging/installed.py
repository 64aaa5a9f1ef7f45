"""An installed Diecut, as the checks reach it."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tools import Words


class CheckFailedError(Exception):
    pass


def expect(holds: object, what: str) -> None:
    if not holds:
        raise CheckFailedError(what)


def expect_near(found: float, wanted: float, within: float, what: str) -> None:
    expect(abs(found - wanted) <= within, f"{what} is {found}, and not {wanted}")


@dataclass(frozen=True)
class Installed:
    console: Words
    window: Words
    environment: dict[str, str]
    documents: Path  # where the commands run
    home: Path
    resources: Path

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

    def ask(self, line: str) -> Any:
        return json.loads(self.run(f"{line} --json"))

    def expect_no_logged_error(self) -> None:
        for log in self.home.rglob("diecut.log"):
            lines = log.read_text(encoding="utf-8").splitlines()
            expect(not lines, f"the program logged an error: {lines[-1:]}")
