//! A polynomial together with the ring that it is solved in: Z/p^k, or a Galois ring.

use std::fmt;
use std::str::FromStr;

use rug::Integer;

use super::polynomial::Polynomial;
use crate::algebra::algebraic::{Algebraic, MinimalPolynomial};
use crate::algebra::field::{PrimeField, WordField};
use crate::algebra::ground::Ground;
use crate::algebra::poly::PolyRing;
use crate::algebra::prime::Prime;
use crate::algebra::sparse::Sparse;
use crate::algebra::unramified::{Unramified, irreducibility_seconds};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::integer::log2;
use crate::base::limits::check_size;
use crate::base::text;

/// Turns Z/p^k into the Galois ring GR(p^k, n), which is the field with p^n elements when k = 1.
///
/// ```
/// use zetalift::{CountOptions, Extension, Prime, count};
///
/// // x² + 1 has no root mod 9, and two in GR(9, 2).
/// let mut options = CountOptions::default();
/// options.extension = Some(Extension::of_degree(2)?);
/// assert_eq!(count(&"x^2 + 1".parse()?, &Prime::new(3)?, 2, &options)?.count, 2);
///
/// // With a modulus, its variable may appear in the coefficients.
/// options.extension = Some("a^2 + 1".parse()?);
/// assert_eq!(count(&"x^2 = a + 1".parse()?, &Prime::new(3)?, 2, &options)?.count, 0);
/// # Ok::<(), zetalift::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Extension {
    degree: usize,
    modulus: Option<Polynomial>,
}

impl Extension {
    /// The extension of degree n. Counts do not depend on its modulus, so none is named.
    pub fn of_degree(degree: usize) -> Result<Self> {
        if degree == 0 {
            return Err(Error::input("the degree of an extension must be 1 or more"));
        }
        Ok(Self { degree, modulus: None })
    }

    /// Z\[a\]/(p^k, `modulus`), for a monic polynomial in one variable. A call checks that it is irreducible mod p.
    pub fn with_modulus(modulus: Polynomial) -> Result<Self> {
        let named = || text::quoted(&modulus.to_string());
        let top =
            modulus.terms().last_key_value().filter(|(exponents, _)| matches!(exponents[..], [degree] if degree > 0));
        let Some((exponents, lead)) = top else {
            return Err(Error::input(format!(
                "--extension takes a polynomial in one variable, such as a^2 + 1, and {} is not one; for a degree \
                 alone use --degree",
                named()
            )));
        };
        if *lead != 1 {
            return Err(Error::input(format!(
                "--extension must be monic with integer coefficients, and {} is not",
                named()
            )));
        }
        Ok(Self { degree: exponents[0] as usize, modulus: Some(modulus) })
    }

    /// The degree n.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The modulus, if one was named.
    pub fn modulus(&self) -> Option<&Polynomial> {
        self.modulus.as_ref()
    }
}

impl FromStr for Extension {
    type Err = Error;

    /// Reads a modulus, such as `a^2 + 1`.
    fn from_str(text: &str) -> Result<Self> {
        Self::with_modulus(text.parse()?)
    }
}

/// A polynomial over an unramified ring.
pub(crate) struct Equation<'a> {
    /// The variables that solutions range over, which the ring's generator is not among.
    pub(crate) variables: Vec<String>,
    pub(crate) polynomial: Sparse,
    /// The name of the ring's generator.
    pub(crate) generator: String,
    pub(crate) p: &'a Integer,
    pub(crate) degree: usize,
    named_modulus: Option<MinimalPolynomial>,
}

impl<'a> Equation<'a> {
    /// Over Z_p, or over Z if `p` is only a modulus.
    pub(crate) fn over_integers(polynomial: &Polynomial, p: &'a Integer) -> Result<Self> {
        polynomial.check_modulus(p)?;
        let variables = polynomial.variables().to_vec();
        let mut names = ('a'..='d').map(String::from).chain((1..).map(|index| format!("a{index}")));
        let generator = names.find(|name| !variables.contains(name)).unwrap_or_default();
        let terms = polynomial.terms().iter().map(|(exponents, c)| (exponents.clone(), c.clone().into()));
        Ok(Self { variables, polynomial: terms.collect(), generator, p, degree: 1, named_modulus: None })
    }

    pub(crate) fn new(
        polynomial: &Polynomial,
        p: &'a Prime,
        extension: Option<&Extension>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut equation = Self::over_integers(polynomial, p.value())?;
        let Some(extension) = extension else { return Ok(equation) };
        check_size("the order of the field", log2(p.value()) * extension.degree as f64)?;
        equation.degree = extension.degree;
        let Some(named) = &extension.modulus else { return Ok(equation) };
        let modulus = checked_modulus(named, p, budget)?;
        equation.generator = named.variables()[0].clone();
        if let Some(place) = equation.variables.iter().position(|name| *name == equation.generator) {
            equation.variables.remove(place);
            equation.polynomial = with_generator(equation.polynomial, place, &modulus, budget)?;
        }
        Ok(Self { named_modulus: Some(modulus), ..equation })
    }

