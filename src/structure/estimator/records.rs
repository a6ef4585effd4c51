//! A molecule's record, from its structure.

use serde_json::{Value, json};

use super::critical_point::CriticalPoint;
use super::description::Description;
use super::liquid::{Liquid, check_plausible};
use super::training::{Constant, Estimator, Training};
use crate::fluids::{COVERAGE, Known};
use crate::messages::{KnownQuantity, StructureFault};
use crate::models::ambrose_walton::wagner_coefficients;
use crate::numerics::solve;
use crate::structure::chemistry;
use crate::structure::estimable::check_estimable;
use crate::structure::pair_descriptors::{self, PureValues};
use crate::structure::reading::Structure;

// The figures are ours.
/// A known boiling or melting point that is further than this factor from the estimate is taken to be a mistake.
const BOILING_FACTOR: f64 = 1.5;
const MELTING_FACTOR: f64 = 2.0;
/// The vapour pressure curve is followed down to this share of the critical temperature.
const COLDEST_CURVE: f64 = 0.35;
/// The ideal gas's heat capacity is a parabola through its estimates at these temperatures, in K.
const GAS_HEAT_CAPACITIES: [(Constant, f64); 3] = [
    (Constant::ColdGasHeatCapacity, 300.0),
    (Constant::WarmGasHeatCapacity, 600.0),
    (Constant::HotGasHeatCapacity, 1000.0),
];
const GAS_RANGE: [f64; 2] = [250.0, 1000.0];
/// What the parabola may be off by between those temperatures.
const PARABOLA_BAND: f64 = 0.02;
/// Pairs are compared by their liquids' viscosities at this temperature, in K, or 1 K above the melting point if that is higher.
const PAIRS_AT: f64 = 305.0;

fn extend(record: &mut Value, fields: Value) {
    if let (Value::Object(record), Value::Object(fields)) = (record, fields) {
        record.extend(fields);
    }
}

/// Also returns the record's fields for the bands of the boiling point and the critical point.
fn critical_point(estimator: &Estimator, known: Option<f64>) -> Result<(CriticalPoint, Value), StructureFault> {
    let estimate = estimator.estimate(Constant::BoilingPoint)?;
    let boiling = known.unwrap_or(estimate.value);
    check_plausible(KnownQuantity::BoilingPoint, boiling, estimate.value, BOILING_FACTOR)?;
    let (rise, pc) = (estimator.estimate(Constant::CriticalRise)?, estimator.estimate(Constant::CriticalPressure)?);
    let band = |doubt: f64| (COVERAGE * doubt).exp_m1();
    let boiling_doubt = known.is_none().then_some(estimate.doubt);
    let tc_doubt = boiling_doubt.unwrap_or(0.0).hypot(rise.doubt * rise.value / (1.0 + rise.value));
    let bands = json!({ "boiling_error": boiling_doubt.map(band), "critical_bands": [band(tc_doubt), band(pc.doubt)] });
    Ok((CriticalPoint::new(boiling, rise.value, pc.value), bands))
}

fn gas_fields(estimator: &Estimator) -> Result<Value, StructureFault> {
    let [cold, warm, hot] = GAS_HEAT_CAPACITIES.map(|(constant, _)| estimator.estimate(constant));
    let points = [cold?, warm?, hot?];
    let power = |row: usize, column: usize| GAS_HEAT_CAPACITIES[row].1.powi(column as i32);
    let parabola = solve(&points.map(|point| point.value), &power).ok_or(StructureFault::UnlikeMeasuredMolecules)?;
    let band = points.map(|point| PARABOLA_BAND + COVERAGE * point.doubt);
    Ok(json!({
        "dipole": (estimator.estimate(Constant::DipolePlusOne)?.value - 1.0).max(0.0),
        "gas_heat_capacity": { "form": "polynomial", "c": parabola, "range": GAS_RANGE, "band": band },
    }))
}

fn melting_fields(estimator: &Estimator, known: Option<f64>) -> Result<Value, StructureFault> {
    let estimate = estimator.estimate(Constant::MeltingPoint)?;
    if let Some(melting) = known {
        check_plausible(KnownQuantity::MeltingPoint, melting, estimate.value, MELTING_FACTOR)?;
        return Ok(json!({ "t_melt": melting }));
    }
    Ok(json!({ "estimated_melting": { "value": estimate.value, "band": (COVERAGE * estimate.doubt).exp_m1() } }))
}

pub(super) fn describe(structure: &Structure) -> Result<Description, StructureFault> {
    Description::new(structure.smiles()).ok_or(StructureFault::UnlikeMeasuredMolecules)
}

/// The record of [`record`], whatever the molecule's kind and size.
pub(super) fn estimate(training: &Training, structure: &Structure, known: &Known) -> Result<Value, StructureFault> {
    let description = describe(structure)?;
    let estimator = training.estimator(&description);
    let (CriticalPoint { tc, pc, acentric }, bands) = match known.boiling_point {
        Some(_) if structure.is_salt() => return Err(StructureFault::SaltHasNoBoilingPoint),
        None if structure.is_salt() => (CriticalPoint::IONIC, json!({})),
        boiling => critical_point(&estimator, boiling)?,
    };
    let mut liquid = Liquid::estimate(&estimator, tc)?;
    liquid.pass_through(known, tc, structure.molar_mass())?;

    let mut record = Value::Object(chemistry::fields(structure, tc));
    let vapor_pressure = json!({ "t_min": COLDEST_CURVE * tc, "wagner": wagner_coefficients(acentric) });
    extend(&mut record, json!({ "tc": tc, "pc": pc, "acentric": acentric, "rhoc": liquid.rhoc }));
    extend(&mut record, json!({ "vapor_pressure": vapor_pressure, "from_structure": liquid.curves }));
    extend(&mut record, bands);
    extend(&mut record, melting_fields(&estimator, known.melting_point)?);
    if !structure.is_salt() {
        extend(&mut record, gas_fields(&estimator)?);
    }
    let pure = PureValues {
        tc,
        pc,
        dipole: record["dipole"].as_f64().unwrap_or(0.0),
        ln_viscosity: liquid.viscosity(PAIRS_AT.max(known.melting_point.unwrap_or(0.0) + 1.0)).ln(),
        has_unifac: record["unifac"].as_array().is_some_and(|groups| !groups.is_empty()),
    };
    record["pair_descriptors"] = json!(pair_descriptors::of(structure, pure));
    Ok(record)
}

/// A `Molecule`'s record, without its id, its name and its CAS number.
///
/// # Errors
/// If the structure is beyond the measured molecules in kind or size, or if a known value cannot be right.
pub fn record(structure: &Structure, known: &Known) -> Result<Value, StructureFault> {
    check_estimable(structure)?;
    let training = Training::built_in();
    let (atoms, most) = (describe(structure)?.heavy_atoms, training.largest(structure.is_salt()));
    if atoms > most {
        return Err(StructureFault::MoleculeTooLarge { atoms, most });
    }
    estimate(training, structure, known)
}
