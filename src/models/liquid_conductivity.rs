//! Conductivity of liquid mixtures, as Poling, Prausnitz and O'Connell (2001) give it in section 10-12.

use crate::numerics::dot;

fn over_pairs(n: usize, term: &dyn Fn(usize, usize) -> f64) -> f64 {
    (0..n * n).map(|at| term(at / n, at % n)).sum()
}

/// Filippov's λ = Σ w_i λ_i − 0.72 w₁w₂|λ₂ − λ₁| in mass fractions, with the second term taken over every pair.
pub fn filippov(w: &[f64], values: &[f64]) -> f64 {
    dot(w, values) - 0.36 * over_pairs(w.len(), &|i, j| w[i] * w[j] * (values[i] - values[j]).abs())
}

/// Li's λ = Σ Σ φ_i φ_j 2/(1/λ_i + 1/λ_j) in volume fractions.
pub fn li(phi: &[f64], values: &[f64]) -> f64 {
    over_pairs(phi.len(), &|i, j| 2.0 * phi[i] * phi[j] / (1.0 / values[i] + 1.0 / values[j]))
}
