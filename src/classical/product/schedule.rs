//! The cost of a product, and the degree and number of passes that make it least.

use rug::Integer;

use super::pattern::BlockPattern;
use crate::algebra::transform::extrapolate::{Extrapolator, min_segment, primes_needed};
use crate::algebra::transform::workers::Workers;
use crate::base::integer::log2;
use crate::base::settings::Prediction;
use crate::classical::context::Context;

/// More segments in a pass would save under a tenth of the time.
const MAX_SEGMENTS_PER_PASS: usize = 8;

/// The part of a product that threads do not share: its smallest degrees, and the waking of the threads.
const SERIAL_SECONDS: f64 = 5e-4;

/// What the cost of a product depends on.
#[derive(Clone, Debug)]
pub(in crate::classical) struct Size {
    pub(in crate::classical) steps: Integer,
    /// The number of runs that the steps are cut into.
    pub(in crate::classical) runs: f64,
    pub(in crate::classical) entries: f64,
    /// The modular products in one product of matrices.
    pub(in crate::classical) terms: f64,
    /// The mean share of the steps over which an entry matters.
    pub(in crate::classical) density: f64,
    /// Whether the recurrence has mirrors.
    pub(in crate::classical) is_mirrored: bool,
}

/// How to take a product.
#[derive(Clone, Debug)]
pub(in crate::classical) struct Schedule {
    /// log₂ of the steps in a block. With none, the steps are taken one at a time.
    pub(super) degree_bits: Option<u32>,
    pub(super) segments_per_pass: usize,
    pub(in crate::classical) workers: Workers,
    /// Whether the steps after the last whole segment are so few that they are taken one at a time.
    pub(super) drops_last_segment: bool,
    pub(in crate::classical) prediction: Prediction,
}

impl Schedule {
    /// The best schedule that fits in memory. Twice the memory must buy 15% of the time, once it is large.
    pub(in crate::classical) fn best(size: &Size, p: &Integer, context: &Context) -> Self {
        let model = Model::new(size, p, context);
        let mut schedules = Vec::new();
        // With fewer blocks than samples the last doubling is wasted. Beyond 2^1000 every cost is infinite.
        let most_bits = (size.steps.significant_bits().saturating_sub(u32::from(!size.is_mirrored)) / 2).min(1000);
        for bits in (model.least_bits..=most_bits).rev() {
            let fitting = (1..=MAX_SEGMENTS_PER_PASS).map(|segments| model.blocks(bits, segments));
            schedules.extend(fitting.filter(|schedule| schedule.prediction.bytes <= context.table_bytes()));
            if schedules.len() > 4 * MAX_SEGMENTS_PER_PASS {
                break;
            }
        }
        let price = |schedule: &Self| schedule.prediction.seconds * (schedule.prediction.bytes + 16e6).powf(0.2);
        schedules
            .into_iter()
            .fold(model.single_steps(), |best, next| if price(&next) < price(&best) { next } else { best })
    }

    pub(super) fn degree(&self) -> Option<usize> {
        self.degree_bits.map(|bits| 1 << bits)
    }

    /// How many whole blocks to take out of so many steps.
    pub(super) fn blocks(&self, steps: u64) -> usize {
        let bits = self.degree_bits.unwrap_or(1);
        (if self.drops_last_segment { steps >> (2 * bits - 1) << (bits - 1) } else { steps >> bits }) as usize
    }
}

/// Costs are counted in modular products, with constants fitted to measurements.
struct Model<'a> {
    size: &'a Size,
    context: &'a Context<'a>,
    p_bits: f64,
    /// log₂ of the least degree.
    least_bits: u32,
    /// One product of matrices.
    matrix: f64,
    /// One product of matrices, and the making of a factor from t.
    step: f64,
}

impl<'a> Model<'a> {
    fn new(size: &'a Size, p: &Integer, context: &'a Context) -> Self {
        let matrix = 1.2 * size.terms + 3.0 * size.entries + 10.0;
        let step = matrix + 1.5 * size.entries;
        Self { size, context, p_bits: log2(p), least_bits: min_segment(context.isa).ilog2() + 1, matrix, step }
    }

