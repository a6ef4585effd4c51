"""The melting and boiling points that the index gives."""

from collections import Counter

import numpy as np
from rdkit import Chem

from tools.phase_changes.reports import Reported, Reports
from tools.records import Array

# The limits are ours, in K. A lone figure is dropped if the only other reports are this far from it.
CONTRADICTED = 10
# A boiling point this near to the melting point, or below it, is where the solid sublimes or decomposes.
LEAST_LIQUID_RANGE = 15
# How far a boiling point may be from what its atoms suggest: if it stands alone, and if a witness bears it out.
# One that was measured in a vacuum is some 100 K too low, and compilations copy it from each other.
LONE_DEVIATION, WITNESSED_DEVIATION = 30, 55
# This power of the boiling point is about additive in the atoms.
POWER = 2.5


def credible(reported: Reported) -> float | None:
    best = reported.best()
    others = [value for value in reported.values() if value != best]
    is_contradicted = best and reported.support(best) == 1 and others
    return None if is_contradicted and best and min(abs(value - best) for value in others) > CONTRADICTED else best


def atom_counts(structures: list[str]) -> Array:
    """A row for each structure, and a column for each kind of atom."""
    rows = [
        Counter(
            (atom.GetSymbol(), atom.GetDegree(), atom.GetTotalNumHs(), atom.GetIsAromatic(), atom.IsInRing())
            for atom in Chem.MolFromSmiles(smiles).GetAtoms()
        )
        for smiles in structures
    ]
    kinds = sorted({kind for row in rows for kind in row})
    return np.array([[1, *(row[kind] for kind in kinds)] for row in rows], dtype=float)


def expected_boiling(structures: list[str], boiling: Array) -> Array:
    """A sum over the atoms, which is fitted again and again without the figures that are missing or far from it."""
    counts, expected = atom_counts(structures), boiling
    for _ in range(5):
        near = abs(boiling - expected) < WITNESSED_DEVIATION
        weights = np.linalg.lstsq(counts[near], boiling[near] ** POWER)[0]
        expected = np.maximum(counts @ weights, 0) ** (1 / POWER)
    return expected


def melting_and_boiling(reports: Reports, structures: dict[str, str]) -> dict[str, list[float | None]]:
    """In K, by CAS number, as `structures` is."""
    found = {cas: [credible(reports.melting(cas, cas)), None] for cas in structures}
    reported = {cas: reports.boiling(cas, cas) for cas in structures}
    boiling = np.array([credible(figures) or np.nan for figures in reported.values()])
    expected = expected_boiling(list(structures.values()), boiling)
    for (cas, figures), value, usual in zip(reported.items(), boiling, expected, strict=True):
        melting = found[cas][0]
        # Tables confuse the two: a liquid's boiling point is given as its melting point, and a solid's the other way.
        is_confused = melting and figures.support(melting) and abs(melting - usual) < WITNESSED_DEVIATION
        limit = WITNESSED_DEVIATION if figures.support(value) > 1 else LONE_DEVIATION
        is_credible = abs(value - usual) < limit and value > (melting or 0) + LEAST_LIQUID_RANGE
        found[cas] = [None if is_confused else melting, float(value) if is_credible else None]
    return found
