//! Counts of y^n = f(x) over F_q for q = p^r, in time about p, by a trace formula in the manner of Harvey.
//!
//! The count is q plus the sums of χ(f(x)) for the characters χ = ω^(j(q−1)/n), where ω is Teichmüller's.
//! Let k_i be the digits of that exponent in base p. At a Teichmüller lift x, Z = Π f(x^(p^i))^(k_i) is χ(f(x))
//! modulo p. For a power U of Z that is 1 modulo p, χ(f(x)) is exactly Z·U^γ, which modulo p^λ is a polynomial
//! Σ α_s·Z·U^s. Each Z·U^s has the form Π G_i(x^(p^i)) for powers G_i of f, and its sum over the x ≠ 0 is q − 1
//! times the trace of the product of the matrices whose entry (u, v) is the coefficient of x^(pv−u) in G_i.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rug::ops::Pow;
use rug::{Assign, Integer, Rational};

use crate::algebra::field::{Field, WordField};
use crate::algebra::poly::PolyRing;
use crate::algebra::transform::workers::Workers;
use crate::base::error::Result;
use crate::base::integer::gcd;
use crate::base::settings::Prediction;
use crate::classical::context::Context;

type Matrix = Vec<Vec<Integer>>;

/// Exponents and indices then fit 64 bits, at any genus up to 1,000.
const PRIME_BITS: u32 = 32;

pub(super) struct Cover {
    p: u64,
    /// f(x)/f(0), after a shift that makes f(0) nonzero.
    f: Vec<u64>,
    constant: Integer,
    genus: usize,
    /// λ.
    precision: u32,
    /// p^λ.
    modulus: Integer,
    terms: Vec<Term>,
}

/// One Z·U^s, for all the characters in one orbit of Frobenius.
struct Term {
    s: u32,
    /// U is Z to this fraction, which is −1/γ.
    power: (u64, u64),
    /// The power of f in each G_i. They repeat from there on.
    exponents: Vec<u64>,
}

impl Cover {
    /// `None` unless p is large enough for Z to vanish modulo p^λ with f(x), and small enough for words.
    pub(super) fn new(n: usize, f: &[Integer], p: &Integer, genus: usize) -> Option<Self> {
        let field = WordField::new(p).filter(|_| p.significant_bits() <= PRIME_BITS)?;
        let (ring, word, m) = (PolyRing::new(&field), field.modulus(), f.len() - 1);
        // Each character sum is at most (m − 1)·√q in size.
        let bound = (p.clone().pow(genus as u32).sqrt() + 1u8) * (2 * (m - 1) * (n - 1));
        let precision = (1..).find(|&digits| p.clone().pow(digits) > bound)?;
        if word <= (m as u64).max(n as u64 * u64::from(precision + 1)) {
            return None;
        }
        let f = ring.integers(f);
        let f = ring.compose(&f, &[(0..word).find(|x| ring.evaluate(&f, x) != 0)?, 1]);
        let modulus = p.clone().pow(precision);
        let terms = (1..n as u64).flat_map(|j| Term::of_orbit(j, n as u64, word, genus, precision)).collect();
        Some(Self {
            p: word,
            constant: f[0].into(),
            f: ring.scale(&f, &field.inv(&f[0])),
            genus,
            precision,
            modulus,
            terms,
        })
    }

    fn degree(&self, exponent: u64) -> u64 {
        (self.f.len() as u64 - 1) * exponent
    }

    fn matrix_size(&self, term: &Term) -> usize {
        term.exponents.iter().map(|&exponent| self.degree(exponent) / (self.p - 1) + 1).max().unwrap_or(0) as usize
    }

    fn seconds(&self, term: &Term) -> f64 {
        let (size, words) = (self.matrix_size(term) as f64, self.modulus.significant_digits::<u64>() as f64);
        let step_words = words + size * (self.p as f64).log2() / 64.0;
        let step = 60e-9 + self.f.len() as f64 * (25e-9 + 1.5e-9 * step_words);
        let steps: f64 = term.exponents.iter().map(|&exponent| self.degree(exponent) as f64).sum();
        let products = term.exponents.len() - 1 + (self.genus / term.exponents.len()).div_ceil(2) - 1;
        steps * step + products as f64 * size.powi(3) * (10e-9 + 1.5e-9 * words * words)
    }

