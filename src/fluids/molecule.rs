//! A molecule's record in `data/fluids.json`. Everything is SI, and amounts are molar.

use serde::{Deserialize, Serialize};

use super::correlation::{Correlation, VaporPressure};
use super::formula::Formula;
use super::from_structure::{EstimatedMelting, FromStructure};
use super::liquid_fit::LiquidFit;
use crate::messages::Name;
use crate::numerics::{R, ROOM_TEMPERATURE, exp, interpolate, power};

/// The two transport properties for which records hold parallel data.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Transport {
    Viscosity,
    Conductivity,
}

/// How a molecule behaves, where a method must know. `structure/chemistry.rs` finds most of them from the structure, and
/// `tools/catalogue/traits.py` lists the rest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Trait {
    /// H₂O or D₂O.
    Water,
    /// H₂O alone, which is the solvent of the aqueous correlations.
    OrdinaryWater,
    Metal,
    /// Helium, or an isotope of hydrogen.
    Quantum,
    /// Its cold liquid becomes a superfluid.
    Superfluid,
    Fluorinated,
    /// It has carbon and hydrogen, and no other element.
    Hydrocarbon,
    /// It has aromatic rings that share a side, as naphthalene does.
    FusedRings,
    /// Its vapour forms dimers.
    Dimerises,
    /// In all proportions, at room temperature.
    MixesWithWater,
    /// It ionises or hydrolyses in liquid water.
    ReactsWithWater,
    /// Ammonia or an aliphatic amine.
    Base,
    /// An acid, or a gas such as carbon dioxide that a base takes up.
    Acid,
    /// An acid chloride, an anhydride or the like, which reacts with water, alcohols and amines.
    Acylating,
    /// Its critical constants are estimated from its structure.
    Estimated,
    /// An ionic liquid. Its critical constants only serve the methods, and are never reported.
    Ionic,
}

/// Peng and Robinson's k_ij with a partner for which none is tabulated, and the partners that it is for.
#[derive(Debug, Deserialize)]
pub struct TypicalInteraction {
    pub value: f64,
    #[serde(default)]
    pub tc_above: f64,
    pub dipole_below: Option<f64>,
}

/// The rows that a molecule would have in the tables of pairs, from `structure/pair_descriptors.rs`. Where one is empty,
/// the pairs of that table are not predicted.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct PairDescriptors {
    pub liquid: Vec<f64>,
    pub equilibrium: Vec<i16>,
}

/// A substance with a critical point and a vapour pressure, which can be a gas or a liquid.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct Molecule {
    /// What other tables know it by. It never changes.
    pub id: String,
    pub name: Name,
    pub cas: String,
    pub formula: String,
    pub synonyms: Vec<String>,
    pub source: String,
    pub(super) traits: Vec<Trait>,
    pub molar_mass: f64,
    pub tc: f64,
    pub pc: f64,
    pub rhoc: f64,
    pub acentric: f64,
    /// Zero where it is not known.
    pub t_melt: f64,
    /// That of its melting line, or else of its melting point.
    pub melting_source: Option<String>,
    /// Where the melting point is unknown or disputed: a temperature that it is thought to be below.
    melts_below: Option<f64>,
    /// For a molecule outside the catalogue whose melting point is not known.
    pub estimated_melting: Option<EstimatedMelting>,
    /// Where the boiling point is only estimated, or disputed: the share by which it may be too high.
    pub boiling_error: Option<f64>,
    /// For a molecule outside the catalogue: the relative bands of its critical temperature and pressure.
    pub critical_bands: Option<[f64; 2]>,
    pub fusion_enthalpy: f64,
    /// For a liquid that seldom crystallises: how far below its melting point it is tabulated, in K.
    pub supercooling: Option<f64>,
    /// For a liquid that is in no databank, or whose curves are not all there.
    pub from_structure: Option<FromStructure>,
    /// In debye.
    pub dipole: f64,
    /// Hydrogen-bonding OH and NH groups.
    pub donors: u8,
    pub hydroxyls: u8,
    /// σ and ε/k.
    pub lennard_jones: Option<[f64; 2]>,
    pub fuller_volume: Option<f64>,
    /// Subgroups and their counts.
    pub unifac: Vec<(usize, f64)>,
    /// For a molecule that is not in the tables of pairs.
    pub pair_descriptors: PairDescriptors,
    pub typical_kij: Option<TypicalInteraction>,
    /// For a gas in water: rows of the temperature and the logarithm of Henry's constant in Pa.
    pub henry: Vec<[f64; 2]>,
    /// Wilke and Chang's association factor as a solvent, where it is not one.
    pub association: Option<f64>,
    pub vapor_pressure: VaporPressure,
    pub helmholtz: Option<Box<Helmholtz>>,
    viscosity: Option<Box<Reference>>,
    conductivity: Option<Box<Reference>>,
    pub scaling: Option<Box<Scaling>>,
    pub liquid_density: Option<Correlation>,
    pub liquid_heat_capacity: Option<Correlation>,
    gas_heat_capacity: Option<Correlation>,
    liquid_viscosity: Option<Correlation>,
    gas_viscosity: Option<Correlation>,
    liquid_conductivity: Option<Correlation>,
    gas_conductivity: Option<Correlation>,
    /// From `data/liquid-fits.json`.
    #[serde(skip)]
    pub liquid_fits: Vec<LiquidFit>,
    /// That file's rows of no points: properties whose measurements were all rejected, but may yet be right.
    #[serde(skip)]
    pub doubted: Vec<LiquidFit>,
    /// Whether it is not in the catalogue, and was estimated for a request.
    #[serde(skip)]
    pub is_unlisted: bool,
}

