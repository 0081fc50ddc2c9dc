//! Deciding the duties of one method.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::assumptions::assumptions;
use super::presumptions;
use crate::check::grounds::RECURSION_ENDS;
use crate::check::monitor::Setting;
use crate::check::proof::{Attempted, Proofs};
use crate::check::search::Search;
use crate::duty::{Duties, Duty, Kind};
use crate::inputs::Inputs;
use crate::java::calls::{nodes, targets};
use crate::java::decl::Body;
use crate::java::walk::loops;
use crate::obligations::Verdict;
use crate::options::Arithmetic;
use crate::prose::{code, list};
use crate::sp::executor::Purpose;
use crate::sp::proof::{Attempt, Reliance};
use crate::sp::stated::definition;
use crate::sp::{Context, Execution, Judged, Mode};
use crate::types::MethodId;

#[derive(Default)]
pub(super) struct Decided {
    pub proofs: Proofs,
    pub search: Search,
}

impl Decided {
    /// `earlier` has the methods that are decided so far.
    pub fn of(
        context: &Context<'_>,
        id: MethodId,
        arithmetic: Arithmetic,
        earlier: &FxHashMap<MethodId, Decided>,
    ) -> Decided {
        let (program, duties) = (context.program, Duties { program: context.program, id });
        let prove = |attempt: &Attempt| {
            let mut proofs = prove(context, id, attempt)?;
            presumptions::add(&mut proofs, duties, earlier);
            Some(proofs)
        };
        match &program.method(id).body {
            _ if program.traits(id).is_skipped => return Decided::default(),
            Body::Broken(_) => return Decided::unchecked(context, id, "the method has an error"),
            _ if duties.is_unreadable() => {
                return Decided::unchecked(context, id, "its contract has an error");
            }
            _ => {}
        }
        let math = duties.code_math(arithmetic);
        let mut attempt = Attempt {
            math,
            goes_by_invariants: true,
            trusts_callees: false,
            has_full_arrays: false,
            refuted: Default::default(),
        };
        let (proofs, is_whole) = match prove(&attempt) {
            Some(proofs) => (proofs, true),
            None => {
                (Decided::unchecked(context, id, "the method is past a limit of farspec's").proofs, false)
            }
        };
        let mut decided = Decided { proofs, search: Search::default() };
        let is_in_doubt =
            |one: &Attempted| decided.proofs.presumes_invariants || one.is_in_doubt(context, id);
        let in_doubt = decided.proofs.duties.iter().filter(|(_, one)| is_in_doubt(one));
        let open: Vec<Duty> = in_doubt.map(|(&duty, _)| duty).collect();
        if open.is_empty() && is_whole {
            return decided.with_termination(context, id);
        }
        // A wrong clause is usually refuted sooner than a second proof of it fails.
        let inputs = Inputs::of(context, id);
        let setting = Setting { inputs: &inputs, method: id, arithmetic };
        let all = decided.proofs.domain.as_ref().and_then(|domain| domain.starts(&inputs));
        decided.search = all.and_then(|all| Search::of_all(setting, &open, &all)).unwrap_or_else(|| {
            let candidates = decided.proofs.candidates.iter().filter_map(|model| inputs.realise(model));
            Search::of(setting, &open, candidates.collect())
        });
        let by_runs = Attempted::Proved { reliances: Vec::new(), assumptions: Vec::new(), is_trivial: false };
        decided.proofs.duties.extend(decided.search.exhausted.iter().map(|&duty| (duty, by_runs.clone())));
        // Without these two the rest would fail as well, and point at the wrong place.
        let stays_assumed = |duty: &Duty| matches!(duty.kind, Kind::Null | Kind::Overflow);
        attempt.refuted =
            decided.search.refuted.keys().copied().filter(|duty| !stays_assumed(duty)).collect();
        let is_broken = |one: &Reliance| one.method == id && attempt.refuted.contains(&one.duty);
        let rests_on_broken = |one: &Attempted| matches!(one, Attempted::Proved { reliances, .. } if reliances.iter().any(is_broken));
        if decided.proofs.duties.values().any(rests_on_broken) {
            let again = prove(&attempt).map(|proofs| proofs.duties).unwrap_or_default();
            for (duty, attempted) in again {
                decided
                    .proofs
                    .duties
                    .entry(duty)
                    .and_modify(|old| {
                        if rests_on_broken(old) {
                            *old = attempted.clone()
                        }
                    })
                    .or_insert(attempted);
            }
        }
        let method = program.method(id);
        let has_other_way = loops(method).any(|code| !code.spec.invariants.is_empty())
            || nodes(method)
                .flat_map(|node| targets(program, node))
                .any(|callee| !(Duties { id: callee, ..duties }).stated().is_empty());
        if has_other_way && decided.open().next().is_some() {
            let other =
                prove(&Attempt { goes_by_invariants: false, trusts_callees: true, ..attempt.clone() });
            decided.add_proofs(other.map(|proofs| proofs.duties).unwrap_or_default());
        }
        let arrays: Vec<String> = duties.full_arrays().into_iter().map(|(_, name)| code(name)).collect();
        if !arrays.is_empty() && decided.open().next().is_some() {
            let mut more = prove(&Attempt { has_full_arrays: true, ..attempt }).unwrap_or_default().duties;
            for attempted in more.values_mut() {
                if let Attempted::Proved { assumptions, .. } = attempted {
                    assumptions.push(format!(
                        "that no element of {} is null, as OpenJML does",
                        list(arrays.clone())
                    ));
                }
            }
            decided.add_proofs(more);
        }
        decided.with_termination(context, id)
    }

