//! `batch`: many jobs from one YAML file, in shards, and resumable.

mod job;
mod jobs;
mod outputs;
mod results;
mod runner;
mod sweep;
mod workers;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;

use serde::Serialize;

use self::jobs::Jobs;
use self::outputs::Outputs;
use self::results::ResultsFile;
use self::runner::Runner;
use super::form::values;
use crate::base::error::{Error, Result};
use crate::base::files::read_text;
use crate::base::output::{unless_closed, write_error};
use crate::base::settings::Settings;
use crate::base::text::quoted;

/// One of N parts of a batch. Part I has the jobs I, I + N, I + 2N and so on, which evens out a sweep's cost.
///
/// ```
/// assert_eq!("1/1".parse::<zetalift::Shard>()?, zetalift::Shard::default());
/// # Ok::<(), zetalift::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u64,
    parts: u64,
}

impl Default for Shard {
    fn default() -> Self {
        Self { index: 1, parts: 1 }
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let numbers =
            text.split_once('/').and_then(|(index, parts)| values::word(index).ok().zip(values::word(parts).ok()));
        match numbers {
            Some((index, parts)) if (1..=parts).contains(&index) => Ok(Self { index, parts }),
            _ => Err(Error::input(format!("{} is not a shard; they run from 1/N to N/N", quoted(text)))),
        }
    }
}

/// Which jobs to run, and how.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct BatchOptions {
    /// The part of the batch to run.
    pub shard: Shard,
    /// Whether [`Batch::run_to_file`] keeps the file's lines and runs only the jobs that it lacks.
    pub resume: bool,
    /// The threads of the batch, and each job's seed and limits unless it has its own.
    pub settings: Settings,
}

/// What became of a shard's jobs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct BatchSummary {
    /// Jobs run now.
    pub ran: u64,
    /// Jobs whose lines an earlier run wrote.
    pub kept: u64,
    /// Jobs of either kind that gave an error or failed a check.
    pub failed: u64,
}

/// The jobs of a jobs file.
///
/// ```
/// use zetalift::{Batch, BatchOptions};
/// let options = BatchOptions::default();
/// let batch = Batch::from_yaml("- {polynomial: x^2 + 1, p: 3..7}", &options)?;
/// let mut lines = Vec::new();
/// assert_eq!(batch.run(&mut lines, &options)?.ran, 3);
/// assert!(lines.starts_with(br#"{"job":1,"count":"0""#));
/// # Ok::<(), zetalift::Error>(())
/// ```
pub struct Batch {
    jobs: Jobs,
    outputs: Outputs,
    /// Where the jobs' own files are looked for first.
    folder: PathBuf,
}

impl Batch {
    /// Reads a jobs file, or standard input if the path is `-`.
    pub fn load(path: impl AsRef<Path>, options: &BatchOptions) -> Result<Self> {
        let path = path.as_ref();
        let jobs = Jobs::parse(&read_text(path)?, &options.settings).map_err(|error| error.within(path.display()))?;
        Ok(Self::new(jobs, path.parent().unwrap_or(path).into()))
    }

    /// Reads the text of a jobs file.
    pub fn from_yaml(text: &str, options: &BatchOptions) -> Result<Self> {
        Ok(Self::new(Jobs::parse(text, &options.settings)?, PathBuf::new()))
    }

    fn new(jobs: Jobs, folder: PathBuf) -> Self {
        Self { outputs: Outputs::of(&jobs), jobs, folder }
    }

    /// The number of jobs in all shards, with the sweeps expanded.
    pub fn job_count(&self) -> u64 {
        self.jobs.count()
    }

    fn places(&self, Shard { index, parts }: Shard) -> Vec<u32> {
        (index..=self.job_count())
            .step_by(usize::try_from(parts).unwrap_or(usize::MAX))
            .map(|place| place as u32)
            .collect()
    }

    /// Writes a line of JSON for each job, in order, as they finish. A job that fails has an `error` in its line.
    /// If `out` is a pipe and it closes, the batch stops with an empty summary.
    pub fn run(&self, out: &mut dyn Write, options: &BatchOptions) -> Result<BatchSummary> {
        let written = self.run_places(&self.places(options.shard), &options.settings, out);
        options.settings.interrupt.check()?;
        written.or_else(|cause| unless_closed(Err(cause)).map(|()| BatchSummary::default()))
    }

    fn run_places(&self, places: &[u32], settings: &Settings, out: &mut dyn Write) -> io::Result<BatchSummary> {
        let threads = settings.pool_size().min(places.len());
        let runner = Runner::new(&self.jobs, &self.outputs, &self.folder, settings, threads);
        let failed = workers::run(&runner, places, threads, settings, out)?;
        Ok(BatchSummary { ran: places.len() as u64, kept: 0, failed })
    }

    /// As [`Batch::run`], into a file that [`BatchOptions::resume`] can finish if this run is killed. Without that
    /// option, what the file held is first copied to FILE.old, with a warning.
    ///
    /// ```
    /// use zetalift::{Batch, BatchOptions};
    /// let folder = tempfile::tempdir()?;
    /// let (jobs, results) = (folder.path().join("jobs.yaml"), folder.path().join("results.jsonl"));
    /// std::fs::write(&jobs, "- {polynomial: x^2 + 1, p: 5, k: 1..4}")?;
    /// let mut options = BatchOptions::default();
    /// options.resume = true;
    /// let batch = Batch::load(jobs, &options)?;
    /// assert_eq!(batch.run_to_file(&results, &options)?.ran, batch.job_count());
    /// assert_eq!(batch.run_to_file(&results, &options)?.kept, 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn run_to_file(&self, path: impl AsRef<Path>, options: &BatchOptions) -> Result<BatchSummary> {
        let (path, settings) = (path.as_ref(), &options.settings);
        let mut results =
            if options.resume { ResultsFile::resume(path)? } else { ResultsFile::create(path, settings)? };
        let found = if options.resume { results.read(&self.jobs, settings)? } else { Default::default() };
        let mut has_failed = vec![None; self.job_count() as usize + 1];
        for record in found.records.iter().filter(|record| !record.is_stale) {
            *has_failed[record.place as usize].get_or_insert(true) &= record.failed;
        }
        let (kept, missing): (Vec<_>, Vec<_>) =
            self.places(options.shard).into_iter().partition(|place| has_failed[*place as usize].is_some());
        let written = self.run_places(&missing, settings, &mut results.file);
        settings.interrupt.check()?;
        let summary = written.map_err(|cause| write_error(path, &cause))?;
        let order =
            found.records.iter().map(|record| record.place).chain(missing.first().map(|place| u64::from(*place)));
        if found.is_damaged || !order.is_sorted_by(|earlier, later| earlier < later) {
            results.tidy(&self.jobs, settings)?;
        }
        let failed_before = kept.iter().filter(|place| has_failed[**place as usize] == Some(true)).count() as u64;
        Ok(BatchSummary { kept: kept.len() as u64, failed: summary.failed + failed_before, ..summary })
    }
}
