//! The JavaScript boundary. It checks arguments and converts values, and infers nothing itself.
//! Results have the shape of the command line's JSON, and their ranges count UTF-16 code units.

use js_sys::{Object, Reflect, TypeError};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use crate::explain::model::InputValue;
use crate::tidy::PASSES;
use crate::{Hooks, Options, SourceFile, explain};

/// The path in the report of a source that is given as a string.
const NAMELESS: &str = "Input.java";

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
import type * as core from "./types.js";
type Source = string | readonly { path: string; text: string }[];
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Source")]
    pub type JsSource;

    #[wasm_bindgen(typescript_type = "core.Options")]
    pub type JsOptions;

    /// Pages, workers and Node all have this global.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: web_sys::Performance;
}

#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}

/// Infers the contracts of a text, or of several files that are read as one program.
#[wasm_bindgen(unchecked_return_type = "core.Report")]
pub fn infer(source: JsSource, options: Option<JsOptions>) -> Result<JsValue, JsValue> {
    to_js(&crate::infer(&read_source(source)?, &read_options(options)?))
}

/// Checks the JML that a text has, or that of several files that are read as one program.
#[wasm_bindgen(unchecked_return_type = "core.CheckReport")]
pub fn check(source: JsSource, options: Option<JsOptions>) -> Result<JsValue, JsValue> {
    to_js(&crate::check(&read_source(source)?, &read_options(options)?))
}

/// Infers as `infer` does, and tells how many milliseconds each stage took.
#[wasm_bindgen(js_name = timeStages, unchecked_return_type = "[stage: string, ms: number][]")]
pub fn time_stages(source: JsSource, options: Option<JsOptions>) -> Result<JsValue, JsValue> {
    let clock = || PERFORMANCE.with(web_sys::Performance::now);
    let hooks = Hooks { clock: Some(&clock), ..Hooks::default() };
    to_js(&crate::run(&read_source(source)?, &read_options(options)?, &hooks).times.stages())
}

/// One text, inferred once, whose methods can then be explained and tried. `free()` releases it.
#[wasm_bindgen]
pub struct Session(explain::Session);

#[wasm_bindgen]
impl Session {
    #[wasm_bindgen(constructor)]
    pub fn new(source: String, options: Option<JsOptions>) -> Result<Session, JsValue> {
        Ok(Session(explain::Session::new(SourceFile::new(NAMELESS, source), read_options(options)?)))
    }

    #[wasm_bindgen(unchecked_return_type = "core.Report")]
    pub fn report(&self) -> Result<JsValue, JsValue> {
        to_js(self.0.report())
    }

    /// The stages of the method with this index in the report.
    #[wasm_bindgen(unchecked_return_type = "core.Explanation")]
    pub fn explain(&self, method: usize) -> Result<JsValue, JsValue> {
        to_js(&self.0.explain(method))
    }

    /// What the method with this index does on the given values.
    #[wasm_bindgen(js_name = tryInput, unchecked_return_type = "core.Trial")]
    pub fn try_input(
        &self,
        method: usize,
        #[wasm_bindgen(unchecked_param_type = "readonly core.InputValue[]")] inputs: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.0.try_input(method, &read_inputs(inputs)?))
    }

    /// As `tryInput`, with all that happens on the way.
    #[wasm_bindgen(js_name = runInput, unchecked_return_type = "core.MethodRun")]
    pub fn run_input(
        &self,
        method: usize,
        #[wasm_bindgen(unchecked_param_type = "readonly core.InputValue[]")] inputs: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.0.run_input(method, &read_inputs(inputs)?))
    }

    /// Every obligation of the text's JML, with its verdict.
    #[wasm_bindgen(unchecked_return_type = "core.PlacedObligation[]")]
    pub fn obligations(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.obligations())
    }
}

fn read_inputs(inputs: JsValue) -> Result<Vec<InputValue>, JsValue> {
    from_js(inputs, "The inputs must be a list of { name, value }")
}

fn read_source(source: JsSource) -> Result<Vec<SourceFile>, JsValue> {
    match source.as_string() {
        Some(text) => Ok(vec![SourceFile { path: NAMELESS.to_owned(), text }]),
        None => from_js(source.into(), "The source must be a string or a list of { path, text }"),
    }
}

/// Reads the options one by one, since serde would ignore an unknown option and not say which one is wrong.
fn read_options(options: Option<JsOptions>) -> Result<Options, JsValue> {
    let Some(options) = options else { return Ok(Options::default()) };
    if !options.is_object() || options.is_array() {
        return Err(wrong("The options must be an object, as { preset: \"paper\" }."));
    }
    let known = Object::keys(to_js(&Options::default())?.unchecked_ref::<Object>());
    let given = Object::new();
    for key in Object::keys(options.unchecked_ref::<Object>()) {
        let (name, value) = (key.as_string().unwrap_or_default(), Reflect::get(&options, &key)?);
        if !known.includes(&key, 0) {
            let known = String::from(known.join(", "));
            return Err(wrong(&format!("There is no option `{name}`. The options are {known}.")));
        }
        if !value.is_null_or_undefined() {
            Reflect::set(&given, &key, &value)?;
            from_js::<Options>(given.clone().into(), &format!("The option `{name}` is wrong"))?;
        }
    }
    check_passes(from_js(given.into(), "The options are wrong")?)
}

fn check_passes(options: Options) -> Result<Options, JsValue> {
    let passes = PASSES.each_ref().map(|pass| pass.name);
    match options.skip.iter().find(|name| !passes.contains(&name.as_str())) {
        Some(name) => {
            Err(wrong(&format!("There is no pass `{name}`. The passes are {}.", passes.join(", "))))
        }
        None => Ok(options),
    }
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&Serializer::json_compatible())?)
}

fn from_js<T: DeserializeOwned>(value: JsValue, complaint: &str) -> Result<T, JsValue> {
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        let why = error.to_string();
        wrong(&format!("{complaint}: {}.", why.trim_start_matches("Error: ")))
    })
}

fn wrong(message: &str) -> JsValue {
    TypeError::new(message).into()
}
