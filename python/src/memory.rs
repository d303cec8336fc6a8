//! Keeps the interpreter alive when the system refuses memory.
//!
//! Neither Rust nor GMP can go on after that, and neither may unwind. So the worker that was refused sleeps for good,
//! with all that it holds, and its caller raises an exception.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Duration;

use pyo3::prelude::*;
use pyo3::types::PyBytes;
use zetalift::cli::Allocator;

use crate::errors::exception;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

const REFUSED: &str = "the system refused more memory; give a lower `memory`, so that the work plans for less. \
                       What the refused call held stays taken until Python ends";
const ROOM_FOR_A_CALL: usize = 1 << 20;

static REFUSALS: AtomicUsize = AtomicUsize::new(0);
static IS_COMMAND: AtomicBool = AtomicBool::new(false);

thread_local! {
    /// Whether Python runs on this thread. If it slept, no one would be left to say why.
    static IS_PYTHONS: Cell<bool> = const { Cell::new(false) };
}

/// Must come before any worker starts.
pub(crate) fn outlive_refusals() {
    Allocator::before_exit(|| {
        if !IS_PYTHONS.get() && !IS_COMMAND.load(Ordering::Relaxed) {
            REFUSALS.fetch_add(1, Ordering::Relaxed);
            loop {
                std::thread::sleep(Duration::MAX);
            }
        }
    });
}

/// The command has no caller to tell, and exits 3 as the binary does.
pub(crate) fn exit_on_refusals() {
    IS_COMMAND.store(true, Ordering::Relaxed);
}

/// Starts every call from Python. A sleeping worker may have left no room even for the caller's own few allocations,
/// so after a refusal Python tries for some first, as it can fail safely.
pub(crate) fn enter(py: Python<'_>) -> PyResult<()> {
    IS_PYTHONS.set(true);
    if REFUSALS.load(Ordering::Relaxed) > 0 && PyBytes::new_with(py, ROOM_FOR_A_CALL, |_| Ok(())).is_err() {
        return Err(exception("LimitError", REFUSED));
    }
    Ok(())
}

/// Tells of any refusal since it was made. It cannot tell whose, so all calls of that moment fail.
pub(crate) struct Watch(usize);

impl Watch {
    pub(crate) fn new() -> Self {
        Self(REFUSALS.load(Ordering::Relaxed))
    }

    pub(crate) fn check(&self) -> PyResult<()> {
        if REFUSALS.load(Ordering::Relaxed) == self.0 { Ok(()) } else { Err(exception("LimitError", REFUSED)) }
    }
}
