//! The order of each kind of group, in terms of the orders of Jacobians.

use crate::quantum::jacobian::{GroupKind, GroupSpec};

/// The order of a group as #J_top / #J_base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Quotient {
    pub(super) top: usize,
    pub(super) base: Option<usize>,
}

impl Quotient {
    pub(super) fn of(group: GroupSpec) -> Self {
        match group.kind {
            GroupKind::Jacobian => Self { top: group.degree, base: None },
            GroupKind::Twist => Self { top: 2 * group.degree, base: Some(group.degree) },
            GroupKind::FrobeniusImage => Self { top: group.degree, base: Some(1) },
        }
    }

    /// Whether this is L(−1), the order of the quadratic twist if there is one.
    pub(super) fn is_second_order(self) -> bool {
        self == Self { top: 2, base: Some(1) }
    }

    /// The order is near p to the power of this times the genus.
    pub(super) fn size(self) -> usize {
        self.top - self.base.unwrap_or(0)
    }
}
