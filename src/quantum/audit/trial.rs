//! Basis states through the circuit of one group, checked after every addition.

use std::time::Instant;

use rand::RngExt;
use rayon::prelude::*;
use rug::Integer;

use super::report::AuditOptions;
use crate::algebra::field::random_below;
use crate::base::error::{Error, Result};
use crate::base::settings::{Prediction, Random};
use crate::circuit::cost::Cost;
use crate::circuit::counter::Counter;
use crate::circuit::gate::{Gate, Profile, Sink, Step};
use crate::circuit::simulator::{BasisStates, TILE_STATES};
use crate::quantum::export::ExportBlock;
use crate::quantum::jacobian::{Chart, Element, Group, Point, Role};
use crate::quantum::kedlaya::circuit::{Builder, TableStep};
use crate::quantum::kedlaya::schedule::Experiment;
use crate::quantum::logical::PlannedCircuit;

/// The random states are sums of this many random elements, each taken any number of times.
const SUMMANDS: usize = 3;

/// Building one gate, and running it on one tile of states. Measured on one core of an AMD EPYC with AVX2.
const BUILD_SECONDS: f64 = 1.5e-8;
const TILE_SECONDS: f64 = 5e-9;

const WAY_OUT: &str = "use fewer --shots, a smaller --window or a smaller p";

/// Basis states on their way through the circuit of one group.
pub(super) struct Trial<'a> {
    builder: &'a Builder<'a>,
    /// Mumford's coordinates. An exact law is its own classical law, so Cantor's algorithm checks its sums too.
    cantor: Option<Chart<'a>>,
    options: &'a AuditOptions,
    is_dropped: &'a (dyn Fn(Gate) -> bool + Sync),
    states: BasisStates,
    /// What each group register should hold. `None` once that state has failed.
    expected: Vec<Option<Point>>,
    counter: Counter,
    /// One more than the highest qubit that a gate has used.
    qubits: u64,
    toffoli_in_all: u128,
}

impl Trial<'_> {
    /// The gates that were run, and whether each state failed.
    pub(super) fn run(
        group: &Group,
        genus: usize,
        circuit: &PlannedCircuit,
        options: &AuditOptions,
        is_dropped: &(dyn Fn(Gate) -> bool + Sync),
        random: &mut Random,
    ) -> Result<(Cost, Vec<bool>)> {
        let (shots, is_one_addition) = (options.shots, options.block == ExportBlock::Add);
        let costed = if is_one_addition { circuit.addition.program.cost } else { circuit.cost };
        let builder = &Builder::streaming(group, circuit.design, circuit.window, costed.qubits as usize);
        admit(builder, circuit, options, random)?;
        let mut trial = Trial {
            builder,
            cantor: builder
                .law
                .under(Profile::Lean)
                .filter(|lean| !lean.negates() && group.p().is_odd())
                .map(|lean| Chart::new(group, lean)),
            options,
            is_dropped,
            states: BasisStates::zeros(shots, costed.qubits as usize, random),
            expected: vec![Some(Point::Element(group.zero())); shots],
            counter: Counter::default(),
            qubits: 0,
            toffoli_in_all: costed.toffoli,
        };
        if is_one_addition {
            trial.start_at_random(random);
            trial.take(&builder.addition(&group.random(random))?, random)?;
        } else {
            builder.start(&mut trial)?;
            let generators = generators(group, genus, circuit.experiment, random);
            builder
                .for_each_step(&generators, &circuit.experiment.phase_bits(), &mut |step| trial.take(step, random))?;
        }
        let failed = (0..shots).map(|shot| trial.expected[shot].is_none() || trial.states.has_failed(shot)).collect();
        Ok((Cost { qubits: trial.qubits, ..trial.counter.cost() }, failed))
    }

    /// Drawing an element is slow, so the states are a random walk. Each is uniform, as the first is.
    fn start_at_random(&mut self, random: &mut Random) {
        let (builder, chart) = (self.builder, &self.builder.chart);
        let draw = |role, random: &mut Random| chart.point(&chart.group.random(random), role);
        let summands: Vec<_> = (0..SUMMANDS).filter_map(|_| draw(Role::Addend, random)).collect();
        let (mut state, mut summand) = (None, None);
        for expected in &mut self.expected {
            self.options.logical.settings.poll();
            // The step walks too, or the same sums would come again in another order.
            let change = summands.get(random.random_range(0..SUMMANDS));
            summand = summand.zip(change).and_then(|(summand, change)| chart.sum(&summand, change)).or(change.cloned());
            state = state.zip(summand.as_ref()).and_then(|(state, summand)| chart.sum(&state, summand));
            state = state.or_else(|| draw(Role::State, random));
            expected.clone_from(&state);
        }
        let encoded: Vec<_> = self.expected.par_iter().map(|state| builder.encode(state.as_ref()?)).collect();
        for (shot, bits) in encoded.iter().enumerate() {
            match bits {
                Some(bits) => self.states.write(shot, builder.group_register(), bits),
                None => self.expected[shot] = None,
            }
        }
    }

    /// Runs one step with a random address in each state, and checks every qubit afterwards.
    fn take(&mut self, step: &TableStep, random: &mut Random) -> Result<()> {
        let (builder, controls) = (self.builder, || step.controls.iter().copied());
        let addresses: Vec<_> = self.expected.iter().map(|_| random.random_range(0..step.table.points.len())).collect();
        addresses.iter().enumerate().for_each(|(shot, &address)| self.states.write(shot, controls(), &address.into()));
        builder.apply(step, self)?;
        let (states, cantor, settings) = (&self.states, self.cantor.as_ref(), &self.options.logical.settings);
        self.expected.par_iter_mut().zip(&addresses).enumerate().for_each(|(shot, (expected, &address))| {
            settings.poll();
            let entry = &step.table.points[address];
            let next = expected.take().and_then(|state| match step.role {
                Role::State => Some(entry.clone()),
                Role::Addend => builder.chart.image(builder.law, &state, entry).filter(|image| {
                    cantor.and_then(|cantor| agrees(cantor, builder.law.negates(), [&state, entry, image]))
                        != Some(false)
                }),
            });
            let found = Some(states.read(shot, builder.group_register()));
            *expected = next.filter(|next| builder.encode(next) == found && states.read(shot, controls()) == address);
        });
        (0..addresses.len()).for_each(|shot| self.states.write(shot, controls(), &Integer::ZERO));
        self.states.expect_zeros_from(builder.group_register().end as usize);
        Ok(())
    }
}

