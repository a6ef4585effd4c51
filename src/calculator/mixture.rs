use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::LazyLock;

use super::diffusion::PairModels;
use super::{CustomFluid, Property};
use crate::eos::{Interactions, MultiFluid};
use crate::fluids::Fluid;
use crate::models::grunberg_nissan::{self, Molecule, Pair};

/// The record of a custom fluid, which has no constants.
static STAND_IN: LazyLock<Fluid> = LazyLock::new(Fluid::default);

/// Something that a method worked out for one component and property, such as fitted constants and their error.
type Remembered = ((&'static str, usize, Property), Option<[f64; 8]>);

/// The components, with all that depends on neither state nor composition. Each part is worked out on first use.
#[derive(Default)]
pub struct Mixture {
    pub fluids: Vec<&'static Fluid>,
    pub customs: Vec<Option<CustomFluid>>,
    /// Zero for a custom fluid that has none.
    pub masses: Vec<f64>,
    /// Sweeps have no use for the text of warnings, and save the time of writing it.
    pub quiet: bool,
    multi_fluid: OnceCell<MultiFluid>,
    interactions: OnceCell<Interactions>,
    liquid_pairs: OnceCell<Vec<Pair>>,
    pub(super) gas_pairs: RefCell<Vec<Rc<PairModels>>>,
    remembered: RefCell<Vec<Remembered>>,
}

impl Mixture {
    pub fn of(fluids: &[&'static Fluid]) -> Self {
        let mut mixture = Self::default();
        fluids.iter().for_each(|fluid| mixture.push(fluid));
        mixture
    }

    pub(super) fn push(&mut self, fluid: &'static Fluid) {
        self.fluids.push(fluid);
        self.customs.push(None);
        self.masses.push(fluid.molar_mass);
    }

    pub(super) fn push_custom(&mut self, custom: &CustomFluid) {
        self.fluids.push(&STAND_IN);
        self.customs.push(Some(custom.clone()));
        self.masses.push(custom.molar_mass.unwrap_or(0.0));
    }

    pub fn len(&self) -> usize {
        self.fluids.len()
    }

    pub fn name(&self, i: usize) -> &str {
        self.customs[i].as_ref().map_or(&self.fluids[i].name, |custom| &custom.name)
    }

    pub fn multi_fluid(&self) -> &MultiFluid {
        self.multi_fluid.get_or_init(|| MultiFluid::new(&self.fluids))
    }

    pub fn interactions(&self) -> &Interactions {
        self.interactions.get_or_init(|| Interactions::new(&self.fluids))
    }

    /// The excess viscosity of components i and j, for j < i, with i as the pair's first fluid.
    pub fn liquid_pair(&self, i: usize, j: usize) -> &Pair {
        let pairs = self.liquid_pairs.get_or_init(|| {
            let molecules: Vec<Option<Molecule>> =
                self.fluids.iter().map(|fluid| grunberg_nissan::molecule(&fluid.name)).collect();
            let pair =
                |i: usize, j: usize| molecules[i].as_ref().zip(molecules[j].as_ref()).map(|(a, b)| Pair::new(a, b));
            (0..self.len()).flat_map(|i| (0..i).map(move |j| pair(i, j).unwrap_or_default())).collect()
        });
        &pairs[i * (i - 1) / 2 + j]
    }

    pub fn remember(
        &self,
        key: (&'static str, usize, Property),
        work_out: &dyn Fn() -> Option<[f64; 8]>,
    ) -> Option<[f64; 8]> {
        let known = self.remembered.borrow().iter().find(|(known, _)| *known == key).map(|(_, value)| *value);
        known.unwrap_or_else(|| {
            let value = work_out();
            self.remembered.borrow_mut().push((key, value));
            value
        })
    }
}
