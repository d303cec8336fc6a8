//! What the Weil bounds say about the order of a group before it is measured.
//!
//! With q = p^n and m = ⌊2√q⌋, Serre's form of the bounds is (q + 1 − m)^γ ≤ #J_n ≤ (q + 1 + m)^γ.

use rug::Integer;
use rug::ops::{DivRounding, Pow, RemRounding};

use super::quotient::Quotient;
use crate::base::integer::log2;
use crate::quantum::jacobian::{GroupKind, GroupSpec};

/// The orders lowest, lowest + step, …, up to highest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct OrderRange {
    pub(super) lowest: Integer,
    pub(super) highest: Integer,
    pub(super) step: Integer,
}

impl OrderRange {
    pub(super) fn between(lowest: impl Into<Integer>, highest: impl Into<Integer>) -> Self {
        Self { lowest: lowest.into(), highest: highest.into(), step: 1.into() }
    }

    pub(super) fn of_jacobian(p: &Integer, genus: usize, degree: usize) -> Self {
        let q = p.clone().pow(degree as u32);
        let reach = Integer::from(&q << 2u32).sqrt();
        let centre = q + 1u32;
        Self::between(Integer::from(&centre - &reach).pow(genus as u32), (centre + reach).pow(genus as u32))
    }

    /// The orders that `group` can have, where `base_order` is that of the Jacobian it is a quotient by.
    pub(super) fn of_group(p: &Integer, genus: usize, group: GroupSpec, base_order: &Integer) -> Self {
        let quotient = Quotient::of(group);
        let whole = Self::of_jacobian(p, genus, quotient.top);
        let mut range = Self::between(whole.lowest.div_ceil(base_order), whole.highest / base_order);
        if group.kind == GroupKind::Twist {
            let own = Self::of_jacobian(p, genus, group.degree);
            range = Self::between(range.lowest.max(own.lowest), range.highest.min(own.highest));
        }
        if genus == 2 && quotient.is_second_order() {
            // In genus 2, L(−1) − L(1) = 2(p + 1)·s₁.
            range.step = Integer::from(p + 1u32) << 1;
            range.lowest += Integer::from(base_order - &range.lowest).rem_euc(&range.step);
        }
        range
    }

    pub(super) fn count(&self) -> Integer {
        (Integer::from(&self.highest - &self.lowest).div_floor(&self.step) + 1u32).max(Integer::ZERO)
    }

    pub(super) fn nth(&self, place: &Integer) -> Integer {
        Integer::from(&self.step * place) + &self.lowest
    }

    /// The orders as a list, unless there are more than `most`.
    pub(super) fn list(&self, most: usize) -> Option<Vec<Integer>> {
        let count = self.count().to_usize().filter(|count| *count <= most)?;
        Some((0..count).map(|place| self.nth(&place.into())).collect())
    }

    pub(super) fn contains(&self, order: &Integer) -> bool {
        (&self.lowest..=&self.highest).contains(&order) && order.is_congruent(&self.lowest, &self.step)
    }

    /// The orders that `divisor` divides.
    pub(super) fn multiples_of(&self, divisor: &Integer) -> Self {
        let (common, inverse, _) = self.step.clone().extended_gcd(divisor.clone(), Integer::new());
        if !self.lowest.is_divisible(&common) {
            return Self::between(1, 0);
        }
        let period = Integer::from(divisor / &common);
        let first = (-inverse * Integer::from(&self.lowest / &common)).rem_euc(&period);
        Self { lowest: self.nth(&first), highest: self.highest.clone(), step: period * &self.step }
    }
}

/// The size of an [`OrderRange`], whatever the earlier groups turn out to be, as base-2 logarithms.
/// The numbers themselves reach millions of digits in an estimate.
#[derive(Clone, Copy, Debug)]
pub(super) struct RangeSize {
    pub(super) highest: f64,
    pub(super) count: f64,
    /// The lowest order over the width: the order of a subgroup of smaller index has one multiple in the range.
    pub(super) harmless_index: f64,
}

impl RangeSize {
    /// With the logarithm of the lowest order.
    fn of_jacobian(p: &Integer, genus: usize, degree: usize) -> (Self, f64) {
        let (genus, field_bits) = (genus as f64, degree as f64 * log2(p));
        let (lowest, highest, width) = if field_bits < 50.0 {
            let q = p.to_f64().powi(degree as i32);
            let reach = (2.0 * q.sqrt()).floor();
            let (lowest, highest) = (genus * (q + 1.0 - reach).log2(), genus * (q + 1.0 + reach).log2());
            (lowest, highest, highest + (1.0 - (lowest - highest).exp2()).log2())
        } else {
            // (1 ± 1/√q)^(2γ) is within 2^(±3γ/√q), and the width is at most 4γ/√q of the upper bound.
            let spread = 3.0 * genus * (-field_bits / 2.0).exp2();
            let highest = genus * field_bits + spread;
            (genus * field_bits - spread, highest, highest + (4.0 * genus).log2() - field_bits / 2.0)
        };
        (Self { highest, count: one_more(width), harmless_index: lowest - width }, lowest)
    }

    pub(super) fn of_group(p: &Integer, genus: usize, group: GroupSpec) -> Self {
        let quotient = Quotient::of(group);
        let (mut size, _) = Self::of_jacobian(p, genus, quotient.top);
        let Some(base_degree) = quotient.base else { return size };
        let (base, lowest_base) = Self::of_jacobian(p, genus, base_degree);
        size.highest -= lowest_base;
        size.count = one_more(size.count - lowest_base);
        if group.kind == GroupKind::Twist {
            size.highest = size.highest.min(base.highest);
            size.count = size.count.min(base.count);
        }
        if genus == 2 && quotient.is_second_order() {
            size.count = one_more(size.count - log2(p) - 1.0);
        }
        size
    }
}

/// log₂(2^bits + 1).
fn one_more(bits: f64) -> f64 {
    bits.max(0.0) + ((-bits.abs()).exp2() + 1.0).log2()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantum::kedlaya::plan::group_of_degree;

    #[test]
    fn multiples_in_a_progression_match_a_filter() {
        for (step, divisor) in (1..13).flat_map(|step| (1..25).map(move |divisor| (step, divisor))) {
            let range = OrderRange { step: step.into(), ..OrderRange::between(14, 200) };
            let mut expected = range.list(200).unwrap();
            expected.retain(|order| order.is_divisible_u(divisor));
            assert_eq!(range.multiples_of(&divisor.into()).list(200).unwrap(), expected);
        }
    }

    #[test]
    fn the_size_in_logarithms_bounds_the_exact_range() {
        for p in [2u64, 3, 7, 101, 65_537, (1 << 61) - 1].map(Integer::from) {
            for (genus, degree, twist) in [(1, 1, true), (2, 2, true), (2, 2, false), (3, 3, false), (5, 6, true)] {
                let group = group_of_degree(degree, twist);
                let size = RangeSize::of_group(&p, genus, group);
                let base = Quotient::of(group).base.map(|base| OrderRange::of_jacobian(&p, genus, base));
                let base = base.unwrap_or(OrderRange::between(1, 1));
                for base_order in [base.lowest, base.highest] {
                    let range = OrderRange::of_group(&p, genus, group, &base_order);
                    assert!(log2(&range.highest) <= size.highest + 1e-9, "{p} {genus} {group}");
                    assert!(log2(&range.count()) <= size.count + 1e-9, "{p} {genus} {group}");
                }
            }
        }
    }
}
