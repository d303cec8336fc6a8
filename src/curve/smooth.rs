//! Smooth curves over F_p, as the group laws and the L-polynomials take them.

use std::ops::Deref;

use rug::Integer;

use super::counter::Reduction;
use super::equation::Equation;
use super::model::Model;
use super::models::{Models, models};
use super::polynomial::Polynomial;
use super::separated::{MAX_GENUS, Obstacle, own_model};
use crate::algebra::algebraic::Algebraic;
use crate::algebra::bivariate::Bivariate;
use crate::algebra::field::{Field, PrimeField};
use crate::algebra::ground::Ground;
use crate::algebra::poly::PolyRing;
use crate::algebra::prime::Prime;
use crate::algebra::unramified::Unramified;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::settings::Settings;

const WAY_OUT: &str = "`count` has classical methods for it, at small p at least";

/// A smooth model over F_p, with coefficients in 0..p. It dereferences to its equation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SmoothCurve {
    pub(crate) p: Prime,
    pub(crate) model: Model<Integer>,
    /// Rational points of the model that lie outside the affine plane.
    pub(crate) points_at_infinity: usize,
}

impl Deref for SmoothCurve {
    type Target = Model<Integer>;

    fn deref(&self) -> &Model<Integer> {
        &self.model
    }
}

impl SmoothCurve {
    /// The reduction of `polynomial` mod p, if it is smooth and a change of variable separates it. Its affine points
    /// are then those of the model's equation. Stored exports rely on this choice of model, so it must not change.
    pub(crate) fn new(polynomial: &Polynomial, p: &Prime) -> Result<Self> {
        let equation = Equation::over_integers(polynomial, p.value())?;
        check_is_curve(&equation)?;
        let (ring, integers) = (PolyRing::new(&PrimeField::new(p.value())), Unramified::new(p.value(), 1));
        let by_powers =
            [[0, 1], [1, 0]].map(|variables| Bivariate::new(&ring, &equation.polynomial, variables, &integers).rows);
        if let Some((g, h)) = by_powers.iter().find_map(|rows| sides(rows, &ring)) {
            return Self::from_sides(p, g, h);
        }
        if *p.value() == 2
            && let Some(curve) = by_powers.iter().find_map(|rows| Self::binary_weierstrass(rows, p))
        {
            return curve;
        }
        Err(Error::unsupported(format!("the polynomial is not of the form g(x) + h(y) mod {p}; {WAY_OUT}")))
    }

    /// The curve g(x) + h(y) = 0, from trimmed coefficients that are reduced mod p.
    pub(crate) fn from_sides(p: &Prime, g: Vec<Integer>, h: Vec<Integer>) -> Result<Self> {
        let ring = PolyRing::new(&PrimeField::new(p.value()));
        let (g, h) = if g.len() < h.len() { (h, g) } else { (g, h) };
        let has_rational_y = |x: &Integer| {
            !ring.roots(&ring.gcd(&ring.derivative(&h), &ring.add(&h, &[ring.evaluate(&g, x)]))).is_empty()
        };
        Err(match own_model(&ring, g.clone(), h.clone()) {
            Ok(model) => return Ok(Self::with_model(p, model)),
            Err(Obstacle::ConstantSide) => Error::unsupported(format!(
                "one side of the curve is constant mod {p}, so it is not a smooth irreducible curve; {WAY_OUT}"
            )),
            Err(Obstacle::Genus(m, n)) => {
                Error::limit(format!("a curve of degrees {m} and {n} has too high a genus; {WAY_OUT}"))
            }
            Err(Obstacle::Singular(xs)) if xs.is_empty() => {
                singular(p.value(), "at every point, as both derivatives vanish")
            }
            Err(Obstacle::Singular(xs)) if ring.roots(&xs).iter().any(has_rational_y) => {
                singular(p.value(), "at a point over F_p")
            }
            Err(Obstacle::Singular(_)) => singular(p.value(), "only at points over an extension of F_p"),
            Err(Obstacle::Wild(m, n)) => Error::unsupported(format!(
                "{p} divides both degrees, {m} and {n}, so the curve's genus and points at infinity \
                 do not follow from them; {WAY_OUT}"
            )),
        })
    }

