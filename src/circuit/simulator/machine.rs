//! The simulator as a sink of steps.

use std::f64::consts::TAU;
use std::sync::Arc;

use num_complex::Complex64;
use rand::Rng;

use super::engine::{Engine, Strategy};
use super::keys::Keys;
use super::predict::state_bytes;
use super::state::State;
use crate::base::error::{Error, Result};
use crate::base::settings::{Prediction, Random, Settings};
use crate::circuit::gate::{Block, Layout, Qubit, Sink, Step};

/// The index keeps a place in 32 bits, and is at most half full.
const MOST_STATES: usize = 1 << 31;

/// Runs circuits on the current rayon pool. It keeps compiled blocks from run to run.
pub(crate) struct Simulator<'a> {
    layout: Layout,
    settings: &'a Settings,
    engine: Engine,
    most_states: usize,
    dropped_weight: f64,
}

/// One shot under way.
pub(super) struct Shot {
    pub(super) state: State,
    pub(super) bits: Vec<bool>,
    /// The phase that a waiting rotation gives to |1⟩.
    phase: Complex64,
}

/// Steps on one qubit that wait to see whether its measurement follows, in this order.
#[derive(Clone, Copy)]
struct Waiting {
    qubit: Qubit,
    rotation: bool,
    hadamard: bool,
}

/// Blocks wait in a queue, so that a tile of states goes through all of them while it is in the cache.
struct Run<'r, 'a> {
    simulator: &'r mut Simulator<'a>,
    random: &'r mut Random,
    shots: Vec<Shot>,
    queue: Vec<Arc<Block>>,
    waiting: Option<Waiting>,
}

impl<'a> Simulator<'a> {
    pub(crate) fn new(layout: Layout, settings: &'a Settings) -> Self {
        Self::with_strategy(layout, settings, Strategy::default())
    }

    pub(super) fn with_strategy(layout: Layout, settings: &'a Settings, strategy: Strategy) -> Self {
        Self {
            layout,
            settings,
            engine: Engine::new(layout, settings.memory, strategy),
            most_states: 0,
            dropped_weight: 0.0,
        }
    }

    /// The most basis states that have gone through a block at once.
    pub(crate) fn most_states(&self) -> usize {
        self.most_states
    }

    /// The weight of the states on which an approximate circuit failed, summed over all shots so far. A failed state
    /// has left its group, and would double with every later Hadamard gate, so it is dropped at once.
    pub(crate) fn dropped_weight(&self) -> f64 {
        self.dropped_weight
    }

    /// Runs the steps that `circuit` gives, `shots` times side by side, from the zero state.
    /// Returns the measured bits of each shot.
    pub(crate) fn run(
        &mut self,
        shots: usize,
        random: &mut Random,
        circuit: impl FnOnce(&mut dyn Sink) -> Result<()>,
    ) -> Result<Vec<Vec<bool>>> {
        Ok(self.run_shots(shots, random, circuit)?.into_iter().map(|shot| shot.bits).collect())
    }

    pub(super) fn run_shots(
        &mut self,
        shots: usize,
        random: &mut Random,
        circuit: impl FnOnce(&mut dyn Sink) -> Result<()>,
    ) -> Result<Vec<Shot>> {
        let fresh = |_| Shot { state: State::zero(), bits: vec![false; self.layout.bits], phase: Complex64::ONE };
        let shots = (0..shots).map(fresh).collect();
        let mut run = Run { simulator: self, random, shots, queue: Vec::new(), waiting: None };
        circuit(&mut run)?;
        run.apply_queue()?;
        run.apply_waiting()?;
        Ok(run.shots)
    }
}

/// The angle of [`Step::Rotate`] in turns, from the bits that it reads.
fn turns(bits: &[bool]) -> f64 {
    bits.iter().fold(0.0, |turns, &bit| turns / 2.0 + f64::from(bit) / 4.0)
}

