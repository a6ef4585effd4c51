use super::{Evaluate, Method, PairFunction, Phases, USUAL};
use crate::calculator::diffusion::{Meeting, PairModel};
use crate::calculator::{Estimate, Outcome, Phase, Property};
use crate::fluids::Fluid;
use crate::models::lennard_jones::omega11;
use crate::models::{fuller, marrero_mason};

pub static MARRERO_MASON: Method = Method {
    id: "marrero-mason",
    name: "Marrero–Mason",
    citation: "Marrero and Mason, J. Phys. Chem. Ref. Data 1, 3 (1972)",
    equation: math!(r"p \mathcal{D}_{ij} = \frac{A T^s e^{-S/T - S'/T^2}}{\ln^2 (\varphi_0 / kT)}"),
    range: "65 pairs of simple dilute gases, each over its own range of temperature.",
    properties: &[Property::BinaryDiffusion],
    phases: Phases::Gas,
    evaluate: Evaluate::Pairs(evaluated),
    ..USUAL
};

pub static FULLER: Method = Method {
    id: "fuller",
    name: "Fuller",
    citation: "Fuller, Ensley and Giddings, J. Phys. Chem. 73, 3679 (1969)",
    equation: math!(
        r"\mathcal{D}_{ij} = \frac{0.00143\, T^{1.75}}{p \sqrt{M_{ij}} \left(V_i^{1/3} + V_j^{1/3}\right)^2}"
    ),
    range: "Dilute gases of C, H, O, N, S and the halogens, from about 200 to 1200 K.",
    properties: &[Property::BinaryDiffusion, Property::SelfDiffusion],
    phases: Phases::Gas,
    evaluate: Evaluate::Pairs(by_volumes),
    ..USUAL
};

/// Beyond its range a correlation goes on with the slope of Lennard-Jones theory.
fn evaluated(fluids: [&'static Fluid; 2]) -> Option<PairModel> {
    let rows = marrero_mason::rows(fluids.map(|fluid| fluid.name.as_str()));
    let (cold, hot) = (*rows.first()?, *rows.last()?);
    let (range, well) = ([cold.range[0], hot.range[1]], (fluids[0].tc * fluids[1].tc).sqrt() / 1.2593);
    let shape = move |t: f64| t * t.sqrt() / omega11(t / well);
    let ends = [(cold, range[0]), (hot, range[1])].map(|(row, t)| row.pressure_diffusivity(t, t.ln()) / shape(t));
    let evaluate = move |&Meeting { t, ln_t, .. }: &Meeting| {
        let (row, edge) = (if t > cold.range[1] { hot } else { cold }, t.clamp(range[0], range[1]));
        if t == edge {
            return [row.pressure_diffusivity(t, ln_t), row.band(t)];
        }
        [ends[usize::from(t > edge)] * shape(t), row.band(t) + 0.06 * (t / edge).max(edge / t).sqrt() - 0.06]
    };
    Some(PairModel { evaluate: Box::new(evaluate), range, potential: None, caveats: Vec::new() })
}

fn by_volumes(fluids: [&'static Fluid; 2]) -> Option<PairModel> {
    let front =
        fuller::coefficient(fluids.map(|fluid| fluid.molar_mass), [fluids[0].fuller_volume?, fluids[1].fuller_volume?]);
    // Nearly all the measurements have one simple gas in them, and two polar vapours attract more than the method knows.
    let band = if fluids.iter().all(|fluid| fluid.is_polar() || fluid.tc > 400.0) { 0.25 } else { 0.12 };
    let evaluate = move |&Meeting { t, fuller, .. }: &Meeting| {
        let beyond = if t < 200.0 {
            (200.0 / t - 1.0).sqrt()
        } else if t > 1200.0 {
            (t / 1200.0 - 1.0).sqrt()
        } else {
            0.0
        };
        [front * fuller, band + 0.1 * beyond]
    };
    let caveats = if band > 0.2 {
        vec![(0.0, "For two heavy or polar vapours the band is an estimate: few such pairs have been measured.")]
    } else {
        Vec::new()
    };
    Some(PairModel { evaluate: Box::new(evaluate), range: [200.0, 1200.0], potential: None, caveats })
}

/// A pure gas as a pair with itself.
pub(super) fn self_diffusion(phase: &Phase, build: PairFunction) -> Outcome {
    let fluid = phase.fluid().map_err(|_| "self-diffusion is given for pure gases only")?;
    let model = build([fluid; 2]).ok_or("this method has no data for the fluid")?;
    let [value, band] = (model.evaluate)(&Meeting::new(phase.t));
    let mut estimate = Estimate::new(value / phase.p, band);
    model.caveats_at(phase.t).for_each(|caveat| phase.warn(&mut estimate, format_args!("{caveat}")));
    phase.check_range(&mut estimate, model.range, 0.0, "the method");
    phase.check_dilute(&mut estimate);
    Ok(estimate)
}
