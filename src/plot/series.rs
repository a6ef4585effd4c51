//! The points of a figure, and the curves that they form.

use super::phase_label::{PhaseLabel, is_phase_change};
use crate::format::{relative_band, rounded_to_band, rounded_to_place, significant};
use crate::numerics::linspace;
use crate::table::Cell;

/// One point, in the axes' units. A `y` that is not a number leaves a gap.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Sample {
    pub x: f64,
    pub y: f64,
    /// The uncertainty. It is relative, except for a temperature, where it is in degrees. Zero means that there is
    /// none.
    pub band: f64,
    /// For a temperature, its unit's symbol.
    pub degrees: Option<&'static str>,
    pub extrapolated: bool,
    /// The phase. A curve breaks at a phase change.
    pub phase: PhaseLabel,
    pub method: &'static str,
    /// What the point stands for, where each point is another thing, such as a fluid. Otherwise it is empty.
    pub name: &'static str,
    /// The uncertainty of `x`, in its unit. It only sets the digits that are shown.
    pub x_band: f64,
}

impl Sample {
    pub fn at(x: f64, y: f64) -> Self {
        Self { x, y, ..Self::default() }
    }

    /// Whether a line may be drawn from this to another: no gap and no change of phase lie between.
    pub(super) fn joins(&self, other: &Self) -> bool {
        self.y.is_finite() && other.y.is_finite() && !is_phase_change(self.phase, other.phase)
    }

    /// The band's lower edge for a `sign` of −1, and its upper for 1.
    pub(super) fn edge(&self, sign: f64) -> f64 {
        if self.degrees.is_some() { self.y + sign * self.band } else { self.y * (1.0 + self.band).powf(sign) }
    }

    /// The value, with the digits that its band supports, and the band with its ±.
    pub fn shown(&self) -> (String, String) {
        match self.degrees {
            _ if self.band == 0.0 => (significant(self.y, 4), String::new()),
            Some(symbol) => (rounded_to_place(self.y, self.band), Cell::degrees(self.band, symbol).shown().into()),
            None => (rounded_to_band(self.y, self.band), relative_band(self.band)),
        }
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum Style {
    #[default]
    Line,
    /// A line with its uncertainty shaded.
    Banded,
    /// The second of two lines that share a colour.
    Dashed,
    /// A thin, neutral line, such as the saturation curve.
    Guide,
    Dots,
    /// Neutral open circles, for points that are left out.
    Rings,
    /// Large squares, which can be dragged.
    Handles,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Series {
    /// A series without a name is not in the legend.
    pub name: String,
    pub style: Style,
    /// An index into the theme's colours.
    pub colour: usize,
    pub samples: Vec<Sample>,
}

impl Series {
    pub fn is_line(&self) -> bool {
        !matches!(self.style, Style::Dots | Style::Rings | Style::Handles)
    }

    pub fn drawn(&self) -> impl Iterator<Item = &Sample> + Clone {
        self.samples.iter().filter(|sample| sample.x.is_finite() && sample.y.is_finite())
    }
}

/// Evenly spaced samples of a function.
pub fn trace([from, to]: [f64; 2], points: usize, y: &dyn Fn(f64) -> Option<f64>) -> Vec<Sample> {
    linspace(from, to, points).map(|x| Sample::at(x, y(x).unwrap_or(f64::NAN))).collect()
}
