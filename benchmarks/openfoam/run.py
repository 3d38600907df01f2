#!/usr/bin/env python3
"""Runs the column or the curtain in OpenFOAM. Started again on the same folder, it goes on from the last written time."""

import argparse
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import case
import foam
import numerics
from tanks import TANKS, Tank

NUMERICS = numerics.Numerics(outer_correctors=1, pressure_correctors=2, courant=0.4, time_scheme="backward")
QUICK = replace(NUMERICS, courant=1.2)  # develops a flow, but makes the plume puff and spread too much to average it
SAMPLE_INTERVAL = 0.1  # s. Function objects abort in Debian's build, so tabulate.py averages written fields.
SAMPLED = ("U.water", "alpha.air")


def tank_of(folder: Path) -> Tank | None:
    """The tank whose run the folder holds, if any."""
    marker = folder / "tank"
    return next((tank for tank in TANKS.values() if marker.is_file() and marker.read_text() == tank.identity), None)


def advance(folder: Path, tank: Tank, end_time: float, setting: numerics.Numerics) -> None:
    is_begun = tank_of(folder) == tank
    if not is_begun and folder.exists() and any(folder.iterdir()):
        sys.exit(f"{folder} is neither empty nor a run of the {tank.name} as tanks.py has it: name another folder.")
    foam.install()
    numerics.write(folder, setting, end_time, SAMPLE_INTERVAL)
    if not is_begun:
        case.write(folder, tank)
        (folder / "tank").write_text(tank.identity)
    solver = foam.start(folder, foam.SOLVER)
    while solver.returncode is None:
        try:
            solver.wait(timeout=30)
        except subprocess.TimeoutExpired:
            pass
        thin_out(folder)
    if solver.returncode != 0:
        sys.exit(f"The solver stopped early: see {folder}/log.{foam.SOLVER}.")


def thin_out(folder: Path) -> None:
    """Keeps only the sampled fields, a sixth of the bytes, at all but the last two times."""
    for time in foam.times(folder)[:-2]:
        for path in time.iterdir():
            if path.is_dir():
                shutil.rmtree(path)
            elif path.name not in SAMPLED:
                path.unlink()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tank", choices=TANKS)
    parser.add_argument("folder", type=Path)
    parser.add_argument("end_time", type=float, help="simulated seconds from rest")
    parser.add_argument("--quick", action="store_true", help="steps three times as long, for a spin-up")
    arguments = parser.parse_args()
    advance(arguments.folder, TANKS[arguments.tank], arguments.end_time, QUICK if arguments.quick else NUMERICS)
