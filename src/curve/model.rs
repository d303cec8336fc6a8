//! The equation of a smooth model, the points that the model has beyond that equation's, and the formulas that
//! changes of model share.

use rug::Integer;

use crate::algebra::algebraic::Algebraic;
use crate::algebra::field::Field;
use crate::algebra::ground::Ground;
use crate::algebra::poly::{Poly, PolyRing};
use crate::algebra::power::double_and_add;
use crate::algebra::sparse::Sparse;
use crate::algebra::unramified::over_subfield;
use crate::base::integer::gcd;

/// The smooth projective curve of the absolutely irreducible equation g(x) + h(y) + cross(x)·y = 0. Lists run from the
/// constant term up. It has one of three forms:
///
/// - separated and smooth in the affine plane, with deg g ≥ deg h and p ∤ gcd(deg g, deg h);
/// - the cyclic cover y^n + g(x) = 0 with p ∤ n, whose `repeated` roots are singular points of the equation;
/// - for p = 2, y² + a(x)·y + g(x) = 0, smooth in the affine plane, with a = h₁ + cross. Either deg g = 2γ + 1 and
///   deg a ≤ γ, which gives one point at infinity, or deg g ≤ 2γ + 2 and deg a = γ + 1, which gives two.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Model<E> {
    pub(crate) g: Vec<E>,
    /// With no constant term.
    pub(crate) h: Vec<E>,
    /// With no constant term, and empty unless the form is the third.
    pub(crate) cross: Vec<E>,
    /// The monic squarefree parts of g whose exponents are from 2 to n − 1. Empty unless the form is the second.
    pub(crate) repeated: Vec<(Vec<E>, usize)>,
    pub(crate) genus: usize,
}

impl<E> Model<E> {
    pub(crate) fn map<T>(&self, change: impl Fn(&E) -> T) -> Model<T> {
        let list = |coefficients: &Vec<E>| coefficients.iter().map(&change).collect();
        let repeated = self.repeated.iter().map(|(part, exponent)| (list(part), *exponent)).collect();
        Model { g: list(&self.g), h: list(&self.h), cross: list(&self.cross), repeated, genus: self.genus }
    }

    /// The orders of the poles of x and y at each point at infinity, and the number of those points over the
    /// algebraic closure.
    pub(crate) fn poles(&self) -> ([usize; 2], usize) {
        if self.cross.len() == self.genus + 2 {
            return ([1, self.genus + 1], 2);
        }
        let (m, n) = (self.g.len() - 1, self.h.len() - 1);
        let common = gcd(m, n);
        ([n / common, m / common], common)
    }

    /// The coefficient of each power of y, as a polynomial in x.
    pub(crate) fn rows<F: Field<Element = E>>(&self, ring: &PolyRing<F>) -> Vec<Poly<F>>
    where
        E: Clone,
    {
        let mut rows: Vec<_> = self.h.iter().map(|c| ring.trimmed(vec![c.clone()])).collect();
        (rows[0], rows[1]) = (self.g.clone(), ring.add(&rows[1], &self.cross));
        rows
    }

    /// The points at infinity over the field of order q.
    pub(crate) fn points_at_infinity<F: Field<Element = E>>(&self, ring: &PolyRing<F>, q: &Integer) -> usize {
        let (field, ([_, y], points)) = (&ring.field, self.poles());
        if self.cross.is_empty() || points == 1 {
            let ratio = field.neg(&field.div(&self.h[self.h.len() - 1], &self.g[self.g.len() - 1]));
            return count_radicals(field, points, &ratio, q);
        }
        // There y/x^(γ+1) is a root of the terms of highest weight.
        let top = [ring.coefficient(&self.g, 2 * y), ring.coefficient(&self.cross, y), field.one()];
        // Its roots are distinct, so they lie in F_q if Frobenius fixes them.
        if ring.sub(&ring.pow_mod(&ring.x(), q, &top), &ring.x()).is_empty() { 2 } else { 0 }
    }

    /// The model's points over F_q, less the affine points of its equation.
    pub(crate) fn excess_in<F: Field<Element = E>>(&self, ring: &PolyRing<F>, ground: &Ground) -> i64 {
        let f = ring.sub(&[], &self.g);
        self.points_at_infinity(ring, ground.q) as i64
            + branch_excess(ring, self.h.len() - 1, &f, &self.repeated, ground)
    }
}

