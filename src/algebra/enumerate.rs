//! Tries every tuple of residues: the reference for every count, and the last resort over a field.

use rayon::prelude::*;
use rug::Integer;

use super::algebraic::Algebraic;
use super::field::Field;
use super::ground::Ground;
use super::small::SmallField;
use super::sparse::Sparse;
use super::unramified::Unramified;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::integer::{log2, mul_add_mod};
use crate::base::settings::Prediction;

/// How many tuples are tried between two looks at the clock.
const BATCH: u64 = 1 << 16;

/// The time of one step of Horner's rule on words or logarithms.
const WORD_STEP_SECONDS: f64 = 3e-9;

/// The way out when a reduction in many variables is refused.
pub(crate) const NO_FASTER_METHOD: &str = "in three or more variables only a sum g1(x1) + ... + gn(xn) or a quadric \
    at an odd p has a faster method, so try a smaller p";

/// A polynomial over a finite ring, nested by variable as for Horner's rule.
pub(crate) enum Nested {
    Constant(u64),
    /// The coefficient of each power of the next variable.
    Powers(Vec<Nested>),
}

/// Z[a]/(modulus, r), with its elements numbered from 0, which is zero. The numbers are valid if the size fits a word.
pub(crate) struct Residues<'a> {
    size: Integer,
    modulus: &'a Integer,
    word: u64,
    arithmetic: Arithmetic<'a>,
    /// The time of one step of Horner's rule, once the subring is the whole ring.
    step_seconds: f64,
}

enum Arithmetic<'a> {
    Integers,
    Logarithms(&'a SmallField, &'a Unramified),
    /// The digits of a number are coordinates. This lists those of a^n.
    Coordinates(Vec<u64>, &'a Unramified),
}

impl<'a> Residues<'a> {
    /// Z/modulus.
    pub(crate) fn integers(modulus: &'a Integer) -> Self {
        let (size, word) = (modulus.clone(), modulus.to_u64_wrapping());
        Self { size, modulus, word, arithmetic: Arithmetic::Integers, step_seconds: WORD_STEP_SECONDS }
    }

    /// The whole of `ring` modulo a power of p.
    pub(crate) fn galois(modulus: &'a Integer, ring: &'a Unramified) -> Self {
        let integers = Self::integers(modulus);
        if ring.degree == 1 {
            return integers;
        }
        let size = rug::ops::Pow::pow(modulus.clone(), ring.degree as u32);
        let word = |c: &Integer| Integer::from(-c).modulo(modulus).to_u64_wrapping();
        let wrap = ring.modulus[..ring.subring_degree()].iter().map(word).collect();
        let step_seconds = 2e-8 + 6e-9 * (ring.degree as f64).powi(2);
        Self { size, arithmetic: Arithmetic::Coordinates(wrap, ring), step_seconds, ..integers }
    }

    /// The residue field, by logarithms if it is small.
    pub(crate) fn field(ground: &Ground<'a>) -> Self {
        let mut plain = Self::galois(ground.p, ground.ring);
        // Tuples are tried only in the whole ring, so its arithmetic sets the time, whatever the subring is now.
        if ground.ring.whole_is_tabulated() {
            plain.step_seconds = WORD_STEP_SECONDS;
        }
        match (ground.ring.subring_degree() > 1).then(|| ground.ring.tabulated_subfield()).flatten() {
            Some(field) => Self { arithmetic: Arithmetic::Logarithms(field, ground.ring), ..plain },
            None => plain,
        }
    }

    pub(crate) fn number_of(&self, element: &Algebraic) -> u64 {
        if let Arithmetic::Logarithms(field, ring) = &self.arithmetic {
            return ring.residue(*field, element).into();
        }
        let digits: Vec<_> = element.clone().modulo(self.modulus).coordinates().map(Integer::to_u64_wrapping).collect();
        digits.iter().rfold(0, |number, digit| number.wrapping_mul(self.word).wrapping_add(*digit))
    }

