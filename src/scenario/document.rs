//! The scenario itself: the one value that is saved, shared and undone.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::defaults::is_default;
use super::fit_choices::FitChoices;
use super::keyed::keyed;
use super::plot_choices::{DiffusionPlot, Plot};
use super::setup::Setup;
use super::table_choices::TableChoices;
use super::unit_sets::Units;
use crate::calculator::custom::CustomFluid;
use crate::calculator::property::Property;

keyed!(View { Calculate "calculate" "Calculate", Tables "tables" "Tables", Diffusion "diffusion" "Diffusion", Fit "fit" "Fit", Lessons "lessons" "Lessons" });

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Scenario {
    /// The open view. A link stores it in its route, not in the JSON.
    #[serde(skip)]
    pub view: View,
    pub setup: Setup,
    /// Earlier setups, whose curves are drawn too.
    #[serde(skip_serializing_if = "is_default")]
    pub pinned: Vec<Setup>,
    #[serde(skip_serializing_if = "is_default")]
    pub units: Units,
    #[serde(skip_serializing_if = "is_default")]
    pub plot: Plot,
    #[serde(skip_serializing_if = "is_default")]
    pub diffusion: DiffusionPlot,
    #[serde(skip_serializing_if = "is_default")]
    pub fit: FitChoices,
    #[serde(skip_serializing_if = "is_default")]
    pub tables: TableChoices,
    /// A lesson's id; empty for the first.
    #[serde(skip_serializing_if = "is_default")]
    pub lesson: String,
    /// What was typed into worksheets, such as the lessons and the pipe, by field.
    #[serde(skip_serializing_if = "is_default")]
    pub inputs: BTreeMap<String, String>,
    /// The custom fluids that the scenario names.
    #[serde(skip_serializing_if = "is_default")]
    pub custom: Vec<CustomFluid>,
    #[serde(skip_serializing_if = "is_default")]
    pub presenting: bool,
}

impl Scenario {
    pub const MOST_PINNED: usize = 5;

    /// The property that the Calculate view plots. By default it is the viscosity, or the kinematic viscosity of a
    /// custom fluid that has only that.
    pub fn plotted(&self) -> Property {
        let alone = if let [row] = &self.setup.rows[..] { CustomFluid::among(&self.custom, &row.fluid) } else { None };
        let usual = match alone.and_then(CustomFluid::fit) {
            Some(custom) if custom.is_kinematic_only() => Property::KinematicViscosity,
            _ => Property::Viscosity,
        };
        Property::from_id(&self.plot.property).ok().filter(|property| property.is_scalar()).unwrap_or(usual)
    }
}
