use std::cell::OnceCell;
use std::fmt::Arguments;
use std::rc::Rc;

use super::{Estimate, Mixture, Outcome, Property, Reason};
use crate::eos::{PhaseKind, Point, Pure, Side, Stable};
use crate::fluids::Fluid;
use crate::numerics::{R, dot, normalise};

/// In a liquid mixture, a component hotter than this share of its Tc counts as its own liquid at that temperature.
const HOTTEST_LIQUID: f64 = 0.9;

pub const UNCALIBRATED: &str = "The band is an estimate: no measurements were at hand to calibrate it.";

/// One homogeneous phase: what every method is asked about.
pub struct Phase<'a> {
    pub mixture: &'a Mixture,
    /// Mole fractions of all the mixture's components; some may be zero.
    pub x: Rc<[f64]>,
    pub t: f64,
    pub p: f64,
    pub kind: PhaseKind,
    pub saturated: bool,
    /// Warnings about the state itself, which every property carries. For a solid, why it is one.
    pub notes: Vec<String>,
    /// Whether the liquid would really be two liquids.
    pub splits: bool,
    /// The component that is present, if there is only one.
    only: Option<usize>,
    /// Whether every component present has a full record: none is a salt or a custom fluid.
    pub ordinary: bool,
    point: OnceCell<Option<Point>>,
    susceptibility: OnceCell<f64>,
    pub(super) viscosity: OnceCell<Outcome>,
}

impl<'a> Phase<'a> {
    pub fn new(mixture: &'a Mixture, x: Rc<[f64]>, t: f64, p: f64, kind: PhaseKind) -> Self {
        let mut present = (0..x.len()).filter(|&i| x[i] > 0.0);
        let ordinary = present.clone().all(|i| mixture.fluids[i].has_constants());
        let only = present.next().filter(|_| present.next().is_none());
        let (point, susceptibility, viscosity) = Default::default();
        Self {
            mixture,
            x,
            t,
            p,
            kind,
            saturated: false,
            notes: Vec::new(),
            splits: false,
            only,
            ordinary,
            point,
            susceptibility,
            viscosity,
        }
    }

    /// For a phase whose density is already solved.
    pub fn with_point(self, point: Option<Point>) -> Self {
        Self { point: point.into(), ..self }
    }

    /// The indices of the components that are present.
    pub fn present(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        (0..self.x.len()).filter(|&i| self.x[i] > 0.0)
    }

    /// Something of each component that is present.
    pub fn each(&self, of: &dyn Fn(usize) -> f64) -> Vec<f64> {
        self.present().map(of).collect()
    }

    /// The mole-fraction average of something.
    pub fn mean(&self, of: &dyn Fn(&'static Fluid) -> f64) -> f64 {
        self.present().map(|i| self.x[i] * of(self.mixture.fluids[i])).sum()
    }

    pub fn molar_mass(&self) -> f64 {
        dot(&self.x, &self.mixture.masses)
    }

    /// The mass fractions of the components that are present.
    pub fn mass_fractions(&self) -> Vec<f64> {
        let mut w = self.each(&|i| self.x[i] * self.mixture.masses[i]);
        normalise(&mut w);
        w
    }

    pub fn only(&self) -> Option<usize> {
        self.only
    }

    /// The fluid, if the phase is one library fluid.
    pub fn fluid(&self) -> Result<&'static Fluid, Reason> {
        self.only
            .filter(|_| self.ordinary)
            .map(|i| self.mixture.fluids[i])
            .ok_or("this method is for pure library fluids".into())
    }

    pub fn is_liquid(&self) -> bool {
        self.kind == PhaseKind::Liquid
    }

    /// Density over the pseudo-critical density, were the phase an ideal gas. It needs no solve.
    pub fn ideal_crowding(&self) -> f64 {
        self.p / (R * self.t) * self.mean(&|fluid| 1.0 / fluid.rhoc)
    }

    /// Whether a liquid mixture is better seen as its pure liquids mixed than as one dense fluid. The second view
    /// needs equations of state, and fails for hydrogen-bonded liquids.
    pub fn is_solution(&self) -> bool {
        let share = |of: &dyn Fn(&Fluid) -> bool| self.mean(&|fluid| f64::from(u8::from(of(fluid))));
        let light = share(&|fluid| fluid.tc < 430.0 || self.t > 0.8 * fluid.tc);
        let awkward = share(&|fluid| fluid.donors > 0 || fluid.helmholtz.is_none());
        let mean_tc = self.mean(&|fluid| fluid.tc / fluid.rhoc) / self.mean(&|fluid| 1.0 / fluid.rhoc);
        self.is_liquid()
            && ((light < 0.02 || awkward > 0.03) && self.t < HOTTEST_LIQUID * mean_tc || self.point().is_err())
    }

    /// The state by a Helmholtz equation.
    pub fn point(&self) -> Result<&Point, Reason> {
        let solve = || {
            let on = |side| match self.fluid() {
                Ok(fluid) => Pure::of(fluid).on_side(self.t, self.p, side, None),
                Err(_) => self.mixture.multi_fluid().solve(&self.x, self.t, self.p, side),
            };
            match self.kind {
                _ if !self.ordinary => None,
                PhaseKind::Liquid => on(Side::Liquid),
                PhaseKind::Gas => on(Side::Vapor),
                _ => on(Side::Liquid).or_else(|| on(Side::Vapor)),
            }
        };
        let point = self.point.get_or_init(solve).as_ref().filter(|point| point.cv > 0.0);
        point.ok_or("no equation of state reaches this state".into())
    }

