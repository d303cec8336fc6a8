//! The keys by which a search looks up a point's abscissa.

use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;

/// Spreads a word over the high bits, which choose a place in a table. The factor is 2^64 over the golden ratio.
#[inline]
pub(super) fn spread(word: u64) -> u64 {
    word.wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

/// The key of an element of a field.
#[inline]
pub(super) fn key<E: Hash>(x: &E) -> u64 {
    spread(FxBuildHasher.hash_one(x))
}
