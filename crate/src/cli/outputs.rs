//! Where the output goes: standard output, or a tree of files that never replaces an input.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use farspec::pipeline::Run;
use farspec::source::encoding::{Encoding, encode};

use super::args::{Args, Format};
use super::inputs::{Input, cannot};
use super::{WrongCall, formats};

pub enum Destination {
    Stdout,
    /// The statistics, which cover all inputs together.
    Summary(PathBuf),
    /// A path for each input.
    Tree(Vec<PathBuf>),
}

impl Destination {
    /// Makes the folders and checks the paths, so that a wrong call fails before any work is done.
    pub fn prepare(args: &Args, inputs: &[Input]) -> Result<Destination, WrongCall> {
        let Some(out) = &args.out else { return Ok(Destination::Stdout) };
        let sources: BTreeSet<&Path> = inputs.iter().filter_map(|input| input.identity.as_deref()).collect();
        if args.format == Format::Stats {
            return claim(out.join("stats.md"), &sources).map(Destination::Summary);
        }
        let paths: Vec<_> =
            inputs.iter().map(|input| out.join(renamed(&input.relative, args.format))).collect();
        let mut writers = BTreeMap::new();
        for (path, input) in paths.iter().zip(inputs) {
            if let Some(other) = writers.insert(path, &input.name) {
                let (name, path) = (&input.name, path.display());
                return Err(WrongCall(format!(
                    "{other} and {name} would both be written to {path}. Give a folder that holds both."
                )));
            }
        }
        paths.into_iter().map(|path| claim(path, &sources)).collect::<Result<_, _>>().map(Destination::Tree)
    }

    pub fn write(&self, args: &Args, inputs: &[Input], run: &Run) -> Result<(), WrongCall> {
        match self {
            Destination::Stdout => {
                let keeps_encoding = inputs.len() == 1 && !io::stdout().is_terminal();
                let encoding =
                    if keeps_encoding { encoding_for(args.format, &inputs[0]) } else { Encoding::Utf8 };
                write_stdout(&encode(&formats::all_files(args, inputs, run), encoding))
            }
            Destination::Summary(path) => write_file(path, formats::all_files(args, inputs, run).as_bytes()),
            Destination::Tree(paths) => (0..inputs.len()).try_for_each(|index| {
                let Some(text) = formats::one_file(args.format, inputs, run, index) else { return Ok(()) };
                write_file(&paths[index], &encode(&text, encoding_for(args.format, &inputs[index])))
            }),
        }
    }
}

fn renamed(relative: &Path, format: Format) -> PathBuf {
    match format {
        Format::Java | Format::Stats => relative.to_owned(),
        Format::Contract => relative.with_extension("txt"),
        Format::Jml => relative.with_extension("jml"),
        Format::Json => relative.with_extension("json"),
        Format::Smt => relative.with_extension("smt2"),
    }
}

/// The formats that contain the source keep its encoding. The others are UTF-8.
fn encoding_for(format: Format, input: &Input) -> Encoding {
    if matches!(format, Format::Java | Format::Jml) { input.encoding() } else { Encoding::Utf8 }
}

/// Makes the folder of `path`, without which links and `..` cannot be resolved, and refuses an input's path.
fn claim(path: PathBuf, sources: &BTreeSet<&Path>) -> Result<PathBuf, WrongCall> {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder).map_err(|error| cannot("make the folder", folder, &error))?;
    }
    if fs::canonicalize(&path).is_ok_and(|resolved| sources.contains(&*resolved)) {
        let path = path.display();
        return Err(WrongCall(format!(
            "{path} is an input, and is never written over. Give another --out folder."
        )));
    }
    Ok(path)
}

fn write_file(path: &Path, bytes: &[u8]) -> Result<(), WrongCall> {
    // An older file may be a hard link to an input, so it is replaced and not written into.
    let removed = fs::remove_file(path).or_else(|error| unless(io::ErrorKind::NotFound, error));
    removed.and_then(|()| fs::write(path, bytes)).map_err(|error| cannot("write", path, &error))
}

/// A reader that closes the pipe early, as `head` does, is not an error.
pub fn write_stdout(bytes: &[u8]) -> Result<(), WrongCall> {
    let mut stdout = io::stdout().lock();
    let written = stdout.write_all(bytes).and_then(|()| stdout.flush());
    let written = written.or_else(|error| unless(io::ErrorKind::BrokenPipe, error));
    written.map_err(|error| WrongCall(format!("Cannot write the output: {error}.")))
}

fn unless(harmless: io::ErrorKind, error: io::Error) -> io::Result<()> {
    if error.kind() == harmless { Ok(()) } else { Err(error) }
}
