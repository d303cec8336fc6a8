//! The recurrence tree, Hensel's factor, and series.
//!
//! `step` is the one recurrence: it splits a polynomial's zeros mod p into smooth points, which lift by Hensel's
//! lemma, and singular centres, each with a child polynomial. `explore` follows it into a `graph`, in which a
//! periodic branch is a cycle. `total` reads a count from that graph, `series` a rational function.
//!
//! The ring is Z_p or an unramified extension of it, and a `FieldCounter` gives every count over its residue field.

mod centre;
mod centring;
mod count;
mod critical;
mod diagonal;
mod exceptional;
mod explore;
mod graph;
mod lap;
mod locus;
mod node;
mod series;
mod shift;
mod squares;
mod step;
mod total;
mod tree;

pub(crate) use count::{Lifted, admit_exponent, count, hensel_factor};
pub use series::IgusaReport;
pub(crate) use series::series;
pub(crate) use total::admit_count;
pub(crate) use tree::{Shown, tree};
pub use tree::{TreeEdge, TreeNode, TreeReport};
