//! Decodes rounds whose sizes were fixed beforehand, as those of an export are.
//!
//! The planned shots of each group's first round come first. Only after a refusal are the later rounds added, and only
//! after another the extra shots. These three attempts can drop the true order in the same ways alone: by a phase past
//! its tolerance, for which each shot has a fixed share of the failure chance, or by the one sequence of shortfalls.
//!
//! If no order fits, or the one left fails its check, then the true order has been dropped, and the bound has already
//! paid for that. So decoding may start afresh without those first shots, at no further charge.

use rand::SeedableRng;
use rand::seq::SliceRandom;
use rug::Integer;

use super::bounds::RangeSize;
use super::chance::{self, FURTHER_ROUNDING_SHARE, ROUNDING_SHARE};
use super::decoder::{LogarithmRound, OrderRound, Round};
use super::inference::{Conclusion, Inference};
use super::plan::Goal;
use super::quotient::Quotient;
use super::schedule::Experiment;
use super::second_order::{SecondOrders, Spread};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::settings::Random;
use crate::quantum::jacobian::GroupSpec;

/// Above the degree of any planned group, at any genus that a curve may have.
const HIGHEST_DEGREE: usize = 32;

/// Of one circuit. Each halves the chance that the characters span too little, so more would only cost time.
const MOST_EXTRA_SHOTS: usize = 256;

/// Perfect hardware needs each fresh start with less than the failure chance, and each gives noise another try.
const MOST_FRESH_STARTS: usize = 3;

/// The results of one circuit.
#[derive(Clone)]
pub(crate) struct Results {
    pub(crate) group: GroupSpec,
    pub(crate) experiment: Experiment,
    /// The order of J(F_p) for which a short logarithm was built.
    pub(crate) first_order: Option<Integer>,
    /// False if its generators are not drawn independently of those of the earlier results.
    pub(crate) is_fresh: bool,
    /// False if the circuit can fail. Each shot then adds to the chance of a wrong count, so extra ones are read only
    /// up to the planned number.
    pub(crate) is_exact: bool,
    /// The planned ones come first.
    shots: Vec<Vec<bool>>,
}

impl Results {
    /// `shots` may come in any order, and may be more than were planned.
    pub(crate) fn new(group: GroupSpec, experiment: Experiment, shots: Vec<Vec<bool>>) -> Self {
        let mut results =
            Self { group, experiment, first_order: None, is_fresh: true, is_exact: true, shots: Vec::new() };
        results.add_shots(shots);
        results
    }

    /// Takes more runs of the same circuit.
    pub(crate) fn add_shots(&mut self, mut shots: Vec<Vec<bool>>) {
        // They may have come sorted, and the bounds are for shots taken at random.
        shots.shuffle(&mut Random::seed_from_u64(0));
        self.shots.extend(shots);
    }

    fn check_sizes(&self, p: &Integer, genus: usize) -> Result<()> {
        let Self { group, experiment, shots, .. } = self;
        let is_planned = match experiment {
            Experiment::OrderFinding(_) => (1..=HIGHEST_DEGREE).contains(&group.degree),
            Experiment::ShortLogarithm(schedule) => {
                group.degree <= 2
                    && Quotient::of(*group).is_second_order()
                    && Spread::new(p, genus).is_some()
                    && schedule.centre_bits <= schedule.step_bits
            }
        };
        if !is_planned {
            return Err(Error::input(format!("no plan has this {} in the group {group}", experiment.name())));
        }
        let (bits, runs) = (experiment.phase_bits().iter().sum::<usize>(), experiment.runs());
        if bits == 0 || runs == 0 || shots.len() < runs || shots.iter().any(|shot| shot.len() != bits) {
            return Err(Error::input(format!("{group} needs {runs} shots of {bits} bits each")));
        }
        Ok(())
    }
}

/// Which shots an attempt reads.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Attempt {
    FirstRounds,
    AllRounds,
    ExtraShots,
}

/// The rounds on one group, and how their shots share the chance of a phase past its tolerance.
struct GroupRounds {
    group: GroupSpec,
    failure: f64,
    highest_bits: f64,
    rounds: Vec<Results>,
}

impl GroupRounds {
    fn has_extra_shots(&self) -> bool {
        self.rounds.iter().any(|round| round.shots.len() > round.experiment.runs())
    }

    fn has_shots_for(&self, attempt: Attempt) -> bool {
        match attempt {
            Attempt::FirstRounds => true,
            Attempt::AllRounds => self.rounds.len() > 1,
            Attempt::ExtraShots => self.has_extra_shots(),
        }
    }

