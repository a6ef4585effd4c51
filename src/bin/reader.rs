//! The exports of the reader, which reads tables, fits them and handles structures.
//! assets/reader.js and reader-worker.js call them.

#[cfg(target_arch = "wasm32")]
mod exports {
    use js_sys::Function;
    use transprop::{api, reader};
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(js_name = readTable)]
    pub fn read_table(bytes: JsValue, answers: JsValue) -> Result<JsValue, JsValue> {
        api::read_table(bytes, answers)
    }

    #[wasm_bindgen]
    pub fn read(bytes: &[u8], answers: JsValue, progress: &Function) -> Result<JsValue, JsValue> {
        reader::read(bytes, answers, progress)
    }

    #[wasm_bindgen(js_name = readStates)]
    pub fn read_states(bytes: &[u8], answers: JsValue, progress: &Function) -> Result<JsValue, JsValue> {
        reader::read_states(bytes, answers, progress)
    }

    #[wasm_bindgen]
    pub fn structure(call: &str, text: &str) -> Option<String> {
        reader::structure(call, text)
    }

    #[wasm_bindgen]
    pub fn fit(numbers: &[f64], kinematic: bool, progress: &Function) -> Result<JsValue, JsValue> {
        reader::fit(numbers, kinematic, progress)
    }
}

fn main() {}
