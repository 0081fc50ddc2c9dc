//! Connectives, conditionals and the three equalities.

use super::form::{Form, Level, Mode, Piece, form};
use super::printer::{Clause, Position};
use crate::java::decl::FieldRole;
use crate::logic::{Comparison, Has, Op, Term};
use crate::types::{Base, Constant, Hierarchy, Ty};

impl Clause<'_, '_> {
    pub fn negation(&mut self, term: Term, mode: Mode) -> Form {
        match self.terms.op(term) {
            Op::Eq | Op::Same | Op::Equals => self.equality(term, false, mode),
            Op::HasClass(ty) => self.has_class(self.terms.arg(term, 0), ty, false, mode),
            _ => form![Unary; "!", Piece::Term(term, mode.strict(), Level::Unary)],
        }
    }

    pub fn conjunction(&self, args: &[Term], mode: Mode) -> Form {
        Form::chain(Level::And, "&&", args.iter().map(|&arg| Piece::Term(arg, mode.strict(), Level::BitOr)))
    }

    /// `a || b`, or `!a ==> b` where `!a` is the condition under which `b` is promised.
    pub fn disjunction(&mut self, args: &[Term], mode: Mode) -> Form {
        let either = |args: &[Term]| {
            // `&&` within `||` keeps its parentheses, for the reader's sake.
            let level = if args.len() == 1 { Level::Or } else { Level::BitOr };
            Form::chain(Level::Or, "||", args.iter().map(|&arg| Piece::Term(arg, mode.strict(), level)))
        };
        let (guards, promises) = args.split_at(if mode.whole { self.guard_count(args) } else { 0 });
        if guards.is_empty() {
            return either(args);
        }
        let level = if guards.len() == 1 { Level::Or } else { Level::And };
        let denials: Vec<Piece> = guards.iter().map(|&guard| self.denial(guard, mode).at(level)).collect();
        let premise = Form::chain(Level::And, "&&", denials);
        Form::chain(Level::Implies, "==>", [premise.at(Level::Or), either(promises).at(Level::Any)])
    }

    /// How many of the first disjuncts read better as a premise.
    fn guard_count(&self, args: &[Term]) -> usize {
        let is_denial =
            |arg: Term| self.terms.op(arg) == Op::Not && self.terms.op(self.terms.arg(arg, 0)) != Op::Eq;
        let about_entry = args.iter().take_while(|&&arg| !self.terms.has(arg, Has::POST)).count();
        match self.position {
            Position::Pre | Position::Trace(_) => 0,
            _ if 0 < about_entry && about_entry < args.len() => about_entry,
            _ => usize::from(args.len() == 2 && is_denial(args[0]) && !is_denial(args[1])),
        }
    }

    /// The negation of a condition. That of `a && b` is the `||` of the negations of its parts.
    fn denial(&mut self, term: Term, mode: Mode) -> Form {
        if self.terms.op(term) != Op::And {
            return self.opposite(term, mode);
        }
        let parts = self.terms.args(term).iter().map(|&part| self.opposite(part, mode).at(Level::BitOr));
        Form::chain(Level::Or, "||", parts.collect::<Vec<_>>())
    }

    fn opposite(&mut self, term: Term, mode: Mode) -> Form {
        let args = self.terms.args(term);
        match self.terms.op(term) {
            Op::Not => self.form(args[0], mode.strict()),
            Op::Or if args.iter().all(|&arg| self.terms.op(arg) != Op::And) => {
                let parts = args.iter().map(|&part| self.opposite(part, mode).at(Level::BitOr));
                Form::chain(Level::And, "&&", parts.collect::<Vec<_>>())
            }
            Op::Compare(comparison) if self.terms.ty(args[0]).is_integral() => {
                self.comparison(comparison.opposite(), args, mode)
            }
            _ => self.negation(term, mode),
        }
    }

    pub fn conditional(&mut self, args: &[Term], mode: Mode) -> Form {
        let arm = Mode { whole: false, ..mode };
        let [then, otherwise] = [args[1], args[2]].map(|arm| self.terms.ty(arm));
        let is_box = |ty| self.program.known.unboxed(ty).is_some();
        // Between two boxes of different classes, Java's `?:` would unbox and promote.
        let then = if then != otherwise && is_box(then) && is_box(otherwise) {
            self.cast(args[1], Ty::class(self.program.known.object), arm).at(Level::Or)
        } else {
            self.arm(args[1], arm, Level::Or)
        };
        let condition = Piece::Term(args[0], mode.strict(), Level::Or);
        let otherwise = self.arm(args[2], arm, Level::Conditional);
        let test = form![Or; condition, Piece::Gap, "? ", then];
        form![Conditional; test.at(Level::Any), Piece::Gap, ": ", otherwise]
    }

