//! Joins the files of `data/` into one JSON object, which `src/fluids/files.rs` reads.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use serde_json::{Map, Value, json};

use crate::Outcome;

/// Every JSON file of the folder, under its name without the extension. The files that amend records are merged into
/// those records.
pub fn whole(folder: &Path) -> Outcome<Value> {
    let mut files = Map::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if let Some(name) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".json")) {
            files.insert(name.into(), serde_json::from_str(&fs::read_to_string(&path)?)?);
        }
    }
    let corrections = files.remove("corrections").ok_or("corrections.json is missing")?;
    let phase_changes = files.remove("phase-changes").ok_or("phase-changes.json is missing")?;
    let curves = files.remove("estimated-curves").ok_or("estimated-curves.json is missing")?;
    let mut files = Value::from(files);
    for list in ["/fluids", "/compounds/molecules"] {
        for record in files.pointer_mut(list).and_then(Value::as_array_mut).ok_or("a list of molecules is missing")? {
            let id = record["id"].as_str().ok_or("a molecule has no id")?.to_owned();
            // The tool that writes the added liquids has applied their corrections.
            if list == "/fluids" {
                amend(record, &corrections[&id]["set"]);
            }
            amend(record, &phase_changes[&id]);
            amend(record, &curves[&id]);
        }
    }
    Ok(files)
}

/// Replaces a record's fields by those of `fields`, if that is an object.
fn amend(record: &mut Value, fields: &Value) {
    for (name, value) in fields.as_object().into_iter().flatten() {
        record[name] = value.clone();
    }
}

fn keep(list: &mut Value, wanted: impl Fn(&Value) -> bool) {
    list.as_array_mut().expect("the data file has a list here").retain(wanted);
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn items_mut(list: &mut Value) -> impl Iterator<Item = &mut Value> {
    list.as_array_mut().expect("the data file has a list here").iter_mut()
}

/// A number that refers to a molecule by its place in a list.
fn place(number: &Value) -> usize {
    number.as_u64().expect("a place is a whole number") as usize
}

/// Keeps the pairs of common fluids. Any other molecule is only needed for its descriptors, and only if the prediction
/// of pairs gives it a weight. Each keeps its place in the list.
fn trim_liquid_pairs(file: &mut Value, is_common: &dyn Fn(&Value) -> bool) {
    let common: Vec<bool> = items(&file["molecules"]).map(|row| is_common(&row[0])).collect();
    let mut weighted = BTreeSet::new();
    for table in file["properties"].as_object_mut().expect("the tables are by property").values_mut() {
        keep(&mut table["pairs"], |pair| common[place(&pair[0])] && common[place(&pair[1])]);
        weighted.extend(items(&table["weights"]).flat_map(|row| [place(&row[0]), place(&row[1])]));
    }
    for (at, row) in items_mut(&mut file["molecules"]).enumerate().filter(|(at, _)| !common[*at]) {
        row[0] = "".into();
        keep(&mut row[1], |_| weighted.contains(&at));
    }
}

/// Keeps the terms and evidence of the pairs of common fluids. Every pair's weight stays, since it bears on the predictions.
fn trim_equilibrium(file: &mut Value, is_common: &dyn Fn(&Value) -> bool) {
    let common: Vec<bool> = items(&file["fluids"]).map(is_common).collect();
    // Any other fluid needs only its place. What stands in for its id keeps the list sorted.
    let mut stand_in = Value::from("");
    for id in items_mut(&mut file["fluids"]) {
        match id.as_str().filter(|_| is_common(id)) {
            Some(own) => stand_in = format!("{own} ").into(),
            None => *id = stand_in.clone(),
        }
    }
    keep(&mut file["vapor_pressures"], |row| is_common(&row[0]));
    keep(&mut file["mix_with_water"], is_common);
    let partners = file["partners"].clone();
    for (table, blank) in [("terms", json!([])), ("evidence", json!(0))] {
        for (first, row) in items_mut(&mut file[table]).enumerate() {
            for (pair, second) in items_mut(row).zip(items(&partners[first])) {
                if !common[first] || !common[place(second)] {
                    *pair = blank.clone();
                }
            }
        }
    }
}

/// The ids and CAS numbers of the fluids that `names.json` lists as common, that blends are made of, or that serve as
/// templates for others.
fn often_needed(files: &Value) -> Vec<Value> {
    let blends = items(&files["named"]["blends"]).chain(items(&files["names"]["blends"]));
    let rows = blends.flat_map(|blend| items(&blend["components"])).chain(items(&files["names"]["common"]));
    rows.map(|row| &row[0]).chain(items(&files["mixtures"]["templates"])).cloned().collect()
}

/// The catalogue that the page starts with: the common fluids that have an equation of state, and their blends. It keeps
/// all that bears on them and on their pairs, so it gives the same results for them as the whole catalogue does.
pub fn common(mut files: Value) -> Value {
    let needed = often_needed(&files);
    let is_needed = |fluid: &Value| needed.contains(&fluid["id"]) || needed.contains(&fluid["cas"]);
    keep(&mut files["fluids"], |fluid| fluid.get("helmholtz").is_some() && is_needed(fluid));
    let ids: BTreeSet<String> =
        items(&files["fluids"]).filter_map(|fluid| Some(fluid["id"].as_str()?.into())).collect();
    let is_common = |id: &Value| id.as_str().is_some_and(|id| ids.contains(id));

    for file in ["named", "names"] {
        keep(&mut files[file]["blends"], |blend| items(&blend["components"]).all(|part| is_common(&part[0])));
    }
    keep(&mut files["named"]["solutes"], |_| false);
    keep(&mut files["solutes"]["solutes"], |_| false);
    keep(&mut files["solutes"]["solutions"], |solution| is_common(&solution["solute"]));
    keep(&mut files["solutes"]["dissolved"], |record| items(&record["ids"]).any(is_common));
    keep(&mut files["mixtures"]["cubic"], |pair| is_common(&pair[0]) && is_common(&pair[1]));
    keep(&mut files["mixtures"]["reducing"], |pair| is_common(&pair[0]) && is_common(&pair[1]));
    files["liquid-fits"].as_object_mut().expect("the fits are by id").retain(|id, _| ids.contains(id));
    keep(&mut files["measured-systems"], |row| items(&row[1]).all(is_common));
    trim_liquid_pairs(&mut files["liquid-pairs"], &is_common);
    trim_equilibrium(&mut files["equilibrium"], &is_common);

    let left_out = ["aliases", "compounds", "compound-fits", "working-fluids", "references"];
    files.as_object_mut().expect("the files are by name").retain(|name, _| !left_out.contains(&name.as_str()));
    files
}
