//! What every method needs to know about the machine and the caller.

use crate::algebra::transform::workers::Workers;
use crate::base::error::Result;
use crate::base::isa::Isa;
use crate::base::settings::Settings;

#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub(super) settings: &'a Settings,
    pub(super) isa: Isa,
    /// In bytes. It is infinite for a prediction that ignores the limits.
    pub(super) memory: f64,
    /// The name under which progress is shown.
    pub(super) task: &'static str,
    /// The shares of the whole count that are done when the method at hand starts and ends.
    pub(super) span: (f64, f64),
}

impl<'a> Context<'a> {
    pub(super) fn new(settings: &'a Settings) -> Self {
        Self {
            settings,
            isa: Isa::selected(),
            memory: settings.memory as f64,
            task: "counting points",
            span: (0.0, 1.0),
        }
    }

    /// The context of a step that runs from one share of this work to another.
    pub(super) fn step(&self, from: f64, to: f64) -> Self {
        Self { span: (self.overall(from), self.overall(to)), ..*self }
    }

    fn overall(&self, share: f64) -> f64 {
        self.span.0 + share * (self.span.1 - self.span.0)
    }

    pub(super) fn report(&self, share_done: f64) {
        self.settings.report_progress(self.task, self.overall(share_done));
    }

    /// The threads that can run at once.
    pub(super) fn threads(&self) -> f64 {
        self.settings.thread_count() as f64
    }

    /// The memory that a method's tables may take. The rest is left for the program itself.
    pub(super) fn table_bytes(&self) -> f64 {
        (self.memory - (self.memory / 4.0).min(16e6)).max(1024.0)
    }

    /// A bound on the size of a table, which a prediction that ignores the limits ignores too.
    pub(super) fn cap(&self, bound: f64) -> f64 {
        if self.memory.is_finite() { bound } else { f64::INFINITY }
    }

    /// Runs work on the caller's pool of threads, if it needs one.
    pub(super) fn in_pool<T: Send>(&self, workers: Workers, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        if workers.0 == 1 {
            return work();
        }
        let mut result = None;
        self.on_a_thread_of_the_pool(Box::new(|| result = Some(work())))?;
        result.expect("the work has run")
    }

    /// The scope moves all the work to a thread of the pool, so that no step waits for another thread to wake. This is
    /// not generic, so that rayon's machinery is compiled once.
    fn on_a_thread_of_the_pool(&self, work: Box<dyn FnOnce() + Send + '_>) -> Result<()> {
        self.settings.in_pool(|| {
            rayon::scope(|_| work());
            Ok(())
        })
    }

    /// The time of one modular product in a vectorised loop, the unit of the cost models.
    pub(super) fn product_seconds(&self) -> f64 {
        match self.isa {
            Isa::Avx512 => 0.09e-9,
            Isa::Avx2 => 0.19e-9,
            Isa::Scalar if cfg!(target_arch = "x86_64") => 4e-9,
            Isa::Scalar => 0.6e-9,
        }
    }
}
