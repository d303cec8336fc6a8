//! Counts a plane curve over F_q in time q: by tables of values if it is separated, and otherwise fibre by fibre.

mod powers;

use rayon::prelude::*;
use rug::Integer;

use crate::algebra::algebraic::Algebraic;
use crate::algebra::bivariate::Bivariate;
use crate::algebra::ground::Ground;
use crate::algebra::poly::PolyRing;
use crate::algebra::small::SmallField;
use crate::algebra::sparse::Sparse;
use crate::algebra::unramified::Unramified;
use crate::base::error::{Error, Result};
use crate::base::settings::Prediction;
use crate::classical::context::Context;
use crate::curve::counter::Counted;

/// The largest field that has tables of logarithms.
const LARGEST_ORDER: u32 = 1 << 30;
/// Fibres between two looks at the clock.
const BATCH: u32 = 1 << 10;

const WAY_OUT: &str = "larger fields are in reach for a curve of genus 0 or 1, and for one that has a smooth model over \
                       F_p; else use a smaller field";

pub(super) fn predict(curve: &Sparse, [x, y]: [usize; 2], ground: &Ground) -> Prediction {
    let (q, context) = (ground.q.to_f64(), Context::new(ground.settings));
    if curve.is_separated() {
        return powers::predict(curve.terms().len(), ground, &context);
    }
    let degree = f64::from(curve.degree_in(x).min(curve.degree_in(y)));
    let operations =
        (degree + 1.0) * f64::from(curve.degree()) + ground.bits(ground.degree()) * (3.0 * degree * degree + 40.0);
    Prediction {
        seconds: q * (1e-7 + 4e-9 * operations * (q / 1e6).clamp(1.0, 4.0) / context.threads()),
        bytes: 16.0 * q,
    }
}

/// The affine points of a curve that holds both variables.
pub(super) fn count(curve: &Sparse, variables: [usize; 2], ground: &Ground) -> Result<Counted> {
    let method = if curve.is_separated() { "tabulation" } else { "fibres" };
    ground.settings.admit(&format!("the count over F_q ({method})"), predict(curve, variables, ground), WAY_OUT)?;
    let count = if curve.is_separated() {
        powers::count(&curve.sides(&variables), ground, &Context::new(ground.settings))?.into()
    } else {
        by_fibres(curve, variables, ground)?
    };
    Ok(Counted::new(count, method))
}

fn by_fibres(curve: &Sparse, [x, y]: [usize; 2], ground: &Ground) -> Result<Integer> {
    let (field, embed) = logarithms(ground)?;
    let [x, y] = if curve.degree_in(x) < curve.degree_in(y) { [y, x] } else { [x, y] };
    let (ring, order) = (PolyRing::new(&field), ground.q.to_u32_wrapping());
    let terms = curve.terms().iter().map(|(powers, c)| (powers[x] as usize, powers[y] as usize, embed(c)));
    let curve = Bivariate::from_terms(&ring, terms);
    let roots_above = |x: u32| {
        Some(curve.fibre(&x))
            .filter(|fibre| !fibre.is_empty())
            .map_or(order.into(), |fibre| ring.count_roots(&fibre) as u64)
    };
    let count_batch = |number: u32| {
        ground.check_time()?;
        Ok((number * BATCH..order.min((number + 1) * BATCH)).map(roots_above).sum::<u64>())
    };
    Ok((0..order.div_ceil(BATCH)).into_par_iter().map(count_batch).sum::<Result<u64>>()?.into())
}

/// The whole of F_q by logarithms, and the map that takes the subring's numbers there.
pub(super) fn logarithms(ground: &Ground) -> Result<(SmallField, impl Fn(&Algebraic) -> u32 + use<>)> {
    let (degree, is_whole) = (ground.ring.degree, ground.ring.relative_degree() == 1);
    let whole = if is_whole {
        ground.ring.subfield()
    } else {
        Unramified::with_subring(ground.p, degree, degree, ground)?.subfield()
    };
    let too_large = || Error::limit(format!("this count over F_q needs q below 2^30; {WAY_OUT}"));
    let ring = PolyRing::new(&SmallField::up_to(&whole, LARGEST_ORDER).ok_or_else(too_large)?);
    // Conjugate embeddings give the same counts, so any root serves.
    let generator = ring.roots(&ring.integers(&ground.ring.modulus))[0];
    let field = ring.field.clone();
    Ok((field, move |number: &Algebraic| ring.evaluate(&number.as_polynomial(&ring), &generator)))
}
