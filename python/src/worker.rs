//! Runs work on other threads, so that the caller's is free to hear Ctrl-C and to show progress.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, sync_channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::errors::{exception, fault};
use crate::memory::Watch;

/// How long the caller stays awake for an answer. Waking it would cost more than a small count.
const AWAKE: Duration = Duration::from_micros(300);
/// How often it then looks for signals.
const TICK: Duration = Duration::from_millis(50);
/// How long it waits for cancelled work, which after that ends in the background.
const GRACE: Duration = Duration::from_millis(400);
const STACK: usize = 8 << 20;

thread_local! {
    /// The pool that this thread used last, and the process that its threads live in.
    static IDLE: Cell<Option<(u32, ThreadPool)>> = const { Cell::new(None) };
}

/// Rayon's global pool would not do: a child of `fork`, as in multiprocessing, would wait for ever on its threads.
fn take_pool() -> PyResult<ThreadPool> {
    match IDLE.take() {
        Some((process, pool)) if process == std::process::id() => return Ok(pool),
        inherited => std::mem::forget(inherited),
    }
    let build = |threads| ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK).build();
    build(0).or_else(|_| build(1)).map_err(|cause| exception("LimitError", &format!("cannot start a thread: {cause}")))
}

pub(crate) fn locked<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

fn receive<T>(answers: &Mutex<Receiver<T>>, patience: Duration) -> Option<T> {
    let (answers, start) = (locked(answers), Instant::now());
    while start.elapsed() < AWAKE {
        match answers.try_recv() {
            Ok(answer) => return Some(answer),
            Err(_) => std::thread::yield_now(),
        }
    }
    answers.recv_timeout(patience).ok()
}

/// Does `work` without the GIL, and calls `meanwhile` at every tick. An exception from that or from a signal's handler,
/// or a refusal of memory, sets the flag that `work` is given.
pub(crate) fn run<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce(Arc<AtomicBool>) -> T + Send + 'static,
    meanwhile: impl Fn() -> PyResult<()>,
) -> PyResult<T> {
    let (memory, cancel) = (Watch::new(), Arc::new(AtomicBool::new(false)));
    let (pool, (reply, answers), flag) = (take_pool()?, sync_channel(1), cancel.clone());
    let answers = Mutex::new(answers);
    pool.spawn(move || _ = reply.send(catch_unwind(AssertUnwindSafe(|| work(flag)))));
    loop {
        if let Some(answer) = py.detach(|| receive(&answers, TICK)) {
            IDLE.set(Some((std::process::id(), pool)));
            return answer.map_err(fault);
        }
        if let Err(stop) = py.check_signals().and_then(|()| memory.check()).and_then(|()| meanwhile()) {
            cancel.store(true, Ordering::Relaxed);
            py.detach(|| receive(&answers, GRACE));
            return Err(stop);
        }
    }
}
