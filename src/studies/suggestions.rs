//! The fluids that are offered for what has been typed so far.

use crate::calculator::custom::CustomFluid;
use crate::fluids::{self, Entry, Identity, Meaning, smiles};
use crate::format::chemical;
use crate::loaded::catalogue;

// The figures are ours.
const MOST: usize = 8;
/// Where the catalogue could fill the list, the index still gets this many places.
const KEPT_FOR_INDEX: usize = 3;
/// The index is searched from this many letters on.
const SHORTEST_SEARCHED: usize = 4;

/// The text to enter, and a hint such as its formula.
pub type Suggestion = (String, String);

fn joined(parts: &[&str]) -> String {
    parts.iter().copied().filter(|part| !part.is_empty()).take(2).collect::<Vec<_>>().join(" · ")
}

fn of_entry(entry: &Entry, wanted: &str) -> Suggestion {
    let hint = if let Entry::Blend(blend) = entry {
        let names = blend.components.iter().filter_map(|(id, _)| Some(&**catalogue().get(id)?.name()));
        names.collect::<Vec<_>>().join(", ")
    } else {
        let (cas, formula, synonyms) = entry.other_names();
        let synonym = synonyms
            .iter()
            .chain(catalogue().extra_names(entry))
            .find(|synonym| !fluids::key(entry.name()).contains(wanted) && fluids::key(synonym).contains(wanted));
        joined(&[synonym.map_or("", String::as_str), &chemical(formula), cas])
    };
    (entry.name().to_string(), hint)
}

fn of_meaning(meaning: Meaning, wanted: &str) -> Suggestion {
    match meaning {
        Meaning::Listed(entry, _) => of_entry(entry, wanted),
        Meaning::Unlisted(Identity { name, formula, cas, .. }) => {
            (name, joined(&[&chemical(&formula), &cas]) + " · estimated")
        }
    }
}

/// The text as a structure, if it reads as one.
fn as_structure(text: &str) -> Option<Suggestion> {
    let text = smiles::after_prefix(text).unwrap_or(text);
    let meaning = smiles::atoms(text).and_then(|_| catalogue().read_structure(text).ok())?;
    let hint = match &meaning {
        Meaning::Listed(entry, _) => entry.name().to_string(),
        Meaning::Unlisted(it) if it.is_in_index => format!("{} · estimated", it.name),
        Meaning::Unlisted(it) => format!("{} · estimated", chemical(&it.formula)),
    };
    Some(([smiles::PREFIX, text].concat(), format!("as a structure: {hint}")))
}

/// The user's fluids come first, then what the text means as it stands, then the catalogue's and the index's matches.
pub fn suggestions(query: &str, saved: &[CustomFluid]) -> Vec<Suggestion> {
    let (all, query, wanted) = (catalogue(), query.trim(), fluids::key(query));
    let own = saved.iter().filter(|custom| fluids::key(custom.name()).contains(&wanted));
    let hint = |custom: &CustomFluid| if custom.fit().is_some() { "your fit" } else { "your molecule · estimated" };
    let mut found: Vec<Suggestion> = own.map(|custom| (custom.name().into(), hint(custom).into())).collect();
    let mut structure = as_structure(query).filter(|_| query.len() > 1);
    if smiles::after_prefix(query).is_some() {
        return found.into_iter().chain(structure).collect();
    }
    match all.recognise(query) {
        Some(meaning) if meaning.identity().is_some() => found.push(of_meaning(meaning, &wanted)),
        None if !all.has_name(query) => found.extend(structure.take()),
        _ => (),
    }
    let searched =
        all.structures().ok().filter(|_| (SHORTEST_SEARCHED..=crate::text_limits::NAME).contains(&wanted.len()));
    let indexed = searched.map(|structures| structures.search(query)).unwrap_or_default();
    let listed = all.search(query, MOST - indexed.len().min(KEPT_FOR_INDEX));
    let others = listed.into_iter().map(|entry| Meaning::Listed(entry, None));
    for meaning in others.chain(indexed.into_iter().map(|identity| all.meaning_of(identity))) {
        let suggestion = of_meaning(meaning, &wanted);
        if found.iter().all(|(name, _)| *name != suggestion.0) {
            found.push(suggestion);
        }
    }
    found.truncate(MOST - usize::from(structure.is_some()));
    found.extend(structure);
    found
}
