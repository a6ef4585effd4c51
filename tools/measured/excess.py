"""Turns measured pairs into what mixing adds to the product's own pure values (src/models/excess.rs)."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from tools.library import LIBRARY
from tools.measured import descriptors
from tools.measured.ask import ask
from tools.measured.bench import Bench
from tools.measured.kernel import Indices
from tools.measured.molecules import Molecules, OwnCurves, library_values
from tools.measured.points import Measurements, extent
from tools.measured.quantities import Quantity
from tools.measured.trials import LOW_PRESSURE
from tools.records import Array, Mask

REFERENCE_TEMPERATURE, COLDEST, PRESSURE_SCALE = 305.0, 240.0, 3e7
TERMS = 12
# Above this share of its critical temperature a component is a dissolved gas.
HOTTEST_LIQUID = 0.8
# So many raw points within so many kelvins take the place of interpolated ones.
ENOUGH_RAW, SAME_ISOTHERM = 5, 6.0
# Beside raw points, an interpolated isotherm may be this many times as far off as a laboratory.
INTERPOLATED_OFFSET = 4.0


@dataclass
class Pair:
    system: tuple[str, str]
    members: tuple[int, int]
    known: bool
    aqueous: bool
    fading: tuple[float, float]
    rows: Indices
    """The points' places in their table."""
    z: Array
    t: Array
    p: Array
    excess: Array
    laboratories: Indices
    interpolated: Mask

    def where(self, keep: Mask) -> "Pair":
        columns = ("rows", "z", "t", "p", "excess", "laboratories", "interpolated")
        return replace(self, **{name: getattr(self, name)[keep] for name in columns})

    def of_liquids(self) -> "Pair":
        """The points at which neither component is a dissolved gas."""
        tc = min(LIBRARY[key]["tc"] if key in LIBRARY else np.inf for key in self.system)
        return self.where(self.t < HOTTEST_LIQUID * tc)

    def raw_first(self) -> "Pair":
        """Without the interpolated points at temperatures that have raw ones. Interpolation cuts off a peak."""
        near = np.abs(self.t[self.interpolated, None] - self.t[~self.interpolated]) < SAME_ISOTHERM
        keep = ~self.interpolated
        keep[self.interpolated] = near.sum(axis=1) < ENOUGH_RAW
        return self.where(keep)

    def temperatures(self) -> list[int]:
        return extent(self.t)

    def design(self) -> Array:
        u, tau = 2 * self.z - 1, 5 * (np.mean(self.temperatures()) / self.t - 1)
        pi = np.log1p(self.p / PRESSURE_SCALE)
        basis = [u**0, u, u**2, u**3, u**4, tau, tau * u, tau * u**2, tau**2, pi, pi * u, pi * tau]
        fade = (REFERENCE_TEMPERATURE / np.maximum(self.t, COLDEST)) ** self.fading[0] / (1 + self.p * self.fading[1])
        return np.asarray(np.column_stack(basis) * (self.z * (1 - self.z) * fade)[:, None])

    def offsets(self) -> Array:
        """How much of its laboratory's offset each point has: none in a pure liquid, and all in the middle."""
        doubted = self.interpolated & (~self.interpolated).any()
        return np.asarray(4 * self.z * (1 - self.z) * np.where(doubted, INTERPOLATED_OFFSET, 1))

    def borne(self) -> Mask:
        """Which terms the measurements can tell anything about."""
        warm, wide, pressed = np.ptp(self.t) > 3, np.ptp(self.t) > 35, self.p.max() > LOW_PRESSURE
        return np.array([True] * 5 + [warm] * 3 + [wide, pressed, pressed, pressed and warm])


def ideal_outside(data: Measurements, bench: Bench, quantity: Quantity, table: pd.DataFrame) -> pd.Series:
    """ln(value) without pair terms, for the pairs that have a molecule from outside the library."""
    curves = OwnCurves(quantity, table)
    points = table[~table.known & (table.system.map(len) == 2) & (table.p < LOW_PRESSURE)]
    molecules = descriptors.molecules_among([data.smiles[key] for key in curves.curves])
    usable = {key for key in curves.curves if data.smiles[key] in molecules} | (LIBRARY.keys() & data.smiles.keys())
    points = points[[usable.issuperset(system) for system in points.system]]
    logs, x, t = np.zeros((len(points), 2)), np.array(list(points.x)), points.t.to_numpy()
    keys = np.array(list(points.system))
    for key in set(keys.ravel()) - set(LIBRARY):
        logs[keys == key] = curves.at(key, t[np.nonzero(keys == key)[0]])
    rows, _ = own = np.nonzero(np.isin(keys, list(LIBRARY)))
    logs[own] = library_values(bench, quantity.name, keys[own].tolist(), t[rows], points.p.to_numpy()[rows])
    masses = {key: data.molar_mass(key) for key in set(keys.ravel())}
    w = x * np.vectorize(masses.get)(keys)
    w, power = w / w.sum(axis=1)[:, None], -1 if quantity.name == "density" else 1
    mixed = np.log((w * np.exp(power * logs)).sum(axis=1)) / power
    surfaces = dict(zip(masses, descriptors.describe([data.smiles[key] for key in masses])[:, -1], strict=True))
    z = x * np.exp(quantity.size_power * np.vectorize(surfaces.get)(keys))
    return pd.Series((z * logs).sum(axis=1) / z.sum(axis=1) if quantity.name == "viscosity" else mixed, points.index)


def excesses(data: Measurements, bench: Bench, quantity: Quantity, table: pd.DataFrame) -> pd.Series:
    """Of each point that the pair terms would serve. The bench must hold sizes, but no terms."""
    inside = ask(bench, table[table.known & (table.system.map(len) == 2)], quantity.name)
    served = inside[inside.method.isin([quantity.pair_method, "aqueous"])]
    outside = np.log(table.value) - ideal_outside(data, bench, quantity, table)
    return pd.concat([-ask(bench, served, quantity.name, quantity.pair_method).miss, outside]).dropna()


def laboratories(points: pd.DataFrame) -> Indices:
    """An interpolated compilation has lost its references, and its isotherms are often from different laboratories."""
    return np.asarray(points.groupby([points.source, points.t.round() * points.interpolated]).ngroup())


def pairs(quantity: Quantity, table: pd.DataFrame, excess: pd.Series, molecules: Molecules) -> list[Pair]:
    found = []
    for system, points in table.loc[excess.index].groupby("system"):
        if all(key in molecules.index for key in system):
            members = (molecules.index[system[0]], molecules.index[system[1]])
            own = molecules.descriptors[list(members)]
            sizes, aqueous = np.array(list(points.x)) * np.exp(quantity.size_power * own[:, -1]), own[:, 0].sum() > 0
            state = [points.index, sizes[:, 0] / sizes.sum(axis=1), points.t, points.p, excess[points.index]]
            kind = (bool(points.known.iloc[0]), bool(aqueous), quantity.fading[int(aqueous)])
            columns: list[Any] = [*map(np.asarray, state), laboratories(points), points.interpolated.to_numpy()]
            found.append(Pair(system, members, *kind, *columns))
    return found
