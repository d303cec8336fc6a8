//! The few orders that the second group can have in genus 2 and 3, once the order of J(F_p) is known.
//!
//! Write q = p + 1, and x₁, …, x_γ for the real numbers α + p/α of the Frobenius eigenvalues α, so |xᵢ| ≤ 2√p. With
//! h(X) = Π (X − xᵢ) = X^γ + h₁·X^(γ−1) + …, which has integer coefficients, the first order is N = Π (q − xᵢ) and
//! the second is N' = Π (q + xᵢ). Put U = Σ (q − xᵢ) = γq + h₁.
//!
//! **Genus 2.** N' = N − 2q·h₁, and U² = 4N + (x₁ − x₂)² lies in [4N, 4N + 16p]. That leaves at most five h₁.
//!
//! **Genus 3.** Write q − xᵢ = U/3 + zᵢ with Σ zᵢ = 0, and S = Σ zᵢ²/2 and T = z₁z₂z₃. Both are largest when one xᵢ is at
//! one end of [−2√p, 2√p] and two are at the other: 0 ≤ S ≤ 16p/3 and 27·|T| ≤ B = 128·p^(3/2). With V = 6q − U,
//!
//! ```text
//! 27N = U³ − 9US + 27T        27N' = V³ − 9VS − 27T.
//! ```
//!
//! The first gives U³ − 48pU − B ≤ 27N, and 27N ≤ U³ is the inequality of the means: at most six h₁ at large p.
//! Eliminating S gives 27U·N' = U·V³ − V·(U³ − 27N) − 6q·27T, so each h₁ confines N' to an interval of about 19·p^(3/2).
//! And N + N' = 2q³ + 2q·h₂ fixes N' mod 2q, which leaves about 9.5·√p orders for each h₁.
//!
//! In both, N' = r + j·d for d = 2q and a short j.

use rug::Integer;
use rug::ops::{DivRounding, Pow, RemRounding};

use super::bounds::OrderRange;

/// From here on U ≥ 3(√p − 1)² is past 4√p, so that U³ − 48pU rises with U.
const SMALLEST_PRIME: u32 = 11;

/// What holds for the second order whatever the first turns out to be, so that a circuit's size can rest on it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Spread {
    /// No more orders than this are left.
    pub(super) count: Integer,
    /// Each has |j| up to this.
    pub(super) reach: Integer,
}

impl Spread {
    /// `None` where the second order is no short logarithm.
    pub(super) fn new(p: &Integer, genus: usize) -> Option<Self> {
        if *p < SMALLEST_PRIME {
            return None;
        }
        let (q, [lowest, highest]) = (Integer::from(p + 1u32), sum_bounds(p, genus));
        match genus {
            2 => {
                // Two sums that fit have (U₂ − U₁)·2·lowest ≤ U₂² − U₁² ≤ 16p.
                let width = Integer::from(p << 3u32) / lowest;
                Some(Self { count: width.clone() + 1u32, reach: (width + 1u32) >> 1 })
            }
            3 => {
                // Two sums that fit have (U₂ − U₁)·3·lowest² ≤ U₂³ − U₁³ ≤ 48p·highest + B.
                let width = (highest * p * 48u32 + product_bound(p)) / (lowest.clone().square() * 3u32);
                let for_each_sum = product_bound(p) * 2u32 / (lowest * 9u32) + 1u32;
                // The middle of an interval is N − 2q²·h₁ − 2h₃, for the h₃ that T = 0 gives, which is below about
                // 19·p^(3/2). With half an interval, that leaves under 32·√p steps beside those of h₁.
                let reach = q * &width / 2u32 + (p.clone().sqrt() + 1u32) * 32u32;
                Some(Self { count: (width + 1u32) * for_each_sum, reach })
            }
            _ => None,
        }
    }
}

/// The least and the greatest U.
fn sum_bounds(p: &Integer, genus: usize) -> [Integer; 2] {
    let (centre, reach) = (Integer::from(p + 1u32) * genus, Integer::from(p * (4 * genus * genus)).sqrt());
    [Integer::from(&centre - &reach), centre + reach]
}

/// B, rounded up.
fn product_bound(p: &Integer) -> Integer {
    (p.clone().pow(3) << 14u32).sqrt() + 1u32
}

/// The orders r + j·d that are left for the second group.
#[derive(Clone, Debug)]
pub(crate) struct SecondOrders {
    /// d.
    pub(super) step: Integer,
    /// r, in the middle, so that |j| is small.
    pub(super) centre: Integer,
    /// One for each h₁, all with that step.
    pub(super) ranges: Vec<OrderRange>,
}

