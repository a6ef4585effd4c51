//! Replacing the mixture, as a paste or a trace does. What the user has set stays, and what an example brought goes.

use super::document::Scenario;
use super::plot_choices::{Against, Axes, Family};
use super::presets::{PRESETS, Preset};
use super::setup::{Amount, Balance, Row, StateKind};
use crate::calculator::request::Basis;
use crate::units::Quantity;

fn any_example(test: impl Fn(&Scenario) -> bool) -> bool {
    PRESETS.iter().map(Preset::scenario).any(|example| test(&example))
}

impl Scenario {
    pub fn has_example_mixture(&self) -> bool {
        any_example(|example| example.setup.rows == self.setup.rows && example.setup.basis == self.setup.basis)
    }

    /// The basis, unless it came with the example that is open.
    pub(super) fn own_basis(&self) -> Option<Basis> {
        (!self.has_example_mixture()).then_some(self.setup.basis)
    }

    pub fn replace_mixture(&mut self, rows: Vec<Row>, basis: Basis) {
        let (was_example_range, was_example_diffusion_range) =
            (self.example_range(|own| &own.plot.axes), self.example_range(|own| &own.diffusion.axes));
        for (axes, range) in
            [(&mut self.plot.axes, was_example_range), (&mut self.diffusion.axes, was_example_diffusion_range)]
        {
            if range.is_some() || matches!(axes.against, Against::Fraction | Against::Triangle) {
                *axes = Axes::default();
            }
        }
        if self.plot.family == Family::Fluids || any_example(|example| example.plot.members == self.plot.members) {
            (self.plot.family, self.plot.members, self.plot.saturation) = Default::default();
        }
        if any_example(|example| example.setup.methods == self.setup.methods) {
            self.setup.methods.clear();
        }
        (self.diffusion.pair, self.tables.row) = Default::default();
        let setup = &mut self.setup;
        (setup.rows, setup.basis, setup.balance, setup.humidity) = (rows, basis, Balance::Automatic, None);
    }

    /// Puts 25 °C and 1 atm in place of the conditions that came with an example.
    pub fn suggest_room_conditions(&mut self) {
        if self.setup.pressure.suggested {
            self.setup.state = StateKind::Both;
        }
        for (quantity, text) in [(Quantity::Temperature, "25 °C"), (Quantity::Pressure, "1.01325 bar")] {
            let (amount, mut room) = (self.setup.amount_mut(quantity), Amount::new(text, quantity));
            if amount.suggested {
                room.convert(quantity, amount.unit(quantity));
                *amount = Amount { suggested: true, ..room };
            }
        }
    }
}
