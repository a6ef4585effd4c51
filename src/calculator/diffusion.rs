//! Diffusion coefficients of a phase: each pair by its own best method, and the mixture's from those.

use std::rc::Rc;

use super::methods::{self, Evaluate, Method};
use super::{Estimate, Mixture, Outcome, Phase, Property, Reason};
use crate::models::fuller;
use crate::models::multicomponent::{self, TRACE};
use crate::numerics::exp;

/// Above this share of the critical density, D no longer goes as 1/p.
const DILUTE_LIMIT: f64 = 0.05;

/// What a pair's model is asked.
#[derive(Clone, Copy)]
pub struct Meeting {
    pub t: f64,
    pub ln_t: f64,
    /// Fuller's power of the temperature.
    pub fuller: f64,
    pub fractions: [f64; 2],
}

impl Meeting {
    /// Of equal amounts.
    pub fn new(t: f64) -> Self {
        let ln_t = t.ln();
        Self { t, ln_t, fuller: exp(fuller::EXPONENT * ln_t), fractions: [0.5; 2] }
    }

    /// Of two of a phase's components.
    pub fn of(self, phase: &Phase, i: usize, j: usize) -> Self {
        Self { fractions: [phase.x[i], phase.x[j]], ..self }
    }

    /// The first gas's share of the two.
    pub fn share(&self) -> f64 {
        (self.fractions[0] + TRACE) / (self.fractions[0] + self.fractions[1] + 2.0 * TRACE)
    }
}

/// Gives pD, and its band.
type PairEquation = dyn Fn(&Meeting) -> [f64; 2];

/// One pair's diffusion by one method, with all that does not depend on the state worked out.
pub struct PairModel {
    pub evaluate: Box<PairEquation>,
    pub range: [f64; 2],
    /// σ and ε/k, if the method has them.
    pub potential: Option<[f64; 2]>,
    /// What the user should know about this pair, each above some temperature.
    pub caveats: Vec<(f64, &'static str)>,
}

impl PairModel {
    pub fn caveats_at(&self, t: f64) -> impl Iterator<Item = &'static str> {
        self.caveats.iter().filter(move |(above, _)| t > *above).map(|(_, text)| *text)
    }
}

/// The models of all pairs (i, j) with j ≤ i, for one choice of method.
pub struct PairModels {
    choice: Option<&'static str>,
    models: Result<Vec<(&'static Method, PairModel)>, Reason>,
}

impl PairModels {
    /// The method and model of one pair.
    pub fn get(&self, i: usize, j: usize) -> Option<&(&'static Method, PairModel)> {
        self.models.as_ref().ok()?.get(i.max(j) * (i.max(j) + 1) / 2 + i.min(j))
    }
}

impl Mixture {
    /// A pair's method depends on that pair alone: it is the first in the registry that covers it.
    pub fn gas_pairs(&self, choice: Option<&'static Method>) -> Rc<PairModels> {
        let id = choice.map(|method| method.id);
        if let Some(known) = self.gas_pairs.borrow().iter().find(|known| known.choice == id) {
            return known.clone();
        }
        let pair = |i: usize, j: usize| {
            let fluids = [self.fluids[i], self.fluids[j]];
            // A method that has nothing to say of self-diffusion leaves the diagonal to the automatic choice.
            let automatic =
                methods::giving(Property::BinaryDiffusion).filter(|_| choice.is_none() || i == j && self.len() > 1);
            let model =
                choice.into_iter().chain(automatic).filter(|_| fluids.iter().all(|fluid| fluid.has_constants()));
            let found = model.into_iter().find_map(|method| Some((method, method.pair_model()?(fluids)?)));
            found.ok_or_else(|| {
                let method = choice.map_or("no method has".into(), |method| format!("{} has no", method.name));
                format!("{method} data for diffusion of {} in {}", self.name(j), self.name(i)).into()
            })
        };
        let models = (0..self.len()).flat_map(|i| (0..=i).map(move |j| pair(i, j))).collect();
        let built = Rc::new(PairModels { choice: id, models });
        self.gas_pairs.borrow_mut().push(built.clone());
        built
    }
}

impl Phase<'_> {
    /// Warns of a gas too dense for kinetic theory.
    pub fn check_dilute<V>(&self, estimate: &mut Estimate<V>) {
        let crowding = self.ideal_crowding();
        if crowding > DILUTE_LIMIT {
            let crowding = self.point().map_or(crowding, |point| point.delta);
            let text = format_args!(
                "High density: this is dilute-gas theory, and the gas is at {crowding:.2} times its critical density."
            );
            self.extrapolate(estimate, 0.4 * crowding + 0.3 * crowding.powi(3), text);
        }
    }
}

