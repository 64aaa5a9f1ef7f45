"""Errors that the user's input causes, as opposed to faults of the program."""

from mechanics.text import Text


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
