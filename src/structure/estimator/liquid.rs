//! The parameters of a liquid's curves, from the estimates and from what is known of it.

use super::training::{Constant, Estimator};
use crate::fluids::{Doubts, FromStructure, Known, KnownAt, Measurement};
use crate::messages::{KnownQuantity, StructureFault};
use crate::models::liquid_estimates::{ROOM, expansion_factor, guggenheim_ratio, viscosity_by_chart};
use crate::numerics::bisect;

// The figures are ours. `tools/compounds/witnesses.py` has the first too.
/// A volatile liquid's heat capacity and expansion are learnt at this share of its critical temperature, if that is below `ROOM`.
const VOLATILE_AT: f64 = 0.6;
/// The molar volume of a still more volatile one is taken to be that at this share.
const HOTTEST_VOLUME: f64 = 0.8;
/// A known value must be of the liquid between these shares of its critical temperature.
const LIQUID_RANGE: [f64; 2] = [0.15, 0.9];
/// A known value that is further than this factor from the estimate is taken to be a mistake, such as a wrong unit.
const DENSITY_FACTOR: f64 = 1.5;
const VISCOSITY_FACTOR: f64 = 300.0;
/// The temperature of 1 mPa·s is sought between these, in K.
const SEARCHED: [f64; 2] = [-500.0, 2000.0];

pub struct Liquid {
    /// The critical density with which Guggenheim's rule gives the liquid's, in mol/m³.
    pub rhoc: f64,
    pub curves: FromStructure,
}

/// Refuses a known value that is further than `factor` from its estimate.
pub fn check_plausible(quantity: KnownQuantity, known: f64, estimate: f64, factor: f64) -> Result<(), StructureFault> {
    let is_near = (known / estimate).ln().abs() < factor.ln();
    if is_near { Ok(()) } else { Err(StructureFault::ImplausibleKnownValue { quantity, estimate }) }
}

fn check_liquid(quantity: KnownQuantity, known: Measurement, tc: f64) -> Result<(), StructureFault> {
    let range = LIQUID_RANGE.map(|share| share * tc);
    let is_inside = (range[0]..=range[1]).contains(&known.temperature);
    if is_inside { Ok(()) } else { Err(StructureFault::KnownValueNotOfLiquid { quantity, range }) }
}

impl Liquid {
    pub fn estimate(estimator: &Estimator, tc: f64) -> Result<Self, StructureFault> {
        let volume = estimator.estimate(Constant::MolarVolume)?;
        let centipoise = estimator.estimate(Constant::CentipoiseTemperature)?;
        let heat = estimator.estimate(Constant::HeatCapacity)?;
        let conductivity = estimator.estimate(Constant::ConductivityFactor)?;
        let heat_slope = heat.value * estimator.estimate(Constant::HeatCapacityGrowth)?.value.ln().max(0.0) / 100.0;
        let near_room = ROOM.min(VOLATILE_AT * tc);
        let usual_expansion =
            (guggenheim_ratio((near_room - 0.5) / tc) / guggenheim_ratio((near_room + 0.5) / tc)).ln();
        let curves = FromStructure {
            t_centipoise: centipoise.value,
            chart_slope: estimator.estimate(Constant::ChartSlope)?.value,
            expansion: estimator.estimate(Constant::Expansion)?.value / usual_expansion,
            heat_capacity: [heat.value - heat_slope * near_room, heat_slope],
            conductivity_factor: conductivity.value,
            doubts: Doubts {
                t_centipoise: centipoise.doubt,
                density: volume.doubt,
                heat_capacity: heat.doubt,
                conductivity: conductivity.doubt,
            },
            known_at: KnownAt::default(),
        };
        Ok(Self { rhoc: 1.0 / (volume.value * guggenheim_ratio((ROOM / tc).min(HOTTEST_VOLUME))), curves })
    }

    pub fn viscosity(&self, t: f64) -> f64 {
        viscosity_by_chart(self.curves.t_centipoise, self.curves.chart_slope, t)
    }

    /// Moves the curves so that they pass through a known density and a known viscosity.
    pub fn pass_through(&mut self, known: &Known, tc: f64, molar_mass: f64) -> Result<(), StructureFault> {
        if let Some(density @ Measurement { value, temperature }) = known.density {
            let estimate = self.rhoc
                * guggenheim_ratio(temperature / tc)
                * expansion_factor(self.curves.expansion, tc, temperature)
                * molar_mass;
            check_liquid(KnownQuantity::Density, density, tc)?;
            check_plausible(KnownQuantity::Density, value, estimate, DENSITY_FACTOR)?;
            self.rhoc *= value / estimate;
            self.curves.known_at.density = Some(temperature);
        }
        if let Some(viscosity @ Measurement { value, temperature }) = known.viscosity {
            check_liquid(KnownQuantity::Viscosity, viscosity, tc)?;
            check_plausible(KnownQuantity::Viscosity, value, self.viscosity(temperature), VISCOSITY_FACTOR)?;
            let slope = self.curves.chart_slope;
            let mut is_thinner = |t_centipoise| viscosity_by_chart(t_centipoise, slope, temperature) < value;
            self.curves.t_centipoise = bisect(SEARCHED[0], SEARCHED[1], 60, &mut is_thinner);
            self.curves.known_at.viscosity = Some(temperature);
        }
        Ok(())
    }
}
