//! Block matrices stored as one list of entries, and the rule that multiplies two of them.

use crate::algebra::transform::lanes::{Lanes, MAX_WIDTH, with_lanes};
use crate::algebra::transform::modulus::{MODULUS_BITS, ProductSum, Reducer, WordPrime};
use crate::base::isa::Isa;

/// Where a block's entries lie in the list, row by row.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::classical) struct Block {
    pub(in crate::classical) start: usize,
    pub(super) rows: usize,
    pub(super) columns: usize,
}

/// Entries of a row that are summed side by side, which hides the latency of a product.
const MAX_RUN: usize = 4;

/// A row of a block of the left factor times the columns from one on of a block of the right factor.
#[derive(Clone, Copy, Default)]
struct Dot {
    left: usize,
    right: usize,
    stride: usize,
    length: usize,
}

/// Neighbouring entries of a product. Each is the sum of two dot products, the second of which may be empty.
struct Run {
    start: usize,
    width: usize,
    dots: [Dot; 2],
}

impl Run {
    fn terms(&self) -> usize {
        self.dots[0].length + self.dots[1].length
    }
}

/// Block triangular matrices whose upper blocks share the diagonal ones.
#[derive(Default)]
pub(in crate::classical) struct BlockPattern {
    rule: Vec<Run>,
    identity: Vec<f64>,
}

impl BlockPattern {
    /// The most bytes that the rule takes for each entry.
    pub(super) const ENTRY_BYTES: usize = size_of::<Run>();

    pub(in crate::classical) fn add_diagonal(&mut self, size: usize) -> Block {
        let block = Block { start: self.entries(), rows: size, columns: size };
        self.add_rule(block, &[(block, block)]);
        self.identity.extend((0..size * size).map(|place| f64::from(place / size == place % size)));
        block
    }

    /// The block T of [upper T; 0 lower].
    pub(in crate::classical) fn add_corner(&mut self, upper: Block, lower: Block) -> Block {
        let block = Block { start: self.entries(), rows: upper.rows, columns: lower.columns };
        self.add_rule(block, &[(upper, block), (block, lower)]);
        self.identity.resize(block.start + block.rows * block.columns, 0.0);
        block
    }

    fn add_rule(&mut self, block: Block, factors: &[(Block, Block)]) {
        let width = block.columns.div_ceil(block.columns.div_ceil(MAX_RUN));
        for row in 0..block.rows {
            for column in (0..block.columns).step_by(width) {
                let mut dots = [Dot::default(); 2];
                for (dot, (left, right)) in dots.iter_mut().zip(factors) {
                    let (length, stride) = (left.columns, right.columns);
                    *dot = Dot { left: left.start + row * length, right: right.start + column, stride, length };
                }
                let start = block.start + row * block.columns + column;
                self.rule.push(Run { start, width: width.min(block.columns - column), dots });
            }
        }
    }

    pub(super) fn entries(&self) -> usize {
        self.identity.len()
    }

    pub(super) fn identity(&self) -> &[f64] {
        &self.identity
    }

    /// The modular products in one product of matrices.
    pub(super) fn terms(&self) -> usize {
        self.rule.iter().map(|run| run.width * run.terms()).sum()
    }

    /// The product of two matrices of reduced residues.
    pub(in crate::classical) fn product(&self, p: WordPrime, isa: Isa, left: &[f64], right: &[f64]) -> Vec<f64> {
        with_lanes!(isa, |lanes| {
            let mut multiplier = Multiplier::new(lanes, self, p);
            for (entry, (&a, &b)) in left.iter().zip(right).enumerate() {
                (multiplier.left[entry], multiplier.right[entry]) = (lanes.splat(a), lanes.splat(b));
            }
            multiplier.multiply();
            multiplier.first_lane()
        })
    }
}

/// Multiplies one pair of matrices in each lane.
pub(super) struct Multiplier<'a, L: Lanes> {
    pattern: &'a BlockPattern,
    pub(super) field: Reducer<L>,
    /// The offset of [`Self::split_sums`], unless p is too large for that.
    offset: Option<f64>,
    pub(super) left: Vec<L::Vector>,
    pub(super) right: Vec<L::Vector>,
    pub(super) product: Vec<L::Vector>,
}

