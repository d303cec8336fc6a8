//! Curves g(x) + h(y) = 0 that are their own smooth models: the test, and the genus.

use rug::Integer;

use super::model::Model;
use crate::algebra::field::Field;
use crate::algebra::matrix::kernel;
use crate::algebra::poly::{Poly, PolyRing};
use crate::base::integer::gcd;

/// Far past every method that needs a smooth curve. It bounds the time of the test for smoothness.
pub(super) const MAX_GENUS: usize = 1000;

/// Why a separated equation is not its own model.
pub(super) enum Obstacle<F: Field> {
    ConstantSide,
    /// The degrees give a genus past [`MAX_GENUS`], so smoothness was not tested.
    Genus(usize, usize),
    /// The x of every singular point is a root of this. It is zero if both derivatives are.
    Singular(Poly<F>),
    /// p divides both degrees.
    Wild(usize, usize),
}

/// The model of g(x) + h(y) = 0, with x and y exchanged if h has the higher degree.
pub(super) fn own_model<F: Field>(
    ring: &PolyRing<F>,
    mut g: Poly<F>,
    mut h: Poly<F>,
) -> Result<Model<F::Element>, Obstacle<F>> {
    if g.len() < h.len() {
        std::mem::swap(&mut g, &mut h);
    }
    if h.len() < 2 {
        return Err(Obstacle::ConstantSide);
    }
    g[0] = ring.field.add(&g[0], &std::mem::replace(&mut h[0], ring.field.zero()));
    let (m, n) = (g.len() - 1, h.len() - 1);
    let genus = ((m - 1) * (n - 1) + 1 - gcd(m, n)) / 2;
    if genus > MAX_GENUS {
        return Err(Obstacle::Genus(m, n));
    }
    let singular = singular_abscissas(ring, &g, &h);
    if singular.len() != 1 {
        return Err(Obstacle::Singular(singular));
    }
    if Integer::from(gcd(m, n)).is_divisible(ring.field.characteristic()) {
        return Err(Obstacle::Wild(m, n));
    }
    Ok(Model { g, h, cross: Vec::new(), repeated: Vec::new(), genus })
}

/// A singular point is a root of g′ and a root of h′ with g + h = 0, in any extension.
fn singular_abscissas<F: Field>(ring: &PolyRing<F>, g: &[F::Element], h: &[F::Element]) -> Poly<F> {
    let (dg, dh) = (ring.derivative(g), ring.derivative(h));
    if dg.len() == 1 || dh.len() == 1 {
        return vec![ring.field.one()];
    }
    // Where h′ = 0 every y is critical, and where g′ = 0 every x.
    if dh.is_empty() {
        return dg;
    }
    let values = critical_value_polynomial(ring, h, &dh);
    let reduce = |a: Poly<F>| if dg.is_empty() { a } else { ring.rem(&a, &dg) };
    let minus_g = reduce(ring.sub(&[], g));
    let step = |sum: Poly<F>, c| reduce(ring.add(&ring.mul(&sum, &minus_g), std::slice::from_ref(c)));
    ring.gcd(&dg, &values.iter().rev().fold(Vec::new(), step))
}

/// The minimal polynomial of h modulo h′. Its roots are the critical values of h.
fn critical_value_polynomial<F: Field>(ring: &PolyRing<F>, h: &[F::Element], dh: &[F::Element]) -> Poly<F> {
    let next = |power: &Poly<F>| Some(ring.rem(&ring.mul(power, h), dh));
    let powers: Vec<_> = std::iter::successors(Some(vec![ring.field.one()]), next).take(dh.len()).collect();
    let row = |place| powers.iter().map(|power| ring.coefficient(power, place)).collect();
    let relations = kernel(&ring.field, (0..dh.len() - 1).map(row).collect(), powers.len());
    ring.trimmed(relations[0].clone())
}
