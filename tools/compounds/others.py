"""Molecules that are not liquids of the catalogue, but whose boiling, melting or critical points have been measured."""

import re

from chemicals.identifiers import get_pubchem_db
from chemicals.phase_change import Tm_sources

from tools.compounds import names
from tools.measured.folds import fold_of
from tools.measured.identities import canonical
from tools.measured.points import Measurements

# The estimator's file would be slow to read with them all. Of five folds, so many of each set are learnt from, beside
# every molecule with a critical point. The rest are only scored.
TAUGHT_FOLDS = {"Biswas": 2, "Bradley": 1}
MOST_HEAVY_ATOMS = 60


def is_organic(smiles: str) -> bool:
    return names.is_listed(smiles) and bool(re.search("C(?!l)|c", smiles))


def molecules(data: Measurements, taken: set[str], only_taught: bool = True) -> dict[str, str]:
    """Structures by CAS number. `taken` has the structures that are in hand already."""
    constants, database = data.file("constants"), get_pubchem_db()
    critical = set(constants["id"][constants["critical-temperature"].notna()])
    bradley = (database.search_CAS(number) for number in Tm_sources["OPEN_NTBKM"].index)
    sets = {
        "Biswas": {number: data.as_given.get(number, "") for number in constants["id"]},
        "Bradley": {entry.CASs: entry.smiles for entry in bradley if entry},
    }
    seen, found = {canonical(smiles, False) for smiles in taken}, dict[str, str]()
    for name, structures in sets.items():
        for (number, smiles), fold in zip(structures.items(), fold_of(list(structures)), strict=True):
            is_plain = (
                is_organic(smiles) and "." not in smiles and len(re.findall("[A-GI-Zcnos]", smiles)) <= MOST_HEAVY_ATOMS
            )
            if is_plain and number not in found and canonical(smiles, False) not in seen:
                seen.add(canonical(smiles, False))
                if not only_taught or fold < TAUGHT_FOLDS[name] or number in critical:
                    found[number] = canonical(smiles)
    return found
