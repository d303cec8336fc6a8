//! The trace from the evidence on all groups together.
//!
//! Where the Weil polynomials can be listed, each group's orders thin out the list, and the list thins out
//! each group's orders. That settles tiny groups far sooner than runs on one of them alone.

use std::collections::BTreeSet;
use std::fmt;

use rug::Integer;

use super::bounds::OrderRange;
use super::decoder::{Decoder, Round};
use super::moebius;
use super::plan::Goal;
use super::quotient::Quotient;
use super::weil::{self, WeilPolynomial};
use crate::base::error::{Error, Result};
use crate::quantum::jacobian::GroupSpec;

/// Weil polynomials are listed once about this many are left, or the order of J(F_p) is known.
const MOST_POLYNOMIALS: f64 = 100_000.0;

/// How the orders gave the trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    Rational,
    Elliptic,
    Twist,
    Moebius { highest_degree: usize },
    EarlyStop { polynomials: usize },
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rational => write!(f, "genus 0 needs no circuit"),
            Self::Elliptic => write!(f, "p + 1 − #J(F_p)"),
            Self::Twist => write!(f, "(second order − first order) / (2(p + 1))"),
            Self::Moebius { highest_degree } => {
                write!(f, "the integer nearest to −p·Σ μ(n)/n · log(#J(F_p^n) / p^(genus·n)) over n ≤ {highest_degree}")
            }
            Self::EarlyStop { polynomials: 1 } => write!(f, "that of the only Weil polynomial with these orders"),
            Self::EarlyStop { polynomials } => {
                write!(f, "that of all {polynomials} Weil polynomials with these orders")
            }
        }
    }
}

/// What order finding found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Conclusion {
    pub(crate) orders: Vec<(GroupSpec, Integer)>,
    /// s₁: the smooth model has p + 1 − s₁ points.
    pub(crate) trace: Integer,
    pub(crate) rule: Rule,
    /// The L-polynomial from T^0 up, if the orders leave only one.
    pub(crate) polynomial: Option<Vec<Integer>>,
}

/// The evidence on one curve.
pub(super) struct Inference {
    p: Integer,
    genus: usize,
    pub(super) groups: Vec<(GroupSpec, Decoder)>,
    /// The Weil polynomials that fit every group, once they are few.
    pub(super) polynomials: Option<Vec<WeilPolynomial>>,
}

impl Inference {
    pub(super) fn new(p: &Integer, genus: usize) -> Self {
        Self { p: p.clone(), genus, groups: Vec::new(), polynomials: None }
    }

    /// #J_degree, if the settled groups give it.
    pub(super) fn jacobian_order(&self, degree: usize) -> Option<Integer> {
        let (group, decoder) = self.groups.iter().find(|(group, _)| Quotient::of(*group).top == degree)?;
        Some(self.base_order(*group)? * decoder.settled()?)
    }

    fn base_order(&self, group: GroupSpec) -> Option<Integer> {
        Quotient::of(group).base.map_or(Some(1.into()), |base| self.jacobian_order(base))
    }

    /// Starts on a group, with the orders that the earlier ones allow.
    pub(super) fn open(&mut self, group: GroupSpec, failure: f64) -> Result<()> {
        if !weil::order_fits(&self.p, self.genus, Quotient::of(group).top) {
            self.polynomials = None;
        }
        let decoder = if let Some(polynomials) = &self.polynomials {
            let orders = orders_of(polynomials, group).into_iter().map(Integer::from).collect();
            Decoder::of_list(&self.p, self.genus, orders, failure)
        } else {
            let base_order = self.base_order(group).ok_or_else(|| self.unsettled())?;
            let range = OrderRange::of_group(&self.p, self.genus, group, &base_order);
            Decoder::of_range(&self.p, self.genus, range, failure)
        };
        self.groups.push((group, decoder));
        Ok(())
    }

    pub(super) fn absorb(&mut self, place: usize, round: Round) -> Result<()> {
        let (group, decoder) = &mut self.groups[place];
        let group = *group;
        if matches!(&round, Round::OrderFinding(round) if !round.resolves(&decoder.highest())) {
            return Err(Error::input(format!("{group} has too few phase bits for this failure chance")));
        }
        decoder.absorb(round);
        if self.groups.len() == 1 && self.polynomials.is_none() {
            self.polynomials = self.list_polynomials();
        }
        self.reconcile(place);
        if self.groups[place].1.count() == 0 {
            return Err(Error::check(format!(
                "the bits measured on {group} fit no group order that the Weil bounds allow; \
                 check that they come from these circuits and are in the right bit order, or add more shots"
            )));
        }
        Ok(())
    }