    pub(crate) fn element(&self, number: u64) -> Algebraic {
        match &self.arithmetic {
            Arithmetic::Integers => number.into(),
            Arithmetic::Logarithms(field, ring) => ring.digit(*field, &(number as u32)),
            Arithmetic::Coordinates(_, ring) => {
                Algebraic::new(self.digits(number).map(Integer::from).collect(), &ring.modulus)
            }
        }
    }

    /// From the lowest to the last that is not zero.
    fn digits(&self, number: u64) -> impl Iterator<Item = u64> {
        let quotients = std::iter::successors(Some(number), |rest| Some(rest / self.word));
        quotients.take_while(|rest| *rest > 0).map(|rest| rest % self.word)
    }

    /// a·b + c.
    #[inline]
    fn multiply_add(&self, a: u64, b: u64, c: u64) -> u64 {
        match &self.arithmetic {
            Arithmetic::Integers => mul_add_mod(a, b, c, self.word),
            Arithmetic::Logarithms(field, _) => field.add(&field.mul(&(a as u32), &(b as u32)), &(c as u32)).into(),
            Arithmetic::Coordinates(wrap, _) => self.multiply_add_coordinates(a, b, c, wrap),
        }
    }

    /// The ring has fewer than 2^64 elements and two coordinates or more, so a product of two digits fits a word.
    fn multiply_add_coordinates(&self, a: u64, b: u64, c: u64, wrap: &[u64]) -> u64 {
        let (degree, mut sum) = (wrap.len(), [0; 128]);
        sum.iter_mut().zip(self.digits(c)).for_each(|(slot, digit)| *slot = digit);
        for (place, left) in self.digits(a).enumerate().filter(|(_, digit)| *digit > 0) {
            sum[place..]
                .iter_mut()
                .zip(self.digits(b))
                .for_each(|(slot, right)| *slot = (*slot + left * right) % self.word);
        }
        for place in (0..degree - 1).rev() {
            let top = sum[place + degree];
            sum[place..].iter_mut().zip(wrap).for_each(|(slot, c)| *slot = (*slot + top * c) % self.word);
        }
        sum[..degree].iter().rfold(0, |number, digit| number * self.word + digit)
    }
}

impl Nested {
    /// `polynomial` must hold no other variables.
    pub(crate) fn new(polynomial: &Sparse, variables: &[usize], ring: &Residues) -> Self {
        let Some((variable, others)) = variables.split_first().filter(|_| !polynomial.is_zero()) else {
            return Self::Constant(polynomial.terms().values().next().map_or(0, |c| ring.number_of(c)));
        };
        let mut rows = polynomial.by_powers_of(*variable);
        let row = |power| Self::new(&rows.remove(&power).unwrap_or_default(), others, ring);
        Self::Powers((0..=polynomial.degree_in(*variable)).map(row).collect())
    }

    pub(crate) fn value(&self, point: &[u64], ring: &Residues) -> u64 {
        match self {
            Self::Constant(value) => *value,
            Self::Powers(rows) => {
                rows.iter().rfold(0, |value, row| ring.multiply_add(value, point[0], row.value(&point[1..], ring)))
            }
        }
    }
}

