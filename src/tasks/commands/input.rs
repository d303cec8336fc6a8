//! The keys that give a polynomial and the ring to count over.

use std::path::Path;

use rug::Integer;

use super::galois::{Galois, generator, warn_of_letters};
use super::ways::{Power, Ways};
use crate::algebra::prime::{Prime, abbreviated};
use crate::base::error::{Error, Result};
use crate::base::files::read_text;
use crate::base::settings::Settings;
use crate::curve::projective::Coefficients;
use crate::curve::syntax::{Domain, Paste};
use crate::curve::{Extension, NamedCurve, Polynomial, parse_number};
use crate::tasks::form::{Nested, Reading, form, number, string, text};
use crate::tasks::modulus::Modulus;

form! {
    /// A polynomial that some commands require and others can do without.
    pub(super) struct Equation {
        /// An expression (meaning = 0) or an equation, or - for standard input. p stands for the prime
        polynomial: Option<String> = string("POLY").positional(),
        /// In place of POLY and its prime, a standard curve such as P-256. `count` is affine; `lpoly` gives the group's order
        curve: Option<NamedCurve> = text("NAME", NamedCurve::find).excludes(&["polynomial", "vars"]),
        /// The variables to count over [default: those in POLY]
        vars: Vec<String> = string("x,y").joined(),
    }
}

impl Equation {
    pub(super) fn is_given(&self) -> bool {
        self.polynomial.is_some() || self.curve.is_some()
    }

    /// The prime of `--curve`.
    pub(super) fn prime(&self) -> Result<Option<Prime>> {
        self.curve.map(NamedCurve::prime).transpose()
    }

    pub(super) fn variables(&self) -> Option<Vec<String>> {
        (!self.vars.is_empty()).then(|| self.vars.clone())
    }

    /// The letters that `--vars` allows: its own, and the one that stands for a constant of the ring.
    fn letters(&self, constant: Option<&str>) -> Result<Option<Vec<String>>> {
        if let Some(name) = constant.filter(|name| self.vars.iter().any(|other| other.trim() == *name)) {
            return Err(Error::input(format!(
                "{name} is in --vars and in --extension; write --extension in another letter"
            )));
        }
        Ok(self.variables().map(|names| names.into_iter().chain(constant.map(String::from)).collect()))
    }

    fn pasted(&self, letters: Option<&[String]>) -> Result<Option<(String, Paste)>> {
        let text = match self.polynomial.as_deref().or(self.curve.map(NamedCurve::equation)) {
            None if self.vars.is_empty() => return Ok(None),
            None => return Err(Error::input("--vars names the variables of POLY, which is missing")),
            Some("-") => read_text(Path::new("-"))?,
            Some(text) => text.trim_start().into(),
        };
        let paste = Paste::read(&text, letters)?;
        Ok(Some((text, paste)))
    }

    /// The text, for a task that reads it at many primes.
    pub(super) fn text(&self, settings: &Settings) -> Result<Option<String>> {
        let Some((text, paste)) = self.pasted(self.variables().as_deref())? else { return Ok(None) };
        paste.warnings(&[]).iter().for_each(|warning| settings.warn(warning));
        Ok(Some(text))
    }
}

form! {
    /// A polynomial and a prime.
    pub(super) struct Curve {
        pub(super) equation: Equation = Nested,
        /// The prime, unless POLY ends in one, as in "x^2 = 2 mod 7"
        p: Option<Integer> = number("P", parse_number).alias("prime").reading(Reading::Primes).excludes(&["curve"]),
    }
}

/// A polynomial modulo p^k.
pub(super) struct Problem {
    pub(super) polynomial: Polynomial,
    pub(super) p: Prime,
    pub(super) k: u64,
}

/// Which zeros of a polynomial a command's answer is about.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Zeros {
    Affine,
    Projective,
    /// The affine points of a curve.
    AffineCurve,
    /// A curve, in whichever model.
    AnyModel,
}

impl Zeros {
    fn of(self, polynomial: Polynomial, field: Coefficients, settings: &Settings) -> Result<Polynomial> {
        let needs_curve = matches!(self, Self::AffineCurve | Self::AnyModel);
        let Some((chart, variable)) = needs_curve.then(|| polynomial.plane_chart(field)).transpose()?.flatten() else {
            return Ok(polynomial);
        };
        if self == Self::AffineCurve {
            settings
                .warn(&format!("this is a plane curve, and the count is of its affine points, with {variable} = 1"));
        }
        Ok(chart)
    }
}

