"""Writes docs/accuracy-of-estimates.md: how well molecules are estimated from their structures alone."""

from pathlib import Path

import numpy as np
import pandas as pd

from tools import product
from tools.compounds import constants, others, witnesses
from tools.library import CORE, LIBRARY
from tools.measured.points import Measurements, Part, of_size
from tools.measured.trials import LOW_PRESSURE
from tools.phase_changes.reports import Reports
from tools.records import ROOT, Record, structure
from tools.unseen import joback, table
from tools.unseen.strangers import Strangers

PROPERTIES = {
    "viscosity": "Viscosity",
    "density": "Density",
    "heatCapacity": "Heat capacity",
    "thermalConductivity": "Conductivity",
}
CONSTANTS = {
    "boiling": "Boiling point",
    "melting": "Melting point",
    "tc": "Critical temperature",
    "pc": "Critical pressure",
}
# So many compounds are scored at most, where each needs estimates of its own.
MOST_OUTSIDE, MOST_TOLD = 2000, 300
# A gas is scored at this share of its critical temperature, and at this pressure in Pa.
GAS_AT = (0.85, 1e3)
# A liquid is given one of its points, and scored on those that are further from it than this, in K.
APART = 5


def normal_forms(structures: list[str]) -> list[str]:
    return product.of_structures("smiles", [{"smiles": smiles} for smiles in structures])


def measured(data: Measurements, name: str, smiles: dict[str, str]) -> pd.DataFrame:
    """The liquids' points at low pressure, also those that the pipeline doubts."""
    points = of_size(pd.concat(data.liquids(name, part) for part in (Part.FITTED, Part.RESERVED)), 1, 1)
    points = points.assign(key=points.system.str[0]).reset_index(drop=True)
    tc = points.key.map(lambda key: LIBRARY[key]["tc"])
    points = points[points.key.isin(list(smiles)) & (points.p < LOW_PRESSURE) & (points.t < witnesses.HOTTEST * tc)]
    return points.assign(smiles=points.key.map(smiles), joback=np.nan)


def databank_row(strangers: Strangers, name: str, smiles: dict[str, str]) -> str:
    """For the properties that the archives have of few molecular liquids."""
    curves = {key: witnesses.databank_points(CORE[key], name) for key in smiles if key in CORE}
    points = pd.concat(own.assign(key=key, smiles=smiles[key]) for key, own in curves.items() if own is not None)
    points = points.assign(joback=[joback.liquid(one, name, t) for one, t in zip(points.smiles, points.t, strict=True)])
    return table.row(PROPERTIES[name], strangers.ask(points.reset_index(drop=True), name, "liquid"))


def liquid_rows(label: str, name: str, points: pd.DataFrame) -> list[str]:
    peer = [joback.liquid(smiles, name, t) for smiles, t in zip(points.smiles, points.t, strict=True)]
    points, is_salt = points.assign(joback=peer), points.smiles.str.contains(".", regex=False)
    return [table.row(label, points[~is_salt]), table.row(f"{label}, ionic liquids", points[is_salt])]


def rows_by_band(points: pd.DataFrame) -> list[str]:
    points = points[~points.smiles.str.contains(".", regex=False)].dropna(subset="ours")
    fifth = points.key.map(pd.qcut(points.groupby("key").band.median(), 5, labels=False))
    chosen = {"The fifth with the narrowest bands": 0, "The middle fifth": 2, "The fifth with the widest bands": 4}
    return [table.row(label, points[fifth == at]) for label, at in chosen.items()]


def told_row(name: str, points: pd.DataFrame) -> str:
    """Each liquid is given its point nearest to room temperature, and scored on its others."""
    given = points.loc[(points.t - witnesses.ROOM).abs().groupby(points.key).idxmin()].set_index("key")
    rest = points[(points.t - points.key.map(given.t)).abs() > APART]
    keys = np.random.default_rng(1).permutation(sorted(set(rest.key)))[:MOST_TOLD]
    told = {str(key): {name: {"value": given.value[key], "temperature": given.t[key]}} for key in keys}
    return table.row(f"{PROPERTIES[name]}, given at one temperature", Strangers(told).ask(rest, name, "liquid"))


