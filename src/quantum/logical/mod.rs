//! Qubits and gates, counted from the builder that the simulator runs.

mod assumptions;
mod circuits;
mod failure;
mod options;
mod report;
mod window;

use rug::Integer;
use rug::ops::Pow;

use self::assumptions::assumptions;
pub(crate) use self::circuits::{PlannedCircuit, circuits_of};
pub(crate) use self::failure::FailureSplit;
pub use self::options::{LogicalOptions, Plan};
pub use self::report::{AdditionSummary, FailureBound, GroupEstimate, LogicalEstimate, ToffoliShare};
pub use self::window::Window;
use crate::algebra::prime::Prime;
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::circuit::cost::LogicalCost;
use crate::circuit::gate::{Design, Uncompute};
use crate::circuit::trace::Trace;
use crate::quantum::counter::NodeCurve;
use crate::quantum::jacobian::{Law, MAX_GENUS};
use crate::quantum::kedlaya::schedule::check_failure;

/// The largest p that is costed.
const MAX_PRIME_BITS: u32 = 4096;

/// The circuits of each curve of one count. The curves share the failure chance equally.
fn circuits_by_curve(curves: &[NodeCurve], options: &LogicalOptions) -> Result<Vec<Vec<PlannedCircuit>>> {
    let options = &LogicalOptions { failure: options.failure / curves.len() as f64, ..options.clone() };
    curves
        .iter()
        .map(|measured| circuits_of(&measured.curve, options).map_err(|error| measured.locate(error)))
        .collect()
}

/// The same in one list, each with its curve.
pub(crate) fn circuits_of_all<'a>(
    curves: &'a [NodeCurve],
    options: &LogicalOptions,
) -> Result<Vec<(&'a NodeCurve, PlannedCircuit)>> {
    let by_curve = curves.iter().zip(circuits_by_curve(curves, options)?);
    Ok(by_curve.flat_map(|(curve, circuits)| std::iter::repeat(curve).zip(circuits)).collect())
}

/// The sum over the curves of one count.
pub(crate) fn estimate_curves(
    p: &Prime,
    k: u64,
    curves: &[NodeCurve],
    options: &LogicalOptions,
) -> Result<LogicalEstimate> {
    check_request(p.value(), k, options)?;
    let circuits = circuits_by_curve(curves, options)?;
    let owners = curves.iter().zip(&circuits).flat_map(|(curve, circuits)| circuits.iter().map(move |_| curve));
    let genus = curves.iter().map(|measured| measured.curve.genus).max().unwrap_or(0);
    let mut estimate = estimate(p.value(), genus, &circuits, k, options);
    estimate.groups.iter_mut().zip(owners).for_each(|(group, owner)| group.node.clone_from(&owner.node));
    let nodes: Vec<_> = curves.iter().filter_map(|measured| Some(measured.node.as_ref()?.to_string())).collect();
    if !nodes.is_empty() {
        estimate.assumptions.insert(
            0,
            format!(
                "The equation is singular or not separated, so a classical recurrence reduces the count to smooth \
                 curves. The groups are theirs, in turn, and share the failure chance: {}.",
                nodes.join("; ")
            ),
        );
    }
    Ok(estimate)
}

/// As [`logical_estimate`](crate::logical_estimate), for y² = a general polynomial of degree 2·genus + 1, over a prime
/// just below 2^bits.
///
/// ```
/// let estimate = zetalift::logical_estimate_for_genus(1, 256, 1, &Default::default())?;
/// assert!(estimate.addition.toffoli < 3_000_000);
/// # Ok::<(), zetalift::Error>(())
/// ```
pub fn logical_estimate_for_genus(
    genus: usize,
    bits: u32,
    k: u64,
    options: &LogicalOptions,
) -> Result<LogicalEstimate> {
    if bits < 2 {
        return Err(Error::input(format!("no prime has {bits} bits; --bits starts at 2")));
    }
    if genus > MAX_GENUS {
        return Err(Error::limit(format!("genus {genus} is past the limit for estimates, genus {MAX_GENUS}")));
    }
    check_bits(bits)?;
    // Gates depend on p through its length alone, and the plan through its size, so a large p need not be found.
    let bound = Integer::from(1) << bits;
    let p = if bits <= 64 { bound.prev_prime() } else { bound - 1 };
    check_request(&p, k, options)?;
    let law = Law::of_genus(genus.max(1), &p);
    let circuits = if genus == 0 { Vec::new() } else { circuits::circuits(&p, genus, (law, Some(law)), options)? };
    let mut estimate = estimate(&p, genus, &[circuits], k, options);
    let curve = format!(
        "The curve is y² = a general polynomial of degree {}, over a prime just below 2^{bits}.",
        2 * genus + 1
    );
    estimate.assumptions.insert(0, curve);
    Ok(estimate)
}

