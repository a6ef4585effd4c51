//! The file of custom fluids, which is also how the browser stores them.

use serde::{Deserialize, Serialize};

use crate::calculator::CustomFluid;
use crate::error::quoted;

const FORMAT: &str = "transprop-fluids";
const VERSION: u32 = 1;
const MOST_FLUIDS: usize = 500;

#[derive(Serialize, Deserialize)]
struct File {
    format: String,
    version: u32,
    fluids: Vec<CustomFluid>,
}

/// What every version of the file has.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Outline {
    format: String,
    version: u32,
}

pub fn write_fluids(fluids: &[CustomFluid]) -> String {
    serde_json::to_string(&File { format: FORMAT.into(), version: VERSION, fluids: fluids.to_vec() })
        .unwrap_or_default()
}

/// All of the file's fluids, or none.
///
/// # Errors
/// Says what is wrong with the file.
pub fn read_fluids(bytes: &[u8]) -> Result<Vec<CustomFluid>, String> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let damaged =
        |error: serde_json::Error| format!("it is damaged, at line {}, column {}", error.line(), error.column());
    let outline: Outline = serde_json::from_slice(bytes).map_err(damaged)?;
    if outline.format != FORMAT {
        return Err("it is not a file of Transprop fluids".into());
    } else if outline.version > VERSION {
        return Err("it was written by a newer version of Transprop".into());
    }
    let file: File = serde_json::from_slice(bytes).map_err(damaged)?;
    if file.fluids.len() > MOST_FLUIDS {
        return Err(format!("it has more than {MOST_FLUIDS} fluids"));
    }
    file.fluids.iter().try_for_each(|fluid| {
        fluid.check().map_err(|cause| format!("the fluid {} is damaged: {cause}", quoted(&fluid.name)))
    })?;
    Ok(file.fluids)
}

/// Adds fluids without replacing any: one whose name is taken by a different fluid gets a number.
///
/// # Errors
/// If there would be too many to read back.
pub fn merge_fluids(mut library: Vec<CustomFluid>, new: Vec<CustomFluid>) -> Result<Vec<CustomFluid>, String> {
    for mut fluid in new {
        let stem: String = fluid.name.chars().take(CustomFluid::LONGEST_NAME - 6).collect();
        for number in 2.. {
            let taken = library.iter().any(|known| known.name.trim() == fluid.name.trim())
                || crate::fluids::resolve(&fluid.name).is_ok();
            if !taken || library.contains(&fluid) {
                break;
            }
            fluid.name = format!("{stem} ({number})");
        }
        if !library.contains(&fluid) {
            library.push(fluid);
        }
    }
    if library.len() > MOST_FLUIDS {
        Err(format!("there would be more than {MOST_FLUIDS} fluids"))
    } else {
        Ok(library)
    }
}
