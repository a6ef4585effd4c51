//! `data/names.json`: names and blends that the fluids' own sources do not give. An id that no record has is ignored.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::entry::{Blend, Entry};
use super::spelling::key;

#[derive(Deserialize)]
pub struct ExtraNames {
    /// Ids with their abbreviations and translations, the commonest fluid first.
    common: Vec<(String, Vec<String>)>,
    /// Names that can mean any of several ids.
    choices: Vec<(Vec<String>, Vec<String>)>,
    /// Names that are taken to mean one fluid, although they fit its isomers too.
    open: Vec<String>,
    /// Ids whose family is not the one that their records suggest.
    families: Vec<(String, Vec<String>)>,
    /// What is written in place of the R of a refrigerant's number, as keys.
    prefixes: Vec<String>,
    /// For ionic liquids: an ion's spellings and its abbreviations, as keys.
    cations: Vec<[Vec<String>; 2]>,
    anions: Vec<[Vec<String>; 2]>,
    pub blends: Vec<Blend>,
    /// `data/aliases.json`: IUPAC names and others, by id. They are looked up after all other names.
    #[serde(skip)]
    pub aliases: BTreeMap<String, Vec<String>>,
}

impl ExtraNames {
    /// Its place among the common fluids, and its extra names.
    pub fn common(&self, entry: &Entry) -> Option<(usize, &[String])> {
        let (id, cas) = (entry.id()?, entry.other_names().0);
        let place = self.common.iter().position(|row| row.0 == id || row.0 == cas)?;
        Some((place, &self.common[place].1))
    }

    pub fn aliases(&self, entry: &Entry) -> &[String] {
        entry.id().and_then(|id| self.aliases.get(id)).map_or(&[], Vec::as_slice)
    }

    /// The ids that a key can mean, if it is one of the names that leave the fluid open.
    pub fn choices(&self, wanted: &str) -> Option<&[String]> {
        Some(&self.choices.iter().find(|(names, _)| names.iter().any(|name| key(name) == wanted))?.1)
    }

    pub fn leaves_isomer_open(&self, wanted: &str) -> bool {
        self.open.iter().any(|name| key(name) == wanted)
    }

    pub fn family(&self, id: &str) -> Option<&str> {
        self.families.iter().find(|(_, ids)| ids.iter().any(|known| known == id)).map(|(family, _)| family.as_str())
    }

    /// The key "r134a", from the key of "HFC-134a" or "Freon 134a".
    pub fn refrigerant_number(&self, wanted: &str) -> Option<String> {
        let rest = self.prefixes.iter().find_map(|prefix| wanted.strip_prefix(prefix))?;
        let number = rest.strip_prefix('r').unwrap_or(rest);
        number.starts_with(|c: char| c.is_ascii_digit()).then(|| ["r", number].concat())
    }

    /// The keys of an ionic liquid's short names, such as that of "[BMIM][BF4]".
    pub fn short_names(&self, name: &str) -> Vec<String> {
        let (name, mut found) = (key(name), Vec::new());
        for [spellings, cations] in &self.cations {
            let Some(rest) = spellings.iter().find_map(|spelling| name.strip_prefix(spelling)) else { continue };
            for [_, anions] in self.anions.iter().filter(|[spellings, _]| spellings.iter().any(|known| known == rest)) {
                for cation in cations {
                    found.extend(anions.iter().map(|anion| cation.clone() + anion));
                }
            }
        }
        found
    }
}
