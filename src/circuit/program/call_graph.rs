//! Costs a program without building it: each kind of operation is tallied once, by the builder of its gates.

use rug::Integer;
use rustc_hash::FxHashMap;

use super::op::{DotSignature, Formula, Op};
use super::record::Size;
use crate::circuit::arithmetic::{FieldCircuit, ReplayKind};
use crate::circuit::cost::{Cost, GateCounts};
use crate::circuit::gate::{Qubit, Uncompute};
use crate::circuit::lookup::Lookup;
use crate::circuit::trace::Trace;
use crate::circuit::wires::Wires;

/// This many loaded qubits have room for the unary digits of any window. Each further one only adds a measurement.
const MOST_TALLIED_TARGETS: usize = 1 << 12;

/// Something that costs gates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Call {
    Op(Op),
    Dot(DotSignature),
    /// This and a load are always undone later. That is a second call, and the two are tallied together.
    Formula(Formula),
    Load(Size),
}

impl Call {
    fn category(self) -> &'static str {
        match self {
            Self::Op(op) => op.category(),
            Self::Dot(_) => "products",
            Self::Formula(formula) => formula.category(),
            Self::Load(_) => "table look-ups",
        }
    }

    /// New registers for its operands.
    fn operands(self, field: &FieldCircuit, wires: &mut Wires) -> (Vec<Vec<Qubit>>, Vec<Qubit>) {
        let widths = match self {
            Self::Op(Op::Replay { .. }) => vec![field.width(), field.record_length()],
            Self::Dot(signature) => vec![field.width(); signature.registers()],
            Self::Load(_) => Vec::new(),
            _ => vec![field.width(); 3],
        };
        (widths.into_iter().map(|width| wires.register(width)).collect(), wires.register(3))
    }

    /// Builds it, and undoes it if it is a formula. Returns the qubits that the formula kept.
    fn build(self, field: &FieldCircuit, wires: &mut Wires, (values, flags): &(Vec<Vec<Qubit>>, Vec<Qubit>)) -> usize {
        match self {
            Self::Op(op) => op.build(field, wires, values, flags),
            Self::Dot(signature) => signature.example().build(field, wires, values, false),
            Self::Formula(formula) => {
                let kept = wires.keep(|wires| formula.build(field, wires, values)).1;
                let qubits = kept.qubits;
                wires.undo(kept);
                return qubits;
            }
            Self::Load(_) => {}
        }
        0
    }
}

/// The registers in use at one moment.
#[derive(Clone, Copy)]
pub(super) struct LiveRegisters {
    pub(super) registers: Size,
    /// Formulas not yet undone, by kind.
    pub(super) formulas: [usize; 3],
}

impl LiveRegisters {
    fn covers(self, other: Self) -> bool {
        self.registers.values >= other.registers.values
            && self.registers.flags >= other.registers.flags
            && self.formulas.iter().zip(other.formulas).all(|(mine, theirs)| *mine >= theirs)
    }
}

struct Entry {
    call: Call,
    count: u128,
    /// The registers in use beside this call, wherever that could be the peak for some field.
    peaks: Vec<LiveRegisters>,
}

/// How often a program makes each kind of call. It is the same over every field.
#[derive(Default)]
pub(crate) struct CallGraph {
    entries: Vec<Entry>,
    index: FxHashMap<Call, usize>,
}

/// What one run of a program costs.
#[derive(Clone, Debug, Default)]
pub(crate) struct ProgramCost {
    /// Its qubits include those that address the operand's table.
    pub(crate) cost: Cost,
    /// Gates of every kind, roughly.
    pub(crate) gates: u128,
    /// The Toffolis of each kind of work, when ANDs are undone by measurement.
    pub(crate) breakdown: Vec<(&'static str, u128)>,
    /// The share of states on which a division that is cut short fails.
    pub(crate) truncation_failure: f64,
}

impl CallGraph {
    pub(super) fn note(&mut self, call: Call, live: LiveRegisters) {
        let place = *self.index.entry(call).or_insert_with(|| {
            self.entries.push(Entry { call, count: 0, peaks: Vec::new() });
            self.entries.len() - 1
        });
        let entry = &mut self.entries[place];
        entry.count += 1;
        if !entry.peaks.iter().any(|&peak| peak.covers(live)) {
            entry.peaks.retain(|&peak| !live.covers(peak));
            entry.peaks.push(live);
        }
    }

