//! `cargo run --release --example speed -- FOLDER...`: inference beside tree-sitter's parse of the same
//! files, and how time and memory grow with the input. Each folder is one program.

#[path = "../src/cli/walk.rs"]
mod walk;

use std::alloc::{GlobalAlloc, Layout, System};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, AtomicIsize, Ordering::Relaxed};
use std::time::Instant;

use farspec::{Options, SourceFile};

const RUNS: usize = 3;

/// Counts the bytes that Rust holds, while it is asked to.
struct Counting;

static IS_COUNTING: AtomicBool = AtomicBool::new(false);
static HELD: AtomicIsize = AtomicIsize::new(0);
static MOST_HELD: AtomicIsize = AtomicIsize::new(0);

fn count(change: isize) {
    if IS_COUNTING.load(Relaxed) {
        MOST_HELD.fetch_max(HELD.fetch_add(change, Relaxed) + change, Relaxed);
    }
}

// SAFETY: every call is passed on to the system's allocator as it is.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        unsafe { System.dealloc(pointer, layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(size as isize - layout.size() as isize);
        unsafe { System.realloc(pointer, layout, size) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn main() {
    let programs: Vec<Vec<SourceFile>> =
        std::env::args().skip(1).map(|folder| read_program(Path::new(&folder))).collect();
    if !programs.is_empty() {
        beside_the_parser(&programs);
    }
    growth();
}

fn read_program(folder: &Path) -> Vec<SourceFile> {
    let read = |path: &PathBuf| {
        let bytes = std::fs::read(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        let (text, _) = farspec::source::encoding::decode(&bytes).ok()?;
        Some(SourceFile::new(path.to_string_lossy(), text))
    };
    let files: Vec<SourceFile> = walk::java_files(folder).iter().filter_map(read).collect();
    assert!(!files.is_empty(), "There is no Java source in {}.", folder.display());
    files
}

/// The milliseconds of the fastest run, on this many threads. 0 means one for each core.
fn fastest(threads: usize, work: impl Fn() + Sync) -> f64 {
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(16 << 20).build().expect("threads");
    let run = |_| {
        let start = Instant::now();
        pool.install(&work);
        start.elapsed().as_secs_f64() * 1000.0
    };
    (0..RUNS).map(run).fold(f64::INFINITY, f64::min)
}

fn infer(files: &[SourceFile]) {
    std::hint::black_box(farspec::infer(files, &Options::default()));
}

fn beside_the_parser(programs: &[Vec<SourceFile>]) {
    let parse = fastest(1, || {
        let mut parser = tree_sitter::Parser::new();
        parser.set_language(&tree_sitter_java::LANGUAGE.into()).expect("the grammar");
        programs.iter().flatten().for_each(|file| drop(parser.parse(&file.text, None)));
    });
    let infer_all = || programs.iter().for_each(|files| infer(files));
    let one = fastest(1, infer_all);
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let resident =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("unknown").trim().to_owned();
    println!(
        "parse {parse:.0} ms; one thread {one:.0} ms, {:.1} times the parse; peak resident {resident}",
        one / parse
    );
    println!("all cores {:.0} ms\n", fastest(0, infer_all));
}

/// A kind of input: its name, its smaller size, and a function that writes Java of a given size.
type Shape = (&'static str, usize, fn(usize) -> String);

fn repeated(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect::<Vec<_>>().join("\n")
}

const SHAPES: [Shape; 6] = [
    ("methods", 400, |n| repeated(n, |i| format!("int m{i}(int a) {{ return a < {i} ? a : {i}; }}"))),
    ("statements", 400, |n| {
        format!("int m(int h) {{ {} return h; }}", repeated(n, |i| format!("h = (h ^ {i}) * 31;")))
    }),
    ("switch arms", 400, |n| {
        format!(
            "int m(int a) {{ switch (a) {{ {} }} return -1; }}",
            repeated(n, |i| format!("case {i}: return {};", 3 * i))
        )
    }),
    ("ifs that add to one local", 40, |n| {
        format!("int m(int a) {{ int s = 0; {} return s; }}", repeated(n, |i| format!("if (f{i}) s += {i};")))
    }),
    ("ifs that set their own field", 40, |n| {
        format!("void m() {{ {} }}", repeated(n, |i| format!("if (f{i}) g{i} = {i};")))
    }),
    ("rounds of a hash", 40, |n| {
        format!("int m(int h) {{ {} return h; }}", repeated(n, |_| "h = h * 31 + (h >>> 3);".to_owned()))
    }),
];

fn growth() {
    println!("| Ten times the | from | ms | ms | time | memory |\n|---|---:|---:|---:|---:|---:|");
    for (name, size, members) in SHAPES {
        let [small, large] = [size, 10 * size].map(|size| {
            let fields = repeated(if name.starts_with("ifs") { size } else { 0 }, |i| {
                format!("boolean f{i}; int g{i};")
            });
            let files = [SourceFile::new("A.java", format!("class A {{ {fields}\n{} }}", members(size)))];
            let time = fastest(1, || infer(&files));
            [&HELD, &MOST_HELD].iter().for_each(|counter| counter.store(0, Relaxed));
            IS_COUNTING.store(true, Relaxed);
            fastest(1, || infer(&files));
            IS_COUNTING.store(false, Relaxed);
            (time, MOST_HELD.load(Relaxed) as f64)
        });
        println!(
            "| {name} | {size} | {:.1} | {:.1} | {:.1}× | {:.1}× |",
            small.0,
            large.0,
            large.0 / small.0,
            large.1 / small.1
        );
    }
}
