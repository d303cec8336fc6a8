//! `quantum`.

use super::costing::{Machine, Planning};
use super::figures::FrontierKeys;
use super::input::{Curve, Problem, Zeros};
use super::ways::Power;
use crate::base::error::Result;
use crate::base::settings::Settings;
use crate::circuit::gate::Profile;
use crate::quantum::physical::PhysicalOptions;
use crate::tasks::form::{Nested, choice, form, real};
use crate::tasks::quantum::{QuantumMode, QuantumOptions, quantum};
use crate::tasks::report::{Report, Task};

pub(super) const ABOUT: &str = r#"Count by Kedlaya's quantum algorithm: simulated if it fits, costed if not
zetalift quantum "y^2 = x^3 + x + 1" -p 11 -k 3
zetalift quantum "y^2 = x^3 + x + 1" -p 2^127-1"#;

form! {
    pub(super) struct Quantum {
        curve: Curve = Nested,
        power: Power = Nested,
        /// auto simulates if the state fits the limits, and estimates otherwise
        mode: QuantumMode = choice::<QuantumMode>("MODE", &["auto", "simulate", "estimate"]).default("auto"),
        /// The chance of a wrong count on perfect hardware [default: 1e-6 simulating, 0.01 estimating]
        failure: Option<f64> = real("E"),
        planning: Planning = Nested,
        machine: Machine = Nested,
        frontier: FrontierKeys = Nested,
    }
}

impl Task for Quantum {
    fn run(&self, settings: &Settings) -> Result<Report> {
        let options = QuantumOptions {
            mode: self.mode,
            failure: self.failure,
            profile: self.planning.profile.unwrap_or_default(),
            estimate_profile: Some(self.planning.profile.unwrap_or(Profile::Auto)),
            window: self.planning.window,
            plan: self.planning.plan,
            physical: PhysicalOptions { frontier: self.frontier.is_wanted()?, ..self.machine.options()? },
            settings: settings.clone(),
        };
        let Problem { polynomial, p, k } = self.curve.read_curve(Some(&self.power), Zeros::AffineCurve, settings)?;
        let report = quantum(&polynomial, &p, k, &options)?;
        self.frontier.save(report.frontier.as_ref(), settings)?;
        Ok(Report::of(report))
    }
}