    fn single_steps(&self) -> Schedule {
        self.schedule(None, 1, false, self.size.steps.to_f64() * self.step, 0.0)
    }

    fn blocks(&self, bits: u32, segments_per_pass: usize) -> Schedule {
        let Size { runs, entries, density, is_mirrored, .. } = *self.size;
        let (degree, per_pass) = (f64::from(bits).exp2(), segments_per_pass as f64);
        let held = if is_mirrored { 1.0 } else { 2.0 };
        // One segment of one entry, forward or back, with its share of the work around the transforms.
        let transform = |bits: u32| {
            let bits = f64::from(bits);
            let cache_misses = 1.0 + 0.09 * (bits - 15.0).clamp(0.0, 8.0);
            bits.exp2() * primes_needed(self.p_bits, bits) * (0.75 * bits + 3.5) * cache_misses + 1200.0
        };
        // A kernel costs about as much as two entries, and the other tables as one kernel.
        let pass = |bits: u32, segments: f64, share: f64| {
            ((held + segments) * entries * share + 2.0 * (segments + 2.0)) * transform(bits) + segments * 25e3
        };
        let doubling = |bits: u32| pass(bits, 3.0 * held, 1.0) + held * f64::from(bits).exp2() * self.matrix + 30e3;
        let first_blocks = held * f64::from(2 * self.least_bits - 1).exp2() * self.step;
        let doublings: f64 = (self.least_bits.max(bits.saturating_sub(12))..bits).map(doubling).sum();

        let (mantissa, exponent) = self.size.steps.to_f64_exp();
        let exact_segments = mantissa * (f64::from(exponent) + 1.0 - 2.0 * f64::from(bits)).exp2();
        let evaluation = |segments: f64| {
            let passes = ((segments - held) / per_pass).ceil();
            passes * pass(bits, (segments - held) / passes.max(1.0), (density + 1.0 / segments).min(1.0))
        };
        let whole = exact_segments.floor();
        let dropping = evaluation(whole) + (exact_segments - whole) * 0.5 * degree * degree * self.step;
        let keeping = evaluation(exact_segments.ceil()) + 0.5 * degree * self.step;
        let folds = exact_segments * 0.5 * degree * self.matrix + (runs - 1.0) * degree * self.step;
        let work = first_blocks + doublings + dropping.min(keeping) + folds;

        let primes = primes_needed(self.p_bits, bits.into());
        let tables = Extrapolator::doubles_per_degree(primes, per_pass.max(1.5 * held - 0.5), self.context.threads());
        let bytes = 8.0 * (degree + 48.0) * (entries * 0.5 * (held + per_pass.max(held)) + tables);
        self.schedule(Some(bits), segments_per_pass, dropping < keeping, work, bytes)
    }

    fn schedule(&self, bits: Option<u32>, per_pass: usize, drops: bool, work: f64, table_bytes: f64) -> Schedule {
        let Size { runs, entries, .. } = *self.size;
        // Fresh memory costs its page faults, which are far fewer once it comes in huge pages.
        let faults = 0.2e-9 * table_bytes + 0.2e-9 * table_bytes.min(1e6);
        let alone = (work + runs * 100.0 * self.matrix) * self.context.product_seconds() + faults;
        let threads = if alone < 2.0 * SERIAL_SECONDS { 1.0 } else { self.context.threads() };
        let seconds = alone / threads + SERIAL_SECONDS * (1.0 - 1.0 / threads);
        // The rule, the products of the runs, and four vectors of matrices for each thread.
        let bytes = table_bytes + entries * (BlockPattern::ENTRY_BYTES as f64 + 100.0 + 40.0 * runs + 400.0 * threads);
        Schedule {
            degree_bits: bits,
            segments_per_pass: per_pass,
            workers: Workers(threads as usize),
            drops_last_segment: drops,
            prediction: Prediction { seconds: if seconds.is_nan() { f64::INFINITY } else { seconds }, bytes },
        }
    }
}
