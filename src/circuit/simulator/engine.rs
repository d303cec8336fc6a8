//! Applies blocks to lists of basis states: decides what to compile, and shares tiles among threads.

use std::collections::hash_map::Entry;
use std::sync::{Arc, Mutex, Weak};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::basis::{SignedTile, TILE_STATES};
use super::compile::Compiled;
use super::keys::Keys;
use super::predict::{COMPILE_BYTES_PER_GATE, passes_worth_compiling};
use super::tile::{Outcome, Pass, Stage, Width, data_columns};
use crate::base::error::{Error, Result};
use crate::base::isa::Isa;
use crate::circuit::gate::{Block, Gate, Layout};

/// The choices that change the speed and never the result. `None` leaves one to the engine.
#[derive(Clone, Copy, Debug)]
pub(super) struct Strategy {
    pub(super) isa: Isa,
    pub(super) width: Option<Width>,
    pub(super) compile: Option<bool>,
}

impl Default for Strategy {
    fn default() -> Self {
        Self { isa: Isa::selected(), width: None, compile: None }
    }
}

/// What is known of a block that has run before.
struct Known {
    /// Keeps the address from being given to another block.
    block: Weak<Block>,
    qubits: usize,
    measures: bool,
    /// Vectors of states that have gone through it.
    passes: usize,
    compiled: Option<Arc<Compiled>>,
}

pub(super) struct Engine {
    layout: Layout,
    memory: u64,
    strategy: Strategy,
    known: FxHashMap<usize, Known>,
    /// Columns that no thread is using.
    scratch: Mutex<Vec<Vec<u64>>>,
}

/// Fewer steps of the inner loop than this take less time than waking a thread.
const STEPS_WORTH_SHARING: usize = 100_000;

/// Wide tiles are used while their columns fit in this many bytes.
const WIDE_TILE_BYTES: usize = 16 << 20;

impl Engine {
    /// Compiling may use up to `memory` bytes.
    pub(super) fn new(layout: Layout, memory: u64, strategy: Strategy) -> Self {
        Self { layout, memory, strategy, known: FxHashMap::default(), scratch: Mutex::default() }
    }

    /// Applies the blocks in order to all but the first `skipped` keys. Returns how many at the start are unchanged.
    pub(super) fn apply(&mut self, blocks: &[Arc<Block>], keys: &mut Keys, skipped: usize) -> Result<usize> {
        let count = keys.len() - skipped;
        self.known.retain(|_, known| known.block.strong_count() > 0);
        let stages = blocks.iter().map(|block| self.prepare(block, count)).collect::<Result<Vec<_>>>()?;
        let (data_qubits, isa) = (self.layout.data_qubits, self.strategy.isa);
        let mut pass = Pass { stages: &stages, data_qubits, words: keys.words, width: Width::Word, isa };
        pass.width = self.strategy.width.unwrap_or_else(|| best_width(count, pass.columns()));
        let width = pass.width as usize;
        let steps = |stage: &Stage| stage.compiled.as_ref().map_or(stage.block.gates.len(), |p| p.instructions.len());
        let is_shared = count > width
            && stages.iter().map(steps).sum::<usize>() * count.div_ceil(Width::Vector as usize) > STEPS_WORTH_SHARING;

        let mut outcomes = vec![Ok(Outcome::NeedsWords(keys.words)); count.div_ceil(width)];
        while let Some(words) = outcomes.iter().filter_map(words_needed).max() {
            keys.widen(words);
            let pass = Pass { words, ..pass };
            let run = |(tile, outcome): (&mut [u64], &mut Result<Outcome>)| {
                if words_needed(outcome).is_some() {
                    let mut scratch = self.scratch.lock().expect("no panics").pop().unwrap_or_default();
                    *outcome = pass.run(tile, &mut scratch);
                    self.scratch.lock().expect("no panics").push(scratch);
                }
            };
            if is_shared {
                keys.data[skipped * words..].par_chunks_mut(width * words).zip(&mut outcomes).for_each(run);
            } else {
                keys.data[skipped * words..].chunks_mut(width * words).zip(&mut outcomes).for_each(run);
            }
        }
        let mut unchanged = count;
        for (tile, outcome) in outcomes.into_iter().enumerate() {
            if let Outcome::Done { first_changed: Some(place) } = outcome? {
                unchanged = unchanged.min(tile * width + place);
            }
        }
        Ok(skipped + unchanged)
    }

