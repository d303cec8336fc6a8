//! Runs jobs side by side, and hands their lines on in order.

use std::collections::HashSet;
use std::io::{self, Write};
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

use super::runner::{Line, Runner};
use crate::base::settings::Settings;
use crate::base::threads::{JOB_STACK, with_live_pool};

/// How far the workers may run ahead of the first unfinished job, for each thread.
const JOBS_AHEAD: usize = 256;
/// How many different warnings are passed on. The lines hold them all.
const WARNINGS_SHOWN: usize = 10;

/// Runs the jobs at `places`, and returns how many failed. Each line is flushed as soon as those before it are.
pub(super) fn run(
    runner: &Runner,
    places: &[u32],
    threads: usize,
    settings: &Settings,
    out: &mut dyn Write,
) -> io::Result<u64> {
    let (order, ordered) = sync_channel(JOBS_AHEAD * threads);
    // Taking a job and queueing the slot for its line are one step, so the slots are in the jobs' order.
    let queue = Mutex::new((places.iter(), order));
    let take = || -> Option<(u64, SyncSender<Line>)> {
        let (places, order) = &mut *queue.lock().ok()?;
        let (place, (slot, line)) = (places.next()?, sync_channel(1));
        order.send(line).ok().map(|()| (u64::from(*place), slot))
    };
    std::thread::scope(|scope| {
        let work = || {
            while let Some((place, slot)) = take() {
                // The writer hangs up when its reader does.
                slot.send(runner.line(place)).ok();
            }
        };
        let builder = || std::thread::Builder::new().stack_size(JOB_STACK);
        let spawn = |_: &usize| builder().spawn_scoped(scope, move || with_live_pool(work)).is_ok();
        if (0..threads).take_while(spawn).count() == 0 {
            // The system allows no more threads, so this one does the jobs.
            return write_in_order(places, places.iter().map(|place| runner.line((*place).into())), settings, out);
        }
        write_in_order(places, ordered.into_iter().map_while(|slot: Receiver<Line>| slot.recv().ok()), settings, out)
    })
}

fn write_in_order(
    places: &[u32],
    mut lines: impl Iterator<Item = Line>,
    settings: &Settings,
    out: &mut dyn Write,
) -> io::Result<u64> {
    let (mut failed, mut shown) = (0, HashSet::new());
    for (done, place) in places.iter().enumerate() {
        settings.report_progress(&format!("{done} of {} jobs", places.len()), done as f64 / places.len() as f64);
        let line = lines.next().ok_or_else(|| io::Error::other("a worker stopped"))?;
        // A cancelled job has no result, and must not look finished.
        settings.interrupt.check().map_err(io::Error::other)?;
        out.write_all(line.text.as_bytes())?;
        out.flush()?;
        failed += u64::from(line.failed);
        for warning in line.warnings {
            if shown.len() < WARNINGS_SHOWN && shown.insert(warning.clone()) {
                settings.warn(&format!("job {place}: {warning}"));
            }
        }
    }
    Ok(failed)
}
