//! Concrete values for a method's inputs: making, reading and spelling them, and observing terms on them.

mod dice;
mod generate;
mod number;
mod observe;
mod reach;
mod read;
mod realise;
mod spell;
mod syntax;
mod vary;

use rustc_hash::FxHashSet;

pub(crate) use self::dice::Dice;
pub(crate) use self::generate::Generator;
pub(crate) use self::number::spelled;
pub(crate) use self::observe::Observer;
pub(crate) use self::reach::Reach;
pub(crate) use self::spell::Speller;
pub(crate) use self::vary::{slots, smaller, varied};
use crate::interpreter::{Place, Start, Value};
use crate::java::decl::{ClassKind, FieldRole, Origin};
use crate::java::{Program, Type};
use crate::limits::explaining::{MAX_INPUT_FIELDS, MAX_INPUT_NAME_DOTS};
use crate::logic::{Epoch, Has, Op, Term, Terms};
pub use crate::obligations::InputValue;
use crate::print::{Position, Printer};
use crate::sp::condition::ConditionId;
use crate::sp::heap::{Change, HeapId};
use crate::sp::stated::Formulas;
use crate::sp::{Context, Execution, Exit};
use crate::types::{ClassId, FieldId, Hierarchy, MethodId, Ty};

/// How a method gets at a value on entry.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Path {
    Parameter(usize),
    This,
    /// The enclosing instance of this class.
    Outer(ClassId),
    /// A field of an object, or a static one.
    Field(Option<Box<Path>>, FieldId),
}

pub(crate) struct Input {
    pub name: String,
    pub ty: Type,
    pub path: Path,
    /// Whether it must be given a value, and has no default.
    is_required: bool,
}

/// What a run of a method depends on.
pub(crate) struct Inputs<'c> {
    pub context: &'c Context<'c>,
    pub program: &'c Program,
    pub id: MethodId,
    /// The parameters, then the fields. An object comes before its fields.
    pub all: Vec<Input>,
    pub reach: Reach,
    /// The terms of the inputs that an execution reads, if they come from one.
    pub terms: Vec<Term>,
    /// The pure methods whose results a value may give, such as `size()`.
    observers: Vec<MethodId>,
    /// The types that the method speaks of, which a value may name.
    types: Vec<Ty>,
}

