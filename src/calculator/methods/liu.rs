use super::{Components, Evaluate, Method, USUAL};
use crate::calculator::{Outcome, Phase, Property};
use crate::eos::{Pure, Side};
use crate::fluids::Fluid;
use crate::models::liu;
use crate::numerics::{ATMOSPHERE, Errors, linspace};
use crate::units::percent;

/// A published row whose mean error against the library exceeds this is called bad.
pub const BAD_ROW: f64 = 0.2;
/// Rows are measured and refitted up to this reduced temperature. Nearer Tc, the conductivity's peak takes over.
const HOTTEST: f64 = 0.97;

pub static PUBLISHED: Method = Method {
    id: "liu",
    name: "Liu",
    citation: "Liu Hongqin, Relations between the viscosities and thermal conductivities of coexisting vapour and liquid (1994, in Chinese)",
    equation: math!(
        r"\ln \frac{Y^{\mathrm{V}}}{Y^{\mathrm{L}}} = A (1 - T_r)^{\alpha} + B_0 \frac{T_b}{T} (1 - T_r)^{0.38}"
    ),
    range: "The saturated vapour from the saturated liquid, or the reverse, below Tc. The paper has constants for 44 substances.",
    components: Components::Pure,
    evaluate: Evaluate::Phase(|phase, property| evaluate(phase, property, false)),
    ..USUAL
};

pub static FITTED: Method = Method {
    id: "liu-fitted",
    name: "Liu, refitted",
    range: "The saturated vapour from the saturated liquid, or the reverse, for any library fluid below Tc.",
    evaluate: Evaluate::Phase(|phase, property| evaluate(phase, property, true)),
    ..PUBLISHED
};

/// The normal boiling point; for carbon dioxide and the like, that of the supercooled liquid.
pub fn boiling_point(fluid: &'static Fluid) -> f64 {
    Pure::of(fluid).boiling_point(ATMOSPHERE, Side::Liquid)
}

/// Eq. 16 for one fluid and property, with its error against our best values.
pub struct Curve {
    pub constants: [f64; 3],
    pub range: [f64; 2],
    pub errors: Errors,
    /// Rows of T and our own ratio of vapour to liquid.
    pub points: Vec<[f64; 2]>,
}

impl Curve {
    /// For the one fluid of `phase`, whose own state does not matter.
    pub fn new(phase: &Phase, property: Property, fitted: bool) -> Option<Self> {
        let (fluid, i) = (phase.fluid().ok()?, phase.only()?);
        let (row, tb) = (liu::published(&fluid.name, property.transport()), boiling_point(fluid));
        let range = if fitted { [tb.max(fluid.t_melt + 1.0), HOTTEST * fluid.tc] } else { row?.range };
        let ratio = |t: f64| {
            let [vapor, liquid] =
                [Side::Vapor, Side::Liquid].map(|side| phase.alone_saturated(i, t, side).best(property).ok());
            Some([t, vapor?.value / liquid?.value])
        };
        let points: Vec<[f64; 2]> =
            linspace(range[0], range[1].min(HOTTEST * fluid.tc), 12).filter_map(ratio).collect();
        let rows: Vec<[f64; 3]> =
            points.iter().map(|&[t, ratio]| [t / fluid.tc, liu::boiling_term(t, tb, fluid.tc), ratio]).collect();
        let constants = if fitted { liu::fit(&rows)? } else { row?.c };
        let errors = Errors::of(
            &rows.iter().map(|&[tr, term, ratio]| liu::ratio(constants, tr, term) / ratio).collect::<Vec<_>>(),
        )?;
        Some(Self { constants, range, errors, points })
    }
}

fn evaluate(phase: &Phase, property: Property, fitted: bool) -> Outcome {
    let (fluid, i, t) = (phase.fluid()?, phase.only().unwrap_or(0), phase.t);
    if t >= fluid.tc {
        return Err(format!(
            "Liu's relation is for saturated states, and there are none at or above Tc = {:.1} K",
            fluid.tc
        )
        .into());
    }
    let curve = phase.mixture.remember((if fitted { FITTED.id } else { PUBLISHED.id }, i, property), &|| {
        let Curve { constants: [a, b, alpha], range: [low, high], errors, .. } = Curve::new(phase, property, fitted)?;
        Some([a, b, alpha, low, high, errors.mean, errors.band, boiling_point(fluid)])
    });
    let [a, b, alpha, low, high, mean, band, tb] =
        curve.ok_or("the paper has no constants for this fluid and property; the refitted method (liu-fitted) has")?;
    let ratio = liu::ratio([a, b, alpha], t / fluid.tc, liu::boiling_term(t, tb, fluid.tc));
    let other = if phase.is_liquid() { Side::Vapor } else { Side::Liquid };
    let mut estimate = phase.alone_saturated(i, t, other).best(property)?;
    estimate.value *= if phase.is_liquid() { 1.0 / ratio } else { ratio };
    let miss_here = phase.best(property).map_or(0.0, |best| (best.value / estimate.value - 1.0).abs());
    estimate.uncertainty = estimate.uncertainty.hypot(band.max(miss_here));
    phase.check_range(&mut estimate, [low, high], 0.0, "Liu's relation");
    if mean > BAD_ROW {
        phase.warn(
            &mut estimate,
            format_args!("These constants are bad: their mean error against the library is {}.", percent(mean)),
        );
    }
    if alpha < 0.0 {
        phase.warn(
            &mut estimate,
            format_args!("This row has α < 0, so it diverges at the critical point, where the ratio must be 1."),
        );
    }
    if !phase.saturated && (phase.p / fluid.psat(t) - 1.0).abs() > 0.01 {
        phase.extrapolate(
            &mut estimate,
            0.0,
            format_args!(
                "Liu's relation gives the saturated value at this temperature, and the state is not saturated."
            ),
        );
    }
    Ok(estimate)
}
