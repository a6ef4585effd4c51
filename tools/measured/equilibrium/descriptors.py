"""Each molecule's descriptors, by which like molecules lie near each other. They are defined in
src/structure/pair_descriptors.rs."""

from functools import cache
from itertools import zip_longest

import numpy as np

from tools import product
from tools.library import LIBRARY
from tools.records import Record, structure


def job(fluid: Record) -> Record:
    pure = {"tc": fluid["tc"], "pc": fluid["pc"], "dipole": fluid.get("dipole", 0), "has_unifac": "unifac" in fluid}
    return {"smiles": structure(fluid) or None, "pure": pure}


@cache
def rows() -> dict[str, list[int]]:
    found = product.of_structures("equilibrium-descriptors", [job(fluid) for fluid in LIBRARY.values()])
    return dict(zip(LIBRARY, found, strict=True))


def describe(key: str) -> list[int]:
    """The size and the descriptors, in hundredths, without the zeros at the end."""
    return rows()[key]


def size(fluid: Record) -> float:
    """A pair's terms are expected to be about a hundredth of the product of its fluids' sizes."""
    return describe(fluid["id"])[0] / 100


def distance(first: str, second: str) -> float:
    """Whether UNIFAC has their groups is no part of it."""
    pairs = zip_longest(describe(first)[2:], describe(second)[2:], fillvalue=0)
    return float(np.linalg.norm([a - b for a, b in pairs]) / 100)
