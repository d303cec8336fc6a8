//! Gate totals.

use std::ops::{Add, AddAssign, Mul};

use rug::Integer;
use serde::Serialize;

use super::gate::Uncompute;
use super::trace::Trace;
use crate::base::text;

/// The gate builder's running totals.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct GateCounts {
    pub(super) ccx: u128,
    pub(super) and: u128,
    pub(super) unand: u128,
    /// `Gate::MeasureX`.
    pub(super) measurements: u128,
    /// X, CNOT and CZ gates. Constants change this number a little, so a remembered one is approximate.
    pub(super) clifford: u128,
}

impl GateCounts {
    pub(super) fn since(self, start: Self) -> Self {
        Self {
            ccx: self.ccx - start.ccx,
            and: self.and - start.and,
            unand: self.unand - start.unand,
            measurements: self.measurements - start.measurements,
            clifford: self.clifford - start.clifford,
        }
    }

    pub(super) fn include(&mut self, other: Self) {
        self.ccx += other.ccx;
        self.and += other.and;
        self.unand += other.unand;
        self.measurements += other.measurements;
        self.clifford += other.clifford;
    }

    pub(super) fn inverse(self) -> Self {
        Self { and: self.unand, unand: self.and, ..self }
    }
}

/// The width and gate totals of a circuit. A sum runs its terms in turn on the same qubits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cost {
    pub(crate) qubits: u64,
    /// `Gate::Ccx`.
    pub(crate) toffoli: u128,
    /// `Gate::Unand`: Toffolis or measurements, by the kind of uncomputation.
    pub(crate) unand: u128,
    pub(crate) rotations: u128,
    /// `Step::MeasureAndReset` and `Gate::MeasureX`.
    pub(crate) measurements: u128,
}

impl Cost {
    pub(crate) fn toffoli_with(&self, uncompute: Uncompute) -> u128 {
        self.toffoli + if uncompute == Uncompute::Unitary { self.unand } else { 0 }
    }

    fn measurements_with(&self, uncompute: Uncompute) -> u128 {
        self.measurements + if uncompute == Uncompute::Measured { self.unand } else { 0 }
    }
}

impl From<GateCounts> for Cost {
    fn from(tally: GateCounts) -> Self {
        Self { toffoli: tally.ccx + tally.and, unand: tally.unand, measurements: tally.measurements, ..Self::default() }
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            qubits: self.qubits.max(other.qubits),
            toffoli: self.toffoli + other.toffoli,
            unand: self.unand + other.unand,
            rotations: self.rotations + other.rotations,
            measurements: self.measurements + other.measurements,
        }
    }
}

impl AddAssign for Cost {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Mul<u128> for Cost {
    type Output = Self;

    fn mul(self, times: u128) -> Self {
        Self {
            qubits: self.qubits,
            toffoli: self.toffoli * times,
            unand: self.unand * times,
            rotations: self.rotations * times,
            measurements: self.measurements * times,
        }
    }
}

/// What a count costs in error-free qubits and gates.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct LogicalCost {
    /// The width of the widest circuit.
    #[serde(serialize_with = "text::decimal")]
    pub qubits: u64,
    /// Toffoli and AND gates, over all runs.
    #[serde(serialize_with = "text::decimal")]
    pub toffoli: Integer,
    /// Rotations by an angle that earlier measurements choose, over all runs.
    #[serde(serialize_with = "text::decimal")]
    pub rotations: Integer,
    /// Measurements of phase bits and of AND ancillas, over all runs.
    #[serde(serialize_with = "text::decimal")]
    pub measurements: Integer,
    /// Runs of order finding, over all groups.
    pub runs: u64,
    /// The longest chain of Toffolis and measurements in which each waits for the outcome of the last, over all runs.
    /// Outside an estimate it is the number of Toffolis.
    #[serde(serialize_with = "text::decimal")]
    pub reaction_depth: Integer,
    /// How many of the qubits can lie in storage at every moment. Outside an estimate it is 0.
    #[serde(serialize_with = "text::decimal")]
    pub cold_qubits: u64,
}

impl LogicalCost {
    /// `total` covers all of the `runs`.
    pub(crate) fn new(total: Cost, uncompute: Uncompute, runs: u64) -> Self {
        Self {
            qubits: total.qubits,
            toffoli: total.toffoli_with(uncompute).into(),
            rotations: total.rotations.into(),
            measurements: total.measurements_with(uncompute).into(),
            runs,
            reaction_depth: total.toffoli_with(uncompute).into(),
            cold_qubits: 0,
        }
    }

    /// With what following the gates of all the runs showed.
    pub(crate) fn traced(self, trace: Trace) -> Self {
        let cold_qubits = self.qubits.saturating_sub(trace.hot_qubits as u64);
        Self { reaction_depth: trace.depth.into(), cold_qubits, ..self }
    }

    /// Adds circuits that run afterwards, on the same qubits.
    pub(crate) fn include(&mut self, other: &Self) {
        let hot_qubits = (self.qubits - self.cold_qubits).max(other.qubits - other.cold_qubits);
        self.qubits = self.qubits.max(other.qubits);
        self.cold_qubits = self.qubits - hot_qubits;
        self.reaction_depth += &other.reaction_depth;
        self.toffoli += &other.toffoli;
        self.rotations += &other.rotations;
        self.measurements += &other.measurements;
        self.runs += other.runs;
    }
}
