//! The orders that one group can still have, given its measured bits and the Weil bounds.
//!
//! An order is dropped when a phase is far from every fraction with that denominator, when the fractions
//! span a group whose order does not divide it, or when round after round has spanned too little of it.
//! The true order is ever dropped with chance below the group's failure chance, however the rounds are
//! chosen and whenever they stop. docs/decoder.md has the proof.

mod lattice;
mod logarithm_round;
mod order_round;

use rug::Integer;

pub(super) use self::logarithm_round::LogarithmRound;
pub(super) use self::order_round::OrderRound;
use self::order_round::Span;
use super::bounds::OrderRange;
use super::chance::{self, LARGE_PRIME, SMALL_PRIMES};
use crate::base::integer::log2;

/// Orders are tested one by one once there are no more than this, which takes milliseconds.
const MOST_LISTED: usize = 4096;

/// Deeper shortfalls count as this deep. That only keeps orders, and bounds the work on each.
const DEEPEST_SHORTFALL: usize = 8;

/// The bits of one circuit.
pub(super) enum Round {
    OrderFinding(OrderRound),
    ShortLogarithm(LogarithmRound),
}

/// An order that fits every round so far, with what each spans under it.
struct Candidate {
    order: Integer,
    spans: Vec<Span>,
}

/// A prime at which every round falls short of a candidate.
struct Shortfall {
    prime: u32,
    power: usize,
    /// The largest rank at the prime that a group of that order can have, given what the rounds saw.
    rank: usize,
}

/// The orders that are left.
enum Pool {
    Range(OrderRange),
    /// Ascending.
    List(Vec<Candidate>),
}

/// The evidence on one group.
pub(super) struct Decoder {
    p: Integer,
    genus: usize,
    failure: f64,
    /// The log-likelihood ratio that an order must reach: ln(orders at the start / `failure`). On noise the mean of
    /// their ratios is a supermartingale, so by Ville's inequality one of them reaches it with chance at most `failure`.
    threshold: f64,
    /// Whether a short logarithm was passed that noise passes with chance at most `failure`.
    excludes_noise: bool,
    rounds: Vec<OrderRound>,
    pool: Pool,
}

impl Decoder {
    pub(super) fn of_range(p: &Integer, genus: usize, range: OrderRange, failure: f64) -> Self {
        let threshold = log2(&range.count().max(1.into())) * 2f64.ln() - failure.ln();
        Self::new(p, genus, Pool::Range(range), failure, threshold)
    }

    /// `orders` is ascending.
    pub(super) fn of_list(p: &Integer, genus: usize, orders: Vec<Integer>, failure: f64) -> Self {
        let threshold = (orders.len() as f64 / failure).ln();
        Self::new(p, genus, Pool::List(untested(orders)), failure, threshold)
    }

    fn new(p: &Integer, genus: usize, pool: Pool, failure: f64, threshold: f64) -> Self {
        Self { p: p.clone(), genus, failure, threshold, excludes_noise: false, rounds: Vec::new(), pool }
    }

    pub(super) fn failure(&self) -> f64 {
        self.failure
    }

    pub(super) fn rounds(&self) -> usize {
        self.rounds.len()
    }

    /// The orders that are left, ascending, once they are few.
    pub(super) fn orders(&self) -> Option<Vec<&Integer>> {
        let Pool::List(candidates) = &self.pool else { return None };
        Some(candidates.iter().map(|candidate| &candidate.order).collect())
    }

    pub(super) fn count(&self) -> Integer {
        match &self.pool {
            Pool::Range(range) => range.count(),
            Pool::List(candidates) => candidates.len().into(),
        }
    }

    pub(super) fn highest(&self) -> Integer {
        match &self.pool {
            Pool::Range(range) => range.highest.clone(),
            Pool::List(candidates) => candidates.last().map_or(1.into(), |last| last.order.clone()),
        }
    }

    /// The order, once it is the only one left and the bits are too close to its fractions to be noise.
    pub(super) fn settled(&self) -> Option<&Integer> {
        let Pool::List(candidates) = &self.pool else { return None };
        let [only] = &candidates[..] else { return None };
        (self.excludes_noise || self.beats_noise(only)).then_some(&only.order)
    }

    /// A round is judged by its flat ratio if that is enough, and else by the Cauchy one. The choice rests on earlier
    /// rounds alone, so the product is still a supermartingale.
    fn beats_noise(&self, candidate: &Candidate) -> bool {
        let mut sum = 0.0;
        candidate.spans.iter().map(|span| span.likelihood_ratios).any(|ratios| {
            sum += if sum + ratios.flat >= self.threshold { ratios.flat } else { ratios.cauchy };
            sum >= self.threshold
        })
    }

    /// Drops the listed orders that other groups rule out.
    pub(super) fn retain(&mut self, allowed: impl Fn(&Integer) -> bool) {
        if let Pool::List(candidates) = &mut self.pool {
            candidates.retain(|candidate| allowed(&candidate.order));
        }
    }

    /// Takes a round. One of order finding must resolve the highest order.
    pub(super) fn absorb(&mut self, round: Round) {
        match round {
            Round::OrderFinding(round) => {
                self.rounds.push(round);
                if let Pool::Range(range) = &self.pool {
                    self.pool = self.search(range);
                }
            }
            Round::ShortLogarithm(round) => {
                if let Pool::Range(range) = &self.pool {
                    let Some(mut orders) = round.orders(MOST_LISTED) else { return };
                    orders.retain(|order| range.contains(order));
                    self.pool = Pool::List(untested(orders));
                }
                self.retain(|order| round.fits(order));
                self.excludes_noise |= round.log_chance_on_noise() <= self.failure.ln();
            }
        }
        if let Pool::List(candidates) = &mut self.pool {
            let mut candidates = std::mem::take(candidates);
            candidates.retain_mut(|candidate| self.fits(candidate) && !self.falls_short(candidate));
            self.pool = Pool::List(candidates);
        }
    }

