//! The unramified extension of Z_p of degree n. Its quotient by p^k is the Galois ring GR(p^k, n).
//!
//! Numbers are written in a subring Z[a]/(r) of a degree m that divides n, with the residue field F_(p^m) inside
//! F_q. Counts are over all of F_q, but a polynomial with integer coefficients seldom has a singular point outside a
//! small subfield. So m starts at 1, and a step that needs more asks for a wider subring, in which the work starts
//! again. That is why a degree n of thousands costs no arithmetic in F_q.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use rug::Integer;
use rug::ops::Pow;

use super::algebraic::{Algebraic, MinimalPolynomial};
use super::extension::Extension;
use super::field::{Field, PrimeField, WordField};
use super::poly::{Poly, PolyRing};
use super::small::SmallField;
use crate::base::budget::{Budget, product_seconds};
use crate::base::error::{Error, Result};
use crate::base::integer::log2;

/// Up to this order a field's tables of logarithms are made in some tens of milliseconds.
const QUICK_TABLES: u32 = 1 << 18;

/// The ring, and the subring in which its numbers are written.
pub(crate) struct Unramified {
    pub(crate) p: Integer,
    /// n.
    pub(crate) degree: usize,
    /// q = p^n.
    pub(crate) order: Integer,
    /// r, which is a itself when the numbers are plain integers.
    pub(crate) modulus: MinimalPolynomial,
    /// The degree of the subring that a step has asked for, or 0.
    wanted: AtomicUsize,
    tables: OnceLock<Option<SmallField>>,
}

/// Runs `$work` with `$ring` bound to the polynomials over the residue field of `$ground`'s subring, in its fastest form.
macro_rules! over_subfield {
    ($ground:expr, |$ring:ident| $work:expr) => {{
        use $crate::algebra::field::{PrimeField, WordField};
        use $crate::algebra::poly::PolyRing;
        let (unramified, settings) = ($ground.ring, $ground.settings);
        if unramified.subring_degree() > 1 {
            if let Some(field) = unramified.tabulated_subfield() {
                let $ring = &PolyRing::cancellable(field, settings);
                $work
            } else {
                let $ring = &PolyRing::cancellable(&unramified.subfield(), settings);
                $work
            }
        } else if let Some(field) = WordField::new(&unramified.p) {
            let $ring = &PolyRing::cancellable(&field, settings);
            $work
        } else {
            let $ring = &PolyRing::cancellable(&PrimeField::new(&unramified.p), settings);
            $work
        }
    }};
}
pub(crate) use over_subfield;

impl Unramified {
    /// With plain integers as its numbers.
    pub(crate) fn new(p: &Integer, degree: usize) -> Self {
        Self::with_modulus(p, degree, [0.into(), 1.into()].into())
    }

    /// `modulus` is monic and irreducible mod p, and its degree divides `degree`.
    pub(crate) fn with_modulus(p: &Integer, degree: usize, modulus: MinimalPolynomial) -> Self {
        let order = p.pow(degree as u32).into();
        Self { p: p.clone(), degree, order, modulus, wanted: AtomicUsize::new(0), tables: OnceLock::new() }
    }

    /// With a subring of this degree, on a modulus of our own choice.
    pub(crate) fn with_subring(p: &Integer, degree: usize, subring_degree: usize, budget: &Budget) -> Result<Self> {
        // One candidate in m is irreducible, and most others fail within a few steps of the test.
        let seconds = 8.0 * irreducibility_seconds(p, subring_degree);
        budget.admit(&format!("finding a field of degree {subring_degree}"), seconds, 0.0)?;
        let modulus = match WordField::new(p) {
            Some(field) => {
                let found = Extension::over(PolyRing::cancellable(&field, budget.settings), subring_degree);
                found.modulus().iter().map(|c| (*c).into()).collect()
            }
            None => Extension::over(PolyRing::cancellable(&PrimeField::new(p), budget.settings), subring_degree)
                .modulus()
                .into(),
        };
        Ok(Self::with_modulus(p, degree, modulus))
    }

    /// m.
    pub(crate) fn subring_degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// The degree of F_q over the subring's residue field.
    pub(crate) fn relative_degree(&self) -> usize {
        self.degree / self.subring_degree()
    }

    /// The subring's residue field.
    pub(crate) fn subfield(&self) -> Extension<PrimeField> {
        let ring = PolyRing::new(&PrimeField::new(&self.p));
        Extension::with_modulus(&ring.field, ring.integers(&self.modulus))
    }

    /// The same field by logarithms, if it is small.
    pub(crate) fn tabulated_subfield(&self) -> Option<&SmallField> {
        self.tables.get_or_init(|| SmallField::up_to(&self.subfield(), QUICK_TABLES)).as_ref()
    }

    /// Whether F_q has such tables once the subring is the whole ring.
    pub(super) fn whole_is_tabulated(&self) -> bool {
        self.order <= QUICK_TABLES
    }

    /// The image of a number in `field`, which is a form of the subfield.
    pub(crate) fn residue<F: Field>(&self, field: &F, number: &Algebraic) -> F::Element {
        if let Some(integer) = number.as_integer() {
            return field.integer(integer);
        }
        let zeros = std::iter::repeat(Integer::new());
        field.with_coordinates(&Vec::from_iter(number.coordinates().cloned().chain(zeros).take(field.degree())))
    }

    /// The image of a polynomial in one variable.
    pub(crate) fn reduced<F: Field>(&self, ring: &PolyRing<F>, coefficients: &[Algebraic]) -> Poly<F> {
        ring.trimmed(coefficients.iter().map(|c| self.residue(&ring.field, c)).collect())
    }

    /// The number with coordinates in 0..p that stands for a residue.
    pub(crate) fn digit<F: Field>(&self, field: &F, residue: &F::Element) -> Algebraic {
        let mut coordinates = field.coordinates(residue);
        if coordinates.len() == 1 {
            coordinates.swap_remove(0).into()
        } else {
            Algebraic::new(coordinates, &self.modulus)
        }
    }

    /// Asks for a subring of `factor` times the degree. The error only unwinds the work, up to [`Self::wanted`].
    pub(crate) fn widen(&self, factor: usize) -> Error {
        self.wanted.store(factor * self.subring_degree(), Ordering::Relaxed);
        Error::unsupported("a point or a component of the curve lies over an extension of its field")
    }

    /// Asks for the whole ring, unless the subring is that already.
    pub(crate) fn require_whole(&self) -> Result<()> {
        if self.relative_degree() == 1 { Ok(()) } else { Err(self.widen(self.relative_degree())) }
    }

    /// The degree of the subring in which failed work should start again, if that is why it failed.
    pub(crate) fn wanted(&self) -> Option<usize> {
        Some(self.wanted.load(Ordering::Relaxed)).filter(|degree| *degree > 0)
    }
}

/// The time to prove a polynomial irreducible mod p: a p-th power and a gcd for each degree up to half its own.
pub(crate) fn irreducibility_seconds(p: &Integer, degree: usize) -> f64 {
    let (degree, bits) = (degree as f64, log2(p));
    let packed = degree * (2.0 * bits + 16.0);
    let operation = if bits < 63.0 { 4e-9 } else { 1e-7 + product_seconds(bits, bits) };
    degree / 2.0 * (6.0 * bits * product_seconds(packed, packed) + operation * degree * degree.min(1000.0))
}
