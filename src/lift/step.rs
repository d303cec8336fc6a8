//! One step of the recurrence. In n variables and with q residues mod p, for k ≥ 1,
//!
//! N(f, k) = smooth·q^((n−1)(k−1)) + Σ_{s ≥ k} covered·q^(n(k−1)) + Σ_{s < k} copies·q^(ns − fixed)·N(child, k − s),
//!
//! where the sums run over the centres: sets of singular points mod p around which f is p^s times one child.

use std::rc::Rc;

use rug::Integer;
use rustc_hash::FxHashMap;

use super::centre::Centre;
use super::exceptional;
use super::locus::{Locator, Locus, Need, SpecialFibre, Unlisted};
use super::node::Node;
use super::shift::{EXACT, Truncation};
use crate::algebra::algebraic::Algebraic;
use crate::algebra::ground::Ground;
use crate::algebra::sparse::Sparse;
use crate::base::error::Result;
use crate::curve::counter::FieldCounter;

/// The terms and centres that the remembered loci may hold before they are forgotten.
const REMEMBERED_SIZE: usize = 1 << 17;

/// Which integer stands for each coordinate of a residue mod p.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Digits {
    /// 0..p, as in the paper.
    Plain,
    /// −p/2..p/2, so that every integer has finitely many digits.
    Balanced,
}

/// A node's zeros mod p, taken apart.
#[derive(Clone)]
pub(super) struct Split {
    /// The smooth points in F_q^n. At precision 1, all the points.
    pub(super) smooth: Integer,
    pub(super) centres: Rc<[Centre]>,
}

/// What the recurrence needs to know of one centre.
#[derive(Clone, Debug)]
pub(super) struct Weight {
    /// How many alike discs the child stands for.
    pub(super) copies: Integer,
    /// The points of F_q^n in the centre.
    pub(super) covered: Integer,
    /// How many coordinates the centre fixes mod p.
    pub(super) fixed: u64,
    /// The power of p divided out, or the node's precision if that is less.
    pub(super) s: u64,
}

impl Weight {
    /// The child's count is multiplied by `copies` and by q to this power.
    pub(super) fn exponent(&self, dimension: usize) -> u64 {
        dimension as u64 * self.s - self.fixed
    }
}

/// The precision that is left after dividing by p^s.
pub(super) fn precision_after(precision: u64, s: u64) -> u64 {
    if precision == EXACT { EXACT } else { precision - s }
}

/// Takes steps, and remembers the work over F_q: a periodic tree meets the same few curves again and again.
pub(super) struct Recurrence<'a> {
    pub(super) ground: &'a Ground<'a>,
    /// The number of variables, absent ones included.
    pub(super) dimension: usize,
    locator: Locator<'a>,
    known: FxHashMap<SpecialFibre, Rc<Locus>>,
    known_size: usize,
}

impl<'a> Recurrence<'a> {
    pub(super) fn new(ground: &'a Ground, counter: &'a dyn FieldCounter, dimension: usize) -> Self {
        Self {
            ground,
            dimension,
            locator: Locator::new(ground, counter, dimension),
            known: FxHashMap::default(),
            known_size: 0,
        }
    }

    /// The methods used over F_q so far, in the order of first use.
    pub(super) fn methods(&self) -> Vec<&'static str> {
        self.locator.methods()
    }

    pub(super) fn step(&mut self, node: &Node, precision: u64, depth: u64) -> Result<Split> {
        self.locator.depth = depth;
        let reduction = SpecialFibre::of(node, self.ground);
        let locus = match self.known.get(&reduction) {
            Some(locus) => Rc::clone(locus),
            None if precision == 1 && !reduction.polynomial.is_zero() => {
                return Ok(Split { smooth: reduction.locus(&self.locator, Need::Count)?.smooth, centres: [].into() });
            }
            None => self.locate(reduction)?,
        };
        let mut centres = match &locus.rest {
            None => return Ok(Split { smooth: locus.smooth.clone(), centres: Rc::clone(&locus.centres) }),
            Some(Unlisted::Power(power)) => exceptional::centres(node, precision, power, &self.locator)?,
            Some(Unlisted::Tuples(critical)) if node.is_separated() => {
                critical.classes(node, precision, self.ground)?
            }
            Some(Unlisted::Tuples(critical)) => critical.listed(self.ground)?,
        };
        centres.extend(locus.centres.iter().cloned());
        Ok(Split { smooth: locus.smooth.clone(), centres: centres.into() })
    }

    fn locate(&mut self, reduction: SpecialFibre) -> Result<Rc<Locus>> {
        let locus = Rc::new(reduction.locus(&self.locator, Need::Centres)?);
        if self.known_size > REMEMBERED_SIZE {
            self.known.clear();
            self.known_size = 0;
        }
        self.known_size += reduction.polynomial.terms().len() + locus.centres.len();
        self.known.insert(reduction, Rc::clone(&locus));
        Ok(locus)
    }

    /// The weight of a centre, and its child unless the paper's tree has none: where s reaches the precision,
    /// and where s = 1 leaves a constant, so that nothing lifts.
    pub(super) fn child(
        &self,
        node: &Node,
        precision: u64,
        centre: &Centre,
        digits: Digits,
    ) -> Result<(Weight, Option<Node>)> {
        let ground = self.ground;
        let truncation = Truncation::new(ground, precision);
        let lifted = |r: &Algebraic| if digits == Digits::Plain { r.clone() } else { r.clone().balanced(ground.p) };
        let fixed = centre.fixed_variables();
        let mut excluded = node.excluded.clone();
        excluded.retain(|(variable, _)| !fixed.contains(variable));
        let copies = centre.copies();
        if !centre.is_origin() {
            let bytes = node.terms.len() as f64 * node.bits(ground) / 16.0;
            ground.admit("shifting a polynomial to a singular point", 0.0, bytes)?;
        }
        let mut child = match centre {
            Centre::Point(_) if centre.is_origin() => Node { terms: node.terms.clone(), excluded },
            Centre::Point(point) | Centre::Several(point, _) => {
                let mut polynomial = node.polynomial(ground);
                for (variable, residue) in point.iter().filter(|(_, residue)| !residue.is_zero()) {
                    polynomial = truncation.translate(polynomial, *variable, &lifted(residue), precision)?;
                }
                Node::new(polynomial, excluded, &truncation)
            }
            Centre::Tube(tube) => {
                excluded.extend(tube.without.iter().map(|residue| (tube.along, residue.clone())));
                excluded.sort();
                excluded.dedup();
                if centre.is_origin() {
                    Node { terms: node.terms.clone(), excluded }
                } else {
                    let graph = Sparse::univariate(self.dimension, tube.along, &tube.graph).map(lifted);
                    let polynomial = truncation.shear(node.polynomial(ground), tube.variable, &graph, precision)?;
                    Node::new(polynomial, excluded, &truncation)
                }
            }
            Centre::Alike(class) => Node::new(class.model.clone(), excluded, &truncation),
        };
        let s = child.zoom(&fixed, precision);
        let covered = self.locator.residues_outside(&fixed, &child.excluded) * &copies;
        let is_in_tree = s < precision && (s > 1 || !child.has_constant_reduction());
        Ok((Weight { copies, covered, fixed: fixed.len() as u64, s }, is_in_tree.then_some(child)))
    }
}
