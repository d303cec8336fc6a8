//! Adders and comparators on binary registers, lowest bit first.
//!
//! Carries are ANDs that are undone by measurement (Gidney 2018), so adding n bits takes n − 1 Toffolis.

use rug::Integer;

use crate::circuit::gate::Qubit;
use crate::circuit::wires::Wires;

/// What is added. Bits past its end are zero. It is only read, so it may be a constant at no cost in qubits.
#[derive(Clone, Copy)]
pub(super) enum Source<'a> {
    Register(&'a [Qubit]),
    /// In two's complement: its top bit goes on without end.
    Signed(&'a [Qubit]),
    Sparse(&'a [Option<Qubit>]),
    /// A constant, in two's complement, times the control if there is one.
    Constant(&'a Integer, Option<Qubit>),
}

impl Source<'_> {
    #[inline]
    fn xor_bit(self, wires: &mut Wires, place: usize, target: Qubit) {
        match self {
            Self::Register(bits) if place < bits.len() => wires.cx(bits[place], target),
            Self::Signed(bits) => wires.cx(bits[place.min(bits.len() - 1)], target),
            Self::Sparse(bits) => bits[place].into_iter().for_each(|bit| wires.cx(bit, target)),
            Self::Constant(value, control) if value.get_bit(place as u32) => wires.x_if(control, target),
            _ => {}
        }
    }
}

/// target ^= source.
pub(super) fn xor(wires: &mut Wires, target: &[Qubit], source: Source) {
    for (place, &bit) in target.iter().enumerate() {
        source.xor_bit(wires, place, bit);
    }
}

/// target ^= source, under a control.
pub(super) fn xor_if(wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], source: &[Qubit]) {
    for (&to, &from) in target.iter().zip(source) {
        wires.cx_if(control, from, to);
    }
}

/// Flips every bit of `target`, under a control.
pub(super) fn complement(wires: &mut Wires, control: Option<Qubit>, target: &[Qubit]) {
    wires.subroutine("complement", target.len(), |wires| target.iter().for_each(|&bit| wires.x_if(control, bit)));
}

pub(super) fn swap(wires: &mut Wires, control: Option<Qubit>, a: &[Qubit], b: &[Qubit]) {
    wires.subroutine(if control.is_some() { "controlled swap" } else { "swap" }, a.len(), |wires| {
        for (&a, &b) in a.iter().zip(b) {
            wires.cx(b, a);
            wires.cx_if(control, a, b);
            wires.cx(b, a);
        }
    });
}

/// Moves each bit up one place, and the top one to the bottom.
pub(super) fn rotate_up(wires: &mut Wires, register: &[Qubit]) {
    wires.subroutine("rotate", register.len(), |wires| {
        register.windows(2).rev().for_each(|pair| swap(wires, None, &pair[..1], &pair[1..]));
    });
}

/// The carry out of one place: maj(s, t, c) = s ⊕ (s ⊕ t)(s ⊕ c). Leaves s ⊕ t and s ⊕ c behind.
#[inline]
fn next_carry(wires: &mut Wires, source: Source, place: usize, bit: Qubit, carry: Qubit) -> Qubit {
    source.xor_bit(wires, place, bit);
    source.xor_bit(wires, place, carry);
    let next = wires.and(bit, carry);
    source.xor_bit(wires, place, next);
    next
}

/// target += source modulo 2^width, under a control.
pub(super) fn add_if(wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], source: Source) {
    ripple(wires, control, target, source, None);
}

/// target += source + carry.
pub(super) fn add_with_carry(wires: &mut Wires, target: &[Qubit], source: Source, carry: Option<Qubit>) {
    ripple(wires, None, target, source, carry);
}

fn ripple(wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], source: Source, carry_in: Option<Qubit>) {
    wires.subroutine(if control.is_some() { "controlled add" } else { "add" }, target.len(), |wires| {
        let top = target.len() - 1;
        let mut carries = vec![wires.acquire()];
        xor(wires, &carries, Source::Sparse(&[carry_in]));
        for place in 0..top {
            carries.push(next_carry(wires, source, place, target[place], carries[place]));
        }
        source.xor_bit(wires, top, carries[top]);
        wires.cx_if(control, carries[top], target[top]);
        source.xor_bit(wires, top, carries[top]);
        for place in (0..top).rev() {
            let (bit, carry) = (target[place], carries[place]);
            source.xor_bit(wires, place, carries[place + 1]);
            wires.unand(bit, carry, carries[place + 1]);
            if let Some(control) = control {
                source.xor_bit(wires, place, bit);
                wires.ccx(control, carry, bit);
                source.xor_bit(wires, place, carry);
            } else {
                source.xor_bit(wires, place, carry);
                wires.cx(carry, bit);
            }
        }
        xor(wires, &carries[..1], Source::Sparse(&[carry_in]));
        wires.release(&carries[..1]);
    });
}

pub(super) fn add(wires: &mut Wires, target: &[Qubit], source: Source) {
    add_if(wires, None, target, source);
}

pub(super) fn subtract_if(wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], source: Source) {
    wires.inverted_if(true, |wires| add_if(wires, control, target, source));
}

/// target −= source if `subtracts` is set, and otherwise target += source. It needs no controlled adder.
pub(super) fn add_or_subtract(wires: &mut Wires, subtracts: Qubit, target: &[Qubit], source: Source) {
    complement(wires, Some(subtracts), target);
    add(wires, target, source);
    complement(wires, Some(subtracts), target);
}

