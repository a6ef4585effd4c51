//! Diffusion in liquids: coefficients at infinite dilution, combined by the Vignes rule.

use super::works::POLING;
use crate::calculator::estimate::{Estimate, Features, Outcome, outside};
use crate::calculator::method::{
    Components, Condition, Constants, Context, Domain, Method, Origin, Phases, USUAL, equation_of, when,
};
use crate::calculator::nonideality::Nonideality;
use crate::calculator::phase::Phase;
use crate::calculator::property::Property;
use crate::eos::PhaseKind;
use crate::fluids::bands::{Class, Feature};
use crate::fluids::published::DiffusionFit;
use crate::fluids::{Molecule, Trait};
use crate::messages::{Reason, Source, Warning};
use crate::models::liquid_diffusion::{
    dissociates, excess_viscosity, hayduk_minhas, local_composition, tyn_calus, vignes, wilke_chang,
};
use crate::models::measured_diffusion;
use crate::numerics::{ATMOSPHERE, ROOM_TEMPERATURE, Ramp};

pub static WILKE_CHANG: Method = Method {
    id: "wilke-chang",
    name: "Wilke–Chang with Vignes",
    citation: POLING,
    equation: math!(
        r"D^0 = \frac{7.4 \times 10^{-8} \sqrt{\phi M}\, T}{\eta V^{0.6}}, \quad D = (D_{12}^0)^{x_2} (D_{21}^0)^{x_1} f(\Gamma, \eta)"
    ),
    limits: "The generalised Vignes rule is used for three or more components. The factor f allows for the local composition and for the mixture's viscosity. The thermodynamic factor Γ comes from a model fitted to phase equilibria.",
    properties: &[Property::BinaryDiffusion],
    domain: Domain::of(Components::Any, Phases::Liquid),
    array: Some(|phase, _| of_pairs(phase, Limits::WilkeChang)),
    ..USUAL
};

pub static TYN_CALUS: Method = Method {
    id: "tyn-calus",
    name: "Tyn–Calus with Vignes",
    equation: math!(
        r"D^0 = 8.93 \times 10^{-8} \frac{V_2^{0.267}\, T}{V_1^{0.433}\, \eta}, \quad D = (D_{12}^0)^{x_2} (D_{21}^0)^{x_1} f(\Gamma, \eta)"
    ),
    automatic: &[when(&[Condition::Not(&Condition::OneComponent)])],
    array: Some(|phase, _| of_pairs(phase, Limits::TynCalus)),
    ..WILKE_CHANG
};

pub static HAYDUK_MINHAS: Method = Method {
    id: "hayduk-minhas",
    name: "Hayduk–Minhas with Vignes",
    equation: math!(r"D^0 = 1.25 \times 10^{-8} (V^{-0.19} - 0.292)\, T^{1.52} \eta^{9.58/V - 1.12}"),
    limits: "It covers solutes in water; the ions of an ionic liquid follow the Wilke–Chang equation. In the other liquids, the coefficients at infinite dilution come from the Tyn–Calus correlation.",
    automatic: &[when(&[Condition::Not(&Condition::OneComponent), Condition::WithWater])],
    array: Some(|phase, _| of_pairs(phase, Limits::HaydukMinhas)),
    ..WILKE_CHANG
};

