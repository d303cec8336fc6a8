//! Laws for the general case alone.
//!
//! The group register starts at a random element, so every state that an addition meets is uniform in the group,
//! whatever the addend. A special case, in which some divisor in the formulas is zero, then has chance O(1/q).
//!
//! All these laws have one shape. The function that vanishes on D + E has γ free coefficients c. The law computes c from
//! D, exchanges D for the function's other zeros D′, and clears c from D′. The class of D′ is −(D + E).

mod elliptic;
mod genus_two;
mod hyperelliptic;
mod linear;
mod moments;
mod mumford;
mod polynomial;
mod relation;
mod traces;

pub(super) use self::hyperelliptic::Hyperelliptic;
pub(super) use self::moments::Moments;
pub(super) use self::mumford::Mumford;
pub(super) use self::traces::Traces;
use crate::circuit::program::{Program, Size, Value};

/// A law that is right on all but O(1/q) of the states, for odd characteristic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LeanLaw {
    /// y² = f(x) in Mumford's coordinates. Genus 1 and 2 have formulas of their own.
    Hyperelliptic(Hyperelliptic),
    /// Any curve with an ordinary rational point.
    Traces(Traces),
}

impl LeanLaw {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Hyperelliptic(Hyperelliptic { genus: 1, .. }) => "elliptic",
            Self::Hyperelliptic(_) => "hyperelliptic",
            Self::Traces(_) => "general",
        }
    }

    pub(super) fn state(self) -> Size {
        let values = match self {
            Self::Hyperelliptic(law) => 2 * law.genus,
            Self::Traces(law) => law.orders().count(),
        };
        Size { values, flags: 0 }
    }

    pub(super) fn write(self, program: &mut Program, state: &[Value]) {
        match self {
            Self::Hyperelliptic(Hyperelliptic { genus: 1, .. }) => elliptic::write(program, state),
            Self::Hyperelliptic(Hyperelliptic { genus: 2, .. }) => genus_two::write(program, state),
            Self::Hyperelliptic(law) => law.write(program, state),
            Self::Traces(law) => law.write(program, state),
        }
    }

    /// At most how many irreducible divisors of the Jacobian hold the special cases of one addition. Each has about
    /// q^(γ−1) rational points (Lang–Weil), and in genus 1 exactly one.
    ///
    /// In genus 1 they are D = 0, ±E and −2E. In genus 2, for each of D and D′, two translates of the theta divisor put
    /// a point at infinity, four share an x with E, and u₁ = U₁ is at most two more. In general each pivot is a
    /// determinant of functions at the points of D or D′. As one point moves it has at most 5γ zeros, which bounds its
    /// components, and a law has at most 2γ + 2 pivots on each side.
    pub(crate) fn special_divisors(self) -> f64 {
        match self {
            Self::Hyperelliptic(Hyperelliptic { genus: 1, .. }) => 4.0,
            Self::Hyperelliptic(Hyperelliptic { genus: 2, .. }) => 16.0,
            Self::Hyperelliptic(Hyperelliptic { genus, .. }) | Self::Traces(Traces { genus }) => {
                (5 * genus * (4 * genus + 4)) as f64
            }
        }
    }
}
