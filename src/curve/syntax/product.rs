//! Gathers the factors of a product, so that its degree is known before it is expanded, and expands it by halves.

use super::expand::{Expanded, Expander, multiplication_nanoseconds};
use super::extent::check_bytes;
use crate::base::error::Result;
use crate::base::limits::check_degree;

/// One by one, each factor meets a product that has grown. Its cost is predicted without that growth, times this.
const GROWTH: f64 = 4.0;

pub(super) struct Product {
    /// The factors of one term or none, multiplied as they come.
    term: Expanded,
    /// The other factors. Each adds to the degree, which bounds their number.
    sums: Vec<Expanded>,
    degree: f64,
    bytes: f64,
}

impl Product {
    pub(super) fn starting_with(factor: Expanded) -> Self {
        let degree = factor.degree();
        if factor.terms.len() <= 1 {
            return Self { term: factor, sums: Vec::new(), degree, bytes: 0.0 };
        }
        Self { term: Expanded::constant(1.into()), bytes: factor.bytes(), sums: vec![factor], degree }
    }

    pub(super) fn push(&mut self, factor: Expanded, expander: &mut Expander) -> Result<()> {
        if self.term.terms.is_empty() {
            return Ok(());
        }
        self.degree += factor.degree();
        check_degree(self.degree)?;
        if factor.terms.len() <= 1 {
            self.term = expander.multiply(&self.term, &factor)?;
            return Ok(());
        }
        self.bytes += factor.bytes();
        self.sums.push(factor);
        check_bytes(self.bytes)
    }

    pub(super) fn expand(mut self, expander: &mut Expander) -> Result<Expanded> {
        if self.sums.is_empty() || self.term.terms.is_empty() {
            return Ok(self.term);
        }
        let sum = if self.sums.len() == 1 { self.sums.remove(0) } else { by_halves(&self.sums, expander)? };
        if self.term.as_constant().is_some_and(|constant| constant == 1) {
            return Ok(sum);
        }
        expander.multiply(&sum, &self.term)
    }
}

/// Dense halves take one packed product. Sparse ones, in many variables, are cheaper factor by factor.
fn by_halves(factors: &[Expanded], expander: &mut Expander) -> Result<Expanded> {
    let (first, rest) = match factors {
        [only] => return Ok(only.clone()),
        [left, right] => return expander.multiply(left, right),
        _ => factors.split_at(factors.len() / 2),
    };
    let (left, right) = (by_halves(first, expander)?, by_halves(rest, expander)?);
    let one_by_one = GROWTH * rest.len() as f64 * multiplication_nanoseconds(&left, &rest[0]);
    if multiplication_nanoseconds(&left, &right) < one_by_one {
        return expander.multiply(&left, &right);
    }
    drop(right);
    rest.iter().try_fold(left, |product, factor| expander.multiply(&product, factor))
}
