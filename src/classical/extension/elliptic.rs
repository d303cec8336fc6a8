//! The trace of Frobenius of an elliptic curve over an extension field of any characteristic, by baby-step giant-step.
//!
//! One point lists the traces in Hasse's interval whose group orders kill it. Points of the curve and of its twist
//! then strike out all but one, which they can for every q > 49 (Cremona and Sutherland, *On a theorem of Mestre and
//! Schoof*; second-hand). The points are random, but they decide only how long that takes.
//!
//! The law is that of the general Weierstrass equation, which characteristics 2 and 3 need. The search over F_p keeps
//! the short form (`classical::elliptic`), whose steps are cheaper.

use rand::SeedableRng;
use rayon::prelude::*;
use rug::Integer;

use crate::algebra::algebraic::Algebraic;
use crate::algebra::binary::BinaryField;
use crate::algebra::field::Field;
use crate::algebra::ground::Ground;
use crate::algebra::poly::PolyRing;
use crate::algebra::power::double_and_add;
use crate::algebra::word_extension::WordExtension;
use crate::base::error::{Error, Result};
use crate::base::settings::{Prediction, Random};
use crate::classical::keys;
use crate::curve::model::Model;

/// Additions that share one inversion.
const BATCH: usize = 512;
/// Steps in one job, between two looks at the clock.
const STRETCH: u64 = 1 << 16;
/// A baby step is a word: its number, below the hash of its x.
const STEP_BYTES: f64 = 8.0;

const WAY_OUT: &str = "an elliptic curve is counted over any extension only if its coefficients lie in F_p, so use a \
                       smaller field";

/// The trace of a Weierstrass model over the whole of `ground`'s residue field, which has over 49 elements.
pub(super) fn trace(model: &Model<Algebraic>, ground: &Ground) -> Result<Integer> {
    let (degree, modulus) = (ground.degree() as f64, &ground.ring.modulus);
    let root_of_range = 2.0 * (ground.bits(ground.degree()) / 4.0).exp2();
    let baby_steps =
        (root_of_range / 2f64.sqrt()).min(ground.settings.memory as f64 / STEP_BYTES / 2.0).clamp(2.0, 4e9);
    let steps = baby_steps + root_of_range * (root_of_range / (2.0 * baby_steps));
    let step_seconds = if *ground.p == 2 { 7e-7 } else { 1e-6 + 8e-9 * degree * degree };
    let seconds = steps * step_seconds / ground.settings.thread_count() as f64;
    let prediction = Prediction { seconds, bytes: baby_steps * STEP_BYTES };
    ground.settings.admit("the count over F_q (baby-step giant-step)", prediction, WAY_OUT)?;
    if let Some(field) = BinaryField::new(modulus).filter(|_| *ground.p == 2) {
        return Curve::of(&field, model, ground).trace(baby_steps as u64, ground);
    }
    let too_large = || Error::limit(format!("baby-step giant-step needs a field below 2^120; {WAY_OUT}"));
    let field = WordExtension::new(ground.p, modulus).filter(|_| ground.q.significant_bits() <= 120);
    Curve::of(&field.ok_or_else(too_large)?, model, ground).trace(baby_steps as u64, ground)
}

/// What `jobs` jobs keep, in order. It does not know the field, so that rayon's machinery is compiled fewer times.
fn gathered<T: Send>(jobs: u64, job: &(dyn Fn(u64) -> Result<Vec<T>> + Sync)) -> Result<Vec<T>> {
    let kept: Vec<_> = (0..jobs).into_par_iter().map(job).collect::<Result<_>>()?;
    Ok(kept.into_iter().flatten().collect())
}

/// `None` is the point at infinity.
type Point<F> = Option<(<F as Field>::Element, <F as Field>::Element)>;

/// y² + a₁·xy + a₃·y = x³ + a₂·x² + a₄·x + a₆.
struct Curve<F: Field> {
    ring: PolyRing<F>,
    /// a₃ and a₁.
    linear: [F::Element; 2],
    /// a₆, a₄, a₂ and 1.
    cubic: Vec<F::Element>,
}

impl<F: Field> Curve<F> {
    fn of(field: &F, model: &Model<Algebraic>, ground: &Ground) -> Self {
        let (ring, model) = (PolyRing::new(field), model.map(|c| ground.ring.residue(field, c)));
        let rows = model.rows(&ring);
        let unit = field.inv(&rows[2][0]);
        let linear = [0, 1].map(|power| field.mul(&ring.coefficient(&rows[1], power), &unit));
        let cubic = ring.scale(&rows[0], &field.neg(&unit));
        Self::monic(ring, linear, &cubic)
    }

