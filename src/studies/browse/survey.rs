//! The values of every fluid of the catalogue at one state, worked out a few fluids at a time.

use std::ptr;
use std::sync::Arc;

use super::column::{Column, Mark, Value};
use crate::calculator::conditions::Conditions;
use crate::calculator::method::Origin;
use crate::calculator::resolved::Calculator;
use crate::calculator::state::State;
use crate::calculator::support::Support;
use crate::eos::{Given, PhaseKind, Side};
use crate::error::Error;
use crate::fluids::{Entry, Trait};
use crate::loaded::catalogue;
use crate::messages::Warning;
use crate::numerics::ATMOSPHERE;
use crate::plot::PhaseLabel;
use crate::scenario::{Row, Setup, StateKind};
use crate::studies::job::Work;
use crate::studies::phases::phase_label;

/// Within this share of 1 atm, a vapour pressure that is estimated through the normal boiling point is as good as that
/// point. The figure is ours.
const NEAR_ATMOSPHERIC: f64 = 0.1;

/// One fluid on its own.
pub struct Surveyed {
    pub entry: &'static Entry,
    pub phase: PhaseLabel,
    /// Whether it is taken as a liquid, although it may be solid or boil.
    pub phase_is_doubtful: bool,
    values: [Option<Value>; Column::COUNT],
}

/// A copy shares the values.
#[derive(Clone, Default)]
pub struct Survey {
    conditions: Option<Conditions>,
    /// In the order of the catalogue.
    fluids: Arc<Vec<Surveyed>>,
}

struct Surveying {
    conditions: Conditions,
    entries: Vec<&'static Entry>,
    done: Vec<Surveyed>,
    /// An earlier survey that still holds.
    kept: Option<Survey>,
}

/// Which conditions fix the state of the listed fluids. No one density suits them all, so the pressure takes its place.
pub fn state_kind(setup: &Setup) -> StateKind {
    if setup.state == StateKind::WithDensity { StateKind::Both } else { setup.state }
}

/// The conditions of a setup, whatever is wrong with its mixture.
pub fn conditions(setup: &Setup) -> Result<Conditions, Error> {
    let any_fluid = Setup {
        rows: vec![Row { fluid: catalogue().water().name.to_string(), amount: String::new() }],
        state: state_kind(setup),
        temperature: setup.temperature.clone(),
        pressure: setup.pressure.clone(),
        ..Setup::default()
    };
    Ok(any_fluid.calculator(&[])?.conditions)
}

/// Where the liquid starts to boil at the conditions' pressure, or at 1 atm if they have none. A fluid that sublimes,
/// decomposes or is above its critical pressure has no such point.
fn boiling_point(calculator: &Calculator) -> Option<Value> {
    let p = match calculator.conditions {
        Conditions::At { p, .. } | Conditions::Saturated(_, Given::Pressure(p)) => p,
        _ => ATMOSPHERE,
    };
    let boiling = Conditions::Saturated(Side::Liquid, Given::Pressure(p));
    let state = calculator.state_at(&[1.0], boiling, None).ok().filter(|state| state.kind() == PhaseKind::Liquid)?;
    let molecules = || state.first().molecules().map(|(_, fluid)| fluid);
    let is_known = molecules().all(|fluid| {
        fluid.boiling_error.is_none()
            && (!fluid.is(Trait::Estimated) || (p / ATMOSPHERE - 1.0).abs() < NEAR_ATMOSPHERIC)
    });
    let band = molecules().filter_map(|fluid| fluid.boiling_error).fold(0.0, f64::max);
    Some(Value { si: state.first().t, band, mark: if is_known { Mark::None } else { Mark::Estimated }, method: "" })
}

fn has_doubtful_phase(state: &State) -> bool {
    use Warning::*;
    state.parts[0].notes.iter().any(|note| {
        matches!(
            note,
            MeltingPointUnknown(_)
                | MeltingPointDisputed(_)
                | Supercooled { .. }
                | MayHaveSet { .. }
                | MayBoil(_)
                | WouldBoil { .. }
                | BoilingUnknown(_)
        )
    })
}

impl Surveyed {
    pub(super) fn new(entry: &'static Entry, conditions: Conditions) -> Self {
        let calculator = Calculator::of_entry(entry, conditions, catalogue());
        let mut fluid =
            Self { entry, phase: PhaseLabel::Unknown, phase_is_doubtful: false, values: [None; Column::COUNT] };
        let molar_mass = Some(entry.summary(catalogue()).molar_mass).filter(|mass| *mass > 0.0);
        fluid.values[Column::MolarMass as usize] =
            molar_mass.map(|si| Value { si, band: 0.0, mark: Mark::None, method: "" });
        fluid.values[Column::BoilingPoint as usize] = boiling_point(&calculator);
        let Ok(state) = calculator.state() else { return fluid };
        (fluid.phase, fluid.phase_is_doubtful) = (phase_label(&state), has_doubtful_phase(&state));
        let values = calculator.values(&state);
        for column in Column::ALL {
            let Some(property) = column.property() else { continue };
            let Ok(found) = values.scalar(property) else { continue };
            let mark = match Support::of(state.first(), property, found.method) {
                Support::Structure | Support::Method(Origin::Prediction | Origin::PairTerms) => Mark::Estimated,
                _ if found.extrapolated => Mark::Extrapolated,
                _ => Mark::None,
            };
            fluid.values[column as usize] =
                Some(Value { si: found.value, band: found.uncertainty, mark, method: found.method });
        }
        fluid
    }

    pub fn value(&self, column: Column) -> Option<Value> {
        self.values[column as usize]
    }

    /// Whether it would have a curve on a plot. A solid or a solute on its own would not.
    pub fn can_be_compared(&self) -> bool {
        self.value(Column::Viscosity).or(self.value(Column::Density)).is_some()
    }
}

impl Survey {
    /// The work of surveying the catalogue. There is none to do if this survey is of that catalogue and these conditions.
    pub fn renewed(&self, conditions: Conditions) -> Box<dyn Work<Self>> {
        let entries: Vec<_> = catalogue().entries().collect();
        let holds = self.conditions == Some(conditions) && self.of(entries[0]).is_some();
        Box::new(Surveying { conditions, entries, done: Vec::new(), kept: holds.then(|| self.clone()) })
    }

    pub fn is_empty(&self) -> bool {
        self.fluids.is_empty()
    }

    /// An entry's values, unless it is of another catalogue than the one surveyed.
    pub fn of(&self, entry: &Entry) -> Option<&Surveyed> {
        // A catalogue keeps its entries in one array, so their addresses are in order.
        let place = self.fluids.partition_point(|fluid| ptr::from_ref(fluid.entry) < ptr::from_ref(entry));
        self.fluids.get(place).filter(|fluid| ptr::eq(fluid.entry, entry))
    }
}

impl Work<Survey> for Surveying {
    fn advance(&mut self, keep_going: &dyn Fn() -> bool) -> f64 {
        if self.kept.is_some() {
            return 1.0;
        }
        while self.done.len() < self.entries.len() && keep_going() {
            self.done.push(Surveyed::new(self.entries[self.done.len()], self.conditions));
        }
        self.done.len() as f64 / self.entries.len() as f64
    }

    fn finish(&mut self) -> Survey {
        let fluids = Arc::new(std::mem::take(&mut self.done));
        self.kept.take().unwrap_or(Survey { conditions: Some(self.conditions), fluids })
    }
}
