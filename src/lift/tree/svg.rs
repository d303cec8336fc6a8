//! Draws the tree as an outline: one row a node, so that no label can cover another however wide the tree is.

use super::report::TreeReport;
use crate::draw::{Canvas, Colour, Lettering, PALETTE, Pen, Typeface, WHITE};

const TEXT: Lettering = Lettering::of_size(13.0);
const BRANCH: Pen = Pen::solid([91, 107, 125], 1.0);
const NODE_FILL: Colour = [241, 245, 250];
const EDGE_COLOUR: Colour = [154, 74, 0];
/// The advance of common monospaced fonts, rounded up.
const LETTER: f64 = 0.61 * TEXT.size;
const LINE: f64 = 18.0;
const MARGIN: f64 = 16.0;
const PADDING: f64 = 8.0;
const INDENT: f64 = 32.0;
const BOX_HEIGHT: f64 = 2.0 * LINE + PADDING + 2.0;
/// The room above a box, which holds the label of its edge.
const GAP: f64 = 28.0;
const BAR_HEIGHT: f64 = 4.0;
const LEGEND: &str = "The bar under a node is its share of the count.";

fn width_of(line: &str) -> f64 {
    LETTER * line.chars().count() as f64
}

impl TreeReport {
    /// The tree as a picture that needs no other file.
    ///
    /// ```
    /// # let report = zetalift::tree(&"y^2 = x^3".parse()?, &zetalift::Prime::new(5)?, 3, &Default::default())?;
    /// assert!(report.to_svg().contains(">y^2 - x^3</text>"));
    /// # Ok::<(), zetalift::Error>(())
    /// ```
    pub fn to_svg(&self) -> String {
        let mut canvas = Canvas::new(self.title(), Typeface::Monospace);
        canvas.label(&self.title(), (MARGIN, MARGIN + TEXT.size), TEXT.bold());
        let mut right = MARGIN + width_of(&canvas.title).max(width_of(LEGEND));
        let mut bottoms = vec![0.0; self.nodes.len()];
        let mut top = MARGIN + GAP;
        for (place, _) in self.outline() {
            let node = &self.nodes[place];
            let [name, figures] = self.node_label(node);
            let (left, width) =
                (MARGIN + INDENT * node.depth as f64, width_of(&name).max(width_of(&figures)) + 2.0 * PADDING);
            bottoms[place] = top + BOX_HEIGHT;
            right = right.max(left + width);
            if let Some(parent) = node.parent {
                let (x, from, to) = (left - INDENT / 2.0, bottoms[parent], top + BOX_HEIGHT / 2.0);
                canvas.line(&[(x, from), (x, to), (left, to)], BRANCH);
            }
            if let Some(edge) = self.edge_label(node) {
                canvas.label(&edge, (left, top - 6.0), TEXT.coloured(EDGE_COLOUR));
                right = right.max(left + width_of(&edge));
            }
            let (fill, outline) =
                if node.folded.is_some() { (WHITE, BRANCH.dashed(5.0, 3.0)) } else { (NODE_FILL, BRANCH) };
            canvas.rectangle((left, top), (width, BOX_HEIGHT), fill, Some(outline));
            let bar = (width * self.fraction(node), BAR_HEIGHT);
            canvas.rectangle((left, top + BOX_HEIGHT - BAR_HEIGHT), bar, PALETTE[0], None);
            canvas.label(&name, (left + PADDING, top + LINE), TEXT.bold());
            canvas.label(&figures, (left + PADDING, top + 2.0 * LINE - 1.0), TEXT);
            top += BOX_HEIGHT + GAP;
        }
        canvas.label(LEGEND, (MARGIN, top), TEXT.coloured(BRANCH.colour));
        (canvas.width, canvas.height) = (right + MARGIN, top + MARGIN);
        canvas.to_svg()
    }
}
