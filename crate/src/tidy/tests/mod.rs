//! Each pass, and FAR in each mode, keeps the meaning of a specification and keeps it well defined.
//!
//! Random specifications are judged on random states by evaluation, which shares nothing with the passes.

mod length;
mod meaning;
mod random;

use rustc_hash::FxHashSet;

use super::{FarRun, PASSES, arrange, run};
use crate::logic::testing::Mock;
use crate::logic::{Solver, Terms};
use crate::options::{FarMode, Options, Preset, Relation};
use crate::spec::tree::{Block, Body, Head};
use crate::testing::seeds;
use meaning::State;
use random::Maker;

const STATES: u64 = 16;

#[test]
fn every_pass_keeps_the_meaning() {
    let mut active = FxHashSet::default();
    for seed in seeds(120) {
        let terms = &mut Terms::new(&Mock);
        let mut maker = Maker::new(terms, seed);
        let spec = maker.spec(terms);
        // Any pass can be switched off, so none may rest on another.
        let skip = PASSES.iter().filter(|_| maker.one_in(6)).map(|pass| pass.name.to_owned()).collect();
        let options = Options { skip, ..Options::default() };
        let (_, records) = run(terms, &mut Solver::default(), spec.clone(), &options, true);
        active.extend(
            records.iter().filter(|record| !record.changes.is_empty()).map(|record| record.pass.name),
        );
        for number in 0..STATES {
            let mut state = State::new(seed * STATES + number);
            let Some(expected) = state.judge(terms, &spec) else { continue };
            for record in records.iter().filter(|record| !record.changes.is_empty()) {
                let verdict = state.judge(terms, &record.after);
                assert!(verdict.is_none_or(|it| it == expected), "{} on seed {seed}", record.pass.name);
            }
        }
        for record in &records {
            let is_same =
                record.before.cases == record.after.cases && record.before.given == record.after.given;
            assert!(
                is_same || !record.changes.is_empty(),
                "{} hid a change on seed {seed}",
                record.pass.name
            );
        }
    }
    let idle: Vec<&str> = PASSES.iter().map(|pass| pass.name).filter(|name| !active.contains(name)).collect();
    assert!(idle.is_empty(), "never put to the test: {idle:?}");
}

#[test]
fn every_arrangement_keeps_the_meaning() {
    let (mut merges, mut olds) = (0, 0);
    for seed in seeds(40) {
        let (terms, solver) = (&mut Terms::new(&Mock), &mut Solver::default());
        let raw = Maker::new(terms, seed).spec(terms);
        let preset = if seed % 2 == 0 { Preset::Concise } else { Preset::Paper };
        let (spec, _) = run(terms, solver, raw.clone(), &Options { preset, ..Options::default() }, false);
        for far in [FarMode::Nested, FarMode::Paper, FarMode::Off] {
            for relation in [Relation::Logical, Relation::Lexical] {
                let options =
                    Options { preset, far: Some(far), relation: Some(relation), ..Options::default() };
                let (tree, runs) = arrange(terms, solver, &spec, &options, true);
                for ((_, block), run) in tree.behaviors.iter().zip(&runs) {
                    assert_eq!(printed_shape(block), far_shape(run, &run.factored.roots), "seed {seed}");
                }
                merges += runs.iter().map(|run| run.factored.rounds.len()).sum::<usize>();
                olds += tree.behaviors.iter().map(|(_, block)| count_olds(block)).sum::<usize>();
                for number in 0..STATES / 2 {
                    let mut state = State::new(seed * STATES + number);
                    let Some(expected) = state.judge(terms, &raw) else { continue };
                    let verdict = state.judge_tree(terms, &tree);
                    assert!(verdict.is_none_or(|it| it == expected), "{far:?}, {relation:?} on seed {seed}");
                }
            }
        }
    }
    assert!(merges > 50 && olds > 10, "too little was put to the test: {merges} merges, {olds} names");
}

#[test]
fn recording_changes_nothing() {
    for seed in seeds(24) {
        let sizes = [false, true].map(|record| {
            let terms = &mut Terms::new(&Mock);
            let spec = Maker::new(terms, seed).spec(terms);
            let (spec, _) = run(terms, &mut Solver::default(), spec, &Options::default(), record);
            let shape = |term| terms.subterms(&[term], |_| true).into_iter().map(|sub| terms.args(sub).len());
            spec.cases
                .iter()
                .map(|case| case.terms().into_iter().flat_map(shape).collect())
                .collect::<Vec<Vec<_>>>()
        });
        assert_eq!(sizes[0], sizes[1], "seed {seed}");
    }
}

/// The nesting of the cases, as `(0 (1 2))`.
fn printed_shape(block: &Block) -> String {
    match &block.body {
        Body::Case(_) => block.cases[0].to_string(),
        Body::Blocks(blocks) => {
            format!("({})", blocks.iter().map(printed_shape).collect::<Vec<_>>().join(" "))
        }
    }
}

/// The same for the vertices that FAR has left side by side.
fn far_shape(run: &FarRun, vertices: &[usize]) -> String {
    match *vertices {
        [case] if case < run.cases.len() => run.cases[case].to_string(),
        [parent] => far_shape(run, &run.factored.vertices[parent].children),
        _ => format!("({})", vertices.chunks(1).map(|one| far_shape(run, one)).collect::<Vec<_>>().join(" ")),
    }
}

fn count_olds(block: &Block) -> usize {
    let inner = if let Body::Blocks(blocks) = &block.body { blocks.iter().map(count_olds).sum() } else { 0 };
    inner + block.head.iter().filter(|head| matches!(head, Head::Old { .. })).count()
}