    /// Narrows a range by continued fractions, and then lists it by the lattice search if need be.
    fn search(&self, range: &OrderRange) -> Pool {
        let (mut divisor, mut all_read) = (Integer::from(1), true);
        for round in &self.rounds {
            let denominators: Vec<_> =
                round.intervals().map(|interval| interval.only_denominator(&range.highest)).collect();
            let exponent = denominators.iter().flatten().fold(Integer::from(1), Integer::lcm);
            let is_read = exponent <= range.highest && denominators.iter().all(Option::is_some);
            let span = is_read.then(|| round.span(&exponent)).flatten();
            all_read &= span.is_some();
            divisor.lcm_mut(&span.map_or(exponent, |span| span.order));
        }
        let range = range.multiples_of(&divisor);
        let spanned_all = || {
            let rank = |prime| chance::largest_rank(&self.p, self.genus, prime);
            let is_ruled_out = |prime| self.log_p_value_over_level(prime, 1, rank(prime), log2(&range.highest)) <= 0.0;
            // The bounds fall as the prime grows, but for the lower rank at p, so three primes stand for all.
            (all_read && [2, 3, 5].into_iter().all(is_ruled_out))
                .then(|| range.contains(&divisor).then(|| divisor.clone()).into_iter().collect())
        };
        let by_lattice = || self.rounds.last()?.intervals().find_map(|interval| interval.orders(&range, MOST_LISTED));
        let few = || range.list(MOST_LISTED);
        let listed = few().or_else(spanned_all).or_else(|| if all_read { None } else { by_lattice() });
        listed.map_or(Pool::Range(range), |orders| Pool::List(untested(orders)))
    }

    /// Whether the candidate fits the rounds that it has not met yet. It keeps what each of them spans.
    fn fits(&self, candidate: &mut Candidate) -> bool {
        self.rounds[candidate.spans.len()..].iter().all(|round| {
            let span = round.span(&candidate.order).filter(|span| candidate.order.is_divisible(&span.order));
            span.map(|span| candidate.spans.push(span)).is_some()
        })
    }

    fn falls_short(&self, candidate: &Candidate) -> bool {
        self.shortfalls(candidate).iter().any(|&Shortfall { prime, power, rank }| {
            (1..=power).any(|power| self.log_p_value_over_level(prime, power, rank, log2(&candidate.order)) <= 0.0)
        })
    }

    fn shortfalls(&self, candidate: &Candidate) -> Vec<Shortfall> {
        let seen = candidate.spans.iter().fold(Integer::from(1), |seen, span| seen.lcm(&span.order));
        let mut index = &candidate.order / seen;
        let mut shortfalls = Vec::new();
        for &prime in SMALL_PRIMES.iter() {
            if !index.is_divisible_u(prime) {
                continue;
            }
            let valuation = |number: &Integer| number.clone().remove_factor(&prime.into()).1 as usize;
            let whole = valuation(&candidate.order);
            // A step of index ℓ loses at most one unit of rank.
            let ranks = candidate.spans.iter().map(|span| span.rank_at(prime) + whole - valuation(&span.order));
            let rank = ranks.fold(chance::largest_rank(&self.p, self.genus, prime), usize::min);
            let power = (index.remove_factor_mut(&prime.into()) as usize).min(DEEPEST_SHORTFALL);
            shortfalls.push(Shortfall { prime, power, rank });
            if index == 1 {
                return shortfalls;
            }
        }
        shortfalls.extend((index > 1).then_some(Shortfall { prime: LARGE_PRIME, power: 1, rank: 2 * self.genus }));
        shortfalls
    }

    /// ln(p-value / significance level) for the hypothesis that a group of this order fell so short in every round by
    /// chance. At 0 or below the order is rejected.
    fn log_p_value_over_level(&self, prime: u32, power: usize, rank: usize, order_bits: f64) -> f64 {
        let level = self.failure * chance::shortfall_share(prime, power, order_bits);
        self.rounds.iter().map(|round| round.shortfall_chance(prime, power, rank).ln()).sum::<f64>() - level.ln()
    }

    /// How many more rounds of this size it takes to drop the smallest orders that were not spanned in full.
    pub(super) fn rounds_needed(&self, generators: usize, runs: usize) -> f64 {
        let Pool::List(candidates) = &self.pool else { return f64::INFINITY };
        let to_drop = |candidate: &Candidate| {
            let rounds = |&Shortfall { prime, rank, .. }: &Shortfall| {
                let gain = chance::shortfall(prime, 1, rank, generators, runs).ln().abs();
                (self.log_p_value_over_level(prime, 1, rank, log2(&candidate.order)) / gain).ceil()
            };
            self.shortfalls(candidate).iter().map(rounds).reduce(f64::min)
        };
        candidates.iter().take(8).filter_map(to_drop).fold(1.0, f64::max)
    }
}

fn untested(orders: Vec<Integer>) -> Vec<Candidate> {
    orders.into_iter().map(|order| Candidate { order, spans: Vec::new() }).collect()
}
