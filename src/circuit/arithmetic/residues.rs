//! Sums modulo an odd p, on n-bit registers that hold a number from 0 to p − 1.
//!
//! No Toffoli count here depends on the bits of p.

use rug::Integer;

use super::integer::{self, Source};
use crate::circuit::gate::Qubit;
use crate::circuit::wires::Wires;

/// The gates that are the same whether or not a register is in Montgomery form.
pub(super) struct Residues {
    pub(super) p: Integer,
    pub(super) minus_p: Integer,
    /// (p − 1)/2.
    pub(super) half: Integer,
    pub(super) bits: usize,
}

impl Residues {
    pub(super) fn new(p: &Integer) -> Self {
        Self { p: p.clone(), minus_p: -p.clone(), half: p.clone() >> 1, bits: p.significant_bits() as usize }
    }

    /// Takes x to x − p, or only sets the top bit if x < p. The bits below the top one must have room for the result.
    pub(super) fn reduce_once(&self, wires: &mut Wires, wide: &[Qubit]) {
        let top = wide.len() - 1;
        integer::add(wires, wide, Source::Constant(&self.minus_p, None));
        integer::add(wires, &wide[..top], Source::Constant(&self.p, Some(wide[top])));
    }

    /// target += source, under a control: 4n Toffolis, or 5n.
    pub(super) fn add(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], source: &[Qubit]) {
        wires.subroutine(
            if control.is_some() { "controlled modular add" } else { "modular add" },
            self.bits,
            |wires| {
                let top = wires.acquire();
                let wide = [target, &[top]].concat();
                integer::add_if(wires, control, &wide, Source::Register(source));
                self.reduce_once(wires, &wide);
                // The sum passed p just when it is now below what was added.
                wires.x(top);
                integer::flip_if_greater(wires, control, source, target, top);
                wires.release(&[top]);
            },
        );
    }

    /// target = −target, under a control.
    pub(super) fn negate(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit]) {
        let (zero, moves) = (wires.acquire(), wires.acquire());
        let mark = |wires: &mut Wires| {
            wires.conjugate(
                |wires| {
                    integer::flip_if_zero(wires, target, zero);
                    wires.x(zero);
                },
                |wires, ()| wires.cx_if(control, zero, moves),
            );
        };
        mark(wires);
        integer::complement(wires, Some(moves), target);
        integer::add(wires, target, Source::Constant(&(self.p.clone() + 1), Some(moves)));
        mark(wires);
        wires.release(&[zero, moves]);
    }

    /// target ·= 2^times, at n Toffolis a doubling.
    ///
    /// The register holds k = x − (p + 1)/2 meanwhile, whose sign says whether 2x passes p. Then k becomes
    /// 2k + (p + 1)/2 or 2k + (1 − p)/2. Those differ in parity, so the sign bit can serve as the new lowest bit.
    pub(super) fn double(&self, wires: &mut Wires, target: &[Qubit], times: usize) {
        let (up, down) = (self.half.clone() + 1u32, -self.half.clone());
        integer::add(wires, target, Source::Constant(&-up.clone(), None));
        let (mut k, [one, positive]) = (target.to_vec(), [wires.acquire(), wires.acquire()]);
        wires.x(one);
        for _ in 0..times {
            k.rotate_right(1);
            wires.subroutine("double", self.bits, |wires| {
                let mark = |wires: &mut Wires| [one, k[0]].into_iter().for_each(|bit| wires.cx(bit, positive));
                let constants = [(&(up.clone() >> 1), k[0]), (&(down.clone() >> 1), positive)];
                mark(wires);
                integer::add(wires, &k[1..], Source::Sparse(&integer::choice(constants, one, self.bits - 1)));
                mark(wires);
                integer::xor(wires, &k[..1], Source::Constant(&down, None));
            });
        }
        wires.x(one);
        wires.release(&[one, positive]);
        (0..times % self.bits).for_each(|_| integer::rotate_up(wires, target));
        integer::add(wires, target, Source::Constant(&up, None));
    }
}
