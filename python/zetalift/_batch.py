"""Many jobs in one call."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from . import _native
from ._call import supervised
from ._errors import CheckError, warn
from ._expressions import spelled_out
from ._report import Record, parse
from ._values import written


def batch(
    jobs: str | os.PathLike[str] | Iterable[Mapping[str, object]] | Mapping[str, object],
    *,
    output: str | os.PathLike[str] | None = None,
    **options: object,
) -> list[Record]:
    """Runs the jobs of a jobs file, or the same as lists and dicts, on all cores, and gives a row for each.

    A job that fails has `error` and `exit_code` in its row, and there is a warning. The keywords are `output`,
    `resume`, `shard`, `seed`, `threads`, `time_limit`, `memory` and `progress`.

    >>> [row.count for row in batch([{"polynomial": "x^2 + 1", "p": range(3, 8)}])]
    [0, 2, 0]
    """
    with TemporaryDirectory(prefix="zetalift-") as scratch:
        if isinstance(jobs, str | os.PathLike):
            source = Path(jobs)
        else:
            source = Path(scratch, "jobs.yaml")
            source.write_text(_yaml(jobs if isinstance(jobs, Mapping) else list(jobs)), encoding="utf-8")
        # Without `output` there is nothing to resume, which the command says.
        lines = output if output is not None or options.get("resume") else Path(scratch, "results.jsonl")
        try:
            supervised(_native.run_batch, {"jobs": source, "output": lines, **options})
        except CheckError as failed:
            warn(str(failed))
        if lines is None or not Path(lines).is_file():
            return []
        with open(lines, encoding="utf-8") as file:
            return [parse(line) for line in file if line.strip()]


def _yaml(value: object) -> str:
    if isinstance(value, Mapping):
        given = spelled_out(value.get("command"), value, sweeps=True)
        return f"{{{', '.join(f'{_yaml(key)}: {_yaml(item)}' for key, item in given.items() if item is not None)}}}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_yaml, value))}]"
    if isinstance(value, int):
        return written(value)
    return "'" + written(value).replace("'", "''").replace("\n", " ") + "'"
