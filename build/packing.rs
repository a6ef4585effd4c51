//! Rearranges JSON so that gzip makes it smaller. `src/packed.rs` has the format, and turns it back.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Write;

use serde_json::Value;

/// A list or object with more items than this is a table, and all its items share their columns.
const LONGEST_RECORD: usize = 12;
const MOST_FIELDS: usize = 60;
/// Files, their tables and the tables' records can be taken from the base, if their text is this long.
const DEEPEST_SHARED: usize = 4;
const SHORTEST_SHARED: usize = 100;

fn children(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten().chain(value.as_object().into_iter().flat_map(|fields| fields.values()))
}

fn is_container(value: &Value) -> bool {
    value.is_array() || value.is_object()
}

#[derive(Default)]
struct Packer {
    outline: String,
    /// By the path that their values have in common, with the column's number.
    columns: BTreeMap<String, (usize, String)>,
    /// The text of each part of the base, and where it starts.
    shared: HashMap<String, usize>,
}

impl Packer {
    /// Notes the parts of `value`, whose own text starts at `from` in `base`.
    fn share(&mut self, value: &Value, base: &str, mut from: usize, depth: usize) {
        for part in children(value).filter(|part| depth < DEEPEST_SHARED && is_container(part)) {
            let text = part.to_string();
            if text.len() >= SHORTEST_SHARED {
                from += base[from..].find(&text).expect("a value's text has that of its parts");
                self.share(part, base, from, depth + 1);
                self.shared.insert(text, from);
            }
        }
    }

    fn put_in_column(&mut self, value: &Value, path: &str) {
        let next = self.columns.len();
        let (number, column) = self.columns.entry(path.into()).or_insert((next, String::new()));
        writeln!(column, "{value}").and(write!(self.outline, "\t{number}\t")).expect("a string can be written to");
    }

    fn add(&mut self, value: &Value, path: &str, depth: usize) {
        let can_be_shared = !self.shared.is_empty() && depth <= DEEPEST_SHARED && is_container(value);
        if let Some((text, start)) = can_be_shared.then(|| self.shared.get_key_value(&value.to_string())).flatten() {
            self.outline += &format!("\t{start}+{}\t", text.len());
            return;
        }
        match value {
            Value::Object(fields) => {
                self.outline.push('{');
                for (at, (name, field)) in fields.iter().enumerate() {
                    self.outline += if at > 0 { "," } else { "" };
                    let is_table = fields.len() > MOST_FIELDS;
                    if is_table {
                        self.put_in_column(&name.as_str().into(), path);
                    } else {
                        self.outline += &Value::from(name.as_str()).to_string();
                    }
                    self.outline.push(':');
                    self.add(field, &format!("{path}/{}", if is_table { "*" } else { name }), depth + 1);
                }
                self.outline.push('}');
            }
            // A plain list stays whole, unless it is a row of a table.
            Value::Array(items)
                if items.iter().any(is_container) || path.ends_with('*') && items.len() <= LONGEST_RECORD =>
            {
                let is_table = items.len() > LONGEST_RECORD || items.iter().all(is_container);
                self.outline.push('[');
                for (at, item) in items.iter().enumerate() {
                    self.outline += if at > 0 { "," } else { "" };
                    self.add(item, &if is_table { format!("{path}/*") } else { format!("{path}/{at}") }, depth + 1);
                }
                self.outline.push(']');
            }
            _ => self.put_in_column(value, path),
        }
    }
}

/// `base` is JSON that whoever unpacks the result has already. What the two share is left out.
pub fn pack(value: &Value, base: Option<&Value>) -> String {
    let mut packer = Packer::default();
    if let Some(base) = base {
        packer.share(base, &base.to_string(), 0, 0);
    }
    packer.add(value, "", 0);
    // In the order of their paths, similar columns are neighbours.
    let columns = packer.columns.values().map(|(number, column)| format!("\r{number}\n{column}"));
    packer.outline + &columns.collect::<String>()
}
