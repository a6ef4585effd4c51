//! A figure as text: its footer, its description and its table.

use super::figure::Figure;
use super::series::{Sample, Style};
use crate::format::significant;
use crate::numerics::extent;
use crate::table::{Cell, Table};

impl Figure {
    /// The main curve's methods, and the meaning of the marks that the figure has.
    pub(super) fn footer(&self) -> String {
        let mut methods: Vec<&str> = Vec::new();
        for sample in self.main_samples() {
            methods.extend(Some(sample.method).filter(|method| !method.is_empty() && !methods.contains(method)));
        }
        let parts = [
            (!methods.is_empty(), &*format!("Method: {}.", methods.join(", "))),
            (self.series.iter().any(|series| series.style == Style::Banded), "Shaded: 95 % band."),
            (self.marker.is_some(), "Ring: the chosen state."),
        ]
        .map(|(applies, text)| if applies { format!("{text} ") } else { String::new() });
        parts.concat()
    }

    /// The figure in words, for those who cannot see it.
    pub fn description(&self) -> String {
        if let Some(map) = &self.map {
            let [low, high] = extent(map.drawn().map(|node| node.sample.y)).map(|value| significant(value, 3));
            return format!("{}. A map of {}, from {low} to {high}.", self.title, map.axis.label);
        }
        let mut text = format!("{}. {} against {}.", self.title, self.y.label, self.x.label);
        for series in self.series.iter().filter(|series| series.style != Style::Guide).take(6) {
            if let (Some(first), Some(last)) = (series.drawn().next(), series.drawn().last()) {
                let [low, high] = extent(series.drawn().map(|sample| sample.y));
                let [x0, y0, x1, y1, low, high] =
                    [first.x, first.y, last.x, last.y, low, high].map(|value| significant(value, 3));
                text += &format!(" {}: from {y0} at {x0} to {y1} at {x1}; least {low}, greatest {high}.", series.name);
            }
        }
        if let Some(shade) = self.shade {
            let [from, to] = shade.range.map(|x| significant(x, 3));
            text += &format!(" Shaded from {from} to {to}: {}.", shade.name);
        }
        if let Some(measured) = &self.measured {
            let [from, to] = measured.range.map(|x| significant(x, 3));
            text += &format!(" A bar from {from} to {to}: {}.", measured.name);
        }
        for boundary in &self.boundaries {
            text += &format!(" Marked near {}: {}.", significant(boundary.x, 3), boundary.name);
        }
        text
    }

    /// The same points as a table, with their methods and uncertainties.
    pub fn table(&self) -> Table {
        let (header, rows): ([&str; 3], Vec<([Cell; 2], &Sample)>) = match &self.map {
            Some(map) => {
                let rows = map.drawn().map(|node| (node.at.map(|value| Cell::number(value, 5)), &node.sample));
                ([&self.x.label, &self.y.label, &map.axis.label], rows.collect())
            }
            None => {
                let samples = self.series.iter().flat_map(|series| series.drawn().map(|sample| (&series.name, sample)));
                let rows = samples.map(|(series, sample)| {
                    let name =
                        if sample.name.is_empty() { series.into() } else { format!("{} ({series})", sample.name) };
                    ([Cell::from(name), Cell::number(sample.x, 5)], sample)
                });
                (["Series", &self.x.label, &self.y.label], rows.collect())
            }
        };
        let (mut table, banded) =
            (Table::new(&self.title, &header), rows.iter().any(|(_, sample)| !sample.method.is_empty()));
        if banded {
            table.header.extend(["Uncertainty, ± %", "Method", "Phase", "Note"].map(String::from));
            table.has_notes = true;
        }
        for (place, sample) in rows {
            let mut row = Vec::from(place);
            row.push(Cell::Number(sample.y, sample.shown().0));
            if banded {
                let band = match sample.degrees {
                    _ if sample.band == 0.0 => "".into(),
                    Some(symbol) => Cell::degrees(sample.band, symbol),
                    None => Cell::percent(sample.band),
                };
                let note = if sample.extrapolated { "extrapolated" } else { "" };
                row.extend([band, sample.method.into(), sample.phase.name().into(), note.into()]);
            }
            table.rows.push(row);
        }
        table
    }
}
