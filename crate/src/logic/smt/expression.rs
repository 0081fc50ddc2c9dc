//! One term in SMT-LIB, given its arguments.

use super::sorts::{Sort, integer, narrow_bits, real, resize};
use super::writer::{Expression, Writer, apply};
use crate::limits::solver::{MAX_BITS_PER_CUT_SMT_INTEGER, MAX_BITS_PER_EXACT_SMT_INTEGER};
use crate::logic::solver::axioms::{library, sees_content};
use crate::logic::solver::operands;
use crate::logic::{Binder, Comparison, Op, Operator, Term};
use crate::types::{Constant, Ty};

impl Expression {
    /// The same integer, at another width.
    fn at(&self, width: u32) -> String {
        resize(&self.text, self.sort.width(), width, true)
    }
}

impl Writer<'_, '_> {
    pub(super) fn expression(&mut self, term: Term) -> Expression {
        let args: Vec<Expression> =
            self.terms.args(term).iter().map(|arg| self.written[arg].clone()).collect();
        let mut indices: Vec<u32> = args.iter().flat_map(|arg| arg.indices.iter().copied()).collect();
        match self.terms.op(term) {
            Op::Bound(height) => indices.push(height),
            Op::Quantified(_, height) => indices.retain(|&index| index != height),
            _ => {}
        }
        indices.sort_unstable();
        indices.dedup();
        let sort = self.sort(term, &args);
        self.declare_sort(sort);
        let text =
            self.interpreted(term, sort, &args).unwrap_or_else(|| self.uninterpreted(term, sort, &args));
        Expression { text, sort, indices }
    }

    fn sort(&mut self, term: Term, args: &[Expression]) -> Sort {
        let width = |at: usize| args.get(at).map_or(0, |arg| arg.sort.width());
        if self.terms.ty(term) != Ty::BIG {
            return Sort::of(self.terms.ty(term));
        }
        let needed = match (self.terms.op(term), self.terms.as_int(term)) {
            (_, Some(value)) => 130 - value.unsigned_abs().leading_zeros(),
            (Op::Binary(Operator::Mul), _) => width(0) + width(1),
            (Op::Binary(_) | Op::Neg, _) => width(0).max(width(1)) + 1,
            (Op::Convert | Op::JavaMath | Op::Complement, _) => width(0),
            (Op::Ite, _) => width(1).max(width(2)),
            (Op::Quantified(Binder::Count, _), _) => 34,
            (Op::Quantified(Binder::Sum | Binder::Min | Binder::Max, _), _) => width(3) + 33,
            _ => 0,
        };
        if (1..=MAX_BITS_PER_EXACT_SMT_INTEGER).contains(&needed) {
            return Sort::Bits(needed);
        }
        self.once(format!("; An unbounded integer is cut to {MAX_BITS_PER_CUT_SMT_INTEGER} bits."));
        Sort::Bits(MAX_BITS_PER_CUT_SMT_INTEGER)
    }

