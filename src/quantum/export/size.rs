//! What an export will cost, from the tally alone, and the refusal of one that passes a limit.

use super::options::{ExportBlock, ExportFormat, ExportOptions};
use super::part::Part;
use crate::base::error::{Error, Result};
use crate::base::settings::Prediction;
use crate::base::text;
use crate::circuit::gate::{Gate, Profile, Uncompute};

/// Building a gate and writing its line, measured and rounded up.
const SECONDS_PER_BYTE: f64 = 5e-9;

/// Whether one block of gates serves every addition, between its look-ups.
pub(super) fn shares_a_block(part: &Part) -> bool {
    part.planned.design.profile != Profile::Narrow
}

/// The gates that load one addition's operand from its table and clear it, beyond those under a single control.
fn look_up_gates(part: &Part) -> f64 {
    part.planned.addition.program.gates.saturating_sub(part.planned.controlled_addition.program.gates) as f64
}

/// The gates that are built and not merely given out again. Each addition has its own look-ups and rotations.
pub(super) fn distinct_gates(part: &Part) -> f64 {
    let additions = part.additions as f64;
    let blocks = if shares_a_block(part) { 1.0 } else { additions };
    let own = (part.entry.phase_bits * part.entry.window) as f64 + part.cost.qubits as f64 + look_up_gates(part);
    blocks * part.planned.controlled_addition.program.gates as f64 + additions * own
}

/// The size of a file, to within about a third.
pub(super) fn estimated_bytes(part: &Part, options: &ExportOptions, subroutines: bool) -> f64 {
    let digits = (part.cost.qubits as f64).log10().max(1.0) + 0.5;
    // The fixed characters of a CNOT, a Toffoli, a measured AND and a conditional rotation.
    let [cnot, toffoli, measured, rotation] = match options.format {
        ExportFormat::Roqoqo => [32.0, 116.0, 350.0, 235.0],
        ExportFormat::Kickmix => [7.0, 10.0, 22.0, 0.0],
        _ => [12.0, 17.0, 66.0, 32.0],
    };
    let (cnot, toffoli) = (cnot + 2.0 * digits, toffoli + 3.0 * digits);
    let unand = if options.uncompute == Uncompute::Measured { measured + 5.0 * digits } else { toffoli };
    let cost = part.planned.controlled_addition.program.cost;
    let others = part.planned.controlled_addition.program.gates.saturating_sub(cost.toffoli + cost.unand);
    let addition = cost.toffoli as f64 * toffoli + cost.unand as f64 * unand + others as f64 * cnot;
    let additions = part.additions as f64;
    let rotations = (part.declared.phase_bits * part.entry.phase_bits) as f64 / 2.0 * rotation;
    let own = rotations + additions * look_up_gates(part) * cnot;
    if subroutines && shares_a_block(part) {
        own + addition + additions * cost.qubits as f64 * (4.0 + digits)
    } else {
        own + additions * addition
    }
}

pub(super) fn admit_size(bytes: f64, options: &ExportOptions) -> Result<()> {
    let way_out = match options.block {
        ExportBlock::Add => "try a smaller p, or `estimate` for the cost alone",
        _ => "try --block add, a smaller p, or `estimate` for the cost alone",
    };
    if bytes > options.max_size as f64 {
        let (size, limit) = (text::bytes(bytes), text::bytes(options.max_size as f64));
        // A first refusal rests on a rough size, so the advice leaves room. No disk is asked for over a terabyte.
        let raise = if bytes < 5e11 {
            format!(", or allow it with --max-size {}MB", (2e-6 * bytes).ceil())
        } else {
            String::new()
        };
        return Err(Error::limit(format!(
            "the circuits would take about {size}, past --max-size ({limit}); {way_out}{raise}"
        )));
    }
    options.settings.admit(
        "writing the circuits",
        Prediction { seconds: bytes * SECONDS_PER_BYTE, bytes: 0.0 },
        way_out,
    )
}

/// One addition is in memory at a time, in a list that may have doubled.
pub(super) fn admit_building(part: &Part, options: &ExportOptions) -> Result<()> {
    let bytes =
        2.0 * (part.planned.controlled_addition.program.gates as f64 + look_up_gates(part)) * size_of::<Gate>() as f64;
    options.settings.admit(
        "building one addition",
        Prediction { seconds: 0.0, bytes },
        "use `estimate` for the cost alone",
    )
}
