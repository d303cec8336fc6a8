//! Every method against enumeration or tabulation, on each instruction set.

use rand::{RngExt, SeedableRng};
use rug::Integer;

use super::context::Context;
use super::dispatch::Plan;
use super::*;
use crate::algebra::field::{Field, WordField};
use crate::algebra::poly::PolyRing;
use crate::base::error::Result;
use crate::base::isa::Isa;
use crate::base::settings::{Random, Settings};
use crate::curve::counter::Counted;
use crate::curve::simplify;

/// Random curves over one prime field, rich in the special shapes that the methods must notice or survive.
pub(super) struct Curves {
    pub(super) ring: PolyRing<WordField>,
    pub(super) random: Random,
}

impl Curves {
    pub(super) fn new(p: &Integer, seed: u64) -> Self {
        Self { ring: PolyRing::new(&WordField::new(p).unwrap()), random: Random::seed_from_u64(seed) }
    }

    /// With the first prime after a random point of `primes`.
    pub(super) fn over(primes: std::ops::Range<u64>, seed: u64) -> Self {
        Self::new(&Integer::from(Random::seed_from_u64(!seed).random_range(primes)).next_prime(), seed)
    }

    pub(super) fn p(&self) -> &Integer {
        self.ring.field.characteristic()
    }

    pub(super) fn dense(&mut self, degree: usize) -> Vec<u64> {
        let p = self.ring.field.modulus();
        (0..=degree).map(|power| self.random.random_range(u64::from(power == degree)..p)).collect()
    }

    fn with_repeated_roots(&mut self, degree: usize) -> Vec<u64> {
        let mut product = self.dense(0);
        while product.len() <= degree {
            let left = degree + 1 - product.len();
            let factor_degree = self.random.random_range(1..=left.min(3));
            let factor = self.dense(factor_degree);
            for _ in 0..self.random.random_range(1..=left / factor_degree) {
                product = self.ring.mul(&product, &factor);
            }
        }
        product
    }

    fn power(degree: usize) -> Vec<u64> {
        [vec![0; degree], vec![1]].concat()
    }

    /// The Dickson polynomial D(z + a/z) = z^n + (a/z)^n. For a = 1 it is Chebyshev's, rescaled.
    fn dickson(&self, degree: usize, a: u64) -> Vec<u64> {
        let ring = &self.ring;
        let step = |(before, last): (Vec<u64>, Vec<u64>), _| {
            let next = ring.sub(&ring.mul(&ring.x(), &last), &ring.scale(&before, &a));
            (last, next)
        };
        (1..degree).fold((vec![ring.field.small(2)], ring.x()), step).1
    }

    /// Sides of degree 2 to `most`.
    pub(super) fn next(&mut self, most: usize) -> [Vec<Integer>; 2] {
        let ring = self.ring.clone();
        let [m, n] = [0; 2].map(|_| self.random.random_range(2..=most));
        let sign = ring.field.small(if self.random.random() { 1 } else { -1 });
        let (g, h) = match self.random.random_range(0..10) {
            0 => (self.dense(m), self.dense(n)),
            1 => (self.with_repeated_roots(m), self.with_repeated_roots(n)),
            2 => (self.dense(m), Self::power(n)),
            3 | 4 => (self.with_repeated_roots(m), Self::power(n)),
            5 => {
                let g = self.dense(m);
                (ring.scale(&g, &sign), g)
            }
            6 => {
                let a = if self.random.random() { 1 } else { self.dense(0)[0] };
                let n = if self.random.random() { m } else { n };
                (self.dickson(m, a), ring.scale(&self.dickson(n, a), &sign))
            }
            7 => {
                let constant = [self.random.random_range(0..2)];
                (ring.add(&ring.mul(&Self::power(m), &self.dense(0)), &constant), Self::power(n))
            }
            8 => {
                let outer = self.dense(2);
                let (first, second) = (self.dense(m / 2), self.dense(n / 2));
                (ring.compose(&outer, &first), ring.sub(&[], &ring.compose(&outer, &second)))
            }
            _ => (self.with_repeated_roots(3), self.with_repeated_roots(3)),
        };
        // Changes of variable, and a constant that changes sides, hide the shape.
        let constant = self.dense(0);
        [ring.add(&g, &constant), ring.sub(&h, &constant)].map(|side| integers(&ring.compose(&side, &self.dense(1))))
    }
}

pub(super) fn integers(words: &[u64]) -> Vec<Integer> {
    words.iter().copied().map(Integer::from).collect()
}

pub(super) fn enumerate([g, h]: &[Vec<Integer>; 2], p: &Integer) -> u64 {
    let ring = PolyRing::new(&WordField::new(p).unwrap());
    let (minus_g, h, p) = (ring.sub(&[], &ring.integers(g)), ring.integers(h), ring.field.modulus());
    let mut tally = vec![0; p as usize];
    (0..p).for_each(|y| tally[ring.evaluate(&h, &y) as usize] += 1);
    (0..p).map(|x| tally[ring.evaluate(&minus_g, &x) as usize]).sum()
}

fn count_with([g, h]: &[Vec<Integer>; 2], p: &Integer, method: Method, context: &Context) -> Result<Counted> {
    Plan::new(g, h, p, method, context)?.run(context)
}

fn one_thread() -> Settings {
    let mut settings = Settings::default();
    settings.threads = Some(1);
    settings
}

