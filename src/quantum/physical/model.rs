//! What an architecture is asked, and what it answers.

use rug::Integer;
use serde::Serialize;

use super::counts::LogicalCounts;
use super::hardware::Hardware;
use super::search::{Tradeoff, least_volume};
use crate::base::error::{Error, Result};

pub(super) const MAX_DISTANCE: u32 = 1001;

/// An architecture's costs.
pub(super) trait Model {
    /// The machines that no other beats in both qubits and time, by rising qubits, and never none.
    /// If `factories` is given, all have that many.
    fn frontier(&self, workload: &Workload, factories: Option<u64>) -> Result<Vec<Machine>>;

    /// The machine to report when nothing is fixed or bounded.
    fn usual(&self, workload: &Workload) -> Result<Machine> {
        Ok(least_volume(self.frontier(workload, None)?))
    }

    /// What the figures of `machine` rest on, and their sources, in sentences.
    fn assumptions(&self, workload: &Workload, machine: &Machine) -> Vec<String>;
}

/// A program with its rotations turned into T gates, and where it is to run.
pub(super) struct Workload<'a> {
    pub(super) counts: &'a LogicalCounts,
    pub(super) hardware: &'a Hardware,
    /// The part of the error budget that is left for patches and magic states.
    pub(super) budget: f64,
    /// The program's own T gates, and those of its rotations.
    pub(super) t_gates: Integer,
    /// The T gates of rotations that must run one after another.
    pub(super) synthesis_depth: Integer,
}

impl<'a> Workload<'a> {
    /// Rotations take a third of the budget. Their T count is the fit that Microsoft's estimator uses.
    pub(super) fn new(counts: &'a LogicalCounts, hardware: &'a Hardware, budget: f64) -> Self {
        let (share, rotations) = (budget / 3.0, &counts.rotations);
        let (left, per_rotation) = match rotations.is_zero() {
            true => (budget, 0),
            false => (2.0 * share, (0.53 * (rotations.to_f64() / share).log2() + 4.86).ceil() as u32),
        };
        let t_gates = rotations.clone() * per_rotation + &counts.t_gates;
        Self {
            counts,
            hardware,
            budget: left,
            t_gates,
            synthesis_depth: counts.rotation_layers().clone() * per_rotation,
        }
    }

    /// CCZ states that a catalyst turns into two T states each (Gidney and Fowler 2019).
    pub(super) fn catalysed_states(&self) -> Integer {
        (self.t_gates.clone() + 1) / 2
    }

    pub(super) fn ccz_states(&self) -> Integer {
        self.catalysed_states() + &self.counts.toffoli
    }

    /// The least time of any machine: each measurement in the longest chain waits for the one before it to be decoded.
    pub(super) fn reaction_limit_ns(&self) -> f64 {
        (self.counts.depth_in_reactions().to_f64() + self.synthesis_depth.to_f64()) * self.hardware.reaction_time_ns()
    }

    /// The same in rounds. Even a program of Clifford gates takes one.
    pub(super) fn reaction_limit_rounds(&self) -> f64 {
        (self.reaction_limit_ns() / self.hardware.round_ns()).ceil().max(self.counts.qubits.min(1) as f64)
    }

    /// The timing of the two architectures that run on CCZ states, in a sentence.
    pub(super) fn timing_assumption(&self) -> String {
        let duration = |nanoseconds: f64| crate::base::text::duration(nanoseconds / 1e9);
        format!(
            "A round of the code takes {}. States are used as fast as the factories make them, and Clifford gates and \
             measurements run beside them, but no machine beats the reaction depth at {} a step, which is {}.",
            duration(self.hardware.round_ns()),
            duration(self.hardware.reaction_time_ns()),
            duration(self.reaction_limit_ns())
        )
    }

    pub(super) fn too_near_threshold(&self) -> Error {
        let (rate, threshold) = (self.hardware.error_rate, self.hardware.threshold);
        Error::limit(format!(
            "the code distance would pass the limit of {MAX_DISTANCE}: error_rate {rate:?} is too near the threshold \
             of {threshold:?}"
        ))
    }

    /// Refuses if even the best CCZ states that `source` can give would use up the budget.
    pub(super) fn check_ccz_error(&self, least_error: f64, source: &str) -> Result<()> {
        let (states, budget) = (self.ccz_states().to_f64(), self.budget);
        if states * least_error < budget {
            return Ok(());
        }
        Err(Error::unsupported(format!(
            "{source} gives no CCZ state with an error below {least_error:.1e}, and {states:.2e} of them would pass \
             the error budget; raise --budget, or try --architecture beverland"
        )))
    }
}

/// What sets a machine's time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Bottleneck {
    /// The gates, run one at a time.
    #[default]
    Gates,
    /// The supply of magic states.
    Factories,
    /// The chain of measurements that each depend on the one before.
    ReactionDepth,
    /// The time that cold storage takes to give qubits back.
    ColdStorage,
}

impl Bottleneck {
    pub(super) fn words(self) -> &'static str {
        match self {
            Self::Gates => "gates",
            Self::Factories => "factories",
            Self::ReactionDepth => "reaction depth",
            Self::ColdStorage => "cold storage",
        }
    }

    /// The longest of some times, and the first of equals.
    pub(super) fn longest<const N: usize>(times: [(f64, Self); N]) -> (f64, Self) {
        times.into_iter().fold((0.0, Self::Gates), |longest, time| if time.0 > longest.0 { time } else { longest })
    }
}

/// One machine that runs the workload within its budget. The fields are those of `PhysicalCost`.
#[derive(Clone, Debug, Default)]
pub(super) struct Machine {
    pub(super) distance: u32,
    pub(super) algorithm_qubits: Integer,
    pub(super) factory_qubits: Integer,
    pub(super) factories: Integer,
    pub(super) factory_rounds: usize,
    pub(super) cycles: Integer,
    pub(super) nanoseconds: f64,
    pub(super) limited_by: Bottleneck,
    pub(super) t_states: Integer,
    pub(super) ccz_states: Integer,
    pub(super) cold_qubits: u64,
    pub(super) cold_storage_qubits: Integer,
    /// The choices that the figures above do not show, in sentences.
    pub(super) layout: String,
}

impl Machine {
    pub(super) fn qubits(&self) -> Integer {
        self.algorithm_qubits.clone() + &self.factory_qubits
    }
}

impl Tradeoff for Machine {
    fn costs(&self) -> (f64, f64) {
        (self.qubits().to_f64(), self.nanoseconds / 1e9)
    }
}

/// A count that was worked out in floating point, rounded down.
pub(super) fn whole(value: f64) -> Integer {
    Integer::from_f64(value).unwrap_or_default()
}
