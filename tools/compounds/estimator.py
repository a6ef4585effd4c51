"""Estimates a constant from a molecule's structure, by Gaussian-process regression."""

from collections import Counter
from dataclasses import dataclass

import numpy as np
from rdkit import Chem
from rdkit.Chem import rdFingerprintGenerator
from scipy.spatial.distance import cdist
from scipy.stats import norm

from tools.measured import descriptors
from tools.measured.kernel import Indices, matern
from tools.records import Array

ELEMENTS = ["H", "C", "N", "O", "F", "Cl", "Br", "I", "S", "P", "Si", "B"]
FINGERPRINTS = rdFingerprintGenerator.GetMorganGenerator(radius=2, fpSize=1024)
NOISES = (0.003, 0.02, 0.1)
NEIGHBOURS = 40
# No molecule's volume or heat capacity for each atom is further than this from the usual one, as a logarithm.
IMPOSSIBLE = 1.5
# The error of a sum over the atoms, over how far an atom's share is expected to lie from the usual one.
PULL = 0.05


@dataclass
class Estimates:
    values: Array
    doubts: Array
    """Their standard errors, which grow with the distance from the molecules that have a value."""


def features(smiles: str) -> Array:
    atoms = Counter(atom.GetSymbol() for atom in Chem.AddHs(Chem.MolFromSmiles(smiles)).GetAtoms())
    total = sum(atoms.values())
    shares = [atoms[element] / total for element in ELEMENTS]
    return np.array([*descriptors.describe([smiles])[0], *shares, np.log(total), np.sqrt(total), "." in smiles])


class Estimator:
    def __init__(self, structures: list[str]) -> None:
        table = np.array([features(smiles) for smiles in structures])
        table = (table - table.mean(axis=0)) / np.maximum(table.std(axis=0), 0.05)
        self.distance = cdist(table, table) / np.sqrt(table.shape[1])
        bits = np.array([FINGERPRINTS.GetFingerprintAsNumPy(Chem.MolFromSmiles(s)) for s in structures], dtype=float)
        shared = bits @ bits.T
        tanimoto = shared / (np.add.outer(np.diag(shared), np.diag(shared)) - shared)
        self.kernel = 0.2 * table @ table.T + matern(self.distance) + 0.05 * tanimoto

    def estimate(self, known: Array) -> Estimates:
        """For every molecule, from the others alone. `known` is NaN where there is no value."""
        at = np.flatnonzero(np.isfinite(known))
        mean, gram = known[at].mean(), self.kernel[np.ix_(at, at)]

        def solve(noise: Array) -> tuple[Array, Array, Array]:
            inverse = np.linalg.inv(gram + np.diag(noise))
            weights = inverse @ (known[at] - mean)
            return weights, weights / np.diag(inverse), inverse

        trials = {noise: solve(np.full(len(at), noise))[1] for noise in NOISES}
        noise = min(trials, key=lambda noise: np.abs(trials[noise]).mean())
        # A value that the others miss by far is likely to be wrong, and then counts for less.
        doubted = noise * (trials[noise] / (3 * np.median(np.abs(trials[noise])))) ** 2
        weights, misses, inverse = solve(noise + doubted)
        between = self.kernel[:, at]
        values = mean + between @ weights
        variances = np.diag(self.kernel) - ((between @ inverse) * between).sum(axis=1) + noise
        values[at], variances[at] = known[at] - misses, 1 / np.diag(inverse) - doubted
        return Estimates(values, np.sqrt(variances) * self.local_scale(at, misses / np.sqrt(variances[at])))

    def local_scale(self, at: Indices, misses: Array) -> Array:
        """The standard deviation of the misses of each molecule's nearest neighbours. Alkanes are far more regular than
        salts. It is taken from their median, so that wrong values do not inflate it."""
        distance = self.distance[:, at]
        distance[at, np.arange(len(at))] = np.inf
        nearest = np.argsort(distance, axis=1, kind="stable")[:, :NEIGHBOURS]
        return np.asarray(np.median(np.abs(misses)[nearest], axis=1) / norm.ppf(0.75))


def additive(structures: list[str], known: Array) -> Array:
    """A sum over the atoms and rings, fitted to the known values. Unlike the regression, it holds for rare elements."""

    def counts(molecule: Chem.Mol) -> list[int]:
        atoms = Counter(atom.GetSymbol() for atom in Chem.AddHs(molecule).GetAtoms())
        return [
            *(atoms[element] for element in ELEMENTS),
            molecule.GetRingInfo().NumRings(),
            len(Chem.GetMolFrags(molecule)) == 1,
        ]

    table = np.array([counts(Chem.MolFromSmiles(smiles)) for smiles in structures], dtype=float)
    # A value in a wrong unit would outweigh all the others.
    per_atom = known / (atoms := table[:, : len(ELEMENTS)].sum(axis=1))
    at = np.abs(np.log(per_atom / np.nanmedian(per_atom))) < IMPOSSIBLE
    shares = table[at] / known[at, None]
    # An element that hardly any of them has stays near the usual atom.
    usual = np.nanmedian(per_atom) * atoms
    pull = np.eye(table.shape[1]) * (PULL / np.nanmedian(per_atom)) ** 2
    return np.asarray(usual + table @ np.linalg.solve(shares.T @ shares + pull, shares.T @ (1 - usual[at] / known[at])))
