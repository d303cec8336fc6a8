//! Runs gates. Nothing here knows of curves.
//!
//! A state is a list of basis states with amplitudes. Blocks permute basis states, so a tile of
//! them is transposed into one bit column for each qubit and taken through whole blocks with
//! vector instructions. A block that runs often is compiled: `graph`, then `cuts`, then `compile`.
//! `state` holds the amplitudes and pairs states at a Hadamard gate, and `machine` takes the steps.
//! Blocks that measure, or that may fail, go through `basis` instead, which follows signs.

mod basis;
mod chunks;
mod compile;
mod cuts;
#[cfg(test)]
mod dense;
mod engine;
mod graph;
#[cfg(test)]
mod harness;
mod index;
mod instruction;
mod kernel;
mod keys;
mod machine;
mod predict;
mod settled;
mod state;
#[cfg(test)]
mod tests;
mod tile;

pub(crate) use basis::{BasisStates, TILE_STATES};
#[cfg(test)]
pub(crate) use harness::{final_amplitudes, permute};
pub(crate) use machine::Simulator;
pub(crate) use predict::{Workload, free_shots, predict};
