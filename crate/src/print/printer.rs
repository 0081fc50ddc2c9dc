//! Terms as JML expressions that are valid at one method.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::form::{Form, Level, Mode, Piece, form};
use super::layout::Flat;
use crate::annotation::spaced_words;
use crate::java::Program;
use crate::java::decl::Method;
use crate::limits::printing::MAX_SHOWN_TERM_BYTES;
use crate::logic::{Epoch, Op, Store, Term};
use crate::spec::Frame;
use crate::types::Hierarchy;
use crate::types::{ClassId, FieldId, MethodId, Ty};

/// Where a term stands. That decides which reads need `\old`, and which names are in scope.
#[derive(Clone, Copy)]
pub enum Position<'c> {
    /// In `requires`, `old` or `assignable`.
    Pre,
    /// In `ensures` or `signals` of a case with this frame.
    Post(&'c Frame),
    /// At a loop's test, when `frame` and the parameters with these numbers may have been written.
    Invariant { frame: &'c Frame, reassigned: &'c [u32] },
    /// In the trace, which is not JML and may show anything.
    Trace(&'c dyn Labels),
}

/// What the trace calls the things that JML has no name for.
pub trait Labels {
    /// The name of a term, such as `c₁` for a version or `a₀` for a parameter. None prints it as usual.
    fn term(&self, term: Term) -> Option<String>;
    /// What follows a read of the heap in this state, such as `₀`.
    fn epoch(&self, epoch: Epoch) -> String;
}

/// What the printed text names, so that it can be made visible to specifications.
#[derive(Clone, Debug, Default)]
pub struct Mentions {
    pub fields: BTreeSet<FieldId>,
    pub methods: BTreeSet<MethodId>,
    pub classes: BTreeSet<ClassId>,
    /// Whether `\java_math` was printed.
    pub java_math: bool,
    /// Whether something has no name here, such as another class's private type. The text is then not JML.
    pub unnameable: bool,
}

/// Prints the terms of one method.
pub struct Printer<'a> {
    pub(super) program: &'a Program,
    pub(super) id: MethodId,
    pub(super) method: &'a Method,
    pub(super) terms: &'a Store,
    /// The text of the method's file.
    pub(super) source: &'a str,
    /// The names given to the variables of `old` and `\let`.
    pub(super) names: FxHashMap<Term, String>,
    /// The last number used with each prefix of generated names, as 2 for `t` after `t1` and `t2`.
    pub(super) numbers: FxHashMap<String, u32>,
    /// The conditions of the user's that are printed as they were typed.
    pub(super) quotations: Vec<String>,
    /// Whether the clause being printed stands at a loop or in the trace, where the body's declarations are in scope.
    pub(super) is_in_body: bool,
    pub mentions: Mentions,
}

/// The printing of one clause.
pub(super) struct Clause<'p, 'a> {
    pub printer: &'p mut Printer<'a>,
    pub program: &'a Program,
    pub terms: &'a Store,
    pub position: Position<'p>,
    /// The subterms that would mean something else without `\old`.
    pub stale: FxHashSet<Term>,
    /// The names given outside `\old` to values of the post-state that are used inside it.
    pub pinned: FxHashMap<Term, String>,
    /// Those of `pinned` whose names hold throughout the clause.
    pub carried: Vec<Term>,
    /// The name of the index of the innermost quantifier of each height.
    pub indices: FxHashMap<u32, String>,
}

impl<'a> Printer<'a> {
    pub fn new(program: &'a Program, method: MethodId, terms: &'a Store, source: &'a str) -> Self {
        Printer {
            program,
            id: method,
            method: program.method(method),
            terms,
            source,
            names: FxHashMap::default(),
            numbers: FxHashMap::default(),
            quotations: Vec::new(),
            is_in_body: false,
            mentions: Mentions::default(),
        }
    }

    /// A term on one line. For JML it must have come through `tidy::arrange` or `tidy::printable`, which
    /// mark its arithmetic and name what it repeats. In the trace it is cut short as by `brief`.
    pub fn term(&mut self, term: Term, position: Position<'_>) -> String {
        match position {
            Position::Trace(_) => self.brief(term, position),
            _ => self.flat("", term, "", position, usize::MAX).text,
        }
    }

    /// Any term, for display. A long one ends in `…`, since shared subterms can make it huge.
    pub fn brief(&mut self, term: Term, position: Position<'_>) -> String {
        self.flat("", term, "", position, MAX_SHOWN_TERM_BYTES).text
    }

    /// `keyword term;` in lines of about `room` columns.
    pub fn wrapped(&mut self, keyword: &str, term: Term, position: Position<'_>, room: usize) -> Vec<String> {
        self.flat(&format!("{keyword} "), term, ";", position, usize::MAX).lines(room)
    }

