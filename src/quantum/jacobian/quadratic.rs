//! Curves y² + a(x)·y = f(x), and their divisors in Mumford's form.
//!
//! For a complete law f is monic, of odd degree. A lean law may have any f of even degree.

use crate::algebra::extension::Extension;
use crate::algebra::field::Field;
use crate::algebra::matrix::kernel;
use crate::algebra::poly::{Poly, PolyRing};

/// Mumford's (u, v).
pub(super) type Divisor<F> = [Poly<F>; 2];

/// The curve, over the field of `ring`.
pub(super) struct Quadratic<F: Field> {
    pub(super) ring: PolyRing<F>,
    pub(super) a: Poly<F>,
    pub(super) f: Poly<F>,
}

impl<F: Field> Quadratic<F> {
    /// For an f of odd degree.
    pub(super) fn genus(&self) -> usize {
        self.f.len() / 2 - 1
    }

    pub(super) fn equation(&self) -> Vec<Poly<F>> {
        vec![self.ring.sub(&[], &self.f), self.a.clone(), vec![self.ring.field.one()]]
    }

    /// The coefficients below x^length, zeros included.
    pub(super) fn padded(&self, polynomial: &[F::Element], length: usize) -> Vec<F::Element> {
        (0..length).map(|power| self.ring.coefficient(polynomial, power)).collect()
    }

    /// (f − a·v − v²)/u, or `None` if (u, v) is no divisor and the division leaves a remainder.
    pub(super) fn cofactor(&self, u: &[F::Element], v: &[F::Element]) -> Option<Poly<F>> {
        let ring = &self.ring;
        let (quotient, remainder) = ring.div_rem(&ring.sub(&self.f, &ring.mul(v, &ring.add(v, &self.a))), u);
        remainder.is_empty().then_some(quotient)
    }

    /// The v of the negative of (u, v).
    pub(super) fn opposite(&self, u: &[F::Element], v: &[F::Element]) -> Poly<F> {
        self.ring.rem(&self.ring.sub(&[], &self.ring.add(v, &self.a)), u)
    }

    /// One step of Cantor's reduction: the negative of the other zeros of y − v.
    pub(super) fn reduced_once(&self, u: &[F::Element], v: &[F::Element]) -> Option<Divisor<F>> {
        let u = self.ring.monic(&self.cofactor(u, v)?);
        let v = self.opposite(&u, v);
        Some([u, v])
    }

    /// The reduced (u, v) of the sum of a point's conjugates. `None` if x lies in a smaller extension.
    pub(super) fn reduced_trace(&self, extension: &Extension<F>, x: &Poly<F>, y: &Poly<F>) -> Option<Divisor<F>> {
        let (ring, degree) = (&self.ring, extension.modulus().len() - 1);
        let powers = std::iter::successors(Some(extension.one()), |power| Some(extension.mul(power, x)));
        let columns: Vec<_> = powers.take(degree + 1).chain([y.clone()]).collect();
        let row = |place| columns.iter().map(|column| ring.coefficient(column, place)).collect();
        let relations = kernel(&ring.field, (0..degree).map(row).collect(), degree + 2);
        let mut u = ring.trimmed(relations[0].clone());
        (u.len() == degree + 1).then_some(())?;
        let mut v = ring.sub(&[], &relations[1][..degree]);
        while u.len() > self.genus() + 1 {
            [u, v] = self.reduced_once(&u, &v)?;
        }
        Some([u, v])
    }
}
