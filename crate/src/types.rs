//! Erased types, constants and the ids of declarations, which every later stage shares.

use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ClassId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FieldId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct MethodId(pub u32);

/// A type without its array dimensions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Base {
    Void,
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
    /// JML's unbounded integers. Only specifications have this type.
    Big,
    /// The type of `null`.
    Null,
    Class(ClassId),
    /// The type of something that did not resolve. It may be primitive or a reference.
    Unknown,
}

/// An erased type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Ty {
    pub base: Base,
    pub dims: u8,
}

impl Ty {
    pub const VOID: Ty = Ty::of(Base::Void);
    pub const BOOLEAN: Ty = Ty::of(Base::Boolean);
    pub const BYTE: Ty = Ty::of(Base::Byte);
    pub const SHORT: Ty = Ty::of(Base::Short);
    pub const CHAR: Ty = Ty::of(Base::Char);
    pub const INT: Ty = Ty::of(Base::Int);
    pub const LONG: Ty = Ty::of(Base::Long);
    pub const FLOAT: Ty = Ty::of(Base::Float);
    pub const DOUBLE: Ty = Ty::of(Base::Double);
    pub const BIG: Ty = Ty::of(Base::Big);
    pub const NULL: Ty = Ty::of(Base::Null);
    pub const UNKNOWN: Ty = Ty::of(Base::Unknown);

    pub const fn of(base: Base) -> Ty {
        Ty { base, dims: 0 }
    }

    pub const fn class(class: ClassId) -> Ty {
        Ty::of(Base::Class(class))
    }

    pub fn as_class(self) -> Option<ClassId> {
        match self.base {
            Base::Class(class) if self.dims == 0 => Some(class),
            _ => None,
        }
    }

    pub fn array(self) -> Ty {
        Ty { dims: self.dims.saturating_add(1), ..self }
    }

    /// The element type, if this is an array type.
    pub fn element(self) -> Option<Ty> {
        self.dims.checked_sub(1).map(|dims| Ty { dims, ..self })
    }

    pub fn is_reference(self) -> bool {
        self.dims > 0 || matches!(self.base, Base::Class(_) | Base::Null)
    }

    pub fn is_integral(self) -> bool {
        self == Ty::BIG || self.range().is_some()
    }

    pub fn is_floating(self) -> bool {
        self == Ty::FLOAT || self == Ty::DOUBLE
    }

    /// The least and greatest value of a bounded integer type.
    pub fn range(self) -> Option<(i128, i128)> {
        Some(match self {
            Ty::BYTE => (i8::MIN.into(), i8::MAX.into()),
            Ty::SHORT => (i16::MIN.into(), i16::MAX.into()),
            Ty::CHAR => (0, u16::MAX.into()),
            Ty::INT => (i32::MIN.into(), i32::MAX.into()),
            Ty::LONG => (i64::MIN.into(), i64::MAX.into()),
            _ => return None,
        })
    }

    /// Unary numeric promotion: `byte`, `short` and `char` compute as `int`.
    pub fn promoted(self) -> Ty {
        if matches!(self, Ty::BYTE | Ty::SHORT | Ty::CHAR) { Ty::INT } else { self }
    }

    /// Brings an integer into this type's range as Java's narrowing does.
    pub fn wrap(self, value: i128) -> i128 {
        match self.range() {
            Some((min, max)) => (value.wrapping_sub(min) & (max - min)) + min,
            None => value,
        }
    }
}

/// A string as Java holds it: UTF-16 code units, where a surrogate may stand alone.
pub type Text = Arc<[u16]>;

/// The value of a constant. Its type is kept beside it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    Null,
    Bool(bool),
    /// A value of any integer type, or a `char`.
    Int(i128),
    /// The bits of an `f64`, with one NaN. A `float` is held widened, which loses nothing.
    Real(u64),
    Text(Text),
}

impl Constant {
    pub fn real(value: f64) -> Constant {
        Constant::Real(if value.is_nan() { f64::NAN } else { value }.to_bits())
    }
}

/// How the programmer wrote a constant.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Spelling {
    /// Computed from other constants, or written in plain decimal.
    Plain,
    /// A literal such as `0xFF`, `'a'`, `1_000` or `1e-9`, valid Java on one line.
    Literal(Box<str>),
    /// A constant field such as `Integer.MAX_VALUE`.
    Named(FieldId),
}

/// What is known about subtyping. Where the sources do not settle a question, each method gives the answer
/// from which less can be concluded.
pub trait Hierarchy: Sync {
    /// Whether every value of `sub` is certainly a value of `sup`.
    fn is_subtype(&self, sub: Ty, sup: Ty) -> bool;
    /// Whether some object may be of both reference types. True where a supertype is not known.
    fn may_overlap(&self, a: Ty, b: Ty) -> bool;
    /// Whether an object whose class is exactly `exact` is an instance of `ty`, if that is known.
    fn is_instance(&self, exact: Ty, ty: Ty) -> Option<bool>;
    /// Whether the type has no proper subtype: a final class, or an array of such or of primitives.
    fn is_leaf(&self, ty: Ty) -> bool;
    /// The most specific known type that holds the values of both reference types.
    fn common_supertype(&self, a: Ty, b: Ty) -> Ty;
    /// `java.lang.String`.
    fn string(&self) -> Ty;
}
