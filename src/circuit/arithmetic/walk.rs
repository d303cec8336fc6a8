//! The first half of a division modulo an odd p: a binary GCD of p and the divisor, with its choices recorded.
//!
//! The binary GCD keeps an odd u and any v. If v is odd it first makes u the smaller and takes it from v; then it
//! halves v. To avoid the comparison, the registers hold ±v and ±(u + v), of which just one is even. A round calls
//! that one a, halves it, and takes it from the magnitude of the other, b:
//!
//! ```text
//! v even:  (|a|, |b|) = (v, u + v)  →  (v/2, u + v/2)
//! v odd:   (|a|, |b|) = (u + v, v)  →  ((u + v)/2, |v − u|/2)
//! ```
//!
//! Both results are again of that form. b changes sign just when u and v were exchanged, and a stays the smaller or
//! the larger, so the parities say whether v is even. A round is one controlled swap and one sum. This is the walk of
//! the Lean track of ecdsa.fail, started from the divisor x and p − x.

use super::integer::{self, Source};
use super::residues::Residues;
use super::truncation::Truncation;
use crate::circuit::gate::Qubit;
use crate::circuit::wires::Wires;

/// A round has three outcomes, so three rounds fit in five qubits.
const PACKED_ROUNDS: usize = 3;
pub(super) const PACKED_QUBITS: usize = 5;

/// What one round did. The two are never both set.
#[derive(Clone, Copy)]
pub(super) struct Choices {
    /// Whether v was even.
    pub(super) even: Qubit,
    /// Whether u and v were exchanged.
    pub(super) swapped: Qubit,
}

/// The gates of the walk.
#[derive(Clone, Copy)]
pub(super) struct Walk<'a> {
    pub(super) residues: &'a Residues,
    pub(super) truncation: &'a Truncation,
}

/// How many groups of rounds are packed. The last rounds never are.
pub(super) fn packs(truncation: &Truncation) -> usize {
    (truncation.rounds() - 1) / PACKED_ROUNDS
}

/// The length of what `Walk::packed_record` returns.
pub(super) fn record_length(truncation: &Truncation) -> usize {
    1 + 2 * truncation.rounds() - packs(truncation)
}

impl Walk<'_> {
    /// Uses up the divisor. Returns whether it was above p/2, and the choices of each round.
    pub(super) fn record(self, wires: &mut Wires, divisor: &[Qubit]) -> (Qubit, Vec<Choices>) {
        let mut rounds = Vec::new();
        (self.run(wires, divisor, &mut |_, choices| rounds.push(choices)), rounds)
    }

    /// The same in one list: the flag, the packed groups, and two qubits for each of the last rounds.
    pub(super) fn packed_record(self, wires: &mut Wires, divisor: &[Qubit]) -> Vec<Qubit> {
        let (mut packed, mut waiting) = (Vec::new(), Vec::new());
        let above_half = self.run(wires, divisor, &mut |wires, Choices { even, swapped }| {
            // A round reads the one before it, so a group is packed only now.
            if waiting.len() == 2 * PACKED_ROUNDS {
                pack(wires, &waiting);
                packed.extend(waiting.drain(..).skip(1));
            }
            waiting.extend([even, swapped]);
        });
        [vec![above_half], packed, waiting].concat()
    }

    fn run(self, wires: &mut Wires, divisor: &[Qubit], note: &mut dyn FnMut(&mut Wires, Choices)) -> Qubit {
        let Residues { p, half, bits, .. } = self.residues;
        let above_half = wires.acquire();
        integer::flip_if_above(wires, divisor, None, half, above_half);
        let (mut a, mut b) = (wires.register(bits + 1), [divisor, &[wires.acquire()]].concat());
        integer::xor(wires, &a, Source::Register(divisor));
        integer::complement(wires, None, &a);
        integer::add(wires, &a, Source::Constant(&(p.clone() + 1), None));

        let mut a_is_smaller = above_half;
        for &width in &self.truncation.widths[1..] {
            let (even, swapped) = (a.remove(0), wires.acquire());
            wires.subroutine("round of the walk", b.len(), |wires| {
                let signs = [a[a.len() - 1], b[b.len() - 1]];
                let compare_signs = |wires: &mut Wires| {
                    signs.into_iter().for_each(|sign| wires.cx(sign, swapped));
                    wires.x(swapped);
                };
                wires.cx(even, b[0]);
                integer::swap(wires, Some(even), &a, &b[1..]);
                wires.cx(a_is_smaller, even);
                compare_signs(wires);
                integer::add_or_subtract(wires, swapped, &b, Source::Signed(&a));
                compare_signs(wires);
            });
            [&mut a, &mut b].into_iter().for_each(|number| integer::resize_signed(wires, number, width + 1));
            note(wires, Choices { even, swapped });
            a_is_smaller = even;
        }
        above_half
    }
}

/// Takes three pairs of qubits, none of them (1, 1), and frees the first qubit. A search found these gates.
fn pack(wires: &mut Wires, qubits: &[Qubit]) {
    mix(wires, qubits);
    wires.unand(qubits[1], qubits[5], qubits[0]);
}

/// Runs `body` with the three rounds of a packed group.
pub(super) fn unpacked(wires: &mut Wires, group: &[Qubit], body: impl FnOnce(&mut Wires, &Vec<Qubit>)) {
    let unpack = |wires: &mut Wires| {
        let qubits = [&[wires.and(group[0], group[4])], group].concat();
        wires.inverted_if(true, |wires| mix(wires, &qubits));
        qubits
    };
    wires.conjugate(unpack, body);
}

/// Leaves qubit 0 equal to the AND of qubits 1 and 5.
fn mix(wires: &mut Wires, qubits: &[Qubit]) {
    let flip_if_only = |wires: &mut Wires, on: usize, off: usize, target: usize| {
        wires.flip(&[(qubits[on], true), (qubits[off], false)], qubits[target]);
    };
    [(1, 4), (0, 3), (5, 2)].into_iter().for_each(|(from, to)| wires.cx(qubits[from], qubits[to]));
    flip_if_only(wires, 3, 1, 0);
    wires.cx(qubits[4], qubits[1]);
    flip_if_only(wires, 0, 2, 5);
    flip_if_only(wires, 0, 4, 1);
}
