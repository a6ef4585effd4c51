//! The catalogue's way to `structure`: direct in the library and the module, and through the reader in the page, whose
//! own module has no room for that code.

use std::sync::{Mutex, PoisonError};

use serde::de::DeserializeOwned;

use crate::fluids::{Identity, Known, Molecule, Structures};
use crate::messages::{Cause, RequestFault, StructureFault};

/// How many replies are kept. That is enough for the largest mixture, which the page resolves many times a keystroke.
const MOST_KEPT: usize = 128;

pub static STRUCTURES: StructureCalls = StructureCalls { kept: Mutex::new(Vec::new()) };

pub struct StructureCalls {
    /// The one that was used last comes last.
    kept: Mutex<Vec<Reply>>,
}

struct Reply {
    call: &'static str,
    text: String,
    json: String,
}

#[cfg(not(page))]
use crate::structure::answers::answer;

/// `None` if the reader has crashed.
#[cfg(page)]
fn answer(call: &str, text: &str) -> Option<String> {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(js_namespace = transpropReader)]
    extern "C" {
        #[wasm_bindgen(catch, js_name = call)]
        fn call_reader(name: &str, call: &str, text: &str) -> Result<Option<String>, JsValue>;
    }
    call_reader("structure", call, text).ok()?
}

fn parsed<T: DeserializeOwned>(json: Option<String>) -> Option<T> {
    serde_json::from_slice(json?.as_bytes()).ok()
}

fn outcome<T: DeserializeOwned>(json: Option<String>) -> Result<T, Cause> {
    Ok(parsed::<Result<T, StructureFault>>(json).ok_or(RequestFault::StructureFailed)??)
}

impl StructureCalls {
    /// The answer to a slow call. The lock is not held meanwhile, so other threads need not wait.
    fn kept_answer(&self, call: &'static str, text: &str) -> Option<String> {
        let kept = || self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        let is_same = |reply: &Reply| reply.call == call && reply.text == text;
        let known = kept().iter().find(|reply| is_same(reply)).map(|reply| reply.json.clone());
        let json = known.or_else(|| answer(call, text))?;
        let mut kept = kept();
        kept.retain(|reply| !is_same(reply));
        if kept.len() == MOST_KEPT {
            kept.remove(0);
        }
        kept.push(Reply { call, text: text.into(), json: json.clone() });
        Some(json)
    }
}

impl Structures for StructureCalls {
    fn named(&self, name: &str) -> Option<Identity> {
        parsed(answer("named", name))?
    }

    fn read(&self, smiles: &str) -> Result<Identity, Cause> {
        outcome(self.kept_answer("read", smiles))
    }

    fn search(&self, query: &str) -> Vec<Identity> {
        parsed(self.kept_answer("search", query)).unwrap_or_default()
    }

    fn estimate(&self, smiles: &str, known: &Known) -> Result<Molecule, Cause> {
        let known = serde_json::to_string(known).unwrap_or_default();
        outcome(self.kept_answer("estimate", &format!("{known}\n{smiles}")))
    }

    fn drawing(&self, smiles: &str) -> Option<String> {
        parsed(answer("drawing", smiles))?
    }
}
