//! Lays a script out: declarations, a definition for each shared subterm, and the assertions.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Names;
use super::objects::Objects;
use super::sorts::Sort;
use crate::limits::solver::MAX_CHARS_PER_INLINE_SMT_TERM;
use crate::logic::{Op, Term, Terms};

/// A term in SMT-LIB.
#[derive(Clone)]
pub struct Expression {
    pub text: String,
    pub sort: Sort,
    /// The heights of the quantifier indices that are free in it, in order.
    pub indices: Vec<u32>,
}

/// What makes two uses one function: its head, what else tells it apart, and its signature.
type Function = (Op, Vec<Term>, Vec<Sort>, Sort);

pub struct Writer<'a, 'w> {
    pub terms: &'a Terms<'w>,
    names: Names<'a>,
    pub written: FxHashMap<Term, Expression>,
    pub objects: Objects,
    functions: FxHashMap<Function, String>,
    symbols: FxHashSet<String>,
    lines: Vec<String>,
}

impl<'a, 'w> Writer<'a, 'w> {
    pub fn new(terms: &'a Terms<'w>, names: Names<'a>) -> Self {
        Writer {
            terms,
            names,
            written: FxHashMap::default(),
            objects: Objects::default(),
            functions: FxHashMap::default(),
            symbols: FxHashSet::default(),
            lines: vec!["(set-logic ALL)".to_owned()],
        }
    }

    pub fn script(mut self, facts: &[Term]) -> String {
        let order = self.terms.subterms(facts, |_| true);
        let mut uses: FxHashMap<Term, u32> = FxHashMap::default();
        for &used in order.iter().flat_map(|&term| self.terms.args(term)).chain(facts) {
            *uses.entry(used).or_default() += 1;
        }
        for (number, &term) in order.iter().enumerate() {
            let mut expression = self.expression(term);
            let is_shared = uses[&term] > 1 || expression.sort == Sort::Ref;
            if (is_shared || expression.text.len() > MAX_CHARS_PER_INLINE_SMT_TERM)
                && !self.terms.args(term).is_empty()
            {
                self.define(&format!("t{number}"), &mut expression);
            }
            self.written.insert(term, expression);
        }
        self.describe_objects(&order);
        for fact in facts {
            // A fact whose type did not resolve says nothing.
            if let Expression { text, sort: Sort::Bool, .. } = &self.written[fact] {
                self.lines.push(format!("(assert {text})"));
            }
        }
        self.lines.join("\n") + "\n(check-sat)\n(reset)\n"
    }

    fn define(&mut self, name: &str, expression: &mut Expression) {
        let Expression { text, sort, indices } = expression;
        self.lines.push(format!("(define-fun {name} ({}) {sort} {text})", parameters(indices)));
        *text = apply(name, &indices.iter().map(|height| format!("k{height}")).collect::<Vec<_>>());
    }

    /// Adds a line, unless it is there.
    pub fn once(&mut self, line: String) {
        if self.symbols.insert(line.clone()) {
            self.lines.push(line);
        }
    }

    /// Asserts a formula for all values of the indices.
    pub fn assert(&mut self, formula: &str, indices: &[u32]) {
        self.once(match indices {
            [] => format!("(assert {formula})"),
            _ => format!("(assert (forall ({}) {formula}))", parameters(indices)),
        });
    }

    pub fn declare_sort(&mut self, sort: Sort) {
        if matches!(sort, Sort::Ref | Sort::Any) {
            self.once(format!("(declare-sort {sort} 0)"));
        }
        if sort == Sort::Ref {
            self.once("(declare-const null Ref)".to_owned());
        }
    }

    /// The symbol of an uninterpreted function, which is declared at its first use.
    pub fn function(&mut self, function: Function) -> String {
        if let Some(symbol) = self.functions.get(&function) {
            return symbol.clone();
        }
        let (op, _, domain, range) = &function;
        let symbol = self.new_symbol(*op);
        let domain: Vec<String> = domain.iter().map(Sort::to_string).collect();
        self.declare_sort(*range);
        self.lines.push(format!("(declare-fun {symbol} ({}) {range})", domain.join(" ")));
        self.functions.insert(function, symbol.clone());
        symbol
    }

    /// The `$` keeps it apart from SMT-LIB's own words.
    fn new_symbol(&mut self, op: Op) -> String {
        let name = (self.names)(op).unwrap_or_else(|| kind_of(op).to_owned());
        let mut stem: String =
            name.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }).collect();
        if op.epoch() == Some(crate::logic::Epoch::POST) {
            stem += ".post";
        }
        let symbol = format!("${stem}");
        if self.symbols.insert(symbol.clone()) {
            symbol
        } else {
            format!("{symbol}!{}", self.functions.len())
        }
    }
}

fn kind_of(op: Op) -> &'static str {
    match op {
        Op::Const(_) => "literal",
        Op::Param(_) => "parameter",
        Op::This => "this",
        Op::Result => "result",
        Op::Hidden(_) => "hidden",
        Op::Fresh { .. } => "new",
        Op::Field(..) | Op::Static(..) | Op::Unique(_) => "field",
        Op::Elem(_) => "element",
        Op::Length => "length",
        Op::Call(..) => "call",
        Op::InstanceOf(_) => "instanceof",
        Op::HasClass(_) => "typeof",
        Op::IsFresh => "fresh",
        Op::Quantified(..) => "aggregate",
        _ => "unknown",
    }
}

pub fn apply(head: &str, args: &[String]) -> String {
    if args.is_empty() { head.to_owned() } else { format!("({head} {})", args.join(" ")) }
}

fn parameters(indices: &[u32]) -> String {
    indices.iter().map(|height| format!("(k{height} (_ BitVec 32))")).collect::<Vec<_>>().join(" ")
}
