//! Figures of calculated properties, worked out a little at a time so that typing is never blocked.

use super::curve_ends::{Phases, boundaries};
use super::phases::phase_label;
use super::span::Span;
use super::support_words::marked_range;
use super::wording::{mark_estimated, method_name};
use crate::calculator::estimate::Outcome;
use crate::calculator::phase::Phase;
use crate::calculator::resolved::Calculator;
use crate::calculator::state::State;
use crate::calculator::support::Support;
use crate::calculator::sweep::{Variable, Walk};
use crate::error::Error;
use crate::messages::Warning;
use crate::numerics::extent;
use crate::plot::{Axis, Figure, MeasuredRange, PhaseLabel, Sample, Series, Style, is_phase_change, round_step};
use crate::units::{Quantity, Unit};

const POINTS: usize = 200;
/// The vertical axis stretches by at most this factor beyond the main curves to take in the others.
const FURTHEST: f64 = 4.0;
/// The share of the curves' length that a trimmed axis leaves free beyond their ends.
const END_MARGIN: f64 = 0.15;
/// Values that span more than this factor are better seen on a logarithmic scale.
pub const WIDE_SPAN: f64 = 30.0;

/// A result that is still being worked out.
pub trait Work<T> {
    /// Works for as long as `keep_going` allows. Returns the share that is done.
    fn advance(&mut self, keep_going: &dyn Fn() -> bool) -> f64;

    /// Takes the result, once it is done.
    fn finish(&mut self) -> T;
}

pub type Drawing = Box<dyn Work<Figure>>;

/// A state's value as a sample in this unit, with the phase and method that the readout shows. `x` is left at zero.
pub fn sample(state: Option<&State>, outcome: Option<Outcome>, unit: &'static Unit) -> Sample {
    let gap = Sample { phase: state.map(phase_label).unwrap_or_default(), ..Sample::at(0.0, f64::NAN) };
    let Some(Ok(found)) = outcome else { return gap };
    let degrees = Quantity::Temperature.units().contains(unit).then_some(unit.symbol);
    Sample {
        y: unit.express(found.value),
        band: found.uncertainty * degrees.map_or(1.0, |_| found.value / unit.factor),
        degrees,
        extrapolated: found.extrapolated,
        method: method_name(found.method),
        ..gap
    }
}

/// Calculates one value for each series of a task, at one state.
pub type Reader = Box<dyn Fn(&Calculator, &State) -> Vec<Outcome>>;

struct Task {
    calculator: Calculator,
    walk: Walk,
    first_series: usize,
    series: usize,
    read: Reader,
    /// Whether its values rest on an estimate from a molecule's structure.
    is_estimated: bool,
}

impl Task {
    /// Blanks its curves where their phase is not that of its own setup, unless they would have nothing left.
    fn keep_to_phase(&self, figure: &mut Figure) {
        let Ok(present) = self.calculator.state().map(|state| phase_label(&state)) else { return };
        let is_other = |sample: &Sample| is_phase_change(present, sample.phase);
        for series in &mut figure.series[self.first_series..][..self.series] {
            if series.style != Style::Guide && !series.drawn().all(is_other) {
                series.samples.iter_mut().filter(|sample| is_other(sample)).for_each(|sample| sample.y = f64::NAN);
            }
        }
    }
}

/// A figure whose curves are being calculated along its horizontal axis.
pub struct Job {
    pub figure: Figure,
    pub span: Span,
    y_unit: &'static Unit,
    tasks: Vec<Task>,
    done: usize,
    /// The phases along the main curve.
    phases: Vec<Phases>,
    /// Whether the figure's measured range is of the liquid, and otherwise of the gas.
    liquid_is_measured: bool,
    /// Whether the scale is logarithmic, if the user has chosen. Otherwise it is if the curves span a wide range.
    log: Option<bool>,
    /// Whether the vertical axis must take in every curve.
    pub shows_all: bool,
    /// Whether to say why the main curve ends or breaks.
    pub names_boundaries: bool,
    /// Whether each curve is drawn only in the phase that it has at the current state.
    pub keeps_to_phase: bool,
    /// Whether the horizontal axis may shrink to where the curves are.
    pub trims_ends: bool,
    /// The indices of the series that must stay within the axes in any case.
    pub main_series: Vec<usize>,
}

impl Job {
    pub fn new(title: String, span: Span, y_name: &str, y_unit: &'static Unit, log: Option<bool>) -> Self {
        let figure = Figure::new(title, span.axis(), Axis::new(y_name, y_unit.symbol));
        Self {
            figure,
            span,
            y_unit,
            tasks: Vec::new(),
            done: 0,
            phases: Vec::new(),
            liquid_is_measured: false,
            log,
            shows_all: true,
            names_boundaries: false,
            keeps_to_phase: false,
            trims_ends: false,
            main_series: vec![0],
        }
    }

    /// Adds series whose values all come from the same states, so that each state is solved only once.
    pub fn add(&mut self, calculator: Calculator, series: Vec<(String, Style)>, read: Reader) -> Result<(), Error> {
        let (walk, first_series) =
            (Walk::new(&calculator, self.span.variable, self.span.ends)?, self.figure.series.len());
        let is_estimated = calculator.estimated_fluids().next().is_some();
        self.tasks.push(Task { calculator, walk, first_series, series: series.len(), read, is_estimated });
        for (name, style) in series {
            let colour = self.figure.series.iter().filter(|series| series.style != Style::Guide).count();
            self.figure.series.push(Series { name, style, colour, samples: Vec::with_capacity(POINTS + 1) });
        }
        Ok(())
    }

    pub fn mark(&mut self, here: Outcome) {
        self.figure.marker =
            here.ok().map(|here| [self.span.unit.express(self.span.here), self.y_unit.express(here.value)]);
    }

