//! Homogeneous polynomials, and the affine pieces that cover their zeros in projective space.

use std::collections::BTreeMap;

use rug::Integer;

use super::polynomial::Polynomial;
use crate::algebra::prime::Prime;
use crate::base::error::{Error, Result};

/// The field of a polynomial's coefficients.
#[derive(Clone, Copy)]
pub(crate) struct Coefficients<'a> {
    pub(crate) p: &'a Prime,
    /// The monic minimal polynomial of a generator, whose variable is then no coordinate.
    pub(crate) modulus: Option<&'a Polynomial>,
}

impl Coefficients<'_> {
    /// Whether a polynomial in the generator, given by its terms, is zero in the field.
    fn is_zero(&self, mut terms: BTreeMap<u32, Integer>) -> bool {
        let modulus = self.modulus.map(Polynomial::terms);
        let degree = modulus.and_then(|terms| Some(terms.last_key_value()?.0[0])).unwrap_or(1);
        while let Some((power, lead)) = terms.pop_last() {
            let lead = lead % self.p.value();
            if power < degree && !lead.is_zero() {
                return false;
            }
            for (exponents, c) in modulus.into_iter().flatten().filter(|(low, _)| low[0] < degree && !lead.is_zero()) {
                *terms.entry(power - degree + exponents[0]).or_default() -= &lead * c;
            }
        }
        true
    }
}

/// A polynomial, with its variables parted into coordinates and a generator.
struct Form<'a> {
    polynomial: Polynomial,
    field: Coefficients<'a>,
}

impl Form<'_> {
    fn generator(&self) -> Option<usize> {
        let name = self.field.modulus?.variables().first()?;
        self.polynomial.variables().iter().position(|own| own == name)
    }

    fn coordinates(&self) -> Vec<usize> {
        (0..self.polynomial.variables().len()).filter(|place| Some(*place) != self.generator()).collect()
    }

    fn degree_of(&self, exponents: &[u32]) -> u32 {
        exponents.iter().sum::<u32>() - self.generator().map_or(0, |place| exponents[place])
    }

    fn is_homogeneous(&self) -> bool {
        let mut degrees = self.polynomial.terms().keys().map(|exponents| self.degree_of(exponents));
        degrees.next().is_none_or(|first| degrees.all(|degree| degree == first))
    }

    fn keeping(&self, is_kept: impl Fn(&[u32]) -> bool) -> Self {
        let terms = self.polynomial.terms().iter().filter(|(exponents, _)| is_kept(exponents));
        let terms = terms.map(|(exponents, c)| (exponents.clone(), c.clone()));
        Self { polynomial: Polynomial::new(self.polynomial.variables().into(), terms), field: self.field }
    }

    /// Without the monomials whose coefficients are zero in the field.
    fn reduced(&self) -> Self {
        let generator = self.generator();
        let parted = |exponents: &[u32]| {
            let mut monomial = exponents.to_vec();
            let power = generator.map_or(0, |place| std::mem::take(&mut monomial[place]));
            (monomial, power)
        };
        let mut coefficients = BTreeMap::<_, BTreeMap<_, _>>::new();
        for (exponents, c) in self.polynomial.terms() {
            let (monomial, power) = parted(exponents);
            coefficients.entry(monomial).or_default().insert(power, c.clone());
        }
        coefficients.retain(|_, terms| !self.field.is_zero(std::mem::take(terms)));
        self.keeping(|exponents| coefficients.contains_key(&parted(exponents).0))
    }

    /// With this coordinate set to 1.
    fn chart(&self, place: usize) -> Self {
        fn without<T: Clone>(items: &[T], place: usize) -> Vec<T> {
            [&items[..place], &items[place + 1..]].concat()
        }
        let terms = self.polynomial.terms().iter().map(|(exponents, c)| (without(exponents, place), c.clone()));
        Self { polynomial: Polynomial::new(without(self.polynomial.variables(), place), terms), field: self.field }
    }

    /// The coordinate whose chart is easiest to count: separated, or else quadratic in a variable. Ties go to the last.
    fn best_chart(&self) -> Option<usize> {
        let (coordinates, terms) = (self.coordinates(), self.polynomial.terms());
        let ease = |chart: &usize| {
            let others = || coordinates.iter().filter(|place| *place != chart);
            let is_separated =
                terms.keys().all(|exponents| others().filter(|place| exponents[**place] > 0).count() < 2);
            (is_separated, is_separated || others().any(|place| terms.keys().all(|exponents| exponents[*place] <= 2)))
        };
        // With many coordinates no chart is easy, and comparing them would take long.
        coordinates.iter().copied().skip(coordinates.len().saturating_sub(8)).max_by_key(ease)
    }
}

impl Polynomial {
    /// The affine part of a plane curve, and the variable that is 1 there, if this is homogeneous in three variables.
    pub(crate) fn plane_chart(&self, field: Coefficients) -> Result<Option<(Self, String)>> {
        let form = Form { polynomial: self.clone(), field };
        let Some(place) = form.best_chart().filter(|_| form.coordinates().len() == 3 && form.is_homogeneous()) else {
            return Ok(None);
        };
        self.check_modulus(field.p.value())?;
        let name = &self.variables()[place];
        if form.reduced().polynomial.terms().keys().all(|exponents| exponents[place] > 0) {
            return Err(Error::unsupported(format!(
                "modulo p this plane curve contains the line {name} = 0, so it is not one curve; `count --projective` \
                 counts its points"
            )));
        }
        Ok(Some((form.chart(place).polynomial, name.clone())))
    }

    /// A plane curve's affine part, or else this polynomial itself.
    pub(crate) fn into_affine(self, p: &Prime) -> Result<Self> {
        Ok(self.plane_chart(Coefficients { p, modulus: None })?.map_or(self, |(chart, _)| chart))
    }

    /// Polynomials whose affine zeros add up to this one's projective zeros: its own if it is homogeneous in three or more
    /// variables, and otherwise those of its closure over the field.
    ///
    /// A projective point has z = 1 or z = 0, and those with z = 0 are a projective space again. The closure of f meets
    /// the hyperplane at infinity in the zeros of f's terms of highest degree.
    pub(crate) fn projective_pieces(&self, field: Coefficients) -> Vec<Self> {
        let mut form = Form { polynomial: self.clone(), field };
        let mut pieces = Vec::new();
        if form.coordinates().len() < 3 || !form.is_homogeneous() {
            pieces.push(self.clone());
            let reduced = form.reduced();
            let degree = reduced.polynomial.terms().keys().map(|exponents| reduced.degree_of(exponents)).max();
            form = reduced.keeping(|exponents| Some(reduced.degree_of(exponents)) == degree);
        }
        while let Some(place) = form.best_chart() {
            pieces.push(form.chart(place).polynomial);
            form = form.keeping(|exponents| exponents[place] == 0).chart(place);
        }
        pieces
    }
}
