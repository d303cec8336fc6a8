//! The font that plots are laid out with. It is wider than those that a viewer of an SVG may put in its place.

use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId};

pub(super) static FONT: LazyLock<Face<'static>> =
    LazyLock::new(|| Face::parse(include_bytes!("DejaVuSans.ttf"), 0).expect("the font is valid"));

/// Each character's glyph, and its advance in the font's units.
pub(super) fn glyphs(text: &str) -> impl Iterator<Item = (GlyphId, f64)> {
    let glyphs = text.chars().map(|character| FONT.glyph_index(character).unwrap_or_default());
    glyphs.map(|glyph| (glyph, FONT.glyph_hor_advance(glyph).map_or(0.0, f64::from)))
}

pub(super) fn text_width(text: &str, size: f64) -> f64 {
    glyphs(text).map(|(_, advance)| advance).sum::<f64>() * size / f64::from(FONT.units_per_em())
}
