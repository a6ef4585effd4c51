//! One result: a property's value, its uncertainty and its sources.

use super::citing::{Source, Statement};
use super::support_words;
use super::wording::{add_once, sentence_in};
use crate::calculator::estimate::{Estimate, Evidence, Outcome};
use crate::calculator::evaluation::PhaseValues;
use crate::calculator::methods;
use crate::calculator::phase::Phase;
use crate::calculator::property::{Property, Relation};
use crate::calculator::support::Support;
use crate::format::{relative_band, rounded_to_band, rounded_to_place, significant, thousands};
use crate::messages::{StudyWarning, Warning};
use crate::units::{Quantity, Unit};

#[derive(Debug, Clone, PartialEq)]
pub struct Line {
    pub property: Property,
    pub unit: &'static Unit,
    pub outcome: Outcome,
    /// `None` if it has no value.
    pub support: Option<Support>,
    /// Whether it rests on an estimate from a molecule's structure.
    pub is_estimated: bool,
    /// The unit of the temperatures in its warnings or its reason.
    pub temperature_unit: &'static Unit,
}

impl Line {
    /// A phase's result. For an entry of a matrix, `pair` says which.
    pub fn new(
        phase: &Phase,
        property: Property,
        pair: Option<[usize; 2]>,
        outcome: Outcome,
        [unit, temperature_unit]: [&'static Unit; 2],
    ) -> Self {
        let support = outcome.as_ref().ok().map(|found| match pair {
            Some(pair) => Support::of_entry(phase, property, found.method, pair),
            None => Support::of(phase, property, found.method),
        });
        let is_estimated = (outcome.as_ref().ok().zip(support))
            .is_some_and(|(found, support)| support.rests_on_structure(phase, property, &found.warnings));
        Self { property, unit, outcome, support, is_estimated, temperature_unit }
    }

    /// Its warnings, or the reason why it has no value, as sentences.
    pub fn notes(&self) -> Vec<String> {
        match &self.outcome {
            Ok(found) => {
                let is_unsaid = self.is_estimated && !found.warnings.iter().any(Warning::is_of_structure);
                let warnings = found.warnings.iter().map(|warning| sentence_in(self.temperature_unit, warning));
                warnings.chain(is_unsaid.then(|| StudyWarning::RestsOnStructure.to_string())).collect()
            }
            Err(reason) => vec![sentence_in(self.temperature_unit, reason)],
        }
    }

    /// The uncertainty of a temperature, in degrees. A percentage would depend on where the scale has its zero.
    pub(super) fn degrees(&self) -> Option<f64> {
        let found = self.outcome.as_ref().ok().filter(|_| self.property.quantity() == Quantity::Temperature)?;
        Some(found.value * found.uncertainty / self.unit.factor)
    }

    /// What is known of this very fluid or pair, such as "14 measurements, 283 to 333 K".
    pub fn own(&self) -> String {
        self.support.map(|support| support_words::words(support, self.temperature_unit)).unwrap_or_default()
    }

    /// The same for a card, which also says so if nothing but our judgement stands behind the uncertainty. A derived
    /// property leaves that to its factors' cards.
    pub fn summary(&self) -> String {
        let is_judged = self.outcome.as_ref().is_ok_and(|found| *found.evidence() == Evidence::Judged);
        self.own() + if is_judged && !matches!(self.support, Some(Support::Derived(_))) { "; ± judged" } else { "" }
    }

    /// The evidence for the uncertainty: a short description, and a sentence with its source.
    pub fn evidence(&self) -> Option<(String, String)> {
        Some(match self.outcome.as_ref().ok()?.evidence() {
            Evidence::Measured { points, source } => {
                let short = format!("calibrated on {} measurements of its whole class", thousands(*points));
                let long = format!("The ± is {short}. Source: {source}.");
                (short, long)
            }
            Evidence::Published(source) => {
                ("as its authors state".into(), format!("The ± is as its authors state: {source}."))
            }
            Evidence::Judged => {
                ("uncertainty judged".into(), "The ± is judged, and not calibrated against measurements.".into())
            }
        })
    }

    /// The result as a sentence for a report. `subject` names the property, the mixture and the state.
    pub fn statement(&self, name: String, subject: &str, sources: Vec<Source>) -> Option<Statement> {
        let ((value, band), (evidence, _)) = (self.shown()?, self.evidence()?);
        let warnings: String = self.notes().iter().map(|warning| format!(" {warning}")).collect();
        let value = format!("{value} {}", self.unit.symbol);
        let own = self.own().replace(": ", ", ");
        Some(Statement {
            name,
            text: format!(
                "{subject}: {} {band} (95 %, {evidence}). Basis of the value: {own}.{warnings}",
                value.trim_end()
            ),
            sources,
        })
    }

    /// The sources of its value, if it has one. Results in `known` are reused.
    pub fn sources(&self, values: &PhaseValues, known: &[Line]) -> Vec<Source> {
        self.outcome.iter().flat_map(|found| sources(values, self.property, found, known)).collect()
    }

    /// The value and its uncertainty as text. The value has as many digits as the uncertainty supports.
    pub fn shown(&self) -> Option<(String, String)> {
        let found = self.outcome.as_ref().ok()?;
        let value = self.unit.express(found.value);
        if let Some(band) = self.degrees() {
            return Some((rounded_to_place(value, band), format!("± {} {}", significant(band, 1), self.unit.symbol)));
        }
        Some((rounded_to_band(value, found.uncertainty), relative_band(found.uncertainty)))
    }
}

/// The sources of the value `found` or, for a derived property, those of its factors. Results in `known` are reused.
pub fn sources(values: &PhaseValues, property: Property, found: &Estimate, known: &[Line]) -> Vec<Source> {
    let Some(method) = methods::by_id(found.method) else { return Vec::new() };
    let (phase, mut all) = (&values.part.phase, Vec::new());
    let mut ids = vec![method.id];
    match property.declaration().relation {
        Relation::Product([first, others @ ..]) if !method.gives(property) => {
            // A product has the method of its first factor, which may have been asked for.
            all = sources(values, first.0, found, known);
            for &(factor, _) in others {
                let line = known.iter().find(|line| line.property == factor);
                let outcome = line.map_or_else(|| values.scalar(factor), |line| line.outcome.clone());
                let cited = outcome.iter().flat_map(|found| sources(values, factor, found, known));
                cited.for_each(|source| add_once(&mut all, source));
            }
            return all;
        }
        Relation::Primary | Relation::Product(_) => (),
        // The other forms of diffusion rest on every pair, each of which may have a method of its own.
        _ => {
            let pairs = (0..phase.x.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
            ids.extend(
                values
                    .binary_entries()
                    .ok()
                    .map(|entry| pairs.map(move |(i, j)| entry(i, j).method))
                    .into_iter()
                    .flatten(),
            );
        }
    }
    // Beyond its range, a method's value is blended with the next one's.
    let blended = methods::giving(property.governed_by())
        .filter(|other| found.warnings.contains(&Warning::HandingOver { other: other.name }));
    for method in ids.into_iter().filter_map(methods::by_id).chain(blended) {
        add_once(&mut all, Source::of(method, phase, property));
    }
    all
}
