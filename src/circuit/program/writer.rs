//! The calls that write a program.

use super::call_graph::{Call, LiveRegisters};
use super::{Flag, Formula, Instruction, Load, Op, Program, Record, Registers, Size, Value};

/// A program as it was before a computation that is to be undone.
struct Checkpoint {
    instructions: usize,
    counts: Vec<u128>,
    live: LiveRegisters,
    may_leave_dirty: bool,
}

impl Program {
    pub(super) fn emit(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Op(op) => self.call_graph.note(Call::Op(op.signature()), self.live),
            Instruction::Load(_) | Instruction::Dot(..) => {}
            Instruction::Compute(_, formula) => {
                self.call_graph.note(Call::Formula(Formula::KINDS[formula.kind()]), self.live);
                self.live.formulas[formula.kind()] += 1;
            }
            Instruction::Uncompute(..) | Instruction::Unload(_) => unreachable!("only `conjugate` undoes these"),
            Instruction::NewValue(_) => self.live.registers.values += 1,
            Instruction::NewFlag(_) => self.live.registers.flags += 1,
            Instruction::FreeValue(_) => self.live.registers.values -= 1,
            Instruction::FreeFlag(_) => self.live.registers.flags -= 1,
        }
        if let Some(instructions) = &mut self.instructions {
            instructions.push(instruction);
        }
    }

    fn name_value(&mut self) -> Value {
        self.named.values += 1;
        Value(self.named.values as u32 - 1)
    }

    /// A new register that holds zero.
    pub(crate) fn value(&mut self) -> Value {
        let value = self.name_value();
        self.emit(Instruction::NewValue(value));
        value
    }

    /// A new flag that is off.
    pub(crate) fn flag(&mut self) -> Flag {
        let flag = Flag(self.named.flags as u32);
        self.named.flags += 1;
        self.emit(Instruction::NewFlag(flag));
        flag
    }

    /// Gives back registers that must be zero.
    pub(crate) fn free(&mut self, registers: &Registers) {
        registers.values.iter().for_each(|&value| self.emit(Instruction::FreeValue(value)));
        registers.flags.iter().for_each(|&flag| self.emit(Instruction::FreeFlag(flag)));
    }

    /// Writes `compute`, then `body`, then the inverse of `compute`, which frees whatever `compute` made.
    pub(crate) fn conjugate<T>(&mut self, compute: impl FnOnce(&mut Self) -> T, body: impl FnOnce(&mut Self, &T)) {
        let before = self.begin_computing();
        let computed = compute(self);
        let end = self.end_computing(&before);
        body(self, &computed);
        self.uncompute(before, end);
    }

    fn begin_computing(&mut self) -> Checkpoint {
        Checkpoint {
            instructions: self.instructions().len(),
            counts: self.call_graph.counts(),
            live: self.live,
            may_leave_dirty: std::mem::replace(&mut self.may_leave_dirty, true),
        }
    }

    /// Counts the inverse of the computation already, and returns where its instructions end.
    fn end_computing(&mut self, before: &Checkpoint) -> usize {
        self.call_graph.repeat_since(&before.counts);
        self.may_leave_dirty = false;
        self.instructions().len()
    }

    fn uncompute(&mut self, before: Checkpoint, end: usize) {
        if let Some(instructions) = &mut self.instructions {
            let copied = instructions.len();
            instructions.extend_from_within(before.instructions..end);
            instructions[copied..].reverse();
            instructions[copied..].iter_mut().for_each(|instruction| *instruction = instruction.inverse());
        }
        (self.live, self.may_leave_dirty) = (before.live, before.may_leave_dirty);
    }

    fn load(&mut self, targets: Record<(usize, Value), (usize, Flag)>, is_constant: bool) {
        if !is_constant {
            self.call_graph
                .note(Call::Load(Size { values: targets.values.len(), flags: targets.flags.len() }), self.live);
        }
        self.emit(Instruction::Load(self.loads.len() as u32));
        if self.instructions.is_some() {
            self.loads.push(Load { targets, is_constant });
        }
    }

    /// Writes `body` with values of the operand that depend on the curve alone, and so cost no look-up.
    pub(crate) fn with_constants(
        &mut self,
        values: impl IntoIterator<Item = usize>,
        body: impl FnOnce(&mut Self, &Vec<Value>),
    ) {
        let load = |program: &mut Self| {
            let values: Vec<_> = values.into_iter().map(|index| (index, program.value())).collect();
            let registers = values.iter().map(|value| value.1).collect();
            program.load(Record { values, flags: Vec::new() }, true);
            registers
        };
        self.conjugate(load, body);
    }

    /// Writes `body` with the operand's values and flags of these indices at hand. It must leave them as they were.
    pub(crate) fn with_operand(
        &mut self,
        values: impl IntoIterator<Item = usize>,
        flags: impl IntoIterator<Item = usize>,
        body: impl FnOnce(&mut Self, &Registers),
    ) {
        self.conjugate(|program| program.load_operand(&mut values.into_iter(), &mut flags.into_iter()), body);
    }

    /// Values that are loaded late are only named here.
    fn load_operand(
        &mut self,
        values: &mut dyn Iterator<Item = usize>,
        flags: &mut dyn Iterator<Item = usize>,
    ) -> Registers {
        let mut load = Record { values: Vec::new(), flags: flags.map(|index| (index, self.flag())).collect() };
        let mut registers = Record { values: Vec::new(), flags: load.flags.iter().map(|flag| flag.1).collect() };
        for index in values {
            if self.style.load_late {
                let value = self.name_value();
                self.late.insert(value, index);
                registers.values.push(value);
            } else {
                let value = self.value();
                load.values.push((index, value));
                registers.values.push(value);
            }
        }
        if !load.values.is_empty() || !load.flags.is_empty() {
            self.load(load, false);
        }
        registers
    }

    pub(crate) fn push(&mut self, op: Op) {
        let mut values = Vec::new();
        if self.style.load_late {
            let note_if_late = |value| {
                values.extend(self.late.get(&value).map(|&index| (index, value)));
                value
            };
            op.renamed(note_if_late, |flag| flag);
            values.dedup();
        }
        if values.is_empty() {
            return self.emit(Instruction::Op(op));
        }
        let load = |program: &mut Self| {
            values.iter().for_each(|value| program.emit(Instruction::NewValue(value.1)));
            program.load(Record { values, flags: Vec::new() }, false);
        };
        self.conjugate(load, |program, ()| program.emit(Instruction::Op(op)));
    }

    /// Flips `target` if each of at most two flags has the value beside it.
    pub(crate) fn flip(&mut self, target: Flag, when: &[(Flag, bool)]) {
        assert!(when.len() <= 2, "a flip has at most two controls");
        self.push(Op::Flip { target, when: [when.first().copied(), when.get(1).copied()] });
    }

    /// A new flag that is on if each of at most two flags has the value beside it.
    pub(crate) fn all(&mut self, when: &[(Flag, bool)]) -> Flag {
        let target = self.flag();
        self.flip(target, when);
        target
    }

    /// A new flag that is on if `value` is zero.
    pub(crate) fn is_zero(&mut self, value: Value) -> Flag {
        let target = self.flag();
        self.push(Op::FlipIfZero { target, value });
        target
    }

    /// A new register that holds `source` if the control is on, and otherwise zero.
    pub(crate) fn copy(&mut self, source: Value, control: Option<Flag>) -> Value {
        let target = self.value();
        self.push(Op::Toggle { target, source, control });
        target
    }

    /// A new register that holds 1 if the control is on, and otherwise zero.
    pub(crate) fn one(&mut self, control: Option<Flag>) -> Value {
        let target = self.value();
        self.push(Op::ToggleOne { target, control });
        target
    }

    pub(crate) fn add(&mut self, target: Value, source: Value, control: Option<Flag>) {
        self.push(Op::Add { target, source, subtract: false, control });
    }

    pub(crate) fn sub(&mut self, target: Value, source: Value, control: Option<Flag>) {
        self.push(Op::Add { target, source, subtract: true, control });
    }

    /// target += 1, or −= 1, under a control.
    pub(crate) fn add_one(&mut self, target: Value, subtract: bool, control: Option<Flag>) {
        self.conjugate(
            |program| program.one(control),
            |program, &source| program.push(Op::Add { target, source, subtract, control: None }),
        );
    }

    /// A new register with the formula's value, if its ancillas may stay dirty here.
    fn kept(&mut self, formula: Formula) -> Option<Value> {
        let is_square = matches!(formula, Formula::Product(a, b) if a == b);
        (self.style.keep_ancillas && self.may_leave_dirty && !is_square).then(|| {
            let value = self.name_value();
            self.emit(Instruction::Compute(value, formula));
            value
        })
    }

    /// A new register that holds a·b.
    pub(crate) fn product(&mut self, a: Value, b: Value) -> Value {
        self.kept(Formula::Product(a, b)).unwrap_or_else(|| {
            let target = self.value();
            self.push(Op::MulAdd { target, a, b, subtract: false, control: None });
            target
        })
    }

    /// target += a·b, or −= a·b.
    pub(crate) fn mul_add(&mut self, target: Value, a: Value, b: Value, subtract: bool) {
        match self.kept(Formula::Product(a, b)) {
            Some(source) => self.push(Op::Add { target, source, subtract, control: None }),
            None => self.push(Op::MulAdd { target, a, b, subtract, control: None }),
        }
    }

    pub(crate) fn negate(&mut self, target: Value) {
        self.push(Op::Negate { target, control: None });
    }

    pub(crate) fn double(&mut self, target: Value) {
        self.push(Op::Double { target, halve: false });
    }

    /// Moves `source` into a register that is zero, and frees its own.
    pub(crate) fn move_into(&mut self, target: Value, source: Value) {
        self.push(Op::Swap { a: target, b: source, control: None });
        self.emit(Instruction::FreeValue(source));
    }

    /// Writes `body` with the walk of a divisor that is not zero, which serves any number of divisions by it. The
    /// divisor cannot be read meanwhile.
    pub(crate) fn with_divisor(&mut self, divisor: Value, body: impl FnOnce(&mut Self, &Value)) {
        let walk = |program: &mut Self| {
            let walk = program.name_value();
            program.emit(Instruction::Compute(walk, Formula::Walk(divisor)));
            walk
        };
        self.conjugate(walk, body);
    }

    /// A new register that holds 1/`value`, or 1 if that is zero.
    pub(crate) fn inverse(&mut self, value: Value) -> Value {
        self.kept(Formula::Inverse(value)).unwrap_or_else(|| {
            let target = self.one(None);
            self.push(Op::Divide { target, by: value, multiply: false });
            target
        })
    }
}
