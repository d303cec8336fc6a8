"""What simulators return, as strings with the bits in the order that the circuit declares them."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from numbers import Integral
from pathlib import Path
from typing import Any

from ._errors import InputError
from ._keywords import File


def write_results(results: object, order: object, folders: Iterator[File], path: Path) -> File:
    """Writes a results file with its bits in `order`. Of these exports of one count, gives the one that was run."""
    exports = ((folder, _entries_of(folder)) for folder in folders)
    first = next(exports)
    tallies = [_tally(own, order) for own in _by_circuit(results, [entry["file"] for entry in first[1]])]
    # Formats differ in their working bits, so the length of a shot tells which one was run.
    widths = [len(next(iter(own), "")) for own in tallies]
    fitting = (export for export in chain([first], exports) if [entry["bits"] for entry in export[1]] == widths)
    ran, entries = next(fitting, first)
    step = -1 if order == "qiskit" else 1
    named = {
        entry["file"]: {shot[::step]: times for shot, times in own.items()}
        for entry, own in zip(entries, tallies, strict=True)
    }
    path.write_text(json.dumps(named), encoding="utf-8")
    return ran


def _tally(result: Any, order: object) -> Counter[str]:
    """How often each string of bits was measured. `order` is for strings that do not show theirs."""
    if hasattr(result, "get_counts"):  # Qiskit's Result or BitArray
        return _tally(result.get_counts(), "qiskit")
    if hasattr(result, "join_data"):  # one result of a Qiskit sampler
        return _tally(result.join_data(), "qiskit")
    if hasattr(result, "tolist"):
        return _tally(result.tolist(), order)
    if isinstance(result, str):
        # Only Qiskit puts spaces between registers.
        return Counter([result.replace(" ", "")[::-1] if order == "qiskit" or " " in result else result])
    if isinstance(result, Mapping):
        return _of_mapping(result, "qiskit" if hasattr(result, "int_outcomes") else order)
    if not isinstance(result, Iterable):
        raise InputError(f"cannot read shots from a {type(result).__name__}; give what the simulator returned")
    items = list(result)
    if items and all(isinstance(bit, Integral) and bit in (0, 1) for bit in items):
        return _tally("".join("01"[bit] for bit in items), order)
    total: Counter[str] = Counter()
    for item in items:
        total.update(_tally(item, order))
    return total


def _of_mapping(result: Mapping[Any, Any], order: object) -> Counter[str]:
    if "m" in result:  # qoqo's bit registers
        return _tally(result["m"], "declared")
    total: Counter[str] = Counter()
    for shot, times in result.items():
        if not isinstance(shot, str) or not isinstance(times, Integral) or int(times) < 0:
            raise InputError("a dict of results maps each string of bits to the number of times that it was measured")
        total.update(dict.fromkeys(_tally(shot, order), int(times)))
    return total


def _entries_of(folder: File) -> list[dict[str, Any]]:
    path = Path(folder, "manifest.json")
    try:
        return [{"file": own["file"], "bits": own["bits"]} for own in json.loads(path.read_bytes())["circuits"]]
    except (OSError, ValueError, KeyError, TypeError) as cause:
        raise InputError(f"cannot read {path}: {cause}") from None


def _by_circuit(results: Any, files: list[str]) -> list[object]:
    stems = [Path(file).stem for file in files]
    if isinstance(results, Mapping) and any(Path(str(name)).stem in stems for name in results):
        if sorted(Path(str(name)).stem for name in results) != sorted(stems):
            raise InputError(f"the results name {list(results)}, and the circuits are {files}")
        by_stem = {Path(name).stem: own for name, own in results.items()}
        return [by_stem[stem] for stem in stems]
    if len(files) == 1:
        return [results]
    each = results.get_counts() if hasattr(results, "get_counts") else results
    each = list(each) if isinstance(each, Iterable) else [each]
    if len(each) != len(files):
        raise InputError(f"there are {len(files)} circuits, so give a list with the results of each")
    return list(each)
