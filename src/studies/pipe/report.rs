//! The pipe panel's table and notes.

use super::flow::{Flow, Regime, Solution};
use super::input::Pipe;
use crate::error::Error;
use crate::format::relative_band;
use crate::models::pipe_flow::TRANSITION;
use crate::scenario::{Setup, UnitSet};
use crate::studies::sheet::{Findings, Inputs};
use crate::table::{Cell, Table};
use crate::units::Quantity;

type Output = (&'static str, Quantity, fn(&Flow) -> f64);
const OUTPUTS: [Output; 8] = [
    ("Pressure drop Δp", Quantity::Pressure, |flow| flow.drop),
    ("Velocity v", Quantity::Speed, |flow| flow.velocity),
    ("Flow rate", Quantity::VolumeFlow, |flow| flow.volume),
    ("Mass flow", Quantity::MassFlow, |flow| flow.mass),
    ("Reynolds number Re", Quantity::Number, |flow| flow.reynolds),
    ("Darcy friction factor f", Quantity::Number, |flow| flow.friction),
    ("Nusselt number Nu", Quantity::Number, |flow| flow.nusselt),
    ("Heat-transfer coefficient h", Quantity::HeatTransfer, |flow| flow.transfer),
];

fn table(setup: &Setup, units: UnitSet, pipe: &Pipe, solution: &Solution) -> Table {
    let flow = &solution.flow;
    let [diameter, length] =
        if units == UnitSet::Us { ["in", "ft"] } else { ["mm", "m"] }.map(|unit| Quantity::Length.unit(unit));
    let caption = format!(
        "Flow of {}; D = {}, L = {}",
        setup.mixture_label(),
        diameter.show(pipe.diameter, 4),
        length.show(pipe.length, 4)
    );
    let mut table = Table::new(caption, &["Quantity", "Value", "Unit", "Uncertainty"]);
    for (name, quantity, of) in OUTPUTS.into_iter().filter(|output| output.2(flow).is_finite()) {
        let band = solution.band(of);
        let unit = match (quantity, units) {
            (Quantity::Pressure, UnitSet::Laboratory) if flow.drop < 1e4 => quantity.si(),
            _ => units.unit(quantity, !solution.is_gas),
        };
        let value = unit.express(of(flow));
        let (value, band) = if band < 1e-9 {
            (Cell::number(value, 4), String::new())
        } else {
            (Cell::Banded(value, band), relative_band(band))
        };
        table.rows.push(vec![name.into(), value, unit.symbol.replace("psia", "psi").into(), band.into()]);
    }
    table
}

fn notes(pipe: &Pipe, Solution { flow, regime, .. }: &Solution) -> Vec<String> {
    let [friction, heat] = match regime {
        Regime::Laminar => [
            "The flow is laminar. The friction factor is 64/Re.",
            " The heat transfer is Hausen's mean for a wall at one temperature.",
        ],
        Regime::Transitional => [
            "The flow is in transition. The values are for turbulent flow, and their uncertainty extends to the laminar values.",
            "",
        ],
        Regime::Turbulent => [
            "The flow is turbulent. The friction factor is from Colebrook's equation.",
            " The heat transfer is from Gnielinski's correlation.",
        ],
    };
    let mut notes = vec![[friction, if flow.nusselt.is_finite() { heat } else { "" }].concat()];
    if *regime != Regime::Laminar && flow.reynolds < TRANSITION[0] {
        notes.push(
            "Re is low for turbulence, but a laminar flow with this pressure drop would be too fast to stay laminar."
                .into(),
        );
    }
    notes.extend(
        pipe.standard.map(|(t, _)| format!("The given volume is taken as that of an ideal gas at {t} and 1 atm.")),
    );
    notes
}

/// # Errors
/// The error's field is the key of one of the panel's fields, a field of the setup, or `fluid`.
pub fn findings(setup: &Setup, units: UnitSet, inputs: &Inputs) -> Result<Findings, Error> {
    let pipe = Pipe::new(inputs)?;
    let calculator = setup.calculator(inputs.customs)?;
    let solution = Solution::new(&pipe, &calculator)?;
    Ok(Findings {
        notes: notes(&pipe, &solution),
        warnings: (calculator.estimated_fluids().map(ToString::to_string))
            .chain(solution.warnings.iter().map(ToString::to_string))
            .collect(),
        tables: vec![table(setup, units, &pipe, &solution)],
        ..Findings::default()
    })
}
