//! Ends the command with exit code 3 when memory runs out, where Rust and GMP would abort.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_void;
use std::sync::OnceLock;

use crate::base::memory;

/// The system's allocator, but for what happens when it fails.
pub struct Allocator;

static BEFORE_EXIT: OnceLock<fn()> = OnceLock::new();

impl Allocator {
    /// For a host that must outlive a failure, in Rust or in GMP. The thread that was refused calls `hook`, which must
    /// not allocate or unwind, and the process ends only if it returns. Must come before any other thread uses GMP.
    pub fn before_exit(hook: fn()) {
        BEFORE_EXIT.get_or_init(|| hook);
        watch_gmp();
    }
}

// SAFETY: every call goes to `System` unchanged, and a failure ends the process without unwinding.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are those that `System` needs.
        or_exit(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above.
        or_exit(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, start: *mut u8, layout: Layout, bytes: usize) -> *mut u8 {
        // SAFETY: as above.
        or_exit(unsafe { System.realloc(start, layout, bytes) })
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(start, layout) }
    }
}

fn or_exit<T>(start: *mut T) -> *mut T {
    if start.is_null() { out_of_memory() } else { start }
}

#[cold]
fn out_of_memory() -> ! {
    const MESSAGE: &str = "error: the system refused more memory; allow this process more, or give a lower --memory \
                           so that it plans for less\n";
    static IS_SAID: std::sync::Once = std::sync::Once::new();
    BEFORE_EXIT.get().inspect(|hook| hook());
    // SAFETY: the message is valid for its length. Neither call allocates, or takes a lock that another thread may hold.
    unsafe {
        IS_SAID.call_once(|| _ = libc::write(2, MESSAGE.as_ptr().cast(), MESSAGE.len() as _));
        libc::_exit(3)
    }
}

extern "C" fn gmp_allocate(bytes: usize) -> *mut c_void {
    // SAFETY: any size may be asked for.
    or_exit(unsafe { libc::malloc(bytes.max(1)) })
}

unsafe extern "C" fn gmp_reallocate(start: *mut c_void, _old_bytes: usize, bytes: usize) -> *mut c_void {
    // SAFETY: GMP passes a block that came from malloc.
    or_exit(unsafe { libc::realloc(start, bytes.max(1)) })
}

fn watch_gmp() {
    // SAFETY: GMP's own functions are malloc, realloc and free too, so blocks may pass between them and these.
    unsafe { gmp_mpfr_sys::gmp::set_memory_functions(Some(gmp_allocate), Some(gmp_reallocate), None) };
}

/// Must come before any other thread starts.
pub(super) fn prepare() {
    watch_gmp();
    if memory::address_space().is_some_and(|bytes| bytes > 2 * STACK as u64) {
        grow_stack();
        // glibc would reserve 64 MiB for each thread's own heap.
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        // SAFETY: this only sets a number that later allocations read.
        unsafe {
            libc::mallopt(libc::M_ARENA_MAX, (1 + memory::usable() / (1 << 30)).min(1024) as i32);
        }
    }
}

const STACK: usize = 512 << 10;

/// The main stack grows on demand, which is a crash once the heap has taken the last of the address space.
#[inline(never)]
fn grow_stack() {
    std::hint::black_box(&mut [0u8; STACK]);
}
