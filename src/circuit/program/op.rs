//! The reversible operations of an abstract field.

use crate::circuit::arithmetic::{FieldCircuit, Product, ReplayKind, Workspace};
use crate::circuit::gate::Qubit;
use crate::circuit::wires::Wires;

/// A register that holds one field element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Value(pub(super) u32);

/// A register that holds one bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Flag(pub(super) u32);

/// A coefficient whose place in a formula may already tell its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Factor {
    Zero,
    One,
    Register(Value),
}

impl From<Value> for Factor {
    fn from(value: Value) -> Self {
        Self::Register(value)
    }
}

/// One operation. A target is never also an operand. `control` makes the operation conditional.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    /// Flips `target` if each of the flags has the value beside it.
    Flip {
        target: Flag,
        when: [Option<(Flag, bool)>; 2],
    },
    FlipIfZero {
        target: Flag,
        value: Value,
    },
    /// Exchanges 0 and `source` in a target that holds one of them.
    Toggle {
        target: Value,
        source: Value,
        control: Option<Flag>,
    },
    /// Exchanges 0 and 1 in a target that holds one of them.
    ToggleOne {
        target: Value,
        control: Option<Flag>,
    },
    Swap {
        a: Value,
        b: Value,
        control: Option<Flag>,
    },
    Negate {
        target: Value,
        control: Option<Flag>,
    },
    Add {
        target: Value,
        source: Value,
        subtract: bool,
        control: Option<Flag>,
    },
    MulAdd {
        target: Value,
        a: Value,
        b: Value,
        subtract: bool,
        control: Option<Flag>,
    },
    /// Divides in place, or multiplies. A zero `by` changes nothing.
    Divide {
        target: Value,
        by: Value,
        multiply: bool,
    },
    /// Doubles or halves. Only a lean law has this.
    Double {
        target: Value,
        halve: bool,
    },
    /// Divides in place by the divisor of a `Formula::Walk`, or multiplies. Only a lean law has this.
    Replay {
        target: Value,
        walk: Value,
        multiply: bool,
        kind: ReplayKind,
    },
}

/// target += Σ ±a·b, with one reduction. Only a lean law has this.
#[derive(Clone, Debug)]
pub(super) struct DotProduct {
    pub(super) target: Value,
    /// The factors of each term, and whether it is subtracted.
    pub(super) terms: Vec<([Value; 2], bool)>,
    pub(super) workspace: Workspace,
}

/// What the cost of a `DotProduct` depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct DotSignature {
    terms: usize,
    /// How many different registers the factors are.
    factors: usize,
    squares: usize,
    workspace: Workspace,
}

impl DotProduct {
    pub(super) fn signature(&self) -> DotSignature {
        let mut factors: Vec<_> = self.terms.iter().flat_map(|term| term.0.map(|value| value.0)).collect();
        factors.sort_unstable();
        factors.dedup();
        let squares = self.terms.iter().filter(|([a, b], _)| a == b).count();
        DotSignature { terms: self.terms.len(), factors: factors.len(), squares, workspace: self.workspace }
    }

    pub(super) fn build(&self, field: &FieldCircuit, wires: &mut Wires, values: &[Vec<Qubit>], subtract: bool) {
        let product = |&(factors, negative): &([Value; 2], bool)| Product {
            factors: factors.map(|factor| values[factor.0 as usize].clone()),
            negative: negative != subtract,
        };
        let terms: Vec<_> = self.terms.iter().map(product).collect();
        field.add_products(wires, &values[self.target.0 as usize], &terms, self.workspace);
    }
}

impl DotSignature {
    /// One with this signature, whose target is register 0 and whose factors follow.
    pub(super) fn example(self) -> DotProduct {
        let mut factors = (1..=self.factors as u32).map(Value).cycle();
        let mut next = || factors.next().unwrap_or(Value(1));
        let term = |index| (if index < self.squares { [next(); 2] } else { [next(), next()] }, false);
        DotProduct { target: Value(0), terms: (0..self.terms).map(term).collect(), workspace: self.workspace }
    }

    /// The same with at most two terms, whose gates have about the same depth for each Toffoli.
    pub(super) fn shortened(self) -> Self {
        if self.terms > 2 { Self { terms: 2, factors: 4, squares: 0, ..self } } else { self }
    }

    /// Each of its terms alone, in the largest workspace.
    pub(super) fn single_terms(self) -> impl Iterator<Item = Self> {
        let workspace = Workspace::within(f64::INFINITY);
        let squares = (0..self.terms).map(move |index| usize::from(index < self.squares));
        squares.map(move |squares| Self { terms: 1, factors: 2 - squares, squares, workspace })
    }

    pub(super) fn registers(self) -> usize {
        self.factors + 1
    }
}

/// A value that is computed into a new register, and leaves ancillas dirty until it is undone. That takes less than
/// half the Toffolis of the clean operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Formula {
    /// Of two different registers.
    Product(Value, Value),
    /// 1 for zero.
    Inverse(Value),
    /// What `Op::Replay` needs to divide by a value that is not zero. That value cannot be read meanwhile.
    Walk(Value),
}

impl Formula {
    /// One of each kind, on the registers that `Op::signature` uses.
    pub(super) const KINDS: [Self; 3] =
        [Self::Product(Value(0), Value(1)), Self::Inverse(Value(0)), Self::Walk(Value(0))];

    /// The `kind` of a walk.
    pub(super) const WALK: usize = 2;

    /// Its place in `KINDS`.
    pub(super) fn kind(self) -> usize {
        match self {
            Self::Product(..) => 0,
            Self::Inverse(_) => 1,
            Self::Walk(_) => Self::WALK,
        }
    }

