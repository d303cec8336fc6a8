//! Finds the period of a branch that stays at the origin, even if some of its terms grow without end.

use super::graph::VertexId;
use super::node::Node;
use super::shift::EXACT;

/// A run of nodes that each have the origin as their only centre. It restarts at powers of two, as in Brent's
/// cycle finding.
#[derive(Clone)]
pub(super) struct Lap {
    /// The vertex of `start`, to which the lap closes.
    pub(super) vertex: VertexId,
    start: Node,
    /// For each term of `start`, whether it has been part of a reduction mod p since.
    shown: Vec<bool>,
    length: u64,
    limit: u64,
}

impl Lap {
    fn starting_at(vertex: VertexId, node: &Node, limit: u64) -> Self {
        Self { vertex, start: node.clone(), shown: vec![false; node.terms.len()], length: 0, limit }
    }

    /// The valuation in `node` of each term of the start. Steps at the origin drop terms but make none.
    fn valuations<'a>(start: &'a Node, node: &'a Node) -> impl Iterator<Item = u64> + 'a {
        let mut later = node.terms.iter().peekable();
        start
            .terms
            .iter()
            .map(move |term| later.next_if(|t| t.exponents == term.exponents).map_or(EXACT, |t| t.valuation))
    }

    /// The lap with one more node. A new one starts there if there is none, or if it has reached its limit.
    pub(super) fn extended(lap: Option<Self>, vertex: VertexId, node: &Node) -> Self {
        let mut lap = match lap {
            Some(lap) if lap.length < lap.limit => lap,
            lap => Self::starting_at(vertex, node, lap.map_or(1, |lap| 2 * lap.limit)),
        };
        lap.shown.iter_mut().zip(Self::valuations(&lap.start, node)).for_each(|(shown, now)| *shown |= now == 0);
        lap.length += 1;
        lap
    }

    /// Every lap adds the same amount to a term's valuation. If that is zero for the terms that showed and not
    /// negative for the others, the others never show, and all later laps repeat this one.
    pub(super) fn closes_at(&self, node: &Node) -> bool {
        let mut terms = self.start.terms.iter().zip(&self.shown).zip(Self::valuations(&self.start, node));
        node.excluded == self.start.excluded
            && terms.all(|((term, shown), now)| if *shown { now == term.valuation } else { now >= term.valuation })
    }
}
