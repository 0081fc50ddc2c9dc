//! What all the executions of one run share: the program, and what is known of each method.

use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::summary::{Function, Summary};
use super::{exceptions, stated};
use crate::duty::{Duty, forbids_null};
use crate::interpreter::{self, Abrupt, Machine};
use crate::java::ast::{ExprKind, LocalId};
use crate::java::decl::{ClassKind, FieldRole, Origin, Purity};
use crate::java::nullity::{self, Declaration, Nullity};
use crate::java::pollution::Pollution;
use crate::java::{Program, initialisers};
use crate::limits::running::MAX_STEPS_PER_INITIALISER_RUN;
use crate::logic::{Definition, FieldFacts, FunctionFacts, Op, Term, Terms, World};
use crate::obligations::Verdict;
use crate::options::Options;
use crate::source::{FileId, Span};
use crate::types::{ClassId, Constant, FieldId, Hierarchy, MethodId, Ty};

/// When a method is inferred. Levels run in order; the groups of one level may run at once.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rank {
    pub level: u32,
    pub group: u32,
    pub position: u32,
}

/// The user's JML on which a caller of some method may come to rest.
#[derive(Default)]
pub(crate) struct Unproved {
    /// The clauses of the method's own contract that were neither proved nor refuted.
    pub clauses: Vec<Span>,
    /// The assumptions of its inferred contract, in words.
    pub assumptions: Vec<String>,
}

/// What checking has found out about a method, for the proofs of its callers.
pub(crate) struct Judged {
    /// A proof that rests on something unproved counts as undecided here.
    pub verdicts: FxHashMap<Duty, Verdict>,
    /// What the method is as a function, with what its contract promises.
    pub definition: Option<Definition>,
}

#[derive(Default)]
struct Known {
    rank: Rank,
    inferred: OnceLock<Box<Summary>>,
    stated: OnceLock<Option<Box<Summary>>>,
    unproved: OnceLock<Unproved>,
    has_loops: OnceLock<bool>,
    is_cautious: OnceLock<bool>,
    covers_all: OnceLock<bool>,
    definition: OnceLock<Option<Box<Definition>>>,
    judged: OnceLock<Judged>,
}

pub struct Context<'p> {
    pub program: &'p Program,
    pub options: &'p Options,
    pub nullity: Nullity,
    pub(crate) pollution: Pollution,
    /// The classes whose initialisation may change something outside them, or throw.
    pub(crate) active_initialisers: FxHashSet<ClassId>,
    /// Whether it serves to check the user's JML. JML's defaults for null then hold strictly, ghost and model
    /// fields are followed, and no summary rests on a clause that is not proved.
    pub(crate) is_checking: bool,
    /// The clauses of the user's that a run has broken.
    pub(crate) refuted: FxHashSet<Span>,
    /// The class invariants that some method is not proved to keep.
    pub(crate) unproved_invariants: FxHashSet<Span>,
    texts: &'p [&'p str],
    /// By method id.
    known: Vec<Known>,
    /// By group of methods, the `Error`s that its code may throw.
    errors: Vec<OnceLock<Vec<ClassId>>>,
}

