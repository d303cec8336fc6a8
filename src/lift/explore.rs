//! Follows the recurrence depth first, without recursion, and closes the branches that repeat.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::centre::Centre;
use super::centring;
use super::diagonal::{self, Anchor};
use super::graph::{Edge, Graph, VertexId};
use super::lap::Lap;
use super::node::Node;
use super::shift::{EXACT, Truncation};
use super::squares::with_squares_completed;
use super::step::{Digits, Recurrence, precision_after};
use super::total;
use crate::algebra::ground::Ground;
use crate::algebra::sparse::Sparse;
use crate::base::error::{Error, Result};
use crate::curve::counter::FieldCounter;

/// A count forgets the polynomials that it has seen when they fill this much memory. That costs only time.
const REMEMBERED_BYTES: usize = 16 << 20;
/// Most branches end soon. So a branch of a polynomial of higher degree than this is first tried at this precision,
/// where a shift is cheap.
const PROBE: u64 = 32;
/// Each of several branches is also probed if the coefficients are longer than this.
const LONG_BITS: f64 = 4096.0;
/// A count looks for better coordinates only on a branch that has lasted this long.
const LASTING_DEPTH: u64 = 3;
/// How far a series follows a branch that is not separated, beyond the length of the input's coefficients.
const PATIENCE: u64 = 100;

/// A node whose children are being visited.
struct Frame {
    vertex: VertexId,
    node: Node,
    precision: u64,
    centres: Rc<[Centre]>,
    /// The centres are taken from the last to the first, which is the origin if that is among them.
    unvisited: usize,
    path: Path,
}

impl Frame {
    fn bytes(&self) -> usize {
        size_of::<Self>() + self.node.bytes()
    }
}

/// What a node knows of its ancestors.
#[derive(Clone, Default)]
struct Path {
    /// The depth in the whole tree at which this walk began, and the edges taken since.
    start: u64,
    depth: u64,
    anchor: Option<Anchor>,
    lap: Option<Lap>,
    /// The highest degree of a tube's graph.
    curvature: u32,
    /// The depth at which a centring was last tried.
    centred_at: u64,
}

/// Polynomials, each with its vertex and the precision to which that vertex holds.
#[derive(Default)]
struct Seen {
    vertices: FxHashMap<Node, (VertexId, u64)>,
    bytes: usize,
}

impl Seen {
    fn vertex(&self, node: &Node, precision: u64) -> Option<VertexId> {
        self.vertices.get(node).filter(|(_, holds_to)| *holds_to >= precision).map(|(vertex, _)| *vertex)
    }

    fn insert(&mut self, node: &Node, vertex: VertexId, precision: u64) {
        if self.bytes > REMEMBERED_BYTES && precision != EXACT {
            *self = Self::default();
        }
        self.bytes += node.bytes();
        self.vertices.insert(node.clone(), (vertex, precision));
    }
}

/// Builds the graph of one or more polynomials.
pub(super) struct Explorer<'a> {
    pub(super) recurrence: Recurrence<'a>,
    pub(super) graph: Graph,
    seen: Seen,
    /// Probes remember apart. A vertex of the main walk may still lack edges, and would seem to end.
    probed: Seen,
    stack_bytes: usize,
}

impl<'a> Explorer<'a> {
    pub(super) fn new(ground: &'a Ground, counter: &'a dyn FieldCounter, dimension: usize) -> Self {
        let (recurrence, graph) = (Recurrence::new(ground, counter, dimension), Graph::new(dimension));
        Self { recurrence, graph, seen: Seen::default(), probed: Seen::default(), stack_bytes: 0 }
    }

    /// The vertex that counts the zeros of `polynomial` mod p^k for 1 ≤ k ≤ `precision`.
    pub(super) fn explore_polynomial(&mut self, polynomial: Sparse, precision: u64) -> Result<VertexId> {
        let truncation = Truncation::new(self.recurrence.ground, precision);
        let polynomial = with_squares_completed(polynomial, &truncation)?;
        self.explore(Node::new(polynomial, Vec::new(), &truncation), precision, 0)
    }

    /// The same for a node that lies `depth` edges below the root.
    pub(super) fn explore(&mut self, root: Node, precision: u64, depth: u64) -> Result<VertexId> {
        let ground = self.recurrence.ground;
        let depth_limit = if precision == EXACT { PATIENCE + root.bits(ground) as u64 } else { u64::MAX };
        let mut stack = Vec::new();
        let vertex = self.enter(root, precision, Path { start: depth, ..Path::default() }, &mut stack)?;
        while let Some(frame) = stack.last_mut() {
            frame.unvisited -= 1;
            let centres = Rc::clone(&frame.centres);
            let centre = &centres[frame.unvisited];
            if frame.path.depth > depth_limit && frame.path.anchor.is_none() {
                return Err(no_period());
            }
            if frame.path.depth == 0 && centres.len() > 64 {
                ground.settings.report_progress("singular points", 1.0 - frame.unvisited as f64 / centres.len() as f64);
            }
            let source = frame.vertex;
            let edge = match self.probe(frame, centre)? {
                Some(edge) => {
                    self.leave_if_done(&mut stack);
                    edge
                }
                None => self.descend(centre, &mut stack)?,
            };
            self.graph.add_edge(source, edge);
            ground.check_time()?;
            ground.check_memory(self.graph.bytes + self.seen.bytes + self.stack_bytes)?;
        }
        Ok(vertex)
    }

