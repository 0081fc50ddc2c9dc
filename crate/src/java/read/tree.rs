//! tree-sitter's tree, copied in one pass into a flat array that is cheap to walk.

use std::cell::RefCell;
use std::sync::OnceLock;

use tree_sitter::{Language, Parser};

use crate::annotation::key_length;
use crate::source::{FileId, Span};

macro_rules! kinds {
    ($($kind:ident = $($name:literal)|+,)*) => {
        /// The kinds of node that the reader tells apart.
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub enum Kind { $($kind,)* Token, Error, Other }

        fn kind_named(name: &str) -> Kind {
            match name { $($($name)|+ => Kind::$kind,)* _ => Kind::Other }
        }
    };
}

kinds! {
    Comment = "line_comment" | "block_comment",
    Literal = "decimal_integer_literal" | "hex_integer_literal" | "octal_integer_literal"
        | "binary_integer_literal" | "decimal_floating_point_literal" | "hex_floating_point_literal"
        | "true" | "false" | "character_literal" | "string_literal" | "null_literal",
    Identifier = "identifier" | "underscore_pattern",
    ScopedIdentifier = "scoped_identifier",
    This = "this",
    Super = "super",
    Parenthesized = "parenthesized_expression",
    Assignment = "assignment_expression",
    Binary = "binary_expression",
    InstanceOf = "instanceof_expression",
    Lambda = "lambda_expression",
    Ternary = "ternary_expression",
    Update = "update_expression",
    Unary = "unary_expression",
    Cast = "cast_expression",
    Switch = "switch_expression",
    ClassLiteral = "class_literal",
    New = "object_creation_expression",
    FieldAccess = "field_access",
    ArrayAccess = "array_access",
    Call = "method_invocation",
    Reference = "method_reference",
    NewArray = "array_creation_expression",
    ArrayInitializer = "array_initializer",
    Length = "dimensions_expr",
    Dimensions = "dimensions",
    Arguments = "argument_list",
    SwitchRule = "switch_rule",
    SwitchLabel = "switch_label",
    Pattern = "pattern",
    RecordPattern = "record_pattern",
    Guard = "guard",
    Block = "block" | "constructor_body",
    ExpressionStatement = "expression_statement",
    Labelled = "labeled_statement",
    Assert = "assert_statement",
    Do = "do_statement",
    Break = "break_statement",
    Continue = "continue_statement",
    Return = "return_statement",
    Yield = "yield_statement",
    Synchronized = "synchronized_statement",
    Throw = "throw_statement",
    Try = "try_statement" | "try_with_resources_statement",
    Catch = "catch_clause",
    CatchType = "catch_type",
    Finally = "finally_clause",
    Resources = "resource_specification",
    If = "if_statement",
    While = "while_statement",
    For = "for_statement",
    ForEach = "enhanced_for_statement",
    Construct = "explicit_constructor_invocation",
    Variables = "local_variable_declaration" | "field_declaration" | "constant_declaration",
    Declarator = "variable_declarator",
    Annotation = "marker_annotation" | "annotation",
    Modifiers = "modifiers",
    Module = "module_declaration",
    Package = "package_declaration",
    Import = "import_declaration",
    Asterisk = "asterisk",
    Class = "class_declaration" | "interface_declaration" | "enum_declaration" | "record_declaration"
        | "annotation_type_declaration",
    ClassBody = "class_body" | "interface_body" | "enum_body" | "annotation_type_body",
    EnumMembers = "enum_body_declarations",
    EnumConstant = "enum_constant",
    Superclass = "superclass",
    Interfaces = "super_interfaces" | "extends_interfaces",
    TypeParameters = "type_parameters",
    TypeBound = "type_bound",
    StaticInitializer = "static_initializer",
    Method = "method_declaration" | "annotation_type_element_declaration",
    Constructor = "constructor_declaration" | "compact_constructor_declaration",
    Parameters = "formal_parameters",
    Parameter = "formal_parameter",
    SpreadParameter = "spread_parameter",
    Throws = "throws",
    BuiltinType = "void_type" | "integral_type" | "floating_point_type" | "boolean_type",
    TypeName = "type_identifier",
    ScopedType = "scoped_type_identifier",
    GenericType = "generic_type",
    ArrayType = "array_type",
    AnnotatedType = "annotated_type",
    TypeArguments = "type_arguments",
    Wildcard = "wildcard",
}

impl Kind {
    pub fn is_type(self) -> bool {
        use Kind::*;
        matches!(self, BuiltinType | TypeName | ScopedType | GenericType | ArrayType | AnnotatedType)
    }
}

fn language() -> Language {
    tree_sitter_java::LANGUAGE.into()
}

/// The kind of each of the grammar's symbols.
fn kinds() -> &'static [Kind] {
    static KINDS: OnceLock<Vec<Kind>> = OnceLock::new();
    KINDS.get_or_init(|| {
        let language = language();
        let kind = |id: u16| match language.node_kind_for_id(id) {
            Some(name) if language.node_kind_is_named(id) => kind_named(name),
            _ => Kind::Token,
        };
        (0..language.node_kind_count() as u16).map(kind).collect()
    })
}

pub fn parse(text: &str) -> Option<tree_sitter::Tree> {
    thread_local!(static PARSER: RefCell<Parser> = RefCell::new(Parser::new()));
    PARSER.with_borrow_mut(|parser| {
        if parser.language().is_none() {
            parser.set_language(&language()).ok()?;
        }
        parser.parse(text, None)
    })
}

