"""An added liquid's record in data/compounds.json: the estimator's, with no more digits than its values are worth."""

import numpy as np

from tools.records import Record, rounded

IDENTITY = ("id", "name", "cas", "smiles", "synonyms")
DIGITS = {"pc": 2, "acentric": 3, "rhoc": 3, "boiling_error": 1}
# The catalogue's liquids get their melting points and their descriptors from later tools, and show no critical point.
LEFT_OUT = ("estimated_melting", "critical_bands", "pair_descriptors")
# The parabola of the gas's heat capacity is right at this temperature, in K, however its terms are rounded.
EXACT_AT = 350


def liquid_curves(curves: Record) -> Record:
    """`FromStructure` of src/fluids/from_structure.rs."""
    constant, slope = curves["heat_capacity"]
    return {
        "t_centipoise": round(curves["t_centipoise"]),
        "chart_slope": round(curves["chart_slope"], 2),
        "expansion": round(curves["expansion"], 2),
        "heat_capacity": [round(constant + (slope - rounded(slope, 2)) * 300), rounded(slope, 2)],
        "conductivity_factor": round(curves["conductivity_factor"], 2),
        "doubts": [
            rounded(curves["doubts"][name], 2) for name in ("t_centipoise", "density", "heat_capacity", "conductivity")
        ],
    }


def gas_curve(curve: Record) -> Record:
    terms = rounded(curve["c"], 2)
    terms[0] = round(terms[0] + np.polynomial.polynomial.polyval(EXACT_AT, np.subtract(curve["c"], terms)))
    return {
        "form": curve["form"],
        "c": terms,
        "range": rounded(curve["range"], 4),
        "band": [rounded(max(curve["band"]), 1)] * 3,
    }


def record(identity: Record, estimated: Record) -> Record:
    fluid = {name: identity[name] for name in IDENTITY if name in identity}
    fluid |= {name: value for name, value in estimated.items() if name not in LEFT_OUT}
    fluid |= {name: rounded(fluid[name], digits) for name, digits in DIGITS.items() if fluid.get(name)}
    curve = estimated["vapor_pressure"]
    fluid |= {"tc": round(fluid["tc"]), "from_structure": liquid_curves(fluid["from_structure"])}
    fluid["vapor_pressure"] = {"t_min": int(round(curve["t_min"], -1)), "wagner": rounded(curve["wagner"], 4)}
    if "gas_heat_capacity" in fluid:
        fluid |= {"dipole": round(fluid["dipole"], 1), "gas_heat_capacity": gas_curve(fluid["gas_heat_capacity"])}
    return {key: value for key, value in fluid.items() if value or key in ("cas", "formula")}
