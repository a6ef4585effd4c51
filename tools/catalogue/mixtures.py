"""Mixture data: pair parameters of the equations of state, UNIFAC, blends and aqueous solutions."""

import re

import numpy as np
from thermo import unifac

from tools import product
from tools.catalogue import coolprop, cubic_pairs, henry
from tools.records import SOURCES, Record, read, rounded, structure

SOLUTIONS = {"MMA": "methanol", "MEA": "ethanol", "MEG": "ethylene glycol", "MPG": "propylene glycol"}
SOLUTIONS |= {"MGL": "glycerol", "MAM": "ammonia", "MNA": "sodium chloride", "MCA": "calcium chloride"}
SOLUTIONS |= {"MITSW": "sea salt"}
WATER = "7732-18-5"
# Non-polar fluids in order of acentric factor, between which those without an equation of state are interpolated.
TEMPLATES = ["krypton", "isopentane", "n-decane", "methyl palmitate"]


def helmholtz_pairs(fluids: dict[str, Record]) -> Record:
    by_cas = {coolprop.source(name)["INFO"]["CAS"]: fluid for name, fluid in fluids.items()}
    functions = coolprop.embedded_table('"Name" : "R32-R125"')
    index = {name: i for i, f in enumerate(functions) for name in [f["Name"], *f["aliases"]]}
    rows = []
    for pair in coolprop.embedded_table('"CAS1"'):
        if pair["CAS1"] in by_cas and pair["CAS2"] in by_cas:
            first, second = by_cas[pair["CAS1"]], by_cas[pair["CAS2"]]
            if "xi" in pair:
                (t1, n1, _), (t2, n2, _) = first["helmholtz"]["reducing"], second["helmholtz"]["reducing"]
                pair["gammaT"] = (t1 + t2 + pair["xi"]) / (2 * (t1 * t2) ** 0.5)
                pair["gammaV"] = 4 * (1 / n1 + 1 / n2 + pair["zeta"]) / (n1 ** (-1 / 3) + n2 ** (-1 / 3)) ** 3
            values = rounded([pair.get(key, 1) for key in ("betaT", "gammaT", "betaV", "gammaV")], 6)
            departure = [index[pair["function"]], pair["F"]] if pair["F"] else None
            rows.append([first["id"], second["id"], values, departure])
    return {"reducing": sorted(rows, key=lambda row: row[:2]), "departures": [coolprop.terms(f) for f in functions]}


def stand_ins(interactions: list[list[float | None]]) -> list[list[int]]:
    """For each main group, the few others whose published interactions are most like its own, the nearest first."""
    a = np.arcsinh(np.array(interactions, dtype=float) / 300)
    profiles = np.hstack([a, a.T])
    squares = (profiles[:, None] - profiles[None]) ** 2
    # A few shared values say little, so each distance starts from four poor matches.
    distances = (np.nansum(squares, axis=2) + 4) / (np.isfinite(squares).sum(axis=2) + 4)
    return [[int(n) for n in np.argsort(row, kind="stable") if n != m][:8] for m, row in enumerate(distances)]


def unifac_tables(everything: list[Record]) -> Record:
    """Original UNIFAC, with subgroups renumbered from zero. Gases and refrigerants are left to k_ij."""
    unifac.load_unifac_ip()
    molecules = [fluid for fluid in everything if structure(fluid)]
    jobs = [{"smiles": structure(fluid), "tc": fluid["tc"]} for fluid in molecules]
    for fluid, groups in zip(molecules, product.of_structures("unifac", jobs), strict=True):
        if groups:
            fluid["unifac"] = groups
    used = product.of_structures("unifac-numbers", [{}])[0]
    mains = sorted({unifac.UFSG[group].main_group_id for group in used})
    interactions = [[0 if i == j else unifac.UFIP[i].get(j) for j in mains] for i in mains]
    return {
        "subgroups": [[mains.index(g.main_group_id), g.R, g.Q] for g in (unifac.UFSG[group] for group in used)],
        "interactions": interactions,
        "stand_ins": stand_ins(interactions),
    }


def blends(fluids: dict[str, Record], ids: dict[str, str]) -> list[Record]:
    """The named mixtures that have no equation of state of their own."""
    known = {coolprop.source(name)["INFO"].get("REFPROP_NAME", name).upper(): f for name, f in fluids.items()}
    known |= {name.upper(): fluid for name, fluid in fluids.items()}
    found: list[Record] = []
    for blend in coolprop.embedded_table('"mole_fractions"'):
        parts = [known.get(name.upper()) for name in blend["fluids"]]
        if re.match(r"R\d", blend["name"]) and all(parts) and blend["name"] not in [*ids, *(b["name"] for b in found)]:
            fractions = rounded(blend["mole_fractions"], 5)
            components = [[part["id"], x] for part, x in zip(parts, fractions, strict=True) if part]
            found.append({"name": blend["name"], "components": components})
    by_name = {fluid["name"]: fluid for fluid in fluids.values()}
    for name, masses in read(SOURCES / "blends.json")["blends"].items():
        moles = np.array([mass / by_name[part]["molar_mass"] for part, mass in masses.items()])
        found.append(
            {
                "name": name,
                "components": [[ids[part], x] for part, x in zip(masses, rounded(moles / moles.sum(), 5), strict=True)],
            }
        )
    # Reference seawater has 35.165 g of salt of mean molar mass 31.404 g/mol in each kilogram.
    salt = 35.165 / 31.404 / (35.165 / 31.404 + 964.835 / 18.015268)
    seawater = [[WATER, round(1 - salt, 7)], [ids["sea salt"], round(salt, 7)]]
    return [*found, {"name": "seawater", "components": seawater}]


def solutions(ids: dict[str, str]) -> list[Record]:
    table = {fluid["name"]: fluid for fluid in coolprop.embedded_table('"T_freeze"')}
    properties = {"density": "density", "heat_capacity": "specific_heat"}
    properties |= {"viscosity": "viscosity", "conductivity": "conductivity"}
    return [
        {
            "solute": ids[solute],
            "cheng": solute == "glycerol",
            "source": "Sharqawy 2010" if code == "MITSW" else "Melinder 2010",
            "origin": [table[code]["Tbase"], table[code]["xbase"]],
            "range": [table[code]["Tmin"], table[code]["Tmax"]],
            "w_max": table[code]["xmax"],
            "freezing": table[code]["T_freeze"]["coeffs"][0],
        }
        | {ours: table[code][theirs]["coeffs"] for ours, theirs in properties.items()}
        for code, solute in SOLUTIONS.items()
    ]


def build(everything: list[Record], fluids: dict[str, Record], ids: dict[str, str]) -> Record:
    """The tables of data/mixtures.json. It also gives the records their UNIFAC groups and Henry constants."""
    pairs, groups = helmholtz_pairs(fluids), unifac_tables(everything)
    henry.add_constants(everything)
    return pairs | {
        "water": WATER,
        "templates": [ids[name] for name in TEMPLATES],
        "cubic": cubic_pairs.table(fluids),
        "unifac": groups,
        "solutions": solutions(ids),
    }
