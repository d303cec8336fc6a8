//! The kinds of field that a form can have.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::time::Duration;

use rug::Integer;
use serde::de::DeserializeOwned;

use super::entries::Entries;
use super::key::{Key, Reading};
use super::values;
use crate::base::error::{Error, Result};
use crate::base::text::unknown;
use crate::curve::syntax::parse_real;

/// A struct whose fields are read from keys. `form!` implements it.
pub(crate) trait Form: Sized {
    fn describe(keys: &mut Vec<Key>);
    fn fill(entries: &Entries) -> Result<Self>;

    fn keys() -> Vec<Key> {
        let mut keys = Vec::new();
        Self::describe(&mut keys);
        keys
    }
}

/// What stands after the `=` of a field of type `T`.
pub(crate) trait Declaration<T> {
    fn describe(self, field: &str, help: &str, keys: &mut Vec<Key>);
    fn fill(self, field: &str, entries: &Entries) -> Result<T>;
}

enum Parser<T> {
    Text(fn(&str) -> Result<T>),
    /// A path need not be Unicode.
    Path(fn(&OsStr) -> T),
}

/// A key whose values are of type `T`. A field of type `T` needs a value or a default, one of type `Option<T>` may be
/// left out, and one of type `Vec<T>` may be repeated.
pub(crate) struct Field<T> {
    key: Key,
    parser: Parser<T>,
}

/// A value that `parse` reads. A jobs file sweeps a list or a range of them.
pub(crate) fn number<T>(placeholder: &'static str, parse: fn(&str) -> Result<T>) -> Field<T> {
    Field { key: Key::unnamed(Some(placeholder), Reading::Integers), parser: Parser::Text(parse) }
}

/// A value that `parse` reads, in which `..` is no sweep.
pub(crate) fn text<T>(placeholder: &'static str, parse: fn(&str) -> Result<T>) -> Field<T> {
    number(placeholder, parse).reading(Reading::Text)
}

/// A count that fits a machine word.
pub(crate) fn word<T: TryFrom<u64>>(placeholder: &'static str) -> Field<T> {
    number(placeholder, values::word)
}

/// An integer of any size that is not negative.
pub(crate) fn natural(placeholder: &'static str) -> Field<Integer> {
    number(placeholder, values::natural)
}

pub(crate) fn real(placeholder: &'static str) -> Field<f64> {
    number(placeholder, parse_real)
}

pub(crate) fn duration() -> Field<Duration> {
    number("SECONDS", values::duration)
}

/// A number of bytes.
pub(crate) fn size() -> Field<u64> {
    number("SIZE", values::size)
}

pub(crate) fn string(placeholder: &'static str) -> Field<String> {
    text(placeholder, |text| Ok(text.into()))
}

/// A file or folder to write.
pub(crate) fn output_path(placeholder: &'static str) -> Field<PathBuf> {
    Field { key: Key::unnamed(Some(placeholder), Reading::Text), parser: Parser::Path(|path| path.into()) }
}

/// A file or folder to read.
pub(crate) fn input_path(placeholder: &'static str) -> Field<PathBuf> {
    output_path(placeholder).with(|key| key.names_input = true)
}

/// Folders that `export` wrote, each followed by its results. [`in_pairs`] puts them together.
pub(crate) fn rounds() -> Field<PathBuf> {
    input_path("DIR RESULTS").joined().with(|key| key.takes_pairs = true)
}

pub(crate) fn in_pairs(paths: &[PathBuf]) -> Result<Vec<(PathBuf, PathBuf)>> {
    match paths.as_chunks() {
        (pairs, []) => Ok(pairs.iter().cloned().map(Into::into).collect()),
        (_, [last, ..]) => Err(Error::input(format!("{} has no results after it; give DIR RESULTS", last.display()))),
    }
}

