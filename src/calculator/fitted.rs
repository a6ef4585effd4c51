//! A fluid that the user defines by a fitted viscosity equation.

use serde::{Deserialize, Serialize};

use crate::eos::Side;
use crate::messages::CustomFault;
use crate::models::viscosity_forms::{Conditions, Form};

/// The pressure in Pa at which a fit without a range of pressure is checked. The figure is ours: about 1 atm.
const ANY_PRESSURE: f64 = 1e5;

pub const LONGEST_NAME: usize = 80;

/// Says what is wrong with the name of any custom fluid.
pub fn check_name(name: &str) -> Result<(), CustomFault> {
    match name.chars().count() {
        _ if name.trim().is_empty() => Err(CustomFault::NoName),
        ..=LONGEST_NAME => Ok(()),
        _ => Err(CustomFault::NameTooLong),
    }
}

/// A fluid known only by a viscosity equation fitted to measurements.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct FittedFluid {
    pub(crate) name: String,
    pub(crate) phase: Side,
    pub(crate) form: Form,
    pub(crate) parameters: Vec<f64>,
    /// Whether the equation gives m²/s and not Pa·s.
    pub(crate) kinematic: bool,
    pub(crate) temperature_range: [f64; 2],
    /// `None` if the measurements gave no pressure.
    pub(crate) pressure_range: Option<[f64; 2]>,
    pub(crate) uncertainty: f64,
    pub(crate) molar_mass: Option<f64>,
    pub(crate) density: Option<f64>,
    /// If this is present, the fluid is a petroleum oil, and its density is that at 15 °C.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) data_sheet: Option<DataSheet>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct DataSheet {
    /// The temperatures of the sheet's two viscosities, in K.
    pub temperatures: [f64; 2],
}

impl DataSheet {
    /// The densities that an oil may have, in kg/m³. The figures are ours, and judged.
    pub const DENSITIES: std::ops::Range<f64> = 650.0..1100.0;
}

impl FittedFluid {
    /// Whether nothing is known of it but its kinematic viscosity.
    pub(crate) fn is_kinematic_only(&self) -> bool {
        self.kinematic && self.density.is_none()
    }

    /// The pressures that it was fitted over. Measurements without a pressure are taken to be at 1 atm.
    pub(crate) fn pressures(&self) -> [f64; 2] {
        self.pressure_range.unwrap_or([crate::numerics::ATMOSPHERE; 2])
    }

    /// The fitted viscosity, dynamic or kinematic.
    pub(crate) fn fitted(&self, t: f64, p: f64) -> f64 {
        self.form.ln_value(&self.parameters, Conditions { t, p, x: 0.0 }, self.kinematic).exp()
    }

    /// Says what is wrong with a fluid that came from a file, a link or a script.
    pub(crate) fn check(&self) -> Result<(), CustomFault> {
        check_name(&self.name)?;
        let positive = |value: f64| value > 0.0 && value.is_finite();
        let ordered = |[low, high]: [f64; 2]| positive(low) && positive(high) && low <= high;
        let [fewest, most] = self.form.parameter_count();
        let corners = self
            .temperature_range
            .iter()
            .flat_map(|&t| self.pressure_range.unwrap_or([ANY_PRESSURE; 2]).map(|p| self.fitted(t, p)));
        let is_oil = |sheet: DataSheet| {
            (self.phase, self.form, self.kinematic) == (Side::Liquid, Form::Walther, true)
                && ordered(sheet.temperatures)
                && self.temperature_range[0] < self.temperature_range[1]
                && self.density.is_some_and(|density| DataSheet::DENSITIES.contains(&density))
        };
        let faults = [
            (self.form == Form::GrunbergNissan, CustomFault::FitAgainstComposition),
            (!(fewest..=most).contains(&self.parameters.len()), CustomFault::ParameterCount),
            (!ordered(self.temperature_range) || !self.pressure_range.is_none_or(ordered), CustomFault::InvalidRange),
            (!positive(self.uncertainty), CustomFault::InvalidUncertainty),
            (!self.molar_mass.into_iter().chain(self.density).all(positive), CustomFault::InvalidConstant),
            (!corners.into_iter().all(positive), CustomFault::NoViscosityInRange),
            (!self.data_sheet.is_none_or(is_oil), CustomFault::InvalidDataSheet),
        ];
        faults.into_iter().find(|(found, _)| *found).map_or(Ok(()), |(_, fault)| Err(fault))
    }
}