    fn list_polynomials(&self) -> Option<Vec<WeilPolynomial>> {
        let (group, decoder) = &self.groups[0];
        if self.genus < 2 || Quotient::of(*group).top != 1 || !weil::can_list(&self.p, self.genus) {
            return None;
        }
        let orders: Vec<_> = decoder.orders()?.into_iter().map(Integer::to_i128_wrapping).collect();
        let with_these_orders = weil::approximate_prefixes(&self.p, self.genus) * orders.len() as f64;
        let expected = with_these_orders.min(weil::approximate_count(&self.p, self.genus));
        (orders.len() <= 4 || expected <= MOST_POLYNOMIALS).then(|| weil::list(&self.p, self.genus, Some(&orders)))
    }

    /// Passes what one group has ruled out to the polynomials, and from them to every group.
    fn reconcile(&mut self, place: usize) {
        let (group, decoder) = &self.groups[place];
        let (Some(polynomials), Some(orders)) = (&mut self.polynomials, decoder.orders()) else { return };
        polynomials.retain(|polynomial| orders.binary_search(&&polynomial.order(*group).into()).is_ok());
        for (group, decoder) in &mut self.groups {
            let allowed = orders_of(polynomials, *group);
            decoder.retain(|order| allowed.contains(&order.to_i128_wrapping()));
        }
    }

    /// The answer, once every group measured has its order and they settle the goal.
    pub(super) fn conclusion(&self, goal: Goal) -> Option<Conclusion> {
        let settled = |(group, decoder): &(GroupSpec, Decoder)| Some((*group, decoder.settled()?.clone()));
        let orders = self.groups.iter().map(settled).collect::<Option<_>>()?;
        let (trace, rule) = self.trace_by_formula().or_else(|| self.trace_by_list())?;
        let polynomial = match (self.genus, self.polynomials.as_deref()) {
            (0, _) => Some(vec![1.into()]),
            (1, _) => Some(vec![1.into(), -trace.clone(), self.p.clone()]),
            (_, Some([only])) => Some(only.coefficients.iter().map(|c| Integer::from(*c)).collect()),
            _ => None,
        };
        (goal == Goal::Trace || polynomial.is_some()).then_some(Conclusion { orders, trace, rule, polynomial })
    }

    fn trace_by_formula(&self) -> Option<(Integer, Rule)> {
        let line = Integer::from(&self.p + 1u32);
        Some(match self.genus {
            0 => (Integer::new(), Rule::Rational),
            1 => (line - self.jacobian_order(1)?, Rule::Elliptic),
            2 => {
                let jacobian = self.jacobian_order(1)?;
                ((self.jacobian_order(2)? / &jacobian - jacobian) / (line << 1u32), Rule::Twist)
            }
            genus => (
                moebius::trace(&self.p, genus, |degree| self.jacobian_order(degree))?,
                Rule::Moebius { highest_degree: moebius::highest_degree(&self.p, genus) },
            ),
        })
    }

    fn trace_by_list(&self) -> Option<(Integer, Rule)> {
        let polynomials = self.polynomials.as_ref()?;
        let trace = polynomials.first()?.trace();
        let agree = polynomials.iter().all(|polynomial| polynomial.trace() == trace);
        agree.then(|| (trace.into(), Rule::EarlyStop { polynomials: polynomials.len() }))
    }

    /// Says why there is no conclusion.
    pub(super) fn unsettled(&self) -> Error {
        let cause = match self.groups.iter().find(|(_, decoder)| decoder.settled().is_none()) {
            Some((group, decoder)) if decoder.count() == 1 => {
                format!("the bits measured on {group} are no closer to a group order than noise can be")
            }
            Some((group, decoder)) => format!("the bits measured on {group} leave {} group orders", decoder.count()),
            None => "the groups measured leave more than one answer".into(),
        };
        Error::check(format!(
            "{cause}; add more shots, or export again with another --seed or --plan worst and give `decode` both folders"
        ))
    }
}

fn orders_of(polynomials: &[WeilPolynomial], group: GroupSpec) -> BTreeSet<i128> {
    polynomials.iter().map(|polynomial| polynomial.order(group)).collect()
}
