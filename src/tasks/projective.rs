//! The number of projective points over a field.

use super::count::{CountOptions, CountReport, count};
use crate::algebra::prime::Prime;
use crate::base::error::Result;
use crate::classical::Method;
use crate::curve::projective::Coefficients;
use crate::curve::{Extension, Polynomial};

/// Counts the projective points of `polynomial` over the field, if it is homogeneous in three or more variables, and
/// otherwise those of its projective closure.
///
/// ```
/// use zetalift::{Prime, count_projective};
///
/// // A conic has p + 1 points.
/// for conic in ["x^2 + y^2 = 1", "x^2 + y^2 = z^2"] {
///     assert_eq!(count_projective(&conic.parse()?, &Prime::new(13)?, &Default::default())?.count, 14);
/// }
/// # Ok::<(), zetalift::Error>(())
/// ```
pub fn count_projective(polynomial: &Polynomial, p: &Prime, options: &CountOptions) -> Result<CountReport> {
    polynomial.check_modulus(p.value())?;
    let mut total = CountReport { count: 0.into(), k: Some(1), ..count(polynomial, p, 0, options)? };
    let mut options = options.clone();
    for piece in polynomial
        .projective_pieces(Coefficients { p, modulus: options.extension.as_ref().and_then(Extension::modulus) })
    {
        let report = count(&piece, p, 1, &options)?;
        total.count += report.count;
        total.tree_nodes += report.tree_nodes;
        total.seconds += report.seconds;
        total.add_methods(&report.methods);
        // A method for curves does not cover the few points at infinity.
        if options.method == Method::Sqrt {
            options.method = Method::Auto;
        }
    }
    Ok(total)
}
