//! Which groups to measure.

use rug::Integer;
use rustc_hash::FxHashMap;

use super::moebius;
use super::quotient::Quotient;
use super::weil::{self, WeilPolynomial};
use crate::base::integer::log2;
use crate::quantum::jacobian::{GroupKind, GroupSpec};

/// A plan is shortened by listing Weil polynomials where there are no more than this.
const MOST_POLYNOMIALS_IN_A_PLAN: f64 = 120_000.0;

/// What the orders have to settle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// s₁, which gives the count over F_p.
    Trace,
    /// The whole L-polynomial.
    Polynomial,
}

/// The smallest group that gives #J_degree once the lower degrees are known. The twist is defined over F_p,
/// so it stays a twist in odd degree only.
pub(super) fn group_of_degree(degree: usize, has_twist: bool) -> GroupSpec {
    match degree {
        1 => GroupSpec::FIRST,
        _ if has_twist && degree % 4 == 2 => GroupSpec { kind: GroupKind::Twist, degree: degree / 2 },
        _ => GroupSpec { kind: GroupKind::FrobeniusImage, degree },
    }
}

/// The base-2 logarithm of [`usual_order`], which stays finite.
pub(crate) fn usual_order_bits(p: &Integer, genus: usize, group: GroupSpec) -> f64 {
    log2(p) * (genus * Quotient::of(group).size()) as f64
}

/// The order that most curves come near.
pub(crate) fn usual_order(p: &Integer, genus: usize, group: GroupSpec) -> f64 {
    usual_order_bits(p, genus, group).exp2()
}

/// Groups whose orders always settle s₁, in the order in which they are decoded.
pub(crate) fn trace_groups(p: &Integer, genus: usize, has_twist: bool) -> Vec<GroupSpec> {
    let highest_degree = if genus <= 2 { genus } else { moebius::highest_degree(p, genus) };
    let mut groups: Vec<_> = moebius::degrees(highest_degree).map(|n| group_of_degree(n, has_twist)).collect();
    if groups.len() > 2 && weil::approximate_count(p, genus) <= MOST_POLYNOMIALS_IN_A_PLAN {
        groups.truncate(enough_for_every_polynomial(&groups, &weil::list(p, genus, None)));
    }
    groups
}

/// How many of the groups it takes until polynomials with the same orders have the same trace.
fn enough_for_every_polynomial(groups: &[GroupSpec], polynomials: &[WeilPolynomial]) -> usize {
    let mut unsettled = vec![polynomials.iter().collect::<Vec<_>>()];
    for (used, &group) in groups.iter().enumerate() {
        if unsettled.is_empty() {
            return used;
        }
        let mut classes = FxHashMap::<_, Vec<_>>::default();
        for (place, class) in unsettled.into_iter().enumerate() {
            for polynomial in class {
                classes.entry((place, polynomial.order(group))).or_default().push(polynomial);
            }
        }
        unsettled = classes.into_values().collect();
        unsettled.retain(|class| class.iter().any(|polynomial| polynomial.trace() != class[0].trace()));
    }
    groups.len()
}

/// The groups that can tell listed Weil polynomials apart, smallest first.
pub(super) fn groups_by_size(p: &Integer, genus: usize, has_twist: bool) -> Vec<GroupSpec> {
    let degrees = (1..).take_while(|degree| weil::order_fits(p, genus, *degree));
    let mut groups: Vec<_> = degrees.map(|degree| group_of_degree(degree, has_twist)).collect();
    groups.sort_by_key(|group| (Quotient::of(*group).size(), group.degree));
    groups
}

/// The groups that an adaptive run will probably measure, for predicting its time.
pub(super) fn likely_groups(p: &Integer, genus: usize, has_twist: bool, goal: Goal) -> Vec<GroupSpec> {
    if genus <= 2 || !weil::can_list(p, genus) || (goal == Goal::Trace && moebius::highest_degree(p, genus) == 2) {
        return trace_groups(p, genus, has_twist);
    }
    // #J_n / #J_base spreads over about 4·p^(−n/2) of its size, so it divides the list by that many.
    let mut left = weil::approximate_count(p, genus);
    let is_needed = |group: &GroupSpec| {
        let needed = left > 1.0;
        left /= 4.0 * usual_order(p, genus, *group) / p.to_f64().powf(Quotient::of(*group).top as f64 / 2.0);
        needed
    };
    groups_by_size(p, genus, has_twist).into_iter().take_while(is_needed).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn degrees(p: u32, genus: usize) -> Vec<usize> {
        trace_groups(&p.into(), genus, false).iter().map(|group| group.degree).collect()
    }

    #[test]
    fn few_degrees_settle_the_trace() {
        assert_eq!(degrees(5, 0), [0; 0]);
        assert_eq!(degrees(2, 1), [1]);
        assert_eq!(degrees(2, 2), [1, 2]);
        assert_eq!(degrees(7, 3), [1, 2, 3]);
        assert_eq!(degrees(13, 3), [1, 2, 3]);
        assert_eq!(degrees(17, 3), [1, 2]);
        assert_eq!(degrees(181, 10), [1, 2]);
        assert_eq!(degrees(173, 10), [1, 2, 3]);
    }

    #[test]
    fn a_twist_halves_the_field() {
        let names: Vec<_> = groups_by_size(&3.into(), 3, true)[..5].iter().map(ToString::to_string).collect();
        assert_eq!(names[..3], ["J(F_p)", "twist J'(F_p)", "(1 − Frobenius)·J(F_p^3)"]);
        assert_eq!(names[3..], ["twist J'(F_p^3)", "(1 − Frobenius)·J(F_p^4)"]);
    }
}
