//! The products of matrices themselves, with one matrix in each lane.

use std::ops::Range;

use super::pattern::Multiplier;
use super::recurrence::Recurrence;
use crate::algebra::transform::buffer::Buffer;
use crate::algebra::transform::lanes::{Lanes, MAX_WIDTH, with_lanes};
use crate::algebra::transform::workers::Workers;
use crate::base::isa::Isa;
use crate::classical::context::Context;

/// Modular products between two reports of progress.
const REPORT_INTERVAL: u64 = 1 << 30;

/// A table has more rows than the processor follows by itself, so each is fetched this many products ahead.
const AHEAD: usize = 32;

/// A run of matrices, with one row for each entry.
pub(super) struct Table {
    values: Buffer,
    stride: usize,
}

impl Table {
    pub(super) fn new(entries: usize, length: usize) -> Self {
        // An odd number of cache lines, so that the rows do not compete for the same sets.
        let stride = length + 3 * MAX_WIDTH;
        Self { values: Buffer::new(entries * stride), stride }
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = &[f64]> {
        self.values.chunks_exact(self.stride)
    }

    pub(super) fn rows_mut(&mut self) -> impl Iterator<Item = &mut [f64]> {
        self.values.chunks_exact_mut(self.stride)
    }

    /// The first `length` columns, cut into strips for `jobs` jobs: where each starts, and its rows.
    fn strips(&mut self, length: usize, jobs: usize) -> Vec<(usize, Vec<&mut [f64]>)> {
        let width = length.div_ceil(jobs).next_multiple_of(2 * MAX_WIDTH);
        let mut strips: Vec<_> = (0..length).step_by(width).map(|start| (start, Vec::new())).collect();
        for row in self.rows_mut() {
            strips.iter_mut().zip(row[..length].chunks_mut(width)).for_each(|(strip, part)| strip.1.push(part));
        }
        strips
    }
}

/// A recurrence, and the means to multiply its matrices.
pub(super) struct Pointwise<'a> {
    pub(super) recurrence: &'a Recurrence,
    pub(super) isa: Isa,
    workers: Workers,
    terms: usize,
}

impl<'a> Pointwise<'a> {
    pub(super) fn new(recurrence: &'a Recurrence, isa: Isa, workers: Workers) -> Self {
        Self { recurrence, isa, workers, terms: recurrence.pattern.terms() }
    }

    pub(super) fn product(&self, left: &[f64], right: &[f64]) -> Vec<f64> {
        self.recurrence.pattern.product(self.recurrence.p, self.isa, left, right)
    }

    /// The product of M(t) over a run, one step at a time.
    pub(super) fn steps(&self, run: Range<u64>, context: &Context) -> Vec<f64> {
        let stretch = (REPORT_INTERVAL / self.terms as u64).max(1 << 10);
        let parts = run.clone().step_by(stretch as usize).map(|start| {
            context.report((start - run.start) as f64 / (run.end - run.start) as f64);
            self.in_order(start..run.end.min(start + stretch), |run| {
                with_lanes!(self.isa, |lanes| self.steps_on(lanes, run))
            })
        });
        self.total(parts)
    }

    /// The product of some columns of a table.
    pub(super) fn fold(&self, table: &Table, columns: Range<usize>) -> Vec<f64> {
        self.in_order(columns.start as u64..columns.end as u64, |run| {
            with_lanes!(self.isa, |lanes| self.fold_on(lanes, table, run.start as usize..run.end as usize))
        })
    }

    /// Column x becomes the product of columns 2x and 2x + 1, for 2x below `length`.
    pub(super) fn pairs(&self, table: &mut Table, length: usize) {
        let workers = self.workers.for_products(length * self.terms);
        // Each strip shrinks into its own first half, and then the halves close up.
        let halves = workers.map(table.strips(length, workers.jobs()), |(start, mut rows)| {
            with_lanes!(self.isa, |lanes| self.pairs_on(lanes, &mut rows));
            start..start + rows[0].len() / 2
        });
        workers.map(table.rows_mut(), |row| {
            halves[1..].iter().for_each(|half| row.copy_within(half.clone(), half.start / 2))
        });
    }

    /// Column x of `output` becomes the product of the `degree` steps from `origin + degree·x`, for x below `count`.
    pub(super) fn first_blocks(&self, origin: u64, degree: usize, count: usize, output: &mut Table) {
        let workers = self.workers.for_products(degree * count * self.terms);
        workers.map(output.strips(count, workers.jobs()), |(start, mut rows)| {
            let first_step = origin + (start * degree) as u64;
            with_lanes!(self.isa, |lanes| self.first_blocks_on(lanes, first_step, degree, &mut rows));
        });
    }

    /// Shares a run among the workers, and multiplies their results.
    fn in_order(&self, run: Range<u64>, work: impl Fn(Range<u64>) -> Vec<f64> + Send + Sync) -> Vec<f64> {
        let length = (run.end - run.start) as usize;
        let workers = self.workers.for_products(length * self.terms);
        let part = length.div_ceil(workers.jobs()).next_multiple_of(32 * MAX_WIDTH);
        let parts = run.clone().step_by(part).map(|start| start..run.end.min(start + part as u64));
        self.total(workers.map(parts, work).into_iter())
    }

