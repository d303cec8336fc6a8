//! The classical field counter: it sends each reduction to the method for its shape and its field.

use super::method::Method;
use super::{extension, plane, sums};
use crate::algebra::enumerate::{NO_FASTER_METHOD, Residues, count_zeros};
use crate::algebra::ground::Ground;
use crate::algebra::sparse::Sparse;
use crate::algebra::unramified::over_subfield;
use crate::base::error::Result;
use crate::curve::counter::{Counted, FieldCounter, Reduction};

/// Counts by one [`Method`].
pub(crate) struct ClassicalCounter {
    method: Method,
}

impl ClassicalCounter {
    pub(crate) fn new(method: Method) -> Self {
        Self { method }
    }

    fn roots(&self, polynomial: &Sparse, variable: usize, ground: &Ground) -> Result<Counted> {
        if self.method == Method::Linear {
            let count = count_zeros(polynomial, &[variable], &Residues::field(ground), "use --method auto", ground)?;
            return Ok(Counted::new(count, "tabulation"));
        }
        let side = &polynomial.sides(&[variable])[0];
        Ok(Counted::new(
            over_subfield!(ground, |ring| ground.count_roots_in_time(ring, &ground.ring.reduced(ring, side)))?,
            "roots",
        ))
    }

    fn sum(&self, polynomial: &Sparse, variables: &[usize], ground: &Ground) -> Result<Counted> {
        if ground.degree() > 1 {
            return extension::sums::count(&polynomial.sides(variables), ground);
        }
        sums::convolution::count(&polynomial.integer_sides(variables), self.method, ground)
    }
}

impl FieldCounter for ClassicalCounter {
    fn count(&self, reduction: Reduction, ground: &Ground) -> Result<Counted> {
        let (polynomial, variables) = (reduction.polynomial, reduction.polynomial.variables());
        match variables[..] {
            [variable] => self.roots(polynomial, variable, ground),
            [x, y] if ground.degree() > 1 => extension::curves::count(polynomial, [x, y], self.method, ground),
            [x, y] => plane::curves::count(polynomial, [x, y], self.method, ground),
            _ if polynomial.degree() == 2 && *ground.p != 2 && self.method != Method::Linear => {
                Ok(Counted::closed_form(sums::quadric::count(polynomial, ground)?))
            }
            _ if polynomial.is_separated() => self.sum(polynomial, &variables, ground),
            _ => {
                self.method.allow_linear_time("three or more variables")?;
                let count = count_zeros(polynomial, &variables, &Residues::field(ground), NO_FASTER_METHOD, ground)?;
                Ok(Counted::new(count, "enumeration"))
            }
        }
    }

    fn admit_listing(&self, _: Reduction, subject: &str, _: &Ground) -> Result<()> {
        self.method.allow_linear_time(subject)
    }
}
