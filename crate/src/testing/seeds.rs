//! How many random inputs a test tries.

/// The seeds of a test that usually tries `usual` of them. `FARSPEC_SEEDS=n` gives `n` times as many.
pub(crate) fn seeds(usual: u64) -> std::ops::Range<u64> {
    let factor = std::env::var("FARSPEC_SEEDS").map_or(1, |factor| {
        factor.parse::<std::num::NonZeroU64>().expect("FARSPEC_SEEDS is a whole number from 1").get()
    });
    0..usual * factor
}