    pub(super) fn counts(&self) -> Vec<u128> {
        self.entries.iter().map(|entry| entry.count).collect()
    }

    /// Counts the calls made since `counts` again, for their inverses. Every operation clears its own ANDs, so its
    /// inverse costs the same.
    pub(super) fn repeat_since(&mut self, counts: &[u128]) {
        for (place, entry) in self.entries.iter_mut().enumerate() {
            entry.count += entry.count - counts.get(place).unwrap_or(&0);
        }
    }

    /// How many walks, and how many replays that can fail.
    pub(crate) fn divisions(&self) -> [f64; 2] {
        let count = |is_kind: fn(Call) -> bool| {
            self.entries.iter().filter(|entry| is_kind(entry.call)).map(|entry| entry.count as f64).sum::<f64>()
        };
        [
            count(|call| matches!(call, Call::Formula(Formula::Walk(_)))) / 2.0,
            count(|call| matches!(call, Call::Op(Op::Replay { kind, .. }) if kind != ReplayKind::Exact)),
        ]
    }

    /// The cost of each kind of call over `field`. `wires` tallies, and remembers the subroutines of one prime and
    /// design.
    pub(crate) fn costs(&self, field: &FieldCircuit, wires: &mut Wires) -> CallCosts {
        let mut kept_qubits = [0; 3];
        let mut known = FxHashMap::default();
        let mut tally = |call: Call| {
            *known.entry(call).or_insert_with(|| {
                let (operands, mut kept) = (call.operands(field, wires), 0);
                let counted = wires.count_gates(|wires| kept = call.build(field, wires, &operands));
                operands.0.iter().chain([&operands.1]).for_each(|register| wires.release(register));
                if let Call::Formula(formula) = call {
                    kept_qubits[formula.kind()] = kept;
                }
                counted
            })
        };
        let of_entry = |entry: &Entry| match entry.call {
            // Over an extension the terms share nothing, and their registers would take long to name.
            Call::Dot(signature) if field.is_extension() => {
                signature.single_terms().fold((GateCounts::default(), 0), |(mut sum, most), term| {
                    let (gates, ancillas) = tally(Call::Dot(term));
                    sum.include(gates);
                    (sum, ancillas.max(most))
                })
            }
            call => tally(call),
        };
        let tallies: Vec<_> = self.entries.iter().map(of_entry).collect();
        let qubits = |live: &LiveRegisters| {
            live.registers.qubits(field)
                + live.formulas.iter().zip(kept_qubits).map(|(n, each)| n * each).sum::<usize>()
        };
        let item = |(&Entry { call, count, ref peaks }, (tally, ancillas)): (&Entry, (GateCounts, usize))| {
            let count = if matches!(call, Call::Formula(_) | Call::Load(_)) { count / 2 } else { count };
            CallCost { call, count, tally, qubits: peaks.iter().map(qubits).max().unwrap_or(0) + ancillas }
        };
        let failure = |entry: &Entry| match entry.call {
            Call::Formula(Formula::Walk(_)) => (entry.count / 2) as f64 * field.walk_failure(),
            Call::Op(Op::Replay { kind, .. }) => entry.count as f64 * field.replay_failure(kind),
            _ => 0.0,
        };
        CallCosts {
            calls: self.entries.iter().zip(tallies).map(item).collect(),
            width: field.width(),
            uncompute: field.uncompute,
            truncation_failure: self.entries.iter().map(failure).fold(0.0, |sum, share| sum + share),
        }
    }
}

struct CallCost {
    call: Call,
    count: u128,
    tally: GateCounts,
    qubits: usize,
}

/// A program's costs over one field, all but those of looking up its operand.
pub(crate) struct CallCosts {
    calls: Vec<CallCost>,
    /// The qubits of a value.
    width: usize,
    uncompute: Uncompute,
    truncation_failure: f64,
}

/// The gates of each kind of call over a small prime field, followed one by one.
pub(crate) struct Traces {
    field: FieldCircuit,
    known: FxHashMap<Call, Trace>,
}

impl Traces {
    pub(crate) fn new(field: FieldCircuit) -> Self {
        Self { field, known: FxHashMap::default() }
    }

