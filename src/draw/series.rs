//! Lines and markers in a panel, their legend, and the caption.

use super::axes::Panel;
use super::canvas::{Canvas, Colour, GREY, Lettering, Pen, Point, WHITE};
use super::font::text_width;
use crate::base::prose::wrapped;

/// From Okabe and Ito's palette for colour-blind readers.
pub(crate) const PALETTE: [Colour; 4] = [[0, 114, 178], [213, 94, 0], [0, 158, 115], [204, 121, 167]];

const LEGEND: Lettering = Lettering::of_size(11.0);
const LEGEND_ROW: f64 = 17.0;
const CAPTION: Lettering = Lettering::of_size(10.0).coloured(GREY);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Marker {
    Dot,
    Ring,
    Cross,
}

/// How a series is drawn.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Look {
    pen: Option<Pen>,
    marker: Option<(Marker, Colour)>,
}

impl Look {
    pub(crate) const fn line(pen: Pen) -> Self {
        Self { pen: Some(pen), marker: None }
    }

    pub(crate) const fn dotted_line(pen: Pen) -> Self {
        Self { pen: Some(pen), marker: Some((Marker::Dot, pen.colour)) }
    }

    pub(crate) const fn markers(marker: Marker, colour: Colour) -> Self {
        Self { pen: None, marker: Some((marker, colour)) }
    }

    fn mark(self, canvas: &mut Canvas, (x, y): Point) {
        match self.marker {
            Some((Marker::Dot, colour)) => canvas.disc((x, y), 2.0, colour),
            Some((Marker::Ring, colour)) => {
                canvas.disc((x, y), 4.5, colour);
                canvas.disc((x, y), 3.0, WHITE);
            }
            Some((Marker::Cross, colour)) => {
                for rise in [-3.5, 3.5] {
                    canvas.line(&[(x - 3.5, y - rise), (x + 3.5, y + rise)], Pen::solid(colour, 1.5));
                }
            }
            None => {}
        }
    }

    /// Draws values, and says whether any was inside the frame.
    pub(crate) fn draw(self, canvas: &mut Canvas, panel: &Panel, values: &[Point]) -> bool {
        let points: Vec<_> = values.iter().filter_map(|value| panel.point(*value)).collect();
        match (self.pen, values, points.first()) {
            (Some(pen), [_], Some(alone)) => canvas.disc(*alone, 3.0, pen.colour),
            (Some(pen), ..) => canvas.line(&panel.line(values), pen),
            (None, ..) => {}
        }
        points.iter().for_each(|point| self.mark(canvas, *point));
        !points.is_empty()
    }
}

/// Sets the entries in columns between two margins, and returns the height that they take.
pub(crate) fn legend(canvas: &mut Canvas, entries: &[(Look, String)], (left, right): Point, top: f64) -> f64 {
    let widest = entries.iter().map(|(_, text)| text_width(text, LEGEND.size) + 44.0).fold(1.0, f64::max);
    let rows = entries.len().div_ceil((((right - left + 10.0) / widest) as usize).max(1));
    let step = widest.max((right - left) / entries.len().div_ceil(rows.max(1)) as f64);
    for (place, (look, text)) in entries.iter().enumerate() {
        let (x, y) = (left + step * (place / rows) as f64, top + LEGEND_ROW * ((place % rows) as f64 + 0.5));
        if let Some(pen) = look.pen {
            canvas.line(&[(x + 1.0, y), (x + 27.0, y)], pen);
        }
        look.mark(canvas, (x + 14.0, y));
        canvas.label(text, (x + 34.0, y + 0.36 * LEGEND.size), LEGEND);
    }
    LEGEND_ROW * rows as f64
}

/// Sets a paragraph between two margins, and returns the height that it takes.
pub(crate) fn caption(canvas: &mut Canvas, text: &str, (left, right): Point, top: f64) -> f64 {
    let (lines, leading) = (wrapped(text, |line| text_width(line, CAPTION.size) <= right - left), 1.35 * CAPTION.size);
    for (place, line) in lines.iter().enumerate() {
        canvas.label(line, (left, top + leading * (place + 1) as f64), CAPTION);
    }
    leading * lines.len() as f64
}
