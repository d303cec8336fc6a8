//! Reads the manifest of a folder that this release or an earlier one wrote.
//!
//! It takes only the keys that decoding needs, and passes over all others.

use std::path::Path;

use rug::Integer;
use serde::Deserialize;

use super::manifest::{FORMAT_VERSION, MANIFEST, ShortLogarithm, decimal};
use super::options::{ExportBlock, ExportFormat};
use crate::algebra::prime::Prime;
use crate::base::error::{Error, Result};
use crate::base::files::read_text;
use crate::circuit::cost::LogicalCost;
use crate::circuit::gate::{Profile, Uncompute};
use crate::curve::Polynomial;
use crate::quantum::counter::{CurveNode, NodeCurve};
use crate::quantum::jacobian::{Element, Group, GroupSpec};
use crate::quantum::kedlaya::schedule::{Experiment, LogarithmSchedule, Schedule};
use crate::quantum::logical::{Plan, Window};

#[derive(Deserialize)]
pub(super) struct StoredManifest {
    polynomial: String,
    variables: Vec<String>,
    p: String,
    pub(super) k: u64,
    pub(super) format: ExportFormat,
    pub(super) block: ExportBlock,
    pub(super) failure: f64,
    #[serde(default)]
    pub(super) profile: Profile,
    #[serde(default)]
    pub(super) uncompute: Uncompute,
    // A folder of version 1 may lack these three.
    plan: Option<Plan>,
    window: Option<String>,
    pub(super) step: Option<u8>,
    logical: StoredCost,
    pub(super) circuits: Vec<StoredCircuit>,
}

#[derive(Deserialize)]
pub(super) struct StoredCircuit {
    pub(super) file: String,
    pub(super) shots: usize,
    pub(super) bits: usize,
    pub(super) group: GroupSpec,
    node: Option<CurveNode>,
    pub(super) generators: Vec<Element>,
    phase_bits: usize,
    pub(super) short_logarithm: Option<ShortLogarithm>,
    group_failure: Option<f64>,
    #[serde(default)]
    pub(super) circuit_failure: f64,
}

#[derive(Deserialize)]
struct StoredCost {
    #[serde(deserialize_with = "decimal")]
    qubits: u64,
    #[serde(deserialize_with = "decimal")]
    toffoli: Integer,
    #[serde(deserialize_with = "decimal")]
    rotations: Integer,
    #[serde(deserialize_with = "decimal")]
    measurements: Integer,
    runs: u64,
    // A folder of version 1 may lack these two.
    reaction_depth: Option<String>,
    cold_qubits: Option<String>,
}

impl StoredCircuit {
    pub(super) fn measures(&self, curve: &NodeCurve) -> bool {
        self.node.as_ref().map(|node| &node.model) == curve.node.as_ref().map(|node| &node.model)
    }

    pub(super) fn is_first(&self) -> bool {
        self.group == GroupSpec::FIRST
    }

    pub(super) fn experiment(&self) -> Experiment {
        let (generators, phase_bits, runs) = (self.generators.len(), self.phase_bits, self.shots);
        match &self.short_logarithm {
            Some(short) => {
                Experiment::ShortLogarithm(LogarithmSchedule { step_bits: phase_bits, centre_bits: short.centre_bits })
            }
            None => Experiment::OrderFinding(Schedule { generators, phase_bits, runs }),
        }
    }

    /// The elements that were drawn at random, checked to be in the group.
    pub(super) fn random_elements(&self, group: &Group) -> Result<Vec<Element>> {
        let drawn =
            self.short_logarithm.as_ref().map_or(&self.generators[..], |short| std::slice::from_ref(&short.base));
        drawn.iter().map(|element| group.element(element)).collect()
    }

    fn is_consistent(&self) -> bool {
        let used = match &self.short_logarithm {
            Some(short) => self.phase_bits.checked_add(short.centre_bits).filter(|_| self.shots == 1),
            None => self.generators.len().checked_mul(self.phase_bits),
        };
        used.is_some_and(|used| used <= self.bits) && self.shots > 0 && (0.0..1.0).contains(&self.circuit_failure)
    }
}

impl StoredManifest {
    pub(super) fn read(directory: &Path) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            format_version: u64,
        }
        let path = directory.join(MANIFEST);
        if !path.is_file() {
            let directory = directory.display();
            return Err(Error::input(format!(
                "{directory} is no folder with a {MANIFEST}; name one that `export` wrote"
            )));
        }
        let text = read_text(&path)?;
        let damaged = |cause: String| Error::input(format!("{} is no manifest of an export: {cause}", path.display()));
        let Versioned { format_version } = serde_json::from_str(&text).map_err(|cause| damaged(cause.to_string()))?;
        if !(1..=FORMAT_VERSION).contains(&format_version) {
            return Err(Error::input(format!(
                "{} has format version {format_version}, and this release reads up to {FORMAT_VERSION}; use a newer zetalift",
                path.display()
            )));
        }
        let manifest: Self = serde_json::from_str(&text).map_err(|cause| damaged(cause.to_string()))?;
        for (place, circuit) in manifest.circuits.iter().enumerate() {
            if circuit.group_failure.is_some_and(|share| !(1e-150..=manifest.failure).contains(&share)) {
                return Err(damaged(format!("the failure chance of {:?} is no part of the whole", circuit.file)));
            }
            if !circuit.is_consistent() {
                return Err(damaged(format!("the bits, generators and shots of {:?} disagree", circuit.file)));
            }
            if manifest.circuits[..place].iter().any(|earlier| earlier.file == circuit.file) {
                return Err(damaged(format!("it lists {:?} twice", circuit.file)));
            }
        }
        Ok(manifest)
    }

    pub(super) fn curve(&self) -> Result<(Polynomial, Prime)> {
        let in_manifest = |error: Error| error.within(format!("in {MANIFEST}"));
        let p: Prime = self.p.parse().map_err(in_manifest)?;
        let variables: Vec<_> = self.variables.iter().map(String::as_str).collect();
        Ok((Polynomial::parse_over(&self.polynomial, &p, &variables).map_err(in_manifest)?, p))
    }

    pub(super) fn plan(&self) -> Plan {
        self.plan.unwrap_or(Plan::Worst)
    }

    pub(super) fn window(&self) -> Result<Window> {
        self.window.as_ref().map_or(Ok(Window::Bits(1)), |window| window.parse())
    }

    /// The chance, which its schedule was made for, that the decoder drops the true order of a circuit's group.
    pub(super) fn group_failure(&self, circuit: &StoredCircuit) -> f64 {
        circuit.group_failure.unwrap_or(self.failure / self.circuits.len() as f64)
    }

    pub(super) fn logical(&self) -> LogicalCost {
        let StoredCost { qubits, toffoli, rotations, measurements, runs, reaction_depth, cold_qubits } = &self.logical;
        let (toffoli, rotations, measurements) = (toffoli.clone(), rotations.clone(), measurements.clone());
        let reaction_depth = reaction_depth.as_ref().and_then(|text| text.parse().ok()).unwrap_or(toffoli.clone());
        let cold_qubits = cold_qubits.as_ref().and_then(|text| text.parse().ok()).unwrap_or(0).min(*qubits);
        LogicalCost { qubits: *qubits, toffoli, rotations, measurements, runs: *runs, reaction_depth, cold_qubits }
    }
}
