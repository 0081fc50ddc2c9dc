//! `--format stats`: the tables of the paper's evaluation, with a column for each PATH and one for all.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use farspec::explain::model::ContractSize;
use farspec::pipeline::{MethodMeasures, Run};
use farspec::report::{MethodReport, ReasonKind, Status};
use serde::Serialize;

use super::inputs::Input;
use super::limits::MAX_LISTED_REASONS;

const STATUSES: [Status; 5] =
    [Status::Exact, Status::Partial, Status::Unknown, Status::Refused, Status::Error];
const CLAUSES: [&str; 6] = ["requires", "ensures", "assignable", "signals_only", "signals", "old"];

/// The paper calls 20 lines a quarter of a page, and 80 a page.
const LENGTHS: [u32; 5] = [5, 10, 20, 40, 80];

/// The paper's bands of reduction, in percent.
const BANDS: [u32; 5] = [0, 20, 40, 60, 80];

/// The methods of one PATH, or of all.
struct Column<'a> {
    title: String,
    files: usize,
    methods: Vec<&'a MethodReport>,
    /// The exact and the partial ones, with their measures.
    informative: Vec<(&'a MethodReport, &'a MethodMeasures)>,
}

impl Column<'_> {
    fn share_of_methods(&self, counts: impl Fn(&MethodReport) -> bool) -> String {
        share(self.methods.iter().filter(|method| counts(method)).count(), self.methods.len())
    }

    fn share_of_contracts(&self, counts: impl Fn(&MethodMeasures) -> bool) -> String {
        share(self.informative.iter().filter(|(_, sizes)| counts(sizes)).count(), self.informative.len())
    }

    fn total(&self, of: impl Fn(&MethodMeasures) -> u32) -> f64 {
        self.informative.iter().map(|(_, sizes)| f64::from(of(sizes))).fold(0.0, |sum, each| sum + each)
    }
}

/// A Markdown table under a heading.
struct Table<'a> {
    columns: &'a [Column<'a>],
    text: String,
}

impl<'a> Table<'a> {
    fn new(heading: &str, columns: &'a [Column<'a>]) -> Table<'a> {
        let mut table = Table { columns, text: format!("## {heading}\n\n") };
        table.row("", |column| column.title.clone());
        table.text += &format!("|---|{}\n", "---:|".repeat(columns.len()));
        table
    }

    fn row<T: ToString>(&mut self, label: &str, cell: impl Fn(&Column) -> T) {
        let cells =
            [label.to_owned()].into_iter().chain(self.columns.iter().map(|column| cell(column).to_string()));
        let escaped: Vec<String> =
            cells.map(|text| text.replace('|', "\\|").replace(['\r', '\n'], " ")).collect();
        self.text += &format!("| {} |\n", escaped.join(" | "));
    }
}

pub fn tables(paths: &[PathBuf], inputs: &[Input], run: &Run) -> String {
    let mut columns = Vec::new();
    if paths.len() > 1 {
        for (group, path) in paths.iter().enumerate() {
            columns.push(column(path.display().to_string(), inputs, run, |input| input.group == group));
        }
    }
    columns.push(column("total".to_owned(), inputs, run, |_| true));
    let tables =
        [statuses, reasons, messages, clauses, lengths, reductions, bands].map(|table| table(&columns));
    format!("{}\n{}", tables.join("\n"), times(run))
}

/// How JSON spells a status or a kind of reason.
pub fn word(value: impl Serialize) -> String {
    serde_json::to_string(&value).unwrap_or_default().replace('"', "")
}

fn is_informative(method: &MethodReport) -> bool {
    matches!(method.status, Status::Exact | Status::Partial)
}

fn column<'a>(
    title: String,
    inputs: &[Input],
    run: &'a Run,
    includes: impl Fn(&Input) -> bool,
) -> Column<'a> {
    let mut column = Column { title, files: 0, methods: Vec::new(), informative: Vec::new() };
    for index in (0..inputs.len()).filter(|&index| includes(&inputs[index])) {
        let methods = &run.report.files[index].methods;
        column.files += 1;
        column.methods.extend(methods);
        let measured = methods.iter().zip(&run.measures[index]);
        column.informative.extend(measured.filter(|(method, _)| is_informative(method)));
    }
    column
}

fn percent(part: f64, whole: f64) -> String {
    if whole == 0.0 { "-".to_owned() } else { format!("{:.1}%", 100.0 * part / whole) }
}

fn share(part: usize, whole: usize) -> String {
    format!("{part} ({})", percent(part as f64, whole as f64))
}

fn statuses(columns: &[Column]) -> String {
    let mut table = Table::new("Statuses", columns);
    table.row("files", |column| column.files);
    table.row("methods", |column| column.methods.len());
    for status in STATUSES {
        table.row(&word(status), |column| column.share_of_methods(|method| method.status == status));
    }
    table.row("informative", |column| column.share_of_methods(is_informative));
    table.text
}

