//! Any g(x) + h(y) = 0, from one product of block matrices.

use rug::Integer;

use super::lift::lift;
use super::side::{Ring, Side};
use crate::algebra::field::Field;
use crate::base::integer::gcd;
use crate::classical::context::Context;
use crate::classical::product::{Recurrence, Schedule, Size};
use crate::curve::components::rational_components;

/// The (i, j) inside the Newton polygon of g + h: i, j ≥ 1 and i/m + j/n < 1.
fn interior_points(m: usize, n: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..m).flat_map(move |i| (1..(n * (m - i)).div_ceil(m)).map(move |j| (i, j)))
}

/// The schedule for g(x) + h(y) with degrees m and n.
pub(in crate::classical) fn general_schedule(m: usize, n: usize, p: &Integer, context: &Context) -> Schedule {
    let corners = (((m - 1) * (n - 1) + 1 - gcd(m, n)) / 2) as f64;
    let (rows, columns) = ((n - 1) as f64, (m - 1) as f64);
    let entries = rows * rows + columns * columns + corners * rows * columns;
    let terms = rows.powi(3) + columns.powi(3) + corners * rows * columns * (rows + columns);
    // A corner matters over 1 − i/m − j/n of the steps, which is a third on average.
    let density = (0.8 * (rows * rows + columns * columns) + corners * rows * columns / 3.0) / entries;
    let mut schedule = Schedule::best(
        &Size { steps: (p - 1u8).into(), runs: 1.0, entries, terms, density, is_mirrored: false },
        p,
        context,
    );
    let components = if gcd(m, n) == 1 { 0.0 } else { (m * n) as f64 };
    schedule.prediction.seconds +=
        Side::seconds(m, p) + Side::seconds(n, p) + 2e-9 * components.powi(3) + 1e-6 * components;
    schedule.prediction.bytes += 20.0 * components * components;
    schedule
}

/// The points of any g(x) + h(y) = 0 with sides of degree 2 or more.
///
/// With B and W for h as A and V for g, the point (i, j) inside the Newton polygon adds w_jᵀ·T·v_i to N, where
/// T is the corner of the product over 0 < t < p of [B(−t)ᵀ, e_j·e_iᵀ·A(t); 0, A(t)].
pub(in crate::classical) fn general(
    ring: &Ring,
    g: &[u64],
    h: &[u64],
    schedule: &Schedule,
    context: &Context,
) -> Integer {
    let (field, p) = (&ring.field, ring.field.modulus());
    let (m, n) = (g.len() - 1, h.len() - 1);
    // At most m + n − 2 constants leave a repeated root on either side.
    let is_squarefree = |side: &Vec<u64>| ring.gcd(side, &ring.derivative(side)).len() == 1;
    let mut shifts = (0..).map(|c| [ring.add(g, &[c]), ring.sub(h, &[c])]);
    let sides = shifts.find(|sides| sides.iter().all(is_squarefree)).expect("an endless search");
    let [a, b] = sides.map(|side| Side::new(ring, &side));

    // Step t pairs g^(t−1) with h^(p−t), and they must reach the degrees i(p − 1) and j(p − 1).
    let share = |part: usize, whole: usize| (u128::from(p - 1) * part as u128 / whole as u128) as u64;
    let matters = |i: usize, j: usize| share(i, m)..share(n - j, n) + 2;
    let mut recurrence = Recurrence::empty(p);
    let upper = recurrence.pattern.add_diagonal(b.size);
    recurrence.fill(upper, matters(0, 1), |row, column| (b.constant[column][row], field.neg(&b.slope[column][row])));
    let lower = recurrence.pattern.add_diagonal(a.size);
    recurrence.fill(lower, matters(1, 0), |row, column| (a.constant[row][column], a.slope[row][column]));
    let add_corner = |(i, j): (usize, usize)| {
        let corner = recurrence.pattern.add_corner(upper, lower);
        let entry = |column: usize| (a.constant[i - 1][column], a.slope[i - 1][column]);
        recurrence.fill(corner, matters(i, j), |row, column| if row == j - 1 { entry(column) } else { (0, 0) });
        (corner, i, j)
    };
    let corners: Vec<_> = interior_points(m, n).map(add_corner).collect();
    let product = recurrence.products(&[1, p], schedule, context).remove(0);
    let inside = corners.into_iter().map(|(corner, i, j)| {
        recurrence
            .weighted_sum(&product, corner, |row, column| field.mul(&b.start[row][j - 1], &a.start[column][i - 1]))
    });

    // On the polygon's edge only the leading terms count, and C(p − 1, k) ≡ (−1)^k.
    let (edge, ratio) = (gcd(gcd(m, n), (p - 1) as usize), field.neg(&field.div(&g[m], &h[n])));
    let on_edge = (1..edge).map(|k| field.neg(&recurrence.p.pow(ratio, share(k, edge))));
    let residue = inside.chain(on_edge).fold(0, |sum, term| field.add(&sum, &term));
    lift(residue, rational_components(ring, g, h), p)
}
