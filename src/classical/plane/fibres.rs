//! Counts the points of a plane curve over F_p, by the roots of its fibres where nothing faster applies.

use std::sync::atomic::{AtomicU64, Ordering};

use rayon::prelude::*;
use rug::Integer;

use super::frobenius::Fibres;
use crate::algebra::bivariate::Bivariate;
use crate::algebra::field::Field;
use crate::algebra::ground::Ground;
use crate::algebra::poly::Poly;
use crate::base::error::{Error, Result};
use crate::base::isa::Isa;

/// Beyond this degree, fast products of polynomials beat the vector kernel's plain ones.
const KERNEL_DEGREE: usize = 1000;

/// The integers in 0..p that elements of a prime field stand for.
pub(super) fn integers<F: Field>(field: &F, elements: &[F::Element]) -> Vec<Integer> {
    elements.iter().map(|element| field.coordinates(element).swap_remove(0)).collect()
}

/// The curve in the form of the vector kernel, if that covers it.
fn vectorised<F: Field>(curve: &Bivariate<F>, ground: &Ground) -> Option<Fibres> {
    let p = ground.p.to_u64().filter(|_| curve.degree_in_y() <= KERNEL_DEGREE)?;
    let row = |row: &Poly<F>| integers(&curve.ring.field, row).iter().map(Integer::to_u64_wrapping).collect();
    Fibres::new(&curve.rows.iter().map(row).collect::<Vec<_>>(), p)
}

/// Refuses a count by fibres that would take too long.
fn admit<F: Field>(curve: &Bivariate<F>, ground: &Ground) -> Result<()> {
    let degree = curve.degree_in_x().min(curve.degree_in_y()) as f64;
    let (p, bits) = (ground.p.to_f64(), ground.bits(1));
    let fibre_seconds = if degree <= KERNEL_DEGREE as f64 && p > 2.0 * degree + 2.0 {
        let product =
            if bits < 23.0 { 1.2e-10 } else { 3e-10 } * if Isa::selected() == Isa::Avx512 { 1.0 } else { 2.0 };
        product * (bits + degree) * (1.5 * degree * degree + 40.0)
    } else {
        4e-9 * (curve.size() as f64 + bits * (2.0 * degree * degree.min(150.0) + 20.0))
    };
    let seconds = p * fibre_seconds / ground.settings.thread_count() as f64;
    ground.admit("counting a curve that is not separated, fibre by fibre,", seconds, 0.0)
}

/// This is not generic, so that rayon's machinery is compiled once.
fn sum_of_batches(batches: u64, count_batch: &(dyn Fn(u64) -> Result<Integer> + Sync)) -> Result<Integer> {
    (0..batches).into_par_iter().map(count_batch).try_reduce(Integer::new, |left, right| Ok(left + right))
}

/// The points of a curve whose degree in y is positive.
pub(super) fn count<F: Field>(curve: &Bivariate<F>, ground: &Ground) -> Result<Integer> {
    let (ring, degree) = (curve.ring, curve.degree_in_y());
    admit(curve, ground)?;
    let p = ground.p.to_i64().ok_or_else(|| Error::limit("counting fibre by fibre needs p below 2^63"))? as u64;
    let (kernel, isa) = (vectorised(curve, ground), Isa::selected());
    let roots_above = |x: &F::Element| ground.count_roots(ring, &curve.fibre(x));
    // A batch is a few milliseconds of work, between two looks at the clock.
    let batch = ((1 << 18) / (degree as u64 + 1).pow(2)).max(1).next_multiple_of(8);
    let done = AtomicU64::new(0);
    let count_batch = |number: u64| {
        ground.check_time()?;
        ground.settings.report_progress("counting fibres", done.fetch_add(batch, Ordering::Relaxed) as f64 / p as f64);
        let xs = number * batch..p.min((number + 1) * batch);
        Ok(match &kernel {
            Some(kernel) => kernel.count(xs, isa).into(),
            None => xs.map(|x| roots_above(&ring.field.small(x as i64))).sum::<Integer>(),
        })
    };
    let mut total = sum_of_batches(p.div_ceil(batch), &count_batch)?;
    for x in kernel.iter().flat_map(|_| ring.roots(&curve.rows[degree])) {
        let taken_for = if ring.field.is_zero(&ring.evaluate(&curve.rows[degree - 1], &x)) { 1 } else { 2 };
        total += roots_above(&x) - taken_for;
    }
    Ok(total)
}
