//! The trace from the orders of a few Jacobians, by Möbius inversion.
//!
//! log(#J_n / p^(γn)) = −Σ_j s_(nj) / (j·p^(nj)), so with c_k = Σ μ(n) over the n ≤ M that divide k,
//!
//! −p · Σ_(n≤M) μ(n)/n · log(#J_n / p^(γn)) = s₁ + p · Σ_(k>M) c_k·s_k / (k·p^k).
//!
//! As |s_k| ≤ 2γ·p^(k/2), the tail is below 1/2 for a small M, and rounding gives s₁.

use rug::Integer;
use rug::ops::{DivRounding, Pow};

use crate::base::integer::log2;

/// The tail must be below this. The gap to 1/2 covers the rounding in the bound and in the logarithms.
const LARGEST_TAIL: f64 = 0.499_999;

/// The Möbius function.
pub(super) fn mu(mut n: usize) -> i32 {
    let (mut sign, mut factor) = (1, 2);
    while n > 1 {
        if n.is_multiple_of(factor * factor) {
            return 0;
        }
        if n.is_multiple_of(factor) {
            (n, sign) = (n / factor, -sign);
        }
        factor += 1;
    }
    sign
}

/// The degrees n ≤ M with μ(n) ≠ 0.
pub(super) fn degrees(highest: usize) -> impl Iterator<Item = usize> {
    (1..=highest).filter(|n| mu(*n) != 0)
}

fn tail_bound(p: &Integer, genus: usize, highest: usize) -> f64 {
    let power = |k: usize| (log2(p) * (1.0 - k as f64 / 2.0)).exp2();
    let weight = |k: usize| degrees(highest).filter(|n| k.is_multiple_of(*n)).map(mu).sum::<i32>().abs();
    let last = highest + 128;
    let first_terms: f64 = (highest + 1..=last).map(|k| f64::from(weight(k)) * power(k) / k as f64).sum();
    // Beyond them |c_k| ≤ k, and the powers fall by √2 or more, so they sum to under 4 times the first.
    2.0 * genus as f64 * (first_terms + 4.0 * power(last + 1))
}

/// The least M whose tail is below 1/2.
pub(super) fn highest_degree(p: &Integer, genus: usize) -> usize {
    (1..).find(|&highest| tail_bound(p, genus, highest) < LARGEST_TAIL).expect("the tail falls geometrically")
}

/// s₁, where `jacobian_order(n)` is #J_n. `None` if an order is missing.
pub(super) fn trace(p: &Integer, genus: usize, jacobian_order: impl Fn(usize) -> Option<Integer>) -> Option<Integer> {
    let precision = p.significant_bits() + 64;
    let mut sum = Integer::new();
    for n in degrees(highest_degree(p, genus)) {
        let log = fixed_point_log(&jacobian_order(n)?, &p.clone().pow((genus * n) as u32), precision);
        sum -= log * mu(n) / n as u32;
    }
    Some((sum * p + (Integer::from(1) << (precision - 1))).div_floor(Integer::from(1) << precision))
}

/// 2^precision · L for L = log(top / bottom), with an error below L² + 6.
///
/// After r = `precision` square roots y = exp(L / 2^r), and 2^r·(y − 1) is within L²/2^r of L. Each root
/// halves the relative error that it is given, so with 2r working bits the roots lose under 4/2^r more.
fn fixed_point_log(top: &Integer, bottom: &Integer, precision: u32) -> Integer {
    let smallness = bottom.significant_bits().saturating_sub(top.significant_bits()) + 1;
    let working = 2 * precision + smallness;
    let start = Integer::from(top << working) / bottom;
    let root = (0..precision).fold(start, |value, _| (value << working).sqrt());
    (root - (Integer::from(1) << working)) >> smallness
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantum::kedlaya::weil;

    #[test]
    fn the_degree_follows_the_tail_bound() {
        assert_eq!((1..=10).map(mu).collect::<Vec<_>>(), [1, -1, -1, 0, -1, 1, -1, 0, 0, 1]);
        for (p, genus, expected) in [(11, 2, 2), (19, 3, 2), (17, 3, 3), (181, 10, 2), (2, 50, 11)] {
            assert_eq!(highest_degree(&p.into(), genus), expected, "p = {p}, genus {genus}");
        }
    }

    #[test]
    fn the_formula_is_right_on_every_small_weil_polynomial() {
        for (p, genus) in [(2, 2), (11, 2), (2, 3), (3, 3), (2, 4)] {
            let p = Integer::from(p);
            for polynomial in weil::list(&p, genus, None) {
                let found = trace(&p, genus, |n| Some(polynomial.jacobian_order(n).into()));
                assert_eq!(found.unwrap(), polynomial.trace());
            }
        }
    }

    #[test]
    fn the_formula_is_exact_at_large_primes() {
        // The Jacobian is the cube of an elliptic curve of trace t.
        let p: Integer = (Integer::from(1) << 521u32) - 1u32;
        for t in [Integer::from(&p << 2u32).sqrt(), Integer::from(-12_345), Integer::ZERO] {
            let (curve, twist) = (Integer::from(&p - &t) + 1u32, Integer::from(&p + &t) + 1u32);
            let order = |n| Some(if n == 1 { curve.clone() } else { Integer::from(&curve * &twist) }.pow(3));
            assert_eq!(trace(&p, 3, order), Some(t * 3u32));
        }
    }
}
