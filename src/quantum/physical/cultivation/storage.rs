//! Where the logical qubits lie: plain or yoked patches within reach of the workspace, and dense blocks for idle ones.
//!
//! The layouts and fits are those of Gidney, Newman, Brooks and Jones (2023), arXiv:2312.04522, as their code gives
//! them (github.com/Strilanc/yoked-surface-codes, tools/plot_extrapolation_footprint). A yoke is a parity check over a
//! row or column of patches. With r rounds between its checks, a block of n patches fails in that time with chance
//! r²·n²·8⁻ᵈ/500 if it is one row, and r⁴·n²·50⁻ᵈ/200,000 if it is a square, at an error rate of 10⁻³.
//!
//! qdk 1.33.1 writes these as multiples of a plain patch's failure, which carries them to other error rates, and we do
//! too. But it puts in about twice the side of the block for r, where a check takes hundreds or thousands of rounds.
//! We put in the rounds.
//!
//! For squares under uniform noise, which cultivation's data assume too, Gidney (2025, figure 6, second-hand) fits
//! 150⁻ᵈ in place of 50⁻ᵈ, and we take that. We have no such fit for rows, and keep theirs.

use crate::base::text::grouped;
use crate::quantum::physical::hardware::Hardware;
use crate::quantum::physical::search::{Tradeoff, pareto_front};

const LEAST_DISTANCE: u32 = 5;
/// What Gidney's fit for squares gains over the older one, for each unit of distance.
const UNIFORM_NOISE_GAIN: f64 = 150.0 / 50.0;
/// Soon after this distance, extrapolating that fit would make a square safer than qdk does.
pub(super) const MOST_SQUARE_DISTANCE: u32 = 19;
/// The longest rows that are tried. Longer ones would save under 5 %.
const ROW_LENGTHS: [u64; 4] = [8, 16, 32, 64];
/// The sides of square blocks: multiples of 4, up to the 16 of the authors' own layout.
const BLOCK_SIDES: [u64; 3] = [8, 12, 16];

/// A patch with the margin that lattice surgery needs.
pub(super) fn tile_qubits(distance: u32) -> f64 {
    2.0 * f64::from(distance + 1).powi(2)
}

/// The chance that a row of patches fails between two checks.
pub(super) fn row_failure(hardware: &Hardware, distance: u32, patches: f64, rounds: f64) -> f64 {
    let gain = 6.4f64.powi(distance.div_ceil(2) as i32);
    (rounds * patches).powi(2) * 8.0 / 15.0 * hardware.patch_failure(distance) / gain
}

/// The chance that a square of patches fails between two checks, by the older fit.
pub(super) fn square_failure(hardware: &Hardware, distance: u32, patches: f64, rounds: f64) -> f64 {
    let gain = 250f64.powi(distance.div_ceil(2) as i32);
    rounds.powi(4) * patches.powi(2) / 120.0 * hardware.patch_failure(distance) / gain
}

/// A region of the machine.
#[derive(Clone, Copy, Default)]
pub(super) struct Region {
    pub(super) logical: u64,
    pub(super) qubits: f64,
    /// The chance that it fails in one round.
    pub(super) failure: f64,
    distance: u32,
    /// The patches in a yoked row, or along the side of a square. Plain patches have 0.
    width: u64,
}

impl Region {
    /// Two rows of patches share a hallway.
    fn plain(hardware: &Hardware, logical: u64, distance: u32) -> Self {
        let patches = (1.5 * logical as f64).ceil();
        let (qubits, failure) = (patches * tile_qubits(distance), patches * hardware.patch_failure(distance));
        Self { logical, qubits, failure, distance, width: 0 }
    }

    /// Rows of an even length, two patches of each being yokes. Two rows share a hallway as tall as a patch of the
    /// workspace, and one more column joins the hallways. A check every 50d rounds fills 40 % of a hallway's time.
    pub(super) fn rows(hardware: &Hardware, logical: u64, longest: u64, distance: u32, hallway: u32) -> Self {
        let rows = logical.div_ceil(longest - 2);
        let width = (logical.div_ceil(rows) + 2).next_multiple_of(2);
        let hallway_tile = 2.0 * f64::from(distance + 1) * f64::from(hallway + 1);
        let column = rows as f64 * tile_qubits(distance) + rows.div_ceil(2) as f64 * hallway_tile;
        let rounds = 50.0 * f64::from(distance);
        let failure = rows as f64 * row_failure(hardware, distance, width as f64, rounds) / rounds;
        Self { logical, qubits: (width + 1) as f64 * column, failure, distance, width }
    }

