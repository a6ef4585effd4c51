use super::{Components, Evaluate, Method, Phases, liquid_mixtures, pure_values};
use crate::calculator::{Estimate, Outcome, Phase, Property};
use crate::eos::{PhaseKind, mixes_with_water};
use crate::fluids::mixtures::Solution;
use crate::models::aqueous::{self, cheng_water_weight, freezing_point};
use crate::models::liquid_conductivity::filippov;
use crate::numerics::{ATMOSPHERE, smoothstep};

pub static METHOD: Method = Method {
    id: "aqueous",
    name: "Aqueous solution",
    citation: "Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010); Sharqawy, Lienhard and Zubair, Desalin. Water Treat. 16, 354 (2010); Cheng, Ind. Eng. Chem. Res. 47, 3285 (2008)",
    equation: math!(r"\ln \eta = \sum_{i,j} C_{ij} (T - T_0)^i (w - w_0)^j"),
    range: "Water with methanol, ethanol, either glycol, glycerol, ammonia, NaCl, CaCl₂ or sea salt, from the freezing point up. Beyond a correlation's range it hands over smoothly to the mixing rules.",
    properties: &[
        Property::Viscosity,
        Property::ThermalConductivity,
        Property::Density,
        Property::HeatCapacity,
        Property::FreezingPoint,
    ],
    components: Components::Mixtures,
    phases: Phases::Any,
    takes_any_fluid: true,
    automatic: |phase, _| {
        Aqueous::of(phase).is_some_and(|_| !phase.ordinary || phase.kind == PhaseKind::Solid || phase.is_solution())
    },
    evaluate: Evaluate::Phase(evaluate),
};

/// A phase of water and solutes, most of which have a correlation.
#[derive(Clone, Copy)]
pub struct Aqueous {
    /// The main solute's.
    pub solution: &'static Solution,
    /// All the solutes' share of the mass.
    pub w: f64,
    water: usize,
    solute: usize,
    /// This solute's share of them.
    share: f64,
    /// Whether the other solutes are traces.
    alone: bool,
}

impl Aqueous {
    pub fn of(phase: &Phase) -> Option<Self> {
        let (mixture, mass) = (phase.mixture, |i: usize| phase.x[i] * phase.mixture.masses[i]);
        let water = phase.present().find(|&i| mixture.fluids[i].formula == "H2O")?;
        let solutes = || phase.present().filter(|&i| i != water);
        let solute = solutes().max_by(|&a, &b| mass(a).total_cmp(&mass(b)))?;
        let solution = aqueous::solution(&mixture.fluids[solute].name)?;
        let (dissolved, whole) = (solutes().map(mass).sum::<f64>(), phase.molar_mass());
        let foreign: f64 = solutes()
            .filter(|&i| i != solute && !mixes_with_water(mixture.fluids[i]))
            .map(|i| phase.x[i].max(0.5 * mass(i) / whole))
            .sum();
        let alone = dissolved - mass(solute) < 0.005 * whole;
        (foreign < 0.01 && (phase.ordinary || alone)).then_some(Self {
            solution,
            w: dissolved / whole,
            water,
            solute,
            share: mass(solute) / dissolved,
            alone,
        })
    }

    /// Each solute that has a correlation, as if it were at the strength of them all.
    fn parts(self, phase: &Phase) -> impl Iterator<Item = Self> {
        phase.present().filter(move |&i| !self.alone || i == self.solute).filter_map(move |solute| {
            let share = if self.alone {
                1.0
            } else {
                phase.x[solute] * phase.mixture.masses[solute] / (self.w * phase.molar_mass())
            };
            Some(Self { solution: aqueous::solution(phase.mixture.name(solute))?, solute, share, ..self })
        })
    }

    /// The temperatures that the correlation covers at this strength.
    fn range(&self) -> [f64; 2] {
        let [cold, hot] = self.solution.range;
        [freezing_point(self.solution, self.w.min(self.solution.w_max)).max(cold), hot]
    }

    /// The correction at the nearest state that is covered. It fades towards pure water, and towards a pure liquid solute.
    fn shift(&self, phase: &Phase, property: Property) -> Option<f64> {
        let ([cold, hot], w, edge) = (self.range(), self.w, self.w.min(self.solution.w_max));
        let t = phase.t.clamp(cold, hot);
        let beyond = if edge == w {
            1.0
        } else if phase.ordinary {
            (1.0 - w) / (1.0 - edge)
        } else {
            w / edge
        };
        let in_water =
            if w < 0.03 { self.correction(phase, property, t.max(273.16), 0.0)? * (1.0 - w / 0.03) } else { 0.0 };
        Some(self.correction(phase, property, t, edge)? * beyond - in_water)
    }

    /// What the mixing rules give; for a brine, water's value.
    fn by_rule(&self, phase: &Phase, property: Property) -> Outcome {
        match property {
            _ if !phase.ordinary || phase.only().is_some() => phase.pure_value(self.water, property),
            Property::Viscosity if self.alone && self.solution.solute == "glycerol" => {
                let (_, mut estimate) = pure_values(phase, property)?;
                let w = phase.x[self.solute] * phase.mixture.masses[self.solute] / phase.molar_mass();
                let [water, glycerol] =
                    [phase.pure_value(self.water, property)?, phase.pure_value(self.solute, property)?];
                estimate.value = glycerol.value * (water.value / glycerol.value).powf(cheng_water_weight(phase.t, w));
                estimate.uncertainty = estimate.uncertainty.max(0.05);
                Ok(estimate)
            }
            Property::Viscosity => liquid_mixtures::viscosity(phase),
            Property::ThermalConductivity => liquid_mixtures::conductivity(phase, &phase.mass_fractions(), filippov),
            _ => liquid_mixtures::ideal_solution(phase, property),
        }
    }

