//! Factors integers: trial division, perfect powers, Pollard's rho, then Lenstra's elliptic curves.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use rayon::prelude::*;
use rug::Integer;
use rug::ops::RemRounding;

use super::primality::{MAX_PRIME_BITS, is_prime};
use crate::base::settings::Settings;

struct Clock<'a> {
    started: Instant,
    limit: Duration,
    /// Whoever may cancel the work.
    caller: Option<&'a Settings>,
}

impl Clock<'_> {
    /// `None` once the time is up.
    fn running(&self) -> Option<()> {
        self.caller.into_iter().for_each(Settings::poll);
        (self.started.elapsed() <= self.limit).then_some(())
    }
}

fn primes() -> impl Iterator<Item = u32> {
    std::iter::successors(Some(Integer::from(2)), |p| Some(p.clone().next_prime())).map(|p| p.to_u32_wrapping())
}

/// The exponent of each prime in the product of these powers of positive integers, or a factor that would not split
/// in the time allowed.
pub(crate) fn factorise(powers: Vec<(Integer, u64)>, limit: Duration) -> Result<BTreeMap<Integer, u64>, Integer> {
    factorise_by(powers, Clock { started: Instant::now(), limit, caller: None })
}

/// As [`factorise`], for work that may be long. It stops at the time limit, and when it is cancelled.
pub(crate) fn factorise_within(
    powers: Vec<(Integer, u64)>,
    settings: &Settings,
) -> Result<BTreeMap<Integer, u64>, Integer> {
    factorise_by(powers, Clock { started: Instant::now(), limit: settings.time_limit, caller: Some(settings) })
}

fn factorise_by(powers: Vec<(Integer, u64)>, clock: Clock) -> Result<BTreeMap<Integer, u64>, Integer> {
    let mut factors = BTreeMap::<Integer, u64>::new();
    let mut pending = Vec::new();
    for (mut base, exponent) in powers {
        let bound = (16 * base.significant_bits()).clamp(1 << 10, 1 << 22);
        let mut smooth_part = Integer::from(Integer::primorial(bound)).gcd(&base);
        for p in primes() {
            if smooth_part == 1 {
                break;
            }
            if smooth_part.is_divisible_u(p) {
                smooth_part /= p;
                *factors.entry(p.into()).or_default() += exponent * u64::from(base.remove_factor_mut(&p.into()));
            }
            if p > 1 << 10 && clock.running().is_none() {
                return Err(base);
            }
        }
        pending.push((base, exponent));
    }
    // A short base may well divide a long one.
    pending.sort_by(|left, right| right.cmp(left));
    while let Some((mut n, exponent)) = pending.pop() {
        factors.iter_mut().for_each(|(p, total)| *total += exponent * u64::from(n.remove_factor_mut(p)));
        if n == 1 {
            continue;
        }
        if n.is_perfect_power() {
            let exact_root =
                |degree| Some((n.clone().root_rem(Integer::new(), degree), degree)).filter(|root| root.0.1 == 0);
            let Some(((root, _), degree)) = primes().take_while(|_| clock.running().is_some()).find_map(exact_root)
            else {
                return Err(n);
            };
            pending.push((root, exponent * u64::from(degree)));
        } else if n.significant_bits() > MAX_PRIME_BITS {
            return Err(n);
        } else if is_prime(&n) {
            factors.insert(n, exponent);
        } else {
            let Some(divisor) = rho(&n, &clock).or_else(|| elliptic_curves(&n, &clock)) else { return Err(n) };
            pending.extend([(n / &divisor, exponent), (divisor, exponent)]);
        }
    }
    Ok(factors)
}

fn proper_divisor(multiple: Integer, n: &Integer) -> Option<Integer> {
    Some(multiple.gcd(n)).filter(|divisor| *divisor != 1 && divisor != n)
}

/// Finds a factor below about 2^28.
fn rho(n: &Integer, clock: &Clock) -> Option<Integer> {
    let (mut constant, mut slow, mut fast) = (1u32, Integer::from(2), Integer::from(2));
    for _ in 0..4096 {
        clock.running()?;
        let step = |x: Integer| (x.square() + constant) % n;
        let mut product = Integer::from(1);
        for _ in 0..8 {
            (slow, fast) = (step(slow), step(step(fast)));
            product = product * Integer::from(&slow - &fast) % n;
        }
        if product == 0 {
            (constant, slow, fast) = (constant + 1, 2.into(), 2.into());
        } else if let Some(divisor) = proper_divisor(product, n) {
            return Some(divisor);
        }
    }
    None
}

/// Tries curves with a slowly rising bound until one splits `n` or the time is up.
fn elliptic_curves(n: &Integer, clock: &Clock) -> Option<Integer> {
    const CURVES: u64 = 16;
    (1u64..).take_while(|_| clock.running().is_some()).find_map(|round| {
        let bound = 2500 * round as u32;
        let highest_power = |p: u32| p.pow(bound.ilog(p));
        let multipliers: Vec<_> = primes().take_while(|p| *p <= bound).map(highest_power).collect();
        let try_curve =
            |sigma| Montgomery::suyama(n, sigma).and_then(|(curve, point)| curve.split(point, &multipliers, clock));
        (round * CURVES..(round + 1) * CURVES).into_par_iter().find_map_any(try_curve)
    })
}

/// A point (X : Z) with its y forgotten.
type Point = (Integer, Integer);

/// The curve B·y² = x³ + A·x² + x mod n.
struct Montgomery<'a> {
    n: &'a Integer,
    /// (A + 2)/4.
    constant: Integer,
}

