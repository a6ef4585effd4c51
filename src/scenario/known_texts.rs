//! What the user knows of an estimated molecule, as it was typed.

use serde::{Deserialize, Serialize};

use crate::fluids::{Known, Measurement};
use crate::messages::InputFault;
use crate::units::{Quantity, parse_quantity};

/// The temperature of a density or a viscosity, in °C, if none is typed.
pub const USUAL_TEMPERATURE: &str = "25";

/// A text may have a unit. A bare number is in °C, kg/m³ or mPa·s.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct KnownTexts {
    /// The text of the row that they were typed for. They never pass to another fluid that is typed there.
    pub fluid: String,
    pub boiling_point: String,
    pub melting_point: String,
    pub density: String,
    pub density_at: String,
    pub viscosity: String,
    pub viscosity_at: String,
}

type Parsed<T> = Result<Option<T>, (&'static str, InputFault)>;

fn parse(text: &str, path: &'static str, quantity: Quantity, unit: &str) -> Parsed<f64> {
    let given = (!text.trim().is_empty()).then(|| parse_quantity(text, quantity, quantity.unit(unit)));
    Ok(given.transpose().map_err(|cause| (path, cause))?.map(|(si, _)| si))
}

fn measurement(value: Option<f64>, at: &str, path: &'static str) -> Parsed<Measurement> {
    let at = if at.trim().is_empty() { USUAL_TEMPERATURE } else { at };
    let temperature = parse(at, path, Quantity::Temperature, "°C")?;
    Ok(value.zip(temperature).map(|(value, temperature)| Measurement { value, temperature }))
}

impl KnownTexts {
    pub(super) fn texts(&self) -> [&String; 6] {
        [&self.boiling_point, &self.melting_point, &self.density, &self.density_at, &self.viscosity, &self.viscosity_at]
    }

    /// # Errors
    /// The path that a request has for the value which cannot be read, and why.
    pub fn values(&self) -> Result<Known, (&'static str, InputFault)> {
        let density = parse(&self.density, "density.value", Quantity::Density, "kg/m³")?;
        let viscosity = parse(&self.viscosity, "viscosity.value", Quantity::Viscosity, "mPa·s")?;
        Ok(Known {
            boiling_point: parse(&self.boiling_point, "boilingPoint", Quantity::Temperature, "°C")?,
            melting_point: parse(&self.melting_point, "meltingPoint", Quantity::Temperature, "°C")?,
            density: measurement(density, &self.density_at, "density.temperature")?,
            viscosity: measurement(viscosity, &self.viscosity_at, "viscosity.temperature")?,
        })
    }
}
