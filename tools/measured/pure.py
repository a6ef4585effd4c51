"""Fits each pure liquid's correction to the product's methods (src/fluids/liquid_fit.rs)."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

import numpy as np
import pandas as pd

from tools.library import CORE, LIBRARY
from tools.measured import regression, trials, vote
from tools.measured.ask import ask
from tools.measured.bench import Bench
from tools.measured.kernel import Indices
from tools.measured.points import Measurements, extent, of_size, short
from tools.measured.quantities import Quantity
from tools.records import Array, Mask, Record, rounded

UNIT = 1e-5
PRESSURE_SCALE = 5e7
CORRECTED = ["entropy-scaling", "chemsep", "measured-liquid", "liquid-estimate"]
# How far each term is expected to lie from zero, as a share of the first one's.
SHARES = np.array([1, 0.8, 0.4, 0.2, 1, 0.6, 0.4])
# Below the melting point by more than this, in K, a point is of a glass or of another compound.
SUPERCOOLED = 25
# In the search for the curve that laboratories agree on, one counts for this many points at most.
MOST_COUNTED = 4
# Above this viscosity in Pa·s, Lewis and Squires's chart grows no steeper.
THICKEST = 1.0


def files(rows: Record) -> Record:
    """The added liquids have a file of their own, which the page fetches later."""
    return {
        "liquid-fits.json": {key: own for key, own in rows.items() if key in CORE},
        "compound-fits.json": {key: rows[key] for key in LIBRARY if key in rows and key not in CORE},
    }


def put(bench: Bench, rows: Record) -> None:
    for name, content in files(rows).items():
        bench.put(name, content)


def in_units(size: float) -> int:
    return int(rounded(round(size / UNIT), 2))


@dataclass
class Points:
    """One liquid's, beside one method's values."""

    rows: Indices
    """Their places in the table."""
    t: Array
    p: Array
    value: Array
    band: Array
    gaps: Array
    """The logarithms of the measurements over the method's values."""
    laboratories: Indices

    def where(self, keep: Mask) -> "Points":
        return Points(*(getattr(self, field.name)[keep] for field in fields(self)))

    def design(self) -> Array:
        tau, pi = 5 * (np.mean(extent(self.t)) / self.t - 1), np.log1p(self.p / PRESSURE_SCALE)
        return np.column_stack([tau**0, tau, tau**2, tau**3, pi, pi * tau, pi**2])

    def spread(self) -> Array:
        """How far each term is expected to lie from zero. It is zero for those that the points tell nothing about."""
        by_temperature = [np.ptp(self.t) > span for span in (3, 25, 80)]
        borne = np.array([True, *by_temperature, *[self.p.max() > top for top in (2e6, 2e6, 3e7)]])
        return np.asarray(max(np.median(self.band) / 2, abs(np.median(self.gaps))) * SHARES * borne)


def viscosity_slope(points: Points) -> float:
    """Of the method's ln η with τ: that of the chart at its thinnest value, or its own if that is less."""
    logs = np.log(points.value) - points.gaps
    by_chart = points.t.max() * (1e3 * min(np.exp(logs.min()), THICKEST)) ** 0.2661 / 310
    own = np.linalg.lstsq(points.design()[:, [0, 1, 4]], logs)[0][1] if np.ptp(points.t) > 25 else np.inf
    return float(min(by_chart, own) if own > 0 else by_chart)


def fit_one(quantity: Quantity, points: Points, corrected: bool) -> regression.Fit:
    design, spread = points.design(), corrected * points.spread()
    tau = np.linspace(design[:, 1].min() - 0.3, design[:, 1].max() + 0.3, 12)
    # A liquid must thin and expand as it warms, so a correction may take only part of the method's slope away.
    slopes = {"viscosity": viscosity_slope(points), "density": 0.03}
    limit, prior = -0.6 * slopes.get(quantity.name, np.inf), np.zeros(7)
    for term in (3, 2, 1, 0):
        fit = regression.fit(design, points.gaps, prior, spread, quantity.scatter, points.laboratories)
        least = (fit.terms[1] + tau * (2 * fit.terms[2] + 3 * tau * fit.terms[3])).min()
        if least > limit or term == 0:
            break
        # The curvature goes first, and then the slope is held at the limit.
        spread[term], prior[1] = 0, limit if term == 1 else 0
    return fit


def screen(quantity: Quantity, points: Points) -> tuple[Mask, float]:
    """The points to believe, and how far the others disagree with them."""

    def misses(some: Points) -> Array:
        weights = np.minimum(1, MOST_COUNTED * regression.once_each(some.laboratories))
        return regression.misses_of_consensus(some.design(), some.gaps, some.spread(), quantity.wrong, weights)

    # The method's own error depends on the state. So laboratories are compared by their distance from one curve, and
    # that curve with the method where the method is surest.
    apart, (names, index) = misses(points), np.unique(points.laboratories, return_inverse=True)
    surest = points.band <= np.median(points.band)
    level = np.median((points.gaps - apart)[surest])
    levels = level + np.array([np.median(apart[index == k]) for k in range(len(names))])
    doubt = np.hypot(np.log1p(np.median(points.band[surest])) / 2, quantity.wrong / 2)
    verdict = vote.decide(levels, doubt, quantity.wrong)
    keep = verdict.believed[index]
    if keep.any():
        keep[keep] = np.abs(apart if keep.all() else misses(points.where(keep))) < quantity.wrong
    return keep, verdict.disagreement


