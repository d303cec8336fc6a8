//! Strips a curve of its disguises. What is left is a known number and a few curves that need real work.
//!
//! These changes keep only the number of points over F_p, so they go further than those of `models`, which keep the
//! curve: y³ = f(x) has p points if p ≡ 2 mod 3, whatever its genus.

use rug::Integer;

pub(crate) use super::binomial::as_cyclic_cover;
use super::binomial::{centre, centred_binomial, solved_for_power, with_degree};
use super::components::rational_components;
use super::model::{Parts, count_radicals, expand, form, inverted_at};
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, PolyRing};
use crate::base::integer::gcd;

/// Roots that only serve to make a curve a little cheaper are sought up to this degree.
const OPTIONAL_ROOT_DEGREE: usize = 64;

/// The squarefree parts of a polynomial of this many bits take a good part of a second.
const LARGE_POLYNOMIAL_BITS: usize = 1_000_000;

/// A curve with no closed form. Coefficients run from x^0 up and lie in 0..p.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    /// y² = x³ + a·x + b, smooth.
    Elliptic { a: Integer, b: Integer },
    /// y^n + g(x) = 0, where n divides p − 1 and g is squarefree.
    Superelliptic { n: usize, g: Vec<Integer> },
    /// g(x) + h(y) = 0, where deg g ≥ deg h.
    General { g: Vec<Integer>, h: Vec<Integer> },
}

impl Piece {
    pub(crate) fn general<F: Field>(field: &F, g: &[F::Element], h: &[F::Element]) -> Self {
        let [g, h] = if g.len() < h.len() { [h, g] } else { [g, h] };
        let [g, h] = [g, h].map(|side| side.iter().map(|c| integer(field, c)).collect());
        Self::General { g, h }
    }

    /// g and h, for the equation g(x) + h(y) = 0.
    pub(crate) fn sides(&self, p: &Integer) -> [Vec<Integer>; 2] {
        let monomial = |c: Integer, power: usize| [vec![Integer::new(); power], vec![c]].concat();
        match self {
            Self::Elliptic { a, b } => [vec![b.clone(), a.clone(), 0.into(), 1.into()], monomial((p - 1u8).into(), 2)],
            Self::Superelliptic { n, g } => [g.clone(), monomial(1.into(), *n)],
            Self::General { g, h } => [g.clone(), h.clone()],
        }
    }
}

/// The count of a curve is `known` plus the affine counts of the `pieces`.
#[derive(Debug, Default)]
pub(crate) struct Simplified {
    pub(crate) known: Integer,
    pub(crate) pieces: Vec<Piece>,
}

/// For nonconstant g and h, and a prime above 9 and above both degrees.
pub(crate) fn simplify<F: Field>(ring: &PolyRing<F>, g: Poly<F>, h: Poly<F>) -> Simplified {
    let mut simplifier = Simplifier::new(ring);
    simplifier.separated(g, h);
    simplifier.result
}

/// The curve as the matrix products take it, with no closed form tried. The conditions are those of [`simplify`].
pub(crate) fn as_product<F: Field>(ring: &PolyRing<F>, g: Poly<F>, h: Poly<F>) -> Piece {
    let simplifier = Simplifier::new(ring);
    let superelliptic = |(other, side): (&Poly<F>, &Poly<F>)| {
        let f = as_cyclic_cover(ring, other, side)?;
        let is_squarefree = ring.gcd(&f, &ring.derivative(&f)).len() == 1;
        is_squarefree.then(|| simplifier.superelliptic_piece(simplifier.effective(side.len() - 1), &f))
    };
    let (g, h) = if g.len() < h.len() { (h, g) } else { (g, h) };
    [(&h, &g), (&g, &h)].into_iter().find_map(superelliptic).unwrap_or_else(|| Piece::general(&ring.field, &g, &h))
}

/// An element of F_p, in 0..p.
fn integer<F: Field>(field: &F, a: &F::Element) -> Integer {
    field.coordinates(a).swap_remove(0)
}

struct Simplifier<'a, F: Field> {
    ring: &'a PolyRing<F>,
    field: &'a F,
    p: &'a Integer,
    result: Simplified,
}

impl<'a, F: Field> Simplifier<'a, F> {
    fn new(ring: &'a PolyRing<F>) -> Self {
        Self { ring, field: &ring.field, p: ring.field.characteristic(), result: Simplified::default() }
    }

    /// Adds the points of g(x) + h(y) = 0.
    fn separated(&mut self, g: Poly<F>, h: Poly<F>) {
        let lowered = |side: Poly<F>| match centred_binomial(self.ring, &side) {
            Some(binomial) => (with_degree(self.field, &binomial, self.effective(side.len() - 1)), true),
            None => (side, false),
        };
        let mut sides = [lowered(g), lowered(h)];
        sides.sort_by_key(|(side, _)| side.len());
        let [(h, h_is_binomial), (g, g_is_binomial)] = sides;
        let (m, n) = (g.len() - 1, h.len() - 1);
        if n == 1 {
            self.result.known += self.p;
        } else if (m, n) == (3, 3) {
            self.two_cubics(&g, &h);
        } else if g_is_binomial && (n > 2 || m > 4) {
            self.proper_cover(m, solved_for_power(self.ring, &h, &g));
        } else if h_is_binomial {
            self.proper_cover(n, solved_for_power(self.ring, &g, &h));
        } else {
            self.result.pieces.push(Piece::general(self.field, &g, &h));
        }
    }