    /// With leading coefficient c, put x → x/c and y → y/c.
    fn monic(ring: PolyRing<F>, [a3, a1]: [F::Element; 2], cubic: &[F::Element]) -> Self {
        let (field, lead) = (&ring.field, &cubic[3]);
        let [a6, a4, a3] = [&field.mul(&cubic[0], lead), &cubic[1], &a3].map(|c| field.mul(c, lead));
        Self { linear: [a3, a1], cubic: vec![a6, a4, cubic[2].clone(), field.one()], ring }
    }

    /// With a = a₁·x + a₃, the curve y² + a·y = f + δ·(a² + 4f) has the discriminant (1 + 4δ)·(a² + 4f). It is the
    /// quadratic twist, in every characteristic, if z² + z = δ has no root.
    fn twist(&self, random: &mut Random) -> Self {
        let (ring, field) = (&self.ring, &self.ring.field);
        let mut draws = std::iter::repeat_with(|| field.random(random));
        let delta = draws.find(|delta| ring.count_roots(&[field.neg(delta), field.one(), field.one()]) == 0);
        let discriminant = ring.add(&ring.mul(&self.linear, &self.linear), &ring.scale(&self.cubic, &field.small(4)));
        let cubic = ring.add(&self.cubic, &ring.scale(&discriminant, &delta.unwrap_or_else(|| field.zero())));
        Self::monic(ring.clone(), self.linear.clone(), &cubic)
    }

    fn random_point(&self, random: &mut Random) -> Point<F> {
        let (ring, field) = (&self.ring, &self.ring.field);
        std::iter::repeat_with(|| field.random(random)).find_map(|x| {
            let fibre = [field.neg(&ring.evaluate(&self.cubic, &x)), ring.evaluate(&self.linear, &x), field.one()];
            Some((x, ring.roots(&fibre).pop()?))
        })
    }

    /// The y of the negative of (x, y).
    fn opposite(&self, x: &F::Element, y: &F::Element) -> F::Element {
        let ([a3, a1], field) = (&self.linear, &self.ring.field);
        field.neg(&field.add(&field.add(y, a3), &field.mul(a1, x)))
    }

    /// The sum of (x₁, y₁) and the point above x₂ on the line of this slope (Silverman, III.2.3; second-hand).
    fn along(&self, slope: &F::Element, (x1, y1): &(F::Element, F::Element), x2: &F::Element) -> Point<F> {
        let field = &self.ring.field;
        let x = field
            .sub(&field.mul(slope, &field.add(slope, &self.linear[1])), &field.add(&field.add(x1, x2), &self.cubic[2]));
        let y = self.opposite(&x, &field.add(y1, &field.mul(slope, &field.sub(&x, x1))));
        Some((x, y))
    }

    fn add(&self, first: &Point<F>, second: &Point<F>) -> Point<F> {
        let (ring, field) = (&self.ring, &self.ring.field);
        let (Some(point @ (x1, y1)), Some((x2, y2))) = (first, second) else {
            return first.as_ref().or(second.as_ref()).cloned();
        };
        let (rise, run) = if x1 == x2 {
            let rise = field.sub(&ring.evaluate(&ring.derivative(&self.cubic), x1), &field.mul(&self.linear[1], y1));
            (rise, field.sub(y2, &self.opposite(x1, y1)))
        } else {
            (field.sub(y2, y1), field.sub(x2, x1))
        };
        if field.is_zero(&run) { None } else { self.along(&field.div(&rise, &run), point, x2) }
    }

    fn multiply(&self, point: &Point<F>, factor: &Integer) -> Point<F> {
        let multiple = double_and_add(point, factor, |a, b| self.add(a, b)).flatten();
        multiple.map(|(x, y)| if factor.is_negative() { (x.clone(), self.opposite(&x, &y)) } else { (x, y) })
    }