    pub(super) fn predict(&self, context: &Context) -> Prediction {
        let (total, longest) = self
            .terms
            .iter()
            .map(|term| self.seconds(term))
            .fold((0.0, 0.0), |(sum, most), seconds| (sum + seconds, seconds.max(most)));
        let size = self.terms.iter().map(|term| self.matrix_size(term)).max().unwrap_or(0) as f64;
        let entry_bytes = 48.0 + 16.0 * self.modulus.significant_digits::<u64>() as f64;
        let bytes = 4.0 * size * size * entry_bytes * context.threads();
        Prediction { seconds: (total / context.threads()).max(longest), bytes }
    }

    /// The affine counts over the fields of degree 1 up to the genus.
    pub(super) fn counts(&self, context: &Context) -> Result<Vec<Integer>> {
        let workers = Workers(context.threads() as usize);
        let steps: u64 =
            self.terms.iter().flat_map(|term| &term.exponents).map(|&exponent| self.degree(exponent)).sum();
        let done = AtomicU64::new(0);
        let advance = |more: u64| context.report(done.fetch_add(more, Relaxed) as f64 / steps as f64);
        let sums =
            context.in_pool(workers, || Ok(workers.map(self.terms.iter().rev(), |term| self.sums(term, &advance))))?;
        let count = |degree: usize| {
            let sum: Integer = sums.iter().map(|sums| &sums[degree - 1]).sum();
            Integer::from(self.p).pow(degree as u32) + sum.div_rem_round(self.modulus.clone()).1
        };
        Ok((1..=self.genus).map(count).collect())
    }

    /// The weighted sum of a term over each field. It is zero where the field has no such character.
    fn sums(&self, term: &Term, advance: &(dyn Fn(u64) + Sync)) -> Vec<Integer> {
        let (period, size) = (term.exponents.len(), self.matrix_size(term));
        let matrices = term.exponents.iter().map(|&exponent| self.matrix(exponent, size, advance));
        let cycle = matrices.reduce(|left, right| self.product(&left, &right, advance)).unwrap_or_default();
        let identity = (0..size).map(|u| (0..size).map(|v| Integer::from(u == v)).collect()).collect();
        let (mut lower, mut upper): (Matrix, Matrix) = (identity, cycle.clone());
        let weight = term.coefficient(self.precision, &self.modulus) * period;
        let mut sums = vec![Integer::new(); self.genus];
        // `lower` and `upper` are the powers of the cycle at half the repeats, rounded down and up.
        for repeats in 1..=self.genus / period {
            if repeats % 2 == 0 {
                lower.clone_from(&upper);
            } else if repeats > 1 {
                upper = self.product(&upper, &cycle, advance);
            }
            let trace: Integer =
                (0..size * size).map(|i| &lower[i / size][i % size] * &upper[i % size][i / size]).sum();
            let units = Integer::from(self.p).pow((repeats * period) as u32) - 1u8;
            let exponent = term.exponents.iter().sum::<u64>() * repeats as u64;
            let at_zero = self.constant.clone().pow_mod(&exponent.into(), &self.modulus).unwrap_or_default();
            sums[repeats * period - 1] = (units * trace + 1u8) * at_zero * &weight;
        }
        sums
    }

