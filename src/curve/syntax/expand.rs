//! Exact arithmetic on polynomials over Q. Each operation predicts its size, and refuses before it allocates.

use rug::ops::{NegAssign, Pow};
use rug::{Complete, Integer, Rational};

use super::extent::{Extent, Multiplication, TERM_BYTES, check_bytes, product_nanoseconds};
use super::terms::{Terms, degree, multiply_term_by_term};
use super::{kronecker, miller};
use crate::base::error::{Error, Result};
use crate::base::integer::log2;
use crate::base::limits::check_size;

/// The predicted time for expanding one text. It stops a long run of steps that are each within the limits.
const MAX_NANOSECONDS: f64 = 20e9;

/// With more terms than this, repeated squaring beats the recurrence for a power.
const MAX_RECURRENCE_TERMS: f64 = 32.0;

/// Integer terms over one positive denominator, not always in lowest terms.
#[derive(Clone, Debug)]
pub(super) struct Expanded {
    pub(super) terms: Terms,
    pub(super) denominator: Integer,
}

impl Expanded {
    pub(super) fn constant(value: Rational) -> Self {
        let (numerator, denominator) = value.into_numer_denom();
        Self { terms: (!numerator.is_zero()).then(|| (Vec::new(), numerator)).into_iter().collect(), denominator }
    }

    pub(super) fn variable(number: u32) -> Self {
        Self { terms: [(vec![(number, 1)], 1.into())].into(), denominator: 1.into() }
    }

    pub(super) fn is_constant(&self) -> bool {
        self.terms.keys().all(Vec::is_empty)
    }

    pub(super) fn as_constant(&self) -> Option<Rational> {
        let numerator = || self.terms.values().next().cloned().unwrap_or_default();
        self.is_constant().then(|| (numerator(), self.denominator.clone()).into())
    }

    pub(super) fn degree(&self) -> f64 {
        degree(&self.terms)
    }

    pub(super) fn bytes(&self) -> f64 {
        let digits = self.terms.values().chain([&self.denominator]).map(Integer::significant_digits::<u8>);
        TERM_BYTES * self.terms.len() as f64 + digits.sum::<usize>() as f64
    }

    pub(super) fn negated(mut self) -> Self {
        self.terms.values_mut().for_each(Integer::neg_assign);
        self
    }

    pub(super) fn in_lowest_terms(mut self) -> Self {
        let common = self.terms.values().fold(self.denominator.clone(), Integer::gcd);
        self.terms.values_mut().for_each(|coefficient| coefficient.div_exact_mut(&common));
        self.denominator.div_exact_mut(&common);
        self
    }
}

/// Infinite for a product that would be refused.
pub(super) fn multiplication_nanoseconds(left: &Expanded, right: &Expanded) -> f64 {
    Multiplication::plan(&left.terms, &right.terms, f64::INFINITY).map_or(f64::INFINITY, |plan| plan.nanoseconds)
}

/// Does arithmetic within one allowance of time.
#[derive(Default)]
pub(super) struct Expander {
    nanoseconds: f64,
}

impl Expander {
    pub(super) fn spend(&mut self, nanoseconds: f64) -> Result<()> {
        self.nanoseconds += nanoseconds;
        if self.nanoseconds > MAX_NANOSECONDS {
            return Err(Error::limit("evaluating this expression would pass the limit of about 20 s; simplify it"));
        }
        Ok(())
    }

    /// Allows for a greatest common divisor, or a reduction to lowest terms, with this denominator.
    fn spend_on_denominator(&mut self, denominator: &Integer) -> Result<()> {
        check_size("this denominator", log2(denominator))?;
        self.spend(20.0 * (product_nanoseconds(log2(denominator), log2(denominator)) - 200.0))
    }

