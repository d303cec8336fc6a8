//! The classical side of the lean laws of y² = f(x): divisors (u, v), added by Cantor's algorithm.
//!
//! If f has even degree, let H be the two points at infinity and O the group's base point. The state of a class a is
//! the divisor D with D − γ·O in a. Its addend is an E with E − (deg E/2)·H in a, found by reducing D + γ·Ō. Composing
//! the two and reducing by multiples of H then gives the state of the sum.

use rug::Integer;

use super::hyperelliptic::Hyperelliptic;
use crate::algebra::field::Field;
use crate::algebra::matrix::kernel;
use crate::algebra::poly::Poly;
use crate::circuit::program::numbers::Numbers;
use crate::quantum::jacobian::divisors::divisor_of;
use crate::quantum::jacobian::quadratic::{Divisor, Quadratic};

/// A curve y² = f(x), and the way from the states of its complete law to divisors.
pub(in crate::quantum::jacobian) struct Mumford<F: Field> {
    pub(in crate::quantum::jacobian) curve: Quadratic<F>,
    law: Hyperelliptic,
    /// For f of even degree: x at O, and y as a series in t = x − x(O).
    base_point: Option<(F::Element, Poly<F>)>,
}

impl<F: Field> Mumford<F> {
    /// `base_point` is O, which an f of even degree needs.
    pub(in crate::quantum::jacobian) fn new(
        curve: Quadratic<F>,
        law: Hyperelliptic,
        base_point: Option<&[Integer; 2]>,
    ) -> Self {
        let (ring, field) = (&curve.ring, &curve.ring.field);
        let base_point = base_point.map(|[x, y]| {
            let (x, mut y) = (field.integer(x), vec![field.integer(y)]);
            let square = ring.compose(&curve.f, &[x.clone(), field.one()]);
            for power in 1..=3 * law.genus + 2 {
                let known = (1..power).fold(field.zero(), |sum, i| field.add(&sum, &field.mul(&y[i], &y[power - i])));
                y.push(field.div(&field.sub(&ring.coefficient(&square, power), &known), &field.add(&y[0], &y[0])));
            }
            (x, y)
        });
        Self { curve, law, base_point }
    }

    /// The divisor of a state of the complete law. `None` only in a special case.
    pub(in crate::quantum::jacobian) fn state(&self, element: &Numbers<F>) -> Option<Divisor<F>> {
        let ring = &self.curve.ring;
        match &self.base_point {
            Some((x, y)) => self.poles(element, y).map(|divisor| self.in_x(divisor, x)),
            // The elliptic law holds x and not −x. Its zero is as in the hyperelliptic law.
            None if self.law.genus == 1 && element.flags[0] => Some([
                vec![ring.field.neg(&element.values[0]), ring.field.one()],
                ring.trimmed(element.values[1..].to_vec()),
            ]),
            None => Some(divisor_of(&self.curve, element)),
        }
    }

    /// The divisor that stands for the same element as an addend.
    pub(in crate::quantum::jacobian) fn addend(&self, element: &Numbers<F>) -> Option<Divisor<F>> {
        let (ring, state) = (&self.curve.ring, self.state(element)?);
        let Some((x, y)) = &self.base_point else { return Some(state) };
        let power_of_t = [vec![ring.field.zero(); self.law.genus], vec![ring.field.one()]].concat();
        self.sum(&state, &self.in_x([power_of_t, ring.sub(&[], &y[..self.law.genus])], x))
    }

    fn in_x(&self, divisor: Divisor<F>, x: &F::Element) -> Divisor<F> {
        let ring = &self.curve.ring;
        divisor.map(|polynomial| ring.compose(&polynomial, &[ring.field.neg(x), ring.field.one()]))
    }

