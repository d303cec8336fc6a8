//! Finite fields as values made at run time, and the prime fields on GMP's integers and on machine words.

use std::fmt::Debug;
use std::hash::Hash;

use rand::Rng;
use rug::Integer;
use rug::integer::Order;
use rug::ops::RemRounding;

use super::kronecker;
use super::power::double_and_add;
use crate::base::integer::mul_mod;
use crate::base::settings::Random;

/// A finite field. Every element has one representation, so `==` is equality in the field.
pub(crate) trait Field: Clone + Send + Sync {
    type Element: Clone + Debug + Eq + Ord + Hash + Send + Sync;

    /// The length of polynomial from which [`Field::long_product`] beats the schoolbook product.
    const LONG: usize = usize::MAX / 16;

    fn characteristic(&self) -> &Integer;
    /// The degree over the prime field.
    fn degree(&self) -> usize;
    fn zero(&self) -> Self::Element;
    /// The image of an integer.
    fn integer(&self, value: &Integer) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// The inverse, with 0 sent to 0.
    fn inv(&self, a: &Self::Element) -> Self::Element;
    fn random(&self, random: &mut Random) -> Self::Element;
    /// The coordinates over the prime field, `degree()` of them, each in 0..p.
    fn coordinates(&self, a: &Self::Element) -> Vec<Integer>;
    /// The element with these `degree()` coordinates.
    fn with_coordinates(&self, coordinates: &[Integer]) -> Self::Element;

    /// The product of two lists of coefficients that are not empty, if the field has a fast way to it.
    fn long_product(&self, _a: &[Self::Element], _b: &[Self::Element]) -> Option<Vec<Self::Element>> {
        None
    }

    fn small(&self, value: i64) -> Self::Element {
        self.integer(&Integer::from(value))
    }

    fn one(&self) -> Self::Element {
        self.small(1)
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.sub(&self.zero(), a)
    }

    fn div(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.mul(a, &self.inv(b))
    }

    /// The number of elements.
    fn order(&self) -> Integer {
        rug::ops::Pow::pow(self.characteristic().clone(), self.degree() as u32)
    }

    /// `a` to a power that is not negative.
    fn pow(&self, a: &Self::Element, exponent: &Integer) -> Self::Element {
        double_and_add(a, exponent, |a, b| self.mul(a, b)).unwrap_or_else(|| self.one())
    }
}

/// An integer in 0..bound, uniform to within 2⁻⁶⁴.
pub(crate) fn random_below(bound: &Integer, random: &mut Random) -> Integer {
    let words = bound.significant_digits::<u64>() + 1;
    let digits: Vec<u64> = (0..words).map(|_| random.next_u64()).collect();
    Integer::from_digits(&digits, Order::Lsf) % bound
}

/// F_p for a prime of any size.
#[derive(Clone, Debug)]
pub(crate) struct PrimeField {
    p: Integer,
}

impl PrimeField {
    pub(crate) fn new(p: &Integer) -> Self {
        Self { p: p.clone() }
    }

    /// Σ a_i·b_i, for integers of any size and with one reduction.
    pub(crate) fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Integer, &'a Integer)>) -> Integer {
        pairs.into_iter().fold(Integer::new(), |sum, (a, b)| sum + a * b).rem_euc(&self.p)
    }

    /// A square root for odd p, by the method of Tonelli and Shanks.
    pub(crate) fn sqrt(&self, a: &Integer) -> Option<Integer> {
        if a.jacobi(&self.p) < 1 {
            return a.is_zero().then(Integer::new);
        }
        let mut twos = self.p.find_one(1)?;
        let (odd, square) = (Integer::from(&self.p >> twos), |x: Integer| x.square() % &self.p);
        let power = self.pow(a, &Integer::from(&odd >> 1));
        let mut root = self.mul(&power, a);
        // root² = a·error, and the order of the error is a lower power of two than that of the generator.
        let mut error = self.mul(&power, &root);
        if error == 1 {
            return Some(root);
        }
        let mut generator = self.pow(&(2..).map(Integer::from).find(|n| n.jacobi(&self.p) < 0)?, &odd);
        while error != 1 {
            let squares = std::iter::successors(Some(error.clone()), |x| Some(square(x.clone())));
            let order = squares.take(twos as usize).position(|x| x == 1)? as u32;
            let factor = (order + 1..twos).fold(generator, |x, _| square(x));
            (root, generator, twos) = (self.mul(&root, &factor), square(factor), order);
            error = self.mul(&error, &generator);
        }
        Some(root)
    }
}

