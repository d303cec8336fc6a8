//! Branch-free reversible programs over an abstract field.
//!
//! A program changes a state in place, and may read an operand that a table supplies. It runs on numbers
//! (`numbers`), becomes gates (`compile`), or is costed (`call_graph`).

pub(crate) mod call_graph;
pub(crate) mod compile;
mod lean;
pub(crate) mod numbers;
mod op;
mod record;
#[cfg(test)]
mod tests;
mod writer;

use rustc_hash::FxHashMap;

use self::call_graph::{CallGraph, LiveRegisters};
use self::op::{DotProduct, Formula};
pub(crate) use self::op::{Factor, Flag, Op, Value};
pub(crate) use self::record::{Record, Registers, Size};
use super::arithmetic::FieldCircuit;
use super::gate::Profile;

/// One reading of the operand.
struct Load {
    /// Registers, each with the index of the operand's value or flag that it is to hold.
    targets: Record<(usize, Value), (usize, Flag)>,
    /// Whether those are the same in every entry of a table, so that nothing need be looked up.
    is_constant: bool,
}

#[derive(Clone, Copy, Debug)]
enum Instruction {
    Op(Op),
    NewValue(Value),
    FreeValue(Value),
    Compute(Value, Formula),
    Uncompute(Value, Formula),
    NewFlag(Flag),
    FreeFlag(Flag),
    /// Exchanges zero and the operand in the registers of this entry of `Program::loads`.
    Load(u32),
    Unload(u32),
    /// This entry of `Program::dot_products`, subtracted if the flag is set.
    Dot(u32, bool),
}

impl Instruction {
    fn inverse(self) -> Self {
        match self {
            Self::Op(op) => Self::Op(op.inverse()),
            Self::NewValue(value) => Self::FreeValue(value),
            Self::FreeValue(value) => Self::NewValue(value),
            Self::Compute(value, formula) => Self::Uncompute(value, formula),
            Self::Uncompute(value, formula) => Self::Compute(value, formula),
            Self::NewFlag(flag) => Self::FreeFlag(flag),
            Self::FreeFlag(flag) => Self::NewFlag(flag),
            Self::Load(index) => Self::Unload(index),
            Self::Unload(index) => Self::Load(index),
            Self::Dot(index, subtract) => Self::Dot(index, !subtract),
        }
    }
}

/// Choices that trade qubits against gates, and change no result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Style {
    /// Load each of the operand's values only for the operation that reads it.
    load_late: bool,
    /// Leave the ancillas of products and inverses dirty until the computation around them is undone.
    keep_ancillas: bool,
}

impl Style {
    pub(crate) fn new(profile: Profile, field: &FieldCircuit) -> Self {
        let narrow = profile == Profile::Narrow;
        Self { load_late: narrow, keep_ancillas: !narrow && field.gains_by_keeping() }
    }
}

/// A program, and the means to write one.
pub(crate) struct Program {
    style: Style,
    state: Size,
    /// `None` when only the call graph is wanted.
    instructions: Option<Vec<Instruction>>,
    loads: Vec<Load>,
    dot_products: Vec<DotProduct>,
    call_graph: CallGraph,
    /// Registers named so far. A name is never used for a second register.
    named: Size,
    live: LiveRegisters,
    /// Lean operations use the room between the live registers and this many, to save Toffolis.
    register_budget: f64,
    /// The operand's values that are named but not loaded, with their indices.
    late: FxHashMap<Value, usize>,
    /// Whether all that is now written will be undone, so that it may leave registers dirty.
    may_leave_dirty: bool,
}

impl Program {
    /// The program that `write` writes, given the registers of the state.
    pub(crate) fn new(state: Size, style: Style, write: impl FnOnce(&mut Self, &Registers)) -> Self {
        Self::written(Some(Vec::new()), state, style, write)
    }

    /// The call graph of that program, without storing it.
    pub(crate) fn call_graph(state: Size, style: Style, write: impl FnOnce(&mut Self, &Registers)) -> CallGraph {
        Self::written(None, state, style, write).call_graph
    }

    fn written(
        instructions: Option<Vec<Instruction>>,
        state: Size,
        style: Style,
        write: impl FnOnce(&mut Self, &Registers),
    ) -> Self {
        let mut program = Self {
            style,
            state,
            instructions,
            loads: Vec::new(),
            dot_products: Vec::new(),
            call_graph: CallGraph::default(),
            named: state,
            live: LiveRegisters { registers: state, formulas: [0; 3] },
            register_budget: 0.0,
            late: FxHashMap::default(),
            may_leave_dirty: false,
        };
        let values = (0..state.values as u32).map(Value).collect();
        write(&mut program, &Record { values, flags: (0..state.flags as u32).map(Flag).collect() });
        program
    }

    fn instructions(&self) -> &[Instruction] {
        self.instructions.as_deref().unwrap_or_default()
    }
}