#[test]
fn tabulation_takes_any_degree_at_any_prime() {
    let settings = one_thread();
    for (seed, p) in [2, 3, 5, 7, 251, 257, 1009].into_iter().map(Integer::from).enumerate() {
        let mut curves = Curves::new(&p, seed as u64);
        for isa in Isa::available() {
            for degrees in [[0, 0], [0, 3], [1, 4], [2, 2], [3, 3], [9, 4], [12, 30], [300, 256]] {
                let sides = degrees.map(|degree| integers(&curves.dense(degree)));
                let counted = count_with(&sides, &p, Method::Linear, &Context { isa, ..Context::new(&settings) });
                assert_eq!(counted.unwrap().count, enumerate(&sides, &p), "{sides:?} mod {p}");
            }
        }
    }
}

#[test]
fn tabulation_counts_a_value_that_is_taken_very_often() {
    // x^1008 is 1 away from zero, and y^1009 − y vanishes everywhere.
    let sparse = |terms: &[(usize, i32)]| {
        let mut side = vec![Integer::new(); 1010];
        terms.iter().for_each(|&(power, c)| side[power] = c.into());
        side
    };
    let count = |g, h| field_count(&sparse(g), &sparse(h), &1009.into(), Method::Auto, &one_thread()).unwrap().count;
    assert_eq!(count(&[(1008, 1)], &[(1008, -1)]), 1008 * 1008 + 1);
    assert_eq!(count(&[(1009, 1), (1, -1)], &[(1009, 1), (1, -1)]), 1009 * 1009);
    assert_eq!(count(&[], &[]), 1009 * 1009);
}

#[test]
fn tabulation_runs_in_passes_and_threads() {
    let mut curves = Curves::over(600_000..700_000, 0);
    let sides = [5, 3].map(|degree| integers(&curves.dense(degree)));
    let expected = enumerate(&sides, curves.p());
    for threads in [1, 2] {
        let mut settings = Settings::default();
        (settings.threads, settings.memory) = (Some(threads), 200_000);
        assert_eq!(field_count(&sides[0], &sides[1], curves.p(), Method::Linear, &settings).unwrap().count, expected);
    }
}

#[test]
fn simplifying_keeps_the_count() {
    for seed in 0..6000 {
        let mut curves = Curves::over(12..200, seed);
        let sides = curves.next(12);
        let (ring, p) = (&curves.ring, curves.p());
        let simplified = simplify::simplify(ring, ring.integers(&sides[0]), ring.integers(&sides[1]));
        let pieces: u64 = simplified.pieces.iter().map(|piece| enumerate(&piece.sides(p), p)).sum();
        assert_eq!(simplified.known + pieces, enumerate(&sides, p), "{sides:?} mod {p}");
    }
}

#[test]
fn every_cyclic_cover_of_genus_one_is_found() {
    for (seed, (n, exponents)) in
        [(3, [1, 1, 1]), (3, [2, 2, 2]), (4, [1, 1, 2]), (4, [3, 3, 2]), (6, [1, 2, 3]), (6, [5, 4, 3])]
            .into_iter()
            .cycle()
            .take(60)
            .enumerate()
    {
        let mut curves = Curves::new(&1009.into(), seed as u64);
        let mut f = curves.dense(0);
        // Half the time the first branch point lies at infinity.
        for (root, exponent) in [1, 5, 2 * seed as u64 + 6].into_iter().zip(exponents).skip(seed / 30) {
            (0..exponent).for_each(|_| f = curves.ring.mul(&f, &[root, 1]));
        }
        let (sides, p) = ([integers(&f), integers(&Curves::power(n))], curves.p());
        let simplified = simplify::simplify(&curves.ring, f, Curves::power(n));
        let [piece @ simplify::Piece::Elliptic { .. }] = &simplified.pieces[..] else { panic!("{simplified:?}") };
        assert_eq!(simplified.known + enumerate(&piece.sides(p), p), enumerate(&sides, p));
    }
}

#[test]
fn sqrt_is_right_or_refuses_near_its_bound() {
    let (settings, mut answered) = (one_thread(), 0);
    for seed in 0..3000 {
        let mut curves = Curves::over(1..1500, seed);
        let (sides, p) = (curves.next(6), curves.p());
        let degrees = sides.each_ref().map(|side| side.len().max(2) - 1);
        match count_with(&sides, p, Method::Sqrt, &Context::new(&settings)) {
            Ok(counted) => {
                assert_eq!(counted.count, enumerate(&sides, p), "{sides:?} mod {p}");
                answered += 1;
            }
            Err(refusal) => {
                assert!(refusal.exit_code() == 3 && *p <= trace::least_prime_for_lift(degrees[0], degrees[1]))
            }
        }
    }
    assert!(answered > 1500);
}

#[test]
fn sqrt_and_auto_match_linear_on_each_instruction_set() {
    let settings = one_thread();
    for isa in Isa::available() {
        let context = Context { isa, ..Context::new(&settings) };
        for seed in 0..if isa == Isa::Scalar { 12 } else { 300 } {
            let mut curves = Curves::over(10_000..300_000, 1000 * isa as u64 + seed);
            let (sides, p) = (curves.next(8), curves.p());
            let expected = count_with(&sides, p, Method::Linear, &Context::new(&settings)).unwrap().count;
            let forced = count_with(&sides, p, Method::Sqrt, &context).unwrap();
            assert!(forced.method.ends_with("product"));
            assert_eq!(forced.count, expected, "{sides:?} mod {p} on {isa:?}");
            assert_eq!(count_with(&sides, p, Method::Auto, &context).unwrap().count, expected, "{sides:?} mod {p}");
        }
    }
}
