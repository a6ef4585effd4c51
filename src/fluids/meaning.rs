//! What a text means where a fluid is named: a name of the catalogue, or else one of the index, or a structure.

use super::catalogue::Catalogue;
use super::entry::Entry;
use super::known::Known;
use super::molecule::Molecule;
use super::smiles;
use super::structures::{Identity, Structures};
use crate::messages::{Cause, Lookalike, Name, RequestFault};
use crate::text_limits;

/// How many of the index's names are offered for a misspelt one, after the catalogue's.
const NEAR_MISSES: usize = 2;
/// A shorter text gets none of them.
const SHORTEST_SLIP: usize = 6;
/// The `source` of every record that is estimated for a request.
const SOURCE: &str = "Estimated from its structure";

pub enum Meaning<'a> {
    /// A fluid of the catalogue, with its structure if it was found by that or through the index.
    Listed(&'a Entry, Option<Identity>),
    /// A molecule that has to be estimated.
    Unlisted(Identity),
}

impl Meaning<'_> {
    pub fn name(&self) -> Name {
        match self {
            Self::Listed(entry, _) => entry.name().clone(),
            Self::Unlisted(identity) => identity.name.as_str().into(),
        }
    }

    pub fn identity(&self) -> Option<&Identity> {
        match self {
            Self::Listed(_, identity) => identity.as_ref(),
            Self::Unlisted(identity) => Some(identity),
        }
    }

    pub fn is_water(&self, catalogue: &Catalogue) -> bool {
        matches!(self, Self::Listed(entry, _) if entry.id() == Some(&catalogue.water().id))
    }
}

impl Catalogue {
    pub fn structures(&self) -> Result<&dyn Structures, RequestFault> {
        self.structures.ok_or(RequestFault::StillLoading)
    }

    pub fn meaning_of(&self, identity: Identity) -> Meaning<'_> {
        match identity.fluid.as_ref().and_then(|id| self.get(id)) {
            Some(entry) => Meaning::Listed(entry, Some(identity)),
            None => Meaning::Unlisted(identity),
        }
    }

    pub fn read_structure(&self, smiles: &str) -> Result<Meaning<'_>, Cause> {
        Ok(self.meaning_of(self.structures()?.read(smiles)?))
    }

    /// Whether a text without the prefix is a valid SMILES.
    pub fn reads_as_smiles(&self, text: &str) -> bool {
        smiles::atoms(text).is_some() && self.read_structure(text).is_ok()
    }

    /// Like [`Self::identify`], but faster for an unknown name, since it does not look for near misses.
    pub fn recognise(&self, query: &str) -> Option<Meaning<'_>> {
        if let Some(smiles) = smiles::after_prefix(query) {
            self.read_structure(smiles).ok()
        } else if let Some(entry) = self.find(query) {
            Some(Meaning::Listed(entry, None))
        } else if self.has_name(query) {
            None
        } else {
            Some(self.meaning_of(self.structures?.named(query.trim())?))
        }
    }

    fn lookalike(&self, text: &str) -> Option<Lookalike> {
        let are_known = |(solute, solvent)| self.recognise(solute).and(self.recognise(solvent)).is_some();
        let is_pair = text.rsplit_once(" in ").is_some_and(are_known);
        is_pair.then_some(Lookalike::SoluteAndSolvent).or(self.reads_as_smiles(text).then_some(Lookalike::Smiles))
    }

    /// The one substance that `query` means. A name that is ambiguous in the catalogue is not sought in the index, and
    /// a SMILES needs its prefix.
    ///
    /// # Errors
    /// Says what is wrong with a SMILES, or else as [`Self::resolve`] does.
    pub fn identify(&self, query: &str) -> Result<Meaning<'_>, Cause> {
        if let Some(smiles) = smiles::after_prefix(query) {
            text_limits::check(query, text_limits::SMILES)?;
            return self.read_structure(smiles);
        }
        text_limits::check(query, text_limits::NAME)?;
        match self.recognise(query).map_or_else(|| self.resolve(query).map(|it| Meaning::Listed(it, None)), Ok) {
            Err(RequestFault::UnknownFluid { given, mut near, .. }) => {
                // A short text is part of too many names, and another digit means another isomer.
                let may_be_slip = query.len() >= SHORTEST_SLIP && !query.contains(|c: char| c.is_ascii_digit());
                let found = self.structures.filter(|_| may_be_slip).map(|it| it.search(query)).unwrap_or_default();
                let mut names: Vec<Name> = found.into_iter().map(|found| self.meaning_of(found).name()).collect();
                names.retain(|name| !near.contains(name));
                near.extend(names.into_iter().take(NEAR_MISSES));
                Err(RequestFault::UnknownFluid { given, near, looks_like: self.lookalike(query.trim()) }.into())
            }
            other => Ok(other?),
        }
    }

    /// The record of a molecule that is not listed. What the user knows takes priority over the index's values.
    pub fn estimate(&self, identity: &Identity, known: &Known) -> Result<Molecule, Cause> {
        let (structures, measured) = (self.structures()?, identity.measured);
        // A handbook's figure may be wrong, and the estimator refuses one that is far off. Ours then stand.
        let mut fluid = (structures.estimate(&identity.smiles, &known.or(&measured)))
            .or_else(|_| structures.estimate(&identity.smiles, &known.or(&Known { boiling_point: None, ..measured })))
            .or_else(|_| structures.estimate(&identity.smiles, known))?;
        // The estimator is not told whether a melting point is the user's or the index's.
        fluid.from_structure.iter_mut().for_each(|curves| curves.known_at.melting_point = known.melting_point);
        // No table has such an id, and two samples of one structure differ by their names.
        fluid.id = format!("{}{} {}", smiles::PREFIX, identity.smiles, identity.name);
        (fluid.name, fluid.cas) = (identity.name.as_str().into(), identity.cas.clone());
        (fluid.source, fluid.is_unlisted) = (SOURCE.into(), true);
        Ok(fluid)
    }
}
