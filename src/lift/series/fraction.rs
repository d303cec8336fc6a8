//! A sum of fractions as one fraction in lowest terms, with its denominator kept in factors.
//!
//! Polynomials here are lists of integers from T^0 up. Every divisor starts with 1, so division from the low end
//! stays in the integers.

use std::collections::BTreeMap;

use rug::{Integer, Rational};

use super::solve::{Fractions, Monomial};
use crate::algebra::field::{Field, PrimeField};
use crate::algebra::ground::Ground;
use crate::algebra::poly::PolyRing;
use crate::base::budget::product_seconds;
use crate::base::error::Result;
use crate::base::integer::balanced;

pub(super) fn trimmed(mut a: Vec<Integer>) -> Vec<Integer> {
    a.truncate(a.iter().rposition(|c| !c.is_zero()).map_or(0, |top| top + 1));
    a
}

fn terms(a: &[Integer]) -> Vec<(usize, &Integer)> {
    a.iter().enumerate().filter(|(_, c)| !c.is_zero()).collect()
}

/// Adds a·b to `sum`. It is fast when one factor has few terms.
pub(super) fn add_product(sum: &mut Vec<Integer>, a: &[Integer], b: &[Integer]) {
    sum.resize(sum.len().max((a.len() + b.len()).saturating_sub(1)), Integer::new());
    let b = terms(b);
    for (i, left) in terms(a) {
        b.iter().for_each(|(j, right)| sum[i + j] += left * *right);
    }
}

fn product(a: &[Integer], b: &[Integer]) -> Vec<Integer> {
    let mut product = Vec::new();
    add_product(&mut product, a, b);
    product
}

/// The first `length` coefficients of numerator/denominator.
pub(super) fn expansion(numerator: &[Integer], denominator: &[Integer], length: usize) -> Vec<Integer> {
    let later_terms = &terms(denominator)[1..];
    let mut series = Vec::<Integer>::new();
    for place in 0..length {
        let mut coefficient = numerator.get(place).cloned().unwrap_or_default();
        for (power, c) in later_terms.iter().take_while(|(power, _)| *power <= place) {
            coefficient -= &series[place - power] * *c;
        }
        series.push(coefficient);
    }
    series
}

/// For a divisor that is known to divide a.
fn quotient(a: &[Integer], divisor: &[Integer]) -> Vec<Integer> {
    trimmed(expansion(a, divisor, a.len()))
}

/// The quotient, if the division leaves nothing.
fn exact_quotient(a: &[Integer], divisor: &[Integer]) -> Option<Vec<Integer>> {
    let quotient = quotient(a, divisor);
    (quotient.len() + divisor.len() == a.len() + 1).then_some(quotient)
}

/// 1 − p^a·T^b.
pub(super) fn binomial(ratio: Monomial, ground: &Ground) -> Vec<Integer> {
    let mut binomial = vec![Integer::new(); ratio.of_t as usize + 1];
    binomial[0] += 1;
    binomial[ratio.of_t as usize] -= ground.power(ratio.of_p);
    binomial
}

/// The greatest common divisor over the rationals, scaled to start with 1. It is found modulo a prime, which
/// grows until the result divides both.
fn common_factor(a: &[Integer], b: &[Integer], ground: &Ground) -> Result<Vec<Integer>> {
    let mut bound = ground.p.clone() << 64u32;
    loop {
        let field = PrimeField::new(&bound.clone().next_prime());
        let ring = PolyRing::new(&field);
        let image = ring.gcd(&ring.integers(a), &ring.integers(b));
        let image = ring.scale(&image, &field.inv(&image[0]));
        let factor: Vec<_> = image.into_iter().map(|c| balanced(c, field.characteristic())).collect();
        if exact_quotient(b, &factor).and_then(|_| exact_quotient(a, &factor)).is_some() {
            return Ok(factor);
        }
        ground.check_time()?;
        bound.square_mut();
    }
}

/// A factor of the denominator: the cyclotomic polynomial Φ_index(X), X = p^a·T^b with a and b coprime, or a
/// factor of that.
struct CyclotomicFactor {
    base: Monomial,
    /// `None` for a proper factor.
    index: Option<u64>,
    coefficients: Vec<Integer>,
}

