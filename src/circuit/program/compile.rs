//! Turns a program into gates, with gaps where the operand's table is looked up.

use std::sync::Arc;

use rug::Integer;

use super::{Instruction, Program, Record};
use crate::base::error::Result;
use crate::circuit::arithmetic::FieldCircuit;
use crate::circuit::gate::{Block, Gate, Qubit, Sink, Step, Uncompute};
use crate::circuit::lookup::Lookup;
use crate::circuit::wires::Wires;

/// Gates are passed on in blocks of about this many, wherever a sink can take a block that ends midway.
const BLOCK_GATES: usize = 1 << 20;

/// The name of the blocks of a table look-up.
pub(crate) const LOOKUP: &str = "look-up";

/// The number that the register of each value of a state or an operand holds, and its flags.
pub(crate) type Bits = Record<Integer, bool>;

impl Bits {
    /// The bits in the order of the state's qubits, as one number.
    pub(crate) fn joined(&self, width: usize) -> Integer {
        join(self.values.iter(), self.flags.iter(), width)
    }
}

fn join<'a>(
    values: impl DoubleEndedIterator<Item = &'a Integer>,
    flags: impl DoubleEndedIterator<Item = &'a bool>,
    width: usize,
) -> Integer {
    let flags = flags.rev().fold(Integer::new(), |high, &flag| (high << 1) + u32::from(flag));
    values.rev().fold(flags, |high, value| (high << width) + value)
}

/// Where one look-up goes, or its undoing.
struct Gap {
    /// The indices of the operand's values and flags.
    wanted: Record<usize, usize>,
    width: usize,
    targets: Vec<Qubit>,
    /// Qubits that are free there, for the look-up's ANDs.
    ancillas: Vec<Qubit>,
    is_constant: bool,
    /// `None` for the look-up itself.
    undoing: Option<Uncompute>,
}

enum Piece {
    Fixed(Arc<Block>),
    Gap(Gap),
}

/// A program's gates, built once. The address of the operand comes first, then the state's values, then its flags.
pub(crate) struct Template {
    name: &'static str,
    pieces: Vec<Piece>,
    /// Whether the pieces are so many and small that they are better run as one block.
    joined: bool,
    pub(crate) qubits: usize,
    /// The qubits that can be other than zero between blocks.
    pub(crate) data_qubits: usize,
}

impl Program {
    /// The gates over `field`, for tables addressed by up to `window` qubits.
    pub(crate) fn compile(&self, name: &'static str, field: &FieldCircuit, window: usize) -> Template {
        let (mut pieces, joined) = (Vec::new(), self.style.load_late);
        let keep = &mut |piece| {
            pieces.push(piece);
            Ok(())
        };
        let (qubits, at_gaps) =
            self.pieces(name, field, window, usize::MAX, keep).expect("keeping a piece never fails");
        let data_qubits = if joined { window + self.state.qubits(field) } else { at_gaps };
        Template { name, pieces, joined, qubits, data_qubits }
    }

    /// The same gates as `Template::emit` gives, without storing them. A block may end with any ancilla in use.
    pub(crate) fn stream(
        &self,
        field: &FieldCircuit,
        window: usize,
        table: &[Bits],
        sink: &mut dyn Sink,
    ) -> Result<()> {
        self.pieces("addition", field, window, BLOCK_GATES, &mut |piece| piece.emit(table, sink)).map(drop)
    }

