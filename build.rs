//! Packs the data files, and turns each `math!(r"…")` in the source into MathML.

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use pulldown_latex::config::DisplayMode;
use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

type Outcome = Result<(), Box<dyn Error>>;

/// JSON without layout, and without the structures that only the tools read.
fn pack(json: &str) -> String {
    let mut packed = String::new();
    let mut in_string = false;
    for line in json.lines().filter(|line| !line.trim_start().starts_with("\"smiles\"")) {
        for c in line.chars() {
            in_string ^= c == '"';
            if in_string || c != ' ' {
                packed.push(c);
            }
        }
    }
    packed
}

fn find_equations(folder: &Path, found: &mut BTreeSet<String>) -> Outcome {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            find_equations(&path, found)?;
            continue;
        }
        for call in fs::read_to_string(path)?.split("math!(").skip(1) {
            let latex = call.trim_start().strip_prefix("r\"").and_then(|rest| rest.split('"').next());
            found.extend(latex.map(str::to_owned));
        }
    }
    Ok(())
}

fn main() -> Outcome {
    println!("cargo::rerun-if-changed=data");
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rustc-check-cfg=cfg(page)");
    if env::var("CARGO_CFG_TARGET_ARCH")? == "wasm32" && env::var("CARGO_FEATURE_UI").is_ok() {
        println!("cargo::rustc-cfg=page");
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    for entry in fs::read_dir("data")? {
        let entry = entry?;
        if entry.path().extension().is_some_and(|extension| extension == "json") {
            fs::write(out.join(entry.file_name()), pack(&fs::read_to_string(entry.path())?))?;
        }
    }

    let mut equations = BTreeSet::new();
    find_equations(Path::new("src"), &mut equations)?;
    let mut arms = String::new();
    for latex in equations {
        let mut mathml = String::new();
        let config = RenderConfig { display_mode: DisplayMode::Block, ..RenderConfig::default() };
        push_mathml(&mut mathml, Parser::new(&latex, &Storage::new()), config)?;
        if mathml.contains("<merror") {
            return Err(format!("bad LaTeX: {latex}").into());
        }
        writeln!(arms, "(r\"{latex}\") => {{ {mathml:?} }};")?;
    }
    fs::write(out.join("math.rs"), format!("macro_rules! math {{\n{arms}}}\n"))?;
    Ok(())
}
