"""Asks the product itself, through examples/refit.rs."""

import json
import subprocess
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from tools.records import ROOT, Record

Calculate = Callable[[list[Record]], list[Record]]


def request(
    parts: dict[str, float], temperature: float | None, pressure: float | None = 101325, **more: object
) -> Record:
    components = [{"fluid": fluid, "fraction": fraction} for fluid, fraction in parts.items()]
    return {"components": components, "temperature": temperature, "pressure": pressure, **more}


@cache
def program(features: str = "refit") -> str:
    """Builds the product as its source now stands, and returns the executable's path."""
    command = ["cargo", "build", "--quiet", "--profile", "test", "--no-default-features", "--features", features]
    command += ["--message-format", "json-render-diagnostics", "--example", "refit"]
    output = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, text=True, check=True).stdout
    built = [json.loads(line) for line in output.splitlines()]
    return str(next(row["executable"] for row in built if row.get("executable")))


def ask(kind: str, jobs: list[Record], trial_files: Path | None = None, features: str = "refit") -> list[Any]:
    """An answer for each job. The files of `trial_files` stand in for those of data/."""
    command = [program(features), kind, *([str(trial_files)] if trial_files else [])]
    lines = "".join(json.dumps(job) + "\n" for job in jobs)
    output = subprocess.run(command, input=lines, stdout=subprocess.PIPE, text=True, check=True).stdout
    return [json.loads(line) for line in output.splitlines()]


def calculate(requests: list[Record]) -> list[Record]:
    """A result for each request, or `{"error": …}`."""
    return ask("request", requests)


def methods() -> list[Record]:
    """Each method's `id`, and the `properties` that it serves."""
    listed: list[Record] = ask("methods", [{}])[0]
    return listed


def of_structures(wanted: str, jobs: list[Record]) -> list[Any]:
    """What follows from structures alone. `StructureJob` of src/refit.rs lists what can be wanted."""
    return ask("structure", [{"wanted": wanted} | job for job in jobs])


@cache
def chemistry(smiles: str) -> Record:
    """A structure's `formula`, `traits`, `donors`, `hydroxyls` and `fuller_volume`."""
    found: Record = of_structures("chemistry", [{"smiles": smiles}])[0]
    return found


def estimate(result: Record, name: str) -> Record:
    """A property's estimate, whose value is None if the product gave none."""
    found: Record = result.get("properties", {}).get(name, {"value": None})
    return found
