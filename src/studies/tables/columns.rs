//! The cells that a state adds to a row.

use crate::calculator::estimate::{Estimate, Outcome};
use crate::calculator::evaluation::{PhaseValues, Values};
use crate::calculator::property::{Property, Shape};
use crate::calculator::resolved::Calculator;
use crate::calculator::state::State;
use crate::error::{Error, Field};
use crate::format::rounded_to_place;
use crate::messages::{InputFault, Reason, StudyWarning, Warning};
use crate::scenario::{Scenario, TableChoices};
use crate::studies::citing::Source;
use crate::studies::line::sources;
use crate::studies::phases::phase_label;
use crate::studies::wording::{add_once, method_name, sentence, sentence_in};
use crate::table::Cell;
use crate::units::{Quantity, Unit};

/// If a mixture has more components than this, only the pairs that include the first component get columns.
const MOST_PAIRED: usize = 6;

/// The properties that a table can have.
pub fn offered() -> impl Iterator<Item = Property> {
    Property::all()
        .filter(|property| property.declaration().shape != Shape::Matrix || *property == Property::BinaryDiffusion)
}

/// Whether to use the units for liquids. They are used for a solid too, since the table's values are for the melt.
pub fn is_condensed(state: &State) -> bool {
    state.first().is_liquid() || state.parts[0].frozen().is_some()
}

struct Column {
    property: Property,
    /// The entry's index, if the property is a vector or a matrix.
    entry: usize,
    name: String,
    unit: &'static Unit,
}

pub struct Columns {
    columns: Vec<Column>,
    bands: bool,
    methods: bool,
    citations: bool,
    sources: Vec<Source>,
    pub has_extrapolated: bool,
    /// The warnings about components that are known only by their structures. Each row says so too, for exports.
    pub estimated: Vec<String>,
    /// The unit of the temperatures in the notes.
    temperature_unit: &'static Unit,
}

impl Columns {
    /// `liquid` selects the units for liquids, such as mPa·s rather than µPa·s.
    pub fn new(scenario: &Scenario, calculator: &Calculator, liquid: bool) -> Result<Self, Error> {
        let (choices, n, mut columns) = (&scenario.tables, calculator.mixture.len(), Vec::new());
        let name = |i: usize| calculator.mixture.name(i);
        for property in choices.properties() {
            let pairs = (0..n * n).filter(|at| (at / n < at % n || n == 1) && (n <= MOST_PAIRED || *at < n));
            let entries: Vec<(usize, String)> = match property.declaration().shape {
                Shape::Scalar => vec![(0, String::new())],
                Shape::Vector => (0..n).map(|i| (i, format!(" of {}", name(i)))).collect(),
                Shape::Matrix => pairs.map(|at| (at, format!(" of {} in {}", name(at / n), name(at % n)))).collect(),
            };
            let unit = scenario.units.of(property, liquid);
            columns.extend(entries.into_iter().map(|(entry, of)| Column {
                property,
                entry,
                name: format!("{}{of}", property.name()),
                unit,
            }));
        }
        if columns.is_empty() {
            return Err(Error::at_input("properties", InputFault::NoProperties));
        }
        let TableChoices { bands, methods, citations, .. } = *choices;
        Ok(Self {
            columns,
            bands,
            methods,
            citations,
            sources: Vec::new(),
            has_extrapolated: false,
            estimated: calculator.estimated_fluids().map(ToString::to_string).collect(),
            temperature_unit: scenario.setup.temperature_unit(),
        })
    }

    /// `suffix` follows each name, as in "Density of the liquid".
    pub fn header(&self, suffix: &str) -> Vec<String> {
        let mut header = Vec::new();
        for Column { property, name, unit, .. } in &self.columns {
            let band = if property.quantity() == Quantity::Temperature { unit.symbol } else { "%" };
            header.push(unit.label(&format!("{name}{suffix}")));
            header.extend(self.bands.then(|| format!("± of {}, {band}", property.symbol())));
            header.extend(self.methods.then(|| format!("Method for {}", property.symbol())));
        }
        header
    }

