//! The inner loops. A column holds one bit of every state in a tile, as `V` vectors of `L` words.
//!
//! They are plain loops over fixed arrays, compiled once for each instruction set.

use super::instruction::{Instruction, Kind};
use crate::base::isa::Isa;
use crate::circuit::gate::Gate;

pub(super) type Column<const L: usize, const V: usize> = [[u64; L]; V];

/// Calls `kernel`, which must be inlined to gain anything, with `isa` enabled.
#[inline(always)]
pub(super) fn with_isa<T>(isa: Isa, kernel: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx512f")]
    fn avx512<T>(kernel: impl FnOnce() -> T) -> T {
        kernel()
    }
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn avx2<T>(kernel: impl FnOnce() -> T) -> T {
        kernel()
    }
    match isa {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: the guard has found the instructions on this processor.
        Isa::Avx512 if isa.is_available() => unsafe { avx512(kernel) },
        #[cfg(target_arch = "x86_64")]
        // SAFETY: as above.
        Isa::Avx2 if isa.is_available() => unsafe { avx2(kernel) },
        _ => kernel(),
    }
}

/// Runs a compiled block. Returns whether every check passed.
pub(super) fn run_compiled<const L: usize, const V: usize>(
    isa: Isa,
    instructions: &[Instruction],
    columns: &mut [Column<L, V>],
) -> bool {
    with_isa(
        if L > 1 { isa } else { Isa::Scalar },
        #[inline(always)]
        || instruction_loop(instructions, columns),
    )
}

#[inline(always)]
fn instruction_loop<const L: usize, const V: usize>(
    instructions: &[Instruction],
    columns: &mut [Column<L, V>],
) -> bool {
    let mut faults = [0; L];
    for instruction in instructions {
        // Each arm names its kind, so that it gets a loop of its own with no branch inside.
        match instruction.kind {
            Kind::Copy => execute(Kind::Copy, instruction, columns, &mut faults),
            Kind::Xor => execute(Kind::Xor, instruction, columns, &mut faults),
            Kind::And => execute(Kind::And, instruction, columns, &mut faults),
            Kind::Xor3 => execute(Kind::Xor3, instruction, columns, &mut faults),
            Kind::AndXor => execute(Kind::AndXor, instruction, columns, &mut faults),
            Kind::XorAnd => execute(Kind::XorAnd, instruction, columns, &mut faults),
            Kind::Select => execute(Kind::Select, instruction, columns, &mut faults),
            Kind::AllEqual => execute(Kind::AllEqual, instruction, columns, &mut faults),
            Kind::Majority => execute(Kind::Majority, instruction, columns, &mut faults),
            Kind::HalfAdder => execute(Kind::HalfAdder, instruction, columns, &mut faults),
            Kind::FullAdder => execute(Kind::FullAdder, instruction, columns, &mut faults),
            Kind::Swap => execute(Kind::Swap, instruction, columns, &mut faults),
            Kind::Check => execute(Kind::Check, instruction, columns, &mut faults),
        }
    }
    faults == [0; L]
}

#[inline(always)]
#[expect(clippy::needless_range_loop, reason = "one index goes through several columns, which may be the same")]
fn execute<const L: usize, const V: usize>(
    kind: Kind,
    instruction: &Instruction,
    columns: &mut [Column<L, V>],
    faults: &mut [u64; L],
) {
    let &Instruction { inversions: [i, j], inputs: [a, b, c], results: [first, second], .. } = instruction;
    let b = if kind.inputs() > 1 { b } else { a };
    let c = if kind.inputs() > 2 { c } else { a };
    for v in 0..V {
        let (a, b, c) = (columns[a as usize][v], columns[b as usize][v], columns[c as usize][v]);
        let mut results = [[0; L]; 2];
        for l in 0..L {
            [results[0][l], results[1][l]] = kind.apply([a[l], b[l], c[l]], [i as u64, j as u64]);
        }
        if kind.results() == 0 {
            accumulate(faults, &results[0]);
        } else {
            columns[first as usize][v] = results[0];
        }
        if kind.results() == 2 {
            columns[second as usize][v] = results[1];
        }
    }
}

#[inline(always)]
fn accumulate<const L: usize>(sum: &mut [u64; L], vector: &[u64; L]) {
    for l in 0..L {
        sum[l] |= vector[l];
    }
}

/// Runs gates one by one, with qubit q in column q. Returns the place of the first that is at fault.
pub(super) fn run_gates<const L: usize, const V: usize>(
    isa: Isa,
    gates: &[Gate],
    columns: &mut [Column<L, V>],
) -> Option<usize> {
    with_isa(
        if L > 1 { isa } else { Isa::Scalar },
        #[inline(always)]
        || gate_loop(gates, columns),
    )
}

#[inline(always)]
fn gate_loop<const L: usize, const V: usize>(gates: &[Gate], columns: &mut [Column<L, V>]) -> Option<usize> {
    for (place, &gate) in gates.iter().enumerate() {
        let is_clean = match gate {
            Gate::X(target) => {
                add_to_target([target; 3], columns, |_, _| !0);
                true
            }
            Gate::Cx(control, target) => {
                add_to_target([control, control, target], columns, |a, _| a);
                true
            }
            Gate::Ccx(first, second, target) => {
                add_to_target([first, second, target], columns, |a, b| a & b);
                true
            }
            Gate::Unand(first, second, target) => {
                add_to_target([first, second, target], columns, |a, b| a & b);
                is_zero(&columns[target as usize])
            }
            Gate::Release(ancilla) => is_zero(&columns[ancilla as usize]),
            // These need signs, which only `basis` follows.
            Gate::MeasureX(_) | Gate::CzIf(..) => false,
        };
        if !is_clean {
            return Some(place);
        }
    }
    None
}

#[inline(always)]
#[expect(clippy::needless_range_loop, reason = "one index goes through several columns, which may be the same")]
fn add_to_target<const L: usize, const V: usize>(
    [first, second, target]: [u32; 3],
    columns: &mut [Column<L, V>],
    term: impl Fn(u64, u64) -> u64,
) {
    for v in 0..V {
        let (a, b, mut sum) = (columns[first as usize][v], columns[second as usize][v], columns[target as usize][v]);
        for l in 0..L {
            sum[l] ^= term(a[l], b[l]);
        }
        columns[target as usize][v] = sum;
    }
}

#[inline(always)]
pub(super) fn is_zero<const L: usize, const V: usize>(column: &Column<L, V>) -> bool {
    let mut any = [0; L];
    for vector in column {
        accumulate(&mut any, vector);
    }
    any.iter().fold(0, |all, word| all | word) == 0
}

/// Takes 64 rows of equal length, and transposes the 64 × 64 matrix of bits at each place in them:
/// keys become columns, and back.
#[inline(never)]
pub(super) fn transpose(isa: Isa, rows: &mut [u64]) {
    with_isa(
        isa,
        #[inline(always)]
        || {
            let (row_length, mut size, mut low_bits) = (rows.len() / 64, 32, u64::MAX >> 32);
            while size > 0 {
                // Swaps the two off-diagonal quarters of every square of side 2·size.
                for square in rows.chunks_exact_mut(2 * size * row_length) {
                    let (top, bottom) = square.split_at_mut(size * row_length);
                    for (top, bottom) in top.iter_mut().zip(bottom) {
                        let difference = (*top >> size ^ *bottom) & low_bits;
                        *top ^= difference << size;
                        *bottom ^= difference;
                    }
                }
                size /= 2;
                low_bits ^= low_bits << size;
            }
        },
    );
}
