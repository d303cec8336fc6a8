//! The file of results, which a later run can finish.

use std::collections::HashMap;
use std::fs::{File, TryLockError};
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::jobs::Jobs;
use crate::base::error::{Error, Result};
use crate::base::output::{Draft, is_stream, open_stream, write_error};
use crate::base::settings::Settings;

/// How every record starts. It appears nowhere else, since JSON escapes the quotes in a string.
const START: &[u8] = b"{\"job\":";

/// Keys that allow work without changing what its result means.
const PERMISSIONS: [&str; 5] = ["time-limit", "memory", "threads", "max-size", "force"];

/// What resuming needs from a line.
#[derive(Deserialize)]
struct Summary {
    job: u64,
    error: Option<String>,
    exit_code: Option<u8>,
    #[serde(default)]
    limits: HashMap<String, f64>,
    /// From a command that checks.
    failed: Option<u64>,
    /// How many may fail, in an audit.
    allowed: Option<u64>,
    input: Option<serde_json::Value>,
}

/// A finished job, and where its line is.
pub(super) struct Record {
    pub(super) place: u64,
    pub(super) failed: bool,
    /// Whether it is a refusal, and the job has since been changed or given a higher limit.
    pub(super) is_stale: bool,
    bytes: Range<u64>,
}

#[derive(Default)]
pub(super) struct Contents {
    /// In the file's order.
    pub(super) records: Vec<Record>,
    /// Whether a kill cut a record short.
    pub(super) is_damaged: bool,
}

pub(super) struct ResultsFile<'a> {
    path: &'a Path,
    /// Its position is at the end. It is not opened for appending, as Windows could then not empty it.
    pub(super) file: File,
}

impl<'a> ResultsFile<'a> {
    /// Opens the file as it is, and keeps other runs out of it.
    pub(super) fn resume(path: &'a Path) -> Result<Self> {
        let name = path.display();
        if is_stream(path) {
            return Err(Error::input(format!("--resume needs an ordinary file, and {name} is not one")));
        }
        let opened = File::options().read(true).write(true).create(true).truncate(false).open(path);
        let file = opened.map_err(|cause| write_error(path, &cause))?;
        // Some network file systems have no locks, which is no reason to stop.
        if matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            return Err(Error::input(format!("another run is writing {name}; give each shard its own file")));
        }
        Ok(Self { path, file })
    }

    /// Opens the file empty. What it held is copied aside, so that it keeps its links and permissions.
    pub(super) fn create(path: &'a Path, settings: &Settings) -> Result<Self> {
        let failed = |cause: io::Error| write_error(path, &cause);
        if is_stream(path) {
            return Ok(Self { path, file: open_stream(path).map_err(failed)? });
        }
        let mut results = Self::resume(path)?;
        if results.file.metadata().map_err(failed)?.len() > 0 {
            let elsewhere = std::env::temp_dir().join(path.file_name().unwrap_or_default());
            let aside = results.copy_beside(path).or_else(|_| results.copy_beside(&elsewhere)).map_err(failed)?;
            results.file.set_len(0).and_then(|()| results.file.rewind()).map_err(failed)?;
            let (name, aside) = (path.display(), aside.display());
            settings.warn(&format!("moved the old {name} to {aside}; --resume keeps finished jobs in place"));
        }
        Ok(results)
    }

    /// Copies the contents to the first free name of `neighbour.old`, `neighbour.old2` and so on.
    fn copy_beside(&mut self, neighbour: &Path) -> io::Result<PathBuf> {
        let name = |number: u64| {
            let mut name = neighbour.as_os_str().to_owned();
            name.push(if number == 1 { ".old".into() } else { format!(".old{number}") });
            PathBuf::from(name)
        };
        let path = (1..).map(name).find(|path| path.symlink_metadata().is_err()).unwrap_or_default();
        let mut copy = File::create_new(&path)?;
        copy.set_permissions(self.file.metadata()?.permissions()).ok();
        let copied = self.file.rewind().and_then(|()| io::copy(&mut self.file, &mut copy));
        drop(copy);
        copied.inspect_err(|_| drop(std::fs::remove_file(&path))).map(|_| path)
    }

    /// Finds every whole record, and makes sure that the next one starts a line. Another kind of file is left alone.
    pub(super) fn read(&self, jobs: &Jobs, settings: &Settings) -> Result<Contents> {
        let failed = |cause: io::Error| write_error(self.path, &cause);
        (&self.file).rewind().map_err(failed)?;
        let mut reader = BufReader::new(&self.file);
        let (mut contents, mut line, mut start) = (Contents::default(), Vec::new(), 0);
        for number in 1u64.. {
            line.clear();
            reader.read_until(b'\n', &mut line).map_err(failed)?;
            contents.add_line(&line, start, jobs, settings).map_err(|cause| {
                let name = self.path.display();
                Error::input(format!(
                    "{name}, line {number}: {cause}; resume with the same jobs file, or give a new -o"
                ))
            })?;
            start += line.len() as u64;
            if !line.ends_with(b"\n") {
                break;
            }
        }
        if !line.is_empty() {
            (&self.file).write_all(b"\n").map_err(failed)?;
        }
        Ok(contents)
    }

    /// Rewrites the file with one whole line for each job, in order.
    pub(super) fn tidy(self, jobs: &Jobs, settings: &Settings) -> Result<()> {
        let mut records = self.read(jobs, settings)?.records;
        records.sort_by_key(|record| (record.place, record.is_stale, record.failed));
        records.dedup_by_key(|record| record.place);
        let Self { path, file } = self;
        let draft = Draft::new(path, |out| {
            records.iter().try_for_each(|Record { bytes, .. }| {
                (&file).seek(SeekFrom::Start(bytes.start))?;
                io::copy(&mut (&file).take(bytes.end - bytes.start), out)?;
                out.write_all(b"\n")
            })
        });
        // Windows replaces no open file. Elsewhere the lock is kept to the end.
        let _lock = Some(file).filter(|_| !cfg!(windows));
        draft.and_then(Draft::commit).map_err(|cause| write_error(path, &cause))
    }
}

