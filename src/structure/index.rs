//! The compounds that can be found by name or by structure, from `data/structures/index.json`.

use std::sync::LazyLock;

use serde::Deserialize;

use super::identity::best_match;
use super::reading::Structure;
use crate::fluids::{edits, key};
use crate::numerics::ICE_POINT;
use crate::packed::unpack;
use crate::text_limits;

static PACKED: &str = include_str!(concat!(env!("OUT_DIR"), "/index.packed"));

/// A shorter name is one letter away from too many others. The figure is ours.
const SHORTEST_MISSPELT: usize = 6;

/// A compound outside the catalogue, or the structure of a fluid in it.
#[derive(Debug)]
pub struct Compound {
    pub name: String,
    /// Its IUPAC name and others. A catalogue fluid's are in the catalogue.
    pub synonyms: Vec<String>,
    /// Empty for a catalogue fluid, and where it is not known.
    pub cas: String,
    pub smiles: String,
    /// As [`Structure::formula`] writes it.
    pub formula: String,
    /// Its id, if it is in the catalogue.
    pub fluid: Option<String>,
    /// Measured at 1 atm, in K.
    pub boiling_point: Option<f64>,
    /// Measured, in K.
    pub melting_point: Option<f64>,
}

/// Formula, SMILES, id and name.
#[derive(Deserialize)]
struct FluidRow(String, String, String, String);

/// Formula, SMILES, CAS number, melting and boiling point in °C, and names.
#[derive(Deserialize)]
struct CompoundRow(String, String, String, Option<f64>, Option<f64>, Vec<String>);

#[derive(Deserialize)]
struct File {
    fluids: Vec<FluidRow>,
    compounds: Vec<CompoundRow>,
}

impl From<FluidRow> for Compound {
    fn from(FluidRow(formula, smiles, id, name): FluidRow) -> Self {
        let (synonyms, cas) = Default::default();
        Self { name, synonyms, cas, smiles, formula, fluid: Some(id), boiling_point: None, melting_point: None }
    }
}

impl From<CompoundRow> for Compound {
    fn from(CompoundRow(formula, smiles, cas, melting, boiling, mut synonyms): CompoundRow) -> Self {
        let [melting_point, boiling_point] = [melting, boiling].map(|celsius| Some(celsius? + ICE_POINT));
        Self { name: synonyms.remove(0), synonyms, cas, smiles, formula, fluid: None, boiling_point, melting_point }
    }
}

/// The catalogue's fluids come first.
static COMPOUNDS: LazyLock<Vec<Compound>> = LazyLock::new(|| {
    let json = unpack(PACKED, "").expect("the build script has packed it");
    let file: File = serde_json::from_slice(json.as_bytes()).expect("the index has the shape of `File`");
    file.fluids.into_iter().map(Compound::from).chain(file.compounds.into_iter().map(Compound::from)).collect()
});

/// The key of each name and CAS number of the compounds outside the catalogue, in the order of the compounds.
static KEYS: LazyLock<Vec<(String, &Compound)>> = LazyLock::new(|| {
    let outside = COMPOUNDS.iter().filter(|compound| compound.fluid.is_none());
    let keys = |compound: &'static Compound| {
        [&compound.name, &compound.cas].into_iter().chain(&compound.synonyms).map(move |name| (key(name), compound))
    };
    outside.flat_map(keys).collect()
});

fn wanted_key(query: &str) -> Option<String> {
    text_limits::check(query, text_limits::NAME).ok()?;
    Some(key(query)).filter(|wanted| !wanted.is_empty())
}

/// The compound outside the catalogue that has this name or CAS number. The catalogue knows its own fluids' names.
pub fn named(query: &str) -> Option<&'static Compound> {
    let wanted = wanted_key(query)?;
    KEYS.iter().find(|(name, _)| *name == wanted).map(|(_, compound)| *compound)
}

/// Only the isomers' SMILES are read.
pub fn of_structure(structure: &Structure) -> Option<&'static Compound> {
    let formula = structure.formula();
    let isomers: Vec<&Compound> = COMPOUNDS.iter().filter(|compound| compound.formula == formula).collect();
    let candidates: Vec<&str> = isomers.iter().map(|compound| compound.smiles.as_str()).collect();
    Some(isomers[best_match(structure, &candidates)?])
}

