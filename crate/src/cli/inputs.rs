//! From the paths on the command line to decoded texts.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use farspec::report::Diagnostic;
use farspec::source::encoding::{Encoding, decode, unreadable};
use farspec::source::{LineIndex, MAX_FILE_BYTES, Problem, Severity, Span, too_large};

use super::WrongCall;
use super::walk::java_files;

pub const STDIN: &str = "-";

pub struct Input {
    /// The path as the report shows it.
    pub name: String,
    /// Which PATH of the command line it came from.
    pub group: usize,
    /// Its path below that PATH.
    pub relative: PathBuf,
    /// Its path with every link resolved. None for standard input.
    pub identity: Option<PathBuf>,
    content: Result<(String, Encoding), Diagnostic>,
}

impl Input {
    pub fn text(&self) -> Option<&str> {
        self.content.as_ref().ok().map(|(text, _)| text.as_str())
    }

    pub fn encoding(&self) -> Encoding {
        self.content.as_ref().map_or(Encoding::Utf8, |(_, encoding)| *encoding)
    }

    /// Why it could not be read, or that its encoding was guessed.
    pub fn diagnostic(&self) -> Option<Diagnostic> {
        match &self.content {
            Err(error) => Some(error.clone()),
            Ok((text, Encoding::Windows1252)) => guessed_code_page(text),
            Ok(_) => None,
        }
    }
}

fn guessed_code_page(text: &str) -> Option<Diagnostic> {
    let (at, c) = text.char_indices().find(|(_, c)| !c.is_ascii())?;
    let message = "This file is not UTF-8, so it was read as Windows-1252. If this character looks wrong, save the \
                   file as UTF-8.";
    let span = Span { start: at as u32, end: (at + c.len_utf8()) as u32, ..Span::default() };
    let problem = Problem { severity: Severity::Warning, message: message.to_owned(), span };
    Some(LineIndex::new(text).diagnostic(&problem))
}

/// Reads every input once, in the order of the paths, and a folder in the order of its names.
pub fn read(paths: &[PathBuf]) -> Result<Vec<Input>, WrongCall> {
    if paths.is_empty() {
        return Ok(vec![read_stdin(0)]);
    }
    let mut inputs = Vec::new();
    for (group, path) in paths.iter().enumerate() {
        if path == Path::new(STDIN) {
            inputs.push(read_stdin(group));
        } else if fs::metadata(path).map_err(|error| cannot("read", path, &error))?.is_dir() {
            inputs.append(&mut read_folder(group, path)?);
        } else {
            inputs.push(read_file(group, path, Path::new(path.file_name().unwrap_or_default())));
        }
    }
    let mut seen = BTreeSet::new();
    inputs.retain(|input| seen.insert(input.identity.clone()));
    Ok(inputs)
}

pub fn cannot(verb: &str, path: &Path, error: &io::Error) -> WrongCall {
    WrongCall(format!("Cannot {verb} {}: {error}.", path.display()))
}

fn read_stdin(group: usize) -> Input {
    if io::stdin().is_terminal() {
        anstream::eprintln!("Type or paste Java, then press Ctrl-D. `farspec --help` lists the options.");
    }
    let content = read_text(io::stdin().lock());
    Input { name: "<stdin>".to_owned(), group, relative: "stdin.java".into(), identity: None, content }
}

fn read_folder(group: usize, folder: &Path) -> Result<Vec<Input>, WrongCall> {
    let read = |path: &PathBuf| read_file(group, path, path.strip_prefix(folder).unwrap_or(path));
    let inputs: Vec<Input> = java_files(folder).iter().map(read).collect();
    if inputs.is_empty() {
        return Err(WrongCall(format!("There is no .java file in {}.", folder.display())));
    }
    Ok(inputs)
}

fn read_file(group: usize, path: &Path, relative: &Path) -> Input {
    let content = File::open(path).map_err(failed).and_then(|file| {
        let is_too_large = file.metadata().is_ok_and(|data| data.len() > MAX_FILE_BYTES as u64);
        if is_too_large { Err(unreadable(too_large())) } else { read_text(file) }
    });
    let identity = Some(fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()));
    Input { name: path.display().to_string(), group, relative: relative.to_owned(), identity, content }
}

/// A pipe does not tell its size, so reading stops one byte past the limit.
fn read_text(source: impl Read) -> Result<(String, Encoding), Diagnostic> {
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(failed)?;
    if bytes.len() > MAX_FILE_BYTES { Err(unreadable(too_large())) } else { decode(&bytes) }
}

fn failed(error: io::Error) -> Diagnostic {
    unreadable(format!("This cannot be read: {error}."))
}
