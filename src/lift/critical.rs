//! The singular points of a sum g₁(x₁) + … + g_n(x_n): tuples of critical points whose values add up to zero.
//!
//! There can be q^(n−1) of them. The counts on the disc around one depend only on how the sum's values are distributed
//! there, so tuples fall into classes by two rules. The order of the sides does not matter. And a side that is
//! p^e·(unit·x + p·…) on the disc is uniform on p^e·Z_p, so it hides every multiple of p^e that is added to it.

use std::collections::BTreeMap;

use rug::Integer;

use super::centre::Centre;
use super::node::Node;
use super::shift::{EXACT, Truncation};
use crate::algebra::algebraic::Algebraic;
use crate::algebra::ground::{Ground, POINT_BYTES};
use crate::algebra::sparse::factors;
use crate::base::error::Result;

/// Past this level a class keeps its constant whole: a long power of p would cost more than it is likely to merge.
const MAX_MERGED_LEVEL: u64 = 256;

/// The critical points mod p of each side.
pub(super) struct Critical {
    variables: Vec<usize>,
    /// For each side, pairs of a value and its point. The values of the first side include the constant.
    points: Vec<Vec<[Algebraic; 2]>>,
    /// `ways[i]` maps each sum of values of the last i sides to the number of tuples that give it.
    ways: Vec<BTreeMap<Algebraic, Integer>>,
    /// The number of singular points.
    pub(super) tuples: Integer,
}

/// One side on the disc around a critical point a: g(a + p·x).
struct Disc {
    value: Algebraic,
    /// The least valuation of a term in x.
    level: u64,
    /// Whether the linear term alone has that valuation.
    is_linear: bool,
    /// Equal for discs whose terms in x are equal.
    germ: usize,
}

/// How the values of the sides so far are distributed.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Class {
    /// Multiples of p to this power are hidden.
    level: u64,
    constant: Algebraic,
    /// The level and germ of each side that is not hidden, in order.
    sides: Vec<(u64, usize)>,
}

impl Class {
    fn with(&self, disc: &Disc, ground: &Ground) -> Self {
        let level = if disc.is_linear { self.level.min(disc.level) } else { self.level };
        let mut sides = [&self.sides[..], &[(disc.level, disc.germ)]].concat();
        sides.retain(|side| side.0 < level);
        sides.sort_unstable();
        let constant = self.constant.clone() + &disc.value;
        let constant = if level <= MAX_MERGED_LEVEL { constant.modulo(&ground.power(level)) } else { constant };
        Self { level, constant, sides }
    }
}

impl Critical {
    pub(super) fn new(variables: &[usize], points: Vec<Vec<[Algebraic; 2]>>, ground: &Ground) -> Result<Self> {
        let mut ways = vec![BTreeMap::from([(Algebraic::default(), Integer::from(1))])];
        for side in points[1..].iter().rev() {
            let (last, mut sums) = (&ways[ways.len() - 1], BTreeMap::<_, Integer>::new());
            let pairs = (last.len() * side.len()) as f64;
            ground.admit("matching critical values", 4e-7 * pairs, 128.0 * pairs.min(ground.q.to_f64()))?;
            for (sum, tuples) in last {
                side.iter()
                    .for_each(|[value, _]| *sums.entry((sum.clone() + value).modulo(ground.p)).or_default() += tuples);
            }
            ways.push(sums);
        }
        let mut critical = Self { variables: variables.to_vec(), points, ways, tuples: Integer::new() };
        critical.tuples =
            critical.points[0].iter().filter_map(|[value, _]| critical.completions(0, value, ground)).sum();
        Ok(critical)
    }

    /// The tuples of the sides after this one that bring `sum` to zero mod p, if there are any.
    fn completions(&self, side: usize, sum: &Algebraic, ground: &Ground) -> Option<&Integer> {
        self.ways[self.points.len() - 1 - side].get(&(-sum.clone()).modulo(ground.p))
    }

    fn point(&self, choices: &[u32]) -> Vec<(usize, Algebraic)> {
        let residues = self.points.iter().zip(choices).map(|(side, &choice)| side[choice as usize][1].clone());
        self.variables.iter().copied().zip(residues).collect()
    }

