//! Ambrose and Walton's (1989) vapour pressure by corresponding states: `Tr ln(p/pc) = f₀ + ω f₁ + ω² f₂`, where each f
//! is a sum of τ, τ^1.5, τ^2.5 and τ⁵, with τ = 1 − Tr. The original was not read: the constants are as `chemicals`
//! states them.

use crate::numerics::polynomial;

/// Each power of √τ, with its coefficient in f₀, f₁ and f₂.
const TERMS: [(usize, [f64; 3]); 4] = [
    (2, [-5.97616, -5.03365, -0.64771]),
    (3, [1.29874, 1.11505, 2.41539]),
    (5, [-0.60394, -5.41217, -4.26979]),
    (10, [-1.06841, -7.46628, 3.25259]),
];

/// The curve as a polynomial in √τ, which is the form of a record's vapour pressure.
pub fn wagner_coefficients(acentric: f64) -> [f64; 11] {
    let mut coefficients = [0.0; 11];
    TERMS.iter().for_each(|(power, terms)| coefficients[*power] = polynomial(terms, acentric));
    coefficients
}

#[cfg(test)]
mod tests {
    use crate::fluids::VaporPressure;

    /// An identity: Pitzer defines ω as −1 − log₁₀(p/pc) at Tr = 0.7.
    #[test]
    fn the_curve_has_the_acentric_factor_that_it_was_given() {
        for acentric in [0.1, 0.5, 1.2] {
            let ln_reduced = VaporPressure::wagner(&super::wagner_coefficients(acentric), 0.7, 1.0);
            crate::models::checks::close(-1.0 - ln_reduced / 10_f64.ln(), acentric, 1e-3);
        }
    }
}
