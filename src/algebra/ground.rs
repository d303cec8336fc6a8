//! The ground ring of a count with the budget of its call, and the roots of polynomials in its residue field F_q.

use std::ops::Deref;

use rug::Integer;
use rug::ops::Pow;

use super::algebraic::Algebraic;
use super::field::Field;
use super::poly::{Poly, PolyRing};
use super::unramified::Unramified;
use crate::base::budget::{Budget, product_seconds};
use crate::base::error::Result;
use crate::base::integer::{gcd, log2};

/// The memory of one listed point, with the edge that it becomes.
pub(crate) const POINT_BYTES: f64 = 256.0;

/// What every step of one count shares. It dereferences to its budget.
#[derive(Clone, Copy)]
pub(crate) struct Ground<'a> {
    pub(crate) p: &'a Integer,
    /// The size of the residue field.
    pub(crate) q: &'a Integer,
    pub(crate) ring: &'a Unramified,
    budget: Budget<'a>,
}

impl<'a> Deref for Ground<'a> {
    type Target = Budget<'a>;

    fn deref(&self) -> &Budget<'a> {
        &self.budget
    }
}

impl<'a> Ground<'a> {
    pub(crate) fn new(ring: &'a Unramified, budget: &Budget<'a>) -> Self {
        Self { p: &ring.p, q: &ring.order, ring, budget: *budget }
    }

    /// n, where q = p^n.
    pub(crate) fn degree(&self) -> u64 {
        self.ring.degree as u64
    }

    /// A power of p.
    pub(crate) fn power(&self, exponent: u64) -> Integer {
        self.p.pow(u32::try_from(exponent).expect("the size of every power is admitted first")).into()
    }

    /// A power of q: the number of points of an affine space.
    pub(crate) fn points(&self, dimension: u64) -> Integer {
        self.power(dimension * self.degree())
    }

    /// The bits in this many base-p digits.
    pub(crate) fn bits(&self, digits: u64) -> f64 {
        log2(self.p) * digits as f64
    }

    /// The exponent of p in a number that is not zero.
    pub(crate) fn valuation(&self, value: impl Into<Algebraic>) -> u64 {
        value.into().remove_factor(self.p).1
    }

    /// The time of one product of two numbers whose coordinates have these sizes.
    pub(crate) fn product_seconds(&self, left_bits: f64, right_bits: f64) -> f64 {
        let degree = self.ring.subring_degree() as f64;
        (2.0 * degree - 1.0) * degree * product_seconds(left_bits, right_bits)
    }

    /// The time of one operation in the subfield, and a rough share of the bookkeeping around it.
    pub(crate) fn operation_seconds(&self) -> f64 {
        match self.ring.subring_degree() as f64 {
            1.0 if self.bits(1) < 63.0 => 4e-9,
            1.0 => 1e-7,
            _ if self.ring.tabulated_subfield().is_some() => 1e-8,
            degree => 1e-7 * degree * degree.min(50.0),
        }
    }

    /// Refuses to find roots of a polynomial of this degree, this many times, if that would take too long.
    pub(crate) fn admit_roots(&self, degree: usize, times: f64) -> Result<()> {
        let packed = degree as f64 * (2.0 * self.bits(self.ring.subring_degree() as u64) + 16.0);
        let product = match self.ring.subring_degree() {
            1 => product_seconds(packed, packed),
            _ => (degree as f64).powi(2) * self.operation_seconds(),
        };
        self.admit("finding roots mod p", times * self.bits(self.degree()) * 3.0 * product, 4.0 * packed)
    }

    /// The product of the distinct linear factors over F_q of a polynomial that is not zero.
    pub(crate) fn split_part<F: Field>(&self, ring: &PolyRing<F>, a: &[F::Element]) -> Poly<F> {
        ring.split_part(a, self.q)
    }

    /// As [`Ground::count_roots`], refused if it would take too long, and quick for x^e·b(x^d) with a short b.
    ///
    /// With g = gcd(d, q − 1), the map x ↦ x^d takes g units to each root of y^((q − 1)/g) = 1, and none elsewhere.
    pub(crate) fn count_roots_in_time<F: Field>(&self, ring: &PolyRing<F>, a: &[F::Element]) -> Result<Integer> {
        let zeros = a.iter().take_while(|c| ring.field.is_zero(c)).count();
        let powers = (0..).zip(&a[zeros..]).filter(|(_, c)| !ring.field.is_zero(c));
        let step = powers.fold(0, |step, (power, _)| gcd(step, power));
        let b: Vec<_> = a[zeros..].iter().step_by(step.max(1)).cloned().collect();
        self.admit_roots(b.len().saturating_sub(1), 1.0)?;
        let at_zero = u32::from(zeros > 0);
        if step < 2 {
            return Ok(self.count_roots(ring, &b) + at_zero);
        }
        let units = Integer::from(self.q - 1);
        let fibre = Integer::from(step).gcd(&units);
        let power = ring.pow_mod(&ring.x(), &(units / &fibre), &b);
        Ok(fibre * (ring.gcd(&b, &ring.sub(&power, &[ring.field.one()])).len() - 1) + at_zero)
    }

    /// The number of distinct roots in F_q, which is q for the zero polynomial.
    pub(crate) fn count_roots<F: Field>(&self, ring: &PolyRing<F>, a: &[F::Element]) -> Integer {
        match self.ring.relative_degree() {
            _ if a.is_empty() => self.q.clone(),
            1 => ring.count_roots(a).into(),
            _ => (self.split_part(ring, a).len() - 1).into(),
        }
    }

    /// The distinct roots in F_q, in order: all of it for the zero polynomial. Widens the subring to hold them.
    pub(crate) fn roots<F: Field>(&self, ring: &PolyRing<F>, a: &[F::Element]) -> Result<Vec<F::Element>> {
        if a.is_empty() {
            let q = self.q.to_f64();
            self.admit("listing a line of singular points", 1e-5 * q, POINT_BYTES * q)?;
            return self.residues(&ring.field);
        }
        let a = ring.with_simple_zero(a);
        self.admit_roots(a.len() - 1, 1.0)?;
        if self.ring.relative_degree() == 1 {
            return Ok(ring.roots(a));
        }
        let split = self.split_part(ring, a);
        let start = ring.rem(&ring.x(), &split);
        let frobenius = |power: &Poly<F>| Some(ring.pow_mod(power, &ring.field.order(), &split));
        // The roots lie in the extension whose degree is the order of Frobenius on them.
        match std::iter::successors(frobenius(&start), frobenius).take_while(|power| *power != start).count() + 1 {
            1 => Ok(ring.roots(&split)),
            degree => Err(self.ring.widen(degree)),
        }
    }

    /// Every element of F_q. The caller admits the cost first.
    pub(crate) fn residues<F: Field>(&self, field: &F) -> Result<Vec<F::Element>> {
        self.ring.require_whole()?;
        Ok((0..self.q.to_u64().unwrap_or(u64::MAX)).map(|index| element_at(field, index)).collect())
    }
}

/// The element whose coordinates are the digits of `index` in base p.
pub(crate) fn element_at<F: Field>(field: &F, mut index: u64) -> F::Element {
    if field.degree() == 1 {
        return field.small(index as i64);
    }
    let p = field.characteristic().to_u64().unwrap_or(u64::MAX);
    let next_digit = |_| {
        let digit = index % p;
        index /= p;
        Integer::from(digit)
    };
    field.with_coordinates(&Vec::from_iter((0..field.degree()).map(next_digit)))
}
