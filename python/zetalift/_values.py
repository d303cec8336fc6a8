"""Python's values, written as they would be after a flag."""

import operator
import os
from collections.abc import Container, Iterable, Iterator, Mapping
from datetime import timedelta
from numbers import Number, Rational
from typing import Any

from . import _native
from ._errors import InputError

# Under these keys a tuple (A, B) is the range A..B.
SPANS = ("bits", "primes", "k")
# Under these a number that was rounded would give the right count for another ring.
_RINGS = ("p", "prime", "q", "modulus")


def pairs(options: Mapping[str, object], lists: Container[str] = ()) -> list[tuple[str, str]]:
    """The keys and values of a request, without None or `progress`. A key in `lists` is given once for each item."""
    found = []
    for key, value in options.items():
        if value is None or key == "progress":
            continue
        if isinstance(value, int | str):
            found.append((key, written(value)))
        elif key in SPANS and is_span(value):
            found.append((key, written_span(value)))
        elif key == "vars" and isinstance(value, Iterable):
            found.append((key, ",".join(map(str, value))))
        elif (several := items_of(value)) is None:
            found.append((key, written_under(key, value)))
        elif key in lists or len(several) == 1:
            found.extend((key, written_under(key, item)) for item in several)
        else:
            raise InputError(f"`{key}` takes no list; write a range as range(A, B + 1), or sweep a list with `batch`")
    return found


def is_span(value: object) -> bool:
    return isinstance(value, tuple) and len(value) == 2


def written_span(ends: Any) -> str:
    return "..".join(map(written, ends))


def items_of(value: Any) -> list[object] | None:
    """The items of a list, tuple, set, iterator or array. Text, ranges and polynomials are one value."""
    if isinstance(value, list | tuple | set | frozenset | Iterator) or getattr(value, "ndim", 0) > 0:
        return list(value)
    return None


def written_under(key: object, value: object) -> str:
    return written_exactly(value) if key in _RINGS else written(value)


def written_exactly(value: object) -> str:
    is_floating = isinstance(value, Number) and not isinstance(value, Rational)
    if is_floating and not (isinstance(value, float) and abs(value) < 2**53):
        raise InputError(f"{value} is in floating point, and may have been rounded; give an integer")
    return written(value)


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
        return written_span((value.start, value.stop - 1))
    if isinstance(value, timedelta):
        return str(value.total_seconds())
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    try:
        return written(operator.index(value))  # type: ignore[arg-type]
    except TypeError:
        return str(value)
