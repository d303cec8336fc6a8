//! Numbers and users' words, as reports, messages and JSON show them.

use std::fmt::Display;

use serde::Serializer;

/// Three significant digits, in scientific notation when that is shorter.
pub(crate) fn rounded(value: f64) -> String {
    match value.abs() {
        0.0 => "0".into(),
        size if !(1e-3..1e6).contains(&size) => format!("{value:.2e}"),
        size => {
            let decimals = (2 - size.log10().floor() as i32).max(0) as usize;
            let digits = format!("{value:.decimals$}");
            if decimals == 0 { digits } else { digits.trim_end_matches('0').trim_end_matches('.').into() }
        }
    }
}

/// The last unit that `value` reaches, or the first.
fn in_units(value: f64, units: &[(f64, &str)]) -> String {
    let (size, name) = units.iter().rfind(|(size, _)| value >= *size).unwrap_or(&units[0]);
    if value.is_finite() { format!("{} {name}", rounded(value / size)) } else { format!("1e300 {name} or more") }
}

/// A time in readable units, from microseconds to years.
pub(crate) fn duration(seconds: f64) -> String {
    const UNITS: [(f64, &str); 7] = [
        (1e-6, "µs"),
        (1e-3, "ms"),
        (1.0, "s"),
        (60.0, "min"),
        (3600.0, "h"),
        (86_400.0, "days"),
        (31_557_600.0, "years"),
    ];
    in_units(seconds, &UNITS)
}

/// A size in decimal units.
pub(crate) fn bytes(bytes: f64) -> String {
    in_units(bytes, &[(1.0, "B"), (1e3, "kB"), (1e6, "MB"), (1e9, "GB"), (1e12, "TB"), (1e15, "PB")])
}

/// An integer with commas between groups of three digits.
pub(crate) fn grouped(value: impl Display) -> String {
    let digits = value.to_string();
    let mut text = String::new();
    for (place, digit) in digits.chars().enumerate() {
        if place > 0 && (digits.len() - place).is_multiple_of(3) && !text.ends_with('-') {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A natural number in raised digits.
pub(crate) fn superscript(number: impl Display) -> String {
    in_digits(number, "⁰¹²³⁴⁵⁶⁷⁸⁹")
}

/// A natural number in lowered digits.
pub(crate) fn subscript(number: impl Display) -> String {
    in_digits(number, "₀₁₂₃₄₅₆₇₈₉")
}

fn in_digits(number: impl Display, digits: &str) -> String {
    number.to_string().chars().filter_map(|digit| digits.chars().nth(digit.to_digit(10)? as usize)).collect()
}

/// The first characters of `text`, and `…` if there are more.
pub(crate) fn abridged(text: &str, longest: usize) -> String {
    text.char_indices().nth(longest).map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}

/// The user's word, short and safe to print.
pub(crate) fn quoted(word: &str) -> String {
    format!("`{}`", abridged(word, 40).replace(char::is_control, " "))
}

/// `text` as the content of an XML element or attribute.
pub(crate) fn xml_escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
}

/// Serialises an integer that can pass 2^53 as a decimal string.
pub(crate) fn decimal<S: Serializer>(value: &impl Display, out: S) -> Result<S::Ok, S::Error> {
    out.collect_str(value)
}

/// As [`decimal`], with `None` as null.
pub(crate) fn optional_decimal<S: Serializer>(value: &Option<impl Display>, out: S) -> Result<S::Ok, S::Error> {
    match value {
        Some(value) => out.collect_str(value),
        None => out.serialize_none(),
    }
}

/// As [`decimal`], for a list.
pub(crate) fn decimals<S: Serializer>(values: &[impl Display], out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(values.iter().map(ToString::to_string))
}

/// Says that `word` is no known `kind` of thing, and names the nearest one, or else all of them.
pub(crate) fn unknown(kind: &str, word: &str, known: &[&str]) -> String {
    let typed = word.chars().take(40).collect::<String>().to_lowercase();
    let distances = known.iter().map(|name| (strsim::damerau_levenshtein(&typed, name), name));
    let is_near = |(distance, name): &(usize, &&str)| {
        *distance <= name.len() / 3 || (typed.len() > 2 && name.len() > 2 && name.contains(&typed))
    };
    match distances.filter(is_near).min() {
        Some((_, nearest)) => format!("unknown {kind} {}; did you mean `{nearest}`?", quoted(word)),
        None => format!("unknown {kind} {}; choose from {}", quoted(word), known.join(", ")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantities_take_the_nearest_unit() {
        assert_eq!(duration(0.0123), "12.3 ms");
        assert_eq!(duration(5400.0), "1.5 h");
        assert_eq!(bytes(2.5e8), "250 MB");
        assert_eq!(grouped(-123_456_789), "-123,456,789");
    }
}
