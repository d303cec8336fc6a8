//! Reversible arithmetic in F_(p^n). A register is n registers of F_p, the coordinates on 1, t, t², ….

mod integer;
mod lean;
mod montgomery;
mod prime;
mod products;
mod replay;
mod residues;
mod table;
#[cfg(test)]
mod tests;
mod truncation;
mod walk;

use rug::Integer;

use self::lean::Lean;
pub(super) use self::lean::Workspace;
use self::montgomery::Montgomery;
use self::prime::PrimeCircuit;
pub(super) use self::products::Product;
pub(crate) use self::truncation::{ReplayKind, Truncation};
use super::gate::{Design, Qubit, Uncompute};
use super::wires::Wires;
use crate::algebra::extension::{Extension, tail_length};
use crate::algebra::field::{Field, PrimeField};

/// The gates of one finite field.
pub(crate) struct FieldCircuit {
    prime: PrimeCircuit,
    pub(super) uncompute: Uncompute,
    degree: usize,
    /// The coordinates of t^degree, without the zeros that every modulus of this degree ends in.
    reduction: Vec<Integer>,
    /// `None` when only costs are wanted. They do not depend on the constants that this supplies.
    field: Option<Extension<PrimeField>>,
}

impl FieldCircuit {
    pub(crate) fn new(field: &Extension<PrimeField>, design: impl Into<Design>) -> Self {
        let mut circuit = Self::for_costing(field.characteristic(), field.degree(), design.into());
        let tail = &field.modulus()[..field.degree()];
        let terms = tail.iter().rposition(|c| !c.is_zero()).map_or(0, |top| top + 1).max(circuit.reduction.len());
        circuit.reduction = tail[..terms].iter().map(|c| field.base().neg(c)).collect();
        circuit.field = Some(field.clone());
        circuit
    }

    /// Gates of the same cost as `new` gives, with no search for a modulus. `p` need only be odd, or 2.
    pub(crate) fn for_costing(p: &Integer, degree: usize, design: Design) -> Self {
        let reduction = vec![Integer::from(1); tail_length(p, degree)];
        Self { prime: PrimeCircuit::new(p, design), uncompute: design.uncompute, degree, reduction, field: None }
    }

    pub(super) fn is_extension(&self) -> bool {
        self.degree > 1
    }

    /// The qubits of one element.
    pub(crate) fn width(&self) -> usize {
        self.degree * self.prime.bits()
    }

    /// The number that a register holds for the element with these coordinates.
    pub(crate) fn encode(&self, coordinates: &[Integer]) -> Integer {
        let append = |high: Integer, coordinate| (high << self.prime.bits()) + self.prime.encode(coordinate);
        coordinates.iter().rev().fold(Integer::new(), append)
    }

    /// Whether `product` and `inverse` save Toffolis by keeping their ancillas.
    pub(super) fn gains_by_keeping(&self) -> bool {
        self.adders().is_some()
    }

    fn adders(&self) -> Option<&Montgomery> {
        match &self.prime {
            PrimeCircuit::Montgomery(adders) if self.degree == 1 => Some(adders),
            _ => None,
        }
    }

