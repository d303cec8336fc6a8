//! Passes the warnings and progress of a worker to the Python thread that waits for it.

use std::sync::{Arc, Mutex};

use pyo3::prelude::*;
use pyo3::types::PyList;
use zetalift::Settings;

use crate::errors::raised;
use crate::worker::{self, locked};

#[derive(Default)]
struct News {
    warnings: Vec<String>,
    progress: Option<(String, f64)>,
}

/// Has a worker do `work`, and adds its warnings to the list. An exception from `progress` cancels it.
pub(crate) fn reported<T: Send + 'static>(
    warnings: &Bound<'_, PyList>,
    progress: &Bound<'_, PyAny>,
    work: impl FnOnce(Settings) -> zetalift::Result<T> + Send + 'static,
) -> PyResult<T> {
    let news = Arc::new(Mutex::new(News::default()));
    let (for_warnings, for_progress) = (news.clone(), news.clone());
    let with_settings = move |cancel| {
        let mut settings = Settings::default();
        settings.cancel_when(cancel);
        settings.on_warning(move |warning| locked(&for_warnings).warnings.push(warning.into()));
        settings.on_progress(move |task, share| locked(&for_progress).progress = Some((task.into(), share)));
        work(settings)
    };
    let show_progress = || {
        // A worker that was refused memory may hold the lock for good.
        let latest = news.try_lock().ok().and_then(|mut news| news.progress.take());
        latest.map_or(Ok(()), |step| progress.call1(step).map(drop))
    };
    let answer = worker::run(warnings.py(), with_settings, show_progress)?;
    let gathered = std::mem::take(&mut locked(&news).warnings);
    gathered.into_iter().try_for_each(|warning| warnings.append(warning))?;
    answer.map_err(raised)
}
