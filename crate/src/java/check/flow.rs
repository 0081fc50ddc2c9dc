//! Definite assignment (JLS 16): which locals may be read at each point of a typed body.

use std::collections::BTreeSet;

use crate::java::ast::{
    ArmTest, BinaryOp, Expr, ExprKind, Label, LocalId, Loop, LoopKind, Stmt, StmtKind, Switch, Try, UnaryOp,
};
use crate::source::Span;
use crate::types::Constant;

/// The locals that may have no value yet. Where control cannot reach, there are none.
type Unassigned = BTreeSet<LocalId>;

/// Takes the locals without a value out of each loop's `in_scope`, and returns the reads of such locals.
pub fn reads_before_assignment(body: &mut [Stmt]) -> Vec<(LocalId, Span)> {
    let mut flow = Flow::default();
    body.iter_mut().for_each(|stmt| flow.stmt(stmt));
    flow.bad_reads
}

#[derive(Default)]
struct Flow {
    unassigned: Unassigned,
    /// Every local that is declared so far has an id below this.
    locals_seen: u32,
    /// The jumps whose targets have not been reached yet.
    jumps: Vec<Jump>,
    bad_reads: Vec<(LocalId, Span)>,
}

struct Jump {
    label: Label,
    is_continue: bool,
    unassigned: Unassigned,
    /// For a `yield`, the unassigned locals if its value is true and if it is false.
    outcomes: Option<(Unassigned, Unassigned)>,
}

impl Flow {
    /// Ends the current path, and gives its state.
    fn end_path(&mut self) -> Unassigned {
        std::mem::take(&mut self.unassigned)
    }

    /// Merges in the states of the jumps to a label that were made since `start`.
    fn arrive(&mut self, start: usize, label: Label, is_continue: bool) -> Vec<Jump> {
        let is_meant = |jump: &Jump| jump.label == label && jump.is_continue == is_continue;
        let (arrived, passing): (Vec<Jump>, Vec<Jump>) = self.jumps.drain(start..).partition(is_meant);
        self.jumps.extend(passing);
        arrived.iter().for_each(|jump| self.unassigned.extend(&jump.unassigned));
        arrived
    }

    fn jump(&mut self, label: Label, is_continue: bool, outcomes: Option<(Unassigned, Unassigned)>) {
        let unassigned = self.end_path();
        self.jumps.push(Jump { label, is_continue, unassigned, outcomes });
    }

    /// Forgets the locals that go out of scope with the statement, so that the state stays small.
    fn stmt(&mut self, stmt: &mut Stmt) {
        let first_inside = LocalId(self.locals_seen);
        self.run(stmt);
        if declarations(stmt).is_empty() {
            self.unassigned.split_off(&first_inside);
        }
    }

    fn run(&mut self, stmt: &mut Stmt) {
        let start = self.jumps.len();
        match &mut stmt.kind {
            StmtKind::Block(statements) => self.block(statements),
            StmtKind::Declare(local, init) => {
                self.locals_seen = self.locals_seen.max(local.0 + 1);
                self.unassigned.insert(*local);
                if let Some(init) = init {
                    self.expr(init);
                    self.unassigned.remove(local);
                }
            }
            StmtKind::Expr(value) => self.expr(value),
            StmtKind::If { arms, otherwise } => self.if_chain(arms, otherwise.as_deref_mut()),
            StmtKind::Switch(switch) => drop(self.switch(switch)),
            StmtKind::Loop(repetition) => self.repetition(repetition),
            StmtKind::Labelled(label, inner) => {
                self.stmt(inner);
                self.arrive(start, *label, false);
            }
            StmtKind::Break(label) => self.jump(*label, false, None),
            StmtKind::Continue(label) => self.jump(*label, true, None),
            StmtKind::Yield(label, value) => {
                let outcomes = self.condition(value);
                self.unassigned = &outcomes.0 | &outcomes.1;
                self.jump(*label, false, Some(outcomes));
            }
            StmtKind::Return(None) => self.unassigned.clear(),
            StmtKind::Return(Some(value)) | StmtKind::Throw(value) => {
                self.expr(value);
                self.unassigned.clear();
            }
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::Synchronized(lock, body) => {
                self.expr(lock);
                self.stmt(body);
            }
            StmtKind::Assert { condition, detail } => {
                let before = self.unassigned.clone();
                self.unassigned = self.condition(condition).1;
                detail.iter_mut().for_each(|detail| self.expr(detail));
                self.unassigned = before;
            }
            StmtKind::Unknown { .. } => {}
        }
    }

