//! Coexisting liquid and vapour of a pure fluid.

use super::helmholtz::Isotherm;

/// Newton's method on equal pressure and Gibbs energy (Akasaka, J. Therm. Sci. Technol. 3, 442, 2008), in δ′ and
/// ln δ″. Returns the two reduced densities, or `None` if they merge or leave their branches.
pub fn coexistence(isotherm: &Isotherm, [mut liquid, mut vapor]: [f64; 2]) -> Option<[f64; 2]> {
    let gap = liquid - vapor;
    for _ in 0..40 {
        let (l, v) = (isotherm.at(liquid), isotherm.at(vapor));
        let pressure = vapor * (1.0 + v.d1) - liquid * (1.0 + l.d1);
        let gibbs = v.d1 + v.a - l.d1 - l.a + (vapor / liquid).ln();
        let width = liquid - vapor;
        if !(l.stiffness() > 0.0 && v.stiffness() > 0.0 && width > 0.2 * gap) {
            return None;
        }
        let liquid_step = liquid * (pressure - vapor * gibbs) / (width * l.stiffness());
        let vapor_step = (pressure - liquid * gibbs) / (width * v.stiffness());
        liquid += liquid_step.clamp(-0.2 * width, 0.2 * width);
        vapor *= vapor_step.clamp(-1.0, 1.0).exp();
        // Next to the critical point, rounding in the two differences limits the steps first.
        if liquid_step.abs() + vapor_step.abs() < 1e-11 || pressure.abs() + gibbs.abs() < 2e-14 {
            return Some([liquid, vapor]);
        }
    }
    None
}
