//! The bit-column simulator against the dense one and against plain arithmetic, under every strategy.

use std::collections::HashMap;
use std::sync::Arc;

use ndarray::Array1;
use num_complex::Complex64;
use rand::seq::index::sample;
use rand::{RngExt, SeedableRng};

use super::compile::Compiled;
use super::dense::Dense;
use super::engine::Strategy;
use super::harness::{final_amplitudes, final_amplitudes_with, permute_with, play};
use super::machine::Simulator;
use super::tile::Width;
use crate::base::error::ErrorKind;
use crate::base::isa::Isa;
use crate::base::settings::{Random, Settings};
use crate::circuit::gate::{Block, Gate, Layout, Qubit, Step, Uncompute};
use crate::circuit::lookup::Lookup;
use crate::circuit::wires::Wires;

fn strategies() -> Vec<Strategy> {
    let mut all = Vec::new();
    for isa in Isa::available() {
        for width in [Width::Word, Width::Vector, Width::Wide] {
            all.extend([false, true].map(|compile| Strategy { isa, width: Some(width), compile: Some(compile) }));
        }
    }
    all
}

fn block(gates: Vec<Gate>) -> Step {
    Step::Block(Arc::new(Block { name: "test".into(), gates }))
}

fn reversed(gates: &[Gate]) -> impl Iterator<Item = Gate> {
    gates.iter().rev().map(|&gate| if let Gate::Unand(a, b, target) = gate { Gate::Ccx(a, b, target) } else { gate })
}

/// Gates on the data qubits, among them ANDs that are computed, used and cleared.
fn random_gates(layout: Layout, count: usize, random: &mut Random) -> Vec<Gate> {
    let mut gates = Vec::new();
    while gates.len() < count {
        let [a, b, c, d] = [0, 1, 2, 3].map({
            let drawn = sample(random, layout.data_qubits, 4);
            move |place| drawn.index(place) as Qubit
        });
        let ancilla = random.random_range(layout.data_qubits..layout.qubits) as Qubit;
        match random.random_range(0..8) {
            0 => gates.push(Gate::X(a)),
            1 | 2 => gates.push(Gate::Cx(a, b)),
            3 => gates.push(Gate::Ccx(a, b, c)),
            4 => gates.extend([Gate::Cx(a, b), Gate::Ccx(c, b, a), Gate::Cx(a, b)]),
            5 => gates.extend([Gate::Cx(c, a), Gate::Cx(c, b), Gate::Ccx(a, b, c), Gate::Cx(a, b)]),
            6 => gates.extend([Gate::Ccx(a, b, ancilla), Gate::Ccx(ancilla, c, d), Gate::Unand(b, a, ancilla)]),
            _ => gates.extend([Gate::Cx(a, ancilla), Gate::Cx(ancilla, a), Gate::Cx(ancilla, a), Gate::Cx(a, ancilla)]),
        }
    }
    gates
}

fn random_circuit(layout: Layout, random: &mut Random) -> Vec<Step> {
    let mut steps: Vec<_> = (0..layout.data_qubits as Qubit).filter(|_| random.random_bool(0.8)).map(Step::H).collect();
    for bit in 0..layout.bits as u32 {
        let qubit = random.random_range(0..layout.data_qubits as Qubit);
        for _ in 0..5 {
            let qubit =
                if random.random_bool(0.7) { qubit } else { random.random_range(0..layout.data_qubits as Qubit) };
            steps.push(match random.random_range(0..3) {
                0 => block(random_gates(layout, 30, random)),
                1 => Step::Rotate { qubit, bits: random.random_range(0..=bit)..bit },
                _ => Step::H(qubit),
            });
        }
        steps.push(Step::MeasureAndReset { qubit, bit });
    }
    steps
}

#[test]
fn amplitudes_match_the_dense_simulator_for_every_width() {
    for seed in 0..24 {
        let data_qubits = 4 + seed as usize % 9;
        let layout = Layout { qubits: data_qubits + 1, data_qubits, bits: 4, is_approximate: false };
        let steps = random_circuit(layout, &mut Random::seed_from_u64(seed));
        let mut references = HashMap::new();
        for strategy in strategies() {
            let (bits, sparse) = final_amplitudes_with(strategy, 1 + seed as usize % 2, layout, seed, &steps);
            let expected: &Array1<_> = references.entry(bits.clone()).or_insert_with(|| {
                let mut dense = Dense::new(layout, bits);
                play(&steps)(&mut dense).unwrap();
                dense.amplitudes
            });
            for (index, expected) in expected.indexed_iter() {
                let found = sparse.get(&index).copied().unwrap_or_default();
                assert!((found - expected).norm() < 1e-10, "seed {seed}, {strategy:?}, state {index}");
            }
        }
        assert_eq!(references.len(), 1, "the strategy changes no outcome");
    }
}

