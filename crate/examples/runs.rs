//! `runs COUNT FILE...`: runs each method of each file in the interpreter, and prints a line of JSON for each method.
//! Every file is a program of its own. `tests/jvm` repeats the runs on a JVM.

use farspec::SourceFile;
use farspec::explain::samples;

/// Unoptimised frames are large.
const STACK_BYTES: usize = 16 << 20;

fn main() {
    let run = || {
        let mut args = std::env::args().skip(1);
        let count = args.next().and_then(|count| count.parse().ok()).expect("usage: runs COUNT FILE...");
        for path in args {
            let text =
                std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("cannot read {path}: {error}"));
            for method in samples(&SourceFile::new(path, text), count) {
                println!(
                    "{}",
                    serde_json::to_string(&method).expect("samples have only strings and numbers")
                );
            }
        }
    };
    std::thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(run)
        .expect("a thread")
        .join()
        .expect("no panic");
}
