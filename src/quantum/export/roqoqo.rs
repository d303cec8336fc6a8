//! roqoqo circuits, in memory and as streamed JSON.

use std::convert::Infallible;
use std::io::{self, Write};

use roqoqo::Circuit;
use roqoqo::operations::{self as ops, Operation as Roqoqo};

use super::operation::{Declarations, Operation, angle};
use super::stream::Dialect;
use crate::base::error::Result;
use crate::circuit::gate::{Bit, Sink, Step};

/// The one classical register.
const REGISTER: &str = "m";

fn definition(declared: Declarations) -> Option<Roqoqo> {
    (declared.bits() > 0).then(|| ops::DefinitionBit::new(REGISTER.into(), declared.bits(), true).into())
}

fn conditional(bit: Bit, operation: Roqoqo) -> Roqoqo {
    ops::PragmaConditional::new(REGISTER.into(), bit as usize, Circuit::from_iter([operation])).into()
}

fn convert<E>(
    operation: Operation,
    emit: &mut impl FnMut(Roqoqo) -> std::result::Result<(), E>,
) -> std::result::Result<(), E> {
    let at = |qubit: u32| qubit as usize;
    let last = match operation {
        Operation::X(target) => ops::PauliX::new(at(target)).into(),
        Operation::H(target) => ops::Hadamard::new(at(target)).into(),
        Operation::Cx(control, target) => ops::CNOT::new(at(control), at(target)).into(),
        // roqoqo's manual and its QuEST back end disagree on which qubit of `Toffoli` is the target.
        // The doubly controlled Z is the same in any order.
        Operation::Ccx(a, b, target) => {
            convert(Operation::H(target), emit)?;
            emit(ops::ControlledControlledPauliZ::new(at(a), at(b), at(target)).into())?;
            ops::Hadamard::new(at(target)).into()
        }
        Operation::Measure(qubit, bit) => ops::MeasureQubit::new(at(qubit), REGISTER.into(), bit as usize).into(),
        Operation::Reset(qubit) => ops::PragmaActiveReset::new(at(qubit)).into(),
        Operation::CzIf(bit, a, b) => conditional(bit, ops::ControlledPauliZ::new(at(a), at(b)).into()),
        Operation::PhaseIf { bit, qubit, halvings } => {
            conditional(bit, ops::PhaseShiftState1::new(at(qubit), angle(halvings).into()).into())
        }
    };
    emit(last)
}

/// The most memory that one operation of ours takes in a `Circuit`, as three of roqoqo's in a growing list.
pub(super) const BYTES_PER_OPERATION: f64 = 3.0 * size_of::<Roqoqo>() as f64;

/// Collects steps in a `Circuit`.
pub(super) struct Collector {
    declared: Declarations,
    pub(super) circuit: Circuit,
}

impl Collector {
    pub(super) fn new(declared: Declarations) -> Self {
        Self { declared, circuit: definition(declared).into_iter().collect() }
    }
}

impl Sink for Collector {
    fn step(&mut self, step: &Step) -> Result<()> {
        let mut add = |operation: Roqoqo| {
            self.circuit.add_operation(operation);
            Ok::<(), Infallible>(())
        };
        let Ok(()) = self.declared.lower(step, &mut |operation| convert(operation, &mut add));
        Ok(())
    }
}

/// What serialising a `Circuit` gives, with one operation on each line.
pub(super) struct Json {
    declared: Declarations,
    is_empty: bool,
}

impl Json {
    pub(super) fn new(declared: Declarations) -> Self {
        Self { declared, is_empty: true }
    }
}

impl Dialect for Json {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(
            out,
            r#"{{"definitions":{},"operations":["#,
            serde_json::to_string(definition(self.declared).as_slice())?
        )
    }

    fn operation(&mut self, operation: Operation, out: &mut dyn Write) -> io::Result<()> {
        convert(operation, &mut |operation| {
            // Both separators have one length, so a block's size does not depend on its place.
            out.write_all(if std::mem::take(&mut self.is_empty) { b"\n\n" } else { b",\n" })?;
            Ok(serde_json::to_writer(&mut *out, &operation)?)
        })
    }

    /// roqoqo 1.3 brought the doubly controlled Z.
    fn end(&mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(b"\n],\"_roqoqo_version\":{\"major_version\":1,\"minor_version\":3}}\n")
    }
}
