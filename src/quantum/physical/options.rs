//! What a user may choose about the machine.

use super::architecture::Architecture;
use super::hardware::Hardware;
use crate::base::error::{Error, Result};

const MIN_BUDGET: f64 = 1e-100;

/// The machine, and how reliable the run must be.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PhysicalOptions {
    /// The physical qubits.
    pub hardware: Hardware,
    /// The chance of a hardware fault in the whole computation. The default is 0.001.
    pub budget: f64,
    /// What is built from the physical qubits.
    pub architecture: Architecture,
    /// Fixes the number of magic-state factories.
    pub factories: Option<u64>,
    /// Bounds the physical qubits. Alone, it asks for the fastest machine of that size.
    pub max_qubits: Option<u64>,
    /// Bounds the time. Alone, it asks for the smallest machine of that speed.
    pub max_seconds: Option<f64>,
    /// Also lists every machine that no other beats in both qubits and time.
    pub frontier: bool,
}

impl Default for PhysicalOptions {
    fn default() -> Self {
        Self {
            hardware: Hardware::default(),
            budget: 0.001,
            architecture: Architecture::default(),
            factories: None,
            max_qubits: None,
            max_seconds: None,
            frontier: false,
        }
    }
}

impl PhysicalOptions {
    /// Refuses hardware, a budget or a bound that no model can take.
    pub(crate) fn check(&self) -> Result<()> {
        if !(self.budget > 0.0 && self.budget < 1.0) {
            let budget = self.budget;
            return Err(Error::input(format!(
                "--budget is a chance, above 0 and below 1, and not {budget:?}; try 0.001"
            )));
        }
        if self.budget < MIN_BUDGET {
            return Err(Error::limit(format!("--budget is limited to {MIN_BUDGET:e} and above")));
        }
        for (flag, count) in [("--factories", self.factories), ("--max-qubits", self.max_qubits)] {
            if count == Some(0) {
                return Err(Error::input(format!("{flag} must be 1 or more")));
            }
        }
        if let Some(seconds) = self.max_seconds.filter(|seconds| !(*seconds > 0.0 && seconds.is_finite())) {
            return Err(Error::input(format!("--max-seconds is a time above 0, and not {seconds:?}")));
        }
        self.hardware.fault().map_or(Ok(()), |(_, fault)| Err(Error::input(fault)))
    }

    /// Whether the choice of machine is left to the architecture.
    pub(super) fn is_unconstrained(&self) -> bool {
        self.factories.is_none() && self.max_qubits.is_none() && self.max_seconds.is_none()
    }
}
