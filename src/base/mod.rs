//! What every layer shares: errors, settings and limits, text, files, and the machine.

pub(crate) mod budget;
pub(crate) mod error;
pub(crate) mod files;
pub(crate) mod integer;
pub(crate) mod interrupt;
pub(crate) mod isa;
pub(crate) mod limits;
pub(crate) mod memory;
pub(crate) mod output;
pub(crate) mod pages;
pub(crate) mod prose;
pub(crate) mod settings;
pub(crate) mod table;
pub(crate) mod text;
pub(crate) mod threads;
pub(crate) mod yaml;
