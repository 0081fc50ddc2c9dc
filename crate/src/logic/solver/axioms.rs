//! What holds of a term by its declaration, as a formula.

use super::Claim;
use crate::limits::solver::MAX_CONSTANTS_PER_LISTED_ENUM;
use crate::logic::{Has, Memo, Op, Term, Terms};
use crate::types::Ty;

/// Each axiom is made once, since it may hold new hidden values.
#[derive(Default)]
pub struct Axioms {
    known: Memo,
    /// Whether any axiom so far is quantified.
    pub has_quantifier: bool,
}

impl Axioms {
    /// A formula about `term` that holds in every state.
    pub fn of(&mut self, terms: &mut Terms<'_>, term: Term) -> Option<Term> {
        let make = match terms.op(term) {
            Op::Call(..) => call,
            Op::Boxed => boxed,
            Op::TextOf(ty) if ty == terms.world.types().string() => same_text,
            Op::Eq if terms.ty(terms.arg(term, 1)).as_class().is_some() => enum_values,
            _ => return None,
        };
        let axiom = *self.known.entry(term).or_insert_with(|| make(terms, term));
        self.has_quantifier |= terms.has(axiom, Has::QUANTIFIER);
        (axiom != Term::TRUE).then_some(axiom)
    }
}

fn call(terms: &mut Terms<'_>, call: Term) -> Term {
    let args = terms.args(call).to_vec();
    let mut facts = Vec::new();
    if let Some((defined, fact)) = terms.meaning(call) {
        // The definition was simplified as if the casts among the arguments succeed.
        let mut guards = vec![defined];
        for &arg in &args {
            if terms.op(arg) == (Op::Cast { trusted: false }) {
                guards.push(terms.castable(terms.arg(arg, 0), terms.ty(arg)));
            }
        }
        let guard = terms.and(&guards);
        facts.push(terms.implies(guard, fact));
    }
    if library(terms, call) == Some(("String", "equals")) && args.len() == 2 {
        let (is_null, equals) = (terms.is_null(args[0]), terms.make(Op::Equals, Ty::BOOLEAN, &args));
        let agrees = terms.eq(call, equals);
        facts.push(terms.or(&[is_null, agrees]));
    }
    terms.and(&facts)
}

/// The class and the name of the JDK function that a term calls.
pub fn library<'w>(terms: &Terms<'w>, term: Term) -> Option<(&'w str, &'w str)> {
    let Op::Call(method, _) = terms.op(term) else { return None };
    terms.world.function(method).library
}

/// Whether the value of `term` depends only on the content of the string or box `arg`, and not on its
/// identity.
pub fn sees_content(terms: &Terms<'_>, term: Term, arg: Term) -> bool {
    match terms.op(term) {
        Op::Unboxed | Op::Concat | Op::Equals => terms.ty(arg).is_reference(),
        Op::Call(method, _) => {
            let facts = terms.world.function(method);
            facts.library.is_some_and(|(class, _)| class == "String")
                && (facts.by_value || !facts.returns.is_reference())
                && terms.ty(arg).is_reference()
        }
        _ => false,
    }
}

/// The type that an object has even where the term is not well defined. A cast may yet fail, so it
/// tells nothing of the object, nor of the elements of an array.
pub fn sure_type(terms: &Terms<'_>, term: Term) -> Option<Ty> {
    let mut source = term;
    while matches!(terms.op(source), Op::Elem(_)) {
        source = terms.arg(source, 0);
    }
    let ty = terms.ty(term);
    let is_sure = !matches!(terms.op(source), Op::Cast { .. } | Op::Ite | Op::JavaMath);
    (is_sure && ty.is_reference() && ty != Ty::NULL).then_some(ty)
}

/// What the form and the type of a reference say of its object.
pub fn static_claim(terms: &Terms<'_>, term: Term) -> Option<Claim> {
    let is_exact = matches!(terms.op(term), Op::Fresh { exact: true, .. });
    sure_type(terms, term).map(if is_exact { Claim::Exactly } else { Claim::Instance })
}

/// Whether a term is a reference that certainly was there before the method began.
pub fn is_old(terms: &Terms<'_>, term: Term) -> bool {
    match terms.op(term) {
        Op::Param(_) => true,
        Op::This | Op::Field(..) | Op::Elem(_) => {
            terms.under_construction.is_none() && !terms.has(term, Has::SECRET | Has::POST | Has::CALL)
        }
        _ => false,
    }
}

fn boxed(terms: &mut Terms<'_>, boxed: Term) -> Term {
    let primitive = terms.arg(boxed, 0);
    let unboxed = terms.intern(Op::Unboxed, terms.ty(primitive), &[boxed]);
    terms.holds(unboxed, primitive)
}

fn same_text(terms: &mut Terms<'_>, text: Term) -> Term {
    let string = terms.arg(text, 0);
    let either = [terms.is_null(string), terms.intern(Op::Equals, Ty::BOOLEAN, &[text, string])];
    terms.or(&either)
}

/// An enum that is compared is null or one of its constants.
fn enum_values(terms: &mut Terms<'_>, comparison: Term) -> Term {
    let mut facts = Vec::new();
    for side in terms.args(comparison).to_vec() {
        let Some(ty) = sure_type(terms, side).filter(|_| !matches!(terms.op(side), Op::Unique(_))) else {
            continue;
        };
        let Some(constants) =
            terms.world.enum_constants(ty).filter(|all| all.len() <= MAX_CONSTANTS_PER_LISTED_ENUM)
        else {
            continue;
        };
        let mut choices = Vec::new();
        for constant in constants {
            let constant = terms.leaf(Op::Unique(constant), ty, false);
            choices.push(terms.intern(Op::Eq, Ty::BOOLEAN, &[side, constant]));
        }
        choices.push(terms.is_null(side));
        facts.push(terms.or(&choices));
    }
    terms.and(&facts)
}
