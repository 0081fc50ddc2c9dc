//! The solver and the SMT-LIB writer against Z3.

use super::{random, seeds};
use crate::logic::testing::{Kinds, Mock};
use crate::logic::{Effort, Solver, Term, Terms, Verdict, smt};
use crate::testing::z3;

/// Z3's answer to each of these small scripts.
pub fn ask(scripts: &[String]) -> Vec<String> {
    z3::answers(scripts, 1_000_000)
}

#[test]
fn verdicts_agree_with_z3() {
    let (mut scripts, mut verdicts) = (Vec::new(), Vec::new());
    for seed in seeds(256) {
        let mut terms = Terms::new(&Mock);
        let facts = random::facts(&mut terms, seed, Kinds::all());
        let is_quick = Solver::default().refutes(&mut terms, &facts, Effort::Quick);
        verdicts.push((seed, is_quick, Solver::default().solve(&mut terms, &facts)));
        scripts.push(smt::script(&mut terms, &facts, Term::FALSE, &|_| None));
    }
    let answers = ask(&scripts);
    let (mut unsat, mut quick, mut full) = (0, 0, 0);
    for (((seed, is_quick, verdict), answer), script) in verdicts.iter().zip(&answers).zip(&scripts) {
        let is_refuted = *is_quick || *verdict == Verdict::Unsat;
        assert!(!is_refuted || answer != "sat", "seed {seed} is satisfiable:\n{script}");
        assert!(
            !matches!(verdict, Verdict::Sat(_)) || answer != "unsat",
            "seed {seed} has a model:\n{script}"
        );
        if answer == "unsat" {
            unsat += 1;
            quick += usize::from(*is_quick);
            full += usize::from(*verdict == Verdict::Unsat);
        }
    }
    eprintln!("Z3 refutes {unsat} of {}; Quick {quick} of those, and Full {full}", answers.len());
    assert!(unsat > 40 && quick * 100 > unsat * 80 && full * 100 > unsat * 95, "{quick}, {full} of {unsat}");
}
