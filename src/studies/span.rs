//! What a plot's horizontal axis varies, and from where to where.

use crate::calculator::conditions::Conditions;
use crate::calculator::request::Basis;
use crate::calculator::resolved::Calculator;
use crate::calculator::state::State;
use crate::calculator::sweep::Variable;
use crate::error::{Error, Field};
use crate::messages::InputFault;
use crate::numerics::bisect;
use crate::plot::Axis;
use crate::scenario::{Against, Axes, Setup, absolute};
use crate::units::{PERCENT, Quantity, Unit, parse_quantity};

/// A horizontal axis, in SI units.
pub struct Span {
    pub variable: Variable,
    pub ends: [f64; 2],
    pub unit: &'static Unit,
    /// The quantity's name, without its unit.
    pub name: String,
    /// The current state's position on the axis.
    pub here: f64,
}

/// Rounds an SI value down or up to a round number in the displayed unit. The step suits an axis of this `width`.
fn round(si: f64, unit: &Unit, width: f64, up: bool) -> f64 {
    let step = 10f64.powf((width / unit.factor / 4.0).log10().floor());
    let rounded =
        unit.to_si(step * if up { (unit.express(si) / step).ceil() } else { (unit.express(si) / step).floor() });
    if rounded > 0.0 { rounded } else { si }
}

fn automatic_ends(against: Against, calculator: &Calculator, state: &State, unit: &Unit) -> [f64; 2] {
    let phase = state.first();
    let (t, p, saturated) = (phase.t, phase.p, matches!(calculator.conditions, Conditions::Saturated(..)));
    let customs = || phase.present().filter_map(|i| calculator.mixture.correlated(i));
    let shared = |ranges: Vec<[f64; 2]>| {
        ranges.into_iter().reduce(|a, b| [a[0].max(b[0]), a[1].min(b[1])]).filter(|[low, high]| low < high)
    };
    let fitted = match against {
        Against::Temperature => {
            let working = phase.present().filter_map(|i| Some(calculator.mixture.working(i)?.range));
            let working = working.map(|[cold, hot]| [cold.min(t), hot.max(t)]);
            shared(customs().map(|custom| custom.temperature_range).chain(working).collect())
        }
        _ => shared(customs().filter_map(|custom| custom.pressure_range).collect()),
    };
    let (melting, tc) = (phase.fluid().map_or(0.0, |fluid| fluid.t_melt), phase.mean(&|fluid| fluid.tc));
    if saturated {
        // The ends are rounded inwards, to stay between the triple point and the critical point.
        let triple = phase.fluid().ok().filter(|_| melting > 0.0).map_or(0.0, |fluid| fluid.psat(melting));
        let (here, [low, high]) = match against {
            Against::Temperature => (t, [melting.max(0.55 * tc), 0.97 * tc]),
            _ => (p, [triple.max(0.1 * p), 0.95 * phase.mean(&|fluid| fluid.pc)]),
        };
        let width = (high - low).abs();
        let low = round(low, unit, if against == Against::Temperature { width } else { 4.0 * low }, true);
        return [low.min(here), round(high, unit, width, false).max(here)];
    }
    let [low, high] = match against {
        Against::Temperature if phase.is_liquid() => [melting.max(0.88 * t).min(t), 1.22 * t],
        // Heating at constant relative humidity soon makes the gas mostly water, so stop when it is half water.
        Against::Temperature if let Some((humidity, water)) = &calculator.humidity => {
            [0.9 * t, bisect(t, 1.25 * t, 20, &mut |t| humidity * water.psat(t) < 0.5 * p).max(1.02 * t)]
        }
        Against::Temperature => [0.85 * t, (1.9 * t).min(1e4)],
        _ => [(0.5 * p).min(1e5), (2.0 * p).clamp(1e7, 1e10)],
    };
    fitted.unwrap_or([
        round(low, unit, high - low, false),
        round(high, unit, high - low, true).min(if against == Against::Pressure { 1e10 } else { 1e4 }),
    ])
}

/// The automatic ranges of a map's temperature and pressure. They include the current state and, for molecular fluids,
/// the saturation curve.
fn map_ends(calculator: &Calculator, state: &State, unit: &Unit) -> [[f64; 2]; 2] {
    let (phase, decade) = (state.first(), |p: f64| 10f64.powf(p.log10().floor()));
    if !phase.is_molecular() {
        return [automatic_ends(Against::Temperature, calculator, state, unit), [phase.p.min(1e5), phase.p.max(1e7)]];
    }
    let (tc, melting) = (phase.mean(&|fluid| fluid.tc), phase.fluid().map_or(0.0, |fluid| fluid.t_melt));
    let [cold, hot] = [melting.clamp(0.4 * tc, 0.75 * tc).min(0.98 * phase.t), (1.4 * tc).max(1.05 * phase.t).min(9e3)];
    let highest = (3.0 * phase.mean(&|fluid| fluid.pc)).max(phase.p);
    let cold = if melting > 0.0 { cold } else { (0.6 * tc).min(0.98 * phase.t) };
    [
        [round(cold, unit, hot - cold, false), round(hot, unit, hot - cold, true)],
        [decade(phase.p.min(1e4)), (10.0 * decade(highest)).min(1e10)],
    ]
}

