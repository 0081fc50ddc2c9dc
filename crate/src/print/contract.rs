//! A specification tree as a JML comment.

use super::form::{Form, Level, Mode, Piece, form};
use super::layout::WIDTH;
use super::printer::{Mentions, Position, Printer};
use crate::java::decl::Visibility;
use crate::java::{Program, Spot};
use crate::limits::printing::MIN_CLAUSE_COLUMNS;
use crate::logic::{Op, Store, Term};
use crate::spec::tree::{Behavior, Block, Body, Head, Tree};
use crate::spec::{Frame, Place, Rest, Signal};
use crate::types::{ClassId, Hierarchy, MethodId, Ty};

/// The columns that the method's own indentation and the comment's margin take.
const MARGIN_COLUMNS: usize = 8;

/// How the JML around a contract changes the way that it is printed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    /// It follows the user's cases, or those of an overridden method.
    pub leading_also: bool,
    /// The method is marked `pure`, so its cases need no `assignable`.
    pub pure: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Printed {
    /// The lines, joined. It is not indented.
    pub comment: String,
    pub lines: Vec<Line>,
    /// How deep `{| |}` blocks nest.
    pub nesting: u32,
    pub mentions: Mentions,
}

#[derive(Clone, Debug)]
pub struct Line {
    pub text: String,
    /// The cases that it belongs to, as indices into `Spec::cases`. Empty for `also` and brackets.
    pub cases: Vec<usize>,
}

/// Prints the contract of `method`, whose file has the text `source`.
pub fn contract(
    program: &Program,
    method: MethodId,
    terms: &Store,
    source: &str,
    tree: &Tree,
    style: Style,
) -> Printed {
    measured_contract(Printer::new(program, method, terms, source), tree, style, None)
}

/// What the inner calls of a recursive method make smaller.
pub(crate) struct Measure {
    pub term: Term,
    /// The cases that state it, as indices into `Spec::cases`.
    pub cases: Vec<usize>,
}

/// As `contract`, with `measured_by` clauses.
pub(crate) fn measured_contract<'a>(
    mut printer: Printer<'a>,
    tree: &Tree,
    style: Style,
    measure: Option<&'a Measure>,
) -> Printed {
    let (program, terms) = (printer.program, printer.terms);
    let mut visibility = printer.method.visibility;
    let roots: Vec<Term> = tree.behaviors.iter().flat_map(|(_, block)| block.terms()).collect();
    for term in terms.subterms(&roots, |_| true) {
        if let Op::Quoted(span) = terms.op(term) {
            printer.quotations.push(program.quotation(printer.source, span));
            // What a quoted condition names is known only to be as visible as the case that it comes from.
            visibility = visibility.min(program.visibility_around(span).unwrap_or(visibility));
        }
    }
    let mut writer = Writer { printer, style, measure, visibility, lines: Vec::new(), nesting: 0 };
    writer.tree(tree);
    // What the clauses name is known only once they are printed.
    match writer.printer.mentions.greatest_visibility(program, writer.printer.method.class) {
        Some(greatest) if greatest < visibility => {
            writer = Writer { visibility: greatest, lines: Vec::new(), nesting: 0, ..writer };
            writer.tree(tree);
        }
        Some(_) => {}
        None => writer.printer.mentions.unnameable = true,
    }
    let Writer { printer, mut lines, nesting, .. } = writer;
    if let Some(first) = lines.first_mut() {
        first.text.replace_range(..2, "/*");
        lines.push(Line { text: "  @*/".to_owned(), cases: Vec::new() });
    }
    let comment = lines.iter().map(|line| line.text.as_str()).collect::<Vec<_>>().join("\n");
    Printed { comment, lines, nesting, mentions: printer.mentions }
}

/// The cases of a block, each with the clauses of the blocks around it.
fn flattened(block: &Block) -> Vec<Block> {
    let Body::Blocks(inner) = &block.body else { return vec![block.clone()] };
    let with_head = |case: Block| Block { head: [&block.head[..], &case.head].concat(), ..case };
    inner.iter().flat_map(flattened).map(with_head).collect()
}

