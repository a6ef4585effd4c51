//! What is typed where a fluid is named. Unlike the API, the page takes a SMILES without its prefix.

use crate::calculator::custom::CustomFluid;
use crate::fluids::{Meaning, smiles};
use crate::loaded::catalogue;
use crate::messages::Name;

// The figures are ours.
/// With this many atoms a text is meant as a SMILES, even if it has a mistake. A formula such as C2Cl2F5 has fewer.
const SURELY_SMILES: usize = 5;
/// A shorter name of the index is not sought in a pasted text or a heading, where it is more likely a tag or a unit.
const SHORTEST_SOUGHT: usize = 5;
/// A caption cuts a SMILES to this many characters.
const LONGEST_LABEL: usize = 40;

/// Whether a text is taken as a SMILES although it has no prefix. A name or a formula that is known keeps its meaning,
/// and one letter is only the start of a name.
fn is_bare_smiles(text: &str) -> bool {
    let Some(atoms) = smiles::atoms(text).filter(|atoms| atoms.plain > 1 || atoms.in_brackets > 0) else {
        return false;
    };
    let all = catalogue();
    !all.has_name(text) && all.recognise(text).is_none() && (atoms.plain >= SURELY_SMILES || all.reads_as_smiles(text))
}

/// The text as a request must have it.
pub fn request_name(text: &str, customs: &[CustomFluid]) -> String {
    let is_smiles = CustomFluid::among(customs, text).is_none() && is_bare_smiles(text.trim());
    if is_smiles { [smiles::PREFIX, text.trim()].concat() } else { text.into() }
}

/// What a text means, unless that is a custom fluid.
pub fn meaning(text: &str) -> Option<Meaning<'static>> {
    catalogue().recognise(&request_name(text, &[]))
}

/// The name of the fluid that some words of a pasted text or a heading stand for, if they clearly stand for one.
pub fn named_in_text(words: &str) -> Option<Name> {
    let is_short = words.len() < SHORTEST_SOUGHT;
    if is_short { catalogue().find(words).map(|entry| entry.name().clone()) } else { Some(meaning(words)?.name()) }
}

/// The text for a caption. A structure with its prefix goes by its name, and a long one is cut short.
pub fn label(text: &str) -> String {
    let (text, has_prefix) = (text.trim(), smiles::after_prefix(text).is_some());
    let named = has_prefix.then(|| meaning(text)).flatten();
    let label = named.map_or(text.into(), |meaning| meaning.name().to_string());
    match label.char_indices().nth(LONGEST_LABEL) {
        Some((end, _)) if has_prefix || smiles::atoms(text).is_some() => format!("{}…", &label[..end]),
        _ => label,
    }
}