    /// Adds `step` to each point, with one inversion (Montgomery's trick).
    fn advance(&self, points: &mut [Point<F>], step: &Point<F>) {
        let field = &self.ring.field;
        let Some((x, y)) = step else { return };
        let run = |point: &Point<F>| point.as_ref().filter(|point| point.0 != *x).map(|point| field.sub(x, &point.0));
        let runs: Vec<_> = points.iter().map(run).collect();
        let mut products = vec![field.one()];
        runs.iter().flatten().for_each(|run| products.push(field.mul(&products[products.len() - 1], run)));
        let mut inverse = field.inv(&products.pop().unwrap_or_else(|| field.one()));
        for (point, run) in points.iter_mut().zip(runs).rev() {
            *point = match (&*point, run.and_then(|run| Some((run, products.pop()?)))) {
                (Some(old), Some((run, before))) => {
                    let slope = field.mul(&field.mul(&inverse, &before), &field.sub(y, &old.1));
                    inverse = field.mul(&inverse, &run);
                    self.along(&slope, old, x)
                }
                _ => self.add(point, step),
            };
        }
    }

    /// What `visit` keeps of the pairs of an i below `count` and the hash of the x of start + i·step.
    fn walk<T: Send>(
        &self,
        [start, step]: [&Point<F>; 2],
        count: u64,
        ground: &Ground,
        visit: impl Fn(u64, u64, &mut Vec<T>) + Sync,
    ) -> Result<Vec<T>> {
        let hash = |point: &Point<F>| point.as_ref().map_or(0, |(x, _)| keys::key(x));
        let stretch = |number: u64| {
            ground.check_time()?;
            let (first, mut kept) = (number * STRETCH, Vec::new());
            let mut points = vec![self.add(start, &self.multiply(step, &first.into()))];
            let mut leap = step.clone();
            while points.len() < BATCH.min(count as usize) {
                let mut later = points.clone();
                self.advance(&mut later, &leap);
                points.extend(later);
                leap = self.add(&leap, &leap);
            }
            let end = count.min(first + STRETCH);
            for batch in (first..end).step_by(points.len()) {
                (batch..end).zip(&points).for_each(|(i, point)| visit(i, hash(point), &mut kept));
                self.advance(&mut points, &leap);
            }
            Ok(kept)
        };
        gathered(count.div_ceil(STRETCH), &stretch)
    }

    fn trace(&self, baby_steps: u64, ground: &Ground) -> Result<Integer> {
        let (mut random, bound) = (Random::seed_from_u64(0), Integer::from(ground.q * 4u32).sqrt());
        let (point, number_mask) = (self.random_point(&mut random), baby_steps.next_power_of_two() - 1);
        ground.settings.report_progress("counting points", 0.0);
        let mut table =
            self.walk([&None, &point], baby_steps, ground, |j, hash, kept| kept.push(hash & !number_mask | j))?;
        table.par_sort_unstable();
        // A point shares its x with its negative. So if (q + 1 − t)·P = 0, then t = i·stride − bound ± j, where the
        // giant step (q + 1 + bound − i·stride)·P has the x of the baby step j·P.
        let stride = 2 * baby_steps - 1;
        let giant_steps = (Integer::from(&bound * 2u32) / stride).to_u64().unwrap_or(u64::MAX - 2) + 2;
        let [start, step] =
            [Integer::from(ground.q + &bound) + 1u32, -Integer::from(stride)].map(|n| self.multiply(&point, &n));
        ground.settings.report_progress("counting points", 0.5);
        let mut traces = self.walk([&start, &step], giant_steps, ground, |i, hash, kept| {
            let key = hash & !number_mask;
            let later = &table[table.partition_point(|entry| *entry < key)..];
            for j in later.iter().take_while(|entry| *entry & !number_mask == key).map(|entry| entry & number_mask) {
                let centre = Integer::from(i) * stride - &bound;
                kept.extend([Integer::from(&centre - j), centre + j]);
            }
        })?;
        traces.retain(|trace| *trace.as_abs() <= bound);
        traces.sort();
        traces.dedup();
        let twist = self.twist(&mut random);
        // Even a list of one is put to both curves, as a check.
        loop {
            for (curve, sign) in [(self, 1), (&twist, -1)] {
                let point = curve.random_point(&mut random);
                traces
                    .retain(|trace| curve.multiply(&point, &(Integer::from(ground.q + 1u32) - trace * sign)).is_none());
            }
            ground.check_time()?;
            if traces.len() < 2 {
                return traces.pop().ok_or_else(|| {
                    Error::check(format!("no group order fits the curve; check that {} is prime", ground.p))
                });
            }
        }
    }
}
