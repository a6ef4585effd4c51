//! Taking fluids from the list into the scenario.

use super::selection::SortBy;
use super::survey::state_kind;
use crate::calculator::property::Property;
use crate::calculator::request::Basis;
use crate::scenario::{Against, Axes, Family, Row, Scenario, View};
use crate::studies::curves::MOST_MEMBERS;

/// The main curve, and the others of its family.
pub const MOST_COMPARED: usize = 1 + MOST_MEMBERS;

/// Puts one fluid in place of the mixture, at the state at which it was listed.
pub fn take_alone(scenario: &mut Scenario, name: &str) {
    scenario.replace_mixture(vec![Row { fluid: name.into(), amount: "100".into() }], Basis::Mole);
    scenario.setup.state = state_kind(&scenario.setup);
}

/// Plots these fluids against temperature in the Calculate view. The first takes the place of the mixture. The plot is of
/// the property that the list is sorted by, if that varies with temperature.
pub fn compare(scenario: &mut Scenario, names: &[String], sorted_by: Option<SortBy>) {
    let [first, others @ ..] = names else { return };
    take_alone(scenario, first);
    // A method that was chosen for one fluid would leave most others without a curve.
    scenario.setup.methods.clear();
    scenario.view = View::Calculate;
    let plot = &mut scenario.plot;
    if plot.axes.against != Against::Temperature {
        plot.axes = Axes::default();
    }
    (plot.family, plot.members) = (if others.is_empty() { Family::One } else { Family::Fluids }, others.join("; "));
    if let Some(SortBy::Value(column)) = sorted_by
        && let Some(property) = column.property().filter(|property| *property != Property::FreezingPoint)
    {
        plot.property = property.id().into();
    }
}