    /// Runs `work` in the least subring that holds the coefficients and every point that it asks for.
    pub(crate) fn solve<T>(&self, budget: &Budget, work: impl Fn(&Ground) -> Result<T>) -> Result<T> {
        self.solve_in(budget, |wanted| wanted, work)
    }

    /// As [`Self::solve`], for work whose results show numbers of the ring: they are integers, or in the whole ring.
    pub(crate) fn solve_visibly<T>(&self, budget: &Budget, work: impl Fn(&Ground) -> Result<T>) -> Result<T> {
        self.solve_in(budget, |_| self.degree, work)
    }

    fn solve_in<T>(
        &self,
        budget: &Budget,
        widened: impl Fn(usize) -> usize,
        work: impl Fn(&Ground) -> Result<T>,
    ) -> Result<T> {
        let mut subring_degree = if self.polynomial.is_rational() { 1 } else { self.degree };
        loop {
            let ring = self.ring(subring_degree, budget)?;
            match (work(&Ground::new(&ring, budget)), ring.wanted()) {
                (Err(_), Some(wanted)) => subring_degree = widened(wanted),
                (result, _) => return result,
            }
        }
    }

    /// The whole ring, with its numbers written in the subring of this degree.
    fn ring(&self, subring_degree: usize, budget: &Budget) -> Result<Unramified> {
        match &self.named_modulus {
            _ if subring_degree == 1 => Ok(Unramified::new(self.p, self.degree)),
            Some(modulus) if subring_degree == self.degree => {
                Ok(Unramified::with_modulus(self.p, self.degree, modulus.clone()))
            }
            _ => Unramified::with_subring(self.p, self.degree, subring_degree, budget),
        }
    }

    /// The modulus that was named, or else the one that `ring` writes its numbers on, if it needs one.
    pub(crate) fn extension(&self, ring: Option<&Unramified>) -> Option<String> {
        let chosen = ring.filter(|ring| ring.subring_degree() > 1).map(|ring| &ring.modulus);
        let terms =
            (0..).zip(self.named_modulus.as_ref().or(chosen)?.iter()).map(|(power, c)| (vec![power], c.clone()));
        Some(Polynomial::new(vec![self.generator.clone()], terms).to_string())
    }

    /// A polynomial in this equation's variables, to be shown.
    pub(crate) fn written(&self, polynomial: &Sparse) -> impl fmt::Display + use<> {
        let mut terms = Vec::new();
        for (exponents, coefficient) in polynomial.terms() {
            terms.extend(
                (0..).zip(coefficient.coordinates()).map(|(power, c)| ([&[power], &exponents[..]].concat(), c.clone())),
            );
        }
        Polynomial::new([std::slice::from_ref(&self.generator), &self.variables].concat(), terms)
    }

    /// A number of the ring, to be shown.
    pub(crate) fn written_number(&self, number: &Algebraic) -> String {
        self.written(&Sparse::term(vec![0; self.variables.len()], number.clone())).to_string()
    }
}

fn checked_modulus(named: &Polynomial, p: &Prime, budget: &Budget) -> Result<MinimalPolynomial> {
    named.check_modulus(p.value())?;
    let mut modulus = Vec::new();
    for (exponents, coefficient) in named.terms() {
        modulus.resize(exponents[0] as usize, Integer::new());
        modulus.push(coefficient.clone());
    }
    budget.admit(
        "testing that --extension is irreducible",
        irreducibility_seconds(p.value(), modulus.len() - 1),
        0.0,
    )?;
    let is_irreducible = match WordField::new(p.value()).map(|field| PolyRing::cancellable(&field, budget.settings)) {
        Some(ring) => ring.is_irreducible(&ring.integers(&modulus)),
        None => {
            let ring = PolyRing::cancellable(&PrimeField::new(p.value()), budget.settings);
            ring.is_irreducible(&ring.integers(&modulus))
        }
    };
    if is_irreducible {
        return Ok(modulus.into());
    }
    Err(Error::input(format!(
        "--extension {} is reducible mod {p}, so it gives no field and no Galois ring; choose an irreducible \
         polynomial, or give --degree {} alone",
        text::quoted(&named.to_string()),
        modulus.len() - 1
    )))
}

/// Takes the variable at `place` for the generator of the ring.
fn with_generator(polynomial: Sparse, place: usize, modulus: &MinimalPolynomial, budget: &Budget) -> Result<Sparse> {
    let generator = Algebraic::new(vec![0.into(), 1.into()], modulus);
    let (mut sum, mut power, mut reached) = (Sparse::default(), Algebraic::from(1), 0);
    for (exponent, row) in polynomial.by_powers_of(place) {
        for _ in reached..exponent {
            power *= &generator;
            budget.check_time()?;
            budget.check_memory(power.bytes())?;
        }
        reached = exponent;
        sum.extend(row.into_iter().map(|(mut exponents, coefficient)| {
            exponents.remove(place);
            (exponents, &coefficient * &power)
        }));
    }
    Ok(sum)
}
