"""Released names that now live elsewhere. Importing ``mechanics`` makes their old paths work.

Nothing in Diecut itself uses an old path: mypy does not know them.
"""

from mechanics.moved import finder, old_calls
from mechanics.moved.paths import LEFT_BEHIND, MODULES

__all__ = ["LEFT_BEHIND", "MODULES", "install"]


def install() -> None:
    old_calls.restore_attributes()
    old_calls.restore_record_arguments()
    finder.install()
