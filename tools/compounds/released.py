"""The added liquids that have been released. They keep their ids and names, whatever becomes of their measurements.

`python -m tools.compounds.released` adds those of data/compounds.json to the list. Run it before a change of sources.
"""

import csv
from pathlib import Path

from tools.records import DATA, Record, read

FILE = Path(__file__).with_name("released.tsv")
COLUMNS = ["id", "name", "cas", "smiles", "synonyms"]


def liquids() -> dict[str, Record]:
    with FILE.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    return {row["id"]: row | {"synonyms": list(filter(None, row["synonyms"].split("|")))} for row in rows}


def main() -> None:
    every = liquids()
    for fluid in read(DATA / "compounds.json")["molecules"]:
        row = every.setdefault(fluid["id"], fluid)
        # A formula that has come to stand for one of several isomers must go on doing so.
        if fluid["formula"] in fluid.get("synonyms", []) and fluid["formula"] not in row["synonyms"]:
            row["synonyms"].append(fluid["formula"])
    with FILE.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, COLUMNS, delimiter="\t", extrasaction="ignore", lineterminator="\n")
        writer.writeheader()
        writer.writerows(every[key] | {"synonyms": "|".join(every[key].get("synonyms", []))} for key in sorted(every))


if __name__ == "__main__":
    main()
