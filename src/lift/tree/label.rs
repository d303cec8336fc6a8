//! The words on nodes and edges. Pictures and text shorten them; the JSON has them in full.

use rug::{Integer, Rational};

use super::report::{TreeNode, TreeReport};
use crate::algebra::ground::Ground;
use crate::algebra::sparse::Sparse;
use crate::base::integer::balanced;
use crate::base::text;
use crate::curve::equation::Equation;
use crate::lift::centre::Centre;
use crate::lift::node::Node;

/// The most digits of one number, and the most characters of one polynomial or point.
const LONGEST_NUMBER: usize = 30;
const LONGEST_LABEL: usize = 90;

/// A node's polynomial, with any coefficient that reaches p^k reduced.
pub(super) fn polynomial(node: &Node, k: u64, equation: &Equation, ground: &Ground) -> String {
    let mut polynomial = node.polynomial(ground);
    if polynomial.bits() >= ground.bits(k) {
        let modulus = ground.power(k);
        let reduce = |c: &mut Integer| {
            if *c.as_abs() >= modulus {
                *c = balanced(std::mem::take(c), &modulus);
            }
        };
        polynomial = polynomial.map(|c| c.clone().map(reduce));
    }
    let excluded = node
        .excluded
        .iter()
        .map(|(variable, residue)| format!("{} ≢ {}", equation.variables[*variable], equation.written_number(residue)));
    let excluded = excluded.collect::<Vec<_>>().join(", ");
    let written = equation.written(&polynomial);
    if excluded.is_empty() { written.to_string() } else { format!("{written} where {excluded} mod p") }
}

pub(super) fn centre(centre: &Centre, equation: &Equation) -> String {
    let variables = &equation.variables;
    match centre {
        Centre::Point(point) => {
            let (names, residues): (Vec<_>, Vec<_>) =
                point.iter().map(|(v, r)| (&*variables[*v], equation.written_number(r))).unzip();
            match point.len() {
                0 => "every point".into(),
                1 => format!("{} = {}", names[0], residues[0]),
                _ => format!("({}) = ({})", names.join(", "), residues.join(", ")),
            }
        }
        Centre::Several(point, points) => {
            format!("{} points like {}", text::grouped(points), self::centre(&Centre::Point(point.clone()), equation))
        }
        Centre::Tube(tube) => {
            let graph = equation.written(&Sparse::univariate(variables.len(), tube.along, &tube.graph));
            format!("{} = {graph}", variables[tube.variable])
        }
        Centre::Alike(class) => {
            format!("{} alike points of {} = 0", text::grouped(&class.points), equation.written(&class.curve))
        }
    }
}

/// Cuts the middle out of each long number, and the end off a long label.
fn shortened(label: &str) -> String {
    let mut short = String::new();
    for run in label.split_inclusive(|letter: char| !letter.is_ascii_digit()).take(LONGEST_LABEL + 1) {
        match run.bytes().take_while(u8::is_ascii_digit).count() {
            0..=LONGEST_NUMBER => short += run,
            digits => short += &format!("{}…{}", &run[..8], &run[digits - 8..]),
        }
    }
    match short.char_indices().nth(LONGEST_LABEL) {
        Some((end, _)) => format!("{} …", &short[..end]),
        None => short,
    }
}

impl TreeReport {
    /// unit·p^e.
    fn with_power_of_p(&self, value: &Integer) -> String {
        let (unit, exponent) = value.clone().remove_factor(self.p.value());
        let (digits, p) = (unit.to_string(), shortened(&self.p.to_string()));
        let length = if digits.len() > LONGEST_NUMBER {
            format!(" ({} digits)", text::grouped(digits.len()))
        } else {
            String::new()
        };
        let power = if exponent == 1 { p } else { format!("{p}^{exponent}") };
        match (exponent, unit == 1) {
            (0, _) => shortened(&digits) + &length,
            (_, true) => power,
            (_, false) => format!("{}{length}·{power}", shortened(&digits)),
        }
    }

    fn number(&self, value: &Integer) -> String {
        if value.significant_bits() <= 3 * LONGEST_NUMBER as u32 {
            value.to_string()
        } else {
            self.with_power_of_p(value)
        }
    }

    /// A node's share as a part of the whole.
    pub(super) fn fraction(&self, node: &TreeNode) -> f64 {
        let dropped = self.count.significant_bits().saturating_sub(128);
        let leading = |value: &Integer| Integer::from(value >> dropped);
        Rational::from((leading(&node.share), leading(&self.count).max(1.into()))).to_f64()
    }

    /// The Galois ring, with the modulus that its numbers are written on.
    pub(super) fn ring(&self) -> String {
        let modulus = self.extension.as_ref().map(|modulus| format!(", where {} = 0", shortened(modulus)));
        format!("GR({}^{}, {}){}", shortened(&self.p.to_string()), self.k, self.degree, modulus.unwrap_or_default())
    }

    pub(super) fn title(&self) -> String {
        if self.degree > 1 {
            return format!("Solutions in {}: {}", self.ring(), self.number(&self.count));
        }
        format!("Solutions mod {}^{}: {}", shortened(&self.p.to_string()), self.k, self.number(&self.count))
    }

    /// What the node is, and its figures.
    pub(super) fn node_label(&self, node: &TreeNode) -> [String; 2] {
        let share = self.number(&node.share);
        match (&node.polynomial, node.folded.unwrap_or(0)) {
            (Some(polynomial), _) => [shortened(polynomial), format!("k = {}, share {share}", node.k)],
            (None, nodes) => {
                let name = match nodes {
                    1 => "1 more node".into(),
                    u64::MAX => format!("at least {} more nodes", text::grouped(nodes)),
                    _ => format!("{} more nodes", text::grouped(nodes)),
                };
                [format!("… {name}, folded"), format!("k ≤ {}, share {share}", node.k)]
            }
        }
    }

    pub(super) fn edge_label(&self, node: &TreeNode) -> Option<String> {
        let edge = node.edge.as_ref()?;
        Some(format!("{}, weight {}", shortened(&edge.point), self.with_power_of_p(&edge.weight)))
    }
}
