//! The list's columns of numbers, and one fluid's value in one of them.

use crate::calculator::property::Property;
use crate::format::fixed;
use crate::plot::Sample;
use crate::scenario::Units;
use crate::studies::wording::method_name;
use crate::units::{Quantity, Unit};

// The figures are ours. Their sizes are judged.
/// From this band on, a value is too rough to be shown without it. That of a temperature is about 10 K.
const ROUGH: f64 = 0.2;
const ROUGH_TEMPERATURE: f64 = 0.04;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Column {
    Viscosity,
    Density,
    Conductivity,
    HeatCapacity,
    BoilingPoint,
    MeltingPoint,
    MolarMass,
}

/// The unit of each column.
pub type ColumnUnits = [&'static Unit; Column::COUNT];

/// Why a value deserves less trust, if it does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    None,
    /// It is predicted, and rests on no data for this fluid.
    Estimated,
    Extrapolated,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Value {
    pub si: f64,
    /// The relative uncertainty. It is zero where the calculator states none.
    pub band: f64,
    pub mark: Mark,
    /// The method's id. It is empty for a boiling point or a molar mass.
    pub method: &'static str,
}

impl Column {
    pub const COUNT: usize = 7;
    pub const ALL: [Self; Self::COUNT] = [
        Self::Viscosity,
        Self::Density,
        Self::Conductivity,
        Self::HeatCapacity,
        Self::BoilingPoint,
        Self::MeltingPoint,
        Self::MolarMass,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Viscosity => "Viscosity",
            Self::Density => "Density",
            Self::Conductivity => "Conductivity",
            Self::HeatCapacity => "Heat capacity",
            Self::BoilingPoint => "Boiling point",
            Self::MeltingPoint => "Melting point",
            Self::MolarMass => "Molar mass",
        }
    }

    /// The calculator's property that fills it, if there is one.
    pub(super) fn property(self) -> Option<Property> {
        match self {
            Self::Viscosity => Some(Property::Viscosity),
            Self::Density => Some(Property::Density),
            Self::Conductivity => Some(Property::ThermalConductivity),
            Self::HeatCapacity => Some(Property::HeatCapacity),
            Self::MeltingPoint => Some(Property::FreezingPoint),
            Self::BoilingPoint | Self::MolarMass => None,
        }
    }

    pub(super) fn quantity(self) -> Quantity {
        match self {
            Self::MolarMass => Quantity::MolarMass,
            _ => self.property().map_or(Quantity::Temperature, Property::quantity),
        }
    }

    /// The units of a liquid's cards. Gases share them, so that a column can be read from top to bottom.
    pub fn units(units: &Units) -> ColumnUnits {
        Self::ALL.map(|column| match column {
            Self::MolarMass => Quantity::MolarMass.unit("g/mol"),
            _ => units.of(column.property().unwrap_or(Property::FreezingPoint), true),
        })
    }

    pub fn is_rough(self, value: Value) -> bool {
        value.band >= if self.quantity() == Quantity::Temperature { ROUGH_TEMPERATURE } else { ROUGH }
    }

    /// A value as the height of a point.
    pub(super) fn sample(self, value: Value, unit: &'static Unit) -> Sample {
        let degrees = (self.quantity() == Quantity::Temperature).then_some(unit.symbol);
        Sample {
            band: value.band * degrees.map_or(1.0, |_| value.si / unit.factor),
            degrees,
            method: if value.method.is_empty() { "" } else { method_name(value.method) },
            ..Sample::at(0.0, unit.express(value.si))
        }
    }

    /// A value with the digits that its band supports, and the band with its ±, if it has one.
    pub fn shown(self, value: Value, unit: &'static Unit) -> (String, String) {
        let sample = self.sample(value, unit);
        let (number, band) = sample.shown();
        match self {
            Self::BoilingPoint => (fixed(sample.y, usize::from(value.mark == Mark::None)), band),
            Self::MolarMass => (fixed(sample.y, 2), band),
            _ => (number, band),
        }
    }
}

impl Mark {
    pub fn name(self) -> &'static str {
        match self {
            Self::None => "",
            Self::Estimated => "estimated",
            Self::Extrapolated => "extrapolated",
        }
    }
}
