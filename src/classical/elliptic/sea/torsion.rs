//! What the action of Frobenius on the ℓ-torsion tells of the trace.

use rug::Integer;

use super::cost::Costs;
use super::curve::{Congruence, Curve};
use super::isogeny::Isogeny;
use super::modular::{Forms, JET, Modular};
use super::{atkin, eigenvalue, power_sums, table};
use crate::algebra::field::Field;
use crate::algebra::poly::PolyRing;
use crate::algebra::rns::RnsField;
use crate::algebra::rns::quotient::Quotient;
use crate::base::error::{Error, Result};
use crate::base::isa::Isa;

/// What the primes of one count share.
pub(super) struct Torsion<'a> {
    pub(super) curve: &'a Curve,
    pub(super) forms: Forms<'a>,
    pub(super) field: RnsField,
    pub(super) costs: Costs,
    pub(super) isa: Isa,
    /// The memory of one thread.
    pub(super) bytes: f64,
}

impl Torsion<'_> {
    /// For a prime below p/2.
    pub(super) fn congruence(&self, prime: u32) -> Result<Congruence> {
        if prime == 2 {
            return Ok(self.by_points_of_order_two());
        }
        let modular = (prime > 3).then(|| match table::coefficients(prime) {
            Some(coefficients) => Modular::Coefficients(coefficients),
            None => self.computed(prime),
        });
        let traces = self.traces(prime, modular.as_ref()).filter(|traces| !traces.is_empty()).ok_or_else(|| {
            Error::check(format!("the {prime}-torsion of the curve fails its check; check that p is prime"))
        })?;
        Ok(Congruence { modulus: prime, traces })
    }

    pub(super) fn computed(&self, prime: u32) -> Modular {
        let babies = self.costs.eta_powers(prime, self.bytes);
        Modular::PowerSums(power_sums::power_sums(prime as usize, self.curve.p(), babies, self.isa))
    }

    /// The cubic has one root if its discriminant is not a square, and otherwise three or none.
    fn by_points_of_order_two(&self) -> Congruence {
        let p = self.curve.p();
        if self.forms.discriminant.jacobi(p) < 0 {
            return Congruence { modulus: 2, traces: vec![0] };
        }
        let ring = Quotient::new(&self.field, &self.curve.cubic());
        if self.field.equal(&ring.frobenius(), &ring.x()) {
            Congruence { modulus: 4, traces: vec![(p.mod_u(4) + 1) % 4] }
        } else {
            Congruence { modulus: 2, traces: vec![1] }
        }
    }

    /// For ℓ = 3 the division polynomial serves as the modular one. `None` if a check fails.
    fn traces(&self, prime: u32, modular: Option<&Modular>) -> Option<Vec<u32>> {
        let (curve, degree) = (self.curve, prime as usize + 1);
        let wider = (degree > self.field.longest()).then(|| RnsField::new(curve.p(), degree, self.isa));
        let field = wider.as_ref().unwrap_or(&self.field);
        let polynomial = match modular {
            Some(modular) => self.forms.jet(modular, 1).pop()?,
            None => PolyRing::new(&curve.field).monic(&curve.third_division()),
        };
        let ring = Quotient::new(field, &polynomial);
        let frobenius = ring.frobenius();
        let linear_part = ring.gcd(&field.difference(&frobenius, &ring.x()));
        let roots = match &linear_part[..] {
            [_] => return Some(atkin::traces(curve, &ring, &polynomial, &frobenius, &self.costs)),
            [constant, _] => vec![curve.field.neg(constant)],
            [constant, middle, _] => {
                let root = curve.field.sqrt(&curve.reduced(middle.clone().square() - constant.clone() * 4))?;
                [-root.clone(), root].map(|root| curve.fraction(root - middle, 2)).into()
            }
            // Frobenius fixes every subgroup, so it is a number, whose square is p.
            all if all.len() == degree + 1 => {
                let four_p = Integer::from(curve.p() * 4);
                return Some((0..prime).filter(|&t| four_p.is_congruent_u(t * t, prime)).collect());
            }
            // Some subgroups share a root.
            _ => Vec::new(),
        };
        let kernel = match modular {
            None => vec![curve.field.neg(roots.first()?), 1.into()],
            Some(modular) => {
                let jet = self.forms.jet(modular, JET);
                let isogeny = |root| Isogeny::new(curve, &self.forms, &jet, root).map(|isogeny| (isogeny, root));
                // A repeated root may belong to conjugate subgroups, and tells nothing.
                let Some((isogeny, root)) = roots.iter().find_map(isogeny) else { return Some((0..prime).collect()) };
                isogeny.fits(curve, &self.forms, root).then(|| isogeny.kernel(curve))?
            }
        };
        eigenvalue::traces(curve, field, &kernel, self.costs.wants_sign(prime))
    }
}
