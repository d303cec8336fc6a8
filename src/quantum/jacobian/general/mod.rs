//! The complete law of any curve with a rational point O, by linear algebra on power series at O.
//!
//! A class has one reduced divisor D. Its state is the echelon basis of the functions with poles at D and of order
//! up to G at O, where G is the largest gap at O, as series in a local parameter t. A differential ω with its only
//! pole at O vanishes on D just when Res_O(ρ·ω) = 0 for each of those ρ.
//!
//! The operand E supplies the first functions e₀, e₁, … that vanish on E and have their only pole at O, and their
//! products with two differentials that have poles at E and no common zero. So residues test whether a combination
//! of the eᵢ vanishes on D + E. Dividing those that do by the least of them gives the state of −(D + E).
//!
//! The curve enters through the operand alone. The gates depend only on the genus and G.

mod classes;
mod program;
mod sizes;

pub(super) use classes::Classes;
pub(super) use sizes::General;
