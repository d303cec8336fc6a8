//! `audit`.

use super::costing::{Machine, Planning};
use super::input::{Curve, Problem, Zeros};
use super::ways::Power;
use crate::base::error::Result;
use crate::base::settings::Settings;
use crate::quantum::audit::{AuditOptions, audit};
use crate::quantum::export::ExportBlock;
use crate::tasks::form::{Nested, choice, form, real, word};
use crate::tasks::report::{Report, Task};

pub(super) const ABOUT: &str = r#"Run the circuit that an estimate costs, at full size, on random basis states
zetalift audit "y^2 = x^3 + 7" -p 2^256-2^32-977 --window 4
zetalift audit "y^2 = x^5 + 3x + 1" -p 2^20-3 --block order"#;

form! {
    pub(super) struct Audit {
        curve: Curve = Nested,
        power: Power = Nested,
        /// One addition, or one run of order finding on each group
        block: ExportBlock = choice::<ExportBlock>("BLOCK", &["add", "order"]).default("add"),
        /// How many basis states to try
        shots: usize = word::<usize>("N").default("1024"),
        planning: Planning = Nested,
        /// The chance of a wrong count on perfect hardware, from which a lean circuit takes its sizes
        failure: f64 = real("E").default("0.01"),
        machine: Machine = Nested,
    }
}

impl Task for Audit {
    fn run(&self, settings: &Settings) -> Result<Report> {
        // An estimate's command line serves here too, though the machine and k change no gate.
        self.machine.options()?;
        let options = AuditOptions {
            block: self.block,
            shots: self.shots,
            logical: self.planning.options(self.failure, settings),
        };
        let Problem { polynomial, p, .. } = self.curve.read_curve(Some(&self.power), Zeros::AnyModel, settings)?;
        let report = audit(&polynomial, &p, &options)?;
        let failure = (!report.passed()).then(|| {
            format!("{} of {} states failed, and the prediction allows {}", report.failed, report.shots, report.allowed)
        });
        Ok(Report::of(report).with_failure(failure))
    }
}
