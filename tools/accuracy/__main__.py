"""Rewrites docs/accuracy.md, and data/measured.json, from which the page shows each method's error."""

import argparse
import re
from collections import defaultdict
from pathlib import Path

from tools.accuracy import against_peers, gases, liquids
from tools.accuracy.scores import Table, percent
from tools.records import DATA, ROOT, write


def page_text(tables: list[Table]) -> dict[str, list[str]]:
    sentences = defaultdict(list)
    for table in tables:
        for score in (score for score in table.scores if score.method and len(score.errors)):
            subject = re.split(r":| \(", table.title)[0] + "".join(score.label.split("`")[2:3])
            errors = f"mean error {percent(score.errors.mean())} on {len(score.errors)} points"
            sentences[str(score.method)].append(f"{subject}: {errors}, against {table.data.rstrip('.')}.")
    return dict(sorted(sentences.items()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of measured data that docs/accuracy.md lists")
    parser.add_argument("dense", type=Path, help="the table of dense hydrogen with methane")
    arguments = parser.parse_args()
    measured = [*gases.tables(arguments.data, arguments.dense), *liquids.tables(arguments.data)]
    compared = against_peers.tables(arguments.data)
    template = (Path(__file__).parent / "report.md").read_text(encoding="utf-8")
    parts = {"measured": measured, "compared": compared}
    report = template.format(**{key: "\n\n".join(table.markdown() for table in value) for key, value in parts.items()})
    (ROOT / "docs" / "accuracy.md").write_text(report, encoding="utf-8")
    write(DATA / "measured.json", page_text(measured + compared))


if __name__ == "__main__":
    main()
