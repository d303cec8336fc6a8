//! An export from its plan to its folder.

use std::io::{BufWriter, Write};
use std::path::Path;

use super::folder::Draft;
use super::manifest::{ExportedCircuit, FORMAT_VERSION, MANIFEST, Manifest};
use super::options::{ExportBlock, ExportFormat, ExportOptions, Subroutines};
use super::part::Part;
use super::render::render;
#[cfg(feature = "roqoqo")]
use super::roqoqo::{BYTES_PER_OPERATION, Collector};
use super::rounds::Rounds;
use super::size::{admit_building, admit_size, distinct_gates, estimated_bytes, shares_a_block};
use crate::algebra::prime::Prime;
use crate::base::error::{Error, Result};
use crate::base::settings::Prediction;
use crate::circuit::cost::LogicalCost;
use crate::circuit::gate::{Profile, Uncompute};
use crate::circuit::trace::Trace;
use crate::curve::Polynomial;
use crate::quantum::counter::NodeCurve;
use crate::quantum::jacobian::GroupSpec;
use crate::quantum::kedlaya::schedule::{Experiment, check_failure};
use crate::quantum::logical::{Plan, PlannedCircuit, circuits_of_all};

/// Past this size, [`Subroutines::Auto`] defines the addition once.
const LARGEST_FLAT_BYTES: f64 = 1e8;

/// Up to this many distinct gates, a plan measures its files exactly, in a fraction of a second.
const MOST_GATES_MEASURED: f64 = 2e6;

/// An export whose generators are drawn and whose size is known, with nothing written yet.
///
/// ```
/// use zetalift::{Export, ExportOptions, Polynomial, Prime};
///
/// let p = Prime::new(3)?;
/// let export = Export::plan(&Polynomial::parse("y^2 = x^3 - x + 1", &p)?, &p, 1, &ExportOptions::default())?;
/// assert!(export.files() == 1 && export.bytes() < 100_000_000);
/// let circuits: Vec<roqoqo::Circuit> = export.roqoqo_circuits()?;
/// assert!(circuits[0].len() > export.manifest().circuits[0].bits);
/// # Ok::<(), zetalift::Error>(())
/// ```
pub struct Export {
    pub(super) options: ExportOptions,
    pub(super) parts: Vec<Part>,
    manifest: Manifest,
}

impl Export {
    /// [`Export::plan`], once the curves that the count needs are known.
    pub(crate) fn of_curves(
        polynomial: &Polynomial,
        p: &Prime,
        k: u64,
        curves: &[NodeCurve],
        options: &ExportOptions,
    ) -> Result<Self> {
        check_failure(options.failure)?;
        if options.subroutines == Subroutines::Always && !options.allows_subroutines() {
            return Err(Error::input("--subroutines always needs --format qasm3, or qasm2 with --uncompute unitary"));
        }
        let mut options = options.clone();
        if options.format == ExportFormat::Kickmix {
            if options.block != ExportBlock::Add {
                return Err(Error::input("kickmix has no Hadamard gate, so --format kickmix needs --block add"));
            }
            options.uncompute = Uncompute::Measured;
        }
        let options = &options;
        if options.plan == Plan::Kedlaya && options.block == ExportBlock::OrderFinding {
            return Err(Error::unsupported("--plan kedlaya is costed for comparison alone; export typical or worst"));
        }
        let (mut parts, step) = match &options.after[..] {
            [] => choose_parts(curves, None, options)?,
            _ if options.block == ExportBlock::Add => {
                return Err(Error::input("--block add has no step to come --after"));
            }
            after => {
                let earlier = Rounds::read(after, options.order)?;
                earlier.check_problem(polynomial, p, k)?;
                earlier.with_hint(|earlier| choose_parts(curves, Some(earlier), options))?
            }
        };
        let subroutines = admit(&parts, options)?;
        let mut random = options.settings.random();
        parts.iter_mut().try_for_each(|part| part.draw(polynomial, options, &mut random))?;
        let manifest = Manifest {
            format_version: format_version(curves, &parts, step),
            written_by: concat!("zetalift ", env!("CARGO_PKG_VERSION")),
            polynomial: polynomial.to_string(),
            variables: polynomial.variables().to_vec(),
            p: p.clone(),
            k,
            genus: curves.iter().map(|measured| measured.curve.genus).max().unwrap_or(0),
            format: options.format,
            block: options.block,
            law: parts.first().map(|part| part.entry.law),
            plan: options.plan,
            step,
            window: options.window.to_string(),
            profile: parts.first().map_or(options.profile, |part| part.planned.design.profile),
            uncompute: options.uncompute,
            subroutines,
            failure: options.failure,
            logical: total_cost(&parts, options),
            circuits: Vec::new(),
        };
        let mut export = Self { options: options.clone(), parts, manifest };
        let gates: f64 = export.parts.iter().map(distinct_gates).sum();
        let entry = |part: &Part| match options.format == ExportFormat::Svg || gates <= MOST_GATES_MEASURED {
            true => render(&export.manifest, part, None, &|_| {}, &|cause| Error::input(cause.to_string())),
            false => {
                Ok(ExportedCircuit { bytes: estimated_bytes(part, options, subroutines) as u64, ..part.entry.clone() })
            }
        };
        export.manifest.circuits = export.parts.iter().map(entry).collect::<Result<_>>()?;
        admit_size(export.bytes() as f64, options).map(|()| export)
    }

