//! What the gate builder records: events that can be undone, and which qubits they leave in use.

use super::gate::{Gate, Qubit};

/// A recorded event. Unlike a `Gate`, each has an inverse.
#[derive(Clone, Copy)]
pub(super) enum Event {
    SelfInverse(Gate),
    /// Takes a fresh ancilla, the last qubit, and sets it to the AND of the others.
    And(Qubit, Qubit, Qubit),
    Unand(Qubit, Qubit, Qubit),
    Acquire(Qubit),
    Release(Qubit),
    /// One side of an entry of `Tape::brackets`. Each side undoes the other.
    Bracket(u32, bool),
}

impl Event {
    pub(super) fn inverse(self) -> Self {
        match self {
            Self::SelfInverse(_) => self,
            Self::And(a, b, target) => Self::Unand(a, b, target),
            Self::Unand(a, b, target) => Self::And(a, b, target),
            Self::Acquire(qubit) => Self::Release(qubit),
            Self::Release(qubit) => Self::Acquire(qubit),
            Self::Bracket(index, closes) => Self::Bracket(index, !closes),
        }
    }
}

/// The recorded events, and which qubits are in use.
#[derive(Default)]
pub(super) struct Tape {
    events: Vec<Event>,
    brackets: Vec<[Vec<Gate>; 2]>,
    in_use: Vec<bool>,
    /// Every qubit below this one is in use. Taking the lowest free qubit makes the width equal the peak.
    search_from: usize,
}

impl Tape {
    /// One on which only these qubits are free, and those above them all.
    pub(super) fn with_free(qubits: &[Qubit]) -> Self {
        let mut in_use = vec![true; qubits.iter().max().map_or(0, |&top| top as usize + 1)];
        qubits.iter().for_each(|&qubit| in_use[qubit as usize] = false);
        Self { in_use, ..Self::default() }
    }

    /// One more than the highest qubit now in use.
    pub(super) fn extent(&self) -> usize {
        self.in_use.iter().rposition(|&used| used).map_or(0, |top| top + 1)
    }

    pub(super) fn lowest_free(&mut self) -> Qubit {
        while self.in_use.get(self.search_from) == Some(&true) {
            self.search_from += 1;
        }
        if self.search_from == self.in_use.len() {
            self.in_use.push(false);
        }
        self.search_from as Qubit
    }

    pub(super) fn record(&mut self, event: Event) {
        match event {
            Event::And(_, _, qubit) | Event::Acquire(qubit) => self.in_use[qubit as usize] = true,
            Event::Unand(_, _, qubit) | Event::Release(qubit) => {
                self.in_use[qubit as usize] = false;
                self.search_from = self.search_from.min(qubit as usize);
            }
            Event::SelfInverse(_) | Event::Bracket(..) => {}
        }
        self.events.push(event);
    }

    /// The events that wait for `take_gates`.
    pub(super) fn events(&self) -> &[Event] {
        &self.events
    }

    /// Stores the gates that open and close a bracket, and returns its index.
    pub(super) fn add_bracket(&mut self, sides: [Vec<Gate>; 2]) -> u32 {
        self.brackets.push(sides);
        self.brackets.len() as u32 - 1
    }

    /// Replaces the events from `start` on by their inverse. They must leave the same qubits in use as they found.
    pub(super) fn invert_from(&mut self, start: usize) {
        let events = &mut self.events[start..];
        events.reverse();
        events.iter_mut().for_each(|event| *event = event.inverse());
    }

    pub(super) fn take_gates(&mut self) -> Vec<Gate> {
        let mut gates = Vec::with_capacity(self.events.len());
        for event in std::mem::take(&mut self.events) {
            match event {
                Event::SelfInverse(gate) => gates.push(gate),
                Event::And(a, b, target) => gates.push(Gate::Ccx(a, b, target)),
                Event::Unand(a, b, target) => gates.push(Gate::Unand(a, b, target)),
                Event::Release(qubit) => gates.push(Gate::Release(qubit)),
                Event::Acquire(_) => {}
                Event::Bracket(index, closes) => gates.extend(&self.brackets[index as usize][usize::from(closes)]),
            }
        }
        gates
    }
}
