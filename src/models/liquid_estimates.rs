//! Saturated liquids from critical constants, and the effect of pressure on them. The methods are those of Poling,
//! Prausnitz and O'Connell (2001). Neither the book nor the originals were read: the constants are as `chemicals`
//! states them.
//!
//! They are for liquids below Tc, and are poor for those with hydrogen bonds. Tr is T/Tc, ω the acentric factor, and M
//! in the equations is in g/mol. `excess` is the pressure above the vapour pressure, in Pa.

use crate::fluids::Molecule;
use crate::numerics::{R, polynomial};

/// Our slope of ln η with 1/Tr for a cold liquid with hydroxyl groups.
const ALCOHOL_SLOPE: f64 = 3.9;
/// Our slope for any other cold liquid: a constant, and the factor of ω.
const ARRHENIUS_SLOPE: [f64; 2] = [1.6, 0.7];
/// Our reduced temperature below which the viscosity rises no further.
const LOWEST_TR: f64 = 0.18;
/// Our value of η^−0.2661 at which the chart ends, which is about 1 Pa·s.
const CHART_ENDS: f64 = 0.16;
/// Our temperature about which its line is turned, in K. Most measurements are near it.
const CHART_PIVOT: f64 = 310.0;
/// Our typical Tb/Tc, in place of the boiling point that Sato and Riedel ask for.
const BOILING_TR: f64 = 0.68;
/// Our cap on ω in Yamada and Gunn's compressibility.
const RACKETT_LARGEST_ACENTRIC: f64 = 0.8;
/// Our limits on 1 − Tr in Rowlinson's relation, which diverges at both ends.
const ROWLINSON_THETA: [f64; 2] = [0.005, 0.8];
/// Our reduced temperatures between which a heat capacity follows a straight line. An expansion is corrected up to the second.
const LINE_STARTS: f64 = 0.15;
const LINE_ENDS: f64 = 0.72;
/// Our cap on ω in the Tait equation.
const TAIT_LARGEST_ACENTRIC: f64 = 0.9;
/// Our floor on (B + p_sat)/pc, which vanishes near Tc.
const LEAST_TAIT_PRESSURE: f64 = 0.1;
/// Our floor on the volume over the saturated volume.
const LEAST_VOLUME_RATIO: f64 = 0.35;
/// Our a, b and c for a compressed liquid's viscosity, fitted to 30 reference correlations up to 500 MPa and 0.85 Tc.
const COMPRESSED_VISCOSITY: [f64; 3] = [2.59, 2.36, 0.18];
/// Our limits on L in that rule.
const REDUCED_VISCOSITIES: [f64; 2] = [-2.1, 8.0];
/// Our exponent of density in a compressed liquid's conductivity.
const CONDUCTIVITY_EXPONENT: f64 = 2.5;
/// Our reduced temperature above which that exponent falls.
const EXPONENT_FALLS_FROM: f64 = 0.7;
/// Our slope of that fall with Tr.
const EXPONENT_FALL: f64 = 4.0;

/// 25 °C, in K.
pub const ROOM: f64 = 298.15;

/// Letsou and Stiel hold above this reduced temperature.
pub const LETSOU_STIEL_FROM: f64 = 0.76;

/// Letsou and Stiel's ξ, in 1/(Pa·s).
fn xi(fluid: &Molecule) -> f64 {
    2173.424e5 * fluid.tc.powf(1.0 / 6.0) / (1e3 * fluid.molar_mass).sqrt() / fluid.pc.powf(2.0 / 3.0)
}

/// Letsou and Stiel (1973), for 0.76 < Tr < 0.98: `η ξ = f₀(Tr) + ω f₁(Tr)`, with quadratics f and
/// `ξ ∝ Tc^(1/6)/(√M pc^(2/3))`. The continuation to the cold by Arrhenius's law is ours.
pub fn viscosity(fluid: &Molecule, t: f64) -> f64 {
    let tr = t / fluid.tc;
    let hot = tr.clamp(LETSOU_STIEL_FROM, 1.0);
    let reduced = polynomial(&[1.5174, -2.135, 0.75], hot) + fluid.acentric * polynomial(&[4.2552, -7.674, 3.4], hot);
    let slope =
        if fluid.hydroxyls > 0 { ALCOHOL_SLOPE } else { ARRHENIUS_SLOPE[0] + ARRHENIUS_SLOPE[1] * fluid.acentric };
    reduced / xi(fluid) * (slope * (1.0 / tr.max(LOWEST_TR) - 1.0 / hot).max(0.0)).exp()
}

