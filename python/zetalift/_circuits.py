"""Circuits for other simulators, and the way back from their results to a count."""

from __future__ import annotations

import os
import secrets
import shutil
import tempfile
import warnings
import weakref
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, overload

from . import _keywords
from ._call import run, values_of
from ._errors import Error, InputError, ZetaliftWarning
from ._help import with_keywords
from ._keywords import File, Number
from ._report import Record, Report
from ._scratch import PREFIX, scratch_folder
from ._shots import write_results

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Circuits(Sequence["Circuit"]):
    """The circuits of one count, from `circuits`. The keys of their manifest are attributes."""

    def __init__(self, options: Mapping[str, object]) -> None:
        self._make_folder()
        # Each format is exported when it is first asked for. The same text and seed give them all the same generators.
        self._values = {"seed": str(secrets.randbits(63)), **dict(values_of("export", {**options, "after": None}))}
        progress = options.get("progress")
        with scratch_folder() as scratch:
            after = _after(options, scratch)
            first = self._write({**self._values, "after": after, "progress": progress})
            self._after = [self._keep(Path(path), f"after-{place}") for place, path in enumerate(after)]
        self._progress = progress if isinstance(progress, bool) else None
        self.manifest = first[1]
        self._exports = {self.manifest.format: first}

    def _make_folder(self) -> None:
        self._folder = Path(tempfile.mkdtemp(prefix=PREFIX))
        weakref.finalize(self, _remove, self._folder, os.getpid())

    def _write(self, options: Mapping[str, object]) -> tuple[str, Report]:
        """Exports to a new subfolder, as threads may ask for one format at once. Gives its name and the manifest."""
        folder = Path(tempfile.mkdtemp(dir=self._folder))
        return folder.name, run("export", output=folder, **options)

    def _keep(self, path: Path, name: str) -> str:
        """Copies the manifest or the results of an earlier step, which may be gone when another format needs them."""
        if path.is_dir():
            (self._folder / name).mkdir()
            shutil.copyfile(path / "manifest.json", self._folder / name / "manifest.json")
        elif path.is_file():
            shutil.copyfile(path, self._folder / name)
        return name

    def __getstate__(self) -> dict[str, Any]:
        files = (path for path in self._folder.rglob("*") if path.is_file())
        return {**vars(self), "_folder": {str(path.relative_to(self._folder)): path.read_bytes() for path in files}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _exports=dict(state["_exports"]))
        self._make_folder()
        for name, contents in state["_folder"].items():
            (self._folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self._folder / name).write_bytes(contents)

    def _export(self, form: str) -> tuple[Path, Report]:
        if form not in self._exports:
            options: dict[str, object] = {**self._values, "format": form, "profile": self.manifest.profile}
            options.update(after=[self._folder / name for name in self._after], progress=self._progress)
            has_subroutines = form == "qasm3" or (form == "qasm2" and self.manifest.uncompute == "unitary")
            if not has_subroutines:
                options["subroutines"] = None
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", ZetaliftWarning)
                self._exports.setdefault(form, self._write(options))
        name, manifest = self._exports[form]
        return self._folder / name, manifest

    def _runnable(self) -> Iterator[Path]:
        """The exports that may have been run: those made here, and then those that a copy in another process makes."""
        made = [form for form in list(self._exports) if form != "svg"] or ["qasm2"]
        yield from (self._export(form)[0] for form in made)
        for form in (form for form in ("qasm2", "roqoqo") if form not in made):
            with suppress(Error):
                yield self._export(form)[0]

    def __len__(self) -> int:
        return len(self.manifest.circuits)

    @overload
    def __getitem__(self, index: int) -> Circuit: ...
    @overload
    def __getitem__(self, index: slice) -> list[Circuit]: ...
    def __getitem__(self, index: int | slice) -> Circuit | list[Circuit]:
        return [Circuit(self, place) for place in range(len(self))][index]

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name == "manifest":
            raise AttributeError(name)
        return getattr(self.manifest, name)

    def __repr__(self) -> str:
        return repr(self.manifest)

    def decode(self, results: object, **options: Unpack[_keywords.Decode]) -> Report:
        """The same as `zetalift.decode(self, results)`."""
        return decode(self, results, **options)


def _remove(folder: Path, owner: int) -> None:
    # A child of fork shares its parent's folder.
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)


