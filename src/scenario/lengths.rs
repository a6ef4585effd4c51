//! The limits on the length of a scenario's texts.

use super::document::Scenario;
use crate::fluids::smiles;
use crate::messages::Unreadable;
use crate::text_limits::{self, BLOCK, LINE, NAME};

impl Scenario {
    /// Every text but the custom fluids', which have their own check, with its limit.
    fn texts(&self) -> Vec<(&String, usize)> {
        let Self { plot, diffusion, fit, tables, units, .. } = self;
        let mut names = vec![&self.lesson, &plot.property, &fit.model];
        let (mut fluids, mut lines) = (vec![&fit.overlay], Vec::new());
        for setup in self.pinned.iter().chain([&self.setup]) {
            let conditions = [&setup.temperature, &setup.pressure, &setup.density];
            fluids.extend(setup.rows.iter().map(|row| &row.fluid));
            for known in &setup.known {
                fluids.push(&known.fluid);
                lines.extend(known.texts());
            }
            names.extend(conditions.map(|amount| &amount.unit));
            names.extend(setup.methods.keys().chain(setup.methods.values()));
            lines.extend(setup.rows.iter().map(|row| &row.amount).chain(conditions.map(|amount| &amount.text)));
            lines.extend(&setup.humidity);
        }
        names.extend(units.chosen.keys().chain(units.chosen.values()).chain(tables.properties.iter().flatten()));
        names.extend(self.inputs.keys().chain(fit.answers.keys()).chain(tables.answers.keys()));
        lines.extend(fit.answers.values().chain(tables.answers.values()));
        for axes in [&plot.axes, &diffusion.axes] {
            lines.extend([&axes.from, &axes.to].into_iter().chain(&axes.pressures));
        }
        for steps in [&tables.temperature, &tables.pressure, &tables.fraction] {
            lines.extend([&steps.from, &steps.to, &steps.step]);
        }
        let blocks = self.inputs.values().chain([&fit.text, &plot.members]).chain(&tables.text).collect();
        let groups = [(names, NAME), (lines, LINE), (blocks, BLOCK)];
        let others = groups.into_iter().flat_map(|(texts, most)| texts.into_iter().map(move |text| (text, most)));
        others.chain(fluids.into_iter().map(|text| (text, smiles::length_limit(text)))).collect()
    }

    pub(super) fn check_lengths(&self) -> Result<(), Unreadable> {
        let too_long = self.texts().into_iter().find(|(text, most)| text_limits::check(text, *most).is_err());
        too_long.map_or(Ok(()), |(_, most)| Err(Unreadable::TextTooLong { most }))
    }
}
