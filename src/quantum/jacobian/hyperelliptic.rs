//! The complete law of y² + c·y = f(x), f monic of degree 2γ + 1, in Mumford's coordinates (u, v).
//!
//! The functions α·u₂ + β·(y − v₂) that vanish on D + E are those for which u₁ divides both
//!
//! ```text
//! α·u₂ + β·(v₁ − v₂) = P·u₁    and    α·(v₁ + v₂ + c) + β·w₂ = S·u₁,    where w₂ = (f − c·v₂ − v₂²)/u₂.
//! ```
//!
//! γ steps of elimination give the two least such rows (α, β, P, S), and the reduced sum is read off them:
//! u₃ = ±(P₁α₁ − S₁β₁), and its negative has v = v₁ ± (P₁α₂ − S₁β₂). That is Cantor's composition and reduction
//! in one pass, as in Shanks's NUCOMP. It takes no gcd, so doubling and shared points are no special cases.
//!
//! A state holds the γ low coefficients of x^(γ − deg u)·u, then v, then one flag for each degree from 1 to γ.

use super::terms::{FirstNonzero, Pivot, Term, accumulate, any, at, reflect_in_place, select, subtract_multiple};
use crate::circuit::program::{Flag, Op, Program, Record, Registers, Size, Value};

/// The genus, and whether c is 1, as it is for p = 2. For odd p it is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Hyperelliptic {
    pub(super) genus: usize,
    pub(super) c: bool,
}

/// A monic u of any degree up to γ, as x^(γ − deg u)·u.
struct ShiftedMonic {
    low: Vec<Term>,
    /// One flag for each degree from 0 to γ.
    degree: Vec<Flag>,
}

impl ShiftedMonic {
    /// The coefficients of `polynomial`·x^(γ − deg u) below `length`; or of the quotient, if `direction` is −1.
    fn shifted(&self, program: &mut Program, polynomial: &[Term], direction: isize, length: usize) -> Vec<Term> {
        let mut coefficient = |place: isize| {
            let by_shift = self.degree.iter().rev().zip(0..);
            select(program, by_shift.map(|(&flag, shift)| (flag, at(polynomial, place - direction * shift))))
        };
        (0..length as isize).map(&mut coefficient).collect()
    }

    /// The quotient by u, and the remainder times x^(γ − deg u).
    fn divide(&self, program: &mut Program, polynomial: &[Term]) -> (Vec<Term>, Vec<Term>) {
        let genus = self.low.len();
        let mut digits = self.shifted(program, polynomial, 1, polynomial.len() + genus);
        for (from_top, place) in (genus..digits.len()).rev().enumerate() {
            // This digit is zero unless deg u ≤ from_top, and then u has no more lower terms than that.
            let (terms, digit) = (from_top.min(genus), digits[place]);
            subtract_multiple(program, &mut digits[place - terms..place], digit, &self.low[genus - terms..]);
        }
        (digits.split_off(genus), digits)
    }
}

/// A function, with the remainders that keep it from vanishing on D + E.
struct Row {
    /// α, β, P and S modulo x^(γ+1), which is all that the result depends on.
    parts: [Vec<Term>; 4],
    /// The two remainders, shifted like u₁.
    remainders: Vec<Term>,
}

impl Row {
    /// The row with α = 1 or β = 1, whose two numerators are given.
    fn new(program: &mut Program, u: &ShiftedMonic, unit: usize, numerators: [&[Term]; 2]) -> Self {
        let length = u.low.len() + 1;
        let mut row = Self { parts: std::array::from_fn(|_| vec![None; length]), remainders: Vec::new() };
        row.parts[unit][0] = Some(program.one(None));
        for (part, numerator) in row.parts[2..].iter_mut().zip(numerators) {
            let remainder;
            (*part, remainder) = u.divide(program, numerator);
            part.resize(length, None);
            row.remainders.extend(remainder);
        }
        row
    }

