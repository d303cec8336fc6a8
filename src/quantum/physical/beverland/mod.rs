//! The model of Beverland et al. (2022), arXiv:2211.07629, as Microsoft's resource estimator applies it.

mod factory;

use rug::Integer;
use rug::ops::DivRounding;

use self::factory::{Demand, Factory, tile_qubits};
use super::hardware::Hardware;
use super::model::{Bottleneck, MAX_DISTANCE, Machine, Model, Workload, whole};
use super::search::{factory_counts, pareto_front};
use crate::base::error::{Error, Result};

pub(super) struct Beverland;

impl Model for Beverland {
    /// The usual machine is the fastest. Each of the others has fewer copies of its factory, and waits for them.
    fn frontier(&self, workload: &Workload, factories: Option<u64>) -> Result<Vec<Machine>> {
        let program = Program::new(workload);
        let fastest = program.schedule()?;
        let counts = factory_counts(factories, fastest.factories.to_f64());
        let machines = counts.into_iter().map(|count| program.with_factories(&fastest, count));
        let schedules: Vec<_> = machines.flatten().chain(factories.is_none().then(|| fastest.clone())).collect();
        match schedules.is_empty() {
            true => Err(workload.too_near_threshold()),
            false => Ok(pareto_front(schedules.iter().map(|schedule| program.machine(schedule)))),
        }
    }

    fn usual(&self, workload: &Workload) -> Result<Machine> {
        let program = Program::new(workload);
        Ok(program.machine(&program.schedule()?))
    }

    fn assumptions(&self, workload: &Workload, _: &Machine) -> Vec<String> {
        let Hardware { threshold, prefactor, .. } = workload.hardware;
        let reactions = match workload.counts.reaction_depth {
            Some(_) => "No machine beats the reaction depth that was given.",
            None => "Decoding takes no time.",
        };
        vec![format!(
            "The surface code (threshold {threshold:?}, prefactor {prefactor:?}) and 15-to-1 T factories follow \
             Beverland et al. (2022), as in Microsoft's estimator. Toffolis run one at a time, in 3 cycles and 4 T \
             states each. {reactions}"
        )]
    }
}

/// A program after layout.
struct Program<'a> {
    workload: &'a Workload<'a>,
    tiles: Integer,
    /// The cycles that its gates take.
    cycles: Integer,
    t_states: Integer,
    /// The share of the budget for patches, and again for T states.
    share: f64,
}

#[derive(Clone)]
struct Schedule {
    distance: u32,
    cycles: Integer,
    factory: Option<Factory>,
    factories: Integer,
}

impl<'a> Program<'a> {
    fn new(workload: &'a Workload) -> Self {
        let counts = workload.counts;
        let t_states = counts.toffoli.clone() * 4u32 + &workload.t_gates;
        let qubits = Integer::from(counts.qubits);
        // ⌈√(8q)⌉ + 1 tiles for routing, unless there is nothing to route.
        let routing = if qubits.is_zero() { Integer::new() } else { (qubits.clone() * 8u32 - 1u32).sqrt() + 2 };
        let single_cycles = counts.t_gates.clone() + &counts.rotations + &counts.measurements;
        Self {
            workload,
            tiles: qubits * 2 + routing,
            cycles: counts.toffoli.clone() * 3 + single_cycles + &workload.synthesis_depth,
            share: if t_states.is_zero() { workload.budget } else { workload.budget / 2.0 },
            t_states,
        }
    }

    /// The cycles of this distance that the reaction depth takes, if one was given.
    fn reaction_cycles(&self, distance: u32) -> Integer {
        let limit = self.workload.counts.reaction_depth.as_ref().map_or(0.0, |_| self.workload.reaction_limit_ns());
        whole((limit / self.workload.hardware.cycle_ns(distance)).ceil())
    }

    fn failure_per_tile(&self) -> f64 {
        self.share / self.tiles.to_f64()
    }

    /// The least distance from `first` at which patches last for the cycles that the run then takes, and those cycles.
    fn least_distance(&self, first: u32, cycles_at: impl Fn(u32) -> Integer) -> Option<(u32, Integer)> {
        let mut runs = (first..=MAX_DISTANCE).step_by(2).map(|distance| (distance, cycles_at(distance)));
        runs.find(|(distance, cycles)| {
            self.workload.hardware.patch_failure(*distance) <= self.failure_per_tile() / cycles.to_f64()
        })
    }

