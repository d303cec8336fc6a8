//! The results of a logical estimate, and their text.

use std::fmt;

use rug::Integer;
use serde::Serialize;

use super::circuits::{Addition, PlannedCircuit};
use super::options::Plan;
use crate::base::table::aligned;
use crate::base::text::{self, grouped};
use crate::circuit::cost::LogicalCost;
use crate::circuit::gate::Profile;
use crate::quantum::counter::CurveNode;

/// The Toffolis that one kind of field operation takes in an addition.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ToffoliShare {
    /// Such as "divisions" or "products".
    pub operation: String,
    /// Toffoli and AND gates.
    #[serde(serialize_with = "text::decimal")]
    pub toffoli: Integer,
}

/// The cost of one controlled group addition.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct AdditionSummary {
    /// The controls, the group register and every ancilla.
    #[serde(serialize_with = "text::decimal")]
    pub qubits: u64,
    /// Toffoli and AND gates.
    #[serde(serialize_with = "text::decimal")]
    pub toffoli: Integer,
    /// The Toffolis by kind of field operation, largest first.
    pub breakdown: Vec<ToffoliShare>,
    /// The longest chain of Toffolis and measurements in which each waits for the outcome of the last.
    #[serde(serialize_with = "text::decimal")]
    pub reaction_depth: Integer,
    /// The share of basis states on which it fails. It is 0 for an exact circuit.
    pub failure: f64,
}

// A share is never NaN.
impl Eq for AdditionSummary {}

impl AdditionSummary {
    pub(super) fn new(addition: &Addition) -> Self {
        let share = |&(name, toffoli): &(&str, u128)| ToffoliShare { operation: name.into(), toffoli: toffoli.into() };
        Self {
            qubits: addition.program.cost.qubits,
            toffoli: addition.program.cost.toffoli.into(),
            breakdown: addition.program.breakdown.iter().map(share).collect(),
            reaction_depth: addition.trace.depth.into(),
            failure: addition.failure(),
        }
    }
}

/// Where the chance of failure of a count on perfect hardware goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FailureBound {
    /// ε: the decoder's chance, on circuits that never fail.
    pub decoder: f64,
    /// The share of basis states that meet a special case of a lean law, over all runs. It is proved.
    pub special_cases: f64,
    /// The share on which a lean division is cut too short. It is measured and extrapolated.
    pub truncation: f64,
    /// (√ε + 2√δ)², where δ is the sum of those two shares. With several curves it is the sum of that for each.
    pub total: f64,
}

// A share is never NaN.
impl Eq for FailureBound {}

impl FailureBound {
    /// Each curve is measured and decoded by itself, so their chances add.
    pub(super) fn new(curves: &[Vec<PlannedCircuit>]) -> Self {
        curves.iter().map(|circuits| Self::of_curve(circuits)).fold(Self::default(), |sum, curve| Self {
            decoder: sum.decoder + curve.decoder,
            special_cases: sum.special_cases + curve.special_cases,
            truncation: sum.truncation + curve.truncation,
            total: sum.total + curve.total,
        })
    }

    fn of_curve(circuits: &[PlannedCircuit]) -> Self {
        let mut bound = Self::default();
        for circuit in circuits {
            let additions = (circuit.additions * circuit.experiment.runs()) as f64;
            bound.decoder += circuit.group_failure;
            bound.special_cases += additions * circuit.addition.special_failure;
            bound.truncation += additions * circuit.addition.program.truncation_failure;
        }
        let share = bound.special_cases + bound.truncation;
        Self { total: bound.decoder + 4.0 * (share + share.sqrt() * bound.decoder.sqrt()), ..bound }
    }
}

/// The cost of finding one group's order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct GroupEstimate {
    /// The group, such as "J(F_p)".
    pub group: String,
    /// The node whose curve it belongs to, if the equation is singular or not separated.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub node: Option<CurveNode>,
    /// The group law: "elliptic", "hyperelliptic" or "general".
    pub law: String,
    /// What is measured: "order finding", or a "short logarithm" that picks one of the few orders left.
    pub method: String,
    /// Generators in each run. A short logarithm has two, both multiples of one element.
    pub generators: usize,
    /// Measured bits for the first generator. No other has more.
    pub phase_bits: usize,
    /// Measured bits for each generator in turn.
    pub phase_bits_by_generator: Vec<usize>,
    /// Phase bits that one addition serves.
    pub window: usize,
    /// Additions over all runs.
    pub additions: u64,
    /// One addition with a full window, its look-ups included.
    pub addition: AdditionSummary,
    /// All runs on this group.
    pub logical: LogicalCost,
}

