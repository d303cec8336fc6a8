//! What a user may choose about the circuits.

use serde::{Deserialize, Serialize};

use super::window::Window;
use crate::base::settings::Settings;
use crate::circuit::gate::Profile;

/// Which groups are measured, and how hard.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Plan {
    /// The generators and runs that most curves need.
    #[default]
    Typical,
    /// Enough for any group structure, but for the failure chance.
    Worst,
    /// The max(18, 2γ) extension degrees of Kedlaya's paper, on the same circuits.
    Kedlaya,
}

/// The choices behind a logical estimate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LogicalOptions {
    /// Which groups are measured, and how hard.
    pub plan: Plan,
    /// The bound on a wrong count on perfect hardware. The default is 0.01.
    pub failure: f64,
    /// What the arithmetic saves first.
    pub profile: Profile,
    /// The phase bits that one addition serves.
    pub window: Window,
    /// Progress is reported through these.
    pub settings: Settings,
}

impl Default for LogicalOptions {
    fn default() -> Self {
        let (plan, profile, window, settings) = Default::default();
        Self { plan, failure: 0.01, profile, window, settings }
    }
}
