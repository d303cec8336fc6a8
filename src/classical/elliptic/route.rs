//! The routes to a list of traces, and what each costs.

use rug::Integer;

use super::{cornacchia, schoof, sea, search};
use crate::algebra::transform::workers::Workers;
use crate::base::settings::Prediction;
use crate::classical::context::Context;

/// How to find the list of traces.
#[derive(Clone, Copy, Debug)]
pub(in crate::classical) enum Route {
    Cornacchia {
        discriminant: i32,
    },
    /// The trace modulo the first few primes, then baby-step giant-step.
    Search {
        primes: usize,
        baby_steps: u64,
        workers: Workers,
        schoof_share: f64,
    },
    /// Schoof–Elkies–Atkin.
    Sea {
        workers: Workers,
    },
}

impl Route {
    pub(in crate::classical) fn workers(self) -> Workers {
        if let Self::Search { workers, .. } | Self::Sea { workers } = self { workers } else { Workers::ONE }
    }
}

/// The cheapest route for a smooth curve with coefficients in 0..p, and its cost.
pub(in crate::classical) fn route(a: &Integer, b: &Integer, p: &Integer, context: &Context) -> (Route, Prediction) {
    let bits = f64::from(p.significant_bits());
    let words = (bits / 64.0).ceil();
    // One product with the sums around it, and one addition of points with its own inversion.
    let product = if bits <= 128.0 { 5e-9 } else { 70e-9 + 4e-9 * words.powf(1.8) };
    let addition = 0.2e-6 + 6e-9 * bits * words.powf(0.4) + 6.0 * product;
    if let Some(discriminant) = cornacchia::discriminant(a, b, p) {
        return (Route::Cornacchia { discriminant }, Prediction { seconds: 12.0 * bits * addition, bytes: 0.0 });
    }
    let search = |primes: usize| {
        let chosen = || schoof::PRIMES[..primes].iter().map(|&prime| f64::from(prime));
        let schoof = |prime: f64| {
            let degree = (prime * prime - 1.0) / 2.0 + 1.5;
            let modular_product = if bits <= 128.0 { 2.0 * degree * degree } else { 40.0 * degree };
            (2.2 * bits + 8.0 * prime) * (modular_product * product + 0.3e-6)
        };
        let schoof_seconds: f64 = chosen().map(schoof).sum();
        // The square root of the number of traces left, which stays finite for larger p than the number does.
        let root = 2.0 * (bits / 4.0).exp2() / chosen().product::<f64>().sqrt();
        let most = (context.table_bytes() / search::BYTES_PER_BABY_STEP).min(context.cap(search::MAX_BABY_STEPS));
        let baby_steps = (root / 2f64.sqrt()).min(most).max(2.0);
        let bytes = baby_steps * search::BYTES_PER_BABY_STEP;
        let steps = baby_steps + root * (root / (2.0 * baby_steps));
        let alone = steps * (4.0 * product + if bytes < 1e6 { 10e-9 } else { 30e-9 });
        let threads = if alone < 2e-3 { 1.0 } else { context.threads() };
        let seconds = schoof_seconds + alone / threads + (6.0 * bits + 4.0 * steps.sqrt().min(256.0)) * addition;
        let (workers, schoof_share) = (Workers(threads as usize), schoof_seconds / seconds);
        let seconds = if seconds.is_nan() { f64::INFINITY } else { seconds };
        (Route::Search { primes, baby_steps: baby_steps as u64, workers, schoof_share }, Prediction { seconds, bytes })
    };
    let routes = (1..=schoof::PRIMES.len()).map(search).chain([sea_route(p, context)]);
    routes.fold(search(0), |best, route| if route.1.seconds < best.1.seconds { route } else { best })
}

/// Schoof–Elkies–Atkin, which serves every smooth curve, and its cost.
pub(in crate::classical) fn sea_route(p: &Integer, context: &Context) -> (Route, Prediction) {
    let (workers, prediction) = sea::predict(p, context);
    (Route::Sea { workers }, prediction)
}
