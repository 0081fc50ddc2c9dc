//! The operands of JML's operators: names, calls, backslash words and quantifiers.

use super::parser::{Parse, Parser, error, is_among};
use super::tokens::TokenKind;
use crate::source::Span;
use crate::syntax::{Call, Expr, ExprKind, Name, New, Quantifier, Spec, Variable, builtin_type};

/// JML's functions whose arguments are expressions.
const FUNCTIONS: &str = r"\old \pre \past \fresh \typeof \elemtype \erasure \nonnullelements \java_math \safe_math
    \bigint_math \invariant_for";

/// JML's other words that are read.
const WORDS: &str = r"\result \count \index \forall \exists \sum \product \num_of \min \max \let \type \lbl
    \lblpos \lblneg \not_modified \bigint \nothing \strictly_nothing \everything \into \inv";

/// Whether a token is a backslash word that has no meaning here.
pub fn is_foreign_word(token: &str) -> bool {
    token.starts_with('\\') && !is_among(token, FUNCTIONS) && !is_among(token, WORDS)
}

impl<'a> Parser<'a, '_> {
    /// An operand with the fields, calls and indices after it. It stops before `.*`, `[*]` and the `..` of a
    /// range, which only a frame has.
    pub fn selections(&mut self) -> Parse<Expr<'a>> {
        let depth = self.depth;
        let mut value = self.primary()?;
        while (self.sees(".") || self.sees("[")) && self.ahead(1).text != "*" && !self.sees_range() {
            self.descend()?;
            let start = value.span;
            value = Expr { kind: self.selection(value)?, span: self.since(start) };
        }
        self.depth = depth;
        Ok(value)
    }

    pub fn sees_range(&self) -> bool {
        if !self.sees("[") {
            return false;
        }
        let mut ahead = (1..).map(|distance| self.ahead(distance).text);
        let mut open = 0;
        let end = ahead.find(|&text| {
            open += i32::from(matches!(text, "[" | "(")) - i32::from(matches!(text, "]" | ")"));
            open < 0 || text.is_empty() || open == 0 && matches!(text, ".." | ";")
        });
        end == Some("..")
    }

    fn selection(&mut self, value: Expr<'a>) -> Parse<ExprKind<'a>> {
        if self.eat("[") {
            let index = self.expr()?;
            self.expect("]")?;
            return Ok(ExprKind::Index(Box::new(value), Box::new(index)));
        }
        self.advance();
        if self.eat("\\inv") {
            return Ok(invariant_for(value));
        }
        let name = self.name()?;
        Ok(match (name.text, value.as_type().map(Box::new)) {
            ("this", Some(class)) => ExprKind::This(Some(class)),
            ("super", Some(class)) => ExprKind::Super(Some(class)),
            ("class", Some(class)) => ExprKind::ClassLiteral(class),
            _ if self.sees("(") => self.call(Some(value), name)?,
            _ => ExprKind::Select(Box::new(value), name.text),
        })
    }

    fn call(&mut self, receiver: Option<Expr<'a>>, name: Name<'a>) -> Parse<ExprKind<'a>> {
        Ok(ExprKind::Call(Box::new(Call {
            receiver,
            type_arguments: Vec::new(),
            name,
            args: self.arguments()?,
        })))
    }

    pub fn arguments(&mut self) -> Parse<Vec<Expr<'a>>> {
        self.expect("(")?;
        self.descend()?;
        let mut args = Vec::new();
        while !self.eat(")") {
            if !args.is_empty() && !self.eat(",") {
                return Err(self.expected("`)`"));
            }
            args.push(self.expr()?);
        }
        self.depth -= 1;
        Ok(args)
    }

    fn primary(&mut self) -> Parse<Expr<'a>> {
        let start = self.peek().span;
        let kind = match self.peek().kind {
            TokenKind::Word if self.peek().text.starts_with('\\') => self.backslash_word(),
            TokenKind::Word => self.word(),
            TokenKind::Literal => Ok(ExprKind::Literal(self.advance().text)),
            TokenKind::Informal => {
                self.advance();
                Ok(not_modelled("(* ... *)"))
            }
            _ if self.eat("(") => self.parenthesized(),
            _ => Err(self.expected("an expression")),
        };
        Ok(Expr { kind: kind?, span: self.since(start) })
    }

    fn parenthesized(&mut self) -> Parse<ExprKind<'a>> {
        self.descend()?;
        let inner = self.expr()?;
        self.depth -= 1;
        self.expect(")")?;
        Ok(inner.kind)
    }

    fn word(&mut self) -> Parse<ExprKind<'a>> {
        if builtin_type(self.peek().text).is_some() || self.ahead(1).text == "[" && self.ahead(2).text == "]"
        {
            let ty = self.ty()?;
            self.expect(".")?;
            self.expect("class")?;
            return Ok(ExprKind::ClassLiteral(Box::new(ty)));
        }
        let name = self.name()?;
        match name.text {
            "this" => Ok(ExprKind::This(None)),
            "super" => Ok(ExprKind::Super(None)),
            "new" => self.creation(),
            _ if self.sees("(") => self.call(None, name),
            _ => Ok(ExprKind::Name(name.text)),
        }
    }

    fn creation(&mut self) -> Parse<ExprKind<'a>> {
        let ty = self.ty()?;
        if self.sees("(") {
            return Ok(ExprKind::New(Box::new(New { outer: None, ty, args: self.arguments()?, body: None })));
        }
        while self.sees("[") || self.sees("{") {
            self.skip_brackets();
        }
        Ok(not_modelled("new"))
    }

    /// Skips from an opening bracket to its partner.
    pub fn skip_brackets(&mut self) {
        let mut open = 0;
        loop {
            match self.advance().text {
                "(" | "[" | "{" => open += 1,
                ")" | "]" | "}" => open -= 1,
                _ => {}
            }
            if open <= 0 || self.is_done() {
                return;
            }
        }
    }

    fn backslash_word(&mut self) -> Parse<ExprKind<'a>> {
        let token = self.advance();
        let spec = match token.text {
            "\\result" => Spec::Result,
            "\\count" | "\\index" => Spec::Count,
            "\\forall" => return self.quantified(Some(Quantifier::Forall)),
            "\\exists" => return self.quantified(Some(Quantifier::Exists)),
            "\\sum" => return self.quantified(Some(Quantifier::Sum)),
            "\\product" => return self.quantified(Some(Quantifier::Product)),
            "\\num_of" => return self.quantified(Some(Quantifier::NumOf)),
            "\\min" => return self.quantified(Some(Quantifier::Min)),
            "\\max" if !self.sees("(") => return self.quantified(Some(Quantifier::Max)),
            "\\choose" | "\\choosex" => return self.quantified(None),
            "\\let" => return self.binding(),
            "\\inv" => return Ok(invariant_for(Expr { kind: ExprKind::This(None), span: token.span })),
            "\\not_modified" => return Ok(self.not_modified()),
            word => return self.function(word, token.span),
        };
        Ok(ExprKind::Spec(Box::new(spec)))
    }

    fn function(&mut self, word: &'a str, span: Span) -> Parse<ExprKind<'a>> {
        let spec = match word {
            "\\type" => {
                self.expect("(")?;
                let ty = self.ty()?;
                self.expect(")")?;
                Spec::Type(ty)
            }
            "\\lbl" | "\\lblpos" | "\\lblneg" if !self.sees("(") => {
                self.name()?;
                return Ok(self.inner_expr()?.kind);
            }
            _ if is_among(word, FUNCTIONS) => Spec::Apply(word, self.arguments()?),
            "\\nothing" | "\\strictly_nothing" | "\\everything" => {
                return Err(error(format!("`{word}` is no expression: it belongs in `assignable`."), span));
            }
            _ => {
                if self.sees("(") {
                    self.skip_brackets();
                }
                return Ok(self.unknown_word(word, span));
            }
        };
        Ok(ExprKind::Spec(Box::new(spec)))
    }

    /// The value of a word that has no meaning here, with a note.
    pub fn unknown_word(&mut self, word: &str, span: Span) -> ExprKind<'a> {
        let is_meant = |known: &&str| {
            word.get(..4).is_some_and(|start| known[..4].eq_ignore_ascii_case(start))
                && word.len().abs_diff(known.len()) <= 1
        };
        let meant = r"\result \old \forall \exists \fresh \product".split(' ').find(is_meant);
        let hint = meant.map(|meant| format!(" Did you mean `{meant}`?")).unwrap_or_default();
        self.note(format!("`{word}` has no meaning in farspec, so its value is unknown.{hint}"), span);
        not_modelled(word)
    }

    /// `\not_modified(a, b)`. With a location that is no expression, such as `a[*]`, its value is unknown.
    fn not_modified(&mut self) -> ExprKind<'a> {
        let start = self.place();
        if let Ok(variables) = self.arguments() {
            return ExprKind::Spec(Box::new(Spec::Apply("\\not_modified", variables)));
        }
        self.go_to(start);
        self.skip_brackets();
        self.unknown_word("\\not_modified(a[*])", self.tokens[start.at].span)
    }

    fn inner_expr(&mut self) -> Parse<Expr<'a>> {
        self.descend()?;
        let inner = self.expr();
        self.depth -= 1;
        inner
    }

    /// `T x, y;`. Each variable is one level of nesting.
    fn bound_variables(&mut self) -> Parse<Vec<Variable<'a>>> {
        self.descend()?;
        let variables = self.variables()?;
        variables.iter().skip(1).try_for_each(|_| self.descend())?;
        self.expect(";")?;
        Ok(variables)
    }

    /// `T x, y; range; body`, where the range may be empty or left out.
    fn quantified(&mut self, quantifier: Option<Quantifier>) -> Parse<ExprKind<'a>> {
        let depth = self.depth;
        let variables = self.bound_variables()?;
        let has_empty_range = self.eat(";");
        let (mut range, mut body) = (None, self.expr()?);
        if !has_empty_range && self.sees(";") && self.continues_after_semicolon() {
            self.advance();
            range = Some(std::mem::replace(&mut body, self.expr()?));
        }
        self.depth = depth;
        Ok(match quantifier {
            Some(quantifier) => {
                ExprKind::Spec(Box::new(Spec::Quantified { quantifier, variables, range, body }))
            }
            None => not_modelled("\\choose"),
        })
    }

    /// Without parentheses around a quantifier, its second semicolon may be the end of the clause.
    fn continues_after_semicolon(&mut self) -> bool {
        self.at += 1;
        let continues = !self.is_done() && !self.sees_clause() && !self.sees(")");
        self.at -= 1;
        continues
    }

    fn binding(&mut self) -> Parse<ExprKind<'a>> {
        let depth = self.depth;
        let variables = self.bound_variables()?;
        let body = self.expr()?;
        self.depth = depth;
        Ok(ExprKind::Spec(Box::new(Spec::Let(variables, body))))
    }
}

fn invariant_for(object: Expr<'_>) -> ExprKind<'_> {
    ExprKind::Spec(Box::new(Spec::Apply("\\invariant_for", vec![object])))
}

fn not_modelled<'a>(word: &str) -> ExprKind<'a> {
    ExprKind::Unreadable(format!("JML's `{word}` is not modelled"))
}