    /// An arm of `?:`. Where the context gives the `?:` a type, OpenJML crashes on an arm such as
    /// `\java_math(-x)` or `\old(b)`, unless a cast to its own type stands before it.
    fn arm(&mut self, term: Term, mode: Mode, level: Level) -> Piece {
        let ty = self.terms.ty(term);
        if self.terms.op(term) == Op::Ite || !(mode.assigned || ty == Ty::BOOLEAN) {
            return Piece::Term(term, mode, level);
        }
        let form = self.form(term, mode);
        if !form.is_jml_primary() {
            return form.at(level);
        }
        form![Unary; "(", self.printer.type_name(ty), ") ", form.at(Level::Unary)].at(level)
    }

    pub fn comparison(&mut self, comparison: Comparison, args: &[Term], mode: Mode) -> Form {
        let sign = match comparison {
            Comparison::Lt => " < ",
            Comparison::Le => " <= ",
            Comparison::Gt => " > ",
            Comparison::Ge => " >= ",
        };
        self.relation(args[0], sign, args[1], mode)
    }

    fn relation(&self, left: Term, sign: &'static str, right: Term, mode: Mode) -> Form {
        let is_name = |term: Term| self.terms.args(term).iter().all(|&arg| self.terms.args(arg).is_empty());
        let is_short = is_name(left) || is_name(right);
        let [left, right] =
            self.promoted(left, right).map(|side| Piece::Term(side, mode.loose(), Level::Sum));
        if is_short {
            return form![Comparison; left, sign, right];
        }
        form![Comparison; left, Piece::Gap, sign.trim_start(), right]
    }

    /// `Eq`, `Same` or `Equals` if `holds`, else its negation.
    pub fn equality(&mut self, term: Term, holds: bool, mode: Mode) -> Form {
        let (left, right) = (self.terms.arg(term, 0), self.terms.arg(term, 1));
        let by_value = right != Term::NULL && (self.is_text_model(left) || self.is_text_model(right));
        match self.terms.op(term) {
            Op::Same => self.same(left, right, holds, mode),
            Op::Eq if !by_value && self.may_be_incomparable(left, right) => {
                let left =
                    self.cast(left, Ty::class(self.program.known.object), mode.strict()).at(Level::Any);
                form![Comparison; left, equals_sign(holds), Piece::Term(right, mode.strict(), Level::Sum)]
            }
            Op::Eq if !by_value => self.relation(left, equals_sign(holds), right, mode),
            _ => self.equals(left, right, holds, mode),
        }
    }

    fn is_generic(&self, ty: Ty) -> bool {
        matches!(ty.base, Base::Class(class) if self.program.class(class).type_parameters > 0)
    }

    /// Whether a test for aliasing may compare, say, a `List<String>` with a `List<Integer>`.
    ///
    /// A value that was assigned or returned has a fitting type, as have the nodes of one data structure.
    fn may_be_incomparable(&self, left: Term, right: Term) -> bool {
        let top = |class| self.program.enclosing(class).last();
        let is_in_generic =
            self.program.enclosing(self.printer.method.class).any(|it| self.is_generic(Ty::class(it)));
        let is_foreign = |side: Term| {
            let ty = self.terms.ty(side);
            let is_ours = is_in_generic
                && matches!(ty.base, Base::Class(class) if top(class) == top(self.printer.method.class));
            self.is_generic(ty)
                && !is_ours
                && ty != Ty::class(self.program.known.class)
                && !self.terms.has(side, Has::POST)
        };
        is_foreign(left) && is_foreign(right)
    }

    /// Whether the term is a string that a getter creates afresh at each call.
    fn is_text_model(&self, term: Term) -> bool {
        let Op::Field(field, _) = self.terms.op(term) else { return false };
        let field = self.program.field(field);
        matches!(field.role, FieldRole::Model(Some(_))) && field.ty == Ty::class(self.program.known.string)
    }

    /// `==` is wrong for NaN and cannot tell the two zeros apart, but is right for any other constant.
    fn same(&mut self, left: Term, right: Term, holds: bool, mode: Mode) -> Form {
        let is_ordinary = |bits: u64| f64::from_bits(bits).abs() > 0.0;
        if matches!(self.terms.as_constant(right), Some(&Constant::Real(bits)) if is_ordinary(bits)) {
            return self.relation(left, equals_sign(holds), right, mode);
        }
        let sides = [left, right].map(|side| Piece::Term(side, mode.strict(), Level::Any));
        self.compare_floats(self.terms.ty(right), sides, holds)
    }

    fn compare_floats(&mut self, ty: Ty, sides: [Piece; 2], holds: bool) -> Form {
        let known = self.program.known;
        let class = self.printer.class_qualifier(if ty == Ty::FLOAT { known.float } else { known.double });
        let call = Form::call(vec![class.into(), ".compare".into()], sides);
        form![Comparison; call.at(Level::Any), equals_sign(holds), "0"]
    }

