//! The values given for the keys of one request, still as text.

use std::ffi::{OsStr, OsString};

use super::key::{Key, is_same_name};
use crate::base::error::{Error, Result};
use crate::base::text::unknown;

pub(crate) struct Entries<'a> {
    keys: &'a [Key],
    given: Vec<(&'a Key, OsString)>,
}

impl<'a> Entries<'a> {
    /// Refuses a key that is unknown, repeated, missing, or at odds with another.
    pub(crate) fn new(
        command: &str,
        keys: &'a [Key],
        values: impl IntoIterator<Item = (impl AsRef<str>, impl Into<OsString>)>,
    ) -> Result<Self> {
        let mut given: Vec<(&Key, OsString)> = Vec::new();
        for (written, value) in values {
            let Some(key) = keys.iter().find(|key| key.is_called(written.as_ref())) else {
                let names: Vec<_> = keys.iter().map(|key| key.name.as_str()).collect();
                return Err(Error::input(unknown(&format!("`{command}` key"), written.as_ref(), &names)));
            };
            for (earlier, _) in &given {
                if earlier.name == key.name && !key.is_list {
                    return Err(Error::input(format!("{} is given twice", key.flag())));
                }
                if earlier.clashes_with(key) {
                    return Err(Error::input(format!("{} cannot be used with {}", earlier.flag(), key.flag())));
                }
            }
            given.push((key, value.into()));
        }
        Ok(Self { keys, given })
    }

    /// The key that a field of this name declared.
    pub(super) fn key(&self, field: &str) -> &'a Key {
        self.keys.iter().find(|key| is_same_name(&key.name, field)).expect("a form is filled from its own keys")
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.given.iter().map(|(key, _)| key.name.as_str())
    }

    pub(super) fn values(&self, key: &Key) -> impl Iterator<Item = &OsStr> {
        self.given.iter().filter(move |(own, _)| own.name == key.name).map(|(_, value)| value.as_os_str())
    }
}
