//! What the lexer hands to the parser.

use rug::{Integer, Rational};

use super::variable::Variable;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Number(Rational),
    Variable(Variable),
    Function(Function),
    /// An exponent in raised digits.
    Superscript(Integer),
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    Equals,
    Comma,
    /// A semicolon or a full stop.
    Stop,
    /// An opening bracket, by the character that closes it.
    Open(char),
    Close(char),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Function {
    /// `nextprime`, which includes its argument in PARI and leaves it out in SymPy.
    NextPrime,
    /// Sage's, Magma's and Mathematica's, which all leave it out.
    PrimeAbove,
    /// LaTeX's `\frac`.
    Fraction,
    /// SymPy's `Eq`.
    Equation,
}
