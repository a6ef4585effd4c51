//! One published method a file: numbers in, numbers out, in SI with molar amounts.

pub mod aqueous;
pub mod aznakaev;
pub mod bzowski;
pub mod chapman_enskog;
pub mod chung;
pub mod entropy_scaling;
pub mod fuller;
pub mod grunberg_nissan;
pub mod kestin_mason;
pub mod lennard_jones;
pub mod liquid_conductivity;
pub mod liquid_diffusion;
pub mod liquid_estimates;
pub mod liu;
pub mod lucas;
pub mod marrero_mason;
pub mod matveev_orlov;
pub mod multicomponent;
pub mod novikov;
pub mod olchowy_sengers;
pub mod viscosity_forms;
pub mod wilke;
