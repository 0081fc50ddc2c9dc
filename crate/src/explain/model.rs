//! What the core hands the page for the one method in view.
//!
//! The page only draws this data: every formula, rule and sentence is printed here, as plain text.
//! A `sentence` is one plain sentence that says what happened and why; code in it stands between
//! backticks. Lists are in the order in which the page shows them, and things refer to each other
//! by their index in such a list. Everything is linked through paths: a path belongs to one final
//! case, and takes its colour from it.

use serde::Serialize;

pub use crate::inputs::InputValue;
use crate::obligations::Obligation;
pub use crate::pipeline::ContractSize;
use crate::report::Range;

/// An index into [`Trace::nodes`].
pub type NodeIndex = u32;
/// An index into [`Trace::paths`].
pub type PathIndex = u32;
/// An index into [`Explanation::cases`].
pub type CaseIndex = u32;
/// An index into [`Far::vertices`].
pub type VertexIndex = u32;

/// Gives each type its JSON and TypeScript forms, with fields in camel case.
macro_rules! structs {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[serde(rename_all = "camelCase")]
        $item
    )*};
}

/// Gives each enum its JSON and TypeScript forms, as strings in kebab case.
macro_rules! enums {
    ($($item:item)*) => {$(
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[serde(rename_all = "kebab-case")]
        $item
    )*};
}