pub static MEASURED: Method = Method {
    id: "measured-in-water",
    name: "Correlation for water",
    citation: "Published fits to measurements, extended to other states by the Stokes–Einstein relation",
    particulars: &[
        equation_of(&[Property::SelfDiffusion], math!(r"D = D_0 (T/T_s - 1)^\gamma"))
            .with_limits("It covers the self-diffusion of water."),
        equation_of(&[Property::BinaryDiffusion], math!(r"D^0 = A\, e^{-E/RT}"))
            .with_limits("It covers hydrogen, nitrogen, oxygen, carbon dioxide, methane and the noble gases in water. Any other solutes use the Hayduk–Minhas correlation."),
    ],
    limits: "The coefficients are published fits to measurements.",
    origin: Origin::Correlation,
    properties: &[Property::SelfDiffusion, Property::BinaryDiffusion],
    automatic: &[
        when(&[Condition::Pure, Condition::HasMeasuredDiffusion]),
        when(&[Condition::Solution, Condition::HasMeasuredDiffusion]).only_for(&[Property::BinaryDiffusion]),
    ],
    class: |_| Some(Class::MeasuredDiffusion),
    source: Constants::Several(|phase, property| {
        phase.diffusion_fits(property).map(|fit| fit.source.as_str()).collect()
    }),
    scalar: Some(|phase, _| of_pure(phase)),
    array: Some(|phase, property| match phase.measured_diffusion(property) {
        None => Err(Reason::NoDataForFluid),
        Some(_) if phase.x.len() == 1 => Ok(of_pure(phase)?.map(|d| vec![d])),
        Some(_) => of_pairs(phase, Limits::Measured),
    }),
    ..WILKE_CHANG
};

/// The source of the coefficients at infinite dilution. Each of the last two falls back on the one before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Limits {
    WilkeChang,
    TynCalus,
    HaydukMinhas,
    Measured,
}

// The figures are ours. Their sizes are judged, unless a comment gives a reason.
/// Below this thermodynamic factor, a liquid gets a warning that it is close to splitting.
const NEARLY_SPLITS: f64 = 0.1;
/// What a fit's band gains for each factor e in temperature beyond its range.
const FIT_TEMPERATURE_BAND: f64 = 0.3;
/// What it gains for each `FIT_PRESSURE_STEP`, in Pa.
const FIT_PRESSURE_BAND: f64 = 0.03;
const FIT_PRESSURE_STEP: f64 = 1e8;
/// Under pressure, diffusion slows as this power of the rise in viscosity. We take it from water's self-diffusion.
const BY_PRESSURE: f64 = 0.6;
/// The uncompressed solvent is kept liquid: at no less than this p/psat, and no more than this T/Tc.
const ABOVE_BOILING: f64 = 1.01;
const BELOW_CRITICAL: f64 = 0.99;
/// Above this T/Tc, self-diffusion hands over to the method for dense fluids. Each factor e adds `HOT_DISTANCE`.
const HOTTEST_FIT: f64 = 0.8;
const HOT_DISTANCE: f64 = 0.2;

/// A measured fit's coefficient, scaled to the state at which its solvent, component `k`, has this viscosity.
fn from_fit(phase: &Context, fit: &DiffusionFit, k: usize, viscosity: f64) -> Outcome {
    let fitted = phase.t.clamp(fit.range[0], fit.range[1]);
    let solvent = phase.mixture.molecule(k).ok_or(Reason::NoDataForFluid)?;
    let uncompressed = |t: f64| {
        phase
            .alone(k, t, (ABOVE_BOILING * solvent.psat(t)).max(ATMOSPHERE), PhaseKind::Liquid)
            .best(Property::Viscosity)
    };
    let (there, here) = (uncompressed(fitted)?.value, uncompressed(phase.t.min(BELOW_CRITICAL * solvent.tc))?.value);
    let band =
        fit.band + FIT_TEMPERATURE_BAND * outside(phase.t, fit.range) + FIT_PRESSURE_BAND * phase.p / FIT_PRESSURE_STEP;
    Ok(Estimate::new(
        measured_diffusion::coefficient(fit, fitted) * phase.t / fitted * there / here
            * (here / viscosity).powf(BY_PRESSURE),
        band,
    ))
}

fn of_pure(phase: &Context) -> Outcome {
    let k = phase.only.ok_or(Reason::SelfDiffusionOfPureGases)?;
    let fit = phase.measured_diffusion(Property::SelfDiffusion).ok_or(Reason::NoDataForFluid)?;
    let (viscosity, tc) = (phase.best(Property::Viscosity)?, phase.fluid()?.tc);
    let mut estimate = from_fit(phase, fit, k, viscosity.value)?;
    let range = [0.0, HOTTEST_FIT * tc];
    estimate.check_range(phase.t, range, 0.0, Source::Measurements);
    estimate.distance = HOT_DISTANCE * outside(phase.t, range);
    estimate.inherit(viscosity);
    Ok(estimate)
}