    /// Adds the points of y^n = f(x), where 1 < n, n divides p − 1 and f is not constant.
    fn proper_cover(&mut self, n: usize, f: Poly<F>) {
        if self.is_hopeless(&f) {
            return self.result.pieces.push(Piece::general(self.field, &f, &self.minus_power(n)));
        }
        let lead = &f[f.len() - 1];
        let parts = self.ring.squarefree_parts(&f);
        if let [(part, exponent)] = &parts[..]
            && part.len() == 2
        {
            // y^n = c·x^e: the origin, and the cosets of a subgroup of the torus.
            self.result.known += Integer::from(self.p - 1) * self.roots_of(gcd(n, *exponent), lead) + 1;
        } else if parts.iter().any(|(_, exponent)| *exponent >= n) {
            self.remove_powers(n, lead, &parts);
        } else if let common @ 2..=OPTIONAL_ROOT_DEGREE = parts.iter().fold(n, |common, part| gcd(common, part.1)) {
            self.split(n, common, lead, &parts);
        } else if n == 2 && f.len() <= 5 {
            self.double_cover(&f);
        } else if let (6, 4, [(simple, 1), (double, 2)]) = (n, f.len(), &parts[..]) {
            self.sextic_cover(lead, &self.field.sub(&double[0], &simple[0]));
        } else if let Some(lower) = self.lower_model(n, lead, &parts) {
            self.cover(n, &lower);
        } else if parts.iter().all(|(_, exponent)| *exponent == 1) {
            self.result.pieces.push(self.superelliptic_piece(n, &f));
        } else {
            self.result.pieces.push(Piece::general(self.field, &f, &self.minus_power(n)));
        }
    }

    /// Whether f is so large that taking it apart would hold up a refusal, and has many distinct roots. Euclid's
    /// algorithm on f and f′ takes at most as many steps as there are distinct roots, so a few steps tell.
    fn is_hopeless(&self, f: &Poly<F>) -> bool {
        let size = f.len() * self.p.significant_bits() as usize;
        let step = |(a, b): &(Poly<F>, Poly<F>)| (!b.is_empty()).then(|| (b.clone(), self.ring.rem(a, b)));
        let euclid = || std::iter::successors(Some((f.clone(), self.ring.derivative(f))), step);
        size > LARGE_POLYNOMIAL_BITS && euclid().nth(8 + 100 * LARGE_POLYNOMIAL_BITS / size).is_some()
    }

    /// Adds the points of y^n = f(x), for any n that divides p − 1 and any f that is not zero.
    fn cover(&mut self, n: usize, f: &[F::Element]) {
        match f {
            [constant] => self.result.known += self.p * Integer::from(self.roots_of(n, constant)),
            _ => self.separated(f.to_vec(), self.minus_power(n)),
        }
    }

    /// An n-th power in f changes the fibres only over its own roots.
    fn remove_powers(&mut self, n: usize, lead: &F::Element, parts: &Parts<F>) {
        let rest = expand(self.ring, lead, parts, |exponent| exponent % n);
        for (part, _) in parts.iter().filter(|(_, exponent)| exponent % n == 0) {
            for root in self.ring.roots(part) {
                self.result.known += 1 - self.roots_of(n, &self.ring.evaluate(&rest, &root)) as i64;
            }
        }
        self.cover(n, &rest);
    }

    /// y^n = c·u(x)^e with e | n is the union of the curves y^(n/e) = c^(1/e)·u(x), which meet where u = 0.
    fn split(&mut self, n: usize, e: usize, lead: &F::Element, parts: &Parts<F>) {
        let zeros: usize = parts.iter().map(|(part, _)| self.ring.count_roots(part)).sum();
        let leads = self.ring.roots(&self.ring.add(&self.minus_power(e), std::slice::from_ref(lead)));
        self.result.known += zeros as i64 * (1 - leads.len() as i64);
        for lead in leads {
            self.cover(n / e, &expand(self.ring, &lead, parts, |exponent| exponent / e));
        }
    }

