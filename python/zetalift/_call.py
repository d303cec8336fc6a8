"""The way into the compiled half."""

import json
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, TypeVar

from . import _native
from ._errors import CheckError, InputError, warn
from ._expressions import spelled_out
from ._progress import Bar
from ._report import Report
from ._scratch import scratch_folder
from ._values import pairs, written

T = TypeVar("T")

# These name a file, and here they also take its contents.
_FILES = ("hardware", "timings")
_LISTS = {command: {name for name, _, _, is_list in _native.keys(command) if is_list} for command in _native.COMMANDS}


def supervised(work: Callable[[list[str], Callable[[str, float], object]], T], progress: Any) -> T:
    """Runs `work` with a function for its progress, and turns its warnings into Python's."""
    bar = Bar(None if progress is None else bool(progress))
    warnings: list[str] = []
    try:
        return work(warnings, progress if callable(progress) else bar)
    except UnicodeEncodeError as cause:
        raise InputError(f"a value is not valid text: {cause}") from None
    finally:
        bar.clear()
        for message in warnings:
            warn(message)


def values_of(command: str, options: Mapping[str, object]) -> list[tuple[str, str]]:
    """The options of a command as the text of its request."""
    return pairs(spelled_out(command, options), _LISTS.get(command.lower(), ()))


def outcome_of(command: str, options: Mapping[str, object]) -> Callable[[str], Any]:
    for key in _FILES:
        if key in options and isinstance(contents := options[key], Mapping):
            with scratch_folder() as scratch:
                text = contents.to_json() if isinstance(contents, Report) else json.dumps({**contents}, default=written)
                (scratch / key).write_text(text, encoding="utf-8")
                return outcome_of(command, {**options, key: scratch / key})
    return supervised(partial(_native.run, command, values_of(command, options)), options.get("progress"))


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
