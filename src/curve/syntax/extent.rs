//! Predicts the size of a product or a power, and the time that it takes.

use std::collections::BTreeMap;

use rug::Integer;

use super::terms::{Terms, degree};
use crate::base::error::{Error, Result};
use crate::base::integer::log2;
use crate::base::limits::{check_degree, check_size};
use crate::base::text;

/// The largest expanded polynomial.
const MAX_BYTES: f64 = 64.0 * 1024.0 * 1024.0;
/// What a term takes beside its coefficient's digits.
pub(super) const TERM_BYTES: f64 = 128.0;
/// What measuring, storing and freeing a term take, beside its arithmetic.
const TERM_NANOSECONDS: f64 = 700.0;

/// Upper bounds on a polynomial that is yet to be computed.
pub(super) struct Extent {
    pub(super) terms: f64,
    pub(super) degree: f64,
    pub(super) degrees: BTreeMap<u32, f64>,
    /// log₂ of the sum of the coefficients' sizes, which bounds each and is submultiplicative.
    pub(super) log_norm: f64,
}

impl Extent {
    pub(super) fn of(terms: &Terms) -> Self {
        let mut degrees = BTreeMap::<u32, f64>::new();
        for &(variable, power) in terms.keys().flatten() {
            let degree = degrees.entry(variable).or_default();
            *degree = degree.max(power.into());
        }
        let norm = terms.values().fold(Integer::new(), |sum, coefficient| sum + &*coefficient.as_abs());
        Self { terms: terms.len() as f64, degree: degree(terms), degrees, log_norm: log2(&norm) }
    }

    fn times(&self, other: &Self) -> Self {
        let mut degrees = self.degrees.clone();
        other.degrees.iter().for_each(|(variable, degree)| *degrees.entry(*variable).or_default() += degree);
        let (terms, degree) = (self.terms * other.terms, self.degree + other.degree);
        Self { terms, degree, degrees, log_norm: self.log_norm + other.log_norm }
    }

    pub(super) fn power(&self, exponent: f64) -> Self {
        Self {
            terms: monomials(self.terms - 1.0, exponent),
            degree: self.degree * exponent,
            degrees: self.degrees.iter().map(|(variable, degree)| (*variable, degree * exponent)).collect(),
            log_norm: self.log_norm * exponent,
        }
    }

    /// The monomials whose exponents are all within the degrees.
    fn dense_terms(&self) -> f64 {
        self.degrees.values().map(|degree| degree + 1.0).product()
    }

    pub(super) fn check(&self) -> Result<()> {
        check_degree(self.degree)?;
        check_size("this number", self.log_norm)?;
        let terms = self.terms.min(self.dense_terms()).min(monomials(self.degrees.len() as f64, self.degree));
        let factors = self.degree.min(self.degrees.len() as f64);
        check_bytes(terms * (TERM_BYTES + 8.0 * factors + self.log_norm / 8.0))
    }
}

/// The number of monomials of at most this degree: a binomial coefficient, or infinity if it is huge.
fn monomials(variables: f64, degree: f64) -> f64 {
    let (few, many) = (variables.min(degree), variables.max(degree));
    (1..=few.min(2000.0) as u32).map(|i| (many + f64::from(i)) / f64::from(i)).product()
}

pub(super) fn check_bytes(bytes: f64) -> Result<()> {
    if bytes <= MAX_BYTES {
        return Ok(());
    }
    let size = text::bytes(bytes);
    Err(Error::limit(format!("expanded, the polynomial could take up to {size}, past the limit of 64 MiB")))
}

/// The rough time of one product of integers: quadratic when small, then nearly linear.
pub(super) fn product_nanoseconds(left_bits: f64, right_bits: f64) -> f64 {
    200.0 + (left_bits + right_bits) * (left_bits.min(right_bits) / 8192.0).clamp(0.05, 4.0)
}

/// The cheaper way to multiply two polynomials.
pub(super) struct Multiplication {
    pub(super) nanoseconds: f64,
    pub(super) degrees: BTreeMap<u32, f64>,
    /// The words of a packed coefficient, or `None` to multiply term by term.
    pub(super) slot_words: Option<usize>,
}

impl Multiplication {
    /// `most_terms` bounds the product's terms, where the caller knows more than the factors show.
    pub(super) fn plan(left: &Terms, right: &Terms, most_terms: f64) -> Result<Self> {
        let (left, right) = (Extent::of(left), Extent::of(right));
        let mut extent = left.times(&right);
        let pairs = extent.terms;
        extent.terms = pairs.min(most_terms);
        extent.check()?;
        let monomial_time = 10.0 * extent.degree.min(extent.degrees.len() as f64);
        let by_terms = pairs * (product_nanoseconds(left.log_norm, right.log_norm) + monomial_time);
        let slot_words = (extent.log_norm as usize + 2) / 64 + 1;
        let packed_bytes = extent.dense_terms() * slot_words as f64 * 8.0;
        let by_packing = product_nanoseconds(4.0 * packed_bytes, 4.0 * packed_bytes) + 200.0 * extent.dense_terms();
        let packs = by_packing < by_terms && packed_bytes <= MAX_BYTES;
        let nanoseconds = TERM_NANOSECONDS * left.terms.max(right.terms) + if packs { by_packing } else { by_terms };
        Ok(Self { nanoseconds, degrees: extent.degrees, slot_words: packs.then_some(slot_words) })
    }
}
