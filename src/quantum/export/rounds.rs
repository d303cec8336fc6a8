//! Exported folders with their results, put together as the evidence on each curve.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rug::Integer;

use super::options::{BitOrder, ExportBlock, ExportFormat, ExportOptions};
use super::results::parse_results;
use super::stored::{StoredCircuit, StoredManifest};
use crate::algebra::prime::Prime;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::files::read_text;
use crate::base::limits;
use crate::base::text::abridged;
use crate::circuit::cost::LogicalCost;
use crate::circuit::gate::Profile;
use crate::curve::Polynomial;
use crate::quantum::counter::NodeCurve;
use crate::quantum::jacobian::{Group, GroupSpec};
use crate::quantum::kedlaya::fixed::{Decoded, FixedRounds, Results};
use crate::quantum::kedlaya::inference::Conclusion;
use crate::quantum::kedlaya::schedule::check_failure;
use crate::quantum::simulate::check_order;

type Shots = Vec<Vec<bool>>;

/// A circuit, with its folder's manifest and its shots.
type Entry<'a> = (&'a StoredManifest, &'a StoredCircuit, &'a Shots);

/// A folder, and the shots of each of its circuits.
struct Folder {
    manifest: StoredManifest,
    shots: Vec<Shots>,
}

/// One or more exports of one problem, with their results.
pub(crate) struct Rounds {
    pub(crate) polynomial: Polynomial,
    pub(crate) p: Prime,
    pub(crate) k: u64,
    order: BitOrder,
    folders: Vec<Folder>,
}

fn read_runnable(directory: &Path) -> Result<StoredManifest> {
    let manifest = StoredManifest::read(directory)?;
    let holds =
        |what: &str, way_out: &str| Err(Error::input(format!("{} holds {what}; {way_out}", directory.display())));
    if manifest.block != ExportBlock::OrderFinding {
        return holds("one addition, which measures no order", "export again without --block add");
    }
    if manifest.format == ExportFormat::Svg {
        return holds("pictures, which cannot be run", "export again with --format roqoqo, qasm2 or qasm3");
    }
    check_failure(manifest.failure).map(|()| manifest)
}

impl ExportOptions {
    /// The options for the second step of a plan. `rounds` has each folder of the first step with its results, and the
    /// first of them gives the plan, the profile, the window, the format, the uncomputation and the failure chance.
    pub fn after(rounds: &[(PathBuf, PathBuf)]) -> Result<Self> {
        let (directory, _) = rounds.first().ok_or_else(no_rounds)?;
        let manifest = read_runnable(directory)?;
        let StoredManifest { format, profile, uncompute, failure, .. } = manifest;
        let (plan, window, after) = (manifest.plan(), manifest.window()?, rounds.to_vec());
        Ok(Self { format, profile, uncompute, failure, plan, window, after, ..Self::default() })
    }
}

/// The polynomial, p and k of a folder.
pub(crate) fn stored_problem(directory: &Path) -> Result<(Polynomial, Prime, u64)> {
    let manifest = read_runnable(directory)?;
    manifest.curve().map(|(polynomial, p)| (polynomial, p, manifest.k))
}

fn no_rounds() -> Error {
    Error::input("name a folder that `export` wrote, and its results")
}

impl Rounds {
    /// Reads each folder's manifest, and the file of results beside it.
    pub(crate) fn read(rounds: &[(PathBuf, PathBuf)], order: BitOrder) -> Result<Self> {
        let mut all: Option<Self> = None;
        for (directory, results) in rounds {
            let manifest = read_runnable(directory)?;
            let ((polynomial, p), k) = (manifest.curve()?, manifest.k);
            limits::check_power(p.value(), k)?;
            let all = all.get_or_insert_with(|| Self {
                polynomial: polynomial.clone(),
                p: p.clone(),
                k,
                order,
                folders: Vec::new(),
            });
            all.check_problem(&polynomial, &p, k).map_err(|error| error.within(directory.display()))?;
            let shots = parse_results(&read_text(results)?, &manifest.circuits, order);
            let shots =
                shots.map_err(|error| if rounds.len() > 1 { error.within(results.display()) } else { error })?;
            all.folders.push(Folder { manifest, shots });
        }
        all.ok_or_else(no_rounds)
    }

