"""What is known of each molecule's constants, for the estimates to learn from."""

import numpy as np
import pandas as pd
from chemicals.thermal_conductivity import Sato_Riedel
from CoolProp.CoolProp import PropsSI

from tools.catalogue import chemsep
from tools.catalogue.phase_change import pressure_at
from tools.measured.points import ATMOSPHERE
from tools.records import Array, Record

ROOM = 298.15
# Lewis and Squires's chart: η^−0.2661, with η in mPa·s, rises by one in 233 K.
CHART_POWER, CHART_SPAN = -0.2661, 233.0
# A liquid's line is turned about this temperature, in K. One that is steeper or flatter by more than STEEPEST is wrong.
CHART_PIVOT, STEEPEST = 310.0, 3.0
# The chart ends at about this viscosity, in Pa·s.
THICKEST = 1.0
HEAT_CAPACITY_TEMPERATURES = np.array([300.0, 600.0, 1000.0])
# A typical liquid's thermal expansion, in 1/K, which carries a density a little way.
EXPANSION = 9e-4
# A viscosity whose chart reaches 1 mPa·s below this, in K, is a gas's.
LOWEST_CENTIPOISE = 80
# Above this share of its critical temperature, a liquid's properties are no longer straight lines.
HOTTEST = 0.75
# Each property's curve in a record, the power of the molar mass that turns its values into the product's units, and
# CoolProp's name for it, if it comes from the equation of state.
CURVES = {
    "viscosity": ("liquid_viscosity", 0, ""),
    "density": ("liquid_density", 1, "D"),
    "heatCapacity": ("liquid_heat_capacity", -1, "C"),
    "thermalConductivity": ("liquid_conductivity", 0, ""),
}


def by_fluid(table: pd.DataFrame) -> dict[str, pd.DataFrame]:
    pure = table[table.system.map(len) == 1]
    return {key: points for (key,), points in pure.groupby("system")}


def consensus(values: pd.Series, points: pd.DataFrame) -> float:
    """The median of the laboratories' medians."""
    return float(values.groupby(points.source).median().median())


def curve_at(curve: Record, t: Array) -> Array:
    number = next(number for number, form in sorted(chemsep.FORMS.items(), reverse=True) if form == curve["form"])
    return chemsep.evaluate(curve | {"form": number}, t)


def databank_points(fluid: Record, name: str) -> pd.DataFrame | None:
    """The catalogue's values for the liquid, as if they were measured near room temperature, in the product's units."""
    key, power, output = CURVES[name]
    by_equation = output and "helmholtz" in fluid
    if not (curve := fluid.get("helmholtz" if by_equation else key)) or curve.get("disputed"):
        return None
    t = near_room(fluid["tc"]) + np.array([-20.0, 0, 20, 40, 60])
    t = t[(t >= curve["range"][0]) & (t <= min(curve["range"][1], HOTTEST * fluid["tc"]))]
    if by_equation:
        values = np.array([PropsSI(output, "T", one, "Q", 0, fluid["cas"]) for one in t])
    else:
        values = curve_at(curve, t) * fluid["molar_mass"] ** power
    return pd.DataFrame({"t": t, "p": ATMOSPHERE, "value": values, "source": "databank"}) if len(t) else None


def near_room(tc: float) -> float:
    """Room temperature, or for a volatile liquid one that is well below its critical point."""
    return min(ROOM, 0.6 * tc)


def on_chart(points: pd.DataFrame, tc: float) -> pd.DataFrame:
    """The viscosities that the chart is meant for, or all of them if there are none such, with their `level` on it."""
    suitable = points[(points.t < HOTTEST * tc) & (points.value < THICKEST)]
    chosen = suitable if len(suitable) else points
    return chosen.assign(level=(1e3 * chosen.value) ** CHART_POWER)


