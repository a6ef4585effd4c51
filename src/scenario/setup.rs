//! A mixture and its conditions as they were typed, and their conversion to a request.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::defaults::is_default;
use super::fluid_text;
use super::keyed::keyed;
use super::known_texts::KnownTexts;
use crate::calculator::custom::CustomFluid;
use crate::calculator::known_values::KnownValues;
use crate::calculator::property::Property;
use crate::calculator::request::{Basis, Request};
use crate::calculator::resolved::Calculator;
use crate::eos::Side;
use crate::error::{Error, Field};
use crate::format::{converted, typed};
use crate::loaded::catalogue;
use crate::messages::InputFault;
use crate::units::{Quantity, Unit, parse_number, parse_quantity, split_number};

keyed!(
    /// Which conditions fix the state.
    StateKind {
        Both "tp" "Temperature and pressure",
        WithDensity "td" "Temperature and density",
        LiquidAtT "liquid-t" "Saturated liquid at T",
        VaporAtT "vapor-t" "Saturated vapour at T",
        LiquidAtP "liquid-p" "Saturated liquid at p",
        VaporAtP "vapor-p" "Saturated vapour at p"
    }
);

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Row {
    pub fluid: String,
    pub amount: String,
}

/// What was typed, and the unit of a bare number.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Amount {
    pub text: String,
    pub unit: String,
    /// Whether it came with an example, so that the user has not chosen it.
    #[serde(skip_serializing_if = "is_default")]
    pub suggested: bool,
}

/// Which row makes up the rest when another's amount is edited. It acts only on edits: every row keeps its own amount,
/// and a calculation reads nothing else.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Balance {
    /// Water if it is the solvent, or else the last of two.
    #[default]
    Automatic,
    /// This one of two rows, because the other was edited first.
    OfTwo(usize),
    /// None while this row is edited, because the amounts were proportions when that began. A half-typed number may make
    /// them sum to 100 or 1 by chance.
    Paused(usize),
    Chosen(usize),
    Off,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Setup {
    pub rows: Vec<Row>,
    #[serde(skip_serializing_if = "is_default")]
    pub known: Vec<KnownTexts>,
    #[serde(skip_serializing_if = "is_default")]
    pub balance: Balance,
    pub basis: Basis,
    pub state: StateKind,
    pub temperature: Amount,
    pub pressure: Amount,
    #[serde(skip_serializing_if = "is_default")]
    pub density: Amount,
    /// The relative humidity in per cent. If it is given, the rows describe the dry gas, and water is added to it.
    pub humidity: Option<String>,
    /// Method ids by property id.
    pub methods: BTreeMap<String, String>,
}

impl StateKind {
    pub fn has_temperature(self) -> bool {
        !matches!(self, Self::LiquidAtP | Self::VaporAtP)
    }

    pub fn has_pressure(self) -> bool {
        !matches!(self, Self::LiquidAtT | Self::VaporAtT | Self::WithDensity)
    }

    pub(super) fn side(self) -> Option<Side> {
        match self {
            Self::Both | Self::WithDensity => None,
            Self::LiquidAtT | Self::LiquidAtP => Some(Side::Liquid),
            Self::VaporAtT | Self::VaporAtP => Some(Side::Vapor),
        }
    }
}

impl Amount {
    pub fn new(text: &str, quantity: Quantity) -> Self {
        let (number, unit) = split_number(text);
        Self::in_unit(number, quantity.unit(unit))
    }

    pub fn in_unit(text: impl Into<String>, unit: &Unit) -> Self {
        Self { text: text.into(), unit: unit.symbol.into(), suggested: false }
    }

    /// Sets the text, as the user's own.
    pub fn enter(&mut self, text: String) {
        (self.text, self.suggested) = (text, false);
    }

    /// The unit that applies. One that was typed in the field takes priority over the menu's.
    pub fn unit(&self, quantity: Quantity) -> &'static Unit {
        quantity.find(split_number(&self.text).1).unwrap_or(quantity.unit(&self.unit))
    }

    pub fn si(&self, quantity: Quantity) -> Result<f64, InputFault> {
        Ok(parse_quantity(&self.text, quantity, quantity.unit(&self.unit))?.0)
    }

    /// Converts the text to another unit. Text that cannot be parsed is left as it is.
    pub fn convert(&mut self, quantity: Quantity, unit: &Unit) {
        if let Ok(si) = self.si(quantity) {
            let written = |unit: &Unit, si: f64, digits| converted(unit.express(si), digits);
            // Use the shorter number if it converts back exactly, so that 1 bar does not become 0.9999997 after a round
            // trip.
            let (old, short) = (self.unit(quantity), written(unit, si, 5));
            let back = short.parse().map(|value| written(old, unit.to_si(value), 7));
            self.text = if back == Ok(written(old, si, 7)) { short } else { written(unit, si, 7) };
        }
        self.unit = unit.symbol.into();
    }

    pub fn label(&self, quantity: Quantity) -> String {
        format!("{} {}", split_number(&self.text).0.replace('-', "−"), self.unit(quantity).symbol)
    }
}

