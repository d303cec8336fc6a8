//! Table look-up by unary iteration (Babbush et al. 2018): 2^w − 2 ANDs for w address bits.
//!
//! Undoing one by measurement takes about 2·2^(w/2) (Berry et al. 2019). Measuring the loaded qubits in the X basis,
//! with outcomes m, leaves the sign (−1)^(m·entry) on each address. Each half of the address is written in unary, and
//! a CZ between two unary digits then repairs the sign of one address.

use rug::Integer;
use rug::integer::Order;

use super::gate::{Qubit, Uncompute};
use super::wires::Wires;

/// The bits of the entry at each address.
pub(crate) type Table<'a> = &'a dyn Fn(usize) -> Integer;

/// Is called after each address, so that the gates of a long table can be passed on.
pub(crate) type Flush<'a> = &'a mut dyn FnMut(&mut Wires);

/// The qubits of one look-up. It also takes one ancilla fewer than it has address bits.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<'a> {
    pub(crate) address: &'a [Qubit],
    pub(crate) targets: &'a [Qubit],
    pub(crate) uncompute: Uncompute,
}

impl Lookup<'_> {
    /// Writes entry 0, and then for each address the bits in which its entry differs.
    pub(crate) fn load(self, wires: &mut Wires, table: Table, flush: Flush) {
        if !wires.is_recording() {
            return for_each_address(wires, self.address, &mut |_, _, _| {});
        }
        let first = table(0);
        self.for_each_one(&first, |target| wires.x(target));
        for_each_address(wires, self.address, &mut |wires, index, selected| {
            self.for_each_one(&(table(index) ^ &first), |target| wires.cx(selected, target));
            flush(wires);
        });
    }

    /// Whether `unload` measures the targets, and then uses them as ancillas.
    pub(super) fn is_measured(self) -> bool {
        self.uncompute == Uncompute::Measured && self.address.len() > 1
    }

    /// The qubits that `unload` may take, given the look-up's own ancillas.
    pub(super) fn free_for_unloading(self, ancillas: &[Qubit]) -> Vec<Qubit> {
        [ancillas, if self.is_measured() { self.targets } else { &[] }].concat()
    }

    /// Clears the targets.
    pub(super) fn unload(self, wires: &mut Wires, table: Table, flush: Flush) {
        if !self.is_measured() {
            return self.load(wires, table, flush);
        }
        let fits = |&bits: &usize| 1 << bits <= self.targets.len() + bits;
        let (low, high) = self.address.split_at((1..=self.address.len() / 2).rfind(fits).unwrap_or(1));
        self.targets.iter().for_each(|&target| wires.measure_x(target));
        wires.conjugate(
            |wires| unary(wires, low),
            |wires, digits| {
                for_each_address(wires, high, &mut |wires, high_value, selected| {
                    if wires.is_recording() {
                        for (index, &digit) in (high_value << low.len()..).zip(digits) {
                            self.for_each_one(&table(index), |target| wires.cz_if(target, selected, digit));
                        }
                    }
                    flush(wires);
                });
            },
        );
    }

    /// Runs `body` while the targets, which are zero, hold the entry. A tally never reads the table.
    pub(super) fn around(self, wires: &mut Wires, table: Table, body: impl FnOnce(&mut Wires)) {
        let ancillas = wires.register(self.address.len().saturating_sub(1));
        wires.release(&ancillas);
        let for_unloading = self.free_for_unloading(&ancillas);
        let load = ("look-up", self.address.len());
        let unload = if self.is_measured() { ("measured look-up", self.targets.len() << 8 | load.1) } else { load };
        let side = |wires: &mut Wires, closes| match closes {
            true => self.unload(wires, table, &mut |_| {}),
            false => self.load(wires, table, &mut |_| {}),
        };
        wires.bracket([load, unload], [&ancillas, &for_unloading], side, body);
    }

    fn for_each_one(self, bits: &Integer, mut visit: impl FnMut(Qubit)) {
        for (targets, mut word) in self.targets.chunks(64).zip(bits.to_digits::<u64>(Order::Lsf)) {
            while word != 0 {
                visit(targets[word.trailing_zeros() as usize]);
                word &= word - 1;
            }
        }
    }
}

/// A new qubit for each value of `bits`, which is 1 just for the value held.
fn unary(wires: &mut Wires, bits: &[Qubit]) -> Vec<Qubit> {
    let mut digits = wires.register(2);
    digits.iter().for_each(|&digit| wires.cx(bits[0], digit));
    wires.x(digits[0]);
    for &bit in &bits[1..] {
        for place in 0..digits.len() {
            let upper = wires.and(digits[place], bit);
            wires.cx(upper, digits[place]);
            digits.push(upper);
        }
    }
    digits
}

/// For each value of `address`, calls `entry` with that value and a qubit that is 1 just when it is the one held.
pub(super) fn for_each_address(wires: &mut Wires, address: &[Qubit], entry: &mut impl FnMut(&mut Wires, usize, Qubit)) {
    let Some((&top, rest)) = address.split_last() else { return };
    wires.conjugate(|wires| wires.x(top), |wires, ()| descend(wires, top, rest, 0, entry));
    descend(wires, top, rest, 1, entry);
}

fn descend(
    wires: &mut Wires,
    selected: Qubit,
    address: &[Qubit],
    prefix: usize,
    entry: &mut impl FnMut(&mut Wires, usize, Qubit),
) {
    let Some((&top, rest)) = address.split_last() else { return entry(wires, prefix, selected) };
    let branch = wires.and(selected, top);
    descend(wires, branch, rest, 2 * prefix + 1, entry);
    wires.cx(selected, branch);
    descend(wires, branch, rest, 2 * prefix, entry);
    wires.cx(selected, branch);
    wires.unand(selected, top, branch);
}
