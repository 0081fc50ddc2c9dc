//! Where `break`, `continue` and `yield` go, and whether a statement can be reached (JLS 14.22).

use super::findings::Findings;
use super::typed::Typed;
use crate::java::ast::{Label, StmtKind};
use crate::java::generic::Type;
use crate::source::Span;

/// Where control can go from the statement being checked.
#[derive(Default)]
pub struct Jumps<'a> {
    pub targets: Vec<Target<'a>>,
    labels: u32,
    /// Whether control cannot reach this point.
    pub is_dead: bool,
}

/// A statement that a jump may leave.
pub struct Target<'a> {
    pub label: Label,
    pub kind: TargetKind,
    names: Vec<&'a str>,
    pub is_broken_out_of: bool,
    pub is_continued: bool,
}

pub enum TargetKind {
    Block,
    Loop,
    Switch,
    /// A switch expression, with the values that it yields so far.
    Value(Option<Type>, Vec<Typed>),
}

impl<'a> Jumps<'a> {
    pub fn enter(&mut self, kind: TargetKind, names: &[&'a str]) -> Label {
        let label = Label(self.labels);
        self.labels += 1;
        self.targets.push(Target {
            label,
            kind,
            names: names.to_vec(),
            is_broken_out_of: false,
            is_continued: false,
        });
        label
    }

    /// Leaves the innermost target. What follows it is reached if some `break` left it.
    pub fn leave(&mut self) -> Option<Target<'a>> {
        let target = self.targets.pop()?;
        self.is_dead &= !target.is_broken_out_of;
        Some(target)
    }

    /// A `break` or a `continue`, with the label `name` if it has one.
    pub fn jump(
        &mut self,
        name: Option<&'a str>,
        is_continue: bool,
        span: Span,
        findings: &mut Findings,
    ) -> StmtKind {
        let is_live = !std::mem::replace(&mut self.is_dead, true);
        let is_meant = |target: &&mut Target| match (name, &target.kind) {
            (_, TargetKind::Block | TargetKind::Switch) if is_continue => false,
            (Some(name), _) => target.names.contains(&name),
            (None, kind) => !matches!(kind, TargetKind::Block),
        };
        let mut reachable =
            self.targets.iter_mut().rev().take_while(|target| !matches!(target.kind, TargetKind::Value(..)));
        let Some(target) = reachable.find(is_meant) else {
            let message = match (name, is_continue) {
                (Some(name), _) => format!("No statement that this can leave is labelled `{name}`."),
                (None, true) => "This `continue` is not inside a loop.".to_owned(),
                (None, false) => "This `break` is not inside a loop or a switch statement.".to_owned(),
            };
            findings.report(message, span);
            return StmtKind::Block(Vec::new());
        };
        target.is_continued |= is_live && is_continue;
        target.is_broken_out_of |= is_live && !is_continue;
        if is_continue { StmtKind::Continue(target.label) } else { StmtKind::Break(target.label) }
    }
}
