//! A request's components, and the models that are built once for them.

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use super::fitted::FittedFluid;
use super::property::Property;
use crate::eos::{MultiFluid, PengRobinson, Pure};
use crate::fluids::liquid_pairs::Measured;
use crate::fluids::tables::Tables;
use crate::fluids::{Catalogue, Molecule, Solute, WorkingFluid};
use crate::messages::Name;
use crate::models::pair_table::Pairs;
use crate::models::petroleum;

/// What a component is.
#[derive(Clone)]
pub enum Component {
    /// A molecule, with its equation of state.
    Molecule(Rc<Pure>),
    Solute(Arc<Solute>),
    /// A fluid of one phase, known only by correlations of its properties.
    Correlated(Rc<FittedFluid>),
    /// A liquid known only by correlations, from the catalogue or a data sheet.
    Working(Arc<WorkingFluid>),
}

impl Component {
    pub fn molecule(molecule: &Arc<Molecule>, catalogue: &Catalogue) -> Self {
        Self::Molecule(Pure::new(molecule, catalogue).into())
    }

    /// Its key in the catalogue's tables.
    pub fn id(&self) -> Option<&str> {
        match self {
            Self::Molecule(pure) => Some(&pure.fluid.id),
            Self::Solute(solute) => Some(&solute.id),
            Self::Correlated(_) | Self::Working(_) => None,
        }
    }

    pub fn name(&self) -> Name {
        match self {
            Self::Molecule(pure) => pure.fluid.name.clone(),
            Self::Solute(solute) => solute.name.clone(),
            Self::Correlated(fluid) => fluid.name.as_str().into(),
            Self::Working(fluid) => fluid.name.clone(),
        }
    }

    fn molar_mass(&self) -> Option<f64> {
        match self {
            Self::Molecule(pure) => Some(pure.fluid.molar_mass),
            Self::Solute(solute) => Some(solute.molar_mass),
            Self::Correlated(fluid) => fluid.molar_mass,
            Self::Working(fluid) => fluid.molar_mass.or_else(|| fluid.oil.as_ref().map(petroleum::molar_mass)),
        }
    }
}

/// The components, with all that depends on neither state nor composition. Each part is worked out on first use.
pub struct Mixture {
    pub components: Vec<Component>,
    pub names: Vec<Name>,
    /// Zero for a correlated fluid that has none.
    pub masses: Vec<f64>,
    pub tables: Arc<Tables>,
    multi_fluid: OnceCell<MultiFluid>,
    cubic: OnceCell<PengRobinson>,
    liquid_pairs: [OnceCell<Pairs>; Property::COUNT],
    /// The results of [`Self::measured_together`] for each pair, by rows.
    measured: Vec<OnceCell<Option<Measured>>>,
}

impl Mixture {
    pub fn new(components: Vec<Component>, catalogue: &Catalogue) -> Self {
        Self {
            names: components.iter().map(Component::name).collect(),
            masses: components.iter().map(|component| component.molar_mass().unwrap_or(0.0)).collect(),
            measured: vec![OnceCell::new(); components.len().pow(2)],
            components,
            tables: catalogue.tables.clone(),
            multi_fluid: OnceCell::new(),
            cubic: OnceCell::new(),
            liquid_pairs: Default::default(),
        }
    }

    pub fn len(&self) -> usize {
        self.components.len()
    }

    pub fn name(&self, i: usize) -> Name {
        self.names[i].clone()
    }

    /// Component i's equation of state, if it is a molecule.
    pub fn pure(&self, i: usize) -> Option<&Rc<Pure>> {
        if let Component::Molecule(pure) = &self.components[i] { Some(pure) } else { None }
    }

    pub fn molecule(&self, i: usize) -> Option<&Arc<Molecule>> {
        Some(&self.pure(i)?.fluid)
    }

    pub fn correlated(&self, i: usize) -> Option<&FittedFluid> {
        if let Component::Correlated(fluid) = &self.components[i] { Some(fluid) } else { None }
    }

    pub fn working(&self, i: usize) -> Option<&WorkingFluid> {
        if let Component::Working(fluid) = &self.components[i] { Some(fluid) } else { None }
    }

    pub fn multi_fluid(&self) -> &MultiFluid {
        let components = || (0..self.len()).map(|i| self.pure(i).cloned()).collect();
        self.multi_fluid.get_or_init(|| MultiFluid::new(components(), &self.tables))
    }

    pub fn cubic(&self) -> &PengRobinson {
        let molecules = || (0..self.len()).map(|i| self.molecule(i).cloned()).collect();
        self.cubic.get_or_init(|| PengRobinson::new(molecules(), self.tables.clone()))
    }

    /// What its pairs add to a liquid's property.
    pub fn liquid_pairs(&self, property: Property) -> &Pairs {
        let fluids = || (0..self.len()).map(|i| self.molecule(i).map(Arc::as_ref)).collect::<Vec<_>>();
        self.liquid_pairs[property as usize]
            .get_or_init(|| Pairs::new(&self.tables.liquid_pairs, property.id(), &fluids()))
    }

    /// The conditions at which the viscosity of components i and j was measured as one liquid, if it was.
    pub fn measured_together(&self, i: usize, j: usize) -> Option<Measured> {
        let find = || {
            self.tables
                .liquid_pairs
                .measured(Property::Viscosity.id(), [self.components[i].id()?, self.components[j].id()?])
        };
        *self.measured[i * self.len() + j].get_or_init(find)
    }
}
