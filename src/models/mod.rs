//! One published method a file: its equations, in SI with molar amounts. They take numbers or a fluid's record, and some
//! hold their own tables of constants. The choice among them is the calculator's.
//!
//! Unless a function says otherwise, temperature is in K, pressure in Pa, density in mol/m³, molar mass in kg/mol,
//! viscosity in Pa·s, conductivity in W/(m·K) and a diffusion coefficient in m²/s. A constant or a limit that is not
//! the cited author's is marked as ours.

// Each module uses only those above it.
pub mod lennard_jones;

pub mod chapman_enskog;

pub mod second_approximation;

pub mod kestin_mason;

pub mod excess;

pub mod petroleum;

pub mod liquid_estimates;

// These use none of their own group.
pub mod ambrose_walton;
pub mod aqueous;
pub mod aznakaev;
pub mod bzowski;
pub mod chung;
pub mod dense_diffusion;
pub mod electrolyte;
pub mod entropy_scaling;
pub mod fuller;
pub mod laliberte;
pub mod liquid_conductivity;
pub mod liquid_diffusion;
pub mod liu;
pub mod lucas;
pub mod marrero_mason;
pub mod matveev_orlov;
pub mod measured_diffusion;
pub mod multicomponent;
pub mod novikov;
pub mod olchowy_sengers;
pub mod pair_table;
pub mod pipe_flow;
pub mod refutas;
pub mod thermal_diffusion;
pub mod viscosity_forms;
pub mod wilke;

#[cfg(test)]
pub(crate) mod checks {
    use crate::fluids::Molecule;

    /// A relative comparison with no absolute slack.
    #[track_caller]
    pub fn close(found: f64, expected: f64, tolerance: f64) {
        approx::assert_relative_eq!(found, expected, max_relative = tolerance, epsilon = 0.0);
    }

    /// A molecule with the constants of another program's example, from the fields of a record.
    pub fn molecule(fields: &str) -> Molecule {
        serde_json::from_str(&format!("{{{fields}}}")).unwrap()
    }
}
