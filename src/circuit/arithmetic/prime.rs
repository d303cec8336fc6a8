//! Reversible arithmetic in F_p, by tables or by adders.

use rug::Integer;

use super::integer::{self, Source};
use super::lean::{Lean, Workspace};
use super::montgomery::Montgomery;
use super::products::Product;
use super::table::Tables;
use super::truncation::Truncation;
use crate::circuit::gate::{Design, Profile, Qubit};
use crate::circuit::wires::Wires;

/// Up to here tables take fewer Toffolis than adders.
const LARGEST_FAST_TABLE: usize = 7;

/// Up to here tables keep an elliptic curve near the reach of a dense simulator. Their size grows as p².
const LARGEST_NARROW_TABLE: usize = 127;

/// The gates of F_p.
pub(super) enum PrimeCircuit {
    Tables(Tables),
    Montgomery(Montgomery),
    Lean(Lean),
}

impl PrimeCircuit {
    pub(super) fn new(p: &Integer, design: Design) -> Self {
        if design.profile == Profile::Lean {
            let truncation = Truncation::within(p.significant_bits() as usize, design.tolerance);
            return Self::Lean(Lean::new(p, truncation, design.uncompute));
        }
        let largest = if design.profile == Profile::Narrow { LARGEST_NARROW_TABLE } else { LARGEST_FAST_TABLE };
        match p.to_usize().filter(|&p| p <= largest) {
            Some(p) => Self::Tables(Tables::new(p)),
            None => Self::Montgomery(Montgomery::new(p)),
        }
    }

    pub(super) fn bits(&self) -> usize {
        match self {
            Self::Tables(tables) => tables.bits,
            Self::Montgomery(Montgomery { residues, .. }) | Self::Lean(Lean { residues, .. }) => residues.bits,
        }
    }

    /// The number that a register holds for `value`.
    pub(super) fn encode(&self, value: &Integer) -> Integer {
        match self {
            Self::Tables(_) | Self::Lean(_) => value.clone(),
            Self::Montgomery(adders) => adders.encode(value),
        }
    }

    /// Exchanges 0 and `value` in a register that holds one of them, under a control.
    pub(super) fn toggle_constant(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], value: &Integer) {
        integer::xor(wires, target, Source::Constant(&self.encode(value), control));
    }

    pub(super) fn add(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], source: &[Qubit]) {
        match self {
            Self::Tables(tables) => tables.add(wires, control, target, source),
            Self::Montgomery(Montgomery { residues, .. }) | Self::Lean(Lean { residues, .. }) => {
                residues.add(wires, control, target, source)
            }
        }
    }

    pub(super) fn negate(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit]) {
        wires.subroutine("negate", usize::from(control.is_some()), |wires| match self {
            Self::Tables(tables) => tables.negate(wires, control, target),
            Self::Montgomery(Montgomery { residues, .. }) | Self::Lean(Lean { residues, .. }) => {
                residues.negate(wires, control, target)
            }
        });
    }

    /// target += a·b, under a control.
    pub(super) fn mul_add(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], [a, b]: [&[Qubit]; 2]) {
        let name = if a[0] == b[0] { "add a square" } else { "add a product" };
        wires.subroutine(name, usize::from(control.is_some()), |wires| match self {
            Self::Tables(tables) => tables.mul_add(wires, control, target, [a, b]),
            Self::Montgomery(adders) => adders.mul_add(wires, control, target, [a, b]),
            Self::Lean(lean) => {
                assert!(control.is_none(), "a lean law has no controls");
                let product = Product { factors: [a.to_vec(), b.to_vec()], negative: false };
                lean.add_products(wires, target, &[product], Workspace::within(f64::INFINITY));
            }
        });
    }

    /// target += factor·source, under a control. The cost is the same for every factor.
    pub(super) fn add_multiple(
        &self,
        wires: &mut Wires,
        control: Option<Qubit>,
        target: &[Qubit],
        source: &[Qubit],
        factor: &Integer,
    ) {
        wires.subroutine("add a multiple", usize::from(control.is_some()), |wires| {
            wires.conjugate(
                |wires| {
                    let constant = wires.register(self.bits());
                    self.toggle_constant(wires, None, &constant, factor);
                    constant
                },
                |wires, constant| self.mul_add(wires, control, target, [source, constant]),
            );
        });
    }

    /// target /= divisor, or nothing if the divisor is zero.
    pub(super) fn divide(&self, wires: &mut Wires, target: &[Qubit], divisor: &[Qubit]) {
        match self {
            Self::Tables(tables) => tables.divide(wires, target, divisor),
            Self::Montgomery(adders) => wires.conjugate(
                |wires| self.replace_zero_by_one(wires, divisor),
                |wires, ()| adders.divide(wires, target, divisor),
            ),
            Self::Lean(_) => unreachable!("a lean law divides by a walk and a replay"),
        }
    }

    /// Takes an ancilla and keeps it. `register` is an element of F_p or of an extension.
    pub(super) fn replace_zero_by_one(&self, wires: &mut Wires, register: &[Qubit]) {
        let was_zero = wires.acquire();
        integer::flip_if_zero(wires, register, was_zero);
        self.toggle_constant(wires, Some(was_zero), &register[..self.bits()], Integer::ONE);
    }
}
