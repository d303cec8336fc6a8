//! Chooses the method for a plane curve over F_p.

use rug::Integer;

use super::fibres;
use crate::algebra::bivariate::Bivariate;
use crate::algebra::field::{Field, PrimeField, WordField};
use crate::algebra::ground::Ground;
use crate::algebra::poly::PolyRing;
use crate::algebra::sparse::Sparse;
use crate::base::error::Result;
use crate::classical::dispatch::field_count;
use crate::classical::method::Method;
use crate::curve::counter::Counted;
use crate::curve::models::models;
use crate::curve::singular::{self, SMALL_DEGREE};

/// Up to about this prime, trying every fibre takes no longer than looking for a better model. Normalising a curve
/// takes some d⁶ operations, and is not tried past a small degree d.
fn small_prime(degree: u32) -> u32 {
    if (6..=SMALL_DEGREE as u32).contains(&degree) { degree.pow(6) } else { 1 << 10 }
}

/// The points of a curve that holds both variables.
pub(in crate::classical) fn count(
    curve: &Sparse,
    variables: [usize; 2],
    method: Method,
    ground: &Ground,
) -> Result<Counted> {
    let plane = Plane { method, ground };
    if curve.is_separated() {
        let sides = curve.integer_sides(&variables);
        return plane.separated(&sides[0], &sides[1]);
    }
    let is_past_quadratic = variables.iter().all(|variable| curve.degree_in(*variable) > 2);
    if is_past_quadratic
        && method != Method::Linear
        && *ground.p > small_prime(curve.degree())
        && let Some(models) = models(curve, variables, ground)?
    {
        let mut total = Counted::closed_form(models.known);
        for model in &models.curves {
            total = count(&model.equation(), [0, 1], method, ground)?.plus(total.count + model.excess(ground));
        }
        return Ok(total);
    }
    match WordField::new(ground.p) {
        Some(field) => plane.projected(&Bivariate::admitted(
            &PolyRing::cancellable(&field, ground.settings),
            curve,
            variables,
            ground,
        )?),
        None => plane.projected(&Bivariate::admitted(
            &PolyRing::cancellable(&PrimeField::new(ground.p), ground.settings),
            curve,
            variables,
            ground,
        )?),
    }
}

struct Plane<'a> {
    method: Method,
    ground: &'a Ground<'a>,
}

impl Plane<'_> {
    fn separated(&self, g: &[Integer], h: &[Integer]) -> Result<Counted> {
        field_count(g, h, self.ground.p, self.method, self.ground.settings)
    }

    /// A singular point of high multiplicity lowers the degree of the fibres.
    fn projected<F: Field>(&self, curve: &Bivariate<F>) -> Result<Counted> {
        let mut best = (curve.degree_in_x().min(curve.degree_in_y()), None);
        if best.0 > 2
            && curve.degree() <= SMALL_DEGREE
            && matches!(self.method, Method::Auto | Method::Sea)
            && !curve.may_repeat_in_y()
        {
            for point in singular::points(curve, self.ground)? {
                let centred = curve.centred_at(&point, self.ground)?;
                let degree = centred.blown_up().degree_in_x();
                if degree < best.0 {
                    best = (degree, Some(centred));
                }
            }
        }
        let Some(centred) = best.1 else { return self.directly(curve) };
        // Off the line x = 0, the points (x, y) of the curve are the points (x, y/x) of its blow-up.
        let blown_up = centred.blown_up();
        let on_line =
            |curve: &Bivariate<F>| self.ground.count_roots(curve.ring, &curve.fibre(&curve.ring.field.zero()));
        Ok(self.directly(&blown_up)?.plus(on_line(&centred) - on_line(&blown_up)))
    }

    fn directly<F: Field>(&self, curve: &Bivariate<F>) -> Result<Counted> {
        if curve.degree_in_x() < curve.degree_in_y() {
            return self.directly(&curve.transposed());
        }
        let (ring, ground, p) = (curve.ring, self.ground, self.ground.p);
        let degree = curve.degree_in_y();
        if degree > 2 || (degree > 0 && (*p == 2 || self.method == Method::Linear)) {
            self.method.allow_linear_time("this curve, which is not separated")?;
            return Ok(Counted::new(fibres::count(curve, ground)?, "fibres"));
        }
        ground.admit_roots(curve.degree_in_x(), 2.0)?;
        let lines = ground.count_roots(ring, &curve.content()) * p;
        if degree == 0 {
            return Ok(Counted::closed_form(lines));
        }
        // The curve has as many points as y = 0 or y² = discriminant, except above a root of the leading coefficient:
        // there it has one fewer, and p more if the whole line is a component. A count needs no smooth model.
        let correction = lines - ground.count_roots(ring, &curve.rows[degree]);
        let discriminant = if degree == 2 { fibres::integers(&ring.field, &curve.discriminant()) } else { Vec::new() };
        if discriminant.len() > 1 {
            return Ok(self
                .separated(&discriminant, &[Integer::new(), Integer::new(), p.clone() - 1])?
                .plus(correction));
        }
        let character = discriminant.first().map_or(0, |constant| constant.legendre(p));
        Ok(Counted::closed_form(p.clone() * (1 + character) + correction))
    }
}
