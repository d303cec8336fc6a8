//! The manifest of an exported folder, as it is written and as it is summed up in text.
//!
//! Users keep these folders. A later release may add keys. To remove a key that `stored` reads, or
//! to change what one means, it must raise `FORMAT_VERSION` and go on reading the old form.

use std::fmt;
use std::ops::Range;

use rug::Integer;
use serde::{Deserialize, Serialize};

use super::operation::OperationCounts;
use super::options::{ExportBlock, ExportFormat};
use crate::algebra::prime::Prime;
use crate::base::text;
use crate::circuit::cost::LogicalCost;
use crate::circuit::gate::{Profile, Qubit, Uncompute};
use crate::quantum::counter::CurveNode;
use crate::quantum::jacobian::{Element, GroupSpec};
use crate::quantum::logical::Plan;

pub(super) const MANIFEST: &str = "manifest.json";

/// The latest version. A folder that needs nothing of it is written as version 1.
pub(super) const FORMAT_VERSION: u64 = 2;

/// What an export wrote. It serialises to `manifest.json`, and displays as a summary of registers and gates.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Manifest {
    /// The version of the folder's layout. Every later release reads it.
    pub format_version: u64,
    pub(super) written_by: &'static str,
    /// The polynomial, expanded.
    pub polynomial: String,
    pub(super) variables: Vec<String>,
    /// The prime.
    pub p: Prime,
    /// The count is taken mod p^k.
    pub k: u64,
    /// The genus of the curve, or the highest among the smooth models of a singular one.
    pub genus: usize,
    /// The format of the circuit files.
    pub format: ExportFormat,
    /// Whether the files hold order finding or one addition.
    pub block: ExportBlock,
    /// That of the first circuit.
    pub(super) law: Option<&'static str>,
    /// Which groups are measured, and how hard.
    pub plan: Plan,
    /// In a plan of two steps, which of them this is. The second is written after the first has been run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<u8>,
    /// As it was asked for. Each circuit has its own.
    pub(super) window: String,
    /// The profile that was taken.
    pub profile: Profile,
    /// How ancillas that hold an AND are cleared.
    pub uncompute: Uncompute,
    /// Whether the files define the addition once and call it.
    pub subroutines: bool,
    /// The bound on the chance of a wrong count on perfect hardware.
    pub failure: f64,
    /// The cost of all shots of all circuits, as they are written.
    pub logical: LogicalCost,
    /// One entry for each file.
    pub circuits: Vec<ExportedCircuit>,
}

/// One file of an export.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ExportedCircuit {
    /// Its name in the folder.
    pub file: String,
    /// How many times it must be run.
    pub shots: usize,
    /// The qubits that it declares.
    #[serde(serialize_with = "text::decimal")]
    pub qubits: u64,
    /// The Toffoli gates of one shot.
    #[serde(serialize_with = "text::decimal")]
    pub toffoli: Integer,
    /// The classical bits that it declares, which is the length of a shot's string.
    pub bits: usize,
    /// The size of the file.
    pub bytes: u64,
    pub(super) group: GroupSpec,
    /// The node whose curve it measures, if the equation is singular or not separated.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub node: Option<CurveNode>,
    pub(super) law: &'static str,
    pub(super) generators: Vec<Element>,
    /// Of each generator, but for the second of a short logarithm.
    pub(super) phase_bits: usize,
    /// The phase bits that one addition serves.
    pub window: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) short_logarithm: Option<ShortLogarithm>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) group_failure: Option<f64>,
    /// The share of the basis states of one shot on which the circuit fails.
    pub(super) circuit_failure: f64,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) registers: Vec<Register>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) gates: Option<OperationCounts>,
    /// Whether an addition leaves minus the sum.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(super) negates: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) examples: Vec<Example>,
}

/// What a circuit of a second step rests on. Its two generators are d·G and r·G.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct ShortLogarithm {
    /// The order of J(F_p) that the first step measured.
    #[serde(serialize_with = "text::decimal", deserialize_with = "decimal")]
    pub(super) first_order: Integer,
    /// G.
    pub(super) base: Element,
    /// d and r.
    #[serde(serialize_with = "text::decimal", deserialize_with = "decimal")]
    pub(super) step: Integer,
    #[serde(serialize_with = "text::decimal", deserialize_with = "decimal")]
    pub(super) centre: Integer,
    /// The phase bits of r·G.
    pub(super) centre_bits: usize,
}

pub(super) fn decimal<'de, D: serde::Deserializer<'de>, T: std::str::FromStr<Err: fmt::Display>>(
    input: D,
) -> Result<T, D::Error> {
    String::deserialize(input)?.parse().map_err(serde::de::Error::custom)
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct Register {
    pub(super) name: String,
    pub(super) start: Qubit,
    pub(super) size: usize,
}

/// A sum by the classical group law, to try an exported addition on.
#[derive(Clone, Debug, Serialize)]
pub(super) struct Example {
    pub(super) element: Element,
    pub(super) sum: Element,
    /// The group register before and after; character i is its qubit i.
    pub(super) input: String,
    pub(super) output: String,
    /// The number in the control register, least bit first.
    pub(super) address: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) mumford: Option<MumfordSum>,
}

