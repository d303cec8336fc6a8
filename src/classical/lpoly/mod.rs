//! The L-polynomial of a smooth curve, from its counts over F_p, F_(p²), … up to the genus.

mod genus_two;
pub(super) mod newton;
mod padic;
mod tables;
mod wording;

use rug::Integer;

use super::context::Context;
use super::dispatch::field_count;
use super::method::Method;
use crate::algebra::field::PrimeField;
use crate::algebra::ground::Ground;
use crate::algebra::poly::PolyRing;
use crate::algebra::unramified::Unramified;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::isa::Isa;
use crate::base::settings::{Prediction, Settings};
use crate::curve::simplify::as_cyclic_cover;
use crate::curve::smooth::SmoothCurve;
use newton::completed;
use wording::{TASK, WAY_OUT};

/// The coefficients, from T^0 up.
pub(crate) fn lpoly(curve: &SmoothCurve, settings: &Settings) -> Result<Vec<Integer>> {
    Isa::check_environment()?;
    let (p, context) = (curve.p.value(), Context { task: TASK, ..Context::new(settings) });
    if curve.genus < 2 {
        let counts = if curve.genus == 0 { Vec::new() } else { vec![over_prime_field(curve, settings)?] };
        return Ok(from_counts(curve, &counts, settings));
    }

    let ring = PolyRing::new(&PrimeField::new(p));
    let cover = [(&curve.g, &curve.h), (&curve.h, &curve.g)]
        .into_iter()
        .filter(|_| curve.cross.is_empty())
        .find_map(|(other, side)| Some((side.len() - 1, as_cyclic_cover(&ring, other, side)?)));
    if let Some((2, f)) = &cover
        && curve.genus == 2
        && curve.repeated.is_empty()
        && *p > genus_two::LEAST_PRIME
    {
        let [first, second] = genus_two::coefficients(f, p, &context)?;
        return Ok(completed(vec![1.into(), first, second], p));
    }

    let by_tables = tables::predict(curve, settings);
    let cover = cover.and_then(|(n, f)| padic::Cover::new(n, &f, p, curve.genus));
    let rank = |prediction: Prediction| (!settings.allows(prediction), prediction.seconds);
    let counts = match cover.filter(|cover| rank(cover.predict(&context)) < rank(by_tables)) {
        Some(cover) => {
            settings.admit(TASK, cover.predict(&context), WAY_OUT)?;
            cover.counts(&context)?
        }
        None => {
            settings.admit(TASK, by_tables, WAY_OUT)?;
            [vec![over_prime_field(curve, settings)?], tables::counts(curve, settings)?].concat()
        }
    };
    Ok(from_counts(curve, &counts, settings))
}

fn over_prime_field(curve: &SmoothCurve, settings: &Settings) -> Result<Integer> {
    let count = |g, h| field_count(g, h, curve.p.value(), Method::Auto, settings).map(|counted| counted.count);
    if curve.cross.is_empty() {
        return count(&curve.g, &curve.h);
    }
    // Over F_2 the cross term is 0 on the line x = 0, and 0 or y on the line x = 1. With a constant g, each root counts
    // twice.
    let mut at_one = curve.h.clone();
    at_one[1] += curve.cross.iter().sum::<Integer>();
    let g_at_one = [curve.g.iter().sum()];
    Ok((count(&curve.g[..curve.g.len().min(1)], &curve.h)? + count(&g_at_one, &at_one)?) / 2)
}

/// From the affine counts of the equation over the first `genus` fields.
fn from_counts(curve: &SmoothCurve, counts: &[Integer], settings: &Settings) -> Vec<Integer> {
    let ring = PolyRing::new(&PrimeField::new(curve.p.value()));
    let trace = |(degree, count): (usize, &Integer)| {
        let field = Unramified::new(curve.p.value(), degree);
        Integer::from(&field.order + 1u32)
            - count
            - curve.excess_in(&ring, &Ground::new(&field, &Budget::new(settings)))
    };
    newton::lpoly(&Vec::from_iter((1..).zip(counts).map(trace)), curve.p.value())
}

#[cfg(test)]
mod tests;
