"""Kernel ridge regression of pair parameters on the two molecules (src/models/grunberg_nissan.rs)."""

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import cho_factor, cho_solve
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from tools.records import Array

Indices = NDArray[np.int64]


def likeness(descriptors: Array, scales: Array) -> Array:
    distance = cdist(descriptors * scales, descriptors * scales)
    return np.asarray((1 + distance) * np.exp(-distance))


def basis(k: Array, pairs: Indices, centres: Indices, odd: bool) -> Array:
    """The function of each pair that each measured pair's weight multiplies."""
    (a, b), (i, j) = pairs.T, centres.T
    ai, aj, bi, bj = k[np.ix_(a, i)], k[np.ix_(a, j)], k[np.ix_(b, i)], k[np.ix_(b, j)]
    return np.asarray(ai * bj - aj * bi if odd else ai * bj + aj * bi - ai * aj - bi * bj)


def fit_weights(design: Array, values: Array, noise: Array, gram: Array) -> Array:
    """Ridge regression, repeated with less trust in the pairs that it misses most."""
    trust = 1 / noise
    for _ in range(3):
        normal = design.T @ (design * trust[:, None]) + gram + 1e-2 * np.eye(len(gram))
        weights = cho_solve(cho_factor(normal), design.T @ (values * trust))
        trust = 1 / (noise + 0.25 * (values - design @ weights) ** 2)
    return np.asarray(weights)


def gram(k: Array, pairs: Indices, odd: bool) -> Array:
    (a, b) = pairs.T
    straight, crossed = k[np.ix_(a, a)] * k[np.ix_(b, b)], k[np.ix_(a, b)] * k[np.ix_(b, a)]
    return np.asarray(straight - crossed if odd else straight + crossed)


def tune_scales(descriptors: Array, pairs: Indices, values: Array, noise: Array, amplitude: float) -> Array:
    """The scale of each descriptor that makes the given pairs' G₀ likeliest."""
    a, b = pairs.T
    members = [np.eye(len(descriptors))[side] for side in (a, b)]
    start = np.log(0.15 / np.maximum(descriptors.std(axis=0), 0.3))

    def cost(log_scales: Array) -> tuple[float, Array]:
        scaled = descriptors * np.exp(log_scales)
        k = likeness(descriptors, np.exp(log_scales))
        factor = cho_factor(amplitude * gram(k, pairs, False) + np.diag(noise))
        inverse = cho_solve(factor, np.eye(len(values)))
        alpha = inverse @ values
        outer = 0.5 * amplitude * (inverse - np.outer(alpha, alpha))
        by_likeness = np.zeros_like(k)
        for (left, right), other in {(0, 0): (b, b), (1, 1): (a, a), (0, 1): (b, a), (1, 0): (a, b)}.items():
            by_likeness += members[left].T @ (outer * k[np.ix_(*other)]) @ members[right]
        by_likeness *= -np.exp(-cdist(scaled, scaled))
        gradient = [(by_likeness * np.subtract.outer(column, column) ** 2).sum() for column in scaled.T]
        prior = log_scales - start
        total = 0.5 * values @ alpha + np.log(np.diag(factor[0])).sum() + 0.5 * prior @ prior
        return float(total), np.array(gradient) + prior

    best: Array = minimize(cost, start, jac=True, method="L-BFGS-B", options={"maxiter": 15}).x
    return np.exp(best).round(3)
