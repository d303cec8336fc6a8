//! The smooth models of a plane curve's components, found without counting any of them.
//!
//! Each change of model is a bijection but for the points above the roots of some polynomial, and those are counted
//! from roots, in time polynomial in log q. docs/models.md lists the changes.

mod cover;
mod found;
mod order;
mod plane;
mod quadratic;
mod rational;
mod weierstrass;

use rug::Integer;

use crate::algebra::bivariate::Bivariate;
use crate::algebra::ground::Ground;
use crate::algebra::sparse::Sparse;
use crate::algebra::unramified::over_subfield;
use crate::base::error::Result;
pub(crate) use found::Models;
use found::Search;

/// The models of a curve in these two variables that is not zero mod p, or `None` if it has none of the known forms.
pub(crate) fn models(curve: &Sparse, variables: [usize; 2], ground: &Ground) -> Result<Option<Models>> {
    over_subfield!(ground, |ring| {
        let found = Models { known: Integer::new(), curves: Vec::new(), is_irreducible: true };
        let mut search = Search { ring, ground, found };
        Ok(search.plane(&Bivariate::admitted(ring, curve, variables, ground)?)?.then_some(search.found))
    })
}
