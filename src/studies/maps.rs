//! A property in colour: over temperature and pressure, or over all the compositions of three fluids.

use super::job::{Drawing, Reader, WIDE_SPAN, Work, sample};
use super::phases::phase_label;
use super::span::{Span, basis_name, fraction_name};
use super::wording::mark_estimated;
use crate::calculator::conditions::Conditions;
use crate::calculator::custom::CustomFluid;
use crate::calculator::request::Basis;
use crate::calculator::resolved::Calculator;
use crate::calculator::state::State;
use crate::error::Error;
use crate::format::{converted, typed};
use crate::messages::InputFault;
use crate::numerics::{bisect, extent, geomspace, linspace};
use crate::plot::{Axis, Figure, Map, Node, is_phase_change};
use crate::scenario::{Against, Amount, Axes, Setup, StateKind, absolute};
use crate::units::{Quantity, Unit};

/// The steps along each edge of the triangle.
const STEPS: usize = 40;
/// The temperatures and the pressures of a map.
const NODES: [usize; 2] = [51, 36];
/// The number of bisections that locate a phase change along the side of a cell.
const HALVINGS: usize = 5;

/// The quantity that a map's colours show, which is the first value that `read` gives.
pub struct Colours {
    pub name: String,
    pub unit: &'static Unit,
    /// Whether the scale is logarithmic, if the user has chosen.
    pub log: Option<bool>,
    pub read: Reader,
}

/// Solves the state at a point of the map.
type Solver = Box<dyn for<'a> Fn(&'a Calculator, [f64; 2]) -> Option<State<'a>>>;

struct MapJob {
    figure: Figure,
    map: Map,
    calculator: Calculator,
    colours: Colours,
    /// The coordinates of all the nodes, row by row.
    places: Vec<[f64; 2]>,
    solve: Solver,
    /// The number of cells whose sides have been searched for a phase change.
    searched: usize,
}

impl MapJob {
    fn locate_phase_change(&mut self, side: [usize; 2]) {
        let [from, to] = side.map(|k| self.map.nodes[k]);
        if is_phase_change(from.sample.phase, to.sample.phase) && !self.map.crossings.contains_key(&side) {
            let log = self.figure.y.log;
            let mut is_same = |share: f64| {
                let [x, y] = [0, 1].map(|k| from.at[k] + share * (to.at[k] - from.at[k]));
                let y = if log { from.at[1] * (to.at[1] / from.at[1]).powf(share) } else { y };
                !is_phase_change(
                    from.sample.phase,
                    (self.solve)(&self.calculator, [x, y]).as_ref().map(phase_label).unwrap_or_default(),
                )
            };
            let share = bisect(0.0, 1.0, HALVINGS, &mut is_same) + 0.5 / f64::from(1 << HALVINGS);
            self.map.crossings.insert(side, share);
        }
    }
}

impl Work<Figure> for MapJob {
    fn advance(&mut self, keep_going: &dyn Fn() -> bool) -> f64 {
        while let Some(&at) = self.places.get(self.map.nodes.len()).filter(|_| keep_going()) {
            let state = (self.solve)(&self.calculator, at);
            let outcome =
                state.as_ref().and_then(|state| (self.colours.read)(&self.calculator, state).into_iter().next());
            self.map.nodes.push(Node { at, sample: sample(state.as_ref(), outcome, self.colours.unit) });
        }
        while let Some(&cell) =
            self.map.cells.get(self.searched).filter(|_| self.map.nodes.len() == self.places.len() && keep_going())
        {
            Map::sides(cell).into_iter().for_each(|[a, b]| self.locate_phase_change([a.min(b), a.max(b)]));
            self.searched += 1;
        }
        (4 * self.map.nodes.len() + self.searched) as f64 / (4 * self.places.len() + self.map.cells.len()) as f64
    }

    fn finish(&mut self) -> Figure {
        let [low, high] = extent(self.map.drawn().map(|node| node.sample.y));
        let log = self.colours.log.unwrap_or(low > 0.0 && high > WIDE_SPAN * low);
        self.map.axis = Axis { log, ..Axis::new(&self.colours.name, self.colours.unit.symbol) };
        if self.calculator.estimated_fluids().next().is_some() {
            mark_estimated(&mut self.figure.title);
        }
        Figure { map: Some(std::mem::take(&mut self.map)), ..std::mem::take(&mut self.figure) }
    }
}