impl<'a> Montgomery<'a> {
    /// Suyama's family, whose group orders are multiples of 12.
    fn suyama(n: &'a Integer, sigma: u64) -> Option<(Self, Point)> {
        let (u, v) = (Integer::from(sigma).square() - 5u32, Integer::from(4 * sigma));
        let cube = |x: Integer| x.clone().square() * x;
        let denominator = (cube(u.clone()) * &v * 16u32).invert(n).ok()?;
        let constant = (cube(v.clone() - &u) * (u.clone() * 3u32 + &v) * denominator).rem_euc(n);
        Some((Self { n, constant }, (cube(u), cube(v))))
    }

    fn double(&self, (x, z): &Point) -> Point {
        let (sum, difference) = (Integer::from(x + z).square() % self.n, Integer::from(x - z).square() % self.n);
        let cross = Integer::from(&sum - &difference);
        let z = (Integer::from(&cross * &self.constant) + &difference) * cross % self.n;
        (sum * difference % self.n, z)
    }

    /// P + Q, given P − Q.
    fn add(&self, (x1, z1): &Point, (x2, z2): &Point, (x0, z0): &Point) -> Point {
        let left = Integer::from(x1 - z1) * Integer::from(x2 + z2) % self.n;
        let right = Integer::from(x1 + z1) * Integer::from(x2 - z2) % self.n;
        (Integer::from(&left + &right).square() * z0 % self.n, (left - right).square() * x0 % self.n)
    }

    fn multiply(&self, point: &Point, factor: u32) -> Point {
        let mut pair = (point.clone(), self.double(point));
        for bit in (0..factor.ilog2()).rev() {
            let sum = self.add(&pair.0, &pair.1, point);
            pair = if factor >> bit & 1 == 0 { (self.double(&pair.0), sum) } else { (sum, self.double(&pair.1)) };
        }
        pair.0
    }

    /// Succeeds where the point's order mod some factor divides the product of `multipliers` times one more prime,
    /// up to about 50 times the largest of them.
    fn split(&self, mut point: Point, multipliers: &[u32], clock: &Clock) -> Option<Integer> {
        const STRIDE: u32 = 2 * 3 * 5 * 7 * 11;
        for multiplier in multipliers {
            clock.running()?;
            point = self.multiply(&point, *multiplier);
        }
        if let Some(divisor) = proper_divisor(point.1.clone(), self.n) {
            return Some(divisor);
        }
        // Each prime is a multiple of the stride plus or minus an offset, and then those two points share their x.
        let offsets = (1..STRIDE / 2).filter(|offset| Integer::from(*offset).gcd_u(STRIDE) == 1);
        let babies: Vec<_> =
            offsets.map(|offset| clock.running().map(|()| self.multiply(&point, offset))).collect::<Option<_>>()?;
        let stride = self.multiply(&point, STRIDE);
        let (mut giant, mut next) = (stride.clone(), self.double(&stride));
        let mut product = Integer::from(1);
        for _ in 0..multipliers.iter().max()? / (STRIDE / 50) {
            clock.running()?;
            for (x, z) in &babies {
                product = product * (Integer::from(x * &giant.1) - z * &giant.0) % self.n;
            }
            let following = self.add(&next, &stride, &giant);
            (giant, next) = (next, following);
        }
        proper_divisor(product, self.n)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;
    use std::sync::atomic::{AtomicBool, Ordering};

    use rug::ops::Pow;

    use super::*;
    use crate::base::error::ErrorKind;

    fn factors(n: Integer) -> Vec<(String, u64)> {
        factorise(vec![(n, 1)], Duration::MAX).unwrap().into_iter().map(|(p, k)| (p.to_string(), k)).collect()
    }

    #[test]
    fn products_of_known_primes_come_apart() {
        let primes = [2u64, 1031, 1033, 65_537, 1_000_003, 4_294_967_311];
        for choice in 0..3u32.pow(6) {
            let exponents = (0..6).map(|place| choice / 3u32.pow(place) % 3);
            let powers: Vec<_> = primes.into_iter().zip(exponents).filter(|(_, k)| *k > 0).collect();
            let n = powers.iter().map(|(p, k)| Integer::from(*p).pow(k)).product();
            assert_eq!(factors(n), Vec::from_iter(powers.iter().map(|(p, k)| (p.to_string(), u64::from(*k)))));
        }
    }

    #[test]
    fn elliptic_curves_split_the_seventh_fermat_number() {
        let expected = [("59649589127497217".to_string(), 1), ("5704689200685129054721".to_string(), 1)];
        assert_eq!(factors(Integer::from(2).pow(128) + 1), expected);
    }

    #[test]
    fn a_hard_number_is_given_back_when_the_time_is_up() {
        let n = (Integer::from(2).pow(521) - 1u32) * (Integer::from(2).pow(607) - 1u32);
        assert_eq!(factorise(vec![(n.clone() * 6, 1)], Duration::from_millis(20)), Err(n));
    }

    #[test]
    fn a_hard_number_is_left_when_the_work_is_cancelled() {
        let n = (Integer::from(2).pow(521) - 1u32) * (Integer::from(2).pow(607) - 1u32);
        let (mut settings, flag) = (Settings::default(), Arc::new(AtomicBool::new(false)));
        settings.cancel_when(flag.clone());
        let (outcome, _) = settings.supervise(|settings| {
            flag.store(true, Ordering::Relaxed);
            Ok(factorise_within(vec![(n, 1)], settings))
        });
        assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Cancelled);
    }
}