impl<'a, L: Lanes> Multiplier<'a, L> {
    /// The product starts as the identity.
    #[inline(always)]
    pub(super) fn new(lanes: L, pattern: &'a BlockPattern, p: WordPrime) -> Self {
        let mut product = Vec::with_capacity(pattern.entries());
        for &entry in &pattern.identity {
            product.push(lanes.splat(entry));
        }
        let terms = pattern.rule.iter().map(Run::terms).max().unwrap_or(1);
        let offset = (terms as u64 <= (1 << (MODULUS_BITS - 1)) / p.0).then(|| p.product_sum_offset(terms));
        Self { pattern, field: p.on(lanes), offset, left: product.clone(), right: product.clone(), product }
    }

    pub(super) fn multiply(&mut self) {
        self.field.lanes.outlined(
            #[inline(always)]
            || {
                for run in &self.pattern.rule {
                    match (self.offset, run.width) {
                        (None, _) => self.reduced_sums(run),
                        (Some(offset), 1) => self.split_sums::<1>(run, offset),
                        (Some(offset), 2) => self.split_sums::<2>(run, offset),
                        (Some(offset), 3) => self.split_sums::<3>(run, offset),
                        (Some(offset), _) => self.split_sums::<MAX_RUN>(run, offset),
                    }
                }
            },
        );
    }

    /// Sums T terms exactly, as a [`ProductSum`], and reduces once. With T·p ≤ 2^51 its low part stays below 2^50, so
    /// its residue is exact even where p is past the bound of the transforms' primes.
    #[inline(always)]
    fn split_sums<const WIDTH: usize>(&mut self, run: &Run, offset: f64) {
        let (field, lanes) = (self.field, self.field.lanes);
        let offset = lanes.splat(offset);
        let mut sums = [ProductSum::new(lanes, offset); WIDTH];
        for dot in &run.dots {
            for (k, &a) in self.left[dot.left..][..dot.length].iter().enumerate() {
                for (sum, &b) in sums.iter_mut().zip(&self.right[dot.right + k * dot.stride..][..WIDTH]) {
                    sum.add(a, b);
                }
            }
        }
        for (entry, sum) in self.product[run.start..][..WIDTH].iter_mut().zip(sums) {
            *entry = field.reduce(sum.residue(field, offset));
        }
    }

    #[inline(always)]
    fn reduced_sums(&mut self, run: &Run) {
        let (field, lanes) = (self.field, self.field.lanes);
        let sums = &mut self.product[run.start..][..run.width];
        sums.fill(lanes.splat(0.0));
        for dot in &run.dots {
            for (k, &a) in self.left[dot.left..][..dot.length].iter().enumerate() {
                for (sum, &b) in sums.iter_mut().zip(&self.right[dot.right + k * dot.stride..]) {
                    *sum = field.reduce(lanes.add(*sum, field.mul(a, b)));
                }
            }
        }
    }

    /// Takes two runs of matrices, one in the lanes of `first` and the next in those of `second`, as the factors
    /// for one entry. The product is then a run half as long, with the same product from left to right.
    #[inline(always)]
    pub(super) fn pair_up(&mut self, entry: usize, first: L::Vector, second: L::Vector) {
        (self.left[entry], self.right[entry]) = self.field.lanes.deinterleave(first, second);
    }

    /// The product of the lanes of `product`, from the first to the last.
    #[inline(always)]
    pub(super) fn total(mut self) -> Vec<f64> {
        for _ in 0..L::WIDTH.ilog2() {
            for (entry, &one) in self.pattern.identity.iter().enumerate() {
                self.pair_up(entry, self.product[entry], self.field.lanes.splat(one));
            }
            self.multiply();
        }
        self.first_lane()
    }

    #[inline(always)]
    fn first_lane(&self) -> Vec<f64> {
        let (mut entries, mut spilled) = (Vec::with_capacity(self.product.len()), [0.0; MAX_WIDTH]);
        for &entry in &self.product {
            self.field.lanes.store(&mut spilled, entry);
            entries.push(spilled[0]);
        }
        entries
    }
}
