//! The solver against the evaluator, on random formulas.

use super::seeds;
use crate::logic::eval::holds;
use crate::logic::testing::{Generator, Kinds, Mock, RandomState};
use crate::logic::{Effort, Solver, Term, Terms, Verdict};

/// A few random conditions, of kinds that depend on the seed.
pub fn facts(terms: &mut Terms<'_>, seed: u64, kinds: Kinds) -> Vec<Term> {
    let mut generator = Generator::new(seed, Kinds::from_bits_truncate(seed as u8) & kinds);
    let (count, mut facts) = (2 + generator.random.below(7), Vec::new());
    while facts.len() < count {
        let depth = 1 + generator.random.below(3) as u32;
        facts.extend(Some(generator.condition(terms, depth)).filter(|&fact| terms.as_bool(fact).is_none()));
    }
    facts
}

/// Paths share their beginnings, as the executor's do, so this also tests the undoing.
#[test]
fn facts_that_hold_in_some_state_are_never_refuted() {
    for seed in seeds(150) {
        let (mut terms, mut solver) = (Terms::new(&Mock), Solver::default());
        let mut generator = Generator::new(seed, Kinds::from_bits_truncate(seed as u8));
        let (mut state, mut path) = (RandomState::new(seed), Vec::new());
        for _ in 0..24 {
            let depth = 1 + generator.random.below(4) as u32;
            let condition = generator.condition(&mut terms, depth);
            let Ok(value) = state.eval(&terms, condition) else { continue };
            let mut sides = [condition, terms.not(condition)];
            sides.rotate_left(usize::from(value.as_bool() == Some(false)));
            let effort = generator.random.pick(&[Effort::Quick, Effort::Quick, Effort::Full]);
            solver.proves(&mut terms, &path, sides[0], effort);
            path.push(sides[0]);
            assert!(!solver.refutes(&mut terms, &path, effort), "seed {seed}");
            if generator.random.one_in(10) {
                path.truncate(generator.random.below(path.len()));
            }
        }
    }
}

#[test]
fn models_are_real_and_cores_are_refuted() {
    let (mut models, mut cores, mut total) = (0, 0, 0);
    for seed in seeds(300) {
        let (mut terms, mut solver) = (Terms::new(&Mock), Solver::default());
        let facts = facts(&mut terms, seed, Kinds::all());
        let facts: Vec<Term> = facts.into_iter().flat_map(|fact| [terms.defined(fact), fact]).collect();
        total += 1;
        match solver.solve(&mut terms, &facts) {
            Verdict::Sat(model) => {
                assert!(facts.iter().all(|&fact| holds(&terms, &model, fact) == Ok(true)), "seed {seed}");
                models += 1;
            }
            Verdict::Unsat => {
                let core = solver.core(&mut terms, &facts);
                assert!(core.len() < facts.len(), "seed {seed}");
                assert!(Solver::default().refutes(&mut terms, &core, Effort::Full), "seed {seed}");
                cores += 1;
            }
            Verdict::Unknown => {}
        }
    }
    eprintln!("{models} models and {cores} cores of {total}");
    assert!(cores * 10 > total && (models + cores) * 100 > total * 95, "{models} and {cores} of {total}");
}
