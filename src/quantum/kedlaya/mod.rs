//! Plans, builds and decodes order finding. docs/decoder.md derives the bounds.

pub(crate) mod adaptive;
mod bounds;
mod chance;
pub(crate) mod circuit;
#[cfg(test)]
mod circuit_tests;
pub(crate) mod cost_model;
mod decoder;
pub(crate) mod fixed;
#[cfg(test)]
mod ideal;
pub(crate) mod inference;
mod moebius;
pub(crate) mod plan;
mod quotient;
pub(crate) mod schedule;
pub(crate) mod second_order;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod typical_tests;
mod weil;
