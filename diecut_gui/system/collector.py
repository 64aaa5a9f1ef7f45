"""Python's collector of cycles, which by default runs hundreds of times while the libraries load, and finds nothing."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_OBJECTS_BETWEEN_COLLECTIONS = 50_000
_USUAL = gc.get_threshold()


def collect_as_usual() -> None:
    gc.set_threshold(*_USUAL)


@contextmanager
def collecting_seldom() -> Iterator[None]:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        collect_as_usual()