/// The logical cost of a quantum count, with its parts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct LogicalEstimate {
    /// The genus of the curve.
    pub genus: usize,
    /// The length of p.
    pub bits: u32,
    /// The plan that was costed.
    pub plan: Plan,
    /// The profile that was taken, which is never `Auto`. It is `Lean` if that of any curve is.
    pub profile: Profile,
    /// How the chance of failure is made up.
    pub failure_bound: FailureBound,
    /// The whole count.
    pub logical: LogicalCost,
    /// One addition of a constant over F_p, under one control.
    pub addition: AdditionSummary,
    /// Each group measured.
    pub groups: Vec<GroupEstimate>,
    /// The length of p^(k−1). Multiplying by it is classical, and is the only work that grows with k.
    pub hensel_bits: u64,
    /// What the figures rest on, in plain words.
    pub assumptions: Vec<String>,
}

impl LogicalEstimate {
    /// A table with a row for each group.
    fn write_groups(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header = ["group", "law", "runs", "generators", "phase bits", "window", "additions", "qubits", "Toffolis"];
        let row = |group: &GroupEstimate| {
            let sizes = [group.generators, group.phase_bits, group.window].map(grouped);
            let [generators, mut phase_bits, window] = sizes;
            if let [first, second] = group.phase_bits_by_generator[..]
                && first != second
            {
                phase_bits = format!("{phase_bits}, {}", grouped(second));
            }
            let [runs, additions, qubits] = [group.logical.runs, group.additions, group.logical.qubits].map(grouped);
            let toffoli = grouped(&group.logical.toffoli);
            [group.group.clone(), group.law.clone(), runs, generators, phase_bits, window, additions, qubits, toffoli]
        };
        let rows = [header.map(String::from)].into_iter().chain(self.groups.iter().map(row));
        write!(f, "\n{}", aligned(&Vec::from_iter(rows.map(Vec::from)), 2))
    }
}

/// The report without its assumptions, which follow the physical cost.
impl fmt::Display for LogicalEstimate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plan = format!("{:?}, profile {:?}", self.plan, self.profile).to_lowercase();
        write!(f, "Genus {}, p of {} bits, plan {plan}", self.genus, grouped(self.bits))?;
        if !self.groups.is_empty() {
            writeln!(f)?;
            self.write_groups(f)?;
            let AdditionSummary { qubits, toffoli, breakdown, reaction_depth, failure } = &self.addition;
            write!(f, "\n\nOne controlled addition over F_p\n{:18}{}", "qubits", grouped(qubits))?;
            write!(f, "\n{:18}{}", "Toffolis", grouped(toffoli))?;
            for share in breakdown {
                let percent = 100.0 * share.toffoli.to_f64() / toffoli.to_f64();
                write!(f, "\n  {:16}{} ({percent:.1} %)", share.operation, grouped(&share.toffoli))?;
            }
            write!(f, "\n{:18}{}", "reaction depth", grouped(reaction_depth))?;
            if *failure > 0.0 {
                write!(f, "\n{:18}{} of the states", "fails on", text::rounded(*failure))?;
            }
        }
        let LogicalCost { qubits, toffoli, rotations, measurements, runs, reaction_depth, cold_qubits } = &self.logical;
        write!(f, "\n\nThe whole count\n{:18}{}", "logical qubits", grouped(qubits))?;
        write!(f, "\n  {:16}{}", "of them cold", grouped(cold_qubits))?;
        for (label, total) in [
            ("Toffolis", toffoli),
            ("reaction depth", reaction_depth),
            ("rotations", rotations),
            ("measurements", measurements),
        ] {
            write!(f, "\n{label:18}{}", grouped(total))?;
        }
        write!(f, "\n{:18}{}\n{:18}", "runs", grouped(runs), "Hensel lifting")?;
        match self.hensel_bits {
            1 => write!(f, "classical; nothing to lift at this k"),
            bits => write!(f, "classical; one product with p^(k−1), of {} bits", grouped(bits)),
        }
    }
}