    /// D, in terms of t, from the series that a state of the general law starts with: that of the function ρ with poles
    /// at D and O. It is (κ·y + w)/(t·u), with w of degree γ + 1 and w ≡ κ·v, as the numerator vanishes opposite D.
    fn poles(&self, element: &Numbers<F>, y: &[F::Element]) -> Option<Divisor<F>> {
        let (ring, field, genus) = (&self.curve.ring, &self.curve.ring.field, self.law.genus);
        element.flags.iter().all(|&on| on).then_some(())?;
        let t_rho = [&[field.one(), field.zero()], &element.values[..y.len() - 2]].concat();
        let row = |power: usize| {
            let of_w = (0..genus + 2).map(|i| field.small(-i64::from(i == power)));
            let of_u = (0..=genus).map(|i| power.checked_sub(i).map_or(field.zero(), |place| t_rho[place].clone()));
            of_w.chain([field.neg(&y[power])]).chain(of_u).collect()
        };
        let [solution] = &kernel(field, (0..y.len()).map(row).collect(), 2 * genus + 4)[..] else { return None };
        let (w, kappa, u) =
            (&solution[..genus + 2], &solution[genus + 2], ring.trimmed(solution[genus + 3..].to_vec()));
        (u.len() == genus + 1 && !field.is_zero(kappa)).then_some(())?;
        let v = ring.rem(&ring.scale(w, &field.inv(kappa)), &u);
        Some([u, v])
    }

    /// Cantor's composition and reduction. `None` if the two share an x, or if the sum has a point at infinity.
    pub(in crate::quantum::jacobian) fn sum(&self, [u1, v1]: &Divisor<F>, [u2, v2]: &Divisor<F>) -> Option<Divisor<F>> {
        let ring = &self.curve.ring;
        let (common, inverse) = ring.gcd_with_cofactor(u1, u2);
        (common.len() == 1).then_some(())?;
        let slope = ring.rem(&ring.mul(&ring.sub(v2, v1), &inverse), u2);
        let (mut u, mut v) = (ring.mul(u1, u2), ring.add(v1, &ring.mul(u1, &slope)));
        while u.len() > self.law.genus + 1 + usize::from(self.law.is_even) {
            // The old and the new u share the degree of f − v², unless its leading terms cancel.
            let (old_length, both_lengths) = (u.len(), (self.curve.f.len() + 1).max(2 * v.len()));
            [u, v] = self.curve.reduced_once(&u, &v)?;
            (old_length + u.len() == both_lengths).then_some(())?;
        }
        Some([u, v])
    }

    /// What the law's registers hold. `None` unless the divisor has full degree.
    pub(in crate::quantum::jacobian) fn state_values(&self, [u, v]: &Divisor<F>) -> Option<Vec<F::Element>> {
        let genus = self.law.genus;
        let lower = if genus == 1 { self.curve.ring.sub(&[], u) } else { u.clone() };
        (u.len() == genus + 1).then(|| [self.curve.padded(&lower, genus), self.curve.padded(v, genus)].concat())
    }

    /// What the law looks up. `None` unless the divisor has full degree.
    pub(in crate::quantum::jacobian) fn operand_values(&self, [u, v]: &Divisor<F>) -> Option<Vec<F::Element>> {
        let (ring, field, degree) = (&self.curve.ring, &self.curve.ring.field, self.law.addend_degree());
        (u.len() == degree + 1).then_some(())?;
        if self.law.genus == 1 {
            let x = field.neg(&u[0]);
            let offset = field.add(&self.curve.f[2], &field.mul(&field.small(3), &x));
            return Some(vec![x, ring.coefficient(v, 0), offset]);
        }
        let (w, twice_v) = (self.curve.cofactor(u, v)?, self.curve.padded(&ring.add(v, v), degree));
        let rest = if self.law.genus == 2 {
            let k = self.curve.padded(&ring.div_rem(&w, u).0, 3);
            vec![twice_v[1].clone(), field.div(&k[1], &field.small(2)), k[0].clone(), k[2].clone()]
        } else {
            [twice_v, self.curve.padded(&w, self.law.cofactor_length())].concat()
        };
        Some([u[..degree].to_vec(), self.curve.padded(v, degree), rest].concat())
    }
}