fn modifier(visibility: Visibility) -> &'static str {
    match visibility {
        Visibility::Public => "public ",
        Visibility::Protected => "protected ",
        Visibility::Package => "",
        Visibility::Private => "private ",
    }
}

struct Writer<'a> {
    printer: Printer<'a>,
    style: Style,
    measure: Option<&'a Measure>,
    visibility: Visibility,
    lines: Vec<Line>,
    nesting: u32,
}

impl Writer<'_> {
    fn line(&mut self, depth: usize, text: &str, cases: &[usize]) {
        self.lines.push(Line { text: format!("  @ {}{text}", "  ".repeat(depth)), cases: cases.to_vec() });
    }

    fn lines(&mut self, depth: usize, texts: Vec<String>, cases: &[usize]) {
        texts.iter().for_each(|text| self.line(depth, text, cases));
    }

    fn tree(&mut self, tree: &Tree) {
        for (behavior, block) in &tree.behaviors {
            if self.visibility == self.printer.method.visibility {
                self.behavior(*behavior, block);
            } else {
                // OpenJML gives a nested case the method's visibility, whatever the case around it has.
                flattened(block).iter().for_each(|case| self.behavior(*behavior, case));
            }
        }
        if self.printer.program.spot(self.printer.id) == (Spot::First { has_also: false }) {
            self.line(0, "also", &[]);
        }
    }

    fn behavior(&mut self, behavior: Behavior, block: &Block) {
        if !self.lines.is_empty() || self.style.leading_also {
            self.line(0, "also", &[]);
        }
        let keyword = match behavior {
            Behavior::Normal => "normal_behavior",
            Behavior::Exceptional => "exceptional_behavior",
            Behavior::Either => "behavior",
        };
        self.line(0, &format!("{}{keyword}", modifier(self.visibility)), &block.cases);
        self.block(block, 1);
    }

    fn block(&mut self, block: &Block, depth: usize) {
        let start = self.lines.len();
        let room = WIDTH.saturating_sub(MARGIN_COLUMNS + 2 * depth).max(MIN_CLAUSE_COLUMNS);
        for &head in &block.head {
            let texts = self.printer.head(head, room);
            self.lines(depth, texts, &block.cases);
        }
        match &block.body {
            Body::Case(rest) => {
                if let Some(measure) =
                    self.measure.filter(|it| block.cases.iter().any(|at| it.cases.contains(at)))
                {
                    let texts = self.printer.wrapped("measured_by", measure.term, Position::Pre, room);
                    self.lines(depth, texts, &block.cases);
                }
                let texts = self.printer.rest(rest, self.style.pure, room);
                self.lines(depth, texts, &block.cases);
                if self.lines.len() == start {
                    // JML has no empty case.
                    let is_pure = rest.frame.is_nothing();
                    self.line(
                        depth,
                        if is_pure { "assignable \\nothing;" } else { "ensures true;" },
                        &block.cases,
                    );
                }
            }
            Body::Blocks(blocks) => {
                self.nesting = self.nesting.max(depth as u32);
                for (index, inner) in blocks.iter().enumerate() {
                    self.line(depth, if index == 0 { "{|" } else { "also" }, &[]);
                    self.block(inner, depth + 1);
                }
                self.line(depth, "|}", &[]);
            }
        }
    }
}

