//! Sums the recurrence over all k at once. For a vertex, R = Σ_{k ≥ 1} N_k·T^k satisfies
//!
//! R = smooth·T/(1 − q^(n−1)·T) + Σ_edges [covered·T·(1 − q^(ns)·T^s)/(1 − q^n·T) + copies·q^(ns − fixed)·T^s·R_child].
//!
//! Weights flow down from the root, and a cycle of weight p^a·T^b divides what enters it by 1 − p^a·T^b.

use std::collections::BTreeMap;

use rug::Integer;

use crate::algebra::ground::Ground;
use crate::base::error::Result;
use crate::lift::explore::no_period;
use crate::lift::graph::{Edge, Graph, VertexId};

/// p^a·T^b.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Monomial {
    pub(super) of_t: u64,
    pub(super) of_p: u64,
}

impl Monomial {
    fn times(self, other: Self) -> Self {
        Self { of_t: self.of_t + other.of_t, of_p: self.of_p + other.of_p }
    }
}

/// A sum of fractions. Each key is a sorted list of monomials m, and stands for the denominator Π (1 − m).
#[derive(Clone, Default)]
pub(super) struct Fractions(pub(super) BTreeMap<Vec<Monomial>, BTreeMap<Monomial, Integer>>);

impl Fractions {
    fn one() -> Self {
        Self(BTreeMap::from([(Vec::new(), BTreeMap::from([(Monomial::default(), 1.into())]))]))
    }

    /// Adds other·factor·monomial, divided by 1 − ratio if there is one.
    fn add(&mut self, other: &Self, factor: &Integer, monomial: Monomial, ratio: Option<Monomial>) {
        for (denominator, numerator) in other.0.iter().filter(|_| !factor.is_zero()) {
            let mut denominator = [denominator, ratio.as_slice()].concat();
            denominator.sort();
            let sum = self.0.entry(denominator).or_default();
            for (term, coefficient) in numerator {
                *sum.entry(term.times(monomial)).or_default() += coefficient * factor;
            }
        }
    }
}

/// The series of the zero polynomial, on a space with p^`digits` points mod p.
pub(super) fn everywhere(digits: u64) -> Fractions {
    let mut series = Fractions::default();
    series.add(&Fractions::one(), &1.into(), Monomial::default(), Some(Monomial { of_t: 1, of_p: digits }));
    series
}

/// The vertices that the root reaches, with every edge pointing forwards except one in each cycle.
struct Traversal {
    vertices: Vec<VertexId>,
    /// Each cycle by its first vertex, as pairs of a vertex and the place of its edge along the cycle.
    cycles: BTreeMap<VertexId, Vec<(VertexId, usize)>>,
}

/// Refuses a graph in which two cycles share a vertex.
fn traversal(graph: &Graph, root: VertexId) -> Result<Traversal> {
    let mut order = Traversal { vertices: Vec::new(), cycles: BTreeMap::new() };
    let (mut is_open, mut is_known) = (vec![false; graph.vertices.len()], vec![false; graph.vertices.len()]);
    let mut is_on_cycle = is_open.clone();
    let mut stack = vec![(root, 0)];
    (is_open[root], is_known[root]) = (true, true);
    while let Some((vertex, taken)) = stack.last_mut() {
        let Some(edge) = graph.vertices[*vertex].edges.get(*taken) else {
            is_open[*vertex] = false;
            order.vertices.push(*vertex);
            stack.pop();
            continue;
        };
        *taken += 1;
        match edge.target {
            Some(target) if is_open[target] => {
                let start = stack.iter().rposition(|(vertex, _)| *vertex == target).unwrap_or(0);
                if stack[start..].iter().any(|(vertex, _)| std::mem::replace(&mut is_on_cycle[*vertex], true)) {
                    return Err(no_period());
                }
                order
                    .cycles
                    .insert(target, stack[start..].iter().map(|(vertex, taken)| (*vertex, taken - 1)).collect());
            }
            Some(target) if !is_known[target] => {
                (is_open[target], is_known[target]) = (true, true);
                stack.push((target, 0));
            }
            _ => {}
        }
    }
    order.vertices.reverse();
    Ok(order)
}

