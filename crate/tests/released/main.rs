//! A program that was written against the released API, that of commit 9452ee4, hidden modules included.
//!
//! If it stops compiling, mend the crate and not this program. `npm run test:semver` checks that every
//! name is still there, but does not compare types; this program does, for what it uses.
#![cfg(not(target_arch = "wasm32"))]

mod shapes;
mod stages;

use std::sync::atomic::{AtomicUsize, Ordering};

use farspec::explain::Session;
use farspec::explain::model::{ContractSize, Explanation, InputValue, Trial, TrialStatus};
use farspec::pipeline::{MethodMeasures, StageTimes};
use farspec::report::{Diagnostic, FileReport, REPORT_VERSION, Range};
use farspec::source::encoding::{self, Encoding};
use farspec::source::{FileId, LineIndex, MAX_FILE_BYTES, MAX_NESTING, Problem, Severity, Span, too_large};
use farspec::{Arithmetic, FarMode, Hooks, Options, Preset, Relation, Report, Run, SourceFile, Status};

const CMP: &str = "int cmp(int a, int b) { int c = a; if (c < b) return -1; if (c > b) return 1; return 0; }";

#[test]
fn infer_gives_a_report() {
    let options = Options {
        preset: Preset::Paper,
        arithmetic: Arithmetic::Java,
        far: Some(FarMode::Nested),
        relation: None,
        skip: Vec::<String>::new(),
        method: Some("cmp".to_owned()),
    };
    assert_eq!((options.far_mode(), options.far_relation()), (FarMode::Nested, Relation::Lexical));
    let file = SourceFile { path: "Cmp.java".to_owned(), text: CMP.to_owned() };
    let Report { version, files } = farspec::infer(&[file], &options);
    let FileReport { path, annotated, diagnostics, methods } = &files[0];
    assert_eq!((version, path.as_str(), diagnostics.len()), (REPORT_VERSION, "Cmp.java", 0));
    assert_eq!((methods[0].status, methods[0].signature.as_str()), (Status::Exact, "cmp(int, int)"));
    assert!(annotated.starts_with(&methods[0].contract));
}

#[test]
fn run_gives_what_the_hooks_ask_for() {
    let calls = AtomicUsize::new(0);
    let progress = |_done: usize, _total: usize| _ = calls.fetch_add(1, Ordering::Relaxed);
    let hooks = Hooks { clock: Some(&|| 0.0), progress: Some(&progress), smt: true, measure: true };
    let Run { report, smt, measures, times } =
        farspec::run(&[SourceFile::new("Cmp.java", CMP)], &Options::default(), &hooks);
    let MethodMeasures { raw, factored: ContractSize { lines, .. }, .. } = &measures[0][0];
    assert_eq!(*lines as usize, report.files[0].methods[0].contract.lines().count());
    assert!(raw.lines > *lines && smt[0].contains("(check-sat)") && calls.into_inner() > 0);
    assert_eq!(times.stages(), StageTimes::default().stages());
}

#[test]
fn a_session_explains_a_method_and_tries_its_examples() {
    let session = Session::new(SourceFile::new("Cmp.java", CMP), Options::default());
    assert_eq!(session.report().files[0].methods.len(), 1);
    let Explanation { trace, cases, .. } = session.explain(0);
    assert_eq!((trace.paths.len(), cases.len()), (3, 3));
    let example: &[InputValue] = cases[2].example.as_ref().unwrap();
    let Trial { status, case, .. } = session.try_input(0, example);
    assert_eq!((status, case), (TrialStatus::Taken, Some(2)));
}

#[test]
fn source_decodes_bytes_and_places_a_problem() {
    let decoded: Result<(String, Encoding), Diagnostic> =
        encoding::decode(&encoding::encode("a\né;", Encoding::Utf8));
    let (text, _) = decoded.unwrap();
    let span = Span { file: FileId(0), start: 4, end: 5 };
    let problem = Problem { severity: Severity::Note, message: span.of(&text).to_owned(), span };
    let lines = LineIndex::new(&text);
    let Diagnostic { line, column, range, message, .. } = lines.diagnostic(&problem);
    assert_eq!((line, column, message.as_str()), (2, 2, ";"));
    assert_eq!([range, lines.range(span)], [Range { from: 3, to: 4 }; 2]);
    assert_eq!(encoding::unreadable(too_large()).severity, Severity::Error);
    assert_eq!((MAX_FILE_BYTES, MAX_NESTING), (2usize << 20, 200usize));
}
