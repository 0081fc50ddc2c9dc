//! The fields and variants of every public type of the release. A caller may write a struct literal or a
//! `match` with no `_` arm, so adding a field or a variant breaks that caller as surely as removing one.
//!
//! The compiler does the checking, and nothing here runs. These lists never change.

use farspec::{explain, java, logic, options, pipeline, print, report, source, sp, spec, tidy, types};

/// The real module, with a type argument given to its generic types.
mod far {
    pub use farspec::far::{Edge, Merge, Round};
    pub type Factored = farspec::far::Factored<char>;
    pub type Vertex = farspec::far::Vertex<char>;
}

/// Each struct has exactly these fields, and can be written as a literal.
macro_rules! all_fields {
    ($($($name:ident)::+ { $($field:tt),* $(,)? })*) => {$(
        const _: fn() = || {
            let _ = |old @ $($name)::+ { .. }| {
                $($name)::+ { $($field: old.$field,)* }
            };
        };
    )*};
}

/// Each struct has private fields too, and so may gain more.
macro_rules! some_fields {
    ($($($name:ident)::+ { $($field:ident),* $(,)? })*) => {$(
        const _: fn() = || {
            let _ = |$($name)::+ { $($field: _,)* .. }| ();
        };
    )*};
}

/// Each enum has exactly these variants.
macro_rules! all_variants {
    ($($($name:ident)::+ { $($variant:ident),* $(,)? })*) => {$(
        const _: fn() = || {
            use $($name)::+ as Enum;
            let _ = |value| match value {
                $(Enum::$variant { .. } => (),)*
            };
        };
    )*};
}