impl Sink for Run<'_, '_> {
    fn step(&mut self, step: &Step) -> Result<()> {
        let layout = self.simulator.layout;
        let (qubit, bits) = match *step {
            Step::Block(ref block) => {
                self.apply_waiting()?;
                self.queue.push(block.clone());
                return Ok(());
            }
            Step::H(qubit) => (qubit, 0..0),
            Step::Rotate { qubit, ref bits } => (qubit, bits.start as usize..bits.end as usize),
            Step::MeasureAndReset { qubit, bit } => (qubit, bit as usize..bit as usize + 1),
        };
        if qubit as usize >= layout.data_qubits || bits.end > layout.bits {
            return Err(Error::check(format!("{step:?} is outside {layout:?}")));
        }
        self.apply_queue()?;
        let continues = |waiting: Waiting| {
            waiting.qubit == qubit && waiting.hadamard == matches!(step, Step::MeasureAndReset { .. })
        };
        if !self.waiting.is_some_and(continues) {
            self.apply_waiting()?;
        }
        let waiting = self.waiting.take().unwrap_or(Waiting { qubit, rotation: false, hadamard: false });
        match step {
            Step::Rotate { .. } => {
                for shot in &mut self.shots {
                    shot.phase *= Complex64::cis(-TAU * turns(&shot.bits[bits.clone()]));
                }
                self.waiting = Some(Waiting { rotation: true, ..waiting });
            }
            Step::MeasureAndReset { .. } => {
                for Shot { state, bits: measured, phase } in &mut self.shots {
                    measured[bits.start] = if waiting.hadamard {
                        state.measure_after_hadamard(qubit, std::mem::replace(phase, Complex64::ONE), self.random)
                    } else {
                        state.measure(qubit, self.random)
                    };
                }
            }
            _ => self.waiting = Some(Waiting { hadamard: true, ..waiting }),
        }
        Ok(())
    }
}

impl Run<'_, '_> {
    fn apply_waiting(&mut self) -> Result<()> {
        let Some(Waiting { qubit, rotation, hadamard }) = self.waiting.take() else { return Ok(()) };
        if hadamard {
            self.admit_doubling()?;
        }
        for Shot { state, phase, .. } in &mut self.shots {
            if rotation {
                state.rotate(qubit, std::mem::replace(phase, Complex64::ONE));
            }
            if hadamard {
                state.hadamard(qubit);
            }
        }
        Ok(())
    }

    fn admit_doubling(&self) -> Result<()> {
        let states = self.shots.iter().map(|shot| 2 * shot.state.len());
        let bytes = states.zip(&self.shots).map(|(states, shot)| state_bytes(states as f64, shot.state.keys.words));
        let way_out = "use --mode estimate for the cost alone";
        if self.shots.iter().any(|shot| 2 * shot.state.len() >= MOST_STATES) {
            return Err(Error::limit(format!("the simulator holds fewer than 2^31 basis states; {way_out}")));
        }
        self.simulator.settings.admit("the simulated state", Prediction { seconds: 0.0, bytes: bytes.sum() }, way_out)
    }

    fn apply_queue(&mut self) -> Result<()> {
        let blocks = std::mem::take(&mut self.queue);
        let Simulator { engine, most_states, dropped_weight, layout, .. } = self.simulator;
        *most_states = self.shots.iter().map(|shot| shot.state.len()).sum::<usize>().max(*most_states);
        match &mut self.shots[..] {
            _ if blocks.is_empty() => {}
            [] => {}
            shots if engine.needs_signs(&blocks)? => {
                for Shot { state, .. } in shots {
                    let failed = engine.apply_with_signs(&blocks, &mut state.keys, self.random.next_u64());
                    if failed.contains(&true) && !layout.is_approximate {
                        return Err(Error::check("an exact circuit left a dirty ancilla or a wrong sign"));
                    }
                    *dropped_weight += state.drop_states(&failed);
                    if state.len() == 0 {
                        return Err(Error::check(
                            "the lean circuit failed on every state of a run; run it again with another --seed, or \
                             use --profile fast",
                        ));
                    }
                }
            }
            [Shot { state, .. }] => {
                let unchanged = engine.apply(&blocks, &mut state.keys, state.settled.skipped(&blocks))?;
                state.keep_only(unchanged);
                state.settled.record(&blocks, unchanged);
            }
            shots => {
                // Shots share tiles, which fills vectors that one small state would leave empty.
                let words = shots.iter().map(|shot| shot.state.keys.words).max().unwrap_or(1);
                let mut all = Keys::zeros(0, words);
                for Shot { state, .. } in shots.iter_mut() {
                    state.keys.widen(words);
                    all.data.extend_from_slice(&state.keys.data);
                }
                engine.apply(&blocks, &mut all, 0)?;
                let mut rest = &all.data[..];
                for Shot { state, .. } in shots {
                    state.keys.widen(all.words);
                    let own = rest.split_off(..state.keys.data.len()).expect("the lengths add up");
                    let unchanged = own.iter().zip(&state.keys.data).take_while(|(new, old)| new == old).count();
                    state.keep_only(unchanged / all.words);
                    state.keys.data.copy_from_slice(own);
                }
            }
        }
        Ok(())
    }
}
