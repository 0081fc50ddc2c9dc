//! Seeded mutations of the listings: any text must be read without a panic, into a well-typed program.

use farspec::java;
use farspec::java::decl::Body;
use farspec::source::{Severity, Span};

use crate::dump::Dump;
use crate::seeds::seeds;
use crate::{listings, well_typed};

const RUNS: u64 = 600;

const FRAGMENTS: &str = r#"( ) { } [ ] ; , . ? : :: -> < > >> = == + - ++ ! && @ " ' \ é 0 0x 1e 1.5f 'a' "s" null this
    super new int long void var class enum record interface extends static final case default yield return break
    instanceof String Object List<T> [] ... //@ /*@ @*/ {| |} also requires ensures assignable old signals \result
    \old \forall \sum \let \nothing \typeof ==> <==> <: .. (* ghost model loop_invariant normal_behavior"#;

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }
}

fn is_word(token: &str) -> bool {
    token.starts_with(|c: char| c.is_alphanumeric() || c == '_')
}

/// Words, and other characters one by one.
fn tokens(source: &str) -> Vec<&str> {
    let mut tokens: Vec<&str> = Vec::new();
    for (at, character) in source.char_indices() {
        let token = &source[at..at + character.len_utf8()];
        match tokens.last_mut() {
            Some(last) if is_word(last) && is_word(token) => {
                *last = &source[at - last.len()..at + token.len()]
            }
            _ => tokens.push(token),
        }
    }
    tokens
}

/// Swapping one word for another mostly still parses, and so reaches the checker.
fn mutated(source: &str, random: &mut Random) -> String {
    let splinters: Vec<&str> = FRAGMENTS.split_whitespace().collect();
    let mut tokens = tokens(source);
    let words: Vec<&str> = tokens.iter().copied().filter(|token| is_word(token)).collect();
    for _ in 0..=random.below(12) {
        let at = random.below(tokens.len());
        match random.below(12) {
            0 => tokens[at] = "",
            1 => tokens.insert(at, splinters[random.below(splinters.len())]),
            2 => tokens[at] = splinters[random.below(splinters.len())],
            _ => {
                let word = tokens[at..].iter_mut().find(|token| is_word(token));
                word.into_iter().for_each(|word| *word = words[random.below(words.len())]);
            }
        }
    }
    tokens.concat()
}

fn assert_sound(source: &str) {
    let program = java::load(&[source]);
    let is_inside = |span: Span| span.file.0 == 0 && span.start <= span.end;
    assert!(program.problems().iter().all(|problem| is_inside(problem.span) && !problem.message.is_empty()));
    for &id in program.methods() {
        let method = program.method(id);
        assert!(is_inside(method.span) && method.arity <= method.locals.len());
        if let Body::Broken(problem) = &method.body {
            assert!(
                program.problems().iter().any(|reported| reported.severity == Severity::Error),
                "{problem:?}"
            );
        }
        let misfits: Vec<&str> =
            well_typed::misfits(&program, method).iter().map(|span| span.of(source)).collect();
        assert!(misfits.is_empty(), "{misfits:?} in {}", method.span.of(source));
        // The dump follows every id in the tree, so it panics on one that refers to nothing.
        let dump = Dump { program: &program, method };
        let _ = (dump.body(), dump.contract());
    }
}

#[test]
fn the_listings_are_well_typed() {
    listings::programs().iter().for_each(|source| assert_sound(source));
}

#[test]
fn mutated_programs_are_read_without_a_panic() {
    let programs = listings::programs();
    let mut failures = Vec::new();
    for seed in seeds(RUNS) {
        let mut random = Random(seed);
        let source = mutated(&programs[random.below(programs.len())], &mut random);
        failures.extend(std::panic::catch_unwind(|| assert_sound(&source)).is_err().then_some(source));
    }
    assert!(failures.is_empty(), "{} fail, first:\n{}", failures.len(), failures[0]);
}
