//! A machine's physical qubits, and the surface code that runs on them.

use std::path::Path;

use serde::Serialize;

use crate::base::error::{Error, Result};
use crate::base::files::read_text;
use crate::base::text::{quoted, unknown};
use crate::base::yaml::{self, Entry, Value};
use crate::curve::syntax::parse_real;

const PRESETS: [(&str, &str); 4] = [
    ("gate_ns_e3", include_str!("../../../estimates/hardware/gate_ns_e3.yaml")),
    ("gate_ns_e4", include_str!("../../../estimates/hardware/gate_ns_e4.yaml")),
    ("gate_us_e3", include_str!("../../../estimates/hardware/gate_us_e3.yaml")),
    ("gate_us_e4", include_str!("../../../estimates/hardware/gate_us_e4.yaml")),
];

const KEYS: [&str; 8] =
    ["name", "gate_ns", "measurement_ns", "error_rate", "t_error_rate", "threshold", "prefactor", "reaction_ns"];

/// Gidney's estimates of 2019 and 2025 assume these for fast gates.
const ROUND_NS: f64 = 1000.0;
const REACTION_NS: f64 = 10_000.0;
/// Four gates and two measurements on the `gate_ns` presets.
const FAST_GATES_NS: f64 = 400.0;

/// The speed and quality of a machine. The default is the preset `gate_ns_e3`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Hardware {
    /// What reports call it.
    pub name: String,
    /// The time of a gate, T gates included, in nanoseconds.
    pub gate_ns: f64,
    /// The time of a measurement, in nanoseconds.
    pub measurement_ns: f64,
    /// The chance that a Clifford gate or a measurement fails.
    pub error_rate: f64,
    /// The chance that a raw T state is wrong.
    pub t_error_rate: f64,
    /// The error rate below which a larger patch fails less often.
    pub threshold: f64,
    /// A patch of distance d fails with chance prefactor·(error_rate/threshold)^((d+1)/2) in each cycle.
    pub prefactor: f64,
    /// The time from the start of a measurement until a gate can depend on its decoded result, in nanoseconds.
    /// `None` is 10 µs, or one round of the code if that is longer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reaction_ns: Option<f64>,
}

impl Default for Hardware {
    fn default() -> Self {
        Self::from_yaml(PRESETS[0].1).expect("the presets are valid")
    }
}

impl Hardware {
    /// A preset by its name (`gate_ns_e3`, `gate_ns_e4`, `gate_us_e3`, `gate_us_e4`), or else a YAML file by its path.
    /// Microsoft's names for the presets, such as `qubit_gate_ns_e3`, are taken too.
    ///
    /// ```
    /// assert_eq!(zetalift::Hardware::load("gate_us_e4")?.error_rate, 1e-4);
    /// # Ok::<(), zetalift::Error>(())
    /// ```
    pub fn load(preset_or_path: impl AsRef<Path>) -> Result<Self> {
        let path = preset_or_path.as_ref();
        let name = path.to_string_lossy();
        if let Some(preset) = preset_text(&name) {
            return Self::from_yaml(preset);
        }
        if !path.exists() && name != "-" && !name.contains(['.', '/', '\\']) {
            let presets = PRESETS.map(|(preset, _)| preset).join(", ");
            return Err(Error::input(format!("unknown hardware {}; give a YAML file, or {presets}", quoted(&name))));
        }
        Self::from_yaml(&read_text(path)?).map_err(|error| error.within(name))
    }

    /// Whether [`Hardware::load`] takes `name` for a preset.
    pub(crate) fn is_preset(name: &str) -> bool {
        preset_text(name).is_some()
    }

