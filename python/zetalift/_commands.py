"""The commands that take values and give a report."""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import _keywords
from ._call import outcome_of, run
from ._help import with_keywords
from ._keywords import Number
from ._report import Report

if TYPE_CHECKING:
    from typing_extensions import Unpack


@with_keywords("count")
def count(polynomial: object = None, p: Number = None, k: Number = None, **options: Unpack[_keywords.Count]) -> int:
    """The number of solutions modulo p^k.

    >>> count("y^2 = x^3 + x + 1", p=11, k=3)
    1573
    >>> count("x^2 = 1", modulus=24)
    8
    """
    found: int = outcome_of("count", {"polynomial": polynomial, "p": p, "k": k, **options})("count")
    return found


@with_keywords("tree")
def tree(polynomial: object = None, p: Number = None, k: Number = None, **options: Unpack[_keywords.Tree]) -> Report:
    """The recurrence tree behind a count. A notebook draws it.

    >>> [node.polynomial for node in tree("y^2 = x^3", p=5, k=3).nodes]
    ['y^2 - x^3', 'y^2']
    """
    return run("tree", polynomial, p=p, k=k, **options)


@with_keywords("igusa")
def igusa(polynomial: object = None, p: Number = None, **options: Unpack[_keywords.Igusa]) -> Report:
    """The Poincaré series, Igusa's zeta function and its poles. A notebook typesets them.

    >>> igusa("y^2 = x^3", p=5).poles
    ['-5/6', '-1']
    """
    return run("igusa", polynomial, p=p, **options)


@with_keywords("lpoly")
def lpoly(polynomial: object = None, p: Number = None, **options: Unpack[_keywords.Lpoly]) -> Report:
    """The L-polynomial of a curve, from T^0 up, and the order of its Jacobian.

    >>> lpoly("y^2 = x^5 + 3x + 1", p=11).jacobian_order
    88
    """
    return run("lpoly", polynomial, p=p, **options)


@with_keywords("quantum")
def quantum(
    polynomial: object = None, p: Number = None, k: Number = None, **options: Unpack[_keywords.Quantum]
) -> Report:
    """Counts by simulating the quantum circuits, or costs them where that is out of reach.

    >>> quantum("y^2 = x^3 + x + 1", p=5, k=2, seed=1).count
    40
    """
    return run("quantum", polynomial, p=p, k=k, **options)


@with_keywords("estimate")
def estimate(
    polynomial: object = None, p: Number = None, k: Number = None, **options: Unpack[_keywords.Estimate]
) -> Report:
    """The logical and physical cost of the quantum count. With `frontier=True` a notebook draws the frontier.

    >>> cost = estimate(genus=1, bits=16)
    >>> cost.physical.physical_qubits > cost.logical.qubits > 16
    True
    """
    return run("estimate", polynomial, p=p, k=k, **options)


@with_keywords("physical")
def physical(**options: Unpack[_keywords.Physical]) -> Report:
    """The machine and the time that logical counts need.

    >>> physical(qubits=100, toffoli=10**6).t_states
    4000000
    """
    return run("physical", **options)


@with_keywords("compare")
def compare(polynomial: object = None, **options: Unpack[_keywords.Compare]) -> Report:
    """Classical and quantum times against the size of p, or against k. A notebook draws the curves.

    >>> [row.bits for row in compare(genus=1, bits=range(16, 18), measure=0.1).rows]
    [16, 17]
    """
    return run("compare", polynomial, **options)


@with_keywords("audit")
def audit(polynomial: object = None, p: Number = None, **options: Unpack[_keywords.Audit]) -> Report:
    """Runs a costed circuit at full size on random states. Raises CheckError if more fail than predicted.

    >>> audit("y^2 = x^3 + x + 1", p=101, profile="fast", shots=64, seed=1).failed
    0
    """
    return run("audit", polynomial, p=p, **options)


@with_keywords("validate")
def validate(polynomial: object = None, **options: Unpack[_keywords.Validate]) -> Report:
    """Counts by brute force, classically and by simulation. Raises CheckError if they differ.

    >>> [(row.p, row.quantum) for row in validate("y^2 = x^3 + x + 1", primes=(5, 7), seed=1).rows]
    [(5, 8), (7, 4)]
    """
    return run("validate", polynomial, **options)
