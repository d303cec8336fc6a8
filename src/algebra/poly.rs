//! Polynomials in one variable over a finite field.

mod long;
#[cfg(test)]
mod tests;

use rug::Integer;

use super::field::Field;
use super::power::double_and_add;
use crate::base::interrupt::Interrupt;
use crate::base::settings::Settings;

/// Coefficients from x^0 up, with no zero at the top. Zero is the empty list.
pub(crate) type Poly<F> = Vec<<F as Field>::Element>;

/// The ring F[x].
#[derive(Clone, Debug)]
pub(crate) struct PolyRing<F> {
    pub(crate) field: F,
    interrupt: Interrupt,
}

impl<F: Field> PolyRing<F> {
    pub(crate) fn new(field: &F) -> Self {
        Self { field: field.clone(), interrupt: Interrupt::default() }
    }

    /// A ring that hears a cancellation at each product and division. At a high degree and a long p, roots take hours.
    pub(crate) fn cancellable(field: &F, settings: &Settings) -> Self {
        Self { field: field.clone(), interrupt: settings.interrupt.clone() }
    }

    pub(crate) fn trimmed(&self, mut a: Poly<F>) -> Poly<F> {
        while a.last().is_some_and(|top| self.field.is_zero(top)) {
            a.pop();
        }
        a
    }

    /// The image of an integer polynomial.
    pub(crate) fn integers(&self, coefficients: &[Integer]) -> Poly<F> {
        self.trimmed(coefficients.iter().map(|c| self.field.integer(c)).collect())
    }

    pub(crate) fn x(&self) -> Poly<F> {
        vec![self.field.zero(), self.field.one()]
    }

    pub(crate) fn coefficient(&self, a: &[F::Element], power: usize) -> F::Element {
        a.get(power).cloned().unwrap_or_else(|| self.field.zero())
    }

    pub(crate) fn add(&self, a: &[F::Element], b: &[F::Element]) -> Poly<F> {
        let sum = |i| self.field.add(&self.coefficient(a, i), &self.coefficient(b, i));
        self.trimmed((0..a.len().max(b.len())).map(sum).collect())
    }

    pub(crate) fn sub(&self, a: &[F::Element], b: &[F::Element]) -> Poly<F> {
        let difference = |i| self.field.sub(&self.coefficient(a, i), &self.coefficient(b, i));
        self.trimmed((0..a.len().max(b.len())).map(difference).collect())
    }

    pub(crate) fn scale(&self, a: &[F::Element], factor: &F::Element) -> Poly<F> {
        self.trimmed(a.iter().map(|c| self.field.mul(c, factor)).collect())
    }

    pub(crate) fn mul(&self, a: &[F::Element], b: &[F::Element]) -> Poly<F> {
        self.interrupt.poll();
        let product = if a.len().min(b.len()) >= F::LONG { self.field.long_product(a, b) } else { None };
        product.map_or_else(|| self.schoolbook_mul(a, b), |product| self.trimmed(product))
    }

    fn schoolbook_mul(&self, a: &[F::Element], b: &[F::Element]) -> Poly<F> {
        let field = &self.field;
        let mut product = vec![field.zero(); (a.len() + b.len()).saturating_sub(1)];
        for (i, left) in a.iter().enumerate().filter(|(_, c)| !field.is_zero(c)) {
            for (slot, right) in product[i..].iter_mut().zip(b) {
                *slot = field.add(slot, &field.mul(left, right));
            }
        }
        self.trimmed(product)
    }

    /// Quotient and remainder, for a divisor that is not zero.
    pub(crate) fn div_rem(&self, a: &[F::Element], divisor: &[F::Element]) -> (Poly<F>, Poly<F>) {
        self.interrupt.poll();
        let length = (a.len() + 1).saturating_sub(divisor.len());
        if length.min(divisor.len()) < 4 * F::LONG {
            return self.schoolbook_div_rem(a, divisor);
        }
        self.div_rem_with(a, divisor, &self.reciprocal(divisor, length))
    }

