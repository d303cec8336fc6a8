//! The trace of Frobenius t of y² = x³ + a·x + b, which has p − t affine points.
//!
//! Complex multiplication, a search or SEA gives a short list that is sure to hold t. Points of the curve and of its
//! twist then strike out the others: for p > 229 one of the two has a point that allows only one trace (Mestre).
//! The points are random, but they decide only how long that takes.

mod cornacchia;
mod points;
mod route;
mod schoof;
mod sea;
mod search;

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use rand::SeedableRng;
use rug::Integer;
use rug::ops::RemRounding;

use super::context::Context;
use crate::algebra::double_word::DoubleWordField;
use crate::algebra::field::{Field, PrimeField};
use crate::algebra::transform::workers::Workers;
use crate::base::error::{Error, Result};
use crate::base::settings::Random;
use points::Witness;
pub(super) use route::{Route, route, sea_route};

/// The affine points of a smooth curve over F_p, for p > 229.
pub(super) fn count(a: &Integer, b: &Integer, p: &Integer, route: Route, context: &Context) -> Result<Integer> {
    let trace = match DoubleWordField::new(p) {
        Some(field) => trace(&field, a, b, route, context),
        None => trace(&PrimeField::new(p), a, b, route, context),
    };
    Ok(p - trace?)
}

fn trace<F: Field>(field: &F, a: &Integer, b: &Integer, route: Route, context: &Context) -> Result<Integer> {
    let (p, [a_in_field, b_in_field]) = (field.characteristic(), &[a, b].map(|c| field.integer(c)));
    let mut random = Random::seed_from_u64(0);
    let mut witness = || Witness::random(field, a_in_field, b_in_field, &mut random);
    let mut traces = match route {
        Route::Cornacchia { discriminant } => cornacchia::traces(discriminant, p),
        Route::Sea { workers } => sea::traces(a, b, p, workers, context)?,
        Route::Search { primes, baby_steps, workers, schoof_share } => {
            let (residue, modulus) =
                congruence(field, a_in_field, b_in_field, primes, workers, &context.step(0.0, schoof_share));
            // Hasse's interval holds the traces lowest + k·modulus, for k below the range.
            let bound = Integer::from(p * 4).sqrt();
            let lowest = (residue + &bound).rem_euc(&modulus) - &bound;
            let range = (bound - &lowest) / &modulus + 1;
            let witness = witness();
            let base = witness.law.multiply(&witness.point, &Integer::from(&modulus * witness.sign));
            let (points, context) = ((&base, &witness.times_order(&lowest)), context.step(schoof_share, 1.0));
            let found = search::logarithms(&witness.law, points, &range, baby_steps, workers, &context);
            found.into_iter().map(|k| k * &modulus + &lowest).collect()
        }
    };
    traces.sort();
    traces.dedup();
    // Even a list of one is put to a point, as a check.
    loop {
        let witness = witness();
        traces.retain(|trace| witness.times_order(trace).is_none());
        if traces.len() < 2 {
            return traces.pop().ok_or_else(|| Error::check("no group order fits the curve; check that p is prime"));
        }
    }
}

/// The trace modulo the product of the first few primes, and that product.
fn congruence<F: Field>(
    field: &F,
    a: &F::Element,
    b: &F::Element,
    primes: usize,
    workers: Workers,
    context: &Context,
) -> (Integer, Integer) {
    // The work for a prime ℓ grows about as ℓ³.
    let (chosen, done) = (&schoof::PRIMES[..primes], AtomicU32::new(0));
    let total: u32 = chosen.iter().map(|prime| prime.pow(3)).sum();
    let residues = workers.map(chosen.iter().rev(), |&prime| {
        let residue = schoof::trace_modulo(field, a, b, prime);
        context.report(f64::from(done.fetch_add(prime.pow(3), Relaxed) + prime.pow(3)) / f64::from(total));
        (residue, prime)
    });
    residues.into_iter().fold((Integer::new(), Integer::from(1)), |(mut residue, modulus), (wanted, prime)| {
        while residue.mod_u(prime) != wanted % prime {
            residue += &modulus;
        }
        (residue, modulus * prime)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::settings::Settings;
    use crate::classical::tests::{Curves, enumerate};
    use crate::curve::simplify::Piece;

    fn by_enumeration(a: &Integer, b: &Integer, p: &Integer) -> Option<u64> {
        let is_singular = (a.clone() * a * a * 4u8 + b.clone() * b * 27u8).is_divisible(p);
        (!is_singular).then(|| enumerate(&Piece::Elliptic { a: a.clone(), b: b.clone() }.sides(p), p))
    }

    #[test]
    fn every_search_matches_enumeration() {
        let settings = Settings::default();
        for seed in 0..600 {
            let mut curves = Curves::over(230..3000, seed);
            // One in four has j = 0 or 1728, and so often a group far from cyclic.
            let [a, b] = [0, 1].map(|place| Integer::from(if seed % 8 == place { 0 } else { curves.dense(0)[0] }));
            let Some(expected) = by_enumeration(&a, &b, curves.p()) else { continue };
            let (primes, baby_steps) = (seed as usize % 7, 2 + seed % 11);
            let route = Route::Search { primes, baby_steps, workers: Workers::ONE, schoof_share: 0.0 };
            assert_eq!(count(&a, &b, curves.p(), route, &Context::new(&settings)).unwrap(), expected, "{seed}");
        }
    }

    #[test]
    fn each_order_of_class_number_one_is_found_and_counted() {
        let settings = Settings::default();
        let context = Context::new(&settings);
        for seed in 0..1300 {
            let mut curves = Curves::over(230..3000, seed);
            let (p, twist) = (curves.p().clone(), Integer::from(curves.dense(0)[0]));
            let j = Integer::from(cornacchia::ORDERS[seed as usize % 13].1).rem_euc(&p);
            let scale = (1728u16 - j.clone()) * &twist;
            let (a, b) = match () {
                () if j == 0 => (Integer::new(), twist),
                () if scale.is_divisible(&p) => (twist, Integer::new()),
                () => (scale.clone() * &j * &twist * 3u8, scale.square() * &j * &twist * 2u8),
            };
            let (a, b) = (a.rem_euc(&p), b.rem_euc(&p));
            let route = route(&a, &b, &p, &context).0;
            assert!(matches!(route, Route::Cornacchia { .. }));
            assert_eq!(count(&a, &b, &p, route, &context).unwrap(), by_enumeration(&a, &b, &p).unwrap(), "{seed}");
        }
    }
}
