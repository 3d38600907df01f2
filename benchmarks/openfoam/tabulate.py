#!/usr/bin/env python3
"""Turns a run, finished or not, into the tables in profiles/."""

import argparse
import math
import sys
from array import array
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from statistics import fmean

import foam
from averages import Moments, Sample, surface_height
from run import NUMERICS, SAMPLE_INTERVAL, tank_of
from tanks import CELL, Tank, cells

X, Y, Z = range(3)
COLUMN_HEIGHTS = (0.105, 0.255, 0.355)
CURTAIN_STATIONS = (0.35, 1, 2, 3)  # |x|/H
CEILING = {"column": 0.40, "curtain": 0.10}  # m, of the air fraction that needs no surface
BLUR = 2
WEIGHTING = "Velocities (m/s) are the water's, weighted by the water fraction; rms is of the resolved fluctuation about that mean."

# For each place, given by its coordinates, the quantities measured there.
Table = dict[tuple[float, ...], dict[str, float]]
Measure = Callable[[Tank, Sequence[Path]], Table]


def snapshots(times: Sequence[Path]) -> Iterator[tuple["array[float]", "array[float]"]]:
    return ((foam.read_field(time / "alpha.air"), foam.read_field(time / "U.water")) for time in times)


def index(tank: Tank, i: int, j: int, k: int) -> int:
    nx, ny, _ = tank.shape
    return i + nx * (j + ny * k)


