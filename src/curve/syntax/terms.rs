//! A polynomial while it is read, when its number of variables is not yet known.

use std::collections::BTreeMap;

use rug::Integer;

/// Pairs of a variable's number and its positive exponent, in order of the variables.
pub(super) type Monomial = Vec<(u32, u32)>;

/// Terms, none of them zero.
pub(super) type Terms = BTreeMap<Monomial, Integer>;

pub(super) fn degree(terms: &Terms) -> f64 {
    terms.keys().map(|monomial| monomial.iter().map(|(_, power)| power).sum::<u32>()).max().unwrap_or(0).into()
}

pub(super) fn multiply_term_by_term(left: &Terms, right: &Terms) -> Terms {
    let mut product = Terms::new();
    for (left_monomial, left_coefficient) in left {
        for (right_monomial, right_coefficient) in right {
            let mut monomial = [left_monomial.as_slice(), right_monomial].concat();
            monomial.sort();
            monomial.dedup_by(|later, earlier| {
                let same_variable = later.0 == earlier.0;
                earlier.1 += if same_variable { later.1 } else { 0 };
                same_variable
            });
            *product.entry(monomial).or_default() += left_coefficient * right_coefficient;
        }
    }
    product.retain(|_, coefficient| !coefficient.is_zero());
    product
}