    /// None where SMT-LIB has no such operation, or the arguments' types did not resolve.
    fn interpreted(&mut self, term: Term, sort: Sort, args: &[Expression]) -> Option<String> {
        use Sort::{Any, Bits, Bool, Double, Float, Ref};
        let (op, ty) = (self.terms.op(term), self.terms.ty(term));
        let sorts: Vec<Sort> = args.iter().map(|arg| arg.sort).collect();
        let call = |head: &str| apply(head, &args.iter().map(|arg| arg.text.clone()).collect::<Vec<_>>());
        let is_logical = sorts.iter().all(|&sort| sort == Bool);
        Some(match (op, &sorts[..], sort) {
            (_, _, Any) => return None,
            (Op::Const(_), ..) => self.constant(term, sort)?,
            (Op::Bound(height), ..) => format!("k{height}"),
            (Op::Not, ..) if is_logical => call("not"),
            (Op::And | Op::Binary(Operator::And), ..) if is_logical => call("and"),
            (Op::Or | Op::Binary(Operator::Or), ..) if is_logical => call("or"),
            (Op::Binary(Operator::Xor), ..) if is_logical => call("xor"),
            (Op::Ite, [Bool, Bits(_), Bits(_)], Bits(width)) => {
                format!("(ite {} {} {})", args[0].text, args[1].at(width), args[2].at(width))
            }
            (Op::Ite, &[Bool, a, b], _) if a == sort && b == sort => call("ite"),
            (Op::JavaMath | Op::Cast { .. } | Op::Convert, &[from], _)
                if from == sort && ty == ty.promoted() =>
            {
                args[0].text.clone()
            }
            (Op::Eq | Op::Compare(_), &[Bits(a), Bits(b)], _) => {
                format!("({} {} {})", relation(op).0, args[0].at(a.max(b)), args[1].at(a.max(b)))
            }
            (Op::Eq | Op::Compare(_), [Float, Float] | [Double, Double], _) => call(relation(op).1),
            (Op::Eq | Op::Same, [a, b], _) if a == b && *a != Any => call("="),
            (Op::Equals, [Ref, Ref], _) => {
                format!("(= {} {})", self.content(&args[0]), self.content(&args[1]))
            }
            (Op::IsFresh, [Ref], _) => {
                format!("(and {} {})", self.is_new(&args[0].text), self.uninterpreted(term, sort, args))
            }
            (Op::Binary(operator), [Bits(_), Bits(_)], Bits(width)) => {
                self.binary(operator, ty, width, args)?
            }
            (Op::Binary(operator), &[a, b], Float | Double) if a == sort && b == sort => {
                call(match operator {
                    Operator::Add => "fp.add RNE",
                    Operator::Sub => "fp.sub RNE",
                    Operator::Mul => "fp.mul RNE",
                    Operator::Div => "fp.div RNE",
                    _ => return None,
                })
            }
            (Op::Neg, [Bits(_)], Bits(width)) => format!("(bvneg {})", args[0].at(width)),
            (Op::Complement, [Bits(_)], Bits(width)) => format!("(bvnot {})", args[0].at(width)),
            (Op::Neg, &[from], Float | Double) if from == sort => call("fp.neg"),
            (Op::Convert, [Bits(_) | Float | Double], Float | Double) => {
                call(&format!("{} RNE", sort.rounding()))
            }
            (Op::Convert, [Bits(_)], Bits(width)) => narrowed(&args[0].at(width), ty),
            (Op::Convert, &[from @ (Float | Double)], Bits(width @ (32 | 64))) => {
                narrowed(&call(&self.truncation(from, width)), ty)
            }
            (Op::Quantified(binder, height), &[Bits(a), Bits(b), Bool, Bool], Bool) => {
                let width = a.max(b).max(32);
                let (from, index) = (args[0].at(width), resize(&format!("k{height}"), 32, width, true));
                let applies = format!(
                    "(and (bvsle {from} {index}) (bvslt {index} {}) {})",
                    args[1].at(width),
                    args[2].text
                );
                let (word, link) =
                    if binder == Binder::Forall { ("forall", "=>") } else { ("exists", "and") };
                format!("({word} ((k{height} (_ BitVec 32))) ({link} {applies} {}))", args[3].text)
            }
            _ => return None,
        })
    }

    fn constant(&mut self, term: Term, sort: Sort) -> Option<String> {
        Some(match (self.terms.as_constant(term)?, sort) {
            (Constant::Null, _) => "null".to_owned(),
            (Constant::Bool(value), _) => value.to_string(),
            (Constant::Int(value), Sort::Bits(width)) => integer(*value, width),
            (Constant::Real(bits), Sort::Float | Sort::Double) => real(f64::from_bits(*bits), sort),
            (Constant::Text(text), Sort::Ref) => self.literal(text),
            _ => return None,
        })
    }

    fn binary(&mut self, operator: Operator, ty: Ty, width: u32, args: &[Expression]) -> Option<String> {
        let (left, mut right) = (args[0].at(width), args[1].at(width));
        if matches!(operator, Operator::Shl | Operator::Shr | Operator::Ushr) {
            ty.range()?;
            right = format!("(bvand {right} {})", integer((width - 1).into(), width));
        }
        let head = match operator {
            Operator::Add => "bvadd",
            Operator::Sub => "bvsub",
            Operator::Mul => "bvmul",
            Operator::Div => &self.division("bvsdiv", width),
            Operator::Rem => &self.division("bvsrem", width),
            Operator::Shl => "bvshl",
            Operator::Shr => "bvashr",
            Operator::Ushr => "bvlshr",
            Operator::And => "bvand",
            Operator::Or => "bvor",
            Operator::Xor => "bvxor",
        };
        Some(format!("({head} {left} {right})"))
    }