    fn flat(
        &mut self,
        before: &str,
        term: Term,
        after: &'static str,
        position: Position<'_>,
        limit: usize,
    ) -> Flat {
        let mut clause = self.clause(position, &[term]);
        let whole = Piece::Term(term, Mode { whole: true, loose: true, ..Mode::default() }, Level::Any);
        let whole = clause.carry_locals(term, whole);
        clause.write(form![Any; before.to_owned(), whole, after].at(Level::Any), limit)
    }

    pub(super) fn clause<'p>(&'p mut self, position: Position<'p>, roots: &[Term]) -> Clause<'p, 'a> {
        let (program, terms) = (self.program, self.terms);
        self.is_in_body = matches!(position, Position::Invariant { .. } | Position::Trace(_));
        let (stale, pinned, carried, indices) = Default::default();
        let mut clause = Clause { printer: self, program, terms, position, stale, pinned, carried, indices };
        clause.find_stale(roots);
        clause
    }
}

impl Clause<'_, '_> {
    /// Writes out a piece and all below it. It keeps its own stack, since a term may be thousands deep.
    pub fn write(&mut self, piece: Piece, limit: usize) -> Flat {
        let mut flat = Flat::default();
        let mut stack = vec![piece];
        while let Some(piece) = stack.pop() {
            match piece {
                Piece::Text(text) => flat.text.push_str(&text),
                Piece::Gap | Piece::Joint if flat.text.len() > limit => {
                    flat.text.push_str(" …");
                    break;
                }
                Piece::Gap => flat.gap(true),
                Piece::Joint => flat.gap(false),
                Piece::Index(height, name) => _ = self.indices.insert(height, name),
                Piece::Close => flat.close(),
                Piece::Term(term, mode, level) => stack.push(self.form(term, mode).at(level)),
                Piece::Form(form, level) => {
                    // An operand with its parent's precedence continues the parent's chain, and shares its
                    // line breaks.
                    if form.level != level || level == Level::Primary {
                        flat.open();
                        stack.push(Piece::Close);
                    }
                    if form.level < level {
                        flat.text.push('(');
                        stack.push(")".into());
                    }
                    stack.extend(form.pieces.into_iter().rev());
                }
            }
        }
        flat
    }

    /// The outermost layer of a term.
    pub fn form(&mut self, mut term: Term, mode: Mode) -> Form {
        loop {
            if let Some(name) = self.label(term, mode) {
                return form![Primary; name];
            }
            if mode.assigned && !matches!(self.position, Position::Trace(_)) && self.is_widened_by_count(term)
            {
                return self.cast(term, self.terms.ty(term), mode.loose());
            }
            if !self.is_invisible(term, mode) {
                return self.old_form(term, mode).unwrap_or_else(|| self.head(term, mode));
            }
            term = self.terms.arg(term, 0);
        }
    }

    fn label(&self, term: Term, mode: Mode) -> Option<String> {
        match self.position {
            Position::Trace(labels) => labels.term(term),
            _ if mode.old => self.pinned.get(&term).cloned(),
            _ => None,
        }
    }

    /// Whether the term is printed as just its argument.
    fn is_invisible(&self, term: Term, mode: Mode) -> bool {
        match self.terms.op(term) {
            Op::Version(_) => true,
            Op::JavaMath => mode.java,
            Op::Convert => self.is_silent_conversion(term, mode),
            Op::TextOf(ty) => {
                let value = self.terms.arg(term, 0);
                ty == Ty::class(self.program.known.string) && self.terms.is_non_null(value)
            }
            _ => false,
        }
    }

