//! Takes off the words before and after an equation: a label, a system's sentence, and the ring.

use super::markup::{trimmed, without_prompt};
use super::ring::Ring;
use super::scan::{split_at_commas, unbracketed, words};
use crate::base::error::{Error, Result};
use crate::base::text::quoted;

/// How many rings may be declared, and how many times a word such as `in` is tried as the start of a ring.
const MAX_TRIES: usize = 8;

/// What is left of a text, and the rings that the clauses taken from it named.
pub(super) struct Clauses<'a> {
    pub(super) rest: &'a str,
    pub(super) rings: Vec<Ring>,
    /// Whether a sentence called the curve projective.
    pub(super) is_projective: bool,
}

impl<'a> Clauses<'a> {
    /// `is_product` tells whether all the letters of a word were named as variables.
    pub(super) fn of(text: &'a str, is_product: &dyn Fn(&str) -> bool) -> Result<Self> {
        let mut clauses = Self { rest: without_prompt(trimmed(text)), rings: Vec::new(), is_projective: false };
        while clauses.rings.len() < MAX_TRIES && clauses.take_declaration()? {}
        clauses.take_label()?;
        clauses.take_sentence()?;
        clauses.take_value_of_p()?;
        clauses.take_closing_ring(is_product)?;
        Ok(clauses)
    }

    fn add_ring(&mut self, words: &str) -> Result<()> {
        let unknown = || Error::input(format!("{} is no ring that can be counted over; give -p", quoted(words.trim())));
        self.rings.extend(Ring::named(words)?.ok_or_else(unknown)?);
        Ok(())
    }

    /// `R.<x> = PolynomialRing(GF(13));` in Sage, and `R<x> := PolynomialRing(Rationals());` in Magma.
    fn take_declaration(&mut self) -> Result<bool> {
        let Some((statement, later)) = self.rest.split_once([';', '\n']) else { return Ok(false) };
        let Some((_, ring)) = statement.split_once('=').filter(|(name, _)| name.contains('<') && name.contains('>'))
        else {
            return Ok(false);
        };
        let ring = ring.trim();
        match ring.strip_prefix("PolynomialRing") {
            Some(arguments) => self.add_ring(split_at_commas(unbracketed(arguments))[0])?,
            None => self.add_ring(ring)?,
        }
        self.rest = without_prompt(later.trim_start());
        Ok(true)
    }

    /// `E:`, `C_1 :`, `E/F_19:`, `X_0(11):` or `Weierstrass equation:`. A name before Magma's `:=` is a label only
    /// if an equation follows.
    fn take_label(&mut self) -> Result<()> {
        let Some((label, after)) = self.rest.split_once(':') else { return Ok(()) };
        let equation = match after.strip_prefix('=') {
            Some(value) if value.contains('=') || value.contains(" eq ") => value,
            Some(_) => return Ok(()),
            None => after,
        };
        let label = trimmed(label);
        let (name, ring) = match label.split_once('/').or_else(|| label.split_once(" over ")) {
            Some((name, words)) => (name, Some(words)),
            None => (label, None),
        };
        let is_name = |word: &str| word.chars().all(|c| c.is_alphanumeric() || "_{}(),.'-′".contains(c));
        let is_phrase = name.chars().all(|c| c.is_alphabetic() || c.is_whitespace());
        let names_ring = name.to_lowercase().split_whitespace().any(|word| word.starts_with("mod") && word != "model");
        let bracket = name.find('(').map(|open| unbracketed(&name[open..]));
        let of_points = bracket.map(Ring::named).transpose()?.flatten();
        if name.is_empty()
            || name.len() > 60
            || names_ring
            || !(of_points.is_some() || is_phrase || is_name(name.trim()))
        {
            return Ok(());
        }
        self.rings.extend(of_points.flatten());
        ring.map(|words| self.add_ring(words)).transpose()?;
        self.rest = trimmed(equation);
        Ok(())
    }

