//! The elements of a group as the circuits of one law hold them.
//!
//! A complete law holds every element as it is. A lean law has coordinates of its own, which leave out O(1/q) of the
//! group, so here a conversion or a sum may give `None`.

use rayon::prelude::*;
use rug::Integer;

use super::element::{Coordinates, Element, bits, numbers};
use super::group::Group;
use super::law::Law;
use super::lean::{LeanLaw, Moments, Mumford};
use super::model::Model;
use super::quadratic::{Divisor, Quadratic};
use crate::algebra::field::Field;
use crate::algebra::poly::PolyRing;
use crate::base::error::{Error, Result};
use crate::base::settings::Random;
use crate::circuit::arithmetic::FieldCircuit;
use crate::circuit::program::Record;
use crate::circuit::program::compile::Bits;

/// A lean table has a special entry with a chance below 1/2, so this many offsets all fail with no real chance.
const MOST_OFFSETS: usize = 200;

/// A table is made in runs of this many entries, which share the threads.
const RUN_ENTRIES: usize = 1024;

/// Whether an element is in the group register, or is added to it. Only a lean law tells the two apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    State,
    Addend,
}

/// An element in the coordinates of a chart, in one role.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Point {
    Element(Element),
    /// The coordinates over F_p of each coefficient of u and of v.
    Divisor([Vec<Vec<Integer>>; 2]),
}

/// The coordinates of a lean law, over whichever type of field suits its size.
trait LeanChart: Send + Sync {
    fn point(&self, element: &Element, coordinates: Coordinates, role: Role) -> Option<Point>;
    /// The sum of two divisors. A chart whose points are elements leaves sums to the group.
    fn sum(&self, _a: &Point, _b: &Point) -> Option<Point> {
        None
    }
    /// What the registers hold. `coordinates` are those of a point that is an element.
    fn values(&self, point: &Point, coordinates: Option<Coordinates>, role: Role) -> Option<Coordinates>;
}

/// A group under one of its laws.
pub(crate) struct Chart<'a> {
    pub(crate) group: &'a Group,
    lean: Option<Box<dyn LeanChart>>,
}

impl<'a> Chart<'a> {
    /// `law` is the group's own, or the lean form of that.
    pub(crate) fn new(group: &'a Group, law: Law) -> Self {
        let lean = |law| match group.degree() {
            1 => lean_chart(group.field().base(), group.model(), law),
            _ => lean_chart(group.field(), group.model(), law),
        };
        Self { group, lean: if let Law::Lean(law) = law { lean(law) } else { None } }
    }

    fn coordinates(&self, element: &Element) -> Coordinates {
        element.split(self.group.law().state(), self.group.degree())
    }

    pub(crate) fn point(&self, element: &Element, role: Role) -> Option<Point> {
        match &self.lean {
            Some(lean) => lean.point(element, self.coordinates(element), role),
            None => Some(Point::Element(element.clone())),
        }
    }

    /// a + addend, in the role of a.
    pub(crate) fn sum(&self, a: &Point, addend: &Point) -> Option<Point> {
        match (a, addend) {
            (Point::Element(a), Point::Element(addend)) => Some(Point::Element(self.group.add(a, addend))),
            _ => self.lean.as_ref()?.sum(a, addend),
        }
    }

    /// What `law` makes of a state and an addend, by classical arithmetic.
    pub(crate) fn image(&self, law: Law, state: &Point, addend: &Point) -> Option<Point> {
        match self.sum(state, addend)? {
            Point::Element(sum) if law.negates() => Some(Point::Element(self.group.negate(&sum))),
            sum => Some(sum),
        }
    }

    /// The bits of the group register, or those that the law looks up.
    pub(crate) fn bits(&self, field: &FieldCircuit, point: &Point, role: Role) -> Option<Bits> {
        let element = if let Point::Element(element) = point { Some(element) } else { None };
        let coordinates = match (&self.lean, role) {
            (Some(lean), _) => lean.values(point, element.map(|element| self.coordinates(element)), role)?,
            (None, Role::State) => self.coordinates(element?),
            (None, Role::Addend) => self.group.operand(element?),
        };
        Some(bits(field, coordinates))
    }

