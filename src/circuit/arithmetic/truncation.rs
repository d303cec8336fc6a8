//! How far a division is cut short, and the share of inputs on which it then fails.
//!
//! The walk is a binary GCD. On a random divisor each round shortens the larger number by a nearly independent amount,
//! so after i rounds its length is close to normal, with mean n − 0.7083·i and variance 0.127·i. Those two constants
//! are measured. The registers follow that mean, z deviations above it. The share of walks that outgrow them or
//! outlast the rounds was measured to be below 0.45·log₂(n)·exp(−z²/2), and is extrapolated by that formula: see the
//! test `the_model_bounds_the_failures_of_the_walk`.

use rug::{Integer, Rational};

/// The bits that a round takes off the larger number, on average.
const BITS_A_ROUND: f64 = 0.7083;

/// The variance that a round adds to its length.
const VARIANCE_A_ROUND: f64 = 0.127;

/// The variance of the length at any one round, from rounding and from the gap between the two numbers.
const FIRST_VARIANCE: f64 = 0.6;

/// More variance, in units of z². A run of k even numbers has chance 2^−k and keeps the larger one as it is, so the
/// tail is exponential over few rounds. From 0.17 on, the registers allow for runs with chance exp(−z²/2).
const RUN_VARIANCE: f64 = 0.2;

/// The rounds are checked once and the widths at every round, so the rounds get this much less z².
const LAST_ROUND_DISCOUNT: f64 = 5.0;

/// Below this z the model is not trusted.
const FEWEST_DEVIATIONS: f64 = 2.9;

/// A round of the replay fails on at most this share of uniform residues, times 2^−precision, for any p: see
/// `Truncation::replay_failure`.
const ROUND_FAILURE: f64 = 2.5;

/// How one replay trades Toffolis, qubits and failures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ReplayKind {
    /// It takes two registers of ancillas.
    Wide,
    /// It takes half a register less, for two more comparisons in each round.
    Narrow,
    /// Its comparisons read every bit. A dividend that is far from uniform needs that, as a constant does.
    Exact,
}

/// The sizes of a division.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Truncation {
    /// The bits of the walk's two numbers, without their signs, before each round and after the last.
    pub(super) widths: Vec<usize>,
    /// How many top bits a comparison of the replay reads. `None` if it reads them all.
    pub(super) precision: Option<usize>,
    /// Whether the replay's sums go by halves, with a comparison to clear the carry between them.
    pub(super) adds_by_halves: bool,
    /// The share of divisors on which the walk fails.
    pub(super) walk_failure: f64,
}

impl Truncation {
    /// Right on every input. The walk starts from u·v ≤ p²/8 and at least halves that in each round, and its numbers
    /// are at most u + v ≤ u·v + 1.
    pub(super) fn exact(bits: usize) -> Self {
        let widths = (1..=2 * bits - 2).rev().map(|left| left.min(bits)).collect();
        Self { widths, precision: None, adds_by_halves: false, walk_failure: 0.0 }
    }

    /// The cheapest sizes for which a walk and a replay each fail on at most this share of inputs.
    pub(crate) fn within(bits: usize, share: f64) -> Self {
        let (exact, n) = (Self::exact(bits), bits as f64);
        let factor = 0.45 * n.log2();
        let z = (2.0 * (factor / share).ln()).sqrt().max(FEWEST_DEVIATIONS);
        let length = |round: usize, z: f64, variance: f64| {
            n - BITS_A_ROUND * round as f64 + z * (VARIANCE_A_ROUND * round as f64 + variance).sqrt()
        };
        let last_z = (z * z - LAST_ROUND_DISCOUNT).sqrt();
        let rounds = (1..exact.rounds()).find(|&round| length(round, last_z, 0.0) < 1.5).unwrap_or(exact.rounds());
        let width = |round| (length(round, z, FIRST_VARIANCE + RUN_VARIANCE * z * z) as usize).max(1);
        let widths: Vec<_> = (0..=rounds).map(|round| width(round).min(exact.widths[round])).collect();
        let walk_failure = if widths == exact.widths { 0.0 } else { factor * (-z * z / 2.0).exp() };
        let precision = (ROUND_FAILURE * rounds as f64 / share).log2().ceil() as usize;
        Self { widths, precision: (precision < bits).then_some(precision), adds_by_halves: false, walk_failure }
    }

    pub(crate) fn rounds(&self) -> usize {
        self.widths.len() - 1
    }

    pub(crate) fn precision(&self) -> Option<usize> {
        self.precision
    }

    /// The same for a replay of this kind. Halves pay only while a comparison is short.
    pub(super) fn for_replay(&self, kind: ReplayKind) -> Self {
        let precision = self.precision.filter(|_| kind != ReplayKind::Exact);
        let adds_by_halves = kind == ReplayKind::Narrow && precision.is_some_and(|bits| 4 * bits <= self.widths[0]);
        Self { precision, adds_by_halves, ..self.clone() }
    }

    /// What the gates of a round of the replay depend on, given p.
    pub(super) fn replay_key(&self) -> usize {
        2 * self.precision.unwrap_or(0) + usize::from(self.adds_by_halves)
    }

    /// The share of dividends on which a replay modulo p fails, if the residues that it meets are uniform.
    ///
    /// Call the last bit that a comparison reads a unit, so that there are p/unit residues. The sum's sign is misread
    /// on one unit, if the sum is odd and the unread bits carry: 1/4 of a unit. The test against p/2 is wrong between
    /// p/2 and the whole number of units that stands for it. The carry in the middle of each of two sums by halves is
    /// misread if it runs through all the bits that are read, with chance 2^−precision/2.
    pub(super) fn replay_failure(&self, p: &Integer) -> f64 {
        let Some(bits) = self.precision else { return 0.0 };
        let unit = Integer::from(1) << (self.widths[0] - bits);
        let rounding = Rational::from((p, &unit)) / 2u32;
        let units = 0.25 + rounding.fract_round(Integer::new()).0.abs().to_f64();
        let carries = if self.adds_by_halves { (-(bits as f64)).exp2() } else { 0.0 };
        self.rounds() as f64 * (units * Rational::from((unit, p)).to_f64() + carries)
    }
}
