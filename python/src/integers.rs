//! Integers of any size. Python limits the length of decimal text, and converts it in quadratic time. Neither holds for
//! hexadecimal, so that is what crosses.

use pyo3::prelude::*;
use pyo3::types::PyInt;
use zetalift::Integer;

use crate::errors::exception;
use crate::worker;

/// Longer numbers take enough time to be converted by a worker.
const QUICK_DIGITS: usize = 100_000;

pub(crate) fn from_hexadecimal<'py>(py: Python<'py>, digits: &str) -> PyResult<Bound<'py, PyAny>> {
    py.get_type::<PyInt>().call1((digits, 16))
}

pub(crate) fn in_other_radix(py: Python<'_>, digits: String, from: i32, to: i32) -> PyResult<String> {
    let is_quick = digits.len() <= QUICK_DIGITS;
    let convert = move || Integer::from_str_radix(&digits, from).map(|value| value.to_string_radix(to));
    let converted = if is_quick { convert() } else { worker::run(py, move |_| convert(), || Ok(()))? };
    converted.map_err(|cause| exception("InputError", &cause.to_string()))
}