impl Field for PrimeField {
    type Element = Integer;

    const LONG: usize = 4;

    fn long_product(&self, a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
        Some(kronecker::multiply(a, b).into_iter().map(|c| c % &self.p).collect())
    }

    fn characteristic(&self) -> &Integer {
        &self.p
    }

    fn degree(&self) -> usize {
        1
    }

    fn zero(&self) -> Integer {
        Integer::new()
    }

    fn integer(&self, value: &Integer) -> Integer {
        value.rem_euc(&self.p).into()
    }

    fn is_zero(&self, a: &Integer) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        let sum = Integer::from(a + b);
        if sum >= self.p { sum - &self.p } else { sum }
    }

    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        let difference = Integer::from(a - b);
        if difference.is_negative() { difference + &self.p } else { difference }
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        Integer::from(a * b) % &self.p
    }

    fn inv(&self, a: &Integer) -> Integer {
        a.clone().invert(&self.p).unwrap_or_default()
    }

    fn random(&self, random: &mut Random) -> Integer {
        random_below(&self.p, random)
    }

    fn coordinates(&self, a: &Integer) -> Vec<Integer> {
        vec![a.clone()]
    }

    fn with_coordinates(&self, coordinates: &[Integer]) -> Integer {
        self.integer(&coordinates[0])
    }

    fn pow(&self, a: &Integer, exponent: &Integer) -> Integer {
        a.clone().pow_mod(exponent, &self.p).unwrap_or_default()
    }
}

/// F_p for p below 2^63, on machine words.
#[derive(Clone, Debug)]
pub(crate) struct WordField {
    p: u64,
    characteristic: Integer,
}

impl WordField {
    /// `None` if p is 2^63 or more.
    pub(crate) fn new(p: &Integer) -> Option<Self> {
        let word = p.to_u64().filter(|word| word >> 63 == 0)?;
        Some(Self { p: word, characteristic: p.clone() })
    }

    pub(crate) fn modulus(&self) -> u64 {
        self.p
    }
}

impl Field for WordField {
    type Element = u64;

    const LONG: usize = 16;

    fn long_product(&self, a: &[u64], b: &[u64]) -> Option<Vec<u64>> {
        Some(kronecker::multiply_words(a, b, self.p))
    }

    fn characteristic(&self) -> &Integer {
        &self.characteristic
    }

    fn degree(&self) -> usize {
        1
    }

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn small(&self, value: i64) -> u64 {
        value.rem_euclid(self.p as i64) as u64
    }

    fn integer(&self, value: &Integer) -> u64 {
        Integer::from(value.rem_euc(&self.characteristic)).to_u64_wrapping()
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        let sum = a + b;
        sum.min(sum.wrapping_sub(self.p))
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        let difference = a.wrapping_sub(*b);
        difference.min(difference.wrapping_add(self.p))
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        mul_mod(*a, *b, self.p)
    }

    fn inv(&self, a: &u64) -> u64 {
        let (mut r0, mut r1, mut s0, mut s1) = (self.p as i64, *a as i64, 0i64, 1i64);
        while r1 != 0 {
            let quotient = r0 / r1;
            (r0, r1, s0, s1) = (r1, r0 - quotient * r1, s1, s0 - quotient * s1);
        }
        self.small(s0)
    }

    fn random(&self, random: &mut Random) -> u64 {
        rand::RngExt::random_range(random, 0..self.p)
    }

    fn coordinates(&self, a: &u64) -> Vec<Integer> {
        vec![Integer::from(*a)]
    }

    fn with_coordinates(&self, coordinates: &[Integer]) -> u64 {
        self.integer(&coordinates[0])
    }
}
