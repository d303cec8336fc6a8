//! Any plane curve f(x, y) = 0 over F_q.
//!
//! A repeated component has about q singular points. Where it is a graph, one tube covers them all. Where the whole
//! reduction is a power, `exceptional` sorts them into classes. Only what is left is listed point by point.

use std::collections::BTreeSet;

use rug::Integer;

use super::locator::Locator;
use super::power::perfect_power;
use super::zeros::{Locus, Need, Power, Unlisted};
use crate::algebra::bivariate::{Bivariate, Point};
use crate::algebra::field::Field;
use crate::algebra::ground::Ground;
use crate::algebra::poly::{Poly, PolyRing};
use crate::algebra::sparse::Sparse;
use crate::base::error::Result;
use crate::curve::singular;
use crate::lift::centre::{Centre, Tube};
use crate::lift::node::Excluded;

/// The curve y = φ(x), or x = φ(y).
struct Section<F: Field> {
    /// The coordinate that φ gives: 0 for x, 1 for y.
    axis: usize,
    function: Poly<F>,
    /// Whether this is a line that the node leaves to a sibling, and no component.
    is_excluded: bool,
}

impl<F: Field> Section<F> {
    fn point(&self, ring: &PolyRing<F>, parameter: F::Element) -> Point<F> {
        let value = ring.evaluate(&self.function, &parameter);
        if self.axis == 1 { [parameter, value] } else { [value, parameter] }
    }

    fn contains(&self, ring: &PolyRing<F>, point: &Point<F>) -> bool {
        ring.evaluate(&self.function, &point[1 - self.axis]) == point[self.axis]
    }

    /// The parameters at which this graph meets a different one.
    fn crossings(&self, ring: &PolyRing<F>, other: &Self, ground: &Ground) -> Result<Vec<F::Element>> {
        ground.roots(
            ring,
            &if self.axis == other.axis {
                ring.sub(&self.function, &other.function)
            } else {
                ring.sub(&ring.compose(&other.function, &self.function), &ring.x())
            },
        )
    }
}

/// `curve` with the coordinate `axis` in the place of y. Doing this twice gives the curve back.
fn facing<'a, F: Field>(curve: &Bivariate<'a, F>, axis: usize) -> Bivariate<'a, F> {
    if axis == 1 { curve.clone() } else { curve.transposed() }
}

pub(super) fn locus<F: Field>(
    locator: &Locator,
    ring: &PolyRing<F>,
    reduction: &Sparse,
    variables: [usize; 2],
    excluded: &Excluded,
    need: Need,
) -> Result<Locus> {
    let (field, ground) = (&ring.field, locator.ground);
    let curve = Bivariate::admitted(ring, reduction, variables, ground)?;
    let (rest, graphs) = split_off_graphs(curve, variables, excluded, ground)?;
    if graphs.is_empty()
        && excluded.is_empty()
        && rest.may_repeat_in_y()
        && let Some((root, exponent)) = perfect_power(reduction, ground)?
    {
        let of_root = locus(locator, ring, &root, variables, excluded, need)?;
        if need == Need::Count {
            return Ok(of_root);
        }
        let rest = Some(Unlisted::Power(Power { root, exponent, variables, smooth: of_root.smooth }));
        return Ok(Locus { smooth: Integer::new(), centres: of_root.centres, rest });
    }

    // The step that is likelier to be refused comes first.
    let listed =
        (need == Need::Centres && rest.may_repeat_in_y()).then(|| singular::points(&rest, ground)).transpose()?;
    let mut smooth = count(locator, &rest, variables)?;
    let mut points = match listed {
        None if need == Need::Centres => singular::points(&rest, ground)?,
        listed => listed.unwrap_or_default(),
    };
    let mut on_graphs = BTreeSet::new();
    for graph in &graphs {
        let restriction = facing(&rest, graph.axis).divided(&graph.function).1;
        on_graphs.extend(ground.roots(ring, &restriction)?.into_iter().map(|parameter| graph.point(ring, parameter)));
    }
    points.retain(|point| !on_graphs.contains(point));
    smooth -= on_graphs.len() + points.len();

    let (mut centres, mut crossings, mut covered) = (Vec::new(), BTreeSet::new(), Integer::new());
    for (place, graph) in graphs.iter().enumerate().filter(|(_, graph)| !graph.is_excluded) {
        let others = graphs.iter().enumerate().filter(|(other, _)| *other != place);
        let without = others.map(|(_, other)| graph.crossings(ring, other, ground)).collect::<Result<Vec<_>>>()?;
        let without = BTreeSet::from_iter(without.concat());
        crossings.extend(without.iter().map(|parameter| graph.point(ring, parameter.clone())));
        if *ground.q > without.len() {
            covered += ground.q.clone() - without.len();
            let (variable, along) = (variables[graph.axis], variables[1 - graph.axis]);
            let (graph, without) =
                (locator.digits(field, &graph.function), locator.digits(field, &Vec::from_iter(without)));
            centres.push(Centre::Tube(Box::new(Tube { variable, along, graph, without })));
        }
    }
    crossings.retain(|point| !graphs.iter().any(|graph| graph.is_excluded && graph.contains(ring, point)));
    points.extend(crossings);
    if need == Need::Count {
        return Ok(Locus::isolated(smooth + covered + points.len(), &variables, Vec::new()));
    }
    points.sort();
    let point_centres =
        points.iter().map(|point| Centre::Point(variables.into_iter().zip(locator.digits(field, point)).collect()));
    Ok(Locus { smooth, centres: point_centres.chain(centres).collect(), rest: None })
}

/// The points in the plane of a curve that is not zero.
fn count<F: Field>(locator: &Locator, curve: &Bivariate<F>, variables: [usize; 2]) -> Result<Integer> {
    let polynomial = curve.to_sparse(locator.dimension, variables, locator.ground.ring);
    match polynomial.variables().len() as u64 {
        0 => Ok(Integer::new()),
        held => Ok(locator.count(&polynomial)? * locator.ground.points(2 - held)),
    }
}

/// The excluded lines and the repeated components that are graphs, and the curve with all of those divided out.
fn split_off_graphs<'a, F: Field>(
    mut curve: Bivariate<'a, F>,
    variables: [usize; 2],
    excluded: &Excluded,
    ground: &Ground,
) -> Result<(Bivariate<'a, F>, Vec<Section<F>>)> {
    let mut graphs = Vec::new();
    for (variable, residue) in excluded {
        if let Some(axis) = variables.iter().position(|other| other == variable) {
            let function = ground.ring.reduced(curve.ring, std::slice::from_ref(residue));
            curve = facing(&facing(&curve, axis).without(&function, ground)?, axis);
            graphs.push(Section { axis, function, is_excluded: true });
        }
    }
    for axis in [1, 0] {
        curve = facing(&curve, axis);
        while let Some(function) = curve.repeated_graph(ground)? {
            curve = curve.without(&function, ground)?;
            graphs.push(Section { axis, function, is_excluded: false });
        }
        curve = facing(&curve, axis);
    }
    Ok((curve, graphs))
}
