//! Every schedule against the plain product, at the primes that strain each bound.

use std::ops::Range;

use rand::{RngExt, SeedableRng};
use rug::Integer;

use super::pattern::BlockPattern;
use super::*;
use crate::algebra::transform::extrapolate::primes_needed;
use crate::algebra::transform::lagrange::Scale;
use crate::algebra::transform::modulus::WordPrime;
use crate::algebra::transform::workers::Workers;
use crate::base::isa::Isa;
use crate::base::settings::{Prediction, Random, Settings};
use crate::classical::context::Context;

/// [a b c; 0 d e; 0 f g] with random entries, as two diagonal blocks and a corner.
fn random_recurrence(p: u64, random: &mut Random) -> Recurrence {
    let mut pattern = BlockPattern::default();
    let (upper, lower) = (pattern.add_diagonal(1), pattern.add_diagonal(2));
    pattern.add_corner(upper, lower);
    let mut draw = || (0..7).map(|_| WordPrime(p).residue(random.random())).collect();
    Recurrence {
        p: WordPrime(p),
        pattern,
        constant: draw(),
        slope: draw(),
        matters: vec![0..p; 7],
        mirrors: Vec::new(),
    }
}

fn plain_product(recurrence: &Recurrence, steps: Range<u64>) -> Vec<u64> {
    const PLACES: [(usize, usize); 7] = [(0, 0), (1, 1), (1, 2), (2, 1), (2, 2), (0, 1), (0, 2)];
    let p = recurrence.p;
    let product = steps.fold([[1, 0, 0], [0, 1, 0], [0, 0, 1]], |product, t| {
        let mut factor = [[0; 3]; 3];
        for (entry, (row, column)) in PLACES.into_iter().enumerate() {
            factor[row][column] = p.word(recurrence.constant[entry]) + p.mul(t, p.word(recurrence.slope[entry]));
        }
        product.map(|row| [0, 1, 2].map(|column| (0..3).map(|k| p.mul(row[k], factor[k][column])).sum::<u64>() % p.0))
    });
    PLACES.map(|(row, column)| product[row][column]).to_vec()
}

#[test]
fn each_schedule_gives_the_plain_product_with_one_two_and_three_transform_primes() {
    let (settings, mut random) = (Settings::default(), Random::seed_from_u64(0));
    // For degree 2^8 the first two are the largest primes that one and two transform primes serve, to within 1%.
    // The third is the largest whose sums of three products are split.
    for (bits, primes) in [(21.075, 1.0), (45.755, 2.0), (49.415, 3.0), (52.0, 3.0)] {
        let p = Integer::from_f64(f64::exp2(bits)).unwrap().prev_prime().to_u64().unwrap();
        assert_eq!(primes_needed((p as f64).log2(), 8.0), primes);
        let recurrence = random_recurrence(p, &mut random);
        let cuts = [0, 3, 3, 100, 70_001, 200_000, 200_900].map(|cut| p - 200_900 + cut);
        let expected: Vec<_> = cuts.windows(2).map(|cut| plain_product(&recurrence, cut[0]..cut[1])).collect();
        for isa in Isa::available() {
            for (degree_bits, segments_per_pass) in [(None, 1), (Some(7), 8), (Some(7), 1), (Some(8), 3)] {
                let (workers, drops_last_segment) = (Workers(random.random_range(1..4)), random.random());
                let prediction = Prediction::default();
                let schedule = Schedule { degree_bits, segments_per_pass, workers, drops_last_segment, prediction };
                let products = recurrence.products(&cuts, &schedule, &Context { isa, ..Context::new(&settings) });
                let words = |product: Vec<f64>| product.into_iter().map(|entry| WordPrime(p).word(entry)).collect();
                assert_eq!(
                    products.into_iter().map(words).collect::<Vec<Vec<_>>>(),
                    expected,
                    "{p} {isa:?} {schedule:?}"
                );
            }
        }
    }
}

#[test]
fn less_memory_means_more_passes() {
    let size =
        Size { steps: Integer::from(1) << 39, runs: 1.0, entries: 17.0, terms: 65.0, density: 1.0, is_mirrored: true };
    let schedule = |memory: u64| {
        let mut settings = Settings::default();
        settings.memory = memory;
        Schedule::best(&size, &(Integer::from(1) << 40), &Context::new(&settings)).prediction
    };
    let (roomy, tight) = (schedule(1 << 34), schedule(30_000_000));
    assert!(roomy.bytes < 300e6 && tight.bytes < 30e6);
    assert!(roomy.seconds < tight.seconds && tight.seconds < 20.0 * roomy.seconds);
}

#[test]
fn a_mirrored_recurrence_gives_the_plain_products_over_the_whole_field() {
    let (settings, p) = (Settings::default(), WordPrime(200_003));
    // With D = (1, 2, 3), entry (i, j) is d_i·(s·(2t + 1) + k) for a symmetric s and an antisymmetric k.
    let entries = [(1, 5, 0), (2, 7, 0), (2, 11, 4), (3, 11, p.0 - 4), (3, 13, 0)];
    let mut pattern = BlockPattern::default();
    let (upper, lower) = (pattern.add_diagonal(1), pattern.add_diagonal(2));
    pattern.add_corner(upper, lower);
    let part =
        |of: fn((u64, u64, u64)) -> u64| entries.map(of).into_iter().chain([0, 0]).map(|c| p.residue(c)).collect();
    let mirror = |(entry, scale)| Mirror { entry, scale: Scale::new(p, scale) };
    let mirrors = [(0, 1), (1, 2), (3, 3), (2, 2), (4, 3), (5, 1), (6, 1)].map(mirror).to_vec();
    let (constant, slope) = (part(|(d, s, k)| d * (s + k)), part(|(d, s, _)| 2 * d * s));
    let recurrence = Recurrence { p, pattern, constant, slope, matters: vec![0..p.0; 7], mirrors };
    let starts = [199_000, 130_003, 100_002, 100_001, 70_000, 1003, 0];
    let ends = [p.0].into_iter().chain(starts);
    let expected: Vec<_> =
        starts.iter().zip(ends).map(|(&start, end)| (start, plain_product(&recurrence, start..end))).collect();
    for isa in Isa::available() {
        for (degree_bits, segments_per_pass) in [(None, 1), (Some(7), 8), (Some(8), 1)] {
            let (workers, prediction) = (Workers(2), Prediction::default());
            let schedule = Schedule { degree_bits, segments_per_pass, workers, drops_last_segment: false, prediction };
            let context = Context { isa, ..Context::new(&settings) };
            let runs = recurrence.mirrored_products([70_000, 199_000].into_iter(), &schedule, &context);
            let words =
                |(start, product): (u64, Vec<f64>)| (start, product.into_iter().map(|entry| p.word(entry)).collect());
            assert_eq!(runs.into_iter().map(words).collect::<Vec<(u64, Vec<u64>)>>(), expected, "{isa:?} {schedule:?}");
        }
    }
}