    /// The edge for a centre, if its whole subtree ends before the precision [`PROBE`] is used up.
    fn probe(&mut self, frame: &Frame, centre: &Centre) -> Result<Option<Edge>> {
        let is_large = || {
            let is_long = frame.centres.len() > 1 && frame.node.bits(self.recurrence.ground) > LONG_BITS;
            is_long || u64::from(frame.node.degree()) > PROBE
        };
        if frame.precision <= 2 * PROBE || centre.is_origin() || !is_large() {
            return Ok(None);
        }
        let mut coarse = frame.node.clone();
        coarse.terms.retain(|term| term.valuation < PROBE);
        let (weight, child) = self.recurrence.child(&coarse, PROBE, centre, Digits::Balanced)?;
        let left = PROBE - weight.s;
        let Some(child) = child else { return Ok((left > 0).then_some(Edge { weight, target: None })) };
        std::mem::swap(&mut self.seen, &mut self.probed);
        let target = self.explore(child, left, frame.path.start + frame.path.depth + 1)?;
        std::mem::swap(&mut self.seen, &mut self.probed);
        let ends = !total::total(&self.graph, target, left, self.recurrence.ground)?.uses_all_digits;
        Ok(ends.then_some(Edge { weight, target: Some(target) }))
    }

    /// The edge from the top frame to its child at `centre`. Pushes that child if it is new.
    fn descend(&mut self, centre: &Centre, stack: &mut Vec<Frame>) -> Result<Edge> {
        let frame = stack.last_mut().expect("a frame is being visited");
        let (weight, child) = self.recurrence.child(&frame.node, frame.precision, centre, Digits::Balanced)?;
        let precision = precision_after(frame.precision, weight.s);
        let continues_lap = frame.centres.len() == 1 && centre.is_origin();
        let lap = continues_lap.then(|| Lap::extended(frame.path.lap.take(), frame.vertex, &frame.node));
        let mut path = Path { depth: frame.path.depth + 1, lap, ..frame.path };
        if let Centre::Tube(tube) = centre {
            path.curvature = path.curvature.max(tube.graph.len().saturating_sub(1) as u32);
        }
        // In three or more variables no tube covers a repeated plane, and only a centring stops it branching again.
        let is_crowded = self.graph.dimension > 2 && *self.recurrence.ground.q <= frame.centres.len();
        self.leave_if_done(stack);
        let Some(mut child) = child else { return Ok(Edge { weight, target: None }) };
        if let Some(lap) = path.lap.as_ref().filter(|lap| lap.closes_at(&child)) {
            return Ok(Edge { weight, target: Some(lap.vertex) });
        }
        let simpler = if is_crowded && path.anchor.is_none() && precision != EXACT {
            centring::centred(&child, precision, path.depth, path.curvature, self.recurrence.ground)?
        } else {
            self.simplified(&child, precision, &mut path, !centre.is_origin())?
        };
        if let Some(simpler) = simpler {
            child = simpler;
            (path.anchor, path.lap) = (None, None);
        }
        Ok(Edge { weight, target: Some(self.enter(child, precision, path, stack)?) })
    }

    /// A polynomial with the same counts, in coordinates that bring its tree closer to repeating.
    fn simplified(&self, node: &Node, precision: u64, path: &mut Path, has_moved: bool) -> Result<Option<Node>> {
        let ground = self.recurrence.ground;
        // A branch of high degree gets here only if it has outlasted a probe, or has few digits left.
        let is_lasting = path.depth >= LASTING_DEPTH || u64::from(node.degree()) > PROBE;
        let diagonal = match path.anchor {
            Some(anchor) if precision == EXACT => {
                return diagonal::exact_form(node, anchor, path.depth, has_moved, ground);
            }
            _ if precision == EXACT || !is_lasting => return Ok(None),
            Some(_) => diagonal::truncated_form(node, precision, has_moved, ground)?,
            None => None,
        };
        // Trying at depths that grow geometrically bounds the waste where centring does not help.
        if !has_moved || precision <= PROBE || 4 * path.depth < 5 * path.centred_at {
            return Ok(diagonal);
        }
        path.centred_at = path.depth;
        Ok(centring::centred(diagonal.as_ref().unwrap_or(node), precision, path.depth, path.curvature, ground)?
            .or(diagonal))
    }

    fn enter(&mut self, node: Node, precision: u64, mut path: Path, stack: &mut Vec<Frame>) -> Result<VertexId> {
        if let Some(vertex) = self.seen.vertex(&node, precision) {
            return Ok(vertex);
        }
        let step = self.recurrence.step(&node, precision, path.start + path.depth)?;
        if step.centres.is_empty() {
            return Ok(self.graph.leaf(step.smooth));
        }
        let vertex = self.graph.add_vertex(step.smooth);
        self.seen.insert(&node, vertex, precision);
        if path.anchor.is_none() && node.is_separated() {
            path.anchor = Some(Anchor::new(&node, path.depth, self.recurrence.ground));
        }
        let frame = Frame { vertex, node, precision, unvisited: step.centres.len(), centres: step.centres, path };
        self.stack_bytes += frame.bytes();
        stack.push(frame);
        Ok(vertex)
    }

    /// Drops a frame before its last child is explored, so that a long branch holds one polynomial at a time.
    fn leave_if_done(&mut self, stack: &mut Vec<Frame>) {
        if let Some(frame) = stack.pop_if(|frame| frame.unvisited == 0) {
            self.stack_bytes -= frame.bytes();
        }
    }
}

/// The refusal of a series whose graph does not end in simple cycles.
pub(super) fn no_period() -> Error {
    Error::unsupported(
        "the tree of this polynomial does not fall into simple periods, so its series cannot be derived; igusa covers \
         every g(x) + h(y) and every polynomial in one variable, and count gives any single term",
    )
}
