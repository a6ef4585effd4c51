//! The public request: components, their basis, the conditions and any chosen methods.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::custom::CustomFluid;
use super::known_values::{self, KnownValues, Unknown};
use super::property::Property;
use crate::eos::Side;
use crate::error::{Error, Field};
use crate::fluids::{nearest, smiles};
use crate::messages::Warning;
use crate::text_limits;

/// What the fractions of a [`Request`] measure.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Basis {
    /// Amount of substance.
    #[default]
    Mole,
    /// Mass.
    Mass,
    /// Volume of the pure liquids at the request's temperature, before mixing.
    Volume,
    /// Moles of each solute in a kilogram of water. On this basis and those below, water makes up the rest: it need not
    /// be listed, and its own fraction is ignored.
    Molality,
    /// Moles of each solute in a litre of solution, at the request's temperature and pressure.
    Molarity,
    /// Grams of each solute in a litre of solution, at the request's temperature and pressure.
    #[serde(rename = "g/L")]
    GramsPerLitre,
    /// Grams of sugar in 100 g of solution.
    Brix,
}

impl Basis {
    /// The unit, if the amounts are concentrations in water and not shares of a whole.
    pub(crate) fn concentration_unit(self) -> Option<&'static str> {
        match self {
            Self::Mole | Self::Mass | Self::Volume => None,
            Self::Molality => Some("mol/kg"),
            Self::Molarity => Some("mol/L"),
            Self::GramsPerLitre => Some("g/L"),
            Self::Brix => Some("°Bx"),
        }
    }
}

const FIELDS: [&str; 9] = [
    "components",
    "basis",
    "temperature",
    "pressure",
    "density",
    "saturated",
    "relativeHumidity",
    "methods",
    "customFluids",
];
const COMPONENT_FIELDS: [&str; 3] = ["fluid", "fraction", "known"];

#[derive(Debug, Clone, PartialEq, Deserialize)]
pub(crate) struct Ingredient {
    pub fluid: String,
    pub fraction: f64,
    pub known: Option<KnownValues>,
    #[cfg_attr(not(all(target_arch = "wasm32", feature = "js")), serde(flatten))]
    #[cfg_attr(all(target_arch = "wasm32", feature = "js"), serde(skip))]
    pub unknown: Unknown,
}

impl Ingredient {
    pub fn new(fluid: String, fraction: f64) -> Self {
        Self { fluid, fraction, known: None, unknown: Unknown::new() }
    }
}

/// A mixture and its state. It deserialises from the object that `window.transprop.calculate` takes.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Request {
    pub(crate) components: Vec<Ingredient>,
    pub(crate) basis: Option<Basis>,
    pub(crate) temperature: Option<f64>,
    pub(crate) pressure: Option<f64>,
    pub(crate) density: Option<f64>,
    pub(crate) saturated: Option<Side>,
    pub(crate) relative_humidity: Option<f64>,
    pub(crate) methods: Option<BTreeMap<String, String>>,
    pub(crate) custom_fluids: Option<Vec<CustomFluid>>,
    #[cfg_attr(not(all(target_arch = "wasm32", feature = "js")), serde(flatten))]
    #[cfg_attr(all(target_arch = "wasm32", feature = "js"), serde(skip))]
    pub(crate) unknown: Unknown,
}

impl Request {
    /// Refuses a name or an id that is too long, before any time is spent on it.
    pub(crate) fn check_lengths(&self) -> Result<(), Error> {
        let check = |text: &str, field: &dyn Fn() -> Field| {
            text_limits::check(text, text_limits::NAME).map_err(|cause| Error::new(field(), cause))
        };
        self.unknown.keys().try_for_each(|name| check(name, &|| Field::input("request")))?;
        for (at, part) in self.components.iter().enumerate() {
            text_limits::check(&part.fluid, smiles::length_limit(&part.fluid))
                .map_err(|cause| Error::new(Field::Fluid(at), cause))?;
            let inner = part.known.iter().flat_map(|known| known.unknown.keys());
            part.unknown.keys().chain(inner).try_for_each(|name| check(name, &|| Field::Components))?;
        }
        for (property, id) in self.methods.iter().flatten() {
            check(property, &|| Field::input("methods"))?;
            check(id, &|| Field::Method(property.clone()))?;
        }
        let mut customs = self.custom_fluids.iter().flatten().enumerate();
        customs.try_for_each(|(at, custom)| check(custom.name(), &|| Field::input(format!("customFluids[{at}].name"))))
    }

