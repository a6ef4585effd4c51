//! The file of custom fluids, which is also how the browser stores them.

use serde::{Deserialize, Serialize};

use crate::calculator::custom::CustomFluid;
use crate::loaded::catalogue;
use crate::messages::Unreadable;

const FORMAT: &str = "transprop-fluids";
/// A file of fits alone is still written as version 1, which every release opens. Version 2 adds molecules.
const FITS_VERSION: u32 = 1;
const VERSION: u32 = 2;
const MOST_FLUIDS: usize = 500;

#[derive(Serialize, Deserialize)]
struct File {
    format: String,
    version: u32,
    fluids: Vec<CustomFluid>,
}

/// The fields that every version of the file has. They are read first, to tell a newer file from a damaged one.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Header {
    format: String,
    version: u32,
}

pub fn write_fluids(fluids: &[CustomFluid]) -> String {
    let version = if fluids.iter().all(|fluid| fluid.fit().is_some()) { FITS_VERSION } else { VERSION };
    serde_json::to_string(&File { format: FORMAT.into(), version, fluids: fluids.to_vec() }).unwrap_or_default()
}

/// Reads a file of custom fluids. If any fluid is damaged, the whole file is refused.
///
/// # Errors
/// Says what is wrong with the file.
pub fn read_fluids(bytes: &[u8]) -> Result<Vec<CustomFluid>, Unreadable> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let damaged = |error: serde_json::Error| Unreadable::DamagedJson { line: error.line(), column: error.column() };
    let header: Header = serde_json::from_slice(bytes).map_err(damaged)?;
    if header.format != FORMAT {
        return Err(Unreadable::NotFluidFile);
    } else if header.version > VERSION {
        return Err(Unreadable::NewerVersion);
    }
    let file: File = serde_json::from_slice(bytes).map_err(damaged)?;
    if file.fluids.len() > MOST_FLUIDS {
        return Err(Unreadable::TooManyFluids { most: MOST_FLUIDS });
    }
    file.fluids.iter().try_for_each(|fluid| {
        fluid.check().map_err(|fault| Unreadable::DamagedFluid { name: fluid.name().into(), fault })
    })?;
    Ok(file.fluids)
}

/// Adds fluids without replacing any: one whose name is taken by a different fluid gets a number. The names of the
/// index are free, since a custom fluid is looked up before them.
///
/// # Errors
/// If there would be too many to read back.
pub fn merge_fluids(mut library: Vec<CustomFluid>, new: Vec<CustomFluid>) -> Result<Vec<CustomFluid>, Unreadable> {
    for mut fluid in new {
        let stem: String = fluid.name().chars().take(CustomFluid::LONGEST_NAME - 6).collect();
        for number in 2.. {
            let taken =
                CustomFluid::among(&library, fluid.name()).is_some() || catalogue().find(fluid.name()).is_some();
            if !taken || library.contains(&fluid) {
                break;
            }
            fluid.rename(format!("{stem} ({number})"));
        }
        if !library.contains(&fluid) {
            library.push(fluid);
        }
    }
    if library.len() > MOST_FLUIDS { Err(Unreadable::TooManyFluids { most: MOST_FLUIDS }) } else { Ok(library) }
}