    /// The coefficients c_i of f^K obey i·c_i = Σ_l ((K + 1)·l − i)·f_l·c_(i−l). Stepping i!·c_i instead needs no
    /// division, but it needs one more digit of precision for each factor p of the last i!.
    fn matrix(&self, exponent: u64, size: usize, advance: &dyn Fn(u64)) -> Matrix {
        let (p, degree) = (self.p, self.degree(exponent));
        let working_modulus = Integer::from(p).pow((degree / (p - 1)) as u32) * &self.modulus;
        let mut matrix = vec![vec![Integer::new(); size]; size];
        matrix[0][0].assign(1);
        let mut recent: VecDeque<Integer> = (1..self.f.len()).map(|l| Integer::from(l == 1)).collect();
        // i! is p_part times a number that is unit_part modulo p^λ.
        let (mut next, mut p_part, mut unit_part) = (Integer::new(), Integer::from(1), Integer::from(1));
        for i in 1..=degree {
            next.assign(0);
            for ((l, &c), before) in self.f.iter().enumerate().skip(1).zip(&recent).take(i as usize).rev() {
                next *= i - l as u64;
                if c != 0 {
                    next += before * ((i128::from(exponent + 1) * l as i128 - i128::from(i)) * i128::from(c));
                }
            }
            next %= &working_modulus;
            let mut factor = i;
            while factor.is_multiple_of(p) {
                (factor, p_part) = (factor / p, p_part * p);
            }
            unit_part *= factor;
            if i % 16 == 0 {
                unit_part %= &self.modulus;
            }
            for v in (i.div_ceil(p)..size as u64).take_while(|v| p * v - i < size as u64) {
                let inverse = unit_part.clone().invert(&self.modulus).unwrap_or_default();
                matrix[(p * v - i) as usize][v as usize] = Integer::from(&next / &p_part) * inverse % &self.modulus;
            }
            recent.push_front(next);
            next = recent.pop_back().unwrap_or_default();
            if i % (1 << 14) == 0 {
                advance(1 << 14);
            }
        }
        // The constant coefficient also stands wherever u = p·v.
        (1..size).take_while(|v| p as usize * v < size).for_each(|v| matrix[p as usize * v][v].assign(1));
        matrix
    }

    /// It counts no steps, but reports at each row, which is where it can be cancelled.
    fn product(&self, left: &Matrix, right: &Matrix, advance: &dyn Fn(u64)) -> Matrix {
        let row = |factors: &Vec<Integer>| {
            advance(0);
            let mut sums = vec![Integer::new(); right.len()];
            for (factor, row) in factors.iter().zip(right).filter(|(factor, _)| !factor.is_zero()) {
                sums.iter_mut().zip(row).for_each(|(sum, entry)| *sum += factor * entry);
            }
            sums.into_iter().map(|sum| sum % &self.modulus).collect()
        };
        left.iter().map(row).collect()
    }
}

impl Term {
    /// The terms of character j, if it is the least of its orbit and some field in reach has it.
    fn of_orbit(j: u64, n: u64, p: u64, genus: usize, precision: u32) -> Vec<Self> {
        let conjugates = std::iter::successors(Some(j * p % n), |&last| (last != j).then(|| last * p % n));
        let mut orbit: Vec<u64> = conjugates.take(genus + 1).collect();
        if orbit.len() > genus || orbit.iter().any(|&other| other < j) {
            return Vec::new();
        }
        // With j_0 = j and p·j_(i+1) ≡ j_i modulo n, the digits are (p·j_(i+1) − j_i)/n.
        orbit.reverse();
        let digits: Vec<u64> = (0..orbit.len()).map(|i| (p * orbit[(i + 1) % orbit.len()] - orbit[i]) / n).collect();
        // U is Z^d for the order d of the character. If the digits are all alike, the smaller Z^(n/j) serves.
        let power = if orbit.len() == 1 { (n, j) } else { (n / gcd(n as usize, j as usize) as u64, 1) };
        let exponents = |s: u32| digits.iter().map(|digit| digit + digit * power.0 / power.1 * u64::from(s)).collect();
        (0..precision).map(|s| Self { s, power, exponents: exponents(s) }).collect()
    }

    /// α_s modulo p^λ, from U^γ = Σ_t C(γ, t)·(U − 1)^t, whose terms vanish from t = λ on.
    fn coefficient(&self, precision: u32, modulus: &Integer) -> Integer {
        let gamma = -Rational::from(self.power).recip();
        let (mut binomial, mut sum) = (Rational::from(1), Rational::new());
        for t in 0..precision {
            sum += binomial.clone() * Integer::from(t).binomial(self.s) * (-1i32).pow(t + self.s);
            binomial *= (gamma.clone() - t) / (t + 1);
        }
        let (numerator, denominator) = sum.into_numer_denom();
        numerator * denominator.invert(modulus).unwrap_or_default() % modulus
    }
}
