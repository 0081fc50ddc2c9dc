//! What a script says of references: which are null, distinct or new, their classes, and strings.

use super::sorts::{Sort, integer};
use super::writer::{Expression, Writer};
use crate::limits::solver::MAX_CHARS_PER_SMT_LITERAL;
use crate::logic::solver::Claim;
use crate::logic::solver::axioms::{is_old, library, static_claim};
use crate::logic::{Op, Term};
use crate::types::Text;

#[derive(Default)]
pub struct Objects {
    literals: Vec<Text>,
    /// Whether it matters which objects the method allocates.
    tells_ages: bool,
}

impl Writer<'_, '_> {
    /// The interned string with this text.
    pub(super) fn literal(&mut self, text: &Text) -> String {
        let known = self.objects.literals.iter().position(|literal| literal == text);
        let name = format!("text{}", known.unwrap_or(self.objects.literals.len()));
        if known.is_none() {
            self.objects.literals.push(text.clone());
            self.once(format!("(declare-const {name} Ref)"));
        }
        name
    }

    fn declare_content(&mut self) {
        self.once("(declare-fun content (Ref) Ref)".to_owned());
    }

    /// One object for all the strings or boxes that are equal.
    pub(super) fn content(&mut self, object: &Expression) -> String {
        let Expression { text, indices, .. } = object;
        self.declare_content();
        self.assert(&format!("(= (= {text} null) (= (content {text}) null))"), indices);
        format!("(content {text})")
    }

    pub(super) fn text_length(&mut self, content: &str) -> String {
        self.once("(declare-fun text.length (Ref) (_ BitVec 31))".to_owned());
        format!("((_ zero_extend 1) (text.length {content}))")
    }

    pub(super) fn is_new(&mut self, object: &str) -> String {
        self.objects.tells_ages = true;
        self.once("(declare-fun new (Ref) Bool)".to_owned());
        self.assert("(not (new null))", &[]);
        format!("(new {object})")
    }

    pub(super) fn describe_objects(&mut self, all: &[Term]) {
        let terms = self.terms;
        let mut distinct = Vec::new();
        for &term in all {
            let Expression { text, indices, .. } = self.written[&term].clone();
            match terms.op(term) {
                Op::Fresh { .. } | Op::Unique(_) if !distinct.contains(&text) => distinct.push(text.clone()),
                _ if terms.is_non_null(term) => self.assert(&format!("(distinct {text} null)"), &indices),
                _ => {}
            }
            if matches!(terms.op(term), Op::Fresh { .. }) {
                let is_new = self.is_new(&text);
                self.assert(&is_new, &indices);
            }
            self.describe_text(term);
        }
        for &term in all.iter().filter(|&&term| terms.ty(term).is_reference() && is_old(terms, term)) {
            let Expression { text, indices, .. } = self.written[&term].clone();
            if self.objects.tells_ages {
                self.assert(&format!("(not (new {text}))"), &indices);
            }
        }
        distinct.extend(self.describe_literals(all));
        if !distinct.is_empty() {
            self.assert(&format!("(distinct null {})", distinct.join(" ")), &[]);
        }
        self.describe_classes(all);
    }

    /// A string of no length is `""`, and the lengths of concatenated strings add up.
    fn describe_text(&mut self, term: Term) {
        let written = self.written[&term].clone();
        let args: Vec<Expression> =
            self.terms.args(term).iter().map(|arg| self.written[arg].clone()).collect();
        if args.iter().any(|arg| arg.sort != Sort::Ref) {
            return;
        }
        if let (Some(("String", "length")), [string]) = (library(self.terms, term), &args[..]) {
            let (content, empty) = (self.content(string), self.literal(&Text::from([])));
            let is_empty = format!("(and (distinct {content} null) (= {} (_ bv0 32)))", written.text);
            self.assert(&format!("(=> {is_empty} (= {content} {empty}))"), &written.indices);
        } else if self.terms.op(term) == Op::Concat {
            let [whole, left, right] = [&written, &args[0], &args[1]].map(|string| {
                let content = self.content(string);
                self.text_length(&content)
            });
            let sum = format!("(bvadd {left} {right})");
            self.assert(
                &format!("(= {whole} (ite (bvslt {sum} #x00000000) #x7fffffff {sum}))"),
                &written.indices,
            );
        }
    }

    /// Returns the symbols of the string literals.
    fn describe_literals(&mut self, all: &[Term]) -> Vec<String> {
        let char_at = all.iter().find(|&&term| library(self.terms, term) == Some(("String", "charAt")));
        let signature =
            |&call: &Term| (self.terms.op(call), vec![], vec![Sort::Ref, Sort::Bits(32)], Sort::Bits(16));
        let char_at = char_at.map(signature).map(|function| self.function(function));
        let literals = self.objects.literals.clone();
        let describe = |text: Text| {
            let name = self.literal(&text);
            self.declare_content();
            let (length, count) = (self.text_length(&name), integer(text.len() as i128, 32));
            self.assert(&format!("(and (= (content {name}) {name}) (= {length} {count}))"), &[]);
            for ((index, &unit), read) in
                (0..).zip(text.iter()).take(MAX_CHARS_PER_SMT_LITERAL).zip(char_at.iter().cycle())
            {
                self.assert(
                    &format!("(= ({read} {name} {}) {})", integer(index, 32), integer(unit.into(), 16)),
                    &[],
                );
            }
            name
        };
        literals.into_iter().map(describe).collect()
    }

    fn describe_classes(&mut self, all: &[Term]) {
        let (terms, types) = (self.terms, self.terms.world.types());
        let mut tests: Vec<(Claim, String)> = Vec::new();
        let mut tested = Vec::new();
        for &term in all {
            let Some(claim) = Claim::tested_by(terms.op(term)) else { continue };
            if terms.ty(terms.arg(term, 0)).is_reference() {
                tested.push(terms.arg(term, 0));
                let symbol = self.function((terms.op(term), vec![], vec![Sort::Ref], Sort::Bool));
                if matches!(claim, Claim::Instance(_)) {
                    self.assert(&format!("(not ({symbol} null))"), &[]);
                }
                tests.extend((tests.iter().all(|test| test.0 != claim)).then_some((claim, symbol)));
            }
        }
        for &object in all.iter().filter(|&&term| terms.ty(term).is_reference()) {
            let Expression { text, indices, .. } = self.written[&object].clone();
            let passed = tests.iter().filter(|_| tested.contains(&object));
            let passed = passed.map(|(claim, symbol)| (*claim, format!("({symbol} {text})")));
            for (known, holds) in
                static_claim(terms, object).map(|it| (it, "true".to_owned())).into_iter().chain(passed)
            {
                for (claim, symbol) in &tests {
                    if let Some(outcome) = known.settles(*claim, types) {
                        let premise = format!("(and {holds} (distinct {text} null))");
                        self.assert(&format!("(=> {premise} (= ({symbol} {text}) {outcome}))"), &indices);
                    }
                }
            }
        }
    }
}
