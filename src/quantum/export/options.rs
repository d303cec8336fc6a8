//! What to export, and how.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::base::settings::Settings;
use crate::circuit::gate::{Profile, Uncompute};
use crate::quantum::logical::{LogicalOptions, Plan, Window};

/// The format of the circuit files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ExportFormat {
    /// A roqoqo `Circuit` as JSON.
    Roqoqo,
    /// OpenQASM 2.0.
    #[default]
    Qasm2,
    /// OpenQASM 3.0.
    Qasm3,
    /// A picture at block level, which has no gates to run.
    Svg,
    /// The text of Qualtran's `kickmix` simulator. It holds one addition, with measured uncomputation.
    Kickmix,
}

/// Which circuits to write.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ExportBlock {
    /// Order finding in every group that the count needs.
    #[default]
    #[serde(rename = "order")]
    OrderFinding,
    /// One controlled addition of a random element of the Jacobian.
    Add,
}

/// When an OpenQASM file defines the addition once and calls it, in place of repeating its gates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Subroutines {
    /// When the format allows it and the files would otherwise pass 100 MB.
    #[default]
    Auto,
    /// Always. An error if the format does not allow it.
    Always,
    /// Never: every gate has a line of its own.
    Never,
}

/// How the characters of a shot's string match the classical bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum BitOrder {
    /// Character i is the i-th bit that the file declares.
    #[default]
    Declared,
    /// Qiskit's own keys: the last bit first, with spaces between registers.
    Qiskit,
}

/// The options of [`export`](crate::export()).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExportOptions {
    /// The format of the circuit files.
    pub format: ExportFormat,
    /// Which circuits to write.
    pub block: ExportBlock,
    /// Which groups are measured, and how hard. The default is [`Plan::Worst`].
    pub plan: Plan,
    /// The phase bits that one addition serves. The default is one.
    pub window: Window,
    /// The folders of a plan's first step, each with its results. With any, the second step is written.
    /// [`ExportOptions::after`] takes the other options from them.
    pub after: Vec<(PathBuf, PathBuf)>,
    /// How the characters of a shot in those results match the classical bits.
    pub order: BitOrder,
    /// What the arithmetic saves first.
    pub profile: Profile,
    /// How ancillas that hold an AND are cleared.
    pub uncompute: Uncompute,
    /// How many random sums the manifest of an addition lists. The default is 2.
    pub examples: usize,
    /// Whether the addition is written once or at every use.
    pub subroutines: Subroutines,
    /// The bound on the chance of a wrong count on perfect hardware. The default is 0.01.
    pub failure: f64,
    /// Circuit files of more bytes than this in all are refused. The default is 2 GB.
    pub max_size: u64,
    /// Replaces an earlier export in the folder. No other file is ever touched.
    pub force: bool,
    /// The seed of the generators, and the limits.
    pub settings: Settings,
}

impl Default for ExportOptions {
    fn default() -> Self {
        Self {
            format: ExportFormat::default(),
            block: ExportBlock::default(),
            plan: Plan::Worst,
            window: Window::Bits(1),
            after: Vec::new(),
            order: BitOrder::default(),
            profile: Profile::default(),
            uncompute: Uncompute::default(),
            examples: 2,
            subroutines: Subroutines::default(),
            failure: 0.01,
            max_size: 2_000_000_000,
            force: false,
            settings: Settings::default(),
        }
    }
}

impl ExportFormat {
    pub(super) fn extension(self) -> &'static str {
        match self {
            Self::Roqoqo => "json",
            Self::Qasm2 | Self::Qasm3 => "qasm",
            Self::Svg => "svg",
            Self::Kickmix => "kmx",
        }
    }

    pub(super) fn title(self) -> &'static str {
        match self {
            Self::Roqoqo => "roqoqo JSON",
            Self::Qasm2 => "OpenQASM 2",
            Self::Qasm3 => "OpenQASM 3",
            Self::Svg => "SVG",
            Self::Kickmix => "kickmix",
        }
    }
}

impl ExportOptions {
    /// The options of the estimate that costs these circuits.
    pub(super) fn logical(&self) -> LogicalOptions {
        let Self { plan, failure, profile, window, .. } = *self;
        LogicalOptions { plan, failure, profile, window, settings: self.settings.clone() }
    }

    /// OpenQASM 2 has no subroutine that can measure, and roqoqo has no stable one at all.
    pub(super) fn allows_subroutines(&self) -> bool {
        matches!((self.format, self.uncompute), (ExportFormat::Qasm3, _) | (ExportFormat::Qasm2, Uncompute::Unitary))
    }
}
