"""What the kernel compares molecules by: functional groups, size and the pure liquid's viscosity. They are defined in
src/structure/pair_descriptors.rs."""

import numpy as np

from tools import product
from tools.records import Array


def names() -> list[str]:
    listed: list[str] = product.of_structures("liquid-descriptor-names", [{}])[0]
    return listed


def molecules_among(structures: list[str]) -> set[str]:
    """Those that can be described, without the salts: outside the library, most of those are solids."""
    read = product.of_structures("smiles", [{"smiles": smiles} for smiles in structures])
    return {smiles for smiles, normal in zip(structures, read, strict=True) if normal and "." not in normal}


def describe(structures: list[str], log_viscosities: Array | None = None) -> Array:
    """A row for each. One whose viscosity is NaN, or is not given, counts as a gas."""
    logs = np.full(len(structures), np.nan) if log_viscosities is None else log_viscosities
    jobs = [
        {"smiles": smiles, "ln_viscosity": float(log) if np.isfinite(log) else None}
        for smiles, log in zip(structures, logs, strict=True)
    ]
    return np.array(product.of_structures("liquid-descriptors", jobs))
