//! An ideal quantum computer for abelian groups of known structure, to test the decoder on.

use std::f64::consts::PI;

use rand::{RngExt, SeedableRng};
use rug::Integer;

use super::adaptive::Device;
use super::schedule::{Experiment, Schedule};
use super::second_order::SecondOrders;
use crate::algebra::field::random_below;
use crate::base::error::Result;
use crate::base::settings::Random;
use crate::quantum::jacobian::GroupSpec;

/// The invariant factors of a group: the orders of its cyclic factors, each dividing the one before.
pub(super) type Invariants = Vec<Integer>;

/// Every abelian group of this order and at most this rank.
pub(super) fn abelian_groups(order: u64, rank: usize) -> Vec<Invariants> {
    fn below(order: u64, rank: usize, exponent: u64) -> Vec<Invariants> {
        if order == 1 || rank == 0 {
            return if order == 1 { vec![Vec::new()] } else { Vec::new() };
        }
        let firsts = (2..=exponent).filter(|first| order.is_multiple_of(*first) && exponent.is_multiple_of(*first));
        let starting = |first| {
            below(order / first, rank - 1, first).into_iter().map(move |rest| [vec![first.into()], rest].concat())
        };
        firsts.flat_map(starting).collect()
    }
    below(order, rank, order)
}

/// The bits of phase estimation on numerator / denominator, drawn one by one as the circuit measures them.
fn estimate_phase(numerator: &Integer, denominator: &Integer, bits: usize, random: &mut Random) -> Vec<bool> {
    let scaled = Integer::from(numerator << (bits as u32 + 52)) / denominator;
    // `angle` is 2^(bits − 1 − j) times the phase, less the correction by the bits below j, in turns.
    let mut angle = Integer::from(scaled.keep_bits_ref(52)).to_f64() / 2f64.powi(52);
    let measure = |j: u32| {
        angle = (angle + f64::from(u8::from(scaled.get_bit(52 + j)))) / 2.0;
        let bit = random.random::<f64>() < (PI * angle).sin().powi(2);
        angle -= f64::from(u8::from(bit)) / 2.0;
        bit
    };
    (0..bits as u32).map(measure).collect()
}

/// Random generators of a group, on which any number of shots can be taken.
pub(super) struct IdealCircuit<'a> {
    invariants: &'a [Integer],
    /// Each with its phase bits.
    generators: Vec<(Vec<Integer>, usize)>,
}

impl<'a> IdealCircuit<'a> {
    /// `second` is for a short logarithm.
    pub(super) fn new(
        invariants: &'a [Integer],
        experiment: Experiment,
        second: Option<&SecondOrders>,
        random: &mut Random,
    ) -> Self {
        let generators: Vec<_> = match experiment {
            Experiment::OrderFinding(schedule) => {
                (0..schedule.generators).map(|_| element(invariants, random)).collect()
            }
            Experiment::ShortLogarithm(_) => {
                let base = element(invariants, random);
                let multiple = |times: &Integer| base.iter().map(|a| Integer::from(a * times)).collect();
                second.expect("the first order is known").multipliers().map(multiple).into()
            }
        };
        Self { invariants, generators: generators.into_iter().zip(experiment.phase_bits()).collect() }
    }

    /// The bits of one run, which sees a uniform character, and the least common denominator of its phases.
    pub(super) fn shot(&self, random: &mut Random) -> (Vec<bool>, Integer) {
        let exponent = self.invariants.first().cloned().unwrap_or(1.into());
        let (character, mut bits, mut common) = (element(self.invariants, random), Vec::new(), exponent.clone());
        for (generator, phase_bits) in &self.generators {
            let terms = generator.iter().zip(&character).zip(self.invariants);
            let numerator = terms.map(|((a, b), order)| Integer::from(&exponent / order) * a * b).sum();
            bits.extend(estimate_phase(&numerator, &exponent, *phase_bits, random));
            common.gcd_mut(&numerator);
        }
        (bits, exponent / common)
    }

    pub(super) fn shots(&self, runs: usize, random: &mut Random) -> Vec<Vec<bool>> {
        (0..runs).map(|_| self.shot(random).0).collect()
    }
}

fn element(invariants: &[Integer], random: &mut Random) -> Vec<Integer> {
    invariants.iter().map(|order| random_below(order, random)).collect()
}

/// Uniformly random bits in the layout of a round.
pub(super) fn noise(schedule: Schedule, random: &mut Random) -> Vec<Vec<bool>> {
    let shot = |_| (0..schedule.generators * schedule.phase_bits).map(|_| random.random()).collect();
    (0..schedule.runs).map(shot).collect()
}

/// Measures groups of the structure that `invariants_of` gives, or returns noise where it gives none.
pub(super) struct IdealDevice<F> {
    invariants_of: F,
    random: Random,
    pub(super) additions: usize,
}

impl<F: FnMut(GroupSpec) -> Option<Invariants>> IdealDevice<F> {
    pub(super) fn new(seed: u64, invariants_of: F) -> Self {
        Self { invariants_of, random: Random::seed_from_u64(seed), additions: 0 }
    }
}

impl<F: FnMut(GroupSpec) -> Option<Invariants>> Device for IdealDevice<F> {
    fn gates(&mut self, group: GroupSpec) -> Result<f64> {
        Ok(group.degree.pow(2) as f64)
    }

    fn measure(&mut self, group: GroupSpec, schedule: Schedule, _: f64) -> Result<Vec<Vec<bool>>> {
        self.additions += schedule.generators * schedule.phase_bits * schedule.runs;
        Ok(match (self.invariants_of)(group) {
            Some(invariants) => {
                IdealCircuit::new(&invariants, Experiment::OrderFinding(schedule), None, &mut self.random)
                    .shots(schedule.runs, &mut self.random)
            }
            None => noise(schedule, &mut self.random),
        })
    }
}

#[test]
fn sampled_phases_follow_the_fejer_kernel() {
    let (mut random, mut counts) = (Random::seed_from_u64(3), [0.0; 16]);
    for _ in 0..40_000 {
        let bits = estimate_phase(&2.into(), &7.into(), 4, &mut random);
        counts[bits.iter().rev().fold(0, |value, bit| 2 * value + usize::from(*bit))] += 1.0;
    }
    for (measured, count) in counts.into_iter().enumerate() {
        let error = measured as f64 - 16.0 * 2.0 / 7.0;
        let expected = 40_000.0 * ((PI * error).sin() / (16.0 * (PI * error / 16.0).sin())).powi(2);
        assert!((count - expected).abs() < 4.0 * expected.sqrt(), "{measured}: {count} against {expected}");
    }
}

#[test]
fn the_groups_of_an_order_are_listed() {
    assert_eq!([1, 2, 4].map(|rank| abelian_groups(144, rank).len()), [1, 6, 10]);
}
