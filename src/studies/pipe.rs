//! The flow of the present fluid through a pipe.

use std::f64::consts::PI;

use super::sheet::{Field, Findings, Inputs, Kind, field};
use crate::calculator::property::Property;
use crate::eos::PhaseKind;
use crate::error::Error;
use crate::format::{percent, relative_band, significant};
use crate::messages::{Cause, InputFault, Reason};
use crate::models::pipe_flow::{
    HIGHEST_REYNOLDS, PRANDTL, TRANSITION, colebrook, colebrook_side, gnielinski, hausen, poiseuille,
};
use crate::numerics::{ATMOSPHERE, R};
use crate::scenario::{Setup, UnitSet};
use crate::table::{Cell, Table};
use crate::units::{Quantity, parse_quantity, split_number};

/// Among a scenario's inputs, it tells that the panel is open.
pub const OPEN: &str = "flow.open";
const GIVEN: &str = "flow.given";
const ROUGHNESS: &str = "flow.roughness";

pub const FIELDS: &[Field] = &[
    field("flow.diameter", "Inner diameter", "50 mm", Kind::Text),
    field("flow.length", "Length", "10 m", Kind::Text),
    field(ROUGHNESS, "Roughness", "0.045 mm", Kind::Text),
    field(GIVEN, "Velocity, flow rate or pressure drop", "2 m/s", Kind::Text),
];

