//! Bounds on the ways in which order finding misleads. docs/decoder.md puts them together.

use std::f64::consts::PI;
use std::sync::LazyLock;

use rug::Integer;

// A group's failure chance is split in three. Any split is sound, and each halving of a share costs a phase bit or a
// run. Runs are the dearer, so shortfalls get most. Stored exports rest on the first two, which must not change.

/// The share for a phase of the first round that is measured far from its value.
pub(super) const ROUNDING_SHARE: f64 = 0.125;

/// The share for rounds that all span too little of the group.
const SHORTFALL_SHARE: f64 = 0.75;

/// The share for such a phase in the later rounds and extra shots that follow a refusal.
pub(super) const FURTHER_ROUNDING_SHARE: f64 = 1.0 - ROUNDING_SHARE - SHORTFALL_SHARE;

/// How far from uniform a random generator may be, in total variation: 2⁻⁴⁰, as the sampler of elements promises.
const GENERATOR_BIAS: f64 = 1.0 / (1u64 << 40) as f64;

/// The first prime past [`SMALL_PRIMES`]. Every bound here falls as an odd prime grows, so it stands for the rest.
pub(super) const LARGE_PRIME: u32 = 1009;

pub(super) static SMALL_PRIMES: LazyLock<Vec<u32>> =
    LazyLock::new(|| (2..LARGE_PRIME).filter(|n| (2..*n).take_while(|d| d * d <= *n).all(|d| n % d != 0)).collect());

/// A distance w, in units of the last bit, that any of `phases` measurements passes with at most this chance.
///
/// With T = 2^bits, a phase θ is measured with the error δ with chance sin²(πTθ) / (T·sin(πδ/T))². The second factor
/// is convex in δ, so its sum over |δ| > w is below its integral from w − 1/2, which is at most 2/(π²·(w − 1/2)). A
/// run sees a uniform character, so Tθ is uniform on a subgroup of the circle, where the mean of sin² is 1/2 or 0.
pub(super) fn tolerance(phases: usize, chance: f64) -> f64 {
    (phases as f64 / (PI * PI * chance) + 0.5).ceil()
}

/// A width W, in units of the last bit, such that a wrong answer passes a test of this `tolerance` by accident with
/// chance at most W times that unit. The test adds up `phases` measured numbers, each scaled to its part of the unit.
///
/// On true phases the tested sum is some x, uniform on a subgroup of the circle, and x = 0 is no accident but a short
/// span. Then P(0 < ‖x‖ ≤ u) ≤ 2u. It passes only if ‖x‖ ≤ w + |δ|, for the largest error δ. Whatever the phases are,
/// each |δ| passes u with chance at most 2/(π²·(u − 1/2)), and up to w that integrates to under 1.03 + 0.21·ln w.
pub(super) fn accident_width(tolerance: f64, phases: usize) -> f64 {
    2.0 * (tolerance + phases as f64 * (1.03 + 0.21 * tolerance.ln()))
}

/// The largest rank of the part at `prime` of a subgroup of a Jacobian.
pub(super) fn largest_rank(p: &Integer, genus: usize, prime: u32) -> usize {
    if *p == prime { genus } else { 2 * genus }
}

/// A bound on the chance that a round sees a group only up to an index divisible by prime^power, if the
/// group's part at that prime has at most this rank.
///
/// The index is that of the generators' span times that of the characters'. Each is at most the cokernel of
/// a random ℓ-adic matrix, with a row for each unit of rank and a column for each of the n elements. The
/// cokernel's exponent of ℓ is a sum of independent geometric variables, of ratios ℓ^(i − n) for i < rank.
pub(super) fn shortfall(prime: u32, power: usize, rank: usize, generators: usize, runs: usize) -> f64 {
    if generators.min(runs) < rank {
        return 1.0;
    }
    let ratio = 1.0 / f64::from(prime);
    let ratios = |base: f64, count: usize| (0..rank).map(move |i| base.powi((count - i) as i32));
    // A biased generator lies in a subspace of codimension c with chance at most (1/ℓ + bias)^c.
    let biased = ratios(ratio + GENERATOR_BIAS, generators).chain(ratios(ratio, runs));
    let at_all = -biased.map(|x| (-x).ln_1p()).sum::<f64>().exp_m1();
    if power == 1 {
        return at_all;
    }
    // reaches[k] is the chance that the variables so far sum to k or more.
    let mut reaches = vec![0.0; power + 1];
    reaches[0] = 1.0;
    for x in ratios(ratio, generators).chain(ratios(ratio, runs)) {
        for k in 1..=power {
            reaches[k] = (1.0 - x) * reaches[k] + x * reaches[k - 1];
        }
    }
    at_all.min(reaches[power] + generators as f64 * GENERATOR_BIAS)
}

