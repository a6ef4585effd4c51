//! One similarity law for dense fluids (E. G. Aznakaev, Zh. Tekh. Fiz. 60, no. 10, 1990).
//!
//! Our copy of eq. 1 is garbled, so this is a reconstruction from the text and the figure:
//! `ln β* = α₀ ρ*/T* − α₁ ρ*^(5/3)/T*²`, where β* is a property over its dilute-gas value and ρ* and T* are reduced
//! by their critical values.

use crate::numerics::regress;

/// α₀ and α₁.
pub const PUBLISHED: [f64; 2] = [1.0, 0.25];
/// The law is stated for an [`abscissa`] above this.
pub const LOWEST_ABSCISSA: f64 = 0.8;

/// ρ*^(2/3)/T*.
pub fn abscissa(density: f64, temperature: f64) -> f64 {
    density.powf(2.0 / 3.0) / temperature
}

/// ξ = T* ln β*/ρ*, which the law makes a straight line in the [`abscissa`].
pub fn ordinate(density: f64, temperature: f64, ratio: f64) -> f64 {
    temperature * ratio.ln() / density
}

/// β*.
pub fn ratio([alpha0, alpha1]: [f64; 2], density: f64, temperature: f64) -> f64 {
    (density / temperature * (alpha0 - alpha1 * abscissa(density, temperature))).exp()
}

/// α₀ and α₁ by least squares on ln β*, from rows of ρ*, T* and β*.
pub fn fit(points: &[[f64; 3]]) -> Option<[f64; 2]> {
    let column =
        |of: &dyn Fn(f64, f64, f64) -> f64| points.iter().map(|&[d, t, ratio]| of(d, t, ratio)).collect::<Vec<_>>();
    let columns = [column(&|d, t, _| d / t), column(&|d, t, _| -d / t * abscissa(d, t))];
    regress(&columns, &column(&|_, _, ratio| ratio.ln()))?.try_into().ok()
}

/// The paper excludes the neighbourhood of the critical point without saying how wide it is; this is our reading.
pub fn near_critical(density: f64, temperature: f64) -> bool {
    (temperature - 1.0).abs() < 0.1 && (density - 1.0).abs() < 0.6
}
