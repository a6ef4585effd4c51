//! A setup in a few words, for captions and legends.

use super::setup::{Row, Setup, StateKind};
use crate::calculator::request::Basis;
use crate::eos::Side;
use crate::format::typed;
use crate::units::{Quantity, Unit};

impl Setup {
    /// The unit that the user works in, which the page's messages follow.
    pub fn temperature_unit(&self) -> &'static Unit {
        self.temperature.unit(Quantity::Temperature)
    }

    /// The mixture in a few words, such as "70 % water, 30 % glycol (by mass)".
    pub fn mixture_label(&self) -> String {
        let rows: Vec<&Row> = self.used_rows().into_iter().map(|i| &self.rows[i]).collect();
        if let Some(unit) = self.basis.concentration_unit() {
            let solutes = rows.iter().filter(|row| !self.is_solvent(row));
            let parts: Vec<_> = solutes.map(|row| format!("{} {unit} {}", row.amount.trim(), row.label())).collect();
            return if parts.is_empty() { "water".into() } else { parts.join(", ") + " in water" };
        }
        let total: f64 = rows.iter().filter_map(|row| row.fraction().ok()).sum();
        let present: Vec<&&Row> = rows.iter().filter(|row| row.fraction() != Ok(0.0)).collect();
        let part = |row: &&&Row| match row.fraction() {
            Ok(fraction) if present.len() > 1 => {
                format!(
                    "{} % {}",
                    typed(100.0 * fraction / total, if fraction > 0.99 * total { 5 } else { 3 }),
                    row.label()
                )
            }
            _ => row.label(),
        };
        let mut label = present.iter().take(4).map(part).collect::<Vec<_>>().join(", ");
        if let ([a, b], [main]) = (&rows[..], &present[..]) {
            label = format!("a trace of {} in {label}", if std::ptr::eq(*a, **main) { b } else { a }.label());
        } else if present.len() > 4 {
            label += &format!(" and {} more", present.len() - 4);
        }
        match (self.basis, &self.humidity) {
            (_, Some(humidity)) => {
                format!("{label} at {} % relative humidity", humidity.trim().trim_end_matches(['%', ' ']))
            }
            (Basis::Mole, _) if present.len() > 1 => label + " by mole",
            (Basis::Mass, _) if present.len() > 1 => label + " by mass",
            (Basis::Volume, _) if present.len() > 1 => label + " by volume",
            _ => label,
        }
    }

    /// The conditions in a few words, leaving out the quantity that a plot varies.
    pub fn conditions_label(&self, without: Option<Quantity>) -> String {
        let saturated = self
            .state
            .side()
            .map(|side| if side == Side::Liquid { "saturated liquid" } else { "saturated vapour" }.to_owned());
        let amounts = [
            (self.state.has_temperature(), &self.temperature, Quantity::Temperature),
            (self.state.has_pressure(), &self.pressure, Quantity::Pressure),
            (
                self.state == StateKind::WithDensity && without != Some(Quantity::Pressure),
                &self.density,
                Quantity::Density,
            ),
        ];
        let shown = amounts.into_iter().filter(|(given, _, quantity)| {
            *given && without != Some(*quantity) && (saturated.is_none() || without.is_none())
        });
        saturated
            .clone()
            .into_iter()
            .chain(shown.map(|(_, amount, quantity)| amount.label(quantity)))
            .collect::<Vec<_>>()
            .join(", ")
    }
}
