"""Writes a tank's mesh, physics and fields at rest, with the closures and fluids of Raaghav et al. (arXiv:2511.23421, section 3)."""

import random
from pathlib import Path

import foam
from tanks import CELL, Tank, cells

DENSITY = {"air": 1.223, "water": 999.0}  # kg/m³
VISCOSITY = {"air": 1.464e-5, "water": 1.123e-6}  # m²/s
SURFACE_TENSION = 0.0734  # N/m
SUBGRID_MODEL = {"air": "continuousGasKEqn", "water": "NicenoKEqn"}
DROP_DIAMETER = 1e-4  # m, of water in the headspace
NOISE = 0.005  # m/s in the water at the start, since a symmetric flow stays symmetric for long


def write(folder: Path, tank: Tank) -> None:
    """The folder must hold its numerics already: the mesh tools read them."""
    write_mesh(folder, tank)
    write_phases(folder / "constant", tank)
    write_fields(folder / "0", tank)


def write_mesh(folder: Path, tank: Tank) -> None:
    x, y, z = tank.length / 2, tank.depth + tank.headspace, tank.width / 2
    corners = " ".join(f"({a} {b} {c})" for c in (-z, z) for a, b in ((-x, 0), (x, 0), (x, y), (-x, y)))
    foam.write(folder / "system/blockMeshDict", {
        "vertices": f"({corners})",
        "blocks": "(hex (0 1 2 3 4 5 6 7) ({} {} {}) simpleGrading (1 1 1))".format(*tank.shape),
        "boundary": [{"top": {"type": "patch", "faces": "((3 7 6 2))"}}],
        "defaultPatch": {"name": "walls", "type": "wall"},
    })
    x, y, z = tank.sparger_x / 2, CELL / 4, tank.sparger_z / 2
    box = f"({-x} {-y} {-z}) ({x} {y} {z})"
    foam.write(folder / "system/topoSetDict", {
        "actions": [{"": {"name": "sparger", "type": "faceSet", "action": "new", "source": "boxToFace", "box": box}}],
    })
    foam.write(folder / "system/createPatchDict", {
        "pointSync": "false",
        "patches": [{"": {"name": "sparger", "patchInfo": {"type": "patch"}, "constructFrom": "set", "set": "sparger"}}],
    })
    foam.run(folder, "blockMesh")
    foam.run(folder, "topoSet")
    foam.run(folder, "createPatch", "-overwrite")


def write_phases(folder: Path, tank: Tank) -> None:
    def phase(diameter: float) -> foam.Entries:
        return {"type": "pureIsothermalPhaseModel", "diameterModel": "constant", "constantCoeffs": {"d": diameter}, "residualAlpha": 1e-6}

    def blending(partly: float) -> foam.Entries:
        limits = {"minFullyContinuousAlpha": 0.7, "minPartlyContinuousAlpha": partly}
        return {"type": "linear", **{f"{limit}.{name}": value for limit, value in limits.items() for name in DENSITY}}

    def bubbles_and_drops(model: foam.Entries) -> list[foam.Entries]:
        return [{"(air in water)": model}, {"(water in air)": model}]

    no_swarm = {"swarmCorrection": {"type": "none"}}
    foam.write(folder / "phaseProperties", {
        "type": "basicTwoPhaseSystem",
        "phases": "(air water)",
        "air": phase(tank.bubble_diameter),
        "water": phase(DROP_DIAMETER),
        "blending": {"default": blending(0.3), "drag": blending(0.5)},
        "surfaceTension": [{"(air and water)": {"type": "constant", "sigma": SURFACE_TENSION}}],
        "aspectRatio": bubbles_and_drops({"type": "constant", "E0": 1}),
        "drag": [*bubbles_and_drops({"type": "SchillerNaumann", "residualRe": 1e-3, **no_swarm}),
                 {"(air and water)": {"type": "segregated", "m": 0.5, "n": 8, **no_swarm}}],
        "virtualMass": bubbles_and_drops({"type": "constantCoefficient", "Cvm": 0.5}),
        "lift": [{"(air in water)": {"type": "Tomiyama"}}],
        **dict.fromkeys(("heatTransfer", "phaseTransfer", "wallLubrication", "turbulentDispersion"), "()"),
        "pMin": 1e4,
    })
    foam.write(folder / "g", {"dimensions": "[0 1 -2 0 0 0 0]", "value": "(0 -9.81 0)"}, "uniformDimensionedVectorField")
    for name, density in DENSITY.items():
        # No energy equation is solved: the thermal constants are required, but never used.
        foam.write(folder / f"thermophysicalProperties.{name}", {
            "thermoType": {"type": "heRhoThermo", "mixture": "pureMixture", "transport": "const", "thermo": "hConst",
                           "equationOfState": "rhoConst", "specie": "specie", "energy": "sensibleInternalEnergy"},
            "mixture": {"specie": {"molWeight": 1}, "equationOfState": {"rho": density}, "thermodynamics": {"Cp": 1000, "Hf": 0},
                        "transport": {"mu": density * VISCOSITY[name], "Pr": 1}},
        })
        foam.write(folder / f"turbulenceProperties.{name}", {
            "simulationType": "LES",
            "LES": {"LESModel": SUBGRID_MODEL[name], "turbulence": "on", "delta": "cubeRootVol", "printCoeffs": "on"},
        })


