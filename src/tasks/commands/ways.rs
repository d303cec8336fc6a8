//! The flags with which a command names a ring, and advice in their terms when it is named wrongly.

use std::time::Duration;

use rug::Integer;

use super::galois::Galois;
use crate::algebra::prime::{Prime, factorise};
use crate::base::error::{Error, ErrorKind, Result};
use crate::curve::syntax::Domain;
use crate::tasks::form::{form, word};

form! {
    pub(super) struct Power {
        /// Count modulo p^K [default: 1]
        pub(super) k: Option<u64> = word::<u64>("K"),
    }
}

impl Power {
    pub(super) fn k(&self) -> u64 {
        self.k.unwrap_or(1)
    }
}

/// The ways to name a ring that a command has. Advice names no others.
pub(super) struct Ways<'a> {
    pub(super) power: Option<&'a Power>,
    pub(super) galois: Option<&'a Galois>,
    pub(super) takes_modulus: bool,
}

impl Ways<'_> {
    pub(super) fn check(&self, domain: &Domain) -> Result<()> {
        Err(match domain {
            Domain { p: None, modulus: None, .. } if self.takes_modulus => {
                Error::input("give the prime with -p, or any modulus with --modulus")
            }
            Domain { p: None, modulus: None, .. } => Error::input("give the prime with -p"),
            Domain { k: Some(2..), .. } if self.power.is_none() => {
                Error::input("the text gives a power of a prime, but this command has no k; give the prime alone")
            }
            Domain { p: None, degree: Some(_), .. } => {
                Error::input("a Galois ring needs a prime, or a power of one, as its modulus")
            }
            Domain { degree: Some(2..), .. } if self.galois.is_none() => Error::unsupported(
                "the text names a field that is not prime, and this command covers prime fields only",
            ),
            _ => return Ok(()),
        })
    }

    /// The value of `-p`. If it is not prime, the advice keeps the ring that `-p` and `-k` ask for together.
    pub(super) fn prime(&self, p: &Integer) -> Result<Prime> {
        let error = match Prime::new(p) {
            Err(error) if error.kind() == ErrorKind::Input && *p > 1 => error.to_string(),
            outcome => return outcome.map_err(|error| error.within("-p")),
        };
        let (cause, k) = (error.split(';').next().unwrap_or_default(), self.power.map_or(1, Power::k));
        let is_short = p.significant_bits() <= 256;
        let factors = is_short.then(|| factorise(vec![(p.clone(), 1)], Duration::from_millis(100)).ok()).flatten();
        let factors = Vec::from_iter(factors.unwrap_or_default());
        let advice = match &factors[..] {
            [(prime, exponent)] if self.power.is_some() => {
                let ring = if k == 1 { format!("Z/{p}") } else { format!("Z/{p}^{k}") };
                let advice = format!("use -p {prime} -k {} for {ring}", exponent.saturating_mul(k));
                match self.galois {
                    Some(_) => format!("Z/{p} and F_{p} are different rings: {advice}, or -q {p} for the field F_{p}"),
                    None => advice,
                }
            }
            [(prime, _)] if self.galois.is_some() => {
                format!(
                    "Z/{p} and F_{p} are different rings: use -q {p} for the field F_{p}, or -p {prime} for the powers of {prime}"
                )
            }
            _ if self.takes_modulus && !is_short => "give the whole modulus to --modulus, in place of -p and -k".into(),
            _ if self.takes_modulus && k == 1 => format!("use --modulus {p}"),
            _ if self.takes_modulus => format!("use --modulus {p}^{k}"),
            [(prime, _), ..] => format!("this command takes one prime at a time, as in -p {prime}"),
            [] => "this command needs a prime".into(),
        };
        Err(Error::input(format!("-p: {cause}; {advice}")))
    }
}
