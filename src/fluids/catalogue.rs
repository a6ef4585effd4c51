//! The list of fluids, and how a name finds one.

use std::sync::Arc;

use serde::Deserialize;

use super::entry::{Blend, Entry, Implied};
use super::extra_names::ExtraNames;
use super::molecule::{Molecule, Trait};
use super::search::Names;
use super::solute::Solute;
use super::spelling::key;
use super::structures::Structures;
use super::tables::Tables;
use super::working::WorkingFluid;
use crate::messages::{Name, RequestFault};
use crate::text_limits;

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

/// The fluids that can be asked for, and every table that the methods read. A copy shares the records.
#[derive(Clone)]
pub struct Catalogue {
    entries: Vec<(Entry, Names)>,
    vague: Vec<String>,
    implied: Vec<(String, String, Implied)>,
    pub(super) extra_names: Arc<ExtraNames>,
    pub tables: Arc<Tables>,
    /// Without this, it answers only for the fluids that it lists.
    pub(super) structures: Option<&'static dyn Structures>,
}

/// The rest of a key that begins or ends with a phase, and that phase.
fn without_phase(wanted: &str) -> Option<(&str, Implied)> {
    let gas = ["vapour", "vapor", "gas"].iter().find_map(|end| wanted.strip_suffix(end));
    let gas = gas.or(wanted.strip_prefix("gaseous")).map(|rest| (rest, Implied::Gas));
    gas.or(wanted.strip_prefix("liquid").map(|rest| (rest, Implied::Liquid)))
}

impl Catalogue {
    /// A catalogue that has no fluids yet.
    pub(super) fn new(tables: Tables, extra_names: ExtraNames) -> Self {
        Self {
            entries: Vec::new(),
            vague: Vec::new(),
            implied: Vec::new(),
            extra_names: extra_names.into(),
            tables: tables.into(),
            structures: None,
        }
    }

    /// The same catalogue, which also answers for structures and for the names of the index.
    pub fn with_structures(self, structures: &'static dyn Structures) -> Self {
        Self { structures: Some(structures), ..self }
    }

    /// Adds records. A name or an id that is already known keeps its meaning. The records of the first call have
    /// priority, so their formulas keep their meaning too.
    pub fn add(&mut self, mut records: Records) {
        let is_first_call = self.entries.is_empty();
        records.molecules.iter_mut().for_each(|molecule| self.tables.equilibrium.amend(molecule));
        let molecules = records.molecules.into_iter().map(|molecule| Entry::Molecule(molecule.into()));
        let solutes = records.solutes.into_iter().map(|solute| Entry::Solute(solute.into()));
        let working = records.working.into_iter().map(|fluid| Entry::Working(fluid.into()));
        let blends = records.blends.into_iter().map(|blend| Entry::Blend(blend.into()));
        for entry in molecules.chain(solutes).chain(working).chain(blends) {
            let names = Names::new(&entry, &self.extra_names, is_first_call && !entry.is(Trait::Estimated));
            self.entries.push((entry, names));
        }
        self.vague.extend(records.vague.iter().map(|name| key(name)));
        self.implied.extend(records.implied.into_iter().map(|(name, id, phase)| (key(&name), id, phase)));
    }