    /// Adds a cell to `row` for each heading. Warnings, and the reasons for missing values, go into `notes`.
    pub fn fill(
        &mut self,
        calculator: &Calculator,
        state: Option<&State>,
        row: &mut Vec<Cell>,
        notes: &mut Vec<String>,
    ) {
        let width = 1 + usize::from(self.bands) + usize::from(self.methods);
        let Some(values) = state.map(|state| calculator.values(state)) else {
            return row.resize(row.len() + width * self.columns.len(), "".into());
        };
        let mut array = None;
        if !self.estimated.is_empty() {
            add_once(notes, sentence(&StudyWarning::RestsOnStructure));
        }
        for column in &self.columns {
            let found = match column.value(&values, &mut array) {
                Ok(found) => found,
                Err(reason) => {
                    add_once(
                        notes,
                        if reason == Reason::TwoPhase {
                            sentence(&StudyWarning::TwoPhaseRow)
                        } else {
                            sentence_in(self.temperature_unit, &reason)
                        },
                    );
                    row.resize(row.len() + width, "".into());
                    continue;
                }
            };
            let (value, degrees) =
                (column.unit.express(found.value), found.value * found.uncertainty / column.unit.factor);
            let is_temperature = column.property.quantity() == Quantity::Temperature;
            row.push(if is_temperature {
                Cell::Number(value, rounded_to_place(value, degrees))
            } else {
                Cell::Banded(value, found.uncertainty)
            });
            row.extend(
                self.bands
                    .then(|| if is_temperature { Cell::number(degrees, 1) } else { Cell::percent(found.uncertainty) }),
            );
            row.extend(self.methods.then(|| method_name(found.method).into()));
            // For a component that is estimated as a whole, the row has said so already.
            let is_new = |warning: &&Warning| self.estimated.is_empty() || !warning.is_of_structure();
            for warning in found.warnings.iter().filter(is_new) {
                add_once(notes, sentence_in(self.temperature_unit, warning));
            }
            self.has_extrapolated |= found.extrapolated;
            if self.citations {
                column.sources(&values, &found).into_iter().for_each(|source| add_once(&mut self.sources, source));
            }
        }
    }

    /// Adds the cells for a state's phase, values and notes. If the state could not be solved, the note says why.
    pub fn append(&mut self, calculator: &Calculator, state: &Result<State, Error>, row: &mut Vec<Cell>) {
        let mut notes: Vec<String> = state.as_ref().err().map(|error| self.explained(error)).into_iter().collect();
        row.push(state.as_ref().map(phase_label).unwrap_or_default().name().into());
        self.fill(calculator, state.as_ref().ok(), row, &mut notes);
        row.push(notes.join(" ").into());
    }

    /// The headings of [`Self::append`].
    pub fn appended_header(&self) -> Vec<String> {
        [vec!["Phase".into()], self.header(""), vec!["Note".into()]].concat()
    }

    pub fn cite(&self, footnotes: &mut Vec<String>) {
        self.sources.iter().flat_map(Source::lines).for_each(|line| add_once(footnotes, line));
    }

    /// An error as a sentence. It begins with the field's name if that is the temperature or the pressure.
    pub fn explained(&self, error: &Error) -> String {
        let names_field = matches!(error.field, Field::Temperature | Field::Pressure);
        sentence_in(self.temperature_unit, if names_field { error } else { &error.cause })
    }
}

impl Column {
    /// `last` caches the most recent vector or matrix, so that it is calculated once for all of its columns.
    fn value(&self, values: &Values, last: &mut Option<(Property, Outcome<Vec<f64>>)>) -> Outcome {
        if self.property.is_scalar() {
            return values.scalar(self.property);
        }
        last.take_if(|(property, _)| *property != self.property);
        let (_, array) = last.get_or_insert_with(|| (self.property, values.array(self.property)));
        Ok(array.clone()?.map(|entries| entries[self.entry]))
    }

    /// The sources of its value `found`. That of several phases rests on the value of each.
    fn sources(&self, values: &Values, found: &Estimate) -> Vec<Source> {
        match (&values.phases[..], self.property) {
            // A matrix names only the method of its least certain pair.
            ([only], Property::BinaryDiffusion) if let Ok(entry) = only.binary_entries() => {
                let n = only.part.phase.x.len();
                sources(only, self.property, &entry(self.entry / n, self.entry % n), &[])
            }
            ([only], property) => sources(only, property, found, &[]),
            (several, property) => {
                let of = |one: &PhaseValues| Some(sources(one, property, &one.scalar(property).ok()?, &[]));
                several.iter().filter_map(of).flatten().collect()
            }
        }
    }
}