fn check_bits(bits: u32) -> Result<()> {
    if bits > MAX_PRIME_BITS {
        return Err(Error::limit(format!("p has {bits} bits, past the limit for estimates, {MAX_PRIME_BITS} bits")));
    }
    Ok(())
}

pub(crate) fn check_request(p: &Integer, k: u64, options: &LogicalOptions) -> Result<()> {
    check_failure(options.failure)?;
    check_bits(p.significant_bits())?;
    limits::check_power(p, k)
}

fn estimate(
    p: &Integer,
    genus: usize,
    curves: &[Vec<PlannedCircuit>],
    k: u64,
    options: &LogicalOptions,
) -> LogicalEstimate {
    let circuits = curves.concat();
    // Under `Profile::Auto` each curve takes its own profile, and one lean circuit makes the whole count lean.
    let design = circuits.iter().find(|circuit| circuit.law.is_lean()).or(circuits.first());
    let design = design.map_or(Design::from(options.profile), |circuit| circuit.design);
    let mut estimate = LogicalEstimate {
        genus,
        bits: p.significant_bits(),
        plan: options.plan,
        profile: design.profile,
        failure_bound: FailureBound::new(curves),
        logical: LogicalCost::default(),
        addition: AdditionSummary::default(),
        groups: circuits.iter().map(group_estimate).collect(),
        hensel_bits: p.clone().pow(k.saturating_sub(1) as u32).significant_bits().into(),
        assumptions: vec!["A curve of genus 0 needs no circuit: it has p + 1 projective points.".into()],
    };
    let Some(first) = circuits.first() else { return estimate };
    estimate.addition = AdditionSummary::new(&first.controlled_addition);
    estimate.groups.iter().for_each(|group| estimate.logical.include(&group.logical));
    estimate.assumptions = assumptions(&estimate, curves.len(), design, options);
    estimate
}

fn group_estimate(circuit: &PlannedCircuit) -> GroupEstimate {
    let (phase_bits, runs) = (circuit.experiment.phase_bits(), circuit.experiment.runs());
    GroupEstimate {
        group: circuit.spec.to_string(),
        node: None,
        law: circuit.law.name().into(),
        method: circuit.experiment.name().into(),
        generators: phase_bits.len(),
        phase_bits: phase_bits[0],
        phase_bits_by_generator: phase_bits,
        window: circuit.window,
        additions: (runs * circuit.additions) as u64,
        addition: AdditionSummary::new(&circuit.addition),
        logical: LogicalCost::new(circuit.cost * runs as u128, Uncompute::Measured, runs as u64)
            .traced(Trace::default().then(circuit.trace, runs as u128)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::settings::Settings;
    use crate::circuit::gate::Profile;
    use crate::curve::Polynomial;
    use crate::curve::smooth::smooth_model;

    #[test]
    fn hensels_factor_has_its_true_length_just_below_a_power_of_two() {
        // 2^61 − 1 has 61 bits, and its square is 2^122 − 2^62 + 1.
        let p = Prime::new((1u64 << 61) - 1).unwrap();
        let bits = |k| estimate_curves(&p, k, &[], &LogicalOptions::default()).unwrap().hensel_bits;
        assert_eq!([1, 2, 3].map(bits), [1, 61, 122]);
    }

    #[test]
    fn a_count_with_one_lean_curve_is_not_called_exact() {
        // At this prime the special cases of a lean law fit the failure chance in genus 1, and not in genus 2.
        let p = Prime::new(65_537).unwrap();
        let curves = ["y^2 = 4x^5 + 4x^2 + 4x", "y^2 = x^3 + x + 1"].map(|text| {
            let curve = smooth_model(&Polynomial::parse(text, &p).unwrap(), &p, &Settings::default()).unwrap();
            NodeCurve { curve, node: None }
        });
        let options = LogicalOptions { profile: Profile::Auto, ..LogicalOptions::default() };
        let estimate = estimate_curves(&p, 1, &curves, &options).unwrap();
        assert!(estimate.groups[0].addition.failure == 0.0 && estimate.groups[2].addition.failure > 0.0);
        assert_eq!(estimate.profile, Profile::Lean);
        assert!(estimate.failure_bound.total <= options.failure);
        assert!(estimate.assumptions.iter().all(|sentence| !sentence.contains("exact and complete")));
    }
}
