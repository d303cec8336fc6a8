//! Each law's gates against its classical run, and the tally against built circuits.

use rand::SeedableRng;
use rug::Integer;

use super::circuit::Builder;
use super::cost_model::CostModel;
use crate::base::error::Result;
use crate::base::settings::{Random, Settings};
use crate::circuit::counter::Counter;
use crate::circuit::gate::{Design, Profile, Sink, Step, Uncompute};
use crate::circuit::simulator::{BasisStates, Simulator, permute};
use crate::quantum::jacobian::GroupKind::{self, FrobeniusImage, Jacobian};
use crate::quantum::jacobian::tests::{curve, elements, group};
use crate::quantum::jacobian::{Element, Group, Point, Role};

fn add(builder: &Builder, addend: &Element, sink: &mut dyn Sink) -> Result<()> {
    builder.apply(&builder.addition(addend)?, sink)?;
    if builder.law.negates() { builder.negate(sink) } else { Ok(()) }
}

fn model(group: &Group, design: impl Into<Design>) -> CostModel {
    let design = design.into();
    CostModel::new(group.law().under(design.profile).unwrap(), group.p(), design)
}

fn lean(uncompute: Uncompute, tolerance: f64) -> Design {
    Design { profile: Profile::Lean, uncompute, tolerance }
}

/// Simulates runs that measure `bits` bits of each generator. Returns each phase times `order`, which must be near an
/// integer, and the weight that the simulator dropped.
fn checked_numerators(
    builder: &Builder,
    generators: &[Element],
    bits: usize,
    runs: usize,
    order: f64,
    random: &mut Random,
) -> (Vec<f64>, f64) {
    let (settings, phase_bits) = (Settings::default(), vec![bits; generators.len()]);
    let mut simulator = Simulator::new(builder.layout(bits * generators.len()), &settings);
    let shots = simulator.run(runs, random, |sink| builder.run(generators, &phase_bits, sink)).unwrap();
    let numerator = |bits: &[bool]| bits.iter().fold(0.0, |phase, &bit| (phase + f64::from(bit)) / 2.0) * order;
    let numerators: Vec<f64> = shots.iter().flat_map(|shot| shot.chunks(bits)).map(numerator).collect();
    assert!(numerators.iter().all(|n| (n - n.round()).abs() < 0.01), "order {order}: {numerators:?}");
    (numerators, simulator.dropped_weight())
}

/// Adds each of `addends` to every element, with the control off and on. The simulator refuses a dirty ancilla.
fn check_additions(group: &Group, profile: Profile, all: &[Element], addends: &[Element]) {
    let builder = Builder::new(group, profile, 1);
    let layout = builder.layout(0);
    let qubits = |control: bool, element: &Element| {
        let bits = (builder.encode(&Point::Element(element.clone())).unwrap() << 1u32) + u32::from(control);
        (0..layout.data_qubits as u32).map(|place| bits.get_bit(place)).collect::<Vec<_>>()
    };
    let inputs: Vec<_> = all.iter().flat_map(|element| [qubits(false, element), qubits(true, element)]).collect();
    for addend in addends {
        let sums = all.iter().flat_map(|element| [qubits(false, element), qubits(true, &group.add(element, addend))]);
        assert!(permute(layout, &inputs, |sink| add(&builder, addend, sink)).unwrap() == sums.collect::<Vec<_>>());
    }
}

#[test]
fn elliptic_gates_add_every_pair_of_points() {
    for (text, p, degree) in [
        ("y^2 + y = x^3 + x^2", 2, 1),
        ("y^2 + x*y = x^3 + 1", 2, 3),
        ("y^2 + x*y + y = x^3 + x^2", 2, 2),
        ("y^2 = x^3 + 2x^2 + 1", 3, 2),
        ("y^2 = x^3 + 1", 5, 1),
        ("y^2 = x^3 + 2", 7, 1),
        ("y^2 = x^3 + x + 1", 11, 1),
        ("y^2 = x^3 - x", 13, 1),
        ("y^2 = x^3 + 3", 13, 1),
    ] {
        let group = group(&curve(text, p), Jacobian, degree);
        let all = elements(&group);
        check_additions(&group, Profile::Fast, &all, &all);
        check_additions(&group, Profile::Narrow, &all, &all);
    }
}