class Circuit:
    """One circuit. Its entry in the manifest gives `shots`, `qubits`, `toffoli` and more. A notebook draws it."""

    def __init__(self, circuits: Circuits, place: int) -> None:
        self._circuits, self._place = circuits, place
        self._entry: Record = circuits.manifest.circuits[place]

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return self._entry.__getattr__(name)

    def __dir__(self) -> Iterable[str]:
        return [*super().__dir__(), *self._entry]

    def __repr__(self) -> str:
        return f"<Circuit {self.file}: {self.qubits:,} qubits, {self.toffoli:,} Toffolis, {self.shots:,} shots>"

    def _text(self, form: str) -> str:
        folder, manifest = self._circuits._export(form)
        return Path(folder, manifest.circuits[self._place].file).read_text(encoding="utf-8")

    def to_dict(self) -> dict[str, Any]:
        """Its entry in the manifest."""
        return self._entry.to_dict()

    def to_qasm(self, version: int = 2) -> str:
        """The text in OpenQASM 2 or 3."""
        return self._text(f"qasm{version}")

    def to_svg(self) -> str:
        """A picture at block level."""
        return self._text("svg")

    def to_qoqo(self) -> Any:
        """A `qoqo.Circuit`, of which each run is one shot."""
        return _extra("qoqo", "qoqo").Circuit.from_json(self._text("roqoqo"))

    def to_qiskit(self) -> Any:
        """A `qiskit.QuantumCircuit` in standard gates, which Aer runs as it is."""
        reader, text = _extra("qiskit.qasm2", "qiskit"), self.to_qasm()
        return reader.loads(text).decompose("block*") if "\ngate " in text else reader.loads(text)

    def _repr_svg_(self) -> str:
        return self.to_svg()


def _extra(module: str, extra: str) -> Any:
    try:
        return import_module(module)
    except ImportError as cause:
        raise ImportError(f"this needs {extra}: pip install {extra}, or zetalift's extra `{extra}`") from cause


@with_keywords("export", but=("output", "force"))
def circuits(
    polynomial: object = None, p: Number = None, k: Number = None, **options: Unpack[_keywords.Circuits]
) -> Circuits:
    """The circuits that `export` would write. Run each for its `shots`, and give the results to `decode`.

    >>> (circuit,) = circuits("y^2 + y = x^3", p=2, profile="narrow", seed=1)
    >>> "OPENQASM 2.0;" in circuit.to_qasm() and circuit.qubits < 20
    True
    """
    if "output" in options:
        raise InputError("`circuits` keeps no folder; use `export` to write one")
    return Circuits({"polynomial": polynomial, "p": p, "k": k, **options})


@with_keywords("export")
def export(
    polynomial: object = None, p: Number = None, k: Number = None, **options: Unpack[_keywords.Export]
) -> Report:
    """Writes the circuits to the folder `output`, and gives the manifest.

    >>> with tempfile.TemporaryDirectory() as folder:
    ...     export("y^2 + y = x^3", p=2, output=folder).circuits[0].file
    'order-1.qasm'
    """
    with scratch_folder() as scratch:
        return run("export", polynomial, p=p, k=k, **{**options, "after": _after(options, scratch)})


@with_keywords("decode", but=("directory", "results", "rounds"))
def decode(
    circuits: Circuits | Circuit | File, results: object, *rounds: object, **options: Unpack[_keywords.Decode]
) -> Report:
    """Turns measured bits into the count. Further pairs of circuits and results may follow.

    `circuits` is what `circuits` gave, or the folder of an export. `results` is a results file, a dict by file name,
    or a list with the shots of each circuit; with one circuit the list may be left out. Shots are what Qiskit or
    qoqo returned, strings or lists of bits, or a dict of counts.

    >>> decode(circuits("x^2 + y^2 = 1", p=5), []).count  # Genus 0 needs no circuit.
    4
    """
    with scratch_folder() as scratch:
        given = [circuits, results, *rounds]
        directory, first, *rest = _files(given, options.get("order"), scratch)
        return run("decode", directory=directory, results=first, rounds=rest, **options)


def _after(options: Mapping[str, object], scratch: Path) -> list[File]:
    after = options.get("after") or []
    if not isinstance(after, list | tuple):
        raise InputError("`after` is a pair: the circuits of the first step, and their results")
    return _files(after, options.get("order"), scratch)


def _files(rounds: Sequence[Any], order: object, scratch: Path) -> list[File]:
    """Each pair of circuits and results as a folder and a file, whose bits are in this order."""
    if len(rounds) % 2:
        raise InputError("circuits and their results come in pairs")
    files: list[File] = []
    for source, results in zip(rounds[::2], rounds[1::2], strict=True):
        source = source._circuits if isinstance(source, Circuit) else source
        if not isinstance(source, Circuits | str | os.PathLike):
            raise InputError(f"expected what `circuits` gave, or a folder, and not a {type(source).__name__}")
        folders: Iterator[File] = source._runnable() if isinstance(source, Circuits) else iter([source])
        if isinstance(results, str | os.PathLike):
            files += [next(folders), results]
        else:
            path = scratch / f"results-{len(files) // 2 + 1}.json"
            files += [write_results(results, order, folders, path), path]
    return files
