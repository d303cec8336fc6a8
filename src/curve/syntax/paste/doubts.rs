//! Text that the parser would take, but as something other than what was meant.
//!
//! What nobody can have meant as it would be read is refused. What may have been meant is kept, with a warning.

use rug::Integer;

use super::super::caret::pointing_at;
use super::super::lexer::variables_in;
use super::super::numbers::parse_number;
use super::prose::{self, Likelihood, Suspect};
use super::scan::is_identifier;
use crate::base::error::{Error, Result};
use crate::base::text::{abridged, quoted};

/// The letters that name polynomials.
const NAMES: [&str; 8] = ["f", "g", "h", "F", "G", "H", "P", "Q"];

/// An equation in plain characters, and the variables that it would be counted over.
pub(super) struct Doubts<'a> {
    pub(super) text: &'a str,
    pub(super) variables: &'a [String],
}

impl Doubts<'_> {
    fn refusal(&self, place: usize, message: String) -> Error {
        pointing_at(self.text, place, &Error::input(message))
    }

    /// Refuses a definition, prose or bare hexadecimal, whose letters would become variables.
    pub(super) fn check_variables(&self) -> Result<()> {
        if let Some((name, value)) = self.definition().filter(|(name, _)| is_surely_a_name(name)) {
            let (name, value) = (abridged(name, 20), abridged(value.trim_end_matches(';'), 60));
            return Err(Error::input(format!(
                "this defines {name}, and may mean {name} = 0 or y^2 = {name}; write \"{value}\" or \"y^2 = {value}\", \
                 or name the variables with --vars"
            )));
        }
        let is_sure = |suspect: &Suspect| suspect.likelihood == Likelihood::Surely;
        if let Some(Suspect { start, text, .. }) = prose::hexadecimal(self.text).filter(is_sure) {
            let advice = "write it in one piece after `0x`, or in decimal, or name the variables with --vars";
            return Err(self.refusal(start, format!("{} looks like hexadecimal or binary; {advice}", quoted(text))));
        }
        // The lexer has a better message for a call.
        let is_called =
            |word: &Suspect| word.text.len() > 3 && self.text[word.start + word.text.len()..].starts_with('(');
        if let Some(Suspect { start, text, .. }) =
            prose::word(self.text).filter(|word| is_sure(word) && !is_called(word))
        {
            let advice = "give the equation alone, or write a product with `*`, or name the variables with --vars";
            return Err(
                self.refusal(start, format!("{} is a word, and a variable is one letter; {advice}", quoted(text)))
            );
        }
        match self.text.find("+ O(").or_else(|| self.text.find("+O(")) {
            Some(place) => Err(self.refusal(place, "a polynomial has no error term O(…); leave it out".into())),
            None => Ok(()),
        }
    }

    /// Refuses a closing `(19)` or `F_19` that repeats the modulus, and the number of a displayed equation.
    pub(super) fn check_ending(&self, is_modulus: &dyn Fn(Integer) -> bool, is_declared: bool) -> Result<()> {
        let is_modulus = |number: &str| parse_number(number).is_ok_and(is_modulus);
        let advice = "leave it out, or write `mod`, or `*` for a product";
        match self.closing_bracket() {
            Some((place, gap, inside)) if is_modulus(inside) || (inside.starts_with('p') && !gap.is_empty()) => {
                return Err(self
                    .refusal(place, format!("this repeats the modulus, but would multiply the last term; {advice}")));
            }
            Some((place, gap, _)) if gap.len() > 2 || gap.contains('\t') => {
                let message = "this looks like the number of an equation; leave it out, or write `*` for a product";
                return Err(self.refusal(place, message.into()));
            }
            _ => {}
        }
        let last = self.text.trim_end_matches([')', ']', '}']);
        let index = &last[last.trim_end_matches(|c: char| c.is_ascii_digit()).len()..];
        let before = last[..last.len() - index.len()].trim_end_matches(['_', '{']).strip_suffix('F');
        match before
            .filter(|before| before.ends_with([' ', '(', '[']) && ends_factor(before.trim_end_matches([' ', '(', '['])))
        {
            Some(before) if !is_declared && is_modulus(index) => {
                Err(self
                    .refusal(before.len(), "this names the field, but would be a variable; put `in` before it".into()))
            }
            _ => Ok(()),
        }
    }

    /// The left side and the right, if the left is a name, or a name with arguments, that the right does not use.
    fn definition(&self) -> Option<(&str, &str)> {
        let (left, value) = self.text.split_once('=').filter(|(_, value)| !value.starts_with('='))?;
        let left = left.trim_end_matches(':').trim();
        let (name, arguments) = left.split_at(left.find(['(', '[']).unwrap_or(left.len()));
        let are_arguments = arguments.chars().all(|c| c.is_alphanumeric() || "()[],_ ".contains(c));
        let is_used = || variables_in(value).iter().any(|variable| variable == name);
        let value = value.trim().trim_end_matches("= 0").trim_end();
        (is_identifier(name) && are_arguments && (arguments.is_empty() || name.len() == 1) && !is_used())
            .then_some((name, value))
    }

    /// Where a closing bracket around a number or a power of p opens, the gap before it, and its inside.
    fn closing_bracket(&self) -> Option<(usize, &str, &str)> {
        let place = self.text.strip_suffix([')', ']', '}'])?.rfind(['(', '[', '{'])?;
        let (before, inside) = (&self.text[..place], self.text[place + 1..self.text.len() - 1].trim());
        let is_number = inside.starts_with(|c: char| c.is_ascii_digit() || c == 'p')
            && inside[1..].chars().all(|c| c.is_numeric() || "^{}+-* ".contains(c))
            && (!inside.starts_with('p') || !inside.contains(['+', '-', '*']));
        let is_call = before.ends_with("rime") || (self.text.ends_with('}') && before.trim_end().ends_with('}'));
        (is_number && ends_factor(before.trim_end()) && !is_call)
            .then(|| (place, &before[before.trim_end().len()..], inside))
    }

    /// What may not have been meant as it is read. Doubts about the variables come to one warning.
    pub(super) fn warnings(&self) -> Vec<String> {
        let hexadecimal =
            prose::hexadecimal(self.text).map(|run| format!("{} may be hexadecimal without `0x`", quoted(run.text)));
        let cause = hexadecimal
            .or_else(|| self.lookalikes())
            .or_else(|| self.lost_superscripts())
            .or_else(|| self.stray_letters());
        let names = abridged(&self.variables.join(", "), 100);
        let variables = cause.map(|cause| format!("{cause}: the variables are {names}; --vars confirms that"));
        variables.into_iter().chain(self.equation_number()).collect()
    }

    /// x beside X is often a slip, and x beside x3 is often x³ pasted without its superscript.
    fn lookalikes(&self) -> Option<String> {
        self.variables.iter().filter(|name| name.len() == 1).find_map(|letter| {
            let is_like =
                |other: &&String| *other != letter && other.to_lowercase().starts_with(&letter.to_lowercase());
            Some(format!("{letter} and {} are different variables", self.variables.iter().find(is_like)?))
        })
    }

    /// Indices start at 0 or 1 and exponents at 2. Three indices of two digits are a matrix's.
    fn lost_superscripts(&self) -> Option<String> {
        let indexed: Vec<(&String, u64)> = (self.variables.iter())
            .filter_map(|name| Some((name, name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse().ok()?)))
            .collect();
        let is_matrix = indexed.len() > 2 && indexed.iter().all(|(_, index)| (11..100).contains(index));
        if is_matrix || indexed.iter().any(|(_, index)| *index < 2) {
            return None;
        }
        let is_bare = |name: &str| {
            let mut uses = self.text.match_indices(name).map(|(start, _)| &self.text[start + name.len()..]).peekable();
            let is_raised = |after: &str| after.starts_with(['^', '²', '³']) || after.starts_with("**");
            !name.contains('_') && uses.peek().is_some() && !uses.any(is_raised)
        };
        let (name, index) = indexed.into_iter().find(|(name, _)| is_bare(name))?;
        let letter = name.trim_end_matches(|c: char| c.is_ascii_digit());
        Some(format!("{name} may be {letter}^{index} with its superscript lost"))
    }

    fn stray_letters(&self) -> Option<String> {
        if let Some(suspect) = prose::word(self.text) {
            return Some(format!("{} is read as a product", quoted(suspect.text)));
        }
        let may_be_name = |name: &str| name.starts_with(['f', 'g', 'h', 'F', 'G', 'H', 'P', 'Q', 'E', 'C']);
        let single = |name: &&str| name.len() == 1 || !name[1..].starts_with(char::is_alphabetic) || name == &"fx";
        let equated = self.text.split_once("==").map(|(left, _)| left.trim()).filter(|left| NAMES.contains(left));
        if let Some(name) =
            self.definition().map(|(name, _)| name).filter(|name| may_be_name(name)).filter(single).or(equated)
        {
            return Some(format!("{name} may be the name of the right side"));
        }
        let is_called =
            |name: &&&str| self.text.contains(&format!("{name}(")) && self.variables.iter().any(|own| own == *name);
        if let Some(name) = NAMES.iter().find(is_called) {
            return Some(format!("{name}(…) is read as a product"));
        }
        self.parameter().map(|name| format!("{name} is not given a value"))
    }

    /// A letter that is no coordinate, in an equation with a power of y on one side and a power of x on the other.
    fn parameter(&self) -> Option<&String> {
        let lower = self.text.to_lowercase();
        let (left, right) = lower.split_once('=')?;
        let has_power = |side: &str, letter| {
            ["^", "**", "²", "³", "⁴", "⁵", "⁶", "⁷"].iter().any(|mark| side.contains(&format!("{letter}{mark}")))
        };
        let is_curve = |ys: &str, xs: &str| has_power(ys, 'y') && has_power(xs, 'x') && !has_power(ys, 'x');
        let is_coordinate = |name: &str| name.to_lowercase().starts_with(['x', 'y', 'z', 'w', 't', 'u', 'v']);
        self.variables
            .iter()
            .find(|name| !is_coordinate(name))
            .filter(|_| is_curve(left, right) || is_curve(right, left))
    }

    /// `(2) y^2 = …` and `… + 5 (2)`.
    fn equation_number(&self) -> Option<String> {
        let is_count = |text: &str| text.len() < 4 && text.bytes().all(|c| c.is_ascii_digit());
        let opening = self.text.strip_prefix('(').and_then(|rest| rest.split_once(") "));
        let opening =
            opening.filter(|(number, after)| is_count(number) && after.trim_start().starts_with(char::is_alphabetic));
        let closing = self.closing_bracket().filter(|(_, gap, inside)| !gap.is_empty() || inside.starts_with('p'));
        let number = opening.map(|(number, _)| number).or(closing.map(|(_, _, inside)| inside))?;
        Some(format!("({}) is read as a factor, not as a label or a modulus; `*` confirms that", abridged(number, 40)))
    }
}

fn is_surely_a_name(name: &str) -> bool {
    let word = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    let is_word = word.len() > 2 && word.is_ascii() && prose::word_likelihood(word, false, false) == Likelihood::Surely;
    NAMES.contains(&name) || is_word
}

fn ends_factor(text: &str) -> bool {
    text.ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c))
}
