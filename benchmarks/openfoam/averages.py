"""Averages over written fields: moments of the water's velocity, and the height of the surface."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tanks import CELL

# A cell's index, its weight in the average, and the sign given to its velocity (−1 in a mirror image).
Sample = tuple[int, float, int]


@dataclass
class Moments:
    """One velocity component, weighted by the water fraction: without that, the speed of absent drops would count near the surface."""

    weight: float = 0
    water: float = 0
    first: float = 0
    second: float = 0

    def add(self, air: Sequence[float], velocity: Sequence[float], component: int, samples: Iterable[Sample]) -> None:
        for cell, weight, sign in samples:
            water, speed = weight * (1 - air[cell]), sign * velocity[3 * cell + component]
            self.weight += weight
            self.water += water
            self.first += water * speed
            self.second += water * speed * speed

    @property
    def air_fraction(self) -> float:
        return 1 - self.water / self.weight

    @property
    def mean(self) -> float:
        return self.first / self.water

    @property
    def rms(self) -> float:
        return math.sqrt(max(self.second / self.water - self.mean**2, 0))


def surface_height(air: Sequence[float], blur: int) -> float:
    """The surface of one vertical line of cells, listed from the floor up.

    The solver blurs the surface, and interpolating to an air fraction of ½ errs by as much as the curtain's whole hold-up. So the
    water above the last clear cell is stacked on that cell, at its air fraction. The blur is taken to reach `blur` cells down,
    counted from the highest cell that is mostly water.
    """
    highest = next(j for j in reversed(range(len(air))) if air[j] < 0.5)
    clear = highest - blur
    water_above = sum(1 - fraction for fraction in air[clear + 1:])
    return CELL * (clear + 1 + water_above / (1 - min(air[clear], 0.5)))
