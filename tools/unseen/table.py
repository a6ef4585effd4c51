"""Scores by compound, so that a liquid with a thousand points counts no more than one with a single point."""

import numpy as np
import pandas as pd

from tools.compounds.training import is_tunable
from tools.measured.report.scores import percent

COLUMNS = ["Compounds", "Median error", "Untuned compounds", "90th percentile", "Median band", "Within the band"]
COLUMNS += ["Joback's compounds", "Ours on those", "Joback"]
HEADING = f"| | {' | '.join(COLUMNS)} |\n|---|{'--:|' * len(COLUMNS)}"


def kelvin(size: float | None) -> str:
    return "–" if size is None else f"{size:.1f} K"


def row(label: str, points: pd.DataFrame, in_kelvin: bool = False) -> str:
    """`points` has the columns `smiles`, `value`, `ours`, `band` and `joback`. The last two may be NaN."""
    points = points.dropna(subset="ours")
    unit, write = (1, kelvin) if in_kelvin else (points.value, percent)
    table = pd.DataFrame({name: (points[name] - points.value).abs() / unit for name in ("ours", "joback")})
    table["band"] = points.band * (points.ours if in_kelvin else 1)
    compounds = table.groupby(points.smiles).median()
    # A band of 100 % or more is a factor, as the page shows it.
    least = np.where(points.band < 1, 1 - points.band, 1 / (1 + points.band))
    is_held = (points.value / points.ours).between(least, 1 + points.band)
    held = is_held.groupby(points.smiles).mean().mean()
    shared, untuned = compounds.dropna(subset="joback"), compounds[~is_tunable(list(compounds.index))]

    def median(values: pd.Series) -> str:
        return write(values.median() if values.notna().any() else None)

    cells = [label, f"{len(compounds):,}", median(compounds.ours), median(untuned.ours)]
    cells += [write(compounds.ours.quantile(0.9)), median(compounds.band)]
    cells += [f"{100 * held:.1f} %" if points.band.notna().any() else "–"]
    cells += [f"{len(shared):,}" if len(shared) else "–", median(shared.ours), median(shared.joback)]
    return "| " + " | ".join(cells) + " |"


def markdown(rows: list[str]) -> str:
    return "\n".join([HEADING, *rows])