class PureLiquids:
    """One property's measurements of the library's pure liquids, beside the methods' values. The bench must
    hold neither corrections nor bands."""

    def __init__(self, bench: Bench, quantity: Quantity, table: pd.DataFrame) -> None:
        self.quantity = quantity
        self.points = ask(bench, of_size(table, 1, 1), quantity.name).reset_index(drop=True)
        melting = np.array([LIBRARY[key]["t_melt"] for (key,) in self.points.system])
        usable = (self.points.forced == "liquid") & (self.points.t > melting - SUPERCOOLED) & self.points.miss.notna()
        self.gaps = {quantity.reference: -self.points.miss.where(self.points.method == quantity.reference)}
        referenced = self.points.system.isin(self.points.system[self.points.method == quantity.reference])
        for method in CORRECTED:
            # Entropy scaling hands over to the databank, so both are corrected.
            chosen = self.points.method.isin([method, "entropy-scaling"] if method == "chemsep" else [method])
            served = self.points[self.points.system.isin(self.points.system[chosen]) & ~referenced]
            self.gaps[method] = -ask(bench, served, quantity.name, method).miss.reindex(self.points.index)
        table = self.points.assign(gaps=-self.points.miss, laboratories=pd.factorize(self.points.source)[0])
        columns = [table[field.name].to_numpy() for field in fields(Points)[1:]]
        self.liquids = {
            key: Points(rows, *(column[rows] for column in columns)).where(usable.to_numpy()[rows])
            for (key,), rows in sorted(table.groupby("system").indices.items())
        }

    def screened(self, keep: Mask) -> Iterator[tuple[str, Points, Mask, float]]:
        """Each liquid's points among `keep`, which of them are believed, and how far the others disagree."""
        for key, liquid in self.liquids.items():
            if len((points := liquid.where(keep[liquid.rows])).rows):
                yield key, points, *screen(self.quantity, points)

    def rejected(self, data: Measurements) -> tuple[list[str], set[tuple[str, str]]]:
        """A line for each series with points that are not believed; and each liquid and source that is wholly wrong."""
        lines, wrong, sources = [], set(), self.points.source.to_numpy()
        for key, points, believed, _ in self.screened(np.ones(len(self.points), bool)):
            level = np.median(points.gaps[believed]) if believed.any() else 0
            against = "the others" if believed.any() else "the databank" if key in CORE else "like molecules"
            for source in np.unique(sources[points.rows[~believed]]):
                own = sources[points.rows] == source
                count, off = (own & ~believed).sum(), np.expm1(np.median(points.gaps[own & ~believed]) - level)
                what = f"{count} of {own.sum()} points, {100 * off:+.1f} % from {against}"
                lines.append(f"{data.name((key,))}, {self.quantity.words}, {short(source)}: {what}")
                wrong |= {(key, source)} if count == own.sum() else set()
        return lines, wrong

    def row(self, method: str, points: Points, disagreement: float) -> list[object]:
        fit, step = fit_one(self.quantity, points, method in CORRECTED), self.quantity.scatter / 10
        sizes = [rounded(points.p.max() / 1e6, 2), len(points.t), in_units(fit.scatter)]
        terms = np.trim_zeros(np.round(np.round(fit.terms / step) * step / UNIT), "b").astype(int).tolist()
        sources = [len(np.unique(points.laboratories)), in_units(disagreement)]
        return [self.quantity.name, method, extent(points.t), *sizes, terms, *sources]

    def rows(self, keep: Mask) -> dict[str, list[list[object]]]:
        """The rows of the file, fitted to some of the points."""
        found, columns = defaultdict(list), {method: gaps.to_numpy() for method, gaps in self.gaps.items()}
        for key, points, believed, disagreement in self.screened(keep):
            for method, gaps in columns.items():
                own = replace(points, gaps=gaps[points.rows])
                if (usable := believed & np.isfinite(own.gaps)).any():
                    found[key].append(self.row(method, own.where(usable), disagreement))
                elif disagreement and not believed.any() and np.isfinite(own.gaps).any():
                    # A row of no points widens the band of a liquid whose measurements are all doubted.
                    found[key].append([self.quantity.name, method, [0, 0], 0, 0, 0, [], 0, in_units(disagreement)])
        return found

    def cross_validate(self, bench: Bench) -> pd.DataFrame:
        """The product's answers to held-out points, with the kind of each `trial`."""
        put(bench, {})
        answers = [ask(bench, self.points, self.quantity.name).assign(trial=trials.BY_SYSTEM)]
        for kind, held in trials.within_systems(self.points):
            put(bench, self.rows(~held & self.points.system.isin(set(self.points.system[held])).to_numpy()))
            answers.append(ask(bench, self.points[held], self.quantity.name).assign(trial=kind))
        return pd.concat(answers, ignore_index=True)


def final_table(liquids: list[PureLiquids]) -> Record:
    table: Record = defaultdict(list)
    for one in liquids:
        for key, rows in one.rows(np.ones(len(one.points), bool)).items():
            table[key] += rows
    return dict(sorted(table.items()))
