//! Tells words and bare hexadecimal from products of variables, which look the same to the lexer.

use super::scan::{runs, words};

/// Words that are met beside a formula, and that nobody writes as a product.
const WORDS: &str = "the let for and with where when then such that given curve curves equation eqn elliptic field \
    prime point points number count find solve consider defined over from has are not all any but our this its \
    pol poly polynomial expr rhs lhs func fun model modulo modp mod genus degree sage print return def var gf \
    sur dans sobre soit sei sea der die das und avec con";

/// Two letters are a word only beside a space and another factor, as `by` is a product in `ax + by`.
const SHORT_WORDS: &str = "in is of if on or we so to be at by as an it";

/// Names that the lexer reads or refuses itself.
const FUNCTIONS: [&str; 6] = ["nextprime", "next", "NextPrime", "Eq", "eq", "Mod"];

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Likelihood {
    No,
    Perhaps,
    Surely,
}

/// A run of characters that may be something other than a product, and where it starts.
pub(super) struct Suspect<'a> {
    pub(super) start: usize,
    pub(super) text: &'a str,
    pub(super) likelihood: Likelihood,
}

/// The first of the likeliest suspects.
fn likeliest<'a>(suspects: impl Iterator<Item = Suspect<'a>>) -> Option<Suspect<'a>> {
    let likely = suspects.filter(|suspect| suspect.likelihood > Likelihood::No);
    likely.reduce(|best, other| if other.likelihood > best.likelihood { other } else { best })
}

fn is_marked_hexadecimal(run: &str) -> bool {
    run.len() > 2 && run[..2].eq_ignore_ascii_case("0x")
}

/// The run of letters that is likeliest to be a word.
pub(super) fn word(text: &str) -> Option<Suspect<'_>> {
    let is_factor = |c: char| c.is_alphanumeric() || "()".contains(c);
    let is_continued = |offset: usize| text[..offset].ends_with("\\\n") || text[..offset].ends_with("\\\r\n");
    let unmarked = runs(text).filter(|(offset, run)| !is_marked_hexadecimal(run) && !is_continued(*offset));
    let placed = unmarked.flat_map(|(offset, run)| words(run).map(move |(start, word)| (offset + start, word)));
    let outside_numbers = placed.filter(|(start, word)| {
        !FUNCTIONS.contains(word) && !text[..*start].ends_with("next_") && !text[..*start].ends_with('\\')
    });
    likeliest(outside_numbers.map(|(start, word)| {
        let (before, after) = (&text[..start], &text[start + word.len()..]);
        let precedes = after.starts_with(char::is_whitespace) && after.trim_start().starts_with(is_factor);
        let follows = before.ends_with(char::is_whitespace) && before.trim_end().ends_with(is_factor);
        Suspect { start, text: word, likelihood: word_likelihood(word, precedes, follows || before.is_empty()) }
    }))
}

/// A monomial has its letters in order, or nearly so as in `xyzw`, and keeps equal ones together.
pub(super) fn word_likelihood(letters: &str, precedes_factor: bool, follows_factor: bool) -> Likelihood {
    let lower = letters.to_ascii_lowercase();
    let is_in = |list: &str| list.split_whitespace().any(|word| word == lower);
    if lower.len() == 2 && is_in(SHORT_WORDS) {
        return match (precedes_factor, follows_factor) {
            (true, true) if is_in("in is of if on or we so to") => Likelihood::Surely,
            (true, _) => Likelihood::Perhaps,
            _ => Likelihood::No,
        };
    }
    let bytes = lower.as_bytes();
    let descents = bytes.windows(2).filter(|pair| pair[0] > pair[1]).count();
    let has_vowel = bytes.iter().skip(usize::from(bytes[0] == b'a')).any(|letter| b"aeio".contains(letter));
    match (bytes.len(), descents) {
        // `gf` is a product, and `GF` a field.
        _ if is_in(WORDS) && letters != "gf" => Likelihood::Surely,
        _ if !has_vowel => Likelihood::No,
        (5.., 2..) => Likelihood::Surely,
        (4.., 1..) => Likelihood::Perhaps,
        (3, 1..) if precedes_factor => Likelihood::Perhaps,
        _ => Likelihood::No,
    }
}

/// The run of digits and letters that is likeliest to be a number in hexadecimal, without `0x` or cut by a space.
pub(super) fn hexadecimal(text: &str) -> Option<Suspect<'_>> {
    // The end and the length of the last run, if it was hexadecimal with `0x`.
    let mut marked = None;
    likeliest(runs(text).map(|(start, run)| {
        let digits = &run[..run.bytes().take_while(u8::is_ascii_hexdigit).count()];
        // A backslash continues a long number on the next line.
        let is_continuation = marked.is_some_and(|(end, _)| matches!(&text[end..start], "\\\n" | "\\\r\n"));
        let continues = marked.is_some_and(|(end, length)| {
            text[end..start].trim().is_empty()
                && (digits.len() >= 4 || (digits == run && digits.len() == length && length > 1))
        });
        marked =
            (is_marked_hexadecimal(run) || is_continuation).then(|| (start + run.len(), run.len().saturating_sub(2)));
        let is_binary =
            run.len() > 3 && ["0b", "0o"].contains(&&run[..2]) && run[2..].bytes().all(|c| c.is_ascii_digit());
        let is_command = text[..start].ends_with('\\');
        let likelihood = match continues || is_binary {
            true => Likelihood::Surely,
            false if is_command || is_continuation => Likelihood::No,
            false => hexadecimal_likelihood(digits),
        };
        Suspect { start, text: run, likelihood }
    }))
}

/// A monomial such as `18abcd` or `a11a22a33` has indices of one short length, and no letter five times running.
fn hexadecimal_likelihood(digits: &str) -> Likelihood {
    let letters = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_power_of_ten =
        letters.starts_with(['e', 'E']) && letters.len() > 1 && letters[1..].bytes().all(|c| c.is_ascii_digit());
    if letters.is_empty() || is_power_of_ten {
        return Likelihood::No;
    }
    let indices: Vec<_> = letters.split(|c: char| c.is_ascii_alphabetic()).skip(1).map(str::len).collect();
    let stutters =
        letters.as_bytes().windows(5).any(|run| run[0].is_ascii_alphabetic() && run.iter().all(|c| *c == run[0]));
    let is_regular = indices.iter().all(|length| *length == indices[0] && *length <= 2) && !stutters;
    let has_capitals = letters.bytes().all(|c| !c.is_ascii_lowercase()) && letters.len() < digits.len();
    match digits.len() {
        8.. if !is_regular && (indices.len() > 1 || letters.len() < digits.len()) => Likelihood::Surely,
        4.. if stutters || (indices.len() > 1 && has_capitals) || (!is_regular && indices[0] > 2) => {
            Likelihood::Perhaps
        }
        _ => Likelihood::No,
    }
}
