//! Leaving work from deep inside it, by unwinding to the request. No kernel then needs a `Result`, and no fallback can
//! take the interruption for a refusal.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};

use super::error::{Error, ErrorKind, Result};

/// The flag that cancels a call, and whether anyone is there to catch it. The default never interrupts.
#[derive(Clone, Debug, Default)]
pub(crate) struct Interrupt {
    pub(super) flag: Option<Arc<AtomicBool>>,
    /// Alive while [`Interrupt::catching`] runs. A plan may keep its settings for longer.
    catcher: Weak<()>,
}

impl Interrupt {
    /// Runs `work` with an interrupt that ends here, as an error. It passes through rayon too.
    pub(super) fn catching<T>(&self, work: impl FnOnce(Self) -> Result<T>) -> Result<T> {
        self.check()?;
        let catcher = Arc::new(());
        let caught = Self { flag: self.flag.clone(), catcher: Arc::downgrade(&catcher) };
        catch_unwind(AssertUnwindSafe(|| work(caught)))
            .unwrap_or_else(|payload| Err(*payload.downcast::<Error>().unwrap_or_else(|panic| resume_unwind(panic))))
    }

    /// An error if the call was cancelled.
    pub(crate) fn check(&self) -> Result<()> {
        match &self.flag {
            Some(flag) if flag.load(Ordering::Relaxed) => Err(Error::new(ErrorKind::Cancelled, "cancelled")),
            _ => Ok(()),
        }
    }

    /// Leaves the work if it was cancelled.
    pub(crate) fn poll(&self) {
        if let Err(cancelled) = self.check() {
            self.raise(cancelled);
        }
    }

    /// Leaves the work, if the error would be caught.
    pub(super) fn raise(&self, cause: Error) {
        if self.catcher.strong_count() > 0 && cfg!(panic = "unwind") {
            resume_unwind(Box::new(cause));
        }
    }
}
