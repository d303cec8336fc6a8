//! The characters of typeset and copied text.

/// Zero-width characters and direction marks, which come along when text is copied.
pub(super) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// The ASCII character that a typeset one stands for.
pub(super) fn plain(c: char) -> char {
    let code = u32::from(c);
    match c {
        '−' | '\u{2010}'..='\u{2014}' => '-',
        '·' | '×' | '⋅' | '∗' | '∙' | '•' => '*',
        '÷' | '⁄' | '∕' => '/',
        'ˆ' => '^',
        '≡' => '=',
        'ℎ' => 'h',
        '！'..='～' => char::from((code - 0xfee0) as u8),
        // Thirteen mathematical styles of A to Z and a to z.
        '\u{1d400}'..='\u{1d6a3}' => match ((code - 0x1d400) % 52) as u8 {
            upper @ 0..26 => char::from(b'A' + upper),
            lower => char::from(b'a' + lower - 26),
        },
        _ => c,
    }
}

/// Latin and small Greek letters. Others are refused, since a Cyrillic х would pass for x.
pub(super) fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || (('α'..='ω').contains(&c) && c != 'π' && c != 'ο')
}
