//! The classical group operations: a law's program, run on numbers.

use super::divisors::Divisors;
use super::element::{Coordinates, Element, coordinates, numbers};
use super::elliptic::Points;
use super::encoding::Encoding;
use super::law::Law;
use super::model::Model;
use super::quadratic::Quadratic;
use super::sample::{Sampler, guess};
use crate::algebra::field::Field;
use crate::algebra::poly::PolyRing;
use crate::base::settings::Random;
use crate::circuit::program::numbers::Numbers;
use crate::circuit::program::{Program, Style};

const COMPLETE: &str = "a complete law takes every element of its group";

/// A group over whichever type of field suits its size.
pub(super) trait Operations: Send + Sync {
    fn zero(&self) -> Element;
    fn contains(&self, element: &Element) -> bool;
    fn add(&self, a: &Element, b: &Element) -> Element;
    fn negate(&self, a: &Element) -> Element;
    /// The image under x → x^p.
    fn frobenius(&self, a: &Element) -> Element;
    fn random(&self, random: &mut Random) -> Element;
    fn operand(&self, a: &Element) -> Coordinates;
}

pub(super) struct Runner<F: Field> {
    field: F,
    law: Law,
    program: Program,
    encoding: Box<dyn Encoding<F>>,
    zero_operand: Numbers<F>,
    sampler: Sampler<F>,
}

impl<F: Field + 'static> Runner<F> {
    pub(super) fn new(field: F, model: &Model, genus: usize) -> Self {
        let encoding: Box<dyn Encoding<F>> = match model {
            Model::Quadratic { a, f } => {
                let ring = PolyRing::new(&field);
                let curve = Quadratic { a: ring.integers(a), f: ring.integers(f), ring };
                if genus == 1 { Box::new(Points(curve)) } else { Box::new(Divisors(curve)) }
            }
            Model::Plane { .. } => Box::new(model.classes(&field).expect("a plane curve has them")),
        };
        Self {
            law: model.law(),
            program: model.law().program(Style::default()),
            zero_operand: encoding.operand(&encoding.zero()).expect(COMPLETE),
            sampler: Sampler::new(&field, genus, &encoding.equation()),
            encoding,
            field,
        }
    }

    fn numbers(&self, element: &Element) -> Numbers<F> {
        numbers(&self.field, element.split(self.law.state(), self.field.degree()))
    }

    /// a + b, or its negative if the law negates.
    fn step(&self, a: &Numbers<F>, b: &Numbers<F>) -> Option<Numbers<F>> {
        self.program.run(&self.field, a, &self.encoding.operand(b)?)
    }

    fn negative(&self, a: &Numbers<F>) -> Option<Numbers<F>> {
        self.encoding.negative(a).or_else(|| self.program.run(&self.field, a, &self.zero_operand))
    }

    fn sum(&self, a: &Numbers<F>, b: &Numbers<F>) -> Option<Numbers<F>> {
        let step = self.step(a, b)?;
        if self.law.negates() { self.negative(&step) } else { Some(step) }
    }
}

impl<F: Field + 'static> Operations for Runner<F> {
    fn zero(&self) -> Element {
        Element::new(&self.field, &self.encoding.zero())
    }

    fn contains(&self, element: &Element) -> bool {
        let is_own_sum_with_zero = |a: Numbers<F>| self.sum(&self.encoding.zero(), &a) == Some(a);
        element.fits(self.law.state(), self.field.characteristic(), self.field.degree())
            && is_own_sum_with_zero(self.numbers(element))
    }

    fn add(&self, a: &Element, b: &Element) -> Element {
        Element::new(&self.field, &self.sum(&self.numbers(a), &self.numbers(b)).expect(COMPLETE))
    }

    fn negate(&self, a: &Element) -> Element {
        Element::new(&self.field, &self.negative(&self.numbers(a)).expect(COMPLETE))
    }

    fn frobenius(&self, a: &Element) -> Element {
        let mut image = self.numbers(a);
        image.values.iter_mut().for_each(|value| *value = self.field.pow(value, self.field.characteristic()));
        Element::new(&self.field, &image)
    }

    fn random(&self, random: &mut Random) -> Element {
        if let Some(element) = guess(&self.field, self.law, &*self.encoding, random) {
            return Element::new(&self.field, &element);
        }
        // The signs of the terms do not change their bias, so a law that negates needs no mending here.
        let add_term = |sum, _| self.step(&sum, &self.sampler.class(&*self.encoding, random)).expect(COMPLETE);
        Element::new(&self.field, &(0..self.sampler.terms).fold(self.encoding.zero(), add_term))
    }

    fn operand(&self, a: &Element) -> Coordinates {
        coordinates(&self.field, &self.encoding.operand(&self.numbers(a)).expect(COMPLETE))
    }
}
