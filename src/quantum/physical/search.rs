//! Choosing among machines that trade qubits against time.

/// Every number of factories up to this is tried. Above it they go in steps of 1/64, which bounds the list.
const EVERY_COUNT_UP_TO: u64 = 256;
const MOST_FACTORIES: f64 = 1e6;

/// Something with two costs, of which less is better: its qubits, and its time or its chance of failure.
pub(super) trait Tradeoff {
    fn costs(&self) -> (f64, f64);
}

/// The points that no other beats in both costs, by rising qubits.
pub(super) fn pareto_front<T: Tradeoff>(points: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut points: Vec<_> = points.into_iter().map(Some).collect();
    let costs: Vec<_> = points.iter().flatten().map(T::costs).collect();
    places_on_front(&costs).into_iter().filter_map(|place| points[place].take()).collect()
}

/// The sort stands apart from [`pareto_front`] so that it is compiled once. Of equal points it keeps the first.
fn places_on_front(costs: &[(f64, f64)]) -> Vec<usize> {
    let mut places: Vec<_> = (0..costs.len()).collect();
    places.sort_by(|&a, &b| costs[a].0.total_cmp(&costs[b].0).then(costs[a].1.total_cmp(&costs[b].1)));
    places.dedup_by(|next, kept| costs[*next].1 >= costs[*kept].1);
    places
}

/// The point with the least product of its costs. There must be one.
pub(super) fn least_volume<T: Tradeoff>(points: Vec<T>) -> T {
    let volume = |point: &T| point.costs().0 * point.costs().1;
    points.into_iter().min_by(|left, right| volume(left).total_cmp(&volume(right))).expect("a frontier has a machine")
}

/// The numbers of factories to try, rising: the `fixed` one, or else from 1 to those that are `enough` to keep pace.
/// A program that needs no magic state has none.
pub(super) fn factory_counts(fixed: Option<u64>, enough: f64) -> Vec<u64> {
    let most = enough.min(MOST_FACTORIES).ceil() as u64;
    let step = |count: u64| if count < EVERY_COUNT_UP_TO { 1 } else { count / 64 };
    match fixed {
        _ if most == 0 => vec![0],
        Some(count) => vec![count],
        None => {
            std::iter::successors(Some(1), |&count| (count < most).then(|| most.min(count + step(count)))).collect()
        }
    }
}

/// The rounds in which `factories` do work of `all` rounds. However many there are, the first state takes `one`.
pub(super) fn supply_rounds(all: f64, one: f64, factories: u64) -> f64 {
    if factories == 0 { 0.0 } else { (all / factories as f64).max(one).ceil() }
}
