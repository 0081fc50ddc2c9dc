//! Quantifiers and `\let`, and names for what they bind.

use super::form::{Form, Level, Mode, Piece, form};
use super::printer::{Clause, Printer};
use crate::annotation::words;
use crate::java::ast::{Stmt, StmtKind};
use crate::java::decl::{Body, Method};
use crate::java::walk::{Node, descendants};
use crate::logic::{Binder, Op, Operator, Term};
use crate::source::Span;
use crate::types::Ty;

const INDICES: [&str; 6] = ["k", "j", "m", "p", "q", "r"];

impl Printer<'_> {
    /// Whether a new variable of this name would hide something, or clash with it.
    fn is_taken(&self, name: &str) -> bool {
        let (program, class) = (self.program, self.method.class);
        self.method.locals.iter().any(|local| local.name == name && !is_bound_by_jml(self.method, local.span))
            || program.has_variable(class, name)
            || program.starts_type_name(class, name)
            || self.quotations.iter().any(|quotation| words(quotation).contains(&name))
    }

    /// The name of a quantifier's index, under `depth` other quantifiers.
    fn index_name(&self, depth: u8) -> String {
        let numbered = (1..).map(|number| format!("k_{number}"));
        let names = INDICES.into_iter().map(String::from).chain(numbered);
        names.filter(|name| !self.is_taken(name)).nth(depth.into()).unwrap_or_default()
    }

    /// The name of the exception in a `signals` clause.
    pub(super) fn exception_name(&self) -> String {
        let names =
            ["e", "ex"].into_iter().map(String::from).chain((1..).map(|number| format!("e_{number}")));
        names.into_iter().find(|name| !self.is_taken(name)).unwrap_or_default()
    }

    /// The name of the variable `name`, which stands for `value`. The first call chooses it.
    pub(super) fn name_for(&mut self, name: Term, value: Term) -> String {
        if let Some(known) = self.names.get(&name) {
            return known.clone();
        }
        let stem = self.stem(value);
        let last = self.numbers.get(&stem).copied().unwrap_or(0);
        let number = (last + 1..).find(|number| !self.is_taken(&format!("{stem}{number}"))).unwrap_or(last);
        let text = format!("{stem}{number}");
        self.numbers.insert(stem, number);
        self.names.insert(name, text.clone());
        text
    }

    /// What is computed from `h` alone is called `h1`, `h2` and so on; anything else `t1`, `t2`.
    fn stem(&self, value: Term) -> String {
        let variable = |term: Term| match self.terms.op(term) {
            Op::Param(index) | Op::Local(index) => self.method.locals.get(index as usize).map(|l| &l.name),
            Op::Field(field, _) | Op::Static(field, _) => Some(&self.program.field(field).name),
            Op::Hidden(_) => self.names.get(&term),
            _ => None,
        };
        let parts = self.terms.subterms(&[value], |_| true);
        let stems = |term| Some((variable(term)?.trim_end_matches(|c: char| c.is_ascii_digit()), term));
        let mut stems = parts.into_iter().filter_map(stems);
        match stems.next() {
            Some((stem, term))
                if self.terms.ty(term) == self.terms.ty(value)
                    && !stem.ends_with('_')
                    && stems.all(|(other, _)| other == stem) =>
            {
                stem.to_owned()
            }
            _ => "t".to_owned(),
        }
    }
}

impl Clause<'_, '_> {
    pub fn quantifier(&mut self, binder: Binder, height: u32, args: &[Term], mode: Mode) -> Form {
        let keyword = match binder {
            Binder::Forall => "\\forall",
            Binder::Exists => "\\exists",
            Binder::Sum => "\\sum",
            Binder::Product => "\\product",
            Binder::Count => "\\num_of",
            Binder::Min => "\\min",
            Binder::Max => "\\max",
        };
        let index = self.printer.index_name(mode.depth);
        let mode = Mode { depth: mode.depth.saturating_add(1), ..mode.strict() };
        let bound = |term| Piece::Term(term, mode.loose(), Level::Sum);
        let lower = match self.less_one(args[0]) {
            Some(before) => form![Comparison; bound(before), " < ", index.clone()],
            None => form![Comparison; bound(args[0]), " <= ", index.clone()],
        };
        let upper = match self.less_one(args[1]) {
            Some(last) => form![Comparison; index.clone(), " <= ", bound(last)],
            None => form![Comparison; index.clone(), " < ", bound(args[1])],
        };
        let filter = (args[2] != Term::TRUE).then_some(Piece::Term(args[2], mode, Level::And));
        let range = Form::chain(
            Level::And,
            "&&",
            [lower.at(Level::And), upper.at(Level::And)].into_iter().chain(filter),
        );
        let body = Piece::Term(args[3], Mode { whole: true, ..mode }, Level::Any);
        let head = format!("({keyword} int {index}; ");
        form![Primary; head, Piece::Index(height, index), range.at(Level::Any), ";", Piece::Gap, body, ")"]
    }

    /// `n`, if the term is the unbounded sum `n + 1`.
    pub fn less_one(&self, term: Term) -> Option<Term> {
        let is_sum = self.terms.op(term) == Op::Binary(Operator::Add) && self.terms.ty(term) == Ty::BIG;
        (is_sum && self.terms.as_int(self.terms.arg(term, 1)) == Some(1)).then(|| self.terms.arg(term, 0))
    }

    pub fn let_form(&mut self, args: &[Term], mode: Mode) -> Form {
        let mut pieces = Vec::new();
        for pair in args.chunks_exact(2) {
            let name = self.printer.name_for(pair[0], pair[1]);
            let declaration = self.declaration(name, pair[1], self.terms.ty(pair[0]), mode);
            pieces.extend(["(\\let ".into(), declaration.at(Level::Any), Piece::Gap]);
        }
        pieces.extend(args.last().map(|&body| Piece::Term(body, mode, Level::Any)));
        pieces.push(")".repeat(args.len() / 2).into());
        Form { level: Level::Primary, pieces }
    }

    /// `(\let T name = value; body)`.
    pub fn binding(&mut self, name: String, value: Term, body: Piece, mode: Mode) -> Form {
        let declaration = self.declaration(name, value, self.terms.ty(value), mode);
        form![Primary; "(\\let ", declaration.at(Level::Any), Piece::Gap, body, ")"]
    }

    /// `T name = value;`.
    pub fn declaration(&mut self, name: String, value: Term, ty: Ty, mode: Mode) -> Form {
        let value = if matches!(ty, Ty::BYTE | Ty::SHORT | Ty::CHAR) {
            self.exactly(value, ty, mode)
        } else {
            Piece::Term(value, mode.loose(), Level::Any)
        };
        form![Primary; self.printer.type_name(ty), format!(" {name} = "), value.assigned(), ";"]
    }
}

/// Whether a variable is declared in a contract or a loop's clause, and so is in scope only there.
fn is_bound_by_jml(method: &Method, declaration: Span) -> bool {
    let Body::Statements(body) = &method.body else { return false };
    let declares = |node| match node {
        Node::Stmt(Stmt { kind: StmtKind::Loop(code), .. }) => code
            .spec
            .invariants
            .iter()
            .chain(&code.spec.decreases)
            .any(|clause| clause.span.contains(declaration)),
        _ => false,
    };
    method.contract.span.is_some_and(|contract| contract.contains(declaration))
        || descendants(body.iter().map(Node::Stmt)).any(declares)
}
