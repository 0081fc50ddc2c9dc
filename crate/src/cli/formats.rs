//! The text of each `--format`.

use farspec::pipeline::Run;
use farspec::print::jml_file::jml_file;
use farspec::report::{FileReport, MethodReport, Report};

use super::args::{Args, Format};
use super::inputs::Input;
use super::stats;

/// The output for all inputs as one text.
pub fn all_files(args: &Args, inputs: &[Input], run: &Run) -> String {
    match args.format {
        Format::Json => json(&run.report),
        Format::Stats => stats::tables(&args.paths, inputs, run),
        format if inputs.len() == 1 => one_file(format, inputs, run, 0).unwrap_or_default(),
        format => {
            let texts = (0..inputs.len()).filter_map(|index| {
                let text = one_file(format, inputs, run, index).filter(|text| !text.is_empty())?;
                Some(under_heading(format, &inputs[index].name, &text))
            });
            // Each file's SMT-LIB declares its own names.
            texts.collect::<Vec<_>>().join(if format == Format::Smt { "(reset)\n" } else { "\n" })
        }
    }
}

/// The output for one input. An input that could not be read has output only in the JSON format.
pub fn one_file(format: Format, inputs: &[Input], run: &Run, index: usize) -> Option<String> {
    let file = &run.report.files[index];
    match format {
        Format::Json => Some(json(&Report { version: run.report.version, files: vec![file.clone()] })),
        _ if inputs[index].text().is_none() => None,
        Format::Java => Some(file.annotated.clone()),
        Format::Jml => Some(jml_file(&file.annotated)),
        Format::Contract => Some(contracts(file)),
        Format::Smt => Some(run.smt[index].clone()),
        Format::Stats => None,
    }
}

fn under_heading(format: Format, name: &str, text: &str) -> String {
    let comment = if format == Format::Smt { ";" } else { "//" };
    let line_end = if text.ends_with('\n') { "" } else { "\n" };
    // In a Java comment, the `\u` of a Windows path would be a broken escape.
    format!(
        "{comment} ==> {} <==\n{}{line_end}",
        name.replace('\\', "/"),
        text.trim_start_matches('\u{feff}')
    )
}

pub fn json(report: &impl serde::Serialize) -> String {
    serde_json::to_string_pretty(report).expect("a report has only strings, numbers and lists") + "\n"
}

fn contracts(file: &FileReport) -> String {
    file.methods.iter().map(contract).collect::<Vec<_>>().join("\n")
}

/// A contract holds only with its modifiers, so they follow it.
fn contract(method: &MethodReport) -> String {
    let dot = if method.class.is_empty() { "" } else { "." };
    let mut text = format!("// {}{dot}{}: {}\n", method.class, method.signature, stats::word(method.status));
    if !method.contract.is_empty() {
        text += &format!("{}\n", method.contract.trim_end());
    }
    if !method.modifiers.is_empty() {
        text += &format!("/*@ {} @*/\n", method.modifiers.join(" "));
    }
    text
}
