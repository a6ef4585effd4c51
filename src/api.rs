//! `window.transprop`. docs/api.md describes it.

use js_sys::{Float64Array, Object, Reflect, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::table::{self, Answers};

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        js_sys::Error::new(&error.to_string()).into()
    }
}

fn from_js<T: DeserializeOwned>(value: JsValue, name: &str) -> Result<T, Error> {
    serde_path_to_error::deserialize(serde_wasm_bindgen::Deserializer::from(value)).map_err(|error| {
        let (path, cause) = (error.path().to_string(), error.inner().to_string());
        let cause = cause.trim_start_matches("Error: ").replace("f64", "a number").replace("unit value", "nothing");
        Error::new(if path == "." { name } else { &path }, cause.chars().take(300).collect::<String>())
    })
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// The browser's own decoder of code pages.
pub(crate) fn decode(bytes: &[u8], label: &str) -> Option<String> {
    web_sys::TextDecoder::new_with_label(label).ok()?.decode_with_u8_array(bytes).ok()
}

fn calculate(request: JsValue, _: JsValue) -> Result<JsValue, JsValue> {
    to_js(&crate::calculate(&from_js(request, "request")?)?)
}

fn sweep(request: JsValue, sweep: JsValue) -> Result<JsValue, JsValue> {
    let result = crate::sweep(&from_js(request, "request")?, &from_js(sweep, "sweep")?)?;
    let object = Object::new();
    for (name, values) in
        [("x", &result.x)].into_iter().chain(result.columns.iter().map(|(property, values)| (property.id(), values)))
    {
        Reflect::set(&object, &name.into(), &Float64Array::from(values.as_slice()))?;
    }
    Ok(object.into())
}

fn fluids(_: JsValue, _: JsValue) -> Result<JsValue, JsValue> {
    to_js(&crate::fluids())
}

fn read_table(bytes: JsValue, answers: JsValue) -> Result<JsValue, JsValue> {
    // An array from an embedding page belongs to another realm, and fails `instanceof`.
    let size = Reflect::get(&bytes, &"byteLength".into()).ok().and_then(|size| size.as_f64());
    if size.ok_or_else(|| Error::new("bytes", "must be a Uint8Array"))? > table::MAX_BYTES as f64 {
        return Err(table::too_large().into());
    }
    let mut given = Answers::new();
    for key in answers.is_object().then(|| Object::keys(answers.unchecked_ref::<Object>())).into_iter().flatten() {
        let (value, key) = (Reflect::get(&answers, &key)?, key.as_string().unwrap_or_default());
        let text = value.as_string().or(value.as_f64().map(|number| number.to_string()));
        given.insert(key.clone(), text.ok_or_else(|| Error::new(key, "an answer must be a string or a number"))?);
    }
    to_js(&table::read(&Uint8Array::new(&bytes).to_vec(), &given, decode)?)
}

/// Puts the API on `window`, whole.
pub(crate) fn publish() -> Result<(), JsValue> {
    type Call = fn(JsValue, JsValue) -> Result<JsValue, JsValue>;
    let calls: [(&str, Call); 4] =
        [("calculate", calculate), ("sweep", sweep), ("fluids", fluids), ("readTable", read_table)];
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
