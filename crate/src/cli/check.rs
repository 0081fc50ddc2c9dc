//! `--check`: the obligations of the user's JML, with their verdicts.

use farspec::obligations::FileCheck;
use farspec::{CheckReport, Obligation, Severity, Verdict};

use super::args::{Args, Format};
use super::inputs::Input;
use super::{
    WrongCall, diagnostics, formats, infer, inputs, outputs, require_chosen_method, source_files, thread_pool,
};

/// Tells whether there is no error and nothing is refuted.
pub fn execute(args: &Args) -> Result<bool, WrongCall> {
    if !matches!(args.format, Format::Java | Format::Json) {
        return Err(WrongCall("--check writes a list or, with --format json, a report.".to_owned()));
    }
    let inputs = inputs::read(&args.paths)?;
    let report = with_unread(
        thread_pool(args)?.install(|| farspec::check(&source_files(&inputs), &args.options())),
        &inputs,
    );
    inputs.iter().zip(&report.files).for_each(|(input, file)| diagnostics::print(input, &file.diagnostics));
    // Only the report of inference tells a misspelt name from a method that has no obligation.
    if args.method.is_some() && report.files.iter().all(|file| file.obligations.is_empty()) {
        require_chosen_method(args, &infer(args, &inputs)?.report)?;
    }
    outputs::write_stdout(
        if args.format == Format::Json { formats::json(&report) } else { listing(&report) }.as_bytes(),
    )?;
    Ok(report.files.iter().all(|file| {
        file.diagnostics.iter().all(|one| one.severity != Severity::Error)
            && file.obligations.iter().all(|one| one.verdict != Verdict::Refuted)
    }))
}

/// Adds an empty entry for each input that could not be read, and the diagnostics from reading the inputs.
fn with_unread(report: CheckReport, inputs: &[Input]) -> CheckReport {
    let mut read = report.files.into_iter();
    let file = |input: &Input| {
        let mut file: FileCheck = input.text().and_then(|_| read.next()).unwrap_or_default();
        file.path.clone_from(&input.name);
        file.diagnostics.extend(input.diagnostic());
        file
    };
    CheckReport { version: report.version, files: inputs.iter().map(file).collect() }
}

const VERDICTS: [(Verdict, &str); 3] =
    [(Verdict::Proved, "proved"), (Verdict::Refuted, "refuted"), (Verdict::Undecided, "undecided")];

fn listing(report: &CheckReport) -> String {
    let all =
        || report.files.iter().flat_map(|file| file.obligations.iter().map(move |one| (&file.path, one)));
    let entry = |(path, one): (&String, &Obligation)| {
        let word = VERDICTS.iter().find(|(verdict, _)| *verdict == one.verdict).map_or("", |&(_, word)| word);
        let dot = if one.class.is_empty() { "" } else { "." };
        format!(
            "{path}:{}: {word}: {}{dot}{}: {}\n    {}\n",
            one.line, one.class, one.method, one.text, one.message
        )
    };
    let counts = VERDICTS
        .map(|(verdict, word)| format!("{} {word}", all().filter(|(_, one)| one.verdict == verdict).count()));
    all().map(entry).collect::<String>() + &counts.join(", ") + "\n"
}