struct Solver<'a> {
    graph: &'a Graph,
    ground: &'a Ground<'a>,
    /// What has reached each vertex so far. `None` once the vertex is done.
    inflows: Vec<Option<Fractions>>,
    series: Fractions,
}

impl Solver<'_> {
    fn weight(&self, edge: &Edge) -> Monomial {
        Monomial { of_t: edge.weight.s, of_p: self.ground.degree() * edge.weight.exponent(self.graph.dimension) }
    }

    /// Adds a vertex's own terms, and passes `flow` on along every edge but the one on its cycle.
    fn visit(&mut self, vertex: VertexId, flow: &Fractions, cycle_edge: Option<usize>) -> Result<()> {
        let (vertex, n) = (&self.graph.vertices[vertex], self.graph.dimension as u64);
        let degree = self.ground.degree();
        let times_t = |of_q| Monomial { of_t: 1, of_p: degree * of_q };
        self.series.add(flow, &vertex.smooth, times_t(0), Some(times_t(n.saturating_sub(1))));
        for (place, edge) in vertex.edges.iter().enumerate() {
            let (covered, s) = (&edge.weight.covered, edge.weight.s);
            self.series.add(flow, covered, times_t(0), Some(times_t(n)));
            self.series.add(flow, &covered.as_neg(), Monomial { of_t: s + 1, of_p: degree * n * s }, Some(times_t(n)));
            if let Some(target) = edge.target.filter(|_| cycle_edge != Some(place)) {
                let weight = self.weight(edge);
                self.inflows[target].as_mut().ok_or_else(no_period)?.add(flow, &edge.weight.copies, weight, None);
            }
        }
        self.ground.check_time()
    }

    fn visit_cycle(&mut self, cycle: &[(VertexId, usize)]) -> Result<()> {
        let mut steps = Vec::new();
        for (vertex, place) in cycle {
            let edge = &self.graph.vertices[*vertex].edges[*place];
            let of_p = self.ground.valuation(edge.weight.copies.clone());
            if edge.weight.copies != self.ground.power(of_p) {
                return Err(no_period());
            }
            steps.push(self.weight(edge).times(Monomial { of_t: 0, of_p }));
        }
        let ratio = steps.iter().fold(Monomial::default(), |product, step| product.times(*step));
        let inflows: Vec<_> =
            cycle.iter().map(|(vertex, _)| self.inflows[*vertex].take().unwrap_or_default()).collect();
        for (entry, inflow) in inflows.iter().enumerate().filter(|(_, inflow)| !inflow.0.is_empty()) {
            let mut so_far = Monomial::default();
            for place in (entry..cycle.len()).chain(0..entry) {
                let mut flow = Fractions::default();
                flow.add(inflow, &1.into(), so_far, Some(ratio));
                self.visit(cycle[place].0, &flow, Some(cycle[place].1))?;
                so_far = so_far.times(steps[place]);
            }
        }
        Ok(())
    }
}

/// Q(T) for the polynomial at `root`, whose graph must hold to every precision.
pub(super) fn series(graph: &Graph, root: VertexId, ground: &Ground) -> Result<Fractions> {
    let order = traversal(graph, root)?;
    let mut solver = Solver {
        graph,
        ground,
        inflows: vec![Some(Fractions::default()); graph.vertices.len()],
        series: Fractions::one(),
    };
    solver.inflows[root] = Some(Fractions::one());
    for vertex in order.vertices {
        if let Some(cycle) = order.cycles.get(&vertex) {
            solver.visit_cycle(cycle)?;
        } else if let Some(flow) = solver.inflows[vertex].take() {
            solver.visit(vertex, &flow, None)?;
        }
    }
    Ok(solver.series)
}
