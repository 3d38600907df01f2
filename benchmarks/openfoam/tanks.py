"""The two flows. Lengths are in metres; x = z = 0 is the middle of the sparger, and y is up from the floor."""

from dataclasses import asdict, dataclass

CELL = 0.01


def cells(length: float) -> int:
    return round(length / CELL)


@dataclass(frozen=True)
class Tank:
    name: str
    length: float
    width: float
    depth: float
    headspace: float
    sparger_x: float  # its extent along x
    sparger_z: float
    inlet_speed: float  # of pure air, m/s
    bubble_diameter: float
    spin_up: float  # seconds left out of the averages

    @property
    def identity(self) -> str:
        """All that shapes the flow, so that a stored run of another tank is never taken for this one."""
        return " ".join(f"{key}={value}" for key, value in {**asdict(self), "cell": CELL}.items() if key != "spin_up")

    @property
    def air_flow(self) -> float:
        return round(self.inlet_speed * self.sparger_x * self.sparger_z, 12)

    @property
    def shape(self) -> tuple[int, int, int]:
        """Cells along x, y and z. In a field, x varies fastest and z slowest."""
        return cells(self.length), cells(self.depth + self.headspace), cells(self.width)


# The plume stands straight for some 14 s before it begins to meander.
COLUMN = Tank("column", length=0.15, width=0.15, depth=0.45, headspace=0.08,
              sparger_x=0.03, sparger_z=0.03, inlet_speed=0.12, bubble_diameter=0.004, spin_up=20)

# 0.125 m/s through 20 mm × 0.2 m is 30 L/min.
CURTAIN = Tank("curtain", length=1, width=0.2, depth=0.15, headspace=0.08,
               sparger_x=0.02, sparger_z=0.2, inlet_speed=0.125, bubble_diameter=0.002, spin_up=8)

TANKS = {tank.name: tank for tank in (COLUMN, CURTAIN)}