/// A multiparameter equation of state.
#[derive(Debug, Deserialize)]
pub struct Helmholtz {
    pub source: String,
    pub gas_constant: f64,
    /// Temperature, density and pressure.
    pub reducing: [f64; 3],
    pub range: [f64; 2],
    pub p_max: f64,
    pub terms: Vec<Vec<f64>>,
    #[serde(default)]
    pub critical_terms: Vec<CriticalTerm>,
    cp_powers: Vec<[f64; 2]>,
    cp_modes: Vec<[f64; 3]>,
    pub saturation: SaturationCurves,
    /// Rows of pressure and melting temperature.
    #[serde(default)]
    melting: Vec<[f64; 2]>,
}

/// A non-analytic term of an equation of state, in the symbols of Wagner and Pruß (2002). The data have it as a row.
#[derive(Debug, Clone, Copy, Deserialize)]
pub struct CriticalTerm {
    pub n: f64,
    pub a: f64,
    pub b: f64,
    pub beta: f64,
    pub big_a: f64,
    pub big_b: f64,
    pub big_c: f64,
    pub big_d: f64,
}

/// Polynomials in θ^⅓, with θ = 1 − T/Tc, that start the phase-equilibrium solver.
#[derive(Debug, Deserialize)]
pub struct SaturationCurves {
    /// ρ′/ρc − 1.
    pub liquid: Vec<f64>,
    /// (T/Tc) ln(ρ″/ρc).
    pub vapor: Vec<f64>,
    /// For a blend treated as one fluid, the dew pressure in the form of [`VaporPressure`].
    pub dew: Option<Vec<f64>>,
}

/// A published correlation for one fluid's viscosity or conductivity.
#[derive(Debug, Deserialize)]
pub struct Reference {
    pub source: Name,
    pub dilute: Formula,
    /// Without the term of `critical`.
    pub total: Formula,
    pub critical: Option<CriticalEnhancement>,
    pub range: [f64; 2],
    /// Between two temperatures, the density above which the correlation is unphysical.
    #[serde(default)]
    pub density_limits: Vec<[f64; 3]>,
    /// For the dilute gas, the liquid and the dense fluid.
    pub band: [f64; 3],
    /// Whether each of those is the figure that its authors state.
    #[serde(default)]
    pub stated: [bool; 3],
    /// A temperature below which a second source disagrees about the liquid, and by how much.
    pub cold: Option<[f64; 2]>,
}

/// Constants of the simplified Olchowy–Sengers term.
#[derive(Debug, Clone, Deserialize)]
pub struct CriticalEnhancement {
    pub amplitude: f64,
    pub xi0: f64,
    pub gamma0: f64,
    pub exponent: f64,
    pub cutoff: f64,
    pub t_reference: f64,
}

#[derive(Debug, Deserialize)]
pub struct Scaling {
    /// −s_res/R at the critical point.
    pub s_critical: f64,
    /// Below this temperature the liquid's entropy, by its equation of state, no longer tells its viscosity.
    #[serde(default)]
    pub coldest: f64,
    viscosity: ScalingConstants,
    conductivity: ScalingConstants,
}

#[derive(Debug, Deserialize)]
pub struct ScalingConstants {
    pub n: [f64; 4],
    /// The largest entropy that the constants were fitted or checked at.
    pub s_max: f64,
    pub band: f64,
    pub source: String,
}

impl Transport {
    pub fn pick<T>(self, viscosity: T, conductivity: T) -> T {
        if self == Self::Viscosity { viscosity } else { conductivity }
    }
}

impl Scaling {
    pub fn constants(&self, transport: Transport) -> &ScalingConstants {
        transport.pick(&self.viscosity, &self.conductivity)
    }
}

impl Molecule {
    pub fn reference(&self, transport: Transport) -> Option<&Reference> {
        transport.pick(&self.viscosity, &self.conductivity).as_deref()
    }

    pub fn liquid(&self, transport: Transport) -> Option<&Correlation> {
        transport.pick(&self.liquid_viscosity, &self.liquid_conductivity).as_ref()
    }

    pub fn gas(&self, transport: Transport) -> Option<&Correlation> {
        transport.pick(&self.gas_viscosity, &self.gas_conductivity).as_ref()
    }

    pub fn is(&self, wanted: Trait) -> bool {
        self.traits.contains(&wanted)
    }

    pub fn is_water(&self) -> bool {
        self.is(Trait::Water)
    }

    /// Whether hydrogen bonds or a strong dipole shape its collisions.
    pub fn is_polar(&self) -> bool {
        self.donors > 0 || self.reduced_dipole() > 0.55
    }