/// The same sum as [u, v] on the curve as it was typed.
#[derive(Clone, Debug, Serialize)]
pub(super) struct MumfordSum {
    pub(super) element: [String; 2],
    pub(super) addend: [String; 2],
    pub(super) sum: [String; 2],
}

impl Register {
    pub(super) fn new((name, qubits): (String, Range<Qubit>)) -> Self {
        Self { name, start: qubits.start, size: qubits.len() }
    }
}

impl fmt::Display for Register {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.size {
            1 => write!(f, "{} {}", self.name, self.start),
            size => write!(f, "{} {}..{}", self.name, self.start, self.start as usize + size - 1),
        }
    }
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", text::grouped(count), if count == 1 { "" } else { "s" })
}

/// The profile and the kind of uncomputation, in words.
pub(super) fn style(profile: Profile, uncompute: Uncompute) -> String {
    format!("{profile:?} profile, {uncompute:?} uncomputation").to_lowercase()
}

impl ExportedCircuit {
    pub(super) fn purpose(&self, block: ExportBlock) -> String {
        match block {
            _ if self.short_logarithm.is_some() => format!("a short logarithm in {}", self.group),
            ExportBlock::OrderFinding => format!("order finding in {}", self.group),
            ExportBlock::Add => format!("one controlled addition in {}", self.group),
        }
    }

    pub(super) fn phase_bits_by_generator(&self) -> Vec<usize> {
        let in_full = vec![self.phase_bits; self.generators.len()];
        self.short_logarithm.as_ref().map_or(in_full, |short| vec![self.phase_bits, short.centre_bits])
    }

    pub(super) fn phases(&self) -> String {
        let (generators, bits) = (counted(self.generators.len(), "generator"), counted(self.phase_bits, "phase bit"));
        let phases = match &self.short_logarithm {
            Some(short) => format!("{bits} of d·G and {} of r·G", short.centre_bits),
            None => format!("{generators} × {bits}"),
        };
        if self.window == 1 { phases } else { format!("{phases}, in windows of {}", self.window) }
    }

    pub(super) fn register_list(&self) -> String {
        self.registers.iter().map(Register::to_string).collect::<Vec<_>>().join(", ")
    }
}

impl fmt::Display for Manifest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let power = if self.k == 1 { String::new() } else { format!("^{}", self.k) };
        writeln!(f, "{} = 0 mod {}{power}, genus {}", self.polynomial, self.p, self.genus)?;
        writeln!(f, "{}, {}", self.format.title(), style(self.profile, self.uncompute))?;
        for circuit in &self.circuits {
            writeln!(f, "\n{} ({}): {}", circuit.file, text::bytes(circuit.bytes as f64), circuit.purpose(self.block))?;
            if let Some(node) = &circuit.node {
                writeln!(f, "  curve   {node}")?;
            }
            let registers =
                if circuit.registers.is_empty() { String::new() } else { format!(": {}", circuit.register_list()) };
            writeln!(f, "  qubits  {}{registers}", text::grouped(circuit.qubits))?;
            match circuit.gates {
                Some(gates) => writeln!(f, "  gates   {gates}")?,
                None => writeln!(f, "  gates   {} ccx", text::grouped(&circuit.toffoli))?,
            }
            if self.block == ExportBlock::OrderFinding {
                let scratch = match circuit.bits - circuit.phase_bits_by_generator().iter().sum::<usize>() {
                    0 => String::new(),
                    spare => format!(", then {}", counted(spare, "working bit")),
                };
                writeln!(f, "  bits    {}: {}{scratch}", text::grouped(circuit.bits), circuit.phases())?;
                writeln!(f, "  shots   {}", text::grouped(circuit.shots))?;
            }
        }
        write!(f, "\n{MANIFEST}: ")?;
        match (self.format, self.block) {
            _ if self.circuits.is_empty() => write!(f, "genus 0 needs no circuit, so decode takes the results {{}}"),
            (ExportFormat::Svg, _) => write!(f, "these figures as JSON"),
            (_, ExportBlock::Add) => write!(f, "the addend, and sums to try the circuit on"),
            _ if self.step == Some(1) => {
                write!(f, "the first step of two; run it, and give its results to `export --after` for the second")
            }
            _ if self.step == Some(2) => write!(f, "the second step; decode takes both folders, each with its results"),
            _ if self.plan != Plan::Worst => write!(
                f,
                "what decode needs; the count is wrong with a chance of at most {}, and a few curves need another round",
                text::rounded(self.failure)
            ),
            _ => write!(
                f,
                "what decode needs; one round of shots fails with a chance of at most {}",
                text::rounded(self.failure)
            ),
        }
    }
}
