//! Separated polynomials g₁(x₁) + … + g_n(x_n). Their singular points are tuples of critical points.

use std::collections::BTreeSet;

use super::locator::Locator;
use super::zeros::{Locus, Need, Unlisted};
use crate::algebra::field::Field;
use crate::algebra::poly::PolyRing;
use crate::algebra::sparse::Sparse;
use crate::base::error::Result;
use crate::lift::critical::Critical;
use crate::lift::node::Excluded;

/// Up to this many singular points are always listed one by one, as in the paper.
const MOST_LISTED: u32 = 32;

/// One variable: simple roots lift, and multiple roots are centres.
pub(super) fn line<F: Field>(
    locator: &Locator,
    ring: &PolyRing<F>,
    reduction: &Sparse,
    variable: usize,
    excluded: &Excluded,
    need: Need,
) -> Result<Locus> {
    let (field, ground) = (&ring.field, locator.ground);
    let g = ground.ring.reduced(ring, &reduction.sides(&[variable])[0]);
    let total = locator.count(reduction)?;
    let excluded: Vec<_> =
        excluded.iter().filter(|pair| pair.0 == variable).map(|pair| ground.ring.residue(field, &pair.1)).collect();
    let excluded_roots = excluded.iter().filter(|residue| field.is_zero(&ring.evaluate(&g, residue))).count();
    let mut multiple =
        if need == Need::Count { Vec::new() } else { ground.roots(ring, &ring.gcd(&g, &ring.derivative(&g)))? };
    multiple.retain(|root| !excluded.contains(root));
    let points = multiple.iter().map(|root| vec![ground.ring.digit(field, root)]).collect();
    Ok(Locus::isolated(total - excluded_roots, &[variable], points))
}

/// Two or more variables, none of them constant mod p.
pub(super) fn locus<F: Field>(
    locator: &Locator,
    ring: &PolyRing<F>,
    reduction: &Sparse,
    variables: &[usize],
    need: Need,
) -> Result<Locus> {
    let (field, ground) = (&ring.field, locator.ground);
    let sides: Vec<_> = reduction.sides(variables).iter().map(|side| ground.ring.reduced(ring, side)).collect();
    let total = locator.count(reduction)?;
    let slopes: Vec<_> = sides.iter().map(|side| ring.derivative(side)).collect();
    if need == Need::Count || slopes.iter().any(|slope| slope.len() == 1) {
        return Ok(Locus::isolated(total, variables, Vec::new()));
    }
    // Every point of a p-th power is critical. On a curve only those matter that match a value of the other side.
    let flat = slopes.iter().position(Vec::is_empty).filter(|flat| sides.len() == 2 && !slopes[1 - flat].is_empty());
    let mut critical = vec![Vec::new(); sides.len()];
    for (place, slope) in slopes.iter().enumerate().filter(|(place, _)| flat != Some(*place)) {
        critical[place] = ground.roots(ring, slope)?;
    }
    if let Some(flat) = flat {
        let mut matching = BTreeSet::new();
        for point in &critical[1 - flat] {
            matching.extend(ground.roots(ring, &ring.add(&sides[flat], &[ring.evaluate(&sides[1 - flat], point)]))?);
        }
        critical[flat] = matching.into_iter().collect();
    }
    let mut points = Vec::new();
    for (side, critical) in sides.into_iter().zip(critical) {
        let with_value =
            |point| [ring.evaluate(&side, &point), point].map(|element| ground.ring.digit(field, &element));
        points.push(critical.into_iter().map(with_value).collect());
    }
    let critical = Critical::new(variables, points, ground)?;
    let smooth = total - &critical.tuples;
    Ok(if variables.len() > 2 && critical.tuples > MOST_LISTED {
        Locus { smooth, centres: [].into(), rest: Some(Unlisted::Tuples(critical)) }
    } else {
        Locus { smooth, centres: critical.listed(ground)?.into(), rest: None }
    })
}
