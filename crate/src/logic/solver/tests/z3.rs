//! The solver and the SMT-LIB writer against Z3.

use std::io::Write;
use std::process::{Command, Stdio};

use super::{random, seeds};
use crate::logic::testing::{Kinds, Mock};
use crate::logic::{Effort, Solver, Term, Terms, Verdict, smt};

/// Z3's answer to each script, from one process. None if Z3 is not installed.
pub fn ask(scripts: &[String]) -> Option<Vec<String>> {
    let Ok(mut z3) = Command::new("z3").arg("-in").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()
    else {
        eprintln!("skipped: z3 is not installed");
        return None;
    };
    let mut input = z3.stdin.take().expect("a pipe");
    let output = std::thread::scope(|scope| {
        scope.spawn(move || {
            for script in scripts {
                write!(input, "(set-option :rlimit 1000000)\n{script}").expect("z3 reads its input");
            }
        });
        z3.wait_with_output().expect("z3 runs")
    });
    let answers: Vec<String> = String::from_utf8_lossy(&output.stdout).lines().map(str::to_owned).collect();
    assert_eq!(answers.iter().find(|line| line.contains("error")), None);
    assert_eq!(answers.len(), scripts.len());
    Some(answers)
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
    let Some(answers) = ask(&scripts) else { return };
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
