"""A command's keys in the docstring and the signature of its function, for `help` and for completion."""

import inspect
import textwrap
from collections.abc import Callable
from typing import TypeVar

from . import _native

F = TypeVar("F", bound=Callable[..., object])

_PROGRESS = "True or False to show a bar or not, or a function of a task and the share done"


def with_keywords(command: str, but: tuple[str, ...] = ()) -> Callable[[F], F]:
    """Adds the keys that are not in `but`, in the words of the command's `--help`."""
    meanings = {
        name.replace("-", "_"): meaning + (f" [default: {default}]" if default else "")
        for name, meaning, default, _ in _native.keys(command)
        if name not in ("polynomial", *but)
    } | {"progress": _PROGRESS}

    def documented(function: F) -> F:
        lines = [
            textwrap.fill(f"{name}: {meaning}", 100, initial_indent=" " * 4, subsequent_indent=" " * 8)
            for name, meaning in meanings.items()
        ]
        function.__doc__ = "\n".join([inspect.cleandoc(function.__doc__ or ""), "", "Keywords:", *lines])
        vars(function)["__signature__"] = _spelling_out(inspect.signature(function), list(meanings))
        return function

    return documented


def _spelling_out(signature: inspect.Signature, keywords: list[str]) -> inspect.Signature:
    *named, others = (own.replace(annotation=own.empty) for own in signature.parameters.values())
    added = [name for name in keywords if name not in signature.parameters]
    named += [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None) for name in added]
    return signature.replace(parameters=[*named, others])