    /// The number of circuit files.
    pub fn files(&self) -> usize {
        self.parts.len()
    }

    /// Their size in all: exact for small circuits, and estimated for large ones.
    pub fn bytes(&self) -> u64 {
        self.manifest.circuits.iter().map(|circuit| circuit.bytes).sum()
    }

    /// The manifest as planned: the shots, qubits and Toffolis of each circuit.
    pub fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    /// The circuits in memory, with the order and the classical bits that the manifest gives.
    #[cfg(feature = "roqoqo")]
    pub fn roqoqo_circuits(&self) -> Result<Vec<roqoqo::Circuit>> {
        let operations = |part: &Part| {
            part.additions as f64
                * (part.planned.addition.program.gates + 2 * part.planned.addition.program.cost.unand) as f64
        };
        let bytes = self.parts.iter().map(operations).sum::<f64>() * BYTES_PER_OPERATION;
        let way_out = "write them to files, which are streamed";
        self.options.settings.admit("the roqoqo circuits", Prediction { seconds: bytes * 1e-9, bytes }, way_out)?;
        let collect = |part: &Part| {
            let built = part.build();
            let mut collector = Collector::new(built.declared);
            built.steps(&mut collector).map(|()| collector.circuit)
        };
        self.parts.iter().map(collect).collect()
    }

    /// Writes the folder, as [`export`](crate::export()) does.
    pub fn write(&self, directory: &Path) -> Result<Manifest> {
        let draft = Draft::new(directory, self.parts.iter().map(|part| part.entry.file.clone()), self.options.force)?;
        let (mut circuits, mut written) = (Vec::new(), 0);
        for part in &self.parts {
            let mut file = BufWriter::with_capacity(1 << 16, draft.create(&part.entry.file)?);
            let share = |bytes| (written + bytes) as f64 / self.bytes() as f64;
            let progress = |bytes| self.options.settings.report_progress("writing circuits", share(bytes));
            let circuit = render(&self.manifest, part, Some(&mut file), &progress, &|cause| {
                draft.error(&part.entry.file, &cause)
            })?;
            written += circuit.bytes;
            circuits.push(circuit);
        }
        let manifest = Manifest { circuits, ..self.manifest.clone() };
        let text = serde_json::to_string_pretty(&manifest).expect("a manifest has only strings for keys") + "\n";
        draft.create(MANIFEST)?.write_all(text.as_bytes()).map_err(|cause| draft.error(MANIFEST, &cause))?;
        draft.finish().map(|()| manifest)
    }
}

