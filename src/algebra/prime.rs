//! A number known to be prime.

mod factor;
mod primality;

use std::fmt;
use std::time::Duration;

use rug::Integer;

use crate::base::error::{Error, Result};
use crate::base::text;
pub(crate) use factor::{factorise, factorise_within};
use primality::{MAX_PRIME_BITS, is_prime};

/// A prime p, checked once by the Baillie–PSW test (a proof below 2^64).
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prime(Integer);

/// A number in full if it is short, and otherwise by its size.
pub(crate) fn abbreviated(value: &Integer) -> String {
    match value.significant_bits() {
        0..=256 => value.to_string(),
        bits => format!("a number of {} bits", text::grouped(bits)),
    }
}

fn not_prime(value: &Integer) -> Error {
    let name = abbreviated(value);
    if *value < 2 {
        return Error::input(format!("{name} is not prime; the smallest prime is 2"));
    }
    if value.significant_bits() > 256 {
        return Error::input(format!("p, {name}, is not prime; use --modulus in place of -p"));
    }
    let factors = factorise(vec![(value.clone(), 1)], Duration::from_millis(100)).unwrap_or_default();
    let power = |(p, k): (&Integer, &u64)| if *k == 1 { p.to_string() } else { format!("{p}^{k}") };
    let product = factors.iter().map(power).collect::<Vec<_>>().join("·");
    Error::input(match factors.first_key_value() {
        None => format!("{name} is not prime; use --modulus {name}"),
        Some((p, k)) if factors.len() == 1 => {
            format!("{name} = {product} is not prime; use -p {p} -k {k}, or --modulus {name}")
        }
        Some(_) => format!("{name} = {product} is not prime; use --modulus {name}"),
    })
}

impl Prime {
    /// Refuses a number that is not prime, and one of more than 2^15 bits.
    ///
    /// ```
    /// use zetalift::Prime;
    ///
    /// assert!(Prime::new(97).is_ok());
    /// assert_eq!(Prime::new(91).unwrap_err().to_string(), "91 = 7·13 is not prime; use --modulus 91");
    /// ```
    pub fn new(value: impl Into<Integer>) -> Result<Self> {
        let value = value.into();
        let is_too_long = value.significant_bits() > MAX_PRIME_BITS;
        if value < 2 || (is_too_long && Integer::from(Integer::primorial(1 << 14)).gcd(&value) > 1) {
            return Err(not_prime(&value));
        }
        if is_too_long {
            let (name, limit) = (abbreviated(&value), text::grouped(MAX_PRIME_BITS));
            return Err(Error::limit(format!("p is {name}, past the limit of {limit} bits for the test of primality")));
        }
        if is_prime(&value) { Ok(Self(value)) } else { Err(not_prime(&value)) }
    }

    /// For a number that has passed the test already.
    pub(crate) fn already_tested(value: &Integer) -> Self {
        Self(value.clone())
    }

    /// The prime as an integer.
    pub fn value(&self) -> &Integer {
        &self.0
    }
}

impl fmt::Display for Prime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl serde::Serialize for Prime {
    fn serialize<S: serde::Serializer>(&self, out: S) -> std::result::Result<S::Ok, S::Error> {
        out.collect_str(self)
    }
}

#[cfg(test)]
mod tests {
    use rug::ops::Pow;

    use super::*;
    use crate::base::error::ErrorKind;

    #[test]
    fn agrees_with_trial_division() {
        for n in -3..3000i32 {
            assert_eq!(Prime::new(n).is_ok(), n > 1 && (2..n).all(|divisor| n % divisor != 0), "{n}");
        }
    }

    #[test]
    fn a_refusal_names_the_factors() {
        let message = |n: u64| Prime::new(n).unwrap_err().to_string();
        assert_eq!(message(125), "125 = 5^3 is not prime; use -p 5 -k 3, or --modulus 125");
        // A strong pseudoprime to the bases 2, 3, 5 and 7.
        assert!(message(3_215_031_751).starts_with("3215031751 = 151·751·28351 is not prime"));
    }

    #[test]
    fn a_huge_number_gets_a_short_refusal() {
        let fermat = Prime::new(Integer::from(2).pow(1 << 20) + 1).unwrap_err();
        let even = Prime::new(Integer::from(10).pow(1_000_000)).unwrap_err();
        assert_eq!((fermat.kind(), even.kind()), (ErrorKind::Limit, ErrorKind::Input));
        assert!(fermat.to_string().len().max(even.to_string().len()) < 120);
    }
}