/// Folds `visit` over the zeros in one or more `variables`, on all threads. Returns the partial results
/// in order.
pub(crate) fn fold_zeros<T: Default + Send>(
    polynomial: &Sparse,
    variables: &[usize],
    ring: &Residues,
    way_out: &str,
    budget: &Budget,
    visit: impl Fn(&mut T, &[u64]) + Sync,
) -> Result<Vec<T>> {
    let (last, others) = variables.split_last().expect("there is a variable");
    let polynomial = polynomial.modulo(ring.modulus);
    let fibres = (log2(&ring.size) * others.len() as f64).exp2();
    let fibre_steps = ring.size.to_f64() * f64::from(polynomial.degree_in(*last) + 1)
        + 4.0 * polynomial.terms().len() as f64 * f64::from(polynomial.degree() + 1).sqrt();
    let seconds = ring.step_seconds * fibres * fibre_steps / budget.settings.thread_count() as f64;
    budget.settings.admit("trying every tuple", Prediction { seconds, bytes: 0.0 }, way_out)?;
    let too_many = || Error::limit(format!("there are more than 2^64 tuples to try; {way_out}"));
    let size = ring.size.to_u64().ok_or_else(too_many)?;
    let tuples = size.checked_pow(variables.len() as u32).ok_or_else(too_many)?;
    if let Arithmetic::Logarithms(_, whole) | Arithmetic::Coordinates(_, whole) = ring.arithmetic {
        whole.require_whole()?;
    }
    let mut rows = polynomial.by_powers_of(*last);
    let row = |power| Nested::new(&rows.remove(&power).unwrap_or_default(), others, ring);
    let rows: Vec<_> = (0..=polynomial.degree_in(*last)).map(row).collect();
    let batch = (tuples / 1024).max(BATCH);
    let run_batch = |number: u64| {
        let (mut found, mut point, mut fibre) = (T::default(), vec![0; variables.len()], Vec::new());
        let start = number * batch;
        (0..point.len()).rfold(start, |rest, place| {
            point[place] = rest % size;
            rest / size
        });
        for tried in 0..batch.min(tuples - start) {
            if tried == 0 || point[others.len()] == 0 {
                fibre.clear();
                fibre.extend(rows.iter().map(|row| row.value(&point, ring)));
            }
            if fibre.iter().rfold(0, |value, c| ring.multiply_add(value, point[others.len()], *c)) == 0 {
                visit(&mut found, &point);
            }
            advance(&mut point, size);
            if tried % BATCH == 0 {
                budget.check_time()?;
            }
        }
        budget.settings.report_progress("trying every tuple", start as f64 / tuples as f64);
        Ok(found)
    };
    (0..tuples.div_ceil(batch)).into_par_iter().map(run_batch).collect()
}

/// The next tuple in lexicographic order.
fn advance(point: &mut [u64], modulus: u64) {
    for coordinate in point.iter_mut().rev() {
        *coordinate += 1;
        if *coordinate < modulus {
            return;
        }
        *coordinate = 0;
    }
}

/// The number of zeros in these variables.
pub(crate) fn count_zeros(
    polynomial: &Sparse,
    variables: &[usize],
    ring: &Residues,
    way_out: &str,
    budget: &Budget,
) -> Result<Integer> {
    if variables.is_empty() || ring.size == 1 {
        return Ok(u32::from(polynomial.modulo(ring.modulus).is_zero()).into());
    }
    let counts = fold_zeros(polynomial, variables, ring, way_out, budget, |count: &mut u64, _| *count += 1)?;
    Ok(counts.into_iter().sum::<u64>().into())
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::base::settings::Settings;

    /// Squaring permutes F_256, so x·y + z² has one zero for each x and y. Trying its tuples is predicted to take 20 s
    /// on coordinates, and 0.15 s on the logarithms that it runs on.
    #[test]
    fn a_small_field_is_admitted_at_the_speed_of_its_logarithms() {
        let mut settings = Settings::default();
        (settings.threads, settings.time_limit) = (Some(1), Duration::from_secs(15));
        let (p, budget) = (Integer::from(2), Budget::new(&settings));
        let polynomial = Sparse::term(vec![1, 1, 0], 1).plus(Sparse::term(vec![0, 0, 2], 1));
        let count = |ring: &Unramified| {
            count_zeros(&polynomial, &[0, 1, 2], &Residues::field(&Ground::new(ring, &budget)), "", &budget)
        };
        let narrow = Unramified::new(&p, 8);
        assert!(count(&narrow).is_err());
        assert_eq!(narrow.wanted(), Some(8));
        assert_eq!(count(&Unramified::with_subring(&p, 8, 8, &budget).unwrap()).unwrap(), 256 * 256);
    }
}