#[test]
fn outcomes_come_with_their_true_chances() {
    const SHOTS: usize = 4000;
    let layout = Layout { qubits: 5, data_qubits: 4, bits: 4, is_approximate: false };
    for seed in 0..10 {
        let mut random = Random::seed_from_u64(seed);
        let steps = random_circuit(layout, &mut random);
        let shots = Simulator::new(layout, &Settings::default()).run(SHOTS, &mut random, play(&steps)).unwrap();
        for value in 0..16 {
            let bits: Vec<_> = (0..4).map(|bit| value >> bit & 1 == 1).collect();
            let seen = shots.iter().filter(|shot| **shot == bits).count() as f64;
            let mut dense = Dense::new(layout, bits);
            play(&steps)(&mut dense).unwrap();
            let expected = dense.chance * SHOTS as f64;
            assert!((seen - expected).abs() <= 5.0 * expected.sqrt(), "seed {seed}: {seen} against {expected}");
        }
    }
}

/// Copying an entry must leave Σ |address⟩|entry⟩ with every sign positive, whatever the measurements give.
#[test]
fn a_measured_look_up_leaves_no_sign() {
    // The first four entries span all three bits, so every outcome but 0 leaves a sign to repair.
    const TABLE: [usize; 16] = [5, 3, 0, 4, 7, 1, 1, 4, 2, 7, 5, 0, 3, 6, 4, 2];
    for width in 2..=4 {
        let wires = &mut Wires::recording();
        let [address, copy, targets] = [width, 3, 3].map(|length| wires.register(length));
        let lookup = Lookup { address: &address, targets: &targets, uncompute: Uncompute::Measured };
        lookup.around(wires, &|index| TABLE[index].into(), |wires| {
            targets.iter().zip(&copy).for_each(|(&from, &to)| wires.cx(from, to));
        });
        let layout = Layout { qubits: wires.width(), data_qubits: width + 3, bits: 0, is_approximate: false };
        let circuit = |gates| address.iter().map(|&qubit| Step::H(qubit)).chain([block(gates)]).collect::<Vec<_>>();
        let gates = wires.take_gates();
        let unrepaired = circuit(gates.iter().copied().filter(|gate| !matches!(gate, Gate::CzIf(..))).collect());
        let steps = circuit(gates);

        let is_right = |index: usize, amplitude: Complex64| {
            let holds_entry = index >> width == TABLE[index % (1 << width)];
            (amplitude - f64::from(holds_entry) / (width as f64 / 2.0).exp2()).norm() < 1e-10
        };
        let ends_right = |steps: &[Step], outcomes: usize| {
            let mut dense = Dense::new(layout, Vec::new());
            dense.x_outcomes = outcomes << targets[0];
            play(steps)(&mut dense).unwrap();
            assert!((dense.chance - 0.125).abs() < 1e-10, "each of the three outcomes is a fair coin");
            dense.amplitudes.indexed_iter().all(|(index, &amplitude)| is_right(index, amplitude))
        };
        for outcomes in 0..8 {
            assert!(ends_right(&steps, outcomes), "width {width}, outcomes {outcomes:03b}");
            assert_eq!(ends_right(&unrepaired, outcomes), outcomes == 0, "width {width}, outcomes {outcomes:03b}");
        }
        let sparse = final_amplitudes(layout, 0, &steps).1;
        assert!(sparse.len() == 1 << width && sparse.iter().all(|(&index, &amplitude)| is_right(index, amplitude)));
    }
}

