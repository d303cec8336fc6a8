//! What every computation shares: the seed, threads and limits, and the way back to the caller.

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use rand::SeedableRng;

use crate::base::error::{Error, Result};
use crate::base::interrupt::Interrupt;
use crate::base::{memory, text, threads};

/// The random generator. ChaCha's stream is the same on every platform.
pub(crate) type Random = rand::rngs::ChaCha8Rng;

type ProgressCallback = dyn Fn(&str, f64) + Send + Sync;
type MessageCallback = dyn Fn(&str) + Send + Sync;

/// The seed, threads and limits of one call.
#[derive(Clone)]
#[non_exhaustive]
pub struct Settings {
    /// Makes a run repeatable, whatever the number of threads. `None` draws a fresh seed.
    pub seed: Option<u64>,
    /// Worker threads. `None` uses the current rayon pool, by default one thread a core. Fewer are used
    /// if the system refuses some.
    pub threads: Option<usize>,
    /// Work predicted to take longer is refused. The default is an hour.
    pub time_limit: Duration,
    /// Work predicted to need more bytes is refused. The default is half of what the machine, the
    /// process's control groups and its resource limits allow.
    pub memory: u64,
    progress: Option<Arc<ProgressCallback>>,
    warning: Option<Arc<MessageCallback>>,
    note: Option<Arc<MessageCallback>>,
    pub(crate) interrupt: Interrupt,
    /// Whether `memory` is one job's share of a larger allowance.
    is_share: bool,
}

/// What a method expects to spend.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Prediction {
    pub(crate) seconds: f64,
    pub(crate) bytes: f64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            seed: None,
            threads: None,
            time_limit: Duration::from_secs(3600),
            memory: memory::usable() / 2,
            progress: None,
            warning: None,
            note: None,
            interrupt: Interrupt::default(),
            is_share: false,
        }
    }
}

impl std::fmt::Debug for Settings {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Settings")
            .field("seed", &self.seed)
            .field("threads", &self.threads)
            .field("time_limit", &self.time_limit)
            .field("memory", &self.memory)
            .finish_non_exhaustive()
    }
}

impl Settings {
    /// Calls `callback` during long work, with the name of a task and the share of it done.
    pub fn on_progress(&mut self, callback: impl Fn(&str, f64) + Send + Sync + 'static) {
        self.progress = Some(Arc::new(callback));
    }

    /// Calls `callback` with each warning as it arises. A [`Report`](crate::Report) lists them again.
    pub fn on_warning(&mut self, callback: impl Fn(&str) + Send + Sync + 'static) {
        self.warning = Some(Arc::new(callback));
    }

    /// Calls `callback` with what is no part of the result, such as the name of a file that was written.
    pub fn on_note(&mut self, callback: impl Fn(&str) + Send + Sync + 'static) {
        self.note = Some(Arc::new(callback));
    }

    /// Ends a [`Request`](crate::Request) or a [`Batch`](crate::Batch) with [`ErrorKind::Cancelled`](crate::ErrorKind)
    /// soon after another thread, or a callback, sets `flag`.
    pub fn cancel_when(&mut self, flag: Arc<AtomicBool>) {
        self.interrupt.flag = Some(flag);
    }

    pub(crate) fn warn(&self, warning: &str) {
        self.warning.iter().for_each(|callback| callback(warning));
    }

    pub(crate) fn note(&self, note: &str) {
        self.note.iter().for_each(|callback| callback(note));
    }

    /// The same limits, with no callbacks.
    pub(crate) fn silent(&self) -> Self {
        Self { progress: None, warning: None, note: None, ..self.clone() }
    }

    /// The settings of one of `jobs` that run side by side. Such a job stops as soon as anything in it is refused for
    /// want of memory, so that it can run again alone, and never settles for an estimate or skips a row instead.
    pub(crate) fn share(&self, jobs: usize) -> Self {
        Self { memory: self.memory / jobs as u64, is_share: jobs > 1, ..self.clone() }
    }