    /// `Hyperelliptic Curve over Finite Field of size 13 defined by`, as Sage and Magma print it.
    fn take_sentence(&mut self) -> Result<()> {
        let Some((sentence, equation)) = self.rest.split_once("defined by") else { return Ok(()) };
        let (kind, ring) = sentence.split_once(" over ").map_or((sentence, None), |(kind, ring)| (kind, Some(ring)));
        let kind = kind.to_lowercase();
        let kind = kind.split_once(" of genus ").map_or(&*kind, |(kind, _)| kind);
        let known = "elliptic hyperelliptic affine projective plane conic quartic curve";
        if kind.trim().is_empty() || !kind.split_whitespace().all(|word| known.split(' ').any(|known| known == word)) {
            return Ok(());
        }
        ring.map(|words| self.add_ring(words)).transpose()?;
        (self.rest, self.is_projective) = (trimmed(equation), kind.contains("projective"));
        Ok(())
    }

    /// A closing `, p = 19`, `(p = 19)` or `where p = 19`.
    fn take_value_of_p(&mut self) -> Result<()> {
        let Some((before, value)) = self.rest.rsplit_once('=') else { return Ok(()) };
        let is_bracketed = before.trim_end().ends_with("(p") && value.ends_with(')');
        let value = &value[..value.len() - usize::from(is_bracketed)];
        let Some(before) = before.trim_end().strip_suffix('p') else { return Ok(()) };
        let before = before.trim_end_matches(|c: char| c.is_whitespace() || c == '$');
        let introductions: &[&str] = if is_bracketed { &["("] } else { &[" where", " with", " for", ",", ";"] };
        let Some(equation) = introductions.iter().find_map(|word| before.strip_suffix(word)) else {
            return Ok(());
        };
        let ring = Ring { written: quoted(&format!("p = {}", value.trim())), ..Ring::modulo(value)? };
        if ring.prime_power(None)?.is_none_or(|(_, exponent)| exponent > 1) {
            return Err(Error::input(format!("the text says {}, which is not prime", ring.written)));
        }
        self.rings.push(ring);
        self.rest = trimmed(equation);
        Ok(())
    }

    /// `mod 19`, `(mod 7^2)`, `in F_19` or `over GF(19)`, up to the end.
    fn take_closing_ring(&mut self, is_product: &dyn Fn(&str) -> bool) -> Result<()> {
        let text = self.rest;
        let introduces = |(_, word): &(usize, &str)| {
            ["mod", "modulo", "modp", "in", "over", "∈"].iter().any(|known| word.eq_ignore_ascii_case(known))
                && (word.eq_ignore_ascii_case("mod") || !is_product(word))
        };
        let membership = text.match_indices('∈');
        for (start, word) in words(text).chain(membership).filter(introduces).take(MAX_TRIES) {
            let is_modulus = word.starts_with(['m', 'M']);
            let after = &text[start + word.len() - usize::from(word.eq_ignore_ascii_case("modp"))..];
            let before = text[..start].trim_end_matches(|c: char| c.is_whitespace() || "$~".contains(c));
            let (before, after) =
                before.strip_suffix(['(', '[']).zip(after.strip_suffix([')', ']'])).unwrap_or((before, after));
            // PARI's `Mod(3, 19)` is a coefficient.
            if word == "Mod" && after.contains(',') {
                continue;
            }
            let after = trimmed(after.trim_start_matches(['~', '.']));
            let found = if is_modulus { Some(Some(Ring::modulo(after)?)) } else { Ring::named(after)? };
            if let Some(ring) = found {
                self.rings.extend(ring);
                self.rest = trimmed(if is_modulus { before } else { without_members(before) });
                break;
            }
        }
        Ok(())
    }
}

/// `y^2 mod p = (x^3 + 7) mod p` with its modulus once, or `None` if `text` is not of that form.
pub(super) fn without_left_modulus(text: &str) -> Option<String> {
    let (left, right) = text.split_once(['=', '≡'])?;
    let ((side, modulus), (_, again)) = (left.rsplit_once(" mod ")?, right.rsplit_once(" mod ")?);
    (trimmed(modulus) == trimmed(again)).then(|| format!("{side} ={right}"))
}

/// `text` without a closing `, x, y` or `with (x, y)`, which says what lies in the ring.
fn without_members(text: &str) -> &str {
    let shortened = |members: &str| {
        let before = text.trim_end().strip_suffix(members)?.trim_end_matches(|c: char| c.is_whitespace() || c == '$');
        [" for", " with", " where", ","].iter().find_map(|word| before.strip_suffix(word))
    };
    ["x, y", "x,y", "(x, y)", "(x,y)", "x"].into_iter().find_map(shortened).unwrap_or(text)
}
