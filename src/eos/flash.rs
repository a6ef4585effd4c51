//! Which phases a mixture forms: Michelsen's stability test, the isothermal flash, and bubble and dew points.

use super::cubic::{Cubic, Fugacities, gas_or_supercritical};
use super::{Given, Interactions, PhaseKind, Side};
use crate::numerics::{bisect, extent, geomspace, normalise};

/// A second liquid is reported from this tangent-plane distance on; UNIFAC finds many shallow splits that are not real.
const CLEAR_SPLIT: f64 = 0.03;

pub enum Flash {
    One {
        kind: PhaseKind,
        /// Whether the liquid would rather be two liquids.
        splits: bool,
    },
    Two {
        vapor_fraction: f64,
        liquid: Vec<f64>,
        vapor: Vec<f64>,
        splits: bool,
    },
}

/// Runs a successive substitution to its fixed point, extrapolating along its dominant eigenvalue every fifth step.
/// `step` replaces the values and says whether to go on. Returns whether they converged.
fn iterate(values: &mut [f64], limit: usize, step: &mut dyn FnMut(&mut [f64]) -> bool) -> bool {
    let (mut before, mut last_size) = (values.to_vec(), 0.0);
    for count in 1..=limit {
        before.copy_from_slice(values);
        if !step(values) {
            return false;
        }
        let size = values.iter().zip(&before).map(|(new, old)| (new - old) * (new - old)).sum::<f64>().sqrt();
        if size < 1e-9 || size.is_nan() {
            return size < 1e-9;
        }
        let ratio = size / last_size;
        if count % 5 == 0 && ratio > 0.3 && ratio < 1.0 {
            let leap = (ratio / (1.0 - ratio)).min(1.0 / size);
            values.iter_mut().zip(&before).for_each(|(new, old)| *new += leap * (*new - old));
        }
        last_size = size;
    }
    false
}

/// A phase whose appearance would lower the Gibbs energy.
struct Trial {
    x: Vec<f64>,
    phase: Fugacities,
    /// The logarithm of its mole numbers' sum, which is minus the tangent-plane distance.
    depth: f64,
}

/// Follows a trial phase from its first ln W to a stationary point (Fluid Phase Equilib. 9, 1, 1982).
fn trial(cubic: &Cubic, z: &[f64], feed: &Fugacities, p: f64, side: Side, mut ln_w: Vec<f64>) -> Option<Trial> {
    let tangent: Vec<f64> = z.iter().zip(&feed.ln_phi).map(|(z, ln_phi)| z.ln() + ln_phi).collect();
    let mut last = None;
    iterate(&mut ln_w, 150, &mut |ln_w| {
        let largest = extent(ln_w.iter().copied())[1];
        let mut x: Vec<f64> = ln_w.iter().map(|ln_w| (ln_w - largest).exp()).collect();
        let ln_sum = normalise(&mut x).ln() + largest;
        let phase = cubic.fugacities(&x, p, Some(side));
        let mut depth = 0.0;
        for (i, ln_w) in ln_w.iter_mut().enumerate() {
            let next = tangent[i] - phase.ln_phi[i];
            depth += x[i] * (next - (*ln_w - ln_sum));
            *ln_w = next;
        }
        let distance: f64 = x.iter().zip(z).map(|(x, z)| (x - z).abs()).sum();
        let trivial = distance < 1e-3 && (phase.volume / feed.volume - 1.0).abs() < 1e-2;
        last = (!trivial).then_some(Trial { x, phase, depth });
        !trivial
    });
    last.filter(|trial| trial.depth > 1e-9)
}

/// The vapour fraction by Rachford and Rice, held within 0 to 1.
fn vapor_fraction(z: &[f64], k: &[f64]) -> f64 {
    let balance = |beta: f64| {
        z.iter().zip(k).fold((0.0, 0.0), |(sum, slope), (z, k)| {
            let term = (k - 1.0) / (1.0 - beta + beta * k);
            (sum + z * term, slope - z * term * term)
        })
    };
    if balance(0.0).0 <= 0.0 || balance(1.0).0 >= 0.0 {
        return if balance(0.0).0 <= 0.0 { 0.0 } else { 1.0 };
    }
    let (mut low, mut high, mut beta) = (0.0, 1.0, 0.5);
    for _ in 0..70 {
        let (sum, slope) = balance(beta);
        *(if sum > 0.0 { &mut low } else { &mut high }) = beta;
        let next = beta - sum / slope;
        if (next - beta).abs() < 1e-15 {
            break;
        }
        beta = if next > low && next < high { next } else { 0.5 * (low + high) };
    }
    beta
}

