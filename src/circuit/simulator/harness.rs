//! Ways to run the simulator that only tests need, here and in other modules.

use std::collections::HashMap;
use std::sync::Arc;

use num_complex::Complex64;
use rand::SeedableRng;

use super::engine::{Engine, Strategy};
use super::keys::Keys;
use super::machine::Simulator;
use crate::base::error::{Error, Result};
use crate::base::settings::{Random, Settings};
use crate::circuit::gate::{Block, Layout, Qubit, Sink, Step};

pub(super) fn play(steps: &[Step]) -> impl FnOnce(&mut dyn Sink) -> Result<()> {
    move |sink| steps.iter().try_for_each(|step| sink.step(step))
}

/// The measured bits and the final amplitudes of one run, with qubit q as bit q of the index.
pub(crate) fn final_amplitudes(layout: Layout, seed: u64, steps: &[Step]) -> (Vec<bool>, HashMap<usize, Complex64>) {
    final_amplitudes_with(Strategy::default(), 1, layout, seed, steps)
}

pub(super) fn final_amplitudes_with(
    strategy: Strategy,
    shots: usize,
    layout: Layout,
    seed: u64,
    steps: &[Step],
) -> (Vec<bool>, HashMap<usize, Complex64>) {
    let settings = Settings::default();
    let mut simulator = Simulator::with_strategy(layout, &settings, strategy);
    let shot = simulator.run_shots(shots, &mut Random::seed_from_u64(seed), play(steps)).unwrap().pop().unwrap();
    let amplitudes = shot.state.terms().map(|(key, amplitude)| (key[0] as usize, amplitude)).collect();
    (shot.bits, amplitudes)
}

/// Pushes basis states through blocks. Bit i of a state is qubit i, and missing bits are zero.
pub(crate) fn permute(
    layout: Layout,
    inputs: &[Vec<bool>],
    circuit: impl FnOnce(&mut dyn Sink) -> Result<()>,
) -> Result<Vec<Vec<bool>>> {
    permute_with(Strategy::default(), layout, inputs, circuit)
}

pub(super) fn permute_with(
    strategy: Strategy,
    layout: Layout,
    inputs: &[Vec<bool>],
    circuit: impl FnOnce(&mut dyn Sink) -> Result<()>,
) -> Result<Vec<Vec<bool>>> {
    struct Blocks(Vec<Arc<Block>>);
    impl Sink for Blocks {
        fn step(&mut self, step: &Step) -> Result<()> {
            let Step::Block(block) = step else { return Err(Error::check(format!("{step:?} is no permutation"))) };
            self.0.push(block.clone());
            Ok(())
        }
    }
    let mut blocks = Blocks(Vec::new());
    circuit(&mut blocks)?;
    let mut keys = Keys::zeros(inputs.len(), layout.data_qubits.div_ceil(64).max(1));
    for (key, input) in keys.data.chunks_exact_mut(keys.words).zip(inputs) {
        assert!(!input.iter().skip(layout.data_qubits).any(|&bit| bit), "ancillas start at zero");
        (0..input.len()).filter(|&qubit| input[qubit]).for_each(|qubit| key[qubit / 64] |= 1 << (qubit % 64));
    }
    Engine::new(layout, u64::MAX, strategy).apply(&blocks.0, &mut keys, 0)?;
    let bits = |place| (0..layout.data_qubits as Qubit).map(|qubit| keys.bit(place, qubit)).collect();
    Ok((0..inputs.len()).map(bits).collect())
}
