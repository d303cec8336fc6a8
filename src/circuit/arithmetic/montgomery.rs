//! Exact products and quotients modulo an odd p on n-bit registers, which hold x·2^n mod p.
//!
//! No Toffoli count here depends on the bits of p or of any constant.

use rug::Integer;

use super::integer::{self, Source};
use super::products;
use super::replay::Replay;
use super::residues::Residues;
use super::truncation::Truncation;
use super::walk::{self, Walk};
use crate::circuit::gate::Qubit;
use crate::circuit::lookup::for_each_address;
use crate::circuit::wires::Wires;

/// From here Karatsuba's step saves a tenth of a product's Toffolis or more.
const SMALLEST_SPLIT: usize = 64;

/// Reversible arithmetic on registers in Montgomery form.
pub(super) struct Montgomery {
    pub(super) residues: Residues,
    bits: usize,
}

impl Montgomery {
    pub(super) fn new(p: &Integer) -> Self {
        Self { residues: Residues::new(p), bits: p.significant_bits() as usize }
    }

    pub(super) fn encode(&self, value: &Integer) -> Integer {
        Integer::from(value << self.bits as u32) % &self.residues.p
    }

    /// A new register that holds the product. It keeps about 2n ancillas more.
    pub(super) fn product(&self, wires: &mut Wires, a: &[Qubit], b: &[Qubit]) -> Vec<Qubit> {
        let split = self.bits >= SMALLEST_SPLIT && a != b;
        let wide = if split { integer::multiply_by_halves(wires, a, b) } else { integer::multiply(wires, a, b) };
        self.reduce(wires, &wide)
    }

    /// Takes 2n + 1 bits that hold x < p·2^n, and returns those of them that then hold x/2^n mod p.
    fn reduce(&self, wires: &mut Wires, wide: &[Qubit]) -> Vec<Qubit> {
        let (n, window) = (self.bits, self.reduction_window());
        let mut carries = vec![None; n + 1];
        for start in (0..n).step_by(window) {
            // The carry out of each sum is set aside, and all are added at once.
            let (end, carry) = (n.min(start + window), wires.acquire());
            self.clear_low_bits(wires, &wide[start..end], &[&wide[end..end + n], &[carry]].concat());
            carries[end] = Some(carry);
        }
        integer::add(wires, &wide[n..], Source::Sparse(&carries));
        self.residues.reduce_once(wires, &wide[n..]);
        wide[n..2 * n].to_vec()
    }

    /// The w that makes (n/w)·(two look-ups of 2^w − 2, and an adder of n) least.
    fn reduction_window(&self) -> usize {
        let cost = |window: &usize| self.bits.div_ceil(*window) * ((2 << window) - 4 + self.bits);
        (1..=self.bits.min(16)).min_by_key(cost).unwrap_or(1)
    }

    /// Adds to `high` what adding m·p would carry into it, for the m that would make `low` zero (Gidney 2019).
    fn clear_low_bits(&self, wires: &mut Wires, low: &[Qubit], high: &[Qubit]) {
        wires.subroutine("reduction step", low.len(), |wires| {
            let width = low.len() as u32;
            let minus_inverse = self.residues.minus_p.clone().invert(&(Integer::from(1) << width)).unwrap_or_default();
            let look_up = |wires: &mut Wires| {
                let carried = wires.register(self.bits);
                for_each_address(wires, low, &mut |wires, value, selected| {
                    let m = (minus_inverse.clone() * value).keep_bits(width);
                    integer::xor(
                        wires,
                        &carried,
                        Source::Constant(&((m * &self.residues.p + value) >> width), Some(selected)),
                    );
                });
                carried
            };
            wires.conjugate(look_up, |wires, carried| integer::add(wires, high, Source::Register(carried)));
        });
    }

    /// target += a·b, under a control.
    pub(super) fn mul_add(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], [a, b]: [&[Qubit]; 2]) {
        wires.conjugate(
            |wires| {
                let wide = if a == b { products::square(wires, a) } else { integer::multiply(wires, a, b) };
                self.reduce(wires, &wide)
            },
            |wires, product| self.residues.add(wires, control, target, product),
        );
    }

    /// target /= divisor, for a divisor that is not zero: about 17n² Toffolis.
    pub(super) fn divide(&self, wires: &mut Wires, target: &[Qubit], divisor: &[Qubit]) {
        let (residues, truncation) = (&self.residues, &Truncation::exact(self.bits));
        wires.subroutine("divide", self.bits, |wires| {
            wires.conjugate(
                |wires| Walk { residues, truncation }.packed_record(wires, divisor),
                |wires, record| Replay { residues, truncation }.divide(wires, target, record),
            );
            // The factors 2^n of the two cancelled.
            residues.double(wires, target, self.bits);
        });
    }

    /// A new register that holds 1/x, for an x that is not zero: about 11n² Toffolis. It uses up x, and keeps
    /// about 10n ancillas.
    ///
    /// As in Kaliski's method, (r, s) = (2, 1) follow the walk's (u, v) over the integers, with opposite signs, and r
    /// doubles in place of halving s. While v ≠ 0, u·|s| + v·|r| = p, so the sums need n bits. After the 2n − 3 rounds
    /// r·x = ±2^(2n−3).
    pub(super) fn inverse(&self, wires: &mut Wires, x: &[Qubit]) -> Vec<Qubit> {
        let (n, p) = (self.bits, &self.residues.p);
        let (above_half, rounds) =
            Walk { residues: &self.residues, truncation: &Truncation::exact(n) }.record(wires, x);
        let (mut r, mut s, r_is_positive) = (wires.register(2), wires.register(2), above_half);
        wires.x(r[1]);
        wires.x(s[0]);
        for &walk::Choices { even, swapped } in &rounds {
            let width = s.len();
            integer::swap(wires, Some(swapped), &r[..width], &s);
            wires.cx(swapped, r_is_positive);
            if width < n {
                s.push(wires.acquire());
            }
            wires.x(even);
            integer::add_if(wires, Some(even), &s, Source::Register(&r[..width]));
            r.insert(0, wires.acquire());
        }
        r.extend(wires.register(2));
        // The reduction and the product each divide by 2^n, and the Montgomery form of 1/x is 2^(2n) over x's.
        let (reduced, scale) = (self.reduce(wires, &r), wires.register(n));
        let positive = (Integer::from(8) << (2 * n)) % p;
        let negative = p.clone() - &positive;
        integer::xor(wires, &scale, Source::Constant(&negative, None));
        integer::xor(wires, &scale, Source::Constant(&(positive ^ negative), Some(r_is_positive)));
        self.product(wires, &reduced, &scale)
    }
}
