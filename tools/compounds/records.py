"""A measured compound's record, from its estimated constants."""

from functools import cache

import numpy as np
from chemicals import vapor_pressure
from scipy.optimize import brentq

from tools import product
from tools.catalogue import traits
from tools.catalogue.coolprop import fit_powers
from tools.compounds.witnesses import HEAT_CAPACITY_TEMPERATURES, ROOM, near_room
from tools.measured.points import ATMOSPHERE
from tools.records import Record, rounded

# An ionic liquid has no critical point. These stand in for one, and give a typical one's expansion and compressibility.
IONIC = {"tc": 1300, "pc": 1.5e6, "acentric": 0.8}


@cache
def wagner(acentric: float) -> list[float]:
    """Ambrose and Walton's curve."""
    reduced = np.linspace(0.35, 0.99, 30)
    pressures = np.array([vapor_pressure.Ambrose_Walton(t, 1, 1, acentric) for t in reduced])
    return list(rounded(fit_powers((1 - reduced) ** 0.5, np.log(pressures) * reduced, [2, 3, 5, 10]), 4))


def critical_point(boiling: float, reduced: float, pc: float) -> Record:
    """The acentric factor is rounded, and Tc is then what puts the curve through the boiling point."""

    def gap(t: float, acentric: float) -> float:
        return float(np.log(vapor_pressure.Ambrose_Walton(t, 1, pc, acentric) / ATMOSPHERE))

    factors = np.arange(0.05, 1.6, 0.01)
    acentric = round(float(min(factors, key=lambda factor: abs(gap(reduced, factor)))), 2)
    return {"tc": round(boiling / brentq(gap, 0.4, 0.99, args=(acentric,))), "pc": pc, "acentric": acentric}


def liquid_estimates(constants: dict[str, float]) -> Record:
    """`FromStructure` of src/fluids/molecule.rs."""
    slope = constants["heat"] * constants["heat slope"]
    doubts = [constants[f"{name} doubt"] for name in ("centipoise", "volume", "heat", "conductivity")]
    return {
        "t_centipoise": round(constants["centipoise"]),
        "heat_capacity": [round(constants["heat"] - rounded(slope, 2) * near_room(constants["tc"])), rounded(slope, 2)],
        "conductivity_factor": round(constants["conductivity"], 2),
        "doubts": [rounded(doubt, 2) for doubt in doubts],
    }


def record(identity: Record, constants: dict[str, float]) -> Record:
    ionic = "." in identity["smiles"]
    fluid = identity | {"molar_mass": rounded(constants["mass"], 5)}
    fluid |= IONIC if ionic else critical_point(constants["boiling"], constants["reduced"], rounded(constants["pc"], 2))
    # The critical density is that with which Guggenheim's rule gives the estimated density of the liquid.
    theta = max(1 - ROOM / fluid["tc"], 0.2)
    fluid["rhoc"] = rounded(1 / constants["volume"] / (1 + 0.75 * theta + 1.75 * np.cbrt(theta)), 3)
    fluid["from_structure"] = liquid_estimates(constants)
    fluid["vapor_pressure"] = {"t_min": round(0.035 * fluid["tc"]) * 10, "wagner": wagner(fluid["acentric"])}
    if ionic:
        fluid |= {"traits": ["ionic"], "fuller_volume": None, "donors": 0, "hydroxyls": 0}
    else:
        traits.add(fluid)
        heat = np.polyfit(HEAT_CAPACITY_TEMPERATURES, [constants[f"cp{k}"] for k in range(3)], 2)[::-1]
        curve = {"form": "polynomial", "c": rounded(heat, 2), "range": [250, 1000], "band": [0.1] * 3}
        curve["c"][0] = round(heat[0] + np.polyval((heat - curve["c"])[::-1], 350) - (heat - curve["c"])[0])
        groups = product.of_structures("unifac", [{"smiles": fluid["smiles"], "tc": fluid["tc"]}])[0]
        fluid |= {"dipole": round(max(constants["dipole"], 0), 1), "unifac": groups, "gas_heat_capacity": curve}
        fluid["fuller_volume"] = round(fluid.get("fuller_volume", 0))
    fluid["traits"] = ["estimated", *fluid.get("traits", [])]
    return {key: value for key, value in fluid.items() if value or key in ("cas", "formula")}
