//! y^n + g(x) = 0, from the products of one side's matrices over half of F_p.

use std::collections::BTreeMap;

use rug::Integer;

use super::lift::lift;
use super::side::{Ring, Side};
use crate::algebra::field::Field;
use crate::algebra::transform::lagrange::Scale;
use crate::classical::context::Context;
use crate::classical::product::{Mirror, Recurrence, Schedule, Size};

/// The schedule for y^n + g(x) with deg g = m, where n divides p − 1.
pub(in crate::classical) fn superelliptic_schedule(m: usize, n: usize, p: &Integer, context: &Context) -> Schedule {
    // For even n the cuts for the factorials fall beside those for the matrices.
    let (runs, size) = (if n.is_multiple_of(2) { n / 2 } else { n } as f64, (m - 1) as f64);
    let (entries, terms) = (size * size + 1.0, size.powi(3) + 1.0);
    let steps = if n == 1 { Integer::new() } else { (p >> 1u32).into() };
    let size = Size { steps, runs, entries, terms, density: 1.0, is_mirrored: true };
    let mut schedule = Schedule::best(&size, p, context);
    schedule.prediction.seconds += 1.5 * Side::seconds(m, p);
    schedule
}

/// The points of y^n + g(x) = 0, for a squarefree g and an n that divides p − 1. The curve is irreducible, and
/// N is minus the sum of the traces of its [`character_matrices`].
pub(in crate::classical) fn superelliptic(
    ring: &Ring,
    g: &[u64],
    n: usize,
    schedule: &Schedule,
    context: &Context,
) -> Integer {
    let mut residue = 0;
    character_matrices(ring, g, n, schedule, context, &mut |entry| {
        residue = (0..g.len() - 2).fold(residue, |sum, i| ring.field.sub(&sum, &entry(i, i)));
    });
    lift(residue, 1, ring.field.modulus())
}

/// The entry of a matrix at a row and a column.
type Entries<'a> = &'a dyn Fn(usize, usize) -> u64;

/// Visits (−1)^a·Π_(t=a+1)^(p−1) A(t)/t · V for each multiple a of (p − 1)/n with (p − 1)/deg g ≤ a < p − 1.
/// Its entry (j, i − 1) is the coefficient of x^(ip−1) in x^j·(−g)^a.
pub(in crate::classical) fn character_matrices(
    ring: &Ring,
    g: &[u64],
    n: usize,
    schedule: &Schedule,
    context: &Context,
    visit: &mut dyn FnMut(Entries),
) {
    let (field, p) = (&ring.field, ring.field.modulus());
    let exponents: Vec<u64> = (n.div_ceil(g.len() - 1)..n).map(|k| k as u64 * ((p - 1) / n as u64)).collect();
    let Some(&least) = exponents.first() else { return };
    let mut side = Side::new(ring, g);
    let (size, middle, (diagonal, back)) = (side.size, p / 2, side.symmetrise(ring, g));
    let mut recurrence = Recurrence::empty(p);
    let modulus = recurrence.p;
    let matrix = recurrence.pattern.add_diagonal(size);
    recurrence.fill(matrix, 0..p, |row, column| (side.constant[row][column], side.slope[row][column]));
    // Factorials come from t + 1/2, which has the same symmetry. Above the middle it runs through 1, 2, 3, ….
    let scalar = recurrence.pattern.add_diagonal(1);
    recurrence.fill(scalar, 0..p, |_, _| (middle + 1, 1));
    let scales: Vec<_> = diagonal.into_iter().map(|factor| Scale::new(modulus, factor)).collect();
    let mirror = |place: usize| Mirror { entry: place % size * size + place / size, scale: scales[place % size] };
    recurrence.mirrors =
        (0..scalar.start).map(mirror).chain([Mirror { entry: scalar.start, scale: Scale::ONE }]).collect();

    let cuts = exponents.iter().flat_map(|&a| [a + 1, middle + 1 + a.min(p - 1 - a)]);
    let runs = recurrence.mirrored_products(cuts, schedule, context);

    // The product from middle + 1 + b to the end is middle!/b!.
    let (mut quotients, mut quotient) = (BTreeMap::from([(middle, 1)]), 1);
    for (start, product) in runs.iter().take_while(|(start, _)| *start > middle) {
        quotient = field.mul(&quotient, &modulus.word(product[scalar.start]));
        quotients.insert(start - middle - 1, quotient);
    }
    let factorial = |b: u64| field.div(&quotient, &quotients[&b]);
    // By Wilson's theorem (−1)^a/((a + 1)···(p − 1)) is −(−1)^a·a!, which is also 1/(p − 1 − a)!.
    let scale = |a: u64| match a > middle {
        true => field.inv(&factorial(p - 1 - a)),
        false => field.mul(&field.small(if a % 2 == 1 { 1 } else { -1 }), &factorial(a)),
    };

    let mut suffix: Vec<_> = side.start.iter().flatten().chain(&[1]).map(|&entry| modulus.residue(entry)).collect();
    for (start, product) in runs.iter().take_while(|(start, _)| *start > least) {
        suffix = recurrence.pattern.product(modulus, context.isa, product, &suffix);
        if exponents.binary_search(&(start - 1)).is_ok() {
            let scale = scale(start - 1);
            visit(&|row, column| {
                let term = |k: usize| field.mul(&back[row][k], &modulus.word(suffix[k * size + column]));
                field.mul(&scale, &(0..size).fold(0, |sum, k| field.add(&sum, &term(k))))
            });
        }
    }
}
