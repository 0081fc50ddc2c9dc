//! The builders and `Terms::defined`, against the evaluator.

use super::seeds;
use crate::logic::Terms;
use crate::logic::eval::{Failure, Value};
use crate::logic::testing::{Generator, Kinds, Mock, Random, RandomState};
use crate::types::Ty;

const TYPES: [Ty; 6] = [Ty::BOOLEAN, Ty::BOOLEAN, Ty::INT, Ty::LONG, Ty::BIG, Ty::DOUBLE];

#[test]
fn simplifying_keeps_the_value_wherever_there_is_one() {
    let mut compared = 0;
    for seed in seeds(1500) {
        let mut terms = Terms::new(&Mock);
        let ty = Random(seed).pick(&TYPES);
        let [raw, simplified] = [true, false].map(|is_raw| {
            let mut generator = Generator::new(seed, Kinds::from_bits_truncate(seed as u8));
            generator.is_raw = is_raw;
            generator.term(&mut terms, ty, 4)
        });
        for mut state in (0..4).map(|round| RandomState::new(seed * 4 + round)).filter(|_| raw != simplified)
        {
            if let Ok(value) = state.eval(&terms, raw) {
                assert_eq!(state.eval(&terms, simplified), Ok(value), "seed {seed}");
                compared += 1;
            }
        }
    }
    assert!(compared > 1000, "{compared}");
}

#[test]
fn a_term_is_defined_just_where_it_has_a_value() {
    let mut outcomes = [0, 0];
    for seed in seeds(1000) {
        let mut terms = Terms::new(&Mock);
        let kinds = Kinds::from_bits_truncate(seed as u8) | Kinds::HEAP;
        let term = Generator::new(seed, kinds).term(&mut terms, Random(seed).pick(&TYPES), 4);
        let defined = terms.defined(term);
        for mut state in (0..4).map(|round| RandomState::new(seed * 4 + round)) {
            let (value, is_defined) = (state.eval(&terms, term), state.eval(&terms, defined));
            if value != Err(Failure::Unknown) && is_defined != Err(Failure::Unknown) {
                assert_eq!(is_defined, Ok(Value::boolean(value.is_ok())), "seed {seed}");
                outcomes[usize::from(value.is_ok())] += 1;
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 200), "{outcomes:?}");
}
