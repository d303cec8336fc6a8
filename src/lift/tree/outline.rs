//! The tree as text, and in Graphviz's language.

use std::fmt::{self, Write};

use super::report::TreeReport;

impl TreeReport {
    /// The places of the nodes in the order of an outline, each with whether it is its parent's last child.
    pub(super) fn outline(&self) -> Vec<(usize, bool)> {
        let mut children = vec![Vec::new(); self.nodes.len()];
        for (place, node) in self.nodes.iter().enumerate() {
            if let Some(siblings) = node.parent.and_then(|parent| children.get_mut(parent)) {
                siblings.push(place);
            }
        }
        let (mut outline, mut stack) = (Vec::new(), Vec::from_iter(self.nodes.first().map(|_| (0, true))));
        while let Some((place, is_last)) = stack.pop() {
            outline.push((place, is_last));
            stack.extend(children[place].iter().rev().enumerate().map(|(from_end, child)| (*child, from_end == 0)));
        }
        outline
    }

    /// The tree in Graphviz's language.
    ///
    /// ```
    /// # let report = zetalift::tree(&"y^2 = x^3".parse()?, &zetalift::Prime::new(5)?, 3, &Default::default())?;
    /// assert!(report.to_dot().contains("n0 -> n1"));
    /// # Ok::<(), zetalift::Error>(())
    /// ```
    pub fn to_dot(&self) -> String {
        let quoted = |lines: &[String]| {
            let escaped = |line: &String| {
                line.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;").replace(char::is_control, " ")
            };
            format!("\"{}\"", lines.iter().map(escaped).collect::<Vec<_>>().join(r"\n"))
        };
        let mut dot =
            format!("digraph tree {{\n  label={};\n  labelloc=t;\n  node [shape=box];\n", quoted(&[self.title()]));
        for (place, node) in self.nodes.iter().enumerate() {
            let style = if node.folded.is_some() { ", style=dashed" } else { "" };
            _ = writeln!(dot, "  n{place} [label={}{style}];", quoted(&self.node_label(node)));
            if let Some(parent) = node.parent {
                _ = writeln!(
                    dot,
                    "  n{parent} -> n{place} [label={}{style}];",
                    quoted(self.edge_label(node).as_slice())
                );
            }
        }
        dot + "}\n"
    }
}

impl fmt::Display for TreeReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.degree > 1 {
            writeln!(f, "over {}", self.ring())?;
        }
        let mut margins = Vec::new();
        for (place, is_last) in self.outline() {
            let node = &self.nodes[place];
            let [name, figures] = self.node_label(node);
            if node.parent.is_some() {
                margins.truncate(node.depth - 1);
                write!(f, "{}{}", margins.concat(), if is_last { "└─ " } else { "├─ " })?;
                margins.push(if is_last { "   " } else { "│  " });
            }
            if let Some(edge) = self.edge_label(node) {
                write!(f, "{edge}\n{}", margins.concat())?;
            }
            writeln!(f, "{name}   [{figures}]")?;
        }
        write!(f, "count: {}", self.count)
    }
}
