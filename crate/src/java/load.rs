//! From texts to a program: parse each file, declare everything, then check the bodies.

use std::sync::OnceLock;

use super::callbacks::Callbacks;
use super::decl::Origin;
use super::jdk::{FILES, file_id};
use super::program::Program;
use super::read::Parsed;
use super::repair::{self, Prepared};
use super::{check, declare};
use crate::source::FileId;
use crate::syntax::{File, Place};

/// Reads the files as one program. A file's `FileId` is its index.
pub fn load(files: &[&str]) -> Program {
    let mut program = resolve(files);
    program.callbacks = Callbacks::find(&program, files);
    program
}

fn resolve(files: &[&str]) -> Program {
    let numbered = files.iter().enumerate().map(|(index, &text)| (FileId(index as u32), text));
    // The syntax borrows its names from the prepared texts, which these cells keep alive.
    let texts: Vec<OnceLock<Prepared>> = files.iter().map(|_| OnceLock::new()).collect();
    let sources = map_each(numbered.zip(&texts).collect(), |((file, text), cell)| {
        let mut prepared = repair::prepare(file, text);
        let parsed = Parsed::mending(&mut prepared, file);
        let prepared = cell.get_or_init(|| prepared);
        let mut syntax = parsed.read(&prepared.text, &prepared.damage);
        syntax.problems.extend(prepared.problems.iter().cloned());
        syntax
    });
    let mut units: Vec<_> = sources.iter().map(|file| (file, Origin::Source)).collect();
    if !sources.iter().any(redefines_jdk_class) {
        return build(Program::over(jdk()), &units);
    }
    // The sources define a class that the JDK table also has. The table's references must resolve to that
    // class, so the shared copy cannot be used.
    let table = read_table();
    units.extend(table.iter().map(|file| (file, Origin::Jdk)));
    let mut program = build(Program::default(), &units);
    program.problems.retain(|problem| (problem.span.file.0 as usize) < files.len());
    program
}

/// The table of JDK facts alone. It is read once.
pub fn jdk() -> &'static Program {
    static TABLE: OnceLock<Program> = OnceLock::new();
    TABLE.get_or_init(|| {
        let table = read_table();
        build(Program::default(), &table.iter().map(|file| (file, Origin::Jdk)).collect::<Vec<_>>())
    })
}

/// Not in parallel: while a pool thread waited here, it could be given another job that needs the table, and
/// deadlock.
fn read_table() -> Vec<File<'static>> {
    let read = |(index, &text)| Parsed::new(text, file_id(index)).read(text, &[]);
    FILES.iter().enumerate().map(read).collect()
}

fn redefines_jdk_class(file: &File) -> bool {
    let mut top_level = file.classes.iter().filter(|class| class.place == Place::TopLevel);
    file.package.starts_with("java.")
        && top_level.any(|class| jdk().top_level(&file.package, class.name).is_some())
}

fn build(mut program: Program, units: &[(&File, Origin)]) -> Program {
    program.problems.extend(units.iter().flat_map(|(file, _)| file.problems.iter().cloned()));
    let declared = declare::declare(&mut program, units);
    check::check(&mut program, &declared);
    program.list_declarations();
    program.problems.sort_by_key(|problem| problem.span);
    program.problems.dedup();
    program
}

#[cfg(not(target_arch = "wasm32"))]
fn map_each<T: Send, U: Send>(items: Vec<T>, work: impl Fn(T) -> U + Send + Sync) -> Vec<U> {
    use rayon::prelude::*;
    if items.len() < 2 {
        items.into_iter().map(work).collect()
    } else {
        items.into_par_iter().map(work).collect()
    }
}

#[cfg(target_arch = "wasm32")]
fn map_each<T, U>(items: Vec<T>, work: impl Fn(T) -> U) -> Vec<U> {
    items.into_iter().map(work).collect()
}