    /// For a pure fluid; see [`Pure::susceptibility`].
    pub fn susceptibility(&self, fluid: &'static Fluid, point: &Point) -> f64 {
        *self.susceptibility.get_or_init(|| Pure::of(fluid).susceptibility(self.t, point))
    }

    /// Component i on its own, in the given phase whether or not that is the stable one.
    pub fn alone(&self, i: usize, t: f64, p: f64, kind: PhaseKind) -> Self {
        Self::new(self.mixture, (0..self.x.len()).map(|j| f64::from(u8::from(i == j))).collect(), t, p, kind)
    }

    /// Library component i on its own, in its stable phase.
    pub fn alone_stable(&self, i: usize, t: f64, p: f64) -> Option<Self> {
        match Pure::of(self.mixture.fluids[i]).stable(t, p, None) {
            Stable::One(kind, point) => Some(self.alone(i, t, p, kind).with_point(point)),
            Stable::Glide { .. } => None,
        }
    }

    /// Library component i on its own and saturated, for T < Tc.
    pub fn alone_saturated(&self, i: usize, t: f64, side: Side) -> Self {
        let (p, point) = Pure::of(self.mixture.fluids[i]).saturated(t, side);
        Self { saturated: true, ..self.alone(i, t, p, side.into()).with_point(point) }
    }

    /// Component i's property as a mixing rule wants it: in this phase's state of matter. So water in air counts as
    /// vapour, a dissolved gas as a liquid, and a liquid below its own melting point as supercooled.
    pub fn pure_value(&self, i: usize, property: Property) -> Outcome {
        let (fluid, name) = (self.mixture.fluids[i], self.mixture.name(i));
        let value = if !fluid.has_constants() {
            self.alone(i, self.t, self.p, self.kind).best(property)
        } else if self.is_liquid() {
            self.pure_liquid(i, fluid, property)
        } else {
            let p = if self.t < fluid.tc { self.p.min(0.9 * fluid.psat(self.t)).max(1e-6) } else { self.p };
            let gas = self.alone_stable(i, self.t, p).filter(|pure| !pure.is_liquid());
            gas.unwrap_or_else(|| self.alone(i, self.t, p, PhaseKind::Gas)).best(property)
        };
        let mut value = value.map_err(|reason| format!("{name}: {reason}"))?;
        if self.only.is_none() {
            value.warnings.iter_mut().for_each(|warning| *warning = format!("Pure {name}: {warning}"));
            // What a trace component suffers does not reach the mixture's value.
            if self.x[i] < 0.005 {
                (value.warnings, value.extrapolated) = (Vec::new(), false);
            }
        }
        Ok(value)
    }

    fn pure_liquid(&self, i: usize, fluid: &'static Fluid, property: Property) -> Outcome {
        let at = |t: f64| self.alone(i, t, self.p.max(1.001 * fluid.psat(t)), PhaseKind::Liquid).best(property);
        let coldest = fluid.helmholtz.as_ref().map_or(0.0, |eos| eos.range[0]);
        if self.only.is_some() && self.t >= coldest {
            return self.best(property);
        } else if self.t >= coldest {
            return at(self.t.min((HOTTEST_LIQUID * fluid.tc).max(coldest)));
        }
        let mut value = at(coldest)?;
        let change = (value.value / at(1.03 * coldest)?.value).ln() * (coldest / self.t - 1.0) * 1.03 / 0.03;
        let change = if property == Property::Viscosity { change.clamp(0.0, 12.0) } else { change.clamp(-0.15, 0.15) };
        value.value *= change.exp();
        if self.t < coldest - 1.0 {
            self.extrapolate(
                &mut value,
                0.35 * change.abs(),
                format_args!("the liquid is extrapolated below {coldest:.0} K."),
            );
        }
        Ok(value)
    }

    pub fn warn<V>(&self, estimate: &mut Estimate<V>, text: Arguments) {
        if !self.mixture.quiet {
            estimate.add_warning(text.to_string());
        }
    }

    /// Marks an estimate as beyond its method's range, and widens its band.
    pub fn extrapolate<V>(&self, estimate: &mut Estimate<V>, extra_band: f64, text: Arguments) {
        estimate.extrapolated = true;
        estimate.uncertainty += extra_band;
        estimate.overreach += extra_band;
        self.warn(estimate, text);
    }

    /// Extrapolates if the temperature is outside `range`. The band grows by `rate` for each factor e.
    pub fn check_range<V>(&self, estimate: &mut Estimate<V>, [low, high]: [f64; 2], rate: f64, what: &str) {
        if self.t < low * (1.0 - 2e-4) || self.t > high * (1.0 + 2e-4) {
            let extra = rate * (self.t / self.t.clamp(low, high)).ln().abs();
            self.extrapolate(estimate, extra, format_args!("Extrapolated: {what} covers {low:.0} to {high:.0} K."));
        }
    }

    pub fn band_is_an_estimate<V>(&self, estimate: &mut Estimate<V>) {
        self.warn(estimate, format_args!("{UNCALIBRATED}"));
    }
}
