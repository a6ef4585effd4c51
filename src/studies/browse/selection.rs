//! Limiting and sorting the fluids by their values.

use super::column::{Column, ColumnUnits};
use super::survey::{Survey, Surveyed};
use crate::fluids::Entry;
use crate::messages::InputFault;
use crate::numerics::order;
use crate::plot::PhaseLabel;
use crate::units::{Unit, parse_quantity};

/// The phases that the list can be limited to, each with the labels that count as it.
pub const PHASES: [(&str, &[PhaseLabel]); 3] = [
    ("liquid", &[PhaseLabel::Liquid]),
    ("gas", &[PhaseLabel::Gas, PhaseLabel::DenseGas, PhaseLabel::Supercritical]),
    ("solid", &[PhaseLabel::Solid]),
];

/// The signs that people put before a lower limit, and before an upper one.
const SIGNS: [[char; 3]; 2] = [['>', '≥', '='], ['<', '≤', '=']];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SortBy {
    Phase,
    Value(Column),
}

/// What the user asks of the fluids, as it was typed.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Criteria {
    /// Empty for any family.
    pub family: String,
    /// A name from [`PHASES`], or empty for any phase.
    pub phase: String,
    /// Each column's lower and upper limit.
    pub limits: [[String; 2]; Column::COUNT],
    /// What the list is sorted by, and whether the largest comes first.
    pub sort: Option<(SortBy, bool)>,
}

/// Each column's lower and upper limit in SI units, if it has one, or what is wrong with it.
pub type Limits = [[Result<Option<f64>, InputFault>; 2]; Column::COUNT];

fn read_limits(texts: &[String; 2], column: Column, unit: &'static Unit) -> [Result<Option<f64>, InputFault>; 2] {
    let read = |end: usize| match texts[end].trim().trim_start_matches(SIGNS[end]) {
        "" => Ok(None),
        text => Ok(Some(parse_quantity(text, column.quantity(), unit)?.0)),
    };
    match [read(0), read(1)] {
        [Ok(Some(low)), Ok(Some(high))] if high < low => [Ok(Some(low)), Err(InputFault::RangeReversed)],
        limits => limits,
    }
}

impl SortBy {
    fn key(self, fluid: &Surveyed) -> Option<f64> {
        match self {
            Self::Phase => (fluid.phase != PhaseLabel::Unknown).then_some(f64::from(fluid.phase as u8)),
            Self::Value(column) => Some(fluid.value(column)?.si),
        }
    }
}

impl Criteria {
    /// A bare number is in its column's unit.
    pub fn read_limits(&self, units: &ColumnUnits) -> Limits {
        Column::ALL.map(|column| read_limits(&self.limits[column as usize], column, units[column as usize]))
    }

    /// Whether they leave out any fluid.
    pub fn are_limiting(&self) -> bool {
        *self != Self { sort: self.sort, ..Self::default() }
    }

    /// As a click on a heading does: sorts upwards, then downwards, and then not at all.
    pub fn sort_by(&mut self, by: SortBy) {
        self.sort = match self.sort {
            Some((present, descending)) if present == by => (!descending).then_some((by, true)),
            _ => Some((by, false)),
        };
    }

    /// A fluid that has no value in a column fails that column's limits. A limit that cannot be read is ignored.
    fn admit(&self, fluid: Option<&Surveyed>, limits: &Limits) -> bool {
        let is_within = |column: &Column| {
            let (value, [low, high]) = (fluid.and_then(|fluid| fluid.value(*column)), &limits[*column as usize]);
            let holds = |limit: &Result<Option<f64>, InputFault>, sign: f64| match limit {
                Ok(Some(limit)) => value.is_some_and(|value| sign * (value.si - limit) >= 0.0),
                _ => true,
            };
            holds(low, 1.0) && holds(high, -1.0)
        };
        let phase = PHASES.iter().find(|(name, _)| *name == self.phase);
        phase.is_none_or(|(_, labels)| fluid.is_some_and(|fluid| labels.contains(&fluid.phase)))
            && Column::ALL.iter().all(is_within)
    }

    /// Those of the entries that are of the phase and within the limits, sorted. Any that lack the value come last.
    pub fn select(&self, entries: &[&'static Entry], survey: &Survey, limits: &Limits) -> Vec<&'static Entry> {
        let (mut passed, mut keys) = (Vec::new(), Vec::new());
        for &entry in entries {
            let fluid = survey.of(entry);
            if self.admit(fluid, limits) {
                let key =
                    self.sort.and_then(|(by, descending)| Some(by.key(fluid?)? * if descending { -1.0 } else { 1.0 }));
                passed.push(entry);
                keys.push(key.unwrap_or(f64::INFINITY));
            }
        }
        order(&keys).into_iter().map(|index| passed[index]).collect()
    }
}
