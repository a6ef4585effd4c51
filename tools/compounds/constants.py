"""Teaches the estimator each constant, from what has been measured of the molecules."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from tools.compounds import witnesses
from tools.compounds.training import Training
from tools.library import CORE
from tools.measured.points import Measurements
from tools.measured.trials import LOW_PRESSURE
from tools.phase_changes.melting import Salts
from tools.phase_changes.reports import Reported, Reports
from tools.records import Array, Record, structure

# A lone boiling point that is further than this from its estimate, as a logarithm, is of another compound or pressure.
DOUBTFUL_BOILING = 0.12
# A round temperature is a multiple of this, in K.
ROUND = 5
# `CriticalPoint::IONIC` of src/structure/estimator.
IONIC_TC = 1300
GAS_HEAT_CAPACITIES = ["cold-gas-heat-capacity", "warm-gas-heat-capacity", "hot-gas-heat-capacity"]


def boiling_point(reported: Reported, estimate: float) -> float:
    """The best figure that may be shipped, or NaN if our estimate is to stand. Where several witnesses agree that the
    estimate is wrong, a round temperature near theirs is taken, which gives away no witness's figure."""
    best = reported.best()
    if best and (reported.support(best) > 1 or abs(np.log(best / estimate)) < DOUBTFUL_BOILING):
        return best
    agreed = np.median([value for value in reported.credible() if reported.support(value) > 1] or estimate)
    return float(ROUND * round(agreed / ROUND) if abs(agreed - estimate) > ROUND else np.nan)


def phase_changes(data: Measurements, reports: Reports, molecules: dict[str, Record]) -> pd.DataFrame:
    """Each molecule's measured `boiling` and `melting` point, `tc` and `pc`, where they may be shipped."""
    salts, rows = Salts(data), []
    for key, fluid in molecules.items():
        if "." in structure(fluid):
            rows.append({"melting": Reported(salts.of(fluid)).best()})
        elif key in CORE:
            melting = fluid["t_melt"] or reports.melting(key, fluid["cas"]).best()
            rows.append(
                {"boiling": witnesses.boiling_point(fluid), "melting": melting, "tc": fluid["tc"], "pc": fluid["pc"]}
            )
        else:
            boiling, melting = (find(key, fluid["cas"]).best() for find in (reports.boiling, reports.melting))
            tc, pc = (reports.of_biswas(key, fluid["cas"], f"critical-{name}") for name in ("temperature", "pressure"))
            rows.append({"boiling": boiling, "melting": melting, "tc": tc, "pc": pc})
    return pd.DataFrame(rows, index=list(molecules), dtype=float)


class Constants:
    """Each of `molecules` has at least its `cas` number and its `smiles`. Only the `liquids` among them have their
    liquid's properties learnt. `boiling` is the boiling point that each one's record should have, if that is known."""

    def __init__(self, data: Measurements, molecules: dict[str, Record], liquids: set[str]) -> None:
        self.data, self.keys = data, list(molecules)
        self.is_liquid = np.array([key in liquids for key in self.keys])
        self.training = Training([structure(fluid) for fluid in molecules.values()])
        self.boiling, tc = self.learn_phase_changes(molecules)
        self.learn_liquid(tc)
        self.learn_gas()

    def observed(self, name: str, summary: Callable[[pd.DataFrame, int], float]) -> Array:
        """One number for each liquid, from its measurements at low pressure, or else from the databank's curve."""
        table = self.data.liquids(name)
        measured, found = witnesses.by_fluid(table[table.p < LOW_PRESSURE]), np.full(len(self.keys), np.nan)
        for at in np.flatnonzero(self.is_liquid):
            for points in (measured.get(self.keys[at]), witnesses.databank_points(CORE.get(self.keys[at], {}), name)):
                if points is not None and np.isnan(found[at]):
                    found[at] = summary(points, int(at))
        return found

    def learn_phase_changes(self, molecules: dict[str, Record]) -> tuple[dict[str, float], Array]:
        """Returns the liquids' known boiling points, and their critical temperatures."""
        reports, training = Reports(self.data), self.training
        known = phase_changes(self.data, reports, molecules)
        training.learn("melting-point", known.melting.to_numpy(), 3)
        training.learn("boiling-point", known.boiling.to_numpy(), 4)
        training.learn("critical-rise", (known.tc / known.boiling - 1).to_numpy(), 3)
        training.learn("critical-pressure", known.pc.to_numpy(), 3)

        is_salt = np.array(["." in smiles for smiles in training.structures])
        is_added = self.is_liquid & ~is_salt & ~known.index.isin(list(CORE))
        estimates, rise = (training.estimates(name, is_added)[0] for name in ("boiling-point", "critical-rise"))
        boiling = np.full(len(self.keys), np.nan)
        for at in np.flatnonzero(is_added):
            boiling[at] = boiling_point(reports.boiling(self.keys[at], molecules[self.keys[at]]["cas"]), estimates[at])
        tc = np.where(is_added, np.where(np.isnan(boiling), estimates, boiling) * (1 + rise), known.tc)
        found = {key: float(value) for key, value in zip(self.keys, boiling, strict=True) if value > 0}
        return found, np.where(is_salt, IONIC_TC, tc)

    def learn_liquid(self, tc: Array) -> None:
        """A liquid's slopes are learnt first, and its levels are then taken with its estimated slopes."""
        training, mass = (
            self.training,
            np.array(
                [
                    self.data.molar_mass(key) if is_liquid else np.nan
                    for key, is_liquid in zip(self.keys, self.is_liquid, strict=True)
                ]
            ),
        )
        training.learn("expansion", self.observed("density", lambda points, k: witnesses.expansion(points, tc[k])), 3)
        slopes = training.estimates("expansion", self.is_liquid)[0]
        density = self.observed("density", lambda points, k: witnesses.room_density(points, slopes[k]))
        training.learn("molar-volume", mass / density, 4)

        training.learn(
            "chart-slope", self.observed("viscosity", lambda points, k: witnesses.chart_slope(points, tc[k])), 2
        )
        slopes = training.estimates("chart-slope", self.is_liquid)[0]
        known = self.observed("viscosity", lambda points, k: witnesses.centipoise_temperature(points, tc[k], slopes[k]))
        training.learn("centipoise-temperature", known, 3)

        known = self.observed("heatCapacity", lambda points, k: witnesses.slope_near_room(points, tc[k]))
        training.learn("heat-capacity-growth", np.exp(100 * known), 3)
        slopes = np.maximum(np.log(training.estimates("heat-capacity-growth", self.is_liquid)[0]) / 100, 0)
        known = self.observed("heatCapacity", lambda points, k: witnesses.room_heat_capacity(points, tc[k], slopes[k]))
        training.learn("heat-capacity", known * mass, 3)

        known = self.observed(
            "thermalConductivity", lambda points, k: witnesses.conductivity_factor(points, tc[k], mass[k])
        )
        training.learn("conductivity-factor", known, 3)

    def learn_gas(self) -> None:
        dipoles = [1 + CORE[key].get("dipole", 0) if key in CORE else np.nan for key in self.keys]
        self.training.learn("dipole-plus-one", np.array(dipoles), 2)
        heat = np.array([witnesses.gas_heat_capacities(CORE.get(key, {})) for key in self.keys])
        for name, known in zip(GAS_HEAT_CAPACITIES, heat.T, strict=True):
            self.training.learn(name, known, 3)
