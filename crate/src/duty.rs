//! What the user's JML demands of a method. The prover and the monitor of real runs both go by these rules, and
//! name each duty alike.

use crate::java::ast::{Clause, Expr, ExprKind, FrameClause, LocalId};
use crate::java::calls::nodes;
use crate::java::decl::{Behavior, ContractCase, FieldRole, Origin, Signals};
use crate::java::nullity::Declaration;
use crate::java::walk::{Node, clauses, descendants, location_parts, loops};
use crate::java::{ClassCondition, CodeMath, ConditionKind, JmlStatement, Program};
pub(crate) use crate::obligations::ObligationKind as Kind;
use crate::options::Arithmetic;
use crate::source::Span;
use crate::types::{ClassId, FieldId, Hierarchy, MethodId, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Duty {
    /// Where in the method it lies. It is the method's name for a clause that stands elsewhere and is due at the end.
    pub site: Span,
    pub kind: Kind,
    /// The clause or the declaration that it comes from.
    pub clause: Span,
}

impl Duty {
    /// A duty that lies where it is stated.
    pub(crate) fn at(kind: Kind, span: Span) -> Duty {
        Duty { site: span, kind, clause: span }
    }
}

/// What a case says of how the method ends.
#[derive(Clone, Copy)]
pub(crate) enum Promise<'p> {
    Returns,
    Throws,
    Ensures(&'p Clause),
    Signals(&'p Signals),
    SignalsOnly(&'p [ClassId]),
}

/// A case that binds a method: its own, or an inherited one.
pub(crate) struct BindingCase<'p> {
    /// The method before which it is written, and to which its variables belong.
    pub owner: MethodId,
    pub case: &'p ContractCase,
    /// Whether it binds the overrides too.
    pub is_heritable: bool,
    pub promises: Vec<(Duty, Promise<'p>)>,
    pub frames: Vec<(Duty, &'p FrameClause)>,
    pub measure: Option<(Duty, &'p [Expr])>,
}

impl BindingCase<'_> {
    /// Whether it says which exceptions are allowed, so that a failed operation is judged by that.
    pub(crate) fn speaks_of_exceptions(&self) -> bool {
        matches!(self.case.behavior, Behavior::Normal | Behavior::Exceptional)
            || self.case.signals_only.is_some()
            || !self.case.signals.is_empty()
    }

    pub(crate) fn duties(&self) -> impl Iterator<Item = Duty> {
        let frames = self.frames.iter().map(|&(duty, _)| duty);
        self.promises.iter().map(|&(duty, _)| duty).chain(frames).chain(self.measure.map(|(duty, _)| duty))
    }
}

/// Whose invariant a method assumes and keeps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Subject {
    This,
    Parameter(usize),
    /// The object in a field of `this`.
    Field(FieldId),
    /// The class, for a static invariant.
    Class,
}

/// The duties of one method.
#[derive(Clone, Copy)]
pub(crate) struct Duties<'p> {
    pub program: &'p Program,
    pub id: MethodId,
}

impl<'p> Duties<'p> {
    /// The method, and then those in the sources that it overrides.
    pub(crate) fn owners(self) -> impl Iterator<Item = MethodId> {
        let above = self.program.method(self.id).overrides.iter().copied();
        [self.id].into_iter().chain(above).filter(move |&id| self.program.method(id).origin != Origin::Jdk)
    }

    /// Whether one of its contracts has an error. What it requires is then unknown.
    pub(crate) fn is_unreadable(self) -> bool {
        self.owners().any(|id| self.program.method(id).contract.is_broken)
    }

    /// A duty that is due when the method ends.
    pub(crate) fn at_end(self, kind: Kind, clause: Span) -> Duty {
        Duty { site: self.program.method(self.id).name_span, kind, clause }
    }

    pub(crate) fn cases(self) -> Vec<BindingCase<'p>> {
        let mut all = Vec::new();
        for owner in self.owners() {
            let duty =
                |kind, span| if owner == self.id { Duty::at(kind, span) } else { self.at_end(kind, span) };
            let cases = self.program.method(owner).contract.cases.iter();
            for (index, (case, &keyword)) in cases.zip(self.program.behavior_keywords(owner)).enumerate() {
                let is_heritable = self.program.is_heritable(keyword);
                if !is_heritable && owner != self.id {
                    continue;
                }
                let mut promises = match case.behavior {
                    Behavior::Normal => vec![(duty(Kind::NormalBehavior, keyword), Promise::Returns)],
                    Behavior::Exceptional => {
                        vec![(duty(Kind::ExceptionalBehavior, keyword), Promise::Throws)]
                    }
                    Behavior::Lightweight | Behavior::Any => Vec::new(),
                };
                promises.extend(
                    case.ensures.iter().map(|one| (duty(Kind::Ensures, one.span), Promise::Ensures(one))),
                );
                promises.extend(
                    case.signals
                        .iter()
                        .map(|one| (duty(Kind::Signals, one.clause.span), Promise::Signals(one))),
                );
                if let Some((classes, span)) = &case.signals_only {
                    promises.push((duty(Kind::SignalsOnly, *span), Promise::SignalsOnly(classes)));
                }
                let frames =
                    case.frames.iter().map(|frame| (duty(Kind::Assignable, frame.span), frame)).collect();
                let measure =
                    self.program.measures(owner).iter().find(|one| one.case == index && owner == self.id);
                let measure = measure.map(|one| (duty(Kind::MeasuredBy, one.span), &one.parts[..]));
                all.push(BindingCase { owner, case, is_heritable, promises, frames, measure });
            }
        }
        all
    }

    /// The cases of which a caller has to meet one. If an override may run, they are those that it inherits, if any.
    pub(crate) fn cases_to_meet(self, is_open: bool) -> Vec<BindingCase<'p>> {
        let mut cases = self.cases();
        if is_open && cases.iter().any(|case| case.is_heritable) {
            cases.retain(|case| case.is_heritable);
        }
        cases
    }

    /// The duty of a method that is marked `pure`, or overrides one that is.
    pub(crate) fn purity(self) -> Option<Duty> {
        let marked =
            self.owners().map(|id| self.program.method(id)).find(|method| method.marks.purity.is_some())?;
        Some(self.at_end(Kind::Pure, marked.name_span))
    }

    /// Whether a caller has to meet a `requires`.
    pub(crate) fn has_precondition(self) -> bool {
        let cases = self.cases_to_meet(self.program.is_overridden(self.id));
        let is_open =
            |one: &BindingCase<'_>| one.case.requires.iter().all(|clause| self.program.is_free(clause.span));
        !self.is_unreadable() && !cases.is_empty() && !cases.iter().any(is_open)
    }

    /// Whether the method has JML of its own, or inherits some.
    pub(crate) fn is_specified(self) -> bool {
        let has_clauses = |code: &crate::java::ast::Loop| {
            !code.spec.invariants.is_empty() || !code.spec.decreases.is_empty() || code.spec.writes.is_some()
        };
        !self.cases().is_empty()
            || self.program.jml_statements(self.id).next().is_some()
            || loops(self.program.method(self.id)).any(has_clauses)
    }

    /// That no failed operation ends the method. Without JML, throwing is a behaviour like any other.
    pub(crate) fn no_failure(self) -> Option<Duty> {
        let (method, cases) = (self.program.method(self.id), self.cases());
        let unchecked = Ty::class(self.program.known.runtime_exception);
        let is_declared =
            method.throws.iter().any(|&class| self.program.is_subtype(Ty::class(class), unchecked));
        let is_open = cases.is_empty() || !cases.iter().all(BindingCase::speaks_of_exceptions);
        (self.is_specified() && is_open && !is_declared).then(|| Duty::at(Kind::Exception, method.name_span))
    }

    /// The invariants that hold when the method is called.
    pub(crate) fn invariants_on_entry(self) -> Vec<(Subject, &'p ClassCondition)> {
        let is_constructor = self.program.method(self.id).is_constructor;
        let mut all = self.conditions_at_end();
        all.retain(|(subject, condition)| {
            condition.kind == ConditionKind::Invariant
                && !(is_constructor && matches!(subject, Subject::This | Subject::Field(_)))
        });
        all
    }

    /// The invariants, constraints and `initially` clauses that hold when the method ends.
    pub(crate) fn conditions_at_end(self) -> Vec<(Subject, &'p ClassCondition)> {
        let (program, method) = (self.program, self.program.method(self.id));
        if !program.has_class_clauses()
            || method.origin == Origin::Jdk
            || method.name == "<clinit>"
            || program.traits(self.id).is_helper
        {
            return Vec::new();
        }
        let left_out =
            if method.is_constructor { ConditionKind::Constraint } else { ConditionKind::Initially };
        let own = program
            .class_conditions(Ty::class(method.class))
            .filter(|condition| condition.kind != left_out && (condition.is_static || !method.is_static));
        let mut all: Vec<_> =
            own.map(|one| (if one.is_static { Subject::Class } else { Subject::This }, one)).collect();
        let parameters =
            program.parameter_types(self.id).enumerate().map(|(index, ty)| (Subject::Parameter(index), ty));
        let fields =
            self.own_fields_read().into_iter().map(|field| (Subject::Field(field), program.field(field).ty));
        for (subject, ty) in parameters.chain(fields) {
            all.extend(program.invariants(ty, false).map(|invariant| (subject, invariant)));
        }
        all
    }

    /// The duty to meet a condition of the class when the method ends.
    pub(crate) fn to_keep(self, condition: &ClassCondition) -> Duty {
        let kind = match condition.kind {
            ConditionKind::Invariant => Kind::Invariant,
            ConditionKind::Constraint => Kind::Constraint,
            ConditionKind::Initially => Kind::Initially,
        };
        self.at_end(kind, condition.clause.span)
    }

    /// The arrays of references among the parameters and the fields that are read, if JML's default covers them.
    /// OpenJML takes their elements not to be null. Each comes with its name.
    pub(crate) fn full_arrays(self) -> Vec<(Subject, &'p str)> {
        let (program, method) = (self.program, self.program.method(self.id));
        let parameters = method.locals.iter().take(method.arity).enumerate().map(|(index, local)| {
            (
                Subject::Parameter(index),
                &local.name,
                local.ty,
                Declaration::Local(self.id, LocalId(index as u32)),
            )
        });
        let fields = self.own_fields_read().into_iter().filter(|_| !method.is_constructor).map(|id| {
            (Subject::Field(id), &program.field(id).name, program.field(id).ty, Declaration::Field(id))
        });
        let full = parameters.chain(fields).filter(|&(_, _, ty, declaration)| {
            ty.element().is_some_and(Ty::is_reference) && forbids_null(program, declaration)
        });
        full.map(|(subject, name, ..)| (subject, name.as_str())).collect()
    }

    fn own_fields_read(self) -> Vec<FieldId> {
        let field = |node| match node {
            Node::Expr(Expr { kind: ExprKind::Field { object: Some(object), field }, .. }) => {
                matches!(object.kind, ExprKind::This).then_some(*field)
            }
            _ => None,
        };
        let mut fields: Vec<FieldId> = self.code_and_jml().filter_map(field).collect();
        fields.retain(|&field| !self.program.field(field).is_static && !self.program.is_model(field));
        fields.sort_unstable();
        fields.dedup();
        fields
    }

    /// Every statement and expression in the body, and in the JML that binds the method.
    pub(crate) fn code_and_jml(self) -> impl Iterator<Item = Node<'p>> {
        let (program, method) = (self.program, self.program.method(self.id));
        let mut jml: Vec<&Expr> =
            program.jml_statements(self.id).flat_map(|(_, one)| one.expressions()).collect();
        jml.extend(program.measures(self.id).iter().flat_map(|measure| &measure.parts));
        let contracts = || self.owners().map(move |id| &program.method(id).contract);
        let frames = contracts().flat_map(|contract| &contract.cases).flat_map(|case| &case.frames);
        let frames = frames.chain(loops(method).filter_map(|code| code.spec.writes.as_ref()));
        jml.extend(frames.flat_map(|frame| &frame.locations).flat_map(location_parts));
        let roots: Vec<Node<'p>> =
            jml.into_iter().map(Node::Expr).chain(contracts().flat_map(clauses)).collect();
        nodes(method).chain(descendants(roots))
    }

    /// The fields that a constructor must not leave null, each with that duty.
    pub(crate) fn fields_to_set(self) -> Vec<(Duty, FieldId)> {
        let (program, method) = (self.program, self.program.method(self.id));
        let fields = program.class(method.class).fields.iter().copied().filter(|_| method.is_constructor);
        let due = fields
            .filter(|&id| !program.field(id).is_static && forbids_null(program, Declaration::Field(id)));
        due.map(|id| (self.at_end(Kind::Null, program.field(id).span), id)).collect()
    }

    /// The duty not to store null, at an assignment to `target`.
    pub(crate) fn of_assignment(self, site: Span, target: &Expr) -> Option<Duty> {
        match target.kind {
            ExprKind::Field { field, .. } => {
                let duty = Duty { site, kind: Kind::Null, clause: self.program.field(field).span };
                forbids_null(self.program, Declaration::Field(field)).then_some(duty)
            }
            ExprKind::Local(local) => self.of_local(site, local),
            _ => None,
        }
    }

    /// The duty not to give null to a local that is marked `non_null`, where it is declared or assigned.
    pub(crate) fn of_local(self, site: Span, local: LocalId) -> Option<Duty> {
        let declared = self.program.method(self.id).locals.get(local.0 as usize)?;
        let is_due = declared.marks.nullable.is_some()
            && forbids_null(self.program, Declaration::Local(self.id, local));
        is_due.then_some(Duty { site, kind: Kind::Null, clause: declared.span })
    }

    /// The duty not to return null, at a `return`.
    pub(crate) fn of_return(self, site: Span) -> Option<Duty> {
        let clause = self.program.method(self.id).name_span;
        forbids_null(self.program, Declaration::Result(self.id)).then_some(Duty {
            site,
            kind: Kind::Null,
            clause,
        })
    }

    /// A caller's duty not to pass null to the parameter with this index.
    pub(crate) fn of_argument(self, site: Span, index: usize) -> Option<Duty> {
        let clause = self.program.method(self.id).locals.get(index)?.span;
        let parameter = Declaration::Local(self.id, LocalId(index as u32));
        forbids_null(self.program, parameter).then_some(Duty { site, kind: Kind::Null, clause })
    }

    /// A caller's duty to meet the precondition.
    pub(crate) fn of_call(self, site: Span) -> Option<Duty> {
        let clause = self.program.method(self.id).name_span;
        self.has_precondition().then_some(Duty { site, kind: Kind::Precondition, clause })
    }

    /// What an overflow in the method means.
    pub(crate) fn code_math(self, arithmetic: Arithmetic) -> CodeMath {
        let unstated = if arithmetic == Arithmetic::Safe { CodeMath::Safe } else { CodeMath::Java };
        self.program.traits(self.id).code_math.unwrap_or(unstated)
    }

    /// The duties that stand in the text. Those at calls and operations are found by executing the body.
    pub(crate) fn stated(self) -> Vec<Duty> {
        let mut all: Vec<Duty> =
            self.cases().iter().flat_map(BindingCase::duties).chain(self.purity()).collect();
        let own = self
            .conditions_at_end()
            .into_iter()
            .filter(|(subject, _)| matches!(subject, Subject::This | Subject::Class));
        all.extend(own.map(|(_, condition)| self.to_keep(condition)));
        all.extend(self.program.jml_statements(self.id).filter_map(|(span, statement)| match statement {
            JmlStatement::Assert(_) => Some(Duty::at(Kind::Assert, span)),
            JmlStatement::Unreachable => Some(Duty::at(Kind::Unreachable, span)),
            _ => None,
        }));
        for code in loops(self.program.method(self.id)) {
            all.extend(code.spec.invariants.iter().map(|clause| Duty::at(Kind::LoopInvariant, clause.span)));
            all.extend(code.spec.decreases.iter().map(|clause| Duty::at(Kind::Decreases, clause.span)));
            all.extend(code.spec.writes.iter().map(|frame| Duty::at(Kind::LoopWrites, frame.span)));
        }
        all.retain(|duty| !self.program.is_free(duty.clause));
        all
    }

    /// The duties that bind the method only on the objects of a subclass, which implements an interface with it.
    pub(crate) fn owed_for_subclasses(self) -> Vec<Duty> {
        let (program, method) = (self.program, self.program.method(self.id));
        let is_promised = |&above: &MethodId| {
            program.overriders(above).contains(&self.id) && !method.overrides.contains(&above)
        };
        let promised = program.methods().iter().copied().filter(is_promised);
        let duties = promised.flat_map(|id| Duties { program, id }.stated());
        let duties = duties.filter(|duty| program.is_heritable(duty.clause));
        duties.map(|duty| self.at_end(duty.kind, duty.clause)).collect()
    }
}