/// One state, one gate at a time; `None` at a fault.
fn evaluate(gates: &[Gate], layout: Layout, input: &[bool]) -> Option<Vec<bool>> {
    let mut bits = input.to_vec();
    bits.resize(layout.qubits, false);
    for &gate in gates {
        match gate {
            Gate::X(t) => bits[t as usize] ^= true,
            Gate::Cx(a, t) => bits[t as usize] ^= bits[a as usize],
            Gate::Ccx(a, b, t) | Gate::Unand(a, b, t) => bits[t as usize] ^= bits[a as usize] & bits[b as usize],
            Gate::Release(_) | Gate::MeasureX(_) | Gate::CzIf(..) => {}
        }
        if matches!(gate, Gate::Unand(_, _, t) | Gate::Release(t) if bits[t as usize]) {
            return None;
        }
    }
    (!bits.split_off(layout.data_qubits).contains(&true)).then_some(bits)
}

#[test]
fn blocks_give_the_same_states_and_faults_as_single_gates() {
    let (mut passed, mut refused) = (0, 0);
    for seed in 0..1500 {
        let mut random = Random::seed_from_u64(seed);
        let data_qubits = [4, 5, 6, 64, 150][seed as usize % 5];
        let layout = Layout { qubits: data_qubits + 2, data_qubits, bits: 0, is_approximate: false };
        let mut gates = random_gates(layout, random.random_range(0..120), &mut random);
        // Claims that hold for some states only, which no compiler can prove.
        for _ in 0..seed % 3 {
            let ([a, b, c], ancilla) = ([0; 3].map(|_| random.random_range(0..4)), data_qubits as Qubit);
            let claims = [vec![Gate::Release(a)], vec![Gate::Cx(c, ancilla), Gate::Unand(a, b, ancilla)]];
            gates.extend(&claims[random.random_range(0..2)]);
            gates.extend(random_gates(layout, 10, &mut random));
        }
        gates.extend(reversed(&gates[gates.len() / 2..]).collect::<Vec<_>>().iter().filter(|_| seed % 2 == 0));
        let inputs: Vec<Vec<bool>> = (0..70).map(|_| (0..data_qubits).map(|_| random.random()).collect()).collect();
        let (good, bad): (Vec<_>, Vec<_>) =
            inputs.into_iter().partition(|input| evaluate(&gates, layout, input).is_some());
        let expected: Vec<_> = good.iter().filter_map(|input| evaluate(&gates, layout, input)).collect();
        let (steps, all) = ([block(gates)], strategies());
        let strategy = all[random.random_range(0..all.len())];
        for strategy in [strategy, Strategy { compile: Some(true), ..strategy }] {
            assert_eq!(permute_with(strategy, layout, &good, play(&steps)).unwrap(), expected, "seed {seed}");
            if let Some(one) = bad.first() {
                let mixed = [&good[..], std::slice::from_ref(one)].concat();
                let error = permute_with(strategy, layout, &mixed, play(&steps)).unwrap_err();
                assert!(error.kind() == ErrorKind::Check && error.to_string().contains("\"test\""), "{error}");
            }
        }
        (passed, refused) = (passed + good.len().min(1), refused + bad.len().min(1));
    }
    assert!(passed > 1000 && refused > 500);
}

#[test]
fn a_dirty_ancilla_or_a_malformed_gate_is_an_error() {
    let layout = Layout { qubits: 3, data_qubits: 2, bits: 0, is_approximate: false };
    for (gates, message) in [
        (vec![Gate::Cx(0, 2)], "leaves ancilla 2 dirty"),
        (vec![Gate::X(2), Gate::Release(2), Gate::X(2)], "gate 1 of"),
        (vec![Gate::Cx(0, 2), Gate::Unand(0, 1, 2)], "not the AND"),
        (vec![Gate::Cx(1, 1)], "no gate"),
        (vec![Gate::X(3)], "no gate"),
    ] {
        for strategy in strategies() {
            let error = permute_with(strategy, layout, &[vec![true]], play(&[block(gates.clone())])).unwrap_err();
            assert!(error.to_string().contains(message), "{error}");
        }
    }
}

#[test]
fn uncomputation_compiles_to_nothing() {
    let layout = Layout { qubits: 22, data_qubits: 20, bits: 0, is_approximate: false };
    let mut gates = random_gates(layout, 2000, &mut Random::seed_from_u64(1));
    gates.extend(reversed(&gates).collect::<Vec<_>>());
    assert_eq!(Compiled::new(&gates, 20, 22, 64).instructions.len(), 1);
}

