//! `tree`.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::galois::Galois;
use super::input::{Curve, Problem, Zeros};
use super::output::{check_destination, extension, save};
use super::ways::Power;
use crate::base::error::{Error, Result};
use crate::base::settings::Settings;
use crate::classical::Method;
use crate::tasks::form::{Nested, choice, form, output_path, word};
use crate::tasks::report::{Report, Task};
use crate::{TreeOptions, TreeReport};

pub(super) const ABOUT: &str = r#"Show the recurrence tree behind a count
zetalift tree "y^2 = x^3" -p 5 -k 7
zetalift tree "y^2 = x^3" -p 5 -k 7 -o tree.svg"#;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Format {
    Text,
    Dot,
    Svg,
}

form! {
    pub(super) struct Tree {
        curve: Curve = Nested,
        power: Power = Nested,
        galois: Galois = Nested,
        /// The form of the tree [default: by the ending of FILE, or text]
        format: Option<Format> = choice::<Format>("FORMAT", &["text", "dot", "svg"]),
        /// Write the tree to this file
        output: Option<PathBuf> = output_path("FILE").alias("o"),
        /// Fold the tree below this depth
        max_depth: usize = word::<usize>("N").default("12"),
        /// Fold the tree once it shows this many nodes
        max_nodes: usize = word::<usize>("N").default("64"),
        /// How points over F_p are counted
        method: Method = choice::<Method>("METHOD", &["auto", "linear", "sqrt", "sea"]).default("auto"),
    }
}

impl Task for Tree {
    fn run(&self, settings: &Settings) -> Result<Report> {
        let output = self.output.as_deref().filter(|path| *path != Path::new("-"));
        output.map(check_destination).transpose()?;
        let render: fn(&TreeReport) -> String = match (self.format, output.map(extension).as_deref()) {
            (Some(Format::Dot), _) | (None, Some("dot" | "gv")) => TreeReport::to_dot,
            (Some(Format::Svg), _) | (None, Some("svg")) => TreeReport::to_svg,
            (None, Some(other @ ("png" | "pdf" | "jpg" | "json"))) => {
                return Err(Error::input(format!("a tree is written as text, .dot or .svg, not .{other}")));
            }
            _ => |report| format!("{report}\n"),
        };
        let (Problem { polynomial, p, k }, extension) =
            self.curve.read(Some(&self.power), &self.galois, Zeros::Affine, settings)?;
        let options = TreeOptions {
            extension,
            method: self.method,
            max_depth: self.max_depth,
            max_nodes: self.max_nodes,
            settings: settings.clone(),
        };
        let report = crate::tree(&polynomial, &p, k, &options)?;
        let Some(path) = output else { return Ok(Report::shown_by(report, render)) };
        save(path, render(&report).as_bytes(), settings)?;
        Ok(Report::shown_by(report, |_| String::new()))
    }
}
