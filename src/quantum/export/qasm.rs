//! OpenQASM 2 and 3, in the subset that Qiskit and qdk both load: a condition reads a register
//! of one bit, and guards one gate, without braces.

use std::io::{self, Write};
use std::sync::Arc;

use super::operation::{Declarations, Operation, angle};
use super::stream::{BlockNotes, Dialect};
use crate::circuit::gate::{Bit, Block, Gate, Qubit, Uncompute};
use crate::circuit::program::compile::LOOKUP;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Version {
    Two,
    Three,
}

pub(super) struct Qasm {
    version: Version,
    declared: Declarations,
    remarks: Vec<String>,
    /// The statement that calls each block defined so far. `None` spells out every gate.
    calls: Option<BlockNotes<String>>,
    defined: usize,
}

/// A qubit of the register, or a parameter of a subroutine.
#[derive(Clone, Copy)]
struct Name {
    qubit: Qubit,
    is_parameter: bool,
}

impl std::fmt::Display for Name {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if self.is_parameter { write!(f, "q{}", self.qubit) } else { write!(f, "q[{}]", self.qubit) }
    }
}

impl Qasm {
    pub(super) fn new(version: Version, declared: Declarations, remarks: Vec<String>, subroutines: bool) -> Self {
        Self { version, declared, remarks, calls: subroutines.then(BlockNotes::new), defined: 0 }
    }

    fn statement(&self, operation: Operation, is_parameter: bool, out: &mut dyn Write) -> io::Result<()> {
        let q = |qubit| Name { qubit, is_parameter };
        // The bits after the phases are the registers m0, m1, … of one bit.
        let m = |bit: Bit| bit as usize - self.declared.phase_bits;
        match operation {
            Operation::X(target) => writeln!(out, "x {};", q(target)),
            Operation::H(target) => writeln!(out, "h {};", q(target)),
            Operation::Cx(control, target) => writeln!(out, "cx {},{};", q(control), q(target)),
            Operation::Ccx(a, b, target) => writeln!(out, "ccx {},{},{};", q(a), q(b), q(target)),
            Operation::Measure(qubit, bit) => {
                let is_phase = (bit as usize) < self.declared.phase_bits;
                let target = if is_phase { format!("phases[{bit}]") } else { format!("m{}[0]", m(bit)) };
                match self.version {
                    Version::Two => writeln!(out, "measure {} -> {target};", q(qubit)),
                    Version::Three => writeln!(out, "{target} = measure {};", q(qubit)),
                }
            }
            Operation::Reset(qubit) => writeln!(out, "reset {};", q(qubit)),
            Operation::CzIf(bit, a, b) => writeln!(out, "if(m{}==1) cz {},{};", m(bit), q(a), q(b)),
            Operation::PhaseIf { bit, qubit, halvings: halvings @ ..=30 } => {
                writeln!(out, "if(m{}==1) u1(-pi/{}) {};", m(bit), 1u32 << halvings, q(qubit))
            }
            Operation::PhaseIf { bit, qubit, halvings } => {
                writeln!(out, "if(m{}==1) u1({:.16e}) {};", m(bit), angle(halvings), q(qubit))
            }
        }
    }

    /// Writes a block as a subroutine on `qubits`, and returns the statement that calls it.
    fn define(&mut self, block: &Block, qubits: &[Qubit], out: &mut dyn Write) -> io::Result<String> {
        self.defined += 1;
        let name = format!("block{}", self.defined);
        let list = |prefix: &str, is_parameter| {
            qubits
                .iter()
                .map(|&qubit| format!("{prefix}{}", Name { qubit, is_parameter }))
                .collect::<Vec<_>>()
                .join(",")
        };
        let call = if self.declared.uncompute == Uncompute::Measured {
            writeln!(out, "def {name}({}) {{\nbit[1] m{};", list("qubit ", true), self.declared.copies)?;
            for measured in qubits_of(block, |gate| matches!(gate, Gate::MeasureX(_))) {
                writeln!(out, "bit[1] m{};", self.declared.outcome(measured) as usize - self.declared.phase_bits)?;
            }
            format!("{name}({});", list("", false))
        } else {
            writeln!(out, "gate {name} {} {{", list("", true))?;
            format!("{name} {};", list("", false))
        };
        for &gate in &block.gates {
            self.declared.lower_gate(gate, &mut |operation| self.statement(operation, true, out))?;
        }
        writeln!(out, "}}").map(|()| call)
    }
}

impl Dialect for Qasm {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let Declarations { qubits, phase_bits, .. } = self.declared;
        out.write_all(match self.version {
            Version::Two => b"OPENQASM 2.0;\ninclude \"qelib1.inc\";\n",
            Version::Three => b"OPENQASM 3.0;\ninclude \"stdgates.inc\";\n",
        })?;
        self.remarks.iter().try_for_each(|remark| comment(remark, out))?;
        let mut declare = |[two, three]: [&str; 2], name: &str, size: usize| match self.version {
            _ if size == 0 => Ok(()),
            Version::Two => writeln!(out, "{two} {name}[{size}];"),
            Version::Three => writeln!(out, "{three}[{size}] {name};"),
        };
        declare(["qreg", "qubit"], "q", qubits)?;
        declare(["creg", "bit"], "phases", phase_bits)?;
        (0..self.declared.bits() - phase_bits).try_for_each(|bit| declare(["creg", "bit"], &format!("m{bit}"), 1))
    }

    fn operation(&mut self, operation: Operation, out: &mut dyn Write) -> io::Result<()> {
        self.statement(operation, false, out)
    }

    fn block(&mut self, block: &Arc<Block>, out: &mut dyn Write) -> io::Result<bool> {
        comment(&block.name, out)?;
        let Some(calls) = &self.calls else { return Ok(false) };
        if let Some(call) = calls.get(block) {
            return writeln!(out, "{call}").map(|()| true);
        }
        // A call lists every qubit, so it pays only for a block with many more gates than qubits.
        // A look-up's outcomes may be read in the next block, and a subroutine's bits end with it.
        let qubits = qubits_of(block, |gate| !matches!(gate, Gate::Release(_)));
        if block.gates.len() <= 4 * qubits.len()
            || qubits.is_empty()
            || self.declared.keeps_outcomes && block.name == LOOKUP
        {
            return Ok(false);
        }
        let call = self.define(block, &qubits, out)?;
        writeln!(out, "{call}")?;
        self.calls.get_or_insert_with(BlockNotes::new).insert(block, call);
        Ok(true)
    }
}

fn qubits_of(block: &Block, is_counted: fn(&Gate) -> bool) -> Vec<Qubit> {
    let qubits: rustc_hash::FxHashSet<_> =
        block.gates.iter().filter(|gate| is_counted(gate)).flat_map(|gate| gate.qubits()).collect();
    let mut qubits: Vec<_> = qubits.into_iter().collect();
    qubits.sort_unstable();
    qubits
}

/// One line of printable ASCII, so that no text can end the comment and no reader trips on it.
fn comment(text: &str, out: &mut dyn Write) -> io::Result<()> {
    let printable = |character| match character {
        ' '..='~' => character,
        '−' => '-',
        '·' => '*',
        _ if char::is_whitespace(character) => ' ',
        _ => '?',
    };
    writeln!(out, "// {}", text.chars().map(printable).collect::<String>())
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_cannot_leave_a_comment() {
        let mut out = Vec::new();
        super::comment("a\nx q[0];\r\u{2028}\0é", &mut out).unwrap();
        assert_eq!(out, b"// a x q[0];  ??\n");
    }
}
