//! A modulus that need not be a prime power.

use std::collections::BTreeMap;
use std::fmt;

use rug::Integer;
use rug::ops::Pow;

use crate::algebra::prime::{abbreviated, factorise_within};
use crate::base::error::{Error, Result};
use crate::base::integer::log2;
use crate::base::limits::check_size;
use crate::base::settings::Settings;

/// A positive integer, with whatever was typed of its factors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Modulus {
    value: Integer,
    powers: Vec<(Integer, u64)>,
}

impl Modulus {
    /// A modulus that will be factored within the time limit of the count.
    ///
    /// ```
    /// assert!(zetalift::Modulus::new(91).is_ok());
    /// assert!(zetalift::Modulus::new(0).is_err());
    /// ```
    pub fn new(value: impl Into<Integer>) -> Result<Self> {
        Self::from_powers([(value.into(), 1)])
    }

    /// The product of base^exponent. Only the bases are factored; they need not be prime or coprime.
    ///
    /// ```
    /// let modulus = zetalift::Modulus::from_powers([(6.into(), 2), (10.into(), 1)])?;
    /// assert_eq!(*modulus.value(), 360);
    /// # Ok::<(), zetalift::Error>(())
    /// ```
    pub fn from_powers(powers: impl IntoIterator<Item = (Integer, u64)>) -> Result<Self> {
        let mut powers: Vec<_> = powers.into_iter().filter(|(_, exponent)| *exponent > 0).collect();
        let negative_factors = powers.iter().filter(|(base, exponent)| base.is_negative() && exponent % 2 == 1).count();
        if negative_factors % 2 == 1 || powers.iter().any(|(base, _)| base.is_zero()) {
            return Err(Error::input("the modulus must be a positive integer"));
        }
        powers.iter_mut().for_each(|(base, _)| base.abs_mut());
        powers.retain(|(base, _)| *base > 1);
        check_size("the modulus", powers.iter().map(|(base, exponent)| log2(base) * *exponent as f64).sum())?;
        let value = powers.iter().map(|(base, exponent)| Integer::from(base.pow(*exponent as u32))).product();
        Ok(Self { value, powers })
    }

    /// The modulus as an integer.
    pub fn value(&self) -> &Integer {
        &self.value
    }

    /// The exponent of each prime factor.
    pub(super) fn factors(&self, settings: &Settings) -> Result<BTreeMap<Integer, u64>> {
        factorise_within(self.powers.clone(), settings).map_err(|rest| {
            Error::limit(format!(
                "a factor of the modulus ({}) could not be split into primes within the limits; \
                 type the modulus as a product of prime powers, or raise --time-limit",
                abbreviated(&rest)
            ))
        })
    }
}

impl fmt::Display for Modulus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}
