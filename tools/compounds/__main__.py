"""Writes data/structures/training.json, which the estimator learns from, and data/compounds.json: the liquids whose
viscosity or density is measured, but which the catalogue lacks.

The estimator gives their constants, each without its own measurements. tools.measured then corrects their properties,
and so can score them on held-out points. tools.phase_changes gives their melting points.
"""

from collections import Counter

import numpy as np
import pandas as pd
from rdkit import Chem
from rdkit.Chem.rdMolDescriptors import CalcMolFormula

from tools.catalogue.identity import key as name_key
from tools.compounds import names, others, records, released, training, witnesses
from tools.compounds.constants import Constants
from tools.library import CORE
from tools.measured.points import Measurements
from tools.measured.pure import SUPERCOOLED
from tools.measured.trials import LOW_PRESSURE
from tools.phase_changes.reports import Reports
from tools.records import DATA, Record, corrected, read, structure, write

# A liquid with no more points than this is left out if they are this far from its estimate, as a logarithm.
FEW, IMPLAUSIBLE_VISCOSITY, IMPLAUSIBLE_DENSITY = 2, 1.2, 0.1
NO_POINTS = pd.DataFrame(columns=["t", "p", "value", "source"], dtype=float)


def objection(fluid: Record, melting: float, viscosities: pd.DataFrame, densities: pd.DataFrame) -> str | None:
    """Why a liquid that has not been released is left out."""
    if "C" not in fluid["formula"].replace("Cl", ""):
        return "it is inorganic"
    points, is_salt = pd.concat([viscosities, densities]), "." in fluid["smiles"]
    is_boiled = points.t > np.where(points.p < LOW_PRESSURE, witnesses.boiling_point(fluid) + 10, 0.9 * fluid["tc"])
    if not is_salt and is_boiled.mean() > 0.5:
        return "it was measured above its boiling point"
    if not is_salt and points.t.max() < melting - SUPERCOOLED:
        return "it was measured far below its melting point"
    thick = np.log(viscosities.value / witnesses.charted(fluid["from_structure"], viscosities.t))
    dense = np.log(witnesses.room_density(densities) / witnesses.estimated_room_density(fluid))
    if len(points) <= FEW and (abs(thick.median()) > IMPLAUSIBLE_VISCOSITY or abs(dense) > IMPLAUSIBLE_DENSITY):
        return "its lone measurement is implausible"
    return None


def estimated(data: Measurements, added: dict[str, Record]) -> dict[str, Record]:
    """Teaches the estimator, and has it give the added liquids' records."""
    liquids = {key: fluid for key, fluid in CORE.items() if others.is_organic(structure(fluid))} | added
    outside = others.molecules(data, set(map(structure, liquids.values())))
    molecules = liquids | {
        cas: {"id": cas, "cas": cas, "smiles": smiles} for cas, smiles in outside.items() if cas not in liquids
    }
    constants = Constants(data, molecules, set(liquids))
    write(DATA / "structures" / training.FILE, constants.training.content())
    jobs = [(structure(fluid), {"boilingPoint": constants.boiling.get(key)}) for key, fluid in added.items()]
    found = dict(zip(added, constants.training.records(jobs), strict=True))
    if refused := {key: one["error"] for key, one in found.items() if "error" in one}:
        raise ValueError(f"The estimator refuses these liquids: {refused}")
    return {key: records.record(added[key], one) for key, one in found.items()}


def names_in_use(earlier: list[Record]) -> set[str]:
    others = [*read(DATA / "named.json")["solutes"], *read(DATA / "solutes.json")["solutes"]]
    others += read(DATA / "working-fluids.json")["working"]
    listed = read(DATA / "names.json")
    texts = [fluid.get(field, "") for fluid in earlier + others for field in ("id", "name", "cas")]
    texts += [name for fluid in earlier + others for name in fluid.get("synonyms", [])]
    texts += [name for _, extra in listed["common"] for name in extra]
    return set(map(name_key, [*texts, *(fluid["formula"] for fluid in earlier)]))


def keep_formulas(fluids: list[Record], kept: dict[str, Record]) -> None:
    """A formula that meant one released liquid goes on meaning it when isomers are added, and warns of them."""
    as_released = {key: CalcMolFormula(Chem.MolFromSmiles(fluid["smiles"])) for key, fluid in kept.items()}
    before = Counter([*as_released.values(), *(fluid["formula"] for fluid in CORE.values())])
    now = Counter(fluid["formula"] for fluid in fluids)
    for fluid in fluids:
        formula, synonyms = fluid["formula"], fluid.get("synonyms", [])
        if as_released.get(fluid["id"]) == formula and before[formula] == 1 < now[formula] and formula not in synonyms:
            fluid["synonyms"] = [*synonyms, formula]


def main() -> None:
    kept = {key: names.with_formula(corrected(fluid)) for key, fluid in released.liquids().items()}
    data, left_out = Measurements(CORE | kept), Counter[str]()
    viscosities, densities = (witnesses.by_fluid(data.liquids(name)) for name in ("viscosity", "density"))
    # Of two that share a name, the one with more measurements has it.
    counts = {key: len(viscosities.get(key, [])) + len(densities.get(key, [])) for key in viscosities | densities}
    new = names.describe_all(data, sorted(counts.keys() - CORE.keys() - kept.keys(), key=lambda k: (-counts[k], k)))
    left_out["it has no name that fits its structure, or its elements are too rare"] = len(
        counts.keys() - CORE.keys() - kept.keys() - new.keys()
    )
    every, reports = estimated(data, kept | new), Reports(data)
    fluids = [every[key] for key in kept]
    taken = names_in_use([*CORE.values(), *fluids])
    for key, identity in ((key, every[key]) for key in new):
        melting = reports.melting(key, identity["cas"]).best() or 0
        reason = objection(identity, melting, viscosities.get(key, NO_POINTS), densities.get(key, NO_POINTS))
        if reason or {name_key(identity["name"]), name_key(identity["id"])} & taken:
            left_out[reason or "its name or number is another fluid's"] += 1
            continue
        identity["synonyms"] = [name for name in identity.get("synonyms", []) if name_key(name) not in taken]
        taken |= {name_key(name) for name in (identity["id"], identity["name"], *identity["synonyms"])}
        fluids.append({name: value for name, value in identity.items() if value != []})
    keep_formulas(fluids, kept)
    # Like molecules are put together, which makes the file smaller to download.
    fluids.sort(key=lambda fluid: ("ionic" in fluid["traits"], fluid["smiles"].split(".")[-1][::-1], fluid["name"]))
    write(DATA / "compounds.json", {"left out": dict(left_out), "molecules": fluids})


if __name__ == "__main__":
    main()