    /// Its abbreviations, translations and aliases.
    pub fn extra_names(&self, entry: &Entry) -> impl Iterator<Item = &String> {
        let common = self.extra_names.common(entry).map_or(&[][..], |(_, names)| names);
        common.iter().chain(self.extra_names.aliases(entry))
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

    /// The entries that a key can mean, by the first rule that finds any. A name gives its earliest entry, and a formula
    /// gives all the isomers. Records with priority come first, so that no later one takes over their name or formula.
    fn named(&self, wanted: &str) -> Vec<&Entry> {
        let first = |test: &dyn Fn(&Names) -> bool| Some(vec![&self.entries.iter().find(|(_, names)| test(names))?.0]);
        let isomers = |priority: bool| {
            let found =
                self.those(&|names| names.priority == priority && !wanted.is_empty() && names.formula == wanted);
            (!found.is_empty()).then_some(found)
        };
        let choices = || Some(self.extra_names.choices(wanted)?.iter().filter_map(|id| self.get(id)).collect());
        first(&|names| names.priority && names.has(wanted))
            .or_else(|| isomers(true))
            .or_else(choices)
            .or_else(|| first(&|names| names.has_extra(wanted)))
            .or_else(|| first(&|names| names.has(wanted)))
            .or_else(|| isomers(false))
            .or_else(|| first(&|names| names.has_alias(wanted)))
            .or_else(|| Some(self.named(&self.extra_names.refrigerant_number(wanted)?)))
            .unwrap_or_default()
    }

    /// Whether `query` is a name of a record with priority. Such a name means the same in any larger catalogue, whereas
    /// a formula or an abbreviation may turn out to have other meanings there.
    pub fn has_priority_name(&self, query: &str) -> bool {
        let wanted = key(query);
        self.entries.iter().any(|(_, names)| names.priority && names.has(&wanted))
    }

    /// Whether `query` means anything here, even if not one fluid.
    pub fn has_name(&self, query: &str) -> bool {
        let wanted = key(query);
        self.vague.contains(&wanted) || !self.named(&wanted).is_empty()
    }

    /// Whether `query` is only an alias, such as "EC", which is more easily something else than a name or a formula is.
    pub fn is_alias(&self, query: &str) -> bool {
        let wanted = key(query);
        self.entries.iter().any(|(_, names)| names.has_alias(&wanted))
    }

    /// If `query` is a formula that is taken to mean one fluid although it has isomers, the first few of those.
    pub fn other_isomers(&self, query: &str) -> Vec<Name> {
        let wanted = key(query);
        let same = self.those(&|names| names.formula == wanted);
        if same.len() < 2 || self.has_priority_name(query) {
            return Vec::new();
        }
        let Some(meant) = self.find(query) else { return Vec::new() };
        let is_same = |other: &Entry| match meant.other_names().0 {
            "" => other.name() == meant.name(),
            cas => other.other_names().0 == cas,
        };
        let others = same.into_iter().filter(|other| !is_same(other));
        others.take(3).map(|other| other.name().clone()).collect()
    }

    /// Whether `query`, like "decalin" or "liquid butene", is taken to mean one fluid although it fits isomers too.
    pub fn leaves_isomer_open(&self, query: &str) -> bool {
        let wanted = key(query);
        let bare = without_phase(&wanted).map(|(rest, _)| rest.to_owned());
        let spellings = [self.extra_names.refrigerant_number(&wanted), bare, Some(wanted)];
        spellings.iter().flatten().any(|name| self.extra_names.leaves_isomer_open(name))
    }

    /// The fluid and its phase, if the name says both: "steam", "liquid nitrogen" or "ethanol vapour".
    pub fn implied(&self, query: &str) -> Option<(&Entry, Implied)> {
        let wanted = key(query);
        if let Some((_, id, phase)) = self.implied.iter().find(|(name, ..)| *name == wanted) {
            return Some((self.get(id)?, *phase));
        }
        let (rest, phase) = without_phase(&wanted)?;
        if let [only] = self.named(rest)[..] { Some((only, phase)) } else { None }
    }

    /// The one entry that `query` names.
    ///
    /// # Errors
    /// Lists the candidates of an ambiguous formula, or the near misses of an unknown name.
    pub fn resolve(&self, query: &str) -> Result<&Entry, RequestFault> {
        text_limits::check(query, text_limits::NAME)?;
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
            [] if self.vague.contains(&wanted) => Err(RequestFault::NoOneComposition(query.into())),
            [] => Err(RequestFault::UnknownFluid {
                given: query.into(),
                near: names(&self.search(query, 3)),
                looks_like: None,
            }),
            [first, ..] if key(first.other_names().1) != wanted => {
                Err(RequestFault::AmbiguousName { given: query.into(), meanings: names(&isomers) })
            }
            _ => Err(RequestFault::AmbiguousFormula { given: query.into(), isomers: names(&isomers) }),
        }
    }

    /// Like [`Self::resolve`], but faster for an unknown name, since it does not look for near misses.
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

    /// The best matches for what has been typed so far. Among equally good matches, the commoner fluid comes first.
    pub fn search(&self, query: &str, limit: usize) -> Vec<&Entry> {
        let wanted = text_limits::check(query, text_limits::NAME).map(|()| key(query)).unwrap_or_default();
        if wanted.is_empty() { Vec::new() } else { self.ranked(&|names| names.score(&wanted), limit) }
    }

    pub fn commonest_first(&self) -> Vec<&Entry> {
        self.ranked(&|names| Some(names.rarity), usize::MAX)
    }
}