    /// Refuses another problem than that of the first folder.
    pub(super) fn check_problem(&self, polynomial: &Polynomial, p: &Prime, k: u64) -> Result<()> {
        if (polynomial.to_string(), p, k) == (self.polynomial.to_string(), &self.p, self.k) {
            return Ok(());
        }
        Err(Error::input(format!(
            "this is for {} mod {p}^{k}, and the first folder is for {} mod {}^{}; rounds go together only on one problem",
            abridged(&polynomial.to_string(), 60),
            abridged(&self.polynomial.to_string(), 60),
            self.p,
            self.k
        )))
    }

    /// The cost of the planned shots of every folder.
    pub(crate) fn logical(&self) -> LogicalCost {
        let mut total = LogicalCost::default();
        self.folders.iter().for_each(|folder| total.include(&folder.manifest.logical()));
        total
    }

    /// The bound on a wrong count. It is that of the loosest folder, unless the shots of lean circuits that may have
    /// been read make (√ε + 2√δ)² larger.
    pub(crate) fn failure(&self, curves: &[NodeCurve], reads_further: bool) -> f64 {
        let planned = self.folders.iter().map(|folder| folder.manifest.failure).fold(0.0, f64::max);
        let of_circuit = |(_, circuit, shots): Entry| {
            circuit.circuit_failure
                * if reads_further { shots.len().min(2 * circuit.shots) } else { circuit.shots } as f64
        };
        let circuits: f64 = curves.iter().flat_map(|curve| self.circuits(curve)).map(of_circuit).sum();
        let of_curve = |curve: &NodeCurve| {
            let groups: HashSet<_> = self.circuits(curve).map(|(_, circuit, _)| circuit.group).collect();
            groups.len() as f64 * self.group_failure(curve)
        };
        let whole = (curves.iter().map(of_curve).sum::<f64>().sqrt() + 2.0 * circuits.sqrt()).powi(2);
        // One folder's parts add up to its own bound, but for rounding.
        if whole <= planned * (1.0 + 1e-9) { planned } else { whole.min(1.0) }
    }

    /// The profile of the first folder.
    pub(crate) fn profile(&self) -> Profile {
        self.folders[0].manifest.profile
    }

    /// Refuses circuits that are for none of these curves.
    pub(crate) fn check_curves(&self, curves: &[NodeCurve]) -> Result<()> {
        let mut circuits = self.folders.iter().flat_map(|folder| &folder.manifest.circuits);
        circuits.find(|circuit| !curves.iter().any(|curve| circuit.measures(curve))).map_or(Ok(()), |stray| {
            Err(Error::input(format!(
                "{:?} is for no curve that this polynomial needs, so the manifest was changed; export again",
                stray.file
            )))
        })
    }

    /// Runs `decode`. If that refuses bits which it takes backwards, the error says so. The other order only ever gives
    /// a hint, as trying both would double the chance of a wrong count.
    pub(crate) fn with_hint<T>(mut self, decode: impl Fn(&Self) -> Result<T>) -> Result<T> {
        match decode(&self) {
            Err(error) if error.kind() == ErrorKind::Check => {
                self.folders.iter_mut().flat_map(|folder| &mut folder.shots).flatten().for_each(|shot| shot.reverse());
                let other = if self.order == BitOrder::Qiskit { "declared" } else { "qiskit" };
                let hint = format!("{error}. Read backwards the bits do fit: see whether they need --order {other}");
                Err(decode(&self).map_or(error, |_| Error::check(hint)))
            }
            outcome => outcome,
        }
    }

    fn circuits<'a>(&'a self, curve: &'a NodeCurve) -> impl Iterator<Item = Entry<'a>> + Clone {
        let all = self.folders.iter().flat_map(|Folder { manifest, shots }| {
            manifest.circuits.iter().zip(shots).map(move |(circuit, shots)| (manifest, circuit, shots))
        });
        all.filter(|(_, circuit, _)| circuit.measures(curve))
    }

