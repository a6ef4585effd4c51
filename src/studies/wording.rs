//! Small helpers for putting the page's text together.

use std::fmt::Display;

use crate::calculator::methods;
use crate::format::percent;
use crate::units::Unit;

/// Prefixes of chemical names that keep their case at the start of a sentence, as numbers and single letters do.
const DESCRIPTORS: [&str; 7] = ["cis", "trans", "sec", "tert", "alpha", "beta", "gamma"];
/// In names that start so, the n stands for nitrogen, which is always a capital.
const ON_NITROGEN: [&str; 3] = ["n,n", "n-methyl", "n-ethyl"];

pub fn add_once<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

pub fn method_name(id: &str) -> &'static str {
    methods::by_id(id).map_or("", |method| method.name)
}

/// Such as "4.1 % above".
pub fn compared(value: f64, with: f64) -> String {
    format!("{} {}", percent((value / with - 1.0).abs()), if value < with { "below" } else { "above" })
}

/// The text with a capital letter at the start and a full stop at the end.
pub fn sentence(text: &dyn Display) -> String {
    let mut text = capitalised(&text.to_string());
    if !text.ends_with(['.', '?']) {
        text.push('.');
    }
    text
}

/// A message as a sentence, with its temperatures in this unit.
pub fn sentence_in(temperature_unit: &Unit, message: &dyn Display) -> String {
    sentence(&temperature_unit.words(message))
}

/// Whether a part of a chemical name says where its groups are, as in 1,2-, o- and tert-.
fn is_locant(part: &str) -> bool {
    DESCRIPTORS.contains(&part)
        || part.split(',').all(|one| one.parse::<u8>().is_ok() || one.trim_end_matches('\'').chars().count() == 1)
}

/// Capitalises the first letter only if it is ASCII, so that a symbol such as η keeps its case. A chemical name has its
/// capital after any locants, as in n-Hexane.
pub fn capitalised(text: &str) -> String {
    let mut rest = text;
    while let Some((_, after)) = rest.split_once('-').filter(|(part, _)| is_locant(part)) {
        rest = after;
    }
    let locants = &text[..text.len() - rest.len()];
    let on_nitrogen = ON_NITROGEN.iter().any(|start| text.starts_with(start));
    let mut letters = rest.chars();
    let first = letters.next().map(|first| first.to_ascii_uppercase());
    let mut start = if on_nitrogen { locants.replace('n', "N") } else { locants.to_owned() };
    start.extend(first.into_iter().chain(letters));
    start
}

/// Marks the title of a figure or a table whose values rest on an estimate from a molecule's structure.
pub fn mark_estimated(title: &mut String) {
    title.insert_str(0, "Estimated: ");
}
