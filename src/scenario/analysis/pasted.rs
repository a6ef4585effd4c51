//! Reading a pasted text, and making it the scenario's mixture.

use super::rows::{decimal_mark, listed_names, one_name, rows_of, with_usual_prefix};
use super::structures::{shielded, unshielded};
use super::words::{self, BALANCES, TRACES, begins_with_fluid, has_amount, is_fluid, is_property, is_total};
use super::{dashes, layout};
use crate::calculator::custom::CustomFluid;
use crate::calculator::request::Basis;
use crate::calculator::resolved::MAX_COMPONENTS;
use crate::fluids::smiles;
use crate::format::{narrowed, typed};
use crate::messages::{Cause, InputFault, RequestFault};
use crate::scenario::document::Scenario;
use crate::scenario::plot_choices::{Axes, Family};
use crate::scenario::setup::{Balance, Row, Setup};
use crate::text_limits;

#[derive(Debug, Default, PartialEq)]
pub struct Analysis {
    pub rows: Vec<Row>,
    /// The basis of the amounts, if the text states it.
    pub basis: Option<Basis>,
    /// Whether the text gives liquid volumes, which then apply even if the mixture is a gas at the current state.
    of_liquids: bool,
    /// The row that the text calls the balance.
    balance: Option<usize>,
    /// Why the text was not read, if it was too long.
    refusal: Option<RequestFault>,
}

impl Analysis {
    pub fn read(text: &str) -> Self {
        if let Err(cause) = text_limits::check(text, text_limits::BLOCK) {
            return Self { refusal: Some(cause), ..Self::default() };
        }
        let mut analysis = Self::split(&shielded(&narrowed(text).replace('\r', "\n")));
        analysis.rows.iter_mut().for_each(|row| row.fluid = unshielded(&row.fluid));
        analysis
    }

    fn split(text: &str) -> Self {
        let text = dashes::resolved(text);
        let names = listed_names(text.trim());
        let is_name = |name: &&str| is_fluid(name) || !has_amount(name);
        if names.iter().all(is_name) {
            let rows = names.into_iter().map(|name| Row { fluid: with_usual_prefix(name), amount: String::new() });
            return Self { rows: rows.collect(), ..Self::default() };
        }
        let (lines, basis) = layout::lines(&words::with_olefins_named(&text));
        let mark = decimal_mark(&lines);
        let rows_in = |whole: f64| {
            lines
                .iter()
                .flat_map(move |line| rows_of(line, mark, whole))
                .filter(|row| !is_total(&row.fluid) && !is_property(&row.fluid))
        };
        let sum_of = |whole: f64| rows_in(whole).filter_map(|row| row.fraction().ok()).sum::<f64>();
        let has_balance = rows_in(0.0).any(|row| BALANCES.contains(&row.amount.to_lowercase().as_str()));
        let whole = if !has_balance && (0.9..1.02).contains(&sum_of(0.0)) { 1.0 } else { 100.0 };
        // A fluid whose amount cannot be read, such as "Methane n/a", keeps its row to be corrected.
        let names_fluid =
            |row: &Row| is_fluid(&row.fluid) || words::words(&row.fluid).iter().any(|word| begins_with_fluid(word));
        let is_heading = |row: &Row| row.amount.is_empty() && !names_fluid(row);
        let rows = rows_in(whole).map(|row| Row { fluid: one_name(with_usual_prefix(&row.fluid)), ..row });
        let (mut rows, sum): (Vec<Row>, _) = (rows.skip_while(is_heading).collect(), sum_of(whole));
        let balance = rows.iter().position(|row| BALANCES.contains(&row.amount.to_lowercase().as_str()));
        for row in &mut rows {
            match row.amount.to_lowercase().as_str() {
                amount if BALANCES.contains(&amount) => row.amount = typed(100.0 - sum, 7),
                amount if TRACES.contains(&amount) || amount.starts_with('<') => row.amount = "0".into(),
                _ => (),
            }
        }
        Self { rows, basis, of_liquids: words::says_liquid_volume(&text), balance, refusal: None }
    }

    /// Whether the text is clearly a list or an analysis, rather than one name or one number.
    pub fn names_several(&self) -> bool {
        let known = self.rows.iter().filter(|row| is_fluid(&row.fluid)).count();
        self.rows.len() > 1 && 2 * known >= self.rows.len()
    }

    fn is_list(&self) -> bool {
        self.rows.iter().all(|row| row.amount.is_empty())
    }

    /// Makes the analysis the scenario's mixture. For a list of names without amounts, the first fluid becomes the
    /// mixture and the others are plotted beside it.
    pub fn apply(&self, scenario: &mut Scenario, customs: &[CustomFluid]) -> Result<(), Cause> {
        if let Some(cause) = &self.refusal {
            return Err(cause.clone().into());
        } else if self.rows.is_empty() {
            return Err(InputFault::NoAnalysis.into());
        } else if self.rows.len() > MAX_COMPONENTS {
            return Err(RequestFault::ComponentCount { given: self.rows.len(), most: MAX_COMPONENTS }.into());
        }
        for row in &self.rows {
            text_limits::check(&row.fluid, smiles::length_limit(&row.fluid))
                .and(text_limits::check(&row.amount, text_limits::LINE))?;
        }
        let rows = self.rows[..if self.is_list() { 1 } else { self.rows.len() }].to_vec();
        let basis = self.basis.or(scenario.own_basis().filter(|_| !self.is_list())).unwrap_or_default();
        scenario.replace_mixture(rows, basis);
        let setup = &mut scenario.setup;
        setup.balance = self.balance.map_or(Balance::Automatic, Balance::Chosen);
        // For a gas, volume fractions equal mole fractions.
        let is_liquid = |setup: &Setup| {
            setup
                .calculator(customs)
                .is_ok_and(|calculator| calculator.state().is_ok_and(|state| state.first().is_liquid()))
        };
        if setup.basis == Basis::Volume && !self.of_liquids && !is_liquid(setup) {
            setup.basis = Basis::Mole;
        }
        if self.is_list() && self.rows.len() > 1 {
            let others: Vec<&str> = self.rows[1..].iter().map(|row| row.fluid.as_str()).collect();
            (scenario.plot.family, scenario.plot.members) = (Family::Fluids, others.join("; "));
            if !Family::Fluids.suits(scenario.plot.axes.against) {
                scenario.plot.axes = Axes::default();
            }
        }
        Ok(())
    }
}