    /// What the later rounds have together, and what the extra shots have.
    fn further_rounding(&self) -> f64 {
        let has_both = self.rounds.len() > 1 && self.has_extra_shots();
        self.failure * FURTHER_ROUNDING_SHARE / if has_both { 2.0 } else { 1.0 }
    }

    /// Whether these shots still tell the fractions of an order apart, at the tolerance that `rounding` gives them.
    fn resolves(&self, round: &Results, shots: usize, rounding: f64) -> bool {
        let Experiment::OrderFinding(schedule) = round.experiment else { return true };
        let width = 2.0 * chance::tolerance(shots * schedule.generators, rounding) + 1.0;
        width.log2() + self.highest_bits < schedule.phase_bits as f64
    }

    /// The rounds as an attempt reads them. Their number and tolerances rest on sizes alone, never on the bits.
    fn read(&self, attempt: Attempt, second: Option<&SecondOrders>) -> Vec<Round> {
        let further = self.further_rounding();
        let can_share = |later: &usize| {
            let resolves = |round: &Results| self.resolves(round, round.experiment.runs(), further / *later as f64);
            self.rounds[1..=*later].iter().all(resolves)
        };
        let later = (1..self.rounds.len()).rev().find(can_share).filter(|_| attempt >= Attempt::AllRounds).unwrap_or(0);
        let read = |(place, round): (usize, &Results)| {
            let rounding = if place == 0 { self.failure * ROUNDING_SHARE } else { further / later as f64 };
            let (planned, extra) = round.shots.split_at(round.experiment.runs());
            let extra_rounding = further / (later + 1) as f64;
            let limit = if round.is_exact { MOST_EXTRA_SHOTS } else { planned.len() };
            let most = if attempt == Attempt::ExtraShots { extra.len().min(limit) } else { 0 };
            let extra = &extra[..(1..=most).rfind(|shots| self.resolves(round, *shots, extra_rounding)).unwrap_or(0)];
            match round.experiment {
                Experiment::OrderFinding(schedule) => {
                    let planned = OrderRound::new(schedule, planned, rounding).with_freshness(round.is_fresh);
                    Round::OrderFinding(planned.with_shots(extra, extra_rounding))
                }
                Experiment::ShortLogarithm(schedule) => {
                    let empty = LogarithmRound::new(schedule, second.expect("the first order is settled").clone());
                    Round::ShortLogarithm(empty.with_shots(planned, rounding).with_shots(extra, extra_rounding))
                }
            }
        };
        self.rounds[..=later].iter().enumerate().map(read).collect()
    }

    /// Leaves out the first planned shots, unless there are no others.
    fn drop_first_shots(&mut self) -> bool {
        let runs = self.rounds[0].experiment.runs();
        if self.rounds[0].shots.len() >= 2 * runs {
            self.rounds[0].shots.drain(..runs);
        } else if self.rounds.len() > 1 {
            self.rounds.remove(0);
        } else {
            return false;
        }
        true
    }
}

/// Why an attempt gave no answer.
enum Refusal {
    /// More shots may settle it.
    Unsettled(Error),
    /// The true order of the group at this place, or of an earlier one, has been dropped.
    Contradiction(usize, Error),
    Invalid(Error),
}

impl Refusal {
    fn of_group(place: usize, error: Error) -> Self {
        if error.kind() == ErrorKind::Check { Self::Contradiction(place, error) } else { Self::Invalid(error) }
    }
}

/// An answer, and whether it took more than the planned shots of each group's first round.
pub(crate) struct Decoded<T> {
    pub(crate) answer: T,
    pub(crate) reads_further: bool,
}

/// All results on one curve. They are decoded from the bits and the Weil bounds alone.
pub(crate) struct FixedRounds<'a> {
    pub(crate) p: &'a Integer,
    pub(crate) genus: usize,
    /// The chance, for each group, that its true order is dropped.
    pub(crate) group_failure: f64,
    /// A group's rounds are read in the order in which they come here.
    pub(crate) results: Vec<Results>,
    /// Rejects an order that does not kill the generators.
    pub(crate) check: &'a dyn Fn(GroupSpec, &Integer) -> Result<()>,
}

