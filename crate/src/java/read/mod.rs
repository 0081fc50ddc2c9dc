//! From the text of one file to its untyped syntax.

mod classes;
mod comments;
mod expressions;
mod misreadings;
mod statements;
mod switches;
mod tree;
mod types;

use std::borrow::Cow;

use self::tree::{Insertion, Kind, Node, Tree};
use super::decl::{ClassKind, Visibility};
use super::repair::{Damage, Prepared};
use super::syntax_errors;
use crate::limits::reading::MAX_REPARSE_ROUNDS;
use crate::source::{FileId, MAX_NESTING, Problem, Severity, Span};
use crate::syntax::{Class, Code, File, Import, Name, Place};

/// What is put before members that were given without a class.
const CLASS_OPENER: &str = " class ${";

/// A file that has been through tree-sitter.
pub struct Parsed {
    tree: Option<Tree>,
    is_fragment: bool,
    syntax_errors: Vec<Problem>,
}

impl Parsed {
    /// Parses a text, mending it if it has mistakes.
    pub fn mending(prepared: &mut Prepared, file: FileId) -> Parsed {
        let parsed = Parsed::new(&prepared.text, file);
        if parsed.syntax_errors.is_empty() {
            return parsed;
        }
        prepared.recover();
        Parsed::new(&prepared.text, file)
    }

    pub fn new(text: &str, file: FileId) -> Parsed {
        let (mut text, mut parsed) = (Cow::from(text), Parsed::as_read(text, file));
        for _ in 0..MAX_REPARSE_ROUNDS {
            let misreadings = parsed
                .tree
                .as_ref()
                .map(|tree| misreadings::false_casts(tree.root(), &text))
                .unwrap_or_default();
            if misreadings.is_empty() {
                break;
            }
            misreadings
                .into_iter()
                .for_each(|at| text.to_mut().replace_range(at as usize..=at as usize, " "));
            parsed = Parsed::as_read(&text, file);
        }
        parsed
    }

    fn as_read(text: &str, file: FileId) -> Parsed {
        let mut parsed = tree::parse(text);
        let start = parsed.as_ref().and_then(start_of_fragment);
        let mut insertion = Insertion::default();
        if let Some((head, members)) = start.and_then(|at| text.split_at_checked(at)) {
            parsed = tree::parse(&format!("{head}{CLASS_OPENER}{members}\n}}"));
            insertion = Insertion { at: head.len() as u32, length: CLASS_OPENER.len() as u32 };
        }
        let errors = |tree: &tree_sitter::Tree| {
            syntax_errors::describe(tree.root_node(), text, file, insertion.length as usize)
        };
        Parsed {
            syntax_errors: parsed.as_ref().map(errors).unwrap_or_default(),
            tree: parsed.map(|parsed| Tree::new(&parsed, text, file, insertion)),
            is_fragment: start.is_some(),
        }
    }

    /// `text` is what was parsed, and `damage` what had been blanked out of it.
    pub fn read<'a>(self, text: &'a str, damage: &[Damage]) -> File<'a> {
        let Some(tree) = &self.tree else { return File::default() };
        let mut damage: Vec<&Damage> = damage.iter().collect();
        damage.sort_by_key(|damage| damage.span);
        let mut reader = Reader {
            text,
            tree,
            damage,
            syntax_errors: &self.syntax_errors,
            is_taken: vec![false; tree.comments.len()],
            file: File { problems: self.syntax_errors.clone(), ..File::default() },
            code: Code::default(),
            depth: 0,
        };
        for node in tree.root().children() {
            if let Err(failure) = reader.top_level(node, self.is_fragment) {
                reader.report(&failure);
            }
        }
        reader.file
    }
}

/// Where the members start, if the text has something at its top level that belongs in a class.
fn start_of_fragment(parsed: &tree_sitter::Tree) -> Option<usize> {
    let root = parsed.root_node();
    let (mut start, mut is_in_header) = (0, true);
    for node in root.children(&mut root.walk()) {
        match tree::kind_of(node) {
            Kind::Package | Kind::Import if is_in_header => start = node.end_byte(),
            Kind::Package | Kind::Import | Kind::Comment | Kind::Token | Kind::Module => {}
            Kind::Class => is_in_header = false,
            _ => return Some(start),
        }
    }
    None
}

/// Why a piece of code was not read.
struct Failure {
    problem: Problem,
    is_refusal: bool,
    /// Whether the file's diagnostics already have it.
    is_reported: bool,
}

fn mistake(message: String, span: Span) -> Box<Failure> {
    let problem = Problem { severity: Severity::Error, message, span };
    Box::new(Failure { problem, is_refusal: false, is_reported: false })
}

type Read<T> = Result<T, Box<Failure>>;

