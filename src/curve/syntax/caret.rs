//! Points at a place in the user's text.

use super::characters::is_invisible;
use crate::base::error::Error;

/// Characters shown on each side of the place.
const CONTEXT: usize = 36;

/// `error`, followed by the line that holds byte `place` and a caret under it.
pub(super) fn pointing_at(text: &str, place: usize, error: &Error) -> Error {
    let (before, after) = text.split_at(place.min(text.trim_end().len()));
    let line_number = before.matches('\n').count() + 1;
    let before = before.rsplit('\n').next().unwrap_or_default();
    let after = after.lines().next().unwrap_or_default();
    let before: String = excerpt(before.chars().rev()).into_iter().rev().collect();
    let after: String = excerpt(after.chars()).into_iter().collect();
    let margin = if text.trim_end().contains('\n') { format!("line {line_number}: ") } else { String::new() };
    let indent = " ".repeat(margin.len() + before.chars().count());
    Error::new(error.kind(), format!("{error}\n  {margin}{before}{after}\n  {indent}^"))
}

/// The first characters, made safe for a terminal, and `…` if there are more.
fn excerpt(characters: impl Iterator<Item = char>) -> Vec<char> {
    let visible = characters.filter(|c| !is_invisible(*c));
    let mut shown: Vec<_> =
        visible.take(CONTEXT + 1).map(|c| if c.is_control() || c.is_whitespace() { ' ' } else { c }).collect();
    if let Some(last) = shown.get_mut(CONTEXT) {
        *last = '…';
    }
    shown
}
