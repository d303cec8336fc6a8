//! `estimate`.

use super::costing::Costing;
use super::figures::FrontierKeys;
use super::input::{Curve, Problem, Zeros};
use super::ways::Power;
use crate::base::error::{Error, Result};
use crate::base::settings::Settings;
use crate::quantum::physical::{Hardware, LogicalCounts, PhysicalOptions, physical};
use crate::tasks::estimate::{estimate, estimate_for_genus};
use crate::tasks::form::{Nested, form, switch, word};
use crate::tasks::report::{Report, Task};

pub(super) const ABOUT: &str = r#"Estimate the qubits, gates and time of a quantum count
zetalift estimate --curve P-256
zetalift estimate "y^2 = x^3 + 7" -p 2^256-2^32-977
zetalift estimate --genus 2 --bits 128 --hardware gate_ns_e4
zetalift estimate --genus 1 --bits 256 --architecture cultivation --frontier -o frontier.svg"#;

form! {
    pub(super) struct Estimate {
        curve: Curve = Nested,
        /// In place of POLY, y^2 = a general polynomial of degree 2G+1
        genus: Option<usize> = word::<usize>("G").excludes(&["polynomial", "curve", "p", "vars"]),
        /// The size of p, with --genus
        bits: Option<u32> = word::<u32>("N").excludes(&["polynomial", "curve", "p", "vars"]),
        power: Power = Nested,
        costing: Costing = Nested,
        frontier: FrontierKeys = Nested,
        /// Print the JSON that Microsoft's LogicalCounts takes
        logical_counts: bool = switch(),
    }
}

impl Task for Estimate {
    fn run(&self, settings: &Settings) -> Result<Report> {
        let mut options = self.costing.options(settings)?;
        options.physical.frontier = self.frontier.is_wanted()?;
        let report = match self.genus.zip(self.bits) {
            Some((genus, bits)) => estimate_for_genus(genus, bits, self.power.k(), &options)?,
            None if self.curve.equation.is_given() => {
                let Problem { polynomial, p, k } =
                    self.curve.read_curve(Some(&self.power), Zeros::AnyModel, settings)?;
                estimate(&polynomial, &p, k, &options)?
            }
            None => return Err(Error::input("give POLY and -p, or --genus and --bits")),
        };
        self.frontier.save(report.frontier.as_ref(), settings)?;
        if self.logical_counts {
            let counts = LogicalCounts::from(&report.circuits.logical);
            if overflows_microsofts_estimator(&counts, &options.physical.hardware) {
                settings.warn(
                    "Microsoft's estimator is wrong or hangs at this size, since logical qubits × cycles, or the \
                     nanoseconds, pass 2^64; without --logical-counts, the same model is worked out here",
                );
            }
            return Report::foreign(counts);
        }
        Ok(Report::of(report))
    }
}

/// Microsoft's estimator (qdk 1.33.1) holds logical qubits × cycles, and nanoseconds, in 64 bits. Up to there it agrees
/// with our model of it. Beyond, it gave too small a distance, a time modulo 2^64 ns, or no answer.
fn overflows_microsofts_estimator(counts: &LogicalCounts, hardware: &Hardware) -> bool {
    let options = PhysicalOptions { hardware: hardware.clone(), ..PhysicalOptions::default() };
    physical(counts, &options).is_ok_and(|cost| {
        let tiles = cost.algorithm_qubits.to_f64() / (2.0 * f64::from(cost.code_distance).powi(2));
        (tiles * cost.cycles.to_f64()).max(1e9 * cost.seconds) >= 2f64.powi(64)
    })
}