def write_fields(folder: Path, tank: Tank) -> None:
    def field(name: str, units: str, value: object, sparger: str, top: str, walls: str, inside: list[str] | None = None,
              **extras: foam.Entries) -> None:
        kind = "vector" if name.startswith("U.") else "scalar"
        patches = {"sparger": sparger, "top": top, "walls": walls}
        foam.write(folder / name, {
            "dimensions": f"[{units} 0 0 0]",
            "internalField": f"nonuniform List<{kind}> {len(inside)} ({' '.join(inside)})" if inside else f"uniform {value}",
            "boundaryField": {patch: {"type": condition, "value": f"uniform {value}", **extras.get(f"at_{patch}", {})}
                              for patch, condition in patches.items()},
        }, f"vol{kind.title()}Field")

    nx, ny, nz = tank.shape
    wet = [j < cells(tank.depth) for _ in range(nz) for j in range(ny) for _ in range(nx)]
    draw = random.Random(1).uniform
    noise = ["({:.2g} {:.2g} {:.2g})".format(*(draw(-NOISE, NOISE) * is_wet for _ in range(3))) for is_wet in wet]

    field("p", "1 -1 -2 0", 1e5, "calculated", "calculated", "calculated")
    field("p_rgh", "1 -1 -2 0", 1e5, "fixedFluxPressure", "prghPressure", "fixedFluxPressure", at_top={"p": "uniform 1e5"})
    for name in DENSITY:
        is_air = name == "air"
        flux = {"phi": f"phi.{name}"}
        field(f"alpha.{name}", "0 0 0 0", int(is_air), "fixedValue", "inletOutlet", "zeroGradient",
              [str(int(is_wet != is_air)) for is_wet in wet], at_top={"phi": "phi.air", "inletValue": f"uniform {int(is_air)}"})
        field(f"U.{name}", "0 1 -1 0", "(0 0 0)", "fixedValue", "pressureInletOutletVelocity", "fixedValue", noise,
              at_sparger={"value": f"uniform (0 {tank.inlet_speed * is_air} 0)"}, at_top=flux)
        field(f"k.{name}", "0 2 -2 0", 1e-6, "fixedValue", "inletOutlet", "kqRWallFunction", at_top={**flux, "inletValue": "uniform 1e-6"})
        field(f"nut.{name}", "0 2 -1 0", 0, "calculated", "calculated", "nutkWallFunction")
        field(f"alphat.{name}", "1 -1 -1 0", 0, "calculated", "calculated", "calculated")
        field(f"T.{name}", "0 0 0 1", 288.5, "zeroGradient", "zeroGradient", "zeroGradient")