def gas_row(strangers: Strangers, name: str, smiles: dict[str, str]) -> str:
    """Against the product's values for the same fluids, where those rest on a correlation of their own."""
    curve = {
        "viscosity": "gas_viscosity",
        "thermalConductivity": "gas_conductivity",
        "heatCapacity": "gas_heat_capacity",
    }
    keys = [key for key in smiles if curve[name] in CORE.get(key, {})]
    states = pd.DataFrame({"key": keys, "t": [GAS_AT[0] * CORE[key]["tc"] for key in keys], "p": GAS_AT[1]})
    own = strangers.ask(states, name, "gas", {key: LIBRARY[key]["name"] for key in keys})
    points = own.assign(value=own.ours, smiles=own.key.map(smiles), joback=np.nan).dropna(subset="value")
    return table.row(f"{PROPERTIES[name]} of the gas", strangers.ask(points, name, "gas"))


def constant_row(name: str, points: pd.DataFrame, detail: str = "") -> str:
    points = points.dropna(subset="value")
    points = points.assign(joback=[joback.constant(smiles, name) for smiles in points.smiles])
    return table.row(CONSTANTS[name] + detail, points, in_kelvin=name != "pc")


def estimated_constants(record: Record) -> Record:
    """The value and the band of each constant."""
    melting, (tc_band, pc_band) = record["estimated_melting"], record.get("critical_bands", [np.nan] * 2)
    return {
        "boiling": (witnesses.boiling_point(record), record.get("boiling_error")),
        "melting": (melting["value"], melting["band"]),
        "tc": (record["tc"], tc_band),
        "pc": (record["pc"], pc_band),
    }


def constant_rows(data: Measurements, strangers: Strangers, smiles: dict[str, str]) -> list[str]:
    reports, records = Reports(data), {key: estimated_constants(one) for key, one in strangers.records.items()}
    known, rows = constants.phase_changes(data, reports, {key: LIBRARY[key] for key in records}), []
    is_salt = np.array(["." in smiles[key] for key in records])
    for name in CONSTANTS:
        points = pd.DataFrame([one[name] for one in records.values()], list(records), ["ours", "band"], float)
        points = points.assign(value=known[name], smiles=points.index.map(smiles))
        rows.append(constant_row(name, points[~is_salt]))
        rows += [constant_row(name, points[is_salt], ", ionic liquids")] if name == "melting" else []
    return rows


def outside_rows(data: Measurements, strangers: Strangers) -> list[str]:
    """Of the compounds that the estimator's file leaves out."""
    taken = set(map(structure, LIBRARY.values()))
    taught, every = others.molecules(data, taken), others.molecules(data, taken, only_taught=False)
    outside = {cas: {"id": cas, "cas": cas, "smiles": smiles} for cas, smiles in every.items() if cas not in taught}
    known, rows = constants.phase_changes(data, Reports(data), outside), []
    for name in ("boiling", "melting"):
        values = known[name].dropna().sample(frac=1, random_state=1)[:MOST_OUTSIDE]
        structures = [every[cas] for cas in values.index]
        answers = strangers.bench.run("estimator", [{"constants": [one, [f"{name}-point"]]} for one in structures])
        ours, doubts = np.array([answer.get(f"{name}-point", [np.nan] * 2) for answer in answers]).T
        points = pd.DataFrame({"smiles": structures, "value": values, "ours": ours, "band": np.expm1(2 * doubts)})
        rows.append(constant_row(name, points, ", other compounds"))
    return rows


def main() -> None:
    data = Measurements()
    organic = {key: structure(fluid) for key, fluid in LIBRARY.items() if others.is_organic(structure(fluid))}
    smiles = dict(zip(organic, normal_forms(list(organic.values())), strict=True))
    strangers = Strangers({key: {} for key in smiles})
    points = {name: strangers.ask(measured(data, name, smiles), name, "liquid") for name in PROPERTIES}
    tables = {
        "liquids": [row for name, label in PROPERTIES.items() for row in liquid_rows(label, name, points[name])],
        "databank": [databank_row(strangers, name, smiles) for name in ("heatCapacity", "thermalConductivity")],
        "distance": rows_by_band(points["viscosity"]),
        "told": [told_row(name, points[name]) for name in ("viscosity", "density")],
        "constants": constant_rows(data, strangers, smiles) + outside_rows(data, strangers),
        "gases": [gas_row(strangers, name, smiles) for name in ("viscosity", "thermalConductivity", "heatCapacity")],
    }
    template = Path(__file__).with_name("report.md").read_text(encoding="utf-8")
    text = template.format(**{name: table.markdown(rows) for name, rows in tables.items()})
    (ROOT / "docs" / "accuracy-of-estimates.md").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