def chart_slope(points: pd.DataFrame, tc: float) -> float:
    """The slope of a liquid's line over the chart's, from the laboratories that span enough of the temperatures."""
    series = [own for _, own in on_chart(points, tc).groupby("source") if len(own) > 2 and np.ptp(own.t) >= 19]
    found = float(np.median([CHART_SPAN * np.polyfit(own.t, own.level, 1)[0] for own in series] or np.nan))
    return found if 1 / STEEPEST < found < STEEPEST else np.nan


def centipoise_temperature(points: pd.DataFrame, tc: float, slope: float) -> float:
    """The `t_centipoise` of `viscosity_by_chart` that puts a line of this slope through a liquid's viscosities."""
    points = on_chart(points, tc)
    found = consensus(CHART_PIVOT + slope * (points.t - CHART_PIVOT) + CHART_SPAN * (1 - points.level), points)
    return found if found > LOWEST_CENTIPOISE else np.nan


def charted(curves: Record, t: pd.Series) -> pd.Series:
    """Roughly the viscosity that a record's `from_structure` gives, for screening."""
    level = 1 + (CHART_PIVOT - curves["t_centipoise"] + curves["chart_slope"] * (t - CHART_PIVOT)) / CHART_SPAN
    return 1e-3 * level.clip(lower=0.1) ** (1 / CHART_POWER)


def estimated_room_density(fluid: Record) -> float:
    """By Guggenheim's rule, with which the estimator has chosen the record's critical density."""
    theta = max(1 - ROOM / fluid["tc"], 0.2)
    return float(fluid["molar_mass"] * fluid["rhoc"] * (1 + 0.75 * theta + 1.75 * np.cbrt(theta)))


def room_density(points: pd.DataFrame, expansion: float = EXPANSION) -> float:
    points = points[points.t.between(270, 365)]
    return consensus(points.value * np.exp(expansion * (points.t - ROOM)), points)


def slope_near_room(points: pd.DataFrame, tc: float) -> float:
    """Of the values' logarithm, in 1/K, from the laboratories that span enough of the temperatures near the room's."""
    points = points[(points.t - near_room(tc)).between(-40, 90) & (points.t < HOTTEST * tc)]
    series = [own for _, own in points.groupby("source") if len(own) > 2 and np.ptp(own.t) >= 25]
    return float(np.median([np.polyfit(own.t, np.log(own.value), 1)[0] for own in series] or np.nan))


def expansion(points: pd.DataFrame, tc: float) -> float:
    """A liquid's thermal expansion near room temperature, in 1/K."""
    found = -slope_near_room(points[points.t < near_room(tc) + 60], tc)
    return found if 1 / STEEPEST < found / EXPANSION < STEEPEST else np.nan


def room_heat_capacity(points: pd.DataFrame, tc: float, slope: float) -> float:
    points = points[(points.t - near_room(tc)).between(-40, 90) & (points.t < HOTTEST * tc)]
    return consensus(points.value * np.exp(slope * (near_room(tc) - points.t)), points)


def conductivity_factor(points: pd.DataFrame, tc: float, molar_mass: float) -> float:
    """A liquid's conductivity over Sato and Riedel's, as src/models/liquid_estimates.rs has that."""
    points = points[(points.t - near_room(tc)).between(-60, 90) & (points.t < HOTTEST * tc)]
    return consensus(points.value / [Sato_Riedel(t, 1e3 * molar_mass, 0.68 * tc, tc) for t in points.t], points)


def boiling_point(fluid: Record) -> float:
    """Of a fluid of the library."""
    t = fluid["tc"] * np.linspace(0.4, 0.95, 100)
    return float(np.interp(np.log(ATMOSPHERE), np.log(pressure_at(fluid, t)), t, left=np.nan, right=np.nan))


def gas_heat_capacities(fluid: Record) -> Array:
    """Of a fluid of the library, in J/(mol·K)."""
    curve, t = fluid.get("gas_heat_capacity"), HEAT_CAPACITY_TEMPERATURES
    if not curve or curve["range"][1] < t[-1]:
        return np.full_like(t, np.nan)
    return curve_at(curve, t)
