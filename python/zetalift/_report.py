"""Reports: the command's JSON as attributes, its text, and its pictures."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

from . import _native
from ._errors import InputError

# JSON has large integers as strings of digits. Under these keys a string is text, even if it is all digits.
_TEXT_KEYS = frozenset(
    "curve directory extension file input mumford name output poincare poles polynomial results series zeta".split()
)
_INTEGER = re.compile(r"-?[0-9]+")
_TABLES = ("rows", "frontier", "nodes", "circuits")


class Record(dict[str, Any]):
    """A dict whose keys are attributes too, with `_` for `-`.

    >>> Record({"gidney-fowler": 3}).gidney_fowler
    3
    """

    def __getattr__(self, name: str) -> Any:
        for key in (name, name.replace("_", "-")):
            if key in self:
                return self[key]
        raise AttributeError(f"there is no `{name}`; the keys are {', '.join(self)}")

    def __dir__(self) -> Iterable[str]:
        return [*super().__dir__(), *(key.replace("-", "_") for key in self)]

    def to_dict(self) -> dict[str, Any]:
        """A copy in plain dicts and lists."""
        return {key: _plain(value) for key, value in self.items()}


def _plain(value: object) -> object:
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return value.to_dict() if isinstance(value, Record) else value


def _converted(value: object, key: str = "") -> object:
    if isinstance(value, str):
        return _native.from_decimal(value) if key not in _TEXT_KEYS and _INTEGER.fullmatch(value) else value
    if isinstance(value, list):
        return [_converted(item, key) for item in value]
    if isinstance(value, dict):
        return Record({own: _converted(item, key if key == "mumford" else own) for own, item in value.items()})
    return value


def parse(text: str) -> Record:
    record = _converted(json.loads(text, parse_int=_native.from_decimal))
    assert isinstance(record, Record)
    return record


class Report(Mapping[str, Any]):
    """What a command found. It prints as on the command line, and its JSON keys are items and attributes.

    >>> import zetalift
    >>> report = zetalift.lpoly("y^2 = x^3 + x + 1", p=5)
    >>> report.jacobian_order, report["genus"], report.to_dict()["lpoly"]
    (9, 1, [1, 3, 5])
    """

    def __init__(self, outcome: Callable[[str], Any]) -> None:
        self._outcome = outcome

    @cached_property
    def _record(self) -> Record:
        return parse(self.to_json())

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return self._record.get(name, []) if name == "warnings" else self._record.__getattr__(name)

    def __getitem__(self, key: str) -> Any:
        return self._record[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._record)

    def __len__(self) -> int:
        return len(self._record)

    def __dir__(self) -> Iterable[str]:
        return [*super().__dir__(), *self._record]

    def __repr__(self) -> str:
        return str(self._outcome("text"))

    def __reduce__(self) -> tuple[object, ...]:
        return Report, ({view: self._outcome(view) for view in ("text", "json", "svg", "latex")}.get,)

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON in plain dicts and lists, with every integer an int."""
        return self._record.to_dict()

    def to_json(self) -> str:
        """What `--json` prints."""
        return str(self._outcome("json"))

    def to_pandas(self) -> Any:
        """The rows, frontier, nodes or circuits as a DataFrame, with nested keys as `a.b`. Else one row."""
        import pandas

        record = self.to_dict()
        rows = [_flat(row) for row in next((record[key] for key in _TABLES if record.get(key) is not None), [record])]
        names = dict.fromkeys(key for row in rows for key in row)
        columns = {key: [row.get(key) for row in rows] for key in names}
        # pandas would round to floats a column that has both integers and gaps.
        exact = {key: any(isinstance(v, int) and abs(v) > 2**53 for v in column) for key, column in columns.items()}
        return pandas.DataFrame({k: pandas.Series(v, dtype=object if exact[k] else None) for k, v in columns.items()})

    def to_svg(self) -> str:
        """The picture of a tree, a comparison or a frontier."""
        if (svg := self._repr_svg_()) is None:
            raise InputError("this report has no picture; a tree, a comparison and a frontier have one")
        return svg

    def _repr_svg_(self) -> str | None:
        svg: str | None = self._outcome("svg")
        return svg

    def _repr_latex_(self) -> str | None:
        latex: str | None = self._outcome("latex")
        return latex


def _flat(row: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    flat = {}
    for key, value in row.items():
        flat.update(_flat(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value})
    return flat
