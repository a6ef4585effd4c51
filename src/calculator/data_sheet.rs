//! An oil from its data sheet: how it is stored as a custom fluid, and how it is worked with.

use super::fitted::{DataSheet, FittedFluid};
use crate::eos::Side;
use crate::error::Error;
use crate::fluids::{Curve, Oil, WorkingFluid};
use crate::messages::InputFault;
use crate::models::petroleum::{self, INDEX_TEMPERATURES, THINNEST};
use crate::models::viscosity_forms::Form;

// The figures are ours. Their sizes are judged, unless a comment gives a reason.
/// The band of a sheet's viscosities. A sheet gives typical values, and a batch differs from them.
const SHEET_BAND: f64 = 0.06;
/// What each factor e beyond the sheet's viscosities adds to the band.
const BAND_RATE: f64 = 0.06;
/// The most that the band gains where the oil is thinner than [`THINNEST`].
const TOO_THIN_BAND: f64 = 0.1;
/// The band of the density, from the cold end of the range to the hot end.
const DENSITY_BANDS: [f64; 3] = [0.012, 0.012, 0.025];
/// The oil's range reaches this far beyond the sheet's temperatures, in K.
const RANGE_REACH: f64 = 40.0;
/// It is extrapolated this much further, in K.
const EXTRAPOLATION_REACH: f64 = 30.0;
/// Oils lie within these slopes of Walther's line, and a typing error seldom does.
const SLOPES: std::ops::Range<f64> = 1.0..6.0;
/// A sheet's temperatures must lie within these, and be at least `LEAST_SPAN` apart, in K.
const TEMPERATURES: [f64; 2] = [200.0, 500.0];
const LEAST_SPAN: f64 = 9.9;
/// A temperature within this many kelvins of 40 or 100 °C counts as that of the viscosity index.
const STANDARD_WITHIN: f64 = 0.1;
/// The viscosity indices that are accepted.
const INDICES: std::ops::RangeInclusive<f64> = -100.0..=500.0;
/// An index is refused if it misses the sheet's own viscosity at 40 °C by more than this logarithm.
const INDEX_DISAGREEMENT: f64 = 0.1;

/// The figures on a data sheet. Of the two viscosities and the index, any two are enough.
#[derive(Clone, Copy)]
pub struct Sheet {
    /// In K.
    pub temperatures: [f64; 2],
    /// At those temperatures, in mm²/s.
    pub centistokes: [Option<f64>; 2],
    pub index: Option<f64>,
    /// At 15 °C, in kg/m³.
    pub density: f64,
}

impl Sheet {
    /// The two viscosities, with a missing one worked out from the index.
    fn completed(&self) -> Result<[f64; 2], Error> {
        let standard = (0..2).all(|k| (self.temperatures[k] - INDEX_TEMPERATURES[k]).abs() < STANDARD_WITHIN);
        let fault = |cause| Error::at_input("index", cause);
        match (self.centistokes, self.index) {
            (_, Some(index)) if !INDICES.contains(&index) => Err(fault(InputFault::IndexOutOfRange)),
            ([Some(cool), Some(hot)], Some(index))
                if standard
                    && hot >= THINNEST
                    && (petroleum::at_40(hot, index) / cool).ln().abs() > INDEX_DISAGREEMENT =>
            {
                Err(fault(InputFault::IndexDisagrees))
            }
            ([Some(cool), Some(hot)], _) => Ok([cool, hot]),
            ([None, None], _) | (_, None) => Err(fault(InputFault::SheetIncomplete)),
            _ if !standard => Err(fault(InputFault::IndexOutOfRange)),
            ([Some(cool), None], Some(index)) => {
                petroleum::at_100(cool, index).map(|hot| [cool, hot]).ok_or_else(|| fault(InputFault::IndexOutOfRange))
            }
            ([None, Some(hot)], Some(index)) if hot >= THINNEST => Ok([petroleum::at_40(hot, index), hot]),
            _ => Err(fault(InputFault::IndexOutOfRange)),
        }
    }

