//! Joins the data files into catalogues, and turns each `math!(r"…")` in the source into MathML.

mod catalogues;
mod equations;
mod packing;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn main() -> Outcome {
    println!("cargo::rerun-if-changed=data");
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rustc-check-cfg=cfg(page)");
    let is_wasm = env::var("CARGO_CFG_TARGET_ARCH")? == "wasm32";
    let is_page = is_wasm && env::var("CARGO_FEATURE_UI").is_ok();
    if is_page {
        println!("cargo::rustc-cfg=page");
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let whole = catalogues::whole(Path::new("data"))?;
    fs::write(out.join("catalogue.json"), whole.to_string())?;
    let common = catalogues::common(whole.clone());
    fs::write(out.join("common-catalogue.json"), common.to_string())?;
    // The page has the common catalogue. The build of its reader makes the download of the whole one.
    if is_page {
        fs::write(out.join("common-catalogue.packed"), packing::pack(&common, None))?;
    } else if is_wasm {
        fs::write(out.join("catalogue.packed"), packing::pack(&whole, Some(&common)))?;
    }
    let index = serde_json::from_str(&fs::read_to_string("data/structures/index.json")?)?;
    fs::write(out.join("index.packed"), packing::pack(&index, None))?;
    Ok(fs::write(out.join("math.rs"), equations::as_macro(Path::new("src"))?)?)
}