/// Phase estimation of adding 1 mod 2^17, on a register that straddles two words of a key.
#[test]
fn a_large_state_gives_the_same_bits_on_any_number_of_threads() {
    const FIRST: Qubit = 55;
    const SIZE: Qubit = 17;
    const PHASE_BITS: u32 = SIZE + 3;
    let layout = Layout { qubits: 100, data_qubits: 80, bits: 2 * PHASE_BITS as usize, is_approximate: false };
    let mut steps = Vec::new();
    for bit in 0..2 * PHASE_BITS {
        let (start, power) = (bit - bit % PHASE_BITS, PHASE_BITS - 1 - bit % PHASE_BITS);
        let carry = |place: Qubit| if place == power { 0 } else { 80 + place };
        let mut gates: Vec<_> = (power..SIZE).map(|i| Gate::Ccx(carry(i), FIRST + i, carry(i + 1))).collect();
        for i in (power..SIZE).rev() {
            gates.extend([Gate::Unand(carry(i), FIRST + i, carry(i + 1)), Gate::Cx(carry(i), FIRST + i)]);
        }
        steps.extend([Step::H(0), block(gates), Step::Rotate { qubit: 0, bits: start..bit }, Step::H(0)]);
        steps.push(Step::MeasureAndReset { qubit: 0, bit });
    }
    let [one, three] = [1, 3].map(|threads| {
        let mut settings = Settings::default();
        settings.threads = Some(threads);
        let run = || Simulator::new(layout, &settings).run(1, &mut Random::seed_from_u64(5), play(&steps));
        settings.in_pool(run).unwrap().remove(0)
    });
    assert_eq!(one, three);
    // The first estimate leaves an eigenstate with a phase m / 2^17, so the second must repeat it.
    let (first, second) = one.split_at(PHASE_BITS as usize);
    assert!(first == second && first[..3] == [false; 3] && first.contains(&true));
}

/// States with control 0 are skipped only while they meet the same gates. Here those change now and then.
#[test]
fn skipping_settled_states_changes_nothing() {
    let layout = Layout { qubits: 15, data_qubits: 14, bits: 12, is_approximate: false };
    for seed in 0..4 {
        let mut random = Random::seed_from_u64(seed);
        let mut steps = vec![block(vec![Gate::X(0)]), Step::MeasureAndReset { qubit: 0, bit: 0 }];
        steps.extend((1..14).map(Step::H));
        let shared = block(vec![Gate::Ccx(0, 1, 14), Gate::Cx(14, 2), Gate::Unand(0, 1, 14)]);
        for bit in 1..12 {
            let [a, b] = [random.random_range(1..7), random.random_range(7..14)];
            let controlled = match random.random_range(0..8) {
                0 => vec![Gate::X(0), Gate::Cx(0, a), Gate::X(0)],
                1 => vec![Gate::X(0), Gate::Ccx(0, a, b), Gate::X(0)],
                2 => vec![Gate::Cx(a, b)],
                _ => vec![Gate::X(0), Gate::X(0), Gate::Cx(0, a), Gate::Ccx(a, 0, b)],
            };
            // The rotation makes the states differ in amplitude, so that a missed permutation shows.
            steps.extend([Step::Rotate { qubit: a, bits: 0..bit }, Step::Rotate { qubit: b, bits: bit / 2..bit }]);
            steps.extend([Step::H(0), block(controlled), shared.clone(), Step::Rotate { qubit: 0, bits: 0..bit }]);
            steps.extend([Step::H(0), Step::MeasureAndReset { qubit: 0, bit }]);
        }
        let (bits, sparse) = final_amplitudes(layout, seed, &steps);
        let mut dense = Dense::new(layout, bits);
        play(&steps)(&mut dense).unwrap();
        for (index, expected) in dense.amplitudes.indexed_iter() {
            assert!((sparse.get(&index).copied().unwrap_or_default() - expected).norm() < 1e-10, "seed {seed}");
        }
    }
}

#[test]
fn a_state_past_the_memory_limit_is_refused() {
    let mut settings = Settings::default();
    settings.memory = 100_000;
    let steps: Vec<_> = (0..40).map(Step::H).collect();
    let mut simulator =
        Simulator::new(Layout { qubits: 40, data_qubits: 40, bits: 0, is_approximate: false }, &settings);
    assert_eq!(simulator.run(1, &mut Random::seed_from_u64(0), play(&steps)).unwrap_err().kind(), ErrorKind::Limit);
}
