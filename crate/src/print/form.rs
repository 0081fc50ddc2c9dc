//! Expressions as pieces of text with a precedence, before parentheses and line breaks are chosen.

use std::borrow::Cow;

use crate::logic::Term;

/// How tightly an expression binds, from the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    Any,
    Conditional,
    Implies,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Comparison,
    Shift,
    Sum,
    Product,
    Unary,
    /// `a.concat(b).concat(c)`.
    Calls,
    Primary,
}

/// What surrounds a subterm.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Mode {
    /// It is inside `\old`.
    pub old: bool,
    /// It is inside `\java_math`.
    pub java: bool,
    /// Only an integer's value matters here and not its type, so a widening need not be shown.
    pub loose: bool,
    /// It is a whole clause or a quantifier's body, where `==>` reads well.
    pub whole: bool,
    /// It is an argument, or the value in a declaration.
    pub assigned: bool,
    /// How many quantifiers are around it.
    pub depth: u8,
}

impl Mode {
    /// For an operand whose type matters.
    pub fn strict(self) -> Mode {
        Mode { loose: false, whole: false, assigned: false, ..self }
    }

    /// For an operand of which only the value matters.
    pub fn loose(self) -> Mode {
        Mode { loose: true, whole: false, assigned: false, ..self }
    }
}

pub(super) enum Piece {
    Text(Cow<'static, str>),
    /// A space, or a line break if the line is full.
    Gap,
    /// Nothing, or a line break if the line is full.
    Joint,
    /// A subterm, in parentheses if it binds more loosely than the level.
    Term(Term, Mode, Level),
    Form(Form, Level),
    /// From here on, the index of the quantifier of this height has this name. A form may be made well before it is
    /// written, with other quantifiers in between.
    Index(u32, String),
    /// The end of a group of gaps.
    Close,
}

impl Piece {
    /// This piece as an argument, or as the value in a declaration.
    pub fn assigned(self) -> Piece {
        match self {
            Piece::Term(term, mode, level) => Piece::Term(term, Mode { assigned: true, ..mode }, level),
            other => other,
        }
    }
}

/// One layer of an expression. Its subterms are expanded later, so nothing here recurses.
pub(super) struct Form {
    pub level: Level,
    pub pieces: Vec<Piece>,
}

/// `form![Sum; left, " + ", right]`.
macro_rules! form {
    ($level:ident; $($piece:expr),* $(,)?) => {
        $crate::print::form::Form {
            level: $crate::print::form::Level::$level,
            pieces: vec![$($crate::print::form::Piece::from($piece)),*],
        }
    };
}
pub(super) use form;

impl Form {
    /// This form as an operand that must bind at least as tightly as `level`.
    pub fn at(self, level: Level) -> Piece {
        Piece::Form(self, level)
    }

    /// Whether it is one of JML's own primaries other than `\result`, such as `\old(x)` or `\count`.
    pub fn is_jml_primary(&self) -> bool {
        self.level == Level::Primary
            && matches!(self.pieces.first(), Some(Piece::Text(text)) if text.starts_with('\\') && text != "\\result")
    }

    /// `a op b op c`, with a gap before each operator.
    pub fn chain(level: Level, operator: &'static str, operands: impl IntoIterator<Item = Piece>) -> Form {
        let mut pieces = Vec::new();
        for operand in operands {
            if !pieces.is_empty() {
                pieces.extend([Piece::Gap, operator.into(), " ".into()]);
            }
            pieces.push(operand);
        }
        Form { level, pieces }
    }

    /// `head(a, b)`.
    pub fn call(mut head: Vec<Piece>, arguments: impl IntoIterator<Item = Piece>) -> Form {
        head.push("(".into());
        for (index, argument) in arguments.into_iter().enumerate() {
            if index > 0 {
                head.extend([",".into(), Piece::Gap]);
            }
            head.push(argument.assigned());
        }
        head.push(")".into());
        Form { level: Level::Primary, pieces: head }
    }

    /// `receiver.name(a, b)` as a link in a chain of calls, which breaks before a dot rather than at a comma.
    pub fn link(receiver: Piece, name: Piece, arguments: impl IntoIterator<Item = Piece>) -> Form {
        let arguments = Form::call(Vec::new(), arguments).at(Level::Primary);
        form![Calls; receiver, Piece::Joint, ".", name, arguments]
    }
}

impl From<&'static str> for Piece {
    fn from(text: &'static str) -> Piece {
        Piece::Text(text.into())
    }
}

impl From<String> for Piece {
    fn from(text: String) -> Piece {
        Piece::Text(text.into())
    }
}
