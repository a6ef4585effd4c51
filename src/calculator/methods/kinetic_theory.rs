use super::{Components, Evaluate, Method, Phases, USUAL, mixedness};
use crate::calculator::diffusion::{Meeting, PairModel};
use crate::calculator::phase::UNCALIBRATED;
use crate::calculator::{Estimate, Outcome, Phase, Property, dilute};
use crate::fluids::{Fluid, Transport};
use crate::models::chapman_enskog::{self, Encounter, Gas, pair_mass};
use crate::models::lennard_jones::{omega11, omega22};
use crate::models::wilke;
use crate::numerics::{R, extent, smoothstep};

/// Below this share of the critical density, density changes a gas's viscosity by well under 1 %.
const THIN: f64 = 0.02;

pub static METHOD: Method = Method {
    id: "kinetic-theory",
    name: "Kinetic theory",
    citation: "Hirschfelder, Curtiss and Bird, Molecular Theory of Gases and Liquids (1954), chapter 8, on each gas's best pure value",
    equation: math!(
        r"\eta = \sum_{i,j} x_i (H^{-1})_{ij} x_j, \quad H_{ij} = H_{ij}(\eta_i, \eta_j, D_{ij}, A_{ij}^*)"
    ),
    range: "Mixtures of dilute gases, to flame temperatures. It also gives self-diffusion from a gas's viscosity.",
    properties: &[
        Property::Viscosity,
        Property::ThermalConductivity,
        Property::SelfDiffusion,
        Property::BinaryDiffusion,
    ],
    phases: Phases::Gas,
    automatic: |phase, property| match property {
        Property::SelfDiffusion => phase.only().is_some(),
        _ => phase.only().is_none() && phase.ideal_crowding() < THIN,
    },
    evaluate: Evaluate::Both(
        |phase, property| {
            let mut estimate = anchored(phase, property, &|phase| dilute_mixture(phase, property.transport()))?;
            if property == Property::ThermalConductivity && phase.only().is_none() {
                phase.band_is_an_estimate(&mut estimate);
            }
            phase.check_dilute(&mut estimate);
            Ok(estimate)
        },
        self_diffusion,
    ),
    ..USUAL
};

pub static WILKE: Method = Method {
    id: "wilke",
    name: "Wilke",
    citation: "Wilke, J. Chem. Phys. 18, 517 (1950)",
    equation: math!(
        r"\eta = \sum_i \frac{x_i \eta_i}{\sum_j x_j \phi_{ij}}, \quad \phi_{ij} = \frac{\left[1 + (\eta_i/\eta_j)^{1/2} (M_j/M_i)^{1/4}\right]^2}{\sqrt{8 (1 + M_i/M_j)}}"
    ),
    range: "Mixtures of dilute gases. It is weakest for hydrogen or helium with heavy gases.",
    properties: &[Property::Viscosity],
    components: Components::Mixtures,
    phases: Phases::Gas,
    takes_any_fluid: true,
    automatic: |phase, _| !phase.ordinary,
    evaluate: Evaluate::Phase(by_wilke),
};

pub static WASSILJEWA: Method = Method {
    id: "wassiljewa",
    name: "Wassiljewa (Mason–Saxena)",
    citation: "Mason and Saxena, Phys. Fluids 1, 361 (1958)",
    equation: math!(r"\lambda = \sum_i \frac{x_i \lambda_i}{\sum_j x_j \phi_{ij}}"),
    range: "Mixtures of dilute gases.",
    properties: &[Property::ThermalConductivity],
    takes_any_fluid: false,
    automatic: USUAL.automatic,
    ..WILKE
};

fn by_wilke(phase: &Phase, property: Property) -> Outcome {
    let (masses, x) = (phase.each(&|i| phase.mixture.masses[i]), phase.each(&|i| phase.x[i]));
    if masses.contains(&0.0) {
        return Err("a custom gas needs a molar mass to be mixed".into());
    }
    let (values, mut estimate) = super::pure_values(phase, property)?;
    estimate.value = wilke::mix(&x, &masses, &super::pure_values(phase, Property::Viscosity)?.0, &values);
    let [lightest, heaviest] = extent(masses);
    let rule = property.transport().pick(1.0, 2.0) * (0.03 + 0.028 * (heaviest / lightest).ln());
    estimate.uncertainty = estimate.uncertainty.hypot(rule * mixedness(phase));
    if phase.ordinary {
        phase.check_dilute(&mut estimate);
    }
    if !phase.ordinary || property != Property::Viscosity {
        phase.band_is_an_estimate(&mut estimate);
    }
    Ok(estimate)
}

/// ε/k from the critical temperature, as Chung has it. Only the shape of the collision integrals depends on it.
fn well(fluid: &Fluid) -> f64 {
    fluid.tc / 1.2593
}

fn a_star(reduced: f64) -> f64 {
    omega22(reduced) / omega11(reduced)
}

