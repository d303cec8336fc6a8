//! Roots and factors of polynomials over a finite field.

use rand::SeedableRng;
use rug::Integer;

use super::field::Field;
use super::poly::{Poly, PolyRing};
use crate::base::settings::Random;

impl<F: Field> PolyRing<F> {
    /// The distinct roots of a polynomial that is not zero, in order.
    pub(crate) fn roots(&self, a: &[F::Element]) -> Vec<F::Element> {
        let factors = self.split_equal_degree(self.linear_part(a), 1);
        let mut roots: Vec<_> = factors.iter().map(|linear| self.field.neg(&linear[0])).collect();
        roots.sort();
        roots
    }

    /// The number of distinct roots of a polynomial that is not zero.
    pub(crate) fn count_roots(&self, a: &[F::Element]) -> usize {
        self.linear_part(a).len().saturating_sub(1)
    }

    /// The product of the distinct monic linear factors.
    fn linear_part(&self, a: &[F::Element]) -> Poly<F> {
        let a = self.with_simple_zero(a);
        // A short polynomial is common, and need not pay for the order of the field.
        if a.len() <= 2 { self.monic(a) } else { self.split_part(a, &self.field.order()) }
    }

    /// The same roots, with a factor x^e cut down to x. A high power of x is common.
    pub(super) fn with_simple_zero<'a>(&self, a: &'a [F::Element]) -> &'a [F::Element] {
        &a[a.iter().take_while(|c| self.field.is_zero(c)).count().saturating_sub(1)..]
    }

    /// The product of the distinct monic linear factors over the extension with q elements.
    pub(super) fn split_part(&self, a: &[F::Element], q: &Integer) -> Poly<F> {
        if a.len() <= 2 {
            return self.monic(a);
        }
        self.gcd(a, &self.sub(&self.pow_mod(&self.x(), q, a), &self.x()))
    }

    /// Monic, squarefree, coprime polynomials whose powers multiply to `a` up to a constant, by rising exponent.
    pub(crate) fn squarefree_parts(&self, a: &[F::Element]) -> Vec<(Poly<F>, usize)> {
        if a.len() < 2 {
            return Vec::new();
        }
        // Yun's algorithm sorts the factors by their multiplicity mod p, and misses those where that is 0.
        let (a, mut parts) = (self.monic(a), Vec::new());
        let mut rest = self.gcd(&a, &self.derivative(&a));
        let (mut radical, mut slope) = (self.div_rem(&a, &rest).0, self.div_rem(&self.derivative(&a), &rest).0);
        for multiplicity in 1.. {
            if radical.len() == 1 {
                break;
            }
            let difference = self.sub(&slope, &self.derivative(&radical));
            let part = self.gcd(&radical, &difference);
            (radical, slope) = (self.div_rem(&radical, &part).0, self.div_rem(&difference, &part).0);
            if part.len() > 1 {
                parts.push((part, multiplicity));
            }
        }
        let Some(p) = self.field.characteristic().to_usize().filter(|p| *p < rest.len()) else { return parts };
        // What these parts leave of `a` is a p-th power, whose root may share factors with them.
        for (part, multiplicity) in &parts {
            (1..*multiplicity).for_each(|_| rest = self.div_rem(&rest, part).0);
        }
        let root_exponent = self.field.order() / p;
        let root: Vec<_> = rest.iter().step_by(p).map(|c| self.field.pow(c, &root_exponent)).collect();
        let mut merged = Vec::new();
        for (mut high, times) in self.squarefree_parts(&root) {
            for (part, multiplicity) in &mut parts {
                let common = self.gcd(part, &high);
                (*part, high) = (self.div_rem(part, &common).0, self.div_rem(&high, &common).0);
                merged.push((common, *multiplicity + p * times));
            }
            merged.push((high, p * times));
        }
        merged.extend(parts);
        merged.retain(|(part, _)| part.len() > 1);
        merged.sort_by_key(|(_, multiplicity)| *multiplicity);
        merged
    }

    /// The monic irreducible factors of a polynomial that is not zero, with multiplicities, by degree. The tests
    /// hold roots, squarefree parts and irreducibility to it.
    #[cfg(test)]
    pub(crate) fn factor(&self, a: &[F::Element]) -> Vec<(Poly<F>, usize)> {
        let mut factors = Vec::new();
        for (mut rest, multiplicity) in self.squarefree_parts(a) {
            let (mut frobenius, mut degree) = (self.x(), 1);
            while 2 * degree < rest.len() {
                frobenius = self.pow_mod(&frobenius, &self.field.order(), &rest);
                let part = self.gcd(&rest, &self.sub(&frobenius, &self.x()));
                rest = self.div_rem(&rest, &part).0;
                factors.extend(self.split_equal_degree(part, degree).into_iter().map(|factor| (factor, multiplicity)));
                degree += 1;
            }
            if rest.len() > 1 {
                factors.push((rest, multiplicity));
            }
        }
        factors.sort_by(|(left, _), (right, _)| (left.len(), left).cmp(&(right.len(), right)));
        factors
    }

    /// Whether a polynomial of positive degree has no proper factor (Ben-Or's test).
    pub(crate) fn is_irreducible(&self, a: &[F::Element]) -> bool {
        let mut frobenius = self.x();
        (0..(a.len() - 1) / 2).all(|_| {
            frobenius = self.pow_mod(&frobenius, &self.field.order(), a);
            self.gcd(a, &self.sub(&frobenius, &self.x())).len() == 1
        })
    }

    /// Cantor–Zassenhaus, on a monic product of distinct irreducibles of one degree.
    fn split_equal_degree(&self, product: Poly<F>, degree: usize) -> Vec<Poly<F>> {
        if product.len() <= degree + 1 {
            return Vec::from_iter(Some(product).filter(|factor| factor.len() > 1));
        }
        // The factors are sorted, so the random choices change only the time taken.
        let mut random = Random::seed_from_u64(0);
        let (mut pending, mut factors) = (vec![product], Vec::new());
        while let Some(part) = pending.pop() {
            if part.len() == degree + 1 {
                factors.push(part);
            } else if part.len() > 1 {
                let trial = self.trimmed((0..2 * degree).map(|_| self.field.random(&mut random)).collect());
                let divisor = self.gcd(&part, &self.vanishing_on_half(&trial, degree, &part));
                pending.push(self.div_rem(&part, &divisor).0);
                pending.push(divisor);
            }
        }
        factors.sort();
        factors
    }

    /// A function of `a` that is zero in about half of the residue fields of `modulus`.
    fn vanishing_on_half(&self, a: &[F::Element], degree: usize, modulus: &[F::Element]) -> Poly<F> {
        if *self.field.characteristic() == 2 {
            let square_and_add = |trace: Poly<F>, _| self.rem(&self.add(&self.mul(&trace, &trace), a), modulus);
            return (0..degree * self.field.degree()).fold(Vec::new(), square_and_add);
        }
        let half: Integer = rug::ops::Pow::pow(self.field.order(), degree as u32) >> 1;
        self.sub(&self.pow_mod(a, &half, modulus), &[self.field.one()])
    }
}
