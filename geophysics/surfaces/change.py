"""The surface that a survey measured, against a DEM's: the same, changed, or on another datum."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..numerics import robust_sd

SAME_SURFACE_M = 1.5  # a DEM, the snow on it and an antenna's pole differ by this much
DATUM_M = 10.0  # a common difference from here on may be a height datum's
_WORST_GPS_M = 8.0  # a plain receiver wanders no further
_GEOIDS_AGREE_M = 4.0  # in mountains, a country's geoid and a global one
_EVEN_SHARE = 0.1  # of a change: no glacier thins more evenly
_MOST_CHANGE_M = 35.0  # of the part of a glacier that changes least, over decades
_WILD_M = 250.0  # the greatest geoid height, and the greatest thinning, together
SAME, CHANGED, DATUM, UNCLEAR, WILD = "same", "changed", "datum", "unclear", "wild"


def _plane(points: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The values on the plane that fits them, which along one straight line is a slope."""
    offsets = points - points.mean(axis=0)
    slope = np.linalg.lstsq(offsets, values - values.mean(), rcond=1e-2)[0]
    return values.mean() + offsets @ slope


@dataclass(frozen=True)
class SurfaceChange:
    """The DEM less the survey's heights, as a plane along each line.

    Nine in ten points lie from `low_m` to `high_m`. It `is_real` if it stands out of the scatter.
    """

    low_m: float
    median_m: float
    high_m: float
    is_real: bool

    @classmethod
    def of(
        cls, points: np.ndarray, change_m: np.ndarray, lines: Iterable[np.ndarray]
    ) -> SurfaceChange:
        """`lines` has the rows of each line."""
        even_m, worst_m = np.empty(len(change_m)), 0.0
        for rows in lines:
            even_m[rows] = _plane(points[rows], change_m[rows])
            worst_m = max(worst_m, float(np.median(np.abs(even_m[rows]))))
        noise_m = np.clip(robust_sd(change_m - even_m), SAME_SURFACE_M, _WORST_GPS_M)
        is_real = np.sqrt(np.mean(even_m**2)) > noise_m or worst_m > _WORST_GPS_M
        low_m, median_m, high_m = np.quantile(even_m, [0.05, 0.5, 0.95]).tolist()
        return cls(low_m, median_m, high_m, bool(is_real))

    @property
    def common_m(self) -> float:
        """What all of the survey has changed by at least."""
        return float(np.clip(0, self.low_m, self.high_m))

    @property
    def is_even(self) -> bool:
        return self.high_m - self.low_m < _GEOIDS_AGREE_M + _EVEN_SHARE * abs(self.median_m)

    def verdict(self, datums_m: Sequence[float] | None) -> str:
        """What the difference means, given those that another datum would make; None if unknown.

        A datum moves all heights alike, and by the geoid's height. A glacier changes unevenly.
        """
        common_m = self.common_m
        if not self.is_real:
            return SAME
        if abs(common_m) < DATUM_M:
            return CHANGED
        if abs(common_m) > _WILD_M:
            return WILD
        if datums_m is None:
            return UNCLEAR
        datums_m = [datum_m for datum_m in datums_m if abs(datum_m) >= DATUM_M]
        if self.is_even and any(
            abs(self.median_m - datum_m) < _GEOIDS_AGREE_M for datum_m in datums_m
        ):
            return DATUM
        if abs(common_m) > _MOST_CHANGE_M:
            return UNCLEAR
        # With the datum mended, would some of the glacier have changed much less?
        least_m = (
            abs(np.clip(0, self.low_m - datum_m, self.high_m - datum_m)) for datum_m in datums_m
        )
        return UNCLEAR if any(left_m < abs(common_m) / 2 for left_m in least_m) else CHANGED
