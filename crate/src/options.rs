//! What the user can choose.

use serde::{Deserialize, Serialize};

/// How to infer. The default is the `concise` preset with Java's arithmetic.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(default, rename_all = "camelCase")]
pub struct Options {
    /// The tidy passes to run, and the defaults of `far` and `relation`.
    #[cfg_attr(feature = "typescript", ts(as = "Option<Preset>", optional))]
    pub preset: Preset,
    /// What to say where integer arithmetic may overflow.
    #[cfg_attr(feature = "typescript", ts(as = "Option<Arithmetic>", optional))]
    pub arithmetic: Arithmetic,
    /// Overrides the preset's FAR mode.
    pub far: Option<FarMode>,
    /// Overrides the preset's relation.
    pub relation: Option<Relation>,
    /// The names of tidy passes to leave out.
    #[cfg_attr(feature = "typescript", ts(as = "Option<Vec<String>>", optional))]
    pub skip: Vec<String>,
    /// Reports and annotates only the methods with this name, or `Class.name`.
    pub method: Option<String>,
}

impl Options {
    /// The FAR mode in force: `far` if it is set, and otherwise the preset's.
    pub fn far_mode(&self) -> FarMode {
        self.far.unwrap_or(match self.preset {
            Preset::Concise => FarMode::Nested,
            Preset::Paper => FarMode::Paper,
        })
    }

    /// The relation in force: `relation` if it is set, and otherwise the preset's.
    pub fn far_relation(&self) -> Relation {
        self.relation.unwrap_or(match self.preset {
            Preset::Concise => Relation::Logical,
            Preset::Paper => Relation::Lexical,
        })
    }
}

/// Declares an enum of choices that JSON, TypeScript and the command line all spell in lower case.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($body:tt)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[cfg_attr(not(target_arch = "wasm32"), derive(clap::ValueEnum))]
        #[serde(rename_all = "lowercase")]
        pub enum $name { $($body)* }
    };
}

choice! {
    /// A set of tidy passes, with a FAR mode and a relation.
    Preset {
        /// Every tidy pass, nested FAR and the logical relation.
        #[default]
        Concise,
        /// Only the paper's clean-ups, FAR as published and the lexical relation.
        Paper,
    }
}

choice! {
    /// What to say where integer arithmetic may overflow.
    Arithmetic {
        /// Describe the wrap-around, with \java_math.
        #[default]
        Java,
        /// Require that nothing overflows.
        Safe,
    }
}

choice! {
    /// How FAR, the paper's graph algorithm, groups cases under the preconditions that they share.
    FarMode {
        /// A merged pair goes back into the graph, so blocks can nest.
        #[default]
        Nested,
        /// The algorithm as published: each case merges at most once.
        Paper,
        /// No factoring.
        Off,
    }
}

choice! {
    /// When FAR treats two preconditions as the same.
    Relation {
        /// When they are proved equivalent.
        #[default]
        Logical,
        /// When they read the same.
        Lexical,
    }
}
