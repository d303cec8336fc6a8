//! The reference: all 2^n amplitudes, and one gate at a time.

use std::f64::consts::{FRAC_1_SQRT_2, TAU};

use ndarray::Array1;
use num_complex::Complex64;

use crate::base::error::{Error, Result};
use crate::circuit::gate::{Gate, Layout, Qubit, Sink, Step};

/// Follows given outcomes of the measurements, so that it can be held against another simulator.
pub(super) struct Dense {
    layout: Layout,
    outcomes: Vec<bool>,
    /// Bit q is the outcome of every `Gate::MeasureX` of qubit q.
    pub(super) x_outcomes: usize,
    /// Qubit q is bit q of the index.
    pub(super) amplitudes: Array1<Complex64>,
    /// The chance of the outcomes so far.
    pub(super) chance: f64,
}

fn bit(index: usize, qubit: Qubit) -> bool {
    index >> qubit & 1 == 1
}

impl Dense {
    pub(super) fn new(layout: Layout, outcomes: Vec<bool>) -> Self {
        let amplitudes = Array1::from_shape_fn(1 << layout.qubits, |index| Complex64::from(f64::from(index == 0)));
        Self { layout, outcomes, x_outcomes: 0, amplitudes, chance: 1.0 }
    }

    /// Each new amplitude from the old ones and its index.
    fn update(&mut self, new: impl Fn(&Array1<Complex64>, usize) -> Complex64) {
        self.amplitudes = Array1::from_shape_fn(self.amplitudes.len(), |index| new(&self.amplitudes, index));
    }

    fn flip(&mut self, controls: &[Qubit], target: Qubit) {
        self.update(|old, index| old[index ^ usize::from(controls.iter().all(|&qubit| bit(index, qubit))) << target]);
    }

    fn weight_of(&self, qubit: Qubit, value: bool) -> f64 {
        self.amplitudes.indexed_iter().filter(|(index, _)| bit(*index, qubit) == value).map(|(_, a)| a.norm_sqr()).sum()
    }

    fn hadamard(&mut self, qubit: Qubit) {
        self.update(|old, index| {
            let (zero, one) = (old[index & !(1 << qubit)], old[index | 1 << qubit]);
            FRAC_1_SQRT_2 * if bit(index, qubit) { zero - one } else { zero + one }
        });
    }

    fn measure_and_reset(&mut self, qubit: Qubit, outcome: bool) {
        let chance = self.weight_of(qubit, outcome);
        self.chance *= chance;
        self.update(|old, index| match bit(index, qubit) || chance < 1e-20 {
            true => Complex64::ZERO,
            false => old[index | usize::from(outcome) << qubit] / chance.sqrt(),
        });
    }

    fn release(&self, ancilla: Qubit) -> Result<()> {
        if self.weight_of(ancilla, true) < 1e-20 {
            Ok(())
        } else {
            Err(Error::check(format!("qubit {ancilla} is dirty")))
        }
    }

    fn gate(&mut self, gate: Gate) -> Result<()> {
        match gate {
            Gate::X(target) => self.flip(&[], target),
            Gate::Cx(control, target) => self.flip(&[control], target),
            Gate::Ccx(first, second, target) | Gate::Unand(first, second, target) => {
                self.flip(&[first, second], target)
            }
            Gate::Release(_) => {}
            Gate::MeasureX(qubit) => {
                self.hadamard(qubit);
                self.measure_and_reset(qubit, bit(self.x_outcomes, qubit));
            }
            Gate::CzIf(measured, a, b) => {
                let acts = bit(self.x_outcomes, measured);
                self.update(|old, index| if acts && bit(index, a) && bit(index, b) { -old[index] } else { old[index] });
            }
        }
        match gate {
            Gate::Unand(_, _, ancilla) | Gate::Release(ancilla) => self.release(ancilla),
            _ => Ok(()),
        }
    }
}

impl Sink for Dense {
    fn step(&mut self, step: &Step) -> Result<()> {
        match *step {
            Step::Block(ref block) => {
                block.gates.iter().try_for_each(|&gate| self.gate(gate))?;
                (self.layout.data_qubits..self.layout.qubits).try_for_each(|ancilla| self.release(ancilla as Qubit))?;
            }
            Step::H(qubit) => self.hadamard(qubit),
            Step::Rotate { qubit, ref bits } => {
                let ones = bits.clone().filter(|&b| self.outcomes[b as usize]);
                let phase = Complex64::cis(-TAU * ones.map(|b| 0.5f64.powi((bits.end - b + 1) as i32)).sum::<f64>());
                self.update(|old, index| if bit(index, qubit) { old[index] * phase } else { old[index] });
            }
            Step::MeasureAndReset { qubit, bit } => self.measure_and_reset(qubit, self.outcomes[bit as usize]),
        }
        Ok(())
    }
}
