//! What a few tokens look like: a name, a type, the start of a method or of a statement.

use super::code::Code;
use super::lexer::Kind;

pub fn is_access(word: &str) -> bool {
    matches!(word, "public" | "protected" | "private")
}

fn is_modifier(word: &str) -> bool {
    is_access(word)
        || matches!(word, "static" | "final" | "abstract" | "native" | "default" | "strictfp")
        || matches!(word, "synchronized" | "transient" | "volatile")
}

fn is_primitive(word: &str) -> bool {
    matches!(word, "void" | "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double")
}

/// The keywords that a parenthesis and then a block may follow.
pub fn is_control(word: &str) -> bool {
    matches!(word, "if" | "for" | "while" | "switch" | "try" | "catch" | "synchronized")
}

fn is_statement_keyword(word: &str) -> bool {
    is_control(word)
        || matches!(word, "else" | "do" | "finally" | "case" | "return" | "throw" | "break" | "continue")
        || matches!(word, "assert" | "new" | "this" | "super")
}

fn is_keyword(word: &str) -> bool {
    is_modifier(word)
        || is_primitive(word)
        || is_statement_keyword(word)
        || matches!(word, "class" | "interface" | "enum" | "extends" | "implements" | "throws")
        || matches!(word, "instanceof" | "import" | "package")
}

impl Code<'_> {
    /// Whether the token is a word and no keyword.
    pub fn is_name(&self, i: usize) -> bool {
        self.kind(i) == Kind::Word && !is_keyword(self.at(i))
    }

    /// Whether an expression or a declaration could end with this token.
    pub fn ends_value(&self, i: usize) -> bool {
        self.is_name(i)
            || matches!(self.kind(i), Kind::Number | Kind::Literal)
            || matches!(self.at(i), ")" | "]" | "this" | "return" | "break" | "continue")
            || (matches!(self.at(i), "+" | "-") && self.before(i) == self.at(i))
    }

    pub fn after_qualified_name(&self, mut i: usize) -> usize {
        while self.at(i + 1) == "." && self.kind(i + 2) == Kind::Word {
            i += 2;
        }
        i + 1
    }

    /// The token after the annotation that starts at `i`, if one does.
    pub fn after_annotation(&self, i: usize) -> Option<usize> {
        (self.at(i) == "@" && self.is_name(i + 1)).then(|| {
            let next = self.after_qualified_name(i + 1);
            if self.at(next) == "(" { self.skip(next) } else { next }
        })
    }

    pub fn after_modifiers(&self, mut i: usize) -> usize {
        loop {
            i = match (self.at(i), self.at(i + 1)) {
                ("non", "-") if self.at(i + 2) == "sealed" => i + 3,
                ("sealed", _) if self.kind(i + 1) == Kind::Word && !self.is_name(i + 1) => i + 1,
                ("@", "interface") => i + 1,
                (word, next) if is_modifier(word) && next != "(" => i + 1,
                _ => match self.after_annotation(i) {
                    Some(next) => next,
                    None => return i,
                },
            }
        }
    }

    /// The token after `<...>`, or `i` if no type arguments start there.
    pub fn after_type_arguments(&self, i: usize) -> usize {
        let mut depth = 0;
        for j in i..self.count() {
            match self.at(j) {
                "<" => depth += 1,
                ">" if depth == 1 => return j + 1,
                _ if depth == 0 => break,
                ">" => depth -= 1,
                "," | "." | "?" | "&" | "[" | "]" | "@" => {}
                _ if self.kind(j) == Kind::Word => {}
                _ => break,
            }
        }
        i
    }

    pub fn after_dimensions(&self, mut i: usize) -> usize {
        while self.at(i) == "[" && self.at(i + 1) == "]" {
            i += 2;
        }
        i
    }

    /// The token after the type that starts at `i`, if one does.
    pub fn after_type(&self, i: usize) -> Option<usize> {
        (self.is_name(i) || is_primitive(self.at(i)))
            .then(|| self.after_dimensions(self.after_type_arguments(self.after_qualified_name(i))))
    }

    /// Whether the token is the keyword that declares a class, an interface, an enum or a record.
    pub fn declares_type(&self, i: usize) -> bool {
        match self.at(i) {
            "class" | "interface" | "enum" => self.before(i) != ".",
            "record" => self.is_name(i + 1) && matches!(self.at(i + 2), "(" | "<"),
            _ => false,
        }
    }

    /// Whether a method or a constructor with a body starts here. No statement looks like one.
    pub fn starts_method(&self, i: usize) -> bool {
        let first = self.after_type_arguments(self.after_modifiers(i));
        let name = self.after_type(first).filter(|&next| self.at(next) != "(").unwrap_or(first);
        !self.declares_type(first)
            && self.is_name(name)
            && self.at(name + 1) == "("
            && matches!(self.at(self.skip(name + 1)), "{" | "throws")
    }

    /// Whether a statement starts here, of a kind that cannot be taken for a member.
    pub fn starts_statement(&self, i: usize) -> bool {
        if !self.is_name(i) {
            return is_statement_keyword(self.at(i)) || matches!(self.at(i), "+" | "-");
        }
        let next = self.after_qualified_name(i);
        match self.at(next) {
            "=" | "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" => true,
            "[" => self.at(next + 1) != "]",
            "(" => next > i + 1 || matches!(self.at(self.skip(next)), ";" | "."),
            _ => false,
        }
    }

    /// Whether a line starts here with a declaration, so that the one before it should have ended.
    pub fn starts_new_member(&self, i: usize) -> bool {
        let word = self.at(i);
        let has_keyword =
            is_modifier(word) || is_primitive(word) || word == "import" || self.declares_type(i);
        let follows_value = self.ends_value(i.wrapping_sub(1)) || self.before(i) == "}";
        let names_something = || self.after_type(i).is_some_and(|next| self.is_name(next));
        self.starts_line(i)
            && !matches!(self.before(i), ">" | "new")
            && (has_keyword || (follows_value && (word == "@" || names_something())))
    }
}
