//! The jobs of the reader, a WebAssembly module that reads tables and fits them, usually in a worker. Each job returns a
//! summary and an array of numbers, which a worker can send to the page without copying it.

pub(crate) mod transfer;

use js_sys::{Array, Float64Array, Function};
use serde::Serialize;
use transfer::{Fitted, Summary};
use wasm_bindgen::JsValue;

use crate::fitting::{self, Fit};
use crate::table;

fn reply(summary: &impl Serialize, numbers: &[f64]) -> Result<JsValue, JsValue> {
    Ok(Array::of2(&serde_wasm_bindgen::to_value(summary)?, &Float64Array::from(numbers)).into())
}

fn report(progress: &Function, share: f64) {
    let _ = progress.call1(&JsValue::NULL, &share.into());
}

/// Gives a [`Summary`] or an error's field and cause, and the points.
pub fn read(bytes: &[u8], answers: JsValue, progress: &Function) -> Result<JsValue, JsValue> {
    let answers = crate::api::answers_from(&answers)?;
    let reading = table::read(bytes, &answers, crate::api::decode, &mut |share| report(progress, share));
    let numbers = reading.as_ref().map(|reading| transfer::pack_points(&reading.points)).unwrap_or_default();
    reply(&reading.map(Summary::of).map_err(|error| (error.field, error.cause.to_string())), &numbers)
}

/// Gives a [`Summary`] with the decimal marks and the cells, or an error's field and cause; and the conditions.
pub fn read_states(bytes: &[u8], answers: JsValue, progress: &Function) -> Result<JsValue, JsValue> {
    let answers = crate::api::answers_from(&answers)?;
    let mut states = table::states::read(bytes, &answers, crate::api::decode, &mut |share| report(progress, share));
    let numbers = states.as_mut().map(|states| std::mem::take(&mut states.conditions)).unwrap_or_default();
    let summary = states.map(|states| (Summary::of(states.reading), states.marks, states.text));
    reply(&summary.map_err(|error| (error.field, error.cause.to_string())), &numbers)
}

/// Answers the page's question about a structure or the index, as JSON.
pub fn structure(call: &str, text: &str) -> Option<String> {
    crate::structure::answers::answer(call, text)
}

/// Gives a [`Fitted`].
pub fn fit(numbers: &[f64], kinematic: bool, progress: &Function) -> Result<JsValue, JsValue> {
    let (data, mut found) = (transfer::unpack_data(numbers, kinematic), Fitted::default());
    let models = data.models().map_err(|cause| found.refusals.push((None, cause.to_string()))).unwrap_or_default();
    for (done, model) in models.iter().enumerate() {
        report(progress, done as f64 / models.len() as f64);
        match Fit::new(*model, &data) {
            Ok(fit) => found.ranked.push(fit),
            Err(cause) => found.refusals.push((Some(*model), cause.to_string())),
        }
    }
    found.ranked = fitting::rank(&found.ranked);
    reply(&found, &[])
}
