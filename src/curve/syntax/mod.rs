//! Reads polynomials and numbers as people type and paste them.

mod caret;
mod characters;
mod context;
mod expand;
mod extent;
mod kronecker;
mod lexer;
mod miller;
mod numbers;
mod parser;
mod paste;
mod product;
mod terms;
#[cfg(test)]
mod tests;
mod token;
mod variable;

use std::collections::BTreeSet;
use std::str::FromStr;

use rug::Integer;

use self::context::{Context, Subject};
use self::lexer::Lexer;
pub use self::numbers::parse_number;
pub(crate) use self::numbers::{parse_powers, parse_real};
use self::parser::Evaluated;
pub(crate) use self::paste::{Domain, Paste, as_prime_power};
use self::token::Token;
use self::variable::Variable;
use super::Polynomial;
use crate::algebra::prime::Prime;
use crate::base::error::{Error, Result};
use crate::base::limits::MAX_VARIABLES;

/// What the text of a polynomial is read against.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ParseOptions {
    /// What `p` in the text stands for. Denominators must be prime to it.
    pub prime: Option<Prime>,
    /// A modulus that need not be prime. Denominators must be prime to it.
    pub modulus: Option<Integer>,
    /// The variables to count over. `None` takes those in the text, in alphabetical order.
    pub variables: Option<Vec<String>>,
}

impl Polynomial {
    /// Reads an expression (meaning = 0) or an equation, in which `p` stands for the prime. The text may be as a paper
    /// or another system prints it, and may name the prime, as in `(mod 7)`. [`Request`](crate::Request) also takes the
    /// ring from the text, and warns of what may be misread.
    ///
    /// ```
    /// use zetalift::{Polynomial, Prime};
    /// let curve = Polynomial::parse("y² = x(x + p)/2", &Prime::new(7)?)?;
    /// assert_eq!(curve.to_string(), "2*y^2 - x^2 - 7*x");
    /// # Ok::<(), zetalift::Error>(())
    /// ```
    pub fn parse(text: &str, p: &Prime) -> Result<Self> {
        Self::parse_with(text, &ParseOptions { prime: Some(p.clone()), ..ParseOptions::default() })
    }

    /// As [`Polynomial::parse`], over the given variables, whether or not they appear in the text.
    ///
    /// ```
    /// use zetalift::{Polynomial, Prime};
    /// let lines = Polynomial::parse_over("x^2 - 1", &Prime::new(7)?, &["x", "y"])?;
    /// assert_eq!(lines.variables(), ["x", "y"]);
    /// # Ok::<(), zetalift::Error>(())
    /// ```
    pub fn parse_over(text: &str, p: &Prime, variables: &[&str]) -> Result<Self> {
        let variables = Some(variables.iter().map(ToString::to_string).collect());
        Self::parse_with(text, &ParseOptions { prime: Some(p.clone()), modulus: None, variables })
    }

    /// As [`Polynomial::parse`], with a composite modulus or with no prime at all.
    ///
    /// ```
    /// use zetalift::{ParseOptions, Polynomial};
    /// let mut options = ParseOptions::default();
    /// options.modulus = Some(91.into());
    /// assert!(Polynomial::parse_with("x/2 = 1", &options).is_ok());
    /// assert!(Polynomial::parse_with("x/7 = 1", &options).is_err());
    /// ```
    pub fn parse_with(text: &str, options: &ParseOptions) -> Result<Self> {
        let paste = Paste::read(text, options.variables.as_deref())?;
        let given = Domain { p: options.prime.clone(), modulus: options.modulus.clone(), ..Domain::default() };
        paste.check_names_no_more_than(&given)?;
        paste.check_generator(&[])?;
        Self::from_paste(&paste, &given, options.variables.as_deref())
    }

    pub(crate) fn from_paste(paste: &Paste, domain: &Domain, variables: Option<&[String]>) -> Result<Self> {
        paste.check_ending(domain)?;
        let declared = variables.map(parse_variables).transpose()?;
        let context = Context {
            subject: Subject::Polynomial,
            prime: domain.p.as_ref().map(Prime::value),
            variables: declared.as_ref().map(|declared| declared.iter().map(Variable::identity).collect()),
        };
        let Evaluated { value, variables: found, .. } = parser::evaluate(&paste.equation, &context)?;
        let variables = declared.unwrap_or_else(|| found.values().map(|(_, variable)| variable.clone()).collect());
        extent::check_bytes(4.0 * value.terms.len() as f64 * variables.len() as f64)?;
        let mut place_of = vec![0; found.len()];
        for (place, variable) in variables.iter().enumerate() {
            if let Some((number, _)) = found.get(&variable.identity()) {
                place_of[*number as usize] = place;
            }
        }
        let terms = value.terms.into_iter().map(|(monomial, coefficient)| {
            let mut exponents = vec![0; variables.len()];
            monomial.into_iter().for_each(|(number, power)| exponents[place_of[number as usize]] = power);
            (exponents, coefficient)
        });
        let names = variables.iter().map(Variable::to_string).collect();
        let polynomial = Self::new(names, terms).with_cleared_denominator(value.denominator);
        context.prime.into_iter().chain(&domain.modulus).try_for_each(|modulus| polynomial.check_modulus(modulus))?;
        Ok(polynomial)
    }
}

fn parse_variables(names: &[String]) -> Result<Vec<Variable>> {
    if names.len() > MAX_VARIABLES {
        return Err(Error::limit("--vars passes the limit of 1,000 variables"));
    }
    let context = Context::bare(Subject::Polynomial);
    let mut seen = BTreeSet::new();
    let parse = |name: &String| {
        let mut lexer = Lexer::new(name, &context);
        match (lexer.next_token(), lexer.next_token()) {
            (Ok(Token::Variable(variable)), Ok(Token::End)) if seen.insert(variable.identity()) => Ok(variable),
            (Ok(Token::Variable(variable)), Ok(Token::End)) => {
                Err(Error::input(format!("--vars lists {variable} twice")))
            }
            _ => Err(Error::input(format!(
                "{name:?} in --vars is not a variable; use one letter with optional digits, as in --vars x,y1"
            ))),
        }
    };
    names.iter().map(parse).collect()
}

impl FromStr for Polynomial {
    type Err = Error;

    /// Reads a polynomial that does not mention `p`.
    fn from_str(text: &str) -> Result<Self> {
        Self::parse_with(text, &ParseOptions::default())
    }
}

impl FromStr for Prime {
    type Err = Error;

    /// Reads an expression such as `2^255 - 19`, and tests it.
    fn from_str(text: &str) -> Result<Self> {
        Self::new(parse_number(text)?)
    }
}
