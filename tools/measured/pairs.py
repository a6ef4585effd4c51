"""Pair terms: fitted where there are measurements, and predicted where there are none (src/models/pair_table.rs)."""

import numpy as np
import pandas as pd

from tools.library import LIBRARY
from tools.measured import descriptors, kernel, regression, trials, vote
from tools.measured.ask import ask
from tools.measured.bench import Bench
from tools.measured.excess import TERMS, Pair
from tools.measured.folds import FOLDS, fold_of, system_folds
from tools.measured.molecules import Molecules
from tools.measured.points import Measurements, of_size, short
from tools.measured.quantities import Quantity
from tools.records import Array, Mask, Record, rounded

FILE = "liquid-pairs.json"
FEWEST_POINTS = 2
# Where the estimate of each term's spread starts, as a share of a pair's size.
SHARES = np.array([0.5, 0.3, 0.2, 0.15, 0.1, 0.2, 0.1, 0.05, 0.05, 0.2, 0.1, 0.1])
# The middle of a pair's compositions reaches this far to either side.
MIDDLE = 0.35
# The standard error of a predicted excess there: in small pairs' first terms, what it gains if no measured pair is like
# it, and the share of the prediction itself. They are about half the band of a predicted pair.
DOUBT, UNLIKE, PREDICTED = 0.1, 2.0, 0.3


