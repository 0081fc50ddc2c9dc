//! A `.jml` specification file: the annotated source without its bodies and initialisers.

use crate::java::outline::cuts;
use crate::java::repair::prepare_any_size;
use crate::source::FileId;

/// The `.jml` text for an annotated source file. Declarations and their comments stay as they are.
pub fn jml_file(annotated: &str) -> String {
    let mut out = String::new();
    let mut copied = 0;
    for cut in cuts(&prepare_any_size(FileId::default(), annotated).text) {
        out.push_str(annotated.get(copied..cut.bytes.start).unwrap_or_default());
        out.push_str(cut.replacement);
        copied = cut.bytes.end;
    }
    out + annotated.get(copied..).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::jml_file;

    #[test]
    fn bodies_go_and_contracts_stay() {
        let source =
            "class A {\n  //@ ensures true;\n  int f() throws E { return '}'; }\n  static { g(); }\n}\n";
        assert_eq!(jml_file(source), "class A {\n  //@ ensures true;\n  int f() throws E;\n}\n");
    }

    #[test]
    fn initialisers_go_whatever_commas_they_hold() {
        let source = "class A { @N(v = 1) Map<K, V> a = new M<K, V>(), b, c = f(1, 2); boolean d = x < y, e = y > x; }";
        assert_eq!(jml_file(source), "class A { @N(v = 1) Map<K, V> a, b, c; boolean d, e; }");
    }

    #[test]
    fn an_interface_loses_its_constants_but_not_its_invariants() {
        let source =
            "interface I { /*@ nullable @*/ A N = null; /*@ invariant true; @*/ int K = 1; int f(); }";
        assert_eq!(jml_file(source), "interface I { /*@ invariant true; @*/  int f(); }");
    }

    #[test]
    fn enum_constants_keep_only_their_names() {
        let source = "enum E { A(1) { int f() { return 1; } }, @Old B(2), C; int f() { return 0; } }";
        assert_eq!(jml_file(source), "enum E { A, @Old B, C; int f(); }");
    }
}
