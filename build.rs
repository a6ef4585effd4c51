//! Packs the data files, and turns each `math!(r"…")` in the source into MathML.

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use pulldown_latex::config::DisplayMode;
use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

type Outcome = Result<(), Box<dyn Error>>;

/// A decimal as its digits and the power of ten of 0.digits. Whole numbers stay text, since some must parse as such.
fn split_number(text: &str) -> Option<(u64, i8)> {
    let value =
        text.parse::<f64>().ok().filter(|value| *value != 0.0 && text.len() > 3 && text.contains(['.', 'e']))?;
    let scientific = format!("{:e}", value.abs()).replace('.', "");
    let (digits, power) = scientific.split_once('e')?;
    Some((digits.parse().ok()?, power.parse::<i8>().ok().filter(|power| power.unsigned_abs() < 60)? + 1))
}

/// The layout of `src/fluids/packed.rs`, without the structures that only the tools read.
fn pack(json: &str) -> Vec<u8> {
    let [mut magnitudes, mut lengths, mut leading, mut tails] = [const { Vec::new() }; 4];
    let (mut text, mut number, mut in_string) = (String::new(), String::new(), false);
    let lines = json.lines().map(str::trim_start).filter(|line| !line.starts_with("\"smiles\""));
    let (mut keys, mut groups) = (vec![""], Vec::new());
    let mut lines: Vec<(u8, &str)> = lines
        .map(|line| {
            let key = line.strip_prefix('"').and_then(|rest| rest.split_once("\":")).map_or("", |(key, _)| key);
            if !keys.contains(&key) && keys.len() < 256 {
                keys.push(key);
            }
            (keys.iter().position(|known| *known == key).unwrap_or(0) as u8, line)
        })
        .inspect(|(group, _)| groups.push(*group))
        .collect();
    lines.sort_by_key(|(group, _)| *group);
    for c in lines.iter().flat_map(|(_, line)| line.chars().chain(['\n'])) {
        in_string ^= c == '"';
        if !in_string && (c.is_ascii_digit() || c == '-' || !number.is_empty() && ".e+".contains(c)) {
            number.push(c);
            continue;
        }
        if let Some((digits, power)) = split_number(&number) {
            let bytes: Vec<u8> = digits.to_be_bytes().into_iter().skip_while(|&byte| byte == 0).collect();
            magnitudes.push((power << 1).cast_unsigned() | u8::from(number.starts_with('-')));
            lengths.push(bytes.len() as u8 - 1);
            leading.push(bytes[0]);
            tails.extend(&bytes[1..]);
            number = "\0".into();
        }
        text.extend(number.drain(..).chain((in_string || c != ' ').then_some(c)));
    }
    let counts = [leading.len(), groups.len()].map(|count| (count as u32).to_le_bytes()).concat();
    [counts, groups, magnitudes, lengths, leading, tails, text.into_bytes()].concat()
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