#[test]
fn gates_of_higher_genus_add_every_pair_of_classes() {
    for (text, p, kind, degree) in [
        ("y^2 + y + x^5 + x", 2, Jacobian, 1),
        ("y^2 + y + x^5 + x", 2, FrobeniusImage, 3),
        ("y^2 + 4x^5 + 2x^3 + x^2 + 2", 5, Jacobian, 1),
        ("y^2 + 2x^7 + 2x^6 + 2x^5 + 2x^3 + x^2 + 2", 3, Jacobian, 1),
        ("y^2 + 3x^6 + 2x^5 + x^4 + x^3 + x^2 + 4x + 1", 5, Jacobian, 1),
        ("y^3 + x^4 + x", 2, Jacobian, 1),
        ("y^4 + x^4 + x^2 + 2x", 3, Jacobian, 1),
    ] {
        let group = group(&curve(text, p), kind, degree);
        let all = elements(&group);
        check_additions(&group, Profile::Fast, &all, &all);
        check_additions(&group, Profile::Narrow, &all, &all[..2]);
    }
}

#[test]
fn gates_of_higher_genus_work_on_adders_too() {
    for text in ["y^2 + x^5 + 10x^4 + x^3 + 2x^2 + 4x + 1", "y^2 + 10x^6 + 2x^5 + 4x^3 + 2x^2 + x + 2"] {
        let group = group(&curve(text, 11), Jacobian, 1);
        let all = elements(&group);
        check_additions(&group, Profile::Fast, &all, &all.iter().step_by(13).cloned().collect::<Vec<_>>());
    }
}

#[test]
fn gates_add_at_256_bits() {
    let group = group(&curve("y^2 = x^3 + 7", (Integer::from(1) << 256) - 0x1000003d1u64), Jacobian, 1);
    let point = group.random(&mut Random::seed_from_u64(0));
    let multiples: Vec<_> = (-2..=3).map(|times| group.multiply(&point, &times.into())).collect();
    let builder = Builder::new(&group, Profile::Fast, 1);
    let mut counter = Counter::new(builder.layout(0));
    add(&builder, &point, &mut counter).unwrap();
    assert_eq!(counter.cost(), model(&group, Profile::Fast).addition(1, 1).cost);
    drop(builder);
    check_additions(&group, Profile::Fast, &multiples, &[point]);
}

const CASES: [(&str, u32, GroupKind, usize); 8] = [
    ("y^2 + x*y = x^3 + 1", 2, Jacobian, 5),
    ("y^2 = x^3 + x + 1", 7, Jacobian, 1),
    ("y^2 = x^3 + x + 1", 1009, Jacobian, 1),
    ("y^2 = x^3 + x + 1", 13, FrobeniusImage, 4),
    ("y^2 = x^5 + x + 2", 37, Jacobian, 1),
    ("y^2 = x^7 + x + 1", 3, FrobeniusImage, 2),
    ("y^3 + x^4 + x", 2, FrobeniusImage, 2),
    ("y^2 + 10x^6 + 2x^5 + 4x^3 + 2x^2 + x + 2", 11, Jacobian, 1),
];

#[test]
fn the_tally_equals_built_circuits() {
    let random = &mut Random::seed_from_u64(0);
    for (text, p, kind, degree) in CASES {
        let group = group(&curve(text, p), kind, degree);
        let generators = [group.random(random), group.random(random)];
        for (profile, window) in [(Profile::Fast, 1), (Profile::Fast, 3), (Profile::Narrow, 2)] {
            let builder = Builder::new(&group, profile, window);
            let mut counter = Counter::new(builder.layout(9));
            builder.run(&generators, &[5, 4], &mut counter).unwrap();
            assert_eq!(
                model(&group, profile).run(degree, &[5, 4], window),
                counter.cost(),
                "{text} mod {p}, {profile:?}, window {window}"
            );
        }
    }
}

