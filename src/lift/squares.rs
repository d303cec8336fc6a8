//! Separates the variables of the root's polynomial by completing squares.

use rug::Integer;

use super::shift::Truncation;
use crate::algebra::sparse::{Sparse, monomial};
use crate::base::error::Result;
use crate::curve::quadric;

/// Squaring a longer polynomial would cost more than it saves.
const MAX_SQUARED_TERMS: usize = 1000;
/// Each square completed can double the length of the coefficients.
const MAX_LEAD_BITS: f64 = 1e5;

/// A separated polynomial with the same counts up to the precision, if completing squares leads to one, as it does
/// for every quadric, or else the polynomial itself.
/// For odd p and a unit c, 4c·(c·y² + a·y + b) = z² − (a² − 4c·b), where z = 2c·y + a runs over Z_p as y does.
pub(super) fn with_squares_completed(polynomial: Sparse, truncation: &Truncation) -> Result<Sparse> {
    let ground = truncation.ground;
    if *ground.p == 2 || polynomial.is_separated() {
        return Ok(polynomial);
    }
    if polynomial.degree() == 2 {
        let tidy = |mut number| {
            truncation.shrink(&mut number);
            number
        };
        return quadric::diagonalised(&polynomial, tidy, ground);
    }
    let mut changed = polynomial.clone();
    for variable in polynomial.variables().into_iter().rev() {
        let mut rows = changed.by_powers_of(variable);
        let (Some((2, top)), Some(a)) = (rows.pop_last(), rows.remove(&1)) else { continue };
        let Some((exponents, c)) = top.terms().first_key_value() else { continue };
        if top.degree() > 0
            || c.is_divisible(ground.p)
            || a.degree() == 0
            || a.terms().len() > MAX_SQUARED_TERMS
            || top.bits() > MAX_LEAD_BITS
        {
            continue;
        }
        let b = rows.remove(&0).unwrap_or_default();
        let square = Sparse::term(monomial(exponents.len(), variable, 2), 1);
        changed = square.plus(b.scaled(&(c.clone() * &Integer::from(4)))).minus(a.times(&a, ground)?);
    }
    Ok(if changed.is_separated() { changed } else { polynomial })
}
