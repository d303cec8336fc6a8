//! Brackets, commas and words in text that has not been through the lexer.

/// 1 for an opening bracket, −1 for a closing one, and 0 for any other character.
fn depth_change(c: char) -> i32 {
    i32::from("({[".contains(c)) - i32::from(")}]".contains(c))
}

/// `text` without the brackets that enclose all of it, up to three pairs.
pub(super) fn unbracketed(text: &str) -> &str {
    let mut text = text.trim();
    for _ in 0..3 {
        let Some(inside) = unbracketed_once(text) else { break };
        text = inside.trim();
    }
    text
}

/// The inside of the one pair of brackets that encloses all of `text`.
pub(super) fn unbracketed_once(text: &str) -> Option<&str> {
    let inside = text.trim().strip_prefix(['(', '{', '['])?.strip_suffix([')', '}', ']'])?;
    let mut depth = 0;
    let closes_early = inside.chars().any(|c| {
        depth += depth_change(c);
        depth < 0
    });
    (!closes_early).then_some(inside)
}

/// The parts of `text` between commas that are outside all brackets.
pub(super) fn split_at_commas(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_separator = |c| {
        depth += depth_change(c);
        c == ',' && depth == 0
    };
    text.split(is_separator).map(str::trim).collect()
}

/// Where a slice of `text` starts in it.
fn offset(text: &str, slice: &str) -> usize {
    slice.as_ptr().addr() - text.as_ptr().addr()
}

/// Each run of two Latin letters or more that is no LaTeX command, and where it starts.
pub(super) fn words(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let runs = text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 1);
    runs.map(move |word| (offset(text, word), word)).filter(move |(start, _)| !text[..*start].ends_with('\\'))
}

/// Each run of ASCII letters, digits and underscores, and where it starts.
pub(super) fn runs(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let runs = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').filter(|run| !run.is_empty());
    runs.map(move |run| (offset(text, run), run))
}

/// Whether a program could give a value this name.
pub(super) fn is_identifier(name: &str) -> bool {
    name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_')
}