    /// For an equation that is known to have one of the forms of a model.
    pub(crate) fn with_model(p: &Prime, model: Model<Integer>) -> Self {
        let points_at_infinity = model.points_at_infinity(&PolyRing::new(&PrimeField::new(p.value())), p.value());
        Self { p: p.clone(), model, points_at_infinity }
    }

    /// A model that a search found, unless its genus is past every method.
    pub(crate) fn of_model(model: Model<Integer>, ground: &Ground) -> Result<Self> {
        if model.genus > MAX_GENUS {
            return Err(Error::limit(format!("a curve of genus {} has too high a genus; {WAY_OUT}", model.genus)));
        }
        Ok(Self::with_model(&Prime::already_tested(ground.p), model))
    }

    /// y² + xy + a₃y + cubic(x) over F₂, if `rows` has that form.
    fn binary_weierstrass(rows: &[Vec<Integer>], p: &Prime) -> Option<Result<Self>> {
        let [cubic, linear, square] = rows else { return None };
        if (cubic.len(), linear.len(), square.len()) != (4, 2, 1) {
            return None;
        }
        // ∂/∂y = x + a₃ and ∂/∂x = y + x² + a₄ vanish together at one point.
        let x = linear[0].to_u32_wrapping();
        let y = x ^ cubic[1].to_u32_wrapping();
        let at_point = cubic.iter().skip(1).sum::<Integer>() * x + &cubic[0] + y;
        Some(if at_point.is_even() {
            Err(singular(p.value(), "at a point over F_2"))
        } else {
            let (h, cross) = (vec![Integer::new(), linear[0].clone(), 1.into()], vec![0.into(), 1.into()]);
            Ok(Self::with_model(p, Model { g: cubic.clone(), h, cross, repeated: Vec::new(), genus: 1 }))
        })
    }
}

/// A curve over F_p taken apart. Its affine points number `known` plus p + 1 − trace for each of the `curves`.
#[derive(Clone, Debug)]
pub(crate) struct SmoothModels {
    pub(crate) known: Integer,
    /// The models of the components that are defined over F_p and have positive genus.
    pub(crate) curves: Vec<SmoothCurve>,
}

impl SmoothModels {
    /// The models of a reduction in one or two variables. Nothing is counted but the roots of polynomials.
    pub(crate) fn of(reduction: Reduction, ground: &Ground) -> Result<Self> {
        let polynomial = reduction.polynomial;
        let found = match polynomial.variables()[..] {
            [variable] => {
                let ring = PolyRing::new(&PrimeField::new(ground.p));
                let side = ground.ring.reduced(&ring, &polynomial.sides(&[variable])[0]);
                return Ok(Self { known: ground.count_roots_in_time(&ring, &side)?, curves: Vec::new() });
            }
            [x, y] => models(polynomial, [x, y], ground)?,
            _ => None,
        };
        let found = found.ok_or_else(|| no_model(ground))?;
        let curves =
            found.curves.iter().map(|model| SmoothCurve::of_model(model.map(|c| c.constant().clone()), ground));
        Ok(Self { curves: curves.collect::<Result<_>>()?, known: found.known })
    }
}

fn check_is_curve(equation: &Equation) -> Result<()> {
    match equation.variables.len() {
        2 => Ok(()),
        variables => {
            Err(Error::unsupported(format!("a curve has two variables and this polynomial has {variables}; {WAY_OUT}")))
        }
    }
}

fn no_model(ground: &Ground) -> Error {
    Error::unsupported(format!(
        "no smooth model of the curve mod {} was found, as it is not smooth and separated, quadratic in a variable, a \
         cubic, of the form y^n = g(x), or of genus 0 and small degree; {WAY_OUT}",
        ground.p
    ))
}

/// The model of a curve that has one component over the algebraic closure, taken once. `None` stands for genus 0.
pub(crate) fn only_model(equation: &Equation, ground: &Ground) -> Result<Option<Model<Algebraic>>> {
    check_is_curve(equation)?;
    let reduction = equation.polynomial.modulo(ground.p);
    if reduction.degree() == 0 {
        return Err(Error::unsupported(format!(
            "the polynomial is constant mod {}, so it is no curve; {WAY_OUT}",
            ground.p
        )));
    }
    match models(&reduction, [0, 1], ground)?.ok_or_else(|| no_model(ground))? {
        Models { is_irreducible: true, mut curves, .. } => Ok(curves.pop()),
        _ => Err(Error::unsupported(format!(
            "the curve is reducible mod {}, or splits over an extension field, or has a repeated component, so it has \
             no single smooth model; {WAY_OUT}",
            ground.p
        ))),
    }
}

