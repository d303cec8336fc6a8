"""The way into the compiled half."""

import inspect
import textwrap
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, TypeVar

from . import _native
from ._errors import CheckError, InputError, warn
from ._expressions import spelled_out
from ._progress import Bar
from ._report import Report
from ._values import pairs

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., object])


def supervised(
    work: Callable[[list[tuple[str, str]], list[str], Callable[[str, float], object]], T], options: Mapping[str, object]
) -> T:
    """Runs `work` on these options, with their `progress`, and turns its warnings into Python's."""
    keys = dict(options)
    progress: Any = keys.pop("progress", None)
    bar = Bar(None if progress is None else bool(progress))
    warnings: list[str] = []
    try:
        return work(pairs(keys), warnings, progress if callable(progress) else bar)
    except UnicodeEncodeError as cause:
        raise InputError(f"a value is not valid text: {cause}") from None
    finally:
        bar.clear()
        for message in warnings:
            warn(message)


def outcome_of(command: str, options: Mapping[str, object]) -> Callable[[str], Any]:
    return supervised(partial(_native.run, command), spelled_out(command, options))


def run(command: str, polynomial: object = None, **options: object) -> Report:
    """Runs a command by its name. Here `count` gives a whole report too.

    >>> run("count", "y^2 = x^3", p=5, k=2).variables
    ['x', 'y']
    """
    outcome = outcome_of(command, {"polynomial": polynomial, **options})
    if (failure := outcome("failure")) is not None:
        error = CheckError(failure)
        error.report = Report(outcome)
        raise error
    return Report(outcome)


def with_keywords(command: str, but: tuple[str, ...] = ()) -> Callable[[F], F]:
    """Adds a command's keys to a docstring, in the words of its `--help`."""

    def documented(function: F) -> F:
        lines = [inspect.cleandoc(function.__doc__ or ""), "", "Keywords:"]
        for name, meaning, default in _native.keys(command):
            if name not in ("polynomial", *but):
                line = f"{name.replace('-', '_')}: {meaning}" + (f" [default: {default}]" if default else "")
                lines.append(textwrap.fill(line, 100, initial_indent=" " * 4, subsequent_indent=" " * 8))
        lines.append("    progress: True or False to show a bar or not, or a function of a task and the share done")
        function.__doc__ = "\n".join(lines)
        return function

    return documented
