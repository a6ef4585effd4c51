"""Moves vapour-pressure curves to the best boiling points, and says where a boiling point is in doubt."""

import math

import numpy as np
import pandas as pd
from chemicals.vapor_pressure import Ambrose_Walton
from scipy.optimize import brentq

from tools.catalogue.coolprop import fit_powers
from tools.catalogue.phase_change import pressure_at
from tools.compounds.witnesses import boiling_point
from tools.measured.points import ATMOSPHERE
from tools.phase_changes.reports import AGREE, Reported
from tools.records import Record, rounded

# The figures are ours.
# A databank's curve is replaced only if it is this far off, in K.
DATABANK_OFF = 20


def wagner(acentric: float) -> list[float]:
    """Ambrose and Walton's curve, in the form of a record's."""
    reduced = np.linspace(0.35, 0.99, 30)
    pressures = np.array([Ambrose_Walton(t, 1, 1, acentric) for t in reduced])
    return list(rounded(fit_powers((1 - reduced) ** 0.5, np.log(pressures) * reduced, [2, 3, 5, 10]), 4))


def bent(fluid: Record, boiling: float) -> Record:
    """A databank's critical point stays, and its curve becomes Ambrose and Walton's through the boiling point."""
    acentric = round(brentq(lambda w: Ambrose_Walton(boiling, fluid["tc"], fluid["pc"], w) - ATMOSPHERE, 0, 3), 3)
    return {"acentric": acentric, "vapor_pressure": fluid["vapor_pressure"] | {"wagner": wagner(acentric)}}


def misfit(fluid: Record, points: pd.DataFrame) -> float:
    t = np.minimum(points.t.to_numpy(), fluid["tc"])
    return float(np.median(np.abs(np.log(pressure_at(fluid, t) / points.value))))


def move(fluid: Record, reported: Reported, pressures: pd.DataFrame | None) -> Record:
    """The fields that put a databank's curve through the boiling point that most reports agree on, if it is far from
    that, and unless measured `pressures` speak for it."""
    best = reported.best()
    if not best or abs(best - boiling_point(fluid)) <= DATABANK_OFF or reported.support(best) <= 2:
        return {}
    found = bent(fluid, best)
    return {} if pressures is not None and misfit(fluid | found, pressures) > misfit(fluid, pressures) else found


def doubt(fluid: Record, reported: Reported) -> Record:
    """Handbooks often give a boiling point in a vacuum as the normal one, so a lone low figure does not count. An
    estimated boiling point keeps at least the error that the estimator gave it."""
    own = boiling_point(fluid)
    lower = [value for value in reported.credible() if value < own - 2 * AGREE and reported.support(value) > 1]
    error = math.ceil(100 * (own / min(lower) - 1) + 1) / 100 if lower else 0
    return {"boiling_error": error} if error > fluid.get("boiling_error", 0) else {}
