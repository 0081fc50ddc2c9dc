//! What a program answers about its declarations.

use farspec::java::decl::{FieldRole, Method, Purity, Visibility};
use farspec::java::{self, Program};
use farspec::types::{ClassId, Constant, FieldId, Hierarchy, MethodId, Ty};

fn class(program: &Program, name: &str) -> ClassId {
    *program.classes().iter().find(|&&id| program.display_name(id) == name).expect(name)
}

fn full_name(program: &Program, id: MethodId) -> String {
    format!("{}.{}", program.display_name(program.method(id).class), program.signature(id))
}

fn method(program: &Program, name: &str) -> MethodId {
    *program.methods().iter().find(|&&id| full_name(program, id) == name).expect(name)
}

fn field(program: &Program, name: &str) -> FieldId {
    *program.fields().iter().find(|&&id| program.field(id).name == name).expect(name)
}

fn overriders(program: &Program, name: &str) -> Vec<String> {
    program.overriders(method(program, name)).iter().map(|&id| full_name(program, id)).collect()
}

#[test]
fn the_jdk_table_is_read_without_a_problem() {
    assert_eq!(java::jdk().problems(), []);
    let program = java::load(&[]);
    let max = program.method(program.jdk_method("java.lang.Math", "max", &[Ty::INT, Ty::INT]).unwrap());
    assert_eq!((max.marks.purity, max.contract.cases.len()), (Some(Purity::Stateless), 1));
    assert!(program.methods().is_empty());
}

