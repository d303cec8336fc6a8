//! Streams the steps of a circuit into a file of some format, or only measures that file.

use std::io::{self, Write};
use std::sync::{Arc, Weak};

use super::operation::{Declarations, Operation, OperationCounts};
use crate::base::error::{Error, Result};
use crate::circuit::gate::{Block, Sink, Step};

/// The text of a format.
pub(super) trait Dialect {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()>;

    fn operation(&mut self, operation: Operation, out: &mut dyn Write) -> io::Result<()>;

    /// Writes what comes before the operations of a block. Returns true if that stands for them.
    fn block(&mut self, _block: &Arc<Block>, _out: &mut dyn Write) -> io::Result<bool> {
        Ok(false)
    }

    fn end(&mut self, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }
}

/// What a file holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Contents {
    pub(super) bytes: u64,
    pub(super) gates: OperationCounts,
}

/// Something remembered of each block that still exists, which is known by its address.
pub(super) struct BlockNotes<T>(Vec<(Weak<Block>, T)>);

impl<T> BlockNotes<T> {
    pub(super) fn new() -> Self {
        Self(Vec::new())
    }

    pub(super) fn get(&self, block: &Arc<Block>) -> Option<&T> {
        self.0.iter().find(|(known, _)| known.as_ptr() == Arc::as_ptr(block)).map(|(_, note)| note)
    }

    pub(super) fn insert(&mut self, block: &Arc<Block>, note: T) {
        self.0.retain(|(known, _)| known.strong_count() > 0);
        self.0.push((Arc::downgrade(block), note));
    }
}

/// Counts bytes, and passes them on if there is a file.
struct Meter<'a> {
    file: Option<&'a mut dyn Write>,
    bytes: u64,
}

impl Write for Meter<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.bytes += bytes.len() as u64;
        self.file.as_mut().map_or(Ok(()), |file| file.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.as_mut().map_or(Ok(()), Write::flush)
    }
}

pub(super) struct Stream<'a> {
    pub(super) dialect: Box<dyn Dialect>,
    pub(super) declared: Declarations,
    /// With no file, a block that comes again costs no time.
    pub(super) file: Option<&'a mut dyn Write>,
    /// Told the bytes so far after each step.
    pub(super) progress: &'a dyn Fn(u64),
    pub(super) write_error: &'a dyn Fn(io::Error) -> Error,
}

impl Stream<'_> {
    /// Writes the steps that `circuit` gives.
    pub(super) fn run(self, circuit: impl FnOnce(&mut dyn Sink) -> Result<()>) -> Result<Contents> {
        let Self { dialect, declared, file, progress, write_error } = self;
        let (out, gates, seen) = (Meter { file, bytes: 0 }, OperationCounts::default(), BlockNotes::new());
        let mut writer = Writer { dialect, declared, out, gates, seen, progress, write_error };
        writer.dialect.begin(&mut writer.out).map_err(write_error)?;
        circuit(&mut writer)?;
        writer.dialect.end(&mut writer.out).and_then(|()| writer.out.flush()).map_err(write_error)?;
        Ok(Contents { bytes: writer.out.bytes, gates: writer.gates })
    }
}

struct Writer<'a> {
    dialect: Box<dyn Dialect>,
    declared: Declarations,
    out: Meter<'a>,
    gates: OperationCounts,
    seen: BlockNotes<Contents>,
    progress: &'a dyn Fn(u64),
    write_error: &'a dyn Fn(io::Error) -> Error,
}

impl Writer<'_> {
    /// Counts the operations of a step, and writes them if `is_spelt_out`.
    fn operations(&mut self, step: &Step, is_spelt_out: bool) -> io::Result<Contents> {
        let (start, mut gates) = (self.out.bytes, OperationCounts::default());
        self.declared.lower(step, &mut |operation| {
            gates.count(operation);
            if is_spelt_out { self.dialect.operation(operation, &mut self.out) } else { Ok(()) }
        })?;
        Ok(Contents { bytes: self.out.bytes - start, gates })
    }

    fn write(&mut self, step: &Step) -> io::Result<Contents> {
        let Step::Block(block) = step else { return self.operations(step, true) };
        let is_spelt_out = !self.dialect.block(block, &mut self.out)?;
        match self.seen.get(block).copied() {
            Some(_) if is_spelt_out && self.out.file.is_some() => self.operations(step, true),
            Some(contents) => {
                self.out.bytes += contents.bytes;
                Ok(contents)
            }
            None => self.operations(step, is_spelt_out).inspect(|&contents| self.seen.insert(block, contents)),
        }
    }
}

impl Sink for Writer<'_> {
    fn step(&mut self, step: &Step) -> Result<()> {
        let contents = self.write(step).map_err(self.write_error)?;
        self.gates += contents.gates;
        (self.progress)(self.out.bytes);
        Ok(())
    }
}
