"""Errors that the user's input causes, as opposed to faults of the program."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from mechanics.base.text import AsInFiles, Text


class InputError(ValueError):
    """Something given cannot be used. The message names the cause."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return str(self.text)


class DesignError(InputError):
    """A parameter is wrong; ``key`` names it."""

    def __init__(self, text: Text, key: str = "") -> None:
        super().__init__(text)
        self.key = key


@contextmanager
def about_file(path: Path) -> Iterator[None]:
    """Puts the file's name before what is wrong with it."""
    try:
        yield
    except InputError as error:
        if "path" not in error.text.values:
            named = Text("{path}: {problem}", path=path, problem=error.text)
            error.text = AsInFiles(named.template, **named.values) if isinstance(error, DesignError) else named
        raise


def at_line(line: int, cause: Text) -> InputError:
    return InputError(Text("line {line}: {cause}", line=line, cause=cause))