    /// Squares with a free row and column, in which the yokes are measured.
    pub(super) fn squares(hardware: &Hardware, logical: u64, side: u64, distance: u32) -> Self {
        let (blocks, rounds) = (logical.div_ceil(capacity(side)) as f64, check_rounds(side, distance));
        let qubits = blocks * (side + 1).pow(2) as f64 * tile_qubits(distance);
        let per_check = square_failure(hardware, distance, side.pow(2) as f64, rounds);
        let failure = blocks * per_check / UNIFORM_NOISE_GAIN.powi(distance as i32) / rounds;
        Self { logical, qubits, failure, distance, width: side }
    }
}

impl Tradeoff for Region {
    fn costs(&self) -> (f64, f64) {
        (self.qubits, self.failure)
    }
}

/// The logical qubits of a square block: each row and column has two checks, and two of those are redundant.
fn capacity(side: u64) -> u64 {
    side * side - 4 * side + 2
}

/// The rounds from one check of a square block to the next.
fn check_rounds(side: u64, distance: u32) -> f64 {
    (25 * side + 4) as f64 * f64::from(distance)
}

/// Room for all the logical qubits.
#[derive(Clone, Copy)]
pub(super) struct Storage {
    hot: Region,
    pub(super) cold: Region,
}

impl Storage {
    /// Lists of ways to store the qubits beside a workspace of this distance, one for each division into hot and cold.
    /// Along a list the qubits rise and the failure falls.
    pub(super) fn choices(hardware: &Hardware, logical: u64, may_be_cold: u64, workspace: u32) -> Vec<Vec<Self>> {
        let distances = || (LEAST_DISTANCE..=workspace).step_by(2);
        let beside = |cold: Vec<Region>| {
            let logical = logical - cold[0].logical;
            let lengths = ROW_LENGTHS.into_iter().filter(|_| logical > 0);
            let rows = lengths.flat_map(|length| distances().map(move |distance| (length, distance)));
            let yoked = rows.map(|(length, distance)| Region::rows(hardware, logical, length, distance, workspace));
            let hot = pareto_front([Region::plain(hardware, logical, workspace)].into_iter().chain(yoked));
            pareto_front(hot.iter().flat_map(|&hot| cold.iter().map(move |&cold| Self { hot, cold })))
        };
        let mut colds = vec![vec![Region::default()]];
        for side in BLOCK_SIDES {
            // A few qubits left over are cheaper hot than in a block of their own.
            let mut counts = vec![may_be_cold - may_be_cold % capacity(side), may_be_cold];
            counts.dedup();
            for count in counts.into_iter().filter(|count| *count > 0) {
                let allowed = distances().take_while(|distance| *distance <= MOST_SQUARE_DISTANCE);
                colds.push(allowed.map(|distance| Region::squares(hardware, count, side, distance)).collect());
            }
        }
        colds.into_iter().map(beside).collect()
    }

    /// The rounds to put a block's qubits away and get them back. Each way waits for a check, and then moves them one
    /// by one, in a cycle of the workspace each. This is our own allowance: the authors did not simulate moves.
    pub(super) fn round_trip(&self, workspace: u32) -> f64 {
        let Region { logical, width, distance, .. } = self.cold;
        if logical == 0 {
            return 0.0;
        }
        2.0 * (check_rounds(width, distance) + capacity(width) as f64 * f64::from(workspace))
    }

    pub(super) fn description(&self) -> String {
        let Region { logical, distance, width, .. } = self.hot;
        let kind = if width == 0 { "plain patches".into() } else { format!("yoked rows of {width} patches") };
        let hot = format!("{} hot qubits lie in {kind} of distance {distance}, with hallways", grouped(logical));
        match self.cold {
            Region { logical: 0, .. } => format!("{hot}."),
            Region { logical, distance, width, .. } => format!(
                "{hot}, and {} cold ones in yoked blocks of {width} × {width} patches of distance {distance}.",
                grouped(logical)
            ),
        }
    }
}

impl Tradeoff for Storage {
    fn costs(&self) -> (f64, f64) {
        (self.hot.qubits + self.cold.qubits, self.hot.failure + self.cold.failure)
    }
}