    /// y² = f(x), squarefree of degree 2 to 4. A genus 1 curve over F_p has as many points as its Jacobian.
    fn double_cover(&mut self, f: &[F::Element]) {
        let [e, d, c, b, a] = &[0, 1, 2, 3, 4].map(|power| self.ring.coefficient(f, power));
        if f.len() == 3 {
            self.result.known += Integer::from(self.p + 1) - self.roots_of(2, c);
            return;
        }
        let i = self.form(&[(12, &[a, e]), (-3, &[b, d]), (1, &[c, c])]);
        let j = self.form(&[(72, &[a, c, e]), (9, &[b, c, d]), (-27, &[a, d, d]), (-27, &[e, b, b]), (-2, &[c, c, c])]);
        self.result.known += 1 - self.roots_of(2, a) as i64;
        let [a, b] = [i, j].map(|invariant| integer(self.field, &self.form(&[(-27, &[&invariant])])));
        self.result.pieces.push(Piece::Elliptic { a, b });
    }

    /// y⁶ = c·x²·(x − a), the one cyclic cover of genus 1 that no other step brings to a cubic or a quartic.
    /// Away from x = 0 it is y³ = t·x, with t² = c·(x − a).
    fn sextic_cover(&mut self, c: &F::Element, a: &F::Element) {
        self.result.known += 1 - self.roots_of(2, &self.form(&[(-1, &[a, c])])) as i64;
        self.cover(3, &[self.field.zero(), a.clone(), self.field.zero(), self.field.inv(c)]);
    }

    /// a·x³ + b·x + c·y³ + d·y + e = 0, after shifts. The Weierstrass cubic W with the same invariants has the
    /// same Hasse invariant, so the same projective count mod p. If the two are singular, they are within 3 of
    /// r·p + 1 and p + 1, where r is the number of rational components.
    fn two_cubics(&mut self, g: &[F::Element], h: &[F::Element]) {
        let centred = |side: &[F::Element]| self.ring.compose(side, &[centre(self.field, side), self.field.one()]);
        let (g, h) = (centred(g), centred(h));
        let (a, b, c, d, e) = (&g[3], &g[1], &h[3], &h[1], &self.field.add(&g[0], &h[0]));
        let linear = self.form(&[(-48, &[a, b, c, d])]);
        let constant =
            self.form(&[(-432, &[a, a, c, c, e, e]), (-64, &[a, c, c, b, b, b]), (-64, &[a, a, c, d, d, d])]);
        if self.field.is_zero(&self.form(&[(4, &[&linear; 3]), (27, &[&constant; 2])])) {
            self.result.known += self.p * Integer::from(rational_components(self.ring, &g, &h) as i64 - 1);
        }
        self.result.known += 1 - self.roots_of(self.effective(3), &self.field.div(a, c)) as i64;
        self.proper_cover(2, vec![constant, linear, self.field.zero(), self.field.one()]);
    }

    /// A model of y^n = f(x) of lower degree. Raising f to a power prime to n keeps every fibre's size, and so
    /// does x ↦ r + 1/x, which trades the fibre over a root r for the one over infinity.
    fn lower_model(&mut self, n: usize, lead: &F::Element, parts: &Parts<F>) -> Option<Poly<F>> {
        let degree = |k: usize| parts.iter().map(|(part, e)| (part.len() - 1) * (k * e % n)).sum::<usize>();
        let mut models = Vec::new();
        for k in (1..n).filter(|&k| gcd(k, n) == 1) {
            let degree = degree(k);
            models.push((degree, k, None));
            let movable = parts.iter().filter(|(part, _)| part.len() <= OPTIONAL_ROOT_DEGREE);
            models.extend(movable.map(|(part, e)| (degree.next_multiple_of(n) - k * e % n, k, Some(part))));
        }
        let present = degree(1);
        models.retain(|model| model.0 < present);
        models.sort();
        let (k, root) = models.into_iter().find_map(|(_, k, part)| match part {
            Some(part) => Some((k, Some(self.ring.roots(part).pop()?))),
            None => Some((k, None)),
        })?;
        let raised = expand(self.ring, &self.field.pow(lead, &k.into()), parts, |exponent| k * exponent % n);
        let Some(root) = root else { return Some(raised) };
        let moved = inverted_at(self.ring, &raised, root, degree(k).next_multiple_of(n));
        self.result.known += 1 - self.roots_of(n, &moved[0]) as i64;
        Some(moved)
    }

    /// The exponent that divides p − 1 and whose powers take the same values as often.
    fn effective(&self, exponent: usize) -> usize {
        Integer::from(self.p - 1).gcd(&exponent.into()).to_usize_wrapping()
    }

    /// The number of y with y^n = value, where n divides p − 1.
    fn roots_of(&self, n: usize, value: &F::Element) -> usize {
        count_radicals(self.field, n, value, self.p)
    }

    fn minus_power(&self, n: usize) -> Poly<F> {
        with_degree(self.field, &[self.field.zero(), self.field.small(-1)], n)
    }

    /// A sum of products, each with a small coefficient.
    fn form(&self, terms: &[(i64, &[&F::Element])]) -> F::Element {
        form(self.field, terms)
    }

    fn superelliptic_piece(&self, n: usize, f: &[F::Element]) -> Piece {
        Piece::Superelliptic { n, g: f.iter().map(|c| integer(self.field, &self.field.neg(c))).collect() }
    }
}
