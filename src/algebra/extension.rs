//! Extension fields F_(p^n), as polynomials modulo an irreducible one.

use rand::SeedableRng;
use rug::Integer;

use super::field::Field;
use super::poly::{Poly, PolyRing};
use crate::base::settings::Random;

/// The terms below t^degree in a modulus over a field of `order` elements. About one polynomial in `degree` is
/// irreducible, so this leaves 32 or more to find. Fewer than three can fail for reasons of parity.
pub(crate) fn tail_length(order: &Integer, degree: usize) -> usize {
    let enough = |terms: &usize| rug::ops::Pow::pow(order.clone(), *terms as u32) >= 32 * degree;
    (3..degree).find(enough).unwrap_or(degree)
}

/// F[t] modulo a monic irreducible polynomial. An element is a trimmed polynomial in t.
#[derive(Clone, Debug)]
pub(crate) struct Extension<F: Field> {
    ring: PolyRing<F>,
    modulus: Poly<F>,
}

impl<F: Field> Extension<F> {
    pub(crate) fn with_modulus(base: &F, modulus: Poly<F>) -> Self {
        Self { ring: PolyRing::new(base), modulus }
    }

    /// The extension of this degree. The same base and degree always give the same modulus, t^degree plus a
    /// polynomial of [`tail_length`] terms. Exported circuits hold coordinates on it, so it must never change.
    pub(crate) fn new(base: &F, degree: usize) -> Self {
        Self::over(PolyRing::new(base), degree)
    }

    /// The same, sought in a given ring of polynomials.
    pub(super) fn over(ring: PolyRing<F>, degree: usize) -> Self {
        let base = &ring.field;
        let mut random = Random::seed_from_u64(degree as u64);
        let mut attempts = 0;
        loop {
            // A longer tail is a last resort that keeps the search finite; no known field needs it.
            let terms = degree.min(tail_length(&base.order(), degree) + attempts / (256 * degree));
            let mut modulus: Poly<F> = (0..terms).map(|_| base.random(&mut random)).collect();
            modulus.resize(degree, base.zero());
            modulus.push(base.one());
            if ring.is_irreducible(&modulus) {
                return Self { ring, modulus };
            }
            attempts += 1;
        }
    }

    pub(crate) fn base(&self) -> &F {
        &self.ring.field
    }

    pub(crate) fn modulus(&self) -> &[F::Element] {
        &self.modulus
    }

    pub(crate) fn embed(&self, a: &F::Element) -> Poly<F> {
        self.ring.trimmed(vec![a.clone()])
    }

    /// The class of a polynomial in t.
    pub(crate) fn reduce(&self, a: &[F::Element]) -> Poly<F> {
        if a.len() < self.modulus.len() { a.to_vec() } else { self.ring.rem(a, &self.modulus) }
    }

    /// The coordinates over the base field.
    pub(crate) fn over_base(&self, a: &[F::Element]) -> Vec<F::Element> {
        (0..self.modulus.len() - 1).map(|power| self.ring.coefficient(a, power)).collect()
    }
}

impl<F: Field> Field for Extension<F> {
    type Element = Poly<F>;

    fn characteristic(&self) -> &Integer {
        self.base().characteristic()
    }

    fn degree(&self) -> usize {
        (self.modulus.len() - 1) * self.base().degree()
    }

    fn zero(&self) -> Poly<F> {
        Vec::new()
    }

    fn integer(&self, value: &Integer) -> Poly<F> {
        self.embed(&self.base().integer(value))
    }

    fn is_zero(&self, a: &Poly<F>) -> bool {
        a.is_empty()
    }

    fn add(&self, a: &Poly<F>, b: &Poly<F>) -> Poly<F> {
        self.ring.add(a, b)
    }

    fn sub(&self, a: &Poly<F>, b: &Poly<F>) -> Poly<F> {
        self.ring.sub(a, b)
    }

    fn mul(&self, a: &Poly<F>, b: &Poly<F>) -> Poly<F> {
        self.reduce(&self.ring.mul(a, b))
    }

    fn inv(&self, a: &Poly<F>) -> Poly<F> {
        self.ring.gcd_with_cofactor(a, &self.modulus).1
    }

    fn random(&self, random: &mut Random) -> Poly<F> {
        self.ring.trimmed((1..self.modulus.len()).map(|_| self.base().random(random)).collect())
    }

    fn coordinates(&self, a: &Poly<F>) -> Vec<Integer> {
        self.over_base(a).iter().flat_map(|c| self.base().coordinates(c)).collect()
    }

    fn with_coordinates(&self, coordinates: &[Integer]) -> Poly<F> {
        let chunks = coordinates.chunks(self.base().degree());
        self.ring.trimmed(chunks.map(|chunk| self.base().with_coordinates(chunk)).collect())
    }
}
