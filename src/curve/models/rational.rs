//! Any curve whose components all have genus 0, found out by normalising it.
//!
//! On the line of t, the functions of the smooth model are a sum of line bundles O(−d_i), where the d_i are the degrees
//! of a reduced basis of the maximal order. So the constants, one for each component over the algebraic closure, are
//! the basis functions with d_i = 0, and the genera of the components add up to the sum of d_i − 1 over the others.

use rug::Integer;

use super::found::Search;
use super::order::Order;
use crate::algebra::bivariate::Bivariate;
use crate::algebra::field::Field;
use crate::algebra::ground::element_at;
use crate::algebra::poly::Poly;
use crate::base::error::Result;
use crate::curve::model::inverted_at;
use crate::curve::singular::singular_abscissas;

/// More fibres than a reduced curve of small degree can have that are not n distinct points.
const FIBRES_TRIED: u64 = 400;

impl<F: Field> Search<'_, F> {
    /// Adds the affine points of a curve with no line x = c on it if its components have genus 0, and says whether
    /// they have. `None` if no fibre over the subfield has as many distinct points as the degree in y.
    pub(super) fn rational(&mut self, curve: &Bivariate<F>) -> Result<Option<bool>> {
        let (ring, field, ground, n) = (self.ring, &self.ring.field, self.ground, curve.degree_in_y());
        let mut abscissas =
            (0..field.order().to_u64().unwrap_or(u64::MAX).min(FIBRES_TRIED)).map(|index| element_at(field, index));
        let Some(start) = abscissas.find(|x| curve.is_unramified_at(x)) else { return Ok(None) };
        // x = start + 1/t puts that fibre over t = ∞, where the curve is then its own model.
        let inverted = |row: &Poly<F>| inverted_at(ring, row, start.clone(), curve.degree_in_x());
        let curve = Bivariate::from_rows(ring, curve.rows.iter().map(inverted).collect());
        let at_infinite_y = ring.gcd(&curve.rows[n], &curve.rows[n - 1]);
        let singular = self.radical(&ring.mul(&singular_abscissas(&curve, ground)?, &at_infinite_y));
        let operations = (n as f64).powi(4) * (singular.len() as f64).powi(3) + 200.0 * (n as f64).powi(6);
        ground.admit("normalising the curve", operations * ground.operation_seconds(), 0.0)?;
        let mut order = Order::of(&curve);
        while let Some(larger) = (singular.len() > 1).then(|| order.enlarged(&singular)).flatten() {
            order = larger;
            ground.check_time()?;
        }
        if order.degrees.iter().any(|degree| *degree > 1) {
            return Ok(Some(false));
        }
        let (all, constants): (Vec<_>, Vec<_>) =
            ((0..n).collect(), (0..n).filter(|place| order.degrees[*place] == 0).collect());
        self.found.is_irreducible &= constants.len() == 1;
        self.found.known += Integer::from(ground.q + 1u32) * order.points(&constants, &field.zero(), ground.q);
        // The model differs from the equation only above its singular points and y = ∞. And t = 0 is x = ∞.
        for t in ground.roots(ring, &ring.mul(&singular, &curve.rows[n]))? {
            self.found.known += self.count_roots(&curve.fibre(&t))? - order.points(&all, &t, ground.q);
        }
        self.found.known -= self.count_roots(&curve.fibre(&field.zero()))?;
        Ok(Some(true))
    }
}
