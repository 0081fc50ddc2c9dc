//! The options of the command, as `--help` shows them.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{Parser, ValueEnum};
use farspec::options::{Arithmetic, FarMode, Options, Preset, Relation};
use farspec::tidy::PASSES;

const AFTER_HELP: &str = "\
Examples:
  farspec Account.java                      the source with its contracts
  farspec --format contract < Account.java  the contracts alone
  farspec src --out annotated               a whole tree, mirrored in annotated/
  farspec --check Account.java              the verdicts on its own JML

Exit codes: 0 when all input was read, 1 when some had an error (the rest is still reported) or --check
refuted an obligation, 2 for a wrong call.";

/// Infers true, concise JML contracts for Java methods.
#[derive(Parser)]
#[command(name = "farspec", version, after_help = AFTER_HELP)]
pub struct Args {
    /// Java files or folders, read as one program. None, or "-", reads standard input
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,

    /// Check the JML that the files have, and list each obligation with its verdict
    #[arg(long, conflicts_with = "out")]
    pub check: bool,

    /// What to write
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,

    /// Write one file for each input into DIR, mirroring the tree below each PATH
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,

    /// Only the methods with this name, which may be Class.name
    #[arg(long, value_name = "NAME")]
    pub method: Option<String>,

    /// What to say where integer arithmetic may overflow
    #[arg(long, value_enum, default_value_t)]
    arithmetic: Arithmetic,

    /// Which tidy passes, FAR mode and relation to use
    #[arg(long, value_enum, default_value_t)]
    preset: Preset,

    /// How cases are factored, in place of the preset's choice
    #[arg(long, value_enum)]
    far: Option<FarMode>,

    /// When two preconditions count as the same, in place of the preset's choice
    #[arg(long, value_enum)]
    relation: Option<Relation>,

    /// Leave out a tidy pass. May be repeated, or be a list with commas
    #[arg(long, value_name = "PASS", value_delimiter = ',', value_parser = pass_names())]
    skip: Vec<String>,

    /// How many threads to use [default: one for each core]
    #[arg(long, short, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// The source with contracts and modifiers spliced in, all else byte for byte
    #[default]
    Java,
    /// The contracts alone
    Contract,
    /// .jml specification files
    Jml,
    /// The report
    Json,
    /// SMT-LIB verification conditions
    Smt,
    /// The tables of the paper's evaluation, in Markdown
    Stats,
}

fn pass_names() -> PossibleValuesParser {
    PossibleValuesParser::new(PASSES.iter().map(|pass| PossibleValue::new(pass.name).help(pass.title)))
}

impl Args {
    pub fn options(&self) -> Options {
        Options {
            preset: self.preset,
            arithmetic: self.arithmetic,
            far: self.far,
            relation: self.relation,
            skip: self.skip.clone(),
            method: self.method.clone(),
        }
    }
}