impl Row {
    /// A row that has just been added does not count until something is typed in it.
    fn is_blank(&self) -> bool {
        self.fluid.trim().is_empty() && self.amount.trim().is_empty()
    }

    pub(super) fn is_water(&self) -> bool {
        fluid_text::meaning(&self.fluid).is_some_and(|meaning| meaning.is_water(catalogue()))
    }

    /// Its fluid, for a caption.
    pub fn label(&self) -> String {
        fluid_text::label(&self.fluid)
    }

    pub fn fraction(&self) -> Result<f64, InputFault> {
        parse_number(self.amount.trim().trim_end_matches('%'), None)
    }
}

impl Setup {
    /// From "nitrogen=79; oxygen=21", a temperature and a pressure.
    pub fn new(rows: &str, temperature: &str, pressure: &str) -> Self {
        let row = |row: &str| {
            let (fluid, amount) = row.rsplit_once('=').unwrap_or((row, "100"));
            Row { fluid: fluid.trim().into(), amount: amount.trim().into() }
        };
        let (temperature, pressure) =
            (Amount::new(temperature, Quantity::Temperature), Amount::new(pressure, Quantity::Pressure));
        Self { rows: rows.split(';').map(row).collect(), temperature, pressure, ..Self::default() }
    }

    /// The temperature, the pressure or the density.
    pub fn amount(&self, quantity: Quantity) -> &Amount {
        match quantity {
            Quantity::Temperature => &self.temperature,
            Quantity::Pressure => &self.pressure,
            _ => &self.density,
        }
    }

    pub fn amount_mut(&mut self, quantity: Quantity) -> &mut Amount {
        match quantity {
            Quantity::Temperature => &mut self.temperature,
            Quantity::Pressure => &mut self.pressure,
            _ => &mut self.density,
        }
    }

    /// The conditions that fix the state and that the user has chosen.
    pub fn own_conditions(&self) -> Vec<Quantity> {
        let used = [
            (Quantity::Temperature, self.state.has_temperature()),
            (Quantity::Pressure, self.state.has_pressure()),
            (Quantity::Density, self.state == StateKind::WithDensity),
        ];
        used.into_iter().filter(|&(quantity, used)| used && !self.amount(quantity).suggested).map(|row| row.0).collect()
    }

    /// Changes which conditions fix the state. If the density becomes one of them, it starts at the current state's
    /// value.
    pub fn fix_by(&mut self, kind: StateKind, customs: &[CustomFluid]) {
        let density =
            |calculator: Calculator| calculator.values(&calculator.state().ok()?).scalar(Property::Density).ok();
        if kind == StateKind::WithDensity
            && let Some(found) = self.calculator(customs).ok().and_then(density)
        {
            let unit = self.density.unit(Quantity::Density);
            self.density = Amount::in_unit(typed(unit.express(found.value), 7), unit);
        }
        (self.state, self.temperature.suggested, self.pressure.suggested) = (kind, false, false);
    }

    /// The indices of the rows that are not blank. These become the request's components.
    pub fn used_rows(&self) -> Vec<usize> {
        (0..self.rows.len()).filter(|&i| !self.rows[i].is_blank()).collect()
    }

    /// Whether a row is the water that makes up the rest of a solution, so that its amount is ignored.
    pub fn is_solvent(&self, row: &Row) -> bool {
        self.basis.concentration_unit().is_some() && row.is_water()
    }

    /// A row's amount in the basis. A per cent sign is refused where the basis is not in per cent.
    fn amount_of(&self, row: &Row) -> Result<f64, InputFault> {
        match self.basis.concentration_unit() {
            Some(unit) if self.basis != Basis::Brix && row.amount.contains('%') => {
                Err(InputFault::PercentAsConcentration(unit))
            }
            _ => row.fraction(),
        }
    }

    /// Scales the amounts to a sum of 100, if they are all numbers.
    pub fn normalise(&mut self) {
        let amounts: Result<Vec<f64>, _> = self.used_rows().into_iter().map(|i| self.rows[i].fraction()).collect();
        let Ok(amounts) = amounts else { return };
        let total: f64 = amounts.iter().sum();
        if self.basis.concentration_unit().is_none() && total.is_normal() && amounts.iter().all(|amount| *amount >= 0.0)
        {
            for (i, amount) in self.used_rows().into_iter().zip(amounts) {
                self.rows[i].amount = typed(100.0 * amount / total, 5);
            }
            if let Balance::Paused(_) = self.balance {
                self.balance = Balance::Automatic;
            }
        }
    }

