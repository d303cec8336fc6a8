//! Brings a separated polynomial to the form c + Σ A·u^α near a singular point. That form's tree is periodic.
//!
//! Let a side be g(x) = g(a) + A·(x − a)^α·(1 + r(x)) with a in Z_p and r ≡ 0 mod p^t, where t = v(α) + 1, or
//! v(α) + 2 if p = 2 divides α. Then 1 + r is the α-th power of a power series w ≡ 1 mod p, and u = (x − a)·w(x)
//! is an isometry of Z_p. So g may be replaced by g(a) + A·u^α, and A matters only mod p^t.
//! The binomial series for w converges alike in an unramified extension of Z_p, where p still has valuation 1.

use std::collections::BTreeMap;
use std::rc::Rc;

use rug::Integer;

use super::node::{Node, Term};
use super::shift::{EXACT, Truncation};
use crate::algebra::algebraic::Algebraic;
use crate::algebra::ground::Ground;
use crate::algebra::sparse::{Sparse, factors};
use crate::base::error::Result;
use crate::base::integer::log2;
use crate::base::limits::check_size;

/// The first precision at which a critical point is tested. A test that fails mostly fails here.
const FIRST_TRIAL: u64 = 16;
/// Past a trial of this length, the length of the last one is checked against the limit on numbers.
const LONG_TRIAL_BITS: f64 = 1e5;

/// A separated ancestor, whose small coefficients bound how near zero a value can be without being zero.
#[derive(Clone, Copy)]
pub(super) struct Anchor {
    /// log₂ of the sum of the absolute values of its coefficients.
    length_bits: f64,
    depth: u64,
}

impl Anchor {
    pub(super) fn new(node: &Node, depth: u64, ground: &Ground) -> Self {
        // No conjugate of the ring's generator exceeds 1 + the largest coefficient of its modulus (Cauchy).
        let generator_bits = ground.ring.modulus.iter().map(log2).fold(0.0, f64::max) + 2.0;
        let ring_bits = (ground.ring.subring_degree() - 1) as f64 * generator_bits;
        Self { length_bits: node.bits(ground) + ring_bits + (node.terms.len() as f64 + 1.0).log2(), depth }
    }

    /// A precision at which the Taylor coefficients and the value at the sides' centres are zero only if they are
    /// exactly zero.
    ///
    /// In the anchor's coordinates the centre a_i of side i is a root of the (α − 1)-th Hasse derivative, of degree
    /// m_i. Each number tested is an integer polynomial in the a_i, and it and those derivatives have length at most
    /// L = length·min(2^d, d^α). Its height is at most log L + Σ d_i·h(a_i), with h(a_i) ≤ log L / deg a_i. By
    /// Liouville's inequality, a number of degree D ≤ Π m_i that is not zero has v·log p ≤ D·height, which is at most
    /// Π m_i·log L·(1 + Σ d_i/m_i). Each step below the anchor adds at most α to a tested valuation.
    /// Over a subring of degree m, D is m times as large, and a length bounds every conjugate.
    fn decisive_precision(&self, sides: &[Side], depth: u64, ground: &Ground) -> f64 {
        let centre_degree =
            |side: &Side| if side.is_centred() { 1.0 } else { f64::from(side.degree() - side.order() + 1) };
        let binomial_bits = |side: &Side| {
            let degree = f64::from(side.degree());
            degree.min(f64::from(side.order()) * degree.log2())
        };
        let length_bits = self.length_bits + sides.iter().map(binomial_bits).fold(0.0, f64::max);
        let field_degree = ground.ring.subring_degree() as f64 * sides.iter().map(centre_degree).product::<f64>();
        let spread: f64 = sides.iter().map(|side| f64::from(side.degree()) / centre_degree(side)).sum();
        let largest_order = sides.iter().map(Side::order).max().unwrap_or(0);
        let zoom = f64::from(largest_order) * (depth - self.depth) as f64;
        field_degree * length_bits * (1.0 + spread) / ground.bits(1) + zoom + 2.0
    }
}

/// The terms in one variable, by rising power.
struct Side<'a> {
    variable: usize,
    terms: Vec<&'a Term>,
    /// The place of A·x^α: the highest of the terms of least valuation.
    pivot: usize,
}

impl<'a> Side<'a> {
    fn all(node: &'a Node) -> Vec<Self> {
        let mut sides = BTreeMap::<_, Vec<_>>::new();
        for term in &node.terms {
            if let Some((variable, _)) = factors(&term.exponents).next() {
                sides.entry(variable).or_default().push(term);
            }
        }
        let side = |(variable, terms): (usize, Vec<&'a Term>)| {
            let pivot = (0..terms.len()).rev().min_by_key(|place| terms[*place].valuation).unwrap_or(0);
            Self { variable, terms, pivot }
        };
        sides.into_iter().map(side).collect()
    }

    fn order(&self) -> u32 {
        self.terms[self.pivot].exponents[self.variable]
    }

    fn degree(&self) -> u32 {
        self.terms[self.terms.len() - 1].exponents[self.variable]
    }

    fn valuation(&self) -> u64 {
        self.terms[self.pivot].valuation
    }

    fn is_centred(&self) -> bool {
        self.pivot == 0
    }

    /// The t for which every unit that is 1 mod p^t is an α-th power.
    fn margin(&self, ground: &Ground) -> u64 {
        let valuation = ground.valuation(self.order());
        valuation + 1 + u64::from(valuation > 0 && *ground.p == 2)
    }