impl Printer<'_> {
    /// A `requires` or `old` clause, in lines of about `room` columns.
    pub fn head(&mut self, head: Head, room: usize) -> Vec<String> {
        match head {
            Head::Requires(condition) => self.wrapped("requires", condition, Position::Pre, room),
            Head::Old { name, value } => {
                let (ty, text) = (self.terms.ty(name), self.name_for(name, value));
                let keyword =
                    if ty.is_reference() && !self.terms.is_non_null(name) { "old nullable " } else { "old " };
                let mut clause = self.clause(Position::Pre, &[]);
                let declaration = clause.declaration(text, value, ty, Mode::default());
                clause
                    .write(form![Any; keyword, declaration.at(Level::Any)].at(Level::Any), usize::MAX)
                    .lines(room)
            }
        }
    }

    /// The clauses that follow a case's precondition, in lines of about `room` columns.
    pub fn rest(&mut self, rest: &Rest, pure: bool, room: usize) -> Vec<String> {
        let behavior = Behavior::of(rest);
        let position = Position::Post(&rest.frame);
        let mut lines =
            if pure { Vec::new() } else { self.frame("assignable", &rest.frame, Position::Pre, room) };
        let never = if behavior == Behavior::Either { &[Term::FALSE][..] } else { &[] };
        for &clause in rest.ensures.as_deref().unwrap_or(never) {
            lines.extend(self.wrapped("ensures", clause, position, room));
        }
        if behavior != Behavior::Normal {
            let classes = self.thrown(&rest.signals);
            lines.extend(self.list("signals_only", classes, room));
        }
        // `signals` accepts only subclasses of `Exception`.
        let (program, known) = (self.program, self.program.known);
        let is_error = |signal: &Signal| program.is_subtype(Ty::class(signal.class), Ty::class(known.error));
        for signal in rest.signals.iter().filter(|signal| !is_error(signal)) {
            let class = if signal.class == known.throwable { known.exception } else { signal.class };
            for &fact in &signal.facts {
                let class = self.type_name(Ty::class(class));
                let name = self.exception_name();
                lines.extend(self.wrapped(&format!("signals ({class} {name})"), fact, position, room));
            }
        }
        if rest.diverges {
            lines.push("diverges true;".to_owned());
        }
        lines
    }

    /// `keyword a, b;`, as for `assignable` or `loop_writes`.
    pub fn frame(
        &mut self,
        keyword: &str,
        frame: &Frame,
        position: Position<'_>,
        room: usize,
    ) -> Vec<String> {
        let Frame::Only(places) = frame else { return vec![format!("{keyword} \\everything;")] };
        let is_under_construction = |place: &Place| {
            self.method.is_constructor
                && matches!(position, Position::Pre)
                && matches!(place, Place::Field(Some(object), _) if self.terms.op(*object) == Op::This)
        };
        let places: Vec<Place> =
            places.iter().copied().filter(|place| !is_under_construction(place)).collect();
        let roots: Vec<Term> = places.iter().flat_map(|place| place.terms()).collect();
        let mut clause = self.clause(position, &roots);
        let mut seen = rustc_hash::FxHashSet::default();
        let mut texts = Vec::new();
        for place in places {
            // Several model fields of one object all read `o.*`.
            let form = clause.place(place);
            let text = clause.write(form.at(Level::Any), usize::MAX).text;
            if seen.insert(text.clone()) {
                texts.push(text);
            }
        }
        self.list(keyword, texts, room)
    }

    /// `keyword a, b;` in lines of about `room` columns, or `keyword \nothing;`.
    fn list(&mut self, keyword: &str, items: Vec<String>, room: usize) -> Vec<String> {
        let end = if items.is_empty() { "\\nothing;" } else { ";" };
        let mut pieces = vec![format!("{keyword} ").into()];
        for (index, item) in items.into_iter().enumerate() {
            pieces.extend([",".into(), Piece::Gap].into_iter().filter(|_| index > 0));
            pieces.push(item.into());
        }
        pieces.push(end.into());
        let form = Form { level: Level::Any, pieces };
        self.clause(Position::Pre, &[]).write(form.at(Level::Any), usize::MAX).lines(room)
    }

    /// The list of `signals_only`. A class that cannot be named here is replaced by its nearest superclass
    /// that can.
    fn thrown(&mut self, signals: &[Signal]) -> Vec<String> {
        let program = self.program;
        let named = |signal: &Signal| {
            let mut line =
                std::iter::successors(Some(signal.class), |&class| program.class(class).superclass);
            let has_name = |&class: &ClassId| self.name_of_type(Ty::class(class)).is_some();
            Ty::class(line.find(has_name).unwrap_or(program.known.throwable))
        };
        let all: Vec<Ty> = signals.iter().map(named).collect();
        let mut names = Vec::new();
        for (index, &ty) in all.iter().enumerate() {
            let is_covered = all.iter().any(|&other| other != ty && program.is_subtype(ty, other));
            if !is_covered && !all[..index].contains(&ty) {
                names.push(self.type_name(ty));
            }
        }
        names
    }
}
