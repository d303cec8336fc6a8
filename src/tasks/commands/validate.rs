//! `validate`.

use std::ops::RangeInclusive;

use rug::Integer;

use super::input::Equation;
use super::ways::Power;
use crate::base::error::{Error, Result};
use crate::base::settings::Settings;
use crate::tasks::form::{Nested, form, real, switch, text, values, word};
use crate::tasks::report::{Report, Task};
use crate::tasks::validate::{ValidateOptions, validate};

pub(super) const ABOUT: &str = r#"Check simulated quantum counts against classical ones
zetalift validate "y^2 = x^3 - x" --primes 5..50
zetalift validate --genus 1 --curves 3 --primes 5..30 --seed 1"#;

form! {
    pub(super) struct Validate {
        equation: Equation = Nested,
        /// Every prime from A to B [default with --curve: its own]
        primes: Option<RangeInclusive<Integer>> = text("A..B", values::range),
        power: Power = Nested,
        /// In place of POLY, random curves of this genus [default: 1]
        genus: Option<usize> = word::<usize>("G").excludes(&["polynomial", "curve"]),
        /// Random curves at each prime [default: 5]
        curves: Option<usize> = word::<usize>("N").excludes(&["polynomial", "curve"]),
        /// Draw singular curves and other models, in place of smooth ones
        singular: bool = switch(),
        /// The chance that a simulated quantum answer is wrong
        failure: f64 = real("E").default("1e-6"),
    }
}

impl Task for Validate {
    fn run(&self, settings: &Settings) -> Result<Report> {
        let options = ValidateOptions {
            variables: self.equation.variables(),
            genus: self.genus,
            curves: self.curves,
            singular: self.singular,
            failure: self.failure,
            settings: settings.clone(),
        };
        let own = self.equation.prime()?.map(|p| p.value().clone()..=p.value().clone());
        let primes =
            self.primes.clone().or(own).ok_or_else(|| Error::input("--primes is required, as in --primes 5..50"))?;
        let report = validate(self.equation.text(settings)?.as_deref(), primes, self.power.k(), &options)?;
        let failure = (report.failed > 0).then(|| format!("{} of the quantum counts failed the check", report.failed));
        Ok(Report::of(report).with_failure(failure))
    }
}
