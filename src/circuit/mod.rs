//! Gates, registers and reversible arithmetic. Nothing here knows of curves.

pub(crate) mod arithmetic;
pub(crate) mod cost;
pub(crate) mod counter;
pub(crate) mod gate;
pub(crate) mod lookup;
pub(crate) mod program;
pub(crate) mod simulator;
mod tape;
pub(crate) mod trace;
pub(crate) mod wires;
