//! Circuits as files for other simulators, and the reading of what comes back.

mod examples;
mod folder;
mod kickmix;
mod manifest;
mod operation;
mod options;
mod part;
mod picture;
mod plan;
mod qasm;
mod render;
mod results;
#[cfg(feature = "roqoqo")]
mod roqoqo;
pub(crate) mod rounds;
mod size;
mod stored;
mod stream;
#[cfg(test)]
mod tests;
mod timing;

pub use manifest::{ExportedCircuit, Manifest};
pub use options::{BitOrder, ExportBlock, ExportFormat, ExportOptions, Subroutines};
pub use plan::Export;
#[doc(hidden)]
pub use timing::RoundTiming;