    /// On a plot against temperature, marks where the main curve's fluid was measured in the present phase. `whose`
    /// names that fluid, if the other curves are of other fluids.
    pub fn mark_measured(&mut self, phase: &Phase, support: Support, whose: Option<String>) {
        let marked = marked_range(support).filter(|_| self.span.variable == Variable::Temperature);
        self.liquid_is_measured = phase.is_liquid();
        self.figure.measured = marked.map(|(range, name)| MeasuredRange {
            range: range.map(|t| self.span.unit.express(t)),
            name: whose.map_or(name.into(), |whose| format!("{name}: {whose}")),
        });
    }
}

impl Work<Figure> for Job {
    fn finish(&mut self) -> Figure {
        let mut figure = std::mem::take(&mut self.figure);
        if self.keeps_to_phase && figure.marker.is_some() {
            self.tasks.iter().for_each(|task| task.keep_to_phase(&mut figure));
            if self.trims_ends {
                trim_ends(&mut figure);
            }
        }
        mark_estimates(&mut figure, &self.tasks);
        keep_measured_under_curve(&mut figure, self.liquid_is_measured);
        if self.names_boundaries {
            figure.boundaries = boundaries(&figure.series[0].samples, &self.phases, self.span.variable);
        }
        let is_framed = |&k: &usize| {
            if self.shows_all { figure.series[k].style != Style::Guide } else { self.main_series.contains(&k) }
        };
        let framed: Vec<usize> = (0..figure.series.len()).filter(is_framed).collect();
        let [low, high] = extent(framed.iter().flat_map(|&k| figure.series[k].drawn()).map(|sample| sample.y));
        let is_wide = low > 0.0 && high > WIDE_SPAN * low && !Quantity::Temperature.units().contains(self.y_unit);
        figure.y.log = self.log.unwrap_or(is_wide);
        frame_on_main(&mut figure, &framed, FURTHEST);
        figure
    }

    fn advance(&mut self, keep_going: &dyn Fn() -> bool) -> f64 {
        let ([from, to], total) = (self.span.ends, self.tasks.len() * (POINTS + 1));
        while self.done < total && keep_going() {
            let (task, k) = (&mut self.tasks[self.done / (POINTS + 1)], self.done % (POINTS + 1));
            let value = if k == POINTS { to } else { from + (to - from) * k as f64 / POINTS as f64 };
            let state = task.walk.step(&task.calculator, value).ok();
            if task.first_series == 0 {
                self.phases.push(state.as_ref().map(Phases::of).unwrap_or_default());
            }
            let outcomes = state.as_ref().map(|state| (task.read)(&task.calculator, state)).unwrap_or_default();
            task.is_estimated |=
                matches!(outcomes.first(), Some(Ok(found)) if found.warnings.iter().any(Warning::is_of_structure));
            let mut outcomes = outcomes.into_iter();
            for series in &mut self.figure.series[task.first_series..][..task.series] {
                series.samples.push(Sample {
                    x: self.span.unit.express(value),
                    ..sample(state.as_ref(), outcomes.next(), self.y_unit)
                });
            }
            self.done += 1;
        }
        self.done as f64 / total.max(1) as f64
    }
}

/// Says in the title that the curves are estimated from a structure, or in the legend if only some are.
fn mark_estimates(figure: &mut Figure, tasks: &[Task]) {
    if !tasks.is_empty() && tasks.iter().all(|task| task.is_estimated) {
        return mark_estimated(&mut figure.title);
    }
    for task in tasks.iter().filter(|task| task.is_estimated) {
        let own = figure.series[task.first_series..][..task.series].iter_mut();
        own.filter(|series| series.style != Style::Guide).for_each(|series| series.name += " (estimated)");
    }
}

/// Cuts the measured range to where the main curve is in the state of matter that was measured. A liquid that was
/// measured under pressure says nothing of the vapour at the same temperature.
fn keep_measured_under_curve(figure: &mut Figure, liquid: bool) {
    use PhaseLabel::{DenseGas, Gas, Liquid, Supercritical};
    let alike = |sample: &&Sample| {
        if liquid { sample.phase == Liquid } else { matches!(sample.phase, Gas | DenseGas | Supercritical) }
    };
    let [first, last] = extent(figure.series.iter().take(1).flat_map(Series::drawn).filter(alike).map(|it| it.x));
    figure.measured = figure.measured.take().and_then(|measured| {
        let range = [measured.range[0].max(first), measured.range[1].min(last)];
        (range[0] <= range[1]).then_some(MeasuredRange { range, ..measured })
    });
}

/// Narrows the horizontal axis to the curves, with a margin in which to name their ends.
fn trim_ends(figure: &mut Figure) {
    let [first, last] = extent(figure.series.iter().flat_map(Series::drawn).map(|sample| sample.x));
    let Some([from, to]) = figure.x.range.filter(|_| first < last) else { return };
    let margin = END_MARGIN * (last - first);
    let step = round_step(0.25 * margin);
    figure.x.range =
        Some([(((first - margin) / step).floor() * step).max(from), (((last + margin) / step).ceil() * step).min(to)]);
}

/// Limits the vertical axis to the range of the main series, widened by a factor each way, if other series go beyond it.
fn frame_on_main(figure: &mut Figure, main: &[usize], factor: f64) {
    let all = extent(figure.series.iter().flat_map(Series::drawn).map(|sample| sample.y));
    let [low, high] = extent(main.iter().flat_map(|&k| figure.series[k].drawn()).map(|sample| sample.y));
    if low > 0.0 && low <= high && (all[0] < low / factor || all[1] > high * factor) && !figure.y.log {
        figure.y.range = Some([(0.95 * all[0]).max(low / factor), (1.05 * all[1]).min(high * factor)]);
    }
}
