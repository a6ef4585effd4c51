"""The catalogue's liquids as strangers: with the records that the estimator gives them from their structures alone."""

import numpy as np
import pandas as pd

from tools.library import LIBRARY
from tools.measured.bench import Bench
from tools.records import DATA, Record, read, structure


class Strangers:
    """`known` has what the estimator is told of each liquid, by its id."""

    def __init__(self, known: dict[str, Record]) -> None:
        self.bench = Bench()
        jobs = [{"record": [structure(LIBRARY[key]), told]} for key, told in known.items()]
        answers = zip(known, self.bench.run("estimator", jobs), strict=True)
        self.records = {key: record for key, record in answers if "error" not in record}
        self.names = {key: f"stranger {at}" for at, key in enumerate(self.records)}
        added = [record | {"id": self.names[key], "name": self.names[key]} for key, record in self.records.items()]
        self.bench.put("compounds.json", {"molecules": read(DATA / "compounds.json")["molecules"] + added})

    def ask(self, points: pd.DataFrame, name: str, phase: str, names: dict[str, str] | None = None) -> pd.DataFrame:
        """The points, each of the fluid `key`, with the product's value as `ours` and its `band`."""
        names = names or self.names
        groups = [(key, own) for key, own in points.groupby("key") if key in names]
        jobs = [
            {"fluids": [names[key]], "property": name, "method": None}
            | {"states": [(phase, t, p, [1.0]) for t, p in zip(own.t, own.p, strict=True)]}
            for key, own in groups
        ]
        answers = [answer for job in self.bench.run("states", jobs) for answer in job]
        ours, band = (np.array([answer[field] for answer in answers], dtype=float) for field in ("value", "band"))
        return pd.concat(own for _, own in groups).assign(ours=ours, band=band)
