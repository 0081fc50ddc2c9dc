//! A case that is one path of the callee: the call does to the heap what that path did.

use rustc_hash::FxHashMap;

use super::apply::Binding;
use crate::logic::Term;
use crate::report::ReasonKind;
use crate::sp::executor::Executor;
use crate::sp::heap::{Change, HeapId};
use crate::sp::state::{Jump, Values};
use crate::sp::summary::{Outcome, Replay};
use crate::sp::trace::Fork;
use crate::sp::{Exit, State};

impl Executor<'_> {
    /// Gives the state and the result, if the path returns.
    pub(super) fn replay(
        &mut self,
        binding: &mut Binding<'_>,
        mut state: State,
        path: &Replay,
    ) -> Option<(State, Term)> {
        if !path.is_exact {
            self.blame_callee(binding);
        }
        self.found.has_loops |= self.env.context.has_loops(binding.site.method);
        self.pass_objects(binding, &mut state, path);
        self.with_switch(
            |ledger| &mut ledger.is_replaying,
            true,
            |this| this.replay_history(binding, &mut state, path.heap),
        );
        for &(object, escaped) in path.objects.iter().filter(|entry| entry.0 != binding.summary.this) {
            let object = self.translate(binding, object);
            self.track(&mut state, object, escaped);
        }
        for &fact in &path.facts {
            let fact = self.translate(binding, fact);
            self.assume(&mut state, fact);
        }
        match path.exit {
            Exit::Return(value) => {
                let value = value.map_or(Term::NULL, |value| self.translate(binding, value));

                self.note_call(binding, &mut state, Some(value));
                return Some((state, value));
            }
            Exit::Throw(exception) => {
                let exception = self.translate(binding, exception);
                self.note_call(binding, &mut state, None);
                self.throw(state, exception, binding.site.span);
            }
            Exit::Diverge => self.jumps.push((state, Jump::Diverge)),
        }
        None
    }

    /// Lets the operands escape, unless all that the callee does with them is known.
    fn pass_objects(&mut self, binding: &Binding<'_>, state: &mut State, path: &Replay) {
        let this = binding.summary.this;
        let keeps_this = if self.env.program.method(binding.site.method).is_constructor {
            path.objects.contains(&(this, false))
        } else {
            path.is_exact
        };
        let args = binding.site.args.iter().copied().filter(|_| !path.is_exact);
        for operand in args.chain(binding.site.receiver.filter(|_| !keeps_this)) {
            self.escape(state, operand);
        }
    }

    fn replay_history(&mut self, binding: &mut Binding<'_>, state: &mut State, end: HeapId) {
        let summary = binding.summary;
        let mut copies = FxHashMap::from_iter([(HeapId::ENTRY, state.heap)]);
        for id in summary.heap.history(HeapId::ENTRY, end) {
            let Some(entry) = summary.heap.entry(id) else { continue };
            state.heap = copies[&entry.parent];
            let mut translate = |term| self.translate(binding, term);
            match entry.change {
                // The caller has allocated the object that a constructor works on.
                Change::Allocate { object, .. } if object == summary.this => {}
                Change::Allocate { object, zeroed } => {
                    let object = translate(object);
                    self.change(state, Change::Allocate { object, zeroed });
                }
                Change::Write { place, value } => {
                    let (place, value) = (place.map(&mut translate), translate(value));
                    self.write(state, place, value);
                }
                Change::Fill { place, index, when, value } => {
                    let [index, when, value] = [index, when, value].map(&mut translate);
                    let place = place.map(translate);
                    self.escape(state, value);
                    // One hidden value cannot stand for something that varies with the index.
                    if self.is_hidden_by_translation(binding, &[when, value]) {
                        self.blame(ReasonKind::Opaque, binding.site.span, |env| {
                            format!("a contract cannot name all that {} writes", binding.site.name(env))
                        });
                        self.forget_place(state, place);
                    } else {
                        self.change(state, Change::Fill { place, index, when, value });
                    }
                }
                Change::Forget { key, ref spared } => {
                    let own = spared
                        .iter()
                        .filter(|&&object| object != summary.this)
                        .map(|&object| translate(object));
                    let spared = own.chain(state.private_objects()).collect();
                    self.change(state, Change::Forget { key, spared });
                }
                Change::Join { condition, then, otherwise } => {
                    let condition = translate(condition);
                    state.heap =
                        self.heap.join(&mut self.terms, condition, copies[&then], copies[&otherwise]);
                }
            }
            if let Some(copy) = self.heap.entry(state.heap).filter(|_| state.heap != copies[&entry.parent]) {
                binding.epochs.insert(entry.epoch, copy.epoch);
            }
            copies.insert(id, state.heap);
        }
        state.heap = copies[&end];
    }

    /// A pure method that is recursive, or whose contract is long, is named in its callers' contracts, and only its
    /// throwing paths are replayed. The logic knows its contract as the definition of that name. None where that
    /// would say less than its cases do, as with constant or hidden arguments.
    pub(super) fn apply_function(&mut self, binding: &mut Binding<'_>, state: &State) -> Option<Values> {
        let (summary, site) = (binding.summary, binding.site);
        summary.function.as_ref().filter(|function| function.is_named)?;
        let call = self.reasoner().call_function(state, site.method, &site.operands());
        let is_computed =
            !site.args.is_empty() && site.args.iter().all(|&arg| self.terms.as_constant(arg).is_some());
        if self.terms.is_secret(call) || is_computed {
            return None;
        }
        let mut returning = Some(state.clone());
        for case in &summary.cases {
            let (Outcome::Path(path), Some(state)) = (&case.outcome, returning.clone()) else { continue };
            if matches!(path.exit, Exit::Throw(_)) {
                let pre = self.translate_and(binding, &case.pre);
                let throwing;
                (throwing, returning) = self.fork(state, pre, site.span, Fork::Case);
                throwing.and_then(|state| self.replay(binding, state, path));
            }
        }
        let result = |mut state: State| {
            self.note_call(binding, &mut state, Some(call));
            (state, call)
        };
        Some(returning.map(result).into_iter().collect())
    }
}
