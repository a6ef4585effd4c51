"""The compounds of PubChem's extracts in the package `chemicals`, and the signs that one is in use."""

import math
import re
from collections import Counter
from dataclasses import dataclass
from importlib import resources

import pandas as pd

from tools.sources.compounds import PUBCHEM

PACKAGE = resources.files("chemicals")
# Tables of `chemicals` whose first column is a CAS number, and how much a place in each counts. The weights are ours.
SIGNS = {
    "Misc/Physical Constants of Organic Compounds.csv": 2,
    "Misc/wikidata_properties.tsv": 2,
    "Misc/common_chemistry_data.tsv": 1,
    "Phase Change/OpenNotebook Melting Points.tsv": 1,
    "Identifiers/dippr_2014.csv": 3,
    "Law/ECHA Tonnage Bands.csv.zip": 2,
    "Law/EPA 2012 Chemical Data Reporting.csv": 1,
    "Law/HPV 2015 March 3.csv": 1,
    "Law/Canada Feb 11 2015 - DSL.csv.gz": 1,
    "Law/SPIN Inventory 2015-03.csv.gz": 1,
    "Law/TSCA Inventory 2016-01.csv.gz": 1,
}
# What each doubling of its number of names counts. Drugs are in few inventories, but have many names.
PER_DOUBLING = 2


@dataclass
class Entry:
    cas: str
    smiles: str
    inchi_key: str
    systematic: str
    # The common name, and then the others, mostly with the most used first.
    names: list[str]
    use: float


def signs_of_use() -> Counter[str]:
    """By CAS number, without its hyphens."""
    found: Counter[str] = Counter()
    for path, weight in SIGNS.items():
        column = pd.read_csv(str(PACKAGE / path), sep="\t", usecols=[0], header=None, dtype=str)[0].dropna()
        found.update(dict.fromkeys((re.sub(r"\D", "", cas) for cas in column), weight))
    return found


def entries() -> list[Entry]:
    """The most used first."""
    signs, found = signs_of_use(), dict[str, Entry]()
    for table in PUBCHEM:
        for line in (PACKAGE / "Identifiers" / f"{table}.tsv").read_text("utf-8").splitlines():
            if len(cells := line.split("\t")) > 8 and cells[4]:
                _, cas, _, _, smiles, _, inchi_key, systematic, *names = cells
                use = signs[cas.replace("-", "")] + PER_DOUBLING * math.log2(len(names))
                found.setdefault(cas, Entry(cas, smiles, inchi_key, systematic, names, use))
    return sorted(found.values(), key=lambda entry: (-entry.use, entry.cas))
