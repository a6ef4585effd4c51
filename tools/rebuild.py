"""Rebuilds every generated file of data/, and the reports on accuracy, from the pinned packages and from what
`python -m tools.sources` has converted."""

import argparse
import os
import subprocess
import sys
import time

from tools.records import MEASUREMENTS, ROOT

# Each reads only what those before it have written.
STEPS = [
    "catalogue",
    "solutes",
    "working_fluids",
    "compounds",
    "compounds.gaps",
    "phase_changes",
    "index",
    "measured",
    "unseen",
    "references",
]
# Linear algebra sums in another order on another number of threads, which can move a rounded figure.
ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--from", dest="first", choices=STEPS, default=STEPS[0], help="skip the steps before this one")
    steps = STEPS[STEPS.index(parser.parse_args().first) :]
    if not MEASUREMENTS.is_dir():
        sys.exit(f"{MEASUREMENTS} is missing. Run `python -m tools.sources` first.")
    for step in steps:
        print(f"== tools.{step}", flush=True)
        start = time.monotonic()
        if subprocess.run([sys.executable, "-m", f"tools.{step}"], cwd=ROOT, env=os.environ | ONE_THREAD).returncode:
            sys.exit(f"tools.{step} failed. When it is mended, go on with `--from {step}`.")
        print(f"   {time.monotonic() - start:.0f} s", flush=True)


if __name__ == "__main__":
    main()
