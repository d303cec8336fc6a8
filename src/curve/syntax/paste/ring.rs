//! The ring that a text names, as in `mod 19` or `over GF(121)`.

use rug::Integer;
use rug::ops::Pow;

use super::super::characters::plain;
use super::super::numbers::{parse_number, parse_powers};
use super::scan::unbracketed;
use crate::algebra::prime::{Prime, abbreviated};
use crate::base::error::{Error, Result};
use crate::base::limits::check_power;
use crate::base::text::quoted;

/// How many elements a ring has.
#[derive(Clone, Debug)]
pub(super) enum Size {
    /// A number, as the powers whose product it was written as.
    Number(Vec<(Integer, u64)>),
    /// `p` to this power.
    PowerOfP(u64),
    /// `q`, `n` or `p^k`, which the flags decide.
    Symbol,
}

/// A finite field, or the integers modulo a number.
#[derive(Clone, Debug)]
pub(super) struct Ring {
    pub(super) is_field: bool,
    pub(super) size: Size,
    /// The name that the text gives to the field's generator.
    pub(super) generator: Option<String>,
    /// The words that named it, for messages.
    pub(super) written: String,
}

/// The rings of characteristic 0, which leave the modulus to the flags.
const GLOBAL: &str = "Q QQ Z ZZ RationalField RationalField() Rationals Rationals() therationals IntegerRing \
    IntegerRing() Integers Integers() theintegers";

const FIELDS: [&str; 6] = ["FiniteField", "GaloisField", "GF", "F_", "F", "Fp"];

const QUOTIENTS: [&str; 10] = [
    "Ringofintegersmodulo",
    "Residueclassringofintegersmodulo",
    "IntegerModRing",
    "IntegerRing",
    "Integers",
    "Zmod",
    "ZZ/",
    "Z/",
    "Z_",
    "theintegersmodulo",
];

impl Ring {
    /// The ring in `mod size`.
    pub(super) fn modulo(size: &str) -> Result<Self> {
        Self::new(false, size, &format!("mod {}", unbracketed(size)))
    }

    fn new(is_field: bool, size: &str, written: &str) -> Result<Self> {
        let written = quoted(written.trim());
        let size = read_size(unbracketed(size)).map_err(|error| error.within(format!("the size in {written}")))?;
        Ok(Self { is_field, size, generator: None, written })
    }

    /// The ring that follows `over` or `in`. It is `Some(None)` for Q and Z, and `None` if the words name no ring.
    pub(super) fn named(words: &str) -> Result<Option<Option<Self>>> {
        let name = compact(words);
        let name = name.strip_suffix(']').and_then(|name| name.rsplit_once('[')).map_or(&*name, |(ring, _)| ring);
        if GLOBAL.split_whitespace().any(|global| global == name) {
            return Ok(Some(None));
        }
        let long = ["thefinitefield", "theprimefield", "thefield", "finitefield", "primefield", "afinitefield"];
        let described = long.iter().find_map(|start| without_start(name, start));
        let by_size = described.and_then(|rest| {
            let (generator, size) =
                ["ofsize", "oforder", "with", "of"].iter().find_map(|mark| rest.split_once(mark))?;
            Some((generator.strip_prefix("in"), size.trim_end_matches("elements")))
        });
        if let Some((generator, size)) = by_size {
            return Ok(Some(Some(Self { generator: generator.map(String::from), ..Self::new(true, size, words)? })));
        }
        let name = described.filter(|rest| !rest.starts_with('(')).unwrap_or(name);
        if let Some(size) = FIELDS.iter().filter_map(|start| name.strip_prefix(start)).find(|size| is_size(size)) {
            return Self::field(size, name.starts_with("GF") || size.starts_with(['(', '{']), words)
                .map(Some)
                .map(Some);
        }
        let size = QUOTIENTS.iter().filter_map(|start| without_start(name, start)).find(|size| is_size(size));
        let without_ideal = |size: &str| size.trim_end_matches('Z').trim_end_matches('*').to_owned();
        size.map(|size| Self::new(false, &without_ideal(unbracketed(&without_ideal(size))), words).map(Some))
            .transpose()
    }

    /// From `19`, `(11^2, 'a')` or Magma's `(11, 2)`.
    fn field(arguments: &str, is_bracketed: bool, words: &str) -> Result<Self> {
        if arguments.contains('^') && !(is_bracketed && unbracketed(arguments).len() < arguments.len()) {
            return Err(Error::input(format!(
                "{} is either a larger field or a space over the prime field; write F_{{p^n}}, or F_p",
                quoted(words.trim())
            )));
        }
        let (size, more) = unbracketed(arguments).split_once(',').unwrap_or((unbracketed(arguments), ""));
        if let Ok(degree) = more.parse::<u32>() {
            return Self::new(true, &format!("({size})^{degree}"), words);
        }
        let generator = more.trim_start_matches("names=").trim_start_matches("name=").trim_matches(['\'', '"']);
        if !generator.chars().all(char::is_alphanumeric) {
            return Err(Error::input(format!(
                "give the field in {} by its size, or by --extension",
                quoted(words.trim())
            )));
        }
        Ok(Self { generator: (!more.is_empty()).then(|| generator.into()), ..Self::new(true, size, words)? })
    }