    /// # Errors
    /// The field is `name`, `viscosity`, `index` or `density`.
    pub fn fluid(&self, name: &str) -> Result<FittedFluid, Error> {
        let line = petroleum::walther_line(self.temperatures, self.completed()?);
        let measured = crate::numerics::extent(self.temperatures);
        if !SLOPES.contains(&line[1])
            || measured[1] - measured[0] < LEAST_SPAN
            || measured[0] < TEMPERATURES[0]
            || measured[1] > TEMPERATURES[1]
        {
            return Err(Error::at_input("viscosity", InputFault::NotLikeAnOil));
        } else if !DataSheet::DENSITIES.contains(&self.density) {
            return Err(Error::at_input("density", InputFault::NotAnOilsDensity));
        }
        let fluid = FittedFluid {
            name: name.trim().into(),
            phase: Side::Liquid,
            form: Form::Walther,
            parameters: line.into(),
            kinematic: true,
            temperature_range: [measured[0] - RANGE_REACH, measured[1] + RANGE_REACH],
            pressure_range: None,
            uncertainty: SHEET_BAND,
            molar_mass: None,
            density: Some(self.density),
            data_sheet: Some(DataSheet { temperatures: measured }),
        };
        fluid.check().map_err(|cause| Error::at_input("name", cause))?;
        Ok(fluid)
    }
}

/// The working fluid that a checked custom fluid stands for, if it is from a data sheet.
pub fn working_fluid(custom: &FittedFluid) -> Option<WorkingFluid> {
    let ([first, second], density) = (custom.data_sheet?.temperatures, custom.density?);
    let (range @ [cold, hot], walther) = (custom.temperature_range, [custom.parameters[0], custom.parameters[1]]);
    let band = |t: f64| {
        let [here, known] = [t, t.clamp(first, second)].map(|t| petroleum::centistokes(walther, t));
        custom.uncertainty + BAND_RATE * (here / known).ln().abs() + TOO_THIN_BAND * (THINNEST - here).clamp(0.0, 1.0)
    };
    let curve = |band| Some(Curve { range, band, ..Curve::default() });
    let (expansion, limits) =
        (petroleum::lubricant_expansion(density), [cold - EXTRAPOLATION_REACH, hot + EXTRAPOLATION_REACH]);
    Some(WorkingFluid {
        name: custom.name.as_str().into(),
        source: "your data sheet".into(),
        range,
        molar_mass: custom.molar_mass,
        blends: true,
        remark: Some(crate::messages::Typical::Sheet),
        oil: Some(Oil { walther, density, expansion, limits, ester: false }),
        viscosity: curve(crate::numerics::linspace(cold, hot, 15).map(band).collect()),
        density: curve(DENSITY_BANDS.into()),
        ..WorkingFluid::default()
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Property, Request};

    /// Mobil 1 5W-30, whose sheet gives 61.7 and 11.0 mm²/s, an index of 172, and 855 kg/m³.
    const SHEET: Sheet =
        Sheet { temperatures: INDEX_TEMPERATURES, centistokes: [Some(61.7), Some(11.0)], index: None, density: 855.0 };

    #[test]
    fn any_two_of_a_sheets_three_figures_give_the_third() {
        let index = Some(172.0);
        let partial = [[Some(61.7), None], [None, Some(11.0)]].map(|centistokes| Sheet { centistokes, index, ..SHEET });
        for sheet in [SHEET, Sheet { index, ..SHEET }, partial[0], partial[1]] {
            for (t, expected) in [(313.15, 61.7e-6), (373.15, 11e-6)] {
                let request = Request::new([("mine", 1.0)]).temperature(t).pressure(101_325.0);
                let report =
                    crate::calculate(&request.custom_fluid(crate::CustomFluid::of_fit(sheet.fluid("mine").unwrap())))
                        .unwrap();
                let found = report.get(Property::KinematicViscosity).unwrap().value.scalar().unwrap();
                approx::assert_relative_eq!(found, expected, max_relative = 5e-3, epsilon = 0.0);
                assert!(
                    report.get(Property::ThermalConductivity).is_ok() && report.get(Property::HeatCapacity).is_ok()
                );
            }
        }
    }

    #[test]
    fn a_sheet_that_no_oil_could_have_is_refused_at_its_field() {
        for (sheet, field) in [
            (Sheet { centistokes: [Some(11.0), Some(61.7)], ..SHEET }, "viscosity"),
            (Sheet { temperatures: [313.15; 2], ..SHEET }, "viscosity"),
            (Sheet { centistokes: [Some(61.7), None], ..SHEET }, "index"),
            (Sheet { centistokes: [Some(3.0), None], index: Some(100.0), ..SHEET }, "index"),
            (Sheet { index: Some(100.0), ..SHEET }, "index"),
            (Sheet { density: 0.855, ..SHEET }, "density"),
        ] {
            assert_eq!(sheet.fluid("mine").unwrap_err().field.to_string(), field);
        }
    }
}
