//! The products over runs of steps: single steps at each end, and whole blocks between.

use std::ops::Range;

use super::blocks::Blocks;
use super::pointwise::{Pointwise, Table};
use super::recurrence::Recurrence;
use super::schedule::Schedule;
use crate::classical::context::Context;

impl Recurrence {
    /// The product over t in `cuts[i]..cuts[i + 1]`, for each i. The cuts rise, and the last is at most p.
    pub(in crate::classical) fn products(&self, cuts: &[u64], schedule: &Schedule, context: &Context) -> Vec<Vec<f64>> {
        let pointwise = Pointwise::new(self, context.isa, schedule.workers);
        let runs = || cuts.windows(2).map(|cut| cut[0]..cut[1]);
        let (origin, steps) = (cuts[0], cuts[cuts.len() - 1] - cuts[0]);
        let Some(degree) = schedule.degree() else {
            let share = |t: u64| (t - origin) as f64 / steps as f64;
            return runs()
                .map(|run| pointwise.steps(run.clone(), &context.step(share(run.start), share(run.end))))
                .collect();
        };

        // Each run is some single steps, then whole blocks, then single steps again.
        let block_count = schedule.blocks(steps);
        let blocks_within = |run: &Range<u64>| {
            let end = ((run.end - origin) as usize / degree).min(block_count);
            ((run.start - origin) as usize).div_ceil(degree).min(end)..end
        };
        let clamped = |block: usize, run: &Range<u64>| (origin + (block * degree) as u64).clamp(run.start, run.end);
        let at_start = context.step(0.0, 0.0);
        let head = |run: Range<u64>| pointwise.steps(run.start..clamped(blocks_within(&run).start, &run), &at_start);
        let mut products: Vec<_> = runs().map(head).collect();

        let (size, held) = (degree / 2, self.held_segments());
        let segments = block_count.div_ceil(size);
        let mut blocks = Blocks::new(&pointwise, origin, schedule);
        let doubling_share = (4 * held) as f64 / (4 * held + segments) as f64;
        while blocks.degree < degree {
            let share = doubling_share * blocks.degree as f64 / degree as f64;
            blocks.double(&context.step(share, 2.0 * share));
        }
        let share = |segment: usize| doubling_share + (1.0 - doubling_share) * segment as f64 / segments as f64;
        // Takes in the segments that the table holds from one of its columns on.
        let mut take_in = |table: &Table, column: usize, segments: Range<usize>| {
            let at_hand = segments.start * size..segments.end * size;
            for (product, run) in products.iter_mut().zip(runs()) {
                let within = blocks_within(&run);
                let (start, end) = (within.start.max(at_hand.start), within.end.min(at_hand.end));
                if start < end {
                    let part = pointwise.fold(table, column + start - at_hand.start..column + end - at_hand.start);
                    *product = pointwise.product(product, &part);
                }
            }
        };
        take_in(&blocks.values, 0, 0..held);
        for first in (held..segments).step_by(schedule.segments_per_pass) {
            let last = segments.min(first + schedule.segments_per_pass);
            blocks.extrapolate(first..last, true, &context.step(share(first), share(last)));
            take_in(&blocks.values, held * size, first..last);
        }

        let at_end = context.step(1.0, 1.0);
        for (product, run) in products.iter_mut().zip(runs()) {
            let tail = pointwise.steps(clamped(blocks_within(&run).end, &run)..run.end, &at_end);
            *product = pointwise.product(product, &tail);
        }
        products
    }
}
