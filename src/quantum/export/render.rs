//! One circuit as the file of its format.

use std::io::{self, Write};

use super::kickmix::Kickmix;
use super::manifest::{ExportedCircuit, Manifest, style};
use super::options::{ExportBlock, ExportFormat};
use super::part::Part;
use super::picture::picture;
use super::qasm::{Qasm, Version};
#[cfg(feature = "roqoqo")]
use super::roqoqo::Json;
use super::stream::{Dialect, Stream};
use crate::base::error::{Error, Result};

/// Writes a part, or with no file only measures it, and completes its entry of the manifest.
pub(super) fn render(
    manifest: &Manifest,
    part: &Part,
    file: Option<&mut dyn Write>,
    progress: &dyn Fn(u64),
    write_error: &dyn Fn(io::Error) -> Error,
) -> Result<ExportedCircuit> {
    if manifest.format == ExportFormat::Svg {
        let svg = picture(manifest, part);
        if let Some(file) = file {
            file.write_all(svg.as_bytes()).and_then(|()| file.flush()).map_err(write_error)?;
        }
        return Ok(ExportedCircuit { bytes: svg.len() as u64, ..part.entry.clone() });
    }
    let built = part.build();
    let declared = built.declared;
    let entry = ExportedCircuit { registers: built.registers(), qubits: declared.qubits as u64, ..part.entry.clone() };
    let remarks = remarks(manifest, &entry);
    let dialect: Box<dyn Dialect> = match manifest.format {
        ExportFormat::Qasm2 => Box::new(Qasm::new(Version::Two, declared, remarks, manifest.subroutines)),
        ExportFormat::Qasm3 => Box::new(Qasm::new(Version::Three, declared, remarks, manifest.subroutines)),
        ExportFormat::Kickmix => Box::new(Kickmix { remarks, registers: built.registers() }),
        #[cfg(feature = "roqoqo")]
        ExportFormat::Roqoqo => Box::new(Json::new(declared)),
        #[cfg(not(feature = "roqoqo"))]
        ExportFormat::Roqoqo => {
            return Err(Error::unsupported("this build lacks the feature `roqoqo`; use --format qasm2"));
        }
        ExportFormat::Svg => unreachable!("a picture has no gates"),
    };
    let file = file.map(|file| file as &mut dyn Write);
    let contents = Stream { dialect, declared, file, progress, write_error }.run(|sink| built.steps(sink))?;
    let (bytes, toffoli) = (contents.bytes, contents.gates.toffoli().into());
    Ok(ExportedCircuit { bytes, toffoli, gates: Some(contents.gates), ..entry })
}

/// The comments at the top of a file.
fn remarks(manifest: &Manifest, entry: &ExportedCircuit) -> Vec<String> {
    let Manifest { polynomial, p, block, profile, uncompute, .. } = manifest;
    let mut remarks = vec![
        format!("zetalift: {}, {}", entry.purpose(*block), style(*profile, *uncompute)),
        format!("curve: {polynomial} = 0 mod {p}"),
        format!("qubits: {}", entry.register_list()),
    ];
    if *block == ExportBlock::OrderFinding {
        remarks.push(format!("phases[{}*i + j] is bit j of the phase of generator i, least first", entry.phase_bits));
    }
    remarks
}