    /// Every duty in the text is undecided.
    pub fn unchecked(context: &Context<'_>, id: MethodId, why: &str) -> Decided {
        let duties = Duties { program: context.program, id };
        let open = Attempted::open(why);
        let all = duties.stated().into_iter().chain(duties.no_failure()).map(|duty| (duty, open.clone()));
        Decided { proofs: Proofs { duties: all.collect(), ..Proofs::default() }, search: Search::default() }
    }

    /// Adds, as undecided, what the method owes only on the objects of a subclass.
    pub fn with_duties_for_subclasses(mut self, duties: Duties<'_>) -> Decided {
        let why =
            "a subclass implements an interface with this method, which farspec does not check against it";
        for duty in duties.owed_for_subclasses() {
            self.proofs.duties.entry(duty).or_insert_with(|| Attempted::open(why));
        }
        self
    }

    /// The duties that are neither proved nor refuted.
    fn open(&self) -> impl Iterator<Item = Duty> {
        let all = self.proofs.duties.keys().copied();
        all.filter(|&duty| self.verdict(duty) == Some(Verdict::Undecided))
    }

    /// None if the method has no such duty.
    pub fn verdict(&self, duty: Duty) -> Option<Verdict> {
        match self.proofs.duties.get(&duty) {
            _ if self.search.refuted.contains_key(&duty) => Some(Verdict::Refuted),
            Some(Attempted::Proved { .. }) => Some(Verdict::Proved),
            Some(Attempted::Open { .. }) => Some(Verdict::Undecided),
            None => None,
        }
    }

    /// Each proof assumes only duties that are due earlier, so those of different attempts can be mixed.
    fn add_proofs(&mut self, more: BTreeMap<Duty, Attempted>) {
        for (duty, attempted) in more {
            let old = self.proofs.duties.entry(duty).or_insert_with(|| attempted.clone());
            if matches!((&*old, &attempted), (Attempted::Open { .. }, Attempted::Proved { .. })) {
                *old = attempted;
            }
        }
    }

    /// Induction on the calls shows nothing about a recursion that does not end. That throws `StackOverflowError`, so
    /// `normal_behavior` also needs a measure: the user's, or one that inference has found.
    fn with_termination(mut self, context: &Context<'_>, id: MethodId) -> Decided {
        let (program, duties) = (context.program, Duties { program: context.program, id });
        let callees = nodes(program.method(id)).flat_map(|node| targets(program, node));
        let in_cycle: Vec<MethodId> =
            callees.filter(|&callee| context.are_in_one_cycle(callee, id)).collect();
        let (cases, is_recursive, is_mutual) =
            (duties.cases(), !in_cycle.is_empty(), in_cycle.iter().any(|&callee| callee != id));
        let measures: Option<Vec<Duty>> = cases.iter().map(|case| Some(case.measure?.0)).collect();
        let may_not_end =
            is_recursive && context.inferred(id, id).is_none_or(|summary| summary.may_diverge());
        let by_induction =
            self.proofs.duties.iter_mut().filter(|(duty, _)| !self.search.exhausted.contains(duty));
        for (duty, attempted) in by_induction {
            match (duty.kind, &mut *attempted, &measures) {
                (Kind::MeasuredBy, Attempted::Proved { .. }, _) if is_mutual => {
                    *attempted = Attempted::open("the recursion goes through other methods");
                }
                (Kind::NormalBehavior, Attempted::Proved { reliances, .. }, Some(measures))
                    if may_not_end =>
                {
                    reliances.extend(measures.iter().map(|&duty| Reliance {
                        from: duty.site,
                        method: id,
                        duty,
                    }));
                }
                (Kind::NormalBehavior, Attempted::Proved { assumptions, .. }, None) if may_not_end => {
                    assumptions.push(RECURSION_ENDS.to_owned())
                }
                _ => {}
            }
        }
        self
    }
}

/// None if the body cannot be executed within the limits.
fn prove(context: &Context<'_>, id: MethodId, attempt: &Attempt) -> Option<Proofs> {
    let Body::Statements(body) = &context.program.method(id).body else { return None };
    let execution =
        Execution::run_for(context, id, body, (Mode::default(), Purpose::Proof(attempt.clone())), None);
    (!execution.is_stopped).then(|| Proofs::of(execution))
}

/// Makes the verdicts known to the proofs of the method's callers.
pub(super) fn publish(context: &Context<'_>, id: MethodId, decided: &FxHashMap<MethodId, Decided>) {
    let own = &decided[&id];
    let verdict = |duty| match own.verdict(duty)? {
        Verdict::Proved if !assumptions(context, decided, id, duty).is_empty() => {
            Some((duty, Verdict::Undecided))
        }
        verdict => Some((duty, verdict)),
    };
    let verdicts =
        own.proofs.duties.keys().chain(own.search.refuted.keys()).copied().filter_map(verdict).collect();
    let definition = definition::checked(context, id, |duty| own.verdict(duty) != Some(Verdict::Refuted));
    context.publish_judged(id, Judged { verdicts, definition });
}
