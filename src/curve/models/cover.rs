//! Cyclic covers y^n = f(x), where p ∤ n and f may have repeated roots.

use rug::Integer;

use super::found::Search;
use super::weierstrass;
use crate::algebra::bivariate::Bivariate;
use crate::algebra::field::Field;
use crate::algebra::poly::Poly;
use crate::base::error::Result;
use crate::base::integer::gcd;
use crate::curve::model::{Model, Parts, branch_excess, count_radicals, expand, inverted_at};

/// Up to this degree it is cheap to look for a root to move to infinity.
const MOVABLE_DEGREE: usize = 64;

impl<F: Field> Search<'_, F> {
    /// Adds the affine points of y^n = f(x).
    pub(super) fn cover(&mut self, n: usize, f: &[F::Element]) -> Result<()> {
        let (ring, field, ground) = (self.ring, &self.ring.field, self.ground);
        let lead = ring.coefficient(f, f.len().saturating_sub(1));
        if n == 1 || f.len() < 2 {
            self.found.known += Integer::from(ground.q * count_radicals(field, n, &lead, ground.q));
            self.found.is_irreducible &= n == 1;
            return Ok(());
        }
        self.admit_gcd(f.len())?;
        let parts = ring.squarefree_parts(f);
        let common = parts.iter().fold(n, |common, (_, exponent)| gcd(common, *exponent));
        if common > 1 {
            return self.split_cover(n, common, &lead, &parts);
        }
        let at_infinity = count_radicals(field, gcd(n, f.len() - 1), &lead, ground.q);
        for (part, _) in parts.iter().filter(|(_, exponent)| gcd(n, *exponent) > 1) {
            ground.admit_roots(part.len() - 1, 2.0)?;
        }
        self.found.known -= at_infinity as i64 + branch_excess(ring, n, f, &parts, ground);
        let model = self.cover_model(n, &lead, &parts);
        if self.wants_weierstrass(&model) {
            self.found.known += model.excess_in(ring, ground);
            let has_model = self.plane(&Bivariate::from_rows(ring, model.rows(ring)))?;
            assert!(has_model, "a cubic has a model, and so has a curve that is quadratic in y");
        } else {
            self.add_projective(&model);
        }
        Ok(())
    }

    /// y^n = c·u(x)^d with d | n is the union of the curves y^(n/d) = c^(1/d)·u(x). They meet where u = 0, and a
    /// component that is not defined over F_q has no other point there.
    fn split_cover(&mut self, n: usize, d: usize, lead: &F::Element, parts: &Parts<F>) -> Result<()> {
        let (ring, field) = (self.ring, &self.ring.field);
        let binomial = [vec![field.neg(lead)], vec![field.zero(); d - 1], vec![field.one()]].concat();
        let leads = self.ground.roots(ring, &binomial)?;
        for (part, _) in parts {
            self.found.known += self.count_roots(part)? * (1 - leads.len() as i64);
        }
        self.found.is_irreducible = false;
        leads.iter().try_for_each(|lead| self.cover(n / d, &expand(ring, lead, parts, |exponent| exponent / d)))
    }

    /// The model of an irreducible cover. Neither dropping n-th powers from f, nor raising it to a power k that is
    /// prime to n, changes the field of functions; the k that leaves the least degree is taken.
    fn cover_model(&self, n: usize, lead: &F::Element, parts: &Parts<F>) -> Model<F::Element> {
        let (ring, field) = (self.ring, &self.ring.field);
        let degree = |k: &usize| parts.iter().map(|(part, e)| (part.len() - 1) * (k * e % n)).sum::<usize>();
        let k = (1..n).filter(|k| gcd(*k, n) == 1).min_by_key(degree).unwrap_or(1);
        let lead = field.pow(lead, &k.into());
        let parts: Vec<_> = parts.iter().map(|(part, e)| (part.clone(), k * e % n)).filter(|part| part.1 > 0).collect();
        let f = expand(ring, &lead, &parts, |exponent| exponent);
        // Riemann and Hurwitz: a root of multiplicity e has gcd(n, e) points above it, and infinity gcd(n, deg f).
        let ramification = parts.iter().map(|(part, e)| (part.len() - 1) * (n - gcd(n, *e))).sum::<usize>();
        let genus = (ramification + 2 - n - gcd(n, f.len() - 1)) / 2;
        if (n, genus) == (2, 1) {
            return weierstrass::jacobian(ring, &[], &f);
        }
        let (lead, parts) = if genus > 0 { self.with_point_at_infinity(n, lead, parts) } else { (lead, parts) };
        let g = expand(ring, &field.neg(&lead), &parts, |exponent| exponent);
        let mut h = [vec![field.zero(); n], vec![field.one()]].concat();
        let repeated: Vec<_> = parts.into_iter().filter(|(_, exponent)| *exponent > 1).collect();
        if repeated.is_empty() && g.len() < h.len() {
            h[0] = g[0].clone();
            let side = [&[field.zero()], &g[1..]].concat();
            return Model { g: h, h: side, cross: Vec::new(), repeated, genus };
        }
        Model { g, h, cross: Vec::new(), repeated, genus }
    }

    /// A group law starts from a rational point at which the equation is smooth, or from one at infinity. So if infinity
    /// has none and a repeated root r has one, x → r + 1/x exchanges the two.
    fn with_point_at_infinity(
        &self,
        n: usize,
        lead: F::Element,
        parts: Vec<(Poly<F>, usize)>,
    ) -> (F::Element, Vec<(Poly<F>, usize)>) {
        let (ring, field) = (self.ring, &self.ring.field);
        let f = expand(ring, &lead, &parts, |exponent| exponent);
        let has_point =
            |f: &[F::Element]| count_radicals(field, gcd(n, f.len() - 1), &f[f.len() - 1], self.ground.q) > 0;
        if self.ground.degree() > 1 || f.len() > MOVABLE_DEGREE || has_point(&f) {
            return (lead, parts);
        }
        let moved = |root| inverted_at(ring, &f, root, (f.len() - 1).next_multiple_of(n));
        let roots = parts.iter().filter(|(_, exponent)| *exponent > 1).flat_map(|(part, _)| ring.roots(part));
        match roots.map(moved).find(|moved| has_point(moved)) {
            Some(moved) => (moved[moved.len() - 1].clone(), ring.squarefree_parts(&moved)),
            None => (lead, parts),
        }
    }
}