    /// Runs `work` so that [`Settings::poll`] can stop it, and gathers its warnings.
    pub(crate) fn supervise<T>(&self, work: impl FnOnce(&Self) -> Result<T>) -> (Result<T>, Vec<String>) {
        let warnings = Arc::new(Mutex::new(Vec::<String>::new()));
        let mut supervised = self.clone();
        let (gathered, outer) = (warnings.clone(), self.clone());
        supervised.on_warning(move |warning| {
            let mut gathered = gathered.lock().unwrap_or_else(PoisonError::into_inner);
            if !gathered.iter().any(|earlier| earlier == warning) {
                gathered.push(warning.into());
                outer.warn(warning);
            }
        });
        let outcome = self.interrupt.catching(|interrupt| work(&Self { interrupt, ..supervised }));
        (outcome, std::mem::take(&mut warnings.lock().unwrap_or_else(PoisonError::into_inner)))
    }

    /// Leaves the work if it was cancelled. A long loop that neither reports progress nor admits steps calls this.
    pub(crate) fn poll(&self) {
        self.interrupt.poll();
    }

    pub(crate) fn report_progress(&self, task: &str, share_done: f64) {
        self.poll();
        if let Some(callback) = &self.progress {
            callback(task, share_done.clamp(0.0, 1.0));
        }
    }

    pub(crate) fn random(&self) -> Random {
        Random::seed_from_u64(self.seed.unwrap_or_else(rand::random))
    }

    /// The threads that work is shared among.
    pub(crate) fn pool_size(&self) -> usize {
        self.threads.map_or_else(threads::current, threads::affordable)
    }

    /// The threads that run at once, by which a prediction may be divided.
    pub(crate) fn thread_count(&self) -> usize {
        self.pool_size().min(threads::cores())
    }

    /// Runs `work` on a rayon pool of the requested size.
    pub(crate) fn in_pool<T: Send>(&self, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        threads::install(self.pool_size(), work)
    }

    pub(crate) fn allows(&self, prediction: Prediction) -> bool {
        prediction.seconds <= self.time_limit.as_secs_f64() && prediction.bytes <= self.memory as f64
    }

    /// Refuses `task` if it would pass a limit. `way_out` says what else to try than raising the limit.
    pub(crate) fn admit(&self, task: &str, prediction: Prediction, way_out: &str) -> Result<()> {
        self.poll();
        if self.allows(prediction) {
            return Ok(());
        }
        if self.is_share && prediction.bytes > self.memory as f64 {
            self.interrupt.raise(Error::limit(format!("{task} needs more than its share of --memory")));
        }
        Err(self.refusal(task, prediction, way_out))
    }

    /// Names each limit that would be passed, and advises higher ones only if the work could then be done here.
    fn refusal(&self, task: &str, Prediction { seconds, bytes }: Prediction, way_out: &str) -> Error {
        let (mut causes, mut flags) = (Vec::new(), Vec::new());
        if seconds > self.time_limit.as_secs_f64() {
            let (needed, limit) = (text::duration(seconds), text::duration(self.time_limit.as_secs_f64()));
            causes.push(format!("take about {needed}, past --time-limit ({limit})"));
            // A minute at least, as the steps after this one need time too.
            let units = [(1.0, "s"), (60.0, "min"), (3600.0, "h"), (86_400.0, "d")];
            flags.push(format!("--time-limit {}", with_margin(seconds.max(48.0), &units)));
        }
        let usable = memory::usable() as f64;
        if bytes > self.memory as f64 || causes.is_empty() {
            let (needed, limit) = (text::bytes(bytes), text::bytes(self.memory as f64));
            let beyond = if bytes > usable {
                format!(" and the {} that can be had here", text::bytes(usable))
            } else {
                String::new()
            };
            causes.push(format!("need about {needed}, past --memory ({limit}){beyond}"));
            flags.push(format!("--memory {}", with_margin(bytes, &[(1e6, "MB"), (1e9, "GB")])));
        }
        let is_within_reach = seconds <= PATIENCE && bytes <= usable;
        let raise = if is_within_reach { format!(", or allow it with {}", flags.join(" ")) } else { String::new() };
        Error::limit(format!("{task} would {}; {way_out}{raise}", causes.join(", and ")))
    }
}

/// The furthest that raising `--time-limit` is advised: a month.
const PATIENCE: f64 = 30.0 * 86_400.0;

/// A quarter more than `needed`, rounded up to a whole number of the largest unit that it reaches.
fn with_margin(needed: f64, units: &[(f64, &str)]) -> String {
    let (size, name) = units.iter().rfind(|(size, _)| needed >= *size).unwrap_or(&units[0]);
    format!("{}{name}", (1.25 * needed / size).ceil())
}