#[test]
fn overriders_include_generic_anonymous_and_inherited_ones() {
    let program = java::load(&["
        interface Sink<T> { void put(T value); }
        class Texts implements Sink<String> { public void put(String text) {} public void put(int n) {} }
        class Plain { public void put(Integer n) {} }
        class Joined extends Plain implements Sink<Integer> {}
        class User { Sink<Long> sink = new Sink<>() { public void put(Long n) {} }; }
        enum Op { NEG { int on(int x) { return -x; } }; abstract int on(int x); }"]);
    let expected = ["Texts.put(String)", "User.new Sink.put(Long)", "Plain.put(Integer)"];
    assert_eq!(overriders(&program, "Sink.put(Object)"), expected);
    assert_eq!(overriders(&program, "Op.on(int)"), ["Op.new Op.on(int)"]);
    let runs = program.dispatch(class(&program, "Joined"), method(&program, "Sink.put(Object)"));
    assert_eq!(runs, Some(method(&program, "Plain.put(Integer)")));
}

#[test]
fn private_static_and_foreign_package_methods_are_not_overridden() {
    let program = java::load(&[
        "package p; public class A { private void a() {} static void b() {} void c() {} protected void d() {} }",
        "package q; class B extends p.A { void a() {} static void b() {} void c() {} protected void d() {} }",
    ]);
    let counts = ["A.a()", "A.b()", "A.c()", "A.d()"].map(|name| overriders(&program, name).len());
    assert_eq!(counts, [0, 0, 0, 1]);
    assert_eq!(["A.a()", "A.c()"].map(|name| program.is_overridable(method(&program, name))), [false, true]);
}

#[test]
fn dispatch_prefers_classes_then_the_nearest_default_and_stops_at_a_missing_class() {
    let program = java::load(&["
        interface I { default int f() { return 1; } }
        interface J extends I { default int f() { return 2; } }
        class A implements I, J {}
        class B { public int f() { return 3; } }
        class C extends B implements J {}
        class D extends Gone implements I {}"]);
    let runs = |name| {
        program.dispatch(class(&program, name), method(&program, "I.f()")).map(|id| full_name(&program, id))
    };
    assert_eq!([runs("A"), runs("C"), runs("D")], [Some("J.f()".into()), Some("B.f()".into()), None]);
}

#[test]
fn lambdas_are_unseen_overriders() {
    let declarations =
        "interface F { int f(); } interface G { int g(); } interface Two { int a(); int b(); }";
    let unseen = |code: &str| {
        let program = java::load(&[&format!("{declarations} class A {{ void m() {{ {code} }} }}")]);
        ["F.f()", "G.g()", "Two.a()"].map(|name| program.has_unseen_overriders(method(&program, name)))
    };
    assert_eq!(unseen(""), [false, false, false]);
    assert_eq!(unseen("F f = () -> 1;"), [true, false, false]);
    assert_eq!(unseen("Gone.take(() -> 1);"), [true, true, false]);
}

#[test]
fn what_lambdas_write_and_call_is_recorded() {
    let program = java::load(&["class A {
        String a, b, c, d;
        void seen() { d = null; }
        void called() {}
        void named() {}
        void m() { Runnable r = () -> { a = null; b = \"b\"; called(); }; r = this::named; Gone.each(x -> x.c = null); }
    }"]);
    let names = |fields: &std::collections::BTreeSet<FieldId>| {
        fields.iter().map(|&id| &*program.field(id).name).collect::<String>()
    };
    let unseen = program.unseen();
    assert_eq!((names(&unseen.writes), names(&unseen.maybe_null_writes)), ("abc".into(), "ac".into()));
    assert!(unseen.calls.iter().map(|&id| &program.method(id).name).eq(["called", "named"]));
}

#[test]
fn subtyping_claims_nothing_about_what_is_missing() {
    let program = java::load(&["import java.util.List;
        class A {} final class B extends A {} class C extends Gone {} interface I {} class Holder { Gone gone; }"]);
    let [a, b, c, i] = ["A", "B", "C", "I"].map(|name| Ty::class(class(&program, name)));
    let (gone, object) = (program.field(field(&program, "gone")).ty, Ty::class(program.known.object));
    let pairs = [
        (b, a),
        (a, b),
        (c, gone),
        (c, a),
        (a, gone),
        (gone, b),
        (b.array(), a.array()),
        (Ty::INT.array(), object.array()),
    ];
    let (yes, no) = (Some(true), Some(false));
    assert_eq!(pairs.map(|(sub, sup)| program.is_instance(sub, sup)), [yes, no, yes, None, no, no, yes, no]);
    let pairs = [
        (a, i),
        (b, i),
        (a, program.string()),
        (a, gone),
        (Ty::INT.array(), Ty::LONG.array()),
        (object, a.array()),
    ];
    assert_eq!(pairs.map(|(x, y)| program.may_overlap(x, y)), [true, false, false, true, false, true]);
    assert_eq!([program.common_supertype(a, b), program.common_supertype(b, i)], [a, object]);
}

#[test]
fn types_are_named_as_the_place_allows() {
    let program = java::load(&[
        "package p; public class A { public static class In {} private class Hidden {} java.util.List<A> list; }",
        "package q; import p.A; import java.util.*; class B { class List {} } class C { void f() { class Local {} } }",
    ]);
    let list = program.field(field(&program, "list")).ty;
    let name = |ty, from| program.type_name(ty, class(&program, from));
    let own = |name| Ty::class(class(&program, name));
    assert_eq!(
        [name(list, "A"), name(list, "B"), name(list.array(), "C")].map(Option::unwrap),
        ["java.util.List", "java.util.List", "List[]"]
    );
    assert_eq!([name(own("A.In"), "A"), name(own("A.In"), "B")].map(Option::unwrap), ["In", "A.In"]);
    assert_eq!(
        [name(own("A.Hidden"), "B"), name(own("C.Local"), "B"), name(own("B"), "A")],
        [None, None, None]
    );
}

#[test]
fn constants_fold_across_files_in_any_order() {
    let program = java::load(&[
        "class A { static final long X = B.Y * 2L; static final int LOOP = B.POOL; }",
        "interface B { int Y = 'a' + 1, POOL = A.LOOP; }",
    ]);
    let value = |name| program.field(field(&program, name)).constant.clone().map(|(value, _)| value);
    assert_eq!([value("X"), value("LOOP")], [Some(Constant::Int(196)), None]);
}

#[test]
fn each_file_means_its_own_class_of_a_shared_name() {
    let program = java::load(&[
        "class Main { int f() { return Main.a; } static int a; }",
        "class Main { int f() { return Main.b; } static int b; }",
    ]);
    assert_eq!(program.problems(), []);
}

#[test]
fn sources_may_replace_classes_of_the_jdk() {
    let program = java::load(&[
        "package java.lang; public class Number { Number one() { return Integer.valueOf(1); } }",
    ]);
    assert!(program.is_subtype(Ty::class(program.known.integer), Ty::class(class(&program, "Number"))));
}

#[test]
fn marks_come_from_comments_annotations_and_the_class() {
    let source = "/*@ nullable_by_default code_java_math @*/ class A {
        private /*@ spec_public @*/ String byDefault; @NonNull String stated; int number; //@ ghost int steps;
    }
    class B {
        java.util.List</*@ nullable @*/ String> items; int old/*@ nullable @*/[];
        public @Pure <T> int/*@ nullable @*/[] m(@javax.annotation.Nullable T a, /*@ non_null @*/ T b, T c) { return null; }
    }";
    let program = java::load(&[source]);
    let nullable = ["byDefault", "stated", "number", "items", "old"]
        .map(|name| program.field(field(&program, name)).marks.nullable);
    assert_eq!(nullable, [Some(true), Some(false), None, None, Some(true)]);
    let marks = program.field(field(&program, "byDefault")).marks;
    assert_eq!((marks.spec_visibility, marks.math_mode), (Some(Visibility::Public), true));
    assert!(source[marks.anchor.unwrap() as usize..].starts_with("String byDefault"));
    assert_eq!(program.field(field(&program, "steps")).role, FieldRole::Model(None));
    assert_eq!(program.instance_fields(class(&program, "A")).len(), 3);
    let Method { marks, locals, .. } = program.method(method(&program, "B.m(Object, Object, Object)"));
    assert_eq!((marks.nullable, marks.purity), (Some(true), Some(Purity::Pure)));
    assert!(source[marks.anchor.unwrap() as usize..].starts_with("<T> int"));
    assert!(locals.iter().map(|local| local.marks.nullable).eq([Some(true), Some(false), None]));
}

#[test]
fn spans_of_a_fragment_are_those_of_the_users_text() {
    let source = "import java.util.List;\n//@ requires n > 0;\n/*@ ensures true; @*/ /** Doc. */ @Deprecated Box(int n) { size = n; }";
    let program = java::load(&[source]);
    let constructor = program.method(method(&program, "Box.Box(int)"));
    assert_eq!(constructor.span.of(source), "@Deprecated Box(int n) { size = n; }");
    assert_eq!(constructor.contract.span.unwrap().of(source), "//@ requires n > 0;\n/*@ ensures true; @*/");
    assert_eq!(constructor.contract.cases[0].requires[0].span.of(source), "requires n > 0;");
    assert_eq!(program.field(field(&program, "size")).span.of(source), "size");
}
