use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use serde::Deserialize;

use super::dissolved::SoluteFile;
use super::extras::Extras;
use super::later::{self, fetched};
use super::mixtures::Tables;
use super::search::{Names, key};
use super::{LiquidFit, Molecule, Solute, Trait, WorkingFluid, packed};
use crate::messages::{Name, RequestFault};

/// A named mixture, which stands for its components.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct Blend {
    pub name: Name,
    /// Ids and mole fractions.
    pub components: Vec<(String, f64)>,
    /// Whether its file has shares of the mass, which are converted as it is read.
    by_mass: bool,
    pub synonyms: Vec<String>,
    /// Where it is not a refrigerant.
    pub family: Option<String>,
    /// If the name has no fixed composition: the one that is taken, in words.
    pub typical: Option<Name>,
    /// Of the composition.
    pub source: Option<String>,
}

/// Something that a name can mean.
#[derive(Debug, Clone)]
pub enum Entry {
    Molecule(Arc<Molecule>),
    Solute(Arc<Solute>),
    Blend(Arc<Blend>),
    Working(Arc<WorkingFluid>),
}

impl Entry {
    pub fn name(&self) -> &Name {
        match self {
            Self::Molecule(molecule) => &molecule.name,
            Self::Solute(solute) => &solute.name,
            Self::Blend(blend) => &blend.name,
            Self::Working(fluid) => &fluid.name,
        }
    }

    /// Nothing refers to a blend, so it has none.
    pub fn id(&self) -> Option<&str> {
        match self {
            Self::Molecule(molecule) => Some(&molecule.id),
            Self::Solute(solute) => Some(&solute.id),
            Self::Blend(_) => None,
            Self::Working(fluid) => Some(&fluid.name),
        }
    }

    /// Whether it is a molecule with this trait.
    pub fn is(&self, wanted: Trait) -> bool {
        matches!(self, Self::Molecule(molecule) if molecule.is(wanted))
    }

    /// Its CAS number, formula and synonyms, where it has them.
    pub fn other_names(&self) -> (&str, &str, &[String]) {
        match self {
            Self::Molecule(molecule) => (&molecule.cas, &molecule.formula, &molecule.synonyms),
            Self::Solute(solute) => (&solute.cas, &solute.formula, &solute.synonyms),
            Self::Blend(blend) => ("", "", &blend.synonyms),
            Self::Working(fluid) => ("", "", &fluid.synonyms),
        }
    }
}

/// The state of matter that a name such as "steam" speaks of.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Implied {
    Gas,
    Liquid,
    Solid,
}

/// Records to put into a catalogue.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Records {
    pub molecules: Vec<Molecule>,
    pub solutes: Vec<Solute>,
    pub blends: Vec<Blend>,
    pub working: Vec<WorkingFluid>,
    /// Names of mixtures that have no one composition.
    pub vague: Vec<String>,
    /// Names that say which phase is meant, each with its fluid's id.
    pub implied: Vec<(String, String, Implied)>,
}

/// The fluids that can be asked for, and what is known of their pairs. A copy shares the records.
#[derive(Clone)]
pub struct Catalogue {
    entries: Vec<(Entry, Names)>,
    vague: Vec<String>,
    implied: Vec<(String, String, Implied)>,
    pub(super) extras: Arc<Extras>,
    pub tables: Arc<Tables>,
}

/// The catalogue that ships with the product. In the page it grows once, when the second stage arrives.
pub fn catalogue() -> &'static Catalogue {
    static STAGES: [LazyLock<Catalogue>; 2] = [const { LazyLock::new(built_in) }; 2];
    &STAGES[usize::from(later::has_arrived())]
}

/// Where two files have the same name, the earlier one's fluid keeps it.
fn built_in() -> Catalogue {
    let SoluteFile { solutes, solutions, dissolved, clashes } = fetched!("solutes.json").unwrap_or_default();
    let mut tables = Tables {
        dissolved,
        clashes,
        equilibrium: fetched!("equilibrium.json").unwrap_or_default(),
        refitted: packed!("dense-pairs.json"),
        ..packed!("mixtures.json")
    };
    tables.solutions.extend(solutions);
    let (mut catalogue, named): (_, Records) = (Catalogue::new(tables), packed!("named.json"));
    catalogue.add(Records { molecules: with_fits(senior_molecules(), packed!("liquid-fits.json")), ..named });
    catalogue.add(Records { solutes, ..Records::default() });
    catalogue.learn(packed!("names.json"));
    catalogue.add(fetched!("working-fluids.json").unwrap_or_default());
    let mut added: Records = fetched!("compounds.json").unwrap_or_default();
    added.molecules = with_fits(added.molecules, fetched!("compound-fits.json").unwrap_or_default());
    added.molecules.iter_mut().for_each(|fluid| fluid.source = COMPOUNDS.into());
    catalogue.add(added);
    catalogue
}