impl Contents {
    /// Joining files glues a record that was cut short to the first one of the next file, so a line may hold several.
    fn add_line(
        &mut self,
        line: &[u8],
        offset: u64,
        jobs: &Jobs,
        settings: &Settings,
    ) -> std::result::Result<(), String> {
        let unmarked = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii_start();
        let mut start = line.len() - unmarked.len();
        let mut pieces = 0;
        while start < line.len() {
            let later = line[start + 1..].windows(START.len()).position(|bytes| bytes == START);
            let end = later.map_or(line.len(), |distance| start + 1 + distance);
            let piece = &line[start..end];
            let mut values = serde_json::Deserializer::from_slice(piece).into_iter::<Summary>();
            match values.next() {
                Some(Ok(summary)) => {
                    let (first, length) = (offset + start as u64, values.byte_offset());
                    self.is_damaged |= !piece[length..].trim_ascii().is_empty();
                    self.records.push(summary.record(first..first + length as u64, jobs, settings)?);
                }
                // Dropping it as damaged would lose a result that some other program has only spelt differently.
                Some(Err(_)) if serde_json::from_slice::<IgnoredAny>(piece).is_ok() => {
                    return Err("this is not a line of results as `batch` writes them".into());
                }
                _ if is_cut_short(piece) => self.is_damaged = true,
                _ => return Err("this is not a line of results in UTF-8".into()),
            }
            (start, pieces) = (end, pieces + 1);
        }
        self.is_damaged |= pieces > 1;
        Ok(())
    }
}

impl Summary {
    fn record(self, bytes: Range<u64>, jobs: &Jobs, settings: &Settings) -> std::result::Result<Record, String> {
        if !(1..=jobs.count()).contains(&self.job) {
            return Err(format!("there is no job {}", self.job));
        }
        let job = jobs.job(self.job);
        let meaning = |mut input: serde_json::Value| {
            input.as_object_mut()?.retain(|key, _| !PERMISSIONS.contains(&key.as_str()));
            Some(input)
        };
        let is_stale = match (&self.error, self.input) {
            (Some(_), Some(input)) if input != job.input() => true,
            (Some(error), _) => {
                let was_raised = |(key, limit): &(&str, f64)| {
                    error.contains(&format!("--{key}")) && self.limits.get(*key).is_none_or(|before| limit > before)
                };
                self.exit_code == Some(3) && job.limits(settings).iter().any(was_raised)
            }
            (None, Some(input)) if meaning(input.clone()) != meaning(job.input()) => {
                return Err(format!("job {} had other input", self.job));
            }
            (None, _) => false,
        };
        let failed = self.error.is_some() || self.failed.is_some_and(|failed| failed > self.allowed.unwrap_or(0));
        Ok(Record { place: self.job, failed, is_stale, bytes })
    }
}

/// Whether the text is the start of a record, or of several. A crash can also leave zero bytes.
fn is_cut_short(text: &[u8]) -> bool {
    text.starts_with(START) || text.trim_ascii().iter().all(|byte| START.contains(byte) || *byte == 0)
}