    /// ln(correlation/rule) at a state within the correlation's range.
    fn correction(&self, phase: &Phase, property: Property, t: f64, w: f64) -> Option<f64> {
        let (masses, solution) = (&phase.mixture.masses, self.solution);
        let solute = w / masses[self.solute] / (w / masses[self.solute] + (1.0 - w) / masses[self.water]);
        let x = (0..masses.len()).map(|i| {
            if i == self.solute {
                solute
            } else if i == self.water {
                1.0 - solute
            } else {
                0.0
            }
        });
        let rule = self.by_rule(
            &Phase::new(
                phase.mixture,
                x.collect(),
                t,
                ATMOSPHERE.max(phase.mixture.fluids[self.water].psat(t) * 1.01),
                PhaseKind::Liquid,
            ),
            property,
        );
        let table = |table: &[Vec<f64>]| aqueous::evaluate(solution, table, t, w);
        let correlated = match property {
            Property::Viscosity => table(&solution.viscosity).exp(),
            Property::ThermalConductivity => table(&solution.conductivity),
            Property::Density => table(&solution.density),
            _ => table(&solution.heat_capacity),
        };
        Some((correlated / rule.ok()?.value).ln())
    }
}

fn evaluate(phase: &Phase, property: Property) -> Outcome {
    if phase.fluid().is_ok()
        && phase.is_liquid()
        && (0..phase.x.len()).any(|i| aqueous::solution(phase.mixture.name(i)).is_some())
    {
        return phase.best(property);
    }
    let found = Aqueous::of(phase).ok_or("this is not one of the aqueous solutions that have a correlation")?;
    let (solution, w) = (found.solution, found.w);
    let too_strong =
        || format!("the correlation for {} ends at {:.0} % by mass", solution.solute, 100.0 * solution.w_max);
    // A brine is followed a little further, which takes common salt to saturation.
    let reach = if property == Property::FreezingPoint {
        1.0 + 1e-9
    } else if phase.ordinary {
        f64::MAX
    } else {
        1.15
    };
    if w / solution.w_max > reach {
        return Err(too_strong().into());
    } else if property == Property::FreezingPoint {
        return Ok(Estimate::new(freezing_point(solution, w), 0.001 + w * (0.01 + 0.2 * (1.0 - found.share))));
    } else if !phase.is_liquid() {
        return Err("the aqueous correlations are for liquids".into());
    }
    // The mixing rules carry the effect of pressure, and the value beyond the correlation's range.
    let (mut shift, mut covered) = (0.0, 0.0);
    for part in found.parts(phase) {
        shift += part.share * part.shift(phase, property).ok_or("the pure liquids are not known at this state")?;
        covered += part.share;
    }
    shift *= smoothstep(covered, 0.5, 1.0) / covered;
    let rule = found.by_rule(phase, property)?;
    let own_band = match property {
        Property::Viscosity => 0.05 + 0.04 * smoothstep(phase.t, 273.0, 233.0),
        Property::ThermalConductivity => 0.04,
        Property::Density => 0.003,
        _ => 0.02,
    };
    let mut estimate = Estimate::new(rule.value * shift.exp(), own_band * (0.4 + 0.6 * smoothstep(w, 0.0, 0.1)));
    let by_cheng = property == Property::Viscosity
        && found.alone
        && solution.solute == "glycerol"
        && (273.0..374.0).contains(&phase.t);
    if by_cheng {
        estimate.uncertainty += 0.01 + 0.03 * smoothstep(w, 0.5, 0.9);
    } else {
        phase.check_range(&mut estimate, found.range(), 8.0 * own_band, "the correlation");
        if w > solution.w_max * (1.0 + 1e-9) && !phase.ordinary {
            phase.extrapolate(
                &mut estimate,
                10.0 * own_band * (w / solution.w_max - 1.0),
                format_args!("Extrapolated: {}.", too_strong()),
            );
        } else if w > solution.w_max * (1.0 + 1e-9) {
            let extra = (rule.uncertainty - estimate.uncertainty).max(0.0)
                * smoothstep(w, solution.w_max, 0.5 * (1.0 + solution.w_max));
            let text = format_args!(
                "Above {:.0} % by mass the value is bridged to the pure liquid by a mixing rule.",
                100.0 * solution.w_max
            );
            phase.extrapolate(&mut estimate, extra, text);
        }
    }
    if !found.alone {
        estimate.uncertainty = estimate.uncertainty.hypot(rule.uncertainty * (2.0 * (1.0 - found.share)).min(1.0));
        phase.band_is_an_estimate(&mut estimate);
    }
    if phase.p > 1e7 {
        phase.extrapolate(
            &mut estimate,
            own_band * phase.p / 5e7,
            format_args!("The correlation is for low pressure; the effect of pressure is that in the pure liquids."),
        );
    }
    Ok(estimate)
}
