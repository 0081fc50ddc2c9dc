//! Runs Z3, the independent judge of our solver and of our verification conditions.

use std::io::Write;
use std::process::{Command, Stdio};

/// Z3's answer to each SMT-LIB script, from one process: `sat`, `unsat`, or `unknown` if the script needs
/// more than `steps` of Z3's resource limit.
///
/// Panics if Z3 is missing, because a Rust test that returned early would be listed as passed.
pub(crate) fn answers(scripts: &[String], steps: u64) -> Vec<String> {
    let mut z3 = Command::new("z3")
        .arg("-in")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("this test needs z3 on the PATH; `cargo test -- --skip z3` leaves such tests out");
    let mut input = z3.stdin.take().expect("a pipe");
    let output = std::thread::scope(|scope| {
        // On its own thread, since Z3 stops reading when nobody takes its output.
        scope.spawn(move || {
            for script in scripts {
                write!(input, "(set-option :rlimit {steps})\n{script}").expect("z3 reads its input");
            }
        });
        z3.wait_with_output().expect("z3 runs")
    });
    let answers: Vec<String> = String::from_utf8_lossy(&output.stdout).lines().map(str::to_owned).collect();
    assert_eq!(answers.iter().find(|line| line.contains("error")), None);
    assert_eq!(answers.len(), scripts.len());
    answers
}