    /// Chung's dimensionless dipole moment.
    pub fn reduced_dipole(&self) -> f64 {
        131.3 * self.dipole / (1e6 / self.rhoc * self.tc).sqrt()
    }

    /// The temperatures at which its liquid has been measured, for one property or for any.
    pub fn measured_range(&self, property: Option<&str>) -> Option<[f64; 2]> {
        let fits = self.liquid_fits.iter().filter(|fit| property.is_none_or(|wanted| fit.property == wanted));
        fits.map(|fit| fit.range).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
    }

    /// The correlated vapour pressure, for T < Tc.
    pub fn psat(&self, t: f64) -> f64 {
        self.pc * exp(self.vapor_pressure.ln_reduced(t, self.tc))
    }

    pub fn melting_point(&self, p: f64) -> f64 {
        match &self.helmholtz {
            Some(eos) if eos.melting.first().is_some_and(|row| p > row[0]) => interpolate(&eos.melting, p),
            _ => self.t_melt,
        }
    }

    /// The temperature down to which it is known not to freeze at low pressure. Without a melting point or an estimate
    /// of it, that is where its equation of state or its measurements end, and with neither it is the critical temperature.
    pub fn coldest_sure_liquid(&self) -> f64 {
        let coldest_data = || self.helmholtz.as_ref().map(|eos| eos.range).or(self.measured_range(None));
        let melting = Some(self.t_melt).filter(|t| *t > 0.0);
        let estimate = self.estimated_melting.map(EstimatedMelting::highest);
        self.melts_below.or(melting).or(estimate).unwrap_or_else(|| coldest_data().map_or(self.tc, |[cold, _]| cold))
    }

    /// By its melting point, or else by the estimate of that less one standard error.
    pub fn is_solid_at(&self, t: f64) -> bool {
        self.estimated_melting.map_or(self.t_melt, |estimate| (estimate.value * estimate.lowest()).sqrt()) > t
    }

    /// Whether it is a solid at room temperature, and is known only by its structure.
    pub fn is_unlisted_solid(&self) -> bool {
        self.is_unlisted && self.is_solid_at(ROOM_TEMPERATURE)
    }

    /// The pressures that its melting line covers, if it has one.
    pub fn melting_line_range(&self) -> Option<[f64; 2]> {
        let rows = &self.helmholtz.as_ref()?.melting;
        Some([rows.first()?[0], rows.last()?[0]])
    }

    /// The solid's fugacity over the supercooled liquid's, and so its ideal solubility; one above the melting point.
    pub fn solid_activity(&self, t: f64, p: f64) -> f64 {
        self.ideal_solubility(t, self.melting_point(p))
    }

    /// The same, if it melted at `melting`. Where the enthalpy of fusion is not known, the entropy of fusion is taken
    /// as 5 R, which is our figure.
    pub fn ideal_solubility(&self, t: f64, melting: f64) -> f64 {
        let enthalpy = if self.fusion_enthalpy > 0.0 { self.fusion_enthalpy / R } else { 5.0 * melting };
        if t < melting { (enthalpy * (1.0 / melting - 1.0 / t)).exp() } else { 1.0 }
    }

    /// The solid's vapour pressure, by Clausius and Clapeyron's equation from the triple point, with the enthalpies of
    /// vaporisation and fusion there.
    pub fn sublimation_pressure(&self, t: f64) -> f64 {
        self.psat(t) * self.solid_activity(t, 0.0)
    }

    /// The ideal gas's cp/R. Polynomials are held level beyond their range; vibrational terms need not be.
    pub fn ideal_heat_capacity(&self, t: f64) -> f64 {
        let Some(eos) = &self.helmholtz else {
            return self.gas_heat_capacity.as_ref().map_or(f64::NAN, |cp| cp.at(cp.clamp(t)) / R);
        };
        let held = t.clamp(0.8 * eos.range[0], 1.25 * eos.range[1]);
        let term = |&[c, k]: &[f64; 2]| if k.fract() == 0.0 { c * held.powi(k as i32) } else { c * power(held, k) };
        let mode = |&[n, theta, s]: &[f64; 3]| {
            let u = theta / t;
            let e = s * exp(-u);
            -n * u * u * e / ((1.0 + e) * (1.0 + e))
        };
        (eos.cp_powers.iter().map(term).sum::<f64>() + eos.cp_modes.iter().map(mode).sum::<f64>()).max(2.5)
    }

    /// The band of [`Self::ideal_heat_capacity`], which widens beyond the data's range.
    pub fn ideal_heat_capacity_band(&self, t: f64) -> f64 {
        let (band, [low, high]) = match (&self.helmholtz, &self.gas_heat_capacity) {
            (Some(eos), _) if eos.cp_powers.len() == 1 || self.molar_mass < 0.045 && !eos.cp_modes.is_empty() => {
                return 0.005;
            }
            (Some(eos), _) => (0.01, [0.8 * eos.range[0], 1.25 * eos.range[1]]),
            (_, Some(cp)) => (cp.band_at(t), cp.range),
            _ => return f64::NAN,
        };
        band + 0.5 * (t / t.clamp(low, high)).ln().abs()
    }
}
