//! What is known of the very fluid or pair that a value is for. A band's evidence is that of a whole class of fluids.
//!
//! It is looked up when a result is reported, so it costs a sweep nothing, and no method has to supply it.

use serde::Serialize;

use super::method::{Method, Origin, known_at};
use super::methods;
use super::phase::Phase;
use super::property::{Property, Relation};
use crate::fluids::Trait;
use crate::fluids::bands::Class;
use crate::fluids::tables::Tables;
use crate::messages::{Typical, Warning};

/// The measurements that Transprop has of one property of this very fluid or pair, in this state of matter.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OwnMeasurements {
    /// How many there are.
    pub points: u32,
    /// The coldest and the hottest, in K.
    pub temperature_range: [f64; 2],
}

/// What a method has to do with the measurements.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Role {
    /// Its value is fitted to them.
    Fitted,
    /// Its value comes from elsewhere, and was compared with them.
    Checked,
    /// It was asked for in place of the method that they bear on.
    Unused,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Support {
    Own(OwnMeasurements, Role),
    /// Of three or more components, only some pairs or all of them were measured.
    Pairs {
        measured: usize,
        of: usize,
        role: Role,
    },
    /// The user's fit, between these temperatures. Its record does not keep the number of points.
    UsersFit([f64; 2]),
    /// The user's data sheet, the density that was typed with a fit, or a known value of an estimated molecule.
    UsersData,
    /// It follows from other properties, each of which has its own measurements.
    Derived(Relation),
    /// The fluid is in no databank, and nothing is known of this property but its structure.
    Structure,
    /// We have no measurements of it, so all that can be said is where the method's values come from.
    Method(Origin),
}

impl Support {
    /// Of a property of a phase, by the method with this id.
    pub fn of(phase: &Phase, property: Property, method: &str) -> Self {
        // A diffusion coefficient is that of its components, even of one that is only a trace.
        let members = (0..phase.x.len()).filter(|&i| phase.x[i] > 0.0 || property == Property::BinaryDiffusion);
        Self::among(phase, property, method, &members.collect::<Vec<_>>())
    }

    /// Of one entry of a matrix. In a gas, a pair's binary coefficient hardly depends on the other components.
    pub fn of_entry(phase: &Phase, property: Property, method: &str, pair: [usize; 2]) -> Self {
        if phase.is_liquid() { Self::of(phase, property, method) } else { Self::among(phase, property, method, &pair) }
    }

    /// Whether a value with this support and these warnings rests on an estimate from a component's structure.
    pub fn rests_on_structure(self, phase: &Phase, property: Property, warnings: &[Warning]) -> bool {
        let counts = |i: &usize| phase.x[*i] > 0.0 || !property.is_scalar();
        let mut molecules = (0..phase.x.len()).filter(counts).filter_map(|i| phase.mixture.molecule(i));
        // A pure fluid's melting point is either known, or has a warning that it is not.
        let is_melting_point = property == Property::FreezingPoint && phase.only.is_some();
        self == Self::Structure
            || warnings.iter().any(Warning::is_of_structure)
            || !is_melting_point && molecules.any(|fluid| fluid.is_unlisted)
    }

    pub fn own(self) -> Option<OwnMeasurements> {
        if let Self::Own(own, _) = self { Some(own) } else { None }
    }

    fn among(phase: &Phase, property: Property, method: &str, members: &[usize]) -> Self {
        let Some(method) = methods::by_id(method) else { return Self::Method(Origin::Prediction) };
        let relation = property.declaration().relation;
        if relation != Relation::Primary && !method.gives(property) {
            return Self::Derived(relation);
        }
        let (property, is_pure) = (property.governed_by(), members.iter().all(|&i| i == members[0]));
        let known = if is_pure { of_one(phase, property, method, members[0]) } else { None };
        // The one binary coefficient of a single component is its self-diffusion.
        let measured =
            if is_pure && property == Property::BinaryDiffusion { Property::SelfDiffusion } else { property };
        let role = || match method.origin {
            Origin::PairTerms => Role::Fitted,
            _ if method.is_automatic(phase, property) => Role::Checked,
            _ => Role::Unused,
        };
        let is_estimated = phase.mixture.molecule(members[0]).is_some_and(|fluid| fluid.is(Trait::Estimated));
        known.or_else(|| of_system(phase, measured, method, members, &role)).unwrap_or_else(|| match method.origin {
            Origin::Prediction if is_pure && is_estimated => Self::Structure,
            Origin::PureCorrelation if !is_pure => Self::Method(Origin::Prediction),
            Origin::PairTerms if phase.mixture.liquid_pairs(property).pairs.is_empty() => {
                Self::Method(Origin::Prediction)
            }
            origin => Self::Method(origin),
        })
    }
}

