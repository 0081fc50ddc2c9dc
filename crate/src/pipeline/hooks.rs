//! What a caller of the pipeline may ask for besides the report.

use serde::Serialize;

/// What [`run`](crate::run) gives besides the report. The default asks for nothing.
#[derive(Clone, Copy, Default)]
pub struct Hooks<'h> {
    /// Gives the time in milliseconds. It is only measured, and decides nothing.
    pub clock: Option<&'h (dyn Fn() -> f64 + Sync)>,
    /// Is told how many methods are done, and how many there are.
    pub progress: Option<&'h (dyn Fn(usize, usize) + Sync)>,
    /// Whether to write verification conditions.
    pub smt: bool,
    /// Whether to measure each contract before and after it is tidied.
    pub measure: bool,
}

/// The size of a printed contract.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ContractSize {
    /// How many lines it has.
    pub lines: u32,
    /// How deep its blocks nest.
    pub nesting: u32,
}

/// The size of a contract on its way.
#[derive(Clone, Debug, Default)]
pub struct MethodMeasures {
    /// As SP gives it.
    pub raw: ContractSize,
    /// Tidied, but without FAR.
    pub tidied: ContractSize,
    /// After FAR, as it is printed.
    pub factored: ContractSize,
}

#[derive(Clone, Copy)]
pub enum Stage {
    /// Parsing, resolving and the analysis of null.
    Read,
    Sp,
    Tidy,
    Far,
    Print,
}

/// Milliseconds in each stage, summed over all threads.
#[derive(Clone, Copy, Debug, Default)]
pub struct StageTimes([f64; 5]);

impl StageTimes {
    /// Each stage's name and milliseconds, in the order in which the stages run.
    pub fn stages(&self) -> Vec<(&'static str, f64)> {
        ["read", "sp", "tidy", "far", "print"].into_iter().zip(self.0).collect()
    }

    pub(super) fn add(&mut self, other: StageTimes) {
        for (own, more) in self.0.iter_mut().zip(other.0) {
            *own += more;
        }
    }
}

/// Adds the time since its last lap to a stage. Without a clock it does nothing.
#[derive(Default)]
pub struct Stopwatch<'h> {
    clock: Option<&'h (dyn Fn() -> f64 + Sync)>,
    last: f64,
    pub(super) times: StageTimes,
}

impl<'h> Stopwatch<'h> {
    pub(super) fn start(hooks: &Hooks<'h>) -> Self {
        Stopwatch {
            clock: hooks.clock,
            last: hooks.clock.map_or(0.0, |clock| clock()),
            times: StageTimes::default(),
        }
    }

    pub(super) fn lap(&mut self, stage: Stage) {
        let now = self.clock.map_or(0.0, |clock| clock());
        self.times.0[stage as usize] += now - std::mem::replace(&mut self.last, now);
    }
}