/// The binary matrix of a gas. Without `diagonal`, self-diffusion is neither computed nor counted in the band.
fn gas_matrix(phase: &Phase, choice: Option<&'static Method>, diagonal: bool) -> Outcome<Vec<f64>> {
    let (mixture, n) = (phase.mixture, phase.x.len());
    let pairs = mixture.gas_pairs(choice);
    let models = pairs.models.as_ref().map_err(Clone::clone)?;
    let mut result = Estimate::new(vec![1.0; n * n], 0.0);
    let (values, x, per_pressure) = (&mut result.value[..], &phase.x[..], 1.0 / phase.p);
    let (mut meeting, mut widest_pair, mut outside) = (Meeting::new(phase.t), 0.0, Vec::new());
    for i in 0..n {
        let row = &models[i * (i + 1) / 2..][..i + usize::from(diagonal)];
        for j in 0..row.len() {
            let (method, model) = &row[j];
            meeting.fractions = [x[i], x[j]];
            let [value, band] = (model.evaluate)(&meeting);
            if !(value > 0.0 && value < f64::MAX) {
                return Err("the method gives no physical value this far outside its range".into());
            }
            (values[i * n + j], values[j * n + i]) = (value * per_pressure, value * per_pressure);
            if band > result.uncertainty {
                result.uncertainty = band;
            }
            if i != j || n == 1 {
                if band > widest_pair {
                    (widest_pair, result.method) = (band, method.id);
                }
                result.extrapolated |= meeting.t < model.range[0] || meeting.t > model.range[1];
            }
        }
    }
    let distinct = (0..n).flat_map(|i| (0..i + usize::from(n == 1)).map(move |j| (i, j)));
    for (i, j) in distinct.take(if mixture.quiet { 0 } else { n * n }) {
        let (_, model) = &models[i * (i + 1) / 2 + j];
        model.caveats_at(phase.t).for_each(|caveat| result.add_warning(caveat.into()));
        let [low, high] = model.range;
        if !(low..=high).contains(&phase.t) {
            outside.push(format!("{} with {} ({low:.0} to {high:.0} K)", mixture.name(j), mixture.name(i)));
        }
    }
    if !outside.is_empty() {
        let more = if outside.len() > 3 { format!("; and {} more pairs", outside.len() - 3) } else { String::new() };
        result.add_warning(format!(
            "Extrapolated beyond the range of {}{more}.",
            outside[..outside.len().min(3)].join("; ")
        ));
    }
    phase.check_dilute(&mut result);
    Ok(result)
}

/// A matrix by rows, or for the other properties the mixture-averaged coefficients.
pub(super) fn estimate(phase: &Phase, property: Property, choice: Option<&'static Method>) -> Outcome<Vec<f64>> {
    let masses = &phase.mixture.masses;
    let is_matrix = matches!(property, Property::BinaryDiffusion | Property::MulticomponentDiffusion);
    if phase.is_liquid() || choice.is_some_and(|method| matches!(method.evaluate, Evaluate::Phase(_))) {
        let fick = match choice {
            Some(method) => method.estimate(phase, Property::BinaryDiffusion),
            None => phase.best(Property::BinaryDiffusion),
        };
        return Ok(fick?.map(|d| if is_matrix { vec![0.0, d, d, 0.0] } else { vec![d, d] }));
    }
    let mut result = gas_matrix(phase, choice, property == Property::BinaryDiffusion || masses.len() == 1)?;
    if property == Property::MulticomponentDiffusion {
        result.value = multicomponent::matrix(&phase.x, masses, &result.value)
            .ok_or("the matrix has no physical solution here")?;
    } else if !is_matrix {
        result.value = multicomponent::mixture_averaged(&phase.x, masses, &result.value);
    }
    Ok(result)
}
