//! Adds rounds, on whichever group is cheapest, until the answer is settled.

use rug::Integer;

use super::bounds::RangeSize;
use super::chance::ROUNDING_SHARE;
use super::decoder::{Decoder, OrderRound, Round};
use super::inference::{Conclusion, Inference};
use super::plan::{self, Goal};
use super::schedule::Schedule;
use super::weil;
use crate::base::error::{Error, Result};
use crate::base::integer::log2;
use crate::quantum::jacobian::GroupSpec;

/// Basis states that the simulator moves for the price of one. The choice of rounds must not depend on the
/// machine, or a seed would not repeat a run.
const STATES_IN_A_VECTOR: f64 = 512.0;

/// A phase past the tolerance ends the whole run in a refusal, so it is kept rare even at a loose failure chance.
const LARGEST_ROUNDING_CHANCE: f64 = 5e-5;

/// A new group costs about this many of its first round: its circuit is built, and more rounds may follow.
const OPENING_ROUNDS: f64 = 4.0;

/// A device that follows its schedule settles a group long before this many rounds.
const MOST_ROUNDS: usize = 2000;

/// Runs order-finding circuits.
pub(crate) trait Device {
    /// The gates of one addition, or any figure in proportion to them.
    fn gates(&mut self, group: GroupSpec) -> Result<f64>;

    /// Draws fresh generators and returns the bits of each run. `likely_order` is for predicting the time.
    fn measure(&mut self, group: GroupSpec, schedule: Schedule, likely_order: f64) -> Result<Vec<Vec<bool>>>;
}

/// What is to be found, and how surely.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AdaptiveCount<'a> {
    pub(crate) p: &'a Integer,
    pub(crate) genus: usize,
    pub(crate) has_twist: bool,
    pub(crate) goal: Goal,
    pub(crate) failure: f64,
}

/// The share of the n-th of any number of things, from 0. The shares sum to less than 1.
fn share(n: usize) -> f64 {
    1.0 / ((n + 1) * (n + 2)) as f64
}

/// The chance that a phase of this round on a group passes its tolerance.
fn rounding_chance(group_failure: f64, round: usize) -> f64 {
    (group_failure * ROUNDING_SHARE).min(LARGEST_ROUNDING_CHANCE) * share(round)
}

/// The work of a round, in additions on one vector.
fn work(schedule: Schedule, order: f64) -> f64 {
    let vectors = (2.0 * order * schedule.runs as f64 / STATES_IN_A_VECTOR).ceil();
    (schedule.generators * schedule.phase_bits) as f64 * vectors
}

/// As many runs as generators, and more where they ride in the same vector. Four more leave the characters 1/16 of the
/// generators' chance of a shortfall, so further ones gain nothing.
fn runs_for(generators: usize, order: f64) -> usize {
    ((STATES_IN_A_VECTOR / (2.0 * order)) as usize).clamp(generators, generators + 4)
}

