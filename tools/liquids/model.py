"""Pair parameters: fitted where there are data, predicted where there are none, and their error bands."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from tools.liquids import kernel
from tools.records import Array, Mask

SCATTER = 0.025
# How far each term of a pair is expected to lie from its prediction. Water's pairs are far less regular.
SPREAD = np.array([0.5, 0.3, 0.2, 0.1])
AQUEOUS_SPREAD = np.array([2.0, 2.0, 2.0, 1.5])
AMPLITUDE = 2.0
COVERAGE = 0.95
FEWEST_POINTS = 3


@dataclass
class Pair:
    """One pair's points: the first molecule's fraction, T, and ln η in excess of the mole-fraction average."""

    molecules: tuple[int, int]
    aqueous: bool
    in_library: bool
    x: Array
    t: Array
    excess: Array
    pure_band: Array

    def design(self) -> Array:
        fading = (305 / self.t) ** (4 if self.aqueous else 2)
        return np.column_stack([self.x * (1 - self.x) * fading * (2 * self.x - 1) ** k for k in range(4)])

    def subset(self, keep: Mask) -> "Pair":
        points = (values[keep] for values in (self.x, self.t, self.excess, self.pure_band))
        return Pair(self.molecules, self.aqueous, self.in_library, *points)

    def fit(self, prior: Array, slack: float = 1.0) -> tuple[Array, Array, float]:
        """The terms, their variances and the scatter. Outliers lose weight, and terms that the data do not bear
        stay at their prior."""
        design, trust = self.design(), np.ones_like(self.x)
        precision = np.diag((slack * (AQUEOUS_SPREAD if self.aqueous else SPREAD)) ** -2.0)
        for _ in range(12):
            covariance = np.linalg.inv(design.T @ (design * trust[:, None]) / SCATTER**2 + precision)
            terms = prior + covariance @ design.T @ (trust * (self.excess - design @ prior)) / SCATTER**2
            misses = self.excess - design @ terms
            trust = 1 / np.sqrt(1 + (misses / SCATTER) ** 2)
        return terms, np.diag(covariance), float(np.sqrt(np.mean(misses**2)))


class Predictor:
    def __init__(self, likeness: Array, training: list[Pair]) -> None:
        self.likeness, self.centres = likeness, np.array([pair.molecules for pair in training])
        terms, noise = rough_terms(training)
        self.weights = [
            kernel.fit_weights(
                kernel.basis(likeness, self.centres, self.centres, odd),
                terms[:, int(odd)],
                noise[:, int(odd)],
                kernel.gram(likeness, self.centres, odd) / (AMPLITUDE / 4 if odd else AMPLITUDE),
            ).round(2)
            for odd in (False, True)
        ]

    def predict(self, pairs: list[Pair]) -> tuple[Array, Array]:
        """Four terms for each pair, and its likeness to the most similar training pair."""
        members = np.array([pair.molecules for pair in pairs])
        terms = np.zeros((len(pairs), 4))
        for odd in (False, True):
            terms[:, int(odd)] = kernel.basis(self.likeness, members, self.centres, odd) @ self.weights[odd]
        (a, b), (i, j), k = members.T, self.centres.T, self.likeness
        return terms, np.maximum(k[np.ix_(a, i)] * k[np.ix_(b, j)], k[np.ix_(a, j)] * k[np.ix_(b, i)]).max(axis=1)


def rough_terms(pairs: list[Pair]) -> tuple[Array, Array]:
    """Each pair's terms from its own data alone, and how little they are to be trusted."""
    fits = [pair.fit(np.zeros(4), slack=4) for pair in pairs]
    noise = [variances + 0.01 + 16 * scatter**2 for _, variances, scatter in fits]
    return np.array([terms for terms, _, _ in fits]), np.array(noise)


@dataclass
class Trial:
    """Held-out points: ln(predicted/measured), and what their band is made from (grunberg_nissan.rs)."""

    misses: Array
    features: Array
    mixing: Array
    pure_band: Array
    aqueous: Array

    def bands(self, coefficients: Array) -> Array:
        return np.asarray(np.hypot(self.pure_band, self.mixing * (self.features @ coefficients)))

    def calibrate(self) -> Array:
        """Quantile regression of the relative miss."""

        def pinball(roots: Array) -> float:
            gap = np.minimum(np.abs(np.expm1(-self.misses)), 3) - self.bands(roots**2)
            return float(np.mean(np.maximum(COVERAGE * gap, (COVERAGE - 1) * gap)))

        roots: Array = minimize(pinball, np.full(4, 0.3), method="Nelder-Mead").x
        return np.square(roots).round(3)

    def where(self, keep: Array) -> "Trial":
        return Trial(*(values[keep] for values in vars(self).values()))


def trial(parts: list[tuple[Pair, Array, list[Array | float]]]) -> Trial:
    """From each pair's held-out points, its terms, and its band's three features."""
    columns = [
        (
            pair.design() @ terms - pair.excess,
            np.column_stack(np.broadcast_arrays(np.ones_like(pair.x), *features)),
            np.sqrt(4 * pair.x * (1 - pair.x)),
            pair.pure_band,
            np.full(len(pair.x), pair.aqueous),
        )
        for pair, terms, features in parts
    ]
    return Trial(*(np.concatenate(column) for column in zip(*columns, strict=True)))


def cross_validate(likeness: Array, pairs: list[Pair], folds: int = 5) -> tuple[Trial, Trial]:
    """Library pairs with a fifth of their points held out, and with all of them held out."""
    random = np.random.default_rng(1)
    fold_of = random.permutation(len(pairs)) % folds
    measured: list[tuple[Pair, Array, list[Array | float]]] = []
    unseen: list[tuple[Pair, Array, list[Array | float]]] = []
    for fold in range(folds):
        held = [pair for pair, own in zip(pairs, fold_of, strict=True) if own == fold and pair.in_library]
        predictor = Predictor(likeness, [pair for pair, own in zip(pairs, fold_of, strict=True) if own != fold])
        for pair, prior, support in zip(held, *predictor.predict(held), strict=True):
            unseen.append((pair, prior, [abs(prior[0]), 1 - support, float(pair.aqueous)]))
            part_of = random.permutation(len(pair.x)) % folds
            for part in np.unique(part_of) if len(pair.x) > FEWEST_POINTS else []:
                known, tested = pair.subset(part_of != part), pair.subset(part_of == part)
                terms, _, scatter = known.fit(prior)
                gap = np.abs(tested.x - np.clip(tested.x, known.x.min(), known.x.max()))
                measured.append((tested, terms, [abs(terms[0]), scatter, gap]))
    return trial(measured), trial(unseen)
