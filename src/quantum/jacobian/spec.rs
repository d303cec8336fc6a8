//! The names of a curve's groups.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Which of a curve's groups is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum GroupKind {
    Jacobian,
    /// The Jacobian of the quadratic twist.
    Twist,
    /// (1 − Frobenius)·J(F_(p^n)), of order #J_n / #J_1.
    FrobeniusImage,
}

/// A group of a curve over F_(p^degree).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct GroupSpec {
    pub(crate) kind: GroupKind,
    pub(crate) degree: usize,
}

impl GroupSpec {
    /// J(F_p), with which every plan begins.
    pub(crate) const FIRST: Self = Self { kind: GroupKind::Jacobian, degree: 1 };
}

impl fmt::Display for GroupSpec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let field = if self.degree == 1 { "F_p".into() } else { format!("F_p^{}", self.degree) };
        match self.kind {
            GroupKind::Jacobian => write!(f, "J({field})"),
            GroupKind::Twist => write!(f, "twist J'({field})"),
            GroupKind::FrobeniusImage => write!(f, "(1 − Frobenius)·J({field})"),
        }
    }
}