    fn admit_lifting(&self, points: f64, ground: &Ground) -> Result<()> {
        let coordinates = points * self.points.len() as f64;
        ground.admit("lifting every singular point", 3e-6 * coordinates, POINT_BYTES / 2.0 * coordinates)
    }

    /// Every singular point, in order.
    pub(super) fn listed(&self, ground: &Ground) -> Result<Vec<Centre>> {
        self.admit_lifting(self.tuples.to_f64(), ground)?;
        let mut prefixes = vec![(Algebraic::default(), Vec::new())];
        for (place, side) in self.points.iter().enumerate() {
            let mut longer = Vec::new();
            for (sum, choices) in &prefixes {
                for (choice, [value, _]) in (0..).zip(side) {
                    let sum = sum.clone() + value;
                    if self.completions(place, &sum, ground).is_some() {
                        longer.push((sum, [choices, &[choice][..]].concat()));
                    }
                }
            }
            prefixes = longer;
        }
        Ok(prefixes.iter().map(|(_, choices)| Centre::Point(self.point(choices))).collect())
    }

    /// One singular point of each class, in order, for a separated node with this reduction.
    pub(super) fn classes(&self, node: &Node, precision: u64, ground: &Ground) -> Result<Vec<Centre>> {
        let empty = Class { level: precision, constant: node.constant(ground), sides: Vec::new() };
        // Each class has its size, and the choices of its first tuple.
        let mut classes = BTreeMap::from([(empty, (Integer::from(1), Vec::new()))]);
        let (truncation, mut germs) = (Truncation::new(ground, precision), BTreeMap::new());
        let sides = (0..self.points.len()).map(|place| self.discs(place, node, &truncation, &mut germs));
        let sides = sides.collect::<Result<Vec<_>>>()?;
        let stands_alone =
            |(place, disc): (usize, &Disc)| disc.germ == place && !disc.is_linear && disc.level < precision;
        if sides.iter().flatten().enumerate().all(stands_alone) {
            return self.listed(ground);
        }
        for (place, discs) in sides.iter().enumerate() {
            let mut longer = BTreeMap::<Class, (Integer, Vec<u32>)>::new();
            for (class, (size, choices)) in &classes {
                for (choice, disc) in (0..).zip(discs) {
                    if self.completions(place, &(class.constant.clone() + &disc.value), ground).is_some() {
                        let first = || (Integer::new(), [choices, &[choice][..]].concat());
                        longer.entry(class.with(disc, ground)).or_insert_with(first).0 += size;
                    }
                }
                self.admit_lifting(longer.len() as f64, ground)?;
            }
            classes = longer;
        }
        let mut classes: Vec<_> = classes.into_values().collect();
        classes.sort_by(|a, b| a.1.cmp(&b.1));
        let centre = |(size, choices): (Integer, Vec<u32>)| match size == 1 {
            true => Centre::Point(self.point(&choices)),
            false => Centre::Several(self.point(&choices), size),
        };
        Ok(classes.into_iter().map(centre).collect())
    }

    /// The discs of one side, without the node's constant. `germs` numbers the terms in x that have been met.
    fn discs(
        &self,
        place: usize,
        node: &Node,
        truncation: &Truncation,
        germs: &mut BTreeMap<Vec<Algebraic>, usize>,
    ) -> Result<Vec<Disc>> {
        let (ground, variable) = (truncation.ground, self.variables[place]);
        let own = node.terms.iter().filter(|term| factors(&term.exponents).any(|factor| factor.0 == variable));
        let terms: Vec<_> = own.map(|term| (term.exponents[variable], term.coefficient_over(0, ground))).collect();
        let disc = |[_, point]: &[Algebraic; 2]| {
            let mut shifted =
                truncation.taylor(terms.clone(), &point.clone().balanced(ground.p), truncation.precision)?;
            let value = shifted.remove(0);
            let level =
                |(power, c): (u64, &Algebraic)| if c.is_zero() { EXACT } else { power + ground.valuation(c.clone()) };
            let mut levels = (1..).zip(&shifted).map(level);
            let (linear, others) = (levels.next().unwrap_or(EXACT), levels.min().unwrap_or(EXACT));
            let known = germs.len();
            let germ = *germs.entry(shifted).or_insert(known);
            Ok(Disc { value, level: linear.min(others), is_linear: linear < others, germ })
        };
        self.points[place].iter().map(disc).collect()
    }
}