/// The circuits of this export without their generators, and which step of their plan they are.
fn choose_parts(
    curves: &[NodeCurve],
    earlier: Option<&Rounds>,
    options: &ExportOptions,
) -> Result<(Vec<Part>, Option<u8>)> {
    let circuits = circuits_of_all(curves, &options.logical())?;
    if options.block == ExportBlock::Add {
        let no_group = || Error::unsupported("this curve has genus 0, so there is no addition to export; use `count`");
        let (curve, circuit) = circuits.into_iter().next().ok_or_else(no_group)?;
        return Ok((vec![Part::new(1, curve, circuit, None, options)?], None));
    }
    let waits = |circuit: &PlannedCircuit| matches!(circuit.experiment, Experiment::ShortLogarithm(_));
    let has_two_steps = circuits.iter().any(|(_, circuit)| waits(circuit));
    let step = if earlier.is_some() { Some(2) } else { has_two_steps.then_some(1) };
    let mut parts = Vec::new();
    for (number, (curve, circuit)) in (1..).zip(circuits) {
        let first_order = match earlier {
            None if waits(&circuit) => continue,
            Some(rounds) if waits(&circuit) => Some(rounds.first_order(curve)?),
            // A plan with no short logarithm puts order finding in its place.
            Some(_) if has_two_steps || circuit.spec == GroupSpec::FIRST => continue,
            _ => None,
        };
        parts.push(Part::new(number, curve, circuit, first_order, options)?);
    }
    if earlier.is_some() && parts.is_empty() {
        return Err(Error::input(
            "this count has one step alone, so nothing comes --after it; `decode` takes its results",
        ));
    }
    Ok((parts, step))
}

/// Whether the files use subroutines. Refuses what is far past a limit from the tally, before any gate is built.
fn admit(parts: &[Part], options: &ExportOptions) -> Result<bool> {
    let is_asked = options.subroutines == Subroutines::Always;
    if options.format == ExportFormat::Svg {
        return Ok(is_asked);
    }
    let bytes = |subroutines| parts.iter().map(|part| estimated_bytes(part, options, subroutines)).sum::<f64>();
    let may_choose = options.subroutines == Subroutines::Auto
        && options.allows_subroutines()
        && options.block == ExportBlock::OrderFinding
        && parts.iter().all(shares_a_block);
    let subroutines = is_asked || may_choose && bytes(false) > LARGEST_FLAT_BYTES;
    // Nearer the limit than the estimate's error, the plan decides on its best figure.
    if bytes(subroutines) > 2.0 * options.max_size as f64 {
        admit_size(bytes(subroutines), options)?;
    }
    parts.iter().try_for_each(|part| admit_building(part, options)).map(|()| subroutines)
}

/// 1 wherever a reader of that version can decode the folder.
fn format_version(curves: &[NodeCurve], parts: &[Part], step: Option<u8>) -> u64 {
    let is_old = |part: &Part| {
        part.planned.window == 1 && matches!(part.planned.design.profile, Profile::Fast | Profile::Narrow)
    };
    let is_smooth = matches!(curves, [NodeCurve { node: None, .. }]);
    if is_smooth && step.is_none() && parts.iter().all(is_old) { 1 } else { FORMAT_VERSION }
}

/// With the reaction depth and the cold qubits of an estimate, where the files hold the very gates that it follows.
fn total_cost(parts: &[Part], options: &ExportOptions) -> LogicalCost {
    let is_costed = (options.block, options.uncompute) == (ExportBlock::OrderFinding, Uncompute::Measured);
    let mut total = LogicalCost::default();
    for part in parts {
        let shots = part.entry.shots as u128;
        let cost = LogicalCost::new(part.cost * shots, options.uncompute, shots as u64);
        total.include(&if is_costed { cost.traced(Trace::default().then(part.planned.trace, shots)) } else { cost });
    }
    total
}