    /// Full speed, with factories enough to keep pace. A program too short for any factory to finish is slowed down.
    fn schedule(&self) -> Result<Schedule> {
        let (hardware, target) = (self.workload.hardware, self.share / self.t_states.to_f64());
        let mut run = self.least_distance(1, |distance| self.reaction_cycles(distance).max(self.cycles.clone()));
        while let Some((distance, cycles)) = run {
            if self.t_states.is_zero() {
                return Ok(Schedule { distance, cycles, factory: None, factories: Integer::new() });
            }
            if target > hardware.t_error_rate {
                return Ok(self.keeping_pace(distance, cycles, Factory::raw(hardware, distance)));
            }
            let (demand, cycle) = (Demand { hardware, target, distance }, hardware.cycle_ns(distance));
            if !demand.is_reachable() {
                return Err(Error::unsupported(format!(
                    "15-to-1 distillation cannot bring a t_error_rate of {:?} down to {target:.1e}; lower t_error_rate",
                    hardware.t_error_rate
                )));
            }
            if let Some(factory) = demand.cheapest(cycles.to_f64() * cycle) {
                return Ok(self.keeping_pace(distance, cycles, factory));
            }
            let most_cycles = (self.failure_per_tile() / hardware.patch_failure(distance)).floor();
            if let Some(factory) = demand.cheapest(most_cycles * cycle) {
                return Ok(self.keeping_pace(distance, whole((factory.nanoseconds / cycle).ceil()), factory));
            }
            let slower = whole(most_cycles).max(cycles) + 1u32;
            run = self.least_distance(distance + 2, |_| slower.clone());
        }
        Err(self.workload.too_near_threshold())
    }

    fn keeping_pace(&self, distance: u32, cycles: Integer, factory: Factory) -> Schedule {
        let nanoseconds = cycles.to_f64() * self.workload.hardware.cycle_ns(distance);
        let runs = whole(nanoseconds / factory.nanoseconds).max(1.into());
        Schedule { distance, cycles, factory: Some(factory), factories: self.t_states.clone().div_ceil(runs) }
    }

    /// With too few factories the run is longer, so its patches may need a larger distance.
    fn with_factories(&self, fastest: &Schedule, count: u64) -> Option<Schedule> {
        let Some(factory) = fastest.factory.filter(|_| count < fastest.factories) else {
            let factories = if fastest.factory.is_some() { count.into() } else { Integer::new() };
            return Some(Schedule { factories, ..fastest.clone() });
        };
        let hardware = self.workload.hardware;
        let factory_at = |distance| if factory.rounds == 0 { Factory::raw(hardware, distance) } else { factory };
        let runs = self.t_states.clone().div_ceil(Integer::from(count)).to_f64();
        let cycles_at = |distance| {
            let supply = whole((runs * factory_at(distance).nanoseconds / hardware.cycle_ns(distance)).ceil());
            supply.max(self.reaction_cycles(distance)).max(self.cycles.clone())
        };
        let (distance, cycles) = self.least_distance(fastest.distance, cycles_at)?;
        Some(Schedule { distance, cycles, factory: Some(factory_at(distance)), factories: count.into() })
    }

    fn machine(&self, Schedule { distance, cycles, factory, factories }: &Schedule) -> Machine {
        let limited_by = match cycles {
            cycles if *cycles == self.cycles => Bottleneck::Gates,
            cycles if *cycles == self.reaction_cycles(*distance) => Bottleneck::ReactionDepth,
            _ => Bottleneck::Factories,
        };
        Machine {
            distance: *distance,
            algorithm_qubits: whole(tile_qubits(*distance)) * &self.tiles,
            factory_qubits: whole(factory.map_or(0.0, |factory| factory.qubits)) * factories,
            factories: factories.clone(),
            factory_rounds: factory.map_or(0, |factory| factory.rounds),
            cycles: cycles.clone(),
            nanoseconds: cycles.to_f64() * self.workload.hardware.cycle_ns(*distance),
            limited_by,
            t_states: self.t_states.clone(),
            ..Machine::default()
        }
    }
}