class PairModel:
    """One property's pairs. Each is predicted from the folds that it is not in, and that is its own fit's prior."""

    def __init__(self, quantity: Quantity, molecules: Molecules, pairs: list[Pair]) -> None:
        self.quantity, self.molecules, self.pairs = quantity, molecules, pairs

    def rough(self, pair: Pair, free_ends: bool = False) -> regression.Fit:
        """From a pair's own data alone. With `free_ends`, an error of the pure values is not taken for an excess."""
        size = max(self.quantity.excess, 4 * np.median(np.abs(pair.excess)))
        ends = 2 * self.quantity.scatter * free_ends
        design = np.column_stack([pair.design(), pair.z, 1 - pair.z])
        spread = np.array([*(3 * size * SHARES * pair.borne()), ends, ends])
        return regression.fit(
            design, pair.excess, np.zeros(TERMS + 2), spread, self.quantity.scatter, pair.laboratories, pair.offsets()
        )

    def reject(self, data: Measurements, table: pd.DataFrame) -> list[str]:
        """Rejects each isotherm of a source that no smooth excess fits, and then each pair that is mostly such."""
        lines, kept, wrong = [], [], self.quantity.wrong
        for pair in self.pairs:
            series = table.source[pair.rows].to_numpy(), pair.t.round()
            impossible = (np.abs(pair.excess) > self.quantity.largest) & (pair.p < trials.LOW_PRESSURE)
            misses = np.abs(self.rough(pair).misses) + impossible
            bad = pd.Series(misses).groupby(list(series)).transform("median").to_numpy() > 0.6 * wrong
            bad |= bad.mean() > 0.5
            for source in sorted(set(series[0][bad])):
                count, name = (series[0][bad] == source).sum(), data.name(pair.system)
                lines.append(f"{name}, {self.quantity.words}, {short(source)}: no smooth excess fits {count} points")
            kept += [] if bad.all() else [pair.where(~bad)]
        self.pairs = kept
        return lines

    def vote(self, data: Measurements, table: pd.DataFrame, sure: set[str]) -> list[str]:
        """Rejects the laboratories that the others, or the prediction from similar pairs, outvote. Only pairs of two
        `sure` liquids are put to the vote, in the middle of their compositions and at low pressure."""
        lines, kept, likeness = [], [], kernel.likeness(self.molecules.descriptors, self.scales)
        for pair, prior, fold in zip(self.pairs, self.priors, self.folds(self.pairs), strict=True):
            liquids = pair.of_liquids()
            middle = liquids.where((np.abs(liquids.z - 0.5) < MIDDLE) & (liquids.p < trials.LOW_PRESSURE))
            voters, outvoted = np.unique(middle.laboratories), np.zeros(len(pair.z), bool)
            if len(voters) and sure.issuperset(pair.system):
                predicted, apart = middle.design() @ prior, self.rough(middle).misses
                levels = (
                    np.median(middle.excess - apart - predicted)
                    + pd.Series(apart).groupby(middle.laboratories).median()
                )
                unlike = 1 - kernel.support(likeness, pair.members, self.centres[self.weights[fold, :, 0] != 0])
                doubt = self.quantity.excess * (DOUBT + UNLIKE * unlike) + PREDICTED * np.abs(predicted).max()
                believed = vote.decide(levels.to_numpy(), doubt, self.quantity.wrong).believed
                outvoted = np.isin(pair.laboratories, voters[~believed])
            for source, count in table.source[pair.rows[outvoted]].value_counts().items():
                what = f"{count} points are outvoted by other laboratories or by similar pairs"
                lines.append(f"{data.name(pair.system)}, {self.quantity.words}, {short(source)}: {what}")
            kept += [] if outvoted.all() else [pair.where(~outvoted)]
        self.pairs = kept
        return lines

    def learn(self) -> None:
        """The kernel's scales and weights, and then how far each term lies from its prediction."""
        small = self.quantity.excess
        self.taught = [liquids for pair in self.pairs if len((liquids := pair.of_liquids()).z) >= FEWEST_POINTS]
        fits = [self.rough(pair, free_ends=True) for pair in self.taught]
        terms = np.array([fit.terms[:2] for fit in fits]) / small
        noise = np.array([fit.variances[:2] + 16 * fit.scatter**2 for fit in fits]) / small**2 + 0.03
        noise += 0.01 * (terms**2).sum(axis=1, keepdims=True)
        self.centres = np.array([pair.members for pair in self.taught])
        self.scales, amplitude = kernel.tune_scales(self.molecules.descriptors, self.centres, terms[:, 0], noise[:, 0])
        likeness, folds = kernel.likeness(self.molecules.descriptors, self.scales), self.folds(self.taught)
        members, held = np.array([pair.members for pair in self.pairs]), self.folds(self.pairs)
        # The last set of weights is from all the pairs.
        self.weights, self.priors = np.zeros((FOLDS + 1, len(terms), 2)), np.zeros((len(members), TERMS))
        for odd, size in enumerate([amplitude, amplitude / 8]):
            gram = size * kernel.covariance(likeness, self.centres, self.centres, bool(odd))
            for fold in range(FOLDS + 1):
                keep = folds != fold
                weights = kernel.fit_weights(gram[np.ix_(keep, keep)], terms[keep, odd], noise[keep, odd])
                self.weights[fold, keep, odd] = weights * size * small
                between = kernel.covariance(likeness, members[held == fold], self.centres, bool(odd))
                self.priors[held == fold, odd] = between @ self.weights[fold, :, odd]
        self.learn_spreads()

    @staticmethod
    def folds(pairs: list[Pair]) -> Array:
        return fold_of([pair.system for pair in pairs])

    def size(self, pair: Pair) -> float:
        return float(np.hypot(self.quantity.excess, 4 * np.quantile(np.abs(pair.excess), 0.7)))

    def own_fit(self, pair: Pair, prior: Array) -> regression.Fit:
        spread = self.size(pair) * self.shares[int(pair.aqueous)] * pair.borne()
        return regression.fit(
            pair.design(), pair.excess, prior, spread, self.quantity.scatter, pair.laboratories, pair.offsets()
        )

    def learn_spreads(self) -> None:
        """By expectation and maximisation over the library's pairs, with water and without."""
        self.shares = np.array([SHARES, SHARES])
        for _ in range(3):
            squares, counts = 3 * self.shares**2, np.full((2, TERMS), 3.0)
            for pair, prior in zip(self.pairs, self.priors, strict=True):
                if pair.known:
                    fit, kind = self.own_fit(pair, prior), int(pair.aqueous)
                    squares[kind] += np.minimum(((fit.terms - prior) ** 2 + fit.variances) / self.size(pair) ** 2, 2)
                    counts[kind] += pair.borne()
            self.shares = np.sqrt(squares / counts)

    def row(self, pair: Pair, prior: Array) -> list[object]:
        fit = self.own_fit(pair, prior)
        shares = rounded(np.round([pair.z.min(), pair.z.max()], 2), 2)
        measured = [
            shares,
            pair.temperatures(),
            rounded(pair.p.max() / 1e6, 2),
            len(pair.z),
            rounded(fit.scatter, 1),
        ]
        terms = np.trim_zeros(np.round(fit.terms / self.quantity.unit), "b").astype(int).tolist()
        return [*pair.members, measured, terms]

    def entry(self, held: Mask | None = None, fold: int = FOLDS) -> Record:
        """The property's part of the file, without some points or without one fold of whole pairs."""
        pairs = []
        for pair, prior, own in zip(self.pairs, self.priors, self.folds(self.pairs), strict=True):
            kept = pair if held is None else pair.where(~held[pair.rows])
            tested = fold == FOLDS and (held is None or len(kept.z) < len(pair.z))
            if pair.known and own != fold and tested and len(kept.z) >= FEWEST_POINTS:
                pairs.append(self.row(kept.raw_first(), prior))
        weights = np.round(self.weights[fold] / self.quantity.unit).astype(int)
        return without_terms(self.quantity) | {
            "scales": self.scales.tolist(),
            "weights": np.column_stack([self.centres, weights])[weights.any(axis=1)].tolist(),
            "pairs": pairs,
        }

    def cross_validate(self, bench: Bench, table: pd.DataFrame) -> pd.DataFrame:
        """The product's answers to held-out points of the library's mixtures, with the kind of each `trial`."""
        name, mixtures = self.quantity.name, of_size(table, 2)
        points, answers = mixtures[mixtures.system.map(len) == 2], []
        for kind, held in trials.within_systems(points):
            bench.put(FILE, whole(self.molecules, {name: self.entry(table.index.isin(points.index[held]))}))
            found = ask(bench, points[held], name)
            # A pair that has too few points left is predicted by weights that have seen them.
            answers.append(found[found["class"] != "predicted-pair"].assign(trial=kind))
        folds = system_folds(points)
        for fold in range(FOLDS):
            bench.put(FILE, whole(self.molecules, {name: self.entry(fold=fold)}))
            found = ask(bench, points[folds == fold], name)
            # A pair with a correlation of its own is never unseen.
            answers.append(found[found.method != "aqueous"].assign(trial=trials.BY_SYSTEM))
        bench.put(FILE, whole(self.molecules, {name: self.entry()}))
        answers.append(ask(bench, mixtures.drop(points.index), name).assign(trial=trials.LARGER))
        return pd.concat(answers, ignore_index=True)


def without_terms(quantity: Quantity) -> Record:
    settings = {"size_power": quantity.size_power, "fading": quantity.fading, "unit": quantity.unit}
    return settings | {"scales": [1] * len(descriptors.names()), "weights": [], "pairs": []}


def whole(molecules: Molecules, properties: dict[str, Record]) -> Record:
    rows = zip(molecules.keys, molecules.descriptors.tolist(), strict=True)
    return {
        "source": "Fitted by tools/measured to the measurements that docs/sources.md lists",
        "descriptors": descriptors.names(),
        "molecules": [[key if key in LIBRARY else "", [x if x % 1 else int(x) for x in row]] for key, row in rows],
        "properties": properties,
    }
