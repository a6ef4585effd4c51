//! A scenario: all that the page shows, as one serialisable value. The link, the saved state, the presets and the
//! lessons are all this value. Inputs are held as they were typed. docs/formats.md describes the format.

mod analysis;
mod custom_file;
mod fit_choices;
mod history;
mod labels;
mod link;
mod presets;
mod setup;
mod table_choices;
mod unit_sets;

use std::collections::BTreeMap;

pub use analysis::{Analysis, basis_named, small_share};
pub use custom_file::{merge_fluids, read_fluids, write_fluids};
pub use fit_choices::FitChoices;
pub use history::History;
pub use link::Address;
pub use presets::{PRESETS, Preset};
use serde::{Deserialize, Serialize};
pub use setup::{Amount, Row, Setup, StateKind};
pub use table_choices::{Along, Law, Program, Steps, TableChoices, Tool};
pub use unit_sets::{UnitSet, Units, absolute};

use crate::calculator::custom::CustomFluid;
use crate::calculator::property::Property;

/// An enum whose variants have a key, for links and menus, and a label.
macro_rules! keyed {
    ($(#[$doc:meta])* $name:ident { $first:ident $first_key:literal $first_label:literal $(, $variant:ident $key:literal $label:literal)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        pub enum $name {
            #[default]
            #[serde(rename = $first_key)]
            $first,
            $(#[serde(rename = $key)] $variant),*
        }

        impl $crate::scenario::Keyed for $name {
            const ALL: &[(Self, &str, &str)] = &[(Self::$first, $first_key, $first_label) $(, (Self::$variant, $key, $label))*];
        }
    };
}
use keyed;

pub trait Keyed: Copy + PartialEq + 'static {
    /// Each variant with its key and label.
    const ALL: &[(Self, &str, &str)];

    fn key(self) -> &'static str {
        Self::ALL.iter().find(|row| row.0 == self).map_or("", |row| row.1)
    }

    fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().find(|row| row.1 == key).map(|row| row.0)
    }
}

keyed!(View { Calculate "calculate" "Calculate", Tables "tables" "Tables", Diffusion "diffusion" "Diffusion", Fit "fit" "Fit", Lessons "lessons" "Lessons" });
keyed!(
    /// What a plot varies.
    Against { Temperature "temperature" "temperature", Pressure "pressure" "pressure", Fraction "fraction" "composition", Triangle "triangle" "all three fractions", Map "map" "T and p, as a map" }
);
keyed!(
    /// What a plot has several curves of.
    Family { One "one" "One curve", Pressures "pressures" "Isobars", Temperatures "temperatures" "Isotherms", Fluids "fluids" "Other fluids", Methods "methods" "Compare methods" }
);

keyed!(
    /// What the plot of diffusion has several curves of.
    Pairs { One "one" "One pair", Methods "methods" "Compare methods", WithFirst "first" "Every pair with i", All "all" "All pairs" }
);
keyed!(
    /// Which diffusion coefficient is plotted.
    Coefficient { Usual "usual" "Usual coefficients", Binary "binary" "Binary (Fick)", MaxwellStefan "maxwell-stefan" "Maxwell–Stefan", Multicomponent "multicomponent" "Multicomponent" }
);

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Axes {
    pub against: Against,
    /// The row whose fraction varies.
    pub row: usize,
    /// Empty for an automatic end.
    pub from: String,
    pub to: String,
    pub log: bool,
    /// The ends of a map's pressure.
    #[serde(skip_serializing_if = "is_default")]
    pub pressures: [String; 2],
}

