//! Points over a finite field, and L-polynomials. docs/classical.md lists the methods.

mod context;
mod counter;
mod dispatch;
mod elliptic;
mod extension;
mod field_method;
mod field_tables;
mod keys;
mod lpoly;
mod method;
mod plane;
mod product;
mod sums;
mod tabulate;
#[cfg(test)]
mod tests;
mod trace;

pub(crate) use counter::ClassicalCounter;
pub(crate) use dispatch::{field_count, predict};
pub(crate) use extension::curves::lpoly as lpoly_over_extension;
pub(crate) use field_method::{FieldMethod, Growth};
pub(crate) use lpoly::lpoly;
pub use method::Method;