/// Those of `data/fluids.json`, in its order. The build script has put those without an equation of state apart.
fn senior_molecules() -> Vec<Molecule> {
    let (first, later): (Vec<Molecule>, Option<Vec<Option<Molecule>>>) =
        (packed!("fluids.json"), fetched!("more-fluids.json"));
    let Some(later) = later else { return first };
    let mut first = first.into_iter();
    later.into_iter().filter_map(|molecule| molecule.or_else(|| first.next())).collect()
}

const COMPOUNDS: &str =
    "Fitted to measurements of the ThermoML Archive, ILThermo, Chew 2024 and Bilodeau 2023; constants estimated";

fn with_fits(mut molecules: Vec<Molecule>, mut fits: BTreeMap<String, Vec<LiquidFit>>) -> Vec<Molecule> {
    molecules.iter_mut().for_each(|fluid| fluid.liquid_fits = fits.remove(&fluid.id).unwrap_or_default());
    molecules
}

/// A molecule that a lesson or a test names.
///
/// # Panics
/// If there is none: the name must come from the source, never from a user.
pub fn example(name: &str) -> &'static Arc<Molecule> {
    catalogue().molecules().find(|molecule| *molecule.name == *name).expect("an example is in the catalogue")
}

impl Catalogue {
    pub fn new(tables: Tables) -> Self {
        Self {
            entries: Vec::new(),
            vague: Vec::new(),
            implied: Vec::new(),
            extras: Arc::default(),
            tables: Arc::new(tables),
        }
    }

    /// Takes more records. A name or an id that is already known keeps its meaning, and so does a formula among the
    /// first records that were added.
    pub fn add(&mut self, mut records: Records) {
        let first = self.entries.is_empty();
        records.molecules.iter_mut().for_each(|molecule| self.tables.equilibrium.amend(molecule));
        let molecules = records.molecules.into_iter().map(|molecule| Entry::Molecule(molecule.into()));
        let solutes = records.solutes.into_iter().map(|solute| Entry::Solute(solute.into()));
        let solutes = solutes.chain(records.working.into_iter().map(|fluid| Entry::Working(fluid.into())));
        for entry in molecules.chain(solutes).chain(records.blends.into_iter().map(|blend| Entry::Blend(blend.into())))
        {
            if matches!(&entry, Entry::Blend(blend) if self.awaits(blend)) {
                continue;
            }
            let (cas, formula, synonyms) = entry.other_names();
            let mut names = Names::new(entry.name(), cas, formula, synonyms);
            names.senior = first && !entry.is(Trait::Estimated);
            names.extend(&entry, &self.extras);
            self.entries.push((entry, names));
        }
        self.vague.extend(records.vague.iter().map(|name| key(name)));
        self.implied.extend(records.implied.into_iter().map(|(name, id, phase)| (key(&name), id, phase)));
    }

    /// Whether one of a blend's components has yet to arrive.
    fn awaits(&self, blend: &Blend) -> bool {
        !later::has_arrived() && blend.components.iter().any(|(id, _)| self.get(id).is_none())
    }

    /// Takes the extra names, for the records that it has and those that come later, and their blends.
    fn learn(&mut self, mut extras: Extras) {
        let mut blends = std::mem::take(&mut extras.blends);
        blends.retain(|blend| !self.awaits(blend));
        for blend in &mut blends {
            if blend.by_mass {
                blend.components.iter_mut().for_each(|(id, share)| *share /= self.molecule(id).molar_mass);
            }
            let total: f64 = blend.components.iter().map(|(_, share)| share).sum();
            blend.components.iter_mut().for_each(|(_, share)| *share /= total);
        }
        self.entries.iter_mut().for_each(|(entry, names)| names.extend(entry, &extras));
        self.extras = extras.into();
        self.add(Records { blends, ..Records::default() });
    }

