"""Gas mixtures against measurement."""

import csv
from pathlib import Path

import numpy as np

from tools import product
from tools.accuracy import peers
from tools.accuracy.scores import Table
from tools.records import DATA, Record, read

SPELLINGS = {"METHYLCYCLOPENTANE": "methylcyclopentane", "FREON12": "R12"}


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def library_names(spellings: set[str]) -> dict[str, str]:
    ordered = sorted(spellings)
    results = product.calculate([product.request({SPELLINGS.get(name, name): 1}, 300) for name in ordered])
    return {
        name: result["components"][0] for name, result in zip(ordered, results, strict=True) if "error" not in result
    }


def diffusion(path: Path) -> list[Table]:
    measured = rows(path)
    names = library_names({row[key] for row in measured for key in ("gas1", "gas2")})
    evaluated = {frozenset(row["gases"]) for row in read(DATA / "marrero-mason-1972.json")}
    requests, expected, covered = [], [], []
    for row in (row for row in measured if row["gas1"] in names and row["gas2"] in names):
        a, b = (peers.FLUIDS[names[row[key]]] for key in ("gas1", "gas2"))
        # A vapour was measured as a trace in its carrier gas.
        x = 0.5 if max(a["tc"], b["tc"]) < 410 else 1e-6 if a["tc"] > b["tc"] else 1 - 1e-6
        requests.append(product.request({a["name"]: x, b["name"]: 1 - x}, float(row["T_K"]), float(row["p_Pa"])))
        expected.append(float(row["D_m2_s"]))
        covered.append(frozenset([a["name"], b["name"]]) in evaluated)
    source = "the measurements in Fuller's 1966 table"
    table = Table(
        "Binary diffusion in gases",
        source,
        f"The {len(requests)} of {len(measured)} points in table III of Fuller, Schettler and Giddings (1966) whose "
        "gases are in the library. We fitted nothing to them. Fuller did, and Marrero and Mason drew on some of the "
        "same experiments. thermo and CoolProp have no diffusion coefficients.",
    )
    table.add_ours("binaryDiffusion", requests, expected)
    for method in ("marrero-mason", "bzowski", "fuller", "chapman-enskog"):
        table.add_ours("binaryDiffusion", requests, expected, method)
    table.add_peer("Cantera", peers.by_cantera(requests, diffusion=True), expected)
    note = "The points of the table above whose pair has an evaluated correlation, which is how the methods are ranked."
    common = Table("Binary diffusion: the methods on the same points", source, note)
    simple = [request for request, keep in zip(requests, covered, strict=True) if keep], np.array(expected)[covered]
    in_table = np.isfinite(Table("", "", "").add_ours("binaryDiffusion", *simple, "bzowski").ratios)
    simple = [request for request, keep in zip(simple[0], in_table, strict=True) if keep], simple[1][in_table]
    for method in ("marrero-mason", "bzowski", "fuller", "chapman-enskog"):
        common.add_ours("binaryDiffusion", *simple, method).method = None
    return [table, common]


def viscosity(table: Table, requests: list[Record], expected: list[float], methods: list[str]) -> Table:
    table.add_ours("viscosity", requests, expected)
    for method in methods:
        table.add_ours("viscosity", requests, expected, method)
    table.add_peer("CoolProp", peers.by_coolprop(requests, phase="|gas"), expected)
    table.add_peer("Cantera", peers.by_cantera(requests), expected)
    table.add_peer("thermo", peers.by_thermo(requests, liquid=False), expected)
    return table


def dilute_viscosity(path: Path) -> Table:
    names = {"H2": "hydrogen", "N2": "nitrogen", "O2": "oxygen"}
    measured = [row for row in rows(path) if 0 < float(row["x1"]) < 1]
    requests = [
        product.request({names[r["gas1"]]: float(r["x1"]), names[r["gas2"]]: 1 - float(r["x1"])}, float(r["T_K"]))
        for r in measured
    ]
    note = "Hydrogen with nitrogen and oxygen, by van Itterbeek (1947) and Trautz (1929). Not fitted."
    table = Table("Viscosity of dilute gas mixtures", "measured H₂–N₂ and H₂–O₂", note)
    methods = ["kinetic-theory", "bzowski", "wilke", "novikov"]
    return viscosity(table, requests, [float(row["mu_Pa_s"]) for row in measured], methods)


def dense_viscosity(path: Path) -> list[Table]:
    notes = {
        "Owuna": "Owuna et al., 20 and 50 % hydrogen, 223 to 324 K, up to 31 MPa. Only the band was set by these.",
        "Chuang": "Chuang et al. (1976), 19 to 79 % hydrogen, 223 and 273 K, up to 51 MPa. Held out.",
    }
    tables = []
    for source, note in notes.items():
        measured = [row for row in rows(path) if row["source"] == source]
        requests = [
            product.request({"hydrogen": x, "methane": 1 - x}, float(row["T_K"]), 1e6 * float(row["p_MPa"]))
            for row, x in ((row, float(row["x_H2"])) for row in measured)
        ]
        table = Table(
            f"Viscosity of dense hydrogen with methane ({source})", f"H₂–CH₄ measured by {source} et al.", note
        )
        tables.append(
            viscosity(table, requests, [1e-6 * float(row["mu_uPa_s"]) for row in measured], ["entropy-scaling"])
        )
    return tables


def tables(data: Path, dense: Path) -> list[Table]:
    dilute = dilute_viscosity(data / "gas-mixture-viscosity.csv")
    return [dilute, *dense_viscosity(dense), *diffusion(data / "gas-diffusion-fuller.csv")]