    /// offset + k·base for each k below `size`. A complete law has no offset. A lean one draws it, so that no entry is
    /// special. That shifts the final state by a constant, which changes no phase.
    pub(crate) fn table(
        &self,
        field: &FieldCircuit,
        (base, size, role): (&Element, usize, Role),
        random: &mut Random,
    ) -> Result<Table> {
        let (group, step) = (self.group, self.point(base, Role::Addend));
        let with_offset = |offset: Element| {
            let entry = |k: usize| self.point(&group.add(&offset, &group.multiply(base, &k.into())), role);
            let run = |first: usize| {
                let mut run: Vec<(Point, Bits)> = Vec::new();
                for k in first..size.min(first + RUN_ENTRIES) {
                    let next = run.last().zip(step.as_ref()).and_then(|(last, step)| self.sum(&last.0, step));
                    let point = next.or_else(|| entry(k))?;
                    let bits = self.bits(field, &point, role)?;
                    run.push((point, bits));
                }
                Some(run)
            };
            let runs: Option<Vec<_>> = (0..size).into_par_iter().step_by(RUN_ENTRIES).map(run).collect();
            let (points, bits) = runs?.into_iter().flatten().unzip();
            Some(Table { offset: offset.clone(), points, bits })
        };
        let offset = |_| if self.lean.is_some() { group.random(random) } else { group.zero() };
        (0..MOST_OFFSETS).map(offset).find_map(with_offset).ok_or_else(|| {
            Error::limit("every table of the lean law had a special entry; use a smaller --window, or --profile fast")
        })
    }
}

/// The entries that one look-up chooses from.
pub(crate) struct Table {
    pub(crate) offset: Element,
    pub(crate) points: Vec<Point>,
    pub(crate) bits: Vec<Bits>,
}

fn lean_chart<F: Field + 'static>(field: &F, model: &Model, law: LeanLaw) -> Option<Box<dyn LeanChart>> {
    match law {
        LeanLaw::Hyperelliptic(law) => {
            let f = match model {
                Model::Quadratic { f, .. } => f,
                Model::Plane { curve, .. } => &curve.g,
            };
            let ring = PolyRing::new(field);
            let curve = Quadratic { a: Vec::new(), f: ring.integers(f), ring };
            Some(Box::new(Mumford::new(curve, law, model.place().as_ref().map(|place| &place.coordinates))))
        }
        LeanLaw::Traces(law) => Some(Box::new(Moments::new(field, law, model.classes(field)?))),
    }
}

fn coordinates<F: Field>(field: &F, numbers: &[F::Element]) -> Vec<Vec<Integer>> {
    numbers.iter().map(|value| field.coordinates(value)).collect()
}

impl<F: Field> Mumford<F> {
    fn divisor(&self, point: &Point) -> Option<Divisor<F>> {
        let Point::Divisor(divisor) = point else { return None };
        let field = &self.curve.ring.field;
        Some(divisor.each_ref().map(|polynomial| polynomial.iter().map(|c| field.with_coordinates(c)).collect()))
    }

    fn to_point(&self, divisor: Divisor<F>) -> Point {
        Point::Divisor(divisor.map(|polynomial| coordinates(&self.curve.ring.field, &polynomial)))
    }
}

impl<F: Field> LeanChart for Mumford<F> {
    fn point(&self, _: &Element, of_element: Coordinates, role: Role) -> Option<Point> {
        let element = numbers(&self.curve.ring.field, of_element);
        Some(self.to_point(if role == Role::State { self.state(&element) } else { self.addend(&element) }?))
    }

    fn sum(&self, a: &Point, b: &Point) -> Option<Point> {
        Some(self.to_point(Mumford::sum(self, &self.divisor(a)?, &self.divisor(b)?)?))
    }

    fn values(&self, point: &Point, _: Option<Coordinates>, role: Role) -> Option<Coordinates> {
        let divisor = self.divisor(point)?;
        let values = if role == Role::State { self.state_values(&divisor) } else { self.operand_values(&divisor) };
        Some(Record { values: coordinates(&self.curve.ring.field, &values?), flags: Vec::new() })
    }
}

impl<F: Field> LeanChart for Moments<F> {
    fn point(&self, element: &Element, _: Coordinates, _: Role) -> Option<Point> {
        Some(Point::Element(element.clone()))
    }

    fn values(&self, _: &Point, of_element: Option<Coordinates>, role: Role) -> Option<Coordinates> {
        let element = numbers(&self.field, of_element?);
        let values = if role == Role::State { self.state_values(&element) } else { self.operand_values(&element) };
        Some(Record { values: coordinates(&self.field, &values?), flags: Vec::new() })
    }
}
