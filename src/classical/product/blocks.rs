//! The polynomial P_d, and its doubling.

use std::ops::Range;

use super::pointwise::{Pointwise, Table};
use super::schedule::Schedule;
use crate::algebra::transform::extrapolate::{Extrapolator, Row, Rows, min_segment};
use crate::algebra::transform::lagrange::Scale;
use crate::classical::context::Context;

pub(super) struct Blocks<'a> {
    pointwise: &'a Pointwise<'a>,
    origin: u64,
    pub(super) degree: usize,
    leading: Vec<f64>,
    /// Its samples, then its values on the segments last asked for.
    pub(super) values: Table,
    extrapolator: Extrapolator,
}

impl<'a> Blocks<'a> {
    /// P_d at the least degree, with room to reach that of the schedule.
    pub(super) fn new(pointwise: &'a Pointwise, origin: u64, schedule: &Schedule) -> Self {
        let (recurrence, least_size) = (pointwise.recurrence, min_segment(pointwise.isa));
        let (last_degree, held) = (schedule.degree().unwrap_or(2 * least_size), recurrence.held_segments());
        // The last doubling extrapolates to four times the samples, at half the size.
        let (size, per_pass) = (last_degree / 2, schedule.segments_per_pass);
        let most_values = ((per_pass + 1) * size).max((3 * held + 1) * size / 2);
        let mut blocks = Self {
            pointwise,
            origin,
            degree: 1,
            leading: recurrence.slope.clone(),
            values: Table::new(recurrence.pattern.entries(), (held + per_pass.max(held)) * size),
            extrapolator: Extrapolator::new(recurrence.p, last_degree, most_values, schedule.workers, pointwise.isa),
        };
        while blocks.degree < 2 * least_size {
            blocks.double_leading();
        }
        pointwise.first_blocks(origin, blocks.degree, held * least_size, &mut blocks.values);
        blocks
    }

    pub(super) fn double(&mut self, context: &Context) {
        let held = self.pointwise.recurrence.held_segments();
        self.extrapolate(held..4 * held, false, context);
        self.pointwise.pairs(&mut self.values, 2 * held * self.degree);
        self.double_leading();
    }

    fn double_leading(&mut self) {
        let p = self.pointwise.recurrence.p;
        self.degree *= 2;
        let factor = p.pow(2, self.degree as u64);
        let square = self.pointwise.product(&self.leading, &self.leading);
        self.leading = square.into_iter().map(|entry| p.residue(p.mul(p.word(entry), factor))).collect();
    }

    /// Only the last degree may skip what does not matter. Below it, every value goes into the next polynomial.
    pub(super) fn extrapolate(&mut self, segments: Range<usize>, skips: bool, context: &Context) {
        let (degree, origin, recurrence) = (self.degree, self.origin, self.pointwise.recurrence);
        let segment_steps = (degree * degree / 2) as u64;
        let wanted = |steps: &Range<u64>| {
            let (start, end) = (steps.start.saturating_sub(origin), steps.end.saturating_sub(origin));
            if skips {
                (start / segment_steps) as usize..end.div_ceil(segment_steps) as usize
            } else {
                segments.clone()
            }
        };
        let rows = self.values.rows_mut().enumerate().map(|(entry, values)| Row {
            values,
            leading: self.leading[entry],
            wanted: wanted(&recurrence.matters[entry]),
            scale: recurrence.mirrors.get(entry).map_or(Scale::ONE, |mirror| mirror.scale),
        });
        let mut rows: Vec<_> = rows.map(Some).collect();
        let mut group = |entry: usize| {
            let row = rows[entry].take()?;
            Some(match recurrence.mirrors.get(entry).map(|mirror| rows[mirror.entry].take()) {
                None => Rows::Plain(row),
                Some(None) => Rows::Even(row),
                Some(Some(image)) => Rows::Mirrored([row, image]),
            })
        };
        let mut groups: Vec<_> = (0..self.leading.len()).filter_map(&mut group).collect();
        // Short jobs last, so that the threads end together.
        groups.sort_by_key(|rows| matches!(rows, Rows::Even(_)));
        self.extrapolator.run(degree, segments, groups, |share| context.report(share));
    }
}
