//! What the page says of a fluid that was given by its structure, or found in the index.

use crate::calculator::custom::{CustomFluid, Definition, OwnMolecule};
use crate::error::Error;
use crate::fluids::{Identity, Known, Meaning, Molecule, Trait};
use crate::format::{chemical, fixed, relative_band};
use crate::loaded::catalogue;
use crate::numerics::{ATMOSPHERE, bisect};
use crate::scenario::{KnownTexts, Setup, fluid_text};
use crate::units::{Quantity, Unit};

/// The boiling point is sought above this share of the critical temperature. The figure is ours.
const COLDEST_BOILING: f64 = 0.3;
const BISECTIONS: usize = 30;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Understood {
    /// The catalogue's name for it if it is listed, and else the index's, if any.
    pub name: String,
    pub is_listed: bool,
    identity: Identity,
    /// What was saved with it, if it is one of the user's fluids.
    saved: Known,
}

impl Understood {
    /// `None` for a name of the catalogue, a fitted fluid, or a text that means nothing.
    pub fn of(text: &str, customs: &[CustomFluid]) -> Option<Self> {
        let (meaning, saved) = match CustomFluid::among(customs, text).map(CustomFluid::molecule) {
            Some(own) => (catalogue().read_structure(&own?.smiles).ok()?, own?.known),
            None => (fluid_text::meaning(text)?, Known::default()),
        };
        let (identity, is_listed) = (meaning.identity()?.clone(), matches!(meaning, Meaning::Listed(..)));
        let name = if is_listed || identity.is_in_index { meaning.name().to_string() } else { String::new() };
        Some(Self { name, is_listed, identity, saved })
    }

    pub fn formula(&self) -> String {
        chemical(&self.identity.formula)
    }

    pub fn molar_mass(&self) -> String {
        fixed(1e3 * self.identity.molar_mass, 2) + "\u{a0}g/mol"
    }

    pub fn drawing(&self) -> String {
        catalogue().structures().ok().and_then(|it| it.drawing(&self.identity.smiles)).unwrap_or_default()
    }

    /// What was typed, and else what was saved.
    fn known(&self, typed: Option<&KnownTexts>) -> Result<Known, Error> {
        let typed = typed.map(KnownTexts::values).transpose().map_err(|(_, cause)| Error::at_input("name", cause))?;
        Ok(typed.unwrap_or_default().or(&self.saved))
    }

    /// The molecule with what is known of it, to be saved under a name.
    pub fn as_custom(&self, name: &str, typed: Option<&KnownTexts>) -> Result<CustomFluid, Error> {
        let (smiles, known) = (self.identity.smiles.clone(), self.known(typed)?);
        catalogue().estimate(&self.identity, &known).map_err(|cause| Error::at_input("name", cause))?;
        Ok(CustomFluid(Definition::Molecule(OwnMolecule { name: name.trim().into(), smiles, known })))
    }

    /// A line for each constant of the fluid in this row, with where it comes from. There are none if it is refused.
    pub fn constants(&self, setup: &Setup, text: &str) -> Vec<String> {
        let known =
            self.known(setup.known_of(text)).ok().filter(|it| crate::calculator::known_values::check(it).is_ok());
        let Some(known) = known else { return Vec::new() };
        let Ok(fluid) = catalogue().estimate(&self.identity, &known) else { return Vec::new() };
        let (unit, measured) = (setup.temperature_unit(), &self.identity.measured);
        let point = |name: &str, own: Option<f64>, measured: Option<f64>, estimate: Option<String>| {
            let given = own.map(|t| (t, "yours")).or(measured.map(|t| (t, "measured")));
            let value = given.map(|(t, origin)| format!("{} ({origin})", degrees(t, unit)));
            Some(format!("{name}: {}", value.or(estimate.map(|value| value + " (estimated)"))?))
        };
        let melting = (fluid.estimated_melting)
            .map(|it| format!("{} to {}", fixed(unit.express(it.lowest()), 0), degrees(it.highest(), unit)));
        let used_melting_point = measured.melting_point.filter(|_| melting.is_none());
        let mut lines = vec![point("Melting point", known.melting_point, used_melting_point, melting)];
        // An ionic liquid decomposes before it boils.
        if !fluid.is(Trait::Ionic) {
            let used_boiling_point = measured.boiling_point.filter(|_| fluid.boiling_error.is_none());
            let [tc_band, pc_band] = fluid.critical_bands.unwrap_or_default();
            let pressure = format!("{} {}", Quantity::Pressure.unit("bar").show(fluid.pc, 2), relative_band(pc_band));
            let density = format!("about {}", Quantity::Density.si().show(fluid.rhoc * fluid.molar_mass, 2));
            let boiling = with_band(boiling_point(&fluid), fluid.boiling_error.unwrap_or(0.0), unit);
            lines.extend([
                point("Boiling point", known.boiling_point, used_boiling_point, Some(boiling)),
                point("Critical temperature", None, None, Some(with_band(fluid.tc, tc_band, unit))),
                point("Critical pressure", None, None, Some(pressure)),
                point("Critical density", None, None, Some(density)),
            ]);
        }
        let saved = [
            ("density", self.saved.density, Quantity::Density.si()),
            ("viscosity", self.saved.viscosity, Quantity::Viscosity.unit("mPa·s")),
        ];
        lines.extend(saved.map(|(name, saved, own)| {
            saved.map(|it| format!("Saved {name}: {} at {}", own.show(it.value, 4), degrees(it.temperature, unit)))
        }));
        lines.into_iter().flatten().collect()
    }
}

fn degrees(t: f64, unit: &Unit) -> String {
    format!("{}\u{a0}{}", fixed(unit.express(t), 0), unit.symbol)
}

/// A temperature with its relative band, as "210 ± 12 °C".
fn with_band(t: f64, band: f64, unit: &Unit) -> String {
    format!("{} ±\u{a0}{}\u{a0}{}", fixed(unit.express(t), 0), fixed(band * t / unit.factor, 0), unit.symbol)
}

fn boiling_point(fluid: &Molecule) -> f64 {
    bisect(COLDEST_BOILING * fluid.tc, fluid.tc, BISECTIONS, &mut |t| fluid.psat(t) < ATMOSPHERE)
}
