//! A jobs file, checked against the keys of each command, with its sweeps expanded on demand.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use super::job::{Job, NAME, OUTPUT};
use super::sweep::{Sweep, too_many_jobs};
use crate::base::error::Result;
use crate::base::limits::MAX_JOBS;
use crate::base::settings::Settings;
use crate::base::text::unknown;
use crate::base::yaml::{self, Entry, Node, Value, wrong_at};
use crate::tasks::commands::Command;
use crate::tasks::form::Reading;

/// One item of the file for one command: every combination of its keys' values is a job.
struct Family {
    command: &'static Command,
    keys: Vec<(&'static str, Arc<Sweep>)>,
}

pub(super) struct Jobs {
    families: Vec<Family>,
    /// The number of jobs up to the end of each family.
    ends: Vec<u64>,
}

impl Jobs {
    pub(super) fn parse(text: &str, settings: &Settings) -> Result<Self> {
        let document = yaml::parse(text)?;
        let (defaults, items) = sections(&document)?;
        let mut reader = Reader::default();
        check_defaults(defaults)?;
        let (mut families, mut least_jobs) = (Vec::new(), 0.0);
        for item in items {
            let Value::Map(own) = &item.value else {
                return Err(wrong_at(item.line, "a job is a map, such as {polynomial: \"y^2 = x^3 + 1\", p: 7}"));
            };
            for command in commands(own, defaults)? {
                let family = reader.family(command, own, defaults)?;
                least_jobs += family.keys.iter().map(|(_, sweep)| sweep.least_length()).product::<f64>();
                if least_jobs > MAX_JOBS as f64 {
                    return Err(too_many_jobs().within(format!("line {}", item.line)));
                }
                families.push(family);
            }
        }
        let mut total = 0u64;
        let ends = families.iter().map(|family| {
            let times =
                |product: u64, (_, sweep): &(_, Arc<Sweep>)| Ok(product.saturating_mul(sweep.settle(settings)?));
            total = total.saturating_add(family.keys.iter().try_fold(1, times)?);
            if total > MAX_JOBS { Err(too_many_jobs()) } else { Ok(total) }
        });
        Ok(Self { ends: ends.collect::<Result<_>>()?, families })
    }

    pub(super) fn count(&self) -> u64 {
        self.ends.last().copied().unwrap_or(0)
    }

    /// The job at this place, from 1. Within an item, the key written last changes fastest.
    pub(super) fn job(&self, place: u64) -> Job {
        let family = self.ends.partition_point(|end| *end < place);
        let mut index = place - 1 - family.checked_sub(1).map_or(0, |before| self.ends[before]);
        let Family { command, keys } = &self.families[family];
        let mut job = Job { command, values: Vec::new(), fault: None };
        for (key, sweep) in keys.iter().rev() {
            let (value, fault) = sweep.value(index % sweep.length());
            index /= sweep.length();
            job.values.push((key, value));
            job.fault = fault.map(|fault| fault.within(key)).or(job.fault);
        }
        job.values.reverse();
        job
    }