/// Parses two fields as an ascending range. An empty field keeps its automatic value from `ends`.
fn typed_ends(
    fields: [(Field, impl AsRef<str>); 2],
    quantity: Quantity,
    unit: &'static Unit,
    mut ends: [f64; 2],
) -> Result<[f64; 2], Error> {
    for ((field, text), end) in fields.iter().zip(&mut ends).filter(|((_, text), _)| !text.as_ref().trim().is_empty()) {
        *end = parse_quantity(text.as_ref(), quantity, unit).map_err(|cause| Error::new(field.clone(), cause))?.0;
    }
    if ends[0] < ends[1] { Ok(ends) } else { Err(Error::new(fields[1].0.clone(), InputFault::RangeReversed)) }
}

pub fn basis_name(basis: Basis) -> &'static str {
    match basis {
        Basis::Mass => "Mass",
        Basis::Volume => "Volume",
        _ => "Mole",
    }
}

pub fn fraction_name(calculator: &Calculator, fluid: &str) -> String {
    format!("{} fraction of {fluid}", basis_name(calculator.basis))
}

impl Span {
    /// # Errors
    /// The error's field is `from`, `to` or `against`.
    pub fn new(axes: &Axes, setup: &Setup, calculator: &Calculator, state: &State) -> Result<Self, Error> {
        let (phase, rows) = (state.first(), setup.used_rows());
        let (variable, quantity, amount, name, here) = match axes.against {
            Against::Temperature | Against::Map => {
                (Variable::Temperature, Quantity::Temperature, &setup.temperature, "Temperature T", phase.t)
            }
            Against::Pressure => (Variable::Pressure, Quantity::Pressure, &setup.pressure, "Pressure p", phase.p),
            Against::Triangle => return Err(Error::at_input("against", InputFault::NeedsThreeFluids)),
            Against::Fraction if calculator.entries.len() < 2 => {
                return Err(Error::at_input("against", InputFault::NeedsSecondFluid));
            }
            Against::Fraction => {
                let entry = rows.iter().position(|row| *row == axes.row).unwrap_or(0);
                let (name, unit) = (fraction_name(calculator, &setup.rows[rows[entry]].label()), &PERCENT);
                let texts = [(Field::From, &axes.from), (Field::To, &axes.to)]
                    .map(|(field, text)| (field, text.trim().trim_end_matches('%')));
                let ends = typed_ends(texts, Quantity::Number, unit, [0.0, 1.0])?;
                return Ok(Self {
                    variable: Variable::Fraction(entry),
                    ends,
                    unit,
                    name,
                    here: calculator.fractions[entry],
                });
            }
        };
        let unit = amount.unit(quantity);
        let automatic = match axes.against {
            Against::Map => map_ends(calculator, state, unit)[0],
            against => automatic_ends(against, calculator, state, unit),
        };
        let ends = typed_ends([(Field::From, &axes.from), (Field::To, &axes.to)], quantity, unit, automatic)?;
        Ok(Self { variable, ends, unit, name: name.into(), here })
    }

    /// A map's temperature axis and pressure axis. Errors in the pressures have the fields `low` and `high`.
    pub fn of_map(axes: &Axes, setup: &Setup, calculator: &Calculator, state: &State) -> Result<[Self; 2], Error> {
        let across = Self::new(axes, setup, calculator, state)?;
        let (typed, [low, high]) = (setup.pressure.unit(Quantity::Pressure), &axes.pressures);
        let (automatic, unit) = (map_ends(calculator, state, across.unit)[1], absolute(typed));
        let ends = typed_ends(
            [(Field::input("low"), low), (Field::input("high"), high)],
            Quantity::Pressure,
            unit,
            automatic,
        )?;
        for (k, [first, second]) in
            [[Field::From, Field::input("low")], [Field::To, Field::input("high")]].into_iter().enumerate()
        {
            let corner = Conditions::At { t: across.ends[k], p: ends[k] }.check();
            corner.map_err(|error| Error::new(if error.field == Field::Pressure { second } else { first }, error))?;
        }
        Ok([
            across,
            Self { variable: Variable::Pressure, ends, unit, name: "Pressure p".into(), here: state.first().p },
        ])
    }

    /// The span as a figure's axis.
    pub fn axis(&self) -> Axis {
        Axis { range: Some(self.ends.map(|end| self.unit.express(end))), ..Axis::new(&self.name, self.unit.symbol) }
    }

    pub fn quantity(&self) -> Option<Quantity> {
        match self.variable {
            Variable::Temperature => Some(Quantity::Temperature),
            Variable::Pressure => Some(Quantity::Pressure),
            Variable::Fraction(_) => None,
        }
    }

    /// Describes the mixture and the conditions that stay fixed along the axis.
    pub fn caption(&self, setup: &Setup) -> String {
        let mixture = if self.quantity().is_some() {
            setup.mixture_label()
        } else {
            let names: Vec<String> = setup.used_rows().into_iter().map(|i| setup.rows[i].label()).collect();
            if names.len() > 3 {
                format!("{}, {} and {} more", names[0], names[1], names.len() - 2)
            } else {
                names.join(" + ")
            }
        };
        format!("{mixture}; {}", setup.conditions_label(self.quantity()))
    }
}
