//! A matrix that is linear in t.

use std::ops::Range;

use super::pattern::{Block, BlockPattern};
use crate::algebra::transform::lagrange::Scale;
use crate::algebra::transform::modulus::WordPrime;

/// Where an entry goes when M is transposed. With a diagonal D that holds the scale of each column,
/// M(−1 − t)·D = −D·M(t)ᵀ.
#[derive(Clone, Copy)]
pub(in crate::classical) struct Mirror {
    pub(in crate::classical) entry: usize,
    pub(in crate::classical) scale: Scale,
}

/// M(t) = constant + t·slope over F_p, entry by entry, as reduced residues.
pub(in crate::classical) struct Recurrence {
    pub(in crate::classical) p: WordPrime,
    pub(in crate::classical) pattern: BlockPattern,
    pub(super) constant: Vec<f64>,
    pub(super) slope: Vec<f64>,
    /// For each entry, the steps t that matter to the caller. Over a run of other steps it may be taken as zero.
    pub(super) matters: Vec<Range<u64>>,
    /// One for each entry, or none. With them, every step matters and the first cut is 0.
    pub(in crate::classical) mirrors: Vec<Mirror>,
}

impl Recurrence {
    /// The segments of samples that settle a polynomial.
    pub(super) fn held_segments(&self) -> usize {
        if self.mirrors.is_empty() { 2 } else { 1 }
    }

    pub(in crate::classical) fn empty(p: u64) -> Self {
        Self {
            p: WordPrime(p),
            pattern: BlockPattern::default(),
            constant: vec![],
            slope: vec![],
            matters: vec![],
            mirrors: vec![],
        }
    }

    /// Sets the block that was added last. `entry` gives the constant and the slope at a row and column.
    pub(in crate::classical) fn fill(
        &mut self,
        block: Block,
        matters: Range<u64>,
        entry: impl Fn(usize, usize) -> (u64, u64),
    ) {
        for place in 0..block.rows * block.columns {
            let (constant, slope) = entry(place / block.columns, place % block.columns);
            self.constant.push(self.p.residue(constant));
            self.slope.push(self.p.residue(slope));
            self.matters.push(matters.clone());
        }
    }

    /// Σ weight(row, column)·entry over a block of a product.
    pub(in crate::classical) fn weighted_sum(
        &self,
        product: &[f64],
        block: Block,
        weight: impl Fn(usize, usize) -> u64,
    ) -> u64 {
        let term = |place: usize| {
            self.p.mul(self.p.word(product[block.start + place]), weight(place / block.columns, place % block.columns))
        };
        (0..block.rows * block.columns).fold(0, |sum, place| (sum + term(place)) % self.p.0)
    }
}
