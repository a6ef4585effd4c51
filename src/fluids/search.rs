//! Comparing what was typed with a fluid's names.

use super::entry::Entry;
use super::extra_names::ExtraNames;
use super::molecule::Trait;
use super::spelling::{edits, key};

// What a fluid's rarity adds to its score, in tenths of a letter. A common fluid adds its place in the list of common
// fluids. The figures are ours, and put the fluids with better data first.
const RARITY_WITH_EQUATION: usize = 200;
const RARITY_WITHOUT_EQUATION: usize = 260;
const RARITY_OF_ESTIMATED: usize = 750;

/// A fluid's names, each as its [`key`].
#[derive(Clone)]
pub struct Names {
    /// The name that is shown comes first.
    names: Vec<String>,
    /// It is kept apart from the names, since isomers share it.
    pub formula: String,
    /// Abbreviations and translations.
    extra: Vec<String>,
    aliases: Vec<String>,
    /// Whether its names and its formula are looked up before those of other records.
    pub priority: bool,
    pub rarity: usize,
}

impl Names {
    pub fn new(entry: &Entry, extra_names: &ExtraNames, priority: bool) -> Self {
        let ((cas, formula, synonyms), common) = (entry.other_names(), extra_names.common(entry));
        let names = [entry.name(), cas].into_iter().chain(synonyms.iter().map(String::as_str));
        let mut extra = if entry.is(Trait::Ionic) { extra_names.short_names(entry.name()) } else { Vec::new() };
        extra.extend(common.iter().flat_map(|(_, names)| *names).map(|name| key(name)));
        let rarity = match (common, entry) {
            (Some((place, _)), _) => place.min(RARITY_WITH_EQUATION),
            (_, Entry::Molecule(molecule)) if molecule.helmholtz.is_some() => RARITY_WITH_EQUATION,
            _ if entry.is(Trait::Estimated) && extra.is_empty() => RARITY_OF_ESTIMATED,
            _ => RARITY_WITHOUT_EQUATION,
        };
        let names = names.filter(|name| !name.is_empty()).map(key).collect();
        let aliases = extra_names.aliases(entry).iter().map(|name| key(name)).collect();
        Self { names, formula: key(formula), extra, aliases, priority, rarity }
    }

    pub fn has_extra(&self, wanted: &str) -> bool {
        self.extra.iter().any(|name| name == wanted)
    }

    pub fn has_alias(&self, wanted: &str) -> bool {
        self.aliases.iter().any(|name| name == wanted)
    }

    /// How well it matches a key, if at all; lower is better. However rare a fluid is, its whole name ranks above a
    /// part of another fluid's name.
    pub fn score(&self, wanted: &str) -> Option<usize> {
        let distance = self.distance(wanted)?;
        Some(10 * distance + if distance < 50 { self.rarity / 20 } else { self.rarity })
    }

    pub fn has(&self, wanted: &str) -> bool {
        self.names.iter().any(|name| name == wanted)
    }

    /// How far its nearest name is from a key. From near to far: the same, the same but for a zero typed in place of O,
    /// the start of the name, another part of it, and a misspelling.
    fn distance(&self, wanted: &str) -> Option<usize> {
        let letters = wanted.chars().count();
        let tolerance = letters.div_ceil(4).min(3);
        let (has_digits, lettered) = (digits(wanted).next().is_some(), wanted.replace('0', "o"));
        let distance = |name: &String| match name.find(wanted) {
            Some(0) if name.len() == wanted.len() => Some(0),
            _ if *name == lettered => Some(50),
            Some(0) => Some(100 + name.chars().count()),
            // A short formula must not match inside a longer one, as "H20" would in C9H20.
            Some(_) if !has_digits || wanted.len() > 6 || !wanted.starts_with(char::is_alphabetic) => {
                Some(200 + name.len())
            }
            _ if letters < 4 || name.len().abs_diff(wanted.len()) > tolerance => None,
            // A different digit means a different refrigerant or isomer, so it is not taken for a misspelling.
            _ if !digits(name).eq(digits(wanted)) => None,
            _ => Some(edits(name.as_bytes(), wanted.as_bytes())).filter(|&n| n <= tolerance).map(|n| 300 + 20 * n),
        };
        let names = self.names.iter().chain([&self.formula]).chain(&self.extra).chain(&self.aliases).enumerate();
        names.filter_map(|(i, name)| Some(distance(name)? + 6 * i.min(1))).min()
    }
}

fn digits(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().filter(u8::is_ascii_digit)
}
