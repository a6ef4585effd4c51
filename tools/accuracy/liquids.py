"""Liquids against measurement."""

from pathlib import Path

import numpy as np

from tools import product
from tools.accuracy import gases, peers
from tools.accuracy.scores import Score, Table
from tools.liquids import dataset, kernel, measurements, model
from tools.records import DATA, Record, read

SOURCE = "the measurements compiled by Bilodeau et al."


def add_peers(table: Table, requests: list[Record], expected: list[float]) -> None:
    table.add_peer("CoolProp", peers.by_coolprop(requests, phase="|liquid"), expected)
    table.add_peer("thermo", peers.by_thermo(requests, liquid=True), expected)


def pure(data: measurements.Measurements, library: dict[str, Record]) -> list[Table]:
    groups = {
        True: "Fluids whose ChemSep curve is scaled to, or whose constants were chosen by, these very points.",
        False: "Fluids with a reference correlation, or with too few points to be scaled. Held out.",
    }
    tables = []
    for fitted, note in groups.items():
        requests, expected = [], []
        for smiles, points in data.pure.items():
            if smiles in library and fitted == (len(points) >= 3 and "viscosity" not in library[smiles]):
                requests += [product.request({library[smiles]["name"]: 1}, t, dataset.PRESSURE) for t, _ in points]
                expected += list(np.exp(points[:, 1]))
        note += " Most failures are liquids measured below their melting points."
        table = Table(f"Viscosity of pure liquids ({'fitted' if fitted else 'held out'})", SOURCE, note)
        table.add_ours("viscosity", requests, expected)
        add_peers(table, requests, expected)
        tables.append(table)
    return tables


def mixtures(data: measurements.Measurements, library: dict[str, Record]) -> list[Table]:
    inside = {key: points for key, points in data.pairs.items() if all(smiles in library for smiles in key)}
    stored = read(DATA / "liquid-pairs.json")
    _, descriptors, pairs = dataset.build(data)
    trials = model.cross_validate(kernel.likeness(descriptors, np.array(stored["scales"])), pairs)
    held_out = Table(
        "Viscosity of liquid pairs (held out)",
        SOURCE + ", held out",
        "Five-fold cross-validation over the library's pairs, end to end with our own pure values. For pairs with "
        "data, a fifth of each pair's points is held out; for pairs never seen, the whole pair. The four "
        "coefficients of each band were set on these same residuals.",
    )
    for label, trial, coefficients in zip(
        ("pairs with data", "pairs never seen"), trials, stored["bands"], strict=True
    ):
        for suffix, part in (("", trial), (", those with water", trial.where(trial.aqueous))):
            bands = part.bands(np.array(coefficients))
            method = None if suffix else "grunberg-nissan"
            held_out.scores.append(Score(f"`grunberg-nissan`, {label}{suffix}", np.exp(part.misses), bands, method))

    requests = [
        r for key, rows in inside.items() for r in dataset.library_requests([library[s]["name"] for s in key], rows)
    ]
    expected = list(np.exp(np.concatenate([points[:, 1] for points in inside.values()])))
    note = f"All points of the {len(inside)} pairs in the library. Only the automatic choice was fitted to them."
    everything = Table("Viscosity of liquid pairs (all points)", SOURCE, note)
    everything.add_ours("viscosity", requests, expected, label="**Transprop, automatic** (fitted)")
    for method in ("kendall", "kendall-mass", "kendall-volume", "novikov"):
        everything.add_ours("viscosity", requests, expected, method)
    add_peers(everything, requests, expected)
    return [held_out, everything]


def glycerol(path: Path) -> Table:
    measured = [row for row in gases.rows(path) if not row["note"]]
    masses = np.array([peers.FLUIDS[name]["molar_mass"] for name in ("glycerol", "water")])
    requests = []
    for row in measured:
        moles = np.array([float(row["mass_fraction1"]), 1 - float(row["mass_fraction1"])]) / masses
        x = moles[0] / moles.sum()
        requests.append(product.request({"glycerol": x, "water": 1 - x}, float(row["T_K"])))
    expected = [float(row["mu_Pa_s"]) for row in measured]
    note = "Segur and Oberstar (1951) and Gerke. We fitted nothing to these; Cheng and Melinder drew on the first."
    table = Table("Viscosity of aqueous glycerol", "measured glycerol–water", note)
    table.add_ours("viscosity", requests, expected).method = "aqueous"
    add_peers(table, requests, expected)
    return table


def tables(folder: Path) -> list[Table]:
    data = measurements.load(folder / "liquid-mixture-viscosity.csv")
    library = measurements.library_by_smiles(list(peers.FLUIDS.values()))
    return [*pure(data, library), *mixtures(data, library), glycerol(folder / "glycerol-water-viscosity.csv")]