impl FixedRounds<'_> {
    pub(crate) fn conclusion(&self) -> Result<Decoded<Conclusion>> {
        self.decode(self.by_group(None)?, |inference| inference.conclusion(Goal::Trace))
    }

    /// The order of J(F_p), from its own results alone.
    pub(crate) fn first_order(&self) -> Result<Integer> {
        Ok(self.decode(self.by_group(Some(GroupSpec::FIRST))?, |inference| inference.jacobian_order(1))?.answer)
    }

    fn decode<T>(&self, mut groups: Vec<GroupRounds>, answer: fn(&Inference) -> Option<T>) -> Result<Decoded<T>> {
        let try_with = |groups: &[GroupRounds], attempt: Attempt| -> std::result::Result<T, Refusal> {
            let inference = self.infer(groups, attempt)?;
            answer(&inference).ok_or_else(|| Refusal::Unsettled(inference.unsettled()))
        };
        let mut first_contradiction = None;
        for _ in 0..=MOST_FRESH_STARTS {
            let mut outcome = try_with(&groups, Attempt::FirstRounds);
            let reads_further = first_contradiction.is_some() || outcome.is_err();
            for attempt in [Attempt::AllRounds, Attempt::ExtraShots] {
                if matches!(outcome, Err(Refusal::Unsettled(_))) && groups.iter().any(|g| g.has_shots_for(attempt)) {
                    outcome = try_with(&groups, attempt);
                }
            }
            match outcome {
                Ok(answer) => return Ok(Decoded { answer, reads_further }),
                Err(Refusal::Unsettled(error) | Refusal::Invalid(error)) => return Err(error),
                Err(Refusal::Contradiction(place, error)) => {
                    first_contradiction.get_or_insert(error);
                    if !groups[..=place].iter_mut().rev().any(GroupRounds::drop_first_shots) {
                        break;
                    }
                }
            }
        }
        Err(first_contradiction.expect("only a contradiction ends the loop"))
    }

    /// The results of all groups or of `only` one, by rising degree, since a group's bounds rest on the orders before it.
    fn by_group(&self, only: Option<GroupSpec>) -> Result<Vec<GroupRounds>> {
        let mut groups: Vec<GroupRounds> = Vec::new();
        for round in self.results.iter().filter(|round| only.is_none_or(|group| round.group == group)) {
            round.check_sizes(self.p, self.genus)?;
            let (group, failure) = (round.group, self.group_failure);
            if let Some(known) = groups.iter_mut().find(|known| known.group == group) {
                known.rounds.push(round.clone());
            } else {
                let highest_bits = RangeSize::of_group(self.p, self.genus, group).highest;
                groups.push(GroupRounds { group, failure, highest_bits, rounds: vec![round.clone()] });
            }
        }
        groups.sort_by_key(|rounds| Quotient::of(rounds.group).top);
        Ok(groups)
    }

    /// What the shots of one attempt leave, with each settled order checked.
    fn infer(&self, groups: &[GroupRounds], attempt: Attempt) -> std::result::Result<Inference, Refusal> {
        let mut inference = Inference::new(self.p, self.genus);
        for (place, rounds) in groups.iter().enumerate() {
            let second = self.second_orders(rounds, &inference)?;
            inference.open(rounds.group, rounds.failure).map_err(Refusal::Unsettled)?;
            for round in rounds.read(attempt, second.as_ref()) {
                inference.absorb(place, round).map_err(|error| Refusal::of_group(place, error))?;
            }
        }
        for (place, (group, decoder)) in inference.groups.iter().enumerate() {
            if let Some(order) = decoder.settled() {
                (self.check)(*group, order).map_err(|error| Refusal::of_group(place, error))?;
            }
        }
        Ok(inference)
    }

    /// The orders among which the short logarithms of a group choose, if it has any.
    fn second_orders(
        &self,
        rounds: &GroupRounds,
        inference: &Inference,
    ) -> std::result::Result<Option<SecondOrders>, Refusal> {
        let mut short = rounds.rounds.iter().filter(|round| matches!(round.experiment, Experiment::ShortLogarithm(_)));
        if short.clone().next().is_none() {
            return Ok(None);
        }
        let first = inference.jacobian_order(1).ok_or_else(|| Refusal::Unsettled(inference.unsettled()))?;
        if short.any(|round| round.first_order.as_ref() != Some(&first)) {
            let cause = format!(
                "the bits measured on J(F_p) give the order {first}, and the second step was made for another; \
                 export it again, --after these results"
            );
            return Err(Refusal::Contradiction(0, Error::check(cause)));
        }
        Ok(Some(SecondOrders::new(self.p, self.genus, &first)))
    }
}
