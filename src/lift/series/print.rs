//! Writes Q, P and Z as products with integer coefficients.

use rug::Integer;

use super::fraction::{Fraction, add_product, binomial, trimmed};
use super::solve::Monomial;
use crate::algebra::ground::Ground;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    /// As Sage and PARI read it.
    Plain,
    Latex,
}

impl Style {
    fn power(self, base: &str, exponent: u64) -> String {
        match (exponent, self) {
            (1, _) => base.into(),
            (_, Self::Plain) => format!("{base}^{exponent}"),
            (_, Self::Latex) => format!("{base}^{{{exponent}}}"),
        }
    }

    fn product(self, factors: &[String]) -> String {
        let mut text = factors.first().map_or("1".into(), String::clone);
        for factor in factors.iter().skip(1) {
            text += match self {
                Self::Plain => "*",
                Self::Latex if factor.starts_with(|first: char| first.is_ascii_digit()) => r" \cdot ",
                Self::Latex => " ",
            };
            text += factor;
        }
        text
    }
}

/// unit·p^valuation·t^power.
#[derive(Clone, Debug)]
struct Term {
    unit: Integer,
    valuation: u64,
    power: u64,
}

/// A term times powers of polynomials: one side of a fraction.
#[derive(Clone, Debug)]
struct Product {
    front: Term,
    factors: Vec<(Vec<Term>, usize)>,
}

/// A rational function, ready to be written.
#[derive(Clone, Debug)]
pub(super) struct Factored {
    p: Integer,
    variable: &'static str,
    above: Product,
    below: Product,
}

/// A polynomial in T = t/p^shift, as unit·p^valuation·t^power times a primitive polynomial with a positive constant.
fn primitive(coefficients: &[Integer], shift: u64, ground: &Ground) -> (Integer, i64, u64, Vec<Term>) {
    let split = |(power, coefficient): (u64, &Integer)| {
        ground.settings.poll();
        let (unit, valuation) = coefficient.clone().remove_factor(ground.p);
        (unit, i64::from(valuation) - (shift * power) as i64, power)
    };
    let terms: Vec<_> = (0..).zip(coefficients).filter(|(_, c)| !c.is_zero()).map(split).collect();
    let Some((first, _, lowest)) = terms.first().cloned() else { return (Integer::new(), 0, 0, Vec::new()) };
    let content = terms.iter().fold(Integer::new(), |content, term| content.gcd(&term.0)) * first.signum();
    let least = terms.iter().map(|term| term.1).min().unwrap_or(0);
    let divided = |(unit, valuation, power): (Integer, i64, u64)| Term {
        unit: unit.div_exact(&content),
        valuation: valuation.abs_diff(least),
        power: power - lowest,
    };
    let terms = terms.into_iter().map(divided).collect();
    (content, least, lowest, terms)
}

/// Q(T), P(t) and Z(t), on a space with p^`digits` points mod p.
pub(super) fn forms(fraction: &Fraction, denominator: &[Integer], digits: u64, ground: &Ground) -> [Factored; 3] {
    // With t = p^digits·T, Z = (denominator − (1 − t)·numerator) / (t·denominator).
    let mut of_zeta = denominator.to_vec();
    let minus_binomial: Vec<_> = binomial(Monomial { of_t: 1, of_p: digits }, ground).into_iter().map(|c| -c).collect();
    add_product(&mut of_zeta, &fraction.numerator, &minus_binomial);
    let form = |numerator: &[Integer], variable, shift: u64, below: u64| {
        let (unit, mut valuation, power, terms) = primitive(numerator, shift, ground);
        valuation -= below as i64;
        let mut factors = Vec::new();
        for (factor, exponent) in &fraction.factors {
            let (_, least, _, terms) = primitive(factor, shift, ground);
            valuation -= least * *exponent as i64;
            factors.push((terms, *exponent));
        }
        let above = Term { unit, valuation: valuation.max(0) as u64, power };
        let below = Term { unit: 1.into(), valuation: (-valuation).max(0) as u64, power: 0 };
        let above = Product { front: above, factors: Vec::from_iter((terms.len() > 1).then_some((terms, 1))) };
        Factored { p: ground.p.clone(), variable, above, below: Product { front: below, factors } }
    };
    [
        form(&fraction.numerator, "T", 0, 0),
        form(&fraction.numerator, "t", digits, 0),
        form(&trimmed(of_zeta.split_off(1)), "t", digits, digits),
    ]
}

impl Factored {
    /// The factors of a term without its sign. A power of p is multiplied out only in a short number.
    fn factors_of(&self, term: &Term, style: Style) -> Vec<String> {
        let (mut size, mut valuation) = (term.unit.clone().abs(), term.valuation);
        if valuation < 10 {
            let whole = (0..valuation).fold(size.clone(), |whole, _| whole * &self.p);
            if whole < 1000 {
                (size, valuation) = (whole, 0);
            }
        }
        let number = (size != 1).then(|| size.to_string());
        let of_p = (valuation > 0).then(|| style.power(&self.p.to_string(), valuation));
        let of_t = (term.power > 0).then(|| style.power(self.variable, term.power));
        [number, of_p, of_t].into_iter().flatten().collect()
    }

    fn sum(&self, terms: &[Term], style: Style) -> String {
        let signed = |(place, term): (usize, &Term)| {
            let sign = if place == 0 { "" } else { [" + ", " - "][usize::from(term.unit.is_negative())] };
            format!("{sign}{}", style.product(&self.factors_of(term, style)))
        };
        terms.iter().enumerate().map(signed).collect()
    }

    /// One side, and how many factors it has.
    fn side(&self, side: &Product, style: Style) -> (String, usize) {
        let mut factors = self.factors_of(&side.front, style);
        if let ([(terms, 1)], true, Style::Latex) = (&side.factors[..], factors.is_empty(), style) {
            return (self.sum(terms, style), 1);
        }
        let bracketed = |(terms, exponent): &(Vec<Term>, usize)| {
            style.power(&format!("({})", self.sum(terms, style)), *exponent as u64)
        };
        factors.extend(side.factors.iter().map(bracketed));
        (style.product(&factors), factors.len())
    }

    pub(super) fn written(&self, style: Style) -> String {
        if self.above.front.unit.is_zero() {
            return "0".into();
        }
        // Every series here starts with a positive term, so the front has no sign.
        let ((above, _), (below, factors_below)) = (self.side(&self.above, style), self.side(&self.below, style));
        match (factors_below, style) {
            (0, _) => above,
            (_, Style::Latex) => format!(r"\frac{{{above}}}{{{below}}}"),
            (1, Style::Plain) => format!("{above}/{below}"),
            (_, Style::Plain) => format!("{above}/({below})"),
        }
    }
}