fn reasons(columns: &[Column]) -> String {
    let has = |method: &MethodReport, kind| method.reasons.iter().any(|reason| reason.kind == kind);
    let all = columns.last().map_or(&[][..], |total| &total.methods);
    let kinds: BTreeSet<ReasonKind> =
        all.iter().flat_map(|method| &method.reasons).map(|each| each.kind).collect();
    let mut kinds = Vec::from_iter(kinds);
    kinds.sort_by_cached_key(|&kind| Reverse(all.iter().filter(|method| has(method, kind)).count()));
    let mut table = Table::new("Methods with each kind of reason, commonest first", columns);
    for kind in kinds {
        table.row(&word(kind), |column| column.share_of_methods(|method| has(method, kind)));
    }
    table.text
}

fn messages(columns: &[Column]) -> String {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for reason in columns.last().iter().flat_map(|total| &total.methods).flat_map(|method| &method.reasons) {
        *counts.entry(&reason.message).or_default() += 1;
    }
    let mut commonest = Vec::from_iter(counts);
    commonest.sort_by_key(|&(_, count)| Reverse(count));
    let mut table = Table::new("The commonest reasons", columns);
    for (message, _) in commonest.into_iter().take(MAX_LISTED_REASONS) {
        table.row(message, |column| {
            column
                .methods
                .iter()
                .flat_map(|method| &method.reasons)
                .filter(|reason| reason.message == message)
                .count()
        });
    }
    table.text
}

fn clauses(columns: &[Column]) -> String {
    let mut table = Table::new("Clauses in informative contracts", columns);
    for keyword in CLAUSES {
        table.row(keyword, |column| {
            let lines = column.informative.iter().flat_map(|(method, _)| method.contract.lines());
            lines
                .filter(|line| line.trim_start_matches([' ', '@']).split(' ').next() == Some(keyword))
                .count()
        });
    }
    table.row("pure", |column| {
        let modifiers = column.informative.iter().flat_map(|(method, _)| &method.modifiers);
        modifiers.filter(|word| word.ends_with("pure")).count()
    });
    table.text
}

fn lengths(columns: &[Column]) -> String {
    let mut table = Table::new("Lengths of informative contracts", columns);
    for limit in LENGTHS {
        let label = format!("under {limit} lines");
        table.row(&label, |column| column.share_of_contracts(|sizes| sizes.factored.lines < limit));
    }
    for (label, percentile) in [("median", 50), ("90th percentile", 90), ("longest", 100)] {
        table.row(label, |column| {
            let mut lines: Vec<u32> =
                column.informative.iter().map(|(_, sizes)| sizes.factored.lines).collect();
            lines.sort_unstable();
            let rank = (lines.len() * percentile).div_ceil(100).saturating_sub(1);
            lines.get(rank).map_or("-".to_owned(), u32::to_string)
        });
    }
    table.text
}

fn reductions(columns: &[Column]) -> String {
    let mut table = Table::new("Reduction from raw SNF, summed over informative contracts", columns);
    reduction(&mut table, "lines", |size| size.lines);
    table.row("lines, FAR's share of the reduction", |column| {
        let [raw, tidied, factored] = [
            column.total(|sizes| sizes.raw.lines),
            column.total(|sizes| sizes.tidied.lines),
            column.total(|sizes| sizes.factored.lines),
        ];
        percent(tidied - factored, (raw - factored).max(0.0))
    });
    reduction(&mut table, "nesting", |size| size.nesting);
    table.row("contracts that FAR shortens", |column| {
        column.share_of_contracts(|sizes| sizes.factored.lines < sizes.tidied.lines)
    });
    table.text
}

fn reduction(table: &mut Table, what: &str, of: fn(&ContractSize) -> u32) {
    let raw = |column: &Column| column.total(|sizes| of(&sizes.raw));
    let tidied = |column: &Column| column.total(|sizes| of(&sizes.tidied));
    let factored = |column: &Column| column.total(|sizes| of(&sizes.factored));
    table.row(&format!("{what}, raw"), raw);
    table.row(&format!("{what}, tidied"), tidied);
    table.row(&format!("{what}, after FAR"), factored);
    table.row(&format!("{what}, reduction"), |column| percent(raw(column) - factored(column), raw(column)));
    table.row(&format!("{what}, reduction by FAR alone"), |column| {
        percent(tidied(column) - factored(column), tidied(column))
    });
}

fn bands(columns: &[Column]) -> String {
    let band = |sizes: &MethodMeasures| {
        let saved = u64::from(sizes.raw.lines.checked_sub(sizes.factored.lines)?);
        BANDS.into_iter().rfind(|&from| 100 * saved >= u64::from(from) * u64::from(sizes.raw.lines.max(1)))
    };
    let mut table = Table::new("Informative contracts by reduction in lines", columns);
    table.row("longer than raw", |column| column.share_of_contracts(|sizes| band(sizes).is_none()));
    for from in BANDS {
        let label = format!("{from} to {}%", from + 20);
        table.row(&label, |column| column.share_of_contracts(|sizes| band(sizes) == Some(from)));
    }
    table.text
}

/// All PATHs are one program, so time is not split among them.
fn times(run: &Run) -> String {
    let stages = run.times.stages();
    let total: f64 = stages.iter().map(|(_, time)| time).sum();
    let mut text = "## Time per stage, summed over threads\n\n| | ms | share |\n|---|---:|---:|\n".to_owned();
    for (stage, time) in stages.into_iter().chain([("total", total)]) {
        text += &format!("| {stage} | {time:.1} | {} |\n", percent(time, total));
    }
    text
}
