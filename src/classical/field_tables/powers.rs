//! Tabulation of a separated curve over F_q for q = p^r, with no product in that field.
//!
//! Let γ generate the units, and let s_k be the top coefficient of γ^k. The r terms from s_k on are coordinates
//! of γ^k over F_p. So the coordinates of Σ c_j·γ^(jk) are sums of windows of the one sequence s. A
//! coefficient outside F_p is itself a power of γ, and moves its windows along.

use rand::SeedableRng;
use rustc_hash::FxHashMap;

use crate::algebra::algebraic::Algebraic;
use crate::algebra::extension::Extension;
use crate::algebra::field::{Field, WordField};
use crate::algebra::ground::Ground;
use crate::algebra::poly::PolyRing;
use crate::algebra::transform::buffer::Buffer;
use crate::algebra::transform::workers::Workers;
use crate::base::error::{Error, Result};
use crate::base::settings::{Prediction, Random};
use crate::classical::context::Context;

/// Below 2^32 elements the terms of s fit 16 bits.
const ORDER_BITS: usize = 32;

/// Exponents in one job.
const STRETCH: u32 = 1 << 16;

/// For a curve with this many terms.
pub(super) fn predict(terms: usize, ground: &Ground, context: &Context) -> Prediction {
    let (q, degree) = (ground.q.to_f64(), ground.degree() as f64);
    let shared = 3e-9 * degree + terms as f64 * (2e-9 + 0.2e-9 * degree) + 8e-9;
    Prediction { seconds: q * (10e-9 + shared / context.threads()), bytes: 3.0 * q }
}

/// The zeros of the sum of two sides, over a field of degree 2 or more.
pub(super) fn count(sides: &[Vec<Algebraic>], ground: &Ground, context: &Context) -> Result<u64> {
    let (Some(order), Some(field)) = (ground.q.to_u32(), WordField::new(ground.p)) else {
        return Err(Error::unsupported(format!("tabulation needs a field below 2^{ORDER_BITS}; use a smaller one")));
    };
    let ring = PolyRing::new(&field);
    let feedback = feedback(&ring, ground.ring.degree, order - 1);
    let powers = Powers::new(&ring, &feedback, ground.ring.degree, context);
    // F_p[γ], and a root in it of the subring's modulus. Conjugate roots give the same count.
    let whole = PolyRing::new(&Extension::with_modulus(
        &field,
        ring.sub(&[vec![0; powers.degree], vec![1]].concat(), &feedback),
    ));
    let is_rational = sides.iter().flatten().all(|c| c.as_integer().is_some());
    let root = if is_rational { Vec::new() } else { whole.roots(&whole.integers(&ground.ring.modulus)).swap_remove(0) };
    let term = |(power, c): (u32, Algebraic)| {
        let image = whole.evaluate(&c.as_polynomial(&whole), &root);
        let (factor, logarithm) = if image.len() > 1 { (1, powers.logarithm(&image)) } else { (*image.first()?, 0) };
        Some(Term { factor: factor as u32, logarithm, power })
    };
    let minus_g: Vec<_> = (0..).zip(sides[0].iter().map(|c| -c.clone())).filter_map(term).collect();
    let h: Vec<_> = (0..).zip(sides[1].iter().cloned()).filter_map(term).collect();
    let frobenius =
        if is_rational { powers.p.into() } else { u64::from(powers.p).pow(ground.ring.subring_degree() as u32) };
    let workers = Workers(context.threads() as usize).for_products(8 * order as usize);
    context.in_pool(workers, || Ok(powers.count(&minus_g, &h, frobenius, workers, context)))
}

/// factor·γ^logarithm·x^power.
struct Term {
    factor: u32,
    logarithm: u32,
    power: u32,
}

/// The powers of a generator of the units of F_q.
struct Powers {
    p: u32,
    degree: usize,
    /// q − 1.
    period: u32,
    sequence: Buffer<u16>,
}

impl Powers {
    fn new(ring: &PolyRing<WordField>, feedback: &[u64], degree: usize, context: &Context) -> Self {
        let p = ring.field.modulus() as u32;
        let period = p.pow(degree as u32) - 1;
        let mut sequence = Buffer::<u16>::new(period as usize + degree);
        sequence[degree - 1] = 1;
        for k in 0..period as usize {
            if k.is_multiple_of(STRETCH as usize) {
                context.settings.poll();
            }
            let sum: u64 = feedback.iter().zip(&sequence[k..]).map(|(&c, &term)| c * u64::from(term)).sum();
            sequence[k + degree] = (sum % u64::from(p)) as u16;
        }
        Self { p, degree, period, sequence }
    }

    /// The k for which γ^k is this polynomial in γ, which is not zero: the place of its window in the sequence.
    fn logarithm(&self, element: &[u64]) -> u32 {
        let term = |place: usize| {
            let products = element
                .iter()
                .enumerate()
                .map(|(i, c)| c * u64::from(self.sequence[(i + place) % self.period as usize]));
            (products.sum::<u64>() % u64::from(self.p)) as u16
        };
        let window: Vec<_> = (0..self.degree).map(term).collect();
        self.sequence
            .windows(self.degree)
            .position(|other| other[0] == window[0] && other == window)
            .expect("every unit is a power") as u32
    }