/// Our bands of the friction factor, in laminar and in turbulent flow, and of the Nusselt number.
const FRICTION_BANDS: [f64; 2] = [0.02, 0.1];
const NUSSELT_BAND: f64 = 0.2;
/// By our rules, a gas's compressibility matters beyond this Mach number, and if it loses this share of its pressure.
const COMPRESSIBLE: [f64; 2] = [0.3, 0.1];
/// Beyond this drop, in Pa, pressure changes a liquid's viscosity along the pipe.
const HIGH_DROP: f64 = 1e7;
const ROUGHEST: f64 = 0.05;
/// The temperature of a standard volume, in words and in K.
type Standard = (&'static str, f64);
const NORMAL: Standard = ("0 °C", 273.15);
const METRIC: Standard = ("15 °C", 288.15);
const CUSTOMARY: Standard = ("60 °F", 288.706);
/// A gas's flows at one atmosphere: the spelling, and its size in a unit of actual volume.
const STANDARD_FLOWS: [(&str, f64, &str, Standard); 8] = [
    ("nm3/h", 1.0, "m³/h", NORMAL),
    ("nl/min", 1.0, "L/min", NORMAL),
    ("slpm", 1.0, "L/min", NORMAL),
    ("sm3/h", 1.0, "m³/h", METRIC),
    ("sm3/d", 1.0, "m³/d", METRIC),
    ("scfm", 1.0, "cfm", CUSTOMARY),
    ("scfh", 1.0 / 60.0, "cfm", CUSTOMARY),
    ("mmscfd", 1e6 / 1440.0, "cfm", CUSTOMARY),
];

struct Pipe {
    diameter: f64,
    length: f64,
    relative_roughness: f64,
    /// A velocity, a flow of volume or mass, or a pressure drop.
    given: (Quantity, f64),
    standard: Option<Standard>,
}

struct Flow {
    reynolds: f64,
    friction: f64,
    velocity: f64,
    volume: f64,
    mass: f64,
    drop: f64,
    /// Not a number where no correlation holds.
    nusselt: f64,
    transfer: f64,
}

/// η, ρ, λ and cₚ; and factors on the friction factor and the Nusselt number, by which their bands are carried.
type Sources = [f64; 6];

impl Pipe {
    fn new(inputs: &Inputs) -> Result<Self, Error> {
        let (number, symbol) = split_number(inputs.text(GIVEN));
        let plain = symbol.to_lowercase().replace('³', "3").replace("/hr", "/h");
        let standard = STANDARD_FLOWS.into_iter().find(|row| row.0 == plain);
        let (scale, symbol, standard) = standard.map_or((1.0, symbol, None), |row| (row.1, row.2, Some(row.3)));
        let quantities = [Quantity::Speed, Quantity::VolumeFlow, Quantity::MassFlow, Quantity::Pressure];
        let known = quantities.into_iter().find_map(|quantity| Some((quantity, quantity.find(symbol)?)));
        let (quantity, unit) = known.ok_or_else(|| Error::new(GIVEN, InputFault::NeedsFlowUnit))?;
        // A difference of pressures has no gauge's offset.
        let size = super::sheet::positive(number, Quantity::Number, "").map_err(|cause| Error::new(GIVEN, cause))?;
        let diameter = inputs.positive("flow.diameter", Quantity::Length, "mm")?;
        let roughness = parse_quantity(inputs.text(ROUGHNESS), Quantity::Length, Quantity::Length.unit("mm"));
        let relative_roughness = roughness.map_err(|cause| Error::new(ROUGHNESS, cause))?.0 / diameter;
        if !(0.0..=ROUGHEST).contains(&relative_roughness) {
            return Err(Error::new(ROUGHNESS, InputFault::RoughnessOutOfRange));
        }
        let length = inputs.positive("flow.length", Quantity::Length, "m")?;
        Ok(Self { diameter, length, relative_roughness, given: (quantity, size * scale * unit.factor), standard })
    }

    /// The flow as if it were turbulent, or as if it were laminar.
    fn flow(
        &self,
        [viscosity, density, conductivity, heat_capacity, on_friction, on_nusselt]: Sources,
        turbulent: bool,
    ) -> Flow {
        let (area, slenderness) = (0.25 * PI * self.diameter.powi(2), self.length / self.diameter);
        let per_velocity = density * self.diameter / viscosity;
        let velocity = match self.given {
            (Quantity::VolumeFlow, flow) => flow / area,
            (Quantity::MassFlow, flow) => flow / (density * area),
            (Quantity::Pressure, drop) => {
                // The drop fixes v√f, from which either law gives v outright.
                let root = (2.0 * drop / (density * slenderness * on_friction)).sqrt();
                let reynolds_root_f = root * per_velocity;
                root * if turbulent {
                    colebrook_side(reynolds_root_f, self.relative_roughness)
                } else {
                    reynolds_root_f / 64.0
                }
            }
            (_, velocity) => velocity,
        };
        let (reynolds, prandtl) = (velocity * per_velocity, viscosity * heat_capacity / conductivity);
        let friction = if turbulent { colebrook(reynolds, self.relative_roughness) } else { poiseuille(reynolds) };
        let nusselt = match turbulent {
            _ if prandtl < PRANDTL[0] => f64::NAN,
            true => on_nusselt * gnielinski(reynolds, prandtl, friction),
            false => on_nusselt * hausen(reynolds * prandtl / slenderness),
        };
        Flow {
            reynolds,
            friction: on_friction * friction,
            velocity,
            volume: velocity * area,
            mass: velocity * area * density,
            drop: on_friction * friction * slenderness * 0.5 * density * velocity * velocity,
            nusselt,
            transfer: nusselt * conductivity / self.diameter,
        }
    }
}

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

/// # Errors
/// The field is one of [`FIELDS`], or one of the setup's, or `fluid`.
pub fn findings(setup: &Setup, units: UnitSet, inputs: &Inputs) -> Result<Findings, Error> {
    let (mut pipe, calculator) = (Pipe::new(inputs)?, setup.calculator(inputs.customs)?);
    let state = calculator.state()?;
    let (is_gas, p) = (state.kind() != PhaseKind::Liquid, state.first().p);
    if let Some((_, t)) = pipe.standard {
        let molar_mass =
            Some(state.first()).filter(|phase| is_gas && phase.is_molecular()).map(|phase| phase.molar_mass());
        let molar_mass = molar_mass.ok_or_else(|| Error::new(GIVEN, InputFault::StandardFlowOfLiquid))?;
        pipe.given = (Quantity::MassFlow, pipe.given.1 * ATMOSPHERE * molar_mass / (R * t));
    }
    let values = calculator.values(&state);
    let found = [Property::Viscosity, Property::Density, Property::ThermalConductivity, Property::HeatCapacity]
        .map(|property| values.scalar(property));
    let missing = |reason: &Reason| {
        Error::new("fluid", Cause::from(reason.clone()).within(&"the flow needs a viscosity and a density"))
    };
    found[..2].iter().try_for_each(|one| one.as_ref().map(drop).map_err(missing))?;
    let (mut sources, mut bands): (Sources, Sources) = ([1.0; 6], [0.0; 6]);
    for (k, one) in found.iter().enumerate() {
        (sources[k], bands[k]) = one.as_ref().map_or((f64::NAN, 0.0), |one| (one.value, one.uncertainty));
    }
    let laminar = pipe.flow(sources, false);
    let turbulent = laminar.reynolds >= TRANSITION[0];
    let flow = pipe.flow(sources, turbulent);
    let transitional = turbulent && flow.reynolds < TRANSITION[1];
    [bands[4], bands[5]] = [FRICTION_BANDS[usize::from(turbulent)], NUSSELT_BAND];

    let mach = values.scalar(Property::SoundSpeed).map_or(0.0, |sound| flow.velocity / sound.value);
    if is_gas && (flow.drop >= p || mach >= 1.0) {
        return Err(Error::new(GIVEN, InputFault::GasChokes));
    } else if is_gas {
        bands[4] = bands[4].hypot(0.5 * flow.drop / (p - flow.drop)).hypot(mach * mach);
    }
    let varied = |k: usize| {
        let mut sources = sources;
        sources[k] *= 1.0 + bands[k];
        pipe.flow(sources, turbulent)
    };
    // In transition the flow may yet be laminar.
    let others: Vec<Flow> = (0..6).map(varied).chain(transitional.then_some(laminar)).collect();
    let [diameter, length] =
        if units == UnitSet::Us { ["in", "ft"] } else { ["mm", "m"] }.map(|unit| Quantity::Length.unit(unit));
    let caption = format!(
        "Flow of {}; D = {}, L = {}",
        setup.mixture_label(),
        diameter.show(pipe.diameter, 4),
        length.show(pipe.length, 4)
    );
    let mut table = Table::new(caption, &["Quantity", "Value", "Unit", "Uncertainty"]);
    for (name, quantity, of) in OUTPUTS.into_iter().filter(|output| output.2(&flow).is_finite()) {
        let band = others.iter().map(|other| (of(other) / of(&flow)).ln().powi(2)).sum::<f64>().sqrt().exp_m1();
        let unit = match (quantity, units) {
            (Quantity::Pressure, UnitSet::Laboratory) if flow.drop < 1e4 => quantity.si(),
            _ => units.unit(quantity, !is_gas),
        };
        let value = unit.express(of(&flow));
        let (value, band) = if band < 1e-9 {
            (Cell::number(value, 4), String::new())
        } else {
            (Cell::Banded(value, band), relative_band(band))
        };
        table.rows.push(vec![name.into(), value, unit.symbol.replace("psia", "psi").into(), band.into()]);
    }

    let [regime, heat] = match (turbulent, transitional) {
        (false, _) => [
            "The flow is laminar. The friction factor is 64/Re.",
            " The heat transfer is Hausen's mean for a wall at one temperature.",
        ],
        (true, true) => [
            "The flow is in transition. The values are for turbulent flow, and their uncertainty extends to the laminar values.",
            "",
        ],
        (true, false) => [
            "The flow is turbulent. The friction factor is from Colebrook's equation.",
            " The heat transfer is from Gnielinski's correlation.",
        ],
    };
    let mut notes = vec![[regime, if flow.nusselt.is_finite() { heat } else { "" }].concat()];
    if turbulent && flow.reynolds < TRANSITION[0] {
        notes.push(
            "Re is low for turbulence, but a laminar flow with this pressure drop would be too fast to stay laminar."
                .into(),
        );
    }
    notes.extend(
        pipe.standard.map(|(t, _)| format!("The given volume is taken as that of an ideal gas at {t} and 1 atm.")),
    );
    let prandtl = sources[0] * sources[3] / sources[2];
    let expands = format!(
        "The gas's compressibility matters: it loses {} of its pressure, at Mach {}. These values take its density as constant.",
        percent(flow.drop / p),
        significant(mach, 2)
    );
    let cautions = [
        (is_gas && (mach > COMPRESSIBLE[0] || flow.drop > COMPRESSIBLE[1] * p), expands.as_str()),
        (
            !is_gas && flow.drop > HIGH_DROP,
            "At such pressures the viscosity changes along the pipe. For laminar flow, the lesson on pressure and temperature has Matveev and Orlov's solution.",
        ),
        (prandtl.is_nan(), "The heat transfer needs a conductivity and a heat capacity, which are not known here."),
        (
            prandtl < PRANDTL[0],
            "No heat transfer is given, since the correlations fail below a Prandtl number of 0.5, as in liquid metals.",
        ),
        (
            turbulent && (prandtl > PRANDTL[1] || flow.reynolds > HIGHEST_REYNOLDS),
            "The heat transfer is extrapolated: Gnielinski's correlation ends at Pr = 2,000 and Re = 5 million.",
        ),
        (found.iter().flatten().any(|one| one.extrapolated), "Some of the fluid's properties are extrapolated."),
    ];
    let warnings = cautions.into_iter().filter(|(applies, _)| *applies).map(|(_, text)| text.into()).collect();
    Ok(Findings { notes, warnings, tables: vec![table], ..Findings::default() })
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;

    fn run(fluid: &str, given: &str) -> Result<Findings, Error> {
        let typed =
            [(GIVEN, given), ("flow.length", "100 m")].map(|(key, text)| (key.to_owned(), text.to_owned())).into();
        findings(
            &Setup::new(fluid, "20 °C", "1 atm"),
            UnitSet::Si,
            &Inputs { typed: &typed, fields: FIELDS, customs: &[] },
        )
    }

    fn numbers(fluid: &str, given: &str) -> Vec<f64> {
        run(fluid, given).unwrap().tables[0].rows.iter().filter_map(|row| row[1].value()).collect()
    }

    /// Expected values: the `fluids` and `ht` packages, with CoolProp's water.
    #[test]
    fn water_in_a_steel_pipe_flows_as_in_the_peers() {
        let found = numbers("water", "2 m/s");
        for (at, expected) in [(0, 87_201.97), (4, 99_661.64), (5, 0.021_839_65), (7, 8160.32)] {
            assert_relative_eq!(found[at], expected, max_relative = 1e-3);
        }
    }

    /// An identity, for a turbulent flow and a laminar one.
    #[test]
    fn a_velocity_a_flow_rate_and_a_pressure_drop_give_one_flow() {
        for fluid in ["water", "ISO VG 46"] {
            let flow = numbers(fluid, "2 m/s");
            for given in [format!("{} Pa", flow[0]), format!("{} L/s", 1e3 * flow[2]), format!("{} kg/s", flow[3])] {
                flow.iter()
                    .zip(numbers(fluid, &given))
                    .for_each(|(a, b)| assert_relative_eq!(*a, b, max_relative = 1e-9));
            }
        }
    }

    /// Expected value: a mole of ideal gas takes 22.414 L at 0 °C and 1 atm.
    #[test]
    fn a_normal_volume_of_gas_is_a_mass() {
        assert_relative_eq!(numbers("nitrogen", "36 Nm³/h")[3], 0.01 * 28.0134 / 22.414, max_relative = 1e-4);
        assert_relative_eq!(numbers("air", "0.0144 MMSCFD")[3], numbers("air", "600 scfh")[3], max_relative = 1e-9);
        assert_eq!(run("water", "5 scfm").unwrap_err().code, "standard-flow-of-liquid");
    }

    #[test]
    fn a_fast_gas_is_warned_of_and_an_impossible_one_refused() {
        assert!(run("air", "5 m/s").unwrap().warnings.is_empty());
        assert!(run("air", "25 m/s").unwrap().warnings[0].contains("compressibility"));
        assert_eq!(run("air", "100 m/s").unwrap_err().code, "gas-chokes");
        assert_eq!(run("air", "5").unwrap_err().code, "needs-flow-unit");
    }
}
