//! Evaluates an expression by recursive descent.
//!
//! ```text
//! equation = sum ["=" sum]          product = signed {("*" | "/") signed | power}
//! sum      = product {± product}    signed  = {±} power          power = atom ["^" signed]
//! ```

use std::collections::BTreeMap;

use rug::Integer;
use rug::integer::IsPrime;

use super::caret::pointing_at;
use super::context::{Context, Subject};
use super::expand::{Expanded, Expander};
use super::lexer::Lexer;
use super::product::Product;
use super::token::{Function, Token};
use super::variable::{Identity, Variable};
use crate::base::error::{Error, Result};
use crate::base::limits::{MAX_NESTING, MAX_VARIABLES, check_input_length};

/// The variables of a text, each with its number in the monomials.
pub(super) type Variables = BTreeMap<Identity, (u32, Variable)>;

/// The largest number whose next prime is searched for.
const MAX_SEARCH_BITS: u32 = 4100;

/// How many of a number's parts are kept as possible factors.
const MAX_PARTS: usize = 1000;

pub(super) struct Evaluated {
    pub(super) value: Expanded,
    pub(super) variables: Variables,
    /// The integers above 1 that a number was built from.
    pub(super) parts: Vec<Integer>,
}

pub(super) fn evaluate(text: &str, context: &Context) -> Result<Evaluated> {
    check_input_length("the expression", text.len())?;
    let mut parser = Parser {
        text,
        context,
        lexer: Lexer::new(text, context),
        token: Token::End,
        expander: Expander::default(),
        variables: Variables::new(),
        parts: Vec::new(),
        brackets: 0,
        exponents: 0,
    };
    let value = parser.whole_text()?;
    Ok(Evaluated { value: value.in_lowest_terms(), variables: parser.variables, parts: parser.parts })
}

struct Parser<'a> {
    text: &'a str,
    context: &'a Context<'a>,
    lexer: Lexer<'a>,
    token: Token,
    expander: Expander,
    variables: Variables,
    parts: Vec<Integer>,
    /// How many brackets, and how many exponents, the current token is inside.
    brackets: usize,
    exponents: usize,
}

