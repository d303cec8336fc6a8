//! Splits an expression into tokens, in the spellings of papers and of computer algebra systems.

use std::collections::BTreeMap;

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::characters::{is_invisible, is_letter, plain};
use super::context::{Context, Subject};
use super::token::{Function, Token};
use super::variable::Variable;
use crate::base::error::{Error, Result};
use crate::base::integer::log2;
use crate::base::limits::{MAX_VARIABLES, check_size};

const FUNCTIONS: [(&str, Function); 4] = [
    ("nextprime", Function::NextPrime),
    ("next_prime", Function::PrimeAbove),
    ("NextPrime", Function::PrimeAbove),
    ("Eq", Function::Equation),
];

/// Words that would otherwise be read, in silence, as products of variables.
const FOREIGN_WORDS: &str = "abs alpha and beta binomial cos delta exp expand factor gamma gcd inf infinity integer \
    lambda ln log nan none null over pi poly pow power precprime prevprime rational sin sqrt sum tan theta zeta";

/// LaTeX's delimiters and spacing, which mean nothing here.
const LAYOUT_MARKS: [&str; 11] = ["\\[", "\\]", "\\(", "\\)", "\\,", "\\;", "\\:", "\\!", "\\ ", "$", "&"];
const LAYOUT_COMMANDS: [&str; 5] = ["\\quad", "\\qquad", "\\displaystyle", "\\left", "\\right"];

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    context: &'a Context<'a>,
    position: usize,
    /// Where the last token starts.
    pub(super) start: usize,
    /// Whether a line break comes before the last token.
    pub(super) on_new_line: bool,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, context: &'a Context<'a>) -> Self {
        Self { text, context, position: 0, start: 0, on_new_line: false }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn peek(&self) -> Option<char> {
        self.rest().chars().next().map(plain)
    }

    fn advance(&mut self) {
        self.position += self.rest().chars().next().map_or(0, char::len_utf8);
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.position += if found { prefix.len() } else { 0 };
        found
    }

    /// Magma and Mathematica break a long number with a backslash at the end of the line.
    fn eat_continuation(&mut self) -> bool {
        self.eat("\\\n") || self.eat("\\\r\n")
    }

    /// A command is taken only whole: `\rightarrow` is not `\right` and five variables.
    fn eat_layout(&mut self) -> bool {
        let rest = self.rest();
        let is_next = |command: &&str| {
            rest.strip_prefix(*command).is_some_and(|after| !after.starts_with(|c: char| c.is_ascii_alphabetic()))
        };
        LAYOUT_MARKS.into_iter().chain(LAYOUT_COMMANDS.into_iter().filter(is_next)).any(|layout| self.eat(layout))
    }

    fn word(&self) -> &'a str {
        let rest = self.rest();
        &rest[..rest.bytes().take(16).take_while(u8::is_ascii_alphabetic).count()]
    }

    fn skip_blanks(&mut self) {
        self.on_new_line = false;
        while let Some(c) = self.peek() {
            if c.is_whitespace() || is_invisible(c) || matches!(c, '"' | '“' | '”') {
                self.on_new_line |= c == '\n' || c == '\r';
                self.advance();
            } else if !matches!(c, '\\' | '$' | '&') {
                return;
            } else if self.eat("\\\\") {
                self.on_new_line = true;
            } else if !self.eat_continuation() && !self.eat_layout() {
                return;
            }
        }
    }

    pub(super) fn next_token(&mut self) -> Result<Token> {
        self.skip_blanks();
        self.start = self.position;
        let Some(c) = self.peek() else { return Ok(Token::End) };
        if c.is_ascii_digit() || (c == '.' && self.context.subject == Subject::Real) {
            return self.number().map(Token::Number);
        }
        if is_letter(c) {
            return self.name();
        }
        if c == '⁻' || SUPERSCRIPTS.contains(c) {
            let sign = if self.eat("⁻") { -1 } else { 1 };
            return Ok(Token::Superscript(integer(&self.small_digits(SUPERSCRIPTS), 10)? * sign));
        }
        self.advance();
        Ok(match c {
            '+' => Token::Plus,
            '-' => Token::Minus,
            '*' if self.eat("*") => Token::Power,
            '*' => Token::Times,
            '/' => Token::Divide,
            '^' => Token::Power,
            '=' => {
                self.eat("=");
                Token::Equals
            }
            ',' => Token::Comma,
            ';' | '.' => Token::Stop,
            '(' => Token::Open(')'),
            '[' => Token::Open(']'),
            '{' => Token::Open('}'),
            ')' | ']' | '}' => Token::Close(c),
            '\\' => return self.latex_command(),
            '%' => return Err(modulus_in_text()),
            ':' => return Err(Error::input("unexpected `:`; a label such as `E:` comes first, and is one name")),
            _ if c.is_ascii_graphic() => return Err(Error::input(format!("unexpected `{c}`"))),
            _ if c.is_alphanumeric() => {
                let code = u32::from(c);
                return Err(Error::input(format!(
                    "unexpected `{c}` (U+{code:04X}); a variable is a Latin or Greek letter"
                )));
            }
            _ => return Err(Error::input(format!("unexpected character U+{:04X}", u32::from(c)))),
        })
    }

    fn latex_command(&mut self) -> Result<Token> {
        let command = self.word();
        self.position += command.len();
        Ok(match command {
            "cdot" | "times" | "ast" => Token::Times,
            "equiv" => Token::Equals,
            "frac" | "dfrac" | "tfrac" => Token::Function(Function::Fraction),
            "mod" | "pmod" | "bmod" => return Err(modulus_in_text()),
            "" if self.eat("{") => Token::Open('}'),
            "" if self.eat("}") => Token::Close('}'),
            _ => return Err(Error::input(format!("unknown LaTeX command `\\{command}`"))),
        })
    }

    /// A word, or else one variable.
    fn name(&mut self) -> Result<Token> {
        let starts_word = !self.text[..self.position].ends_with(|c: char| c.is_ascii_alphabetic());
        if starts_word && self.word().len() > 1 {
            if let Some((_, function)) = FUNCTIONS.iter().find(|(name, _)| self.eat(name)) {
                return Ok(Token::Function(*function));
            }
            let word = self.word();
            if word == "eq" && self.eat(word) {
                return Ok(Token::Equals);
            }
            if word.eq_ignore_ascii_case("mod") || word.eq_ignore_ascii_case("modulo") {
                return Err(modulus_in_text());
            }
            let declared = word.chars().all(|letter| self.context.declares(&Variable::named(letter)));
            let called = word.len() > 3 && self.rest()[word.len()..].starts_with(['(', '[']);
            if !declared && (called || FOREIGN_WORDS.split(' ').any(|foreign| word.eq_ignore_ascii_case(foreign))) {
                return Err(Error::input(format!(
                    "`{word}` is no known function, and a variable is one letter; write a product with `*`"
                )));
            }
        }
        self.variable().map(Token::Variable)
    }

    fn variable(&mut self) -> Result<Variable> {
        let letter = self.peek().unwrap_or_default();
        self.advance();
        let underscore = self.eat("_");
        let braced = underscore && self.eat("{");
        let mut index = self.small_digits("0123456789");
        if index.is_empty() && !underscore {
            index = self.small_digits(SUBSCRIPTS);
        }
        if (underscore && index.is_empty()) || (braced && !self.eat("}")) || index.len() > 20 {
            return Err(Error::input("a variable is one letter with up to 20 digits, such as x, x1 or x_2"));
        }
        Ok(Variable::indexed(letter, index, underscore))
    }

    /// A run of digits from the given ten, in ASCII.
    fn small_digits(&mut self, alphabet: &str) -> String {
        let mut digits = String::new();
        while let Some(digit) = self.peek().and_then(|c| alphabet.chars().position(|digit| digit == c)) {
            digits.push(char::from(b'0' + digit as u8));
            self.advance();
        }
        digits
    }

    /// A run of digits, without the underscores and line continuations between them.
    fn digits(&mut self, radix: u32) -> String {
        let mut digits = String::new();
        loop {
            let before = self.position;
            if !digits.is_empty() && !self.eat("_") {
                self.eat_continuation();
            }
            let Some(digit) = self.peek().filter(|c| c.is_digit(radix)) else {
                self.position = before;
                return digits;
            };
            digits.push(digit);
            self.advance();
        }
    }

    /// Takes `prefix` only if a digit follows it.
    fn eat_before_digit(&mut self, prefix: &str, radix: u32) -> bool {
        self.rest().strip_prefix(prefix).is_some_and(|rest| rest.starts_with(|c: char| c.is_digit(radix)))
            && self.eat(prefix)
    }

    /// Whether the text `skip` bytes on starts with a variable that the caller listed.
    fn at_declared_variable(&self, skip: usize) -> bool {
        let mut ahead = Self { position: self.position + skip, ..self.clone() };
        ahead.variable().is_ok_and(|variable| self.context.declares(&variable))
    }

    fn number(&mut self) -> Result<Rational> {
        let zero_times_variable = self.rest().starts_with('0') && self.at_declared_variable(1);
        if self.eat_before_digit("0x", 16) || self.eat_before_digit("0X", 16) {
            if zero_times_variable && self.peek().is_some_and(|c| c.is_ascii_digit()) {
                return Err(Error::input("this is either hexadecimal or 0 times a variable; use decimal, or `0*`"));
            }
            return integer(&self.digits(16), 16).map(Rational::from);
        }
        let whole = self.digits(10);
        let fraction = if self.eat_before_digit(".", 10) { self.digits(10) } else { String::new() };
        let exponent = self.decimal_exponent()?;
        let mantissa = integer(&(whole + &fraction), 10)?;
        if exponent.is_none() && fraction.is_empty() {
            return Ok(mantissa.into());
        }
        let maybe_thousands = fraction.len() == 3 && exponent.is_none();
        let shift = exponent.unwrap_or_default() - fraction.len();
        check_size("this number", shift.to_f64().abs() * 10f64.log2())?;
        let value = Rational::from(10).pow(shift.to_i32_wrapping()) * mantissa;
        check_size("this number", log2(value.numer()))?;
        if self.context.subject != Subject::Real && (maybe_thousands || !value.is_integer()) {
            return Err(Error::input("a decimal point is not exact; write an integer, or a fraction such as 3/2"));
        }
        Ok(value)
    }

    /// The 9 of 1e9.
    fn decimal_exponent(&mut self) -> Result<Option<Integer>> {
        if !self.rest().starts_with(['e', 'E']) || self.at_declared_variable(0) {
            return Ok(None);
        }
        let Some(mark) = ["e", "E", "e+", "E+", "e-", "E-"].into_iter().find(|mark| self.eat_before_digit(mark, 10))
        else {
            return Ok(None);
        };
        if mark.len() == 2 && self.context.subject == Subject::Polynomial && self.context.variables.is_none() {
            return Err(Error::input("this `e` is either a variable or a power of ten; write `*e` or `*10^`"));
        }
        let size = integer(&self.digits(10), 10)?;
        Ok(Some(if mark.ends_with('-') { -size } else { size }))
    }
}