/// Triangulates a grid whose rows of nodes have these lengths. All rows start at the left edge.
fn cells(lengths: &[usize]) -> Vec<[usize; 3]> {
    let (mut cells, mut start) = (Vec::new(), 0);
    for rows in lengths.windows(2) {
        let upper = start + rows[0];
        for k in 0..rows[0] - 1 {
            cells.push([start + k, start + k + 1, upper + k]);
            cells.extend((k + 1 < rows[1]).then_some([start + k + 1, upper + k + 1, upper + k]));
        }
        start = upper;
    }
    cells
}

/// # Errors
/// The error's field is one of the setup's, or `against`, `from`, `to`, `low` or `high`.
pub fn map(setup: &Setup, axes: &Axes, customs: &[CustomFluid], colours: Colours) -> Result<Drawing, Error> {
    if axes.against == Against::Triangle {
        return triangle(setup, customs, colours);
    }
    let calculator = setup.calculator(customs)?;
    let [across, up] = Span::of_map(axes, setup, &calculator, &calculator.state()?)?;
    let mut figure = Figure::new(format!("{} of {}", colours.name, setup.mixture_label()), across.axis(), up.axis());
    let [temperatures, pressures] = [&across, &up].map(|span| span.ends.map(|end| span.unit.express(end)));
    figure.y.log = pressures[1] > WIDE_SPAN * pressures[0];
    figure.marker = Some([&across, &up].map(|span| span.unit.express(span.here)));
    let [low, high] = pressures;
    let rows: Vec<f64> =
        if figure.y.log { geomspace(low, high, NODES[1]).collect() } else { linspace(low, high, NODES[1]).collect() };
    let places =
        rows.into_iter().flat_map(|p| linspace(temperatures[0], temperatures[1], NODES[0]).map(move |t| [t, p]));
    let solve: Solver = Box::new(move |calculator, [t, p]| {
        let conditions = Conditions::At { t: across.unit.to_si(t), p: up.unit.to_si(p) };
        calculator.state_at(&calculator.fractions_at(conditions).ok()?, conditions, None).ok()
    });
    let map = Map { cells: cells(&[NODES[0]; NODES[1]]), ..Map::default() };
    Ok(Box::new(MapJob { figure, map, calculator, colours, places: places.collect(), solve, searched: 0 }))
}

fn triangle(setup: &Setup, customs: &[CustomFluid], colours: Colours) -> Result<Drawing, Error> {
    let (calculator, rows) = (setup.calculator(customs)?, setup.used_rows());
    let (&[a, b, c], &[_, second, third]) = (&rows[..], &calculator.fractions[..]) else {
        return Err(Error::at_input("against", InputFault::NeedsThreeFluids));
    };
    let names = [a, b, c].map(|row| setup.rows[row].label());
    let basis = basis_name(calculator.basis).to_lowercase();
    let title = format!("{}, in {basis} per cent; {}", colours.name, setup.conditions_label(None));
    let axis = |fluid: &str| Axis { range: Some([0.0, 100.0]), ..Axis::new(&fraction_name(&calculator, fluid), "%") };
    let mut figure = Figure::new(title, axis(&names[1]), axis(&names[2]));
    figure.marker = Some([100.0 * second, 100.0 * third]);
    let lengths: Vec<usize> = (1..=STEPS + 1).rev().collect();
    let places = (0..=STEPS)
        .flat_map(|row| (0..=STEPS - row).map(move |k| [k, row].map(|step| (100 * step) as f64 / STEPS as f64)));
    let solve: Solver = Box::new(|calculator, [x, y]| {
        calculator.state_at(&[100.0 - x - y, x, y].map(|percent| percent / 100.0), calculator.conditions, None).ok()
    });
    let map = Map { corners: Some(names), cells: cells(&lengths), ..Map::default() };
    Ok(Box::new(MapJob { figure, map, calculator, colours, places: places.collect(), solve, searched: 0 }))
}

/// Changes the setup to the conditions or the composition at a point of the map.
pub fn go_to(setup: &mut Setup, against: Against, [x, y]: [f64; 2]) {
    if against == Against::Map {
        let amount = |value: f64, unit: &Unit| Amount::in_unit(converted(value, 4), unit);
        setup.temperature = amount(x, setup.temperature.unit(Quantity::Temperature));
        let own = setup.pressure.unit(Quantity::Pressure);
        setup.pressure = amount(y, absolute(own));
        setup.pressure.convert(Quantity::Pressure, own);
        return setup.state = StateKind::Both;
    }
    if setup.basis.concentration_unit().is_some() {
        setup.basis = Basis::Mass;
    }
    for (row, share) in setup.used_rows().into_iter().zip([100.0 - x - y, x, y]) {
        setup.rows[row].amount = typed(share, 4);
    }
}