impl Parser<'_> {
    /// Returns the current token and reads the next.
    fn advance(&mut self) -> Result<Token> {
        let next = self.lexer.next_token().map_err(|error| pointing_at(self.text, self.lexer.start, &error))?;
        Ok(std::mem::replace(&mut self.token, next))
    }

    fn eat(&mut self, token: &Token) -> Result<bool> {
        let found = self.token == *token;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    fn wrong_at<T>(&self, place: usize, message: impl Into<String>) -> Result<T> {
        Err(pointing_at(self.text, place, &Error::input(message)))
    }

    fn wrong<T>(&self, message: impl Into<String>) -> Result<T> {
        self.wrong_at(self.lexer.start, message)
    }

    /// Runs one step of arithmetic, pointing at `place` if it is refused.
    fn at<T>(&mut self, place: usize, step: impl FnOnce(&mut Expander) -> Result<T>) -> Result<T> {
        step(&mut self.expander).map_err(|error| pointing_at(self.text, place, &error))
    }

    fn whole_text(&mut self) -> Result<Expanded> {
        self.advance()?;
        let is_polynomial = self.context.subject == Subject::Polynomial;
        let value = match self.token {
            Token::End if is_polynomial => return Err(Error::input("the polynomial is empty; try \"y^2 = x^3 + 1\"")),
            Token::End => return Err(Error::input("expected a number, but the text is empty")),
            Token::Function(Function::Equation) if is_polynomial => {
                self.advance()?;
                self.bracketed(|parser| parser.equation(&Token::Comma))?
            }
            _ if is_polynomial => self.equation(&Token::Equals)?,
            _ => self.sum()?,
        };
        let place = self.lexer.start;
        match self.advance()? {
            Token::End => Ok(value),
            Token::Stop | Token::Comma if self.token == Token::End => Ok(value),
            Token::Comma if matches!(self.token, Token::Number(_)) => {
                self.wrong_at(place, "unexpected `,`; write digits together, or group them as in 1_000_003")
            }
            Token::Stop | Token::Comma => self.wrong_at(place, "the expression ends here, but more text follows"),
            Token::Equals if is_polynomial => self.wrong_at(place, "an equation has only one `=`"),
            Token::Close(bracket) => self.wrong_at(place, format!("this `{bracket}` closes no bracket")),
            _ => self.wrong_at(place, "expected an operator"),
        }
    }

    fn equation(&mut self, separator: &Token) -> Result<Expanded> {
        let left = self.sum()?;
        let place = self.lexer.start;
        if !self.eat(separator)? {
            return Ok(left);
        }
        let right = self.sum()?;
        self.at(place, |expander| expander.add(left, right.negated()))
    }

    fn sum(&mut self) -> Result<Expanded> {
        let mut sum = self.product()?;
        while matches!(self.token, Token::Plus | Token::Minus) {
            let place = self.lexer.start;
            let term = if self.advance()? == Token::Minus { self.product()?.negated() } else { self.product()? };
            sum = self.at(place, |expander| expander.add(sum, term))?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Expanded> {
        let start = self.lexer.start;
        let mut product = Product::starting_with(self.signed()?);
        let mut after_division = false;
        loop {
            let place = self.lexer.start;
            let factor = match self.token {
                Token::Times | Token::Divide => {
                    after_division = self.advance()? == Token::Divide;
                    let operand = self.signed()?;
                    if after_division { self.reciprocal(&operand, place)? } else { operand }
                }
                Token::Number(_) => return self.wrong("an operator is missing before this number"),
                Token::Variable(_) | Token::Open(_) | Token::Function(_) => self.juxtaposed(after_division)?,
                _ => return self.at(start, |expander| product.expand(expander)),
            };
            self.at(place, |expander| product.push(factor, expander))?;
        }
    }

    /// A factor with no `*` before it.
    fn juxtaposed(&mut self, after_division: bool) -> Result<Expanded> {
        if self.lexer.on_new_line {
            return self.wrong("this line starts without an operator; give one polynomial, or join the lines with `*`");
        }
        let place = self.lexer.start;
        let factor = self.power()?;
        // 1/2x can only be x/2, since 1/(2x) is no polynomial. x/2p has two readings.
        if after_division && factor.is_constant() {
            return self.wrong_at(place, "is this factor above or below the `/`? Add brackets or a `*`");
        }
        Ok(factor)
    }

    fn reciprocal(&self, divisor: &Expanded, place: usize) -> Result<Expanded> {
        match divisor.as_constant() {
            None => self.wrong_at(place, "a polynomial cannot divide by a variable; multiply through first"),
            Some(constant) if constant.is_zero() => self.wrong_at(place, "division by zero"),
            Some(constant) => Ok(Expanded::constant(constant.recip())),
        }
    }

    fn signed(&mut self) -> Result<Expanded> {
        let mut negative = false;
        while matches!(self.token, Token::Plus | Token::Minus) {
            negative ^= self.advance()? == Token::Minus;
        }
        let value = self.power()?;
        Ok(if negative { value.negated() } else { value })
    }

    fn power(&mut self) -> Result<Expanded> {
        let base = self.atom()?;
        if self.context.subject == Subject::Integer && self.exponents == 0 && self.parts.len() < MAX_PARTS {
            self.parts
                .extend(base.terms.values().filter(|part| **part > 1 && part.significant_bits() < 1 << 16).cloned());
        }
        let place = self.lexer.start;
        if !matches!(self.token, Token::Power | Token::Superscript(_)) {
            return Ok(base);
        }
        let exponent = match self.advance()? {
            Token::Superscript(exponent) => exponent,
            _ => {
                self.exponents += 1;
                self.check_depth(self.exponents, "exponents")?;
                let start = self.lexer.start;
                let exponent = self.signed()?;
                self.exponents -= 1;
                self.integer(&exponent, start, "an exponent")?
            }
        };
        self.at(place, |expander| expander.power(base, &exponent))
    }

    fn integer(&self, value: &Expanded, place: usize, what: &str) -> Result<Integer> {
        match value.as_constant() {
            Some(constant) if constant.is_integer() => Ok(constant.into_numer_denom().0),
            _ => self.wrong_at(place, format!("{what} must be an integer")),
        }
    }

    fn check_depth(&self, depth: usize, what: &str) -> Result<()> {
        if depth <= MAX_NESTING {
            return Ok(());
        }
        let error = Error::limit(format!("{what} are nested past the limit of {MAX_NESTING}"));
        Err(pointing_at(self.text, self.lexer.start, &error))
    }

    fn bracketed(&mut self, inside: impl FnOnce(&mut Self) -> Result<Expanded>) -> Result<Expanded> {
        let Token::Open(closer) = self.token else { return self.wrong("expected an opening bracket") };
        let opened = self.lexer.start;
        self.brackets += 1;
        self.check_depth(self.brackets, "brackets")?;
        self.advance()?;
        let value = inside(self)?;
        self.brackets -= 1;
        match self.eat(&Token::Close(closer))? {
            true => Ok(value),
            false if self.token == Token::End => self.wrong_at(opened, format!("this bracket has no `{closer}`")),
            false => self.wrong(format!("expected `{closer}`")),
        }
    }

    fn atom(&mut self) -> Result<Expanded> {
        if matches!(self.token, Token::Open(_)) {
            return self.bracketed(Self::sum);
        }
        let place = self.lexer.start;
        match self.advance()? {
            Token::Number(value) => Ok(Expanded::constant(value)),
            Token::Variable(variable) => self.variable(variable, place),
            Token::Function(Function::Fraction) => {
                let (numerator, denominator) = (self.bracketed(Self::sum)?, self.bracketed(Self::sum)?);
                let reciprocal = self.reciprocal(&denominator, place)?;
                self.at(place, |expander| expander.multiply(&numerator, &reciprocal))
            }
            Token::Function(function @ (Function::NextPrime | Function::PrimeAbove)) => {
                self.next_prime(function, place)
            }
            _ if self.context.subject != Subject::Polynomial => self.wrong_at(place, "expected a number"),
            _ => self.wrong_at(place, "expected a number, a variable or a bracket"),
        }
    }

    fn next_prime(&mut self, function: Function, place: usize) -> Result<Expanded> {
        let argument = self.bracketed(Self::sum)?;
        let start = self.integer(&argument, place, "the argument of nextprime")?.max(Integer::new());
        self.at(place, |expander| match start.significant_bits() {
            bits @ ..=MAX_SEARCH_BITS => expander.spend(2e4 + 0.05 * f64::from(bits).powi(3)),
            _ => Err(Error::limit("nextprime is limited to about 4,096 bits; give the prime itself")),
        })?;
        if function == Function::NextPrime && start.is_probably_prime(25) != IsPrime::No {
            let message = "this argument is prime, so PARI's nextprime would keep it and SymPy's would pass it; \
                           give the prime itself, or add 1";
            return self.wrong_at(place, message);
        }
        Ok(Expanded::constant(start.next_prime().into()))
    }

    /// Whether a lone name or number in brackets comes next, as in f(x) or x[1].
    fn at_argument(&self) -> bool {
        let mut ahead = self.lexer.clone();
        matches!(self.token, Token::Open(')' | ']'))
            && matches!(ahead.next_token(), Ok(Token::Variable(_) | Token::Number(_)))
            && matches!(ahead.next_token(), Ok(Token::Close(_) | Token::Comma))
    }

    fn variable(&mut self, variable: Variable, place: usize) -> Result<Expanded> {
        if self.context.subject != Subject::Polynomial {
            return self.wrong_at(place, "expected a number, such as 101, 2^61-1 or nextprime(2^32)");
        }
        if self.exponents == 0 && self.at_argument() {
            let message = "this looks like a function or an index; write x1 for a variable, or `*` for a product";
            return self.wrong_at(place, message);
        }
        if !self.context.declares(&variable) {
            if variable == Variable::named('p') {
                return match self.context.prime {
                    Some(prime) => Ok(Expanded::constant(prime.clone().into())),
                    None => {
                        self.wrong_at(place, "p stands for the prime, but none is given; use -p, or list p in --vars")
                    }
                };
            }
            if self.context.variables.is_some() {
                return self.wrong_at(place, format!("{variable} is not in --vars; add it there"));
            }
        }
        let next_number = self.variables.len() as u32;
        let number = self.variables.entry(variable.identity()).or_insert((next_number, variable)).0;
        if self.variables.len() > MAX_VARIABLES {
            return self.at(place, |_| Err(Error::limit("the polynomial passes the limit of 1,000 variables")));
        }
        Ok(Expanded::variable(number))
    }
}
