//! Removes what LaTeX, Markdown and a system's prompt put around a formula.

use super::super::characters::is_invisible;

/// Commands that only set their argument in another font.
const FONTS: &str = "text textrm textit textbf textnormal textup mbox hbox mathrm mathit mathbf mathsf mathbb Bbb \
    mathcal mathscr boldsymbol bm operatorname";

/// Commands that are dropped with their argument.
const LAYOUT: [&str; 5] = ["begin", "end", "label", "tag", "hspace"];

/// `text` without environments, fonts and spacing. What the lexer reads, such as `\frac`, stays.
pub(super) fn without_latex(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        plain.push_str(before);
        let letters = after.bytes().take_while(u8::is_ascii_alphabetic).count();
        let length = if letters > 0 { letters } else { after.chars().next().map_or(0, char::len_utf8) };
        let name;
        (name, rest) = after.split_at(length);
        let braced = argument(rest.strip_prefix('*').unwrap_or(rest));
        match (name, braced) {
            (_, Some((_, after))) if LAYOUT.contains(&name) => rest = after,
            (_, Some((inside, after))) if FONTS.split(' ').any(|font| font == name) => {
                rest = after;
                match (name, inside.trim()) {
                    // These must not pass for variables.
                    ("mathbb" | "mathbf" | "Bbb", "Z") => plain.push('ℤ'),
                    ("mathbb" | "mathbf" | "Bbb", "Q") => plain.push('ℚ'),
                    _ => plain.extend([" ", &without_latex(inside)]),
                }
            }
            ("mathbb" | "mathbf" | "Bbb" | "rm" | "bf", None) | ("," | ";" | ":" | "!" | " ", _) => plain.push(' '),
            ("left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "nonumber" | "notag", _) => {}
            ("[" | "]" | "(" | ")" | "displaystyle", _) => plain.push(' '),
            ("quad" | "qquad" | "hfill" | "eqno", _) => plain.push_str("    "),
            ("mod" | "bmod" | "pmod", _) => plain.push_str(" mod "),
            ("in", _) => plain.push_str(" in "),
            ("colon", _) => plain.push(':'),
            _ => plain.extend(["\\", name]),
        }
    }
    plain + rest
}

/// The inside of the braces that start `text`, if it is short, and what follows them.
fn argument(text: &str) -> Option<(&str, &str)> {
    let inside = text.trim_start_matches(' ').strip_prefix('{')?;
    let mut depth = 1;
    let (end, _) = inside.char_indices().take(200).find(|(_, c)| {
        depth += i32::from(*c == '{') - i32::from(*c == '}');
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// `text` without the quotes, dollars and closing punctuation at its ends.
pub(super) fn trimmed(text: &str) -> &str {
    let is_wrapping = |c: char| c.is_whitespace() || is_invisible(c) || "$\"“”'‘’`&".contains(c);
    let text = text.trim_start_matches(is_wrapping).trim_end_matches(is_wrapping);
    let text = text.strip_suffix("\\\\").unwrap_or(text).trim_end();
    text.strip_suffix(['.', ';', ',']).unwrap_or(text).trim_end_matches(is_wrapping)
}

/// `text` without the prompt of Sage, PARI, Magma, Python or Mathematica.
pub(super) fn without_prompt(text: &str) -> &str {
    let numbered = |start: &str, end: &str| {
        let rest = text.strip_prefix(start)?;
        rest.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(end).filter(|_| !rest.starts_with(end))
    };
    let fixed = ["sage:", "gp >", "julia>", ">>>", "> ", "? "].iter().find_map(|prompt| text.strip_prefix(prompt));
    let counted = [("%", " ="), ("In[", "]:="), ("Out[", "]="), ("In [", "]:"), ("Out[", "]:")];
    fixed.or_else(|| counted.iter().find_map(|(start, end)| numbered(start, end))).unwrap_or(text).trim_start()
}
