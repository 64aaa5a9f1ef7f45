"""A cached property whose arrays are read-only, so that nobody can change a result through them.

``functools.cached_property`` cannot do that, and in Python 3.11 it takes a lock: a first read was measured to take it
half as long again, and one analysis has some fifty.
"""

from collections.abc import Callable
from dataclasses import is_dataclass
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, TypeAlias, TypeVar

import numpy as np

Value = TypeVar("Value")
_ARRAY = np.ndarray


class KeepsItsArrays:
    """Marks a dataclass of inputs. The arrays of a batch belong to its caller, and are left writable."""


@cache
def _holds_arrays(kind: type) -> bool:
    return kind in (dict, tuple) or (is_dataclass(kind) and not issubclass(kind, KeepsItsArrays))


def _lock(values: list[Any]) -> None:
    for each in values:  # which grows by what each holds
        kind: Any = type(each)
        if kind is _ARRAY:
            each.setflags(False)
        elif not _holds_arrays(kind):
            continue
        elif kind is dict:
            values += each.values()
        elif kind is tuple:
            values += each
        else:
            values += each.__dict__.values()


def read_only(value: Value) -> Value:
    """Locks an array, or every array in a tuple, a dict or a dataclass."""
    _lock([value])
    return value


if TYPE_CHECKING:
    from functools import cached_property as lazy
else:

    class lazy:
        def __init__(self, compute: Callable[[Any], Any]) -> None:
            self._compute, self._name, self.__doc__ = compute, compute.__name__, compute.__doc__

        def __get__(self, instance: Any, owner: type | None = None) -> Any:
            if instance is None:
                return self
            value = instance.__dict__[self._name] = self._compute(instance)
            if type(value) is _ARRAY:
                value.setflags(False)
            elif _holds_arrays(type(value)):
                _lock([value])
            return value


Deferred: TypeAlias = Annotated[Any, "an array, or a function that makes it if it is ever read"]


class _DeferredField:
    def __init__(self, name: str) -> None:
        self._name = name

    def __set__(self, instance: Any, value: Deferred) -> None:
        instance.__dict__[self._name] = value

    def __get__(self, instance: Any, owner: type | None = None) -> Any:
        if instance is None:
            return self
        if callable(value := instance.__dict__[self._name]):
            value = instance.__dict__[self._name] = read_only(value())
        return value


def with_deferred_fields(holder: type[Value]) -> type[Value]:
    """Makes a dataclass's ``Deferred`` fields read as arrays. They are for curves that often nobody asks for.

    >>> from dataclasses import dataclass
    >>> @with_deferred_fields
    ... @dataclass(frozen=True)
    ... class Curve:
    ...     values: Deferred
    >>> curve = Curve(lambda: np.ones(2))
    >>> curve.values.tolist(), curve.values is curve.values, curve.values.flags.writeable
    ([1.0, 1.0], True, False)
    """
    for name, kind in holder.__annotations__.items():
        if kind is Deferred:
            setattr(holder, name, _DeferredField(name))
    return holder


__all__ = ["Deferred", "KeepsItsArrays", "lazy", "read_only", "with_deferred_fields"]
