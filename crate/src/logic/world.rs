//! What terms need to know about the declarations that they mention.

use super::{Store, Term};
use crate::types::{FieldId, Hierarchy, MethodId, Ty};

#[derive(Clone, Copy, Debug)]
pub struct FieldFacts {
    pub ty: Ty,
    /// The class that declares it.
    pub owner: Ty,
    pub nullable: bool,
    pub is_final: bool,
    /// Whether it is known to hold its default value when its object is allocated.
    pub starts_at_zero: bool,
}

/// A pure method that terms may call.
#[derive(Clone, Copy, Debug)]
pub struct FunctionFacts<'w> {
    pub returns: Ty,
    pub nullable: bool,
    /// Whether the result depends on the arguments alone.
    pub stateless: bool,
    /// Whether the result is a string or a box, known only up to `equals`.
    pub by_value: bool,
    /// The simple names of the class and the method, if it is the JDK's.
    pub library: Option<(&'w str, &'w str)>,
}

/// The contract of a function, over `Param(0..)` (a receiver comes first) and `Result`.
#[derive(Debug)]
pub struct Definition {
    pub store: Store,
    /// The condition under which a call returns normally.
    pub defined: Term,
    /// Whether a call may also return elsewhere, as `Integer.parseInt` does on inputs that no clause names.
    pub may_return_elsewhere: bool,
    /// What holds of the result where `defined` does.
    pub fact: Term,
}

/// The declarations of a program, as far as terms need them.
pub trait World: Sync {
    fn types(&self) -> &dyn Hierarchy;
    fn field(&self, field: FieldId) -> FieldFacts;
    fn function(&self, method: MethodId) -> FunctionFacts<'_>;
    /// None where all that is known is that a call is defined and gives some value.
    fn definition(&self, method: MethodId) -> Option<&Definition>;
    /// All the constants of `ty`, in order, if it is an enum.
    fn enum_constants(&self, ty: Ty) -> Option<Vec<FieldId>>;
    /// The length of the array that a static field always holds, if terms should know it.
    fn fixed_length(&self, _field: FieldId) -> Option<i32> {
        None
    }
}