    /// A new row: this one times x if `active`, and otherwise a copy. The remainders are zero unless it is active.
    fn advanced(&self, program: &mut Program, u: &ShiftedMonic, active: Flag) -> Self {
        let (genus, idle) = (u.low.len(), program.all(&[(active, false)]));
        let mut parts = self.parts.each_ref().map(|part| {
            let choices = |place| [(active, at(part, place - 1)), (idle, at(part, place))];
            (0..=genus as isize).map(|place| select(program, choices(place))).collect::<Vec<_>>()
        });
        let mut remainders = Vec::new();
        for (quotient, remainder) in parts[2..].iter_mut().zip(self.remainders.chunks(genus)) {
            let (digit, lower) = (remainder[genus - 1], remainder[..genus - 1].iter());
            let mut next: Vec<_> = [None].into_iter().chain(lower.map(|c| c.map(|c| program.copy(c, None)))).collect();
            subtract_multiple(program, &mut next, digit, &u.low);
            remainders.extend(next);
            if let Some(digit) = digit {
                let constant = *quotient[0].get_or_insert_with(|| program.value());
                program.add(constant, digit, None);
            }
        }
        Self { parts, remainders }
    }

    /// Takes off the multiple of `by` that clears its pivot. The remainders are updated only if they are read again.
    fn reduce(&mut self, program: &mut Program, (by, pivot): &(Self, Pivot), keep_remainders: bool) {
        let factor = pivot.factor(program, &self.remainders);
        for (part, other) in self.parts.iter_mut().zip(&by.parts) {
            subtract_multiple(program, part, factor, other);
        }
        if keep_remainders {
            subtract_multiple(program, &mut self.remainders, factor, &by.remainders);
        }
    }

    fn swap_if(&mut self, program: &mut Program, other: &mut Self, control: Flag) {
        let terms = self.parts.iter_mut().flatten().chain(&mut self.remainders);
        for (a, b) in terms.zip(other.parts.iter_mut().flatten().chain(&mut other.remainders)) {
            if a.is_some() || b.is_some() {
                let [a, b] = [a, b].map(|term| *term.get_or_insert_with(|| program.value()));
                program.push(Op::Swap { a, b, control: Some(control) });
            }
        }
    }
}

/// The s for which the β row's pole order exceeds the α row's by 2s + 1, with one flag for each value.
struct Lead {
    lowest: isize,
    flags: Vec<Flag>,
}

impl Lead {
    fn flag(&self, s: isize) -> Option<Flag> {
        self.flags.get(usize::try_from(s - self.lowest).ok()?).copied()
    }

    fn beta_is_lower(&self, program: &mut Program) -> Flag {
        any(program, (self.lowest..0).filter_map(|s| self.flag(s)))
    }

    /// The lead after a step. The flags say that the α row rose, that neither did, and that the β row did.
    fn moved(&self, program: &mut Program, cases: [Flag; 3]) -> Self {
        let flags: Vec<_> = (0..self.flags.len() + 2).map(|_| program.flag()).collect();
        for (&before, after) in self.flags.iter().zip(flags.windows(3)) {
            after.iter().zip(cases).for_each(|(&after, case)| program.flip(after, &[(before, true), (case, true)]));
        }
        Self { lowest: self.lowest - 1, flags }
    }
}

fn terms(values: &[Value]) -> Vec<Term> {
    values.iter().copied().map(Some).collect()
}

impl Hyperelliptic {
    pub(super) fn state(self) -> Size {
        Size { values: 2 * self.genus, flags: self.genus }
    }

    /// D → D + E. The operand holds u₂, v₂ and w₂, and a flag for each value of γ − deg u₂.
    pub(super) fn write(self, program: &mut Program, state: &Registers) {
        let operand = Size { values: 4 * self.genus + 3, flags: self.genus + 1 };
        reflect_in_place(program, state, operand, |program, state, operand| self.reflect(program, state, operand));
        let v = &state.values[self.genus..];
        v.iter().for_each(|&coefficient| program.negate(coefficient));
        if self.c {
            program.conjugate(
                |program| any(program, state.flags.iter().copied()),
                |program, &nonzero| program.add_one(v[0], true, Some(nonzero)),
            );
        }
    }

