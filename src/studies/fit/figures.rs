//! The figures of a fit: its curve over the measurements, and its residuals.

use super::series::{Series, conditions, measured, residual};
use super::variables::Arrangement;
use crate::calculator::property::Property;
use crate::calculator::request::Request;
use crate::calculator::resolved::Calculator;
use crate::error::Error;
use crate::fitting::Fit;
use crate::models::viscosity_forms::Conditions;
use crate::numerics::{ATMOSPHERE, extent, linspace};
use crate::plot::{Axis, Figure, Sample, Style, trace};
use crate::studies::phases::phase_label;
use crate::table::Measurement;
use crate::units::{Quantity, Unit};

const CURVE_POINTS: usize = 60;

/// The calculator for the library fluid that a fit is compared with, if one is named.
pub fn overlay(name: &str) -> Result<Option<Calculator>, Error> {
    let name = crate::scenario::fluid_text::request_name(name, &[]);
    (!name.trim().is_empty())
        .then(|| crate::loaded::calculator(&Request::new([(name, 1.0)]).temperature(300.0).pressure(ATMOSPHERE)))
        .transpose()
}

fn is_kinematic(unit: &Unit) -> bool {
    Quantity::Kinematic.units().contains(unit)
}

fn library_sample(library: &Calculator, x: f64, at: Conditions, unit: &Unit) -> Option<Sample> {
    let conditions = crate::calculator::conditions::Conditions::At { t: at.t, p: at.p.max(1.0) }.check().ok()?;
    let state = library.state_at(&library.fractions, conditions, None).ok()?;
    let property = if is_kinematic(unit) { Property::KinematicViscosity } else { Property::Viscosity };
    let found = library.values(&state).scalar(property).ok()?;
    Some(Sample {
        phase: phase_label(&state),
        extrapolated: found.extrapolated,
        ..Sample::at(x, unit.express(found.value))
    })
}

impl Series {
    /// The figure of the fit with its prediction band, and the figure of its residuals. With each comes the line of the
    /// table that each dot was read from, indexed by series and then by sample.
    pub fn figures(
        &self,
        excluded: &[usize],
        fit: Option<&Fit>,
        overlay: Option<&Calculator>,
    ) -> [(Figure, Vec<Vec<usize>>); 2] {
        let arrangement = Arrangement::of(self);
        let (across, x_unit, y_unit) = (arrangement.across, arrangement.across.unit(self), self.units[2]);
        let (left_out, used): (Vec<_>, Vec<_>) =
            self.points.iter().partition(|point| excluded.binary_search(&point.line).is_ok());
        let mut groups = vec![Vec::new(); arrangement.levels.as_ref().map_or(1, Vec::len)];
        used.into_iter().for_each(|point| groups[arrangement.level_of(point)].push(point));

        let name = fit.map_or("Measurements", |fit| fit.model.name());
        let quantity = if is_kinematic(y_unit) { "Kinematic viscosity ν" } else { "Viscosity η" };
        let mut main = Figure::new(name, across.axis(self), Axis::new(quantity, y_unit.symbol));
        let mut residuals =
            Figure::new(format!("Residuals of {name}"), across.axis(self), Axis::new("Measured − fit", "%"));
        let [low, high] = extent(self.points.iter().map(measured));
        main.y.log = high > 8.0 * low;
        let mut lines = Vec::new();
        let mut add_points = |name: &str, style: Style, colour: usize, points: &[&Measurement]| {
            let samples = |y: &dyn Fn(&Measurement) -> f64| {
                points.iter().map(|point| Sample::at(x_unit.express(across.of(point)), y(point))).collect()
            };
            main.add(name, style, colour, samples(&|point| y_unit.express(measured(point))));
            residuals.add("", style, colour, samples(&|point| fit.map_or(f64::NAN, |fit| residual(fit, point))));
            lines.push(points.iter().map(|point| point.line).collect());
        };
        for (level, points) in groups.iter().enumerate() {
            let both = arrangement.levels.as_ref().zip(arrangement.second);
            let name = both.map_or("Measured".into(), |(levels, second)| second.unit(self).show(levels[level], 4));
            add_points(&name, Style::Dots, level, points);
        }
        add_points("Excluded", Style::Rings, 0, &left_out);
        if fit.is_some_and(|fit| self.points.iter().all(|point| residual(fit, point) == 0.0)) {
            residuals.y.range = Some([-1.0, 1.0]);
        }
        let whole = extent(self.points.iter().map(|point| across.of(point)));
        residuals.add("", Style::Guide, 0, trace(whole.map(|end| x_unit.express(end)), 2, &|_| Some(0.0)));
        self.add_curves(&mut main, &arrangement, &groups, fit, overlay);
        [(main, lines.clone()), (residuals, lines)]
    }

    /// Adds the fit's curve and the library's across each group of points, at the conditions of its middle point.
    fn add_curves(
        &self,
        figure: &mut Figure,
        arrangement: &Arrangement,
        groups: &[Vec<&Measurement>],
        fit: Option<&Fit>,
        overlay: Option<&Calculator>,
    ) {
        let (across, has_levels, y_unit) = (arrangement.across, arrangement.levels.is_some(), self.units[2]);
        for (order, (level, points)) in groups.iter().enumerate().filter(|(_, points)| !points.is_empty()).enumerate() {
            let (middle, [from, to]) = (points[points.len() / 2], extent(points.iter().map(|point| across.of(point))));
            let along = || {
                linspace(from, to, CURVE_POINTS).map(|x| {
                    let mut at = conditions(middle);
                    *across.field(&mut at) = x;
                    (across.unit(self).express(x), at)
                })
            };
            if let Some(fit) = fit {
                let sample = |(x, at)| Sample {
                    band: fit.prediction_band(at),
                    method: fit.model.name(),
                    ..Sample::at(x, y_unit.express(fit.value(at)))
                };
                let place = arrangement
                    .second
                    .map_or(String::new(), |second| format!(" at {}", second.unit(self).show(second.of(middle), 4)));
                let band = if fit.is_exact() { "a judged band" } else { "its 95 % band" };
                let name = if has_levels { String::new() } else { format!("Fit{place}, with {band}") };
                figure.add(name, Style::Banded, level, along().map(sample).collect());
            }
            if let Some(library) = overlay {
                let sample = |(x, at)| library_sample(library, x, at, y_unit).unwrap_or(Sample::at(x, f64::NAN));
                let is_estimated = library.mixture.molecule(0).is_some_and(|fluid| fluid.is_unlisted);
                let origin = if is_estimated { "Estimated" } else { "Library" };
                let name = if order == 0 { format!("{origin}: {}", library.mixture.name(0)) } else { String::new() };
                figure.add(name, if has_levels { Style::Guide } else { Style::Line }, 1, along().map(sample).collect());
            }
        }
    }
}
