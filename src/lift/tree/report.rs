//! The tree as a caller gets it.

use rug::Integer;
use serde::Serialize;

use crate::algebra::prime::Prime;
use crate::base::text;

/// The edge into a node.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TreeEdge {
    /// The singular point mod p, or the set of them, such as `(x, y) = (0, 2)` or `x = 0`.
    pub point: String,
    /// The power of p that was divided out. The child's k is less by this much.
    pub s: u64,
    /// What the child's count is multiplied by.
    #[serde(serialize_with = "text::decimal")]
    pub weight: Integer,
}

/// A node of the tree, or a fold: all the descendants of its parent that are not shown.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TreeNode {
    /// The place of the parent in [`TreeReport::nodes`]. The root has none.
    pub parent: Option<usize>,
    /// The number of edges from the root.
    pub depth: usize,
    /// The root and the folds have none.
    pub edge: Option<TreeEdge>,
    /// The node's polynomial mod p^k. A fold has none.
    pub polynomial: Option<String>,
    /// The node's exponent. For a fold, the largest inside it.
    pub k: u64,
    /// The solutions of the root's equation that are settled at this node and no deeper.
    #[serde(serialize_with = "text::decimal")]
    pub share: Integer,
    /// For a fold, the number of nodes in it. 2^64 − 1 stands for that many or more.
    #[serde(serialize_with = "text::optional_decimal")]
    pub folded: Option<u64>,
}

/// The recurrence tree. It displays as an outline.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TreeReport {
    /// The number of solutions: the sum of the shares.
    #[serde(serialize_with = "text::decimal")]
    pub count: Integer,
    /// The prime.
    pub p: Prime,
    /// The exponent.
    pub k: u64,
    /// The degree n of the Galois ring GR(p^k, n). It is 1 for Z/p^k.
    pub degree: usize,
    /// The modulus of that ring, if one was named or the labels need one.
    pub extension: Option<String>,
    /// The variables that solutions range over.
    pub variables: Vec<String>,
    /// The root first, and every node after its parent.
    pub nodes: Vec<TreeNode>,
}
