//! Multiplies dense polynomials in several variables as polynomials in one.

use rug::Integer;

use super::terms::{Monomial, Terms};
use crate::algebra::kronecker::multiply_terms;

/// The product, given its degree in each variable and enough 64-bit words for a coefficient with its sign.
pub(super) fn multiply(left: &Terms, right: &Terms, degrees: &[(u32, u32)], slot_words: usize) -> Terms {
    let first = flattened(left, degrees);
    let second = (!std::ptr::eq(left, right)).then(|| flattened(right, degrees));
    let product = multiply_terms(&first, second.as_ref().unwrap_or(&first), 64 * slot_words);
    let terms = product.enumerate().filter(|(_, coefficient)| !coefficient.is_zero());
    terms.map(|(slot, coefficient)| (monomial_at(slot, degrees), coefficient)).collect()
}

fn flattened<'a>(terms: &'a Terms, degrees: &[(u32, u32)]) -> Vec<(usize, &'a Integer)> {
    terms.iter().map(|(monomial, coefficient)| (slot_of(monomial, degrees), coefficient)).collect()
}

/// The exponents as the digits of a number in mixed radix.
fn slot_of(monomial: &Monomial, degrees: &[(u32, u32)]) -> usize {
    degrees.iter().rfold(0, |slot, (variable, degree)| {
        let power = monomial.iter().find(|factor| factor.0 == *variable).map_or(0, |factor| factor.1);
        slot * (*degree as usize + 1) + power as usize
    })
}

fn monomial_at(mut slot: usize, degrees: &[(u32, u32)]) -> Monomial {
    let factors = degrees.iter().map(|(variable, degree)| {
        let power = slot % (*degree as usize + 1);
        slot /= *degree as usize + 1;
        (*variable, power as u32)
    });
    factors.filter(|(_, power)| *power > 0).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::terms::multiply_term_by_term;
    use super::*;

    fn polynomials() -> impl Strategy<Value = Terms> {
        let coefficient = prop_oneof![-2..=2i64, any::<i64>()];
        prop::collection::vec((0..16usize, coefficient), 0..12).prop_map(|terms| {
            let terms = terms.into_iter().filter(|(_, c)| *c != 0);
            terms.map(|(slot, c)| (monomial_at(slot, &[(0, 3), (2, 3)]), c.into())).collect()
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..Default::default() })]
        #[test]
        fn agrees_with_the_term_by_term_product(left in polynomials(), right in polynomials()) {
            prop_assert_eq!(multiply(&left, &right, &[(0, 6), (2, 6)], 3), multiply_term_by_term(&left, &right));
        }
    }
}
