//! Asks the operating system for huge pages.

/// Page faults would otherwise take a third of a short count, and translating addresses much of a long one.
#[cfg(target_os = "linux")]
pub(crate) fn prefer_huge_pages<T>(start: *mut T, length: usize) {
    const PAGE: usize = 4096;
    // Whole pages are named, so that the mapping is not split and can still grow in place.
    let before = start.addr() % PAGE;
    let (first_page, bytes) = (start.wrapping_byte_sub(before), length * size_of::<T>() + before);
    // SAFETY: this advice changes no byte and no permission, and a refusal does no harm.
    unsafe { libc::madvise(first_page.cast(), bytes, libc::MADV_HUGEPAGE) };
}

#[cfg(not(target_os = "linux"))]
pub(crate) fn prefer_huge_pages<T>(_start: *mut T, _length: usize) {}
