"""The peer: Joback and Reid's groups as `thermo` has them, and the usual correlations on their constants."""

from functools import cache

from chemicals import Rackett, Rowlinson_Poling, Sato_Riedel
from chemicals.acentric import LK_omega
from scipy.constants import R
from thermo.group_contribution.joback import Joback

from tools.records import Record

CONSTANTS = {"boiling": "Tb", "melting": "Tm", "tc": "Tc", "pc": "Pc"}


@cache
def estimates(smiles: str) -> Record:
    """Empty for a salt, and for a molecule that the groups do not cover."""
    groups = None if "." in smiles else Joback(smiles)
    return dict(groups.estimate(), mass=groups.MW / 1e3) if groups and groups.success else {}


def constant(smiles: str, name: str) -> float:
    return float(estimates(smiles).get(CONSTANTS[name]) or "nan")


def liquid(smiles: str, name: str, t: float) -> float:
    """A property in the product's units, or NaN."""
    found = estimates(smiles)
    if name == "viscosity":
        return float(found["mul"](t) or "nan") if found.get("mul") else float("nan")
    if not all(found.get(key) for key in ("Tb", "Tc", "Pc", "Vc", "Cpig")) or not max(t, found["Tb"]) < found["Tc"]:
        return float("nan")
    boiling, tc, pc, mass = found["Tb"], found["Tc"], found["Pc"], found["mass"]
    if name == "density":
        return float(mass / Rackett(t, tc, pc, pc * found["Vc"] / (R * tc)))
    if name == "heatCapacity":
        gas = found["Cpig"](t)
        return float(Rowlinson_Poling(t, tc, LK_omega(boiling, tc, pc), gas) / mass if gas else "nan")
    return float(Sato_Riedel(t, 1e3 * mass, boiling, tc))
