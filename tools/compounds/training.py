"""Builds data/structures/training.json, which the estimator of src/structure/estimator learns from."""

import numpy as np

from tools import product
from tools.compounds import tuning
from tools.measured.bench import Bench
from tools.measured.folds import fold_of
from tools.records import Array, Mask, Record, rounded

FILE = "training.json"
# These grow with the molecule, as a sum over its atoms.
ADDITIVE = {"molar-volume", "heat-capacity"} | {f"{which}-gas-heat-capacity" for which in ("cold", "warm", "hot")}
# A band is two standard errors, and should hold this share of the molecules.
HELD = 0.95
# The size of the errors is checked on this many molecules at most.
MOST_CHECKED = 1500


def describe(structures: list[str]) -> list[Record]:
    """For each, its `smiles` in normal form and its `description`, or an `error`."""
    return product.ask("estimator", [{"description": smiles} for smiles in structures])


def is_tunable(structures: list[str]) -> Mask:
    """Two fifths of the molecules take no part in the tuning, so that they can show whether it flatters the scores."""
    return np.asarray(fold_of(list(structures)) < 3)


class Training:
    """The file, which grows by one constant at a time."""

    def __init__(self, structures: list[str]) -> None:
        self.bench = Bench()
        described = describe(structures)
        if refused := [
            (smiles, one["error"]) for smiles, one in zip(structures, described, strict=True) if "error" in one
        ]:
            raise ValueError(f"The estimator cannot read these structures: {refused}")
        self.structures: list[str] = [one["smiles"] for one in described]
        self.descriptions = tuning.Descriptions.of([one["description"] for one in described])
        self.models, self.columns = dict[str, Record](), list[Array]()

    def content(self) -> Record:
        rows = zip(self.structures, np.nan_to_num(np.column_stack(self.columns)), strict=True)
        known = [(smiles, rounded(np.trim_zeros(values, "b"), 4)) for smiles, values in rows if values.any()]
        # Like molecules are put together, which makes the file smaller to download.
        known.sort(key=lambda row: ([value > 0 for value in row[1]], row[0]))
        molecules = [list(row) for row in known]
        return {"centres": self.descriptions.centres().tolist(), "models": self.models, "molecules": molecules}

    def estimates(self, constant: str, wanted: Mask) -> tuple[Array, Array]:
        """The value and the doubt of each wanted molecule, from the others alone. They are NaN for the rest."""
        found, at = np.full((len(wanted), 2), np.nan), np.flatnonzero(wanted)
        answers = self.bench.run("estimator", [{"constants": [self.structures[i], [constant]]} for i in at])
        found[at] = [answer[constant] for answer in answers]
        return found[:, 0], found[:, 1]

    def learn(self, constant: str, known: Array, digits: int) -> None:
        """`known` is NaN where there is no value. The file keeps `digits` significant figures of each."""
        known = np.array([rounded(value, digits) if value > 0 else np.nan for value in known])
        model = tuning.model(self.descriptions, known, constant in ADDITIVE, is_tunable(self.structures))
        self.models[constant] = {"column": len(self.columns)} | model
        self.columns.append(known)
        self.bench.put(FILE, self.content())
        checked = np.zeros(len(known), bool)
        checked[np.random.default_rng(2).permutation(np.flatnonzero(known > 0))[:MOST_CHECKED]] = True
        values, doubts = self.estimates(constant, checked)
        misses = np.abs(np.log(values / known))[checked]
        self.models[constant]["error_factor"] = rounded(np.quantile(misses / doubts[checked], HELD) / 2, 3)
        self.bench.put(FILE, self.content())
        print(f"   {constant}: {(known > 0).sum()} molecules, median error {np.median(misses):.2%}", flush=True)

    def records(self, jobs: list[tuple[str, Record]]) -> list[Record]:
        """The record of each structure, given what is known of it."""
        return self.bench.run("estimator", [{"record": job} for job in jobs])