impl<'p> Context<'p> {
    pub fn new(
        program: &'p Program,
        texts: &'p [&'p str],
        options: &'p Options,
        ranks: impl Iterator<Item = (MethodId, Rank)>,
    ) -> Self {
        let mut known: Vec<Known> = (0..program.method_count()).map(|_| Known::default()).collect();
        for (method, rank) in ranks {
            known[method.0 as usize].rank = rank;
        }
        let groups = known.iter().map(|known| known.rank.group + 1).max().unwrap_or(0);
        Context {
            program,
            options,
            nullity: nullity::infer(program, texts),
            pollution: Pollution::of(program),
            active_initialisers: active_initialisers(program),
            is_checking: false,
            refuted: FxHashSet::default(),
            unproved_invariants: FxHashSet::default(),
            texts,
            known,
            errors: (0..groups).map(|_| OnceLock::new()).collect(),
        }
    }

    /// The same context, for checking the user's JML.
    pub(crate) fn into_checking(mut self) -> Self {
        let program = self.program;
        let fields = program.fields().iter().map(|&id| Declaration::Field(id));
        for declaration in fields.chain(program.methods().iter().map(|&id| Declaration::Result(id))) {
            match declaration {
                Declaration::Field(id) if program.is_ghost(id) => {
                    self.nullity.set(declaration, program.field(id).ty.is_reference());
                }
                _ if forbids_null(program, declaration) => self.nullity.set(declaration, false),
                _ => {}
            }
        }
        Context { is_checking: true, ..self }
    }

    pub(crate) fn publish_judged(&self, method: MethodId, judged: Judged) {
        self.known[method.0 as usize].judged.get_or_init(|| judged);
    }

    /// Whether each of two methods may lead to a call of the other.
    pub(crate) fn are_in_one_cycle(&self, one: MethodId, other: MethodId) -> bool {
        let group = |id: MethodId| self.known[id.0 as usize].rank.group;
        [one, other].iter().all(|&id| self.program.method(id).origin != Origin::Jdk)
            && group(one) == group(other)
    }

    /// The classes of `Error` that the given code may throw in a recursion through this method.
    pub(crate) fn errors_in_cycle(&self, method: MethodId) -> &[ClassId] {
        self.errors[self.known[method.0 as usize].rank.group as usize]
            .get_or_init(|| exceptions::errors_in_cycle(self, method))
    }

    pub(crate) fn has_checked_definition(&self, method: MethodId) -> bool {
        self.known[method.0 as usize].judged.get().is_some_and(|it| it.definition.is_some())
    }

    /// None if the duty is not checked, or not yet.
    pub(crate) fn verdict(&self, method: MethodId, duty: Duty) -> Option<Verdict> {
        self.known[method.0 as usize].judged.get()?.verdicts.get(&duty).copied()
    }

    /// Whether a run has broken the contract of the method, in its own body or in an override.
    pub(crate) fn is_refuted(&self, id: MethodId) -> bool {
        let method = self.program.method(id);
        let is_part = |clause: Span| {
            method.contract.span.is_some_and(|all| all.file == clause.file && all.contains(clause))
        };
        self.refuted.iter().any(|&clause| clause == method.name_span || is_part(clause))
    }

    /// The source of a span; nothing for a span in the JDK table.
    pub fn text(&self, span: Span) -> &'p str {
        span.of(self.file(span.file))
    }

    pub fn file(&self, file: FileId) -> &'p str {
        self.texts.get(file.0 as usize).unwrap_or(&"")
    }

    pub fn publish(&self, method: MethodId, summary: Summary) {
        self.known[method.0 as usize].inferred.get_or_init(|| Box::new(summary));
    }

    pub(crate) fn publish_unproved(&self, method: MethodId, unproved: Unproved) {
        self.known[method.0 as usize].unproved.get_or_init(|| unproved);
    }

    pub(crate) fn publish_is_cautious(&self, method: MethodId, is_cautious: bool) {
        self.known[method.0 as usize].is_cautious.get_or_init(|| is_cautious);
    }

    /// Whether its inferred precondition may leave out inputs on which nothing overflows.
    pub(crate) fn is_cautious(&self, method: MethodId) -> bool {
        self.known[method.0 as usize].is_cautious.get() == Some(&true)
    }

    pub(crate) fn publish_has_loops(&self, method: MethodId, has_loops: bool) {
        self.known[method.0 as usize].has_loops.get_or_init(|| has_loops);
    }

    /// Whether the paths of a published summary go through a loop. That may write a place only if it runs at all.
    pub(crate) fn has_loops(&self, method: MethodId) -> bool {
        self.known[method.0 as usize].has_loops.get() == Some(&true)
    }

    /// What is not proved about `callee`, if it is inferred before `caller`.
    pub(crate) fn unproved(&self, callee: MethodId, caller: MethodId) -> Option<&Unproved> {
        self.inferred(callee, caller).and(self.known[callee.0 as usize].unproved.get())
    }

    /// What was inferred for `callee`, if that is certain to be there before `caller` begins. Otherwise the
    /// output would depend on which thread is quicker.
    pub fn inferred(&self, callee: MethodId, caller: MethodId) -> Option<&Summary> {
        let (known, own) = (&self.known[callee.0 as usize], self.known[caller.0 as usize].rank);
        // Checking takes one method at a time.
        let is_earlier = self.is_checking
            || known.rank.level < own.level
            || (known.rank.group == own.group && known.rank.position < own.position);
        known.inferred.get().filter(|_| is_earlier).map(Box::as_ref)
    }

    /// What was inferred for a method, once all have been.
    pub(crate) fn finished(&self, method: MethodId) -> Option<&Summary> {
        self.known[method.0 as usize].inferred.get().map(Box::as_ref)
    }

    /// The schedule puts a method before every method whose code or JML may call it.
    pub(crate) fn as_function(&self, method: MethodId) -> Option<&Function> {
        self.known[method.0 as usize].inferred.get()?.function.as_ref()
    }

    /// The contract that the user or the JDK table states for a method.
    pub fn stated(&self, method: MethodId) -> Option<&Summary> {
        self.known[method.0 as usize]
            .stated
            .get_or_init(|| stated::summary(self, method).map(Box::new))
            .as_deref()
    }

    /// Whether some case of a method's stated contract applies to every call.
    pub fn covers_all(&self, method: MethodId) -> bool {
        *self.known[method.0 as usize]
            .covers_all
            .get_or_init(|| self.stated(method).is_some_and(|summary| stated::covers_all(self, summary)))
    }

    /// The entry value of a parameter.
    pub fn param(&self, terms: &mut Terms<'_>, method: MethodId, index: usize) -> Term {
        let ty = self.program.method(method).locals[index].ty;
        let local = LocalId(index as u32);
        let is_strict = self.is_checking && forbids_null(self.program, Declaration::Local(method, local));
        terms.leaf(Op::Param(index as u32), ty, !is_strict && self.nullity.local(method, local))
    }

    /// `\result`.
    pub fn result(&self, terms: &mut Terms<'_>, method: MethodId) -> Term {
        terms.leaf(Op::Result, self.program.method(method).returns, self.nullity.result(method))
    }

    /// Whether values of this type are strings or boxes.
    pub fn is_value_type(&self, ty: Ty) -> bool {
        ty == self.program.string() || self.program.known.unboxed(ty).is_some()
    }
}

