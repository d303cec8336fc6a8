//! Sides a·(y − s)^n + c, which make a separated curve a cyclic cover y^n = f(x).

use super::model::form;
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, PolyRing};

/// The f that writes other(x) + side(y) = 0 as y^n = f(x) after a shift of y, if there is one and p > n = deg side.
pub(crate) fn as_cyclic_cover<F: Field>(ring: &PolyRing<F>, other: &Poly<F>, side: &Poly<F>) -> Option<Poly<F>> {
    if *ring.field.characteristic() < side.len() {
        return None;
    }
    Some(solved_for_power(ring, other, &centred_binomial(ring, side)?))
}

/// The mean of the roots, for a degree that p does not divide.
pub(super) fn centre<F: Field>(field: &F, side: &[F::Element]) -> F::Element {
    let degree = side.len() - 1;
    field.div(&side[degree - 1], &form(field, &[(-(degree as i64), &[&side[degree]])]))
}

/// a·x^n + c, if the side is a·(x − s)^n + c: that is, if n·side − (x − s)·side′ is constant.
pub(super) fn centred_binomial<F: Field>(ring: &PolyRing<F>, side: &[F::Element]) -> Option<Poly<F>> {
    let field = &ring.field;
    let (n, centre) = (side.len() - 1, centre(field, side));
    let vanishes = |i: usize| {
        field.is_zero(&form(field, &[((n - i) as i64, &[&side[i]]), (i as i64 + 1, &[&centre, &side[i + 1]])]))
    };
    let ends = || [ring.evaluate(side, &centre), side[n].clone()];
    (1..n - 1).all(vanishes).then(|| with_degree(field, &ends(), n))
}

/// The binomial of this degree with the first and last coefficients of `ends`.
pub(super) fn with_degree<F: Field>(field: &F, ends: &[F::Element], degree: usize) -> Poly<F> {
    let mut binomial = vec![field.zero(); degree + 1];
    (binomial[0], binomial[degree]) = (ends[0].clone(), ends[ends.len() - 1].clone());
    binomial
}

/// The f that writes other(x) + binomial(y) = 0 as y^n = f(x).
pub(super) fn solved_for_power<F: Field>(ring: &PolyRing<F>, other: &[F::Element], binomial: &[F::Element]) -> Poly<F> {
    let factor = ring.field.neg(&ring.field.inv(&binomial[binomial.len() - 1]));
    ring.scale(&ring.add(other, &binomial[..1]), &factor)
}