/// The bands of the three correlations.
const HAYDUK_MINHAS_BAND: f64 = 0.25;
const TYN_CALUS_BAND: f64 = 0.3;
const WILKE_CHANG_BAND: f64 = 0.45;
/// The band of an ionic liquid in water.
const IONS_IN_WATER_BAND: f64 = 0.3;
/// What it gains in another solvent, where the ions may be partly paired. Pairing slows them by about this much.
const ION_PAIRING_BAND: f64 = 0.3;
/// Above this viscosity in Pa·s we doubt Stokes's law, and each factor e adds `VISCOUS_BAND_RATE` to the band.
const VISCOUS: f64 = 3e-3;
const VISCOUS_BAND_RATE: f64 = 0.35;
/// What the band gains for a quantum gas, and for another light gas in a solvent other than water.
const QUANTUM_SOLUTE_BAND: f64 = 2.2;
const LIGHT_GAS_BAND: f64 = 0.8;
/// A gas is light below this critical temperature, in K.
const LIGHT_GAS: f64 = 310.0;
/// If these gains add up to more than this, the result gets a warning.
const SMALL_SOLUTE_WARNING: f64 = 0.7;

/// The coefficient of solute `i` at infinite dilution in solvent `k`, which has this viscosity.
fn limit(phase: &Context, [i, k]: [usize; 2], fluids: &[&Molecule], viscosity: f64, by: Limits) -> Outcome {
    let (solute, solvent) = (fluids[i], fluids[k]);
    if let Some(fit) = phase.mixture.tables.diffusion_fit(&solute.id, &solvent.id).filter(|_| by == Limits::Measured) {
        return from_fit(phase, fit, k, viscosity);
    }
    let mut estimate = if solute.is(Trait::Ionic) && solvent.is_water() {
        // Only Wilke and Chang's equation is applied to the two ions.
        Estimate::new(wilke_chang(solute, solvent, phase.t, viscosity), IONS_IN_WATER_BAND)
    } else if by >= Limits::HaydukMinhas && solvent.is_water() {
        Estimate::new(hayduk_minhas(solute, phase.t, viscosity), HAYDUK_MINHAS_BAND)
    } else {
        let equation = if by == Limits::WilkeChang { wilke_chang } else { tyn_calus };
        Estimate::new(
            equation(solute, solvent, phase.t, viscosity),
            if by == Limits::WilkeChang { WILKE_CHANG_BAND } else { TYN_CALUS_BAND },
        )
    };
    if solute.is(Trait::Ionic) {
        estimate.warn(if dissociates(solute, solvent) { Warning::DiffusesAsIons } else { Warning::DiffusesAsIonPairs });
        estimate.uncertainty += if solvent.is_water() { 0.0 } else { ION_PAIRING_BAND };
    }
    if solute.is_solid_at(phase.t.max(ROOM_TEMPERATURE)) {
        estimate.warn(Warning::SolubilityUnknown(solute.name.clone()));
    }
    // Stokes's law, on which the correlations rest, fails for small molecules in a viscous solvent.
    let viscous = VISCOUS_BAND_RATE * (viscosity / VISCOUS).ln().max(0.0);
    // For those, Hiss and Cussler, AIChE J. 19, 698 (1973), found D ∝ η^(−2/3). We apply that above `VISCOUS`.
    if by > Limits::WilkeChang && solute.rhoc > solvent.rhoc {
        estimate.value *= (viscosity / VISCOUS).max(1.0).cbrt();
    }
    let small = match () {
        () if solute.is(Trait::Quantum) => QUANTUM_SOLUTE_BAND,
        () if solute.tc < LIGHT_GAS && !solvent.is_water() => LIGHT_GAS_BAND,
        () => 0.0,
    };
    estimate.uncertainty += viscous + small;
    if small + viscous > SMALL_SOLUTE_WARNING {
        estimate.warn(Warning::SmallSolute);
    }
    Ok(estimate)
}