    fn total(&self, factors: impl Iterator<Item = Vec<f64>>) -> Vec<f64> {
        let product = factors.reduce(|left, right| self.product(&left, &right));
        product.unwrap_or_else(|| self.recurrence.pattern.identity().to_vec())
    }

    #[inline(always)]
    fn multiplier<L: Lanes>(&self, lanes: L) -> Multiplier<'a, L> {
        Multiplier::new(lanes, &self.recurrence.pattern, self.recurrence.p)
    }

    /// M at the steps `first`, `first + gap`, and so on, one in each lane.
    #[inline(always)]
    fn matrices_at<L: Lanes>(&self, lanes: L, first: u64, gap: usize, matrices: &mut [L::Vector]) {
        let field = self.recurrence.p.on(lanes);
        let t = field.reduce(lanes.mul_add(lanes.count_from(0.0), lanes.splat(gap as f64), lanes.splat(first as f64)));
        for ((entry, &constant), &slope) in
            matrices.iter_mut().zip(&self.recurrence.constant).zip(&self.recurrence.slope)
        {
            *entry = field.reduce(lanes.add(field.mul(t, lanes.splat(slope)), lanes.splat(constant)));
        }
    }

    #[inline(always)]
    fn steps_on<L: Lanes>(&self, lanes: L, run: Range<u64>) -> Vec<f64> {
        let mut multiplier = self.multiplier(lanes);
        let mut next = multiplier.product.clone();
        for first in run.clone().step_by(L::WIDTH) {
            self.matrices_at(lanes, first, 1, &mut next);
            self.append(&mut multiplier, &mut next, (run.end - first) as usize);
        }
        multiplier.total()
    }

    #[inline(always)]
    fn fold_on<L: Lanes>(&self, lanes: L, table: &Table, columns: Range<usize>) -> Vec<f64> {
        let mut multiplier = self.multiplier(lanes);
        let mut next = multiplier.product.clone();
        for first in columns.clone().step_by(L::WIDTH) {
            for (entry, row) in next.iter_mut().zip(table.rows()) {
                lanes.prefetch(row.as_ptr().wrapping_add(first + AHEAD));
                *entry = lanes.load(&row[first..]);
            }
            self.append(&mut multiplier, &mut next, columns.end - first);
        }
        multiplier.total()
    }

    /// Extends the run in the multiplier by the first `count` lanes of `next`, or all of them.
    #[inline(always)]
    fn append<L: Lanes>(&self, multiplier: &mut Multiplier<L>, next: &mut [L::Vector], count: usize) {
        let lanes = multiplier.field.lanes;
        if count < L::WIDTH {
            for (entry, &one) in next.iter_mut().zip(self.recurrence.pattern.identity()) {
                let mut spilled = [0.0; MAX_WIDTH];
                lanes.store(&mut spilled, *entry);
                spilled[count..].fill(one);
                *entry = lanes.load(&spilled);
            }
        }
        for (entry, &second) in next.iter().enumerate() {
            multiplier.pair_up(entry, multiplier.product[entry], second);
        }
        multiplier.multiply();
    }

    #[inline(always)]
    fn pairs_on<L: Lanes>(&self, lanes: L, rows: &mut [&mut [f64]]) {
        let mut multiplier = self.multiplier(lanes);
        for column in (0..rows[0].len() / 2).step_by(L::WIDTH) {
            for (entry, row) in rows.iter().enumerate() {
                let pair = &row[2 * column..][..2 * L::WIDTH];
                lanes.prefetch(pair.as_ptr().wrapping_add(2 * AHEAD));
                lanes.prefetch(pair.as_ptr().wrapping_add(2 * AHEAD + L::WIDTH));
                multiplier.pair_up(entry, lanes.load(pair), lanes.load(&pair[L::WIDTH..]));
            }
            multiplier.multiply();
            for (row, &entry) in rows.iter_mut().zip(&multiplier.product) {
                lanes.store(&mut row[column..], entry);
            }
        }
    }

    #[inline(always)]
    fn first_blocks_on<L: Lanes>(&self, lanes: L, first_step: u64, degree: usize, output: &mut [&mut [f64]]) {
        let mut multiplier = self.multiplier(lanes);
        for column in (0..output[0].len()).step_by(L::WIDTH) {
            let first = first_step + (column * degree) as u64;
            self.matrices_at(lanes, first, degree, &mut multiplier.product);
            for step in 1..degree as u64 {
                std::mem::swap(&mut multiplier.left, &mut multiplier.product);
                self.matrices_at(lanes, first + step, degree, &mut multiplier.right);
                multiplier.multiply();
            }
            for (row, &entry) in output.iter_mut().zip(&multiplier.product) {
                lanes.store(&mut row[column..], entry);
            }
        }
    }
}
