//! Group laws over an abstract field.
//!
//! A `Law` is a program. The complete ones are `elliptic`, `hyperelliptic` and `general`, and each has an `Encoding`
//! that writes its states and operands. `lean` has the laws that leave out special cases. A `Group` chooses the `Model`
//! and the law of a curve and runs that law on numbers, and a `Chart` gives its elements as a circuit holds them.

mod chart;
mod divisors;
mod element;
mod elliptic;
mod encoding;
mod expansion;
mod general;
mod group;
mod hyperelliptic;
mod law;
mod lean;
mod model;
mod quadratic;
mod runner;
mod sample;
mod spec;
mod terms;
#[cfg(test)]
pub(crate) mod tests;
mod typed;

pub(crate) use self::chart::{Chart, Point, Role, Table};
pub(crate) use self::element::Element;
pub(crate) use self::group::{Group, has_twist};
pub(crate) use self::law::Law;
pub(crate) use self::model::MAX_GENUS;
pub(crate) use self::spec::{GroupKind, GroupSpec};
pub(crate) use self::typed::TypedCurve;