    /// The places of the jobs that have this key.
    pub(super) fn places_with(&self, key: &str) -> impl Iterator<Item = u64> {
        let starts = std::iter::once(&0).chain(&self.ends);
        let spans = self.families.iter().zip(starts.zip(&self.ends));
        let having = spans.filter(move |(family, _)| family.keys.iter().any(|(own, _)| *own == key));
        having.flat_map(|(_, (start, end))| start + 1..=*end)
    }
}

/// The defaults and the jobs.
fn sections(document: &Node) -> Result<(&[Entry], &[Node])> {
    const SHAPE: &str = "a jobs file is a list of jobs, or a map with `defaults` and `jobs`";
    let entries = match &document.value {
        Value::List(items) => return Ok((&[], items)),
        Value::Map(entries) => entries,
        _ => return Err(wrong_at(document.line, SHAPE)),
    };
    let (mut defaults, mut items): (&[Entry], _) = (&[], None);
    for Entry { key, line, node } in entries.iter() {
        match (&**key, &node.value) {
            ("defaults", Value::Map(entries)) => defaults = entries,
            ("defaults", Value::Null) => {}
            ("jobs", Value::List(list)) => items = Some(&**list),
            ("defaults", _) => return Err(wrong_at(*line, "`defaults` is a map, such as {command: count, k: 3}")),
            ("jobs", _) => return Err(wrong_at(*line, "`jobs` is a list; start each job with `- `")),
            _ => return Err(wrong_at(*line, format!("{} ({SHAPE})", unknown("key", key, &["defaults", "jobs"])))),
        }
    }
    Ok((defaults, items.ok_or_else(|| wrong_at(document.line, format!("`jobs` is missing; {SHAPE}")))?))
}

/// The usual name of a key, which may be written with `_` for `-`, or by its other name.
fn usual_name(command: &'static Command, written: &str) -> Option<&'static str> {
    if written == NAME { Some(NAME) } else { command.key(written).map(|key| key.name.as_str()) }
}

/// Every key that a job of one of these commands may have.
fn known_keys(commands: &'static [Command]) -> Vec<&'static str> {
    let own = commands.iter().flat_map(Command::keys).map(|key| key.name.as_str());
    own.chain(["command", NAME]).collect::<BTreeSet<_>>().into_iter().collect()
}

fn check_defaults(defaults: &[Entry]) -> Result<()> {
    let is_known = |key| key == "command" || Command::all().iter().any(|command| usual_name(command, key).is_some());
    match defaults.iter().find(|entry| !is_known(&entry.key)) {
        Some(entry) => Err(wrong_at(entry.line, unknown("key", &entry.key, &known_keys(Command::all())))),
        None => Ok(()),
    }
}

fn commands(own: &[Entry], defaults: &[Entry]) -> Result<Vec<&'static Command>> {
    let Some(Entry { node, .. }) = own.iter().chain(defaults).find(|entry| &*entry.key == "command") else {
        return Ok(vec![Command::named("count")?]);
    };
    let names = match &node.value {
        Value::List(names) if !names.is_empty() => names,
        _ => std::slice::from_ref(node),
    };
    let find = |name: &Node| match &name.value {
        Value::Text(text) => Command::named(text).map_err(|error| wrong_at(name.line, error)),
        _ => Err(wrong_at(name.line, "`command` takes a name, such as count")),
    };
    names.iter().map(find).collect()
}

#[derive(Default)]
struct Reader {
    /// By the address of the value, so that one from `defaults` or an alias is read once.
    sweeps: HashMap<(usize, Reading), Arc<Sweep>>,
}

impl Reader {
    /// A default is left out if the command has no such key, or if the job overrides or contradicts it.
    fn family(&mut self, command: &'static Command, own: &[Entry], defaults: &[Entry]) -> Result<Family> {
        let mut chosen: Vec<(&str, &Entry)> = Vec::new();
        for entry in own.iter().filter(|entry| &*entry.key != "command") {
            let Some(key) = usual_name(command, &entry.key) else {
                let keys = known_keys(std::slice::from_ref(command));
                return Err(wrong_at(entry.line, unknown(&format!("`{}` key", command.name), &entry.key, &keys)));
            };
            if chosen.iter().any(|(earlier, _)| *earlier == key) {
                return Err(wrong_at(entry.line, format!("the key `{key}` is given twice")));
            }
            chosen.push((key, entry));
        }
        let clash = |left: &str, right: &str| {
            left == right
                || command.key(left).zip(command.key(right)).is_some_and(|(one, other)| one.clashes_with(other))
        };
        let applicable = defaults.iter().filter_map(|entry| Some((usual_name(command, &entry.key)?, entry)));
        // A default `output` is meant for the jobs that write a file anyway, and does not ask for a frontier.
        let has_frontier = own.iter().chain(defaults).any(|entry| &*entry.key == "frontier");
        let applicable =
            applicable.filter(|(key, _)| *key != OUTPUT || has_frontier || command.key("frontier").is_none());
        let inherited: Vec<_> = applicable.filter(|(key, _)| !chosen.iter().any(|(own, _)| clash(own, key))).collect();
        let keys = inherited.into_iter().chain(chosen).map(|(key, entry)| {
            let reading = command.key(key).map_or(Reading::Text, |key| key.reading);
            Ok((key, self.sweep(key, &entry.node, reading)?))
        });
        Ok(Family { keys: keys.collect::<Result<_>>()?, command })
    }

    fn sweep(&mut self, key: &str, node: &Node, reading: Reading) -> Result<Arc<Sweep>> {
        let address = match &node.value {
            Value::Text(text) => text.as_ptr().addr(),
            Value::List(items) => items.as_ptr().addr(),
            _ => 0,
        };
        if let Some(sweep) = self.sweeps.get(&(address, reading)) {
            return Ok(sweep.clone());
        }
        let sweep = Arc::new(Sweep::new(key, node, reading)?);
        self.sweeps.insert((address, reading), sweep.clone());
        Ok(sweep)
    }
}