/// The vapour fraction and the two compositions, from a first ln K.
fn split(cubic: &Cubic, z: &[f64], p: f64, mut ln_k: Vec<f64>) -> Option<(f64, Vec<f64>, Vec<f64>)> {
    let mut last = None;
    iterate(&mut ln_k, 400, &mut |ln_k| {
        let k: Vec<f64> = ln_k.iter().map(|ln_k| ln_k.clamp(-250.0, 250.0).exp()).collect();
        let beta = vapor_fraction(z, &k);
        let mut x: Vec<f64> = z.iter().zip(&k).map(|(z, k)| z / (1.0 - beta + beta * k)).collect();
        let mut y: Vec<f64> = x.iter().zip(&k).map(|(x, k)| x * k).collect();
        normalise(&mut x);
        normalise(&mut y);
        let (liquid, vapor) = (cubic.capped(&x, p, Some(Side::Liquid)), cubic.fugacities(&y, p, Some(Side::Vapor)));
        for (i, ln_k) in ln_k.iter_mut().enumerate() {
            *ln_k = liquid.ln_phi[i] - vapor.ln_phi[i];
        }
        let distinct = (vapor.volume / liquid.volume - 1.0).abs() > 1e-3 || ln_k.iter().any(|ln_k| ln_k.abs() > 1e-3);
        last = (distinct && beta > 0.0 && beta < 1.0).then_some((beta, x, y));
        distinct
    });
    last
}

/// Whether a liquid lies well inside a miscibility gap. Each of its main components is tried as a second liquid.
fn liquid_splits(cubic: &Cubic, x: &[f64], p: f64) -> bool {
    let polar = |i: &usize| cubic.fluids[*i].is_polar() || cubic.fluids[*i].formula.contains(['F', 'g']);
    if !(0..x.len()).any(|i| polar(&i)) {
        return false;
    }
    let feed = cubic.fugacities(x, p, Some(Side::Liquid));
    let mut candidates: Vec<usize> = (0..x.len()).filter(|&i| x[i] > 1e-6).collect();
    // The components that are least at home come first, and two of them are enough.
    let unease = |i: usize| x[i].ln() + feed.ln_phi[i] + p.ln() - cubic.ln_psat[i];
    let keys: Vec<f64> = candidates.iter().map(|&i| -unease(i)).collect();
    candidates = crate::numerics::order(&keys).into_iter().take(2).map(|at| candidates[at]).collect();
    candidates.into_iter().any(|rich| {
        let start = (0..x.len()).map(|i| if i == rich { 0.0 } else { -9.0 }).collect();
        trial(cubic, x, &feed, p, Side::Liquid, start)
            .is_some_and(|second| second.phase.kind == PhaseKind::Liquid && second.depth > CLEAR_SPLIT)
    })
}

/// Whether the mixture is so far from condensing that no test is needed.
fn plainly_gas(interactions: &Interactions, z: &[f64], t: f64, p: f64) -> bool {
    let condensable = interactions.fluids.iter().zip(z).filter(|(fluid, z)| **z > 0.0 && t < fluid.tc);
    let saturation: f64 = condensable.map(|(fluid, z)| z * p / fluid.psat(t)).sum();
    saturation == 0.0 || saturation < 0.02 && p < 1e6
}

pub fn flash(interactions: &Interactions, whole: &[f64], t: f64, p: f64) -> Flash {
    if plainly_gas(interactions, whole, t, p) {
        return Flash::One { kind: gas_or_supercritical(&interactions.fluids, whole, p), splits: false };
    }
    let cubic = Cubic::new(interactions, whole, t);
    let z: Vec<f64> = cubic.present.iter().map(|&i| whole[i]).collect();
    let feed = cubic.capped(&z, p, None);
    let wilson =
        |sign: f64| z.iter().zip(&cubic.ln_psat).map(|(z, ln_psat)| z.ln() + sign * (ln_psat - p.ln())).collect();
    let mut starts: Vec<(Side, Vec<f64>)> = vec![(Side::Vapor, wilson(1.0))];
    if feed.kind != PhaseKind::Liquid {
        starts.insert(0, (Side::Liquid, wilson(-1.0)));
        let waters = (0..z.len()).filter(|&i| cubic.fluids[i].is_water());
        starts.extend(
            waters.map(|water| (Side::Liquid, (0..z.len()).map(|i| if i == water { 0.0 } else { -20.0 }).collect())),
        );
    }
    let mut kind = feed.kind;
    for (side, start) in starts {
        let Some(new) = trial(&cubic, &z, &feed, p, side, start) else { continue };
        if new.phase.kind == PhaseKind::Liquid && feed.kind == PhaseKind::Liquid && new.phase.volume < 1.7 {
            continue;
        }
        let sign = if new.phase.volume > feed.volume { 1.0 } else { -1.0 };
        let ln_k = new.x.iter().zip(&z).map(|(x, z)| sign * (x.max(1e-300).ln() + new.depth - z.ln())).collect();
        if let Some((vapor_fraction, x, y)) = split(&cubic, &z, p, ln_k) {
            let spread = |part: &[f64]| {
                let mut all = vec![0.0; whole.len()];
                cubic.present.iter().zip(part).for_each(|(&i, &x)| all[i] = x);
                all
            };
            return Flash::Two {
                vapor_fraction,
                liquid: spread(&x),
                vapor: spread(&y),
                splits: liquid_splits(&cubic, &x, p),
            };
        }
        // A gas can be more stable than one liquid, and still condense wholly into two.
        if feed.kind == PhaseKind::Gas && new.phase.kind == PhaseKind::Liquid && new.depth > 1e-4 {
            let liquid = cubic.capped(&z, p, Some(Side::Liquid));
            let gain: f64 = (0..z.len()).map(|i| z[i] * (feed.ln_phi[i] - liquid.ln_phi[i])).sum();
            if liquid.kind == PhaseKind::Liquid && gain > 0.0 {
                kind = PhaseKind::Liquid;
            }
        }
    }
    Flash::One { kind, splits: kind == PhaseKind::Liquid && liquid_splits(&cubic, &z, p) }
}

