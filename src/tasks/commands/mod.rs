//! The commands that give one report. Each has a file with its form, which turns values into options and runs the task.

mod audit;
mod compare;
mod costing;
mod count;
mod decode;
mod estimate;
mod export;
mod figures;
mod galois;
mod igusa;
mod input;
mod lpoly;
mod output;
mod physical;
mod quantum;
mod shared;
mod tree;
mod validate;
mod ways;

use std::sync::LazyLock;

pub(crate) use self::export::Circuits;
pub(crate) use self::shared::Shared;
use super::form::{Entries, Form, Key};
use super::report::Task;
use crate::base::error::{Error, Result};
use crate::base::text::unknown;

fn table() -> Vec<Command> {
    vec![
        Command::new::<count::Count>("count", count::ABOUT),
        Command::new::<tree::Tree>("tree", tree::ABOUT),
        Command::new::<igusa::Igusa>("igusa", igusa::ABOUT),
        Command::new::<lpoly::Lpoly>("lpoly", lpoly::ABOUT),
        Command::new::<quantum::Quantum>("quantum", quantum::ABOUT),
        Command::new::<estimate::Estimate>("estimate", estimate::ABOUT),
        Command::new::<physical::Physical>("physical", physical::ABOUT),
        Command::new::<compare::Compare>("compare", compare::ABOUT),
        Command::new::<export::Export>("export", export::ABOUT),
        Command::new::<decode::Decode>("decode", decode::ABOUT),
        Command::new::<audit::Audit>("audit", audit::ABOUT),
        Command::new::<validate::Validate>("validate", validate::ABOUT),
    ]
}

/// A kind of [`Request`](crate::Request), and the keys that it takes.
///
/// ```
/// let count = zetalift::Command::named("count")?;
/// assert!(count.keys().iter().any(|key| key.name == "modulus"));
/// # Ok::<(), zetalift::Error>(())
/// ```
#[derive(Debug)]
pub struct Command {
    /// The name, such as `count`.
    pub name: &'static str,
    /// What it does, in a line.
    pub about: &'static str,
    /// Some command lines, each on a line of its own.
    pub examples: &'static str,
    keys: Vec<Key>,
    fill: fn(&Entries) -> Result<Box<dyn Task>>,
}

impl Command {
    /// The first line of `about` says what the command does, and the others are examples.
    fn new<T: Form + Task + 'static>(name: &'static str, about: &'static str) -> Self {
        let (about, examples) = about.split_once('\n').unwrap_or((about, ""));
        Self { name, about, examples, keys: keys_of::<T>(), fill: |entries| Ok(Box::new(T::fill(entries)?)) }
    }

    /// Every command but `batch`, which is [`Batch`](crate::Batch).
    pub fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Command>> = LazyLock::new(table);
        &ALL
    }

    /// The command of this name, in any case.
    pub fn named(name: &str) -> Result<&'static Self> {
        Self::all().iter().find(|command| command.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let names: Vec<_> = Self::all().iter().map(|command| command.name).collect();
            Error::input(unknown("command", name, &names))
        })
    }

    /// Its own keys, and then those that every command has.
    pub fn keys(&self) -> &[Key] {
        &self.keys
    }

    pub(crate) fn key(&self, written: &str) -> Option<&Key> {
        self.keys.iter().find(|key| key.is_called(written))
    }

    pub(super) fn fill(&self, entries: &Entries) -> Result<Box<dyn Task>> {
        (self.fill)(entries)
    }
}

/// The keys of a form, and then the shared ones.
pub(crate) fn keys_of<T: Form>() -> Vec<Key> {
    [T::keys(), Shared::keys()].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_key_has_help_and_names_of_its_own() {
        let is_known = |name| Command::all().iter().any(|command| command.key(name).is_some());
        for command in Command::all() {
            for key in command.keys() {
                let owners = |name| command.keys().iter().filter(|other| other.is_called(name)).count();
                assert!(!key.help.is_empty() && key.names().all(|name| owners(name) == 1), "{}: {key:?}", command.name);
                assert!(key.excludes.iter().all(|name| is_known(name)), "{}: {key:?}", command.name);
            }
        }
    }
}
