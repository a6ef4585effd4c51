use super::{Evaluate, Method, POLING, Phases, USUAL};
use crate::calculator::{Estimate, Outcome, Phase, Property};
use crate::eos::Cubic;
use crate::models::liquid_diffusion::{hayduk_minhas, vignes, wilke_chang};

pub static WILKE_CHANG: Method = Method {
    id: "wilke-chang",
    name: "Wilke–Chang with Vignes",
    citation: POLING,
    equation: math!(
        r"D^0 = \frac{7.4 \times 10^{-8} \sqrt{\phi M}\, T}{\eta V^{0.6}}, \quad D = (D_{12}^0)^{x_2} (D_{21}^0)^{x_1} \Gamma"
    ),
    range: "Liquids of two components. The thermodynamic factor Γ is from UNIFAC or the cubic equation.",
    properties: &[Property::BinaryDiffusion],
    phases: Phases::Liquid,
    automatic: |phase, _| phase.x.len() == 2,
    evaluate: Evaluate::Phase(|phase, _| evaluate(phase, false)),
    ..USUAL
};

pub static HAYDUK_MINHAS: Method = Method {
    id: "hayduk-minhas",
    name: "Hayduk–Minhas with Vignes",
    equation: math!(r"D^0 = 1.25 \times 10^{-8} (V^{-0.19} - 0.292)\, T^{1.52} \eta^{9.58/V - 1.12}"),
    range: "One solute in water. The limit of water in the other liquid is Wilke and Chang's.",
    automatic: |phase, _| phase.x.len() == 2 && phase.mixture.fluids.iter().any(|fluid| fluid.is_water()),
    evaluate: Evaluate::Phase(|phase, _| evaluate(phase, true)),
    ..WILKE_CHANG
};

fn evaluate(phase: &Phase, aqueous: bool) -> Outcome {
    let [a, b] = phase.mixture.fluids[..] else {
        return Err("diffusion in liquids is given for two components only".into());
    };
    if !a.has_constants() || !b.has_constants() || a.formula == "Hg" || b.formula == "Hg" {
        return Err("diffusion is not known for salts, metals or custom fluids".into());
    } else if aqueous && !a.is_water() && !b.is_water() {
        return Err("Hayduk and Minhas's correlation is for solutes in water".into());
    }
    let mut estimate = Estimate::new(0.0, 0.0);
    let both = Phase::new(phase.mixture, [0.5, 0.5].into(), phase.t, phase.p, phase.kind);
    let mut limits = [0.0; 2];
    for (solvent_index, (solute, solvent)) in [(1, (a, b)), (0, (b, a))] {
        let viscosity = both.pure_value(solvent_index, Property::Viscosity)?;
        let in_water = aqueous && solvent.is_water();
        limits[1 - solvent_index] = if in_water {
            hayduk_minhas(solute, phase.t, viscosity.value)
        } else {
            wilke_chang(solute, solvent, phase.t, viscosity.value)
        };
        // Stokes's law, on which both rest, fails for small molecules in a thick solvent.
        let thick = 0.35 * (viscosity.value / 3e-3).ln().max(0.0);
        let slips = if solute.molar_mass < 0.005 {
            2.2
        } else if solute.tc < 310.0 && !solvent.is_water() {
            0.8
        } else {
            0.0
        };
        estimate.uncertainty += phase.x[solvent_index] * (if in_water { 0.25 } else { 0.4 } + thick + slips);
        if phase.x[solvent_index] > 0.5 && slips + thick > 0.7 {
            phase.warn(
                &mut estimate,
                format_args!(
                    "Small molecules slip through a liquid faster than this method gives, by up to several times."
                ),
            );
        }
        if phase.x[solvent_index] > 0.02 {
            estimate.inherit(viscosity);
        }
    }
    let x = phase.x[0].clamp(1e-9, 1.0 - 1e-9);
    let factor = Cubic::new(phase.mixture.interactions(), &[x, 1.0 - x], phase.t).thermodynamic_factor(x, phase.p);
    estimate.value = vignes(phase.x[0], limits, factor.max(0.1));
    estimate.uncertainty += 0.25 * factor.max(0.1).ln().abs();
    if factor < 0.1 {
        phase.extrapolate(
            &mut estimate,
            1.0,
            format_args!("The liquid is close to splitting in two, where diffusion slows and the model is unreliable."),
        );
    }
    phase.band_is_an_estimate(&mut estimate);
    Ok(estimate)
}
