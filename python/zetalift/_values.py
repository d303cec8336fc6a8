"""Python's values, written as they would be after a flag."""

import operator
import os
from collections.abc import Iterable, Mapping
from datetime import timedelta

from . import _native
from ._errors import InputError

# Under these keys a tuple (A, B) is the range A..B.
_SPANS = ("bits", "primes", "k")


def pairs(options: Mapping[str, object]) -> list[tuple[str, str]]:
    """The keys and values of a request. None is left out, and a list gives its key once for each item."""
    found = []
    for key, value in options.items():
        if value is None:
            continue
        if isinstance(value, int | str):
            found.append((key, written(value)))
        elif key in _SPANS and isinstance(value, tuple) and len(value) == 2:
            found.append((key, "..".join(map(written, value))))
        elif key == "vars" and isinstance(value, Iterable):
            found.append((key, ",".join(map(str, value))))
        elif isinstance(value, list | tuple):
            found.extend((key, written(item)) for item in value)
        else:
            found.append((key, written(value)))
    return found


def written(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int):
        # Python refuses to write a long number in decimal, but not in hexadecimal.
        return str(int(value)) if value.bit_length() < 2000 else _native.to_decimal(f"{value:x}")
    if isinstance(value, range):
        if value.step != 1:
            raise InputError(f"{value} has a step, and only ranges of consecutive numbers are taken")
        return f"{written(value.start)}..{written(value.stop - 1)}"
    if isinstance(value, timedelta):
        return str(value.total_seconds())
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    try:
        return written(operator.index(value))  # type: ignore[arg-type]
    except TypeError:
        return str(value)
