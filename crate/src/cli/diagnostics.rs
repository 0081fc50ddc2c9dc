//! Messages on stderr, each with the line of source that it is about.

use std::io::Write;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Origin, Renderer, Snippet};
use farspec::report::Diagnostic;
use farspec::source::{LineIndex, Severity};

use super::inputs::Input;
use super::limits::{MAX_QUOTED_LINE_BYTES, MAX_SHOWN_DIAGNOSTICS_PER_FILE};

pub fn print_wrong_call(message: &str) {
    say(&Renderer::styled()
        .render(&[annotate_snippets::Group::with_title(Level::ERROR.primary_title(message))]));
}

/// Colour is kept only for a terminal. A failure to write is ignored, since there is nowhere to report it.
fn say(text: &str) {
    let _ = writeln!(anstream::stderr(), "{text}");
}

pub fn print(input: &Input, diagnostics: &[Diagnostic]) {
    let lines = LineIndex::new(input.text().filter(|_| !diagnostics.is_empty()).unwrap_or_default());
    let mut diagnostics: Vec<_> = diagnostics.iter().collect();
    diagnostics.sort_by_key(|each| (each.severity, each.line, each.column));
    for diagnostic in diagnostics.iter().take(MAX_SHOWN_DIAGNOSTICS_PER_FILE) {
        say(&render(
            diagnostic,
            &input.name,
            lines.line_text(diagnostic.line).trim_start_matches('\u{feff}'),
        ));
    }
    if diagnostics.len() > MAX_SHOWN_DIAGNOSTICS_PER_FILE {
        say(&format!(
            "{}: {} more messages. --format json lists them all.",
            input.name,
            diagnostics.len() - MAX_SHOWN_DIAGNOSTICS_PER_FILE
        ));
    }
}

fn render(diagnostic: &Diagnostic, path: &str, line: &str) -> String {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Note => Level::NOTE,
    };
    let (title, number) = (level.primary_title(&diagnostic.message), diagnostic.line as usize);
    let group = if line.is_empty() || line.len() > MAX_QUOTED_LINE_BYTES {
        title.element(Origin::path(path).line(number).char_column(diagnostic.column as usize))
    } else {
        let place = AnnotationKind::Primary.span(marked_bytes(diagnostic, line));
        title.element(Snippet::source(line).path(path).line_start(number).annotation(place))
    };
    Renderer::styled().render(&[group])
}

/// The part of its first line that a diagnostic is about.
fn marked_bytes(diagnostic: &Diagnostic, line: &str) -> Range<usize> {
    let start = line.char_indices().nth(diagnostic.column as usize - 1).map_or(line.len(), |(at, _)| at);
    let length = diagnostic.range.to.saturating_sub(diagnostic.range.from) as usize;
    let mut units = 0;
    let marked = line[start..].chars().take_while(|c| {
        units += c.len_utf16();
        units <= length
    });
    start..start + marked.map(char::len_utf8).sum::<usize>()
}
