//! The cost of the order-finding circuit, from a tally of its builder.

use rug::Integer;
use rustc_hash::FxHashMap;

use super::circuit::windows;
use crate::base::integer::log2;
use crate::circuit::arithmetic::FieldCircuit;
use crate::circuit::cost::Cost;
use crate::circuit::gate::{Design, Profile, Uncompute};
use crate::circuit::lookup::Lookup;
use crate::circuit::program::Style;
use crate::circuit::program::call_graph::{CallCosts, CallGraph, ProgramCost, Traces};
use crate::circuit::trace::Trace;
use crate::circuit::wires::Wires;
use crate::quantum::jacobian::Law;

/// Depth is followed gate by gate for a p of up to this many bits. For a longer one it is scaled from there.
pub(crate) const TRACED_BITS: u32 = 128;

/// Costs the circuits of one law over F_p and its extensions, building none of them.
pub(crate) struct CostModel {
    pub(crate) law: Law,
    pub(crate) p: Integer,
    design: Design,
    call_graphs: FxHashMap<Style, CallGraph>,
    /// By the degree of the field.
    costs: FxHashMap<usize, CallCosts>,
    traces: Option<Traces>,
    wires: Wires,
}

impl CostModel {
    /// `law` is lean just if the design is.
    pub(crate) fn new(law: Law, p: &Integer, design: impl Into<Design>) -> Self {
        let (call_graphs, costs) = Default::default();
        Self { law, p: p.clone(), design: design.into(), call_graphs, costs, traces: None, wires: Wires::tallying() }
    }

    pub(crate) fn design(&self) -> Design {
        self.design
    }

    /// Cuts the divisions of a lean law at another point. Each degree is tallied again when it is next asked for.
    pub(crate) fn set_tolerance(&mut self, tolerance: f64) {
        (self.design.tolerance, self.traces) = (tolerance, None);
        self.costs.clear();
    }

    fn prepare(&mut self, degree: usize) {
        self.costs.entry(degree).or_insert_with(|| {
            let field = FieldCircuit::for_costing(&self.p, degree, self.design);
            let style = Style::new(self.design.profile, &field);
            self.call_graphs.entry(style).or_insert_with(|| self.law.call_graph(style)).costs(&field, &mut self.wires)
        });
    }

    /// One addition over F_(p^degree), of a multiple that `window` qubits choose.
    pub(crate) fn addition(&mut self, degree: usize, window: usize) -> ProgramCost {
        self.prepare(degree);
        self.costs[&degree].total(window, &mut self.wires)
    }

    /// Its reaction depth and hot qubits.
    pub(crate) fn addition_trace(&mut self, degree: usize, window: usize) -> Trace {
        self.prepare(degree);
        let traces = self.traces.get_or_insert_with(|| {
            // Any odd number has gates of the same pattern. This one's bits are mixed, as a prime's are.
            let sample = || ((Integer::from(1) << (TRACED_BITS + 2)) / 5u32) | 1u32;
            let p = if self.p.significant_bits() <= TRACED_BITS { self.p.clone() } else { sample() };
            Traces::new(FieldCircuit::for_costing(&p, 1, Design { uncompute: Uncompute::Measured, ..self.design }))
        });
        self.costs[&degree].trace(window, &mut self.wires, traces)
    }

    /// The share of states on which one addition meets a special case. A group has at least (√q − 1)^2γ elements.
    pub(crate) fn special_share(&self, degree: usize) -> f64 {
        let Law::Lean(law) = self.law else { return 0.0 };
        (law.special_divisors() / ((log2(&self.p) * degree as f64 / 2.0).exp2() - 1.0).powi(2)).max(f64::MIN_POSITIVE)
    }

    /// How many walks and replays of one addition can each fail on the design's tolerance. It tallies no gates,
    /// since it is asked before the tolerance is set.
    pub(crate) fn truncations(&mut self, degree: usize) -> f64 {
        let style = Style::new(self.design.profile, &FieldCircuit::for_costing(&self.p, degree, self.design));
        let [walks, replays] = self.call_graphs.entry(style).or_insert_with(|| self.law.call_graph(style)).divisions();
        if degree == 1 { walks + replays } else { walks * (1 + degree) as f64 }
    }

    /// The width of the look-up that starts a lean run, and how many additions there are of each width.
    fn steps(&self, phase_bits: &[usize], window: usize) -> (usize, Vec<u128>) {
        let (mut first, mut additions, is_lean) = (0, vec![0; window + 1], self.design.profile == Profile::Lean);
        for (index, &bits) in phase_bits.iter().enumerate() {
            let mut left = bits;
            if is_lean && index == 0 {
                first = windows(bits, window, true).next().map_or(0, |powers| powers.len());
                left -= first;
            }
            additions[window] += (left / window) as u128;
            additions[left % window] += u128::from(left % window > 0);
        }
        (first, additions)
    }

    /// The additions of one run.
    pub(crate) fn additions(&self, phase_bits: &[usize], window: usize) -> usize {
        self.steps(phase_bits, window).1.iter().sum::<u128>() as usize
    }

    fn first_lookup(&mut self, width: usize) -> Cost {
        let address: Vec<_> = (0..width as u32).collect();
        let load = |wires: &mut Wires| {
            Lookup { address: &address, targets: &[], uncompute: Uncompute::Unitary }.load(
                wires,
                &|_| Integer::new(),
                &mut |_| {},
            );
        };
        self.wires.count_gates(|wires| wires.subroutine("first look-up", width, load)).0.into()
    }

    /// What `Builder::run` gives a `Counter`.
    pub(crate) fn run(&mut self, degree: usize, phase_bits: &[usize], window: usize) -> Cost {
        let (first, additions) = self.steps(phase_bits, window);
        let mut total = Cost { qubits: self.addition(degree, window).cost.qubits, ..self.first_lookup(first) };
        for (width, count) in additions.into_iter().enumerate().filter(|(_, count)| *count > 0) {
            total += self.addition(degree, width).cost * count;
        }
        total.measurements += phase_bits.iter().map(|&bits| bits as u128).sum::<u128>();
        total.rotations = phase_bits.iter().map(|&bits| bits.saturating_sub(1) as u128).sum();
        total
    }

    /// The trace of one run. Each phase bit waits for the one before it.
    pub(crate) fn run_trace(&mut self, degree: usize, phase_bits: &[usize], window: usize) -> Trace {
        let (first, additions) = self.steps(phase_bits, window);
        let toffoli = self.first_lookup(first).toffoli;
        let mut total = Trace { toffoli, depth: toffoli + phase_bits.iter().sum::<usize>() as u128, hot_qubits: 0 };
        for (width, count) in additions.into_iter().enumerate().filter(|(_, count)| *count > 0) {
            total = total.then(self.addition_trace(degree, width), count);
        }
        total
    }
}