    fn of(&mut self, call: Call) -> Trace {
        let call = if let Call::Dot(signature) = call { Call::Dot(signature.shortened()) } else { call };
        *self.known.entry(call).or_insert_with(|| {
            let wires = &mut Wires::recording();
            let operands = call.operands(&self.field, wires);
            call.build(&self.field, wires, &operands);
            Trace::of(&wires.take_gates())
        })
    }
}

impl CallCosts {
    /// The gates of one call and its ancillas, when `window` qubits choose the operand.
    fn tally(&self, item: &CallCost, window: usize, wires: &mut Wires) -> (GateCounts, usize) {
        let Call::Load(size) = item.call else { return (item.tally, 0) };
        let loaded = size.values * self.width + size.flags;
        let qubits = wires.register(window + loaded.min(MOST_TALLIED_TARGETS));
        let (address, targets) = qubits.split_at(window);
        let lookup = Lookup { address, targets, uncompute: self.uncompute };
        let (mut tally, ancillas) = wires.count_gates(|wires| lookup.around(wires, &|_| Integer::new(), |_| {}));
        wires.release(&qubits);
        tally.measurements += if lookup.is_measured() { (loaded - targets.len()) as u128 } else { 0 };
        // About half the bits of each entry take a gate, both ways.
        tally.clifford += (loaded as u128) << window;
        (tally, ancillas)
    }

    /// The cost when `window` qubits choose the operand.
    pub(crate) fn total(&self, window: usize, wires: &mut Wires) -> ProgramCost {
        let mut total = ProgramCost { truncation_failure: self.truncation_failure, ..ProgramCost::default() };
        for item in &self.calls {
            let (tally, ancillas) = self.tally(item, window, wires);
            let all = Cost { qubits: (window + item.qubits + ancillas) as u64, ..tally.into() } * item.count;
            total.cost += all;
            total.gates += all.toffoli + all.unand + all.measurements + tally.clifford * item.count;
            match total.breakdown.iter_mut().find(|(name, _)| *name == item.call.category()) {
                Some((_, sum)) => *sum += all.toffoli,
                None => total.breakdown.push((item.call.category(), all.toffoli)),
            }
        }
        total.breakdown.retain(|(_, toffoli)| *toffoli > 0);
        total.breakdown.sort_by_key(|(_, toffoli)| std::cmp::Reverse(*toffoli));
        total
    }

    /// The trace of the whole program, if its calls run one after another. Over a larger field than that of `traces`,
    /// a call's depth grows with its Toffolis and its hot qubits with its registers. A look-up counts as one chain.
    pub(crate) fn trace(&self, window: usize, wires: &mut Wires, traces: &mut Traces) -> Trace {
        let mut total = Trace::default();
        for item in &self.calls {
            let toffoli = Cost::from(self.tally(item, window, wires).0).toffoli;
            let (depth, hot_qubits) = if let Call::Load(size) = item.call {
                (toffoli, 2 * window + size.values * self.width + size.flags)
            } else {
                let small = traces.of(item.call);
                let depth = (toffoli as f64 * small.depth as f64 / small.toffoli.max(1) as f64).ceil();
                (depth as u128, (small.hot_qubits * self.width).div_ceil(traces.field.width()))
            };
            total = total.then(Trace { toffoli, depth, hot_qubits }, item.count);
        }
        total
    }
}
