//! Atkin's match and sort: every candidate whose group order kills one point P.
//!
//! With G = ±step·P and Q = (p + 1 ∓ lowest)·P, the true u has Q = u·G. The baby side's multiples of G go into a
//! table, and those of the giant side, less Q, are looked up. Each list of terms is shifted by a random number, so
//! that the sums meet no tangent and no zero but by chance. If they do, the search says so, and nothing is concluded.

use rand::RngExt;
use rug::Integer;

use super::batch::Points;
use super::candidates::{Candidates, Term};
use crate::algebra::field::PrimeField;
use crate::algebra::rns::RnsField;
use crate::algebra::transform::workers::Workers;
use crate::base::settings::Random;
use crate::classical::elliptic::points::Witness;
use crate::classical::elliptic::search::Table;
use crate::classical::keys::spread;

/// The most points in a batch. Their lists stay in the second-level cache.
const BLOCK: usize = 400;

/// The least size of the random shifts.
const SHIFT_BITS: u32 = 28;

/// A list that holds every candidate which the witness allows, and few others. `None` asks for another witness.
pub(super) fn search(
    field: &RnsField,
    candidates: &Candidates,
    witness: &Witness<PrimeField>,
    (most_baby_steps, workers): (f64, Workers),
    random: &mut Random,
) -> Option<Vec<Integer>> {
    let (law, modulus) = (&witness.law, candidates.modulus);
    let base = law.multiply(&witness.point, &Integer::from(&candidates.step * witness.sign));
    let value = |term: Term| Integer::from(modulus) * term.wraps + term.residue;
    let mut sides = candidates.sides(most_baby_steps);
    // The rows of the baby side start from a shift alone, and those of the giant side from −Q.
    sides[0].insert(0, vec![Term::default()]);
    let (mut factors, mut shifts) = (Vec::new(), Integer::from(modulus));
    for list in sides.iter().flatten() {
        let shift = random.random_range(0..1u32 << SHIFT_BITS);
        factors.extend(list.iter().map(|&term| value(term) + shift));
        shifts += shift;
    }
    let bits = factors.iter().map(Integer::significant_bits).max()?;
    shifts += Integer::from(sides.iter().flatten().count()) << bits;
    let start = law.negate(&witness.times_order(&(&candidates.lowest - shifts * &candidates.step)));
    let multiples = Points::multiples(field, law, &base, &factors, bits)?;

    let adder =
        Adder { field, modulus, minus_modulus: Points::one(field, &law.multiply(&base, &-Integer::from(modulus)))? };
    let mut taken = 0;
    let [babies, mut giants] = sides.map(|side| {
        let list = |terms: Vec<Term>| {
            taken += terms.len();
            List { points: multiples.picked(field, taken - terms.len()..taken), terms }
        };
        side.into_iter().map(list).collect::<Vec<_>>()
    });
    giants.insert(0, List { points: Points::one(field, &start)?, terms: vec![Term::default()] });
    let [babies, giants] = workers.map([babies, giants], |lists| adder.grid(lists)).try_into().ok()?;
    let (babies, giants): (Grid, Grid) = (babies?, giants?);

    let table = Table::new(babies.len() as u64);
    adder.walk(&babies, workers, |index, key, _| table.insert(key, index as u64))?;
    adder.walk(&giants, workers, |index, key, found| {
        for baby in table.matches(key) {
            let u = value(adder.term(&babies, baby as usize)) + value(adder.term(&giants, index)) - modulus;
            found.extend(candidates.trace(u));
        }
    })
}

/// Terms, and for each its multiple of G plus a point that they share.
struct List {
    terms: Vec<Term>,
    points: Points,
}

/// A side, as the sums of a row and a column.
struct Grid {
    /// Its points are followed by the same less m·G.
    rows: List,
    columns: List,
}

impl Grid {
    fn len(&self) -> usize {
        self.rows.terms.len() * self.columns.terms.len()
    }
}

/// Adds terms modulo m, and their points to match.
struct Adder<'a> {
    field: &'a RnsField,
    modulus: u128,
    /// −m·G.
    minus_modulus: Points,
}

impl Adder<'_> {
    /// The first list starts the rows, and the second the columns.
    fn grid(&self, lists: Vec<List>) -> Option<Grid> {
        let mut lists = lists.into_iter();
        let (mut rows, mut columns) = (lists.next()?, lists.next()?);
        for list in lists {
            let part = if columns.terms.len() * list.terms.len() <= BLOCK { &mut columns } else { &mut rows };
            let grid =
                self.with_carries(list, List { terms: std::mem::take(&mut part.terms), points: part.points.clone() })?;
            let places = (0..grid.len()).map(|index| index % grid.columns.terms.len());
            let addends = grid.rows.points.picked(self.field, (0..grid.len()).map(|index| self.addend(&grid, index)));
            let points = grid.columns.points.picked(self.field, places).sums(self.field, &addends)?;
            *part = List { terms: (0..grid.len()).map(|index| self.term(&grid, index)).collect(), points };
        }
        self.with_carries(rows, columns)
    }

    fn with_carries(&self, mut rows: List, columns: List) -> Option<Grid> {
        rows.points.extend(rows.points.shifted(self.field, &self.minus_modulus)?);
        Some(Grid { rows, columns })
    }

    /// The terms of the row and the column of a sum, and whether they carry.
    fn parts(&self, grid: &Grid, index: usize) -> (Term, Term, bool) {
        let width = grid.columns.terms.len();
        let (row, column) = (grid.rows.terms[index / width], grid.columns.terms[index % width]);
        (row, column, row.residue + column.residue >= self.modulus)
    }

    fn term(&self, grid: &Grid, index: usize) -> Term {
        let (row, column, carries) = self.parts(grid, index);
        let residue = row.residue + column.residue - if carries { self.modulus } else { 0 };
        Term { residue, wraps: row.wraps + column.wraps }
    }

    /// The place of the row's point in a sum.
    fn addend(&self, grid: &Grid, index: usize) -> usize {
        index / grid.columns.terms.len() + usize::from(self.parts(grid, index).2) * grid.rows.terms.len()
    }

    /// Hands `visit` the number of each sum and a key of its abscissa. Returns what it finds.
    fn walk(
        &self,
        grid: &Grid,
        workers: Workers,
        visit: impl Fn(usize, u64, &mut Vec<Integer>) + Sync,
    ) -> Option<Vec<Integer>> {
        let (field, width) = (self.field, grid.columns.terms.len());
        let row = |row: usize| {
            let (indices, mut found) = (row * width..(row + 1) * width, Vec::new());
            let addends = grid.rows.points.picked(field, indices.clone().map(|index| self.addend(grid, index)));
            for (index, x) in indices.zip(grid.columns.points.sum_abscissas(field, &addends)?.chunks(field.stride())) {
                visit(index, spread(field.fingerprint(x)), &mut found);
            }
            Some(found)
        };
        Some(workers.map(0..grid.rows.terms.len(), row).into_iter().collect::<Option<Vec<_>>>()?.concat())
    }
}
