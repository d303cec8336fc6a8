//! Baby-step giant-step: every k in a range with R = k·Q.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rug::Integer;

use super::points::{Law, Point};
use crate::algebra::field::Field;
use crate::algebra::transform::workers::Workers;
use crate::classical::context::Context;
use crate::classical::keys::key;

/// The table is half full.
pub(super) const BYTES_PER_BABY_STEP: f64 = 16.0;
/// A slot has 32 bits for the step's number.
pub(super) const MAX_BABY_STEPS: f64 = 2e9;

/// The most steps that one job takes.
const STRETCH: u64 = 1 << 20;

/// A list that holds every k in 0..range with `target` = k·`base`, and few others.
pub(super) fn logarithms<F: Field>(
    law: &Law<F>,
    (base, target): (&Point<F>, &Point<F>),
    range: &Integer,
    baby_steps: u64,
    workers: Workers,
    context: &Context,
) -> Vec<Integer> {
    // A point shares its x with its negative, so giant step i covers k = i·stride ± j for every baby step j.
    let stride = 2 * baby_steps - 1;
    let giant_steps = (Integer::from(range + baby_steps) / stride).to_u64().unwrap_or(u64::MAX - 1) + 1;
    let baby_share = baby_steps as f64 / (baby_steps as f64 + giant_steps as f64);
    let table = Table::new(baby_steps);
    Walk::new(law, &None, base, baby_steps).run(workers, &context.step(0.0, baby_share), &|first, keys, _| {
        keys.iter().zip(first..).for_each(|(&key, j)| table.insert(key, j));
    });
    let giant = law.multiply(base, &-Integer::from(stride));
    let walk = Walk::new(law, target, &giant, giant_steps);
    let mut found = walk.run(workers, &context.step(baby_share, 1.0), &|first, keys, found| {
        for (&key, i) in keys.iter().zip(first..) {
            for j in table.matches(key) {
                let centre = Integer::from(i) * stride;
                found.extend([Integer::from(&centre - j), centre + j]);
            }
        }
    });
    found.retain(|k| !k.is_negative() && k < range);
    found.sort();
    found.dedup();
    found
}

/// Baby steps by the hash of their x. A slot holds 32 bits of that hash, then the step's number plus one.
pub(super) struct Table(Vec<AtomicU64>);

impl Table {
    pub(super) fn new(steps: u64) -> Self {
        Self((0..2 * steps).map(|_| AtomicU64::new(0)).collect())
    }

    fn probes(&self, key: u64) -> impl Iterator<Item = &AtomicU64> {
        let home = ((u128::from(key) * self.0.len() as u128) >> 64) as usize;
        self.0[home..].iter().chain(&self.0[..home])
    }

    pub(super) fn insert(&self, key: u64, step: u64) {
        let claim = |slot: &AtomicU64| slot.compare_exchange(0, key << 32 | (step + 1), Relaxed, Relaxed).is_ok();
        self.probes(key).any(|slot| slot.load(Relaxed) == 0 && claim(slot));
    }

    pub(super) fn matches(&self, key: u64) -> impl Iterator<Item = u64> {
        let filled = self.probes(key).map(|slot| slot.load(Relaxed)).take_while(|&slot| slot != 0);
        filled.filter(move |slot| slot >> 32 == key << 32 >> 32).map(|slot| (slot << 32 >> 32) - 1)
    }
}

/// Takes the number of a batch's first point and the batch's keys, and adds to a list of finds.
type Visit<'a> = &'a (dyn Fn(u64, &[u64], &mut Vec<Integer>) + Sync);

/// The points start + i·step for i below a count. They come in batches C − r·step, …, C + r·step, which share
/// one inversion, and in which C + S and C − S share a denominator.
struct Walk<'a, F: Field> {
    law: &'a Law<'a, F>,
    start: &'a Point<F>,
    step: &'a Point<F>,
    count: u64,
    /// step, 2·step, …, r·step.
    offsets: Vec<Point<F>>,
}

impl<'a, F: Field> Walk<'a, F> {
    fn new(law: &'a Law<'a, F>, start: &'a Point<F>, step: &'a Point<F>, count: u64) -> Self {
        let offsets = std::iter::successors(Some(step.clone()), |offset| Some(law.add(offset, step)));
        Self { law, start, step, count, offsets: offsets.take(count.isqrt().clamp(1, 256) as usize).collect() }
    }

    /// Hands `visit` each batch, and returns what it finds.
    fn run(&self, workers: Workers, context: &Context, visit: Visit) -> Vec<Integer> {
        let jobs = workers.jobs() as u64;
        let stretch = self.count.div_ceil(jobs).clamp(1 << 13, STRETCH);
        let round = |first: u64| {
            context.report(first as f64 / self.count as f64);
            let starts = (first..self.count).step_by(stretch as usize).take(jobs as usize);
            workers.map(starts, |start| self.stretch(start..self.count.min(start + stretch), visit)).concat()
        };
        (0..self.count).step_by((stretch * jobs) as usize).flat_map(round).collect()
    }

    fn stretch(&self, steps: Range<u64>, visit: Visit) -> Vec<Integer> {
        let (law, radius) = (self.law, self.offsets.len());
        let leap = law.multiply(self.step, &(2 * radius + 1).into());
        let mut centre = law.add(self.start, &law.multiply(self.step, &(steps.start + radius as u64).into()));
        let (mut keys, mut partial_products, mut found) = (vec![0; 2 * radius + 1], Vec::new(), Vec::new());
        for first in steps.clone().step_by(keys.len()) {
            self.batch(&centre, &mut partial_products, &mut keys);
            visit(first, &keys[..(steps.end - first).min(keys.len() as u64) as usize], &mut found);
            centre = law.add(&centre, &leap);
        }
        found
    }

    fn batch(&self, centre: &Point<F>, partial_products: &mut Vec<F::Element>, keys: &mut [u64]) {
        let (law, field, radius) = (self.law, self.law.field, self.offsets.len());
        let point_key = |point: &Point<F>| point.as_ref().map_or(0, |(x, _)| key(x));
        let chord = |index: usize| centre.as_ref().zip(self.offsets[index].as_ref()).filter(|(c, s)| c.0 != s.0);
        keys[radius] = point_key(centre);
        partial_products.clear();
        let mut product = field.one();
        for index in 0..radius {
            partial_products.push(product.clone());
            if let Some(((x1, _), (x2, _))) = chord(index) {
                product = field.mul(&product, &field.sub(x2, x1));
            }
        }
        let mut inverse = field.inv(&product);
        for (index, before) in partial_products.iter().enumerate().rev() {
            (keys[radius - 1 - index], keys[radius + 1 + index]) = if let Some(((x1, y1), (x2, y2))) = chord(index) {
                let (run_inverse, x_sum) = (field.mul(&inverse, before), field.add(x1, x2));
                inverse = field.mul(&inverse, &field.sub(x2, x1));
                let sum_key = |rise: F::Element| {
                    let slope = field.mul(&rise, &run_inverse);
                    key(&field.sub(&field.mul(&slope, &slope), &x_sum))
                };
                (sum_key(field.add(y2, y1)), sum_key(field.sub(y2, y1)))
            } else {
                let offset = &self.offsets[index];
                (point_key(&law.add(centre, &law.negate(offset))), point_key(&law.add(centre, offset)))
            };
        }
    }
}
