//! A quick exponential. Wasm has none in hardware, and the standard library's, which divides, is a fifth of a sweep.

use std::f64::consts::LN_2;

const STEPS: usize = 64;

/// 2^(k/64), by its series.
const POWERS: [f64; STEPS] = {
    let (mut table, mut k) = ([1.0; STEPS], 0);
    while k < STEPS {
        let mut order = 24.0;
        while order > 0.0 {
            table[k] = 1.0 + table[k] * (k as f64 * LN_2 / STEPS as f64) / order;
            order -= 1.0;
        }
        k += 1;
    }
    table
};

/// eˣ, to about 2 in 10¹⁶ times the larger of 1 and |x|.
#[inline(always)]
pub fn exp(x: f64) -> f64 {
    /// Adding this rounds to a whole number, and leaves that number in the lowest bits.
    const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;
    if x.abs() < 700.0 {
        let rounded = x * (STEPS as f64 / LN_2) + ROUNDER;
        let (steps, r) = (rounded.to_bits(), x - (rounded - ROUNDER) * (LN_2 / STEPS as f64));
        let scale = f64::from_bits(POWERS[steps as usize % STEPS].to_bits().wrapping_add((steps / STEPS as u64) << 52));
        let square = r * r;
        scale + scale * (r + square * (0.5 + r * (1.0 / 6.0)) + square * square * (1.0 / 24.0 + r * (1.0 / 120.0)))
    } else {
        x.exp()
    }
}

/// xᵏ, for x ≥ 0 and k ≠ 0.
pub fn power(x: f64, k: f64) -> f64 {
    exp(k * x.ln())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_the_standard_librarys_to_rounding() {
        for x in crate::numerics::linspace(-699.0, 699.0, 100_003).chain([0.0, 1e-300, -1e-9]) {
            assert!((exp(x) / x.exp() - 1.0).abs() < 5e-16 * x.abs().max(1.0), "{x}");
        }
        assert_eq!([exp(f64::NEG_INFINITY), exp(800.0), power(0.0, 0.5)], [0.0, f64::INFINITY, 0.0]);
        assert!(exp(f64::NAN).is_nan());
    }
}