    /// Reads the text of a hardware file.
    ///
    /// ```
    /// let text = "{name: lab, gate_ns: 25, measurement_ns: 500, error_rate: 2e-3, t_error_rate: 1e-3}";
    /// assert_eq!(zetalift::Hardware::from_yaml(text)?.threshold, 0.01);
    /// # Ok::<(), zetalift::Error>(())
    /// ```
    pub fn from_yaml(text: &str) -> Result<Self> {
        let document = yaml::parse(text)?;
        let Value::Map(entries) = &document.value else {
            return Err(yaml::wrong_at(document.line, "a hardware file is a map, with lines such as `gate_ns: 50`"));
        };
        if let Some(entry) = entries.iter().find(|entry| !KEYS.contains(&&*entry.key)) {
            return Err(yaml::wrong_at(entry.line, unknown("key", &entry.key, &KEYS)));
        }
        let find = |key: &str| entries.iter().find(|entry| &*entry.key == key);
        let required = |key| find(key).ok_or_else(|| Error::input(format!("the key `{key}` is missing")));
        let hardware = Self {
            name: find("name").map_or(Ok("unnamed"), text_of)?.replace(char::is_control, " "),
            gate_ns: number_of(required("gate_ns")?)?,
            measurement_ns: number_of(required("measurement_ns")?)?,
            error_rate: number_of(required("error_rate")?)?,
            t_error_rate: number_of(required("t_error_rate")?)?,
            threshold: find("threshold").map_or(Ok(0.01), number_of)?,
            prefactor: find("prefactor").map_or(Ok(0.03), number_of)?,
            reaction_ns: find("reaction_ns").map(number_of).transpose()?,
        };
        match hardware.fault() {
            Some((key, fault)) => Err(yaml::wrong_at(find(key).map_or(document.line, |entry| entry.line), fault)),
            None => Ok(hardware),
        }
    }

    /// The first key whose value the model cannot take, and why.
    pub(super) fn fault(&self) -> Option<(&'static str, String)> {
        let ranges = [
            ("gate_ns", self.gate_ns, 1e18),
            ("measurement_ns", self.measurement_ns, 1e18),
            ("error_rate", self.error_rate, 1.0),
            ("t_error_rate", self.t_error_rate, 1.0),
            ("threshold", self.threshold, 1.0),
            ("prefactor", self.prefactor, 1e6),
            ("reaction_ns", self.reaction_ns.unwrap_or(REACTION_NS), 1e18),
        ];
        if let Some((key, value, top)) = ranges.into_iter().find(|(_, value, top)| !(*value > 0.0 && value < top)) {
            return Some((key, format!("{key} is {value:?}, but must be above 0 and below {top:?}")));
        }
        (self.error_rate >= self.threshold).then(|| {
            let (rate, threshold) = (self.error_rate, self.threshold);
            let fault = format!(
                "error_rate {rate:?} is not below the code's threshold of {threshold:?}, so no code distance helps"
            );
            ("error_rate", fault)
        })
    }

    /// The error rate for models that take all operations, T gates included, to be equally noisy.
    pub(super) fn worst_error_rate(&self) -> f64 {
        self.error_rate.max(self.t_error_rate)
    }

    pub(super) fn reaction_time_ns(&self) -> f64 {
        self.reaction_ns.unwrap_or(REACTION_NS.max(self.round_ns()))
    }

    /// One round of the code in the models after Gidney: 1 µs on fast gates, and in proportion on others.
    pub(super) fn round_ns(&self) -> f64 {
        ROUND_NS * self.cycle_ns(1) / FAST_GATES_NS
    }

    /// One logical cycle in Beverland's model: `distance` rounds of four gates and two measurements.
    pub(super) fn cycle_ns(&self, distance: u32) -> f64 {
        f64::from(distance) * (4.0 * self.gate_ns + 2.0 * self.measurement_ns)
    }

    /// The chance that a patch fails: in one logical cycle under `beverland`, and in one round under `cultivation`.
    pub(super) fn patch_failure(&self, distance: u32) -> f64 {
        self.prefactor * (self.error_rate / self.threshold).powi(distance.div_ceil(2) as i32)
    }

    /// The least odd distance, up to `largest`, whose patches fail no more often than this.
    pub(super) fn least_distance(&self, failure: f64, largest: u32) -> Option<u32> {
        (1..=largest).step_by(2).find(|distance| self.patch_failure(*distance) <= failure)
    }
}

fn preset_text(name: &str) -> Option<&'static str> {
    let name = name.strip_prefix("qubit_").unwrap_or(name);
    PRESETS.into_iter().find(|(preset, _)| *preset == name).map(|(_, text)| text)
}

fn text_of(entry: &Entry) -> Result<&str> {
    match &entry.node.value {
        Value::Text(text) => Ok(text),
        _ => Err(yaml::wrong_at(entry.line, format!("`{}` needs one value", entry.key))),
    }
}

fn number_of(entry: &Entry) -> Result<f64> {
    parse_real(text_of(entry)?).map_err(|error| error.within(format!("line {}: {}", entry.line, entry.key)))
}
