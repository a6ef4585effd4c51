//! What `tools/compounds` asks of the estimator, as JSON.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::Path;
use std::sync::OnceLock;

use serde::Deserialize;
use serde_json::{Value, json};

use super::records::{describe, estimate};
use super::training::{Constant, Training};
use crate::fluids::Known;
use crate::structure::reading::Structure;

static TRIAL: OnceLock<Training> = OnceLock::new();

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Job {
    /// A SMILES, for its normal form and its description.
    Description(String),
    /// A SMILES and some constants, for the value and the doubt of each.
    Constants(String, Vec<Constant>),
    Record(String, Known),
}

/// From now on, this file stands in for `data/structures/training.json`.
pub fn use_trial_file(path: &Path) -> Result<(), Box<dyn Error>> {
    let training = Training::from_json(&std::fs::read(path)?).ok_or("the training file has the wrong shape")?;
    TRIAL.get_or_init(|| training);
    Ok(())
}

fn run(job: Job) -> Result<Value, Box<dyn Error>> {
    let training = || TRIAL.get().unwrap_or_else(Training::built_in);
    Ok(match job {
        Job::Description(smiles) => {
            let structure = Structure::read(&smiles)?;
            json!({ "smiles": structure.smiles(), "description": describe(&structure)? })
        }
        Job::Constants(smiles, constants) => {
            let description = describe(&Structure::read(&smiles)?)?;
            let estimator = training().estimator(&description);
            let one = |constant: Constant| estimator.estimate(constant).map(|it| (constant, [it.value, it.doubt]));
            json!(constants.into_iter().map(one).collect::<Result<BTreeMap<_, _>, _>>()?)
        }
        Job::Record(smiles, known) => estimate(training(), &Structure::read(&smiles)?, &known)?,
    })
}

/// The answer, which is `{"error": …}` for a structure that is refused.
pub fn answer(job: &str) -> serde_json::Result<String> {
    Ok(run(serde_json::from_str(job)?).unwrap_or_else(|error| json!({ "error": error.to_string() })).to_string())
}
