//! Curves as Sage, PARI, Magma and the LMFDB construct them, rewritten as equations.

use super::super::lexer::variables_in;
use super::ring::Ring;
use super::scan::{is_identifier, split_at_commas, unbracketed, unbracketed_once, words};
use crate::base::error::{Error, Result};

/// The equation of a list of coefficients or of a constructor's call, or `None` if `text` is neither.
pub(super) fn equation(text: &str, rings: &mut Vec<Ring>) -> Result<Option<String>> {
    // In `E = ellinit(…)` the name is a label.
    let value = match text.split_once('=') {
        Some((name, value)) if is_identifier(name.trim_end_matches(':').trim()) => value.trim_start(),
        _ => text,
    };
    let (name, arguments) = value.split_at(value.bytes().take_while(u8::is_ascii_alphabetic).count());
    let is_call = arguments.trim_start().starts_with('(') && unbracketed_once(arguments).is_some();
    let arguments = || split_at_commas(unbracketed_once(arguments).unwrap_or_default());
    match name {
        "EllipticCurve" | "ellinit" if is_call => elliptic(&arguments(), rings).map(Some),
        "HyperellipticCurve" if is_call => match arguments()[..] {
            [only] if only.starts_with("[[") => hyperelliptic(&items(only).unwrap_or_default(), rings).map(Some),
            ref sides => hyperelliptic(sides, rings).map(Some),
        },
        "" => match split_at_commas(unbracketed_once(value).unwrap_or_default())[..] {
            [f, h] if items(f).is_some() && items(h).is_some() => hyperelliptic(&[f, h], rings).map(Some),
            [_, _] if value.starts_with('[') => elliptic(&[value], rings).map(Some),
            // Sage prints the five coefficients as a tuple.
            [_, _, _, _, _] => elliptic(&[&format!("[{}]", unbracketed(value))], rings).map(Some),
            [_, _, ..] if value.starts_with('[') => Err(wrong_list()),
            _ => Ok(None),
        },
        _ => Ok(None),
    }
}

/// Whether a letter is p, or one of the usual names of a field's generator.
fn is_constant(name: &str) -> bool {
    matches!(name, "p" | "a" | "α")
}

/// The items of `[a, b, …]`.
fn items(list: &str) -> Option<Vec<&str>> {
    let inside = unbracketed_once(list).filter(|_| list.starts_with('['))?;
    Some(if inside.trim().is_empty() { Vec::new() } else { split_at_commas(inside) })
}

fn wrong_list() -> Error {
    Error::input("a curve is a list of numbers [a1,a2,a3,a4,a6] or [a4,a6], or two lists [[f0,f1,…],[h0,h1,…]]")
}

/// A number in brackets. Magma names its ring before `|` or `!`, and Sage by a call.
fn coefficient(text: &str, rings: &mut Vec<Ring>) -> Result<String> {
    let number = match text.split_once(['|', '!']) {
        Some((ring, number)) => {
            rings.extend(Ring::named(ring)?.ok_or_else(wrong_list)?);
            number
        }
        None => text,
    };
    // Any other letter would make this a system of equations.
    let is_number = variables_in(number).iter().all(|name| is_constant(name));
    if is_number && !number.trim().is_empty() { Ok(format!("({})", number.trim())) } else { Err(wrong_list()) }
}

/// `[a1,a2,a3,a4,a6]` or `[a4,a6]`, after Sage's ring or before PARI's prime.
fn elliptic(arguments: &[&str], rings: &mut Vec<Ring>) -> Result<String> {
    let list = match *arguments {
        [list] => list,
        [list, prime] if list.starts_with('[') => {
            // PARI takes 1 for the rationals.
            rings.extend((prime != "1").then(|| Ring::modulo(prime)).transpose()?);
            list
        }
        [ring, list] => {
            rings
                .extend(Ring::named(ring)?.ok_or_else(|| Error::input("write the field as GF(19), or give it by -p"))?);
            list
        }
        _ => return Err(wrong_list()),
    };
    let list = list.trim_start_matches("(1)*").trim_end_matches("*(1)");
    let coefficients = items(list).ok_or_else(wrong_list)?.into_iter().map(|item| coefficient(item, rings));
    match &coefficients.collect::<Result<Vec<_>>>()?[..] {
        [a4, a6] => Ok(format!("y^2 = x^3 + {a4}*x + {a6}")),
        [a1, a2, a3, a4, a6] => Ok(format!("y^2 + {a1}*x*y + {a3}*y = x^3 + {a2}*x^2 + {a4}*x + {a6}")),
        _ => Err(wrong_list()),
    }
}

/// y² + h·y = f, from f or from f and h.
fn hyperelliptic(sides: &[&str], rings: &mut Vec<Ring>) -> Result<String> {
    let wrong = || Error::input("HyperellipticCurve takes f, or f and h, as polynomials in one variable");
    let sides = sides.iter().map(|side| polynomial(side, rings)).collect::<Result<Vec<_>>>()?;
    let variables = variables_in(&sides.join(" + "));
    let mut variables = variables.iter().filter(|name| !is_constant(name));
    let y = match (variables.next().map(String::as_str), variables.next()) {
        (Some("y"), None) => "z",
        (Some(_), None) => "y",
        _ => return Err(wrong()),
    };
    match &sides[..] {
        [f] => Ok(format!("{y}^2 = ({f})")),
        [f, h] => Ok(format!("{y}^2 + ({h})*{y} = ({f})")),
        _ => Err(wrong()),
    }
}

/// A polynomial as it is, or from its coefficients from x⁰ up: `[0,1,1]`, Sage's `R([0,1,1])` or Magma's `R![0,1,1]`.
fn polynomial(text: &str, rings: &mut Vec<Ring>) -> Result<String> {
    let coerced = text.trim_start_matches(|c: char| c.is_ascii_alphabetic()).trim_start_matches('!');
    let list = unbracketed_once(coerced).filter(|_| coerced.starts_with("([")).unwrap_or(coerced);
    let Some(items) = items(list) else { return Ok(text.into()) };
    let terms = (0..).zip(items).map(|(power, item)| Ok(format!(" + {}*x^{power}", coefficient(item, rings)?)));
    Ok(format!("0{}", terms.collect::<Result<String>>()?))
}

/// `text` with each of PARI's `Mod(3, 19)` as `(3)`, or `None` if it has none.
pub(super) fn without_residues(text: &str, rings: &mut Vec<Ring>) -> Result<Option<String>> {
    let (mut plain, mut done, mut last_modulus) = (String::new(), 0, "");
    for (start, _) in words(text).filter(|(start, word)| *word == "Mod" && text[start + 3..].starts_with('(')) {
        let Some((inside, _)) = text[start + 4..].split_once(')').filter(|_| start >= done) else { break };
        let Some((residue, modulus)) = inside.split_once(',').filter(|_| !inside.contains('(')) else { break };
        if modulus.trim() != last_modulus {
            last_modulus = modulus.trim();
            rings.push(Ring::modulo(modulus)?);
        }
        plain.extend([&text[done..start], "(", residue.trim(), ")"]);
        done = start + 4 + inside.len() + 1;
    }
    Ok((done > 0).then(|| plain + &text[done..]))
}