impl Against {
    pub fn is_map(self) -> bool {
        matches!(self, Self::Triangle | Self::Map)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Plot {
    /// A property's id; empty for viscosity.
    pub property: String,
    pub axes: Axes,
    pub family: Family,
    /// The family's pressures, temperatures or fluids, separated by semicolons.
    pub members: String,
    pub saturation: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct DiffusionPlot {
    /// The indices of two components. If they are equal, the first two are meant.
    pub pair: [usize; 2],
    pub axes: Axes,
    #[serde(skip_serializing_if = "is_default")]
    pub pairs: Pairs,
    #[serde(skip_serializing_if = "is_default")]
    pub coefficient: Coefficient,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Scenario {
    /// A link has this in its route.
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

/// What is as in the empty scenario is left out of links, to keep them and their QR codes small.
fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Scenario {
    pub const MOST_PINNED: usize = 5;

    /// The worked example that the page opens on.
    pub fn example() -> Self {
        let mut scenario = Self::default();
        PRESETS[0].apply(&mut scenario);
        scenario
    }

    /// The property of the Calculate view's plot. Until one is chosen, it is the viscosity that the fluid has.
    pub fn plotted(&self) -> Property {
        let is_alone =
            |custom: &&CustomFluid| matches!(&self.setup.rows[..], [row] if row.fluid.trim() == custom.name.trim());
        let usual = match self.custom.iter().find(is_alone) {
            Some(custom) if custom.is_kinematic_only() => Property::KinematicViscosity,
            _ => Property::Viscosity,
        };
        Property::from_id(&self.plot.property).ok().filter(|property| property.is_scalar()).unwrap_or(usual)
    }

    /// Answers a question about the table of the view that is open. A column has one role only, and the unit of the
    /// column that a role had is forgotten.
    pub fn answer(&mut self, key: &str, value: &str) {
        let answers = if self.view == View::Tables { &mut self.tables.answers } else { &mut self.fit.answers };
        if let Some(role) = key.strip_suffix("Column") {
            let number = |answer: &str| answer.split(':').next().map(str::to_owned);
            answers.retain(|other, answer| {
                *other != format!("{role}Unit")
                    && !(other.ends_with("Column") && value != "none" && number(answer) == number(value))
            });
        } else if key == "sheet" {
            answers.clear();
            if self.view != View::Tables {
                self.fit.excluded.clear();
            }
        }
        answers.insert(key.into(), value.into());
    }

    /// Puts a custom fluid in the place of the one of this name, wherever that is named.
    pub fn replace_custom(&mut self, name: &str, fluid: &CustomFluid) {
        let renamed = |text: &str| if text.trim() == name.trim() { fluid.name.clone() } else { text.to_owned() };
        let rows = self.pinned.iter_mut().chain([&mut self.setup]).flat_map(|setup| &mut setup.rows);
        rows.map(|row| &mut row.fluid).chain(self.inputs.values_mut()).for_each(|text| *text = renamed(text));
        self.plot.members = self.plot.members.split(';').map(renamed).collect::<Vec<_>>().join(";");
        self.custom.retain(|own| own.name != name && own.name != fluid.name);
        self.custom.push(fluid.clone());
    }

    /// Removes a row, and keeps the plots pointing at the fluids that they meant.
    pub fn remove_row(&mut self, index: usize) {
        if index < self.setup.rows.len() {
            self.setup.rows.remove(index);
        }
        let [i, j] = &mut self.diffusion.pair;
        for row in [i, j, &mut self.plot.axes.row, &mut self.diffusion.axes.row, &mut self.tables.row] {
            *row -= usize::from(*row > index);
        }
    }

    /// Keeps in the scenario just the custom fluids that it names. Its own copies go before the `library`'s.
    pub fn adopt(&mut self, library: &[CustomFluid]) {
        let rows = self.pinned.iter().chain([&self.setup]).flat_map(|setup| &setup.rows).map(|row| row.fluid.as_str());
        let typed = self
            .inputs
            .values()
            .chain([&self.plot.members])
            .flat_map(|text| text.split([';', '\n']).chain([text.as_str()]));
        let mut used: Vec<CustomFluid> = Vec::new();
        for name in rows.chain(typed).map(str::trim) {
            let found = self.custom.iter().chain(library).find(|custom| custom.name.trim() == name);
            used.extend(found.filter(|found| !used.contains(found)).cloned());
        }
        self.custom = used;
    }
}

#[cfg(test)]
mod tests;
