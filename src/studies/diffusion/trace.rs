//! Setting up a trace of one fluid in another.

use crate::calculator::custom::CustomFluid;
use crate::calculator::request::Basis;
use crate::error::Error;
use crate::messages::InputFault;
use crate::scenario::{Row, Scenario, Setup, fluid_text};

/// The setup as "oxygen in water", if it is a trace of one fluid in another.
pub fn trace_label(setup: &Setup) -> Option<String> {
    let [solute, solvent] = &setup.rows[..] else { return None };
    (solute.fraction() == Ok(0.0)).then(|| format!("{} in {}", solute.fluid, solvent.fluid))
}

/// Sets up a trace of one fluid in another, from words such as "oxygen in water". Conditions that the user chose are
/// kept, and an example's give way to 25 °C and 1 atm.
///
/// # Errors
/// If the text is not of that form, or a name is not known. The scenario is then unchanged.
pub fn open_trace(scenario: &mut Scenario, text: &str, customs: &[CustomFluid]) -> Result<(), Error> {
    let (solute, solvent) =
        text.rsplit_once(" in ").ok_or_else(|| Error::at_input("trace", InputFault::NeedsSoluteAndSolvent))?;
    let row = |name: &str, amount: &str| {
        let meant = match CustomFluid::among(customs, name) {
            Some(custom) => Ok(custom.name().into()),
            None => crate::loaded::identify(&fluid_text::request_name(name, customs)).map(|meaning| meaning.name()),
        };
        let row = Row { fluid: name.trim().into(), amount: amount.into() };
        meant.map(|meant| (meant, row)).map_err(|cause| Error::at_input("trace", cause))
    };
    let ((first, solute), (second, solvent)) = (row(solute, "0")?, row(solvent, "100")?);
    // If solute and solvent are the same fluid, keep one row, which gives self-diffusion.
    let rows = if first == second { vec![Row { amount: solvent.amount, ..solute }] } else { vec![solute, solvent] };
    scenario.replace_mixture(rows, Basis::Mole);
    scenario.suggest_room_conditions();
    Ok(())
}