    fn reflect(self, program: &mut Program, state: &Registers, operand: &Registers) -> Record<Term, Flag> {
        let genus = self.genus;
        let (u1, v1) = state.values.split_at(genus);
        let is_zero = any(program, state.flags.iter().copied());
        program.flip(is_zero, &[]);
        let u1 = ShiftedMonic { low: terms(u1), degree: [&[is_zero], &state.flags[..]].concat() };
        let ([mut least, mut next], lead) = self.least_rows(program, &u1, v1, operand);

        let swapped = lead.beta_is_lower(program);
        least.swap_if(program, &mut next, swapped);
        let [alpha, mut beta, p, s] = least.parts;
        // The least function has pole order at most 3γ, and y has 2γ + 1.
        beta.truncate(genus.div_ceil(2));
        p.iter().chain(&s).flatten().for_each(|&target| program.push(Op::Negate { target, control: Some(swapped) }));
        let add_form = |program: &mut Program, sum: &mut [Term], alpha: &[Term], beta: &[Term]| {
            for (power, target) in sum.iter_mut().enumerate() {
                for i in 0..=power {
                    accumulate(program, target, p[power - i], at(alpha, i as isize), false);
                    accumulate(program, target, s[power - i], at(beta, i as isize), true);
                }
            }
        };
        let mut u = vec![None; genus];
        add_form(program, &mut u, &alpha, &beta);
        let mut v: Vec<_> = v1.iter().map(|&c| Some(program.copy(c, None))).chain([None]).collect();
        add_form(program, &mut v, &next.parts[0], &next.parts[1]);

        // The two pole orders differ by 2(γ − deg u₃) + 1.
        let mut has_degree =
            |shortfall: isize| any(program, [shortfall, -1 - shortfall].iter().filter_map(|&s| lead.flag(s)));
        let mut u3 =
            ShiftedMonic { low: Vec::new(), degree: (0..=genus as isize).rev().map(&mut has_degree).collect() };
        u3.low = u3.shifted(program, &u, 1, genus);
        let (_, remainder) = u3.divide(program, &v);
        let v3 = u3.shifted(program, &remainder, -1, genus);
        Record { values: [u3.low, v3].concat(), flags: u3.degree[1..].to_vec() }
    }

    /// The least function on D + E that leads with α, and the least that leads with β.
    ///
    /// Each step takes the lower of the rows that have a remainder, keeps it as a pivot, and puts x times it in its
    /// place. The remainders span a space of dimension deg u₁, so none is left after γ steps.
    fn least_rows(
        self,
        program: &mut Program,
        u1: &ShiftedMonic,
        v1: &[Value],
        operand: &Registers,
    ) -> ([Row; 2], Lead) {
        let (u2, rest) = operand.values.split_at(self.genus + 1);
        let (v2, w2) = rest.split_at(self.genus);
        let [sum, difference] = [false, true].map(|subtract| {
            let mut combine = |(&first, &source): (&Value, &Value)| {
                let target = program.copy(first, None);
                program.push(Op::Add { target, source, subtract, control: None });
                target
            };
            v1.iter().zip(v2).map(&mut combine).collect::<Vec<_>>()
        });
        if self.c {
            program.add_one(sum[0], false, None);
        }
        let mut first = Row::new(program, u1, 0, [&terms(u2), &terms(&sum)]);
        let mut second = Row::new(program, u1, 1, [&terms(&difference), &terms(w2)]);
        let mut lead = Lead { lowest: 0, flags: operand.flags.clone() };
        let mut pivots = Vec::new();
        for step in 0..self.genus {
            let [alpha_done, beta_done] =
                [&first, &second].map(|row| FirstNonzero::new(program, &row.remainders).all_zero);
            let beta_is_lower = lead.beta_is_lower(program);
            let beta_waits = program.all(&[(alpha_done, false), (beta_is_lower, false)]);
            let beta_rises = program.all(&[(beta_done, false), (beta_waits, false)]);
            let alpha_rises = program.all(&[(alpha_done, false), (beta_rises, false)]);
            let active = any(program, [alpha_rises, beta_rises]);
            let idle = program.all(&[(active, false)]);
            lead = lead.moved(program, [alpha_rises, idle, beta_rises]);

            first.swap_if(program, &mut second, beta_rises);
            let (pivot, advanced) = (Pivot::new(program, &first.remainders), first.advanced(program, u1, active));
            pivots.push((std::mem::replace(&mut first, advanced), pivot));
            let last = step + 1 == self.genus;
            for (index, pivot) in pivots.iter().enumerate() {
                first.reduce(program, pivot, !(last && index == step));
            }
            second.reduce(program, &pivots[step], !last);
            first.swap_if(program, &mut second, beta_rises);
        }
        ([first, second], lead)
    }
}
