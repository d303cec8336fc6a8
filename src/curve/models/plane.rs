//! Brings a plane curve to a form that has a model: separated and smooth, quadratic in y, a cyclic cover, or of
//! genus 0.

use rug::Integer;

use super::found::Search;
use crate::algebra::bivariate::{Bivariate, Point};
use crate::algebra::extension::Extension;
use crate::algebra::field::Field;
use crate::algebra::ground::element_at;
use crate::algebra::poly::Poly;
use crate::base::error::Result;
use crate::curve::binomial::as_cyclic_cover;
use crate::curve::model::power;
use crate::curve::separated::own_model;
use crate::curve::singular::{self, SMALL_DEGREE};

/// Up to this size of field, listing the singular points of a curve is quick even if it has a repeated component.
const SMALL_FIELD: u32 = 256;

impl<F: Field> Search<'_, F> {
    /// Adds the affine points of a curve that is not zero. Returns false, and leaves the total unusable, if no model
    /// is found.
    pub(super) fn plane(&mut self, curve: &Bivariate<F>) -> Result<bool> {
        self.ground.check_time()?;
        let mut sides = [curve.clone(), curve.transposed()];
        sides.sort_by_key(Bivariate::degree_in_y);
        let curve = &sides[0];
        if curve.degree_in_y() == 0 {
            self.add_lines(&curve.rows[0])?;
            return Ok(true);
        }
        if let Some(model) = separated(curve).and_then(|[g, h]| own_model(self.ring, g, h).ok())
            && !self.wants_weierstrass(&model)
        {
            self.add_affine(&model);
            return Ok(true);
        }
        for side in &sides {
            self.admit_gcd(side.degree_in_x())?;
            let content = side.content();
            if content.len() > 1 {
                let rest = side.over(&content);
                self.add_lines(&content)?;
                self.found.known -= self.points_above(&content, &rest)?;
                self.found.is_irreducible = false;
                return self.plane(&rest);
            }
        }
        let roots = sides.each_ref().map(|side| self.with_root_of_y(side));
        if let Some(root) = roots.iter().flatten().next() {
            self.found.is_irreducible &= roots.iter().any(Option::is_none);
            return self.plane(root);
        }
        match curve.degree_in_y() {
            // One point above each x, but for the roots of the leading coefficient.
            1 => self.found.known += self.ground.q - self.count_roots(&curve.rows[1])?,
            2 => self.quadratic(curve)?,
            _ => return self.of_higher_degree(&sides),
        }
        Ok(true)
    }

    /// f(x, y), if the curve is f(x, y^p). Frobenius is a bijection, so the two have the same points over every field
    /// and the same zeta function. If that works in x too, the curve is a p-th power.
    fn with_root_of_y<'a>(&self, curve: &Bivariate<'a, F>) -> Option<Bivariate<'a, F>> {
        let p = self.ground.p.to_usize()?;
        let is_in_powers = curve.terms().all(|(_, j, _)| j % p == 0);
        is_in_powers.then(|| Bivariate::from_rows(curve.ring, curve.rows.iter().step_by(p).cloned().collect()))
    }

    fn of_higher_degree(&mut self, sides: &[Bivariate<F>; 2]) -> Result<bool> {
        let (ring, curve) = (self.ring, &sides[0]);
        for side in sides.iter().filter(|_| curve.degree() > 3) {
            let n = side.degree_in_y();
            if side.rows[1..n].iter().all(Vec::is_empty) {
                // z = a·y turns a·y^n + c into z^n + c·a^(n−1), which has one point more above each root of a.
                self.admit_gcd(n * (side.rows[n].len() - 1))?;
                self.found.known -= self.count_roots(&side.rows[n])?;
                self.cover(n, &ring.sub(&[], &ring.mul(&side.rows[0], &power(ring, &side.rows[n], n - 1))))?;
                return Ok(true);
            }
            if let Some(f) = separated(side).and_then(|[g, h]| as_cyclic_cover(ring, &g, &h)) {
                self.cover(n, &f)?;
                return Ok(true);
            }
        }
        if curve.degree() > SMALL_DEGREE {
            return Ok(false);
        }
        // A line through a point of multiplicity deg − 2 meets the curve twice more. A point at infinity comes first,
        // as projecting from it is a linear change of variables.
        for slope in ring.roots(&top_form(curve)) {
            let sheared = curve.sheared(&[ring.field.zero(), slope], self.ground)?;
            if sheared.degree_in_x() <= 2 {
                return self.plane(&sheared);
            }
        }
        if curve.degree() == 3 {
            return self.cubic(curve);
        }
        // Where p exceeds the degree, the factors that a curve shares with ∂f/∂y are its repeated ones.
        if *self.ground.p > curve.degree_in_y()
            && curve.may_repeat_in_y()
            && let Some(repeated) = singular::common_factor(curve, curve.derivative_in_y(), self.ground)?
        {
            self.found.is_irreducible = false;
            return self.plane(&curve.exact_quotient(&repeated));
        }
        if *self.ground.q <= SMALL_FIELD || !curve.may_repeat_in_y() {
            for point in singular::points(curve, self.ground)? {
                if curve.centred_at(&point, self.ground)?.blown_up().degree_in_x() <= 2 {
                    return self.projected(curve, &point);
                }
            }
        }
        for side in sides {
            if let Some(is_rational) = self.rational(side)? {
                return Ok(is_rational);
            }
        }
        Ok(false)
    }

    /// Off the line x = 0, the points (x, y) of a curve are the points (x, y/x) of its blow-up at the origin.
    fn projected(&mut self, curve: &Bivariate<F>, point: &Point<F>) -> Result<bool> {
        let centred = curve.centred_at(point, self.ground)?;
        let (blown_up, zero) = (centred.blown_up(), self.ring.field.zero());
        self.found.known += self.count_roots(&centred.fibre(&zero))? - self.count_roots(&blown_up.fibre(&zero))?;
        self.plane(&blown_up)
    }

    /// A cubic with no rational point at infinity is three conjugate lines, or is absolutely irreducible. In that case
    /// it has an affine point, by Hasse's bound, and about one x in three or more lies under one.
    fn cubic(&mut self, curve: &Bivariate<F>) -> Result<bool> {
        let (ring, field) = (self.ring, &self.ring.field);
        let top = ring.monic(&top_form(curve));
        let slopes = Extension::with_modulus(field, top.clone());
        // If y = t·x + c lies on the curve, the terms in x² give c. Those in x and 1 are tested at two points.
        let next = ring.trimmed((0..3).map(|j| ring.coefficient(&curve.rows[j], 2 - j)).collect());
        let c = slopes.neg(&slopes.div(&next, &ring.derivative(&top_form(curve))));
        let is_on_curve = |x: F::Element| {
            let y = ring.add(&c, &[field.zero(), x.clone()]);
            slopes.reduce(&ring.compose(&curve.fibre(&x), &y)).is_empty()
        };
        if is_on_curve(field.zero()) && is_on_curve(field.one()) {
            // The lines pass through one rational point if c = y₀ − t·x₀, and otherwise form a triangle.
            let are_concurrent = c.len() <= 2;
            self.found.known += match self.ground.ring.relative_degree() % 3 {
                0 => Integer::from(self.ground.q * 3u32) - if are_concurrent { 2 } else { 3 },
                _ => are_concurrent.into(),
            };
            self.found.is_irreducible = false;
            return Ok(true);
        }
        let abscissas = (0..field.order().to_u64().unwrap_or(u64::MAX)).map(|index| element_at(field, index));
        let above = |x: F::Element| Some([x.clone(), ring.roots(&curve.fibre(&x)).into_iter().next()?]);
        abscissas.filter_map(above).next().map_or(Ok(false), |point| self.projected(curve, &point))
    }
}

/// The terms of highest degree at x = 1. Its roots are the slopes of the points at infinity.
fn top_form<F: Field>(curve: &Bivariate<F>) -> Poly<F> {
    let degree = curve.degree();
    curve.ring.trimmed(curve.rows.iter().enumerate().map(|(j, row)| curve.ring.coefficient(row, degree - j)).collect())
}

/// g and h, if the curve is g(x) + h(y).
fn separated<F: Field>(curve: &Bivariate<F>) -> Option<[Poly<F>; 2]> {
    let mut h = curve.is_separated().then(|| curve.fibre(&curve.ring.field.zero()))?;
    h[0] = curve.ring.field.zero();
    Some([curve.rows[0].clone(), h])
}