struct Reader<'a, 't> {
    text: &'a str,
    tree: &'t Tree,
    damage: Vec<&'t Damage>,
    syntax_errors: &'t [Problem],
    /// For each JML comment, whether it has been read.
    is_taken: Vec<bool>,
    file: File<'a>,
    /// The body or initialiser that is being read.
    code: Code,
    depth: usize,
}

impl<'a> Reader<'a, '_> {
    fn top_level(&mut self, node: Node, is_fragment: bool) -> Read<()> {
        let path =
            || node.parts().find(|part| matches!(part.kind(), Kind::Identifier | Kind::ScopedIdentifier));
        match node.kind() {
            Kind::Package => self.file.package = self.path(self.expect(path(), node)?).join("."),
            Kind::Import => self.file.imports.push(Import {
                path: self.path(self.expect(path(), node)?),
                is_static: node.children().any(|word| self.text(word) == "static"),
                is_on_demand: node.child(Kind::Asterisk).is_some(),
            }),
            Kind::Class if is_fragment && self.file.classes.is_empty() => self.fragment(node)?,
            Kind::Class => {
                let jml = self.declaration_annotations(node);
                self.warn_of_stray_contract(&jml);
                self.warn_of_stray_members(&jml);
                self.class(node, Place::TopLevel, &jml)?;
            }
            _ => {}
        }
        Ok(())
    }

    /// The class around bare members has the name of their constructor, if they have one.
    fn fragment(&mut self, node: Node) -> Read<()> {
        let body = self.expect(node.child(Kind::ClassBody), node)?;
        let name = body.child(Kind::Constructor).and_then(|constructor| constructor.child(Kind::Identifier));
        let name = name.map_or("", |name| self.text(name));
        let mut class = Class::new(name, ClassKind::Class, Place::Fragment, body.span());
        class.modifiers.visibility = Some(Visibility::Public);
        class.has_unread_members = true;
        self.class_body(Box::new(class), body).map(drop)
    }

    fn text(&self, node: Node) -> &'a str {
        node.span().of(self.text)
    }

    fn name(&self, node: Node) -> Name<'a> {
        Name { text: self.text(node), span: node.span() }
    }

    /// Reads one level further in.
    fn nested<T>(&mut self, node: Node, read: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        self.check_room(1, node)?;
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    /// The limit is on what the user nested, so the class, statement and call around it do not count.
    fn check_room(&self, levels: usize, node: Node) -> Read<()> {
        const LEVELS_AROUND: usize = 3;
        if self.depth + levels <= MAX_NESTING + LEVELS_AROUND {
            return Ok(());
        }
        let message = format!("This code nests more than {MAX_NESTING} deep, which is farspec's limit.");
        let problem = Problem { severity: Severity::Warning, message, span: node.span() };
        Err(Box::new(Failure { problem, is_refusal: true, is_reported: false }))
    }

    /// Where the grammar expects no keyword, it takes one for a name.
    fn reject_keyword(&self, name: Node) -> Read<()> {
        let message = match self.text(name) {
            "else" => "This `else` has no `if`. Several statements after an `if` need braces.".to_owned(),
            word @ ("catch" | "finally") => format!("This `{word}` has no `try`."),
            word @ ("case" | "default") => format!("This `{word}` is not directly inside a `switch`."),
            word if misreadings::is_reserved(word) => {
                format!("`{word}` is a keyword, so it cannot stand here.")
            }
            _ => return Ok(()),
        };
        Err(mistake(message, name.span()))
    }

    fn expect<T>(&self, part: Option<T>, whole: Node) -> Read<T> {
        part.ok_or_else(|| self.unreadable(whole))
    }

    /// Fails if some of the node was blanked out or did not parse.
    fn intact(&self, node: Node) -> Read<()> {
        let span = node.span();
        let next = self.damage.partition_point(|damage| damage.span.end <= span.start);
        match self.damage.get(next).filter(|damage| damage.span.start < span.end) {
            Some(Damage { problem, is_refusal, .. }) => Err(Box::new(Failure {
                problem: problem.clone(),
                is_refusal: *is_refusal,
                is_reported: true,
            })),
            None if node.has_error() => Err(self.unreadable(node)),
            None => Ok(()),
        }
    }

    fn unreadable(&self, node: Node) -> Box<Failure> {
        let span = node.span();
        let next = self.syntax_errors.partition_point(|error| error.span.end < span.start);
        match self.syntax_errors.get(next).filter(|error| error.span.start <= span.end) {
            Some(known) => Box::new(Failure { problem: known.clone(), is_refusal: false, is_reported: true }),
            None => mistake("Syntax error: Java does not allow this here.".to_owned(), span),
        }
    }

    fn report(&mut self, failure: &Failure) {
        if !failure.is_reported {
            self.file.problems.push(failure.problem.clone());
        }
    }
}