    /// One row's share of the total, if there are several rows and all are numbers.
    pub fn share(&self, row: usize) -> Option<f64> {
        let total: f64 = self.used_rows().into_iter().map(|i| self.rows[i].fraction().ok()).sum::<Option<f64>>()?;
        Some(self.rows.get(row)?.fraction().ok()? / total)
            .filter(|share| (0.0..=1.0).contains(share) && self.used_rows().len() > 1)
            .filter(|_| self.basis.concentration_unit().is_none())
    }

    /// Gives one row this share of 100, while the others keep their proportions.
    pub fn set_share(&mut self, row: usize, share: f64) {
        let amount = |i: usize| self.rows[i].fraction().unwrap_or(0.0);
        let others: f64 = self.used_rows().into_iter().filter(|i| *i != row).map(amount).sum();
        if self.basis.concentration_unit().is_some() {
            return;
        }
        if share < 1.0 {
            let (scale, even) =
                (100.0 * (1.0 - share) / others, 100.0 * (1.0 - share) / (self.used_rows().len() - 1) as f64);
            for i in self.used_rows() {
                let own = self.rows[i].fraction().unwrap_or(0.0);
                self.rows[i].amount = typed(
                    if i == row {
                        100.0 * share
                    } else if others > 0.0 {
                        own * scale
                    } else {
                        even
                    },
                    5,
                );
            }
        } else {
            // Stop just short of 100 %, where the other amounts would all be zero and their proportions lost.
            self.set_share(row, 0.9999);
        }
    }

    /// What was typed as known of the fluid that a row names.
    pub fn known_of(&self, fluid: &str) -> Option<&KnownTexts> {
        self.known.iter().find(|known| known.fluid == fluid.trim())
    }

    /// The same, to be edited.
    pub fn known_mut(&mut self, fluid: &str) -> &mut KnownTexts {
        let at = self.known.iter().position(|known| known.fluid == fluid.trim()).unwrap_or_else(|| {
            self.known.push(KnownTexts { fluid: fluid.trim().into(), ..KnownTexts::default() });
            self.known.len() - 1
        });
        &mut self.known[at]
    }

    /// Forgets the known values that are blank, or whose fluid is in no row.
    pub(super) fn prune_known(&mut self) {
        self.known.retain(|known| {
            self.rows.iter().any(|row| row.fluid.trim() == known.fluid)
                && known.texts().iter().any(|text| !text.is_empty())
        });
    }

    /// Chooses the method for a property. An empty id restores the automatic choice.
    pub fn choose(&mut self, property: Property, id: &str) {
        if id.is_empty() {
            self.methods.remove(property.id())
        } else {
            self.methods.insert(property.id().into(), id.into())
        };
    }

    /// # Errors
    /// The error's field is `temperature`, `components[2].fraction` or the like, where 2 counts among [`Self::used_rows`].
    pub fn request(&self, customs: &[CustomFluid]) -> Result<Request, Error> {
        let rows = self.used_rows();
        let component = |(at, &i): (usize, &usize)| {
            let row = &self.rows[i];
            // One fluid on its own needs no amount.
            let alone = rows.len() == 1 && row.amount.trim().is_empty() && self.basis.concentration_unit().is_none();
            let fraction = if alone || self.is_solvent(row) { Ok(1.0) } else { self.amount_of(row) };
            Ok((
                fluid_text::request_name(&row.fluid, customs),
                fraction.map_err(|cause| Error::new(Field::Fraction(at), cause))?,
            ))
        };
        let mut request =
            Request::new(rows.iter().enumerate().map(component).collect::<Result<Vec<_>, Error>>()?).basis(self.basis);
        for (at, &i) in rows.iter().enumerate() {
            let values = self.known_of(&self.rows[i].fluid).map(KnownTexts::values).transpose();
            let values = values.map_err(|(path, cause)| Error::new(Field::Known(at, path.into()), cause))?;
            request.components[at].known = values.map(|values| KnownValues { values, ..KnownValues::default() });
        }
        let read = |given: bool, amount: &Amount, quantity, field: Field| {
            given.then(|| amount.si(quantity).map_err(|cause| Error::new(field, cause))).transpose()
        };
        request.temperature =
            read(self.state.has_temperature(), &self.temperature, Quantity::Temperature, Field::Temperature)?;
        request.pressure = read(self.state.has_pressure(), &self.pressure, Quantity::Pressure, Field::Pressure)?;
        request.density = read(self.state == StateKind::WithDensity, &self.density, Quantity::Density, Field::Density)?;
        (request.saturated, request.methods) = (self.state.side(), Some(self.methods.clone()));
        let humidity = self.humidity.as_ref().map(|text| parse_number(text.trim().trim_end_matches('%'), None));
        let humidity = humidity.transpose().map_err(|cause| Error::new(Field::RelativeHumidity, cause))?;
        request.relative_humidity = humidity.map(|percent| percent / 100.0);
        Ok(Request { custom_fluids: Some(customs.to_vec()), ..request })
    }

    pub fn calculator(&self, customs: &[CustomFluid]) -> Result<Calculator, Error> {
        crate::loaded::calculator(&self.request(customs)?)
    }
}
