//! Changes that touch several parts of a scenario at once.

use super::document::{Scenario, View};
use super::plot_choices::{Against, DiffusionPlot, Family, Plot};
use super::setup::{Amount, Setup};
use super::unit_sets::{UnitSet, Units, absolute};
use crate::calculator::custom::CustomFluid;
use crate::format::typed;
use crate::units::{Quantity, Unit, parse_number, split_number};

/// The key of the temperature at the other end of a tube. A bare number there is in the unit of the state's temperature.
pub const OTHER_END: &str = "separation.temperature";

impl Scenario {
    /// Takes what the user has typed as a condition. If it includes a unit, the menu and the ranges change to that.
    pub fn enter(&mut self, quantity: Quantity, text: String) {
        let before = self.setup.amount(quantity);
        let unit = Amount { text: text.clone(), ..before.clone() }.unit(quantity);
        if unit != before.unit(quantity) {
            self.convert(quantity, unit);
        }
        self.setup.amount_mut(quantity).enter(text);
    }

    /// Gives a condition's number another unit, as when the unit is chosen after the number. The ranges are converted.
    /// So is a text that names its own unit.
    pub fn reinterpret(&mut self, quantity: Quantity, unit: &'static Unit) {
        let text = self.setup.amount(quantity).text.clone();
        self.convert(quantity, unit);
        if split_number(&text).1.is_empty() {
            self.setup.amount_mut(quantity).enter(text);
        }
    }

    /// Puts back the conditions that the user chose in an earlier setup.
    pub fn restore_conditions(&mut self, earlier: &Setup) {
        for quantity in earlier.own_conditions() {
            self.convert(quantity, earlier.amount(quantity).unit(quantity));
            *self.setup.amount_mut(quantity) = earlier.amount(quantity).clone();
        }
        if !earlier.pressure.suggested {
            self.setup.state = earlier.state;
        }
    }

    fn convert_other_end(&mut self, old: &Unit, new: &Unit) {
        if let Some(text) = self.inputs.get_mut(OTHER_END).filter(|_| old != new) {
            let mut end = Amount::in_unit(text.as_str(), old);
            end.convert(Quantity::Temperature, new);
            *text = end.text;
        }
    }

    /// Converts a condition to another unit, together with the ranges, steps and curves that were typed in the old
    /// unit.
    pub fn convert(&mut self, quantity: Quantity, unit: &'static Unit) {
        let old = self.setup.amount(quantity).unit(quantity);
        self.setup.amount_mut(quantity).convert(quantity, unit);
        if quantity == Quantity::Temperature {
            self.convert_other_end(old, unit);
        }
        let convert_text = |text: &str, old: &Unit, new: &Unit| {
            let mut end = Amount::in_unit(text.trim(), old);
            end.convert(quantity, new);
            end.text
        };
        let convert = |text: &str| convert_text(text, old, unit);
        let (against, family, steps) = match quantity {
            Quantity::Temperature => (Against::Temperature, Family::Temperatures, &mut self.tables.temperature),
            Quantity::Pressure => (Against::Pressure, Family::Pressures, &mut self.tables.pressure),
            _ => return,
        };
        (steps.from, steps.to) = (convert(&steps.from), convert(&steps.to));
        if let Ok(step) = parse_number(&steps.step, None) {
            steps.step = typed(step * old.factor / unit.factor, 7);
        }
        for axes in [&mut self.plot.axes, &mut self.diffusion.axes] {
            if axes.against == against || (axes.against, against) == (Against::Map, Against::Temperature) {
                (axes.from, axes.to) = (convert(&axes.from), convert(&axes.to));
            } else if axes.against == Against::Map {
                axes.pressures = axes.pressures.each_ref().map(|end| convert_text(end, absolute(old), absolute(unit)));
            }
        }
        if self.plot.family == family {
            self.plot.members = self.plot.members.split(';').map(convert).collect::<Vec<_>>().join("; ");
        }
    }

