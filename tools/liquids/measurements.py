"""The liquid viscosities of Bilodeau et al. (2023), as CheMixHub's logV file holds them."""

import csv
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from rdkit import Chem

from tools.records import Array, Record

CREDIT = "Bilodeau et al., Chem. Eng. J. 464, 142454 (2023), by way of CheMixHub (CC BY 4.0)"


@cache
def canonical(smiles: str, stereo: bool = True) -> str:
    molecule = Chem.MolFromSmiles(smiles)
    return str(Chem.MolToSmiles(molecule, isomericSmiles=stereo)) if molecule else smiles


@dataclass
class Measurements:
    """Rows are (T, ln η) for pure liquids and (T, ln η, x of the first molecule) for pairs, with η in Pa·s."""

    pure: dict[str, Array]
    pairs: dict[tuple[str, str], Array]


def load(path: Path) -> Measurements:
    pure: dict[str, set[tuple[float, float]]] = defaultdict(set)
    pairs: dict[tuple[str, str], list[list[float]]] = defaultdict(list)
    with path.open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            point = (float(row["T"]), (float(row["logV"]) - 3) * float(np.log(10)))
            parts = sorted((canonical(row[f"SMILES_{i}"]), float(row[f"comp_{i}"])) for i in "01" if row[f"SMILES_{i}"])
            if len({smiles for smiles, _ in parts}) == 1:
                pure[parts[0][0]].add(point)
            else:
                pairs[parts[0][0], parts[1][0]].append([*point, parts[0][1]])
    return Measurements(
        {smiles: np.array(sorted(rows)) for smiles, rows in pure.items()},
        {pair: np.array(rows) for pair, rows in sorted(pairs.items())},
    )


def typical_slope(log_viscosity: float) -> float:
    """d ln η/dT by the chart of Lewis and Squires."""
    return float(-((np.exp(log_viscosity) * 1e3) ** 0.2661) / (0.2661 * 233))


def pure_value(rows: Array) -> tuple[float, float]:
    """A typical temperature, and the median ln η carried to it."""
    temperature = float(np.median(rows[:, 0]))
    slope = typical_slope(float(np.median(rows[:, 1])))
    return temperature, float(np.median(rows[:, 1] - slope * (rows[:, 0] - temperature)))


def library_by_smiles(fluids: list[Record]) -> dict[str, Record]:
    """A structure without stereochemistry matches only if no two library fluids share it."""
    flat = defaultdict(list)
    for fluid in fluids:
        if fluid.get("smiles") and "D" not in fluid["formula"]:
            flat[canonical(fluid["smiles"], False)].append(fluid)
    exact = {canonical(fluid["smiles"]): fluid for same in flat.values() for fluid in same}
    return exact | {smiles: same[0] for smiles, same in flat.items() if len(same) == 1}
