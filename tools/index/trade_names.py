"""The names of trade_names.toml, each with the structure that OPSIN reads in its systematic name."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

from tools import structures
from tools.compounds.names import CAS
from tools.index import identity
from tools.index.pubchem import Entry


@dataclass
class Listed:
    systematic: str
    smiles: str
    names: list[str]
    # Whether the first of them is the one to show.
    is_common: bool

    @property
    def compound(self) -> str:
        return identity.compound(self.smiles)


def read() -> list[Listed]:
    tables = tomllib.loads(Path(__file__).with_name("trade_names.toml").read_text(encoding="utf-8"))
    rows = [(name, names, title == "common") for title, table in tables.items() for name, names in table.items()]
    drawn = structures.parse([name for name, *_ in rows])
    found = [Listed(name, smiles, names, shown) for (name, names, shown), smiles in zip(rows, drawn, strict=True)]
    if unread := [one.systematic for one in found if not identity.is_served(one.smiles)]:
        raise ValueError(f"OPSIN finds no one molecule in {unread}")
    return found


def put_first(listed: list[Listed], entries: list[Entry]) -> list[Entry]:
    """The entries, led by those of the listed compounds. One that PubChem's extracts lack gets an entry of its own."""
    by_skeleton: dict[str, list[Entry]] = {one.compound[: identity.SKELETON]: [] for one in listed}
    for entry in entries:
        by_skeleton.get(entry.inchi_key[: identity.SKELETON], []).append(entry)
    first = []
    for one in listed:
        isomers = by_skeleton[one.compound[: identity.SKELETON]]
        cas = next(filter(CAS.fullmatch, one.names), "")
        if cas and cas not in [entry.cas for entry in isomers]:
            raise ValueError(f"{cas} is not the number of {one.systematic}")
        same = (entry for entry in isomers if identity.compound(entry.smiles) == one.compound)
        first.append(next(same, Entry(cas, one.smiles, one.compound, one.systematic, [], 0)))
    numbers = {entry.cas for entry in first}
    return first + [entry for entry in entries if entry.cas not in numbers]