    pub fn use_units(&mut self, set: UnitSet) {
        self.units = Units { set, chosen: Default::default() };
        let density = (!self.setup.density.text.is_empty()).then_some(Quantity::Density);
        for quantity in [Quantity::Temperature, Quantity::Pressure].into_iter().chain(density) {
            self.convert(quantity, set.unit(quantity, false));
        }
    }

    /// Replaces the setup, and resets the plots and the tables' ranges. The units, pinned curves and other settings
    /// stay.
    pub fn open(&mut self, setup: Setup, adjust: impl FnOnce(&mut Self)) {
        let [old, new] = [&self.setup, &setup].map(|setup| setup.temperature.unit(Quantity::Temperature));
        self.convert_other_end(old, new);
        (self.setup, self.plot, self.diffusion) = (setup, Plot::default(), DiffusionPlot::default());
        (self.tables.temperature, self.tables.pressure, self.tables.fraction) = Default::default();
        adjust(self);
        if self.units.set != UnitSet::Laboratory {
            let units = self.units.clone();
            self.use_units(units.set);
            self.units = units;
        }
    }

    /// Records an answer to a question about the open view's table. Giving a role to a column takes any other role from
    /// that column, and clears the unit that was chosen for the role.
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

    /// Replaces the custom fluid of this name, and renames it wherever the scenario refers to it.
    pub fn replace_custom(&mut self, name: &str, fluid: &CustomFluid) {
        let renamed = |text: &str| if text.trim() == name.trim() { fluid.name() } else { text }.to_owned();
        let rows = self.pinned.iter_mut().chain([&mut self.setup]).flat_map(|setup| &mut setup.rows);
        rows.map(|row| &mut row.fluid).chain(self.inputs.values_mut()).for_each(|text| *text = renamed(text));
        let known = self.pinned.iter_mut().chain([&mut self.setup]).flat_map(|setup| &mut setup.known);
        known.for_each(|known| known.fluid = renamed(&known.fluid));
        self.plot.members = self.plot.members.split(';').map(renamed).collect::<Vec<_>>().join(";");
        self.custom.retain(|own| own.name() != name && own.name() != fluid.name());
        self.custom.push(fluid.clone());
    }

    /// Puts a molecule that has just been saved into the row that it was made from. It holds the known values now.
    pub fn use_saved_molecule(&mut self, row: usize, name: &str) {
        self.setup.rows.get_mut(row).into_iter().for_each(|row| row.fluid = name.into());
        self.setup.known.retain(|known| known.fluid != name);
        // Drop any fluid of the same name that came with a link, so that the saved one is used.
        self.custom.retain(|custom| custom.name() != name);
    }

    /// Removes a row, and adjusts the row indices of the plots and tables so that they refer to the same fluids.
    pub fn remove_row(&mut self, index: usize) {
        if index < self.setup.rows.len() {
            self.setup.remove(index);
        }
        let [i, j] = &mut self.diffusion.pair;
        for row in [i, j, &mut self.plot.axes.row, &mut self.diffusion.axes.row, &mut self.tables.row] {
            *row -= usize::from(*row > index);
        }
    }

    /// Stores in the scenario exactly the custom fluids that it names. Its own copies take priority over the
    /// `library`'s. Known values of fluids that it no longer names are dropped.
    pub fn adopt(&mut self, library: &[CustomFluid]) {
        self.setup.prune_known();
        let rows = self.pinned.iter().chain([&self.setup]).flat_map(|setup| &setup.rows).map(|row| row.fluid.as_str());
        let typed = self
            .inputs
            .values()
            .chain([&self.plot.members])
            .flat_map(|text| text.split([';', '\n']).chain([text.as_str()]));
        let mut used: Vec<CustomFluid> = Vec::new();
        for name in rows.chain(typed).map(str::trim) {
            let found = self.custom.iter().chain(library).find(|custom| custom.name().trim() == name);
            used.extend(found.filter(|found| !used.contains(found)).cloned());
        }
        self.custom = used;
    }
}