impl AdaptiveCount<'_> {
    /// Measures until the goal is settled. The answer is wrong with chance below `failure`.
    pub(crate) fn run(&self, device: &mut dyn Device) -> Result<Conclusion> {
        if self.goal == Goal::Polynomial && self.genus >= 2 && !weil::can_list(self.p, self.genus) {
            return Err(Error::limit("there are too many Weil polynomials to go through; try --method classical"));
        }
        let mut inference = Inference::new(self.p, self.genus);
        let mut spent: Vec<f64> = Vec::new();
        loop {
            if let Some(conclusion) = inference.conclusion(self.goal) {
                return Ok(conclusion);
            }
            // Whichever group has had the least spent on it goes next, so none wastes much more than the best.
            let mut choices = Vec::new();
            for (place, (group, decoder)) in inference.groups.iter().enumerate() {
                if decoder.settled().is_none() && decoder.rounds() < MOST_ROUNDS {
                    let (schedule, order) = self.next_round(*group, decoder);
                    choices.push((spent[place] + device.gates(*group)? * work(schedule, order), place, *group));
                }
            }
            if let Some(group) = self.next_group(&inference) {
                let order = plan::usual_order(self.p, self.genus, group);
                let first = work(self.first_round(group, spent.len()), order);
                choices.push((OPENING_ROUNDS * device.gates(group)? * first, spent.len(), group));
            }
            let cheapest = choices.into_iter().min_by(|a, b| a.0.total_cmp(&b.0));
            let (cost, place, group) = cheapest.ok_or_else(|| inference.unsettled())?;
            if place == spent.len() {
                inference.open(group, self.group_failure(place))?;
                spent.push(cost / OPENING_ROUNDS);
            } else {
                spent[place] = cost;
            }
            let decoder = &inference.groups[place].1;
            let (schedule, order) = self.next_round(group, decoder);
            let rounding = rounding_chance(decoder.failure(), decoder.rounds());
            let round = OrderRound::new(schedule, &device.measure(group, schedule, order)?, rounding);
            inference.absorb(place, Round::OrderFinding(round))?;
        }
    }

    /// The groups that a run will probably measure, each with one round as long as all of its likely ones.
    pub(crate) fn likely_rounds(&self) -> Vec<(GroupSpec, Schedule)> {
        let rounds = |(place, group)| {
            // One phase sees all but an index below 8 of most groups. Where that is not enough, three is usual.
            let is_narrow = RangeSize::of_group(self.p, self.genus, group).harmless_index >= 3.0;
            (group, Schedule { generators: if is_narrow { 1 } else { 3 }, ..self.first_round(group, place) })
        };
        plan::likely_groups(self.p, self.genus, self.has_twist, self.goal).into_iter().enumerate().map(rounds).collect()
    }

    fn group_failure(&self, place: usize) -> f64 {
        if self.genus == 1 { self.failure } else { self.failure * share(place) }
    }

    fn first_round(&self, group: GroupSpec, place: usize) -> Schedule {
        let size = RangeSize::of_group(self.p, self.genus, group);
        let runs = runs_for(1, plan::usual_order(self.p, self.genus, group));
        Schedule::likely(size.highest, size.count, 1, runs, rounding_chance(self.group_failure(place), 0))
    }

    /// The next round on a group, and its likely order. Rounds start small, which is enough for most groups,
    /// and grow towards the size that rules out multiples of the order for the least work.
    fn next_round(&self, group: GroupSpec, decoder: &Decoder) -> (Schedule, f64) {
        let usual = plan::usual_order(self.p, self.genus, group);
        let distance = |order: &f64| (order / usual).ln().abs();
        let left = decoder.orders().unwrap_or_default().into_iter().map(Integer::to_f64);
        let order = left.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(usual);
        let rounding = rounding_chance(decoder.failure(), decoder.rounds());
        let highest = log2(&decoder.highest());
        // A group that one round leaves unlisted has a small exponent, which only continued fractions can read.
        let is_wide = decoder.rounds() > 0 && decoder.orders().is_none();
        let count = if is_wide { highest } else { log2(&decoder.count()) };
        let with_total_work = |generators| {
            let schedule = Schedule::likely(highest, count, generators, runs_for(generators, order), rounding);
            (decoder.rounds_needed(generators, schedule.runs) * work(schedule, order), schedule)
        };
        // Past the rank, each generator halves the chance of a shortfall, and six spare ones make it rare.
        // Of sizes that all look hopeless, the largest comes first and wins.
        let sizes = (1..=decoder.rounds().clamp(1, 2 * self.genus + 6)).rev();
        (sizes.map(with_total_work).min_by(|a, b| a.0.total_cmp(&b.0)).expect("there is a size").1, order)
    }

    /// The next group that would tell something new, if one can be started now.
    fn next_group(&self, inference: &Inference) -> Option<GroupSpec> {
        let is_new = |group: &GroupSpec| inference.groups.iter().all(|(open, _)| open != group);
        if let Some(polynomials) = &inference.polynomials {
            let (first, others) = polynomials.split_first()?;
            let splits = |group: &GroupSpec| others.iter().any(|other| other.order(*group) != first.order(*group));
            return plan::groups_by_size(self.p, self.genus, self.has_twist).into_iter().filter(is_new).find(splits);
        }
        if inference.groups.is_empty() {
            return Some(GroupSpec::FIRST);
        }
        let all_settled = inference.groups.iter().all(|(_, decoder)| decoder.settled().is_some());
        all_settled.then(|| plan::trace_groups(self.p, self.genus, self.has_twist).into_iter().find(is_new))?
    }
}
