//! The JavaScript boundary, run in a browser's worker by `npm test -- wasm`.

#![cfg(target_arch = "wasm32")]

use farspec::wasm::{Session, infer, time_stages};
use js_sys::{Array, JSON, Object, Reflect, TypeError};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_dedicated_worker);

const CMP: &str = "int cmp(int a, int b) { int c = a; if (c < b) return -1; if (c > b) return 1; return 0; }";

fn json(text: &str) -> JsValue {
    JSON::parse(text).unwrap()
}

fn call(source: impl Into<JsValue>, options: impl Into<JsValue>) -> Result<JsValue, JsValue> {
    infer(source.into().unchecked_into(), Some(options.into().unchecked_into()))
}

/// What stands at a path such as `files.0.path`.
fn at(value: &JsValue, path: &str) -> JsValue {
    path.split('.').fold(value.clone(), |value, key| Reflect::get(&value, &key.into()).unwrap())
}

fn first_method(source: &str, options: &str) -> JsValue {
    at(&call(source, json(options)).unwrap(), "files.0.methods.0")
}

fn complaint(source: impl Into<JsValue>, options: &str) -> String {
    call(source, json(options)).unwrap_err().dyn_into::<TypeError>().unwrap().message().into()
}

#[wasm_bindgen_test]
fn a_string_gives_the_report_of_the_core() {
    let report = infer(JsValue::from(CMP).unchecked_into(), None).unwrap();
    let file = farspec::SourceFile { path: "Input.java".into(), text: CMP.into() };
    let expected = farspec::infer(&[file], &farspec::Options::default());
    assert_eq!(at(&report, "version"), 1);
    assert_eq!(at(&report, "files.0.annotated"), expected.files[0].annotated);
    assert_eq!(at(&report, "files.0.methods.0.status"), "exact");
}

#[wasm_bindgen_test]
fn a_list_of_files_is_one_program() {
    let files = r#"[{ "path": "A.java", "text": "class A { static final int K = 7; }" },
                    { "path": "B.java", "text": "class B { int k() { return A.K; } }" }]"#;
    let report = call(json(files), json("{}")).unwrap();
    assert_eq!(at(&report, "files.1.path"), "B.java");
    assert_eq!(at(&report, "files.1.methods.0.status"), "exact");
}

#[wasm_bindgen_test]
fn options_reach_the_core() {
    let contract = |options| at(&first_method(CMP, options), "contract");
    assert_ne!(contract(r#"{ "preset": "paper" }"#), contract(r#"{ "preset": "paper", "far": "off" }"#));
}

#[wasm_bindgen_test]
fn an_option_that_is_undefined_or_null_is_not_given() {
    let options: Object = json(r#"{ "skip": null }"#).into();
    Reflect::set(&options, &"preset".into(), &JsValue::UNDEFINED).unwrap();
    assert_eq!(at(&call(CMP, options).unwrap(), "files.0.methods.0.status"), "exact");
}

#[wasm_bindgen_test]
fn wrong_arguments_are_named() {
    assert_eq!(
        complaint(CMP, r#"{ "presets": "paper" }"#),
        "There is no option `presets`. The options are preset, arithmetic, far, relation, skip, method."
    );
    assert_eq!(
        complaint(CMP, r#"{ "preset": "paper", "far": "near" }"#),
        "The option `far` is wrong: unknown variant `near`, expected one of `nested`, `paper`, `off`."
    );
    assert!(complaint(CMP, r#"{ "skip": 3 }"#).starts_with("The option `skip` is wrong"));
    assert!(complaint(CMP, r#"{ "skip": ["all"] }"#).starts_with("There is no pass `all`. The passes are "));
    assert!(complaint(CMP, r#""paper""#).starts_with("The options must be an object"));
    assert!(complaint(JsValue::UNDEFINED, "{}").starts_with("The source must be a string or a list"));
    assert!(complaint(json(r#"[{ "path": "A.java" }]"#), "{}").ends_with("missing field `text`."));
}

#[wasm_bindgen_test]
fn ranges_count_utf16_code_units() {
    let before = "class A { String s = \"😀é\"; ";
    let method = first_method(&format!("{before}void f() {{}} }}"), "{}");
    assert_eq!(at(&method, "range.from").as_f64(), Some(before.encode_utf16().count() as f64));
}

#[wasm_bindgen_test]
fn an_error_in_the_java_is_reported_and_not_thrown() {
    let report = call("int f() {\n  return 1\n}", json("{}")).unwrap();
    assert_eq!(at(&report, "files.0.diagnostics.0.severity"), "error");
    assert_eq!(at(&report, "files.0.diagnostics.0.line"), 2);
}

#[wasm_bindgen_test]
fn stages_are_timed_by_the_browsers_clock() {
    let methods: String = (0..50).map(|n| CMP.replace("cmp", &format!("cmp{n}"))).collect();
    let times: Array = time_stages(JsValue::from(methods).unchecked_into(), None).unwrap().into();
    assert_eq!(at(&times, "0.0"), "read");
    assert!(times.iter().map(|stage| at(&stage, "1").as_f64().unwrap()).sum::<f64>() > 0.0);
}

#[wasm_bindgen_test]
fn a_session_explains_a_method_and_tries_inputs() {
    let session = Session::new(CMP.to_owned(), None).unwrap();
    assert_eq!(at(&session.report().unwrap(), "files.0.methods.0.name"), "cmp");
    assert_eq!(at(&session.explain(0).unwrap(), "trace.nodes.1.passive.0"), "c₁ = a₀");
    let values = json(r#"[{ "name": "a", "value": "1" }, { "name": "b", "value": "2" }]"#);
    assert_eq!(at(&session.try_input(0, values).unwrap(), "sentence"), "Returns `-1`.");
    assert!(session.try_input(0, json("7")).unwrap_err().is_instance_of::<TypeError>());
}