all_fields! {
    explain::model::Explanation { trace, raw, tidy, far, contract, cases, inputs, check }
    explain::model::Trace { nodes, paths, truncated }
    explain::model::TraceNode {
        parents, kind, label, range, sentence, rule, passive, store, condition, note, invariants,
    }
    explain::model::AppliedRule { name, general, filled }
    explain::model::StoreEntry { name, value, changed }
    explain::model::Conjunct { text, changed }
    explain::model::ShownInvariant { text, origin }
    explain::model::TracePath { leaf, outcome, case }
    explain::model::ShownCase { behavior, paths, pre, rest }
    explain::model::ShownClause { text, ranges }
    explain::model::RawSpecification { sentence, cases }
    explain::model::TidyPass { name, title, sentence, optional, skipped, changes, before, after }
    explain::model::TidyChange { paths, reason }
    explain::model::FinalCase { case, example }
    explain::model::Far { sentence, vertices, rounds, stop, finish, summary }
    explain::model::FarVertex { case, name, pre, rest, children }
    explain::model::FarRound { edges, edges_sentence, components, components_sentence, merges }
    explain::model::FarEdge { left, right, weight }
    explain::model::FarMerge {
        edge, left_shared, right_shared, parent, reenters, choose_sentence, lift_sentence, attach_sentence,
    }
    explain::model::PrintedContract { sentence, lines, raw, tidied, factored }
    explain::model::ContractLine { text, cases, ranges }
    explain::model::ContractSize { lines, nesting }
    explain::model::MethodInput { name, type_name }
    explain::model::Trial { status, sentence, paths, case, input }
    explain::model::ContractCheck { clauses, stronger, sentence }
    explain::model::CheckedClause { text, range, verdict, sentence, counterexample, path }
    explain::model::InputValue { name, value }
    far::Edge { left, right, weight }
    far::Merge { edge, left_shared, right_shared, parent, reenters }
    far::Round { edges, components, merges }
    far::Factored { vertices, roots, rounds }
    java::ast::LocalId { 0 }
    java::ast::Label { 0 }
    java::ast::Expr { kind, ty, span }
    java::ast::Unknown { why, operands, has_receiver, has_effects, is_new }
    java::ast::Link { convert, op, right, ty, span }
    java::ast::Call { method, receiver, args, is_virtual }
    java::ast::Switch { label, selector, arms, exhaustive }
    java::ast::Arm { tests, is_default, guard, body, span }
    java::ast::Stmt { kind, span }
    java::ast::Loop { label, kind, body, spec, header, anchor, in_scope }
    java::ast::LoopSpec { invariants, decreases, writes }
    java::ast::Try { resources, body, catches, finally }
    java::ast::Resource { local, init, close }
    java::ast::Catch { classes, local, body, header }
    java::ast::Clause { expr, span }
    java::ast::FrameClause { locations, span }
    java::decl::Marks { nullable, spec_visibility, purity, math_mode, spec_wraps, anchor }
    java::decl::Class {
        name, package, kind, origin, visibility, is_final, is_abstract, is_local, outer, is_inner, superclass,
        interfaces, fields, methods, type_parameters, marks, span,
    }
    java::decl::Field {
        name, class, ty, origin, visibility, is_static, is_final, is_volatile, role, constant, init, marks,
        span,
    }
    java::decl::Local { name, ty, marks, span }
    java::decl::Method {
        name, class, origin, visibility, is_static, is_final, is_constructor, arity, locals, returns, throws,
        overrides, says_override, body, contract, marks, span, name_span,
    }
    java::decl::Contract { cases, span, is_broken }
    java::decl::ContractCase { behavior, olds, requires, ensures, frames, signals_only, signals, diverges }
    java::decl::Signals { class, exception, clause }
    java::nullity::Mark { declaration, file, anchor }
    java::outline::Cut { bytes, replacement }
    java::outline::Member { shape, tokens, depth }
    java::outline::Outline { members, unclosed }
    java::repair::Damage { span, problem, is_refusal }
    java::syntax_errors::Mistake { bytes, message, is_refusal }
    java::Known {
        object, string, class, enum_, record, throwable, exception, runtime_exception, error, assertion_error,
        null_pointer_exception, array_index_out_of_bounds_exception, arithmetic_exception,
        class_cast_exception, negative_array_size_exception, array_store_exception, boolean, byte, short,
        character, integer, long, float, double, iterable, cloneable, system, array_clone,
    }
    java::Unseen { writes, maybe_null_writes, calls }
    logic::eval::Object { class, copy_of, is_fresh }
    logic::eval::ObjectId { 0 }
    logic::Linear { ty, parts, constant }
    logic::Parts { from, to, filter, body }
    logic::Epoch { 0 }
    logic::Definition { store, defined, may_return_elsewhere, fact }
    logic::FieldFacts { ty, owner, nullable, is_final, starts_at_zero }
    logic::FunctionFacts { returns, nullable, stateless, by_value, library }
    options::Options { preset, arithmetic, far, relation, skip, method }
    pipeline::Hooks { clock, progress, smt, measure }
    pipeline::MethodMeasures { raw, tidied, factored }
    pipeline::Run { report, smt, measures, times }
    print::Line { text, cases }
    print::Printed { comment, lines, nesting, mentions }
    print::Style { leading_also, pure }
    print::Mentions { fields, methods, classes, java_math, unnameable }
    report::Report { version, files }
    report::FileReport { path, annotated, diagnostics, methods }
    report::MethodReport {
        class, name, signature, line, range, status, contract, modifiers, reasons, assumptions,
    }
    report::Reason { kind, message, line, range }
    report::Diagnostic { severity, message, line, column, range }
    report::Range { from, to }
    source::FileId { 0 }
    source::Problem { severity, message, span }
    source::Span { file, start, end }
    source::SourceFile { path, text }
    sp::check::Checked { claimed, span, finding, path }
    sp::check::LoopFault { fault, span, model, state, next }
    sp::condition::Conjunct { term, is_decision }
    sp::loops::Invariant { term, source }
    sp::loops::LoopFacts {
        anchor, guard, context, invariants, all_invariants, measure, frame, reassigned, stated, has_measure,
    }
    sp::raw::RawCase { pre, versions, facts, written, exit }
    sp::stated::Formulas { context, terms, method, this, epoch, in_body, bound }
    sp::summary::Summary {
        store, heap, clock, this, given, cases, coverage, is_exact, relies_on, function, is_refuted,
    }
    sp::summary::Function { definition, is_stateless, is_named }
    sp::summary::SummaryCase { pre, outcome }
    sp::summary::Replay { heap, facts, objects, exit, is_exact }
    sp::trace::NodeId { 0 }
    sp::trace::Node { parents, event, span, state }
    sp::Rank { level, group, position }
    sp::Cause { kind, span, message }
    sp::Path { state, exit }
    sp::State { locals, heap, condition, region, objects, node }
    sp::Mode { record, merge, recursion }
    spec::tree::Tree { behaviors }
    spec::tree::Block { head, body, cases }
    spec::PathId { 0 }
    spec::Spec { given, cases }
    spec::Case { paths, pre, rest }
    spec::Rest { frame, ensures, signals, diverges }
    spec::Signal { class, facts }
    tidy::FarRun { behavior, cases, factored }
    tidy::Change { paths, part, reason, before, after, because }
    tidy::PassRecord { pass, skipped, before, after, changes }
    types::ClassId { 0 }
    types::FieldId { 0 }
    types::MethodId { 0 }
    types::Ty { base, dims }
}