impl Sink for Trial<'_> {
    fn step(&mut self, step: &Step) -> Result<()> {
        let Step::Block(block) = step else { return Ok(()) };
        let highest = block.gates.iter().flat_map(|gate| gate.qubits()).max();
        self.qubits = self.qubits.max(highest.map_or(0, |qubit| u64::from(qubit) + 1));
        if self.qubits > self.builder.layout(0).qubits as u64 {
            return Err(Error::check("the circuit uses more qubits than its estimate counts"));
        }
        block.gates.split(|&gate| (self.is_dropped)(gate)).for_each(|gates| self.states.apply(gates));
        self.counter.step(step)?;
        let share = self.counter.cost().toffoli as f64 / self.toffoli_in_all as f64;
        self.options.logical.settings.report_progress("running gates", share);
        Ok(())
    }
}

/// Whether Cantor's algorithm gives this image of a state and an addend. `None` in a case that it leaves out.
fn agrees(cantor: &Chart, negates: bool, points: [&Point; 3]) -> Option<bool> {
    let [Point::Element(state), Point::Element(addend), Point::Element(image)] = points else { return None };
    let sum = if negates { &cantor.group.negate(image) } else { image };
    let expected = cantor.sum(&cantor.point(state, Role::State)?, &cantor.point(addend, Role::Addend)?)?;
    Some(cantor.point(sum, Role::State)? == expected)
}

/// Random generators. A short logarithm has d·G and r·G, for a d and an r of the size that a first order would give.
fn generators(group: &Group, genus: usize, experiment: Experiment, random: &mut Random) -> Vec<Element> {
    if let Experiment::OrderFinding(schedule) = experiment {
        return (0..schedule.generators).map(|_| group.random(random)).collect();
    }
    let (base, bits) = (group.random(random), group.p().significant_bits());
    let mut multiple = |bits: u32| group.multiply(&base, &random_below(&(Integer::from(1) << bits), random));
    vec![multiple(bits), multiple(genus as u32 * bits)]
}

/// Refuses an audit past the limits. The classical law's speed varies too much for a formula, so one entry is timed.
fn admit(builder: &Builder, circuit: &PlannedCircuit, options: &AuditOptions, random: &mut Random) -> Result<()> {
    let (settings, program) = (&options.logical.settings, &circuit.addition.program);
    let additions = if options.block == ExportBlock::Add { 1.0 } else { circuit.additions as f64 };
    let (entries, tiles) = ((circuit.window as f64).exp2(), options.shots.div_ceil(TILE_STATES) as f64);
    let threads = settings.thread_count() as f64;
    let gate_seconds = program.gates as f64 * (BUILD_SECONDS + TILE_SECONDS * (tiles / threads).ceil());
    // A law that keeps its ancillas also keeps the gates that will undo them.
    let kept_gates = if builder.law.is_lean() {
        circuit.controlled_addition.program.gates.min(1 << 25)
    } else {
        circuit.controlled_addition.program.gates
    };
    let bytes = BasisStates::bytes(options.shots, program.cost.qubits as usize)
        + (kept_gates as usize * size_of::<Gate>()) as f64
        + (entries + options.shots as f64) * 16.0 * builder.group_register().len() as f64 / 4.0;
    settings.admit("the audit", Prediction { seconds: additions * gate_seconds, bytes }, WAY_OUT)?;
    let entry_seconds = seconds_for_an_entry(builder, random);
    let seconds = additions * (gate_seconds + entry_seconds * (entries + 2.0 * options.shots as f64) / threads);
    settings.admit("the audit", Prediction { seconds, bytes }, WAY_OUT)
}

fn seconds_for_an_entry(builder: &Builder, random: &mut Random) -> f64 {
    let chart = &builder.chart;
    let [a, b] = [Role::State, Role::Addend].map(|role| chart.point(&chart.group.random(random), role));
    let time = |_| {
        let start = Instant::now();
        a.as_ref().zip(b.as_ref()).and_then(|(a, b)| builder.encode(&chart.sum(a, b)?));
        start.elapsed().as_secs_f64()
    };
    (0..3).map(time).fold(f64::INFINITY, f64::min)
}