/// pD = (6/5) A* η RT/M, for a gas in itself.
fn self_diffusion([fluid, other]: [&'static Fluid; 2]) -> Option<PairModel> {
    let own_band: f64 = if fluid.is_polar() { 0.15 } else { 0.06 };
    let evaluate = move |meeting: &Meeting| {
        let gas = dilute::best(fluid, Transport::Viscosity, meeting.t);
        [1.2 * a_star(meeting.t / well(fluid)) * gas.value * R * meeting.t / fluid.molar_mass, own_band.hypot(gas.band)]
    };
    let range = dilute::best(fluid, Transport::Viscosity, 300.0).range;
    let caveats = vec![(0.0, UNCALIBRATED)];
    std::ptr::eq(fluid, other).then(|| PairModel { evaluate: Box::new(evaluate), range, potential: None, caveats })
}

/// The mixture at zero density. Each pair's cross-section comes from the two gases' own viscosities, so that similar
/// gases mix ideally; but a light gas with a heavy one, or steam, takes it from evaluated diffusion data where there are any.
pub(super) fn dilute_mixture(phase: &Phase, transport: Transport) -> Outcome {
    let (t, meeting, present): (f64, _, Vec<usize>) = (phase.t, Meeting::new(phase.t), phase.present().collect());
    let (fluids, n) = (&phase.mixture.fluids, present.len());
    let pure: Vec<_> = present.iter().map(|&i| dilute::best(fluids[i], transport, t)).collect();
    let values: Vec<f64> = pure.iter().map(|gas| gas.value).collect();
    let viscosities = if transport == Transport::Viscosity {
        values.clone()
    } else {
        phase.each(&|i| dilute::best(fluids[i], Transport::Viscosity, t).value)
    };
    let mut gas = Gas {
        x: phase.each(&|i| phase.x[i]),
        masses: phase.each(&|i| fluids[i].molar_mass),
        viscosities,
        encounters: vec![Encounter::default(); n * n],
    };
    let diameter = |a: usize| {
        (chapman_enskog::viscosity(gas.masses[a], t, omega22(t / well(fluids[present[a]]))) / gas.viscosities[a]).sqrt()
    };
    let diameters: Vec<f64> = (0..n).map(diameter).collect();
    let pairs = phase.mixture.gas_pairs(None);
    let mut rule_band = 0.0;
    for (a, b) in (0..n).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let (i, j, mass) = (present[a], present[b], pair_mass(gas.masses[a], gas.masses[b]));
        let reduced = t / (well(fluids[i]) * well(fluids[j])).sqrt();
        let omega = omega22(reduced);
        let unlike = fluids[i].is_water() || fluids[j].is_water() || (gas.masses[a] / gas.masses[b]).ln().abs() > 1.5;
        let evaluated =
            pairs.get(i, j).filter(|(method, _)| unlike && ["marrero-mason", "bzowski"].contains(&method.id));
        let a_star = omega / omega11(reduced);
        let viscosity = match evaluated {
            Some((_, model)) => (model.evaluate)(&meeting.of(phase, i, j))[0] * mass / (1.2 * a_star * R * t),
            None => chapman_enskog::viscosity(mass, t, (0.5 * (diameters[a] + diameters[b])).powi(2) * omega),
        };
        (gas.encounters[a * n + b], gas.encounters[b * n + a]) =
            (Encounter { viscosity, a_star }, Encounter { viscosity, a_star });
        let polar = fluids[i].is_polar() || fluids[j].is_polar();
        rule_band += 4.0
            * gas.x[a]
            * gas.x[b]
            * transport.pick(1.0, 4.0)
            * if polar || unlike && evaluated.is_none() { 0.045f64 } else { 0.025 }.powi(2);
    }
    let value = if transport == Transport::Viscosity { gas.viscosity() } else { gas.conductivity(&values) };
    let pure_band: f64 = gas.x.iter().zip(&pure).map(|(x, pure)| x * pure.band).sum();
    let mut estimate =
        Estimate::new(value.ok_or("the kinetic equations have no solution here")?, pure_band.hypot(rule_band.sqrt()));
    for (&i, gas) in present.iter().zip(&pure).filter(|(i, _)| phase.x[**i] > 0.02 && !phase.is_liquid()) {
        if t < gas.range[0] || t > gas.range[1] {
            let (name, [low, high]) = (&fluids[i].name, gas.range);
            phase.extrapolate(
                &mut estimate,
                0.0,
                format_args!("Pure {name} is extrapolated by kinetic theory beyond {low:.0} to {high:.0} K."),
            );
        }
    }
    Ok(estimate)
}

/// A mixture model, corrected by its own error for the main component, so that its curve ends on the pure fluid's best
/// value. The correction fades as the main component's share falls, or as its pure state grows unlike the mixture's.
pub(super) fn anchored(phase: &Phase, property: Property, model: &dyn Fn(&Phase) -> Outcome) -> Outcome {
    let mut estimate = model(phase)?;
    let correction = || {
        let main = phase.present().find(|&i| phase.x[i] > 0.5 && phase.only().is_none())?;
        let pure = phase.alone_stable(main, phase.t, phase.p)?;
        let thin = |phase: &Phase| !phase.is_liquid() && phase.ideal_crowding() < 2.0 * THIN;
        let unlikeness = if thin(phase) && thin(&pure) {
            0.0
        } else {
            (pure.point().ok()?.delta / phase.point().ok()?.delta).ln().abs()
        };
        let weight = smoothstep(phase.x[main], 0.5, 1.0) * (1.0 - smoothstep(unlikeness, 0.15, 0.6));
        let (best, modelled) = (pure.best(property).ok()?, model(&pure).ok()?);
        // A large error is a critical peak, which a few per cent of another fluid move away.
        let error = (best.value / modelled.value).ln();
        let smooth = error.clamp(-0.1, 0.1);
        let narrowing = weight * (modelled.uncertainty - best.uncertainty) * phase.x[main];
        Some((weight * (smooth + (error - smooth) * phase.x[main].powi(40)), narrowing))
    };
    if let Some((error, narrowing)) = correction().filter(|(error, _)| error.is_finite()) {
        estimate.value *= error.exp();
        estimate.uncertainty = (estimate.uncertainty - narrowing).max(0.3 * estimate.uncertainty);
    }
    Ok(estimate)
}
