#!/usr/bin/env python3
"""Times OpenFOAM on the developed curtain, on one core. The last line of standard output is a JSON document."""

import argparse
import json
import math
import re
import shutil
import sys
import tempfile
from dataclasses import asdict, dataclass
from pathlib import Path

import foam
import numerics
import run
from numerics import Numerics
from tanks import CURTAIN

# Each setting, and the simulated seconds that are timed. README.md has the trials that chose them.
SETTINGS = {
    "paper": (Numerics(3, 3, courant=2, air_subcycles=3, face_momentum=True), 0.5),
    "fastest": (Numerics(1, 1, courant=3, air_subcycles=4, face_momentum=True), 1.5),
}
WARM_UP_STEPS = 2
WATER_DRIFT = 1e-3  # the most that a stable run gains or loses, as a part of its water
OVERSHOOT = 0.1  # the most that a stable run's air fraction lies outside 0 to 1


@dataclass(frozen=True)
class Timing:
    cpu_seconds_per_simulated_second: float
    mean_step: float
    steps: int
    settings: str


def developed_curtain(folder: Path) -> Path:
    """The folder of the latest whole state, which is made first if the run has not got through its spin-up."""
    times = foam.complete_times(folder) if run.tank_of(folder) == CURTAIN else []
    if not times or float(times[-1].name) < CURTAIN.spin_up:
        print(f"Developing the curtain in {folder}, which takes some ten minutes.", file=sys.stderr)
        run.advance(folder, CURTAIN, CURTAIN.spin_up)
        times = foam.complete_times(folder)
    return times[-1]


def solve(state: Path, folder: Path, setting: Numerics, duration: float) -> str:
    """Goes on from a copy of the state without writing any field, and returns the log."""
    shutil.copytree(state.parent / "constant", folder / "constant")
    # uniform/ holds the old run's short step, from which this one would have to grow.
    shutil.copytree(state, folder / "0", ignore=shutil.ignore_patterns("uniform"))
    numerics.write(folder, setting, duration, write_interval=1000, first_step=numerics.LONGEST_STEP)
    foam.run(folder, foam.SOLVER)
    return (folder / f"log.{foam.SOLVER}").read_text()


def check_stable(log: str, setting: Numerics) -> None:
    reports = re.findall(r"volume fraction = (\S+)\s+Min\S+ = (\S+)\s+Max\S+ = (\S+)", log)
    mean, lowest, highest = ([float(value) for value in column] for column in zip(*reports))
    drift = abs(mean[-1] - mean[0]) / (1 - mean[0])
    if not (drift <= WATER_DRIFT and min(lowest) >= -OVERSHOOT and max(highest) <= 1 + OVERSHOOT):
        sys.exit(f"Not stable with {setting}: air fraction from {min(lowest):.3g} to {max(highest):.3g}, water changed by {drift:.2%}.")


def timing(log: str, setting: Numerics) -> Timing:
    """ExecutionTime is the process's CPU time, user and system, at the end of a step."""
    simulated, cpu = ([float(value) for value in re.findall(rf"^{label} = (\S+)", log, re.MULTILINE)][WARM_UP_STEPS - 1:]
                      for label in ("Time", "ExecutionTime"))
    span, steps = simulated[-1] - simulated[0], len(simulated) - 1
    return Timing(round((cpu[-1] - cpu[0]) / span, 2), round(span / steps, 5), steps, str(setting))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", help="where a developed curtain is, or is to be kept; by default, a temporary one")
    arguments = parser.parse_args()
    foam.install()
    result: dict[str, object] = {"version": 1, "cells": math.prod(CURTAIN.shape)}
    with tempfile.TemporaryDirectory(prefix="openfoam-speed-") as scratch:
        folder = arguments.folder or Path(scratch, "curtain")
        for name, (setting, duration) in SETTINGS.items():
            log = solve(developed_curtain(folder), Path(scratch, name), setting, duration)
            check_stable(log, setting)
            measured = timing(log, setting)
            print(f"{name}: {measured.cpu_seconds_per_simulated_second:g} CPU seconds for a simulated second ({setting})", flush=True)
            result[name] = asdict(measured)
    print(json.dumps(result))


if __name__ == "__main__":
    main()