    fn coordinates<'a>(&self, register: &'a [Qubit]) -> Vec<&'a [Qubit]> {
        register.chunks(self.prime.bits()).collect()
    }

    /// Exchanges 0 and `source` in a register that holds one of them, under a control.
    pub(super) fn toggle(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], source: &[Qubit]) {
        integer::xor_if(wires, control, target, source);
    }

    /// Exchanges 0 and 1 in a register that holds one of them, under a control.
    pub(super) fn toggle_one(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit]) {
        self.prime.toggle_constant(wires, control, &target[..self.prime.bits()], Integer::ONE);
    }

    pub(super) fn swap(&self, wires: &mut Wires, control: Option<Qubit>, a: &[Qubit], b: &[Qubit]) {
        integer::swap(wires, control, a, b);
    }

    pub(super) fn flip_if_zero(&self, wires: &mut Wires, register: &[Qubit], flag: Qubit) {
        integer::flip_if_zero(wires, register, flag);
    }

    pub(super) fn add(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], source: &[Qubit]) {
        for (to, from) in self.coordinates(target).into_iter().zip(self.coordinates(source)) {
            self.prime.add(wires, control, to, from);
        }
    }

    pub(super) fn negate(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit]) {
        for coordinate in self.coordinates(target) {
            self.prime.negate(wires, control, coordinate);
        }
    }

    /// A new register that holds a·b. It may keep other ancillas too.
    pub(super) fn product(&self, wires: &mut Wires, a: &[Qubit], b: &[Qubit]) -> Vec<Qubit> {
        if let Some(adders) = self.adders() {
            return adders.product(wires, a, b);
        }
        let product = wires.register(self.width());
        self.add_product(wires, &product, [a, b]);
        product
    }

    /// target += a·b, as a subroutine, so that a tally goes through the coordinates only once.
    fn add_product(&self, wires: &mut Wires, target: &[Qubit], [a, b]: [&[Qubit]; 2]) {
        let name = if a == b { "extension square" } else { "extension product" };
        wires.subroutine(name, self.degree, |wires| self.mul_add(wires, None, target, [a, b]));
    }

    /// A new register that holds 1/x, or 1 if x is zero. It may keep other ancillas too.
    pub(super) fn inverse(&self, wires: &mut Wires, x: &[Qubit]) -> Vec<Qubit> {
        let register = wires.register(self.width());
        if let Some(adders) = self.adders() {
            self.toggle(wires, None, &register, x);
            self.prime.replace_zero_by_one(wires, &register);
            return adders.inverse(wires, &register);
        }
        self.toggle_one(wires, None, &register);
        self.divide(wires, &register, x);
        register
    }

    /// target += a·b, under a control.
    pub(super) fn mul_add(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], [a, b]: [&[Qubit]; 2]) {
        let (n, prime) = (self.degree, &self.prime);
        let (target, a, b) = (self.coordinates(target), self.coordinates(a), self.coordinates(b));
        let add_coefficient = |wires: &mut Wires, control, to: &[Qubit], power: usize| {
            for i in power.saturating_sub(n - 1)..n.min(power + 1) {
                prime.mul_add(wires, control, to, [a[i], b[power - i]]);
            }
        };
        wires.conjugate(
            |wires| {
                // The coefficients of t^n and up, with all that the higher ones fold into them.
                let high: Vec<_> = (1..n).map(|_| wires.register(prime.bits())).collect();
                for place in (0..n - 1).rev() {
                    add_coefficient(wires, None, &high[place], n + place);
                    for (power, factor) in (place..).zip(&self.reduction).filter(|(power, _)| *power >= n) {
                        prime.add_multiple(wires, None, &high[power - n], &high[place], factor);
                    }
                }
                high
            },
            |wires, high| {
                for (place, &to) in target.iter().enumerate() {
                    add_coefficient(wires, control, to, place);
                }
                for (place, from) in high.iter().enumerate() {
                    for (to, factor) in target[place..].iter().zip(&self.reduction) {
                        prime.add_multiple(wires, control, to, from, factor);
                    }
                }
            },
        );
    }

    /// target /= divisor, or nothing if the divisor is zero.
    pub(super) fn divide(&self, wires: &mut Wires, target: &[Qubit], divisor: &[Qubit]) {
        if self.degree == 1 {
            return self.prime.divide(wires, target, divisor);
        }
        wires.conjugate(
            |wires| {
                self.prime.replace_zero_by_one(wires, divisor);
                self.inverse_by_norm(wires, divisor)
            },
            |wires, inverse| self.divide_with_inverse(wires, target, divisor, inverse),
        );
    }

    fn divide_with_inverse(&self, wires: &mut Wires, target: &[Qubit], divisor: &[Qubit], inverse: &[Qubit]) {
        let quotient = self.product(wires, target, inverse);
        wires.inverted_if(true, |wires| self.mul_add(wires, None, target, [&quotient, divisor]));
        integer::swap(wires, None, target, &quotient);
        wires.release(&quotient);
    }

    /// Itoh and Tsujii's inverse: the product of x's other conjugates, over its norm. Keeps its ancillas.
    fn inverse_by_norm(&self, wires: &mut Wires, x: &[Qubit]) -> Vec<Qubit> {
        let wanted = self.degree - 1;
        // `run` is the product of the first `length` conjugates of x, from x itself on.
        let (mut run, mut length) = (x.to_vec(), 1);
        for bit in (0..wanted.ilog2()).rev() {
            let later = self.frobenius(wires, &run, length);
            (run, length) = (self.product(wires, &run, &later), 2 * length);
            if wanted >> bit & 1 == 1 {
                let later = self.frobenius(wires, &run, 1);
                (run, length) = (self.product(wires, x, &later), length + 1);
            }
        }
        let others = self.frobenius(wires, &run, 1);
        let norm = self.product(wires, x, &others);
        if let PrimeCircuit::Lean(lean) = &self.prime {
            let record = lean.walk(wires, self.coordinates(&norm)[0]);
            self.coordinates(&others).into_iter().for_each(|part| lean.replay(wires, part, &record, ReplayKind::Wide));
            return others;
        }
        let scale = wires.register(self.prime.bits());
        self.toggle_one(wires, None, &scale);
        self.prime.divide(wires, &scale, self.coordinates(&norm)[0]);
        let inverse = wires.register(self.width());
        for (to, from) in self.coordinates(&inverse).into_iter().zip(self.coordinates(&others)) {
            self.prime.mul_add(wires, None, to, [from, &scale]);
        }
        inverse
    }

    /// A fresh register that holds x^(p^times). The map is linear over F_p, and fixes 1.
    fn frobenius(&self, wires: &mut Wires, x: &[Qubit], times: usize) -> Vec<Qubit> {
        let image = wires.register(self.width());
        wires.subroutine("Frobenius", self.degree, |wires| {
            let (to, from) = (self.coordinates(&image), self.coordinates(x));
            integer::xor_if(wires, None, to[0], from[0]);
            for (from, column) in from[1..].iter().zip(self.conjugate_powers(times)) {
                for (to, factor) in to.iter().zip(&column) {
                    self.prime.add_multiple(wires, None, to, from, factor);
                }
            }
        });
        image
    }

    /// The coordinates of (t^i)^(p^times) for i = 1..degree.
    fn conjugate_powers(&self, times: usize) -> Vec<Vec<Integer>> {
        let Some(field) = &self.field else { return vec![vec![Integer::from(1); self.degree]; self.degree - 1] };
        let t = field.reduce(&[Integer::new(), Integer::from(1)]);
        let conjugate = (0..times).fold(t, |t, _| field.pow(&t, field.characteristic()));
        let powers = std::iter::successors(Some(conjugate.clone()), |power| Some(field.mul(power, &conjugate)));
        powers.take(self.degree - 1).map(|power| field.coordinates(&power)).collect()
    }
}