pub fn kind_of(node: tree_sitter::Node) -> Kind {
    kinds().get(usize::from(node.kind_id())).copied().unwrap_or(Kind::Error)
}

/// Text that was put into the user's before parsing it.
#[derive(Clone, Copy, Default)]
pub struct Insertion {
    pub at: u32,
    pub length: u32,
}

/// A comment that starts with `@`, perhaps after spaces or keys.
pub struct Comment {
    pub span: Span,
    /// Where the next token starts.
    pub before: u32,
}

struct Entry {
    kind: Kind,
    has_error: bool,
    start: u32,
    end: u32,
    /// The index just past its descendants, which follow it.
    next: u32,
}

pub struct Tree {
    file: FileId,
    entries: Vec<Entry>,
    pub comments: Vec<Comment>,
}

impl Tree {
    /// Copies `parsed`, with positions in `text`, which lacks the insertion.
    pub fn new(parsed: &tree_sitter::Tree, text: &str, file: FileId, insertion: Insertion) -> Tree {
        let place = |byte: usize| {
            let byte = byte as u32;
            (byte - byte.saturating_sub(insertion.at).min(insertion.length)).min(text.len() as u32)
        };
        let root = parsed.root_node();
        let (entries, any_error) = (Vec::with_capacity(root.descendant_count()), root.has_error());
        let mut tree = Tree { file, entries, comments: Vec::new() };
        let (mut open, mut placed_comments) = (Vec::new(), 0);
        let mut cursor = root.walk();
        loop {
            let node = cursor.node();
            let (kind, start, end) = (kind_of(node), place(node.start_byte()), place(node.end_byte()));
            if kind == Kind::Comment {
                // A mark on a type argument says nothing of the variable.
                if open.last().is_none_or(|&parent: &usize| tree.entries[parent].kind != Kind::TypeArguments)
                {
                    tree.keep_if_annotation(Span { file, start, end }, text);
                }
            } else {
                tree.comments[placed_comments..].iter_mut().for_each(|comment| comment.before = start);
                placed_comments = tree.comments.len();
                let (index, has_error) = (tree.entries.len(), any_error && node.has_error());
                tree.entries.push(Entry { kind, has_error, start, end, next: index as u32 + 1 });
                if !is_atom(kind) && cursor.goto_first_child() {
                    open.push(index);
                    continue;
                }
            }
            while !cursor.goto_next_sibling() {
                let Some(parent) = open.pop() else { return tree };
                tree.entries[parent].next = tree.entries.len() as u32;
                cursor.goto_parent();
            }
        }
    }

    fn keep_if_annotation(&mut self, span: Span, text: &str) {
        let after_opener = span.of(text).get(2..).unwrap_or_default();
        if after_opener.trim_start_matches(' ').starts_with('@') || key_length(after_opener) > 0 {
            self.comments.push(Comment { span, before: u32::MAX });
        }
    }

    pub fn root(&self) -> Node<'_> {
        Node { tree: self, index: 0 }
    }
}

fn is_atom(kind: Kind) -> bool {
    matches!(kind, Kind::Token | Kind::Identifier | Kind::Literal | Kind::BuiltinType | Kind::TypeName)
}

#[derive(Clone, Copy)]
pub struct Node<'t> {
    tree: &'t Tree,
    index: u32,
}

impl<'t> Node<'t> {
    fn entry(self) -> &'t Entry {
        &self.tree.entries[self.index as usize]
    }

    pub fn kind(self) -> Kind {
        self.entry().kind
    }

    pub fn has_error(self) -> bool {
        self.entry().has_error
    }

    pub fn span(self) -> Span {
        Span { file: self.tree.file, start: self.entry().start, end: self.entry().end }
    }

    pub fn children(self) -> Children<'t> {
        Children { next: Node { index: self.index + 1, ..self }, end: self.entry().next, skips_tokens: false }
    }

    /// The children that are not keywords or punctuation.
    pub fn parts(self) -> Children<'t> {
        Children { skips_tokens: true, ..self.children() }
    }

    pub fn child(self, kind: Kind) -> Option<Node<'t>> {
        self.children().find(|child| child.kind() == kind)
    }

    /// The parts of the child of this kind; none if there is no such child.
    pub fn parts_of(self, kind: Kind) -> Children<'t> {
        self.child(kind).map_or(Children { end: 0, ..self.parts() }, Node::parts)
    }

    pub fn type_child(self) -> Option<Node<'t>> {
        self.children().find(|child| child.kind().is_type())
    }

    /// Itself and all that is inside it, in source order.
    pub fn descendants(self) -> impl Iterator<Item = Node<'t>> {
        (self.index..self.entry().next).map(move |index| Node { index, ..self })
    }
}

#[derive(Clone)]
pub struct Children<'t> {
    next: Node<'t>,
    end: u32,
    skips_tokens: bool,
}

impl<'t> Iterator for Children<'t> {
    type Item = Node<'t>;

    fn next(&mut self) -> Option<Node<'t>> {
        while self.next.index < self.end {
            let node = self.next;
            self.next.index = node.entry().next;
            if !self.skips_tokens || node.kind() != Kind::Token {
                return Some(node);
            }
        }
        None
    }
}
