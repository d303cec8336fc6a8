//! L(T) = 1 + a₁·T + a₂·T² + … for y² = f(x) of genus 2, in time √p.
//!
//! Modulo p, L(T) is det(1 − T·W) for the Hasse–Witt matrix W, which the superelliptic product gives. That settles
//! a₁ and leaves at most five a₂. L(1) and L(−1) are the orders of the Jacobians of the curve and of its twist,
//! and random divisors strike out the a₂ that do not kill them. The true one is never struck out.

use rand::SeedableRng;
use rug::Integer;
use rug::ops::RemRounding;

use super::wording::{TASK, WAY_OUT};
use crate::algebra::field::{Field, WordField, random_below};
use crate::algebra::poly::PolyRing;
use crate::algebra::power::double_and_add;
use crate::algebra::transform::modulus::MODULUS_BITS;
use crate::base::error::{Error, Result};
use crate::base::settings::Random;
use crate::classical::context::Context;
use crate::classical::trace;

/// Two candidates differ by k·p with k ≤ 4. Above 12⁴ no Jacobian is killed by 12·p unless its order is a
/// multiple of p², and then that of its twist is not.
pub(super) const LEAST_PRIME: u32 = 1 << 15;

/// Each attempt that gets as far as a divisor strikes out a wrong a₂ about half the time, or more.
const ATTEMPTS: usize = 2000;

/// a₁ and a₂, for a squarefree f of degree 5 or 6.
pub(super) fn coefficients(f: &[Integer], p: &Integer, context: &Context) -> Result<[Integer; 2]> {
    let schedule = trace::superelliptic_schedule(f.len() - 1, 2, p, context);
    let field = WordField::new(p).filter(|_| p.significant_bits() <= MODULUS_BITS);
    let field = field.ok_or_else(|| Error::limit(format!("{TASK} needs p below 2^{MODULUS_BITS} in genus 2")))?;
    context.settings.admit(TASK, schedule.prediction, WAY_OUT)?;
    let ring = PolyRing::new(&field);
    let f = ring.integers(f);
    let (mut trace, mut determinant) = (0, 0);
    context.in_pool(schedule.workers, || {
        trace::character_matrices(&ring, &ring.sub(&[], &f), 2, &schedule, context, &mut |entry| {
            trace = field.add(&entry(0, 0), &entry(1, 1));
            determinant = field.sub(&field.mul(&entry(0, 0), &entry(1, 1)), &field.mul(&entry(0, 1), &entry(1, 0)));
        });
        Ok(())
    })?;

    // L(T) = Π (1 + b_i·T + p·T²) for real b_i of size at most 2√p, which bounds a₂ = b₁·b₂ + 2p.
    let first = -Integer::from(trace).div_rem_round(p.clone()).1;
    let least = first.clone().abs() * p.clone().sqrt() * 2u8 - p * Integer::from(2);
    let most = first.clone().square() / 4u8 + p * Integer::from(2);
    let lowest = (determinant - least.clone()).rem_euc(p) + least;
    let mut candidates: Vec<_> =
        std::iter::successors(Some(lowest), |a| Some(a.clone() + p)).take_while(|a| *a <= most).collect();

    let mut random = Random::seed_from_u64(0);
    for _ in 0..ATTEMPTS {
        let twist = field.random(&mut random);
        let jacobian = Jacobian { ring: &ring, f: ring.scale(&f, &twist) };
        let Some(divisor) = jacobian.random(&mut random).filter(|_| twist != 0) else { continue };
        let known = p.clone().square() + 1u8 + (p.clone() + 1u8) * &first * Integer::from(twist).jacobi(p);
        candidates.retain(|second| jacobian.kills(&(known.clone() + second), &divisor, &mut random) != Some(false));
        if candidates.len() < 2 {
            break;
        }
    }
    let [second] =
        candidates.try_into().map_err(|_| Error::check("no single L-polynomial fits the curve's Jacobian"))?;
    Ok([first, second])
}

/// Two affine points, less the poles of x: their x are the roots of the monic u, and y = v(x).
#[derive(Clone, PartialEq)]
struct Divisor {
    u: Vec<u64>,
    v: Vec<u64>,
}

/// The law for divisors in general position, which is the same for degrees 5 and 6. `None` is any other case.
struct Jacobian<'a> {
    ring: &'a PolyRing<WordField>,
    f: Vec<u64>,
}

impl Jacobian<'_> {
    fn random(&self, random: &mut Random) -> Option<Divisor> {
        let (ring, field) = (self.ring, &self.ring.field);
        let mut point = || {
            let x = field.random(random);
            let y = ring.roots(&[field.neg(&ring.evaluate(&self.f, &x)), 0, 1]).pop()?;
            Some(Divisor { u: vec![field.neg(&x), 1], v: ring.trimmed(vec![y]) })
        };
        self.union(&point()?, &point()?)
    }

    /// The points of both, with the v that passes through them all, twice if the two are equal.
    fn union(&self, a: &Divisor, b: &Divisor) -> Option<Divisor> {
        let ring = self.ring;
        let (numerator, denominator) =
            if a == b { (self.cofactor(a), ring.add(&a.v, &a.v)) } else { (ring.sub(&b.v, &a.v), a.u.clone()) };
        let (common, inverse) = ring.gcd_with_cofactor(&denominator, &b.u);
        let v = ring.add(&a.v, &ring.mul(&a.u, &ring.rem(&ring.mul(&numerator, &inverse), &b.u)));
        (common.len() == 1).then(|| Divisor { u: ring.mul(&a.u, &b.u), v })
    }

    /// (f − v²)/u.
    fn cofactor(&self, a: &Divisor) -> Vec<u64> {
        self.ring.div_rem(&self.ring.sub(&self.f, &self.ring.mul(&a.v, &a.v)), &a.u).0
    }

    /// The cubic through four points meets the curve in two more, whose opposites are the sum.
    fn add(&self, a: &Divisor, b: &Divisor) -> Option<Divisor> {
        let union = self.union(a, b)?;
        let u = self.ring.monic(&self.cofactor(&union));
        (u.len() == 3).then(|| Divisor { v: self.ring.rem(&self.ring.sub(&[], &union.v), &u), u })
    }

    fn multiply(&self, a: &Divisor, factor: &Integer) -> Option<Divisor> {
        double_and_add(&Some(a.clone()), factor, |a, b| self.add(a.as_ref()?, b.as_ref()?))?
    }

    /// Whether order·a = 0. The order is cut in two at random, so that no step is bound to meet a special divisor.
    fn kills(&self, order: &Integer, a: &Divisor, random: &mut Random) -> Option<bool> {
        let part = random_below(order, random);
        let (first, second) = (self.multiply(a, &part)?, self.multiply(a, &(order - part))?);
        Some(first.u == second.u && self.ring.add(&first.v, &second.v).is_empty())
    }
}