/// Whether JML rules null out: by a mark or, in a file that has JML, by default. As in KeY, a local variable has
/// no such default.
pub(crate) fn forbids_null(program: &Program, declaration: Declaration) -> bool {
    let (ty, marks, span, is_written) = match declaration {
        Declaration::Field(id) => {
            let field = program.field(id);
            (
                field.ty,
                field.marks,
                field.span,
                field.origin == Origin::Source && field.role == FieldRole::Plain,
            )
        }
        Declaration::Result(id) => {
            let method = program.method(id);
            (method.returns, method.marks, method.span, method.origin == Origin::Source)
        }
        Declaration::Local(id, LocalId(index)) => {
            let (method, index) = (program.method(id), index as usize);
            let takes_null = |&above: &MethodId| {
                let above = program.method(above);
                above.name == "equals"
                    || above.locals.get(index).is_some_and(|own| own.marks.nullable == Some(true))
            };
            let local = &method.locals[index];
            let has_default = index < method.arity && !method.overrides.iter().any(takes_null);
            let is_open = local.marks.nullable.is_none() && !has_default;
            (local.ty, local.marks, local.span, method.origin == Origin::Source && !is_open)
        }
    };
    is_written && ty.is_reference() && !marks.nullable.unwrap_or(!program.has_jml(span.file))
}
