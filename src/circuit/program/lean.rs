//! The products and divisions of a lean program, each in the cheapest form that there is room for.

use super::call_graph::Call;
use super::op::DotProduct;
use super::{Factor, Formula, Instruction, Op, Program, Value};
use crate::circuit::arithmetic::{ReplayKind, Workspace};

/// Past this many terms a shared reduction saves under 2 %, and an estimate would tally more kinds of sum.
const MOST_TERMS: usize = 6;

/// The registers that a walk holds beyond its divisor's: 1.6·n rounds at 5/3 qubits each.
const WALK_REGISTERS: f64 = 1.63;

impl Program {
    /// Lets each operation fill the circuit up to this many registers, in order to save Toffolis.
    pub(crate) fn set_register_budget(&mut self, registers: f64) {
        self.register_budget = registers;
    }

    fn spare_registers(&self) -> f64 {
        self.register_budget
            - self.live.registers.values as f64
            - WALK_REGISTERS * self.live.formulas[Formula::WALK] as f64
    }

    fn replay(&mut self, target: Value, walk: Value, multiply: bool) {
        let kind = if self.spare_registers() < 2.0 { ReplayKind::Narrow } else { ReplayKind::Wide };
        self.push(Op::Replay { target, walk, multiply, kind });
    }

    /// target /= the divisor of `walk`.
    pub(crate) fn divide(&mut self, target: Value, walk: Value) {
        self.replay(target, walk, false);
    }

    /// The same for a target that holds a constant.
    pub(crate) fn divide_constant(&mut self, target: Value, walk: Value) {
        self.push(Op::Replay { target, walk, multiply: false, kind: ReplayKind::Exact });
    }

    /// target ·= the divisor of `walk`.
    pub(crate) fn multiply(&mut self, target: Value, walk: Value) {
        self.replay(target, walk, true);
    }

    /// target += Σ sign·a·b, for signs of 1 and −1.
    pub(crate) fn add_products<A: Into<Factor>, B: Into<Factor>>(
        &mut self,
        target: Value,
        terms: impl IntoIterator<Item = (i8, A, B)>,
    ) {
        self.add_terms(target, &mut terms.into_iter().map(|(sign, a, b)| (sign, a.into(), b.into())));
    }

    fn add_terms(&mut self, target: Value, terms: &mut dyn Iterator<Item = (i8, Factor, Factor)>) {
        let mut products = Vec::new();
        for (sign, a, b) in terms {
            let subtract = sign < 0;
            match (a, b) {
                (Factor::Zero, _) | (_, Factor::Zero) => {}
                (Factor::One, Factor::One) => self.add_one(target, subtract, None),
                (Factor::One, Factor::Register(source)) | (Factor::Register(source), Factor::One) => {
                    self.push(Op::Add { target, source, subtract, control: None });
                }
                (Factor::Register(a), Factor::Register(b)) => products.push(([a, b], subtract)),
            }
        }
        let workspace = Workspace::within(self.spare_registers());
        for terms in products.chunks(MOST_TERMS) {
            let dot = DotProduct { target, terms: terms.to_vec(), workspace };
            self.call_graph.note(Call::Dot(dot.signature()), self.live);
            self.emit(Instruction::Dot(self.dot_products.len() as u32, false));
            if self.instructions.is_some() {
                self.dot_products.push(dot);
            }
        }
    }

    /// A new register that holds Σ sign·a·b.
    pub(crate) fn sum_of_products<A: Into<Factor>, B: Into<Factor>>(
        &mut self,
        terms: impl IntoIterator<Item = (i8, A, B)>,
    ) -> Value {
        let target = self.value();
        self.add_products(target, terms);
        target
    }
}
