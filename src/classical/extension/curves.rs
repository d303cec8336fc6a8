//! Plane curves over F_q: through their smooth models, and by tabulation where the field is small or there is none.

use rug::Integer;

use super::elliptic;
use crate::algebra::algebraic::Algebraic;
use crate::algebra::ground::Ground;
use crate::algebra::sparse::Sparse;
use crate::algebra::unramified::Unramified;
use crate::base::error::{ErrorKind, Result};
use crate::base::integer::gcd;
use crate::base::limits::check_size;
use crate::classical::field_tables;
use crate::classical::lpoly::{self, newton};
use crate::classical::method::Method;
use crate::curve::counter::Counted;
use crate::curve::model::Model;
use crate::curve::models::models;
use crate::curve::smooth::SmoothCurve;

/// Up to this size of field, tabulating a curve takes no longer than finding its models.
const SMALL_FIELD: u32 = 1 << 8;

/// The points of a curve in these two variables.
pub(in crate::classical) fn count(
    curve: &Sparse,
    variables: [usize; 2],
    method: Method,
    ground: &Ground,
) -> Result<Counted> {
    if method == Method::Linear || *ground.q <= SMALL_FIELD {
        return field_tables::count(curve, variables, ground);
    }
    if curve.is_separated() && curve.sides(&variables).iter().any(|side| is_bijection(side, ground)) {
        return Ok(Counted::closed_form(ground.q));
    }
    // The recurrence may have widened the subring for a singular point, while the curve itself lies over F_p.
    if ground.ring.subring_degree() > 1 && curve.is_rational() {
        let narrow = Unramified::new(ground.p, ground.ring.degree);
        let counted = count(curve, variables, method, &Ground::new(&narrow, ground));
        if narrow.wanted().is_none() {
            return counted;
        }
    }
    let Some(models) = models(curve, variables, ground)? else { return field_tables::count(curve, variables, ground) };
    let mut total = Counted::closed_form(models.known);
    for model in &models.curves {
        total = projective_count(model, ground)?.plus(total.count);
    }
    Ok(total)
}

/// Whether a side is a·x^d + b with d prime to q − 1.
pub(super) fn is_bijection(side: &[Algebraic], ground: &Ground) -> bool {
    let degree = side.len() - 1;
    side[1..degree].iter().all(Algebraic::is_zero)
        && gcd(degree, Integer::from(ground.q - 1u32).mod_u(degree as u32) as usize) == 1
}

fn tabulated(model: &Model<Algebraic>, ground: &Ground) -> Result<Counted> {
    Ok(field_tables::count(&model.equation(), [0, 1], ground)?.plus(model.excess(ground)))
}

/// The L-polynomial needs counts up to the degree γ over the model's own field, so below that degree the field is
/// tabulated directly if it can be.
fn projective_count(model: &Model<Algebraic>, ground: &Ground) -> Result<Counted> {
    let degree = degree_over_own_field(model, ground);
    let from_lpoly = || {
        let (lpoly, method) = over_own_field(model, ground)?;
        Ok(Counted::new(Integer::from(ground.q + 1u32) - &newton::power_sums(&lpoly, degree, 1)[0], method))
    };
    if degree >= model.genus {
        return from_lpoly();
    }
    tabulated(model, ground)
        .or_else(|error| if error.kind() == ErrorKind::Limit { from_lpoly().or(Err(error)) } else { Err(error) })
}

/// The L-polynomial of a model over F_q.
pub(crate) fn lpoly(model: &Model<Algebraic>, ground: &Ground) -> Result<Vec<Integer>> {
    let degree = degree_over_own_field(model, ground);
    check_size("the order of the Jacobian", ground.bits(ground.degree()) * model.genus as f64)?;
    let lpoly = over_own_field(model, ground)?.0;
    Ok(newton::lpoly(&newton::power_sums(&lpoly, degree, model.genus), ground.q))
}

/// The degree of F_q over the model's own field, which is F_p if the model lies there, and otherwise the subfield.
fn degree_over_own_field(model: &Model<Algebraic>, ground: &Ground) -> usize {
    if model.rational().is_some() { ground.ring.degree } else { ground.ring.relative_degree() }
}

/// The L-polynomial over the model's own field, and the method.
fn over_own_field(model: &Model<Algebraic>, ground: &Ground) -> Result<(Vec<Integer>, &'static str)> {
    if let Some(model) = model.rational() {
        return Ok((lpoly::lpoly(&SmoothCurve::of_model(model, ground)?, ground.settings)?, "L-polynomial"));
    }
    let over = |degree: usize| {
        Unramified::with_modulus(ground.p, degree * ground.ring.subring_degree(), ground.ring.modulus.clone())
    };
    let own = over(1);
    // A model of genus 1 with these degrees is a Weierstrass equation: `models` leaves no term x²·y in one.
    if (model.g.len(), model.h.len()) == (4, 3) && model.genus == 1 && own.order > SMALL_FIELD {
        let trace = elliptic::trace(model, &Ground::new(&own, ground))?;
        return Ok((newton::lpoly(&[trace], &own.order), "baby-step giant-step"));
    }
    // The largest field goes first, as it is the likeliest to be refused.
    let mut traces = Vec::new();
    for ring in (1..=model.genus).rev().map(over) {
        traces.insert(0, Integer::from(&ring.order + 1u32) - tabulated(model, &Ground::new(&ring, ground))?.count);
    }
    Ok((newton::lpoly(&traces, &own.order), "tabulation"))
}