/// The compounds outside the catalogue that best match what has been typed so far: by a whole name, then by the start
/// of one, then by another part, and last as a misspelling.
pub fn search(query: &str, limit: usize) -> Vec<&'static Compound> {
    let Some(wanted) = wanted_key(query) else { return Vec::new() };
    // A different digit means another isomer, so a name that has any is not taken for a misspelling.
    let may_be_misspelt = wanted.len() >= SHORTEST_MISSPELT && wanted.bytes().all(|c| c.is_ascii_alphabetic());
    let is_near = |name: &str| name.len().abs_diff(wanted.len()) <= 1 && edits(name.as_bytes(), wanted.as_bytes()) == 1;
    let mut matches: Vec<_> = KEYS
        .iter()
        .filter_map(|(name, compound)| {
            let place = name.find(&wanted);
            if place.is_none() && !(may_be_misspelt && is_near(name)) {
                return None;
            }
            // The more a compound is used, the more names the index gives it.
            let length = name.len().saturating_sub(2 * compound.synonyms.len().min(3));
            Some(((*name != wanted, place.map_or(2, |place| place.min(1)), length), *compound))
        })
        .collect();
    matches.sort_by_key(|(rank, _)| *rank);
    let mut best: Vec<&Compound> = Vec::new();
    for (_, compound) in matches {
        if best.len() < limit && !best.iter().any(|known| std::ptr::eq(*known, compound)) {
            best.push(compound);
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::fluids::catalogue;

    fn read(compound: &Compound) -> Structure {
        Structure::read(&compound.smiles).unwrap_or_else(|fault| panic!("{}: {fault:?}", compound.name))
    }

    /// The formulas are RDKit's.
    #[test]
    fn every_structure_is_read_and_has_its_formula() {
        let is_right = |one: &&Compound| Structure::read(&one.smiles).is_ok_and(|read| read.formula() == one.formula);
        let wrong = COMPOUNDS.iter().filter(|one| !is_right(one));
        let wrong: Vec<_> =
            wrong.map(|one| (&one.smiles, &one.formula, Structure::read(&one.smiles).map(|s| s.formula()))).collect();
        assert!(wrong.is_empty(), "{} {wrong:?}", wrong.len());
        assert!(COMPOUNDS.iter().filter(|one| one.fluid.is_none()).count() >= 10_000);
    }

    #[test]
    fn no_name_has_two_meanings() {
        let mut seen = BTreeSet::new();
        let twice: Vec<_> = KEYS.iter().filter(|(name, _)| !name.is_empty() && !seen.insert(name)).collect();
        assert!(twice.is_empty(), "{twice:?}");
        let taken: Vec<_> = seen.iter().filter(|name| catalogue().find(name).is_some()).collect();
        assert!(taken.is_empty(), "{taken:?}");
    }

    #[test]
    fn no_compound_outside_the_catalogue_is_one_of_its_fluids() {
        let formulas: BTreeSet<_> =
            COMPOUNDS.iter().filter(|one| one.fluid.is_some()).map(|one| &one.formula).collect();
        let isomers = COMPOUNDS.iter().filter(|one| one.fluid.is_none() && formulas.contains(&one.formula));
        let others = isomers.filter_map(|one| Some((&one.name, of_structure(&read(one))?.fluid.as_ref()?)));
        assert_eq!(others.collect::<Vec<_>>(), []);
    }

    #[test]
    fn a_fluids_row_has_its_id_and_name() {
        for row in COMPOUNDS.iter() {
            if let Some(id) = &row.fluid {
                assert_eq!(**catalogue().get(id).unwrap().name(), row.name);
            }
        }
        let ethanol = of_structure(&Structure::read("OCC").unwrap()).unwrap();
        assert_eq!(ethanol.fluid.as_deref(), Some("64-17-5"));
    }

    /// PubChem's compound 2519. The CRC Handbook's table in `chemicals` has it melt at 509 K.
    #[test]
    fn caffeine_is_found_by_name_number_and_structure() {
        let caffeine = of_structure(&Structure::read("CN1C=NC2=C1C(=O)N(C(=O)N2C)C").unwrap()).unwrap();
        for name in ["Caffeine", "58-08-2", "1,3,7-trimethylpurine-2,6-dione"] {
            assert!(std::ptr::eq(named(name).unwrap(), caffeine));
        }
        assert!((caffeine.melting_point.unwrap() - 509.0).abs() < 4.0);
        assert_eq!(caffeine.boiling_point, None, "it sublimes");
        assert!(named("").is_none() && named("caffein e x").is_none());
    }

    #[test]
    fn a_whole_name_is_suggested_before_a_start_and_that_before_another_part() {
        let names = |query| search(query, 50).iter().map(|one| one.name.as_str()).collect::<Vec<_>>();
        assert_eq!(names("vanillin")[0], "vanillin");
        assert_eq!(names("ibup")[0], "ibuprofen");
        assert!(names("profen").contains(&"ibuprofen"));
        assert_eq!((search("a", 7).len(), search(" ", 7).len()), (7, 0));
    }
}
