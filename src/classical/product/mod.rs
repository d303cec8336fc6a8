//! Products M(a)·M(a + 1)···M(b − 1) of a matrix that is linear in t, in about √(b − a) steps.
//!
//! This is the method of Bostan, Gaudry and Schost. The product of block x of d steps,
//! P_d(x) = M(a + d·x)···M(a + d·x + d − 1), is a polynomial of degree d in x, and is held as its leading
//! coefficient and its values at 0..d. Extrapolating it to 0..4d gives P_2d(x) = P_d(2x)·P_d(2x + 1) at 0..2d.
//! At the last degree it is extrapolated over all the blocks, a few segments of d/2 in each pass. With a
//! [`Mirror`] the values at 0..d/2 stand for those at −d/2..0 too, so half as many are held.

mod blocks;
mod mirror;
mod pattern;
mod pointwise;
mod recurrence;
mod runs;
mod schedule;
#[cfg(test)]
mod tests;

pub(super) use recurrence::{Mirror, Recurrence};
pub(super) use schedule::{Schedule, Size};
