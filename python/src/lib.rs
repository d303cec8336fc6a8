//! `zetalift._native`: requests in and reports out. All that makes them feel like Python is in python/zetalift.

mod errors;
mod integers;
mod memory;
mod news;
mod outcome;
mod worker;

use std::ffi::{CStr, OsString};
use std::ptr::null_mut;

use pyo3::prelude::*;
use pyo3::types::{PyCFunction, PyDict, PyList, PyTuple};
use pyo3::{IntoPyObjectExt, ffi};
use zetalift::{Command, Key, Request, cli};

type Values = Vec<(String, OsString)>;
type Function = for<'py> fn(&Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyAny>>;

/// Each name, its signature as Python reads it from a docstring, and its body. _native.pyi has the types.
const FUNCTIONS: [(&CStr, &CStr, Function); 6] = [
    (c"run", c"run(command, values, warnings, progress, /)\n--\n\n", run),
    (c"run_batch", c"run_batch(values, warnings, progress, /)\n--\n\n", run_batch),
    (c"keys", c"keys(command, /)\n--\n\n", keys),
    (c"from_decimal", c"from_decimal(digits, /)\n--\n\n", from_decimal),
    (c"to_decimal", c"to_decimal(hexadecimal, /)\n--\n\n", to_decimal),
    (c"main", c"main(words, /)\n--\n\n", main),
];

fn run<'py>(arguments: &Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyAny>> {
    let (command, values, warnings, progress): (String, Values, Bound<PyList>, Bound<PyAny>) = arguments.extract()?;
    let report = news::reported(&warnings, &progress, move |settings| Request::new(&command, values)?.run(&settings))?;
    outcome::wrapped(arguments.py(), report)
}

fn run_batch<'py>(arguments: &Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyAny>> {
    let (values, warnings, progress): (Values, Bound<PyList>, Bound<PyAny>) = arguments.extract()?;
    news::reported(&warnings, &progress, move |settings| cli::run_batch(values, settings))?;
    Ok(arguments.py().None().into_bound(arguments.py()))
}

/// The name, help and default of each key of a command, and whether it takes a list.
fn keys<'py>(arguments: &Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyAny>> {
    let (command,): (String,) = arguments.extract()?;
    let described = |key: &'static Key| (key.name.as_str(), key.help.as_str(), key.default, key.is_list);
    let keys: Vec<_> = Command::named(&command).map_err(errors::raised)?.keys().iter().map(described).collect();
    keys.into_bound_py_any(arguments.py())
}

fn from_decimal<'py>(arguments: &Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyAny>> {
    let (digits,): (String,) = arguments.extract()?;
    integers::from_hexadecimal(arguments.py(), &integers::in_other_radix(arguments.py(), digits, 10, 16)?)
}

fn to_decimal<'py>(arguments: &Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyAny>> {
    let (digits,): (String,) = arguments.extract()?;
    integers::in_other_radix(arguments.py(), digits, 16, 10)?.into_bound_py_any(arguments.py())
}

fn main<'py>(arguments: &Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyAny>> {
    let (words,): (Vec<OsString>,) = arguments.extract()?;
    memory::exit_on_refusals();
    arguments.py().detach(|| cli::main_with(words.into_iter())).into_bound_py_any(arguments.py())
}

fn filled(module: Bound<'_, PyAny>) -> PyResult<Bound<'_, PyAny>> {
    memory::outlive_refusals();
    let names: Vec<_> = Command::all().iter().map(|command| command.name).collect();
    module.setattr("COMMANDS", names)?;
    module.setattr("VERSION", env!("CARGO_PKG_VERSION"))?;
    for (name, signature, body) in FUNCTIONS {
        let call = move |arguments: &Bound<PyTuple>, _: Option<&Bound<PyDict>>| {
            memory::enter(arguments.py())?;
            body(arguments).map(Bound::unbind)
        };
        module.setattr(name, PyCFunction::new_closure(module.py(), Some(name), Some(signature), call)?)?;
    }
    Ok(module)
}

/// What Python calls on import. It is written out because PyO3's macros are off; Cargo.toml says why.
#[unsafe(no_mangle)]
extern "C" fn PyInit__native() -> *mut ffi::PyObject {
    let definition = Box::leak(Box::new(ffi::PyModuleDef {
        m_base: ffi::PyModuleDef_HEAD_INIT,
        m_name: c"zetalift._native".as_ptr(),
        m_doc: c"The compiled half of zetalift.".as_ptr(),
        m_size: -1,
        m_methods: null_mut(),
        m_slots: null_mut(),
        m_traverse: None,
        m_clear: None,
        m_free: None,
    }));
    Python::attach(|py| {
        // SAFETY: the definition is never freed, and the call gives a new reference, or null with an exception set.
        let module = unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyModule_Create(definition)) };
        module.and_then(filled).map(Bound::into_ptr).unwrap_or_else(|error| {
            error.restore(py);
            null_mut()
        })
    })
}