fn divisors(n: u64) -> impl Iterator<Item = u64> {
    (1..=n).filter(move |divisor| n.is_multiple_of(*divisor))
}

fn raised(base: Monomial, exponent: u64) -> Monomial {
    Monomial { of_t: base.of_t * exponent, of_p: base.of_p * exponent }
}

/// The factors Φ_j of 1 − ratio.
fn cyclotomic_factors(ratio: Monomial, ground: &Ground) -> Vec<CyclotomicFactor> {
    let common = Integer::from(ratio.of_t).gcd(&ratio.of_p.into()).to_u64_wrapping();
    let base = Monomial { of_t: ratio.of_t / common, of_p: ratio.of_p / common };
    let mut pieces = Vec::<CyclotomicFactor>::new();
    for index in divisors(common) {
        let earlier = pieces.iter().filter(|piece| piece.index.is_some_and(|other| index.is_multiple_of(other)));
        let divided = |rest: Vec<Integer>, piece: &CyclotomicFactor| quotient(&rest, &piece.coefficients);
        let coefficients = earlier.fold(binomial(raised(base, index), ground), divided);
        pieces.push(CyclotomicFactor { base, index: Some(index), coefficients });
    }
    pieces
}

/// Q(T) in lowest terms.
pub(super) struct Fraction {
    pub(super) numerator: Vec<Integer>,
    pieces: Vec<CyclotomicFactor>,
    /// The pieces, joined into binomials where none is missing, with their exponents.
    pub(super) factors: Vec<(Vec<Integer>, usize)>,
}

impl Fraction {
    pub(super) fn reduced(sum: Fractions, ground: &Ground) -> Result<Self> {
        let mut ratios = Vec::new();
        for denominator in sum.0.keys() {
            ratios.extend(difference(denominator, &ratios));
        }
        admit(&sum, &ratios, ground)?;
        let mut numerator = Vec::new();
        for (denominator, terms) in &sum.0 {
            let mut part = vec![Integer::new(); terms.keys().last().map_or(0, |top| top.of_t as usize + 1)];
            for (term, coefficient) in terms.iter().filter(|(_, c)| !c.is_zero()) {
                part[term.of_t as usize] += ground.power(term.of_p) * coefficient;
                ground.check_time()?;
            }
            let missing = difference(&ratios, denominator).into_iter().map(|ratio| binomial(ratio, ground));
            add_product(&mut numerator, &part, &missing.fold(vec![1.into()], |all, factor| product(&all, &factor)));
        }
        let mut fraction = Self { numerator: trimmed(numerator), pieces: Vec::new(), factors: Vec::new() };
        for piece in ratios.into_iter().flat_map(|ratio| cyclotomic_factors(ratio, ground)) {
            fraction.divide_by(piece, ground)?;
            ground.check_time()?;
        }
        fraction.join_pieces(ground);
        Ok(fraction)
    }

    /// By Capelli's theorem Φ_j(p^a·T^b) is irreducible unless p is ramified in the j-th cyclotomic field.
    /// Then it can split, as 1 + 4T⁴ does.
    fn divide_by(&mut self, mut piece: CyclotomicFactor, ground: &Ground) -> Result<()> {
        if let Some(quotient) = exact_quotient(&self.numerator, &piece.coefficients) {
            self.numerator = quotient;
            return Ok(());
        }
        if piece.index.is_some_and(|index| ground.valuation(index) > 0) {
            let common = common_factor(&self.numerator, &piece.coefficients, ground)?;
            for multiple in [&mut self.numerator, &mut piece.coefficients] {
                *multiple = quotient(multiple, &common);
            }
            piece.index = piece.index.filter(|_| common.len() == 1);
        }
        self.pieces.push(piece);
        Ok(())
    }