/// Turns the pairs' diffusivities into Fick's coefficients. Returns the largest size of ln Γ.
pub(super) fn with_thermodynamic_factors(phase: &Phase, estimate: &mut Estimate<Vec<f64>>) -> f64 {
    let (n, nonideality, mut largest) = (phase.x.len(), Nonideality::of(phase), 0.0f64);
    for (i, j) in (0..n * n).map(|at| (at / n, at % n)).filter(|(i, j)| i != j) {
        let factor = nonideality.pair(i, j);
        estimate.value[i * n + j] *= local_composition(factor);
        largest = largest.max(factor.ln().abs());
        if factor < NEARLY_SPLITS {
            estimate.warn(Warning::NearLiquidSplit);
        }
    }
    largest
}

/// Above this mole fraction, a solvent passes on the warnings of the coefficients in it.
const MAIN_SOLVENT: f64 = 0.5;
/// Above this mole fraction, it passes on those of its viscosity.
const TRACE: f64 = 0.02;
/// The calibration is of estimated coefficients. It applies to measured ones only as their band grows over these
/// widths.
const LIKE_ESTIMATES: Ramp = Ramp { from: 0.15, to: 0.25 };
/// What the band of an equimolar mixture with an ionic liquid gains, in quadrature.
const IONIC_MIXTURE_BAND: f64 = 1.0;

fn of_pairs(phase: &Context, by: Limits) -> Outcome<Vec<f64>> {
    let (mixture, x, n) = (phase.mixture, &phase.x[..], phase.x.len());
    let fluids: Vec<&Molecule> = (0..n).filter_map(|i| Some(&**mixture.molecule(i)?)).collect();
    if n == 1 {
        return Err(Reason::LiquidDiffusionOfPairs);
    } else if fluids.len() < n || fluids.iter().any(|fluid| fluid.is(Trait::Metal)) {
        return Err(Reason::NoLiquidDiffusion);
    } else if by >= Limits::HaydukMinhas && !fluids.iter().any(|fluid| fluid.is_water()) {
        return Err(Reason::SolventNotWater);
    }
    let all = phase.at(Phase::new(mixture, vec![1.0 / n as f64; n].into(), phase.t, phase.p, phase.kind));
    let (mut estimate, mut limits) = (Estimate::new(vec![0.0; n * n], 0.0), vec![[0.0; 2]; n * n]);
    let mut ln_mean = 0.0;
    for k in phase.present() {
        let viscosity = all.pure_value(k, Property::Viscosity)?;
        ln_mean += x[k] * viscosity.value.ln();
        for i in (0..n).filter(|&i| i != k) {
            let found = limit(phase, [i, k], &fluids, viscosity.value, by)?;
            limits[i * n + k] = [found.value.ln(), found.uncertainty];
            if x[k] > MAIN_SOLVENT {
                estimate.inherit(found);
            }
        }
        if x[k] > TRACE {
            estimate.inherit(viscosity);
        }
    }
    let slowing = phase.best(Property::Viscosity).map_or(1.0, |mixed| excess_viscosity(mixed.value / ln_mean.exp()));
    for (i, j) in (0..n * n).map(|at| (at / n, at % n)).filter(|(i, j)| i != j) {
        let [ln_value, band] =
            [0, 1].map(|part| vignes(x, [i, j], &|solute, solvent| limits[solute * n + solvent][part]));
        (estimate.value[i * n + j], estimate.uncertainty) = (slowing * ln_value.exp(), estimate.uncertainty.max(band));
    }
    let nonideal = with_thermodynamic_factors(phase, &mut estimate);
    if fluids.iter().any(|fluid| fluid.is(Trait::Ionic)) {
        // No ionic liquid is among the calibration's measurements, and the flash's model knows nothing of ions.
        estimate.uncertainty = estimate.uncertainty.hypot(nonideal + IONIC_MIXTURE_BAND * phase.degree_of_mixing());
        return Ok(estimate);
    }
    let weight = if by == Limits::Measured { LIKE_ESTIMATES.at(estimate.uncertainty + nonideal) } else { 1.0 };
    estimate.features.push(Features::new(Class::LiquidDiffusion, weight, [(Feature::Nonideality, nonideal)]));
    Ok(estimate)
}
