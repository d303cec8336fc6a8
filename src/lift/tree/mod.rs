//! The paper's labelled tree. Its top is written out node by node, and the rest is folded into sums.

mod label;
mod outline;
mod report;
mod svg;

use std::collections::VecDeque;

use rug::Integer;

use super::explore::Explorer;
use super::graph::Edge;
use super::node::Node;
use super::shift::Truncation;
use super::step::Digits;
use super::total;
use crate::algebra::prime::Prime;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::curve::counter::FieldCounter;
use crate::curve::equation::Equation;
pub use report::{TreeEdge, TreeNode, TreeReport};

/// How much of a tree is shown.
#[derive(Clone, Copy)]
pub(crate) struct Shown {
    pub(crate) max_depth: usize,
    pub(crate) max_nodes: usize,
}

/// The tree of an equation mod p^k.
pub(crate) fn tree(
    equation: &Equation,
    p: &Prime,
    k: u64,
    shown: Shown,
    counter: &dyn FieldCounter,
    budget: &Budget,
) -> Result<TreeReport> {
    equation.solve_visibly(budget, |ground| {
        let explorer = Explorer::new(ground, counter, equation.variables.len());
        let mut builder = Builder { explorer, equation, shown, nodes: Vec::new(), queue: VecDeque::new(), bytes: 0 };
        let root = Node::new(equation.polynomial.clone(), Vec::new(), &Truncation::new(ground, k));
        builder.show(root, k, None, 1.into())?;
        while let Some((place, node, weight)) = builder.queue.pop_front().filter(|_| k > 0) {
            builder.expand(place, &node, &weight)?;
        }
        Ok(TreeReport {
            count: builder.nodes.iter().map(|node| &node.share).sum(),
            p: p.clone(),
            k,
            degree: equation.degree,
            extension: equation.extension(Some(ground.ring)),
            variables: equation.variables.clone(),
            nodes: builder.nodes,
        })
    })
}

struct Builder<'a> {
    explorer: Explorer<'a>,
    equation: &'a Equation<'a>,
    shown: Shown,
    nodes: Vec<TreeNode>,
    /// The nodes still to expand: a place in `nodes`, the polynomial, and the product of the weights above it.
    queue: VecDeque<(usize, Node, Integer)>,
    bytes: usize,
}

impl Builder<'_> {
    fn show(&mut self, node: Node, k: u64, from: Option<(usize, TreeEdge)>, weight: Integer) -> Result<()> {
        let ground = self.explorer.recurrence.ground;
        self.bytes += (node.terms.len() as f64 * node.bits(ground)
            + self.equation.variables.len() as f64 * ground.bits(k * ground.degree())) as usize
            / 2;
        ground.check_memory(self.bytes)?;
        let polynomial = Some(label::polynomial(&node, k, self.equation, ground));
        let (parent, edge) = from.unzip();
        let depth = parent.map_or(0, |parent| self.nodes[parent].depth + 1);
        self.queue.push_back((self.nodes.len(), node, weight));
        // The count mod p^0 is 1. Every other node gets its share when it is expanded.
        self.nodes.push(TreeNode { parent, depth, edge, polynomial, k, share: 1.into(), folded: None });
        Ok(())
    }

    fn expand(&mut self, place: usize, node: &Node, above: &Integer) -> Result<()> {
        let (ground, dimension) = (self.explorer.recurrence.ground, self.equation.variables.len());
        let (k, depth) = (self.nodes[place].k, self.nodes[place].depth);
        let step = self.explorer.recurrence.step(node, k, depth as u64)?;
        let mut room = self.shown.max_nodes.saturating_sub(self.nodes.len()).min(self.shown.max_nodes.div_ceil(4));
        if depth >= self.shown.max_depth {
            room = 0;
        }
        // The step is split between two vertices: what ends here, and what goes on out of sight.
        let (own, fold) = (self.explorer.graph.add_vertex(step.smooth), self.explorer.graph.add_vertex(Integer::new()));
        let mut folded_k = None;
        for centre in step.centres.iter() {
            match self.explorer.recurrence.child(node, k, centre, Digits::Plain)? {
                (weight, None) => self.explorer.graph.add_edge(own, Edge { weight, target: None }),
                (weight, Some(child)) if room > 0 => {
                    room -= 1;
                    let factor = ground.points(weight.exponent(dimension)) * &weight.copies;
                    let below = Integer::from(above * &factor);
                    let edge = TreeEdge { point: label::centre(centre, self.equation), s: weight.s, weight: factor };
                    self.show(child, k - weight.s, Some((place, edge)), below)?;
                }
                (weight, Some(child)) => {
                    folded_k = folded_k.max(Some(k - weight.s));
                    let target = Some(self.explorer.explore(child, k - weight.s, depth as u64 + 1)?);
                    self.explorer.graph.add_edge(fold, Edge { weight, target });
                }
            }
            ground.check_time()?;
        }
        self.nodes[place].share = total::total(&self.explorer.graph, own, k, ground)?.count * above;
        if let Some(folded_k) = folded_k {
            let total = total::total(&self.explorer.graph, fold, k, ground)?;
            // The fold's own vertex is no node of the tree. A number that has saturated stays so.
            let nodes = if total.nodes == u64::MAX { u64::MAX } else { total.nodes - 1 };
            self.nodes.push(TreeNode {
                parent: Some(place),
                depth: depth + 1,
                edge: None,
                polynomial: None,
                k: folded_k,
                share: total.count * above,
                folded: Some(nodes),
            });
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::{Prime, TreeOptions};

    #[test]
    fn a_fold_past_the_largest_word_says_so() {
        // Each point (a, −a, b, −b, …) but the origin has s = 2 and a child, and 7^24 − 1 exceeds 2^64.
        let text = Vec::from_iter((1..=48).map(|index| format!("x{index}^7"))).join(" + ");
        let options = TreeOptions { max_depth: 0, ..TreeOptions::default() };
        let report = crate::tree(&text.parse().unwrap(), &Prime::new(7).unwrap(), 3, &options).unwrap();
        assert_eq!(report.nodes[1].folded, Some(u64::MAX));
        assert!(report.to_string().contains("at least 18,446,744,073,709,551,615 more nodes"), "{report}");
    }
}
