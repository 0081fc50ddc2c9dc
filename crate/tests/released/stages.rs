//! The stages, called one by one through the modules that `cargo doc` hides.

use farspec::far::{self, Factored, Similarity};
use farspec::java::decl::Body;
use farspec::java::walk::{self, Node};
use farspec::java::{self, Program};
use farspec::logic::eval::{self, Value};
use farspec::logic::{Effort, Op, Operator, Rewriter, Solver, Term, Terms, Verdict, World, fold, smt};
use farspec::print::{self, Printer, Style};
use farspec::report::ReasonKind;
use farspec::sp::check::{Checked, Finding, LoopFault};
use farspec::sp::close::Closed;
use farspec::sp::loops::LoopFacts;
use farspec::sp::raw::RawCase;
use farspec::sp::summary::Summary;
use farspec::sp::{Cause, Context, Executor, Exit, Mode, Path, Rank};
use farspec::types::{Constant, Hierarchy, MethodId, Ty};
use farspec::{FarMode, Options, SourceFile, tidy};

use crate::CMP;

/// Executes the first method of the source, and hands the executor to `then`.
fn execute(source: &str, then: impl FnOnce(Executor<'_>)) {
    let (texts, options) = ([source], Options::default());
    let program: Program = java::load(&texts);
    let id: MethodId = *program.methods().iter().find(|&&id| !program.method(id).is_constructor).unwrap();
    let rank = Rank { level: 0, group: 0, position: 0 };
    let context = Context::new(&program, &texts, &options, [(id, rank)].into_iter());
    let Body::Statements(body) = &program.method(id).body else { panic!("{:?}", program.problems()) };
    then(Executor::run(&context, id, body, Mode { record: true, merge: false, recursion: None }));
}

#[test]
fn the_stages_in_turn_give_the_contract_that_infer_gives() {
    let report = farspec::infer(&[SourceFile::new("Cmp.java", CMP)], &Options::default());
    execute(CMP, |mut executor| {
        let options: &Options = executor.context.options;
        let closed: Closed = executor.close();
        assert!(closed.is_exact() && !executor.may_overflow());
        executor.renew_ration();
        let (spec, passes) = tidy::run(&mut executor.terms, &mut executor.solver, closed.spec, options, true);
        assert!(!passes.is_empty() && passes.len() <= tidy::PASSES.len());
        let (tree, _) = tidy::arrange(&mut executor.terms, &mut executor.solver, &spec, options, false);
        let style = Style { leading_also: false, pure: spec.is_pure() && executor.can_be_pure() };
        let printed =
            print::contract(executor.program, executor.id, &executor.terms, executor.source(), &tree, style);
        assert_eq!(printed.comment, report.files[0].methods[0].contract);

        let goal: Term = executor.verification_condition(&tree);
        assert!(smt::script(&mut executor.terms, &executor.given, goal, &|_| None).contains("(check-sat)"));
    });
}

#[test]
fn an_executor_shows_its_paths_and_publishes_a_summary() {
    execute(CMP, |mut executor| {
        assert!(!executor.is_stopped && !executor.is_recursive && !executor.is_narrowed);
        assert!(executor.mode.record && !executor.trace.nodes.is_empty());
        let raw: Vec<RawCase> = executor.raw_cases();
        assert_eq!((executor.paths.len(), raw.len()), (3, 3));
        let Path { state, exit: Exit::Return(Some(value)) } = executor.paths[0].clone() else { panic!() };
        assert_eq!(executor.terms.as_int(executor.terms.plain(value)), Some(-1));

        let test: Term = executor.conditions.terms(state.condition)[0];
        assert!(executor.proves(&state, test, Effort::Full) && !executor.is_dead(&state, Effort::Quick));
        let test = Rewriter::terms(&mut executor).plain(test);
        let mut printer = Printer::new(executor.program, executor.id, &executor.terms, executor.source());
        assert_eq!(printer.term(test, print::Context::Pre), "a < b");

        let closed = executor.close();
        let summary: Summary = executor.summary(&closed, false);
        assert_eq!(summary.cases.len(), 3);
        executor.context.publish(executor.id, summary);
        assert!(executor.context.stated(executor.id).is_none());

        executor.blame(ReasonKind::Opaque, executor.method.name_span, |it| it.method.name.clone());
        let Cause { kind, span, message } = &executor.causes[0];
        assert_eq!((*kind, executor.context.text(*span)), (ReasonKind::Opaque, message.as_str()));
    });
}

#[test]
fn an_executor_checks_the_users_clauses() {
    let source = "//@ ensures \\result >= 0;\nint abs(int x) { return x < 0 ? -x : x; }";
    execute(source, |mut executor| {
        let closed = executor.close();
        let checked: Vec<Checked> = executor.check_contract();
        assert!(matches!(checked[0].finding, Finding::Refuted(_)));
        assert_eq!(executor.is_stronger(&closed), Some(true));
    });
    let source = "void f(int n) { int i = 0;\n//@ loop_invariant i > 0;\nwhile (i < n) i++; }";
    execute(source, |executor| {
        let (loops, faults): (&[LoopFacts], &[LoopFault]) = (&executor.loops, &executor.faults);
        assert_eq!((loops.len(), faults.len(), executor.assumptions.len()), (1, 1, 0));
    });
}

#[test]
fn the_solver_gives_a_model_that_the_evaluator_confirms() {
    execute(CMP, |executor| {
        let world: &dyn World = executor.context;
        let (mut terms, mut solver) = (Terms::new(world), Solver::default());
        let (x, zero) = (terms.leaf(Op::Param(0), Ty::INT, false), terms.int(0));
        let (is_positive, is_natural) = (terms.lt(zero, x), terms.le(zero, x));
        solver.ration(100_000);
        assert!(solver.proves(&mut terms, &[is_positive], is_natural, Effort::Full));
        solver.end_ration();
        let is_not_positive = terms.not(is_positive);
        let Verdict::Sat(model) = solver.solve(&mut terms, &[is_natural, is_not_positive]) else { panic!() };
        assert_eq!(eval::eval(&terms, &model, x).ok(), Some(Value::int(0)));
        assert!(!solver.gave_up());
    });
    assert_eq!(fold::integer(Operator::Add, Ty::INT, i32::MAX.into(), 1), Some(i32::MIN.into()));
    assert!(!fold::equal(&Constant::real(f64::NAN), &Constant::real(f64::NAN)));
}

#[test]
fn a_program_answers_about_its_declarations() {
    let texts = ["class A { String s; int f() { return 1; } }"];
    let program = java::load(&texts);
    let (class, field) = (program.classes()[0], program.fields()[0]);
    assert_eq!(program.display_name(class), "A");
    assert_eq!(program.lookup_field(Ty::class(class), "s"), Some(field));
    assert_eq!(program.field(field).ty, program.string());
    assert!(java::nullity::infer(&program, &texts).field(field) && java::jdk().problems().is_empty());
    let method = program.methods().iter().map(|&id| program.method(id)).find(|method| method.name == "f");
    let Body::Statements(body) = &method.unwrap().body else { panic!() };
    assert_eq!(walk::descendants(body.iter().map(Node::Stmt)).count(), 2);
    assert!(!print::jml_file::jml_file(texts[0]).contains("return"));
}

struct SameLetter;

impl Similarity<char> for SameLetter {
    fn class(&mut self, clause: char) -> u32 {
        clause.into()
    }

    fn guards(&mut self, _pre: &[char], _index: usize) -> Vec<usize> {
        Vec::new()
    }
}

#[test]
fn far_factors_clauses_of_the_callers_own_type() {
    let cases = vec![vec!['a', 'b'], vec!['a', 'c']];
    let Factored { vertices, roots, rounds } = far::factor(cases, &mut SameLetter, FarMode::Paper, true);
    assert_eq!(rounds[0].merges[0].edge, far::Edge { left: 0, right: 1, weight: 1 });
    assert_eq!((&vertices[roots[0]].kept, &vertices[roots[0]].children), (&vec!['a'], &vec![0, 1]));
}