/// The operations that only the lean profile has.
impl FieldCircuit {
    fn lean(&self) -> &Lean {
        let PrimeCircuit::Lean(lean) = &self.prime else { unreachable!("a lean law is built on lean arithmetic") };
        lean
    }

    /// The share of divisors on which `walk` fails.
    pub(super) fn walk_failure(&self) -> f64 {
        let replays = if self.degree == 1 { 0.0 } else { self.degree as f64 };
        self.lean().truncation.walk_failure + replays * self.lean().replay_failure(ReplayKind::Wide)
    }

    /// The share of dividends on which `replay` fails.
    pub(super) fn replay_failure(&self, kind: ReplayKind) -> f64 {
        if self.degree == 1 { self.lean().replay_failure(kind) } else { 0.0 }
    }

    pub(super) fn double(&self, wires: &mut Wires, target: &[Qubit]) {
        self.coordinates(target).into_iter().for_each(|part| self.lean().residues.double(wires, part, 1));
    }

    /// target += the sum of the terms.
    pub(super) fn add_products(&self, wires: &mut Wires, target: &[Qubit], terms: &[Product], workspace: Workspace) {
        if self.degree == 1 {
            return self.lean().add_products(wires, target, terms, workspace);
        }
        for Product { factors: [a, b], negative } in terms {
            wires.inverted_if(*negative, |wires| self.add_product(wires, target, [a, b]));
        }
    }

    /// Uses up a divisor that is not zero, and returns what `replay` needs. It keeps other ancillas too.
    pub(super) fn walk(&self, wires: &mut Wires, divisor: &[Qubit]) -> Vec<Qubit> {
        match self.degree {
            1 => self.lean().walk(wires, divisor),
            _ => [divisor, &self.inverse_by_norm(wires, divisor)].concat(),
        }
    }

    /// The length of what `walk` returns.
    pub(super) fn record_length(&self) -> usize {
        if self.degree == 1 { self.lean().record_length() } else { 2 * self.width() }
    }

    /// Divides `target` by the divisor of a walk.
    pub(super) fn replay(&self, wires: &mut Wires, target: &[Qubit], record: &[Qubit], kind: ReplayKind) {
        match self.degree {
            1 => self.lean().replay(wires, target, record, kind),
            _ => self.divide_with_inverse(wires, target, &record[..self.width()], &record[self.width()..]),
        }
    }
}
