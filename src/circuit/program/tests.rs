//! Every operation's gates against its run on numbers, and its tally against its gates.

use rand::{RngExt, SeedableRng};
use rug::Integer;

use super::compile::{Bits, Template};
use super::numbers::Numbers;
use super::*;
use crate::algebra::extension::Extension;
use crate::algebra::field::{Field, PrimeField};
use crate::base::error::Result;
use crate::base::settings::Random;
use crate::circuit::counter::Counter;
use crate::circuit::gate::{Layout, Sink, Step};
use crate::circuit::simulator::BasisStates;
use crate::circuit::wires::Wires;

type TestField = Extension<PrimeField>;

struct States(BasisStates);

impl Sink for States {
    fn step(&mut self, step: &Step) -> Result<()> {
        let Step::Block(block) = step else { panic!("a program has only blocks") };
        self.0.apply(&block.gates);
        Ok(())
    }
}

/// What all the qubits hold after the program, for each input.
fn run(template: &Template, table: &[Bits], inputs: &[Integer]) -> Vec<Integer> {
    let mut states = States(BasisStates::zeros(inputs.len(), template.qubits, &mut Random::seed_from_u64(0)));
    let all = 0..template.qubits as u32;
    inputs.iter().enumerate().for_each(|(state, input)| states.0.write(state, all.clone(), input));
    template.emit(table, &mut states).unwrap();
    assert!((0..inputs.len()).all(|state| !states.0.has_failed(state)), "a dirty ancilla or a wrong sign");
    (0..inputs.len()).map(|state| states.0.read(state, all.clone())).collect()
}

const STATE: Size = Size { values: 3, flags: 2 };

fn every_operation(program: &mut Program, state: &Registers) {
    let (&[x, y, z], &[f, g]) = (&state.values[..], &state.flags[..]) else { unreachable!() };
    program.push(Op::Divide { target: x, by: y, multiply: false });
    program.push(Op::FlipIfZero { target: f, value: z });
    for control in [None, Some(g)] {
        program.push(Op::MulAdd { target: y, a: x, b: z, subtract: false, control });
        program.push(Op::MulAdd { target: z, a: x, b: x, subtract: true, control });
        program.push(Op::Negate { target: x, control });
        program.push(Op::Swap { a: x, b: z, control });
        program.add(x, y, control);
        program.add_one(y, true, control);
    }
    program.with_operand([1], [0], |program, operand| {
        program.sub(z, operand.values[0], Some(operand.flags[0]));
        program.flip(g, &[(f, false), (operand.flags[0], false)]);
    });
    program.conjugate(
        |program| {
            let sum = program.copy(x, Some(f));
            program.mul_add(sum, x, y, true);
            program.inverse(sum)
        },
        |program, &by| program.push(Op::Divide { target: z, by, multiply: true }),
    );
}

/// The second value must not be zero.
fn every_lean_operation(program: &mut Program, state: &Registers) {
    let &[x, y, z] = &state.values[..] else { unreachable!() };
    program.set_register_budget(9.0);
    program.with_divisor(y, |program, &walk| {
        program.divide(x, walk);
        program.multiply(z, walk);
    });
    program.double(x);
    program.add_products(y, [(-1, z, z)]);
    program.with_operand([1], [], |program, operand| {
        program.add_products(z, [(1, x, y), (-1, x, x), (-1, y, operand.values[0])]);
    });
    program.conjugate(
        |program| {
            program.double(z);
            program.sum_of_products([(1, y, z)])
        },
        |program, &product| program.add(x, product, None),
    );
}