/// Lewis and Squires's chart of all liquids' viscosities: `η^−0.2661 = 1 + (T − T₁)/233 K`, in mPa·s. Two things are
/// ours. The line is turned about its point at 310 K, to `slope` times the chart's slope. And where it would diverge in
/// the cold, it goes on along Arrhenius's line.
pub fn viscosity_by_chart(t_centipoise: f64, slope: f64, t: f64) -> f64 {
    const POWER: f64 = -0.2661;
    const SPAN: f64 = 233.0;
    let (at_pivot, rise) = (1.0 + (CHART_PIVOT - t_centipoise) / SPAN, slope / SPAN);
    let edge = t.max(CHART_PIVOT + (CHART_ENDS - at_pivot) / rise);
    let level = at_pivot + rise * (edge - CHART_PIVOT);
    1e-3 * (level.ln() / POWER - edge * (edge / t - 1.0) * rise / (POWER * level)).exp()
}

/// Guggenheim (1945): `ρ/ρc = 1 + ¾θ + 1¾θ^⅓`, with θ = 1 − Tr.
pub fn guggenheim_ratio(tr: f64) -> f64 {
    let theta = (1.0 - tr).max(0.0);
    1.0 + 0.75 * theta + 1.75 * theta.cbrt()
}

/// The same as a density, in mol/m³.
pub fn density_by_guggenheim(fluid: &Molecule, t: f64) -> f64 {
    fluid.rhoc * guggenheim_ratio(t / fluid.tc)
}

/// Our factor on Guggenheim's density, which makes the cold liquid expand `steepness` times as fast. It is 1 at 25 °C.
pub fn expansion_factor(steepness: f64, tc: f64, t: f64) -> f64 {
    let ratio = |t: f64| guggenheim_ratio((t / tc).min(LINE_ENDS));
    (ratio(t) / ratio(ROOM)).powf(steepness - 1.0)
}

/// Sato and Riedel: `λ = (1.1053/√M) (3 + 20 (1 − Tr)^(2/3))/(3 + 20 (1 − Tb/Tc)^(2/3))`.
pub fn conductivity(fluid: &Molecule, t: f64) -> f64 {
    let shape = |tr: f64| 3.0 + 20.0 * (1.0 - tr).max(0.0).powf(2.0 / 3.0);
    1.1053 / (1e3 * fluid.molar_mass).sqrt() * shape(t / fluid.tc) / shape(BOILING_TR)
}

/// Rackett (1970), in mol/m³: `1/ρ = (R Tc/pc) Z^(1 + (1 − Tr)^(2/7))`, with Yamada and Gunn's
/// `Z = 0.29056 − 0.08775 ω`.
pub fn density(fluid: &Molecule, t: f64) -> f64 {
    let z = 0.29056 - 0.08775 * fluid.acentric.min(RACKETT_LARGEST_ACENTRIC);
    fluid.pc / (R * fluid.tc * z.powf(1.0 + (1.0 - t / fluid.tc).max(0.0).powf(2.0 / 7.0)))
}

/// Rowlinson's relation as Poling refitted it, in J/(mol·K). With θ = 1 − Tr,
/// `(cp − cp°)/R = 1.586 + 0.49/θ + ω (4.2775 + 6.3 θ^⅓/Tr + 0.4355/θ)`.
pub fn heat_capacity(fluid: &Molecule, t: f64) -> f64 {
    let theta = (1.0 - t / fluid.tc).clamp(ROWLINSON_THETA[0], ROWLINSON_THETA[1]);
    let acentric = 4.2775 + 6.3 * theta.cbrt() / (1.0 - theta) + 0.4355 / theta;
    R * (fluid.ideal_heat_capacity(t) + 1.586 + 0.49 / theta + fluid.acentric * acentric)
}

/// A heat capacity that is `a + bT` in the cold liquid. In the hot one it rises towards the critical point as
/// Rowlinson's does.
pub fn heat_capacity_by_line(fluid: &Molecule, line: [f64; 2], t: f64) -> f64 {
    let edge = LINE_ENDS * fluid.tc;
    let rise = if t > edge { heat_capacity(fluid, t) / heat_capacity(fluid, edge) } else { 1.0 };
    polynomial(&line, t.clamp(LINE_STARTS * fluid.tc, edge)) * rise
}

/// Density over the saturated density, by the Tait equation of Thomson, Brobst and Hankinson (1982):
/// `v/v_sat = 1 − C ln((B + p)/(B + p_sat))`, where C is linear in ω and B/pc is a quartic in (1 − Tr)^⅓.
pub fn density_pressure_factor(fluid: &Molecule, t: f64, excess: f64) -> f64 {
    let (omega, u) = (fluid.acentric.min(TAIT_LARGEST_ACENTRIC), (1.0 - t / fluid.tc).max(0.0).cbrt());
    let e = polynomial(&[4.79594, 0.250047, 1.14188], omega).exp();
    let tait_pressure = fluid.pc * polynomial(&[-1.0, -9.070217, 62.45326, -135.1102, e], u) + fluid.psat(t);
    1.0 / (1.0
        - (0.0861488 + 0.0344483 * omega)
            * (excess.max(0.0) / tait_pressure.max(LEAST_TAIT_PRESSURE * fluid.pc)).ln_1p())
    .max(LEAST_VOLUME_RATIO)
}

