"""Turns measurements into excess viscosities over the product's own pure values."""

import numpy as np

from tools import product
from tools.liquids import descriptors, measurements
from tools.liquids.model import Pair
from tools.records import DATA, Array, Record, read

# Enough to keep volatile liquids liquid, and too little to change their viscosity.
PRESSURE = 5e5
ROOM = 305.0
GAS_LOG_VISCOSITY = float(np.log(8e-5))


def library_log_viscosities(fluids: list[Record]) -> dict[str, float]:
    """At room temperature, or just above the melting point."""
    temperatures = [max(ROOM, fluid["t_melt"] + 1) for fluid in fluids]
    results = product.calculate(
        [
            product.request({f["name"]: 1}, t, None, saturated="liquid")
            for f, t in zip(fluids, temperatures, strict=True)
        ]
    )
    values = (product.estimate(result, "viscosity")["value"] for result in results)
    logs = (max(np.log(value), GAS_LOG_VISCOSITY) if value else GAS_LOG_VISCOSITY for value in values)
    return {fluid["name"]: float(value) for fluid, value in zip(fluids, logs, strict=True)}


def library_requests(names: list[str], rows: Array, **more: object) -> list[Record]:
    return [product.request({names[0]: x, names[1]: 1 - x}, t, PRESSURE, **more) for t, _, x in rows]


def build(data: measurements.Measurements) -> tuple[list[str], Array, list[Pair]]:
    """Each molecule's library name (or nothing) and descriptors, and the pairs."""
    fluids = [fluid for fluid in read(DATA / "fluids.json") if fluid.get("smiles") and fluid["formula"] != "Hg"]
    library, viscosities = measurements.library_by_smiles(fluids), library_log_viscosities(fluids)
    names = [fluid["name"] for fluid in fluids]
    rows = [descriptors.describe(fluid["smiles"], viscosities[fluid["name"]]) for fluid in fluids]
    index = {smiles: names.index(fluid["name"]) for smiles, fluid in library.items()}

    def measured_pure(smiles: str, t: Array) -> Array:
        temperature, value = measurements.pure_value(data.pure[smiles])
        return np.asarray(value + measurements.typical_slope(value) * (t - temperature))

    inside = {key: points for key, points in data.pairs.items() if all(smiles in library for smiles in key)}
    requests = [
        request
        for key, points in inside.items()
        for request in library_requests([library[s]["name"] for s in key], points, methods={"viscosity": "kendall"})
    ]
    baselines = iter(product.estimate(result, "viscosity")["value"] or np.nan for result in product.calculate(requests))
    pure = product.calculate([product.request({name: 1}, ROOM, PRESSURE) for name in names])
    bands = [product.estimate(result, "viscosity").get("uncertainty", 0.1) for result in pure]

    pairs = []
    for key, points in data.pairs.items():
        t, log_viscosity, x = points.T
        if key in inside:
            baseline = np.log([next(baselines) for _ in t])
            band = np.hypot(x * bands[index[key[0]]], (1 - x) * bands[index[key[1]]])
        elif all(smiles in data.pure for smiles in key):
            baseline, band = x * measured_pure(key[0], t) + (1 - x) * measured_pure(key[1], t), np.zeros_like(x)
        else:
            continue
        for smiles in key:
            if smiles not in index:
                index[smiles] = len(names)
                names.append("")
                rows.append(descriptors.describe(smiles, float(measured_pure(smiles, np.array(ROOM)))))
        pair = Pair((index[key[0]], index[key[1]]), "O" in key, key in inside, x, t, log_viscosity - baseline, band)
        if (usable := np.isfinite(baseline)).any() and pair.molecules[0] != pair.molecules[1]:
            pairs.append(pair.subset(usable))
    return names, np.array(rows), pairs
