//! Sparse polynomials in numbered variables, with integers or algebraic integers as coefficients.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ops::AddAssign;

use rug::Integer;

use super::algebraic::Algebraic;
use super::ground::Ground;
use crate::base::error::Result;

/// The exponent of each variable.
pub(crate) type Exponents = Vec<u32>;

/// What a polynomial's terms can be summed in. The default is zero.
pub(crate) trait Coefficient: Default + PartialEq + for<'a> AddAssign<&'a Self> {}

impl Coefficient for Integer {}
impl Coefficient for Algebraic {}

/// The terms in lexicographic order, none of them zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Sparse<C = Algebraic>(BTreeMap<Exponents, C>);

/// The exponents of one variable's power, among `count` variables.
pub(crate) fn monomial(count: usize, variable: usize, power: u32) -> Exponents {
    (0..count).map(|other| if other == variable { power } else { 0 }).collect()
}

/// The variables that a term holds, with their powers.
pub(crate) fn factors(exponents: &[u32]) -> impl Iterator<Item = (usize, u32)> + '_ {
    exponents.iter().copied().enumerate().filter(|(_, power)| *power > 0)
}

impl<C: Coefficient> FromIterator<(Exponents, C)> for Sparse<C> {
    fn from_iter<I: IntoIterator<Item = (Exponents, C)>>(terms: I) -> Self {
        let mut sum = Self::default();
        sum.extend(terms);
        sum
    }
}

impl<C: Coefficient> Extend<(Exponents, C)> for Sparse<C> {
    fn extend<I: IntoIterator<Item = (Exponents, C)>>(&mut self, terms: I) {
        let zero = C::default();
        for (exponents, coefficient) in terms.into_iter().filter(|(_, c)| *c != zero) {
            match self.0.entry(exponents) {
                Entry::Vacant(place) => drop(place.insert(coefficient)),
                Entry::Occupied(mut place) => {
                    *place.get_mut() += &coefficient;
                    if *place.get() == zero {
                        place.remove();
                    }
                }
            }
        }
    }
}

impl<C> IntoIterator for Sparse<C> {
    type Item = (Exponents, C);
    type IntoIter = std::collections::btree_map::IntoIter<Exponents, C>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<C> Sparse<C> {
    pub(crate) fn terms(&self) -> &BTreeMap<Exponents, C> {
        &self.0
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The variables that some term holds, in order.
    pub(crate) fn variables(&self) -> Vec<usize> {
        let mut variables: Vec<_> = self.0.keys().flat_map(|term| factors(term).map(|(index, _)| index)).collect();
        variables.sort_unstable();
        variables.dedup();
        variables
    }

    pub(crate) fn is_separated(&self) -> bool {
        self.0.keys().all(|term| factors(term).nth(1).is_none())
    }

    pub(crate) fn degree_in(&self, variable: usize) -> u32 {
        self.0.keys().map(|term| term[variable]).max().unwrap_or(0)
    }

    pub(crate) fn degree(&self) -> u32 {
        self.0.keys().map(|term| term.iter().sum()).max().unwrap_or(0)
    }
}

impl Sparse {
    pub(crate) fn term(exponents: Exponents, coefficient: impl Into<Algebraic>) -> Self {
        Self::from_iter([(exponents, coefficient.into())])
    }

    /// A polynomial in one of `count` variables, from coefficients that start at the constant.
    pub(crate) fn univariate(count: usize, variable: usize, coefficients: &[Algebraic]) -> Self {
        (0..).zip(coefficients).map(|(power, c)| (monomial(count, variable, power), c.clone())).collect()
    }

    /// Whether every coefficient is a plain integer.
    pub(crate) fn is_rational(&self) -> bool {
        self.0.values().all(|c| c.as_integer().is_some())
    }

    /// The size of the largest coefficient.
    pub(crate) fn bits(&self) -> f64 {
        self.0.values().map(Algebraic::significant_bits).max().unwrap_or(0).into()
    }

    /// A separated polynomial as one list of coefficients for each of `variables`. The first has the constant.
    pub(crate) fn sides(&self, variables: &[usize]) -> Vec<Vec<Algebraic>> {
        let mut sides: Vec<_> =
            variables.iter().map(|v| vec![Algebraic::default(); self.degree_in(*v) as usize + 1]).collect();
        for (exponents, coefficient) in &self.0 {
            let side = variables.iter().position(|variable| exponents[*variable] > 0).unwrap_or(0);
            sides[side][exponents[variables[side]] as usize] = coefficient.clone();
        }
        sides
    }

    /// As [`Self::sides`], for a polynomial whose coefficients are plain integers.
    pub(crate) fn integer_sides(&self, variables: &[usize]) -> Vec<Vec<Integer>> {
        self.sides(variables).iter().map(|side| side.iter().map(|c| c.constant().clone()).collect()).collect()
    }

    /// The coefficient of each power of one variable, as a polynomial in the others.
    pub(crate) fn by_powers_of(&self, variable: usize) -> BTreeMap<u32, Self> {
        let mut powers = BTreeMap::<_, Self>::new();
        for (exponents, coefficient) in &self.0 {
            let mut rest = exponents.clone();
            let power = std::mem::take(&mut rest[variable]);
            powers.entry(power).or_default().0.insert(rest, coefficient.clone());
        }
        powers
    }

    pub(crate) fn map(&self, change: impl Fn(&Algebraic) -> Algebraic) -> Self {
        self.0.iter().map(|(exponents, c)| (exponents.clone(), change(c))).collect()
    }

    pub(crate) fn scaled(&self, factor: &Algebraic) -> Self {
        self.map(|c| c * factor)
    }

    /// With coefficients in 0..modulus.
    pub(crate) fn modulo(&self, modulus: &Integer) -> Self {
        self.map(|c| c.clone().modulo(modulus))
    }

    pub(crate) fn derivative(&self, variable: usize) -> Self {
        let lowered = |(exponents, coefficient): (&Exponents, &Algebraic)| {
            let mut lower = exponents.clone();
            lower[variable] = lower[variable].checked_sub(1)?;
            Some((lower, coefficient.clone() * &Integer::from(exponents[variable])))
        };
        self.0.iter().filter_map(lowered).collect()
    }

    pub(crate) fn plus(mut self, other: Self) -> Self {
        self.extend(other);
        self
    }

    pub(crate) fn minus(mut self, other: Self) -> Self {
        self.extend(other.into_iter().map(|(exponents, coefficient)| (exponents, -coefficient)));
        self
    }

    pub(crate) fn times(&self, other: &Self, ground: &Ground) -> Result<Self> {
        let pairs = self.0.len() as f64 * other.0.len() as f64;
        ground.admit(
            "a product of polynomials",
            pairs * (1e-7 + ground.product_seconds(self.bits(), other.bits())),
            0.0,
        )?;
        let term_bytes = 128 + (self.bits() + other.bits()) as usize / 8 * ground.ring.subring_degree();
        let mut product = Self::default();
        for (left, a) in &self.0 {
            let times_left = |right: &Exponents| left.iter().zip(right).map(|(i, j)| i + j).collect();
            product.extend(other.0.iter().map(|(right, b)| (times_left(right), a * b)));
            ground.check_memory(product.0.len() * term_bytes)?;
        }
        Ok(product)
    }

    /// A positive power, with `tidy` applied to each product.
    pub(crate) fn power(&self, exponent: u32, tidy: impl Fn(Self) -> Self, ground: &Ground) -> Result<Self> {
        (1..exponent).try_fold(self.clone(), |power, _| Ok(tidy(power.times(self, ground)?)))
    }
}
