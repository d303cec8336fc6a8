//! Takes one tile of basis states through a list of blocks, in bit columns that stay in the cache.

use std::sync::Arc;

use super::compile::Compiled;
use super::kernel::{Column, is_zero, run_compiled, run_gates, transpose};
use crate::base::error::{Error, Result};
use crate::base::isa::Isa;
use crate::circuit::gate::{Block, Gate};

/// A block that is ready to run.
#[derive(Clone)]
pub(super) struct Stage {
    pub(super) block: Arc<Block>,
    /// One more than the highest qubit that it touches, and no less than the data qubits.
    pub(super) qubits: usize,
    pub(super) compiled: Option<Arc<Compiled>>,
}

/// How many states a tile holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Width {
    Word = 64,
    Vector = 512,
    Wide = 4096,
}

/// What became of a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    /// Its keys are updated, and `first_changed` is the place of the first that differs.
    Done { first_changed: Option<usize> },
    /// Its keys are untouched, because the new ones need this many words.
    NeedsWords(usize),
}

/// The error is `None` when a compiled block fails a check.
type Attempt = std::result::Result<Outcome, Option<Error>>;

/// What all the tiles of one pass share.
#[derive(Clone, Copy)]
pub(super) struct Pass<'a> {
    pub(super) stages: &'a [Stage],
    pub(super) data_qubits: usize,
    pub(super) words: usize,
    pub(super) width: Width,
    pub(super) isa: Isa,
}

/// The columns that keys are transposed into: whole words, and at least one.
pub(super) fn data_columns(data_qubits: usize) -> usize {
    data_qubits.max(1).next_multiple_of(64)
}

impl Pass<'_> {
    pub(super) fn columns(&self) -> usize {
        let of_stage = |stage: &Stage| stage.compiled.as_ref().map_or(stage.qubits, |compiled| compiled.columns);
        self.stages.iter().map(of_stage).fold(data_columns(self.data_qubits), usize::max)
    }

    /// `scratch` is memory to use again from tile to tile.
    pub(super) fn run(&self, keys: &mut [u64], scratch: &mut Vec<u64>) -> Result<Outcome> {
        const CACHE_LINE_WORDS: usize = 8;
        let length = self.columns() * (self.width as usize / 64);
        if scratch.len() < length + CACHE_LINE_WORDS {
            *scratch = vec![0; length + CACHE_LINE_WORDS];
        }
        let start = scratch.as_ptr().align_offset(8 * CACHE_LINE_WORDS).min(CACHE_LINE_WORDS);
        let memory = &mut scratch[start..][..length];
        let outcome = match self.width {
            Width::Word => self.run_on::<1, 1>(keys, memory),
            Width::Vector => self.run_on::<8, 1>(keys, memory),
            Width::Wide => self.run_on::<8, { Width::Wide as usize / 512 }>(keys, memory),
        };
        outcome.or_else(|fault| match fault {
            Some(error) => Err(error),
            // A compiled block knows only that a check failed. The gates themselves say which.
            None => {
                let stages: Vec<_> =
                    self.stages.iter().map(|stage| Stage { compiled: None, ..stage.clone() }).collect();
                Pass { stages: &stages, ..*self }.run(keys, scratch)?;
                Err(Error::check("a compiled block failed a check that its gates pass"))
            }
        })
    }

    fn run_on<const L: usize, const V: usize>(&self, keys: &mut [u64], memory: &mut [u64]) -> Attempt {
        let columns: &mut [Column<L, V>] = memory.as_chunks_mut().0.as_chunks_mut().0;
        let (stored, all) = (64 * self.words, data_columns(self.data_qubits));
        for (word, square) in columns[..stored].as_chunks_mut::<64>().0.iter_mut().enumerate() {
            let rows = square.as_flattened_mut().as_flattened_mut();
            gather(keys, self.words, word, rows);
            transpose(self.isa, rows);
        }
        columns[stored..all].fill([[0; L]; V]);
        for stage in self.stages {
            if let Some(compiled) = &stage.compiled {
                if !run_compiled(self.isa, &compiled.instructions, columns) {
                    return Err(None);
                }
                continue;
            }
            columns[self.data_qubits..stage.qubits].fill([[0; L]; V]);
            if let Some(place) = run_gates(self.isa, &stage.block.gates, columns) {
                return Err(Some(gate_fault(&stage.block, place)));
            }
            if let Some(ancilla) = (self.data_qubits..stage.qubits).find(|&ancilla| !is_zero(&columns[ancilla])) {
                return Err(Some(Error::check(format!("\"{}\" leaves ancilla {ancilla} dirty", stage.block.name))));
            }
        }
        for qubit in (stored..self.data_qubits).rev() {
            if !is_zero(&columns[qubit]) {
                return Ok(Outcome::NeedsWords(qubit / 64 + 1));
            }
        }
        let mut first_changed = None;
        for (word, square) in columns[..stored].as_chunks_mut::<64>().0.iter_mut().enumerate() {
            let rows = square.as_flattened_mut().as_flattened_mut();
            transpose(self.isa, rows);
            let changed = scatter(rows, self.words, word, keys);
            first_changed = first_changed.into_iter().chain(changed).min();
        }
        Ok(Outcome::Done { first_changed })
    }
}

/// One word of each key. Spare rows repeat the first key, so they pass the checks if it does.
fn gather(keys: &[u64], words: usize, word: usize, rows: &mut [u64]) {
    let (used, spare) = rows.split_at_mut(keys.len() / words);
    if words == 1 {
        used.copy_from_slice(keys);
    } else {
        used.iter_mut().zip(keys.chunks_exact(words)).for_each(|(row, key)| *row = key[word]);
    }
    spare.fill(keys[word]);
}

/// Writes one word of each key. Returns the place of the first key that this changes.
fn scatter(rows: &[u64], words: usize, word: usize, keys: &mut [u64]) -> Option<usize> {
    if words == 1 && keys == &rows[..keys.len()] {
        return None;
    }
    let first_changed = keys.chunks_exact(words).zip(rows).position(|(key, &row)| key[word] != row);
    if words == 1 {
        keys.copy_from_slice(&rows[..keys.len()]);
    } else {
        keys.chunks_exact_mut(words).zip(rows).for_each(|(key, &row)| key[word] = row);
    }
    first_changed
}

fn gate_fault(block: &Block, place: usize) -> Error {
    let fault = match block.gates[place] {
        Gate::Unand(first, second, target) => format!("qubit {target} is not the AND of qubits {first} and {second}"),
        gate => format!("{gate:?} finds its ancilla dirty"),
    };
    Error::check(format!("gate {place} of \"{}\" is at fault: {fault}", block.name))
}
