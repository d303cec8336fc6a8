//! The zeros of a node's polynomial over F_q: how many are smooth, and where the singular ones lie.

mod locator;
mod plane;
mod power;
mod space;
mod sums;
mod zeros;

use super::node::{Excluded, Node};
use crate::algebra::field::Field;
use crate::algebra::ground::Ground;
use crate::algebra::poly::PolyRing;
use crate::algebra::sparse::Sparse;
use crate::algebra::unramified::over_subfield;
use crate::base::error::Result;
pub(super) use locator::Locator;
pub(super) use power::{exact_quotient, smooth_points_with_values};
pub(super) use zeros::{Locus, Need, Power, Unlisted};

/// Over a larger extension field the points of a separated p-th power are too many to list.
const LARGEST_LISTED_FIELD: u32 = 1 << 10;

/// A node mod p: all that its zeros over F_q depend on.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct SpecialFibre {
    /// With coordinates in 0..p.
    pub(super) polynomial: Sparse,
    excluded: Excluded,
    /// A separated reduction has a repeated component only if it is a p-th power, as x² + y² is mod 2. Listing its
    /// points keeps a separated node separated. Any other node needs tubes, or its tree would branch at every level.
    needs_tubes: bool,
}

impl SpecialFibre {
    pub(super) fn of(node: &Node, ground: &Ground) -> Self {
        let polynomial = node.reduction(ground.p);
        let is_multiple = |power: &u32| ground.p.to_u32().is_some_and(|p| power.is_multiple_of(p));
        let is_too_large = ground.degree() > 1 && *ground.q > LARGEST_LISTED_FIELD;
        let needs_tubes =
            polynomial.terms().keys().flatten().all(is_multiple) && (is_too_large || !node.is_separated());
        Self { polynomial, excluded: node.excluded.clone(), needs_tubes }
    }

    /// The zeros in F_q^n.
    pub(super) fn locus(&self, locator: &Locator, need: Need) -> Result<Locus> {
        let mut locus = over_subfield!(locator.ground, |ring| self.own_locus(locator, ring, need))?;
        locus.smooth *= locator.residues_outside(&self.polynomial.variables(), &self.excluded);
        Ok(locus)
    }

    /// The zeros in the space of the polynomial's own variables.
    fn own_locus<F: Field>(&self, locator: &Locator, ring: &PolyRing<F>, need: Need) -> Result<Locus> {
        let Self { polynomial, excluded, needs_tubes } = self;
        let variables = polynomial.variables();
        let is_whole = excluded.iter().all(|(variable, _)| !variables.contains(variable));
        let is_sum = polynomial.is_separated() && is_whole;
        match variables[..] {
            [] if polynomial.is_zero() => Ok(Locus::isolated(1.into(), &[], vec![Vec::new()])),
            [] => Ok(Locus::isolated(0.into(), &[], Vec::new())),
            [variable] => sums::line(locator, ring, polynomial, variable, excluded, need),
            [x, y] if *needs_tubes || !is_sum => plane::locus(locator, ring, polynomial, [x, y], excluded, need),
            _ if is_sum => sums::locus(locator, ring, polynomial, &variables, need),
            _ if is_whole && need == Need::Count => Ok(Locus::isolated(locator.count(polynomial)?, &[], Vec::new())),
            _ if is_whole && polynomial.degree() == 2 && *locator.ground.p != 2 => {
                space::quadric(locator, ring, polynomial, &variables)
            }
            _ => space::locus(locator, polynomial, &variables, excluded, need),
        }
    }
}
