//! Which phases a composition forms under given conditions.

use std::rc::Rc;

use super::{Mixture, Phase, freezing};
use crate::eos::{self, Flash, Given, PhaseKind, Pure, Side, Stable};
use crate::error::Error;
use crate::fluids::{self, Fluid};
use crate::models::aqueous;
use crate::units::significant;

/// Nothing here describes a plasma, or matter compressed beyond this.
const HOTTEST: f64 = 10_000.0;
const HIGHEST_PRESSURE: f64 = 1e10;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Conditions {
    At { t: f64, p: f64 },
    Saturated(Side, Given),
}

/// The second phase is boxed to keep the usual case small.
pub enum State<'a> {
    One(Phase<'a>),
    Two { x: Rc<[f64]>, vapor_fraction: f64, liquid: Phase<'a>, vapor: Box<Phase<'a>> },
}

impl Conditions {
    pub fn check(self) -> Result<Self, Error> {
        let within = |field: &str, value: f64, [lowest, highest]: [f64; 2], unit: &str| match value {
            _ if !value.is_finite() => Err(Error::new(field, "must be a finite number")),
            _ if value <= 0.0 => {
                Err(Error::new(field, format!("must be above 0 {unit}, but is {} {unit}", significant(value, 4))))
            }
            _ if value > highest || value < lowest => Err(Error::new(
                field,
                format!(
                    "is outside what any method covers, {} to {} {unit}",
                    significant(lowest, 1),
                    significant(highest, 1)
                ),
            )),
            _ => Ok(()),
        };
        if let Self::At { t, .. } | Self::Saturated(_, Given::Temperature(t)) = self {
            within("temperature", t, [0.1, HOTTEST], "K")?;
        }
        if let Self::At { p, .. } | Self::Saturated(_, Given::Pressure(p)) = self {
            within("pressure", p, [1e-20, HIGHEST_PRESSURE], "Pa")?;
        }
        Ok(self)
    }
}

impl<'a> State<'a> {
    /// A `guess` of the molar density speeds a pure fluid's solve, and changes nothing else.
    pub fn new(mixture: &'a Mixture, x: Rc<[f64]>, conditions: Conditions, guess: Option<f64>) -> Result<Self, Error> {
        let whole = x.clone();
        let mut state = match conditions {
            Conditions::At { t, p } => {
                let phase = Phase::new(mixture, x, t, p, PhaseKind::Gas);
                match phase.fluid() {
                    Ok(fluid) => pure(phase, fluid, guess),
                    Err(_) if phase.ordinary => mixed(phase),
                    Err(_) => Self::One(with_salt_or_custom(phase)?),
                }
            }
            Conditions::Saturated(side, given) => {
                Self::One(saturated(Phase::new(mixture, x, 0.0, 0.0, side.into()), side, given)?)
            }
        };
        let (Self::One(phase) | Self::Two { liquid: phase, .. }) = &mut state;
        check_unreactive(phase, &whole)?;
        freezing::check(phase);
        Ok(state)
    }

    /// The only phase, or the liquid of two.
    pub fn first(&self) -> &Phase<'a> {
        let (Self::One(phase) | Self::Two { liquid: phase, .. }) = self;
        phase
    }

    pub fn kind(&self) -> PhaseKind {
        if let Self::One(phase) = self { phase.kind } else { PhaseKind::TwoPhase }
    }
}

fn pure<'a>(mut phase: Phase<'a>, fluid: &'static Fluid, guess: Option<f64>) -> State<'a> {
    match Pure::of(fluid).stable(phase.t, phase.p, guess) {
        Stable::One(kind, point) => {
            phase.kind = kind;
            State::One(phase.with_point(point))
        }
        Stable::Glide { dew, bubble } => {
            let [liquid, vapor] = [PhaseKind::Liquid, PhaseKind::Gas].map(|kind| {
                let mut side = Phase::new(phase.mixture, phase.x.clone(), phase.t, phase.p, kind);
                side.notes.push(format!(
                    "{} is treated as one fluid. Enter its components to see how they divide between the phases.",
                    fluid.name
                ));
                side
            });
            State::Two {
                x: phase.x,
                vapor_fraction: (bubble - phase.p) / (bubble - dew),
                liquid,
                vapor: Box::new(vapor),
            }
        }
    }
}

/// Whether experience says that every pair of the liquid's components mixes, whatever UNIFAC predicts.
fn known_to_mix(phase: &Phase) -> bool {
    let fluids = &phase.mixture.fluids;
    let mixes = |i: usize, j: usize| match (fluids[i].is_water(), fluids[j].is_water()) {
        (false, false) => {
            phase.mixture.liquid_pair(i, j).measured.is_some_and(|[low, high, _]| low <= 0.3 && high >= 0.7)
        }
        _ => eos::mixes_with_water(fluids[i]) && eos::mixes_with_water(fluids[j]),
    };
    phase.present().all(|i| phase.present().filter(|&j| j < i).all(|j| mixes(i, j)))
}

fn known_to_part(phase: &Phase) -> bool {
    let (fluids, x) = (&phase.mixture.fluids, &phase.x);
    let parts = |i: usize, j: usize| {
        x[i] + x[j] > 0.9 && eos::in_known_gap(fluids[i], fluids[j], x[i] / (x[i] + x[j]), phase.t)
    };
    phase.is_liquid() && phase.present().any(|i| phase.present().any(|j| i != j && parts(i, j)))
}