    pub fn head(&mut self, term: Term, mode: Mode) -> Form {
        let args = self.terms.args(term);
        if mode.java && self.is_unbounded_arithmetic(term) {
            let inside = Piece::Term(term, Mode { java: false, ..mode.loose() }, Level::Any);
            return form![Primary; "\\bigint_math(", inside, ")"];
        }
        match self.terms.op(term) {
            Op::Const(_) => self.constant(term, mode),
            Op::Unique(field) => self.field(field, None, Epoch::POST, mode),
            Op::ClassLiteral(ty) => form![Primary; self.printer.type_name(ty), ".class"],
            Op::Param(index) | Op::Local(index) => {
                let local = self.printer.method.locals.get(index as usize);
                form![Primary; local.map_or_else(|| format!("arg{index}"), |local| local.name.clone())]
            }
            Op::This => form![Primary; "this"],
            Op::Outer { outer, .. } => self.outer(args[0], outer, mode),
            Op::Result => form![Primary; "\\result"],
            Op::Thrown => form![Primary; self.printer.exception_name()],
            Op::Count => form![Primary; "\\count"],
            Op::Quoted(span) => {
                let text = self.program.quotation(self.printer.source, span);
                let is_bound = text.starts_with("(\\") && !span.of(self.printer.source).starts_with('(');
                Form {
                    level: if is_bound { Level::Primary } else { Level::Conditional },
                    pieces: breakable(&text),
                }
            }
            Op::Bound(height) => form![Primary; self.indices.get(&height).cloned().unwrap_or("k".into())],
            Op::Hidden(_) if self.printer.names.contains_key(&term) => {
                form![Primary; self.printer.names[&term].clone()]
            }
            Op::Hidden(id) | Op::Fresh { id, .. } | Op::Var(id) | Op::Version(id) => {
                self.printer.mentions.unnameable = true;
                form![Primary; format!("?{id}")]
            }
            Op::Field(field, epoch) => self.field(field, Some(args[0]), epoch, mode),
            Op::Static(field, epoch) => self.field(field, None, epoch, mode),
            Op::Elem(epoch) => {
                let index = Piece::Term(args[1], mode.loose(), Level::Any);
                // A callee's read of an array that is given as `null` may be left in an arm that is never taken.
                if args[0] == Term::NULL {
                    let array = self.printer.type_name(self.terms.ty(term).array());
                    return form![Primary; "((", array, ") null)[", index, "]", self.suffix(epoch)];
                }
                form![Primary; self.primary(args[0], mode), "[", index, "]", self.suffix(epoch)]
            }
            Op::Length => form![Primary; self.primary(args[0], mode), ".length"],
            Op::Call(method, epoch) => self.call(method, args, epoch, mode),
            Op::Not => self.negation(args[0], mode),
            Op::And => self.conjunction(args, mode),
            Op::Or => self.disjunction(args, mode),
            Op::Ite => self.conditional(args, mode),
            Op::Eq | Op::Same | Op::Equals => self.equality(term, true, mode),
            Op::Compare(comparison) => self.comparison(comparison, args, mode),
            Op::Binary(operator) => self.binary(operator, args, mode),
            Op::Neg => form![Unary; "-", self.primary(args[0], mode)],
            Op::Complement => form![Unary; "~", self.primary(args[0], mode)],
            Op::Convert if self.terms.ty(term).is_floating() && self.is_widened_by_count(args[0]) => {
                let count = self.cast(args[0], self.terms.ty(args[0]), mode.loose()).at(Level::Unary);
                form![Unary; "(", self.printer.type_name(self.terms.ty(term)), ") ", count]
            }
            Op::Convert => self.cast(args[0], self.terms.ty(term), mode.loose()),
            Op::Cast { .. } => {
                let ty = self.printer.type_name(self.terms.ty(term));
                form![Unary; "(", ty, ") ", self.tested(self.castable_to(args[0], self.terms.ty(term)), mode)]
            }
            Op::JavaMath => {
                self.printer.mentions.java_math = true;
                let inside = Piece::Term(args[0], Mode { java: true, ..mode }, Level::Any);
                form![Primary; "\\java_math(", inside, ")"]
            }
            Op::Let => self.let_form(args, mode),
            Op::Quantified(binder, height) => self.quantifier(binder, height, args, mode),
            Op::InstanceOf(ty) => self.instance_of(args[0], ty, mode),
            Op::HasClass(ty) => self.has_class(args[0], ty, true, mode),
            Op::IsFresh => form![Primary; "\\fresh(", Piece::Term(args[0], mode.strict(), Level::Any), ")"],
            Op::Storable => self.storable(args[0], args[1], mode),
            Op::Boxed => self.boxed(args[0], self.terms.ty(term), mode),
            Op::Unboxed => self.unboxed(args[0], self.terms.ty(term), mode),
            Op::Concat => self.concat(args[0], args[1], mode),
            Op::TextOf(ty) => self.text_of(args[0], ty, mode),
        }
    }

    /// A term before a dot or a bracket.
    pub fn primary(&self, term: Term, mode: Mode) -> Piece {
        Piece::Term(term, mode.strict(), Level::Calls)
    }

    /// A reference without its casts, unless javac would then reject a cast of it to `ty`.
    fn castable_to(&self, term: Term, ty: Ty) -> Term {
        let bare = self.terms.uncast(term);
        if ty.is_reference() && self.program.may_overlap(self.terms.ty(bare), ty) { bare } else { term }
    }

    pub fn cast(&mut self, term: Term, ty: Ty, mode: Mode) -> Form {
        let term = self.castable_to(term, ty);
        form![Unary; "(", self.printer.type_name(ty), ") ", Piece::Term(term, mode, Level::Unary)]
    }

    /// The suffix that shows, in the trace, which state of the heap a read is from.
    pub fn suffix(&self, epoch: Epoch) -> String {
        match self.position {
            Position::Trace(labels) => labels.epoch(epoch),
            _ => String::new(),
        }
    }
}

/// JML on one line, with the places at which that line may break.
fn breakable(text: &str) -> Vec<Piece> {
    let (mut pieces, mut last) = (Vec::new(), "");
    for (is_apart, word) in spaced_words(text) {
        if is_apart {
            let may_break = matches!(word, "&&" | "||" | "==>" | "<==>") || last == ";";
            pieces.push(if may_break { Piece::Gap } else { " ".into() });
        }
        pieces.push(word.to_owned().into());
        last = word;
    }
    pieces
}
