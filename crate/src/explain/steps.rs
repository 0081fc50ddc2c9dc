//! A real run step by step, with the values of the variables before each.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::model::{RunFrame, RunStep, RunVariable};
use super::scopes::Scopes;
use crate::check::monitor::Run;
use crate::inputs::{Inputs, Path, Speller};
use crate::interpreter::{Event, Flow, Frame, Machine, Place, Value, Watcher, World};
use crate::java::ast::LocalId;
use crate::limits::running::{MAX_SHOWN_CALLS_PER_STEP, MAX_SHOWN_RUN_STEPS};
use crate::prose::{code, count, one_line};
use crate::source::{LineIndex, Span};
use crate::types::MethodId;

pub(super) struct Recorder<'a, 'c> {
    inputs: &'a Inputs<'c>,
    lines: &'a LineIndex<'c>,
    steps: Vec<RunStep>,
    /// Where each piece of code that ran starts.
    ran: BTreeSet<u32>,
    is_cut_short: bool,
    /// Where each call in progress is, the outermost first.
    positions: Vec<Span>,
    /// The outermost call, as it was last seen.
    outermost: Option<Frame>,
    scopes: FxHashMap<MethodId, Scopes>,
    /// The calls in progress at the last step, by depth, each as it was last shown.
    shown: Vec<RunFrame>,
}

impl<'c> Watcher<'c> for Recorder<'_, 'c> {
    fn see(&mut self, machine: &mut Machine<'c, '_>, event: Event<'c, '_>) -> Flow<()> {
        let has_room = self.steps.len() + 1 < MAX_SHOWN_RUN_STEPS;
        match (event, machine.frames.last()) {
            (Event::Step(span), _) => {
                self.ran.insert(span.start);
                self.positions.resize(machine.frames.len(), span);
                self.positions.last_mut().into_iter().for_each(|position| *position = span);
                self.is_cut_short |= !has_room;
                if has_room {
                    let sentence = format!("Next: {}.", code(&one_line(self.inputs.context.text(span))));
                    self.add(span, sentence, &machine.frames, &machine.world);
                }
            }
            (Event::Return { span, value }, Some(frame)) if has_room && machine.frames.len() > 1 => {
                let method = machine.program.method(frame.method);
                let value = Speller::brief(machine.program, &machine.world).value(value, method.returns, "");
                let sentence = format!("`{}` returns {}.", method.name, code(&value));
                self.add(span, sentence, &machine.frames, &machine.world);
            }
            _ => {}
        }
        if let [only] = &machine.frames[..] {
            self.outermost = Some(only.clone());
        }
        Ok(())
    }
}

impl<'a, 'c> Recorder<'a, 'c> {
    pub fn new(inputs: &'a Inputs<'c>, lines: &'a LineIndex<'c>) -> Self {
        let (steps, ran, positions, scopes) = Default::default();
        Recorder {
            inputs,
            lines,
            steps,
            ran,
            is_cut_short: false,
            positions,
            outermost: None,
            scopes,
            shown: Vec::new(),
        }
    }

    /// The steps with the end of the run, the lines that ran, and whether steps are left out.
    pub fn finish(mut self, run: &Run, sentence: &str) -> (Vec<RunStep>, Vec<u32>, bool) {
        let whole = self.inputs.program.method(self.inputs.id).span;
        let end = Span { start: whole.end.saturating_sub(1), ..whole };
        self.positions.truncate(1);
        let frames = Vec::from_iter(self.outermost.take());
        self.add(end, sentence.to_owned(), &frames, &run.world);
        let lines: BTreeSet<u32> = self.ran.iter().map(|&start| self.lines.line(start)).collect();
        (self.steps, lines.into_iter().collect(), self.is_cut_short)
    }

    fn add(&mut self, span: Span, sentence: String, frames: &[Frame], world: &World) {
        let left_out = frames.len().saturating_sub(MAX_SHOWN_CALLS_PER_STEP);
        let mut all = Vec::new();
        self.shown.resize_with(frames.len(), || RunFrame { name: String::new(), variables: Vec::new() });
        for (depth, frame) in frames.iter().enumerate().filter(|&(depth, _)| depth == 0 || depth > left_out) {
            let mut frame = self.frame(frame, depth, world);
            for variable in frame.variables.iter_mut().filter(|_| !self.steps.is_empty()) {
                let is_same = |old: &RunVariable| old.name == variable.name && old.value == variable.value;
                variable.is_changed = !self.shown[depth].variables.iter().any(is_same);
            }
            self.shown[depth] = frame.clone();
            all.push(frame);
        }
        if left_out > 0 {
            all.insert(
                1,
                RunFrame { name: format!("… {}", count(left_out, "more call")), variables: Vec::new() },
            );
        }
        self.steps.push(RunStep {
            range: self.lines.range(span),
            line: self.lines.line(span.start),
            sentence,
            frames: all,
        });
    }

    /// The locals in scope, then the fields of `this`. The outermost call also has the static fields.
    fn frame(&mut self, frame: &Frame, depth: usize, world: &World) -> RunFrame {
        let (inputs, program) = (self.inputs, self.inputs.program);
        let (method, at) =
            (program.method(frame.method), self.positions.get(depth).copied().unwrap_or_default());
        let scopes = self.scopes.entry(frame.method).or_insert_with(|| Scopes::of(inputs.context, method));
        let locals = (0..).map(LocalId).zip(&method.locals);
        let visible = locals.filter(|(id, local)| {
            !local.name.is_empty() && ((id.0 as usize) < method.arity || scopes.precedes(id.0 as usize, at))
        });
        let mut all: Vec<_> =
            visible.map(|(id, local)| (local.name.clone(), frame.get(id), local.ty)).collect();
        let own = frame.this.object().into_iter().flat_map(|this| &world[this].fields);
        all.extend(own.map(|&(field, value)| {
            (format!("this.{}", program.field(field).name), value, program.field(field).ty)
        }));
        all.extend(inputs.all.iter().filter(|_| depth == 0).filter_map(|input| match input.path {
            Path::Field(None, field) => {
                Some((input.name.clone(), world.read(Place::Static(field)), input.ty.erased))
            }
            _ => None,
        }));
        let mut speller = Speller::brief(program, world).with_this(frame.this);
        let variable = |(name, value, ty): (String, Value, _)| RunVariable {
            value: speller.value(value, ty, &name),
            name,
            is_changed: false,
        };
        RunFrame {
            name: method.name.clone(),
            variables: all
                .into_iter()
                .filter(|(_, value, _)| *value != Value::Unknown)
                .map(variable)
                .collect(),
        }
    }
}