/// Refuses a gas that water takes up by reaction, where there would be liquid water to do so.
fn check_unreactive(phase: &Phase, x: &[f64]) -> Result<(), Error> {
    let fluids = &phase.mixture.fluids;
    let Some(water) = (0..x.len()).find(|&i| fluids[i].is_water()) else { return Ok(()) };
    let reacting = (0..x.len()).find(|&i| x[i] > 1e-3 && eos::reacts_with_water(fluids[i]));
    match reacting.filter(|_| {
        x[water] > 1e-3 && x[water] * phase.p > 0.5 * fluids[water].psat(phase.t) && phase.t < fluids[water].tc
    }) {
        Some(i) => Err(Error::new(
            "components",
            format!("{} ionises or reacts in liquid water, which no method here covers", fluids[i].name),
        )),
        None => Ok(()),
    }
}

fn note_split(liquid: &mut Phase, splits: bool) {
    if splits && !known_to_mix(liquid) || known_to_part(liquid) {
        liquid.splits = true;
        liquid.notes.push("These liquids probably do not mix (immiscible): expect two layers. The value is that of an imagined uniform liquid.".into());
    }
}

fn mixed(mut phase: Phase) -> State {
    match eos::flash(phase.mixture.interactions(), &phase.x, phase.t, phase.p) {
        Flash::One { kind, splits } => {
            phase.kind = kind;
            note_split(&mut phase, splits);
            State::One(phase)
        }
        Flash::Two { vapor_fraction, liquid, vapor, splits } => {
            let part = |x: Vec<f64>, kind| {
                let mut part = Phase::new(phase.mixture, x.into(), phase.t, phase.p, kind);
                part.saturated = true;
                part
            };
            let (mut liquid, vapor) = (part(liquid, PhaseKind::Liquid), Box::new(part(vapor, PhaseKind::Gas)));
            note_split(&mut liquid, splits);
            State::Two { x: phase.x, vapor_fraction, liquid, vapor }
        }
    }
}

fn saturated(mut phase: Phase, side: Side, given: Given) -> Result<Phase, Error> {
    let field = if let Given::Temperature(_) = given { "temperature" } else { "pressure" };
    if !phase.ordinary {
        return Err(Error::new(
            "saturated",
            "a brine or a custom fluid has no saturation data; give both temperature and pressure",
        ));
    }
    if let (Some(i), Ok(fluid)) = (phase.only(), phase.fluid()) {
        let above = |value: String| {
            Error::new(
                field,
                format!("{} has no saturated state at or above its critical {field}, {value}", fluid.name),
            )
        };
        let t = match given {
            Given::Temperature(t) if t >= fluid.tc => return Err(above(format!("{:.2} K", fluid.tc))),
            Given::Pressure(p) if p >= fluid.pc => {
                return Err(above(format!("{} MPa", significant(fluid.pc / 1e6, 4))));
            }
            Given::Temperature(t) => t,
            Given::Pressure(p) => Pure::of(fluid).boiling_point(p, side),
        };
        phase = phase.alone_saturated(i, t, side);
        if let Given::Pressure(p) = given {
            phase.p = p;
        }
    } else {
        let interactions = phase.mixture.interactions();
        (phase.t, phase.p) = eos::edge_of_dome(interactions, &phase.x, side, given).ok_or_else(|| {
            let point = if side == Side::Liquid { "bubble" } else { "dew" };
            Error::new(
                field,
                format!("the mixture has no {point} point at this {field}; it is probably beyond the critical point"),
            )
        })?;
        phase.saturated = true;
        if side == Side::Liquid {
            let splits =
                matches!(eos::flash(interactions, &phase.x, phase.t, 1.1 * phase.p), Flash::One { splits: true, .. });
            note_split(&mut phase, splits);
        }
    }
    if phase.p < 1e-20 {
        return Err(Error::new(
            field,
            "is so far below the melting point that there is no vapour pressure to speak of",
        ));
    }
    Ok(phase)
}

/// Brines and custom fluids have no equation of state, so their phase is taken as given and then checked.
fn with_salt_or_custom(mut phase: Phase) -> Result<Phase, Error> {
    let (mixture, present): (_, Vec<usize>) = (phase.mixture, phase.present().collect());
    if let Some(&salt) = present.iter().find(|&&i| mixture.fluids[i].salt) {
        let water = fluids::named("water");
        if present.len() != 2
            || present.iter().all(|&i| mixture.fluids[i].index != water.index)
            || aqueous::solution(mixture.name(salt)).is_none()
        {
            return Err(Error::new(
                "components",
                format!("{} is a salt, which can only be dissolved on its own in water", mixture.name(salt)),
            ));
        }
        // Each dissolved unit lowers water's activity by about twice its mole fraction.
        if phase.t >= water.tc || phase.p < water.psat(phase.t) * (1.0 - 2.0 * phase.x[salt]) {
            return Err(Error::new(
                "temperature",
                "the brine boils at this temperature and pressure, and only the liquid is covered",
            ));
        }
        phase.kind = PhaseKind::Liquid;
        return Ok(phase);
    }
    let sides: Vec<Side> = present.iter().filter_map(|&i| Some(mixture.customs[i].as_ref()?.phase)).collect();
    if sides.iter().any(|side| *side != sides[0]) {
        return Err(Error::new(
            "components",
            "a custom liquid and a custom gas cannot be mixed, since their equilibrium is not known",
        ));
    }
    phase.kind = sides[0].into();
    for i in present.into_iter().filter(|&i| mixture.fluids[i].has_constants()) {
        let fluid = mixture.fluids[i];
        let (partial, psat) =
            (phase.x[i] * phase.p, if phase.t < fluid.tc { fluid.psat(phase.t) } else { f64::INFINITY });
        if if phase.is_liquid() { phase.x[i] * psat > phase.p } else { partial > psat } {
            let change = if phase.is_liquid() { "boil off" } else { "condense" };
            phase.notes.push(format!(
                "Some {} would probably {change}; with a custom fluid the phase is assumed, not solved.",
                fluid.name
            ));
        }
    }
    Ok(phase)
}