/// flag ^= the carry out of a + b + `carry`, under a control.
pub(super) fn flip_if_carry(
    wires: &mut Wires,
    control: Option<Qubit>,
    (a, b, carry): (Source, &[Qubit], Option<Qubit>),
    flag: Qubit,
) {
    wires.subroutine(if control.is_some() { "controlled compare" } else { "compare" }, b.len(), |wires| {
        wires.conjugate(
            |wires| {
                let first = wires.acquire();
                xor(wires, &[first], Source::Sparse(&[carry]));
                (0..b.len()).fold(first, |carry, place| next_carry(wires, a, place, b[place], carry))
            },
            |wires, &carry| wires.cx_if(control, carry, flag),
        );
    });
}

/// flag ^= (a > b), under a control. It is the carry out of a + (2^width − 1 − b).
pub(super) fn flip_if_greater(wires: &mut Wires, control: Option<Qubit>, a: &[Qubit], b: &[Qubit], flag: Qubit) {
    complement(wires, None, b);
    flip_if_carry(wires, control, (Source::Register(a), b, None), flag);
    complement(wires, None, b);
}

/// flag ^= (register + carry > bound).
pub(super) fn flip_if_above(wires: &mut Wires, register: &[Qubit], carry: Option<Qubit>, bound: &Integer, flag: Qubit) {
    flip_if_carry(wires, None, (Source::Constant(&!bound.clone(), None), register, carry), flag);
}

/// Gives a number in two's complement this many bits. It must fit in them.
pub(super) fn resize_signed(wires: &mut Wires, register: &mut Vec<Qubit>, width: usize) {
    while register.len() < width {
        let top = wires.acquire();
        wires.cx(register[register.len() - 1], top);
        register.push(top);
    }
    for place in (width..register.len()).rev() {
        wires.cx(register[place - 1], register[place]);
        wires.release(&register.split_off(place));
    }
}

/// The bits of one of two constants or of zero, for `Source::Sparse`. Each constant comes with the qubit that chooses
/// it, and `either` is the OR of those.
pub(super) fn choice(constants: [(&Integer, Qubit); 2], either: Qubit, width: usize) -> Vec<Option<Qubit>> {
    let bit = |place| match constants.map(|(value, _)| value.get_bit(place)) {
        [true, true] => Some(either),
        [true, false] => Some(constants[0].1),
        [false, true] => Some(constants[1].1),
        [false, false] => None,
    };
    (0..width as u32).map(bit).collect()
}

/// flag ^= (register = 0).
pub(super) fn flip_if_zero(wires: &mut Wires, register: &[Qubit], flag: Qubit) {
    wires.subroutine("zero test", register.len(), |wires| {
        wires.flip(&register.iter().map(|&bit| (bit, false)).collect::<Vec<_>>(), flag);
    });
}

/// A new register of 2n + 1 bits that holds a·b, for n-bit factors, n ≥ 2. They may be one register.
///
/// Each bit of a adds or subtracts b, which needs no controlled adder (Litinski 2024):
/// a·b = (a₀ − 1)·b + Σ_{i≥1} (2aᵢ − 1)·2^(i−1)·b + 2^(n−1)·b.
pub(super) fn multiply(wires: &mut Wires, a: &[Qubit], b: &[Qubit]) -> Vec<Qubit> {
    let n = a.len();
    let product = wires.register(2 * n + 1);
    xor_if(wires, Some(a[0]), &product, b);
    subtract_if(wires, None, &product[..=n], Source::Register(b));
    for i in 1..n {
        // The sum so far lies in [−2^i·b, 2^i·b), so it takes n + i + 1 bits with its sign.
        wires.cx(product[n + i - 1], product[n + i]);
        let window = &product[i - 1..=n + i];
        wires.conjugate(
            |wires| {
                wires.x(a[i]);
                complement(wires, Some(a[i]), window);
                wires.x(a[i]);
            },
            |wires, ()| add(wires, window, Source::Register(b)),
        );
    }
    add(wires, &product[n - 1..2 * n], Source::Register(b));
    product
}

/// The same by one step of Karatsuba's method, for two different registers. It keeps n + 3 more ancillas.
///
/// A second step would save another eighth of the Toffolis, and cost half as many qubits again.
pub(super) fn multiply_by_halves(wires: &mut Wires, a: &[Qubit], b: &[Qubit]) -> Vec<Qubit> {
    let half = a.len().div_ceil(2);
    let mut outer = [(&a[..half], &b[..half]), (&a[half..], &b[half..])].map(|(a, b)| multiply(wires, a, b));
    wires.release(&outer[0].split_off(2 * half));
    let carries = wires.register(2);
    let sums = [(a, 0), (b, 1)].map(|(factor, i)| ([&factor[..half], &carries[i..=i]].concat(), &factor[half..]));
    sums.iter().for_each(|(sum, high)| add(wires, sum, Source::Register(high)));
    let middle = multiply(wires, &sums[0].0, &sums[1].0);
    sums.iter().for_each(|(sum, high)| subtract_if(wires, None, sum, Source::Register(high)));
    wires.release(&carries);
    outer.iter().for_each(|part| subtract_if(wires, None, &middle, Source::Register(part)));
    let product = outer.concat();
    add(wires, &product[half..], Source::Register(&middle));
    product
}