fn check(p: &str, degree: usize, profile: Profile, window: usize, trials: usize) {
    let field = TestField::new(&PrimeField::new(&p.parse::<Integer>().unwrap()), degree);
    let write: fn(&mut Program, &Registers) =
        if profile == Profile::Lean { every_lean_operation } else { every_operation };
    let circuit = FieldCircuit::new(&field, profile);
    let style = Style::new(profile, &circuit);
    let template = Program::new(STATE, style, write).compile("test", &circuit, window);
    let reference = Program::new(STATE, Style::default(), write);
    let random = &mut Random::seed_from_u64(1);
    let mut draw = || -> Numbers<TestField> {
        let value = |random: &mut Random| match random.random_range(0..8) {
            edge @ -1..3 => field.small(edge - 1),
            _ => field.random(random),
        };
        Record { values: (0..3).map(|_| value(random)).collect(), flags: vec![random.random(), random.random()] }
    };
    let encode = |numbers: &Numbers<TestField>| Bits {
        values: numbers.values.iter().map(|value| circuit.encode(&field.coordinates(value))).collect(),
        flags: numbers.flags.clone(),
    };
    let operands: Vec<_> = (0..1 << window).map(|_| draw()).collect();
    let table: Vec<_> = operands.iter().map(encode).collect();
    let (forbidden, cases): (Vec<_>, Vec<_>) = (0..trials)
        .map(|trial| (trial % table.len(), draw()))
        .partition(|(_, state)| profile == Profile::Lean && field.is_zero(&state.values[1]));
    assert!(forbidden.iter().all(|(address, state)| reference.run(&field, state, &operands[*address]).is_none()));
    let qubits =
        |address: usize, state: &Numbers<TestField>| (encode(state).joined(circuit.width()) << window) + address;
    let outputs =
        run(&template, &table, &cases.iter().map(|(address, before)| qubits(*address, before)).collect::<Vec<_>>());
    for ((address, before), output) in cases.iter().zip(outputs) {
        let after = reference.run(&field, before, &operands[*address]).unwrap();
        assert_eq!(output, qubits(*address, &after), "p = {p}, degree {degree}, {profile:?}, {before:?}");
    }
    let mut counter = Counter::new(Layout {
        qubits: template.qubits,
        data_qubits: template.data_qubits,
        bits: 0,
        is_approximate: false,
    });
    template.emit(&table, &mut counter).unwrap();
    let sketch = FieldCircuit::for_costing(field.characteristic(), degree, profile.into());
    let wires = &mut Wires::tallying();
    let tallied = Program::call_graph(STATE, style, write).costs(&sketch, wires).total(window, wires);
    assert_eq!(tallied.cost, counter.cost(), "p = {p}, degree {degree}, {profile:?}");
}

#[test]
fn prime_field_gates_match_numbers_and_their_tally() {
    for p in ["2", "3", "5", "7", "11", "13", "17", "31", "37", "251", "257"] {
        check(p, 1, Profile::Fast, 1, 300);
        check(p, 1, Profile::Narrow, 3, 100);
    }
    for p in ["65537", "2147483647", "18446744073709551557", "18446744073709551629"] {
        check(p, 1, Profile::Fast, 4, 20);
    }
}

#[test]
fn extension_field_gates_match_numbers_and_their_tally() {
    for (p, degrees) in [("2", 2..=12), ("3", 2..=7), ("5", 2..=4), ("11", 2..=5), ("1009", 2..=3)] {
        for degree in degrees {
            check(p, degree, Profile::Fast, 2, 20);
        }
        check(p, 2, Profile::Narrow, 1, 20);
    }
}

/// At a tolerance of zero no division is cut short.
#[test]
fn lean_gates_match_numbers_and_their_tally() {
    for (p, degree) in [("257", 1), ("1048573", 1), ("18446744073709551557", 1), ("1009", 2), ("1009", 3)] {
        check(p, degree, Profile::Lean, 2, 60);
    }
}

#[test]
fn division_and_inversion_are_exact_for_every_divisor() {
    let divide = |program: &mut Program, state: &Registers| {
        let (target, divisor) = (state.values[0], state.values[1]);
        program.push(Op::Divide { target, by: divisor, multiply: false });
        program.conjugate(
            |program| {
                let inverse = program.inverse(divisor);
                program.product(inverse, divisor)
            },
            |program, &one| program.add(target, one, None),
        );
    };
    for p in [11u32, 13, 17, 127, 131, 251, 257, 509, 1021] {
        let circuit = FieldCircuit::new(&TestField::new(&PrimeField::new(&p.into()), 1), Profile::Fast);
        let template = Program::new(Size { values: 2, flags: 0 }, Style::new(Profile::Fast, &circuit), divide)
            .compile("test", &circuit, 1);
        let qubits =
            |x: u32, y: u32| ((circuit.encode(&[y.into()]) << circuit.width()) + circuit.encode(&[x.into()])) << 1;
        // Every pair at a small p, and every divisor at the others.
        let step = if p < 200 { 1 } else { p as usize / 3 };
        let pairs: Vec<_> = (1..p)
            .flat_map(|divisor| (0..p).step_by(step).map(move |start| ((7 * divisor + start) % p, divisor)))
            .collect();
        let inputs: Vec<_> = pairs.iter().map(|&(quotient, divisor)| qubits(quotient * divisor % p, divisor)).collect();
        for (&(quotient, divisor), output) in pairs.iter().zip(run(&template, &[], &inputs)) {
            assert_eq!(output, qubits((quotient + 1) % p, divisor), "{divisor} mod {p}");
        }
    }
}