impl<'c> Inputs<'c> {
    /// The parameters, and the fields of `this` and static fields that a run may read.
    pub(crate) fn of(context: &'c Context<'c>, id: MethodId) -> Inputs<'c> {
        Inputs::within(context, id, Reach::of(context.program, &[id], false))
    }

    /// As `of`, with the fields of some other reach.
    pub(crate) fn within(context: &'c Context<'c>, id: MethodId, reach: Reach) -> Inputs<'c> {
        let mut inputs = Inputs::parameters(context, id, reach);
        inputs.add_fields();
        inputs
    }

    /// As `of`, and also the fields of other objects that the paths read, such as `from.balance`.
    pub(crate) fn of_execution(execution: &mut Execution<'c>) -> Inputs<'c> {
        let reach = Reach::of(execution.program, &[execution.id], false);
        let (mut inputs, mut roots) =
            (Inputs::parameters(execution.context, execution.id, reach), formulas(execution));
        let terms = &mut execution.terms;
        // A function may be defined by another, as `isEmpty()` is by `size()`.
        for call in terms.subterms(&roots, |term| terms.has(term, Has::CALL)) {
            let is_open = !terms.has(call, Has::BOUND) && terms.has(call, Has::HEAP);
            roots.extend(
                is_open.then(|| terms.meaning(call)).flatten().into_iter().flat_map(<[Term; 2]>::from),
            );
        }
        inputs.terms.extend(
            (0..execution.method.arity).map(|index| execution.context.param(terms, execution.id, index)),
        );
        let last = execution.method.arity + MAX_INPUT_FIELDS;
        for part in terms.subterms(&roots, |_| true) {
            inputs.types.push(execution.terms.ty(part));
            match execution.terms.op(part) {
                Op::InstanceOf(ty) | Op::HasClass(ty) => inputs.types.push(ty),
                Op::Call(method, _) if execution.terms.has(part, Has::HEAP) => inputs.observers.push(method),
                Op::Field(..) | Op::Static(..) if inputs.all.len() < last => {
                    if let Some((term, path)) = on_entry(execution, part, MAX_INPUT_NAME_DOTS) {
                        inputs.add(printer(execution).brief(term, Position::Pre), path, true);
                        inputs.terms.push(term);
                    }
                }
                _ => {}
            }
        }
        inputs.types.sort_unstable();
        inputs.types.dedup();
        inputs.add_fields();
        inputs
    }

    fn parameters(context: &'c Context<'c>, id: MethodId, reach: Reach) -> Inputs<'c> {
        let (program, method) = (context.program, context.program.method(id));
        let (all, terms, observers, types) = Default::default();
        let mut inputs = Inputs { context, program, id, all, reach, terms, observers, types };
        for (index, parameter) in method.locals.iter().take(method.arity).enumerate() {
            inputs.add(parameter.name.clone(), Path::Parameter(index), true);
        }
        if inputs.has_this() && inputs.is_in_enum() {
            inputs.add("this".to_owned(), Path::This, false);
        }
        inputs
    }

    fn add_fields(&mut self) {
        let (program, class) = (self.program, self.program.method(self.id).class);
        let mut terms = Terms::new(self.context);
        let this = terms.leaf(Op::This, Ty::class(class), false);
        for id in self.reach.fields.clone() {
            let field = program.field(id);
            let holds_it = |owner: &ClassId| program.is_subtype(Ty::class(*owner), Ty::class(field.class));
            let (object, path) = match self.instances().find(holds_it) {
                _ if field.is_static => (None, None),
                Some(owner) if owner == class && self.has_this() => (Some(this), Some(Path::This)),
                Some(outer) if outer != class => (
                    Some(terms.make(Op::Outer { inner: class, outer }, Ty::class(outer), &[this])),
                    Some(Path::Outer(outer)),
                ),
                _ => continue,
            };
            let read = terms.field(id, object, Epoch::PRE);
            let name = Printer::new(program, self.id, &terms, self.context.file(field.span.file))
                .brief(read, Position::Pre);
            self.add(name, Path::Field(path.map(Box::new), id), false);
        }
    }

    fn add(&mut self, name: String, path: Path, is_required: bool) {
        let is_fixed = |field: FieldId| {
            let declared = self.program.field(field);
            declared.is_static && declared.is_final
                || self.program.class(declared.class).kind == ClassKind::Enum && !declared.is_static
        };
        let is_input = !matches!(path, Path::Field(_, field) if is_fixed(field));
        if is_input && self.all.iter().all(|known| known.path != path && known.name != name) {
            self.all.push(Input { name, ty: self.type_of(&path), path, is_required });
        }
    }

    fn type_of(&self, path: &Path) -> Type {
        let program = self.program;
        match *path {
            Path::Parameter(index) => program.full_parameter_type(self.id, index),
            Path::This => program.own_type(program.method(self.id).class),
            Path::Outer(class) => program.own_type(class),
            Path::Field(ref object, field) => {
                let owner =
                    object.as_ref().map_or(program.field(field).class.into(), |object| self.type_of(object));
                program.full_field_type(&owner, field)
            }
        }
    }

    /// Whether the method is called on an object that exists already.
    pub(crate) fn has_this(&self) -> bool {
        let method = self.program.method(self.id);
        !method.is_static && !method.is_constructor
    }

    fn is_in_enum(&self) -> bool {
        self.program.class(self.program.method(self.id).class).kind == ClassKind::Enum
    }

    /// The method's class, and then those whose instances enclose its objects.
    fn instances(&self) -> impl Iterator<Item = ClassId> + use<'c> {
        let (program, method) = (self.program, self.program.method(self.id));
        let around =
            move |&class: &ClassId| program.class(class).outer.filter(|_| program.class(class).is_inner);
        std::iter::successors(Some(method.class).filter(|_| !method.is_static), around)
    }

    /// The value at a path. None if it goes through null, or through an object of another class.
    pub(crate) fn value_at(&self, start: &Start, path: &Path) -> Option<Value> {
        match *path {
            Path::Parameter(index) => start.args.get(index).copied(),
            Path::This => Some(start.this),
            Path::Outer(class) => {
                let mut inside = self.instances().take_while(|&own| own != class);
                inside.try_fold(start.this, |object, _| Some(start.world[object.object()?].outer))
            }
            Path::Field(..) => self.place_at(start, path).map(|place| start.world.read(place)),
        }
    }

    fn place_at(&self, start: &Start, path: &Path) -> Option<Place> {
        let Path::Field(object, field) = path else { return None };
        let Some(object) = object else { return Some(Place::Static(*field)) };
        let (object, owner) =
            (self.value_at(start, object)?.object()?, Ty::class(self.program.field(*field).class));
        self.program.is_subtype(start.world[object].class, owner).then_some(Place::Field(object, *field))
    }
}

