mod builders;
mod examples;
mod formula;
mod random;
mod stages;
mod z3;

/// The seeds of a property test. `FARSPEC_SEEDS=n` asks for `n` times as many.
fn seeds(count: u64) -> std::ops::Range<u64> {
    0..count * std::env::var("FARSPEC_SEEDS").map_or(1, |times| times.parse().expect("a number"))
}