/// Some variants of an enum, by the names that serde gives them.
pub(crate) fn choice<T: DeserializeOwned>(placeholder: &'static str, names: &'static [&'static str]) -> Field<T> {
    text(placeholder, values::variant).with(|key| key.choices = names)
}

/// A flag with no value, which is `true` or `false` elsewhere.
pub(crate) fn switch() -> Field<bool> {
    Field { key: Key::unnamed(None, Reading::Text), parser: Parser::Text(values::is_on) }.default("false")
}

impl<T> Field<T> {
    fn with(mut self, change: impl FnOnce(&mut Key)) -> Self {
        change(&mut self.key);
        self
    }

    pub(crate) fn default(self, value: &'static str) -> Self {
        self.with(|key| key.default = Some(value))
    }

    /// A second name. One of a single letter is a short flag.
    pub(crate) fn alias(self, name: &'static str) -> Self {
        self.with(|key| key.alias = Some(name))
    }

    /// Keys that cannot be given with this one. Either of the two may say so.
    pub(crate) fn excludes(self, names: &'static [&'static str]) -> Self {
        self.with(|key| key.excludes = names)
    }

    pub(crate) fn positional(self) -> Self {
        self.with(|key| key.is_positional = true)
    }

    /// For a `Vec`: one value may hold several, parted by commas.
    pub(crate) fn joined(self) -> Self {
        self.reading(Reading::Joined)
    }

    pub(crate) fn reading(self, reading: Reading) -> Self {
        self.with(|key| key.reading = reading)
    }

    fn named(self, field: &str, help: &str) -> Key {
        Key { name: field.replace('_', "-"), help: help.trim().into(), ..self.key }
    }

    /// Every value given, or else the default.
    fn read(&self, field: &str, entries: &Entries) -> Result<Vec<T>> {
        let key = entries.key(field);
        let mut given = entries.values(key).peekable();
        let default = key.default.filter(|_| given.peek().is_none()).map(OsStr::new);
        let mut parsed = Vec::new();
        for value in given.chain(default) {
            self.parse(value, &mut parsed).map_err(|error| error.within(key.flag()))?;
        }
        Ok(parsed)
    }

    fn parse(&self, value: &OsStr, parsed: &mut Vec<T>) -> Result<()> {
        let parse = match self.parser {
            Parser::Text(parse) => parse,
            Parser::Path(_) if value.is_empty() => return Err(Error::input("the path is empty")),
            Parser::Path(convert) => {
                parsed.push(convert(value));
                return Ok(());
            }
        };
        let text = value.to_str().ok_or_else(|| Error::input("the value is not valid UTF-8"))?;
        for part in text.split(|c| c == ',' && self.key.reading == Reading::Joined) {
            if !self.key.choices.is_empty() && !self.key.choices.contains(&part) {
                return Err(Error::input(unknown("value", part, self.key.choices)));
            }
            parsed.push(parse(part)?);
        }
        Ok(())
    }
}

impl<T> Declaration<T> for Field<T> {
    fn describe(self, field: &str, help: &str, keys: &mut Vec<Key>) {
        keys.push(self.with(|key| key.is_required = key.default.is_none()).named(field, help));
    }

    fn fill(self, field: &str, entries: &Entries) -> Result<T> {
        self.read(field, entries)?
            .pop()
            .ok_or_else(|| Error::input(format!("{} is required", entries.key(field).flag())))
    }
}

impl<T> Declaration<Option<T>> for Field<T> {
    fn describe(self, field: &str, help: &str, keys: &mut Vec<Key>) {
        keys.push(self.named(field, help));
    }

    fn fill(self, field: &str, entries: &Entries) -> Result<Option<T>> {
        Ok(self.read(field, entries)?.pop())
    }
}

impl<T> Declaration<Vec<T>> for Field<T> {
    fn describe(self, field: &str, help: &str, keys: &mut Vec<Key>) {
        keys.push(self.with(|key| key.is_list = true).named(field, help));
    }

    fn fill(self, field: &str, entries: &Entries) -> Result<Vec<T>> {
        self.read(field, entries)
    }
}

/// The keys that a request gave, as against those left to their defaults. Declare it as [`Nested`].
pub(crate) struct Given(Vec<String>);

impl Given {
    /// `value` if its key was given, and else `otherwise`.
    pub(crate) fn choose<T>(&self, key: &str, value: T, otherwise: T) -> T {
        if self.has(key) { value } else { otherwise }
    }

    pub(crate) fn has(&self, key: &str) -> bool {
        self.0.iter().any(|name| name == key)
    }
}

impl Form for Given {
    fn describe(_keys: &mut Vec<Key>) {}

    fn fill(entries: &Entries) -> Result<Self> {
        Ok(Self(entries.names().map(String::from).collect()))
    }
}

/// Declares a field that is itself a form, whose keys become the outer form's.
pub(crate) struct Nested;

impl<T: Form> Declaration<T> for Nested {
    fn describe(self, _field: &str, _help: &str, keys: &mut Vec<Key>) {
        T::describe(keys);
    }

    fn fill(self, _field: &str, entries: &Entries) -> Result<T> {
        T::fill(entries)
    }
}