structs! {
    /// The five stages of one method. A method that was not run has the default value.
    pub struct Explanation {
        pub trace: Trace,
        pub raw: RawSpecification,
        /// Every pass of the preset in order, those that changed nothing or are switched off too.
        pub tidy: Vec<TidyPass>,
        pub far: Far,
        pub contract: PrintedContract,
        /// The cases after tidying, which FAR starts from and the contract prints.
        pub cases: Vec<FinalCase>,
        /// What "Try it" asks for: the parameters, then the fields that the method reads.
        pub inputs: Vec<MethodInput>,
        /// The verdicts on the method's obligations, if it has any.
        pub check: Option<ContractCheck>,
    }

    /// The execution tree. Each node is one step of the timeline.
    pub struct Trace {
        /// In the order of execution: the entry first, and every node after its parents.
        pub nodes: Vec<TraceNode>,
        pub paths: Vec<TracePath>,
        /// Says what was left out, if the trace was too big to show (past about 400 nodes).
        pub truncated: Option<String>,
    }

    pub struct TraceNode {
        /// None for the entry, several at a join, else one.
        pub parents: Vec<NodeIndex>,
        pub kind: StepKind,
        /// The node's text in the tree, short: `c = a`, `!(c < b)`, `return -1`.
        pub label: String,
        pub range: Range,
        pub sentence: String,
        pub rule: AppliedRule,
        /// What the step adds in passive form, as `c₁ = a₀`.
        pub passive: Vec<String>,
        /// The whole store after the step.
        pub store: Vec<StoreEntry>,
        /// The whole path condition after the step; empty means `true`.
        pub condition: Vec<Conjunct>,
        /// Why a dead branch is dead, what is known of a call, or what a loop step forgets.
        pub note: Option<String>,
        /// At the three steps of a loop.
        pub invariants: Vec<ShownInvariant>,
    }

    /// A rule of SP.
    pub struct AppliedRule {
        /// As `Assignment`.
        pub name: String,
        /// As `sp(V = E, P) = P ∧ V′ = E`.
        pub general: String,
        /// With this statement filled in, as `sp(c = a, P) = P ∧ c₁ = a₀`.
        pub filled: String,
    }

    pub struct StoreEntry {
        /// A variable, a field or an element: `c`, `this.balance`, `a[i₀]`.
        pub name: String,
        /// In terms of entry values, as `a₀ + 1`.
        pub value: String,
        /// Whether this step wrote it.
        pub changed: bool,
    }

    pub struct Conjunct {
        pub text: String,
        /// Whether this step added it.
        pub changed: bool,
    }

    pub struct ShownInvariant {
        /// As `loop_invariant 0 <= i` or `decreases n - i`.
        pub text: String,
        /// Where it came from, as `given on line 3, proved` or `inferred: i counts up from 0`.
        pub origin: String,
    }

    /// A finished path.
    pub struct TracePath {
        /// Its last node; none if the trace was cut before it.
        pub leaf: Option<NodeIndex>,
        /// As `returns -1` or `throws ArithmeticException`.
        pub outcome: String,
        /// None if tidying dropped it.
        pub case: Option<CaseIndex>,
    }

    /// A case in specification normal form, at any stage.
    pub struct ShownCase {
        pub behavior: CaseBehavior,
        /// The paths that it stands for.
        pub paths: Vec<PathIndex>,
        /// Its `old` and `requires` clauses.
        pub pre: Vec<ShownClause>,
        pub rest: Vec<ShownClause>,
    }

    pub struct ShownClause {
        /// With its keyword and without the semicolon, as `requires a < b`.
        pub text: String,
        /// The source that gave rise to it, where known.
        pub ranges: Vec<Range>,
    }

    /// The SNF as SP gave it, locals and all: one case for each path.
    pub struct RawSpecification {
        pub sentence: String,
        pub cases: Vec<ShownCase>,
    }

    /// The page pairs `before` with `after` by their paths, and marks the clauses whose text differs.
    pub struct TidyPass {
        /// As in [`crate::options::Options::skip`].
        pub name: String,
        /// As `Drop tautologies`.
        pub title: String,
        pub sentence: String,
        /// Whether it can be switched off.
        pub optional: bool,
        pub skipped: bool,
        /// Empty if it changed nothing; then `before` and `after` may be empty too.
        pub changes: Vec<TidyChange>,
        pub before: Vec<ShownCase>,
        pub after: Vec<ShownCase>,
    }

    pub struct TidyChange {
        /// The paths of the cases that it touched.
        pub paths: Vec<PathIndex>,
        /// A sentence that says what changed and why that keeps the contract true.
        pub reason: String,
    }

    pub struct FinalCase {
        pub case: ShownCase,
        /// An input that takes this case, in the form that `tryInput` reads, if one was found.
        pub example: Option<Vec<InputValue>>,
    }

    /// A run of FAR. Where it runs once for each behaviour, the runs' rounds are zipped together.
    pub struct Far {
        /// The first step: the cases become vertices.
        pub sentence: String,
        /// The cases, then the parents in the order in which merges made them.
        pub vertices: Vec<FarVertex>,
        /// The rounds that merged something.
        pub rounds: Vec<FarRound>,
        /// Why it stopped: no two vertices share a precondition, there is one case, FAR is off.
        pub stop: String,
        /// The last step: what is left hangs under the root, and the tree is read as a contract.
        pub finish: String,
        /// Says what was left out, if the graph was too big to show (past about 24 cases).
        /// What is shown is then closed: no edge, merge or parent names a vertex that is missing.
        pub summary: Option<String>,
    }

    /// A vertex as it was when it was made.
    pub struct FarVertex {
        /// None for a parent.
        pub case: Option<CaseIndex>,
        /// As sentences call it: `C1` for the first case, `P1` for the first parent.
        pub name: String,
        pub pre: Vec<ShownClause>,
        /// Empty for a parent.
        pub rest: Vec<ShownClause>,
        /// For a parent, the merged pair. One of the pair that is itself a parent and has no clause
        /// left dissolves, and its children stand here in its place.
        pub children: Vec<VertexIndex>,
    }

    pub struct FarRound {
        /// Each pair once, with a weight above 0.
        pub edges: Vec<FarEdge>,
        pub edges_sentence: String,
        /// Every vertex in the graph is in one, if only by itself.
        pub components: Vec<Vec<VertexIndex>>,
        pub components_sentence: String,
        /// One for each component with more than one vertex.
        pub merges: Vec<FarMerge>,
    }

    pub struct FarEdge {
        pub left: VertexIndex,
        pub right: VertexIndex,
        pub weight: u32,
    }

    /// Three steps: the pair is chosen, its shared clauses lift out, and it moves under its parent.
    pub struct FarMerge {
        pub edge: FarEdge,
        /// The clauses that leave the left vertex, as indices into its `pre`.
        pub left_shared: Vec<u32>,
        pub right_shared: Vec<u32>,
        pub parent: VertexIndex,
        /// Whether the parent goes back into the graph, as in `nested` mode.
        pub reenters: bool,
        pub choose_sentence: String,
        pub lift_sentence: String,
        pub attach_sentence: String,
    }

    pub struct PrintedContract {
        pub sentence: String,
        /// The lines of the report's `contract`, in order.
        pub lines: Vec<ContractLine>,
        /// The raw specification, printed.
        pub raw: ContractSize,
        /// The tidied cases, printed without FAR.
        pub tidied: ContractSize,
        pub factored: ContractSize,
    }

    pub struct ContractLine {
        pub text: String,
        /// The cases that it speaks for: several above a block, none for `also` and brackets.
        pub cases: Vec<CaseIndex>,
        /// The source that gave rise to it, where known.
        pub ranges: Vec<Range>,
    }

    pub struct MethodInput {
        /// As `a`, `balance` or `from.balance`.
        pub name: String,
        /// As `int[]`.
        pub type_name: String,
    }

    /// What the method does on values that the user typed.
    pub struct Trial {
        pub status: TrialStatus,
        /// The outcome, as ``Returns `-1`.``, or why there is none.
        pub sentence: String,
        /// The one path that the values take, or all that they may take.
        pub paths: Vec<PathIndex>,
        pub case: Option<CaseIndex>,
        /// The name of the input whose value is invalid.
        pub input: Option<String>,
    }

    /// A real run on values that the user typed.
    #[non_exhaustive]
    pub struct MethodRun {
        pub trial: Trial,
        pub result: Option<String>,
        /// The places that were written, with their new values.
        pub writes: Vec<InputValue>,
        /// What was printed.
        pub output: String,
        /// The lines that ran.
        pub lines: Vec<u32>,
        /// A sentence for each obligation that this run broke.
        pub broken: Vec<String>,
        /// The last is the end of the run.
        pub steps: Vec<RunStep>,
        /// Whether steps before the last are left out.
        pub is_cut_short: bool,
    }

    /// The state just before some code runs.
    #[non_exhaustive]
    pub struct RunStep {
        pub range: Range,
        pub line: u32,
        pub sentence: String,
        /// The calls in progress, the outermost first.
        pub frames: Vec<RunFrame>,
    }

    #[non_exhaustive]
    pub struct RunFrame {
        pub name: String,
        pub variables: Vec<RunVariable>,
    }

    #[non_exhaustive]
    pub struct RunVariable {
        pub name: String,
        pub value: String,
        /// Whether it is new, or differs from the step before.
        pub is_changed: bool,
    }

    /// An obligation with its place in the source.
    #[non_exhaustive]
    pub struct PlacedObligation {
        pub obligation: Obligation,
        /// The clause, statement or call; for a clause that stands elsewhere, the method's name.
        pub range: Range,
        /// The clause of the class, or the inherited one, that it comes from.
        pub clause: Option<Range>,
        /// The index of its method in the report, if that lists it.
        pub method: Option<u32>,
        /// Whether it is proved only under an assumption, or only because no input is allowed.
        pub is_conditional: bool,
    }

    pub struct ContractCheck {
        pub clauses: Vec<CheckedClause>,
        /// Whether the inferred contract says more than the user's; none if that is undecided.
        pub stronger: Option<bool>,
        /// Says so.
        pub sentence: String,
    }

    pub struct CheckedClause {
        /// As the user wrote it.
        pub text: String,
        pub range: Range,
        pub verdict: ClauseVerdict,
        pub sentence: String,
        /// For a refuted clause, in the form that `tryInput` reads; else empty.
        pub counterexample: Vec<InputValue>,
        /// The path that the counter-example takes.
        pub path: Option<PathIndex>,
    }
}

enums! {
    pub enum StepKind {
        #[default]
        Entry,
        Assign,
        /// Of a field or an array element.
        Write,
        Allocate,
        /// One arm of a fork.
        Branch,
        /// An arm that no input takes.
        Dead,
        Join,
        Call,
        Throw,
        Catch,
        /// Also the end of a `void` method.
        Return,
        LoopEntry,
        LoopIteration,
        LoopExit,
    }

    pub enum CaseBehavior {
        #[default]
        Normal,
        Exceptional,
        /// It may return or throw.
        Either,
    }

    pub enum TrialStatus {
        /// The run came to its end.
        Taken,
        /// The user's `requires` or an invariant rules the values out.
        Excluded,
        /// The run was given up, as at a call of code that is not given.
        #[default]
        Undetermined,
        /// A value is missing, or is not of its input's type.
        Invalid,
    }

    pub enum ClauseVerdict {
        Proved,
        Refuted,
        #[default]
        Undecided,
    }
}
