"""Reading and writing the diffable JSON files under data/."""

import json
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Record = dict[str, Any]
Array = NDArray[np.float64]
Mask = NDArray[np.bool_]

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "data"
SOURCES = ROOT / "tools" / "catalogue" / "sources"
WIDTH = 150


def rounded(value: Any, digits: int) -> Any:
    """A number, or nested lists of numbers, to `digits` significant figures."""
    if isinstance(value, list | tuple | np.ndarray):
        return [rounded(item, digits) for item in value]
    number = float(f"{value:.{digits}g}")
    return int(number) if number.is_integer() and abs(number) < 1e6 else number


def layout(value: Any, indent: str = "") -> str:
    """JSON in which whatever fits on a line stays on one."""
    flat = json.dumps(value, ensure_ascii=False, allow_nan=False)
    inner = indent + " "
    if len(flat) > WIDTH and isinstance(value, dict):
        lines = [f"{inner}{json.dumps(key)}: {layout(item, inner)}" for key, item in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if len(flat) > WIDTH and isinstance(value, list) and isinstance(value[0], list | dict):
        return "[\n" + ",\n".join(inner + layout(item, inner) for item in value) + f"\n{indent}]"
    return flat


def write(path: Path, value: Any) -> None:
    path.write_text(layout(value) + "\n", encoding="utf-8")


def read(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))
