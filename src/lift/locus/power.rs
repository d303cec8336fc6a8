//! Reductions that are powers: their roots, and the smooth points of those.

use rayon::prelude::*;

use super::locator::Locator;
use crate::algebra::algebraic::Algebraic;
use crate::algebra::bivariate::Bivariate;
use crate::algebra::field::Field;
use crate::algebra::ground::{Ground, element_at};
use crate::algebra::poly::PolyRing;
use crate::algebra::sparse::{Exponents, Sparse};
use crate::algebra::unramified::over_subfield;
use crate::base::error::{Error, Result};

/// (g, d) with the largest d ≥ 2 prime to p such that `reduction` is a constant times g^d. g is monic.
pub(super) fn perfect_power(reduction: &Sparse, ground: &Ground) -> Result<Option<(Sparse, u32)>> {
    let Some((top, lead)) = reduction.terms().last_key_value() else { return Ok(None) };
    let monic = reduction.scaled(&inverse(lead, ground)).modulo(ground.p);
    let extremes = top.iter().chain(reduction.terms().keys().next().into_iter().flatten()).copied();
    let degrees: Vec<_> = extremes.chain((0..top.len()).map(|variable| reduction.degree_in(variable))).collect();
    for d in (2..=reduction.degree()).rev() {
        if degrees.iter().all(|degree| degree % d == 0)
            && ground.valuation(d) == 0
            && let Some(root) = root_of(&monic, top, d, ground)?
        {
            return Ok(Some((root, d)));
        }
    }
    Ok(None)
}

/// The d-th root mod p of a monic polynomial, one term at a time from the top.
fn root_of(monic: &Sparse, top: &Exponents, d: u32, ground: &Ground) -> Result<Option<Sparse>> {
    let mut root = Sparse::term(top.iter().map(|power| power / d).collect(), 1);
    let slope: Exponents = top.iter().map(|power| power / d * (d - 1)).collect();
    let fits =
        |term: &Exponents| term.iter().enumerate().all(|(variable, power)| power * d <= monic.degree_in(variable));
    loop {
        let error = monic.clone().minus(root.power(d, |power| power.modulo(ground.p), ground)?);
        let Some((exponents, coefficient)) = error.terms().last_key_value() else { return Ok(Some(root)) };
        let Some(term) = monomial_quotient(exponents, &slope).filter(fits) else { return Ok(None) };
        root = root.plus(Sparse::term(term, &inverse(&d.into(), ground) * coefficient)).modulo(ground.p);
    }
}

fn inverse(unit: &Algebraic, ground: &Ground) -> Algebraic {
    unit.inverse(ground.p, ground.p)
}

fn monomial_quotient(numerator: &[u32], denominator: &[u32]) -> Option<Exponents> {
    numerator.iter().zip(denominator).map(|(above, below)| above.checked_sub(*below)).collect()
}

/// The quotient mod p, if the division leaves nothing.
pub(in crate::lift) fn exact_quotient(mut rest: Sparse, divisor: &Sparse, ground: &Ground) -> Result<Option<Sparse>> {
    let Some((top, lead)) = divisor.terms().last_key_value() else { return Ok(None) };
    let lead_inverse = inverse(lead, ground);
    let mut quotient = Sparse::default();
    while let Some((exponents, coefficient)) = rest.terms().last_key_value() {
        let Some(term) = monomial_quotient(exponents, top) else { return Ok(None) };
        let term = Sparse::term(term, (coefficient * &lead_inverse).modulo(ground.p));
        rest = rest.minus(term.times(divisor, ground)?).modulo(ground.p);
        quotient.extend(term);
    }
    Ok(Some(quotient))
}

/// Takes a way to write a point out, and a value there.
type Visit<'a> = &'a mut dyn FnMut(&dyn Fn() -> [Algebraic; 2], Algebraic);

/// Visits the smooth points of `curve`, which has no line x = c as a component, each with the value of `function`.
pub(in crate::lift) fn smooth_points_with_values(
    locator: &Locator,
    curve: &Sparse,
    variables: [usize; 2],
    function: &Sparse,
    visit: Visit,
) -> Result<()> {
    let ground = locator.ground;
    locator.admit_listing(curve, "fibres", "exceptional curves")?;
    let operations = 10.0 * ground.bits(ground.degree()) * f64::from(curve.degree_in(variables[1]).pow(2) + 4);
    let seconds = ground.q.to_f64() * operations * ground.operation_seconds() / ground.settings.thread_count() as f64;
    ground.admit("listing the points of a repeated component", seconds, 64.0 * ground.q.to_f64())?;
    ground.ring.require_whole()?;
    over_subfield!(ground, |ring| visit_points(ring, [curve, function], variables, ground, visit))
}

fn visit_points<F: Field>(
    ring: &PolyRing<F>,
    polynomials: [&Sparse; 2],
    variables: [usize; 2],
    ground: &Ground,
    visit: Visit,
) -> Result<()> {
    let (field, too_many) = (&ring.field, || Error::limit("listing points needs a field of fewer than 2^63 elements"));
    let [curve, function] = polynomials.map(|polynomial| Bivariate::new(ring, polynomial, variables, ground.ring));
    let slope = curve.derivative_in_x();
    let points_above = |index: i64| {
        ground.check_time()?;
        let x = element_at(field, index as u64);
        let fibre = curve.fibre(&x);
        let is_smooth = |y: &F::Element| {
            [ring.derivative(&fibre), slope.fibre(&x)].iter().any(|a| !field.is_zero(&ring.evaluate(a, y)))
        };
        let smooth = ring.roots(&fibre).into_iter().filter(is_smooth);
        Ok(smooth.map(|y| (ring.evaluate(&function.fibre(&x), &y), [x.clone(), y])).collect::<Vec<_>>())
    };
    let fibres: Vec<_> =
        (0..ground.q.to_i64().ok_or_else(too_many)?).into_par_iter().map(points_above).collect::<Result<_>>()?;
    let digit = |residue| ground.ring.digit(field, residue);
    fibres.iter().flatten().for_each(|(value, point)| visit(&|| point.each_ref().map(digit), digit(value)));
    Ok(())
}
