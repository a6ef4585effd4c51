"""Chooses how one constant is learnt: the `Model` of src/structure/estimator/training.rs, and the kernel in it."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import cho_factor, cho_solve
from scipy.optimize import minimize

from tools.records import Array, Mask, Record, rounded

# The figures are ours.
# Tuning costs the cube of this.
MOST_TUNED = 1000
# Where the search starts, and is drawn back to: each descriptor's scale over its standard deviation, and the sizes of
# the kernel's other terms.
SCALE, TERMS = 0.1, {"smooth": 0.5, "linear": 0.3, "fragments": 0.1, "noise": 0.005}
# How strongly the terms are drawn back, beside the scales.
TERM_PULL = 0.3
# The steps of a first search, and of a second in which the molecules that it missed by far count for less.
STEPS = (6, 20)
# A rare descriptor counts as having this standard deviation.
LEAST_DEVIATION = 0.2
# No molecule's volume or heat capacity for each atom is further than this from the usual one, as a logarithm.
IMPOSSIBLE = 1.5
# The error of a sum over the atoms, over how far an atom's share is expected to lie from the usual one.
PULL = 0.05
# The last two of a description's counts are not of atoms.
ELEMENTS = slice(0, -2)


@dataclass
class Descriptions:
    """What the estimator says of each molecule, as arrays with a row for each."""

    descriptors: Array
    fragments: sparse.csr_array
    counts: Array

    @classmethod
    def of(cls, described: list[Record]) -> "Descriptions":
        entries = [(row, code, share) for row, one in enumerate(described) for code, share in one["fragments"]]
        rows, codes, shares = zip(*entries, strict=True)
        fragments = sparse.csr_array((shares, (rows, np.unique(codes, return_inverse=True)[1])))
        descriptors, counts = (np.array([one[name] for one in described]) for name in ("descriptors", "counts"))
        return cls(descriptors, fragments, counts)

    def centres(self) -> Array:
        return np.asarray(self.descriptors.mean(axis=0).round(2))


def increments(counts: Array, values: Array) -> Array:
    """The factors of a sum over the atoms and rings. Unlike the regression, such a sum holds for rare elements."""
    per_atom = values / counts[:, ELEMENTS].sum(axis=1)
    # A value in a wrong unit would outweigh all the others.
    kept = np.abs(np.log(per_atom / np.median(per_atom))) < IMPOSSIBLE
    shares, usual = counts[kept] / values[kept, None], np.zeros(counts.shape[1])
    # An element that hardly any of them has stays near the usual atom.
    usual[ELEMENTS] = np.median(per_atom)
    pull = np.eye(len(usual)) * (PULL / np.median(per_atom)) ** 2
    return np.asarray(usual + np.linalg.solve(shares.T @ shares + pull, shares.T @ (1 - shares @ usual)))


class Likelihood:
    """Minus the logarithm of the values' likelihood, with its gradient by the logarithms of the kernel's parameters."""

    def __init__(self, descriptors: Array, fragments: Array, values: Array) -> None:
        self.descriptors, self.fragments, self.values = descriptors, fragments, values
        self.start = np.log([*[SCALE] * descriptors.shape[1], *TERMS.values()])
        self.pull = np.array([*[1.0] * descriptors.shape[1], *[TERM_PULL] * len(TERMS)])
        self.doubts, self.square_misses = np.ones(len(values)), np.zeros(len(values))

    def __call__(self, logs: Array) -> tuple[float, Array]:
        places, sizes = self.descriptors * np.exp(logs[: -len(TERMS)]), np.exp(logs[-len(TERMS) :])
        products = places @ places.T
        distance = np.sqrt(np.maximum(np.add.outer(np.diag(products), np.diag(products)) - 2 * products, 0))
        decay = np.exp(-distance)
        terms = [(1 + distance) * decay, 1 + products, self.fragments, np.diag(self.doubts)]
        factor = cho_factor(sum(size * term for size, term in zip(sizes, terms, strict=True)), check_finite=False)
        inverse = cho_solve(factor, np.eye(len(self.values)), check_finite=False)
        weights = inverse @ self.values
        self.square_misses = weights**2 / np.diag(inverse)

        outer = inverse - np.outer(weights, weights)
        by_distance = sizes[0] * outer * decay
        by_scales = ((by_distance + sizes[1] * outer) @ places * places).sum(axis=0)
        by_scales -= by_distance.sum(axis=1) @ places**2
        by_sizes = [0.5 * size * np.vdot(outer, term) for size, term in zip(sizes, terms, strict=True)]
        prior = self.pull * (logs - self.start)
        cost = 0.5 * self.values @ weights + np.log(np.diag(factor[0])).sum() + 0.5 * prior @ (logs - self.start)
        return float(cost), np.array([*by_scales, *by_sizes]) + prior

    def best(self) -> Array:
        logs = self.start
        for steps in STEPS:
            logs = minimize(self, logs, jac=True, method="L-BFGS-B", options={"maxiter": steps}).x
            self.doubts = 1 + 3 * np.maximum(self.square_misses - 3, 0)
        return np.asarray(np.exp(logs))


def model(molecules: Descriptions, known: Array, is_additive: bool, tunable: Mask) -> Record:
    """`known` is NaN where there is no value. The kernel is tuned on `tunable` molecules alone."""
    at, found = np.flatnonzero(np.isfinite(known)), dict[str, object]()
    if is_additive:
        found["increments"] = rounded(increments(molecules.counts[at], known[at]), 3)
        known = known / (molecules.counts @ np.array(found["increments"]))
    mean, spread = rounded([np.log(known[at]).mean(), np.log(known[at]).std()], 4)
    tuned = np.random.default_rng(1).permutation(at[tunable[at]])[:MOST_TUNED]
    deviations = np.maximum(molecules.descriptors.std(axis=0), LEAST_DEVIATION)
    descriptors, fragments = (
        (molecules.descriptors[tuned] - molecules.centres()) / deviations,
        molecules.fragments[tuned],
    )
    best = Likelihood(descriptors, (fragments @ fragments.T).toarray(), (np.log(known[tuned]) - mean) / spread).best()
    kernel = dict(zip(TERMS, rounded(best[-len(TERMS) :], 2), strict=True))
    kernel["scales"] = rounded(best[: -len(TERMS)] / deviations, 2)
    return found | {"mean": mean, "spread": spread, "kernel": kernel, "error_factor": 1}
