//! The gate builder. It hands out ancillas, and either records gates or only tallies them.

use rustc_hash::FxHashMap;

use super::cost::GateCounts;
use super::gate::{Gate, Qubit};
use super::tape::{Event, Tape};

/// A control that fires when the qubit has the given value.
pub(super) type Literal = (Qubit, bool);

/// A computation that has left ancillas dirty, and what it takes to undo it.
pub(super) struct Kept {
    events: Vec<Event>,
    tally: GateCounts,
    /// The qubits that it still holds.
    pub(super) qubits: usize,
}

/// Builds a reversible circuit.
#[derive(Default)]
pub(crate) struct Wires {
    /// `None` when only tallying.
    tape: Option<Tape>,
    /// Names qubits when there is no tape, where they need only be distinct.
    next_name: Qubit,
    tally: GateCounts,
    live: usize,
    peak: usize,
    /// The gates and ancillas of each subroutine met so far, by name and size.
    remembered: FxHashMap<(&'static str, usize), (GateCounts, usize)>,
}

impl Wires {
    pub(super) fn recording() -> Self {
        Self { tape: Some(Tape::default()), ..Self::default() }
    }

    /// Records a part of a larger circuit, in which only these qubits are free.
    pub(super) fn recording_with_ancillas(ancillas: &[Qubit]) -> Self {
        Self { tape: Some(Tape::with_free(ancillas)), ..Self::default() }
    }

    pub(crate) fn tallying() -> Self {
        Self::default()
    }

    pub(super) fn is_recording(&self) -> bool {
        self.tape.is_some()
    }

    /// The most qubits in use at once so far.
    pub(super) fn width(&self) -> usize {
        self.peak
    }

    /// One more than the highest qubit now in use.
    pub(super) fn extent(&self) -> usize {
        self.tape.as_ref().map_or(0, Tape::extent)
    }

    /// The gates recorded since the last call.
    pub(super) fn take_gates(&mut self) -> Vec<Gate> {
        self.tape.as_mut().map_or_else(Vec::new, Tape::take_gates)
    }

    #[inline]
    fn record(&mut self, event: Event) {
        if let Some(tape) = &mut self.tape {
            tape.record(event);
        }
    }

    #[inline]
    fn fresh_qubit(&mut self) -> Qubit {
        self.live += 1;
        self.peak = self.peak.max(self.live);
        self.next_name = self.next_name.wrapping_add(1);
        self.tape.as_mut().map_or(self.next_name, Tape::lowest_free)
    }

    /// A qubit that is zero.
    pub(super) fn acquire(&mut self) -> Qubit {
        let qubit = self.fresh_qubit();
        self.record(Event::Acquire(qubit));
        qubit
    }

    /// A register that is zero, lowest bit first.
    pub(super) fn register(&mut self, width: usize) -> Vec<Qubit> {
        if self.tape.is_some() {
            return (0..width).map(|_| self.acquire()).collect();
        }
        self.live += width;
        self.peak = self.peak.max(self.live);
        let before = self.next_name;
        self.next_name = before.wrapping_add(width as Qubit);
        (1..width as Qubit + 1).map(|offset| before.wrapping_add(offset)).collect()
    }

    /// Gives back qubits that must be zero.
    pub(super) fn release(&mut self, qubits: &[Qubit]) {
        self.live -= qubits.len();
        if let Some(tape) = &mut self.tape {
            qubits.iter().for_each(|&qubit| tape.record(Event::Release(qubit)));
        }
    }

    #[inline]
    pub(super) fn x(&mut self, target: Qubit) {
        self.tally.clifford += 1;
        self.record(Event::SelfInverse(Gate::X(target)));
    }

    #[inline]
    pub(super) fn cx(&mut self, control: Qubit, target: Qubit) {
        self.tally.clifford += 1;
        self.record(Event::SelfInverse(Gate::Cx(control, target)));
    }

    #[inline]
    pub(super) fn ccx(&mut self, a: Qubit, b: Qubit, target: Qubit) {
        if a == b {
            return self.cx(a, target);
        }
        self.tally.ccx += 1;
        self.record(Event::SelfInverse(Gate::Ccx(a, b, target)));
    }

    /// A fresh ancilla that holds a·b, until `unand`.
    #[inline]
    pub(super) fn and(&mut self, a: Qubit, b: Qubit) -> Qubit {
        let target = self.fresh_qubit();
        self.tally.and += 1;
        self.record(Event::And(a, b, target));
        target
    }

    /// Clears and gives back an ancilla that holds a·b.
    #[inline]
    pub(super) fn unand(&mut self, a: Qubit, b: Qubit, target: Qubit) {
        self.live -= 1;
        self.tally.unand += 1;
        self.record(Event::Unand(a, b, target));
    }

    /// Clears a qubit, and leaves a sign for `cz_if` to repair. Neither has an inverse but through `bracket`.
    pub(super) fn measure_x(&mut self, qubit: Qubit) {
        self.tally.measurements += 1;
        self.record(Event::SelfInverse(Gate::MeasureX(qubit)));
    }

    /// CZ on `a` and `b`, if `measure_x` gave 1 for `measured`.
    #[inline]
    pub(super) fn cz_if(&mut self, measured: Qubit, a: Qubit, b: Qubit) {
        self.tally.clifford += 1;
        self.record(Event::SelfInverse(Gate::CzIf(measured, a, b)));
    }

    /// X, under a control if there is one.
    pub(super) fn x_if(&mut self, control: Option<Qubit>, target: Qubit) {
        match control {
            Some(control) => self.cx(control, target),
            None => self.x(target),
        }
    }

