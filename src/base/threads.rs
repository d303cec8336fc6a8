//! Pools of as many threads as were asked for, or as the system allows.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{Sender, channel};
use std::sync::{LazyLock, OnceLock};

use rayon::{ThreadBuilder, ThreadPoolBuilder};

use super::memory;

/// The stack of a thread that runs a job of a batch.
pub(crate) const JOB_STACK: usize = 8 << 20;
/// The stack of a thread of a pool, which is Rust's default.
const POOL_STACK: usize = 2 << 20;

/// How many threads the system gave when it last refused one.
static GRANTED: AtomicUsize = AtomicUsize::new(usize::MAX);

/// The process in which the threads of rayon's global pool live.
static GLOBAL_POOL_OWNER: OnceLock<u32> = OnceLock::new();

/// The threads that can run at once, within any affinity mask or quota.
pub(crate) fn cores() -> usize {
    static CORES: LazyLock<usize> = LazyLock::new(|| std::thread::available_parallelism().map_or(1, usize::from));
    *CORES
}

/// `wanted`, or fewer if the system refuses more or their stacks would take over a quarter of the address space.
pub(crate) fn affordable(wanted: usize) -> usize {
    let room = memory::address_space().map_or(u64::MAX, |bytes| bytes / 4 / (JOB_STACK + POOL_STACK) as u64);
    wanted.min(usize::try_from(room).unwrap_or(usize::MAX)).min(GRANTED.load(Ordering::Relaxed)).max(1)
}

/// Threads that wait for a pool to take them. Rayon would give up at the first one that the system refuses.
fn waiting(wanted: usize) -> Vec<Sender<ThreadBuilder>> {
    let spawn = |_| {
        let (hand_over, taken) = channel::<ThreadBuilder>();
        let spawned = std::thread::Builder::new().spawn(move || taken.recv().map(ThreadBuilder::run).ok());
        spawned.ok().map(|_| hand_over)
    };
    let threads: Vec<_> = (0..wanted).map_while(spawn).collect();
    if threads.len() < wanted {
        GRANTED.fetch_min(threads.len(), Ordering::Relaxed);
    }
    threads
}

fn hand_over(threads: &[Sender<ThreadBuilder>], thread: ThreadBuilder) -> std::io::Result<()> {
    threads[thread.index()].send(thread).map_err(|_| std::io::ErrorKind::BrokenPipe.into())
}

/// Starts rayon's global pool unless it runs already. `None` asks for `RAYON_NUM_THREADS`, or one thread a core.
pub(crate) fn start_global_pool(wanted: Option<usize>) {
    GLOBAL_POOL_OWNER.get_or_init(|| {
        let from_environment = || std::env::var("RAYON_NUM_THREADS").ok()?.parse().ok().filter(|count| *count > 0);
        let threads = waiting(affordable(wanted.or_else(from_environment).unwrap_or_else(cores)));
        let builder = ThreadPoolBuilder::new().num_threads(threads.len().max(1));
        let builder = if threads.is_empty() { builder.use_current_thread() } else { builder };
        // This fails only if the program that calls us has started the pool itself.
        builder.spawn_handler(|thread| hand_over(&threads, thread)).build_global().ok();
        std::process::id()
    });
}

/// Runs `work`, from a thread outside any pool. A child of `fork` has the global pool but not its threads, and would
/// wait on them for ever, so there `work` gets a pool of one thread.
pub(crate) fn with_live_pool(work: impl FnOnce() + Send) {
    start_global_pool(None);
    let is_inherited = GLOBAL_POOL_OWNER.get() != Some(&std::process::id());
    let own_pool = || ThreadPoolBuilder::new().num_threads(1).stack_size(JOB_STACK).build().ok();
    match is_inherited.then(own_pool).flatten() {
        Some(pool) => pool.install(work),
        None => work(),
    }
}

/// The size of the pool that parallel work would run on now.
pub(crate) fn current() -> usize {
    if rayon::current_thread_index().is_none() {
        start_global_pool(None);
    }
    rayon::current_num_threads()
}

/// Runs `work` on a pool of this size, or on the current one if no thread can be had.
pub(crate) fn install<T: Send>(size: usize, work: impl FnOnce() -> T + Send) -> T {
    match new_pool(size) {
        Some(pool) => pool.install(work),
        None => work(),
    }
}

fn new_pool(size: usize) -> Option<rayon::ThreadPool> {
    if size == current() {
        return None;
    }
    let threads = Some(waiting(size)).filter(|threads| !threads.is_empty())?;
    ThreadPoolBuilder::new().num_threads(threads.len()).spawn_handler(|thread| hand_over(&threads, thread)).build().ok()
}