def across_curtain(tank: Tank, x: float, j: int, left_sign: int) -> list[Sample]:
    """The cells across the width at ±x, interpolated linearly between cell centres."""
    nx, _, nz = tank.shape
    near, part = divmod(round(x / CELL - 0.5, 9), 1)
    return [(index(tank, i, j, k), weight, sign)
            for offset, weight in ((int(near), 1 - part), (int(near) + 1, part)) if weight > 0
            for i, sign in ((nx // 2 + offset, 1), (nx // 2 - 1 - offset, left_sign))
            for k in range(nz)]


def column_velocity(tank: Tank, times: Sequence[Path]) -> Table:
    axis = tank.shape[X] // 2
    moments = {(y, offset): (Moments(), Moments()) for y in COLUMN_HEIGHTS for offset in range(axis + 1)}
    for air, velocity in snapshots(times):
        for (y, offset), (u, v) in moments.items():
            j = math.floor(y / CELL)
            for side in (1, -1):
                out = axis + side * offset
                for component, cell in ((X, index(tank, out, j, axis)), (Z, index(tank, axis, j, out))):
                    u.add(air, velocity, component, [(cell, 1, side)])
                    v.add(air, velocity, Y, [(cell, 1, 1)])
    return {(y, offset * CELL): {"v_mean": v.mean, "v_rms": v.rms, "u_rms": u.rms, "air_fraction": v.air_fraction}
            for (y, offset), (u, v) in moments.items()}


def along_curtain(times: Sequence[Path], component: int, places: dict[tuple[float, ...], list[Sample]]) -> Table:
    moments = {place: Moments() for place in places}
    for air, velocity in snapshots(times):
        for place, samples in places.items():
            moments[place].add(air, velocity, component, samples)
    name = "uv"[component]
    return {place: {f"{name}_mean": it.mean, f"{name}_rms": it.rms, "air_fraction": it.air_fraction} for place, it in moments.items()}


def curtain_current(tank: Tank, times: Sequence[Path]) -> Table:
    return along_curtain(times, X, {(station * tank.depth, (j + 0.5) * CELL): across_curtain(tank, station * tank.depth, j, -1)
                                    for station in CURTAIN_STATIONS for j in range(cells(tank.depth) + 1)})


def curtain_plume(tank: Tank, times: Sequence[Path]) -> Table:
    centres = [(i + 0.5) * CELL for i in range(tank.shape[X] // 2)]
    return along_curtain(times, Y, {(x,): across_curtain(tank, x, cells(tank.depth) // 2, 1) for x in centres})


def verticals(tank: Tank, times: Sequence[Path]) -> Iterator[tuple[int, Sequence[float]]]:
    """The air fractions up each vertical line of cells at each time, with the line's index along x."""
    nx, ny, nz = tank.shape
    for time in times:
        air = foam.read_field(time / "alpha.air")
        yield from ((i, air[index(tank, i, 0, k):index(tank, i, ny, k):nx]) for k in range(nz) for i in range(nx))


def curtain_surface(tank: Tank, times: Sequence[Path]) -> Table:
    nx, ny, nz = tank.shape
    surface, water = [0.0] * (nx // 2), [0.0] * (nx // 2)
    for i, air in verticals(tank, times):
        offset = abs(2 * i + 1 - nx) // 2
        surface[offset] += surface_height(air, BLUR)
        water[offset] += CELL * (ny - sum(air))
    count = 2 * nz * len(times)
    return {((offset + 0.5) * CELL,): {"eta": surface[offset] / count - tank.depth, "water_rise": water[offset] / count - tank.depth}
            for offset in range(nx // 2)}


def hold_up(tank: Tank, times: Sequence[Path]) -> Table:
    ceiling = cells(CEILING[tank.name])
    surface = deeper_surface = water = air_below = 0.0
    for _, air in verticals(tank, times):
        surface += surface_height(air, BLUR)
        deeper_surface += surface_height(air, BLUR + 1)
        water += CELL * (len(air) - sum(air))
        air_below += fmean(air[:ceiling])
    count = tank.shape[X] * tank.shape[Z] * len(times)
    return {(CEILING[tank.name],): {"air_fraction_below": air_below / count, "hold_up": surface / water - 1,
                                    "hold_up_deeper": deeper_surface / water - 1, "water_kept": water / count / tank.depth}}


SURFACE = (f"The surface lies where the water above the last clear cell ({BLUR} below the highest that is mostly water) ends, "
           "stacked at that cell's air fraction.")
HOLD_UP = ("hold-up", hold_up, "ceiling", [
    "air_fraction_below: the mean air fraction between the floor and y = ceiling, which needs no surface.",
    "hold_up: air below the surface over the water's volume. water_kept: the water's volume over that at the start.", SURFACE,
    "hold_up_deeper takes that cell one lower: the difference shows how much the blurred surface leaves open."])
TABLES: dict[str, list[tuple[str, Measure, str, list[str]]]] = {
    "column": [HOLD_UP, ("velocity", column_velocity, "y,x", [
        "Along x through the axis. The four half-lines ±x and ±z are pooled; v is upward and u is along the line.", WEIGHTING])],
    "curtain": [
        HOLD_UP,
        ("current", curtain_current, "x,y", [
            "At |x| = 0.35, 1, 2 and 3 H, interpolated along x. The width and both sides are pooled; u points away from the curtain.",
            "The last row of each station is above the surface at rest: see its air_fraction.", WEIGHTING]),
        ("plume", curtain_plume, "x", ["At mid-depth, y = 0.075 m. The width and both sides are pooled; v is upward.", WEIGHTING]),
        ("surface", curtain_surface, "x", [
            "eta: the surface above its level at rest (m). The width and both sides are pooled.", SURFACE,
            "water_rise: the water fraction integrated over y, less the depth at rest (m), which needs no surface."]),
    ],
}


def provenance(folder: Path, tank: Tank, times: Sequence[Path]) -> list[str]:
    return [
        f"Format 1. Made by run.py and tabulate.py with OpenFOAM v{foam.version(folder)}, {foam.SOLVER}.",
        f"The {tank.name}: {tank.length:g} m × {tank.width:g} m, water {tank.depth:g} m deep, {tank.headspace:g} m of headspace, "
        f"{CELL * 1000:g} mm cells; air at {tank.inlet_speed:g} m/s through {tank.sparger_x:g} m × {tank.sparger_z:g} m, "
        f"{tank.bubble_diameter * 1000:g} mm bubbles.",
        "Schiller-Naumann drag, Tomiyama lift, virtual mass 0.5, NicenoKEqn, continuousGasKEqn, log-law walls; TVD in space.",
        f"{NUMERICS}. The mean step was {1000 * foam.mean_step(folder):.0f} ms.",
        f"Averaged from {times[0].name} to {times[-1].name} s: {len(times)} fields, {SAMPLE_INTERVAL:g} s apart. "
        "_first and _second are the two halves of that window.",
        "Coordinates (m) are cell centres, with x = 0 at the sparger's middle and y up from the floor.",
    ]


def write_tables(folder: Path, output: Path, after: float) -> None:
    tank = tank_of(folder)
    if tank is None:
        sys.exit(f"{folder} is not a folder of run.py.")
    spin_up = max(after, tank.spin_up)
    times = [time for time in foam.complete_times(folder) if float(time.name) > spin_up]
    if len(times) < 2:
        sys.exit(f"{folder} has not run beyond its {spin_up:g} s of spin-up.")
    half = len(times) // 2
    windows = {"": times, "_first": times[:half], "_second": times[half:]}
    output.mkdir(parents=True, exist_ok=True)
    for name, measure, coordinates, notes in TABLES[tank.name]:
        tables = {suffix: measure(tank, window) for suffix, window in windows.items()}
        columns = [(quantity, suffix) for suffix, table in tables.items() for quantity in next(iter(table.values()))]
        lines = [f"# {line}" for line in provenance(folder, tank, times) + notes]
        lines.append(",".join([coordinates, *(quantity + suffix for quantity, suffix in columns)]))
        for place in tables[""]:
            values = [*place, *(tables[suffix][place][quantity] for quantity, suffix in columns)]
            lines.append(",".join(f"{round(value, 6) + 0.0:.4g}" for value in values))
        (output / f"{tank.name}-{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder of run.py")
    parser.add_argument("--output", type=Path, default=Path(__file__).with_name("profiles"))
    parser.add_argument("--after", type=float, default=0, help="leave out this many seconds, and so any part that ran with --quick")
    arguments = parser.parse_args()
    write_tables(arguments.folder, arguments.output, arguments.after)