    /// CNOT, under a control if there is one.
    pub(super) fn cx_if(&mut self, control: Option<Qubit>, source: Qubit, target: Qubit) {
        match control {
            Some(control) => self.ccx(control, source, target),
            None => self.cx(source, target),
        }
    }

    /// Runs `body` with a control that is the AND of all the `literals`, or with none if there are none.
    pub(super) fn when(&mut self, literals: &[Literal], body: impl FnOnce(&mut Self, Option<Qubit>)) {
        self.conjugate(
            |wires| {
                let mut all = None;
                for &(qubit, value) in literals {
                    if !value {
                        wires.x(qubit);
                    }
                    all = Some(all.filter(|&all| all != qubit).map_or(qubit, |all| wires.and(all, qubit)));
                }
                all
            },
            |wires, all| body(wires, *all),
        );
    }

    /// Flips `target` when all the `literals` hold.
    pub(super) fn flip(&mut self, literals: &[Literal], target: Qubit) {
        let Some((&last, rest)) = literals.split_last() else { return self.x(target) };
        self.when(rest, |wires, rest| {
            wires.cx_if(rest, last.0, target);
            if !last.1 {
                wires.x_if(rest, target);
            }
        });
    }

    /// How many events wait for `take_gates`.
    pub(super) fn position(&self) -> usize {
        self.tape.as_ref().map_or(0, |tape| tape.events().len())
    }

    /// Runs `compute`, which may keep ancillas. `undo` must follow when just the same qubits are in use.
    pub(super) fn keep<T>(&mut self, compute: impl FnOnce(&mut Self) -> T) -> (T, Kept) {
        let (start, tally, live) = (self.position(), self.tally, self.live);
        let computed = compute(self);
        (computed, self.kept_since(start, tally, live))
    }

    fn kept_since(&self, start: usize, tally: GateCounts, live: usize) -> Kept {
        let events = self.tape.as_ref().map_or_else(Vec::new, |tape| tape.events()[start..].to_vec());
        Kept { events, tally: self.tally.since(tally), qubits: self.live - live }
    }

    pub(super) fn undo(&mut self, kept: Kept) {
        kept.events.into_iter().rev().for_each(|event| self.record(event.inverse()));
        self.tally.include(kept.tally.inverse());
        self.live -= kept.qubits;
    }

    /// Runs `compute`, then `body`, then the inverse of `compute`. `body` must give back all that it takes.
    pub(super) fn conjugate<T>(&mut self, compute: impl FnOnce(&mut Self) -> T, body: impl FnOnce(&mut Self, &T)) {
        let (computed, kept) = self.keep(compute);
        body(self, &computed);
        self.undo(kept);
    }

    /// Runs `side(false)`, `body` and `side(true)`, which undoes the first by other gates than its inverse's. Each
    /// side may take only its own list of ancillas, and its Toffolis depend on its own key alone.
    pub(super) fn bracket(
        &mut self,
        keys: [(&'static str, usize); 2],
        ancillas: [&[Qubit]; 2],
        side: impl Fn(&mut Self, bool),
        body: impl FnOnce(&mut Self),
    ) {
        let mut index = 0;
        if let Some(tape) = &mut self.tape {
            index = tape.add_bracket([false, true].map(|closes| {
                let mut wires = Self::recording_with_ancillas(ancillas[usize::from(closes)]);
                side(&mut wires, closes);
                self.tally.include(wires.tally);
                wires.take_gates()
            }));
        } else {
            for (key, closes) in keys.into_iter().zip([false, true]) {
                let count = || (Self::tallying().count_gates(|wires| side(wires, closes)).0, 0);
                self.tally.include(self.remembered.entry(key).or_insert_with(count).0);
            }
        }
        self.record(Event::Bracket(index, false));
        body(self);
        self.record(Event::Bracket(index, true));
    }

    /// Runs `routine`, or its inverse. It must give back all the ancillas that it takes.
    pub(super) fn inverted_if(&mut self, invert: bool, routine: impl FnOnce(&mut Self)) {
        let (start, before) = (self.position(), self.tally);
        routine(self);
        if invert {
            self.invert_since(start, before);
        }
    }

    fn invert_since(&mut self, start: usize, before: GateCounts) {
        let forward = self.tally.since(before);
        self.tally = before;
        self.tally.include(forward.inverse());
        if let Some(tape) = &mut self.tape {
            tape.invert_from(start);
        }
    }

    /// The gates of `routine`, and its most ancillas at once.
    pub(crate) fn count_gates(&mut self, routine: impl FnOnce(&mut Self)) -> (GateCounts, usize) {
        let (tally, live, peak) = (self.tally, self.live, std::mem::replace(&mut self.peak, self.live));
        routine(self);
        let ancillas = self.peak - live;
        self.peak = self.peak.max(peak);
        (self.tally.since(tally), ancillas)
    }

    /// Runs a `routine` whose Toffolis and ancillas depend on `name` and `size` alone. A tally runs it only once.
    pub(crate) fn subroutine(&mut self, name: &'static str, size: usize, routine: impl FnOnce(&mut Self)) {
        if self.tape.is_some() {
            return routine(self);
        }
        if let Some(&(tally, ancillas)) = self.remembered.get(&(name, size)) {
            self.tally.include(tally);
            self.peak = self.peak.max(self.live + ancillas);
        } else {
            let counted = self.count_gates(routine);
            self.remembered.insert((name, size), counted);
        }
    }
}