some_fields! {
    far::Vertex { pre, kept, children }
    java::outline::lexer::Token { kind }
    java::outline::lexer::Unescaped { at }
    java::outline::Code { text }
    java::repair::Prepared { text, problems, damage }
    java::Program { known }
    logic::eval::Model { objects }
    logic::Terms { world, under_construction }
    print::Printer { mentions }
    sp::close::Closed { spec, exact }
    sp::heap::Entry { parent, change, epoch }
    sp::trace::Trace { nodes, versions, unknowns, stated }
    sp::Context { program, options, nullity }
    sp::Executor {
        context, program, id, method, mode, terms, solver, heap, conditions, trace, this, given, paths,
        causes, assumptions, faults, loops, overflows, is_narrowed, relies_on, thrown_classes, is_recursive,
        is_stopped,
    }
    tidy::Pass { name, title, in_paper }
}

all_variants! {
    explain::model::StepKind {
        Entry, Assign, Write, Allocate, Branch, Dead, Join, Call, Throw, Catch, Return, LoopEntry,
        LoopIteration, LoopExit,
    }
    explain::model::CaseBehavior { Normal, Exceptional, Either }
    explain::model::TrialStatus { Taken, Excluded, Undetermined, Invalid }
    explain::model::ClauseVerdict { Proved, Refuted, Undecided }
    java::ast::Spelling { Plain, Literal, Named }
    java::ast::ExprKind {
        Constant, Local, This, Outer, Field, Length, Index, Unary, Chain, Conditional, Assign, Update,
        Convert, Matches, Call, New, NewArray, ArrayOf, ClassLiteral, Switch, Function, Unknown, Spec,
    }
    java::ast::UnaryOp { Neg, Not, Complement }
    java::ast::BinaryOp {
        Add, Sub, Mul, Div, Rem, Shl, Shr, Ushr, BitAnd, BitOr, BitXor, Lt, Le, Gt, Ge, Eq, Ne, And, Or,
        Implies, Concat,
    }
    java::ast::Conversion { Numeric, Box, Unbox, Checked, Erasure, Text }
    java::ast::Pattern { Type, Record }
    java::ast::ArmTest { Equals, Matches }
    java::ast::StmtKind {
        Block, Declare, Expr, If, Switch, Loop, Labelled, Break, Continue, Yield, Return, Throw, Try,
        Synchronized, Assert, Unknown,
    }
    java::ast::LoopKind { While, Do, EachElement, EachItem }
    java::ast::SpecExpr { Result, Old, Fresh, Count, Quantified, Let, HasClass, Storable }
    java::ast::Quantifier { Forall, Exists, Sum, Product, NumOf, Min, Max }
    java::ast::Location { Everything, One, Fields, Elements }
    java::decl::Visibility { Private, Package, Protected, Public }
    java::decl::Origin { Source, Implicit, Assumed, Jdk, Missing }
    java::decl::Purity { Pure, Function, Stateless }
    java::decl::ClassKind { Class, Interface, Enum, Record }
    java::decl::FieldRole { Plain, EnumConstant, Captured, Model }
    java::decl::Body { Absent, Statements, Broken, Refused }
    java::decl::Behavior { Lightweight, Any, Normal, Exceptional }
    java::nullity::Declaration { Field, Local, Result }
    java::outline::lexer::Kind { Space, Comment, Word, Number, Literal, Symbol, Unclosed, Stray }
    java::outline::Imbalance { Unclosed, Unopened, Headless }
    java::outline::Shape { Directive, Type, Constant, End, Declaration, Body, Statement, Surplus }
    java::outline::Trust { Valid, Broken }
    java::syntax_errors::Context { File, TypeHeader, Member, Element, Constant, ConstantHeader, Statements }
    java::walk::Node { Stmt, Expr, Switch }
    logic::eval::Value { Constant, Boxed, Enum, Class, Object }
    logic::eval::Failure { Undefined, Unknown }
    logic::solver::Effort { Quick, Full }
    logic::solver::Verdict { Unsat, Sat, Unknown }
    logic::Binder { Forall, Exists, Sum, Product, Count, Min, Max }
    logic::Comparison { Lt, Le, Gt, Ge }
    logic::Op {
        Const, Unique, ClassLiteral, Param, This, Outer, Result, Thrown, Local, Count, Quoted, Hidden, Fresh,
        Var, Bound, Version, Field, Static, Elem, Length, Call, Not, And, Or, Ite, Eq, Same, Equals, Compare,
        Binary, Neg, Complement, Convert, JavaMath, Let, Cast, InstanceOf, HasClass, IsFresh, Storable, Boxed,
        Unboxed, Concat, TextOf, Quantified,
    }
    logic::Operator { Add, Sub, Mul, Div, Rem, Shl, Shr, Ushr, And, Or, Xor }
    options::Preset { Concise, Paper }
    options::Arithmetic { Java, Safe }
    options::FarMode { Nested, Paper, Off }
    options::Relation { Logical, Lexical }
    print::splice::Insertion { Contract, Modifiers, LoopSpec }
    print::Context { Pre, Post, Invariant, Trace }
    report::Status { Exact, Partial, Unknown, Refused, Error }
    report::ReasonKind {
        UnknownCall, Override, PartialCallee, Recursion, Loop, Opaque, Unmodelled, Limit, Annotation, Error,
    }
    source::encoding::Encoding { Utf8, Utf16Le, Utf16Be, Windows1252 }
    source::Severity { Error, Warning, Note }
    sp::check::Finding { Proved, Refuted, Undecided }
    sp::check::Claimed { Ensures, Frame, Signals, SignalsOnly, Returns, Throws }
    sp::check::Fault { OnEntry, NotKept, NotDecreasing }
    sp::heap::Key { Field, Elements }
    sp::heap::Change { Write, Fill, Allocate, Forget, Join }
    sp::loops::Source {
        Proved, Assumed, Range, Counter, Total, Extreme, Match, Elements, NoExit, Flag, Candidate, Measure,
    }
    sp::summary::Coverage { Partition, Narrowed, Overlapping }
    sp::summary::Outcome { Path, Promise }
    sp::trace::Variable { Local, Place }
    sp::trace::Event {
        Entry, Assign, Allocate, Branch, Dead, Join, Call, Throw, Catch, Return, LoopEntry, LoopIteration,
        LoopRepeat, LoopExit,
    }
    sp::trace::Fork {
        If, Conditional, ShortCircuit, Switch, Check, Catch, Case, Outcome, Loop, Assert, Overflow,
    }
    sp::trace::Knowledge { Inferred, Stated, Library, Recursion, Nothing }
    sp::Hypothesis { Function, Returns, WritesNothing }
    sp::Exit { Return, Throw, Diverge }
    spec::tree::Behavior { Normal, Exceptional, Either }
    spec::tree::Head { Requires, Old }
    spec::tree::Body { Case, Blocks }
    spec::Frame { Everything, Only }
    spec::Place { Field, Elem, Slice, Elements }
    tidy::Part { Requires, Outcome, Frame }
    tidy::Reason {
        Tautology, Contradiction, Duplicate, Dead, Settled, Offset, Unchanged, Covered, Common, Extreme,
        Folded, Joined, Absorbed, Merged, Positive, Implied, Range, Grouped, Named,
    }
    types::Base { Void, Boolean, Byte, Short, Char, Int, Long, Float, Double, Big, Null, Class, Unknown }
    types::Constant { Null, Bool, Int, Real, Text }
    types::Spelling { Plain, Literal, Named }
}