/// The smooth model over F_p of an absolutely irreducible curve, which is that of [`SmoothCurve::new`] if there is one.
pub(crate) fn smooth_model(polynomial: &Polynomial, p: &Prime, settings: &Settings) -> Result<SmoothCurve> {
    SmoothCurve::new(polynomial, p).or_else(|_| {
        let equation = Equation::over_integers(polynomial, p.value())?;
        equation.solve(&Budget::new(settings), |ground| match only_model(&equation, ground)? {
            Some(model) => SmoothCurve::of_model(model.map(|c| c.constant().clone()), ground),
            None => SmoothCurve::from_sides(p, vec![0.into(), 1.into()], vec![0.into(), 1.into()]),
        })
    })
}

/// g and h, as they stand or after completing the square in c·y² + a(x)·y + b(x).
fn sides(rows: &[Vec<Integer>], ring: &PolyRing<PrimeField>) -> Option<(Vec<Integer>, Vec<Integer>)> {
    if rows.is_empty() {
        return Some(Default::default());
    }
    if rows[1..].iter().all(|row| row.len() <= 1) {
        let mut h: Vec<_> = rows.iter().map(|row| ring.coefficient(row, 0)).collect();
        h[0] = Integer::new();
        return Some((rows[0].clone(), h));
    }
    let [b, a, c] = rows else { return None };
    if c.len() != 1 || *ring.field.characteristic() == 2 {
        return None;
    }
    let quarter = ring.field.inv(&ring.field.mul(&c[0], &ring.field.small(4)));
    let g = ring.sub(b, &ring.scale(&ring.mul(a, a), &quarter));
    Some((g, vec![Integer::new(), Integer::new(), c[0].clone()]))
}

fn singular(p: &Integer, place: &str) -> Error {
    Error::unsupported(format!("the curve is singular mod {p}, {place}, and this method needs a smooth one; {WAY_OUT}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn curve(text: &str, p: u32) -> Result<SmoothCurve> {
        let p = Prime::new(p).unwrap();
        SmoothCurve::new(&Polynomial::parse(text, &p).unwrap(), &p)
    }

    #[test]
    fn genus_and_points_at_infinity_match_the_table() {
        for line in include_str!("../../tests/data/smooth_curves.tsv").lines().skip(1) {
            let cells: Vec<_> = line.split('\t').collect();
            let number = |text: &str| text.parse::<i64>().unwrap();
            let curve = curve(cells[0], number(cells[1]) as u32).unwrap();
            let projective = number(cells[1]) + 1 + number(cells[5].split(',').nth(1).unwrap());
            assert_eq!(curve.genus as i64, number(cells[2]), "{line}");
            assert_eq!(curve.points_at_infinity as i64, projective - number(cells[3]), "{line}");
        }
    }

    #[test]
    fn refusals_name_their_cause() {
        for (text, p, cause) in [
            ("y^2 - x^3", 7, "singular mod 7, at a point over F_p"),
            ("y^2 - x*(x^2+1)^2", 7, "only at points over an extension"),
            ("y^2 + x^3 + x", 2, "singular"),
            ("y^2 + y^4 + x^6", 2, "every point"),
            ("y^2 + x*y + x^3", 2, "singular"),
            ("y^3 + y + x^3 + x^2", 3, "divides both degrees"),
            ("x^3 + 5y", 5, "constant mod 5"),
            ("x^3 + y^3 + x*y + 1", 5, "not of the form"),
            ("x^2 + 1", 5, "two variables"),
        ] {
            let message = curve(text, p).unwrap_err().to_string();
            assert!(message.contains(cause), "{text}: {message}");
        }
    }

    #[test]
    fn weierstrass_equations_with_a_mixed_term_are_curves_of_genus_one() {
        for (text, p) in [("y^2 + x*y = x^3 + 1", 2), ("x^2 + x*y + 3x = y^3 + 2y^2 + 4y + 5", 101)] {
            assert_eq!(curve(text, p).unwrap().genus, 1);
        }
    }
}
