//! A report as Python holds it: a function from the name of a view, such as `text`, to that view or to `None`.

use std::sync::Arc;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyCFunction, PyDict, PyTuple};
use zetalift::{
    Comparison, CountReport, EstimateReport, Frontier, IgusaReport, PhysicalCost, QuantumReport, Report, TreeReport,
};

use crate::errors::raised;
use crate::integers::from_hexadecimal;
use crate::{memory, worker};

pub(crate) fn wrapped(py: Python<'_>, report: Report) -> PyResult<Bound<'_, PyAny>> {
    let report = Arc::new(report);
    let call = move |arguments: &Bound<PyTuple>, _: Option<&Bound<PyDict>>| {
        memory::enter(arguments.py())?;
        let (py, (name,)): (_, (String,)) = (arguments.py(), arguments.extract()?);
        match name.as_str() {
            "count" => {
                let count = |found: &CountReport| from_hexadecimal(py, &found.count.to_string_radix(16));
                report.get().map(count).transpose()?.into_py_any(py)
            }
            "failure" => report.failure().map(|failure| failure.to_string()).into_py_any(py),
            // Writing a long count in decimal takes seconds.
            _ => {
                let report = report.clone();
                worker::run(py, move |_| view(&report, &name), || Ok(()))?.map_err(raised)?.into_py_any(py)
            }
        }
    };
    PyCFunction::new_closure(py, Some(c"outcome"), None, call).map(Bound::into_any)
}

fn view(report: &Report, name: &str) -> zetalift::Result<Option<String>> {
    Ok(match name {
        "text" => Some(report.to_string()),
        "json" => Some(report.to_json()?),
        "latex" => report.get().map(IgusaReport::to_latex),
        "svg" => (frontier(report).map(Frontier::to_svg))
            .or_else(|| report.get().map(TreeReport::to_svg))
            .or_else(|| report.get().map(Comparison::to_svg)),
        _ => None,
    })
}

fn frontier(report: &Report) -> Option<&Frontier> {
    (report.get().and_then(|estimate: &EstimateReport| estimate.frontier.as_ref()))
        .or_else(|| report.get::<PhysicalCost>()?.frontier.as_ref())
        .or_else(|| report.get::<QuantumReport>()?.frontier.as_ref())
}