    /// Its abbreviations and translations.
    pub fn extra_names(&self, entry: &Entry) -> &[String] {
        self.extras.common(entry).map_or(&[], |(_, names)| names)
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().map(|(entry, _)| entry)
    }

    pub fn molecules(&self) -> impl Iterator<Item = &Arc<Molecule>> {
        self.entries().filter_map(|entry| if let Entry::Molecule(molecule) = entry { Some(molecule) } else { None })
    }

    pub fn get(&self, id: &str) -> Option<&Entry> {
        self.entries().find(|entry| entry.id() == Some(id))
    }

    /// The molecule that a table refers to.
    ///
    /// # Panics
    /// If there is none: the id must come from the data files, never from a user.
    pub fn molecule(&self, id: &str) -> &Arc<Molecule> {
        self.molecules().find(|molecule| molecule.id == id).expect("a table's id is in the catalogue")
    }

    pub fn water(&self) -> &Arc<Molecule> {
        self.molecule(&self.tables.water)
    }

    fn those(&self, test: &dyn Fn(&Names) -> bool) -> Vec<&Entry> {
        self.entries.iter().filter(|(_, names)| test(names)).map(|(entry, _)| entry).collect()
    }

    /// What a key can mean, by the first rule that finds anything. A name gives its earliest entry, and a formula all
    /// the isomers. The senior records come first, so that no later one takes over a name or a formula of theirs.
    fn named(&self, wanted: &str) -> Vec<&Entry> {
        let one = |test: &dyn Fn(&Names) -> bool| Some(vec![&self.entries.iter().find(|(_, names)| test(names))?.0]);
        let isomers = |senior: bool| {
            let found = self.those(&|names| names.senior == senior && !wanted.is_empty() && names.formula == wanted);
            (!found.is_empty()).then_some(found)
        };
        let choice = || {
            let (_, ids) =
                self.extras.choices.iter().find(|(names, _)| names.iter().any(|name| key(name) == wanted))?;
            Some(ids.iter().filter_map(|id| self.get(id)).collect())
        };
        let by_name = one(&|names| names.senior && names.has(wanted));
        if !later::has_arrived() {
            // Any other rule could find more among the records that are still to come.
            return by_name.unwrap_or_default();
        }
        by_name
            .or_else(|| isomers(true))
            .or_else(choice)
            .or_else(|| one(&|names| names.has_extra(wanted)))
            .or_else(|| one(&|names| names.has(wanted)))
            .or_else(|| isomers(false))
            .or_else(|| Some(self.named(&self.extras.refrigerant_number(wanted)?)))
            .unwrap_or_default()
    }

    /// If `query` is a formula that gives a senior record although it has isomers: the first few of those.
    pub fn passed_over(&self, query: &str) -> Vec<Name> {
        let wanted = key(query);
        let same = self.those(&|names| names.formula == wanted);
        if same.len() < 2 || self.entries.iter().any(|(_, names)| names.senior && names.has(&wanted)) {
            return Vec::new();
        }
        let others = same[1..].iter().filter(|other| other.other_names().0 != same[0].other_names().0);
        others.take(3).map(|other| other.name().clone()).collect()
    }

    /// The fluid and its phase, if the name says both: "steam", "liquid nitrogen" or "ethanol vapour".
    pub fn implied(&self, query: &str) -> Option<(&Entry, Implied)> {
        let wanted = key(query);
        if let Some((_, id, phase)) = self.implied.iter().find(|(name, ..)| *name == wanted) {
            return Some((self.get(id)?, *phase));
        }
        let gas = ["vapour", "vapor", "gas"]
            .iter()
            .find_map(|end| wanted.strip_suffix(end))
            .or(wanted.strip_prefix("gaseous"));
        let (rest, phase) = gas
            .map(|rest| (rest, Implied::Gas))
            .or(wanted.strip_prefix("liquid").map(|rest| (rest, Implied::Liquid)))?;
        if let [only] = self.named(rest)[..] { Some((only, phase)) } else { None }
    }