    pub(super) fn is_number(&self) -> bool {
        matches!(self.size, Size::Number(_))
    }

    /// The number of elements, if the text and `p` give it.
    pub(super) fn value(&self, p: Option<&Prime>) -> Result<Option<Integer>> {
        Ok(match (&self.size, p) {
            (Size::Number(powers), _) => {
                Some(powers.iter().map(|(base, exponent)| Integer::from(base.pow(*exponent as u32))).product())
            }
            (Size::PowerOfP(exponent), Some(p)) => {
                check_power(p.value(), *exponent)?;
                Some(p.value().pow(*exponent as u32).into())
            }
            _ => None,
        })
    }

    /// The prime and the exponent, if the size is known and is a power of a prime. It must be a power of any `p` given.
    pub(super) fn prime_power(&self, p: Option<&Prime>) -> Result<Option<(Prime, u64)>> {
        let Some(size) = self.value(p)? else { return Ok(None) };
        let Some(p) = p else {
            // The base that was written spares the search for a root.
            let Size::Number(powers) = &self.size else { return Ok(None) };
            let base = as_prime_power(powers[0].0.clone()).map(|(p, _)| p);
            return Ok(base.and_then(|p| self.prime_power(Some(&p)).ok()?));
        };
        match size.remove_factor(p.value()) {
            (rest, exponent) if rest == 1 && exponent > 0 => Ok(Some((p.clone(), exponent.into()))),
            _ => Err(self.disagreement(&format!("p = {}", abbreviated(p.value())))),
        }
    }

    /// The error for a flag that asks for another ring.
    pub(super) fn disagreement(&self, flag: &str) -> Error {
        Error::input(format!("the text says {}, which disagrees with {flag}; leave one of them out", self.written))
    }
}

/// The prime and the exponent of a number above 1, if it is a power of a prime.
pub(crate) fn as_prime_power(mut base: Integer) -> Option<(Prime, u64)> {
    let small = Integer::from(Integer::primorial(1 << 10)).gcd(&base);
    if small > 1 {
        let exponent = base.remove_factor_mut(&small);
        return Prime::new(small).ok().filter(|_| base == 1).map(|p| (p, exponent.into()));
    }
    // Every prime factor is now above 2^10, which bounds the exponent.
    let mut exponent = 1;
    while base.is_perfect_power() && base > 1 {
        let mut roots =
            (2..=(base.significant_bits() / 10).min(1000)).map(|n| (n, base.clone().root_rem(Integer::new(), n)));
        let (n, (root, _)) = roots.find(|(_, (_, remainder))| remainder.is_zero())?;
        (base, exponent) = (root, exponent * u64::from(n));
    }
    Prime::new(base).ok().map(|p| (p, exponent))
}

/// Without spaces, and in ASCII where that is possible.
fn compact(words: &str) -> String {
    let ascii = |c| match c {
        'ℤ' => 'Z',
        'ℚ' => 'Q',
        '₀'..='₉' => char::from(b'0' + (u32::from(c) - u32::from('₀')) as u8),
        'ₚ' => 'p',
        _ => plain(c),
    };
    words.chars().filter(|c| !c.is_whitespace() && !"$~".contains(*c)).map(ascii).collect()
}

fn without_start<'a>(text: &'a str, start: &str) -> Option<&'a str> {
    let (first, rest) = text.split_at_checked(start.len())?;
    first.eq_ignore_ascii_case(start).then_some(rest)
}

fn is_size(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit() || "({".contains(c))
        || (text.starts_with(['p', 'q', 'n', 'N', 'm']) && !text[1..].starts_with(|c: char| c.is_ascii_lowercase()))
}

fn read_size(text: &str) -> Result<Size> {
    let short = compact(text).replace("**", "^");
    match short.strip_prefix('p').map(|power| unbracketed(power.strip_prefix('^').unwrap_or(power))) {
        Some("") => return Ok(Size::PowerOfP(1)),
        Some("k" | "n" | "r" | "m" | "e" | "ᵏ" | "ⁿ") if short.contains(['^', 'ᵏ', 'ⁿ']) => {
            return Ok(Size::Symbol);
        }
        Some(_) => {
            let (rest, exponent) = parse_number(&short.replacen('p', "(2)", 1))?.remove_factor(&2.into());
            if rest == 1 && exponent > 0 && !short.contains(['+', '-', '*', '/']) {
                return Ok(Size::PowerOfP(exponent.into()));
            }
        }
        None if matches!(&*short, "q" | "n" | "N" | "m" | "M") => return Ok(Size::Symbol),
        None => {}
    }
    let before_bracket =
        text.strip_suffix([')', ']']).and_then(|text| text.rsplit_once(['(', '['])?.0.strip_suffix(' '));
    if before_bracket
        .is_some_and(|before| before.trim_end().ends_with(|c: char| c.is_ascii_digit() || ")}".contains(c)))
    {
        return Err(Error::input(
            "the last bracket may be a factor or the number of an equation; write `*`, or leave it out",
        ));
    }
    if parse_number(text)? < 1 {
        return Err(Error::input("it must be a positive integer"));
    }
    parse_powers(text).map(Size::Number)
}
