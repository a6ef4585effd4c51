//! Correlations for petroleum oils. Viscosities are in mm²/s where a name says so, and pressures are gauge.
//!
//! The originals were not read: the equations and their examples are as open programs quote them.

use crate::fluids::Oil;
use crate::numerics::bisect;

/// 15 °C, at which an oil's density is stated.
const STANDARD: f64 = 288.15;
/// 40 and 100 °C, at which the viscosity index is defined.
pub const INDEX_TEMPERATURES: [f64; 2] = [313.15, 373.15];
/// Below this, in mm²/s, there is no viscosity index, and ASTM D341's line bends.
pub const THINNEST: f64 = 2.0;

/// The function of viscosity that Walther's chart draws as a line against lg T.
pub fn walther_ordinate(centistokes: f64) -> f64 {
    (centistokes + 0.7).log10().log10()
}

/// ASTM D341: the constants of Walther's line through two temperatures and their viscosities in mm²/s.
pub fn walther_line(t: [f64; 2], centistokes: [f64; 2]) -> [f64; 2] {
    let (x, y) = (t.map(f64::log10), centistokes.map(walther_ordinate));
    let slope = (y[0] - y[1]) / (x[1] - x[0]);
    [y[0] + slope * x[0], slope]
}

pub fn centistokes([a, b]: [f64; 2], t: f64) -> f64 {
    10f64.powf(10f64.powf(a - b * t.log10())) - 0.7
}

/// ASTM D2270, table X2.1: the least viscosity at 100 °C of each row, then the quadratics for L and for H.
const REFERENCE_OILS: [[f32; 7]; 16] = [
    [2.0, 1.14673, 1.7576, -0.109, 0.84155, 1.5521, -0.077],
    [3.8, 3.38095, -15.4952, 33.196, 0.78571, 1.7929, -0.183],
    [4.4, 2.5, -7.2143, 13.812, 0.82143, 1.5679, 0.119],
    [5.0, 0.101, 16.635, -45.469, 0.04985, 9.1613, -18.557],
    [6.4, 3.35714, -23.5643, 78.466, 0.22619, 7.7369, -16.656],
    [7.0, 0.01191, 21.475, -72.87, 0.79762, -0.7321, 14.61],
    [7.7, 0.41858, 16.1558, -56.04, 0.05794, 10.5156, -28.24],
    [9.0, 0.88779, 7.5527, -16.6, 0.26665, 6.7015, -10.81],
    [12.0, 0.7672, 10.7972, -38.18, 0.20073, 8.4658, -22.49],
    [15.0, 0.97305, 5.3135, -2.2, 0.28889, 5.9741, -4.93],
    [18.0, 0.97256, 5.25, -0.98, 0.24504, 7.416, -16.73],
    [22.0, 0.91413, 7.4759, -21.82, 0.20323, 9.1267, -34.23],
    [28.0, 0.87031, 9.7157, -50.77, 0.18411, 10.1015, -46.75],
    [40.0, 0.84703, 12.6752, -133.31, 0.17029, 11.4866, -80.62],
    [55.0, 0.85921, 11.1009, -83.19, 0.1713, 11.368, -76.94],
    [70.0, 0.83531, 14.6731, -216.246, 0.16841, 11.8493, -96.947],
];

/// ASTM D2270: the viscosity at 40 °C of an oil with this one at 100 °C and this index, in mm²/s.
pub fn at_40(at_100: f64, index: f64) -> f64 {
    let row = REFERENCE_OILS.iter().rfind(|row| f64::from(row[0]) <= at_100).unwrap_or(&REFERENCE_OILS[0]);
    let [low, high] = [1, 4].map(|k| row[k..k + 3].iter().fold(0.0, |sum, c| sum * at_100 + f64::from(*c)));
    if index <= 100.0 {
        low - 0.01 * index * (low - high)
    } else {
        high / at_100.powf((1.0 + 0.00715 * (index - 100.0)).log10())
    }
}

/// The inverse of [`at_40`]. `None` if the oil would be too thin to have an index.
pub fn at_100(wanted: f64, index: f64) -> Option<f64> {
    (at_40(THINNEST, index) <= wanted).then(|| bisect(THINNEST, wanted, 60, &mut |nu| at_40(nu, index) <= wanted))
}

/// ASTM D1250, table 54D: a lubricant's expansion coefficient, from its density at 15 °C in kg/m³.
pub fn lubricant_expansion(density: f64) -> f64 {
    0.6278 / density
}

/// ASTM D1250, in kg/m³.
pub fn density(oil: &Oil, t: f64) -> f64 {
    let rise = oil.expansion * (t - STANDARD);
    oil.density * (-rise * (1.0 + 0.8 * rise)).exp()
}

fn specific_gravity(oil: &Oil) -> f64 {
    oil.density / 999.0
}

/// Cragoe, Bureau of Standards Miscellaneous Publication 97 (1929), eq. 4.
pub fn conductivity(oil: &Oil, t: f64) -> f64 {
    0.1172 * (1.0 - 0.00054 * (t - 273.15)) / specific_gravity(oil)
}

/// Cragoe's eq. 5, in J/(kg·K).
pub fn heat_capacity(oil: &Oil, t: f64) -> f64 {
    (1684.0 + 3.39 * (t - 273.15)) / specific_gravity(oil).sqrt()
}

/// Kouzel: the factor by which pressure raises a viscosity. Of two programs that quote it, one has base 10 and one base e.
/// Only base 10 agrees with the reference correlation of dodecane.
pub fn thickening(viscosity: f64, p: f64) -> f64 {
    10f64.powf(p / 6.894_757e6 * (0.0239 + 0.01638 * (1e3 * viscosity).powf(0.278)))
}

/// Dowson and Higginson: the factor by which pressure raises the density.
pub fn compression(p: f64) -> f64 {
    (5.9e8 + 1.34 * p) / (5.9e8 + p)
}

/// Riazi and Daubert's estimate from the viscosities at 38 and 99 °C. The bounds are ours.
pub fn molar_mass(oil: &Oil) -> f64 {
    let (gravity, [cool, hot]) = (specific_gravity(oil), [310.93, 372.04].map(|t| centistokes(oil.walther, t)));
    let viscous = cool.powf(1.1228 * gravity - 1.2435) * hot.powf(3.4758 - 3.038 * gravity);
    (0.22356 * viscous * gravity.powf(-0.6665)).clamp(0.1, 1.5)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::models::checks::close;

    /// Expected values: the standard's three examples, whose indices are rounded to whole numbers.
    #[test]
    fn the_viscosity_index_matches_the_examples_of_astm_d2270() {
        for (cool, hot, index) in [(73.3, 8.86, 92.0), (22.83, 5.05, 156.0), (53.47, 7.8, 111.0)] {
            close(at_40(hot, index), cool, 4e-3);
            close(at_100(cool, index).unwrap(), hot, 4e-3);
        }
        assert_eq!(at_100(4.0, 100.0), None);
    }

    /// Expected values: the examples of the lubricant module of ROSS.
    #[test]
    fn density_conductivity_and_heat_capacity_match_independent_code() {
        let oil = |density| Oil {
            walther: [9.0, 3.5],
            density,
            expansion: lubricant_expansion(density),
            limits: [0.0; 2],
            ester: false,
        };
        close(density(&oil(870.0), 313.15), 854.223, 1e-5);
        close(conductivity(&oil(0.8718 * 999.0), 313.15), 0.1315, 5e-4);
        close(heat_capacity(&oil(0.8718 * 999.0), 313.15), 1948.8, 1e-4);
    }
}
