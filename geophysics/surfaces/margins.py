"""Where along its outline a glacier thins to nothing, and where the outline cuts through ice."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.ndimage import label
from scipy.spatial import cKDTree

from ..numerics import group_means, runs
from .outline import densified
from .soundings import Soundings

STEEPEST_BED = 2.0  # 63°: few rock walls are steeper over a glacier's depth
_WALL_SLOPE = 0.15  # ground that rises faster from the outline is no glacier's surface
_WALL_REACHES = (1, 2, 3)  # a moraine or a moat may lie before the wall
_KINK = 0.01  # where ice ends, the slope changes by more than this
_SHOWN_SHARE = 1 / 3  # as much as one line that runs into a valley's cut opens
_MOST_SOUNDINGS = 20_000
CLOSED, BY_SOUNDINGS, BY_USER, NOT_THINNING = "", "thick soundings", "given", "no thinning"
_ALLOWANCE = 0.1  # of the thick ice: outlines are drawn no better


def beside_thick_ice(points_m: np.ndarray, thickness: Soundings, spacing_m: float) -> np.ndarray:
    """Which points of an outline the bed could only reach from a sounding at more than 45°."""
    values = thickness.take(~thickness.is_slope).thinned(spacing_m / 2, _MOST_SOUNDINGS)
    tree = cKDTree(points_m)
    # Each sounding too thick for its distance opens the margin for twice its thickness around.
    allowance_m = _ALLOWANCE * np.quantile(values.value, 0.9) + 2 * values.sd
    thick = values.value - allowance_m > tree.query(values.points_m)[0]
    is_open = np.zeros(len(points_m), dtype=bool)
    if thick.any():  # scipy 1.5 fails on no points
        for near in tree.query_ball_point(values.points_m[thick], 2 * values.value[thick]):
            is_open[near] = True
    return is_open


def ground_beyond(
    ring_m: np.ndarray,
    spacing_m: float,
    reach_m: float,
    height_at: Callable[[np.ndarray], np.ndarray],
) -> np.ndarray:
    """At which of a ring's evenly spaced points a wall rises, and at which the surface carries on.

    The ice lies to the left. Outlines are often staircases, so directions are taken over the reach.
    """
    step = int(np.clip(reach_m / spacing_m / 2, 1, max(len(ring_m) // 4, 1)))
    along = np.roll(ring_m, -step, axis=0) - np.roll(ring_m, step, axis=0)
    outward = along[:, ::-1] * [1, -1] / (np.linalg.norm(along, axis=1, keepdims=True) + 1e-9)
    out_m = reach_m * np.array([-1, *_WALL_REACHES])[:, None]
    there_m = height_at((ring_m + out_m[..., None] * outward).reshape(-1, 2))
    slope = (there_m.reshape(len(out_m), -1) - height_at(ring_m)) / out_m
    is_wall = np.any(slope[1:] > _WALL_SLOPE, axis=0)
    return np.array([is_wall, ~is_wall & (np.abs(slope[1] - slope[0]) < _KINK)])


def through_ice(is_thick: np.ndarray, goes_on: np.ndarray) -> np.ndarray:
    """An outline that cuts through ice does so for as long as the surface carries on across it.

    Level ground carries on too, so thick ice must show along a fair part of such a stretch.
    """
    stretch = label(is_thick | goes_on)[0]
    return is_thick | (
        (stretch > 0) & (group_means(stretch, 1.0 * is_thick)[stretch] > _SHOWN_SHARE)
    )


@dataclass(frozen=True)
class Margins:
    """Points along each ring of an outline, and for each why it is open, or `CLOSED`."""

    points_m: np.ndarray
    ring: np.ndarray
    cause: np.ndarray

    @classmethod
    def along(cls, rings_m: Sequence[np.ndarray], spacing_m: float) -> Margins:
        """All closed."""
        parts = [densified([ring], spacing_m) for ring in rings_m]
        ring = np.repeat(np.arange(len(parts)), list(map(len, parts)))
        return cls(np.concatenate(parts), ring, np.full(len(ring), CLOSED, dtype=object))

    @property
    def closed_m(self) -> np.ndarray:
        return self.points_m[self.cause == CLOSED]

    @cached_property
    def _closed_tree(self) -> cKDTree:
        return cKDTree(self.closed_m)

    def opened(self) -> list[tuple[str, np.ndarray]]:
        """Each open stretch's cause and vertices."""
        found = []
        for cause in (BY_SOUNDINGS, BY_USER, NOT_THINNING):
            for start, stop in runs(self.cause == cause).tolist():
                ends = np.flatnonzero(np.diff(self.ring[start:stop])) + 1
                found += [(cause, piece_m) for piece_m in np.split(self.points_m[start:stop], ends)]
        return [(cause, piece_m) for cause, piece_m in found if len(piece_m) > 1]

    def taper(
        self, points_m: np.ndarray, thickness_m: np.ndarray, away_m: np.ndarray
    ) -> np.ndarray:
        """The share of each thickness that leaves the bed room to rise to the closed margin.

        It rises at `STEEPEST_BED`, or faster if a sounding that is `away_m` from the point says so.
        """
        if not len(self.closed_m):
            return np.ones(len(points_m))
        reach_m = float(thickness_m.max()) / STEEPEST_BED + 1
        margin_m = np.minimum(
            self._closed_tree.query(points_m, distance_upper_bound=reach_m)[0], reach_m
        )
        by_slope = STEEPEST_BED * margin_m / np.maximum(thickness_m, 1e-6)
        return np.minimum(np.maximum(by_slope, margin_m / (margin_m + away_m + 1e-6)), 1)
