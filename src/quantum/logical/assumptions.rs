//! What the figures of a logical estimate rest on, in sentences.

use super::options::{LogicalOptions, Plan};
use super::report::{FailureBound, LogicalEstimate};
use crate::base::text;
use crate::circuit::arithmetic::Truncation;
use crate::circuit::gate::{Design, Profile};
use crate::circuit::trace::IDLE_TOFFOLIS;
use crate::quantum::kedlaya::cost_model::TRACED_BITS;
use crate::quantum::kedlaya::schedule::{Experiment, TYPICAL_SUCCESS};

/// What a lean count's chance of failure rests on.
fn lean_assumptions(estimate: &LogicalEstimate, curves: usize, tolerance: f64) -> [String; 3] {
    let FailureBound { decoder, special_cases, truncation, total } = estimate.failure_bound;
    let [decoder, special_cases, truncation, total] = [decoder, special_cases, truncation, total].map(text::rounded);
    let formula = if curves > 1 { "the sum over the curves of (√ε + 2√δ)²" } else { "(√ε + 2√δ)²" };
    let cut = Truncation::within(estimate.bits as usize, tolerance);
    [
        format!(
            "The lean circuits fail on a share δ of their basis states. With ε = {decoder} for the decoder, the whole \
             chance of failure is at most {formula} = {total}."
        ),
        format!(
            "Of δ, {special_cases} is special cases that the law leaves out. That part is proved{}.",
            if estimate.genus == 1 { "" } else { ", to first order in 1/√p" }
        ),
        format!(
            "Of δ, {truncation} is divisions that are cut short, to {} rounds and comparisons of {} bits. That part is \
             measured on integers at looser settings, and extrapolated; `audit` checks it.",
            cut.rounds(),
            cut.precision().unwrap_or(estimate.bits as usize)
        ),
    ]
}

pub(super) fn assumptions(
    estimate: &LogicalEstimate,
    curves: usize,
    design: Design,
    options: &LogicalOptions,
) -> Vec<String> {
    let failure = options.failure;
    let plan = match options.plan {
        Plan::Typical => format!(
            "Plan typical: the generators and runs that most curves need. On perfect hardware the chance of a wrong \
             count is below {failure:?}, and so is that of a refusal by accident. {TYPICAL_SUCCESS}"
        ),
        Plan::Worst => format!(
            "Plan worst: enough generators and runs for any group structure. On perfect hardware the chance of a wrong \
             count, or of none, is below {failure:?}."
        ),
        Plan::Kedlaya => format!(
            "Plan kedlaya: the Jacobians over {} extensions, as in Kedlaya's paper, each with the generators and runs \
             of plan typical, at a failure chance of {failure:?}.",
            estimate.groups.len()
        ),
    };
    let counted = "Gates are counted, not quoted: a tally of the builder that the simulator runs";
    let mut sentences = vec![plan];
    if design.profile == Profile::Lean {
        sentences.push(format!("{counted}."));
        sentences.extend(lean_assumptions(estimate, curves, design.tolerance));
    } else {
        sentences.push(format!("{counted}, exact and complete on every input."));
    }
    sentences.push(
        "An AND counts as one Toffoli and is undone by one measurement. Clifford gates are not counted. Each phase bit \
         but a generator's first takes one rotation, by an angle that earlier measurements choose."
            .into(),
    );
    sentences.push(format!(
        "The reaction depth and the cold qubits come from following the gates of each field operation{}, with the \
         operations one after another. A qubit is cold while no gate touches it for {IDLE_TOFFOLIS} Toffolis.",
        if estimate.bits > TRACED_BITS { format!(" at {TRACED_BITS} bits and scaling up") } else { String::new() }
    ));
    if estimate.groups.iter().any(|group| group.method == Experiment::SHORT_LOGARITHM) {
        sentences.push(
            "The first group's order leaves few for the second, which is measured afterwards as a short logarithm. Only \
             the constants of that circuit depend on the first order, and not its cost."
                .into(),
        );
    }
    if let Some(window) = estimate.groups.iter().map(|group| group.window).max().filter(|&window| window > 1) {
        sentences.push(format!(
            "An addition serves up to {window} phase bits, by looking up one of 2^{window} multiples of a generator. \
             The time to prepare those tables classically is left out."
        ));
    }
    sentences
}