impl SecondOrders {
    /// For a genus and a prime that have a [`Spread`]. An order that no Jacobian has may leave none.
    pub(crate) fn new(p: &Integer, genus: usize, first: &Integer) -> Self {
        let (q, [lowest, highest]) = (Integer::from(p + 1u32), sum_bounds(p, genus));
        let step = Integer::from(&q << 1u32);
        // The inequality of the means: γ^γ·N ≤ U^γ.
        let scaled = Integer::from(first * genus.pow(genus as u32));
        let least = (Integer::from(&scaled - 1u32).max(Integer::ZERO).root(genus as u32) + 1u32).max(lowest);
        let sums = std::iter::successors(Some(least), |sum| Some(Integer::from(sum + 1u32)));
        let range = |sum: Integer| {
            let excess = sum.clone().pow(genus as u32) - &scaled;
            let (lowest, highest) = if genus == 2 {
                let order = first - (sum - &step) * &step;
                (excess <= Integer::from(p << 4u32)).then(|| (order.clone(), order))?
            } else {
                (excess <= Integer::from(&sum * p) * 48u32 + product_bound(p)).then_some(())?;
                let other = Integer::from(&q * 6u32) - &sum;
                let middle = other.clone().pow(3) * &sum - other * excess;
                let (slack, divisor) = (product_bound(p) * &q * 6u32, sum * 27u32);
                let lowest = Integer::from(&middle - &slack).div_ceil(&divisor);
                ((-Integer::from(first + &lowest)).rem_euc(&step) + lowest, (middle + slack).div_floor(divisor))
            };
            Some(OrderRange { lowest, highest, step: step.clone() })
        };
        let ranges: Vec<_> = sums.take_while(|sum| *sum <= highest).map_while(range).collect();
        let bottom = ranges.iter().map(|range| &range.lowest).min().unwrap_or(first);
        let top = ranges.iter().map(|range| &range.highest).max().unwrap_or(first);
        let centre = Integer::from(top - bottom) / &step / 2u32 * &step + bottom;
        Self { step, centre, ranges }
    }

    /// d and r: the multiples of one generator whose phases are measured.
    pub(crate) fn multipliers(&self) -> [&Integer; 2] {
        [&self.step, &self.centre]
    }

    /// The j of an order.
    pub(super) fn logarithm(&self, order: &Integer) -> Integer {
        Integer::from(order - &self.centre) / &self.step
    }

    pub(super) fn contains(&self, order: &Integer) -> bool {
        self.ranges.iter().any(|range| range.contains(order))
    }

    pub(super) fn count(&self) -> Integer {
        self.ranges.iter().map(OrderRange::count).sum()
    }

    /// The largest |j|.
    pub(super) fn reach(&self) -> Integer {
        let ends = self.ranges.iter().flat_map(|range| [&range.lowest, &range.highest]);
        ends.map(|order| self.logarithm(order).abs()).max().unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;
    use crate::algebra::field::random_below;
    use crate::base::settings::Random;
    use crate::quantum::kedlaya::plan::group_of_degree;
    use crate::quantum::kedlaya::weil;

    fn assert_within_spread(p: &Integer, genus: usize, orders: &SecondOrders) {
        let spread = Spread::new(p, genus).unwrap();
        assert!(orders.count() <= spread.count && orders.reach() <= spread.reach, "{orders:?} against {spread:?}");
    }

    #[test]
    fn every_weil_polynomial_has_one_of_the_orders() {
        for (p, genus) in [(11, 2), (101, 2), (11, 3), (13, 3)] {
            let p = Integer::from(p);
            for polynomial in weil::list(&p, genus, None) {
                let orders = SecondOrders::new(&p, genus, &polynomial.jacobian_order(1).into());
                assert!(orders.contains(&polynomial.order(group_of_degree(2, true)).into()), "{polynomial:?}");
                assert_within_spread(&p, genus, &orders);
            }
        }
    }

    #[test]
    fn products_of_elliptic_curves_at_the_ends_of_their_interval_have_one_too() {
        for p in [Integer::from(1009), Integer::from(1_048_573), (Integer::from(1) << 127) - 1] {
            let (q, end) = (Integer::from(&p + 1u32), Integer::from(&p << 2u32).sqrt());
            for (genus, choice) in [2, 3].into_iter().flat_map(|genus| (0..125).map(move |choice| (genus, choice))) {
                let traces = (0..genus).map(|place| Integer::from(&end * (choice / 5i32.pow(place) % 5 - 2)) / 2u32);
                let order = |sign: i32| traces.clone().map(|trace| trace * sign + &q).product::<Integer>();
                let orders = SecondOrders::new(&p, genus as usize, &order(-1));
                assert!(orders.contains(&order(1)));
                assert_within_spread(&p, genus as usize, &orders);
            }
        }
    }

    #[test]
    fn few_orders_are_left_at_large_primes() {
        let (p, random) = ((Integer::from(1) << 256) - 189, &mut Random::seed_from_u64(0));
        assert_eq!(Spread::new(&p, 2), Some(Spread { count: 5.into(), reach: 2.into() }));
        assert_eq!(Spread::new(&p, 3).unwrap().count >> 128, 56);
        for genus in [2, 3] {
            let range = OrderRange::of_jacobian(&p, genus, 1);
            for _ in 0..200 {
                let first = range.nth(&random_below(&range.count(), random));
                assert_within_spread(&p, genus, &SecondOrders::new(&p, genus, &first));
            }
        }
    }
}