/// The variables in a text, `p` among them, as far as it can be read.
pub(super) fn variables_in(text: &str) -> Vec<String> {
    let context = Context::bare(Subject::Polynomial);
    let (mut lexer, mut found) = (Lexer::new(text, &context), BTreeMap::new());
    while let Some(token) = lexer.next_token().ok().filter(|token| *token != Token::End && found.len() <= MAX_VARIABLES)
    {
        if let Token::Variable(variable) = token {
            found.entry(variable.identity()).or_insert_with(|| variable.to_string());
        }
    }
    found.into_values().collect()
}

fn integer(digits: &str, radix: i32) -> Result<Integer> {
    let significant = digits.trim_start_matches('0').len();
    check_size("this number", significant.saturating_sub(1) as f64 * f64::from(radix).log2())?;
    let value = Integer::from_str_radix(digits, radix).map_err(|_| Error::input("expected digits"))?;
    check_size("this number", f64::from(value.significant_bits()) - 1.0)?;
    Ok(value)
}

fn modulus_in_text() -> Error {
    Error::input("a modulus comes last, as in `x^2 = 1 mod 7`; write it so, or leave it out and give -p")
}

#[cfg(test)]
mod tests {
    use crate::curve::Polynomial;

    #[test]
    fn a_command_that_starts_like_layout_is_no_product() {
        for command in [r"\rightarrow", r"\leftarrow", r"\leftrightarrow"] {
            let message = format!("y^2 = x^3 + 1 {command} x").parse::<Polynomial>().unwrap_err().to_string();
            assert!(message.contains(&format!("unknown LaTeX command `{command}`")), "{message}");
        }
        assert_eq!(crate::parse_number(r"\displaystyle 2\left(3\quad+4\right)").unwrap(), 14);
    }
}
