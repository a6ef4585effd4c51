"""What each source reports as a fluid's melting or boiling point, and which report is best borne out."""

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd
from chemicals import phase_change

from tools.compounds.witnesses import by_fluid
from tools.measured.points import ATMOSPHERE, Measurements

# The sources whose figures may be shipped, the most trusted first. All others are witnesses only.
OPEN = {
    "ThermoML": "NIST's ThermoML Archive",
    "ILThermo": "NIST's ILThermo",
    "OPEN_NTBKM": "Bradley's Open Melting Point Dataset",
    "WIKIDATA": "Wikidata",
    "Biswas": "Biswas et al. (2023)",
}
ESTIMATES = ("JOBACK", "HEOS")
# Two reports within this many kelvins bear each other out.
AGREE = 4.0


@dataclass
class Reported:
    """One temperature of one fluid, as pairs of a source and its figure."""

    figures: list[tuple[str, float]]

    def support(self, value: float) -> int:
        return sum(abs(other - value) < AGREE for _, other in self.figures)

    def best(self) -> float | None:
        """The open figure with most support. A lone one is not taken where others agree on something else."""
        usable = [value for wanted in OPEN for source, value in self.figures if source == wanted]
        found = max(usable, key=self.support, default=None)
        is_outvoted = found and self.support(found) == 1 and any(self.support(value) > 1 for value in self.values())
        return None if is_outvoted else found

    def source_of(self, value: float) -> str:
        """The name of the most trusted open source that has this figure."""
        return next(name for source, name in OPEN.items() if (source, value) in self.figures)

    def values(self) -> list[float]:
        return [value for _, value in self.figures]

    def credible(self) -> list[float]:
        """The figures that have more than half the support of the best one."""
        most = max(map(self.support, self.values()), default=0)
        return [value for value in self.values() if 2 * self.support(value) > most]


def boiling_from_pressures(points: pd.DataFrame) -> float | None:
    """From vapour pressures that come near to 1 atm."""
    if len(near := points[points.value.between(8e3, 6e5)]) > 3 and np.ptp(near.t) > 15:
        return float(1 / np.polyval(np.polyfit(np.log(near.value / ATMOSPHERE), 1 / near.t, 1), 0))
    at_one = points[points.value.between(0.98 * ATMOSPHERE, 1.02 * ATMOSPHERE)]
    return float(at_one.t.median()) if len(at_one) else None


class Reports:
    def __init__(self, data: Measurements) -> None:
        constants = data.file("constants")
        self.by_cas, self.by_id = (
            constants.set_index("id"),
            constants.groupby(constants["id"].map(data.identify)).first(),
        )
        self.pressures = by_fluid(data.read("vapour-pressure"))

    def of_biswas(self, key: str, cas: str, column: str) -> float:
        return float(self.by_cas[column].get(cas, self.by_id[column].get(key, np.nan)))

    def compiled(self, key: str, cas: str, column: str, symbol: str) -> list[tuple[str, float]]:
        """From Biswas et al., and from the tables of `chemicals`, which calls the quantity `symbol`."""
        figures = [("Biswas", self.of_biswas(key, cas, column))]
        if re.fullmatch(r"\d+-\d\d-\d", cas):
            methods = [method for method in getattr(phase_change, f"{symbol}_methods")(cas) if method not in ESTIMATES]
            figures += [(method, getattr(phase_change, symbol)(cas, method)) for method in methods]
        return [(source, float(value)) for source, value in figures if value > 0]

    def melting(self, key: str, cas: str) -> Reported:
        return Reported(self.compiled(key, cas, "melting-point", "Tm"))

    def boiling(self, key: str, cas: str) -> Reported:
        measured = boiling_from_pressures(self.pressures[key]) if key in self.pressures else None
        return Reported(self.compiled(key, cas, "boiling-point", "Tb") + ([("ThermoML", measured)] if measured else []))
