//! The arithmetic of the lean profile, on registers that hold the residue itself. Products are exact, and a division is
//! cut short.

use rug::Integer;
use rug::ops::RemRounding;

use super::integer::{self, Source};
use super::products::{self, Product};
use super::replay::Replay;
use super::residues::Residues;
use super::truncation::{ReplayKind, Truncation};
use super::walk::{self, Walk};
use crate::circuit::gate::{Qubit, Uncompute};
use crate::circuit::lookup::Lookup;
use crate::circuit::wires::Wires;

/// Below this many bits a step of Karatsuba's method saves little or nothing.
const SMALLEST_SPLIT: usize = 64;

/// How a sum of products trades qubits for Toffolis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Workspace {
    karatsuba_steps: usize,
    /// The reduction looks up and adds its constants in this many pieces.
    pieces: usize,
}

impl Workspace {
    /// The cheapest that takes at most this many registers, or else the smallest. The sum takes 2, 3 or 4.5 of them,
    /// and a piece and its carries take 2 or 1.
    pub(crate) fn within(registers: f64) -> Self {
        let choices = [(6.5, 2, 1), (5.5, 2, 2), (5.0, 1, 1), (4.0, 1, 2)];
        let (_, karatsuba_steps, pieces) =
            choices.into_iter().find(|choice| choice.0 <= registers).unwrap_or((3.0, 0, 2));
        Self { karatsuba_steps, pieces }
    }
}

/// The gates of F_p.
pub(super) struct Lean {
    pub(super) residues: Residues,
    pub(super) truncation: Truncation,
    uncompute: Uncompute,
}

impl Lean {
    pub(super) fn new(p: &Integer, truncation: Truncation, uncompute: Uncompute) -> Self {
        Self { residues: Residues::new(p), truncation, uncompute }
    }

    /// Uses up a divisor that is not zero, and returns the record that `replay` reads.
    pub(super) fn walk(&self, wires: &mut Wires, divisor: &[Qubit]) -> Vec<Qubit> {
        Walk { residues: &self.residues, truncation: &self.truncation }.packed_record(wires, divisor)
    }

    pub(super) fn record_length(&self) -> usize {
        walk::record_length(&self.truncation)
    }

    /// Divides `target` by the divisor of `record`.
    pub(super) fn replay(&self, wires: &mut Wires, target: &[Qubit], record: &[Qubit], kind: ReplayKind) {
        let truncation = &self.truncation.for_replay(kind);
        wires.subroutine("replay", truncation.rounds() << 16 | truncation.replay_key(), |wires| {
            Replay { residues: &self.residues, truncation }.divide(wires, target, record);
        });
    }

    pub(super) fn replay_failure(&self, kind: ReplayKind) -> f64 {
        self.truncation.for_replay(kind).replay_failure(&self.residues.p)
    }

    /// target += the sum of the terms, with one reduction for them all.
    pub(super) fn add_products(&self, wires: &mut Wires, target: &[Qubit], terms: &[Product], workspace: Workspace) {
        let most_steps = (2 * self.residues.bits / SMALLEST_SPLIT).max(1).ilog2() as usize;
        let is_flipped = terms[0].negative;
        let terms: Vec<_> =
            terms.iter().map(|term| Product { negative: term.negative != is_flipped, ..term.clone() }).collect();
        wires.conjugate(
            |wires| {
                let wide = products::sum(wires, &terms, workspace.karatsuba_steps.min(most_steps));
                self.reduce(wires, &wide, workspace.pieces)
            },
            |wires, sum| {
                let subtracts = is_flipped != products::is_negated(&terms);
                wires.inverted_if(subtracts, |wires| self.residues.add(wires, None, target, sum));
            },
        );
    }

    /// The n qubits that then hold the residue of a number in two's complement.
    fn reduce(&self, wires: &mut Wires, wide: &[Qubit], pieces: usize) -> Vec<Qubit> {
        let n = self.residues.bits;
        let folded = self.fold(wires, wide, true, pieces, self.window(pieces));
        // This takes one look-up, and leaves less than 2^n + p < 3p.
        let mut sum = self.fold(wires, &folded, false, pieces, folded.len() - n);
        sum.push(wires.acquire());
        self.residues.reduce_once(wires, &sum[..n + 2]);
        self.residues.reduce_once(wires, &sum[..n + 1]);
        sum.truncate(n);
        sum
    }

    /// The w that makes (n/w)·(2^w for each piece, and a sum of n) least.
    fn window(&self, pieces: usize) -> usize {
        let n = self.residues.bits;
        (1..=n.min(16)).min_by_key(|&w| n.div_ceil(w) * (pieces * ((1 << w) + (2 << (w / 2))) + n)).unwrap_or(1)
    }

    /// Adds to the low n bits the residue of each window of the higher ones, from a table. Returns the sum, which is a
    /// few bits longer than n.
    fn fold(&self, wires: &mut Wires, wide: &[Qubit], is_signed: bool, pieces: usize, window: usize) -> Vec<Qubit> {
        let Residues { p, bits: n, .. } = &self.residues;
        let overflow = ((wide.len() - n).div_ceil(window) + 1).next_power_of_two().ilog2() as usize;
        let (mut sum, mut carried) = (Vec::new(), Vec::new());
        for piece in wide[..*n].chunks(n.div_ceil(pieces)) {
            let mut total = [piece, &wires.register(overflow)].concat();
            for (place, address) in (*n..).step_by(window).zip(wide[*n..].chunks(window)) {
                let wraps = usize::from(is_signed && place + address.len() == wide.len());
                let entry = |digit: usize| {
                    let digit = digit as i64 - (((wraps & digit >> (address.len() - 1)) as i64) << address.len());
                    ((Integer::from(digit) << place).rem_euc(p) >> sum.len()).keep_bits(piece.len() as u32)
                };
                let targets = &wires.register(piece.len());
                Lookup { address, targets, uncompute: self.uncompute }
                    .around(wires, &entry, |wires| integer::add(wires, &total, Source::Register(targets)));
                wires.release(targets);
            }
            if !carried.is_empty() {
                integer::add(wires, &total, Source::Register(&carried));
            }
            carried = total.split_off(piece.len());
            sum.extend(total);
        }
        [sum, carried].concat()
    }
}