    pub(super) fn add(&mut self, mut sum: Expanded, mut other: Expanded) -> Result<Expanded> {
        if sum.denominator != other.denominator {
            let common = sum.denominator.lcm_ref(&other.denominator).complete();
            self.spend_on_denominator(&common)?;
            for side in [&mut sum, &mut other].into_iter().filter(|side| side.denominator != common) {
                let factor = [(Vec::new(), common.div_exact_ref(&side.denominator).complete())].into();
                side.terms = self.multiply_terms(&side.terms, &factor, f64::INFINITY)?;
            }
            sum.denominator = common;
        }
        if sum.terms.len() < other.terms.len() {
            std::mem::swap(&mut sum.terms, &mut other.terms);
        }
        for (monomial, coefficient) in other.terms {
            let total = sum.terms.remove(&monomial).unwrap_or_default() + coefficient;
            let bits = f64::from(total.significant_bits());
            check_size("this number", bits - 1.0)?;
            self.spend(product_nanoseconds(bits, 0.0))?;
            if !total.is_zero() {
                sum.terms.insert(monomial, total);
            }
        }
        check_bytes(sum.terms.len() as f64 * TERM_BYTES)?;
        Ok(sum)
    }

    pub(super) fn multiply(&mut self, left: &Expanded, right: &Expanded) -> Result<Expanded> {
        let denominator = (&left.denominator * &right.denominator).complete();
        self.spend_on_denominator(&denominator)?;
        Ok(Expanded { terms: self.multiply_terms(&left.terms, &right.terms, f64::INFINITY)?, denominator })
    }

    fn multiply_terms(&mut self, left: &Terms, right: &Terms, most_terms: f64) -> Result<Terms> {
        let plan = Multiplication::plan(left, right, most_terms)?;
        self.spend(plan.nanoseconds)?;
        let Some(slot_words) = plan.slot_words else { return Ok(multiply_term_by_term(left, right)) };
        let degrees: Vec<_> = plan.degrees.iter().map(|(variable, degree)| (*variable, *degree as u32)).collect();
        Ok(kronecker::multiply(left, right, &degrees, slot_words))
    }

    pub(super) fn power(&mut self, base: Expanded, exponent: &Integer) -> Result<Expanded> {
        if let Some(constant) = base.as_constant() {
            return self.constant_power(constant, exponent).map(Expanded::constant);
        }
        if exponent.is_negative() {
            return Err(Error::input("a variable with a negative exponent is not a polynomial"));
        }
        let size = exponent.to_f64().min(1e18);
        let base_extent = Extent::of(&base.terms);
        let extent = base_extent.power(size);
        extent.check()?;
        check_size("this denominator", log2(&base.denominator) * size)?;
        let denominator = base.denominator.pow(size as u32);
        self.spend_on_denominator(&denominator)?;
        if extent.degrees.len() == 1 && base_extent.terms > 1.0 && base_extent.terms <= size.min(MAX_RECURRENCE_TERMS) {
            self.spend(extent.degree * base_extent.terms * product_nanoseconds(extent.log_norm, base_extent.log_norm))?;
            return Ok(Expanded { terms: miller::power(&base.terms, size as u32), denominator });
        }
        // The bound on the last power's terms holds for the lower ones too.
        let mut terms = Expanded::constant(1.into()).terms;
        for bit in (0..exponent.significant_bits()).rev() {
            terms = self.multiply_terms(&terms, &terms, extent.terms)?;
            if exponent.get_bit(bit) {
                terms = self.multiply_terms(&terms, &base.terms, extent.terms)?;
            }
        }
        Ok(Expanded { terms, denominator })
    }

    fn constant_power(&mut self, base: Rational, exponent: &Integer) -> Result<Rational> {
        if base.is_zero() && exponent.is_negative() {
            return Err(Error::input("division by zero"));
        }
        let log_base = log2(base.numer()).max(log2(base.denom()));
        if log_base == 0.0 {
            // Powers of 0, 1 and −1 depend only on whether the exponent is zero, odd or even.
            return Ok(base.pow(if exponent.is_zero() { 0 } else { 1 + u32::from(exponent.is_even()) }));
        }
        let log_size = log_base * exponent.to_f64().abs();
        check_size("this number", log_size)?;
        self.spend(product_nanoseconds(log_size / 2.0, log_size / 2.0))?;
        let power = base.pow(exponent.to_i32_wrapping());
        self.spend_on_denominator(power.denom())?;
        Ok(power)
    }
}
