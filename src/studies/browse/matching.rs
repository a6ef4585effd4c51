//! The fluids that a search and a family leave.

use crate::fluids::Entry;
use crate::loaded::catalogue;

/// Whether the query is the start of a name for this family.
fn names_family(query: &str, family: &str) -> bool {
    let others = match family {
        "melt" => "molten salts, liquid metals",
        "heat-transfer" => "heat transfer fluids, thermal oils, coolants",
        "salt" => "brines",
        "oil" => "lubricants",
        _ => "",
    };
    let query = query.trim().to_lowercase();
    others.split(", ").chain([format!("{family}s").as_str()]).any(|name| name.starts_with(&query))
}

/// The options of the menu of families. Each has its count, and they are in the order of their commonest fluids.
pub fn families() -> Vec<(String, String)> {
    let mut counts: Vec<(&str, usize)> = Vec::new();
    for kind in catalogue().commonest_first().into_iter().map(|entry| entry.summary(catalogue()).kind) {
        match counts.iter_mut().find(|row| row.0 == kind) {
            Some(row) => row.1 += 1,
            None => counts.push((kind, 1)),
        }
    }
    let counted = counts.into_iter().map(|(kind, count)| (kind.into(), format!("{kind} ({count})")));
    [(String::new(), "all".into())].into_iter().chain(counted).collect()
}

/// The fluids that match a query, within a family unless that is empty.
pub fn matching(query: &str, family: &str) -> Vec<&'static Entry> {
    let all = catalogue();
    let mut found = if query.trim().is_empty() { all.commonest_first() } else { all.search(query, usize::MAX) };
    // If the query names a family, list its members ahead of the fluids whose names only resemble the query.
    let is_member = |entry: &&Entry| names_family(query, entry.summary(all).kind);
    if query.trim().len() > 3 && all.find(query).is_none() {
        found.retain(|entry| !is_member(entry));
        found.splice(..0, all.commonest_first().into_iter().filter(is_member));
    }
    found.retain(|entry| family.is_empty() || entry.summary(all).kind == family);
    found
}
