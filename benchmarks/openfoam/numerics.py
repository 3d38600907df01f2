"""Writes the schemes, the linear solvers and the time control of a case."""

from dataclasses import dataclass
from pathlib import Path

import foam

PRESSURE_SOLVERS = {"GAMG": {"smoother": "DIC"}, "PCG": {"preconditioner": "DIC"}}
LONGEST_STEP = 0.1  # s


@dataclass(frozen=True)
class Numerics:
    outer_correctors: int
    pressure_correctors: int
    courant: float  # the step follows the largest Courant number of the mixture and of the slip
    air_subcycles: int = 2
    face_momentum: bool = False
    time_scheme: str = "Euler"  # the face-based momentum equation and the air fraction are always Euler
    pressure_solver: str = "GAMG"
    pressure_tolerance: float = 1e-8

    def __str__(self) -> str:
        return (f"{self.outer_correctors} outer and {self.pressure_correctors} pressure correctors, Courant number {self.courant:g}, "
                f"{self.air_subcycles} sub-cycles for the air fraction, {'face' if self.face_momentum else 'cell'}-based momentum, "
                f"{self.time_scheme} in time, {self.pressure_solver} to {self.pressure_tolerance:g}")


def write(folder: Path, numerics: Numerics, end_time: float, write_interval: float, first_step: float = 0.001) -> None:
    foam.write(folder / "system/controlDict", {
        "application": foam.SOLVER, "startFrom": "latestTime", "stopAt": "endTime", "endTime": end_time,
        "deltaT": first_step, "adjustTimeStep": "yes", "maxCo": numerics.courant, "maxDeltaT": LONGEST_STEP,
        "writeControl": "adjustableRunTime", "writeInterval": write_interval, "writeFormat": "binary",
        "timePrecision": 8, "runTimeModifiable": "no",
    })
    foam.write(folder / "system/fvSchemes", {
        "ddtSchemes": {"default": numerics.time_scheme},
        "gradSchemes": {"default": "Gauss linear"},
        "divSchemes": {
            "default": "none",
            r'"div\(phir?,alpha.*\)"': "Gauss vanLeer",
            r'"div\(.*hi.*,U.*\)"': "Gauss limitedLinearV 1",
            r'"div\(.*hi.*,k.*\)"': "Gauss limitedLinear 1",
            '"div.*dev2.*"': "Gauss linear",
        },
        "laplacianSchemes": {"default": "Gauss linear uncorrected"},
        "interpolationSchemes": {"default": "linear"},
        "snGradSchemes": {"default": "uncorrected"},
    })
    pressure = {"solver": numerics.pressure_solver, **PRESSURE_SOLVERS[numerics.pressure_solver], "tolerance": numerics.pressure_tolerance}
    foam.write(folder / "system/fvSolution", {
        "solvers": {
            '"alpha.*"': {"nAlphaCorr": 1, "nAlphaSubCycles": numerics.air_subcycles},
            "p_rgh": {**pressure, "relTol": 0.05},
            "p_rghFinal": {**pressure, "relTol": 0},
            '"(U|k).*"': {"solver": "smoothSolver", "smoother": "symGaussSeidel", "tolerance": 1e-6, "relTol": 0, "minIter": 1},
        },
        "PIMPLE": {"nOuterCorrectors": numerics.outer_correctors, "nCorrectors": numerics.pressure_correctors,
                   "nNonOrthogonalCorrectors": 0, "nEnergyCorrectors": 0, "faceMomentum": str(numerics.face_momentum).lower()},
        "cache": {"grad(U.air)": "", "grad(U.water)": ""},
        "relaxationFactors": {"equations": {'".*"': 1}},
    })
