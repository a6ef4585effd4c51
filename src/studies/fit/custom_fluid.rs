//! Saving a fit as a custom fluid.

use super::series::Series;
use crate::calculator::fitted::FittedFluid;
use crate::eos::Side;
use crate::error::Error;
use crate::fitting::Fit;
use crate::messages::InputFault;
use crate::models::viscosity_forms::{Conditions, Form};
use crate::numerics::extent;

impl Series {
    /// The fit as a custom fluid, which is valid over the range of the points that were used.
    pub fn custom_fluid(
        &self,
        excluded: &[usize],
        fit: &Fit,
        name: &str,
        molar_mass: Option<f64>,
        density: Option<f64>,
    ) -> Result<FittedFluid, Error> {
        let (data, first) = (self.data(excluded), self.points[0]);
        if fit.model.form == Form::GrunbergNissan || first.temperature.is_none() {
            return Err(Error::at_input("name", InputFault::FitIsNoFluid));
        }
        let [coldest, hottest] = [-1.0, 1.0].map(|sign| {
            data.at.iter().copied().max_by(|a, b| (sign * a.t).total_cmp(&(sign * b.t))).unwrap_or_default()
        });
        // If the table names no phase, a viscosity that rises with temperature or is very low is taken to be a gas's.
        let rises = fit.value(Conditions { t: hottest.t, ..coldest }) > fit.value(coldest);
        let thin = !data.kinematic && extent(data.ln_values.iter().copied())[0] < 4e-5f64.ln();
        let fluid = FittedFluid {
            name: name.trim().into(),
            phase: first.phase.unwrap_or(if rises || thin { Side::Vapor } else { Side::Liquid }),
            form: fit.model.form,
            parameters: fit.values.clone(),
            kinematic: data.kinematic,
            temperature_range: [coldest.t, hottest.t],
            pressure_range: first.pressure.map(|_| data.range(|at| at.p.max(1.0))),
            // Scatter shows a viscometer's precision but not its calibration, which is seldom better than 1 %.
            uncertainty: fit.prediction_band(coldest).max(fit.prediction_band(hottest)).hypot(0.01),
            molar_mass,
            density,
            data_sheet: None,
        };
        fluid.check().map_err(|cause| Error::at_input("name", cause))?;
        Ok(fluid)
    }
}