/// What a command that takes any modulus counts over.
pub(super) enum Ring {
    PrimePower(Problem, Option<Extension>),
    Composite(Polynomial, Modulus),
}

impl Curve {
    /// For a command that takes Galois rings. `power` is `None` if it has no `-k`.
    pub(super) fn read(
        &self,
        power: Option<&Power>,
        galois: &Galois,
        zeros: Zeros,
        settings: &Settings,
    ) -> Result<(Problem, Option<Extension>)> {
        self.read_prime_power(&Ways { power, galois: Some(galois), takes_modulus: false }, zeros, settings)
    }

    /// For a command that needs a curve over a prime field. A plane curve gives its affine part.
    pub(super) fn read_curve(&self, power: Option<&Power>, zeros: Zeros, settings: &Settings) -> Result<Problem> {
        Ok(self.read_prime_power(&Ways { power, galois: None, takes_modulus: false }, zeros, settings)?.0)
    }

    fn read_prime_power(&self, ways: &Ways, zeros: Zeros, settings: &Settings) -> Result<(Problem, Option<Extension>)> {
        match self.read_within(ways, None, zeros, settings)? {
            Ring::PrimePower(problem, extension) => Ok((problem, extension)),
            Ring::Composite(_, modulus) => Err(Error::input(format!(
                "the text gives the modulus {}, but only `count` takes one that is no prime power; give one prime",
                abbreviated(modulus.value())
            ))),
        }
    }

    /// As [`Curve::read`], for a command that also has `--modulus`.
    pub(super) fn read_modulo(
        &self,
        power: &Power,
        galois: &Galois,
        modulus: Option<&Modulus>,
        zeros: Zeros,
        settings: &Settings,
    ) -> Result<Ring> {
        self.read_within(
            &Ways { power: Some(power), galois: Some(galois), takes_modulus: true },
            modulus,
            zeros,
            settings,
        )
    }

    fn read_within(&self, ways: &Ways, modulus: Option<&Modulus>, zeros: Zeros, settings: &Settings) -> Result<Ring> {
        let flags = Domain {
            p: self.p.as_ref().map(|p| ways.prime(p)).transpose()?.or(self.equation.prime()?),
            k: ways.power.and_then(|power| power.k),
            modulus: modulus.map(|modulus| modulus.value().clone()),
            ..Domain::default()
        };
        let (flags, named) = match ways.galois {
            Some(galois) => galois.read(flags)?,
            None => (flags, None),
        };
        let letters = self.equation.letters(generator(named.as_ref()))?;
        let no_polynomial = || Error::input("give a polynomial, such as \"y^2 = x^3 + 1\"");
        let (_, paste) = self.equation.pasted(letters.as_deref())?.ok_or_else(no_polynomial)?;
        let domain = paste.domain(flags)?;
        ways.check(&domain)?;
        // The letters that stand for a constant of the ring.
        let constants = Vec::from_iter(generator(named.as_ref()));
        paste.check_generator(&constants)?;
        let polynomial = Polynomial::from_paste(&paste, &domain, letters.as_deref())?;
        paste.warnings(&constants).iter().for_each(|warning| settings.warn(warning));
        if paste.is_projective && zeros == Zeros::Affine {
            settings.warn(
                "the curve is projective, but this counts its affine cone; `count --projective` counts its points",
            );
        }
        let of_degree = |degree| Extension::of_degree(usize::try_from(degree).unwrap_or(usize::MAX));
        let extension = named.map(Ok).or(domain.degree.filter(|degree| *degree != 1).map(of_degree)).transpose()?;
        extension
            .iter()
            .filter(|_| letters.is_none())
            .for_each(|extension| warn_of_letters(&polynomial, extension, settings));
        Ok(match (domain.p, modulus) {
            (Some(p), _) => {
                let polynomial = zeros.of(
                    polynomial,
                    Coefficients { p: &p, modulus: extension.as_ref().and_then(Extension::modulus) },
                    settings,
                )?;
                Ring::PrimePower(Problem { polynomial, p, k: domain.k.unwrap_or(1) }, extension)
            }
            (None, Some(modulus)) => Ring::Composite(polynomial, modulus.clone()),
            (None, None) => Ring::Composite(polynomial, Modulus::from_powers(domain.factors)?),
        })
    }
}