    /// Returns the most qubits in use anywhere, and at a gap.
    fn pieces(
        &self,
        name: &'static str,
        field: &FieldCircuit,
        window: usize,
        longest: usize,
        take: &mut dyn FnMut(Piece) -> Result<()>,
    ) -> Result<(usize, usize)> {
        let wires = &mut Wires::recording();
        wires.register(window);
        let mut values: Vec<_> = (0..self.state.values).map(|_| wires.register(field.width())).collect();
        let mut flags = wires.register(self.state.flags);
        values.resize(self.named.values, Vec::new());
        flags.resize(self.named.flags, 0);
        let fixed = |wires: &mut Wires| {
            let gates = wires.take_gates();
            (!gates.is_empty()).then(|| Piece::Fixed(Arc::new(Block { name: name.into(), gates })))
        };
        let (mut to_undo, mut at_gaps) = (Vec::new(), wires.extent());
        for &instruction in self.instructions() {
            match instruction {
                Instruction::Op(op) => op.build(field, wires, &values, &flags),
                Instruction::Dot(index, subtract) => {
                    self.dot_products[index as usize].build(field, wires, &values, subtract)
                }
                Instruction::NewValue(value) => values[value.0 as usize] = wires.register(field.width()),
                Instruction::FreeValue(value) => wires.release(&values[value.0 as usize]),
                Instruction::Compute(value, formula) => {
                    let (register, kept) = wires.keep(|wires| formula.build(field, wires, &values));
                    values[value.0 as usize] = register;
                    to_undo.push(kept);
                }
                Instruction::Uncompute(..) => to_undo.pop().into_iter().for_each(|kept| wires.undo(kept)),
                Instruction::NewFlag(flag) => flags[flag.0 as usize] = wires.acquire(),
                Instruction::FreeFlag(flag) => wires.release(&[flags[flag.0 as usize]]),
                Instruction::Load(index) | Instruction::Unload(index) => {
                    at_gaps = at_gaps.max(wires.extent());
                    let (load, is_constant) =
                        (&self.loads[index as usize].targets, self.loads[index as usize].is_constant);
                    let of_values = load.values.iter().flat_map(|(_, value)| &values[value.0 as usize]);
                    let of_flags = load.flags.iter().map(|(_, flag)| &flags[flag.0 as usize]);
                    let gap = Gap {
                        wanted: Record {
                            values: load.values.iter().map(|value| value.0).collect(),
                            flags: load.flags.iter().map(|flag| flag.0).collect(),
                        },
                        width: field.width(),
                        targets: of_values.chain(of_flags).copied().collect(),
                        ancillas: wires.register(if is_constant { 0 } else { window - 1 }),
                        is_constant,
                        undoing: matches!(instruction, Instruction::Unload(_)).then_some(field.uncompute),
                    };
                    fixed(wires).map_or(Ok(()), &mut *take)?;
                    wires.release(&gap.ancillas);
                    take(Piece::Gap(gap))?;
                }
            }
            if wires.position() > longest {
                fixed(wires).map_or(Ok(()), &mut *take)?;
            }
        }
        fixed(wires).map_or(Ok(()), take).map(|()| (wires.width(), at_gaps))
    }
}

impl Template {
    /// Runs the program with the operand `table[address]`, where the first log₂(table.len()) qubits hold the address.
    pub(crate) fn emit(&self, table: &[Bits], sink: &mut dyn Sink) -> Result<()> {
        struct Joined(Vec<Gate>);
        impl Sink for Joined {
            fn step(&mut self, step: &Step) -> Result<()> {
                if let Step::Block(block) = step {
                    self.0.extend_from_slice(&block.gates);
                }
                Ok(())
            }
        }
        if !self.joined {
            return self.pieces.iter().try_for_each(|piece| piece.emit(table, sink));
        }
        let mut joined = Joined(Vec::new());
        self.pieces.iter().try_for_each(|piece| piece.emit(table, &mut joined))?;
        sink.step(&Step::Block(Arc::new(Block { name: self.name.into(), gates: joined.0 })))
    }
}

impl Piece {
    fn emit(&self, table: &[Bits], sink: &mut dyn Sink) -> Result<()> {
        let gap = match self {
            Self::Fixed(block) => return sink.step(&Step::Block(block.clone())),
            Self::Gap(gap) => gap,
        };
        let entry = |address: usize| {
            let Record { values, flags } = &table[address];
            join(gap.wanted.values.iter().map(|&i| &values[i]), gap.wanted.flags.iter().map(|&i| &flags[i]), gap.width)
        };
        let address: Vec<_> = (0..if gap.is_constant { 0 } else { table.len().ilog2() }).collect();
        let lookup = Lookup { address: &address, targets: &gap.targets, uncompute: gap.undoing.unwrap_or_default() };
        emit_lookup(lookup, &gap.ancillas, &entry, sink)
    }
}

/// Passes on `Lookup::unload`, which under unitary uncomputation is also the look-up itself.
pub(crate) fn emit_lookup(
    lookup: Lookup,
    ancillas: &[Qubit],
    entry: &dyn Fn(usize) -> Integer,
    sink: &mut dyn Sink,
) -> Result<()> {
    let free = lookup.free_for_unloading(ancillas);
    let (wires, mut outcome) = (&mut Wires::recording_with_ancillas(&free), Ok(()));
    let mut pass_on = |wires: &mut Wires, least: usize| {
        if wires.position() >= least {
            let block = Block { name: LOOKUP.into(), gates: wires.take_gates() };
            outcome = outcome.clone().and_then(|()| sink.step(&Step::Block(Arc::new(block))));
        }
    };
    lookup.unload(wires, entry, &mut |wires| pass_on(wires, BLOCK_GATES));
    pass_on(wires, 0);
    outcome
}
