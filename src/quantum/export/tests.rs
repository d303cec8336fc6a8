//! Exported circuits on QuEST, a simulator that we did not write.

use num_complex::Complex64;
use roqoqo::Circuit;
use roqoqo::backends::EvaluatingBackend;
use roqoqo::operations::{DefinitionComplex, PragmaGetStateVector};
use roqoqo_quest::Backend;

use super::operation::Declarations;
use super::roqoqo::Collector;
use super::timing::StepsByBit;
use super::{Export, ExportOptions};
use crate::algebra::prime::Prime;
use crate::circuit::gate::{Layout, Profile, Sink, Step, Uncompute};
use crate::circuit::simulator::final_amplitudes;
use crate::curve::Polynomial;

/// The first rounds of order finding on a curve over F_2 with five points.
fn first_rounds(rounds: usize) -> (Layout, Vec<Step>) {
    let p = Prime::new(2).unwrap();
    let mut options = ExportOptions { profile: Profile::Narrow, failure: 0.3, ..ExportOptions::default() };
    let curve = Polynomial::parse("y^2 + y = x^3 + x", &p).unwrap();
    let has_a_point = |export: &Export| export.parts[0].entry.generators[0] != export.parts[0].group.zero();
    let mut exports = (0..).map(|seed| {
        options.settings.seed = Some(seed);
        Export::plan(&curve, &p, 1, &options).unwrap()
    });
    let export = exports.find(has_a_point).unwrap();
    let (built, mut all) = (export.parts[0].build(), StepsByBit(Vec::new()));
    built.steps(&mut all).unwrap();
    (built.layout, all.0[..rounds].concat())
}

/// The phase bits and the final amplitudes.
fn on_quest(layout: Layout, steps: &[Step], uncompute: Uncompute, seed: u64) -> (Vec<bool>, Vec<Complex64>) {
    let mut collector = Collector::new(Declarations {
        qubits: layout.qubits,
        phase_bits: layout.bits,
        copies: 0,
        uncompute,
        keeps_outcomes: false,
    });
    steps.iter().try_for_each(|step| collector.step(step)).unwrap();
    let mut circuit: Circuit = collector.circuit;
    circuit += DefinitionComplex::new("state".into(), 1 << layout.qubits, true);
    circuit += PragmaGetStateVector::new("state".into(), None);
    let (bits, _, mut states) = Backend::new(layout.qubits, Some(vec![seed])).run_circuit(&circuit).unwrap();
    (bits["m"][0][..layout.bits].to_vec(), states.remove("state").unwrap().remove(0))
}

#[test]
fn order_finding_has_the_same_amplitudes_on_quest() {
    let (layout, steps) = first_rounds(4);
    for (seed, uncompute) in (1..=4).zip([Uncompute::Unitary, Uncompute::Measured].into_iter().cycle()) {
        let (bits, theirs) = on_quest(layout, &steps, uncompute, seed);
        let mut runs = (0..2000).map(|seed| final_amplitudes(layout, seed, &steps));
        let (_, ours) = runs.find(|(ours, _)| *ours == bits).expect("QuEST's outcome is a likely one");
        assert_eq!(ours.len(), 5, "every point of the curve has been reached");
        for (index, theirs) in theirs.iter().enumerate() {
            let ours = ours.get(&index).copied().unwrap_or_default();
            assert!((ours - theirs).norm() < 1e-9, "{uncompute:?}, state {index}: {ours} against {theirs}");
        }
    }
}
