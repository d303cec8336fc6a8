//! Arithmetic modulo a tiny p, each step a permutation of a few bits. It needs almost no ancillas.

use crate::circuit::gate::Qubit;
use crate::circuit::wires::{Literal, Wires};

/// Reversible arithmetic on registers that hold x itself.
pub(super) struct Tables {
    p: usize,
    pub(super) bits: usize,
}

impl Tables {
    pub(super) fn new(p: usize) -> Self {
        Self { p, bits: (p - 1).ilog2() as usize + 1 }
    }

    /// Applies `map`, a permutation of 0..p, when all the `literals` hold.
    fn permute(&self, wires: &mut Wires, literals: &[Literal], target: &[Qubit], map: impl Fn(usize) -> usize) {
        let steps = synthesise((0..1 << self.bits).map(|x| if x < self.p { map(x) } else { x }).collect());
        let controls =
            |mask: usize| (0..self.bits).filter(move |bit| mask >> bit & 1 == 1).map(|bit| (target[bit], true));
        match steps[..] {
            [] => {}
            [(mask, bit)] => {
                wires.flip(&controls(mask).chain(literals.iter().copied()).collect::<Vec<_>>(), target[bit])
            }
            _ => wires.when(literals, |wires, control| {
                for &(mask, bit) in &steps {
                    let literals: Vec<_> =
                        control.map(|qubit| (qubit, true)).into_iter().chain(controls(mask)).collect();
                    wires.flip(&literals, target[bit]);
                }
            }),
        }
    }

    /// target += 2^power, when all the `controls` are set.
    fn add_power_of_two(&self, wires: &mut Wires, controls: &[Option<Qubit>], target: &[Qubit], power: usize) {
        let mut literals: Vec<_> = controls.iter().flatten().map(|&qubit| (qubit, true)).collect();
        literals.dedup();
        self.permute(wires, &literals, target, |x| (x + (1 << power)) % self.p);
    }

    pub(super) fn add(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], source: &[Qubit]) {
        for (place, &bit) in source.iter().enumerate() {
            self.add_power_of_two(wires, &[control, Some(bit)], target, place);
        }
    }

    pub(super) fn negate(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit]) {
        self.permute(wires, control.map(|qubit| (qubit, true)).as_slice(), target, |x| (self.p - x) % self.p);
    }

    pub(super) fn mul_add(&self, wires: &mut Wires, control: Option<Qubit>, target: &[Qubit], [a, b]: [&[Qubit]; 2]) {
        for (i, &left) in a.iter().enumerate() {
            for (j, &right) in b.iter().enumerate() {
                self.add_power_of_two(wires, &[control, Some(left), Some(right)], target, i + j);
            }
        }
    }

    /// target /= divisor, or nothing if the divisor is zero.
    pub(super) fn divide(&self, wires: &mut Wires, target: &[Qubit], divisor: &[Qubit]) {
        wires.inverted_if(true, |wires| {
            for value in 2..self.p {
                let equals: Vec<_> = (0..self.bits).map(|bit| (divisor[bit], value >> bit & 1 == 1)).collect();
                self.permute(wires, &equals, target, |x| x * value % self.p);
            }
        });
    }
}

/// Gates (mask of controls, target bit) that apply the permutation `images`.
///
/// Miller, Maslov and Dueck's method: mend the images from the lowest up, with gates whose controls, read as a
/// number, are at least the row in hand, so that they leave the mended rows alone.
fn synthesise(mut images: Vec<usize>) -> Vec<(usize, usize)> {
    let mut steps = Vec::new();
    for row in 0..images.len() {
        while images[row] != row {
            let image = images[row];
            let missing = row & !image;
            let bit = if missing != 0 { missing } else { image & !row }.trailing_zeros() as usize;
            let allowed = image & !(1 << bit);
            let masks = (row..=allowed).filter(|mask| mask & !allowed == 0);
            let mask = masks.min_by_key(|mask| mask.count_ones()).unwrap_or(allowed);
            images.iter_mut().filter(|image| **image & mask == mask).for_each(|image| *image ^= 1 << bit);
            steps.push((mask, bit));
        }
    }
    steps.reverse();
    steps
}
