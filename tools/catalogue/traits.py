"""How a molecule behaves, where a method must know: what src/structure/chemistry.rs cannot tell from its structure."""

import re
from collections import Counter

from tools.catalogue.identity import chemistry
from tools.records import Record

# These mix with water in all proportions at room temperature, but neither the product's rule nor the
# measurements show it. Fluids that were measured with water get the trait from data/equilibrium.json.
WATER_MISCIBLE = {"acetaldehyde", "pyridine", "sulfolane", "ethylene oxide", "formaldehyde", "hydrogen cyanide"}
WATER_MISCIBLE |= {"trimethylamine", "hydrogen chloride", "hydrogen iodide"}
REACT_WITH_WATER = {"hydrogen chloride", "hydrogen iodide", "formaldehyde", "nitric acid", "nitrogen dioxide"}
REACT_WITH_WATER |= {"sulfur trioxide", "nitrogen trioxide", "nitrogen tetroxide", "fluorine"}
DIMERISE = {"nitrogen dioxide", "nitrogen trioxide", "nitrogen tetroxide"}
# Wilke and Chang's association factors; other solvents have 1.
ASSOCIATION = {"water": 2.6, "heavy water": 2.6, "methanol": 1.9, "ethanol": 1.5}
# Kelvin below the melting point to which the liquid is tabulated. Glycerol seldom crystallises.
SUPERCOOLING = {"glycerol": 19}
# Our round figures for Peng and Robinson's k_ij with a partner that has no tabulated one.
TYPICAL_KIJ: dict[str, Record] = {
    "Hg": {"value": 0.5},
    "CO2": {"value": 0.11, "tc_above": 180, "dipole_below": 1},
    "H2S": {"value": 0.06, "tc_above": 180, "dipole_below": 1},
    "CH4": {"value": 0.04, "tc_above": 450},
} | {gas: {"value": 0.1, "tc_above": 300} for gas in ("N2", "O2", "Ar", "CO")}


def atoms(formula: str) -> Counter[str]:
    found: Counter[str] = Counter()
    for element, count in re.findall(r"([A-Z][a-z]?)(\d*)", formula):
        found[element] += int(count or 1)
    return found


def add(fluid: Record) -> None:
    name, formula = fluid["name"], fluid["formula"]
    listed = {"dimerises": DIMERISE, "mixes-with-water": WATER_MISCIBLE, "reacts-with-water": REACT_WITH_WATER}
    structural = chemistry(fluid.get("smiles"), formula).get("traits", [])
    found = {
        "traits": structural + [trait for trait, names in listed.items() if name in names and trait not in structural],
        "association": ASSOCIATION.get(name),
        "supercooling": SUPERCOOLING.get(name),
        "typical_kij": TYPICAL_KIJ.get(formula),
    }
    fluid |= {key: value for key, value in found.items() if value}
