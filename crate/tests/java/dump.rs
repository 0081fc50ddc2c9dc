//! The typed tree as compact text, in which every conversion shows.

use farspec::java::Program;
use farspec::java::ast::*;
use farspec::java::decl::{Body, ContractCase, Method};
use farspec::types::{ClassId, Constant, Ty};

pub struct Dump<'p> {
    pub program: &'p Program,
    pub method: &'p Method,
}

fn join<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(separator)
}

impl Dump<'_> {
    pub fn body(&self) -> String {
        match &self.method.body {
            Body::Absent => "absent".to_owned(),
            Body::Statements(statements) => self.stmts(statements),
            Body::Broken(problem) => format!("broken: {}", problem.message),
            Body::Refused(problem) => format!("refused: {}", problem.message),
        }
    }

    pub fn contract(&self) -> String {
        let broken = if self.method.contract.is_broken { "broken " } else { "" };
        broken.to_owned() + &join(&self.method.contract.cases, " also ", |case| self.case(case))
    }

    fn case(&self, case: &ContractCase) -> String {
        let mut parts = vec![format!("{:?}", case.behavior)];
        parts.extend(
            case.olds
                .iter()
                .map(|(local, value)| format!("old {} = {};", self.local(*local), self.expr(value))),
        );
        parts.extend(case.requires.iter().map(|clause| format!("requires {};", self.expr(&clause.expr))));
        parts.extend(case.frames.iter().map(|frame| format!("assignable {};", self.frame(frame))));
        parts.extend(case.ensures.iter().map(|clause| format!("ensures {};", self.expr(&clause.expr))));
        parts.extend(
            case.signals_only.iter().map(|(classes, _)| format!("signals_only {};", self.classes(classes))),
        );
        for signals in &case.signals {
            parts.push(format!(
                "signals {} {};",
                self.classes(&[signals.class]),
                self.expr(&signals.clause.expr)
            ));
        }
        parts.extend(case.diverges.then(|| "diverges;".to_owned()));
        parts.join(" ")
    }

    fn frame(&self, frame: &FrameClause) -> String {
        let locations = join(&frame.locations, ", ", |location| match location {
            Location::Everything => "everything".to_owned(),
            Location::One(place) => self.expr(place),
            Location::Fields(object) => format!("{}.*", self.expr(object)),
            Location::Elements { array, range: None } => format!("{}[*]", self.expr(array)),
            Location::Elements { array, range: Some((from, to)) } => {
                format!("{}[{} .. {}]", self.expr(array), self.expr(from), self.expr(to))
            }
        });
        format!("{{{locations}}}")
    }

    fn ty(&self, ty: Ty) -> String {
        self.program.display_type(ty)
    }

    fn classes(&self, classes: &[ClassId]) -> String {
        join(classes, "|", |&class| self.ty(Ty::class(class)))
    }

    fn local(&self, local: LocalId) -> &str {
        &self.method.locals[local.0 as usize].name
    }

    fn declared(&self, local: LocalId) -> String {
        format!("{} {}", self.ty(self.method.locals[local.0 as usize].ty), self.local(local))
    }

    fn stmts(&self, statements: &[Stmt]) -> String {
        join(statements, " ", |stmt| self.stmt(stmt))
    }

    fn maybe(&self, before: &str, value: &Option<Expr>) -> String {
        value.as_ref().map(|value| format!("{before}{}", self.expr(value))).unwrap_or_default()
    }

    fn stmt(&self, stmt: &Stmt) -> String {
        match &stmt.kind {
            StmtKind::Block(statements) => format!("{{{}}}", self.stmts(statements)),
            StmtKind::Declare(local, init) => {
                format!("{}{};", self.declared(*local), self.maybe(" = ", init))
            }
            StmtKind::Expr(value) => format!("{};", self.expr(value)),
            StmtKind::If { arms, otherwise } => {
                let arms = join(arms, " elif ", |(test, branch)| {
                    format!("{} {}", self.expr(test), self.stmt(branch))
                });
                format!(
                    "if {arms}{}",
                    otherwise.as_ref().map(|rest| format!(" else {}", self.stmt(rest))).unwrap_or_default()
                )
            }
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Loop(repetition) => self.repetition(repetition),
            StmtKind::Labelled(label, inner) => format!("L{}: {}", label.0, self.stmt(inner)),
            StmtKind::Break(label) => format!("break L{};", label.0),
            StmtKind::Continue(label) => format!("continue L{};", label.0),
            StmtKind::Yield(label, value) => format!("yield L{} {};", label.0, self.expr(value)),
            StmtKind::Return(value) => format!("return{};", self.maybe(" ", value)),
            StmtKind::Throw(value) => format!("throw {};", self.expr(value)),
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::Synchronized(lock, body) => {
                format!("synchronized {} {}", self.expr(lock), self.stmt(body))
            }
            StmtKind::Assert { condition, detail } => {
                format!("assert {}{};", self.expr(condition), self.maybe(" : ", detail))
            }
            StmtKind::Unknown { .. } => "unknown;".to_owned(),
        }
    }

    fn attempt(&self, attempt: &Try) -> String {
        let resources = join(&attempt.resources, "", |Resource { local, init, close }| {
            format!("({} = {}; {}) ", self.declared(*local), self.expr(init), self.expr(close))
        });
        let catches = join(&attempt.catches, "", |catch| {
            format!(
                " catch ({}: {}) {}",
                self.classes(&catch.classes),
                self.declared(catch.local),
                self.stmt(&catch.body)
            )
        });
        let finally = attempt.finally.as_ref().map(|block| format!(" finally {}", self.stmt(block)));
        format!("try {resources}{}{catches}{}", self.stmt(&attempt.body), finally.unwrap_or_default())
    }

    fn repetition(&self, repetition: &Loop) -> String {
        let each = |word, local, source, steps: &[Conversion]| {
            format!("{word} ({} : {}{})", self.declared(local), self.expr(source), self.steps(steps))
        };
        let header = match &repetition.kind {
            LoopKind::While { init, test, update } => {
                format!("for ({}|{}|{})", self.stmts(init), self.maybe("", test), self.stmts(update))
            }
            LoopKind::Do { test } => format!("do-while {}", self.expr(test)),
            LoopKind::EachElement { local, array, convert } => each("elements", *local, array, convert),
            LoopKind::EachItem { local, iterable, convert } => each("items", *local, iterable, convert),
        };
        let spec = &repetition.spec;
        let invariants =
            join(&spec.invariants, "", |clause| format!(" invariant {};", self.expr(&clause.expr)));
        let measures = join(&spec.decreases, "", |clause| format!(" decreases {};", self.expr(&clause.expr)));
        let writes =
            spec.writes.as_ref().map(|frame| format!(" writes {};", self.frame(frame))).unwrap_or_default();
        let scope = join(&repetition.in_scope, ",", |&local| self.local(local).to_owned());
        format!(
            "L{}: {header} [{scope}]{invariants}{measures}{writes} {}",
            repetition.label.0,
            self.stmt(&repetition.body)
        )
    }

    fn switch(&self, switch: &Switch) -> String {
        let arms = join(&switch.arms, " ", |arm| {
            let tests = join(&arm.tests, ",", |test| match test {
                ArmTest::Equals(value) => self.expr(value),
                ArmTest::Matches(pattern) => self.pattern(pattern),
            });
            let default = if arm.is_default { "default" } else { "" };
            format!("<{tests}{default}{}> {}", self.maybe(" when ", &arm.guard), self.stmts(&arm.body))
        });
        let word = if switch.exhaustive { "switch!" } else { "switch" };
        format!("L{}: {word} {} {{{arms}}}", switch.label.0, self.expr(&switch.selector))
    }

    fn pattern(&self, pattern: &Pattern) -> String {
        match pattern {
            Pattern::Type { ty, binding, total } => {
                let name = binding.map(|local| format!(" {}", self.local(local))).unwrap_or_default();
                format!("{}{name}{}", self.ty(*ty), if *total { "*" } else { "" })
            }
            Pattern::Record { class, components } => {
                format!(
                    "{}({})",
                    self.classes(&[*class]),
                    join(components, ", ", |(_, part)| self.pattern(part))
                )
            }
        }
    }

    fn steps(&self, steps: &[Conversion]) -> String {
        join(steps, "", |step| match *step {
            Conversion::Numeric(ty) => format!(":{}", self.ty(ty)),
            Conversion::Box(class) => format!(":box-{}", self.classes(&[class])),
            Conversion::Unbox(_) => ":unbox".to_owned(),
            Conversion::Checked(ty) => format!(":check-{}", self.ty(ty)),
            Conversion::Erasure(ty) => format!(":as-{}", self.ty(ty)),
            Conversion::Text => ":text".to_owned(),
        })
    }

    fn exprs(&self, values: &[Expr]) -> String {
        join(values, ", ", |value| self.expr(value))
    }

    fn link(&self, link: &Link) -> String {
        format!("{} {:?} {}", self.steps(&link.convert), link.op, self.expr(&link.right))
    }

    fn constant(&self, value: &Constant, spelling: &Spelling, ty: Ty) -> String {
        let value = match value {
            Constant::Null => return "null".to_owned(),
            Constant::Bool(truth) => truth.to_string(),
            Constant::Int(n) if ty == Ty::INT => n.to_string(),
            Constant::Int(n) => format!("{n}{}", self.ty(ty)),
            Constant::Real(bits) => format!("{:?}{}", f64::from_bits(*bits), self.ty(ty)),
            Constant::Text(units) => format!("{:?}", String::from_utf16_lossy(units)),
        };
        match spelling {
            Spelling::Plain => value,
            Spelling::Literal(text) => format!("{value}<{text}>"),
            Spelling::Named(field) => format!("{value}<{}>", self.program.field(*field).name),
        }
    }

    /// An unknown is `?type(operands)`, with `!` if it has effects, `.` if it has a receiver, and `new`.
    pub fn expr(&self, value: &Expr) -> String {
        let dotted = |object: Option<&Expr>| object.map(|object| self.expr(object) + ".").unwrap_or_default();
        match &value.kind {
            ExprKind::Constant(constant, spelling) => self.constant(constant, spelling, value.ty),
            ExprKind::Local(local) => self.local(*local).to_owned(),
            ExprKind::This => "this".to_owned(),
            ExprKind::Outer(class) => format!("outer-{}", self.classes(&[*class])),
            ExprKind::Field { object, field } => dotted(object.as_deref()) + &self.program.field(*field).name,
            ExprKind::Length(array) => format!("{}.length", self.expr(array)),
            ExprKind::Index { array, index } => format!("{}[{}]", self.expr(array), self.expr(index)),
            ExprKind::Unary(op, operand) => format!("{op:?}({})", self.expr(operand)),
            ExprKind::Chain { first, links } => {
                format!("({}{})", self.expr(first), join(links, "", |link| self.link(link)))
            }
            ExprKind::Conditional { arms, otherwise } => {
                let arms =
                    join(arms, "", |(test, value)| format!("{} ? {} : ", self.expr(test), self.expr(value)));
                format!("({arms}{})", self.expr(otherwise))
            }
            ExprKind::Assign { target, value } => format!("{} = {}", self.expr(target), self.expr(value)),
            ExprKind::Update { target, link, back, yields_old } => {
                let word = if *yields_old { "post" } else { "update" };
                format!("{word}({}{}){}", self.expr(target), self.link(link), self.steps(back))
            }
            ExprKind::Convert(step, inner) => self.expr(inner) + &self.steps(&[*step]),
            ExprKind::Matches { value, pattern } => {
                format!("({} is {})", self.expr(value), self.pattern(pattern))
            }
            ExprKind::Call(call) => {
                let direct = if call.is_virtual { "" } else { "direct-" };
                format!(
                    "{}{direct}{}[{}]",
                    dotted(call.receiver.as_ref()),
                    self.program.signature(call.method),
                    self.exprs(&call.args)
                )
            }
            ExprKind::New { constructor, outer, args, .. } => {
                format!(
                    "{}new {}[{}]",
                    dotted(outer.as_deref()),
                    self.program.signature(*constructor),
                    self.exprs(args)
                )
            }
            ExprKind::NewArray { lengths } => format!("new {}({})", self.ty(value.ty), self.exprs(lengths)),
            ExprKind::ArrayOf(values) => format!("{}{{{}}}", self.ty(value.ty), self.exprs(values)),
            ExprKind::ClassLiteral(ty) => format!("{}.class", self.ty(*ty)),
            ExprKind::Switch(switch) => format!("({})", self.switch(switch)),
            ExprKind::Function { bound } => {
                format!("{}function-{}", dotted(bound.as_deref()), self.ty(value.ty))
            }
            ExprKind::Unknown(unknown) => {
                let ty = if value.ty == Ty::UNKNOWN { String::new() } else { self.ty(value.ty) };
                let flags =
                    [(unknown.has_effects, "!"), (unknown.has_receiver, "."), (unknown.is_new, "new")]
                        .map(|(is_set, flag)| if is_set { flag } else { "" });
                format!("?{ty}{}({})", flags.concat(), self.exprs(&unknown.operands))
            }
            ExprKind::Spec(spec) => self.spec(spec),
        }
    }

    fn spec(&self, spec: &SpecExpr) -> String {
        match spec {
            SpecExpr::Result => "result".to_owned(),
            SpecExpr::Count => "count".to_owned(),
            SpecExpr::Old(inner) => format!("old({})", self.expr(inner)),
            SpecExpr::Fresh(inner) => format!("fresh({})", self.expr(inner)),
            SpecExpr::Quantified { quantifier, variable, range, body } => {
                format!(
                    "({quantifier:?} {}; {}; {})",
                    self.declared(*variable),
                    self.expr(range),
                    self.expr(body)
                )
            }
            SpecExpr::Let { variable, value, body } => {
                format!("(let {} = {}; {})", self.declared(*variable), self.expr(value), self.expr(body))
            }
            SpecExpr::HasClass(value, ty) => format!("has-class({}, {})", self.expr(value), self.ty(*ty)),
            SpecExpr::Storable { array, value } => {
                format!("storable({}, {})", self.expr(array), self.expr(value))
            }
        }
    }
}
