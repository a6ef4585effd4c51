//! The second stage of loading: the whole catalogue and the reader, which assets/loader.js fetches after the first plot.

use wasm_bindgen::prelude::*;

use super::state::Library;
use crate::fluids;

#[wasm_bindgen(js_namespace = transpropLoader)]
extern "C" {
    /// Tells assets/loader.js that the page is mounted. Once the reader is ready, the loader calls `complete` with the
    /// packed catalogue. If that returns false, it reports a damaged download and offers another try.
    fn started(complete: JsValue);

    /// Starts the download, unless it has been started. The loader does so by itself in a view without a plot.
    #[wasm_bindgen(js_name = fetchSecondStage)]
    pub fn fetch();
}

/// Waits for the second stage, then replaces the catalogue and publishes `window.transprop`.
pub fn expect(library: Library) {
    let complete = move |packed: Vec<u8>| {
        let Some(catalogue) = fluids::downloaded(&packed) else { return false };
        crate::loaded::replace(catalogue);
        library.mark_complete();
        crate::api::publish().expect("window takes properties");
        true
    };
    started(Closure::<dyn Fn(Vec<u8>) -> bool>::new(complete).into_js_value());
}
