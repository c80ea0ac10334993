"""Picks of several horizons, arranged by the place along the lines where they lie."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..numerics import members

_APART = 1e9  # lines lie so far from each other in the search
_NEAR_SPACINGS = 0.75  # staggered picks pair up, and a gap of one pick stays a gap


@dataclass(frozen=True)
class Strata:
    """`rows` has the pick of each horizon (down) at each place (across), or −1 for none.

    The places are in the order of the lines. `places` has one of the picks that lie at each, and
    `place_of` the place of every pick, or −1 if its horizon is not among these.
    """

    names: list[str]
    rows: np.ndarray
    places: np.ndarray
    place_of: np.ndarray

    def of(self, values: np.ndarray) -> np.ndarray:
        """The picks' values, by horizon and place."""
        return np.where(self.rows >= 0, values[self.rows], np.nan)

    def above(self) -> np.ndarray:
        """For every pick, that of the horizon before it at the same place; or −1."""
        found = np.full(len(self.place_of), -1)
        for upper, lower in zip(self.rows, self.rows[1:]):
            found[lower[(lower >= 0) & (upper >= 0)]] = upper[(lower >= 0) & (upper >= 0)]
        return found


def strata_of(
    horizons: Mapping[str, np.ndarray],
    line: np.ndarray,
    trace: np.ndarray,
    distance_m: np.ndarray,
    points_m: np.ndarray,
) -> Strata:
    """`horizons` has the rows of each. A place is a trace; or else a point, or a distance."""
    number = np.empty(len(line))
    for count, rows in enumerate(members(line).values()):
        number[rows] = count
    used = np.concatenate(list(horizons.values()))
    known = (
        key for key in (np.c_[trace], points_m, np.c_[distance_m]) if np.isfinite(key[used]).all()
    )
    keys = np.column_stack([number * _APART, np.nan_to_num(next(known, points_m))])
    _, first, place = np.unique(keys[used], return_index=True, return_inverse=True, axis=0)
    places = used[first]
    trees = [cKDTree(keys[rows]) for rows in horizons.values()]
    spacing = min(np.median(tree.query(tree.data, 2)[0][:, 1]) for tree in trees)
    away, nearest = np.swapaxes([tree.query(keys[places]) for tree in trees], 0, 1)
    nearest = np.array([rows[n.astype(int)] for rows, n in zip(horizons.values(), nearest)])
    table = np.where(away <= (_NEAR_SPACINGS * spacing if spacing < _APART else 0), nearest, -1)
    fullest = nearest[np.argmax([tree.n for tree in trees])]
    order = np.lexsort((places, fullest, distance_m[places], trace[places], number[places]))
    place_of = np.full(len(line), -1)
    place_of[used] = np.argsort(order)[place.ravel()]
    return Strata(list(horizons), table[:, order], places[order], place_of)


def stacking_order(depth_m: np.ndarray) -> np.ndarray:
    """Horizons from the top down, from their depths by place.

    Each gets the level that best fits how far it lies from those it meets, since its own mean depth
    depends on where it was picked. Those that meet none go by that mean.
    """
    known, depth_m = (
        1.0 * np.isfinite(depth_m),
        np.log(np.fmax(depth_m, 1e-3)) * np.isfinite(depth_m),
    )
    meetings, lower_by = known @ known.T, depth_m @ known.T - known @ depth_m.T
    normal = np.diag(meetings.sum(axis=1) + 1e-6) - meetings
    mean = depth_m.sum(axis=1) / known.sum(axis=1)
    return np.argsort(np.linalg.solve(normal, lower_by.sum(axis=1) + 1e-6 * mean))