/// The bubble or dew point by successive substitution from Raoult's law. It fails near the critical point.
/// With `watery`, the new phase starts as pure water.
fn incipient_phase(
    interactions: &Interactions,
    whole: &[f64],
    side: Side,
    given: Given,
    watery: bool,
) -> Option<(f64, f64)> {
    let z: Vec<f64> = whole.iter().copied().filter(|z| *z > 0.0).collect();
    let (sign, other) = if side == Side::Liquid { (1.0, Side::Vapor) } else { (-1.0, Side::Liquid) };
    let raoult =
        |cubic: &Cubic| sign * z.iter().zip(&cubic.ln_psat).map(|(z, ln_p)| z * (sign * ln_p).exp()).sum::<f64>().ln();
    let (mut t, mut p) = match given {
        Given::Temperature(t) => (t, raoult(&Cubic::new(interactions, whole, t)).exp()),
        Given::Pressure(p) => {
            (bisect(1.0, 2000.0, 24, &mut |t| raoult(&Cubic::new(interactions, whole, t)) < p.ln()), p)
        }
    };
    let mut cubic = Cubic::new(interactions, whole, t);
    let mut w: Vec<f64> = z.iter().zip(&cubic.ln_psat).map(|(z, ln_p)| z * (sign * (ln_p - p.ln())).exp()).collect();
    if watery {
        w = cubic.fluids.iter().map(|fluid| if fluid.is_water() { 1.0 } else { 1e-12 }).collect();
    }
    for _ in 0..200 {
        normalise(&mut w);
        let (feed, new) = (cubic.capped(&z, p, Some(side)), cubic.fugacities(&w, p, Some(other)));
        if sign * (new.volume / feed.volume).ln() < 0.05 {
            return None;
        }
        w = (0..z.len()).map(|i| z[i] * (feed.ln_phi[i] - new.ln_phi[i]).exp()).collect();
        let total: f64 = w.iter().sum();
        let excess = sign * total.ln();
        if excess.abs() < 1e-10 || !excess.is_finite() {
            return excess.is_finite().then_some((t, p));
        }
        if let Given::Temperature(_) = given {
            p *= excess.clamp(-1.0, 1.0).exp();
        } else {
            let warmer = Cubic::new(interactions, whole, t * 1.001);
            let slope: f64 = (0..z.len()).map(|i| w[i] / total * (warmer.ln_psat[i] - cubic.ln_psat[i]) * 1e3).sum();
            t *= (-excess / slope).clamp(-0.1, 0.1).exp();
            cubic = Cubic::new(interactions, whole, t);
        }
    }
    None
}

/// The temperature and pressure at which the mixture is saturated on `side`, if there are any.
pub fn edge_of_dome(interactions: &Interactions, z: &[f64], side: Side, given: Given) -> Option<(f64, f64)> {
    let wet = side == Side::Vapor && interactions.fluids.iter().zip(z).any(|(fluid, z)| fluid.is_water() && *z > 0.0);
    // Of two liquids that could condense, the first does: at the higher temperature, or the lower pressure.
    let edges = [false, true]
        .into_iter()
        .filter(|watery| wet || !watery)
        .filter_map(|watery| incipient_phase(interactions, z, side, given, watery));
    edges.max_by(|a, b| (a.0 / a.1).total_cmp(&(b.0 / b.1))).or_else(|| {
        // Walk in from the one-phase side until the flash splits, then close in on the edge.
        let (state, liquid_end, vapor_end): (&dyn Fn(f64) -> (f64, f64), f64, f64) = match given {
            Given::Temperature(t) => (&move |p| (t, p), 1e8, 1e4),
            Given::Pressure(p) => {
                let [low, high] =
                    extent(interactions.fluids.iter().zip(z).filter(|(_, z)| **z > 0.0).map(|(fluid, _)| fluid.tc));
                (&move |t| (t, p), 0.5 * low, 1.02 * high)
            }
        };
        let fraction = |value: f64| match flash(interactions, z, state(value).0, state(value).1) {
            Flash::Two { vapor_fraction, .. } => Some(vapor_fraction),
            Flash::One { .. } => None,
        };
        let (from, to) = if side == Side::Liquid { (liquid_end, vapor_end) } else { (vapor_end, liquid_end) };
        let path: Vec<f64> = geomspace(from, to, 100).collect();
        let first = path.iter().position(|&value| fraction(value).is_some()).filter(|&first| first > 0)?;
        let edge = bisect(path[first], path[first - 1], 30, &mut |value| fraction(value).is_some());
        ((fraction(edge)? < 0.5) == (side == Side::Liquid)).then(|| state(edge))
    })
}