impl Model<Algebraic> {
    /// The model's points over F_q, less the affine points of its equation.
    pub(crate) fn excess(&self, ground: &Ground) -> i64 {
        over_subfield!(ground, |ring| self.map(|c| ground.ring.residue(&ring.field, c)).excess_in(ring, ground))
    }

    /// The equation, in the variables 0 and 1.
    pub(crate) fn equation(&self) -> Sparse {
        let times_y = (0..).zip(&self.cross).map(|(power, c)| (vec![power, 1], c.clone()));
        Sparse::univariate(2, 0, &self.g).plus(Sparse::univariate(2, 1, &self.h)).plus(times_y.collect())
    }

    /// The same model over F_p, if its coefficients lie there.
    pub(crate) fn rational(&self) -> Option<Model<Integer>> {
        self.equation().is_rational().then(|| self.map(|c| c.constant().clone()))
    }
}

/// Squarefree, monic and coprime factors, each with its exponent.
pub(super) type Parts<F> = [(Poly<F>, usize)];

/// The number of z in F_q with z^n = value. The value lies in `field`, a subfield.
pub(super) fn count_radicals<F: Field>(field: &F, n: usize, value: &F::Element, q: &Integer) -> usize {
    let units = Integer::from(q - 1u32);
    let roots_of_unity = units.clone().gcd(&n.into());
    if field.is_zero(value) || roots_of_unity == 1 {
        return 1;
    }
    let exponent = units / &roots_of_unity % (field.order() - 1u32);
    if field.pow(value, &exponent) == field.one() { roots_of_unity.to_usize_wrapping() } else { 0 }
}

/// The points of the smooth model of y^n = f(x) above the roots in F_q of these parts of f, less one for each root.
///
/// Near a root r of multiplicity e, f = (x − r)^e·u. With d = gcd(n, e), the function z = y^(n/d)/(x − r)^(e/d) has
/// z^d = u, and the points above r are the values of z, as Kummer's theory says. Up to a d-th power, u(r) is
/// f/part^e at r.
pub(super) fn branch_excess<F: Field>(
    ring: &PolyRing<F>,
    n: usize,
    f: &[F::Element],
    parts: &Parts<F>,
    ground: &Ground,
) -> i64 {
    let units = Integer::from(ground.q - 1u32);
    let excess = |(part, exponent): &(Poly<F>, usize)| {
        let roots_of_unity = units.clone().gcd(&gcd(n, *exponent).into());
        if roots_of_unity == 1 {
            return 0;
        }
        let (split, unit) = (ground.split_part(ring, part), ring.div_rem(f, &power(ring, part, *exponent)).0);
        let character = ring.pow_mod(&unit, &(&units / &roots_of_unity).into(), &split);
        let with_radical = ring.gcd(&split, &ring.sub(&character, &[ring.field.one()])).len() - 1;
        (roots_of_unity.to_usize_wrapping() * with_radical) as i64 - (split.len() - 1) as i64
    };
    parts.iter().map(excess).sum()
}

pub(super) fn power<F: Field>(ring: &PolyRing<F>, base: &[F::Element], exponent: usize) -> Poly<F> {
    double_and_add(&base.to_vec(), &exponent.into(), |a, b| ring.mul(a, b)).unwrap_or_else(|| vec![ring.field.one()])
}

/// lead·Π part^(change(exponent)).
pub(crate) fn expand<F: Field>(
    ring: &PolyRing<F>,
    lead: &F::Element,
    parts: &Parts<F>,
    change: impl Fn(usize) -> usize,
) -> Poly<F> {
    parts.iter().fold(vec![lead.clone()], |product, (part, e)| ring.mul(&product, &power(ring, part, change(*e))))
}

/// x^degree·f(r + 1/x), for deg f ≤ degree. It exchanges x = r with infinity.
pub(super) fn inverted_at<F: Field>(ring: &PolyRing<F>, f: &[F::Element], r: F::Element, degree: usize) -> Poly<F> {
    let mut moved = ring.compose(f, &[r, ring.field.one()]);
    moved.resize(degree + 1, ring.field.zero());
    moved.reverse();
    ring.trimmed(moved)
}

/// A sum of products, each with a small coefficient.
pub(super) fn form<F: Field>(field: &F, terms: &[(i64, &[&F::Element])]) -> F::Element {
    terms.iter().fold(field.zero(), |sum, (coefficient, factors)| {
        field.add(&sum, &factors.iter().fold(field.small(*coefficient), |product, a| field.mul(&product, a)))
    })
}
