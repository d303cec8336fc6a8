//! Refusals and panics as Python's exceptions.

use std::any::Any;

use pyo3::prelude::*;
use zetalift::Error;

/// An instance of the class of this name in `zetalift._errors`.
pub(crate) fn exception(class: &str, message: &str) -> PyErr {
    Python::attach(|py| {
        let made = py.import("zetalift._errors").and_then(|errors| errors.call_method1(class, (message,)));
        made.map_or_else(|cause| cause, PyErr::from_value)
    })
}

pub(crate) fn raised(error: Error) -> PyErr {
    let class = match error.exit_code() {
        1 => "CheckError",
        2 => "InputError",
        3 => "LimitError",
        _ => "Error",
    };
    exception(class, &error.to_string())
}

pub(crate) fn fault(panic: Box<dyn Any + Send>) -> PyErr {
    let cause = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
    exception("Error", &format!("a fault in zetalift, which is worth reporting: {}", cause.unwrap_or("a panic")))
}
