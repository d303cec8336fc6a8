"""Many jobs in one call."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _keywords, _native
from ._call import supervised
from ._errors import CheckError, InputError, warn
from ._expressions import spelled_out
from ._keywords import File
from ._report import Record, parse
from ._scratch import scratch_folder
from ._values import SPANS, is_span, items_of, pairs, written, written_span, written_under

if TYPE_CHECKING:
    from typing_extensions import Unpack


def batch(
    jobs: File | Iterable[Mapping[str, object]] | Mapping[str, object],
    *,
    output: File | None = None,
    **options: Unpack[_keywords.Batch],
) -> list[Record]:
    """Runs the jobs of a jobs file, or the same as lists and dicts, on all cores, and gives a row for each.

    A job that fails has `error` and `exit_code` in its row, and there is a warning. The keywords are `output`,
    `resume`, `shard`, `seed`, `threads`, `time_limit`, `memory` and `progress`.

    >>> [row.count for row in batch([{"polynomial": "x^2 + 1", "p": range(3, 8)}])]
    [0, 2, 0]
    """
    with scratch_folder() as scratch:
        if isinstance(jobs, str | os.PathLike):
            source = Path(jobs)
        else:
            source = scratch / "jobs"
            source.write_text(_jobs_file(jobs), encoding="utf-8", errors="surrogatepass")
        # Without `output` there is nothing to resume, which the command says.
        lines = output if output is not None or options.get("resume") else scratch / "results.jsonl"
        values = pairs({"jobs": source, "output": lines, **options})
        try:
            supervised(partial(_native.run_batch, values), options.get("progress"))
        except CheckError as failed:
            warn(str(failed))
        if lines is None or not Path(lines).is_file():
            return []
        with open(lines, encoding="utf-8") as file:
            return [parse(line) for line in file if line.strip()]


def _jobs_file(contents: Any) -> str:
    """YAML with job n on line n, which is the line that an error names."""
    sections = dict(contents) if isinstance(contents, Mapping) else {"jobs": contents}
    jobs, defaults = sections.pop("jobs", None), sections.pop("defaults", None) or {}
    if sections or not isinstance(jobs, Iterable) or not isinstance(defaults, Mapping):
        raise InputError("give a list of jobs, a dict with `defaults` and `jobs`, or the name of a jobs file")
    lines = [_job(job, defaults.get("command")) for job in jobs]
    return "{jobs: [" + ",\n ".join(lines) + "],\n defaults: " + _job(defaults, None) + "}"


def _job(job: object, default_command: object) -> str:
    if not isinstance(job, Mapping):
        raise InputError(f'a job is a dict, such as {{"polynomial": "x^2 + 1", "p": 7}}, not a {type(job).__name__}')
    command = job.get("command", default_command)
    # Elsewhere `bits` and `k` take no range of their own, and a tuple is a sweep like any list.
    spans = SPANS if command == "compare" else ("primes",)
    entries = [
        f"{_quoted(written(key))}: {_yaml(key, written_span(value) if key in spans and is_span(value) else value)}"
        for key, value in spelled_out(command, job, sweeps=True).items()
        if value is not None
    ]
    return "{" + ", ".join(entries) + "}"


def _yaml(key: object, value: object) -> str:
    if (several := items_of(value)) is not None:
        return f"[{', '.join(_yaml(key, item) for item in several)}]"
    if isinstance(value, Mapping):
        raise InputError(f"in a job, `{key}` takes no dict")
    return written(value) if isinstance(value, int) else _quoted(written_under(key, value))


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''").replace("\n", " ") + "'"