    fn block(&mut self, statements: &mut [Stmt]) {
        statements.iter_mut().for_each(|stmt| self.stmt(stmt));
    }

    fn if_chain(&mut self, arms: &mut [(Expr, Stmt)], otherwise: Option<&mut Stmt>) {
        let mut after = Unassigned::new();
        for (condition, branch) in arms {
            let when_false = self.assume(condition);
            self.stmt(branch);
            after.extend(std::mem::replace(&mut self.unassigned, when_false));
        }
        otherwise.into_iter().for_each(|branch| self.stmt(branch));
        self.unassigned.extend(after);
    }

    fn repetition(&mut self, repetition: &mut Loop) {
        let start = self.jumps.len();
        match &mut repetition.kind {
            LoopKind::While { init, .. } => self.block(init),
            LoopKind::EachElement { array: source, .. } | LoopKind::EachItem { iterable: source, .. } => {
                self.expr(source)
            }
            LoopKind::Do { .. } => {}
        }
        repetition.in_scope.retain(|local| !self.unassigned.contains(local));
        let mut at_exit = match &mut repetition.kind {
            LoopKind::While { test, .. } => test.as_mut().map(|test| self.assume(test)).unwrap_or_default(),
            _ => self.unassigned.clone(),
        };
        self.stmt(&mut repetition.body);
        self.arrive(start, repetition.label, true);
        match &mut repetition.kind {
            LoopKind::While { update, .. } => self.block(update),
            LoopKind::Do { test } => at_exit = self.assume(test),
            _ => {}
        }
        self.unassigned = at_exit;
        self.arrive(start, repetition.label, false);
    }

    fn switch(&mut self, switch: &mut Switch) -> Vec<Jump> {
        let start = self.jumps.len();
        self.expr(&mut switch.selector);
        let mut at_entry = self.end_path();
        for arm in &mut switch.arms {
            self.unassigned.extend(&at_entry);
            for test in &mut arm.tests {
                if let ArmTest::Equals(value) = test {
                    self.expr(value);
                }
            }
            arm.guard.iter_mut().for_each(|guard| drop(self.assume(guard)));
            self.block(&mut arm.body);
            at_entry.extend(arm.body.iter().flat_map(declarations));
        }
        if !switch.exhaustive && !switch.arms.iter().any(|arm| arm.is_default) {
            self.unassigned.extend(at_entry);
        }
        self.arrive(start, switch.label, false)
    }

    fn attempt(&mut self, attempt: &mut Try) {
        let (start, before) = (self.jumps.len(), self.unassigned.clone());
        attempt.resources.iter_mut().for_each(|resource| self.expr(&mut resource.init));
        self.stmt(&mut attempt.body);
        let mut after = self.end_path();
        for catch in &mut attempt.catches {
            self.unassigned.clone_from(&before);
            self.stmt(&mut catch.body);
            after.extend(self.end_path());
        }
        if let Some(finally) = &mut attempt.finally {
            let end = self.jumps.len();
            self.unassigned = before;
            self.stmt(finally);
            // What the `finally` assigns is assigned on every way out of the `try`.
            let passing = self.jumps[start..end].iter_mut().flat_map(|jump| {
                let outcomes = jump.outcomes.iter_mut().flat_map(|(a, b)| [a, b]);
                outcomes.chain([&mut jump.unassigned])
            });
            passing
                .chain([&mut after])
                .for_each(|unassigned| unassigned.retain(|local| self.unassigned.contains(local)));
        }
        self.unassigned = after;
    }

    /// Goes on where the condition is true, and returns the state where it is false.
    fn assume(&mut self, condition: &mut Expr) -> Unassigned {
        let (when_true, when_false) = self.condition(condition);
        self.unassigned = when_true;
        when_false
    }