    /// The coordinates of a sum of terms factor·γ^exponent, as the digits of a number below q.
    fn place<'a>(&self, terms: impl Iterator<Item = (&'a Term, u64)>) -> u32 {
        let mut sums = [0u64; ORDER_BITS];
        let sums = &mut sums[..self.degree];
        for (term, exponent) in terms {
            let window = &self.sequence[exponent as usize..];
            sums.iter_mut().zip(window).for_each(|(sum, &entry)| *sum += u64::from(term.factor) * u64::from(entry));
        }
        let digit = |sum: u64| if self.p == 2 { sum & 1 } else { sum % u64::from(self.p) } as u32;
        sums.iter().fold(0, |place, &sum| place * self.p + digit(sum))
    }

    /// The place of side(γ^k).
    fn place_at(&self, side: &[Term], k: u32) -> u32 {
        let exponent =
            |term: &Term| (u64::from(term.power) * u64::from(k) + u64::from(term.logarithm)) % u64::from(self.period);
        self.place(side.iter().map(|term| (term, exponent(term))))
    }

    /// The place of side(0).
    fn place_at_zero(&self, side: &[Term]) -> u32 {
        self.place(side.iter().filter(|term| term.power == 0).map(|term| (term, term.logarithm.into())))
    }

    /// The number of conjugates of γ^k over the field of order `frobenius`, if k is the least of their exponents.
    fn orbit(&self, k: u32, frobenius: u64) -> Option<u64> {
        let (mut exponent, mut size) = (u64::from(k), 0);
        loop {
            (exponent, size) = (exponent * frobenius % u64::from(self.period), size + 1);
            if exponent <= u64::from(k) {
                return (exponent == u64::from(k)).then_some(size);
            }
        }
    }

    fn count(&self, minus_g: &[Term], h: &[Term], frobenius: u64, workers: Workers, context: &Context) -> u64 {
        let stretches: Vec<_> =
            (0..self.period).step_by(STRETCH as usize).map(|k| k..self.period.min(k.saturating_add(STRETCH))).collect();
        let rounds = || stretches.chunks(workers.jobs());
        let share = |k: u32| f64::from(k) / f64::from(self.period);

        let mut tally = Buffer::<u8>::new(self.period as usize + 1);
        let tally = &mut *tally;
        // A side of high degree can take one value more than 255 times.
        let mut carries = FxHashMap::<u32, u64>::default();
        tally[self.place_at_zero(h) as usize] += 1;
        for round in rounds() {
            context.report(0.7 * share(round[0].start));
            for places in workers.map(round, |run| run.clone().map(|k| self.place_at(h, k)).collect::<Vec<_>>()) {
                for place in places {
                    let times = &mut tally[place as usize];
                    *times = times.wrapping_add(1);
                    if *times == 0 {
                        *carries.entry(place).or_default() += 256;
                    }
                }
            }
        }

        let times = |place: u32| u64::from(tally[place as usize]) + carries.get(&place).unwrap_or(&0);
        // Conjugate x have fibres of one size.
        let look_up = |run: &std::ops::Range<u32>| {
            let places: Vec<_> =
                run.clone().filter_map(|k| Some((self.orbit(k, frobenius)?, self.place_at(minus_g, k)))).collect();
            places.into_iter().map(|(size, place)| size * times(place)).sum::<u64>()
        };
        let sums = rounds().flat_map(|round| {
            context.report(0.7 + 0.3 * share(round[0].start).sqrt());
            workers.map(round, look_up)
        });
        sums.sum::<u64>() + times(self.place_at_zero(minus_g))
    }
}

/// A short c(x) such that x has order `period` modulo x^degree − c(x). That makes the quotient ring a field.
fn feedback(ring: &PolyRing<WordField>, degree: usize, period: u32) -> Vec<u64> {
    let divisors = (1..=period.isqrt()).filter(|&d| period.is_multiple_of(d)).flat_map(|d| [d, period / d]);
    let primes: Vec<u32> = divisors.filter(|&d| d > 1 && (2..=d.isqrt()).all(|e| !d.is_multiple_of(e))).collect();
    let top = [vec![0; degree], vec![1]].concat();
    let is_primitive = |feedback: &Vec<u64>| {
        let modulus = ring.sub(&top, feedback);
        let is_one = |exponent: u32| ring.pow_mod(&ring.x(), &exponent.into(), &modulus) == [1];
        is_one(period) && !primes.iter().any(|prime| is_one(period / prime))
    };
    let mut random = Random::seed_from_u64(0);
    let mut draw = |length: usize| (0..length).map(|_| ring.field.random(&mut random)).collect();
    (0..).map(|attempt| draw(degree.min(2 + attempt / 32))).find(is_primitive).expect("an endless search")
}