/// What component i's own record says.
fn of_one(phase: &Phase, property: Property, method: &Method, i: usize) -> Option<Support> {
    if let Some(custom) = phase.mixture.correlated(i) {
        let is_fitted = property == Property::Viscosity;
        return Some(if is_fitted { Support::UsersFit(custom.temperature_range) } else { Support::UsersData });
    }
    if let Some(working) = phase.mixture.working(i) {
        return matches!(working.remark, Some(Typical::Sheet)).then_some(Support::UsersData);
    }
    let fluid = phase.mixture.molecule(i).filter(|_| phase.is_liquid())?;
    if property == Property::FreezingPoint && fluid.estimated_melting.is_some() {
        return Some(Support::Structure);
    } else if fluid.from_structure.is_some_and(|curves| known_at(&curves, property).is_some())
        && method.is_automatic(phase, property)
    {
        return Some(Support::UsersData);
    }
    let mut fits = fluid.liquid_fits.iter().filter(|fit| fit.property == property.id());
    let (fit, role) = match fits.clone().find(|fit| fit.method == method.id) {
        Some(fit) if (method.class)(phase) == Some(Class::ReferenceLiquid) => (fit, Role::Checked),
        Some(fit) => (fit, Role::Fitted),
        None => (fits.next()?, Role::Unused),
    };
    Some(Support::Own(OwnMeasurements { points: fit.points as u32, temperature_range: fit.range }, role))
}

/// What the tables say of these components together, or else of their pairs.
fn of_system(
    phase: &Phase,
    property: Property,
    method: &Method,
    members: &[usize],
    role: &dyn Fn() -> Role,
) -> Option<Support> {
    let (tables, mut ids) = (&phase.mixture.tables, Vec::new());
    for &i in members {
        let id = phase.mixture.components[i].id()?;
        ids.extend(Some(id).filter(|id| !ids.contains(id)));
    }
    let rows = || {
        let rows = tables.measured_systems.iter().filter(|row| row.is_liquid() == phase.is_liquid());
        rows.filter(|row| row.property == property.id() && row.ids.iter().all(|id| ids.contains(&id.as_str())))
    };
    let has_terms = method.origin == Origin::PairTerms;
    if let [a, b] = ids[..]
        && let Some(own) = phase.is_liquid().then(|| of_fitted_pair(tables, property, [a, b])).flatten()
    {
        return Some(Support::Own(own, role()));
    }
    if let Some(row) = rows().find(|row| row.ids.len() == ids.len()) {
        let own = OwnMeasurements { points: row.points, temperature_range: row.temperatures };
        return Some(Support::Own(own, if has_terms { Role::Unused } else { role() }));
    }
    let measured = match method.origin {
        Origin::PairTerms => {
            let pairs = phase.mixture.liquid_pairs(property).pairs.iter();
            pairs.filter(|pair| pair.measured.is_some() && pair.members.iter().all(|i| members.contains(i))).count()
        }
        Origin::Prediction | Origin::PureCorrelation => rows().filter(|row| row.ids.len() == 2).count(),
        // A publication has measurements of its own, so a count of ours would understate what it rests on.
        Origin::Correlation | Origin::Data => 0,
    };
    let of = members.len() * (members.len() - 1) / 2;
    (measured > 0).then(|| Support::Pairs { measured, of, role: role() })
}

fn of_fitted_pair(tables: &Tables, property: Property, ids: [&str; 2]) -> Option<OwnMeasurements> {
    let measured = tables.liquid_pairs.measured(property.id(), ids)?;
    Some(OwnMeasurements { points: measured.points as u32, temperature_range: measured.temperatures })
}
