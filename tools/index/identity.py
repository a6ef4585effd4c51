"""When two structures are one compound, and which structures the estimator can serve."""

import re
from functools import cache

from rdkit import Chem

ELEMENTS = {"H", "C", "N", "O", "F", "Cl", "Br", "I", "S", "P", "Si", "B"}
MOST_HEAVY_ATOMS = 70
# An InChIKey begins with this many letters that leave out the stereochemistry.
SKELETON = 14


def is_served(smiles: str) -> bool:
    """One neutral molecule with carbon."""
    molecule = None if "." in smiles else Chem.MolFromSmiles(smiles)
    if molecule is None or Chem.GetFormalCharge(molecule) or molecule.GetNumHeavyAtoms() > MOST_HEAVY_ATOMS:
        return False
    symbols = {"" if a.GetIsotope() or a.GetNumRadicalElectrons() else a.GetSymbol() for a in molecule.GetAtoms()}
    return "C" in symbols and symbols <= ELEMENTS


def without_handedness(smiles: str) -> str:
    """A lone stereocentre only tells mirror images apart, and they have the same properties."""
    return smiles.replace("@", "") if len(re.findall("@+", smiles)) == 1 else smiles


@cache
def compound(smiles: str) -> str:
    """An InChIKey that a structure shares with its mirror image and its tautomers."""
    own = without_handedness(smiles)
    mirrored = re.sub("@+", lambda marks: "@" * (3 - len(marks[0])), own)
    return min(str(Chem.MolToInchiKey(Chem.MolFromSmiles(one))) for one in {own, mirrored})


def has_stereochemistry(smiles: str) -> bool:
    return bool(re.search(r"[@/\\]", without_handedness(smiles)))


def can_mean(named: str, own: str) -> bool:
    """Whether the structure that a name spells out is this one. Either may leave the stereochemistry open."""
    if has_stereochemistry(named) and has_stereochemistry(own):
        return compound(named) == compound(own)
    return compound(named)[:SKELETON] == compound(own)[:SKELETON]