    /// Whether the higher terms are small enough, and the (α − 1)-th Hasse derivative has its root in Z_p.
    fn may_close(&self, ground: &Ground) -> bool {
        let small = self.valuation() + self.margin(ground);
        let is_next_lower = |term: &Term| term.exponents[self.variable] + 1 == self.order();
        self.order() > 1
            && self.terms[self.pivot + 1..].iter().all(|term| term.valuation >= small)
            && self.terms[..self.pivot].last().is_none_or(|term| {
                !is_next_lower(term) || term.valuation >= self.valuation() + ground.valuation(self.order())
            })
    }

    /// A·u^α, with the least A.
    fn closed(&self, ground: &Ground) -> Term {
        let pivot = self.terms[self.pivot];
        Term { unit: Rc::new((*pivot.unit).clone().balanced(&ground.power(self.margin(ground)))), ..pivot.clone() }
    }

    /// g(a), if g − g(a) vanishes to order α at a point a. Both hold to `digits` digits beyond the side's content.
    fn critical_value(&self, digits: u64, ground: &Ground) -> Result<Option<Algebraic>> {
        if self.is_centred() {
            return Ok(Some(Algebraic::default()));
        }
        let order = self.order();
        let divided = |term: &&Term| (term.exponents[self.variable], term.coefficient_over(self.valuation(), ground));
        let terms: Vec<_> = self.terms.iter().map(divided).collect();
        let content = ground.power(ground.valuation(order));
        let derived = |(power, coefficient): &(u32, Algebraic)| {
            let binomial = Integer::from(Integer::binomial_u(*power, order - 1));
            Some((power.checked_sub(order - 1)?, (coefficient.clone() * &binomial).div_exact(&content)))
        };
        let derivative: Vec<_> = terms.iter().filter_map(derived).collect();
        let truncation = Truncation::new(ground, digits);
        let centre = simple_root(&derivative, digits, ground)?;
        let mut expansion = truncation.taylor(terms, &centre, u64::from(order) - 1)?.into_iter();
        let value = expansion.next().unwrap_or_default();
        Ok(expansion.all(|c| c.is_divisible(truncation.modulus())).then(|| value * &ground.power(self.valuation())))
    }
}

/// The root mod p^digits, by Newton's method, of a polynomial that is linear mod p.
fn simple_root(terms: &[(u32, Algebraic)], digits: u64, ground: &Ground) -> Result<Algebraic> {
    let root = if digits > 1 { simple_root(terms, digits.div_ceil(2), ground)? } else { Algebraic::default() };
    let truncation = Truncation::new(ground, digits);
    let tangent = truncation.taylor(terms.to_vec(), &root, 2)?;
    let inverse = tangent[1].inverse(ground.p, &ground.power(digits.div_ceil(2)));
    Ok((root - &(&inverse * &tangent[0])).balanced(truncation.modulus()))
}

/// Precisions that rise to `last`.
fn trials(last: u64) -> impl Iterator<Item = u64> {
    let next = move |digits: &u64| (*digits < last).then(|| if 32 * digits < last { 8 * digits } else { last });
    std::iter::successors(Some(last.min(FIRST_TRIAL)), next)
}

fn node_of(mut terms: Vec<Term>) -> Node {
    terms.sort_by(|left, right| left.exponents.cmp(&right.exponents));
    Node { terms, excluded: Vec::new() }
}

/// A separated node with each side that allows it made a monomial, mod p^precision. `None` if no side changes.
/// A centre is searched for only if the branch `has_moved` off the origin in its last step.
pub(super) fn truncated_form(node: &Node, precision: u64, has_moved: bool, ground: &Ground) -> Result<Option<Node>> {
    let (mut terms, mut values) = (Vec::new(), Vec::new());
    for side in Side::all(node) {
        let mut value = None;
        if side.terms.len() > 1 && (has_moved || side.is_centred()) && side.may_close(ground) {
            for digits in trials(precision - side.valuation()) {
                value = side.critical_value(digits, ground)?;
                if value.is_none() {
                    break;
                }
            }
        }
        match value {
            Some(value) => {
                terms.push(side.closed(ground));
                values.push(value);
            }
            None => terms.extend(side.terms.into_iter().cloned()),
        }
    }
    if values.is_empty() {
        return Ok(None);
    }
    let constant = values.iter().fold(node.constant(ground), |sum, value| sum + value);
    let constant = Sparse::term(vec![0; terms[0].exponents.len()], constant);
    terms.extend(Node::new(constant, Vec::new(), &Truncation::new(ground, precision)).terms);
    Ok(Some(node_of(terms)))
}

/// Σ A·u^α, if a separated node has exactly that form in other coordinates.
pub(super) fn exact_form(
    node: &Node,
    anchor: Anchor,
    depth: u64,
    has_moved: bool,
    ground: &Ground,
) -> Result<Option<Node>> {
    let sides = Side::all(node);
    let is_centred = sides.iter().all(Side::is_centred);
    let is_worth_trying = sides.iter().any(|side| side.terms.len() > 1) && (has_moved || is_centred);
    if !is_worth_trying || !sides.iter().all(|side| side.may_close(ground)) {
        return Ok(None);
    }
    let constant = node.constant(ground);
    if is_centred && !constant.is_zero() {
        return Ok(None);
    }
    let decisive = if is_centred { 1.0 } else { anchor.decisive_precision(&sides, depth, ground) };
    for digits in trials(decisive.min((EXACT >> 8) as f64) as u64) {
        // A test that has held this far is all but sure to hold to the end, so that end must be within reach.
        if ground.bits(digits) > LONG_TRIAL_BITS {
            check_size("a number in the proof that a point is singular", decisive * ground.bits(1))?;
        }
        let mut total = constant.clone();
        for side in &sides {
            let Some(value) = side.critical_value(digits, ground)? else { return Ok(None) };
            total += &value;
        }
        if !total.is_divisible(&ground.power(digits)) {
            return Ok(None);
        }
    }
    Ok(Some(node_of(sides.iter().map(|side| side.closed(ground)).collect())))
}