    /// The states after any expression, where it is true and where it is false.
    fn condition(&mut self, condition: &mut Expr) -> (Unassigned, Unassigned) {
        match &mut condition.kind {
            ExprKind::Constant(Constant::Bool(true), _) => (self.end_path(), Unassigned::new()),
            ExprKind::Constant(Constant::Bool(false), _) => (Unassigned::new(), self.end_path()),
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let (when_true, when_false) = self.condition(operand);
                (when_false, when_true)
            }
            ExprKind::Chain { first, links } => {
                let start = self.condition(first);
                links.iter_mut().fold(start, |before, link| self.link(before, link.op, &mut link.right))
            }
            ExprKind::Conditional { arms, otherwise } => {
                let mut outcomes = Vec::new();
                for (test, value) in arms {
                    let when_false = self.assume(test);
                    outcomes.push(self.condition(value));
                    self.unassigned = when_false;
                }
                outcomes.push(self.condition(otherwise));
                joined(outcomes)
            }
            ExprKind::Switch(switch) => {
                joined(self.switch(switch).into_iter().filter_map(|jump| jump.outcomes).collect())
            }
            _ => {
                self.operands(condition);
                (self.unassigned.clone(), self.end_path())
            }
        }
    }

    fn link(
        &mut self,
        (when_true, when_false): (Unassigned, Unassigned),
        op: BinaryOp,
        right: &mut Expr,
    ) -> (Unassigned, Unassigned) {
        let (reaches_right, decided) = match op {
            BinaryOp::And => (when_true, (Unassigned::new(), when_false)),
            BinaryOp::Or => (when_false, (when_true, Unassigned::new())),
            _ => {
                self.unassigned = &when_true | &when_false;
                self.expr(right);
                return (self.unassigned.clone(), self.end_path());
            }
        };
        self.unassigned = reaches_right;
        joined(vec![decided, self.condition(right)])
    }

    fn expr(&mut self, value: &mut Expr) {
        if let ExprKind::Chain { .. } | ExprKind::Conditional { .. } | ExprKind::Switch(_) = value.kind {
            let (when_true, when_false) = self.condition(value);
            self.unassigned = &when_true | &when_false;
        } else {
            self.operands(value);
        }
    }

    /// An expression that evaluates all its parts, from left to right.
    fn operands(&mut self, value: &mut Expr) {
        let parts: Vec<&mut Expr> = match &mut value.kind {
            ExprKind::Local(local) if self.unassigned.remove(local) => {
                return self.bad_reads.push((*local, value.span));
            }
            ExprKind::Assign { target, value } => match target.kind {
                ExprKind::Local(local) => {
                    self.expr(value);
                    self.unassigned.remove(&local);
                    return;
                }
                _ => vec![target, value],
            },
            ExprKind::Field { object: Some(only), .. }
            | ExprKind::Function { bound: Some(only) }
            | ExprKind::Length(only)
            | ExprKind::Unary(_, only)
            | ExprKind::Convert(_, only)
            | ExprKind::Matches { value: only, .. } => return self.expr(only),
            ExprKind::Index { array, index } => vec![array, index],
            ExprKind::Update { target, link, .. } => vec![target, &mut link.right],
            ExprKind::Call(call) => call.receiver.iter_mut().chain(&mut call.args).collect(),
            ExprKind::New { outer, args, .. } => outer.as_deref_mut().into_iter().chain(args).collect(),
            ExprKind::NewArray { lengths: parts } | ExprKind::ArrayOf(parts) => parts.iter_mut().collect(),
            ExprKind::Unknown(unknown) => unknown.operands.iter_mut().collect(),
            _ => return,
        };
        parts.into_iter().for_each(|part| self.expr(part));
    }
}

fn joined(outcomes: Vec<(Unassigned, Unassigned)>) -> (Unassigned, Unassigned) {
    let mut all = (Unassigned::new(), Unassigned::new());
    for (when_true, when_false) in outcomes {
        all.0.extend(when_true);
        all.1.extend(when_false);
    }
    all
}

/// The locals that a statement declares for those after it. A declaration of several is a block.
fn declarations(stmt: &Stmt) -> Vec<LocalId> {
    let declared = |stmt: &Stmt| if let StmtKind::Declare(local, _) = stmt.kind { Some(local) } else { None };
    match &stmt.kind {
        StmtKind::Block(inner) if inner.len() > 1 => {
            inner.iter().map(declared).collect::<Option<_>>().unwrap_or_default()
        }
        _ => declared(stmt).into_iter().collect(),
    }
}