    fn schoolbook_div_rem(&self, a: &[F::Element], divisor: &[F::Element]) -> (Poly<F>, Poly<F>) {
        let field = &self.field;
        let degree = divisor.len() - 1;
        let lead_inverse = field.inv(&divisor[degree]);
        let mut remainder = a.to_vec();
        let mut quotient = vec![field.zero(); a.len().saturating_sub(degree)];
        for place in (0..quotient.len()).rev() {
            quotient[place] = field.mul(&remainder[place + degree], &lead_inverse);
            for (slot, c) in remainder[place..].iter_mut().zip(&divisor[..degree]) {
                *slot = field.sub(slot, &field.mul(&quotient[place], c));
            }
        }
        remainder.truncate(degree);
        (self.trimmed(quotient), self.trimmed(remainder))
    }

    pub(crate) fn rem(&self, a: &[F::Element], divisor: &[F::Element]) -> Poly<F> {
        self.div_rem(a, divisor).1
    }

    pub(crate) fn monic(&self, a: &[F::Element]) -> Poly<F> {
        a.last().map_or_else(Vec::new, |lead| self.scale(a, &self.field.inv(lead)))
    }

    /// The monic greatest common divisor.
    pub(crate) fn gcd(&self, a: &[F::Element], b: &[F::Element]) -> Poly<F> {
        let (mut a, mut b) = (a.to_vec(), b.to_vec());
        while !b.is_empty() {
            let remainder = self.rem(&a, &b);
            (a, b) = if remainder.len() > 16 * F::LONG { self.halved(&b, &remainder) } else { (b, remainder) };
        }
        self.monic(&a)
    }

    /// The monic d = gcd(a, b), and an s with s·a ≡ d mod b.
    pub(crate) fn gcd_with_cofactor(&self, a: &[F::Element], b: &[F::Element]) -> (Poly<F>, Poly<F>) {
        let (mut r0, mut r1) = (a.to_vec(), b.to_vec());
        let (mut s0, mut s1) = (vec![self.field.one()], Vec::new());
        while !r1.is_empty() {
            let (quotient, remainder) = self.div_rem(&r0, &r1);
            let cofactor = self.sub(&s0, &self.mul(&quotient, &s1));
            (r0, r1, s0, s1) = (r1, remainder, s1, cofactor);
        }
        let unit = r0.last().map_or_else(|| self.field.zero(), |lead| self.field.inv(lead));
        (self.scale(&r0, &unit), self.scale(&s0, &unit))
    }

    pub(crate) fn pow_mod(&self, a: &[F::Element], exponent: &Integer, modulus: &[F::Element]) -> Poly<F> {
        let base = self.rem(a, modulus);
        let reciprocal = (modulus.len() >= 2 * F::LONG).then(|| self.reciprocal(modulus, modulus.len()));
        let reduced = |product: Poly<F>| match &reciprocal {
            Some(reciprocal) => self.div_rem_with(&product, modulus, reciprocal).1,
            None => self.rem(&product, modulus),
        };
        double_and_add(&base, exponent, |a, b| reduced(self.mul(b, a)))
            .unwrap_or_else(|| self.rem(&[self.field.one()], modulus))
    }

    pub(crate) fn derivative(&self, a: &[F::Element]) -> Poly<F> {
        let term = |(power, c): (usize, &F::Element)| self.field.mul(c, &self.field.small(power as i64));
        self.trimmed(a.iter().enumerate().skip(1).map(term).collect())
    }

    pub(crate) fn evaluate(&self, a: &[F::Element], at: &F::Element) -> F::Element {
        a.iter().rev().fold(self.field.zero(), |value, c| self.field.add(&self.field.mul(&value, at), c))
    }

    /// outer(inner(x)).
    pub(crate) fn compose(&self, outer: &[F::Element], inner: &[F::Element]) -> Poly<F> {
        // Neighbours are joined in rounds, so that the long products are few.
        let mut parts: Vec<_> = outer.iter().map(|c| self.trimmed(vec![c.clone()])).collect();
        let mut power = inner.to_vec();
        while parts.len() > 1 {
            let joined =
                |pair: &[Poly<F>]| self.add(&pair[0], &self.mul(pair.get(1).map_or(&[], Vec::as_slice), &power));
            parts = parts.chunks(2).map(joined).collect();
            if parts.len() > 1 {
                power = self.mul(&power, &power);
            }
        }
        parts.pop().unwrap_or_default()
    }
}
