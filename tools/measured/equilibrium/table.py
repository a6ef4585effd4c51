"""The pairs' part of data/equilibrium.json, as src/fluids/equilibrium.rs reads it."""

import numpy as np

from tools.measured.equilibrium.prediction import DESCRIPTORS, FLUIDS, PLACE, WEIGHT_UNIT
from tools.measured.equilibrium.terms import Problem
from tools.records import Array, Mask, Record

# Near a critical solution point, 4e-4 in the first term moves a layer's composition by a tenth.
UNITS = [1e-4, 2e-4, 4e-4, 1e-3, 2e-3, 5e-3]
MIXES, PARTIAL, LAYERS = range(3)


def evidence(problem: Problem, used: Mask) -> list[int]:
    rows = problem.rows
    layers = problem.total(1.0 * (used & (rows.question == "edge") & ~rows.floor).to_numpy()) > 0
    mixes = problem.total(1.0 * (used & (rows.question == "mixes")).to_numpy()) > 0
    return [int(kind) for kind in np.where(layers, LAYERS, np.where(mixes, MIXES, PARTIAL))]


def table(problem: Problem, used: Mask, terms: Array, own: Mask, weights: Array) -> Record:
    """A pair is listed if any of its observations is `used`, and has its terms if they are its `own`."""
    columns: Record = {name: [[] for _ in FLUIDS] for name in ("partners", "evidence", "terms", "weights")}
    kinds = evidence(problem, used)
    for k in np.flatnonzero(problem.total(used.astype(float))):
        first, second = (PLACE[key] for key in problem.systems[k])
        row = [*(problem.ranges[k] / 10), *np.trim_zeros((terms[k] / UNITS).round(), "b")] if own[k] else []
        columns["partners"][first].append(second)
        columns["evidence"][first].append(kinds[k])
        columns["terms"][first].append([round(value) for value in row])
        columns["weights"][first].append([round(value / WEIGHT_UNIT) for value in weights[k]])
    return {"units": UNITS, "weight_unit": WEIGHT_UNIT, "fluids": FLUIDS, "descriptors": DESCRIPTORS} | columns
