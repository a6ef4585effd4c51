//! From the names in a request to its components.

use super::custom::{CustomFluid, Definition};
use super::mixture::Component;
use super::request::Request;
use super::{data_sheet, known_values};
use crate::error::{Error, Field};
use crate::fluids::{Catalogue, Entry, Known, Meaning};
use crate::messages::{Cause, Name, RequestFault, Warning};

/// The components that an entry of a request stands for, with their mole shares.
pub type Shares = Vec<(usize, f64)>;

/// Adds the components that a catalogue's entry stands for, unless a blend has already brought them.
pub fn place(components: &mut Vec<Component>, entry: &Entry, catalogue: &Catalogue) -> Shares {
    if let Some(known) = components.iter().position(|known| known.id().is_some() && known.id() == entry.id()) {
        return vec![(known, 1.0)];
    }
    components.push(match entry {
        Entry::Molecule(molecule) => Component::molecule(molecule, catalogue),
        Entry::Solute(solute) => Component::Solute(solute.clone()),
        Entry::Working(fluid) => Component::Working(fluid.clone()),
        Entry::Blend(blend) => {
            let parts = blend.components.iter().filter_map(|(id, share)| Some((catalogue.get(id)?, *share)));
            return parts.map(|(part, share)| (place(components, part, catalogue)[0].0, share)).collect();
        }
    });
    vec![(components.len() - 1, 1.0)]
}

/// A warning if the name is ambiguous: a blend of typical composition, or a name or formula that fits isomers.
fn assumption(given: &str, entry: &Entry, catalogue: &Catalogue) -> Option<Warning> {
    let name = entry.name().clone();
    if let Entry::Blend(blend) = entry {
        return Some(Warning::TypicalComposition { name, taken: blend.typical.clone()? });
    }
    if catalogue.leaves_isomer_open(given) {
        // A refrigerant's number does not show its isomer, so the CAS number is given too.
        return Some(isomer_taken(given, &name, entry.other_names().0));
    }
    let others = catalogue.other_isomers(given);
    (!others.is_empty()).then(|| Warning::FormulaHasIsomers { given: given.trim().into(), taken: name, others })
}

fn isomer_taken(given: &str, name: &Name, cas: &str) -> Warning {
    Warning::NameHasIsomers { given: given.trim().into(), taken: name.clone(), cas: cas.into() }
}

/// The record that a meaning stands for, which is estimated unless the catalogue has it.
fn entry_of(
    given: &str,
    meaning: Meaning,
    known: &Known,
    catalogue: &Catalogue,
    notes: &mut Vec<Warning>,
) -> Result<Entry, Cause> {
    let name = meaning.name();
    match meaning {
        Meaning::Unlisted(identity) => {
            if identity.leaves_isomer_open {
                notes.push(isomer_taken(given, &name, &identity.cas));
            }
            notes.push(Warning::FluidEstimated(name));
            Ok(Entry::Molecule(catalogue.estimate(&identity, known)?.into()))
        }
        Meaning::Listed(entry, identity) => {
            notes.extend(match identity {
                Some(found) => found.leaves_isomer_open.then(|| isomer_taken(given, &name, entry.other_names().0)),
                None => assumption(given, entry, catalogue),
            });
            notes.extend((*known != Known::default()).then_some(Warning::KnownValuesIgnored(name)));
            Ok(entry.clone())
        }
    }
}

/// What one entry of a request is, before it has its place among the components.
enum Found {
    Record(Entry),
    Fitted(Component),
}

fn find(
    given: &str,
    known: &Known,
    customs: &[CustomFluid],
    catalogue: &Catalogue,
    notes: &mut Vec<Warning>,
) -> Result<Found, Cause> {
    // Custom fluids are searched first, so that a fluid added to the catalogue later cannot take over the name.
    let Some(custom) = CustomFluid::among(customs, given) else {
        return entry_of(given, catalogue.identify(given)?, known, catalogue, notes).map(Found::Record);
    };
    custom.check().map_err(|fault| RequestFault::DamagedCustomFluid { name: custom.name().into(), fault })?;
    match &custom.0 {
        Definition::Molecule(own) => {
            let mut meaning = catalogue.read_structure(&own.smiles)?;
            if let Meaning::Unlisted(identity) = &mut meaning {
                identity.name.clone_from(&own.name);
            }
            entry_of(given, meaning, &known.or(&own.known), catalogue, notes).map(Found::Record)
        }
        Definition::Fitted(fluid) => {
            notes.extend((*known != Known::default()).then(|| Warning::KnownValuesIgnored(custom.name().into())));
            let oil = data_sheet::working_fluid(fluid).map(|oil| Component::Working(oil.into()));
            Ok(Found::Fitted(oil.unwrap_or_else(|| Component::Correlated(fluid.clone().into()))))
        }
    }
}

/// The components, and what each entry of the request stands for. Warnings about the names go into `notes`.
pub fn components(
    request: &Request,
    catalogue: &Catalogue,
    notes: &mut Vec<Warning>,
) -> Result<(Vec<Component>, Vec<Shares>), Error> {
    let (mut components, mut entries, mut names) = (Vec::new(), Vec::new(), Vec::<Name>::new());
    for (at, wanted) in request.components.iter().enumerate() {
        let known = wanted.known.as_ref().map(|known| known.values).unwrap_or_default();
        known_values::check(&known).map_err(|(path, cause)| Error::new(Field::Known(at, path.into()), cause))?;
        let found = find(&wanted.fluid, &known, request.custom_fluids.as_deref().unwrap_or_default(), catalogue, notes);
        let field = |cause: &Cause| {
            known_values::blamed(&known, cause).map_or(Field::Fluid(at), |path| Field::Known(at, path.into()))
        };
        let (name, shares) = match found.map_err(|cause| Error::new(field(&cause), cause))? {
            Found::Record(entry) => (entry.name().clone(), place(&mut components, &entry, catalogue)),
            Found::Fitted(component) => {
                let name = component.name();
                components.push(component);
                (name, vec![(components.len() - 1, 1.0)])
            }
        };
        if names.contains(&name) {
            return Err(Error::new(Field::Fluid(at), RequestFault::RepeatedFluid(name)));
        }
        names.push(name);
        entries.push(shares);
    }
    Ok((components, entries))
}