/// The share of a group's failure chance that goes to a shortfall of prime^power, for an order of `order_bits`.
/// The shares of all powers of all primes of one order sum to at most [`SHORTFALL_SHARE`].
///
/// The prime 2 and first powers get most, since their shortfalls are the likeliest and so take the most runs to rule out.
pub(super) fn shortfall_share(prime: u32, power: usize, order_bits: f64) -> f64 {
    let of_prime = if prime == 2 { 0.75 } else { 0.25 / most_primes(&SMALL_PRIMES[1..], order_bits).max(1) as f64 };
    let of_power = if power == 1 { 0.875 } else { 0.5f64.powi(power as i32 + 2) };
    SHORTFALL_SHARE * of_prime * of_power
}

/// The most distinct primes, from `small` and from [`LARGE_PRIME`] on, that divide a number of these bits.
fn most_primes(small: &[u32], bits: f64) -> usize {
    let mut left = bits + 1e-9;
    for (count, prime) in small.iter().enumerate() {
        left -= f64::from(*prime).log2();
        if left < 0.0 {
            return count;
        }
    }
    small.len() + (left / f64::from(LARGE_PRIME).log2()) as usize
}

/// A bound on the chance that a round sees a group of `order_bits` and this rank only up to an index of
/// 2^index_bits or more. It is Markov's inequality for index^θ, whose mean is a product over the primes of
/// the order and the geometric variables of [`shortfall`].
pub(super) fn large_index(index_bits: f64, order_bits: f64, rank: usize, generators: usize, runs: usize) -> f64 {
    let primes = most_primes(&SMALL_PRIMES, order_bits);
    let log_bound = |theta: f64| {
        let log_mean = |prime: u32| {
            let (prime, growth) = (f64::from(prime), f64::from(prime).powf(theta));
            let ratios = |count: usize| (0..rank).rev().map(move |i| prime.powi(i as i32 - count as i32));
            // The ratios fall by the prime, and those left out add less than rounding does.
            let ratios = [generators, runs].into_iter().flat_map(|n| ratios(n).take_while(|x| x * growth > 1e-17));
            ratios.map(|x| ((1.0 - x) / (1.0 - x * growth)).log2()).sum::<f64>()
        };
        let small: f64 = SMALL_PRIMES.iter().take(primes).map(|prime| log_mean(*prime)).sum();
        small + primes.saturating_sub(SMALL_PRIMES.len()) as f64 * log_mean(LARGE_PRIME) - theta * index_bits
    };
    let Some(spare) = generators.min(runs).checked_sub(rank).filter(|_| index_bits > 0.0) else { return 1.0 };
    // The mean is finite for θ < spare + 1. Every such θ gives a bound, and the best is near the end.
    let best = [0.2, 0.5, 0.8].map(|below| log_bound(spare as f64 + 1.0 - below)).into_iter().fold(0.0, f64::min);
    best.exp2() + generators as f64 * GENERATOR_BIAS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tolerance_bounds_the_exact_tail() {
        let size = 4096.0;
        for (order, chance) in [(3, 0.1), (7, 0.01), (12, 0.05), (101, 0.001), (8192, 0.002)] {
            let tail = |numerator: i32| {
                let offset = (size * f64::from(numerator) / f64::from(order)).fract();
                let errors = (-2048..2048).map(|step| f64::from(step) + offset);
                let far = errors.filter(|e| e.abs() > tolerance(1, chance));
                far.map(|e| ((PI * e).sin() / (size * (PI * e / size).sin())).powi(2)).sum::<f64>()
            };
            let mean = (0..order.min(202)).map(tail).sum::<f64>() / f64::from(order.min(202));
            assert!(mean <= chance && mean > chance / 3.0, "{mean} against {chance}");
        }
    }

    #[test]
    fn a_shortfall_is_the_share_of_singular_matrices() {
        // 6 of the 16 matrices of size 2 over F_2 are invertible, and both sides must be.
        assert!((shortfall(2, 1, 2, 2, 2) - (1.0 - (6.0f64 / 16.0).powi(2))).abs() < 1e-9);
        // 21 of the 81 products of two residues mod 9 are zero.
        assert!((shortfall(3, 2, 1, 1, 1) - 21.0 / 81.0).abs() < 1e-9);
        assert_eq!(shortfall(5, 1, 2, 1, 9), 1.0);
    }

    #[test]
    fn the_shares_of_one_order_fit_the_budget() {
        let share = |prime| (1..40).map(|power| shortfall_share(prime, power, 2310f64.log2())).sum::<f64>();
        let total: f64 = [2, 3, 5, 7, 11].map(share).iter().sum();
        assert!((0.99..=1.0).contains(&(total + ROUNDING_SHARE + FURTHER_ROUNDING_SHARE)));
    }
}
