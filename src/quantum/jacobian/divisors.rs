//! The classical side of the hyperelliptic law: its states and operands, from Mumford's (u, v) and back.

use super::encoding::Encoding;
use super::quadratic::{Divisor, Quadratic};
use crate::algebra::extension::Extension;
use crate::algebra::field::Field;
use crate::algebra::poly::Poly;
use crate::circuit::program::Record;
use crate::circuit::program::numbers::Numbers;

/// The divisor that a state of the hyperelliptic law holds.
pub(super) fn divisor_of<F: Field>(curve: &Quadratic<F>, state: &Numbers<F>) -> Divisor<F> {
    let (ring, genus) = (&curve.ring, curve.genus());
    let degree = state.flags.iter().position(|&on| on).map_or(0, |place| place + 1);
    let u = [&state.values[genus - degree..genus], &[ring.field.one()]].concat();
    [u, ring.trimmed(state.values[genus..genus + degree].to_vec())]
}

/// The reduced divisors of a hyperelliptic curve.
pub(super) struct Divisors<F: Field>(pub(super) Quadratic<F>);

impl<F: Field> Divisors<F> {
    fn state(&self, u: &[F::Element], v: &[F::Element]) -> Numbers<F> {
        let (genus, degree) = (self.0.genus(), u.len() - 1);
        let values = [&self.0.padded(&[], genus - degree), &u[..degree], &self.0.padded(v, genus)].concat();
        Record { values, flags: (1..=genus).map(|flagged| flagged == degree).collect() }
    }
}

impl<F: Field> Encoding<F> for Divisors<F> {
    fn zero(&self) -> Numbers<F> {
        self.state(&[self.0.ring.field.one()], &[])
    }

    fn operand(&self, state: &Numbers<F>) -> Option<Numbers<F>> {
        let (genus, [u, v]) = (self.0.genus(), divisor_of(&self.0, state));
        let w = self.0.cofactor(&u, &v).filter(|_| self.state(&u, &v) == *state)?;
        let values =
            [self.0.padded(&u, genus + 1), self.0.padded(&v, genus), self.0.padded(&w, 2 * genus + 2)].concat();
        Some(Record { values, flags: (0..=genus).map(|shortfall| shortfall + u.len() == genus + 1).collect() })
    }

    fn negative(&self, state: &Numbers<F>) -> Option<Numbers<F>> {
        let [u, v] = divisor_of(&self.0, state);
        Some(self.state(&u, &self.0.opposite(&u, &v)))
    }

    fn equation(&self) -> Vec<Poly<F>> {
        self.0.equation()
    }

    fn class_of(&self, extension: &Extension<F>, x: &Poly<F>, y: &Poly<F>) -> Option<Numbers<F>> {
        self.0.reduced_trace(extension, x, y).map(|[u, v]| self.state(&u, &v))
    }
}
