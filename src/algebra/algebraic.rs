//! Elements of Z[a]/(r) for a monic r: the coefficients of a polynomial over a Galois ring.
//!
//! A plain integer holds no r and allocates nothing more, so work over Z/p^k pays one test for each operation.

use std::ops::{AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::sync::Arc;

use rug::Integer;
use rug::ops::{NegAssign, Pow, RemRoundingAssign};

use super::extension::Extension;
use super::field::{Field, PrimeField};
use super::poly::{Poly, PolyRing};
use super::power::double_and_add;
use crate::base::integer::balanced;

/// The coefficients of r, from the constant up to the leading 1.
pub(crate) type MinimalPolynomial = Arc<[Integer]>;

/// An algebraic integer, by its coordinates on 1, a, a², ….
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Algebraic {
    /// `None` for a plain integer.
    higher: Option<Box<Higher>>,
    constant: Integer,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Higher {
    /// From a¹ up. The last is not zero.
    coordinates: Vec<Integer>,
    modulus: MinimalPolynomial,
}

impl<T: Into<Integer>> From<T> for Algebraic {
    fn from(value: T) -> Self {
        Self { higher: None, constant: value.into() }
    }
}

impl Algebraic {
    /// The class of a polynomial in a of any degree.
    pub(crate) fn new(mut coordinates: Vec<Integer>, modulus: &MinimalPolynomial) -> Self {
        let degree = modulus.len() - 1;
        while coordinates.len() > degree
            && let Some(top) = coordinates.pop()
        {
            let start = coordinates.len() - degree;
            let lower = coordinates[start..].iter_mut().zip(modulus.iter());
            lower.filter(|(_, c)| !top.is_zero() && !c.is_zero()).for_each(|(slot, c)| *slot -= &top * c);
        }
        let constant = if coordinates.is_empty() { Integer::new() } else { coordinates.remove(0) };
        let mut element =
            Self { higher: Some(Box::new(Higher { coordinates, modulus: Arc::clone(modulus) })), constant };
        element.trim();
        element
    }

    fn trim(&mut self) {
        if let Some(higher) = &mut self.higher {
            while higher.coordinates.pop_if(|top| top.is_zero()).is_some() {}
            if higher.coordinates.is_empty() {
                self.higher = None;
            }
        }
    }

    /// From the constant up to the last that is not zero.
    pub(crate) fn coordinates(&self) -> impl Iterator<Item = &Integer> {
        std::iter::once(&self.constant).chain(self.higher.iter().flat_map(|higher| &higher.coordinates))
    }

    /// The image of the polynomial in a that stands for the number.
    pub(crate) fn as_polynomial<F: Field>(&self, ring: &PolyRing<F>) -> Poly<F> {
        ring.trimmed(self.coordinates().map(|c| ring.field.integer(c)).collect())
    }

    /// The number itself, if it is a plain integer.
    pub(crate) fn as_integer(&self) -> Option<&Integer> {
        self.higher.is_none().then_some(&self.constant)
    }

    pub(crate) fn constant(&self) -> &Integer {
        &self.constant
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.higher.is_none() && self.constant.is_zero()
    }

    /// With `change` applied to each coordinate.
    pub(crate) fn map(mut self, mut change: impl FnMut(&mut Integer)) -> Self {
        change(&mut self.constant);
        self.higher.iter_mut().for_each(|higher| higher.coordinates.iter_mut().for_each(&mut change));
        self.trim();
        self
    }

    /// With coordinates in 0..modulus.
    pub(crate) fn modulo(self, modulus: &Integer) -> Self {
        self.map(|c| c.rem_euc_assign(modulus))
    }

    /// With coordinates of least absolute value.
    pub(crate) fn balanced(self, modulus: &Integer) -> Self {
        self.map(|c| *c = balanced(std::mem::take(c), modulus))
    }

    pub(crate) fn div_exact(self, divisor: &Integer) -> Self {
        self.map(|c| c.div_exact_mut(divisor))
    }

    pub(crate) fn is_divisible(&self, divisor: &Integer) -> bool {
        self.coordinates().all(|c| c.is_divisible(divisor))
    }

    /// The greatest common divisor of `start` and the coordinates.
    pub(crate) fn content(&self, start: Integer) -> Integer {
        self.coordinates().fold(start, Integer::gcd)
    }

    /// The unit and the valuation at a prime modulo which r is irreducible. Zero has valuation 0 here.
    pub(crate) fn remove_factor(mut self, p: &Integer) -> (Self, u64) {
        if self.higher.is_none() {
            let valuation = self.constant.remove_factor_mut(p);
            return (self, valuation.into());
        }
        let valuation = self.coordinates().filter(|c| !c.is_zero()).map(|c| c.clone().remove_factor(p).1).min();
        let valuation = valuation.unwrap_or(0);
        (self.div_exact(&p.pow(valuation).into()), valuation.into())
    }

    /// The size of the longest coordinate.
    pub(crate) fn significant_bits(&self) -> u32 {
        match self.higher {
            None => self.constant.significant_bits(),
            Some(_) => self.coordinates().map(Integer::significant_bits).max().unwrap_or(0),
        }
    }

    /// The memory that the digits take.
    pub(crate) fn bytes(&self) -> usize {
        self.coordinates().map(|c| 16 + c.significant_digits::<u8>()).sum()
    }

    /// Adds a·b.
    pub(crate) fn add_product(&mut self, a: &Self, b: &Self) {
        if a.higher.is_none() && b.higher.is_none() {
            self.constant += &a.constant * &b.constant;
        } else {
            *self += &(a * b);
        }
    }

    /// A power, with balanced coordinates mod `modulus` if there is one.
    pub(crate) fn pow(&self, exponent: &Integer, modulus: Option<&Integer>) -> Self {
        if let (Some(base), Some(modulus)) = (self.as_integer(), modulus) {
            return balanced(base.clone().pow_mod(exponent, modulus).unwrap_or_default(), modulus).into();
        }
        let reduced = |value: Self| modulus.into_iter().fold(value, Self::balanced);
        reduced(double_and_add(self, exponent, |a, b| reduced(a * b)).unwrap_or_else(|| 1.into()))
    }

    /// The inverse of a unit modulo a power of p: from the residue field, then by Newton's method.
    pub(crate) fn inverse(&self, p: &Integer, modulus: &Integer) -> Self {
        let Some(higher) = &self.higher else {
            return self.constant.clone().invert(modulus).expect("a unit has an inverse").into();
        };
        let ring = PolyRing::new(&PrimeField::new(p));
        let field = Extension::with_modulus(&ring.field, ring.integers(&higher.modulus));
        let residue = self.as_polynomial(&ring);
        let (mut inverse, mut known_to) = (Self::new(field.inv(&residue), &higher.modulus), p.clone());
        while known_to < *modulus {
            known_to = known_to.square().min(modulus.clone());
            inverse = (&inverse * &(Self::from(2) - &(&inverse * self))).modulo(&known_to);
        }
        inverse
    }

    fn combine(&mut self, other: &Self, operation: impl Fn(&mut Integer, &Integer)) {
        operation(&mut self.constant, &other.constant);
        let Some(other) = &other.higher else { return };
        let empty = || Box::new(Higher { coordinates: Vec::new(), modulus: Arc::clone(&other.modulus) });
        let own = &mut self.higher.get_or_insert_with(empty).coordinates;
        own.resize(own.len().max(other.coordinates.len()), Integer::new());
        own.iter_mut().zip(&other.coordinates).for_each(|(left, right)| operation(left, right));
        self.trim();
    }
}

impl AddAssign<&Self> for Algebraic {
    fn add_assign(&mut self, other: &Self) {
        self.combine(other, |left, right| *left += right);
    }
}

impl SubAssign<&Self> for Algebraic {
    fn sub_assign(&mut self, other: &Self) {
        self.combine(other, |left, right| *left -= right);
    }
}

impl std::ops::Add<&Self> for Algebraic {
    type Output = Self;

    fn add(mut self, other: &Self) -> Self {
        self += other;
        self
    }
}

impl Sub<&Self> for Algebraic {
    type Output = Self;

    fn sub(mut self, other: &Self) -> Self {
        self -= other;
        self
    }
}

impl Neg for Algebraic {
    type Output = Self;

    fn neg(self) -> Self {
        self.map(Integer::neg_assign)
    }
}

impl Mul for &Algebraic {
    type Output = Algebraic;

    fn mul(self, other: Self) -> Algebraic {
        let Some(higher) = self.higher.as_ref().or(other.higher.as_ref()) else {
            return Integer::from(&self.constant * &other.constant).into();
        };
        let mut product = vec![Integer::new(); self.coordinates().count() + other.coordinates().count() - 1];
        for (place, left) in self.coordinates().enumerate().filter(|(_, c)| !c.is_zero()) {
            product[place..].iter_mut().zip(other.coordinates()).for_each(|(slot, right)| *slot += left * right);
        }
        Algebraic::new(product, &higher.modulus)
    }
}

impl MulAssign<&Self> for Algebraic {
    fn mul_assign(&mut self, other: &Self) {
        match (&self.higher, &other.higher) {
            (None, None) => self.constant *= &other.constant,
            _ => *self = &*self * other,
        }
    }
}

impl Mul<&Integer> for Algebraic {
    type Output = Self;

    fn mul(self, factor: &Integer) -> Self {
        self.map(|c| *c *= factor)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn gaussian(real: i64, imaginary: i64) -> Algebraic {
        Algebraic::new(vec![real.into(), imaginary.into()], &[1, 0, 1].map(Integer::from).into())
    }

    #[test]
    fn gaussian_integers_multiply_and_invert() {
        assert_eq!(&gaussian(2, 1) * &gaussian(2, -1), 5.into());
        assert_eq!(gaussian(1, 1).pow(&8.into(), None), 16.into());
        assert_eq!(gaussian(18, 27).remove_factor(&3.into()), (gaussian(2, 3), 2));
        let modulus = Integer::from(3).pow(11u32);
        assert_eq!((&gaussian(4, 7).inverse(&3.into(), &modulus) * &gaussian(4, 7)).modulo(&modulus), 1.into());
    }
}
