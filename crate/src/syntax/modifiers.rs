//! What the words before a declaration say about it.

#[derive(Clone, Copy, Default)]
pub struct Modifiers {
    pub visibility: Option<Visibility>,
    pub is_static: bool,
    pub is_final: bool,
    pub is_abstract: bool,
    pub is_default: bool,
    pub is_volatile: bool,
    pub says_override: bool,
    /// JML's `code`, before a specification case.
    pub is_code: bool,
    /// The JDK table's `@AllNames`.
    pub lists_all_names: bool,
    pub marks: Marks,
    pub traits: Traits,
}

/// The JML modifiers that bear only on checking.
#[derive(Clone, Copy, Debug, Default)]
pub struct Traits {
    /// `helper`: the invariants of its class are neither assumed nor checked.
    pub is_helper: bool,
    /// `skipesc`.
    pub is_skipped: bool,
    /// `model`: only JML may call the method.
    pub is_model: bool,
    pub code_math: Option<CodeMath>,
}

/// What an overflow in the code means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeMath {
    /// It wraps around.
    Java,
    /// It is a fault.
    Safe,
    /// It is taken not to happen.
    Unbounded,
}

impl Traits {
    /// These traits, with those of `other` where these say nothing.
    pub fn or(self, other: Traits) -> Traits {
        Traits {
            is_helper: self.is_helper || other.is_helper,
            is_skipped: self.is_skipped || other.is_skipped,
            is_model: self.is_model || other.is_model,
            code_math: self.code_math.or(other.code_math),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Visibility {
    Private,
    Package,
    Protected,
    Public,
}

/// The JML modifiers of a declaration, from comments and from annotations such as `@Nullable`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Marks {
    /// `Some(true)` for `nullable`, also by `nullable_by_default`; `Some(false)` for `non_null`.
    pub nullable: Option<bool>,
    /// The visibility given by `spec_public` or `spec_protected`.
    pub spec_visibility: Option<Visibility>,
    pub purity: Option<Purity>,
    /// Whether `code_java_math` or another arithmetic mode is stated, here or on a class around it.
    pub math_mode: bool,
    /// `Some(true)` for `spec_java_math`, here or on a class around it: integers in specifications wrap.
    pub spec_wraps: Option<bool>,
    /// Where further JML modifiers go: just before the type (before type parameters, if any), or a
    /// constructor's name. The variables of `int a, b;` share one. None where JML allows none.
    pub anchor: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Purity {
    /// `pure`: writes nothing that existed.
    Pure,
    /// `spec_pure` or `strictly_pure`: also, its result is a function of the arguments and the heap.
    Function,
    /// `no_state`: a function of the arguments alone.
    Stateless,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Class,
    Interface,
    Enum,
    Record,
}
