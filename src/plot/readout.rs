//! The readout: the point that the pointer or the keyboard has selected, and its text.

use super::axis::Axis;
use super::figure::Figure;
use super::layout::Layout;
use super::map::Node;
use super::series::{Sample, Series};
use crate::format::{rounded_to_band, significant, typed};

/// The index of a series and of one of its samples, or [`MAP`] and the index of a node.
pub type Spot = (usize, usize);
pub const MAP: usize = usize::MAX;

/// A number followed by the axis's unit, if it has one.
fn with_unit(number: String, axis: &Axis) -> String {
    if axis.unit.is_empty() { number } else { format!("{number} {}", axis.unit) }
}

fn lines(sample: &Sample, axis: &Axis, place: String, name: &str) -> String {
    let (value, band) = sample.shown();
    let first = match sample.y.is_finite() {
        true => format!("{} {band}", with_unit(value, axis)).trim_end().to_owned(),
        false => "No single value".into(),
    };
    let about = [sample.phase.name(), sample.method, if sample.extrapolated { "extrapolated" } else { "" }];
    let about = about.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ");
    [sample.name, &format!("{first} at {place}"), name, &about]
        .into_iter()
        .filter(|line| !line.is_empty())
        .collect::<Vec<_>>()
        .join("\n")
}

impl Figure {
    /// Where a spot is in the axes' units, and its lines of text.
    pub fn readout(&self, (series, index): Spot) -> Option<([f64; 2], String)> {
        let along = |value: f64, axis: &Axis| with_unit(significant(value, 4), axis);
        if let Some(map) = self.map.as_ref().filter(|_| series == MAP) {
            let Node { at: [x, y], sample } = *map.nodes.get(index)?;
            let place = match &map.corners {
                Some(names) => [(0, 100.0 - x - y), (1, x), (2, y)]
                    .map(|(k, share)| format!("{} % {}", typed(share, 3), names[k]))
                    .join(", "),
                None => format!("{}, {}", along(x, &self.x), along(y, &self.y)),
            };
            return Some(([x, y], lines(&sample, &map.axis, place, "")));
        }
        let series = self.series.get(series)?;
        let sample = series.samples.get(index).filter(|sample| sample.y.is_finite())?;
        let name = if self.series.len() > 1 && series.name != sample.method { &series.name } else { "" };
        let place = match sample.x_band > 0.0 {
            true => with_unit(rounded_to_band(sample.x, sample.x_band / sample.x.abs()), &self.x),
            false => along(sample.x, &self.x),
        };
        Some(([sample.x, sample.y], lines(sample, &self.y, place, name)))
    }

    /// Whether each spot stands for something that can be chosen: a map's state, or a named point.
    pub fn has_choices(&self) -> bool {
        self.map.is_some() || self.series.iter().flat_map(Series::drawn).any(|sample| !sample.name.is_empty())
    }

    /// The spot that an arrow key moves to: `along` strides along the curve, and `across` curves further on.
    pub fn step(&self, from: Option<Spot>, [along, across]: [isize; 2]) -> Spot {
        let (series, index) = from.unwrap_or((0, 0));
        let moved = |stride: isize, length: usize| index.saturating_add_signed(stride).min(length.max(1) - 1);
        if let Some(map) = &self.map {
            // A row of nodes ends where the second coordinate changes.
            let row =
                map.nodes.iter().filter(|node| Some(node.at[1]) == map.nodes.get(index).map(|own| own.at[1])).count();
            return (MAP, moved(along - across * row.cast_signed(), map.nodes.len()));
        }
        let (count, length) =
            (self.series.len().max(1), self.series.get(series).map_or(1, |series| series.samples.len()));
        (
            (series.min(count) + count).saturating_add_signed(across) % count,
            moved(along * length.div_ceil(50).cast_signed(), length),
        )
    }
}

impl Layout {
    /// The spot nearest to a pointer, among the series that `wanted` accepts, and how far away it is.
    pub fn nearest(&self, figure: &Figure, pointer: [f64; 2], wanted: fn(&Series) -> bool) -> Option<(Spot, f64)> {
        let mut best: Option<(Spot, f64)> = None;
        let mut consider = |spot: Spot, [x, y]: [f64; 2], weight: f64| {
            let at = self.place(x, y);
            let distance = (at[0] - pointer[0]).hypot(weight * (at[1] - pointer[1]));
            if self.contains(at) && best.is_none_or(|(_, least)| distance < least) {
                best = Some((spot, distance));
            }
        };
        if let Some(map) = &figure.map {
            map.nodes.iter().enumerate().for_each(|(k, node)| consider((MAP, k), node.at, 1.0));
        }
        for (i, series) in figure.series.iter().enumerate().filter(|(_, series)| figure.map.is_none() && wanted(series))
        {
            // For curves, horizontal distance decides. Vertical distance has just enough weight to choose between
            // curves.
            let weight = if series.is_line() { 0.05 } else { 1.0 };
            series.samples.iter().enumerate().for_each(|(k, sample)| consider((i, k), [sample.x, sample.y], weight));
        }
        best
    }
}
