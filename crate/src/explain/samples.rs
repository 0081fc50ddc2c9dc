//! Runs of every method on random inputs, with the whole state after each. The JVM check repeats them.

use serde::Serialize;

use crate::inputs::{Dice, Generator, InputValue, Inputs, Reach};
use crate::interpreter::{Abrupt, Frame, Machine, Start};
use crate::limits::running::MAX_STEPS_PER_SEARCH_RUN;
use crate::pipeline::outcome::is_reported;
use crate::source::LineIndex;
use crate::sp::Context;
use crate::types::Ty;
use crate::{Options, SourceFile, java};

#[derive(Serialize)]
#[non_exhaustive]
pub struct MethodSamples {
    pub path: String,
    pub class: String,
    pub method: String,
    pub signature: String,
    pub line: u32,
    pub runs: Vec<Sample>,
}

#[derive(Default, Serialize)]
#[non_exhaustive]
pub struct Sample {
    pub inputs: Vec<InputValue>,
    /// Why the run was given up. It then shows nothing.
    pub stop: Option<String>,
    /// The class of the exception.
    pub thrown: Option<String>,
    /// Each input as it is afterwards, and then `\result`.
    pub after: Vec<InputValue>,
    pub output: String,
}

/// Runs each method of the file up to `count` times. The JML in it is not checked.
pub fn samples(file: &SourceFile, count: usize) -> Vec<MethodSamples> {
    let (texts, options, lines) = ([file.text.as_str()], Options::default(), LineIndex::new(&file.text));
    let program = java::load(&texts);
    let context = Context::new(&program, &texts, &options, std::iter::empty());
    let of_method = |id| {
        let (method, mut dice) = (program.method(id), Dice::default());
        let inputs = Inputs::within(&context, id, Reach::of(&program, &[id], true));
        let starts = (0..if inputs.all.is_empty() { 1 } else { count })
            .filter_map(|_| Generator::start(&inputs, &mut dice).ok());
        MethodSamples {
            path: file.path.clone(),
            class: program.display_name(method.class),
            method: method.name.clone(),
            signature: program.signature(id),
            line: lines.line(method.name_span.start),
            runs: starts.filter_map(|(start, _)| sample(&inputs, inputs.spelled(&start))).collect(),
        }
    };
    program.methods().iter().copied().filter(|&id| is_reported(&context, id)).map(of_method).collect()
}

fn sample(inputs: &Inputs<'_>, values: Vec<InputValue>) -> Option<Sample> {
    let (start, method) = (inputs.read(&values).ok()?, inputs.program.method(inputs.id));
    let mut machine = Machine::new(inputs.program, start.world, MAX_STEPS_PER_SEARCH_RUN);
    let ending = machine.run(Frame::new(inputs.id, start.this, &start.args));
    let mut sample =
        Sample { inputs: values, output: String::from_utf16_lossy(&machine.output), ..Sample::default() };
    let end = Start { world: machine.world, ..start };
    let (speller, after) = inputs.speller(&end);
    sample.after = after;
    match ending {
        Err(Abrupt::Stop(stop)) => sample.stop = Some(stop.why),
        Err(Abrupt::Throw(exception)) => {
            sample.thrown = Some(inputs.program.display_type(end.world[exception].class))
        }
        Ok(_) if method.returns == Ty::VOID && !method.is_constructor => {}
        result => {
            let (value, ty) = if method.is_constructor {
                (end.this, Ty::class(method.class))
            } else {
                (result.ok()?, method.returns)
            };
            let name = "\\result".to_owned();
            sample.after.push(InputValue { value: speller.with_all_fields().value(value, ty, &name), name });
        }
    }
    Some(sample)
}
