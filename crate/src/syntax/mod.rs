//! Java and JML as written, before any name is resolved. `java::read` and `annotation` build this tree, and
//! `java::check` turns it into the typed one.
//!
//! Like the typed tree, it keeps long chains flat, so it is never deeper than the nesting limit.

mod code;
mod jml;
mod modifiers;
mod operators;
mod words;

pub use self::code::*;
pub use self::jml::*;
pub use self::modifiers::*;
pub use self::operators::*;
pub use self::words::*;
use crate::source::{Problem, Span};
use crate::types::Ty;

pub type Path<'a> = Vec<&'a str>;

#[derive(Clone, Copy, Default)]
pub struct Name<'a> {
    pub text: &'a str,
    pub span: Span,
}

#[derive(Default)]
pub struct File<'a> {
    pub package: String,
    pub imports: Vec<Import<'a>>,
    /// Every class of the file, each before those inside it.
    pub classes: Vec<Class<'a>>,
    /// Whether any of its comments is JML.
    pub has_jml: bool,
    pub problems: Vec<Problem>,
}

pub struct Import<'a> {
    pub path: Path<'a>,
    pub is_static: bool,
    pub is_on_demand: bool,
}

/// Where a class is declared. The numbers index `File::classes`.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Place {
    #[default]
    TopLevel,
    /// Made up, around members that were given without a class.
    Fragment,
    Member(usize),
    /// Local or anonymous, with the text in which it can be named.
    InCode(Code, Span),
}

/// A body or an initialiser.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Code {
    pub class: usize,
    /// An index into `Class::methods`.
    pub method: Option<usize>,
    pub is_static: bool,
}

pub struct Class<'a> {
    pub name: &'a str,
    pub kind: ClassKind,
    pub place: Place,
    pub modifiers: Modifiers,
    pub type_parameters: Vec<TypeParameter<'a>>,
    /// For an anonymous class this may turn out to be an interface.
    pub superclass: Option<TypeRef<'a>>,
    pub interfaces: Vec<TypeRef<'a>>,
    pub components: Vec<Variable<'a>>,
    pub fields: Vec<Field<'a>>,
    pub methods: Vec<Method<'a>>,
    pub blocks: Vec<InitializerBlock<'a>>,
    pub clauses: Vec<ClassClause<'a>>,
    /// Whether it has members that we could not read.
    pub has_unread_members: bool,
    pub span: Span,
}

impl<'a> Class<'a> {
    pub fn new(name: &'a str, kind: ClassKind, place: Place, span: Span) -> Class<'a> {
        Class {
            name,
            kind,
            place,
            modifiers: Modifiers::default(),
            type_parameters: Vec::new(),
            superclass: None,
            interfaces: Vec::new(),
            components: Vec::new(),
            fields: Vec::new(),
            methods: Vec::new(),
            blocks: Vec::new(),
            clauses: Vec::new(),
            has_unread_members: false,
            span,
        }
    }
}

pub struct TypeParameter<'a> {
    pub name: &'a str,
    pub bounds: Vec<TypeRef<'a>>,
}

#[derive(Clone)]
pub struct TypeRef<'a> {
    pub kind: TypeKind<'a>,
    pub dims: u8,
    pub span: Span,
}

#[derive(Clone)]
pub enum TypeKind<'a> {
    /// A primitive type, `void` or `\bigint`; `Ty::UNKNOWN` where no type is written or none was read.
    Builtin(Ty),
    /// The arguments are those after the last name; a diamond has an empty list.
    Named(Path<'a>, Option<Vec<TypeRef<'a>>>),
    Extends(Option<Box<TypeRef<'a>>>),
    Super(Box<TypeRef<'a>>),
}

impl<'a> TypeRef<'a> {
    pub fn builtin(ty: Ty, span: Span) -> TypeRef<'a> {
        TypeRef { kind: TypeKind::Builtin(ty), dims: 0, span }
    }

    pub fn named(name: Name<'a>) -> TypeRef<'a> {
        TypeRef { kind: TypeKind::Named(vec![name.text], None), dims: 0, span: name.span }
    }

    pub fn is_var(&self) -> bool {
        matches!(&self.kind, TypeKind::Named(path, None) if path[..] == ["var"])
    }

    pub fn is_diamond(&self) -> bool {
        matches!(&self.kind, TypeKind::Named(_, Some(arguments)) if arguments.is_empty())
    }
}

/// A declaration of one variable. A varargs parameter has its array type.
pub struct Variable<'a> {
    pub name: Name<'a>,
    pub ty: TypeRef<'a>,
    pub modifiers: Modifiers,
    pub is_varargs: bool,
    pub init: Option<Expr<'a>>,
}

impl<'a> Variable<'a> {
    pub fn new(name: Name<'a>, ty: TypeRef<'a>) -> Variable<'a> {
        Variable { name, ty, modifiers: Modifiers::default(), is_varargs: false, init: None }
    }
}

pub struct Field<'a> {
    pub variable: Variable<'a>,
    pub kind: FieldKind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum FieldKind {
    Plain,
    /// Its initialiser is the `new` that it stands for.
    EnumConstant,
    Model,
    Ghost,
}

pub struct InitializerBlock<'a> {
    pub is_static: bool,
    pub block: Stmt<'a>,
}

pub struct Method<'a> {
    pub name: Name<'a>,
    pub modifiers: Modifiers,
    pub type_parameters: Vec<TypeParameter<'a>>,
    /// None for a constructor.
    pub returns: Option<TypeRef<'a>>,
    pub params: Vec<Variable<'a>>,
    /// A record's constructor without a parameter list.
    pub is_compact: bool,
    pub throws: Vec<TypeRef<'a>>,
    pub body: Body<'a>,
    pub contract: Contract<'a>,
    pub span: Span,
}

pub enum Body<'a> {
    Absent,
    Statements(Vec<Stmt<'a>>),
    Broken(Problem),
    Refused(Problem),
}