/// Viscosity over the saturated value η₀, by a rule of our own in which ln η rises with a power of the density ratio r:
/// `ln(η/η₀) = (L + a)(r^(b + cL) − 1)`, where `L = ln(η₀ ξ)`. It is low for the small alcohols.
pub fn viscosity_pressure_factor(fluid: &Molecule, t: f64, excess: f64, saturated: f64) -> f64 {
    let ([a, b, c], [least, most]) = (COMPRESSED_VISCOSITY, REDUCED_VISCOSITIES);
    let level = (saturated * xi(fluid)).ln().clamp(least, most);
    ((level + a) * (density_pressure_factor(fluid, t, excess).powf(b + c * level) - 1.0)).exp()
}

/// Conductivity over the saturated value, by a rule of our own: a power of the density ratio, which is smaller near Tc.
pub fn conductivity_pressure_factor(fluid: &Molecule, t: f64, excess: f64) -> f64 {
    density_pressure_factor(fluid, t, excess)
        .powf(CONDUCTIVITY_EXPONENT - EXPONENT_FALL * (t / fluid.tc - EXPONENT_FALLS_FROM).max(0.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fluids::example;
    use crate::models::checks::{close, molecule};

    /// Expected values: `Letsou_Stiel`, `Sato_Riedel` with Tb = 0.68 Tc, `Yamada_Gunn` and `Rowlinson_Poling` of
    /// `chemicals`.
    #[test]
    fn saturated_pentane_matches_chemicals() {
        let fluid = molecule(
            r#""tc": 469.7, "pc": 3.37e6, "acentric": 0.251, "molar_mass": 0.07215,
            "gas_heat_capacity": {"form": "power-law", "c": [120], "range": [1, 1000], "band": [0, 0, 0]}"#,
        );
        close(viscosity(&fluid, 400.0), 9.130175e-5, 1e-5);
        close(conductivity(&fluid, 300.0), 0.1384296, 1e-5);
        close(density(&fluid, 300.0), 8587.35, 1e-5);
        close(heat_capacity(&fluid, 300.0), 170.5667, 1e-5);
    }

    /// Expected values: `chemicals.COSTALD_compressed` for density, and CoolProp's reference correlation for
    /// conductivity.
    #[test]
    fn fifty_megapascals_raise_pentanes_density_and_conductivity_as_elsewhere() {
        close(density_pressure_factor(example("n-pentane"), 300.0, 5e7), 1.087773, 1e-4);
        close(conductivity_pressure_factor(example("n-pentane"), 300.0, 5e7), 1.2254, 0.03);
    }

    /// Expected values: CoolProp's reference correlation for toluene at 300 K, in mPa·s. A fifth of the rise is
    /// what the band allows.
    #[test]
    fn pressure_thickens_toluene_as_its_reference_correlation_says() {
        for (p, expected) in [(1e8, 1.067), (3e8, 2.871)] {
            close(
                viscosity_pressure_factor(example("toluene"), 300.0, p, 0.540e-3).ln(),
                f64::ln(expected / 0.540),
                0.2,
            );
        }
    }

    /// Identities: the chart passes through 1 mPa·s, turns about its pivot, and its cold continuation has no kink.
    #[test]
    fn the_chart_is_anchored_and_smooth() {
        close(viscosity_by_chart(450.0, 1.0, 450.0), 1e-3, 1e-12);
        close(viscosity_by_chart(450.0, 0.8, CHART_PIVOT), viscosity_by_chart(450.0, 1.0, CHART_PIVOT), 1e-12);
        let edge = CHART_PIVOT + (450.0 - 233.0 * (1.0 - CHART_ENDS) - CHART_PIVOT) / 0.8;
        let [cold, at, warm] = [-1e-3, 0.0, 1e-3].map(|step| viscosity_by_chart(450.0, 0.8, edge + step));
        close(cold - at, at - warm, 1e-3);
    }

    /// Expected value: the correlation of Perry's Handbook. A fifth is as near as an estimate of this kind comes.
    #[test]
    fn the_cold_continuation_is_near_pentanes_viscosity() {
        close(viscosity(example("n-pentane"), 273.89), 0.2758e-3, 0.2);
    }
}