    /// The one entry that `query` names.
    ///
    /// # Errors
    /// Lists the candidates of an ambiguous formula, or the near misses of an unknown name.
    pub fn resolve(&self, query: &str) -> Result<&Entry, RequestFault> {
        if let Some(entry) = self.find(query) {
            return Ok(entry);
        }
        let wanted = key(query);
        if wanted.is_empty() {
            return Err(RequestFault::NoFluidName);
        }
        let names = |entries: &[&Entry]| entries.iter().map(|entry| entry.name().clone()).collect();
        let isomers = self.named(&wanted);
        match isomers[..] {
            [] if !later::has_arrived() => Err(RequestFault::StillLoading),
            [] if self.vague.contains(&wanted) => Err(RequestFault::NoOneComposition(query.into())),
            [] => Err(RequestFault::UnknownFluid { given: query.into(), near: names(&self.search(query, 3)) }),
            [first, ..] if key(first.other_names().1) != wanted => {
                Err(RequestFault::AmbiguousName { given: query.into(), meanings: names(&isomers) })
            }
            _ => Err(RequestFault::AmbiguousFormula { given: query.into(), isomers: names(&isomers) }),
        }
    }

    /// As [`Self::resolve`], without the cost of saying why not.
    pub fn find(&self, query: &str) -> Option<&Entry> {
        let wanted = Some(key(query)).filter(|wanted| !wanted.is_empty())?;
        match self.named(&wanted)[..] {
            [only] => Some(only),
            [] => self.implied(query).map(|(entry, _)| entry),
            _ => None,
        }
    }

    /// The entries that have a score, the lowest first.
    fn ranked(&self, score: &dyn Fn(&Names) -> Option<usize>, limit: usize) -> Vec<&Entry> {
        let mut best: Vec<(usize, &Entry)> = Vec::new();
        for (entry, names) in &self.entries {
            if let Some(score) = score(names) {
                best.insert(best.partition_point(|(other, _)| *other <= score), (score, entry));
                best.truncate(limit);
            }
        }
        best.into_iter().map(|(_, entry)| entry).collect()
    }

    /// The best matches for what has been typed so far. Of like matches, a common fluid comes first.
    pub fn search(&self, query: &str, limit: usize) -> Vec<&Entry> {
        let wanted = key(query);
        if wanted.is_empty() { Vec::new() } else { self.ranked(&|names| names.score(&wanted), limit) }
    }

    pub fn commonest_first(&self) -> Vec<&Entry> {
        self.ranked(&|names| Some(names.rarity), usize::MAX)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_are_unique_and_every_table_refers_to_records_that_exist() {
        let (all, tables) = (catalogue(), &catalogue().tables);
        let ids: Vec<&str> = all.entries().filter_map(Entry::id).collect();
        assert_eq!(ids.iter().collect::<std::collections::BTreeSet<_>>().len(), ids.len());
        let blends = all.entries().filter_map(|entry| if let Entry::Blend(blend) = entry { Some(blend) } else { None });
        let mut used: Vec<&String> = blends.flat_map(|blend| &blend.components).map(|(id, _)| id).collect();
        used.extend(tables.templates.iter().chain([&tables.water]));
        used.extend(tables.reducing.iter().flat_map(|row| [&row.0, &row.1]));
        used.extend(tables.cubic.iter().flat_map(|row| [&row.0, &row.1]));
        used.extend(tables.solutions.iter().map(|solution| &solution.solute));
        assert_eq!(used.into_iter().find(|id| !ids.contains(&id.as_str())), None);
    }

    #[test]
    fn a_later_record_takes_no_name_or_formula_and_is_named_as_an_isomer() {
        let mut all = catalogue().clone();
        let json =
            r#"{"molecules": [{"id": "x", "name": "ethanox", "formula": "CH4O", "synonyms": ["CO2", "ethanol"]}]}"#;
        all.add(serde_json::from_str(json).unwrap());
        let found = ["CH4O", "CO2", "ethanol", "ethanox"].map(|name| &**all.resolve(name).unwrap().name());
        assert_eq!(found, ["methanol", "carbon dioxide", "ethanol", "ethanox"]);
        assert_eq!(all.passed_over("CH4O"), ["ethanox".into()]);
        assert!(all.passed_over("methanol").is_empty());
    }

    #[test]
    fn common_fluids_are_suggested_first() {
        let first = ["w", "eth", "tol", "nitr", "glyc", "вод"].map(|query| &**catalogue().search(query, 1)[0].name());
        assert_eq!(first, ["water", "ethanol", "toluene", "nitrogen", "glycerol", "water"]);
    }
}
