use super::{Components, Evaluate, Method, POLING, Phases, USUAL};
use crate::calculator::diffusion::{Meeting, PairModel};
use crate::calculator::{Estimate, Outcome, Phase, Property, dilute};
use crate::fluids::{Fluid, Transport};
use crate::models::chapman_enskog::{self, Encounter, Gas, pair_mass, sutherland};
use crate::models::lennard_jones::{RANGE, omega11, omega22};

pub static CHAPMAN_ENSKOG: Method = Method {
    id: "chapman-enskog",
    name: "Chapman–Enskog (Lennard-Jones)",
    citation: POLING,
    equation: math!(
        r"\eta = \frac{5}{16} \frac{\sqrt{m k T / \pi}}{\sigma^2 \Omega^{(2,2)*}}, \quad \mathcal{D}_{ij} = \frac{3}{8} \frac{\sqrt{k^3 T^3 / \pi m_{ij}}}{p \sigma_{ij}^2 \Omega^{(1,1)*}}"
    ),
    range: "Dilute gases and their mixtures, for 0.3 < T* < 100, with ChemSep's σ and ε. Conductivity is by the modified Eucken rule.",
    properties: &[
        Property::Viscosity,
        Property::ThermalConductivity,
        Property::SelfDiffusion,
        Property::BinaryDiffusion,
    ],
    phases: Phases::Gas,
    // Mercury has a measured potential and no correlation.
    automatic: |phase, property| {
        property != Property::SelfDiffusion && phase.fluid().is_ok_and(|fluid| fluid.formula == "Hg")
    },
    evaluate: Evaluate::Both(transport, pair),
    ..USUAL
};

pub static SUTHERLAND: Method = Method {
    id: "sutherland",
    name: "Sutherland",
    citation: "Sutherland, Phil. Mag. 36, 507 (1893)",
    equation: math!(r"\eta = \frac{C\, T^{3/2}}{T + S}"),
    range: "Pure dilute gases. C and S are set by the gas's best values at 273 K (or 0.7 Tc, if higher) and twice that.",
    properties: &[Property::Viscosity],
    components: Components::Pure,
    phases: Phases::Gas,
    evaluate: Evaluate::Phase(|phase, _| {
        let fluid = phase.fluid()?;
        let cold = (0.7 * fluid.tc).max(273.15);
        let [a, b] = [cold, 2.0 * cold].map(|t| t * t.sqrt() / dilute::best(fluid, Transport::Viscosity, t).value);
        let (c, best) = (cold / (b - a), dilute::best(fluid, Transport::Viscosity, phase.t));
        let value = sutherland(c, a * c - cold, phase.t);
        let mut estimate = Estimate::new(value, best.band + (best.value / value - 1.0).abs());
        phase.check_range(&mut estimate, [0.6 * cold, 5.0 * cold], 0.0, "Sutherland's law");
        phase.check_dilute(&mut estimate);
        Ok(estimate)
    }),
    ..USUAL
};

/// σ and ε/k by the rules of Lorentz and Berthelot. A fluid without tabulated values has Chung's.
pub(super) fn potential(fluids: [&Fluid; 2]) -> [f64; 2] {
    let [a, b] =
        fluids.map(|fluid| fluid.lennard_jones.unwrap_or_else(|| [0.809e-8 / fluid.rhoc.cbrt(), fluid.tc / 1.2593]));
    [0.5 * (a[0] + b[0]), (a[1] * b[1]).sqrt()]
}

fn pair(fluids: [&'static Fluid; 2]) -> Option<PairModel> {
    let [sigma, well] = potential(fluids);
    let front =
        chapman_enskog::pressure_diffusivity(pair_mass(fluids[0].molar_mass, fluids[1].molar_mass), 1.0, sigma * sigma);
    let evaluate = move |&Meeting { t, .. }: &Meeting| [front * t * t.sqrt() / omega11(t / well), 0.24];
    Some(PairModel {
        evaluate: Box::new(evaluate),
        range: RANGE.map(|end| end * well),
        potential: Some([sigma, well]),
        caveats: Vec::new(),
    })
}

fn transport(phase: &Phase, property: Property) -> Outcome {
    let (t, fluids): (f64, Vec<&Fluid>) = (phase.t, phase.present().map(|i| phase.mixture.fluids[i]).collect());
    let encounter = |a: &Fluid, b: &Fluid| {
        let [sigma, well] = potential([a, b]);
        let omega = omega22(t / well);
        Encounter {
            viscosity: chapman_enskog::viscosity(pair_mass(a.molar_mass, b.molar_mass), t, sigma * sigma * omega),
            a_star: omega / omega11(t / well),
        }
    };
    let gas = Gas {
        x: phase.each(&|i| phase.x[i]),
        masses: phase.each(&|i| phase.mixture.masses[i]),
        viscosities: fluids.iter().map(|fluid| encounter(fluid, fluid).viscosity).collect(),
        encounters: fluids.iter().flat_map(|a| fluids.iter().map(|b| encounter(a, b))).collect(),
    };
    let conductivity = |(fluid, viscosity): (&&Fluid, &f64)| {
        viscosity * chapman_enskog::eucken(fluid.molar_mass, fluid.ideal_heat_capacity(t))
    };
    let pure: Vec<f64> = if property == Property::Viscosity {
        gas.viscosities.clone()
    } else {
        fluids.iter().zip(&gas.viscosities).map(conductivity).collect()
    };
    let value = if property == Property::Viscosity { gas.viscosity() } else { gas.conductivity(&pure) };
    // The band is each gas's own miss against its best source, since the tabulated σ and ε are of mixed quality.
    let miss = |k: usize| {
        let best = dilute::best(fluids[k], property.transport(), t);
        gas.x[k] * (best.band + (best.value / pure[k] - 1.0).abs())
    };
    let band = (0..fluids.len()).map(miss).sum::<f64>().hypot(0.04 * super::mixedness(phase));
    let mut estimate = Estimate::new(value.ok_or("the kinetic equations have no solution here")?, band);
    for fluid in &fluids {
        phase.check_range(
            &mut estimate,
            RANGE.map(|end| end * potential([fluid; 2])[1]),
            0.1,
            "the collision integral",
        );
    }
    phase.check_dilute(&mut estimate);
    Ok(estimate)
}
