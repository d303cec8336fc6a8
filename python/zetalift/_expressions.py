"""Polynomials of SymPy and Sage as text, with the ring that their coefficients lie in."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from numbers import Number
from typing import Any, SupportsIndex

from ._errors import InputError, warn
from ._values import items_of, written, written_exactly

_PLAIN = (str, type(None))


@dataclass(frozen=True)
class Residues:
    """A finite ring of coefficients. Their digits mean nothing in another ring, so it is named with them."""

    characteristic: int
    #: The number of elements, if it is a field.
    field_order: int | None = None
    #: The minimal polynomial of its generator, if it is no prime field.
    modulus: str | None = None

    def __str__(self) -> str:
        return f" over GF({written(self.field_order)})" if self.field_order else f" mod {written(self.characteristic)}"


@dataclass(frozen=True)
class Expression:
    text: str
    #: The names of its variables, or None for text, in which every letter is one.
    symbols: frozenset[str] | None = None
    residues: Residues | None = None

    @property
    def generators(self) -> set[str]:
        return _names(self.residues.modulus or "") if self.residues else set()

    def checked(self, generators: set[str]) -> str:
        """In text every letter is a variable, so `pi`, `I` or a symbol `ab` would be counted as something else."""
        if self.symbols is None:
            return self.text
        if re.search(r"\d\.", self.text):
            raise InputError("a coefficient is in floating point, and may have been rounded; use integers or fractions")
        for name in sorted(_names(self.text) - generators - self.symbols):
            raise InputError(
                f"`{name}` is no variable of this expression; the coefficients must be rational, lie in a finite "
                "field, or be polynomials in the variable of `extension`"
            )
        for name in sorted(self.symbols):
            if not re.fullmatch(r"[^\W\d_](_?\d+)?", name):
                raise InputError(f"rename the symbol `{name}`: a variable is one letter with optional digits, as in x1")
            if "_" in name and name.replace("_", "") in self.symbols:
                raise InputError(f"rename the symbol `{name}`, which would be taken for `{name.replace('_', '')}`")
        return self.text


def spelled_out(command: object, options: Mapping[Any, object], *, sweeps: bool = False) -> dict[Any, object]:
    """The options, with `polynomial` and `extension` as text. With `sweeps`, a list is several of them."""
    keys = dict(options)
    if isinstance(keys.get("polynomial"), _PLAIN) and isinstance(keys.get("extension"), _PLAIN):
        return keys
    given = {key: keys.get(key) for key in ("polynomial", "extension")}
    polynomials, extensions = ([*map(_read, _choices(value, sweeps))] for value in given.values())
    rings = {polynomial.residues for polynomial in polynomials}
    for extension in extensions:
        if extension.residues and not _is_over(extension.residues.characteristic, keys.get("p"), rings):
            raise InputError(f"`extension` has coefficients{extension.residues}; give its prime as an integer `p`")
    moduli = [extension.checked(set()) for extension in extensions]
    if own := _own_modulus(polynomials):
        if len(rings) > 1 or moduli not in ([], [own]):
            raise InputError(f"the coefficients lie in the field of {own}; give no other ring or `extension` with them")
        moduli = [own]
    if any(ring and ring.field_order for ring in rings) and (command == "igusa" or keys.get("k") not in (None, 1)):
        warn("the coefficients are residues, and were lifted as they print; a singular curve's count depends on that")
    generators = _names(" ".join(moduli))
    texts = [polynomial.checked(generators) + str(polynomial.residues or "") for polynomial in polynomials]
    for key, found in (("polynomial", texts), ("extension", moduli)):
        keys[key] = found[0] if len(found) == 1 else found or given[key]
    return keys


def _choices(value: object, sweeps: bool) -> list[object]:
    if value is None:
        return []
    several = items_of(value) if sweeps else None
    return [value] if several is None else several


def _names(text: str) -> set[str]:
    return set(re.findall(r"\b[^\W\d]\w*", text))


def _is_over(prime: int, p: object, rings: set[Residues | None]) -> bool:
    if p is not None:
        return written(p) == written(prime)
    return bool(rings) and all(ring and ring.characteristic == prime for ring in rings)


def _own_modulus(polynomials: Iterable[Expression]) -> str | None:
    """The modulus of the field of their coefficients, if its generator occurs."""
    for polynomial in polynomials:
        for name in polynomial.generators & (polynomial.symbols or set()):
            raise InputError(f"`{name}` is a variable and also generates the field; rename the generator")
        if polynomial.residues and polynomial.generators & _names(polynomial.text):
            return polynomial.residues.modulus
    return None


def _read(value: Any) -> Expression:
    if isinstance(value, list | tuple):
        return _of_list([*map(_read, value)])
    packages = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
    if "sympy" in packages:
        return _of_sympy(value)
    if "sage" in packages:
        return _of_sage(value)
    if isinstance(value, str | Number | SupportsIndex) and not isinstance(value, bool):
        return Expression(written_exactly(value))
    # What another object prints may leave out its ring, or have names that would be read as products.
    raise InputError(
        f"a polynomial is text, a list of coefficients, or from SymPy or Sage, not a {type(value).__name__}"
    )


def _of_list(items: list[Expression]) -> Expression:
    rings = {item.residues for item in items} - {None}
    if len(rings) > 1:
        raise InputError("the coefficients of the list lie in different rings")
    text, ring = f"[{', '.join(item.checked(item.generators) for item in items)}]", next(iter(rings), None)
    if ring and ring.modulus:
        # In a list of coefficients the generator has to be called a.
        (name,) = _names(ring.modulus)
        text, ring = text.replace(name, "a"), replace(ring, modulus=ring.modulus.replace(name, "a"))
    return Expression(text, None, ring)


def _of_sympy(value: Any) -> Expression:
    import sympy

    residues = None
    if isinstance(value, sympy.polys.rings.PolyElement):
        value = sympy.Poly.from_dict(dict(value), *value.ring.symbols, domain=value.ring.domain)
    if isinstance(value, sympy.Poly):
        modulus = int(value.get_modulus()) if value.domain.is_FiniteField else 0
        residues = Residues(modulus, modulus if sympy.isprime(modulus) else None) if modulus else None
        value = value.as_expr()
    _check_atoms(value)
    sides = value.args if isinstance(value, sympy.Equality) else [value]
    # Long numbers go in as symbols that are named by their digits.
    long = {
        number: sympy.Symbol(f"({written(int(number.p))}/{written(int(number.q))})")
        for number in value.atoms(sympy.Rational)
        if max(abs(number.p), number.q).bit_length() >= 2000
    }
    text = " = ".join(str(side.xreplace(long)) for side in sides)
    return Expression(text, frozenset(map(str, value.free_symbols)), residues)


def _check_atoms(value: Any) -> None:
    """Refuses what text cannot tell apart: the constant E from a symbol E, and two symbols of one name."""
    import sympy

    if isinstance(value, sympy.logic.boolalg.BooleanAtom):
        raise InputError(f"SymPy has already found this equation to be {value}; write it as Eq(…, evaluate=False)")
    if not isinstance(value, sympy.Expr | sympy.Equality) or value.is_Matrix:
        raise InputError(f"a polynomial from SymPy is an expression, an Eq or a Poly, not a {type(value).__name__}")
    for constant in value.atoms(sympy.NumberSymbol, type(sympy.I)):
        raise InputError(f"the constant `{constant}` is not rational, and so is no coefficient")
    for name, times in Counter(map(str, value.free_symbols)).items():
        if times > 1:
            raise InputError(f"{times} symbols are called `{name}`, with different assumptions; use one, or rename")


def _of_sage(value: Any) -> Expression:
    if hasattr(value, "universe") and hasattr(value, "expand"):
        value = value.expand()
    if hasattr(value, "hyperelliptic_polynomials"):
        f, h = value.hyperelliptic_polynomials()
        ring = f.base_ring()["x", "y"]
        x, y = ring.gens()
        value = y**2 + h(x) * y - f(x)
    if hasattr(value, "variables"):
        return Expression(str(value), frozenset(map(str, value.variables())), _residues_of_sage(value.base_ring()))
    if hasattr(value, "parent") and hasattr(value.parent(), "characteristic"):
        return Expression(str(value), frozenset(), _residues_of_sage(value.parent()))
    # A curve prints its equation and its ring.
    return Expression(str(value))


def _residues_of_sage(ring: Any) -> Residues | None:
    characteristic = int(ring.characteristic())
    if not characteristic:
        return None
    if not (ring.is_field() and ring.is_finite()):
        return Residues(characteristic)
    modulus = str(ring.polynomial()) if ring.order() > characteristic else None
    return Residues(characteristic, int(ring.order()), modulus)
