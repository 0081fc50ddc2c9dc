//! An example input for each case. Everyday values are tried first, and the solver finds the rest.

use crate::check::monitor::Setting;
use crate::explain::model::InputValue;
use crate::inputs::{Inputs, Observer};
use crate::limits::explaining::{
    ELEMENTS_PER_EXAMPLE_ARRAY, MAX_EVERYDAY_SAMPLES, MAX_EXAMPLE_SEARCH_SUBTERMS, MAX_SHOWN_CASES,
    MIN_SUBTERMS_PER_FAILED_EXAMPLE_SEARCH,
};
use crate::logic::eval::{Model, Value};
use crate::logic::{Term, Verdict, World};
use crate::sp::Execution;
use crate::spec::Spec;
use crate::types::{Constant, Ty};

/// Each sample starts further on in these lists, so that zero and negative numbers come last.
const NUMBERS: [i128; 30] =
    [3, 7, 2, 5, 9, 4, 9, 8, 1, 2, 6, 6, 12, 20, 30, 1, 2, 4, 70, 5, 3, 0, 1, 0, -4, 6, -2, 5, -1, 8];
const WORDS: [&str; 5] = ["abc", "Ada", "level", "hello", "abc"];

pub fn examples(
    execution: &mut Execution<'_>,
    inputs: &Inputs<'_>,
    spec: &Spec,
) -> Vec<Option<Vec<InputValue>>> {
    let mut examples = vec![None; spec.cases.len()];
    let given = [&execution.presumed[..], &spec.given].concat();
    let conditions: Vec<Vec<Term>> =
        spec.cases.iter().take(MAX_SHOWN_CASES).map(|case| [&given[..], &case.pre].concat()).collect();
    for number in 0..MAX_EVERYDAY_SAMPLES {
        let mut sample = Sample { model: Model::default(), next: 3 * number, number };
        let mut missing = (0..conditions.len()).filter(|&case| examples[case].is_none()).peekable();
        if missing.peek().is_some() {
            inputs.terms.iter().for_each(|&input| _ = sample.complete(execution, input));
        }
        let mut holds = |&clause: &Term| sample.complete(execution, clause) == Some(Value::boolean(true));
        if let Some(case) = missing.find(|&case| conditions[case].iter().all(&mut holds)) {
            examples[case] = confirmed(execution, inputs, &sample.model, &conditions[case]);
        }
    }
    let mut spent = 0;
    for (example, conditions) in examples.iter_mut().zip(&conditions).filter(|(example, _)| example.is_none())
    {
        if let Verdict::Sat(model) = execution.solver.solve(&mut execution.terms, conditions) {
            let mut sample = Sample { model, next: 0, number: 0 };
            inputs.terms.iter().for_each(|&input| _ = sample.complete(execution, input));
            *example = confirmed(execution, inputs, &sample.model, conditions);
        }
        let size = execution.terms.subterms(conditions, |_| true).len();
        spent += if example.is_some() { size } else { size.max(MIN_SUBTERMS_PER_FAILED_EXAMPLE_SEARCH) };
        if spent >= MAX_EXAMPLE_SEARCH_SUBTERMS {
            break;
        }
    }
    examples
}

/// The model's values, if they still meet the conditions and the user's JML when they are read back.
fn confirmed(
    execution: &mut Execution<'_>,
    inputs: &Inputs<'_>,
    model: &Model,
    conditions: &[Term],
) -> Option<Vec<InputValue>> {
    let values = inputs.spelled(&inputs.realise(model)?);
    let start = inputs.read(&values).ok()?;
    let setting = Setting { inputs, method: inputs.id, arithmetic: inputs.context.options.arithmetic };
    let is_met =
        Observer::new(inputs, &start).all_hold(&execution.terms, &conditions[execution.presumed.len()..])?;
    (is_met && !setting.excludes(&start)).then_some(values)
}

/// A state that gets everyday values wherever it has none.
struct Sample {
    model: Model,
    /// Where the next value is taken from.
    next: usize,
    number: usize,
}

impl Sample {
    fn complete(&mut self, execution: &Execution<'_>, term: Term) -> Option<Value> {
        let mut model = std::mem::take(&mut self.model);
        let value =
            model.complete_with(&execution.terms, term, &mut |model, ty, _| self.value(execution, model, ty));
        self.model = model;
        value.ok()
    }

    fn value(&mut self, execution: &Execution<'_>, model: &mut Model, ty: Ty) -> Value {
        let known = execution.program.known;
        if let Some(element) = ty.element().filter(|_| ty.dims <= 2) {
            let length = if ty.dims == 1 { ELEMENTS_PER_EXAMPLE_ARRAY } else { 2 };
            let elements: Vec<Value> = (0..length).map(|_| self.value(execution, model, element)).collect();
            return model.new_array(ty, &elements);
        }
        let (at, held) = (self.next, known.unboxed(ty).unwrap_or(ty));
        let number = NUMBERS[at % NUMBERS.len()];
        let constant = match held {
            Ty::BOOLEAN => Constant::Bool((self.number >> (at - 3 * self.number).min(8)) & 1 == 0),
            Ty::CHAR => Constant::Int(i128::from(b'a') + number.abs() % 26),
            _ if held.is_integral() => Constant::Int(number),
            _ if held.is_floating() => Constant::real(number as f64 / 2.0),
            _ if ty == Ty::class(known.string) => {
                Constant::Text(WORDS[at % WORDS.len()].encode_utf16().collect())
            }
            _ if ty == Ty::class(known.object) => {
                return self.value(execution, model, Ty::class(known.integer));
            }
            _ => match execution.context.enum_constants(ty).filter(|constants| !constants.is_empty()) {
                Some(constants) => return Value::Enum(constants[self.number % constants.len()]),
                None => return model.plain_value(execution.context, ty, false),
            },
        };
        self.next += 1;
        if held == ty { Value::Constant(constant) } else { Value::Boxed(ty, constant) }
    }
}