    pub(super) fn category(self) -> &'static str {
        ["products", "divisions", "divisions"][self.kind()]
    }

    /// The gates, and the qubits that then hold the value.
    pub(super) fn build(self, field: &FieldCircuit, wires: &mut Wires, values: &[Vec<Qubit>]) -> Vec<Qubit> {
        match self {
            Self::Product(a, b) => field.product(wires, &values[a.0 as usize], &values[b.0 as usize]),
            Self::Inverse(x) => field.inverse(wires, &values[x.0 as usize]),
            Self::Walk(divisor) => field.walk(wires, &values[divisor.0 as usize]),
        }
    }
}

impl Op {
    /// The field that turns the operation into its inverse. One without it is its own inverse.
    fn direction(&mut self) -> Option<&mut bool> {
        match self {
            Self::Add { subtract: direction, .. }
            | Self::MulAdd { subtract: direction, .. }
            | Self::Double { halve: direction, .. }
            | Self::Replay { multiply: direction, .. }
            | Self::Divide { multiply: direction, .. } => Some(direction),
            _ => None,
        }
    }

    pub(super) fn inverse(mut self) -> Self {
        if let Some(direction) = self.direction() {
            *direction = !*direction;
        }
        self
    }

    /// The same operation on other registers.
    pub(super) fn renamed(self, mut value: impl FnMut(Value) -> Value, mut flag: impl FnMut(Flag) -> Flag) -> Self {
        let mut op = self;
        let (values, flags) = match &mut op {
            Self::Flip { target, when: [a, b] } => {
                ([None, None, None], [Some(target), a.as_mut().map(|a| &mut a.0), b.as_mut().map(|b| &mut b.0)])
            }
            Self::FlipIfZero { target, value } => ([Some(value), None, None], [Some(target), None, None]),
            Self::ToggleOne { target, control } | Self::Negate { target, control } => {
                ([Some(target), None, None], [control.as_mut(), None, None])
            }
            Self::Toggle { target: a, source: b, control }
            | Self::Swap { a, b, control }
            | Self::Add { target: a, source: b, control, .. } => {
                ([Some(a), Some(b), None], [control.as_mut(), None, None])
            }
            Self::MulAdd { target, a, b, control, .. } => {
                ([Some(target), Some(a), Some(b)], [control.as_mut(), None, None])
            }
            Self::Divide { target, by, .. } | Self::Replay { target, walk: by, .. } => {
                ([Some(target), Some(by), None], [None, None, None])
            }
            Self::Double { target, .. } => ([Some(target), None, None], [None, None, None]),
        };
        values.into_iter().flatten().for_each(|register| *register = value(*register));
        flags.into_iter().flatten().for_each(|register| *register = flag(*register));
        op
    }

    /// The operation on registers numbered from 0 as they appear. Operations of one signature cost the same.
    pub(super) fn signature(self) -> Self {
        let (mut values, mut last, mut flags) = (0, None, 0);
        let value = |value| {
            // Only a square names one register twice, and it does so in a row.
            values += u32::from(last.replace(value) != Some(value));
            Value(values - 1)
        };
        let mut op = self.renamed(value, |_| {
            flags += 1;
            Flag(flags - 1)
        });
        if let Some(is_inverse) = op.direction() {
            *is_inverse = false;
        }
        op
    }

    /// The heading that this operation has in a breakdown of costs.
    pub(super) fn category(self) -> &'static str {
        match self {
            Self::Divide { .. } | Self::Replay { .. } => "divisions",
            Self::MulAdd { .. } => "products",
            Self::Add { .. } | Self::Negate { .. } | Self::Double { .. } => "sums",
            _ => "selections",
        }
    }

    /// The gates, given the qubits of each register.
    pub(super) fn build(self, field: &FieldCircuit, wires: &mut Wires, values: &[Vec<Qubit>], flags: &[Qubit]) {
        let value = |register: Value| &values[register.0 as usize][..];
        let flag = |register: Flag| flags[register.0 as usize];
        match self {
            Self::Flip { target, when } => {
                let literals: Vec<_> = when.iter().flatten().map(|&(register, on)| (flag(register), on)).collect();
                wires.flip(&literals, flag(target));
            }
            Self::FlipIfZero { target, value: tested } => field.flip_if_zero(wires, value(tested), flag(target)),
            Self::Toggle { target, source, control } => {
                field.toggle(wires, control.map(flag), value(target), value(source));
            }
            Self::ToggleOne { target, control } => field.toggle_one(wires, control.map(flag), value(target)),
            Self::Swap { a, b, control } => field.swap(wires, control.map(flag), value(a), value(b)),
            Self::Negate { target, control } => field.negate(wires, control.map(flag), value(target)),
            Self::Add { target, source, subtract, control } => {
                wires.inverted_if(subtract, |wires| field.add(wires, control.map(flag), value(target), value(source)));
            }
            Self::MulAdd { target, a, b, subtract, control } => wires.inverted_if(subtract, |wires| {
                field.mul_add(wires, control.map(flag), value(target), [value(a), value(b)]);
            }),
            Self::Divide { target, by, multiply } => {
                wires.inverted_if(multiply, |wires| field.divide(wires, value(target), value(by)));
            }
            Self::Double { target, halve } => wires.inverted_if(halve, |wires| field.double(wires, value(target))),
            Self::Replay { target, walk, multiply, kind } => {
                wires.inverted_if(multiply, |wires| field.replay(wires, value(target), value(walk), kind));
            }
        }
    }
}
