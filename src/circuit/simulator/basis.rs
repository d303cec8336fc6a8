//! Runs gates on many basis states at once, each with a sign, and notes which of them meet a failure.
//!
//! Every gate takes a basis state to a basis state, so a circuit of any width can be run this way. Each state gets
//! measurement outcomes of its own. A state fails if an ancilla is not what a gate takes it to be, or if it ends with
//! a minus sign.

use rand::{Rng, SeedableRng};
use rayon::prelude::*;
use rug::Integer;

use super::kernel::with_isa;
use crate::base::isa::Isa;
use crate::base::settings::Random;
use crate::circuit::gate::{Gate, Qubit};

const WORDS: usize = 16;

/// The states of one tile. The columns of a few thousand qubits then fit in the second cache.
pub(crate) const TILE_STATES: usize = 64 * WORDS;

/// One bit of every state of a tile.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Column([u64; WORDS]);

impl Column {
    const ZERO: Self = Self([0; WORDS]);

    #[inline(always)]
    fn with(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        let mut result = self;
        result.0.iter_mut().zip(other.0).for_each(|(word, other)| *word = operation(*word, other));
        result
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        self.with(other, |a, b| a ^ b)
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self.with(other, |a, b| a & b)
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        self.with(other, |a, b| a | b)
    }

    fn bit(&self, state: usize) -> bool {
        self.0[state / 64] >> (state % 64) & 1 == 1
    }
}

/// Up to `TILE_STATES` basis states.
pub(super) struct SignedTile {
    qubits: Vec<Column>,
    /// The latest outcome of each qubit that has been measured.
    outcomes: Vec<Column>,
    is_negative: Column,
    has_failed: Column,
    random: Random,
}

impl SignedTile {
    pub(super) fn zeros(qubits: usize, seed: u64) -> Self {
        let (qubits, random) = (vec![Column::ZERO; qubits], Random::seed_from_u64(seed));
        Self { qubits, outcomes: Vec::new(), is_negative: Column::ZERO, has_failed: Column::ZERO, random }
    }

    pub(super) fn bit(&self, state: usize, qubit: usize) -> bool {
        self.qubits[qubit].bit(state)
    }

    pub(super) fn set(&mut self, state: usize, qubit: usize, value: bool) {
        let word = &mut self.qubits[qubit].0[state / 64];
        *word = *word & !(1 << (state % 64)) | u64::from(value) << (state % 64);
    }

    /// Fails every state in which a qubit from this one up is not zero.
    pub(super) fn expect_zeros_from(&mut self, first: usize) {
        self.has_failed = self.qubits[first..].iter().fold(self.has_failed, |failed, &column| failed.or(column));
    }

    pub(super) fn has_failed(&self, state: usize) -> bool {
        self.has_failed.bit(state) || self.is_negative.bit(state)
    }

    pub(super) fn apply(&mut self, isa: Isa, gates: &[Gate]) {
        with_isa(
            isa,
            #[inline(always)]
            || {
                for &gate in gates {
                    self.apply_gate(gate);
                }
            },
        );
    }

    #[inline(always)]
    fn apply_gate(&mut self, gate: Gate) {
        let (qubits, [a, b, c]) = (&mut self.qubits[..], gate.qubits().map(|qubit| qubit as usize));
        match gate {
            Gate::X(_) => qubits[a] = qubits[a].xor(Column([!0; WORDS])),
            Gate::Cx(..) => qubits[b] = qubits[b].xor(qubits[a]),
            Gate::Ccx(..) => qubits[c] = qubits[c].xor(qubits[a].and(qubits[b])),
            Gate::Unand(..) => {
                self.has_failed = self.has_failed.or(qubits[c].xor(qubits[a].and(qubits[b])));
                qubits[c] = Column::ZERO;
            }
            Gate::Release(_) => self.has_failed = self.has_failed.or(qubits[a]),
            Gate::MeasureX(_) => self.measure(a),
            Gate::CzIf(..) => {
                let outcome = self.outcomes.get(a).copied().unwrap_or(Column::ZERO);
                self.is_negative = self.is_negative.xor(outcome.and(qubits[b]).and(qubits[c]));
            }
        }
    }

    fn measure(&mut self, qubit: usize) {
        self.outcomes.resize(self.outcomes.len().max(qubit + 1), Column::ZERO);
        self.outcomes[qubit].0.fill_with(|| self.random.next_u64());
        self.is_negative = self.is_negative.xor(self.outcomes[qubit].and(self.qubits[qubit]));
        self.qubits[qubit] = Column::ZERO;
    }
}

/// Any number of basis states, whose tiles share the threads of the current pool.
pub(crate) struct BasisStates {
    tiles: Vec<SignedTile>,
    isa: Isa,
}

impl BasisStates {
    pub(crate) fn zeros(states: usize, qubits: usize, random: &mut Random) -> Self {
        let tiles = (0..states.div_ceil(TILE_STATES)).map(|_| SignedTile::zeros(qubits, random.next_u64())).collect();
        Self { tiles, isa: Isa::selected() }
    }

    /// The memory that they take, at most.
    pub(crate) fn bytes(states: usize, qubits: usize) -> f64 {
        2.0 * (states.div_ceil(TILE_STATES) * size_of::<Column>()) as f64 * qubits as f64
    }

    /// Puts a number in a register of one state, lowest bit first.
    pub(crate) fn write(&mut self, state: usize, register: impl IntoIterator<Item = Qubit>, value: &Integer) {
        let tile = &mut self.tiles[state / TILE_STATES];
        (0..)
            .zip(register)
            .for_each(|(place, qubit)| tile.set(state % TILE_STATES, qubit as usize, value.get_bit(place)));
    }

    pub(crate) fn read(&self, state: usize, register: impl IntoIterator<Item = Qubit>) -> Integer {
        let (tile, mut value) = (&self.tiles[state / TILE_STATES], Integer::new());
        for (place, qubit) in (0..).zip(register) {
            value.set_bit(place, tile.bit(state % TILE_STATES, qubit as usize));
        }
        value
    }

    pub(crate) fn apply(&mut self, gates: &[Gate]) {
        self.tiles.par_iter_mut().for_each(|tile| tile.apply(self.isa, gates));
    }

    /// Fails every state in which a qubit from this one up is not zero.
    pub(crate) fn expect_zeros_from(&mut self, first: usize) {
        self.tiles.iter_mut().for_each(|tile| tile.expect_zeros_from(first));
    }

    pub(crate) fn has_failed(&self, state: usize) -> bool {
        self.tiles[state / TILE_STATES].has_failed(state % TILE_STATES)
    }
}
