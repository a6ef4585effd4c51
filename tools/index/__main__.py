"""Writes data/structures/index.json, the compounds that can be found by name or structure, and data/aliases.json,
further names of the catalogue's fluids."""

import json
from typing import Any

from rdkit import Chem
from rdkit.Chem import rdMolDescriptors

from tools.index import compounds, points, pubchem, trade_names
from tools.index.compounds import Compound
from tools.index.naming import Namer
from tools.library import LIBRARY
from tools.measured.points import Measurements
from tools.phase_changes.reports import Reports
from tools.records import DATA, write

# How many compounds outside the catalogue are chosen. A few of them turn out to have no usable name.
CHOSEN = 11_000
ZERO_CELSIUS = 273.15


def formula(one: Compound) -> str:
    return str(rdMolDescriptors.CalcMolFormula(Chem.MolFromSmiles(one.smiles)))


def outside_rows(outside: list[Compound]) -> list[list[Any]]:
    """Formula, SMILES, CAS number, melting and boiling point in °C, and names."""
    numbered = {one.entries[0].cas: one.smiles for one in outside if one.entries[0].cas}
    found = points.melting_and_boiling(Reports(Measurements(LIBRARY)), numbered)
    rows: list[list[Any]] = []
    for one in outside:
        cas = one.entries[0].cas
        celsius = [kelvin and round(kelvin - ZERO_CELSIUS) for kelvin in found.get(cas, [None, None])]
        rows.append([formula(one), one.smiles, cas, *celsius, one.names + one.abbreviations])
    return sorted(rows, key=lambda row: row[:2])


def fluid_rows(fluids: list[Compound]) -> list[list[Any]]:
    """Formula, SMILES, id and name. Fluids with one structure, such as the forms of hydrogen, keep their order."""
    rows = [[formula(one), one.smiles, one.fluid["id"], one.fluid["name"]] for one in fluids if one.fluid]
    return sorted(rows, key=lambda row: row[0])


def lines(rows: list[list[Any]]) -> str:
    return "[\n" + ",\n".join(json.dumps(row, ensure_ascii=False) for row in rows) + "\n]"


def main() -> None:
    listed = trade_names.read()
    entries = trade_names.put_first(listed, pubchem.entries())
    fluids = compounds.of_catalogue(entries)
    outside = compounds.outside(entries, fluids, CHOSEN)
    namer = Namer(entries, fluids + outside)
    namer.give_listed(listed, fluids + outside)
    for one in fluids:
        namer.name_fluid(one)
    for step in (namer.name_outsider, namer.add_synonyms, namer.add_plain_name):
        for one in outside:
            step(one)
    outside = [one for one in outside if one.names]
    text = f'{{"fluids": {lines(fluid_rows(fluids))},\n"compounds": {lines(outside_rows(outside))}}}\n'
    (DATA / "structures" / "index.json").write_text(text, encoding="utf-8")
    aliases = {one.fluid["id"]: one.names + one.abbreviations for one in fluids if one.fluid}
    write(DATA / "aliases.json", {fluid: names for fluid, names in aliases.items() if names})
    print(f"{len(outside)} compounds outside the catalogue, and {len(fluids)} in it")


if __name__ == "__main__":
    main()
