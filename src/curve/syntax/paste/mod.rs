//! Finds the equation and its ring in what a paper, a standard or another system prints around them.

mod clauses;
mod constructors;
mod domain;
mod doubts;
mod markup;
mod prose;
mod ring;
mod scan;

use self::clauses::Clauses;
pub(crate) use self::domain::Domain;
use self::doubts::Doubts;
use self::ring::Ring;
pub(crate) use self::ring::as_prime_power;
use super::characters::{is_invisible, plain};
use super::lexer::variables_in;
use crate::base::error::{Error, Result};
use crate::base::limits::check_input_length;

/// A text, taken apart.
pub(crate) struct Paste {
    /// What the parser reads.
    pub(super) equation: String,
    /// Each ring that the text names. They have yet to be held to each other and to the flags.
    rings: Vec<Ring>,
    /// Whether the text calls the curve projective.
    pub(crate) is_projective: bool,
    /// Whether the caller named the variables, which settles every doubt about them.
    is_declared: bool,
    /// The equation with ASCII for typeset characters.
    plain: String,
}

impl Paste {
    /// Refuses text whose letters nobody can have meant as variables, unless `variables` names them.
    pub(crate) fn read(text: &str, variables: Option<&[String]>) -> Result<Self> {
        check_input_length("the expression", text.len())?;
        let is_product = |word: &str| {
            variables.is_some_and(|names| {
                word.chars().all(|letter| names.iter().any(|name| name.trim().chars().eq([letter])))
            })
        };
        let (text, mut rings) = (markup::without_latex(text), Vec::new());
        let text = constructors::without_residues(&text, &mut rings)?.unwrap_or(text);
        let text = clauses::without_left_modulus(&text).unwrap_or(text);
        let clauses = Clauses::of(&text, &is_product)?;
        rings.extend(clauses.rings);
        let equation = constructors::equation(clauses.rest, &mut rings)?.unwrap_or_else(|| clauses.rest.into());
        let plain: String = equation.chars().filter(|c| !is_invisible(*c)).map(plain).collect();
        if variables.is_none() {
            Doubts { text: &plain, variables: &[] }.check_variables()?;
        }
        Ok(Self { equation, rings, is_projective: clauses.is_projective, is_declared: variables.is_some(), plain })
    }

    /// What the flags and the text give together. It is an error if they disagree.
    pub(crate) fn domain(&self, flags: Domain) -> Result<Domain> {
        // `mod p` can be read only once another clause has given p.
        let (numbers, symbols): (Vec<_>, Vec<_>) = self.rings.iter().partition(|ring| ring.is_number());
        numbers.into_iter().chain(symbols).try_fold(flags, Domain::with_ring)
    }

    /// Refuses a ring that a caller who knows only `given` would not count over.
    pub(super) fn check_names_no_more_than(&self, given: &Domain) -> Result<()> {
        let named = self.domain(given.clone())?;
        let is_same = named.p == given.p && named.modulus == given.modulus && named.k.is_none();
        match self.rings.first().filter(|_| !is_same || named.degree.is_some_and(|degree| degree > 1)) {
            Some(ring) => Err(Error::input(format!("the modulus is given apart here; leave out {}", ring.written))),
            None => Ok(()),
        }
    }

    /// Refuses a closing bracket that repeats the modulus, as it would be read as a factor.
    pub(super) fn check_ending(&self, domain: &Domain) -> Result<()> {
        Doubts { text: &self.plain, variables: &[] }.check_ending(&|number| domain.is_modulus(number), self.is_declared)
    }

    /// Refuses a field's generator that would be taken for a variable. `constants` are the letters that have values.
    pub(crate) fn check_generator(&self, constants: &[&str]) -> Result<()> {
        let is_unknown =
            |name: &&String| !constants.contains(&name.as_str()) && variables_in(&self.equation).contains(name);
        match self.rings.iter().filter_map(|ring| ring.generator.as_ref()).find(is_unknown) {
            Some(name) => Err(Error::input(format!(
                "{name} generates the field, but the text does not give its minimal polynomial; give that with --extension"
            ))),
            None => Ok(()),
        }
    }

    /// What may not have been meant as it is read. `constants` are the letters that have values.
    pub(crate) fn warnings(&self, constants: &[&str]) -> Vec<String> {
        if self.is_declared {
            return Vec::new();
        }
        let mut variables = variables_in(&self.equation);
        variables.retain(|name| name != "p" && !constants.contains(&name.as_str()));
        Doubts { text: &self.plain, variables: &variables }.warnings()
    }
}