#[test]
fn phases_are_multiples_of_one_over_the_order_for_every_window() {
    let random = &mut Random::seed_from_u64(0);
    // Orders from smooth_curves.tsv.
    for (text, p, order) in
        [("y^2 + 10x^3 + 5x + 9", 13, 13.0), ("y^2 + y + x^5 + x", 2, 15.0), ("y^3 + x^4 + x", 2, 9.0)]
    {
        let group = group(&curve(text, p), Jacobian, 1);
        let generators = [group.random(random), group.random(random)];
        for window in [1, 3, 4] {
            let builder = Builder::new(&group, Profile::Fast, window);
            let (numerators, _) = checked_numerators(&builder, &generators, 22, 4, order, random);
            assert!(numerators.iter().any(|n| (0.5..order - 0.5).contains(n)), "{text}, window {window}");
        }
    }
}

#[test]
fn the_narrow_profile_fits_a_dense_simulator() {
    for p in [3, 5, 7] {
        assert!(
            model(&group(&curve("y^2 = x^3 + x + 1", p), Jacobian, 1), Profile::Narrow).addition(1, 1).cost.qubits
                <= 20
        );
    }
}

#[test]
fn lean_gates_add_over_extension_fields_and_match_their_tally() {
    let random = &mut Random::seed_from_u64(0);
    for (text, degree, uncompute) in [
        ("y^2 = x^3 + x + 1", 3, Uncompute::Measured),
        ("y^2 = x^5 + x + 2", 2, Uncompute::Unitary),
        ("y^2 = x^9 + x + 2", 2, Uncompute::Measured),
    ] {
        let (group, design) = (group(&curve(text, 65521), FrobeniusImage, degree), lean(uncompute, 1e-5));
        let builder = Builder::new(&group, design, 2);
        let [element, base] = [0; 2].map(|_| group.random(random));
        let step = builder.addition(&base).unwrap();
        let (layout, register) = (builder.layout(0), builder.group_register());
        let encode = |element: &Element| builder.encode(&builder.chart.point(element, Role::State).unwrap()).unwrap();
        let mut run = Run(BasisStates::zeros(1, layout.qubits, random), Counter::new(layout));
        run.0.write(0, 0..register.end, &((encode(&element) << 2) + 3));
        builder.apply(&step, &mut run).unwrap();
        let sum = group.add(&group.add(&element, &step.table.offset), &group.multiply(&base, &3.into()));
        assert!(!run.0.has_failed(0) && run.0.read(0, register) == encode(&sum), "{text}");
        assert_eq!(run.1.cost(), model(&group, design).addition(degree, 2).cost, "{text}");
    }

    struct Run(BasisStates, Counter);
    impl Sink for Run {
        fn step(&mut self, step: &Step) -> Result<()> {
            if let Step::Block(block) = step {
                self.0.apply(&block.gates);
            }
            self.1.step(step)
        }
    }
}

#[test]
fn lean_phases_are_multiples_of_one_over_the_order() {
    let random = &mut Random::seed_from_u64(0);
    let p = 4093u32;
    let order =
        (0..p).map(|x| 1 + Integer::from(u64::from(x).pow(3) + u64::from(x) + 1).legendre(&p.into())).sum::<i32>() + 1;
    let group = group(&curve("y^2 = x^3 + x + 1", p), Jacobian, 1);
    let builder = Builder::new(&group, lean(Uncompute::Measured, 1e-4), 2);
    let generators = [group.random(random)];
    let (_, dropped) = checked_numerators(&builder, &generators, 26, 2, f64::from(order), random);
    // Each of the 24 additions has four special points.
    assert!(dropped > 0.0 && dropped < 3.0 * 24.0 * 4.0 / f64::from(p), "{dropped}");
}
