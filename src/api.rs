//! The JavaScript API: `window.transprop` in the page, and the exports of the module. docs/api.md describes it.

use js_sys::{Float64Array, Object, Reflect, Uint8Array};
use serde::Serialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use wasm_bindgen::prelude::*;

use crate::calculator::request::Request;
use crate::calls::WordedError;
use crate::error::{Error, Field};
use crate::messages::{FileFault, RequestFault};
use crate::table::{self, Answers};

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        WordedError::from(error).into()
    }
}

impl From<WordedError> for JsValue {
    fn from(error: WordedError) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        let _ = Reflect::set(&thrown, &"code".into(), &error.code.into());
        let _ = Reflect::set(&thrown, &"field".into(), &error.field.into());
        thrown.into()
    }
}

fn from_js<T: DeserializeOwned>(value: JsValue, name: &str) -> Result<T, Error> {
    serde_path_to_error::deserialize(serde_wasm_bindgen::Deserializer::from(value)).map_err(|error| {
        let (path, cause) = (error.path().to_string(), error.inner().to_string());
        let cause = cause.trim_start_matches("Error: ").replace("f64", "a number").replace("unit value", "nothing");
        Error::at_input(
            if path == "." { name } else { &path },
            RequestFault::Malformed(cause.chars().take(300).collect()),
        )
    })
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// The browser's own decoder of code pages.
pub(crate) fn decode(bytes: &[u8], label: &str) -> Option<String> {
    web_sys::TextDecoder::new_with_label(label).ok()?.decode_with_u8_array(bytes).ok()
}

/// The deserialiser asks an object only for the fields that it knows, so the names of all are listed here.
fn request_from(value: JsValue) -> Result<Request, JsValue> {
    let names = |value: &JsValue| {
        let keys = value.is_object().then(|| Object::keys(value.unchecked_ref::<Object>())).into_iter().flatten();
        keys.filter_map(|key| Some((key.as_string()?, IgnoredAny))).collect()
    };
    let mut request: Request = from_js(value.clone(), "request")?;
    request.unknown = names(&value);
    let components = Reflect::get(&value, &"components".into())?;
    for (at, component) in (0..).zip(&mut request.components) {
        let given = Reflect::get_u32(&components, at)?;
        component.unknown = names(&given);
        if let Some(known) = &mut component.known {
            known.unknown = names(&Reflect::get(&given, &"known".into())?);
        }
    }
    Ok(request)
}

pub fn calculate(request: JsValue) -> Result<JsValue, JsValue> {
    to_js(&crate::calls::calculate(&request_from(request)?)?)
}

pub fn sweep(request: JsValue, sweep: JsValue) -> Result<JsValue, JsValue> {
    let request = request_from(request)?;
    let result = crate::calls::sweep(&request, &from_js(sweep, "sweep")?)?;
    let (object, warnings, codes) = (Object::new(), &result.warnings, &result.codes);
    if !warnings.is_empty() {
        Reflect::set(&object, &"warnings".into(), &to_js(&warnings)?)?;
        Reflect::set(&object, &"codes".into(), &to_js(&codes)?)?;
    }
    for (name, values) in
        [("x", &result.x)].into_iter().chain(result.columns.iter().map(|(property, values)| (property.id(), values)))
    {
        Reflect::set(&object, &name.into(), &Float64Array::from(values.as_slice()))?;
    }
    Ok(object.into())
}

pub fn fluids() -> Result<JsValue, JsValue> {
    to_js(&crate::calls::fluids())
}

pub(crate) fn answers_from(answers: &JsValue) -> Result<Answers, JsValue> {
    let mut given = Answers::new();
    for key in answers.is_object().then(|| Object::keys(answers.unchecked_ref::<Object>())).into_iter().flatten() {
        let (value, key) = (Reflect::get(answers, &key)?, key.as_string().unwrap_or_default());
        let text = value.as_string().or(value.as_f64().map(|number| number.to_string()));
        given.insert(key.clone(), text.ok_or_else(|| Error::at_input(key, FileFault::AnswerNotText))?);
    }
    Ok(given)
}

pub fn read_table(bytes: JsValue, answers: JsValue) -> Result<JsValue, JsValue> {
    // An array from an embedding page belongs to another realm, and fails `instanceof`.
    let size = Reflect::get(&bytes, &"byteLength".into()).ok().and_then(|size| size.as_f64());
    if size.ok_or_else(|| Error::new(Field::Bytes, FileFault::NotBytes))? > table::MAX_BYTES as f64 {
        return Err(table::too_large().into());
    }
    to_js(&table::read(&Uint8Array::new(&bytes).to_vec(), &answers_from(&answers)?, decode, &mut |_| ())?)
}

/// [`read_table`] in the reader module, so that the page's own module does not have to include its code.
#[cfg(page)]
fn read_table_in_reader(bytes: JsValue, answers: JsValue) -> Result<JsValue, JsValue> {
    #[wasm_bindgen(js_namespace = transpropReader)]
    extern "C" {
        #[wasm_bindgen(catch)]
        fn call(name: &str, bytes: JsValue, answers: JsValue) -> Result<JsValue, JsValue>;
    }
    call("readTable", bytes, answers).map_err(|thrown| {
        let crashed = thrown.is_instance_of::<js_sys::WebAssembly::RuntimeError>();
        if crashed { Error::new(Field::File, FileFault::BrowserCannotRead).into() } else { thrown }
    })
}

/// Puts the API on `window`, whole.
#[cfg(page)]
pub(crate) fn publish() -> Result<(), JsValue> {
    type Call = fn(JsValue, JsValue) -> Result<JsValue, JsValue>;
    let calls: [(&str, Call); 4] = [
        ("calculate", |request, _| calculate(request)),
        ("sweep", sweep),
        ("fluids", |_, _| fluids()),
        ("readTable", read_table_in_reader),
    ];
    let api = Object::new();
    for (name, call) in calls {
        Reflect::set(
            &api,
            &name.into(),
            &Closure::<dyn Fn(JsValue, JsValue) -> Result<JsValue, JsValue>>::new(call).into_js_value(),
        )?;
    }
    Reflect::set(&js_sys::global(), &"transprop".into(), &api).map(drop)
}
