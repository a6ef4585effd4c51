//! One lesson for each of the five papers.

mod aznakaev;
mod bzowski;
mod liu;
mod matveev_orlov;
mod novikov;
mod pipe;
mod two_bulbs;

use super::sheet::{Inputs, Sheet};
use crate::calculator::{Mixture, Phase};
use crate::eos::PhaseKind;
use crate::fluids::Fluid;
use crate::numerics::ATMOSPHERE;
use crate::scenario::Scenario;

pub struct Lesson {
    /// Also the id of the paper's method, which has the citation and the measured errors.
    pub id: &'static str,
    pub author: &'static str,
    pub question: &'static str,
    pub idea: &'static str,
    /// MathML, each with a few words.
    pub equations: &'static [(&'static str, &'static str)],
    /// The live figure comes first.
    pub sheets: &'static [Sheet],
    pub works: &'static str,
    pub fails: &'static str,
    pub corrections: &'static [&'static str],
    /// Sets the calculator up as the live figure is.
    pub open: fn(&Inputs, &mut Scenario),
}

pub static ALL: [&Lesson; 5] =
    [&bzowski::LESSON, &novikov::LESSON, &matveev_orlov::LESSON, &aznakaev::LESSON, &liu::LESSON];

/// Calls `work` with a phase of one fluid, from which others of it can be made.
fn with_pure<T>(fluid: &'static Fluid, work: impl FnOnce(&Phase) -> T) -> T {
    let mut mixture = Mixture::of(&[fluid]);
    mixture.quiet = true;
    work(&Phase::new(&mixture, [1.0].into(), fluid.tc, ATMOSPHERE, PhaseKind::Gas))
}

#[cfg(test)]
mod tests;