/// An initialiser that depends on no other class has no input, so one run shows whether it throws.
fn active_initialisers(program: &Program) -> FxHashSet<ClassId> {
    let mut active = initialisers::with_effects(program);
    for &class in program.classes() {
        let mut machine = Machine::new(program, interpreter::World::default(), MAX_STEPS_PER_INITIALISER_RUN);
        if !active.contains(&class) && matches!(machine.initialise(class), Err(Abrupt::Throw(_))) {
            active.insert(class);
        }
    }
    active
}

impl World for Context<'_> {
    fn types(&self) -> &dyn Hierarchy {
        self.program
    }

    /// An inferred contract keeps the programmer's `T.length`, so only proofs know it.
    fn fixed_length(&self, id: FieldId) -> Option<i32> {
        let field = Some(self.program.field(id)).filter(|field| field.is_final && self.is_checking)?;
        match &field.init.as_ref()?.kind {
            ExprKind::ArrayOf(elements) => elements.len().try_into().ok(),
            ExprKind::NewArray { lengths } => match lengths.first()?.kind {
                ExprKind::Constant(Constant::Int(length @ 0..), _) => length.try_into().ok(),
                _ => None,
            },
            _ => None,
        }
    }

    fn field(&self, id: FieldId) -> FieldFacts {
        let field = self.program.field(id);
        FieldFacts {
            ty: field.ty,
            owner: Ty::class(field.class),
            nullable: self.nullity.field(id) || self.program.is_nulled_stream(id),
            is_final: field.is_final,
            // A final field may be set by a constructor that we do not see, and by nothing after that.
            starts_at_zero: field.role == FieldRole::Plain && field.origin != Origin::Jdk && !field.is_final,
        }
    }

    fn function(&self, id: MethodId) -> FunctionFacts<'_> {
        let method = self.program.method(id);
        FunctionFacts {
            returns: method.returns,
            nullable: self.nullity.result(id),
            stateless: method.marks.purity == Some(Purity::Stateless)
                || self.as_function(id).is_some_and(|function| function.is_stateless),
            by_value: self.is_value_type(method.returns),
            library: (method.origin == Origin::Jdk)
                .then(|| (self.program.class(method.class).name.as_str(), method.name.as_str())),
        }
    }

    fn definition(&self, method: MethodId) -> Option<&Definition> {
        let define = || stated::definition::stated(self, method).map(Box::new);
        let judged = self.known[method.0 as usize].judged.get().and_then(|judged| judged.definition.as_ref());
        let inferred = judged.or_else(|| self.as_function(method).map(|function| &function.definition));
        inferred.or_else(|| self.known[method.0 as usize].definition.get_or_init(define).as_deref())
    }

    fn enum_constants(&self, ty: Ty) -> Option<Vec<FieldId>> {
        let class = ty.as_class().filter(|&class| self.program.class(class).kind == ClassKind::Enum)?;
        Some(self.program.enum_constants(class))
    }
}