    fn known(&mut self, block: &Arc<Block>) -> Result<&mut Known> {
        Ok(match self.known.entry(Arc::as_ptr(block) as usize) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let qubits = qubits_touched(block, self.layout)?;
                let measures = block.gates.iter().any(|gate| matches!(gate, Gate::MeasureX(_) | Gate::CzIf(..)));
                entry.insert(Known { block: Arc::downgrade(block), qubits, measures, passes: 0, compiled: None })
            }
        })
    }

    /// Whether the blocks are for `apply_with_signs`.
    pub(super) fn needs_signs(&mut self, blocks: &[Arc<Block>]) -> Result<bool> {
        self.known.retain(|_, known| known.block.strong_count() > 0);
        let is_approximate = self.layout.is_approximate;
        blocks.iter().try_fold(is_approximate, |needs, block| Ok(self.known(block)?.measures || needs))
    }

    /// Applies the blocks gate by gate, with random outcomes. Returns whether each key failed, and is now meaningless.
    pub(super) fn apply_with_signs(&self, blocks: &[Arc<Block>], keys: &mut Keys, seed: u64) -> Vec<bool> {
        let Layout { qubits, data_qubits, .. } = self.layout;
        keys.widen(data_qubits.div_ceil(64));
        let (words, isa) = (keys.words, self.strategy.isa);
        let run = |(index, keys): (usize, &mut [u64])| {
            let mut tile = SignedTile::zeros(qubits, seed.wrapping_add(index as u64));
            for (state, key) in keys.chunks_exact(words).enumerate() {
                (0..data_qubits).for_each(|qubit| tile.set(state, qubit, key[qubit / 64] >> (qubit % 64) & 1 == 1));
            }
            blocks.iter().for_each(|block| tile.apply(isa, &block.gates));
            tile.expect_zeros_from(data_qubits);
            let read = |(state, key): (usize, &mut [u64])| {
                key.fill(0);
                (0..data_qubits).for_each(|qubit| key[qubit / 64] |= u64::from(tile.bit(state, qubit)) << (qubit % 64));
                tile.has_failed(state)
            };
            keys.chunks_exact_mut(words).enumerate().map(read).collect::<Vec<_>>()
        };
        keys.data.par_chunks_mut(TILE_STATES * words).enumerate().flat_map_iter(run).collect()
    }

    /// Compiles a block once running it gate by gate has cost about as much as compiling would.
    fn prepare(&mut self, block: &Arc<Block>, states: usize) -> Result<Stage> {
        let (layout, memory, strategy) = (self.layout, self.memory, self.strategy);
        let known = self.known(block)?;
        known.passes += states.div_ceil(Width::Vector as usize);
        let fits = block.gates.len() < 1 << 28 && block.gates.len() as f64 * COMPILE_BYTES_PER_GATE <= memory as f64;
        let is_worthwhile = known.passes as f64 >= passes_worth_compiling(rayon::current_num_threads());
        if known.compiled.is_none() && strategy.compile.unwrap_or(fits && is_worthwhile) {
            let first_scratch = data_columns(layout.data_qubits);
            known.compiled =
                Some(Arc::new(Compiled::new(&block.gates, layout.data_qubits, known.qubits, first_scratch)));
        }
        Ok(Stage { block: block.clone(), qubits: known.qubits, compiled: known.compiled.clone() })
    }
}

fn words_needed(outcome: &Result<Outcome>) -> Option<usize> {
    match outcome {
        Ok(Outcome::NeedsWords(words)) => Some(*words),
        _ => None,
    }
}

fn best_width(states: usize, columns: usize) -> Width {
    let fills_every_thread = states > 3 * Width::Vector as usize * rayon::current_num_threads();
    if states <= Width::Word as usize {
        Width::Word
    } else if fills_every_thread && columns * Width::Wide as usize / 8 <= WIDE_TILE_BYTES {
        Width::Wide
    } else {
        Width::Vector
    }
}

/// One more than the highest qubit in use. Refuses a gate that is no permutation of the layout's states.
fn qubits_touched(block: &Block, layout: Layout) -> Result<usize> {
    let mut qubits = layout.data_qubits;
    for &gate in &block.gates {
        let (highest, controls_itself) = match gate {
            Gate::X(target) | Gate::Release(target) | Gate::MeasureX(target) => (target, false),
            Gate::CzIf(measured, a, b) => (measured.max(a).max(b), a == b),
            Gate::Cx(control, target) => (control.max(target), control == target),
            Gate::Ccx(a, b, target) | Gate::Unand(a, b, target) => (a.max(b).max(target), a == target || b == target),
        };
        qubits = qubits.max(highest as usize + 1);
        if controls_itself || qubits > layout.qubits {
            return Err(Error::check(format!("\"{}\" has {gate:?}, no gate on {} qubits", block.name, layout.qubits)));
        }
    }
    Ok(qubits)
}
