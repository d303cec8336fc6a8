"""Sage's expressions, polynomials and curves, against Sage's own counts. `make test-sage` runs these."""

import pytest
from sage import all__sagemath_schemes as sage
from sage.all__sagemath_symbolics import SR

import zetalift


def plane(ring, names="x,y"):
    return sage.PolynomialRing(ring, names).gens()


def affine_count(field, a, b):
    return sage.EllipticCurve(field, [a, b]).cardinality() - 1


def test_integer_and_rational_coefficients():
    expected, p = affine_count(sage.GF(11), sage.QQ("1/3"), 1), sage.Integer(11)
    x, y = plane(sage.QQ)
    assert zetalift.count(y**2 - x**3 - x / 3 - 1 + p**9000, p=p) == expected
    assert zetalift.count(SR("y^2") == SR("x^3 + x/3 + 1"), p=p) == expected
    assert zetalift.count(sage.EllipticCurve([sage.QQ("1/3"), 1]), p=p) == expected
    assert zetalift.count("x^2 = 1", modulus=sage.factor(24)) == 8


@pytest.mark.parametrize("field", [sage.GF(11), sage.GF(49), sage.GF(49, "a", modulus=[1, 0, 1])])
def test_a_finite_field_names_itself(field):
    (x, y), g = plane(field), field.gen()
    polynomial, curve = y**2 - x**3 - x - g, sage.EllipticCurve(field, [1, g])
    for form in [polynomial, curve, list(curve.a_invariants())]:
        assert zetalift.count(form) == curve.cardinality() - 1
        with pytest.raises(zetalift.InputError):
            zetalift.count(form, p=5)
    rows = zetalift.batch([{"polynomial": [polynomial, y**2 - x**3 - g * x - 1]}])
    assert [row.count for row in rows] == [curve.cardinality() - 1, affine_count(field, g, 1)]


def test_residues_modulo_a_power():
    ring = sage.Zmod(25)
    x, y = plane(ring)
    assert zetalift.count(y**2 - x**3) == sum(b**2 == a**3 for a in ring for b in ring)


def test_a_hyperelliptic_curve():
    (x,) = plane(sage.GF(11), "x")
    curve = sage.HyperellipticCurve(x**5 + 3 * x + 1, x)
    assert zetalift.lpoly(curve).lpoly == curve.frobenius_polynomial().list()[::-1]


def test_what_would_be_misread_is_refused():
    ab, y = plane(sage.QQ, "ab,y")
    (x,) = plane(sage.GF(5), "x")
    for wrong in [SR("x - pi"), SR("x - e"), SR("x") < 1, y - ab, (y - ab) / (y / y), (x**2 - 1).factor()]:
        with pytest.raises(zetalift.InputError):
            zetalift.count(wrong, p=7)
    with pytest.raises(zetalift.InputError, match="rename the generator"):
        zetalift.count(sage.EllipticCurve(sage.GF(49, "x"), [1, sage.GF(49, "x").gen()]))
    with pytest.raises(zetalift.InputError, match="no other"):
        zetalift.count(sage.EllipticCurve(sage.GF(49, "a"), [1, sage.GF(49, "a").gen()]), extension="a^2 + 1")
