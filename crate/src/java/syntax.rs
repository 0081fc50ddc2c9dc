//! Java and JML as written, before any name is resolved. Both readers build it, and one checker types it.
//!
//! Like the typed tree, it keeps long chains flat, so it is never deeper than the nesting limit.

use super::ast::{BinaryOp, Quantifier, UnaryOp};
use super::decl::{ClassKind, Marks, Visibility};
use crate::annotation::{Clause, Contract};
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
    pub problems: Vec<Problem>,
}

pub struct Import<'a> {
    pub path: Path<'a>,
    pub is_static: bool,
    pub is_on_demand: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Modifiers {
    pub visibility: Option<Visibility>,
    pub is_static: bool,
    pub is_final: bool,
    pub is_abstract: bool,
    pub is_default: bool,
    pub is_volatile: bool,
    pub says_override: bool,
    /// The JDK table's `@AllNames`.
    pub lists_all_names: bool,
    pub marks: Marks,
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
    /// `represents f = m();` as `(f, m)`.
    pub represents: Vec<(&'a str, &'a str)>,
    /// Whether it has members that we could not read, or model methods.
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
            represents: Vec::new(),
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

pub struct Stmt<'a> {
    pub kind: StmtKind<'a>,
    pub span: Span,
}

pub enum StmtKind<'a> {
    Block(Vec<Stmt<'a>>),
    Declare(Vec<Variable<'a>>),
    /// Names that only JML can see.
    Ghosts(Vec<Variable<'a>>),
    /// An index into `File::classes`.
    Class(usize),
    Expr(Expr<'a>),
    If(Vec<(Expr<'a>, Stmt<'a>)>, Option<Box<Stmt<'a>>>),
    Switch(Box<Switch<'a>>),
    Loop(Box<Loop<'a>>),
    Labelled(Vec<&'a str>, Box<Stmt<'a>>),
    Break(Option<&'a str>),
    Continue(Option<&'a str>),
    Yield(Expr<'a>),
    Return(Option<Expr<'a>>),
    Throw(Expr<'a>),
    Try(Box<Try<'a>>),
    Synchronized(Expr<'a>, Box<Stmt<'a>>),
    Assert(Expr<'a>, Option<Box<Expr<'a>>>),
    /// `this(...)` or `super(...)`.
    Construct(Box<Construct<'a>>),
    /// An initialiser block that could not be read, and why.
    Unreadable(String),
}

pub struct Construct<'a> {
    pub is_super: bool,
    /// The `e` of `e.super(...)`.
    pub outer: Option<Expr<'a>>,
    pub args: Vec<Expr<'a>>,
}

pub struct Loop<'a> {
    pub kind: LoopKind<'a>,
    pub body: Stmt<'a>,
    pub clauses: Vec<Clause<'a>>,
    pub header: Span,
}

pub enum LoopKind<'a> {
    While { init: Vec<Stmt<'a>>, test: Option<Expr<'a>>, update: Vec<Stmt<'a>> },
    Do(Expr<'a>),
    Each(Box<Variable<'a>>, Expr<'a>),
}

pub struct Try<'a> {
    /// A resource that is only named is a variable without a name, set to it.
    pub resources: Vec<Variable<'a>>,
    pub body: Stmt<'a>,
    pub catches: Vec<Catch<'a>>,
    pub finally: Option<Stmt<'a>>,
}

pub struct Catch<'a> {
    pub types: Vec<TypeRef<'a>>,
    pub name: Name<'a>,
    pub body: Stmt<'a>,
    pub header: Span,
}

pub struct Switch<'a> {
    pub selector: Expr<'a>,
    pub arms: Vec<Arm<'a>>,
}

#[derive(Default)]
pub struct Arm<'a> {
    pub values: Vec<Expr<'a>>,
    pub patterns: Vec<Pattern<'a>>,
    pub is_default: bool,
    pub guard: Option<Expr<'a>>,
    pub is_arrow: bool,
    pub body: Vec<Stmt<'a>>,
    pub span: Span,
}

pub enum Pattern<'a> {
    Type(TypeRef<'a>, Option<Name<'a>>),
    Record(TypeRef<'a>, Vec<Pattern<'a>>),
}

pub struct Expr<'a> {
    pub kind: ExprKind<'a>,
    pub span: Span,
}

pub enum ExprKind<'a> {
    /// As spelled: a number, character, string, text block, `true`, `false` or `null`.
    Literal(&'a str),
    Name(&'a str),
    /// `this` or `C.this`.
    This(Option<Box<TypeRef<'a>>>),
    /// `super` or `C.super`, before a dot or `::`.
    Super(Option<Box<TypeRef<'a>>>),
    Select(Box<Expr<'a>>, &'a str),
    Index(Box<Expr<'a>>, Box<Expr<'a>>),
    /// No operator is unary `+`.
    Unary(Option<UnaryOp>, Box<Expr<'a>>),
    Chain(Box<Expr<'a>>, Vec<(BinaryOp, Expr<'a>)>),
    Conditional(Vec<(Expr<'a>, Expr<'a>)>, Box<Expr<'a>>),
    Assign(Box<Expr<'a>>, Option<BinaryOp>, Box<Expr<'a>>),
    /// `++` or `--`.
    Step {
        target: Box<Expr<'a>>,
        op: BinaryOp,
        is_postfix: bool,
    },
    /// Several types are an intersection.
    Cast(Vec<TypeRef<'a>>, Box<Expr<'a>>),
    InstanceOf(Box<Expr<'a>>, Box<Pattern<'a>>),
    Call(Box<Call<'a>>),
    New(Box<New<'a>>),
    /// The type is that of the whole array.
    NewArray(Box<TypeRef<'a>>, Vec<Expr<'a>>),
    /// `{a, b}` or `new T[] {a, b}`.
    ArrayOf(Option<Box<TypeRef<'a>>>, Vec<Expr<'a>>),
    ClassLiteral(Box<TypeRef<'a>>),
    Switch(Box<Switch<'a>>),
    /// An expression body is an expression statement.
    Lambda(Vec<Variable<'a>>, Box<Stmt<'a>>),
    /// `e::name`. What stands before `::` is absent if it can only be a type.
    Reference(Option<Box<Expr<'a>>>, &'a str),
    Spec(Box<Spec<'a>>),
    /// What could not be read or is not modelled, and why.
    Unreadable(String),
}

pub struct Call<'a> {
    pub receiver: Option<Expr<'a>>,
    pub type_arguments: Vec<TypeRef<'a>>,
    pub name: Name<'a>,
    pub args: Vec<Expr<'a>>,
}

pub struct New<'a> {
    /// The `e` of `e.new C()`.
    pub outer: Option<Expr<'a>>,
    pub ty: TypeRef<'a>,
    pub args: Vec<Expr<'a>>,
    /// An index into `File::classes`.
    pub body: Option<usize>,
}

/// What JML adds to Java's expressions.
pub enum Spec<'a> {
    Result,
    Count,
    /// `\old(e)`, `\fresh(a, b)`, `\typeof(e)` and the like.
    Apply(&'a str, Vec<Expr<'a>>),
    /// `\type(T)`.
    Type(TypeRef<'a>),
    /// `a <: b`.
    Subtype(Expr<'a>, Expr<'a>),
    Quantified {
        quantifier: Quantifier,
        variables: Vec<Variable<'a>>,
        range: Option<Expr<'a>>,
        body: Expr<'a>,
    },
    Let(Vec<Variable<'a>>, Expr<'a>),
}

impl<'a> Expr<'a> {
    /// The names of `a.b.c`, if that is all there is to the expression.
    pub fn as_path(&self) -> Option<Path<'a>> {
        let mut path = Path::new();
        let mut rest = self;
        while let ExprKind::Select(object, name) = &rest.kind {
            path.push(*name);
            rest = object;
        }
        let ExprKind::Name(first) = rest.kind else { return None };
        path.push(first);
        path.reverse();
        Some(path)
    }

    pub fn as_type(&self) -> Option<TypeRef<'a>> {
        Some(TypeRef { kind: TypeKind::Named(self.as_path()?, None), dims: 0, span: self.span })
    }
}

/// The type that a keyword names.
pub fn builtin_type(keyword: &str) -> Option<Ty> {
    Some(match keyword {
        "int" => Ty::INT,
        "boolean" => Ty::BOOLEAN,
        "void" => Ty::VOID,
        "long" => Ty::LONG,
        "double" => Ty::DOUBLE,
        "char" => Ty::CHAR,
        "byte" => Ty::BYTE,
        "short" => Ty::SHORT,
        "float" => Ty::FLOAT,
        _ => return None,
    })
}

/// Java's binary operators, each with its precedence: higher binds tighter.
pub fn binary_operator(symbol: &str) -> Option<(BinaryOp, u8)> {
    Some(match symbol {
        "||" => (BinaryOp::Or, 1),
        "&&" => (BinaryOp::And, 2),
        "|" => (BinaryOp::BitOr, 3),
        "^" => (BinaryOp::BitXor, 4),
        "&" => (BinaryOp::BitAnd, 5),
        "==" => (BinaryOp::Eq, 6),
        "!=" => (BinaryOp::Ne, 6),
        "<" => (BinaryOp::Lt, 7),
        "<=" => (BinaryOp::Le, 7),
        ">" => (BinaryOp::Gt, 7),
        ">=" => (BinaryOp::Ge, 7),
        "<<" => (BinaryOp::Shl, 8),
        ">>" => (BinaryOp::Shr, 8),
        ">>>" => (BinaryOp::Ushr, 8),
        "+" => (BinaryOp::Add, 9),
        "-" => (BinaryOp::Sub, 9),
        "*" => (BinaryOp::Mul, 10),
        "/" => (BinaryOp::Div, 10),
        "%" => (BinaryOp::Rem, 10),
        _ => return None,
    })
}

/// A prefix operator, as `ExprKind::Unary` holds it.
pub fn unary_operator(symbol: &str) -> Option<Option<UnaryOp>> {
    Some(match symbol {
        "+" => None,
        "-" => Some(UnaryOp::Neg),
        "!" => Some(UnaryOp::Not),
        "~" => Some(UnaryOp::Complement),
        _ => return None,
    })
}
