"""The keywords of each command, for editors and type checkers. A test holds them to the commands' own keys."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import timedelta
from typing import SupportsFloat, SupportsIndex, TypeAlias, TypedDict

#: Text is read as after a flag, as in "2^255-19".
Number: TypeAlias = SupportsIndex | SupportsFloat | str | None
Seconds: TypeAlias = Number | timedelta
Span: TypeAlias = Number | range | tuple[Number, Number]
Name: TypeAlias = str | None
Switch: TypeAlias = bool | None
File: TypeAlias = str | os.PathLike[str]
Progress: TypeAlias = Switch | Callable[[str, float], object]


class Shared(TypedDict, total=False):
    seed: Number
    threads: Number
    time_limit: Seconds
    memory: Number
    progress: Progress


class Equation(Shared, total=False):
    curve: Name
    vars: object


class Curve(Equation, total=False):
    prime: Number


class Classical(Curve, total=False):
    degree: Number
    extension: object
    q: Number
    method: Name


class Planning(TypedDict, total=False):
    plan: Name
    profile: Name
    window: Number
    failure: Number


class Machine(TypedDict, total=False):
    hardware: File | Mapping[str, object] | None
    budget: Number
    architecture: Name
    factories: Number
    max_qubits: Number
    max_seconds: Seconds


class Figures(TypedDict, total=False):
    output: File | Sequence[File] | None


class Frontier(Machine, Figures, total=False):
    frontier: Switch


class Count(Classical, total=False):
    #: A number, or a factorisation of Sage.
    modulus: object
    projective: Switch


class Tree(Classical, total=False):
    format: Name
    output: File | None
    max_depth: Number
    max_nodes: Number


class Igusa(Classical, total=False):
    latex: Switch


class Lpoly(Classical, total=False):
    failure: Number


class Quantum(Curve, Planning, Frontier, total=False):
    mode: Name


class Estimate(Curve, Planning, Frontier, total=False):
    genus: Number
    bits: Number
    logical_counts: Switch


class Physical(Shared, Frontier, total=False):
    qubits: Number
    toffoli: Number
    t_gates: Number
    rotations: Number
    rotation_depth: Number
    measurements: Number
    reaction_depth: Number
    cold_qubits: Number


class Compare(Equation, Planning, Machine, Figures, total=False):
    genus: Number | Iterable[Number]
    bits: Span
    k: Span
    measure: Seconds
    timings: File | Mapping[str, object] | None


class Decode(Shared, total=False):
    order: Name


class Circuits(Curve, Planning, Decode, total=False):
    format: Name
    block: Name
    examples: Number
    after: Sequence[object] | None
    uncompute: Name
    subroutines: Name
    max_size: Number


class Export(Circuits, total=False):
    output: File | None
    force: Switch


class Audit(Curve, Planning, Machine, total=False):
    k: Number
    block: Name
    shots: Number


class Validate(Equation, total=False):
    primes: Span
    k: Number
    genus: Number
    curves: Number
    singular: Switch
    failure: Number


class Batch(Shared, total=False):
    shard: Name
    resume: Switch