/// Every formula that the paths or the user's contract rest on.
fn formulas(execution: &mut Execution<'_>) -> Vec<Term> {
    let mut roots = execution.given.clone();
    let mut seen = FxHashSet::default();
    for path in &execution.paths {
        let conjuncts = execution.conditions.since(ConditionId::TRUE, path.state.condition);
        roots.extend(conjuncts.iter().map(|conjunct| conjunct.term).filter(|&term| seen.insert(term)));
        if let Exit::Return(Some(value)) | Exit::Throw(value) = path.exit {
            roots.push(value);
        }
    }
    let ends: Vec<HeapId> = execution.paths.iter().map(|path| path.state.heap).collect();
    for id in execution.heap.history_of_all(HeapId::ENTRY, &ends) {
        match execution.heap.entry(id).map(|entry| &entry.change) {
            Some(&Change::Write { place, value }) => roots.extend(place.terms().into_iter().chain([value])),
            Some(&Change::Fill { place, when, value, .. }) => {
                roots.extend(place.terms().into_iter().chain([when, value]))
            }
            Some(&Change::Join { condition, .. }) => roots.push(condition),
            _ => {}
        }
    }
    let mut stated = Formulas::new(execution.context, &mut execution.terms, execution.id, execution.this);
    for case in &execution.method.contract.cases {
        roots.extend(stated.pre(case));
        roots.extend(stated.rest(case).terms());
    }
    roots.into_iter().map(|root| execution.terms.plain(root)).collect()
}

/// The same read on entry, if it goes from a parameter, `this` or a class through fields alone.
fn on_entry(execution: &mut Execution<'_>, term: Term, dots: u32) -> Option<(Term, Path)> {
    let inner = |execution: &mut Execution<'_>| {
        on_entry(execution, execution.terms.arg(term, 0), dots.checked_sub(1)?)
    };
    let (field, object) = match execution.terms.op(term) {
        Op::Param(index) => return Some((term, Path::Parameter(index as usize))),
        Op::This => return Some((term, Path::This)),
        Op::Outer { outer, .. } => return (!execution.is_secret(term)).then_some((term, Path::Outer(outer))),
        Op::Cast { trusted } => {
            let (object, path) = inner(execution)?;
            return Some((execution.terms.cast(object, execution.terms.ty(term), trusted), path));
        }
        Op::Field(field, Epoch::PRE | Epoch::POST) => (field, Some(inner(execution)?)),
        Op::Static(field, Epoch::PRE | Epoch::POST) => (field, None),
        _ => return None,
    };
    let (declared, (object, path)) = (execution.program.field(field), object.unzip());
    let is_stored = !matches!(declared.role, FieldRole::Model(_)) || execution.program.is_ghost(field);
    let read = execution.terms.field(field, object, Epoch::PRE);
    (declared.origin != Origin::Jdk && is_stored).then(|| (read, Path::Field(path.map(Box::new), field)))
}

/// Prints the terms of an execution.
pub(crate) fn printer<'a>(execution: &'a Execution<'_>) -> Printer<'a> {
    Printer::new(execution.program, execution.id, &execution.terms, execution.source())
}
