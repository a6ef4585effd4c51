use super::{Evaluate, Method, Phases, USUAL, mixedness};
use crate::calculator::diffusion::{Meeting, PairModel};
use crate::calculator::{Estimate, Outcome, Phase, Property};
use crate::fluids::Fluid;
use crate::models::bzowski::{Pair, combine};
use crate::models::chapman_enskog::{self, Encounter, Gas, pair_mass};
use crate::models::kestin_mason::{self, Integral, Potential};

pub static METHOD: Method = Method {
    id: "bzowski",
    name: "Bzowski",
    citation: "J. Bzowski, Transport properties of gases and their mixtures: diffusion in the multicomponent gas mixtures (in Polish); Bzowski, Kestin, Mason and Uribe, J. Phys. Chem. Ref. Data 19, 1179 (1990)",
    equation: math!(
        r"\mathcal{D}_{ij} = \frac{3}{8} \frac{\sqrt{k^3 T^3 (m_i + m_j)}}{\sqrt{2 \pi m_i m_j}} \frac{1 + \Delta_{ij}}{p \sigma_{ij}^2 \Omega_{ij}^{(1,1)*}}"
    ),
    range: "The 17 dilute gases of the Kestin–Mason table, above T* = 1 (0.2 for the noble gases).",
    properties: &[Property::Viscosity, Property::SelfDiffusion, Property::BinaryDiffusion],
    phases: Phases::Gas,
    automatic: |phase, property| {
        property == Property::SelfDiffusion && phase.fluid().is_ok_and(|fluid| potential([fluid; 2]).is_some())
    },
    evaluate: Evaluate::Both(viscosity, pair),
    ..USUAL
};

const HOTTEST: f64 = 3300.0;
const SIMPLE_RULE: &str = "Pairs without dispersion data use a simpler rule than eqs 10–15: the arithmetic mean of σ and the geometric mean of ε.";
const WALL_RULE: &str =
    "Above T* = 10 the paper gives no combining rule, so the geometric mean of the two repulsive walls is used.";

fn potential(fluids: [&Fluid; 2]) -> Option<Potential> {
    let (a, b) = (kestin_mason::species(&fluids[0].name)?, kestin_mason::species(&fluids[1].name)?);
    let unlike =
        || kestin_mason::measured_pair(fluids.map(|fluid| fluid.name.as_str())).unwrap_or_else(|| combine(&a, &b));
    Some(if std::ptr::eq(fluids[0], fluids[1]) { a.potential } else { unlike() })
}

fn pair(fluids: [&'static Fluid; 2]) -> Option<PairModel> {
    let (between, own) = (potential(fluids)?, [potential([fluids[0]; 2])?, potential([fluids[1]; 2])?]);
    let pair = Pair::new(between, own, fluids.map(|fluid| fluid.molar_mass));
    let ruled = !std::ptr::eq(fluids[0], fluids[1])
        && kestin_mason::measured_pair(fluids.map(|fluid| fluid.name.as_str())).is_none();
    let simple = ruled && between.dispersion.is_none();
    let (coldest, band) = (between.coldest() * between.well, if simple { 0.11 } else { 0.08 });
    let evaluate = move |meeting @ &Meeting { t, ln_t, .. }: &Meeting| {
        let (plain, correction) = pair.pressure_diffusivity(t, ln_t, meeting.share());
        [plain * (1.0 + correction), band + 0.1 * (coldest / t - 1.0).max(0.0) + 2e-5 * (t - 1000.0).max(0.0)]
    };
    let (caveat, hot_caveat) = (simple.then_some(SIMPLE_RULE), ruled.then_some((10.0 * between.well, WALL_RULE)));
    let caveats = caveat.map(|text| (0.0, text)).into_iter().chain(hot_caveat).collect();
    Some(PairModel {
        evaluate: Box::new(evaluate),
        range: [coldest, HOTTEST],
        potential: Some([between.sigma, between.well]),
        caveats,
    })
}

fn viscosity(phase: &Phase, _: Property) -> Outcome {
    let (t, fluids): (f64, Vec<&Fluid>) = (phase.t, phase.present().map(|i| phase.mixture.fluids[i]).collect());
    let mut estimate = Estimate::new(0.0, 0.03f64.hypot(0.025 * mixedness(phase)));
    let mut gas = Gas {
        x: phase.each(&|i| phase.x[i]),
        masses: phase.each(&|i| phase.mixture.masses[i]),
        viscosities: Vec::new(),
        encounters: Vec::new(),
    };
    for fluid in &fluids {
        let own = potential([fluid; 2]).ok_or_else(|| format!("{} is not in the Kestin–Mason table", fluid.name))?;
        gas.viscosities.push(own.viscosity(fluid.molar_mass, t));
        phase.check_range(&mut estimate, [own.coldest() * own.well, HOTTEST], 0.1, &fluid.name);
        if fluid.formula == "H2" {
            estimate.uncertainty += 0.05 * (t / 300.0).ln().abs();
        }
    }
    for (a, b) in fluids.iter().flat_map(|a| fluids.iter().map(move |b| (*a, *b))) {
        let between = potential([a, b]).ok_or("no potential")?;
        let [omega11, omega22] =
            [Integral::Diffusion, Integral::Viscosity].map(|which| between.integral(which, (t / between.well).ln()).0);
        let viscosity =
            chapman_enskog::viscosity(pair_mass(a.molar_mass, b.molar_mass), t, between.sigma.powi(2) * omega22);
        gas.encounters.push(Encounter { viscosity, a_star: omega22 / omega11 });
        if between.dispersion.is_none() && !std::ptr::eq(a, b) {
            phase.warn(&mut estimate, format_args!("{SIMPLE_RULE}"));
        }
    }
    estimate.value = gas.viscosity().ok_or("the kinetic equations have no solution here")?;
    phase.check_dilute(&mut estimate);
    Ok(estimate)
}
