//! Rewrites of terms about objects, arrays, boxes and strings.

use crate::limits::solver::{
    MAX_ARMS_WITH_NEW_OBJECT, MAX_CHARS_PER_EXTENDED_LITERAL, MAX_CHARS_PER_JOINED_LITERAL,
};
use crate::logic::{Op, Term, Terms};
use crate::types::{Constant, Ty};

impl Terms<'_> {
    pub(super) fn simplify_reference(&mut self, op: Op, ty: Ty, args: &[Term]) -> Option<Term> {
        let &first = args.first()?;
        let types = self.world.types();
        match op {
            Op::Cast { .. } if first == Term::NULL || types.is_subtype(self.ty(first), ty) => Some(first),
            Op::InstanceOf(class) => self.simplify_instance_of(first, class),
            Op::HasClass(class) => self.exact_class(first).map(|exact| self.boolean(exact == class)),
            Op::Length => {
                let array = self.uncast(first);
                match (self.op(array), self.args(array)) {
                    (Op::Fresh { .. }, &[length]) => Some(length),
                    (Op::Static(field, _), _) => self.world.fixed_length(field).map(|it| self.int(it.into())),
                    (Op::Ite, &[condition, then, otherwise]) if self.chooses_fresh(array) => {
                        let (then, otherwise) = (self.length(then), self.length(otherwise));
                        Some(self.ite(condition, then, otherwise))
                    }
                    _ => (first == Term::NULL).then(|| self.int(0)),
                }
            }
            Op::Storable => self.simplify_storable(first, args[1]),
            Op::Unboxed => {
                let inner = self.uncast(first);
                (self.op(inner) == Op::Boxed).then(|| self.arg(inner, 0))
            }
            Op::Equals => {
                let [left, right] = [first, args[1]].map(|side| self.content(side));
                match (self.as_constant(left), self.as_constant(right)) {
                    (Some(a), Some(b)) => Some(self.boolean(a == b)),
                    _ if left == right => Some(Term::TRUE),
                    _ => Some(self.intern(op, ty, &[left, right])),
                }
            }
            Op::TextOf(from) => self.simplify_text_of(first, from),
            Op::Concat => Some(self.simplify_concat(ty, first, args[1])),
            Op::Call(method, _) if self.world.function(method).stateless => {
                let contents: Vec<Term> = args.iter().map(|&arg| self.content(arg)).collect();
                let library = self.world.function(method).library;
                match (library, self.as_constant(contents[0])) {
                    (Some(("String", "length")), Some(Constant::Text(text))) => {
                        Some(self.int(text.len() as i128))
                    }
                    (Some(("String", _)), _) => Some(self.intern(op, ty, &contents)),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// Whether a conditional has a fresh object as an arm, and only a few arms.
    pub fn chooses_fresh(&self, choice: Term) -> bool {
        let arms = self.arms(choice);
        (2..=MAX_ARMS_WITH_NEW_OBJECT).contains(&arms.len())
            && arms.iter().any(|&arm| matches!(self.op(arm), Op::Fresh { .. }))
    }

    /// The class of an object, where its form or its type tells.
    pub fn exact_class(&self, object: Term) -> Option<Ty> {
        let object = self.uncast(object);
        let is_exact = matches!(self.op(object), Op::Fresh { exact: true, .. });
        (is_exact || self.world.types().is_leaf(self.ty(object))).then(|| self.ty(object))
    }

    /// `left == right` on references.
    pub(super) fn simplify_identity(&mut self, left: Term, right: Term) -> Option<Term> {
        let types = self.world.types();
        let (a, b) = (self.uncast(left), self.uncast(right));
        if a == Term::NULL && b != Term::NULL {
            return Some(self.eq(b, a));
        }
        if b == Term::NULL {
            if a == b || self.is_non_null(a) {
                return Some(self.boolean(a == b));
            }
            return self.identity_by_arm(a, b).or_else(|| Some(self.intern(Op::Eq, Ty::BOOLEAN, &[a, b])));
        }
        let excludes = |x: Term, y: Term| {
            let is_newer = matches!(self.op(x), Op::Fresh { id, .. } if self.nodes[y.index()].age < id);
            is_newer
                || self
                    .exact_class(x)
                    .is_some_and(|class| types.is_instance(class, self.ty(y)) == Some(false))
        };
        let is_unique = |x| matches!(self.op(x), Op::Const(_) | Op::Unique(_) | Op::Fresh { .. });
        if let (Some(x), Some(y)) = (self.as_constant(a), self.as_constant(b)) {
            return Some(self.boolean(x == y));
        }
        if a != b && is_unique(a) && is_unique(b) {
            return Some(Term::FALSE);
        }
        if !types.may_overlap(self.ty(a), self.ty(b)) || excludes(a, b) || excludes(b, a) {
            let both = [self.is_null(a), self.is_null(b)];
            return Some(self.and(&both));
        }
        if self.is_by_value(a) || self.is_by_value(b) {
            if let Some(by_arm) = self.identity_by_arm(a, b).or_else(|| self.identity_by_arm(b, a)) {
                return Some(by_arm);
            }
            // Whether two equal strings or boxes are one object is up to the JVM.
            return Some(self.hidden(Ty::BOOLEAN, false));
        }
        if a == b {
            return Some(Term::TRUE);
        }
        let by_arm = self.identity_by_arm(a, b).or_else(|| self.identity_by_arm(b, a));
        by_arm.or_else(|| Some(self.intern(Op::Eq, Ty::BOOLEAN, &[a, b])))
    }

    /// `(c ? x : y) == other`, arm by arm, where that settles one of them.
    fn identity_by_arm(&mut self, choice: Term, other: Term) -> Option<Term> {
        let &[condition, then, otherwise] = self.args(choice) else { return None };
        let settles = |arm: Term| {
            let is_fresh = |x| matches!(self.op(x), Op::Fresh { .. });
            arm == other || is_fresh(arm) || is_fresh(other) || (other == Term::NULL && self.is_non_null(arm))
        };
        let is_flat = |arm: Term| self.op(arm) != Op::Ite;
        let is_short = |arm: Term| is_flat(arm) || self.args(arm).iter().all(|&inner| is_flat(inner));
        let applies = is_short(then) && is_short(otherwise) && (settles(then) || settles(otherwise));
        if self.op(choice) != Op::Ite || !applies {
            return None;
        }
        let (then, otherwise) = (self.eq(then, other), self.eq(otherwise, other));
        Some(self.ite(condition, then, otherwise))
    }

    fn simplify_instance_of(&mut self, object: Term, class: Ty) -> Option<Term> {
        let types = self.world.types();
        let inner = self.uncast(object);
        let known = match self.exact_class(inner) {
            _ if inner == Term::NULL => Some(false),
            _ if [object, inner].iter().any(|&view| types.is_subtype(self.ty(view), class)) => Some(true),
            Some(exact) => types.is_instance(exact, class),
            None => (!types.may_overlap(self.ty(object), class)).then_some(false),
        };
        match known {
            Some(true) => Some(self.not_null(inner)),
            Some(false) => Some(Term::FALSE),
            None => (inner != object).then(|| self.instance_of(inner, class)),
        }
    }

    fn simplify_storable(&mut self, array: Term, value: Term) -> Option<Term> {
        let element = self.exact_class(array).and_then(Ty::element);
        let comes_from_it = matches!(self.op(value), Op::Elem(_)) && self.arg(value, 0) == array;
        if value == Term::NULL || comes_from_it {
            return Some(Term::TRUE);
        }
        element.map(|element| if element.is_reference() { self.castable(value, element) } else { Term::TRUE })
    }

    /// A string without the `TextOf` around it, which keeps its content and hides which object it is.
    fn content(&self, term: Term) -> Term {
        let is_wrapper = self.op(term) == Op::TextOf(self.ty(term)) && self.is_non_null(self.arg(term, 0));
        if is_wrapper { self.arg(term, 0) } else { term }
    }

    fn simplify_text_of(&mut self, value: Term, from: Ty) -> Option<Term> {
        let string = self.world.types().string();
        let text: Vec<u16> = match self.as_constant(value) {
            Some(Constant::Null) => "null".encode_utf16().collect(),
            Some(Constant::Bool(value)) => value.to_string().encode_utf16().collect(),
            Some(Constant::Int(unit)) if from == Ty::CHAR => vec![*unit as u16],
            Some(Constant::Int(value)) => value.to_string().encode_utf16().collect(),
            _ if self.ty(value) == string && self.is_by_value(value) && self.is_non_null(value) => {
                return Some(value);
            }
            _ if self.ty(value) == string && from != string => return Some(self.text_of(value, string)),
            _ => return None,
        };
        let text = self.constant(Constant::Text(text.into()), string);
        Some(self.text_of(text, string))
    }

    fn simplify_concat(&mut self, string: Ty, left: Term, right: Term) -> Term {
        let (left, right) = (self.content(left), self.content(right));
        let text = |term| match self.as_constant(term) {
            Some(Constant::Text(text)) => Some(text.clone()),
            _ => None,
        };
        let whole = match (text(left), text(right)) {
            (Some(a), _) if a.is_empty() => right,
            (_, Some(b)) if b.is_empty() => left,
            (Some(a), Some(b)) if a.len() + b.len() <= MAX_CHARS_PER_JOINED_LITERAL => {
                self.constant(Constant::Text([a, b].concat().into()), string)
            }
            (_, Some(_))
                if self.op(left) == Op::Concat
                    && text(self.arg(left, 1))
                        .is_some_and(|end| end.len() <= MAX_CHARS_PER_EXTENDED_LITERAL) =>
            {
                let end = self.concat(self.arg(left, 1), right);
                let end = self.content(end);
                return self.intern(Op::Concat, string, &[self.arg(left, 0), end]);
            }
            _ => return self.intern(Op::Concat, string, &[left, right]),
        };
        self.text_of(whole, string)
    }
}
