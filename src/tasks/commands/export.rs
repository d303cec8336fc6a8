//! `export`.

use std::path::PathBuf;

use super::costing::PROFILES;
use super::input::{Curve, Problem, Zeros};
use super::ways::Power;
use crate::base::error::Result;
use crate::base::settings::Settings;
use crate::base::text;
use crate::circuit::gate::{Profile, Uncompute};
use crate::quantum::export::rounds::stored_problem;
use crate::quantum::export::{self, BitOrder, ExportBlock, ExportFormat, ExportOptions, Subroutines};
use crate::quantum::logical::{Plan, Window};
use crate::tasks::form::{
    Given, Nested, choice, form, in_pairs, number, output_path, real, rounds, size, switch, word,
};
use crate::tasks::report::{Report, Task};

pub(super) const ABOUT: &str = r#"Write the circuits, for another simulator or a device
zetalift export "y^2 = x^3 + x + 1" -p 5 -o circuits-5 --format qasm2
zetalift export --after step-1 results-1.json -o step-2"#;

form! {
    pub(super) struct Export {
        /// The folder for the circuits and manifest.json
        output: PathBuf = output_path("DIR").alias("o"),
        circuits: Circuits = Nested,
    }
}

form! {
    /// All that an export needs but a folder.
    pub(crate) struct Circuits {
        curve: Curve = Nested,
        power: Power = Nested,
        /// kickmix takes --block add alone, and svg draws the circuits
        format: ExportFormat = choice::<ExportFormat>("FORMAT", &["roqoqo", "qasm2", "qasm3", "kickmix", "svg"]).default("qasm2"),
        /// add writes one addition alone, in place of order finding
        block: Option<ExportBlock> = choice::<ExportBlock>("BLOCK", &["add", "order"]),
        /// How many random sums the manifest of --block add lists
        examples: usize = word::<usize>("N").default("2"),
        /// Write what any curve could need, or what most do. In genus 2 and 3 typical takes two steps
        plan: Plan = choice::<Plan>("PLAN", &["typical", "worst", "kedlaya"]).default("worst"),
        /// fast and narrow are exact, with the fewest Toffolis or qubits. lean costs far less, and fails on a share of
        /// states that is charged to the failure chance. auto takes lean where it fits
        profile: Profile = choice::<Profile>("PROFILE", PROFILES).default("fast"),
        /// The phase bits that one addition serves, or auto for the cheapest, as an estimate takes
        window: Window = number::<Window>("W", str::parse).default("1"),
        /// Write the second step, from the first one's folder and results. What is left out is taken from that folder
        after: Vec<PathBuf> = rounds(),
        /// The order of the bits in each string of those results
        order: BitOrder = choice::<BitOrder>("ORDER", &["declared", "qiskit"]).default("declared"),
        /// Clear ancillas by Toffolis, which every simulator runs, or by measurements, which cost less
        uncompute: Uncompute = choice::<Uncompute>("HOW", &["unitary", "measured"]).default("unitary"),
        /// Whether OpenQASM defines the addition once, as a gate. auto does when the files would be large
        subroutines: Subroutines = choice::<Subroutines>("WHEN", &["auto", "always", "never"]).default("auto"),
        /// The chance of a wrong count on perfect hardware
        failure: f64 = real("E").default("0.01"),
        /// Refuse to write more than this
        max_size: u64 = size().default("2GB"),
        /// Replace an earlier export in DIR
        force: bool = switch(),
        given: Given = Nested,
    }
}

impl Circuits {
    pub(crate) fn plan(&self, settings: &Settings) -> Result<export::Export> {
        let (after, given) = (in_pairs(&self.after)?, &self.given);
        let first = if after.is_empty() { ExportOptions::default() } else { ExportOptions::after(&after)? };
        let options = ExportOptions {
            format: given.choose("format", self.format, first.format),
            block: self.block.unwrap_or_default(),
            plan: given.choose("plan", self.plan, first.plan),
            window: given.choose("window", self.window, first.window),
            profile: given.choose("profile", self.profile, first.profile),
            uncompute: given.choose("uncompute", self.uncompute, first.uncompute),
            examples: self.examples,
            subroutines: self.subroutines,
            failure: given.choose("failure", self.failure, first.failure),
            order: self.order,
            max_size: self.max_size,
            force: self.force,
            settings: settings.clone(),
            ..first
        };
        let read = || self.curve.read_curve(Some(&self.power), Zeros::AffineCurve, settings);
        let Problem { polynomial, p, k } = match after.first() {
            None => read()?,
            Some((directory, _)) => {
                let (polynomial, p, k) = stored_problem(directory)?;
                let is_named = ["polynomial", "curve", "p"].iter().any(|key| given.has(key));
                let named = if is_named { read()? } else { Problem { polynomial, p, k: self.power.k() } };
                Problem { k: given.choose("k", named.k, k), ..named }
            }
        };
        export::Export::plan(&polynomial, &p, k, &options)
    }
}

impl Task for Export {
    fn run(&self, settings: &Settings) -> Result<Report> {
        let plan = self.circuits.plan(settings)?;
        let files = if plan.files() == 1 { "1 circuit".into() } else { format!("{} circuits", plan.files()) };
        settings.note(&format!("writing {files}, about {}", text::bytes(plan.bytes() as f64)));
        plan.write(&self.output).map(Report::of)
    }
}