    fn join_pieces(&mut self, ground: &Ground) {
        let mut left: Vec<_> = self.pieces.iter().collect();
        left.sort_by_key(|piece| piece.index);
        let mut factors = BTreeMap::<_, usize>::new();
        while let Some(piece) = left.pop() {
            let find = |index| left.iter().position(|other| (other.base, other.index) == (piece.base, Some(index)));
            let partners =
                |index| divisors(index).filter(|divisor| *divisor < index).map(find).collect::<Option<Vec<_>>>();
            let factor = match piece.index.and_then(|index| Some((index, partners(index)?))) {
                Some((index, places)) => {
                    places.into_iter().rev().for_each(|place| _ = left.remove(place));
                    binomial(raised(piece.base, index), ground)
                }
                None => piece.coefficients.clone(),
            };
            *factors.entry((factor.len(), factor)).or_default() += 1;
        }
        self.factors = factors.into_iter().map(|((_, factor), exponent)| (factor, exponent)).collect();
    }

    pub(super) fn denominator(&self) -> Vec<Integer> {
        let factors = self.factors.iter().flat_map(|(factor, exponent)| std::iter::repeat_n(factor, *exponent));
        factors.fold(vec![1.into()], |all, factor| product(&all, factor))
    }

    /// The real parts of Z's poles from the largest down, each with the highest order of a pole on that line.
    /// With q = p^degree, T = q^(−s−n) makes |p^a·T^b| = 1 where Re s = a/(degree·b) − n. Z has the poles of Q,
    /// except the one at s = 0 that the zero polynomial has.
    pub(super) fn poles(&self, dimension: u64, degree: u64) -> Vec<(Rational, usize)> {
        let mut poles = BTreeMap::<_, usize>::new();
        for piece in &self.pieces {
            let shares_roots =
                |other: &&CyclotomicFactor| exact_quotient(&other.coefficients, &piece.coefficients).is_some();
            let order = self.pieces.iter().filter(|other| other.base == piece.base).filter(shares_roots).count();
            let highest =
                poles.entry(Rational::from((piece.base.of_p, degree * piece.base.of_t)) - dimension).or_default();
            *highest = order.max(*highest);
        }
        poles.into_iter().rev().filter(|(part, _)| !part.is_zero()).collect()
    }
}

/// The members of one list that another lacks, counted with repeats.
fn difference(all: &[Monomial], without: &[Monomial]) -> Vec<Monomial> {
    let mut rest = all.to_vec();
    for member in without {
        if let Some(place) = rest.iter().position(|other| other == member) {
            rest.remove(place);
        }
    }
    rest
}

/// Refuses a series whose coefficients would not fit, written out in all their forms.
fn admit(sum: &Fractions, ratios: &[Monomial], ground: &Ground) -> Result<()> {
    let terms = || sum.0.values().flat_map(BTreeMap::keys);
    let largest =
        |part: fn(&Monomial) -> u64| terms().map(part).max().unwrap_or(0) + ratios.iter().map(part).sum::<u64>();
    let (degree, bits) = (largest(|term| term.of_t) as f64, ground.bits(largest(|term| term.of_p)));
    let filled = degree.min(terms().count() as f64 * (ratios.len() as f64).exp2());
    let seconds = (6.0 * filled + degree) * product_seconds(bits, bits) / 2.0;
    ground.admit("writing out the series", seconds, 100.0 * degree + (filled + degree / 8.0) * bits)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::unramified::Unramified;
    use crate::base::budget::Budget;
    use crate::base::settings::Settings;

    #[test]
    fn half_of_an_aurifeuillian_factor_cancels() {
        // 1 − 16T⁸ = (1 − 4T⁴)(1 + 2T + 2T²)(1 − 2T + 2T²).
        let (ring, settings) = (Unramified::new(&2.into(), 1), Settings::default());
        let numerator = [(0, 0), (1, 1), (2, 1)].map(|(of_t, of_p)| (Monomial { of_t, of_p }, Integer::from(1)));
        let sum = Fractions([(vec![Monomial { of_t: 8, of_p: 4 }], numerator.into())].into());
        let fraction = Fraction::reduced(sum, &Ground::new(&ring, &Budget::new(&settings))).unwrap();
        assert_eq!(fraction.numerator, [1]);
        assert_eq!(fraction.denominator(), [1, -2, 2, 0, -4, 8, -8]);
    }
}
