//! YAML as a tree that keeps line numbers, leaves every scalar as text, and shares what aliases repeat.

use std::collections::{HashMap, HashSet};
use std::fmt::Display;
use std::sync::Arc;

use saphyr_parser::{Event, Parser, ScalarStyle};

use super::limits::{MAX_JOBS, MAX_NESTING, check_input_length};
use crate::base::error::{Error, Result};
use crate::base::text::quoted;

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) line: u32,
    pub(crate) value: Value,
}

#[derive(Clone, Debug)]
pub(crate) enum Value {
    Null,
    /// Numbers stay text, so that one of 80 digits loses none.
    Text(Arc<str>),
    List(Arc<[Node]>),
    Map(Arc<[Entry]>),
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) key: Arc<str>,
    pub(crate) line: u32,
    pub(crate) node: Node,
}

/// An error in the input at this line.
pub(crate) fn wrong_at(line: u32, message: impl Display) -> Error {
    Error::input(format!("line {line}: {message}"))
}

/// The one document in `text`.
pub(crate) fn parse(text: &str) -> Result<Node> {
    check_input_length("the file", text.len())?;
    let text = as_pasted(text)?;
    let (text, stand_in) = with_latex_hidden(&text);
    let mut builder = Builder { stand_in, ..Builder::default() };
    for event in Parser::new_from_str(&text) {
        let (event, span) = event.map_err(|error| syntax_error(&text, error.marker().line(), error.info()))?;
        builder.take(event, span.start.line() as u32)?;
    }
    builder.document.ok_or_else(|| Error::input("the file is empty"))
}

/// Undoes what copying from a page brings: no-break spaces, which YAML takes for letters, and Markdown fences.
fn as_pasted(text: &str) -> Result<String> {
    if let Some(place) = text.find('\0') {
        return Err(wrong_at(text[..place].matches('\n').count() as u32 + 1, "a zero byte; this is not a text file"));
    }
    let text = text.replace(['\u{a0}', '\u{2007}', '\u{2009}', '\u{202f}'], " ").replace(['\u{feff}', '\u{200b}'], "");
    Ok(text.split_inclusive('\n').map(|line| if line.starts_with("```") { "\n" } else { line }).collect())
}

/// In double quotes YAML would read `\frac` as a form feed and `rac`. So the backslash of each LaTeX command gives way to
/// a character that the text lacks, which is returned too.
fn with_latex_hidden(text: &str) -> (String, Option<char>) {
    let unused = ('\u{e000}'..='\u{e0ff}').find(|c| !text.contains(*c));
    let Some(stand_in) = unused.filter(|_| text.contains('\\')) else { return (text.into(), None) };
    let (mut hidden, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        hidden.push_str(before);
        hidden.push(if starts_latex(after) { stand_in } else { '\\' });
        rest = after.strip_prefix('\\').inspect(|_| hidden.push('\\')).unwrap_or(after);
    }
    (hidden + rest, Some(stand_in))
}

/// Whether what follows a backslash is LaTeX. `\t`, `\n` and `\r` are also written by programs, before any variable.
fn starts_latex(after: &str) -> bool {
    const WORDS: &str = "times text tfrac tag tau theta tilde tan nonumber notag neq newline nabla right rm rho rbrace";
    match after.as_bytes() {
        [b't' | b'n' | b'r', ..] => WORDS.split(' ').any(|word| after.starts_with(word)),
        [b'x' | b'u' | b'U', digit, ..] if digit.is_ascii_hexdigit() => false,
        [b'a' | b'b' | b'e' | b'f' | b'v' | b'L' | b'N' | b'P', next, ..] => next.is_ascii_alphabetic(),
        [first, ..] => first.is_ascii_alphabetic() || b",;:!()[]{}".contains(first),
        [] => false,
    }
}

fn syntax_error(text: &str, line: usize, cause: &str) -> Error {
    if cause.contains("recursion limit") {
        return too_deep(line as u32);
    }
    // The parser may point at the start of the value that the line with the tab would continue.
    let later = (line..).zip(text.lines().skip(line.saturating_sub(1)));
    let near = later.filter(|(_, text)| !text.trim().is_empty() && !text.trim().starts_with('#'));
    let mut near = near.take(if cause.contains("tab") { usize::MAX } else { 1 });
    let has_tab = |text: &str| text.chars().take_while(|c| " \t-".contains(*c)).any(|c| c == '\t');
    match near.find(|(_, text)| has_tab(text)) {
        Some((line, _)) => wrong_at(line as u32, "a tab, which YAML does not take for indentation; indent with spaces"),
        None if cause.contains("tab") => {
            wrong_at(line as u32, format!("not valid YAML ({cause}); write spaces for tabs"))
        }
        None => wrong_at(
            line as u32,
            format!("not valid YAML ({cause}); check the indentation, and put polynomials in single quotes"),
        ),
    }
}