    /// SMT-LIB gives division by zero a value. Here it is an unknown one.
    fn division(&mut self, head: &str, width: u32) -> String {
        let (name, sort, zero) = (format!("{}{width}", &head[3..]), Sort::Bits(width), integer(0, width));
        self.once(format!("(declare-fun {name}.zero ({sort}) {sort})"));
        let body = format!("(ite (= b {zero}) ({name}.zero a) ({head} a b))");
        self.once(format!("(define-fun {name} ((a {sort}) (b {sort})) {sort} {body})"));
        name
    }

    /// Java's conversion of a float to an integer saturates, and takes NaN to zero.
    fn truncation(&mut self, from: Sort, width: u32) -> String {
        let (name, edge) = (format!("{from}.to{width}"), 1i128 << (width - 1));
        let [zero, min, max] = [0, -edge, edge - 1].map(|value| integer(value, width));
        let [low, high] = [-edge, edge].map(|value| real(value as f64, from));
        let inside = format!("(ite (fp.geq x {high}) {max} ((_ fp.to_sbv {width}) RTZ x))");
        let body = format!("(ite (fp.isNaN x) {zero} (ite (fp.leq x {low}) {min} {inside}))");
        self.once(format!("(define-fun {name} ((x {from})) {} {body})", Sort::Bits(width)));
        name
    }

    /// A function whose result has just the bits that its values need, so that it needs no range axiom.
    fn uninterpreted(&mut self, term: Term, sort: Sort, args: &[Expression]) -> String {
        let (op, ty) = (self.terms.op(term), self.terms.ty(term));
        let (mut domain, mut texts) = (Vec::new(), Vec::new());
        let mut key = Vec::new();
        for (&arg, written) in operands(self.terms, term).iter().zip(args) {
            let (sort, text) = match op {
                Op::Fresh { .. } => continue,
                Op::Quantified(..) if written.sort.width() <= 128 => (Sort::Bits(128), written.at(128)),
                _ if sees_content(self.terms, term, arg) => (Sort::Ref, self.content(written)),
                _ => (written.sort, written.text.clone()),
            };
            domain.push(sort);
            texts.push(text);
        }
        if let Op::Quantified(_, height) = op {
            key.extend(&self.terms.args(term)[2..]);
            for index in args[2..].iter().flat_map(|arg| &arg.indices).filter(|&&index| index != height) {
                domain.push(Sort::Bits(32));
                texts.push(format!("k{index}"));
            }
        } else if domain.contains(&Sort::Any) || op == Op::Boxed {
            key.push(term);
        }
        if library(self.terms, term) == Some(("String", "length")) && domain == [Sort::Ref] {
            return self.text_length(&texts[0]);
        }
        let bits = if op == Op::Length { Some((31, false)) } else { narrow_bits(ty) };
        let range = bits.map_or(sort, |(width, _)| Sort::Bits(width));
        let text = apply(&self.function((op, key, domain, range)), &texts);
        bits.map_or(text.clone(), |(width, signed)| resize(&text, width, 32, signed))
    }
}

/// The operator on bit-vectors, and on floats.
fn relation(op: Op) -> (&'static str, &'static str) {
    match op {
        Op::Compare(Comparison::Lt) => ("bvslt", "fp.lt"),
        Op::Compare(Comparison::Le) => ("bvsle", "fp.leq"),
        Op::Compare(Comparison::Gt) => ("bvsgt", "fp.gt"),
        Op::Compare(Comparison::Ge) => ("bvsge", "fp.geq"),
        _ => ("=", "fp.eq"),
    }
}

/// An `int` cut down to `byte`, `short` or `char`, if `ty` is one of those.
fn narrowed(text: &str, ty: Ty) -> String {
    narrow_bits(ty)
        .map_or(text.to_owned(), |(bits, signed)| resize(&resize(text, 32, bits, true), bits, 32, signed))
}