    /// A warning for each field that is ignored, up to ten.
    pub(crate) fn unknown_fields(&self) -> Vec<Warning> {
        let of = |unknown: &Unknown, place: &str, known: &[&'static str]| -> Vec<Warning> {
            let names = unknown.keys().filter(|name| !known.contains(&name.as_str()));
            names
                .map(|name| Warning::UnknownField { field: format!("{place}{name}"), nearest: nearest(name, known) })
                .collect()
        };
        let mut warnings = of(&self.unknown, "", &FIELDS);
        for (at, part) in self.components.iter().enumerate() {
            if !part.unknown.is_empty() {
                warnings.extend(of(&part.unknown, &format!("components[{at}]."), &COMPONENT_FIELDS));
            }
            if let Some(known) = &part.known {
                warnings.extend(of(&known.unknown, &format!("components[{at}].known."), &known_values::FIELDS));
            }
        }
        warnings.truncate(10);
        warnings
    }

    /// Fluids, by name, synonym, formula, refrigerant number, CAS number or `smiles:…`, with fractions that need not
    /// sum to one.
    pub fn new<S: Into<String>>(components: impl IntoIterator<Item = (S, f64)>) -> Self {
        let components = components.into_iter().map(|(fluid, fraction)| Ingredient::new(fluid.into(), fraction));
        Self { components: components.collect(), ..Self::default() }
    }

    /// Adds a component that is not in the catalogue, with what is known of it.
    #[must_use]
    pub fn with_known(mut self, fluid: impl Into<String>, fraction: f64, known: KnownValues) -> Self {
        self.components.push(Ingredient { known: Some(known), ..Ingredient::new(fluid.into(), fraction) });
        self
    }

    /// Sets the temperature, in K.
    #[must_use]
    pub fn temperature(self, kelvin: f64) -> Self {
        Self { temperature: Some(kelvin), ..self }
    }

    /// Sets the pressure, in Pa.
    #[must_use]
    pub fn pressure(self, pascal: f64) -> Self {
        Self { pressure: Some(pascal), ..self }
    }

    /// Sets the density, in kg/m³, in place of the pressure.
    #[must_use]
    pub fn density(self, density: f64) -> Self {
        Self { density: Some(density), ..self }
    }

    /// Sets what the fractions measure.
    #[must_use]
    pub fn basis(self, basis: Basis) -> Self {
        Self { basis: Some(basis), ..self }
    }

    /// Asks for a saturated state, which takes only one of temperature and pressure.
    #[must_use]
    pub fn saturated(self, side: Side) -> Self {
        Self { saturated: Some(side), ..self }
    }

    /// Adds water to the gas that the components describe, to a relative humidity from 0 to 1. Below freezing it is
    /// relative to supercooled water.
    #[must_use]
    pub fn relative_humidity(self, humidity: f64) -> Self {
        Self { relative_humidity: Some(humidity), ..self }
    }

    /// Asks for one method, by its id, in place of the automatic choice.
    #[must_use]
    pub fn method(mut self, property: Property, id: &str) -> Self {
        self.methods.get_or_insert_default().insert(property.id().into(), id.into());
        self
    }

    /// Makes a custom fluid available under its name.
    #[must_use]
    pub fn custom_fluid(mut self, fluid: CustomFluid) -> Self {
        self.custom_fluids.get_or_insert_default().push(fluid);
        self
    }
}
