"""The molecules of the library and of the measurements: their descriptors, and their values as pure liquids."""

import numpy as np
import pandas as pd

from tools.library import LIBRARY
from tools.measured import descriptors, regression
from tools.measured.ask import ask
from tools.measured.bench import Bench
from tools.measured.points import Measurements
from tools.measured.quantities import VISCOSITY, Quantity
from tools.measured.trials import LOW_PRESSURE
from tools.records import Array

ROOM = 305.0
# What a liquid whose viscosity is not known counts as, in Pa·s.
TYPICAL = 2e-3
# A curve through a liquid's own measurements is followed this far beyond them, in K.
MARGIN = 12


class OwnCurves:
    """ln(value) against T, for the liquids that only the measurements have."""

    def __init__(self, quantity: Quantity, table: pd.DataFrame) -> None:
        self.curves = {}
        pure = table[~table.known & (table.system.map(len) == 1) & (table.p < LOW_PRESSURE)]
        for (key,), points in pure.groupby("system"):
            t, values = points.t.to_numpy(), np.log(points.value.to_numpy())
            middle, level = np.median(t), np.median(values)
            # The slope of viscosity is that of Lewis and Squires's chart.
            slopes = {"viscosity": middle * (1e3 * np.exp(level)) ** 0.2661 / 62, "density": 0.3}
            prior = np.array([level, slopes.get(quantity.name, -0.4), 0])
            tau = middle / t - 1
            spread = np.array([1, 0.5, 1]) * [1, abs(prior[1]), abs(prior[1])]
            design, sources = np.column_stack([tau**0, tau, tau**2]), pd.factorize(points.source)[0]
            fit = regression.fit(design, values, prior, spread, quantity.scatter, sources)
            self.curves[key] = (middle, fit.terms, t.min() - MARGIN, t.max() + MARGIN)

    def at(self, key: str, t: Array, anywhere: bool = False) -> Array:
        if key not in self.curves:
            return np.full_like(t, np.nan)
        middle, terms, cold, hot = self.curves[key]
        held = np.clip(t, cold, hot)
        return np.where(anywhere | (held == t), np.polynomial.polynomial.polyval(middle / held - 1, terms), np.nan)


def library_values(bench: Bench, name: str, keys: list[str], t: Array, p: Array) -> Array:
    """ln(value) of the library's pure liquids."""
    states = pd.DataFrame({"system": [(key,) for key in keys], "t": t, "p": p})
    return np.asarray(ask(bench, states.assign(x=[(1.0,)] * len(keys), value=1.0, forced="liquid"), name).miss)


class Molecules:
    """Those of the library come first."""

    def __init__(self, data: Measurements, bench: Bench, viscosities: pd.DataFrame, others: set[str]) -> None:
        own = [key for key, fluid in LIBRARY.items() if fluid.get("smiles") and "metal" not in fluid.get("traits", [])]
        t = np.array([max(ROOM, LIBRARY[key]["t_melt"] + 1) for key in own])
        logs = library_values(bench, "viscosity", own, t, np.full_like(t, 1e5))
        logs = np.where(t > [LIBRARY[key]["tc"] for key in own], np.nan, logs)
        curves, outside = OwnCurves(VISCOSITY, viscosities), sorted(others - set(LIBRARY))
        measured = [curves.at(key, np.array([ROOM]), anywhere=True)[0] for key in outside]
        self.keys = own + outside
        self.index = {key: at for at, key in enumerate(self.keys)}
        every = np.concatenate([logs, np.nan_to_num(measured, nan=np.log(TYPICAL))])
        self.descriptors = descriptors.describe([data.smiles[key] for key in self.keys], every)
