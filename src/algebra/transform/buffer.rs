//! Zeroed arrays that start on a cache line, and on a huge page when they are large.

use std::ops::{Deref, DerefMut};

use crate::base::pages::prefer_huge_pages;

const CACHE_LINE: usize = 64;
const HUGE_PAGE: usize = 2 << 20;

/// An array of numbers.
pub(crate) struct Buffer<T = f64> {
    storage: Vec<T>,
    start: usize,
    length: usize,
}

impl<T: Copy + Default> Buffer<T> {
    pub(crate) fn new(length: usize) -> Self {
        let bytes = length * size_of::<T>();
        let alignment = if bytes >= HUGE_PAGE / 4 { HUGE_PAGE } else { CACHE_LINE };
        // Padding that is never touched takes no memory.
        let padded = (bytes + alignment * 3 / 4) / alignment * alignment;
        let mut storage = vec![T::default(); (padded.max(bytes) + alignment) / size_of::<T>()];
        let start = storage.as_ptr().addr().wrapping_neg() % alignment / size_of::<T>();
        if alignment == HUGE_PAGE {
            prefer_huge_pages(storage[start..].as_mut_ptr(), padded / size_of::<T>());
        }
        Self { storage, start, length }
    }
}

impl<T> Deref for Buffer<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.storage[self.start..][..self.length]
    }
}

impl<T> DerefMut for Buffer<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.storage[self.start..][..self.length]
    }
}
