//! Parses and classifies a polynomial.

mod binomial;
pub(crate) mod components;
pub(crate) mod counter;
pub(crate) mod equation;
pub(crate) mod model;
pub(crate) mod models;
mod named;
pub(crate) mod polynomial;
pub(crate) mod projective;
pub(crate) mod quadric;
mod separated;
pub(crate) mod simplify;
pub(crate) mod singular;
pub(crate) mod smooth;
pub(crate) mod syntax;

pub use equation::Extension;
pub use named::NamedCurve;
pub use polynomial::Polynomial;
pub use syntax::{ParseOptions, parse_number};