    fn group_failure(&self, curve: &NodeCurve) -> f64 {
        self.circuits(curve).map(|(manifest, circuit, _)| manifest.group_failure(circuit)).fold(0.0, f64::max)
    }

    /// The trace of a curve, and the orders that gave it.
    pub(crate) fn conclusion(&self, curve: &NodeCurve) -> Result<Decoded<Conclusion>> {
        let is_first_step = |(manifest, circuit, _): Entry| circuit.is_first() && manifest.step == Some(1);
        let awaits_second_step = curve.curve.genus > 1 && self.circuits(curve).all(is_first_step);
        self.on_curve(curve, |rounds| match rounds.conclusion() {
            Err(error) if awaits_second_step && error.kind() == ErrorKind::Check => Err(Error::check(format!(
                "J(F_p) has the order {}, and the count needs the second step of the plan; write it with `export --after \
                 DIR RESULTS`, and give `decode` both folders with their results",
                rounds.first_order()?
            ))),
            outcome => outcome,
        })
    }

    /// The order of J(F_p).
    pub(super) fn first_order(&self, curve: &NodeCurve) -> Result<Integer> {
        self.on_curve(curve, |rounds| rounds.first_order())
    }

    fn on_curve<T>(&self, measured: &NodeCurve, decode: impl FnOnce(&FixedRounds) -> Result<T>) -> Result<T> {
        let (curve, circuits) = (&measured.curve, self.circuits(measured));
        if curve.genus > 0 && !circuits.clone().any(|(_, circuit, _)| circuit.is_first()) {
            let cause = "no folder has a circuit for J(F_p); name the first step's folder and results too";
            return Err(measured.locate(Error::input(cause)));
        }
        let check = |spec: GroupSpec, order: &Integer| {
            let group = Group::new(curve, spec)?;
            for (_, circuit, _) in circuits.clone().filter(|(_, circuit, _)| circuit.group == spec) {
                check_order(spec, &group, &circuit.random_elements(&group)?, order)?;
            }
            Ok(())
        };
        let (p, genus, group_failure) = (curve.p.value(), curve.genus, self.group_failure(measured));
        let results = draws(circuits.clone().map(|(_, circuit, shots)| (circuit, shots)));
        decode(&FixedRounds { p, genus, group_failure, results, check: &check }).map_err(|error| measured.locate(error))
    }
}

/// One entry for each distinct circuit, however many times it is named. A file of results that comes twice counts once.
fn draws<'a>(circuits: impl Iterator<Item = (&'a StoredCircuit, &'a Shots)>) -> Vec<Results> {
    let mut draws: Vec<(&StoredCircuit, Vec<Shots>, Results)> = Vec::new();
    for (circuit, shots) in circuits {
        // The working bits follow the phases.
        let experiment = circuit.experiment();
        let used = experiment.phase_bits().iter().sum();
        let shots: Shots = shots.iter().map(|shot| shot[..used].to_vec()).collect();
        let mut sorted = shots.clone();
        sorted.sort_unstable();
        let is_same = |other: &StoredCircuit| {
            (other.group, other.experiment(), &other.generators) == (circuit.group, experiment, &circuit.generators)
        };
        if let Some((_, known, results)) = draws.iter_mut().find(|(other, ..)| is_same(other)) {
            if !known.contains(&sorted) {
                known.push(sorted);
                results.add_shots(shots);
            }
            continue;
        }
        // One seed gives the same first generators under any plan.
        let begins_alike = |other: &StoredCircuit| {
            other.group == circuit.group && other.generators.iter().zip(&circuit.generators).all(|(a, b)| a == b)
        };
        let mut results = Results::new(circuit.group, experiment, shots);
        results.is_fresh = !draws.iter().any(|(other, ..)| begins_alike(other));
        results.is_exact = circuit.circuit_failure == 0.0;
        results.first_order = circuit.short_logarithm.as_ref().map(|short| short.first_order.clone());
        draws.push((circuit, vec![sorted], results));
    }
    draws.into_iter().map(|(.., results)| results).collect()
}
