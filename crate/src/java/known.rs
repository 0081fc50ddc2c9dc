//! The classes that Java's own rules refer to, such as `String` and the exceptions that operators throw.

use super::program::Program;
use crate::types::{ClassId, MethodId, Ty};

macro_rules! known_classes {
    ($($field:ident $name:literal,)*) => {
        /// Classes of `java.lang`.
        #[derive(Clone, Copy, Debug)]
        pub struct Known {
            $(pub $field: ClassId,)*
            /// `clone()` of any array. A call's result has the type of its receiver.
            pub array_clone: MethodId,
        }

        impl Default for Known {
            fn default() -> Known {
                Known { $($field: ClassId(0),)* array_clone: MethodId(0) }
            }
        }

        impl Known {
            pub(super) fn find(program: &mut Program) -> Known {
                Known { $($field: program.class_or_missing("java.lang", $name),)* ..Known::default() }
            }
        }
    };
}

known_classes! {
    object "Object",
    string "String",
    class "Class",
    enum_ "Enum",
    record "Record",
    throwable "Throwable",
    exception "Exception",
    runtime_exception "RuntimeException",
    error "Error",
    assertion_error "AssertionError",
    null_pointer_exception "NullPointerException",
    array_index_out_of_bounds_exception "ArrayIndexOutOfBoundsException",
    arithmetic_exception "ArithmeticException",
    class_cast_exception "ClassCastException",
    negative_array_size_exception "NegativeArraySizeException",
    array_store_exception "ArrayStoreException",
    boolean "Boolean",
    byte "Byte",
    short "Short",
    character "Character",
    integer "Integer",
    long "Long",
    float "Float",
    double "Double",
    iterable "Iterable",
    cloneable "Cloneable",
    system "System",
}

impl Known {
    fn boxes(&self) -> [(Ty, ClassId); 8] {
        [
            (Ty::INT, self.integer),
            (Ty::BOOLEAN, self.boolean),
            (Ty::LONG, self.long),
            (Ty::CHAR, self.character),
            (Ty::DOUBLE, self.double),
            (Ty::FLOAT, self.float),
            (Ty::BYTE, self.byte),
            (Ty::SHORT, self.short),
        ]
    }

    /// The class that boxes a primitive type.
    pub fn box_of(&self, primitive: Ty) -> Option<ClassId> {
        self.boxes().into_iter().find(|&(ty, _)| ty == primitive).map(|(_, class)| class)
    }

    /// The primitive type that a box type holds.
    pub fn unboxed(&self, ty: Ty) -> Option<Ty> {
        let boxed = ty.as_class()?;
        self.boxes().into_iter().find(|&(_, class)| class == boxed).map(|(ty, _)| ty)
    }
}