fn too_deep(line: u32) -> Error {
    Error::limit(format!("line {line}: lists and maps are nested past the limit of {MAX_NESTING}"))
}

/// A list or map that has not ended yet.
struct Unfinished {
    line: u32,
    anchor: usize,
    children: Vec<Node>,
    nodes_before: u64,
    height: usize,
}

/// A node, with its number of nodes and its depth once aliases are expanded.
#[derive(Clone)]
struct Measured {
    node: Node,
    nodes: u64,
    height: usize,
}

#[derive(Default)]
struct Builder {
    unfinished: Vec<Unfinished>,
    anchors: HashMap<usize, Measured>,
    nodes: u64,
    document: Option<Node>,
    /// What stands for the backslash of a LaTeX command.
    stand_in: Option<char>,
}

impl Builder {
    fn restored(&self, text: &str) -> Arc<str> {
        self.stand_in.map_or_else(|| text.into(), |stand_in| text.replace(stand_in, "\\").into())
    }

    fn take(&mut self, event: Event, line: u32) -> Result<()> {
        let (finished, anchor) = match event {
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                self.unfinished.push(Unfinished {
                    line,
                    anchor,
                    children: Vec::new(),
                    nodes_before: self.nodes,
                    height: 0,
                });
                self.nodes += 1;
                return if self.unfinished.len() > MAX_NESTING { Err(too_deep(line)) } else { Ok(()) };
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let Some(Unfinished { line, anchor, children, nodes_before, height }) = self.unfinished.pop() else {
                    return Ok(());
                };
                let value = if event == Event::MappingEnd { map(children)? } else { Value::List(children.into()) };
                (Measured { node: Node { line, value }, nodes: self.nodes - nodes_before, height: height + 1 }, anchor)
            }
            Event::Scalar(text, style, anchor, _) => {
                let is_null = style == ScalarStyle::Plain && matches!(&*text, "" | "~" | "null" | "Null" | "NULL");
                let value = if is_null { Value::Null } else { Value::Text(self.restored(text.trim())) };
                self.nodes += 1;
                (Measured { node: Node { line, value }, nodes: 1, height: 0 }, anchor)
            }
            Event::Alias(anchor) => {
                let target = self.anchors.get(&anchor).ok_or_else(|| wrong_at(line, "this alias refers to itself"))?;
                self.nodes += target.nodes;
                (target.clone(), 0)
            }
            _ => return Ok(()),
        };
        if self.nodes > MAX_JOBS {
            return Err(Error::limit(format!(
                "line {line}: with aliases expanded, the file passes the limit of 10^7 nodes"
            )));
        }
        if finished.height > MAX_NESTING {
            return Err(too_deep(line));
        }
        if anchor != 0 {
            self.anchors.insert(anchor, finished.clone());
        }
        self.attach(finished)
    }

    fn attach(&mut self, Measured { node, height, .. }: Measured) -> Result<()> {
        match self.unfinished.last_mut() {
            Some(parent) => {
                parent.height = parent.height.max(height);
                parent.children.push(node);
            }
            None if matches!(node.value, Value::Null) => {}
            None if self.document.is_none() => self.document = Some(node),
            None => return Err(wrong_at(node.line, "a second YAML document starts here; keep one in a file")),
        }
        Ok(())
    }
}

/// Pairs keys with values, and adds what the merge key `<<` brings.
fn map(children: Vec<Node>) -> Result<Value> {
    let (mut entries, mut merged, mut keys) = (Vec::new(), Vec::new(), HashSet::new());
    let mut children = children.into_iter();
    while let (Some(Node { line, value: key }), Some(node)) = (children.next(), children.next()) {
        let Value::Text(key) = key else { return Err(wrong_at(line, "a key must be a word")) };
        if &*key == "<<" {
            match node.value {
                Value::List(sources) => merged.extend(sources.iter().cloned()),
                _ => merged.push(node),
            }
        } else if keys.insert(key.clone()) {
            entries.push(Entry { key, line, node });
        } else {
            return Err(wrong_at(line, format!("the key {} is given twice", quoted(&key))));
        }
    }
    for source in merged {
        let Value::Map(inherited) = source.value else { return Err(wrong_at(source.line, "`<<` takes maps")) };
        entries.extend(inherited.iter().filter(|entry| keys.insert(entry.key.clone())).cloned());
    }
    Ok(Value::Map(entries.into()))
}