    fn equals(&mut self, left: Term, right: Term, holds: bool, mode: Mode) -> Form {
        let known = self.program.known;
        let is_value = |ty| ty == Ty::class(known.string) || known.unboxed(ty).is_some();
        // Only the `equals` of a string or a box is known to compare values.
        let can_receive = |side: Term| self.terms.is_non_null(side) && is_value(self.terms.ty(side));
        if left == Term::NULL || right == Term::NULL {
            return self.relation(left, equals_sign(holds), right, mode);
        }
        if self.terms.op(right) == Op::Boxed
            && self.program.is_subtype(self.terms.ty(right), self.terms.ty(left))
        {
            return self.holds_primitive(left, right, holds, mode);
        }
        let swaps = !can_receive(left) && (can_receive(right) || !is_value(self.terms.ty(left)));
        let (receiver, other) = if swaps { (right, left) } else { (left, right) };
        let argument = Piece::Term(other, mode.strict(), Level::Any);
        let qualifier = (Some(receiver), self.primary(receiver, mode));
        let mut test = self.qualified_call(qualifier, "equals".into(), vec![argument]);
        if !self.terms.is_non_null(receiver) {
            let [is_null, both] = [receiver, other].map(|side| self.relation(side, " == ", Term::NULL, mode));
            let [is_null, both, call] = [is_null, both, test].map(|part| part.at(Level::Or));
            test = form![Conditional; is_null, Piece::Gap, "? ", both, Piece::Gap, ": ", call];
        }
        if holds { test } else { form![Unary; "!", test.at(Level::Unary)] }
    }

    /// `object.intValue() == x` for the box of an `int` `x`, after whatever test makes that well defined.
    fn holds_primitive(&mut self, object: Term, boxed: Term, holds: bool, mode: Mode) -> Form {
        let (class, value) = (self.terms.ty(boxed), self.terms.arg(boxed, 0));
        let ty = self.program.known.unboxed(class).unwrap_or(Ty::INT);
        let guard = if self.terms.ty(object) != class {
            Some(self.instance_of(object, class, mode))
        } else {
            (!self.terms.is_non_null(object)).then(|| self.relation(object, " != ", Term::NULL, mode))
        };
        let (content, sign) = (self.unboxed(object, ty, mode).at(Level::Any), holds || guard.is_some());
        let test = if ty.is_floating() {
            self.compare_floats(ty, [content, Piece::Term(value, mode.strict(), Level::Any)], sign)
        } else {
            form![Comparison; content, equals_sign(sign), Piece::Term(value, mode.loose(), Level::Sum)]
        };
        let Some(guard) = guard else { return test };
        let both = Form::chain(Level::And, "&&", [guard.at(Level::And), test.at(Level::And)]);
        if holds { both } else { form![Unary; "!", both.at(Level::Unary)] }
    }

    pub fn instance_of(&mut self, object: Term, ty: Ty, mode: Mode) -> Form {
        form![Comparison; self.tested(object, mode), " instanceof ", self.printer.type_name(ty)]
    }

    /// The operand of `instanceof` or of a cast. After an unchecked operation a `Box<String>` may hold
    /// an `Integer`, and Java lets us ask that only of an `Object`.
    pub fn tested(&mut self, value: Term, mode: Mode) -> Piece {
        let is_member = matches!(self.terms.op(value), Op::Field(..) | Op::Call(..));
        let is_of_generic = is_member
            && self.terms.args(value).first().is_some_and(|&owner| {
                self.terms.op(owner) != Op::This && self.is_generic(self.terms.ty(owner))
            });
        if is_of_generic && self.program.has_unchecked_code(self.printer.method.class) {
            return self.cast(value, Ty::class(self.program.known.object), mode.strict()).at(Level::Unary);
        }
        Piece::Term(value, mode.strict(), Level::Unary)
    }

    pub fn has_class(&mut self, object: Term, ty: Ty, holds: bool, mode: Mode) -> Form {
        if self.is_generic(ty) {
            // `\type` takes no raw type, and the type arguments are not known here.
            let class = self.printer.type_name(ty);
            return form![Comparison; self.primary(object, mode), ".getClass()", equals_sign(holds), class, ".class"];
        }
        let object = Piece::Term(object, mode.strict(), Level::Any);
        form![Comparison; "\\typeof(", object, ")", equals_sign(holds), "\\type(", self.printer.type_name(ty), ")"]
    }

    pub fn storable(&mut self, array: Term, value: Term, mode: Mode) -> Form {
        let [array_piece, value_piece] =
            [array, value].map(|side| Piece::Term(side, mode.strict(), Level::Any));
        let fits =
            form![Comparison; "\\typeof(", value_piece, ") <: \\elemtype(\\typeof(", array_piece, "))"];
        if self.terms.is_non_null(value) {
            return fits;
        }
        let is_null = self.relation(value, " == ", Term::NULL, mode);
        Form::chain(Level::Or, "||", [is_null.at(Level::And), fits.at(Level::And)])
    }
}

fn equals_sign(holds: bool) -> &'static str {
    if holds { " == " } else { " != " }
}
