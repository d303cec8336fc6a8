//! The complete law of y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆, in place, with two divisions and a square.
//!
//! A point is (x, y) and a flag that it is finite. Zero has the flag off and x = y = 0.

use super::encoding::Encoding;
use super::quadratic::Quadratic;
use crate::algebra::extension::Extension;
use crate::algebra::field::Field;
use crate::algebra::poly::Poly;
use crate::circuit::program::numbers::Numbers;
use crate::circuit::program::{Flag, Op, Program, Record, Registers, Size, Value};

pub(super) const STATE: Size = Size { values: 2, flags: 1 };

// The operand Q = (X, Y), with what follows from it: the slope of its tangent, the y of −Q, and a₂ + 3X.
const X: usize = 0;
const Y: usize = 1;
const TANGENT: usize = 2;
const MINUS_Y: usize = 3;
const OFFSET: usize = 4;

/// Which of a₁ and a₃ are 1. For odd p the square is completed, so both are 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Elliptic {
    pub(super) a1: bool,
    pub(super) a3: bool,
}

struct Point {
    x: Value,
    y: Value,
    finite: Flag,
}

impl Elliptic {
    /// P → P + Q.
    ///
    /// P becomes (x − X, slope of the line through P and Q), the first coordinate moves to the line's third point,
    /// and the change is undone. Where there is no such line or it is vertical, the middle step is left out, so the
    /// rest cancels, and the last stage exchanges 0 → Q and −Q → 0.
    pub(super) fn write(self, program: &mut Program, state: &Registers) {
        let point = Point { x: state.values[0], y: state.values[1], finite: state.flags[0] };
        let Point { x, y, finite } = point;
        let slanted = program.flag();
        program.with_operand([X, Y, TANGENT, MINUS_Y], [0], |program, q| {
            point.flip_unless_zero_or(program, (q.values[0], q.values[3]), q.flags[0], slanted);
            point.shift(program, &q.values, false);
        });
        program.push(Op::Divide { target: y, by: x, multiply: false });
        program.with_operand([OFFSET], [], |program, q| {
            let control = Some(slanted);
            program.add(x, q.values[0], control);
            program.push(Op::Negate { target: x, control });
            program.push(Op::MulAdd { target: x, a: y, b: y, subtract: false, control });
            if self.a1 {
                program.add(x, y, control);
            }
        });
        program.push(Op::Divide { target: y, by: x, multiply: true });
        program.with_operand([X, Y, TANGENT], [0], |program, q| {
            point.shift(program, &q.values, true);
            program.conjugate(
                |program| program.all(&[(finite, true), (q.flags[0], true)]),
                |program, &control| self.negate(program, &point, Some(control)),
            );
            program.conjugate(
                |program| program.all(&[(slanted, false), (q.flags[0], true)]),
                |program, &control| {
                    program.push(Op::Toggle { target: x, source: q.values[0], control: Some(control) });
                    program.push(Op::Toggle { target: y, source: q.values[1], control: Some(control) });
                    program.flip(finite, &[(control, true)]);
                },
            );
            point.flip_unless_zero_or(program, (q.values[0], q.values[1]), q.flags[0], slanted);
        });
        program.free(&Record { values: Vec::new(), flags: vec![slanted] });
    }

    fn negate(self, program: &mut Program, point: &Point, control: Option<Flag>) {
        program.push(Op::Negate { target: point.y, control });
        if self.a1 {
            program.sub(point.y, point.x, control);
        }
        if self.a3 {
            program.add_one(point.y, true, control);
        }
    }
}

impl Point {
    /// Flips `target` if `enabled` is on and the point is neither zero nor `other`.
    fn flip_unless_zero_or(&self, program: &mut Program, other: (Value, Value), enabled: Flag, target: Flag) {
        program.conjugate(
            |program| {
                program.sub(self.x, other.0, None);
                program.sub(self.y, other.1, None);
                let (same_x, same_y) = (program.is_zero(self.x), program.is_zero(self.y));
                let same = program.all(&[(same_x, true), (same_y, true)]);
                program.all(&[(self.finite, true), (same, false)])
            },
            |program, &differs| program.flip(target, &[(differs, true), (enabled, true)]),
        );
    }

    /// Moves the origin to Q, or back. At Q itself y becomes the tangent's slope, which dividing by 0 leaves alone.
    fn shift(&self, program: &mut Program, q: &[Value], back: bool) {
        let tangent = |program: &mut Program| {
            program.conjugate(
                |program| program.is_zero(self.x),
                |program, &at_q| {
                    program.push(Op::Add { target: self.y, source: q[TANGENT], subtract: back, control: Some(at_q) });
                },
            );
        };
        if back {
            tangent(program);
        }
        program.push(Op::Add { target: self.x, source: q[X], subtract: !back, control: None });
        program.push(Op::Add { target: self.y, source: q[Y], subtract: !back, control: None });
        if !back {
            tangent(program);
        }
    }
}

/// The points of a Weierstrass curve.
pub(super) struct Points<F: Field>(pub(super) Quadratic<F>);

impl<F: Field> Points<F> {
    fn minus_y(&self, x: &F::Element, y: &F::Element) -> F::Element {
        let ring = &self.0.ring;
        ring.field.neg(&ring.field.add(y, &ring.evaluate(&self.0.a, x)))
    }
}

impl<F: Field> Encoding<F> for Points<F> {
    fn zero(&self) -> Numbers<F> {
        Record { values: vec![self.0.ring.field.zero(); 2], flags: vec![false] }
    }

    fn operand(&self, point: &Numbers<F>) -> Option<Numbers<F>> {
        let Quadratic { ring, a, f } = &self.0;
        let field = &ring.field;
        if !point.flags[0] {
            return (*point == self.zero()).then(|| Record { values: vec![field.zero(); 5], flags: vec![false] });
        }
        let (x, y) = (&point.values[0], &point.values[1]);
        let minus_y = self.minus_y(x, y);
        field.is_zero(&field.add(&field.mul(y, &minus_y), &ring.evaluate(f, x))).then_some(())?;
        let rise = field.sub(&ring.evaluate(&ring.derivative(f), x), &field.mul(&ring.coefficient(a, 1), y));
        let tangent = field.div(&rise, &field.sub(y, &minus_y));
        let offset = field.add(&f[2], &field.mul(&field.small(3), x));
        Some(Record { values: vec![x.clone(), y.clone(), tangent, minus_y, offset], flags: vec![true] })
    }

    fn negative(&self, point: &Numbers<F>) -> Option<Numbers<F>> {
        let mut negative = point.clone();
        if point.flags[0] {
            negative.values[1] = self.minus_y(&point.values[0], &point.values[1]);
        }
        Some(negative)
    }

    fn equation(&self) -> Vec<Poly<F>> {
        self.0.equation()
    }

    fn class_of(&self, extension: &Extension<F>, x: &Poly<F>, y: &Poly<F>) -> Option<Numbers<F>> {
        let [u, v] = self.0.reduced_trace(extension, x, y)?;
        let ring = &self.0.ring;
        let finite = || Record { values: vec![ring.field.neg(&u[0]), ring.coefficient(&v, 0)], flags: vec![true] };
        Some(if u.len() == 1 { self.zero() } else { finite() })
    }
}
