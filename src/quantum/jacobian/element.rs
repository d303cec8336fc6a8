//! Group elements, in one form for every law and field.

use rug::Integer;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::algebra::field::Field;
use crate::circuit::arithmetic::FieldCircuit;
use crate::circuit::program::compile::Bits;
use crate::circuit::program::numbers::Numbers;
use crate::circuit::program::{Record, Size};

/// The coordinates over F_p of each of a law's values, then its flags as 0 or 1. Export folders store this list.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Element(Vec<Integer>);

/// A state or an operand, with each value as its coordinates over F_p.
pub(super) type Coordinates = Record<Vec<Integer>, bool>;

pub(super) fn coordinates<F: Field>(field: &F, numbers: &Numbers<F>) -> Coordinates {
    Record {
        values: numbers.values.iter().map(|value| field.coordinates(value)).collect(),
        flags: numbers.flags.clone(),
    }
}

pub(super) fn numbers<F: Field>(field: &F, Record { values, flags }: Coordinates) -> Numbers<F> {
    Record { values: values.iter().map(|value| field.with_coordinates(value)).collect(), flags }
}

/// What the registers hold for these coordinates.
pub(super) fn bits(circuit: &FieldCircuit, coordinates: Coordinates) -> Bits {
    Record { values: coordinates.values.iter().map(|value| circuit.encode(value)).collect(), flags: coordinates.flags }
}

impl Element {
    pub(super) fn new<F: Field>(field: &F, numbers: &Numbers<F>) -> Self {
        let Record { values, flags } = coordinates(field, numbers);
        Self(values.into_iter().flatten().chain(flags.into_iter().map(Integer::from)).collect())
    }

    /// Whether the list has the length and the ranges of a state of this size.
    pub(super) fn fits(&self, size: Size, p: &Integer, degree: usize) -> bool {
        let in_range =
            |(place, n): (usize, &Integer)| *n >= 0 && if place < size.values * degree { n < p } else { *n < 2 };
        self.0.len() == size.values * degree + size.flags && self.0.iter().enumerate().all(in_range)
    }

    pub(super) fn split(&self, size: Size, degree: usize) -> Coordinates {
        let (values, flags) = self.0.split_at(size.values * degree);
        Record {
            values: values.chunks(degree).map(<[_]>::to_vec).collect(),
            flags: flags.iter().map(|n| *n == 1).collect(),
        }
    }
}

impl Serialize for Element {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        crate::base::text::decimals(&self.0, out)
    }
}

impl<'de> Deserialize<'de> for Element {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let parse = |text: &String| text.parse().map_err(serde::de::Error::custom);
        Vec::<String>::deserialize(input)?.iter().map(parse).collect::<Result<_, _>>().map(Self)
    }
}
