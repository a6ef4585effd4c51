//! One column against another, with a point for each fluid.

use super::column::{Column, ColumnUnits, Mark};
use super::survey::Survey;
use crate::fluids::Entry;
use crate::numerics::{extent, order};
use crate::plot::{Axis, Figure, Sample, Style};
use crate::studies::job::WIDE_SPAN;
use crate::units::Quantity;

/// The series, in the order of [`Mark`].
const SERIES: [(&str, Style, usize); 3] =
    [("From data", Style::Dots, 0), ("Estimated", Style::Rings, 0), ("Extrapolated", Style::Dots, 1)];

/// The entries that have both values. `state` names the survey's conditions, for the title.
pub fn scatter(
    entries: &[&'static Entry],
    survey: &Survey,
    [x, y]: [Column; 2],
    units: &ColumnUnits,
    state: &str,
) -> Figure {
    let (x_unit, y_unit) = (units[x as usize], units[y as usize]);
    let (mut points, mut places) = (Vec::new(), Vec::new());
    for fluid in entries.iter().filter_map(|entry| survey.of(entry)) {
        let Some((across, up)) = fluid.value(x).zip(fluid.value(y)) else { continue };
        let place = x_unit.express(across.si);
        let sample = Sample {
            x: place,
            x_band: across.band * across.si / x_unit.factor,
            name: fluid.entry.name(),
            phase: fluid.phase,
            ..y.sample(up, y_unit)
        };
        points.push((
            if across.mark == Mark::None || up.mark == Mark::Estimated { up.mark } else { across.mark },
            sample,
        ));
        places.push(place);
    }
    let axis = |column: Column, [low, high]: [f64; 2]| Axis {
        log: column.quantity() != Quantity::Temperature && high > WIDE_SPAN * low,
        ..Axis::new(column.name(), units[column as usize].symbol)
    };
    let mut figure = Figure::new(
        format!("{} against {}; {state}", y.name(), x.name().to_lowercase()),
        axis(x, extent(places.iter().copied())),
        axis(y, extent(points.iter().map(|(_, sample)| sample.y))),
    );
    for (name, style, colour) in SERIES {
        figure.add(name, style, colour, Vec::new());
    }
    // The arrow keys follow the order of the samples, which is therefore from left to right.
    for index in order(&places) {
        let (mark, sample) = points[index];
        figure.series[mark as usize].samples.push(sample);
    }
    figure.series.retain(|series| !series.samples.is_empty());
    figure
}
