"""From where an echo was heard to where it came from.

An echo leaves a horizon at right angles (Röthlisberger 1955), so it comes from the nearest part of
it and not from below. Migration along a line has put that right within the line's own plane. The
dip across the line is found from the other lines, each pick is moved, and that is repeated.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..constants import ICE_INDEX
from ..feedback import checkpoint, steps
from .covariance import Covariance
from .fitting import fit_covariance
from .mapping import MIN_PLACES
from .soundings import Soundings

_MOST_NODES, _NODES_A_RANGE = 2500, 8
_ROUNDS, _DAMPING = 7, 0.7
_SETTLED = 0.005  # of a dip, as a tangent: more rounds would move a pick by 0.2 % of its depth
_NEIGHBOURS, _AT_ONCE = 10, 200  # of each scale; targets
_PATCH = 0.15  # of the range: a slope is taken over this much to either side
_STEEPEST = 1.2  # 50°: no antenna hears much from further aside
_GRAZING = 0.8  # the sine of the flattest ray in the air
# A sounding tells of the dip if it is this far off the line, and this near.
_ASIDE, _KNOWN_RANGES = 0.4, 1.5
_BLIND = 0.9  # a dip that is unknown by this share counts as not seen at all
_SURFACE_POINTS, _SURFACE_NEIGHBOURS = 2000, 60


@dataclass(frozen=True)
class Echoes:
    """Picks of one horizon. `range_m` is their depth as converted, and `air_m` the height flown.

    `line` numbers their lines. Only those that are `trusted` shape the horizon.
    """

    points_m: np.ndarray
    surface_m: np.ndarray
    range_m: np.ndarray
    range_sd_m: np.ndarray
    air_m: np.ndarray
    line: np.ndarray
    migrated: np.ndarray
    trusted: np.ndarray


@dataclass(frozen=True)
class Reflections:
    """`gradient` is the horizon's rise there. `doubt_m` is the error that its own error makes."""

    points_m: np.ndarray
    elevation_m: np.ndarray
    gradient: np.ndarray
    doubt_m: np.ndarray
    dip_known: np.ndarray


def gradients(
    data: Soundings, model: Covariance, points_m: np.ndarray, half_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The kriged rise over ±`half_m` around each point along both axes, and its covariance."""
    trees = [(rows, cKDTree(data.points_m[rows])) for rows in data.scales()]
    mean, rises, covariances = data.value.mean(), [], []
    corners, differences = np.array([[1, 0], [-1, 0], [0, 1], [0, -1]]), np.kron(np.eye(2), [1, -1])
    for part in np.array_split(np.arange(len(points_m)), len(points_m) // _AT_ONCE + 1):
        checkpoint()
        centre_m, half = points_m[part, None], half_m[part, None, None]
        found = [
            rows[tree.query(points_m[part], range(1, min(_NEIGHBOURS, len(rows)) + 1))[1]]
            for rows, tree in trees
        ]
        near = data.take(np.hstack(found))
        towards = (
            model.between(near.points_m - centre_m, half * corners) @ differences.T / (2 * half)
        )
        weights = np.linalg.solve(model.among(near, centre_m), towards)
        prior = (
            differences
            @ model.between(half * corners, half * corners)
            @ differences.T
            / (2 * half) ** 2
        )
        rises.append(np.einsum("nka,nk->na", weights, near.value - mean))
        covariances.append(prior - np.swapaxes(weights, 1, 2) @ towards)
    return np.concatenate(rises), np.concatenate(covariances)


class _Nodes:
    """Picks averaged over short pieces of each line."""

    def __init__(self, echoes: Echoes) -> None:
        span_m = float(np.ptp(echoes.points_m, axis=0).max())
        size_m = max(float(np.median(echoes.range_m)) / _NODES_A_RANGE, span_m / 2**20, 1e-3)
        while True:
            cell = ((echoes.points_m - echoes.points_m.min(axis=0)) // size_m).astype(np.int64)
            key = (echoes.line.astype(np.int64) * 2**21 + cell[:, 0]) * 2**21 + cell[:, 1]
            _, self.first, self.group = np.unique(key, return_index=True, return_inverse=True)
            if len(self.first) <= _MOST_NODES or size_m > span_m:
                break
            size_m *= max(1.3, len(self.first) / _MOST_NODES)
        self.size_m, self.weight = size_m, np.where(echoes.trusted, 1.0, 1e-9)
        self.points_m = np.column_stack([self.mean(axis) for axis in echoes.points_m.T])
        # A third axis keeps each line to itself.
        apart = 10 * (span_m + size_m) * echoes.line
        self._tree = cKDTree(np.column_stack([self.points_m, apart[self.first]]))
        distance_m, near = self._nearest(np.column_stack([echoes.points_m, apart]), 3)
        share = np.exp(-(((distance_m - distance_m[:, :1]) / size_m) ** 2))
        share /= share.sum(axis=1, keepdims=True)
        starts = near.shape[1] * np.arange(len(near) + 1)
        self.to_picks = sparse.csr_matrix(
            (share.ravel(), near.ravel(), starts), (len(near), len(self.first))
        )

    def _nearest(self, points: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
        return self._tree.query(points, range(1, min(count, len(self.first)) + 1))

    def mean(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self.group, self.weight * values) / np.bincount(self.group, self.weight)

    def headings(self, surface_m: np.ndarray) -> np.ndarray:
        """Unit vectors along each line, in three dimensions. Zero for a pick on its own."""
        near = self._nearest(self._tree.data, 7)[1]
        same = self._tree.data[near, 2] == self._tree.data[:, 2:]
        places = np.column_stack([self.points_m, surface_m])
        offsets = (places[near] - places[:, None]) * same[..., None]
        sizes, axes = np.linalg.eigh(np.swapaxes(offsets, 1, 2) @ offsets)
        return axes[..., -1] * (sizes[:, -1:] > 0)


def _rays(gradient: np.ndarray, heading: np.ndarray) -> np.ndarray:
    """Unit vectors down to a horizon, within the plane across the heading if there is one."""
    ray = np.column_stack([gradient, -np.ones(len(gradient))])
    ray -= heading * np.sum(ray * heading, axis=1, keepdims=True)
    return ray / np.linalg.norm(ray, axis=1, keepdims=True)


def _moves_m(ray: np.ndarray, range_m: np.ndarray, air_m: np.ndarray) -> np.ndarray:
    """From the surface under the antenna. From the air, part of the time is spent going aside."""
    sine = np.linalg.norm(ray[:, :2], axis=1)
    air_sine = np.minimum(ICE_INDEX * sine, _GRAZING)
    slant_m = air_m / np.sqrt(1 - air_sine**2)
    spare = np.minimum(1, 0.5 * ICE_INDEX * range_m / np.maximum(slant_m - air_m, 1e-9))
    move_m = ray * (range_m - spare * (slant_m - air_m) / ICE_INDEX)[:, None]
    move_m[:, :2] += ray[:, :2] * (spare * slant_m * air_sine / np.maximum(sine, 1e-9))[:, None]
    return move_m


def _unknown_share(
    points_m: np.ndarray, across: np.ndarray, range_m: np.ndarray, data: Soundings
) -> np.ndarray:
    """From 0, with a sounding close beside the line, to 1 with none."""
    others_m, aside_m = data.thinned(0, 1500).points_m, np.empty(len(points_m))
    for part in np.array_split(np.arange(len(points_m)), len(points_m) // _AT_ONCE + 1):
        offset_m = others_m - points_m[part, None]
        distance_m = np.linalg.norm(offset_m, axis=2)
        off_line = (
            np.abs(np.einsum("nka,na->nk", offset_m, across[part]))
            > _ASIDE * distance_m + _PATCH * range_m[part, None]
        )
        aside_m[part] = np.min(np.where(off_line, distance_m, np.inf), axis=1)
    return 1 - np.exp(-((aside_m / (_KNOWN_RANGES * range_m + 1e-9)) ** 2) / 2)


def relocate(echoes: Echoes, usual_slope: float, margin: Soundings | None = None) -> Reflections:
    """Where each pick's echo came from: along the normal to the horizon, at the converted depth.

    The horizon is kriged from all lines, each pick is moved, and that is repeated. It holds for a
    horizon that is smooth between the lines, with straight rays in the ice.

    Parameters
    ----------
    echoes : the picks of one horizon, in m
    usual_slope : the error of a dip that no other line shows, as a tangent
    margin : known elevations of the horizon, in m

    Sources
    -------
    The mirror construction of Röthlisberger 1955, applied to radar.
    """
    nodes = _Nodes(echoes)
    surface_m, range_m, air_m = map(nodes.mean, (echoes.surface_m, echoes.range_m, echoes.air_m))
    along, used = nodes.headings(surface_m), np.bincount(nodes.group, echoes.trusted) > 0
    heading = along * echoes.migrated[nodes.first, None]
    across = along[:, 1::-1] * [-1, 1]
    gradient, variance = np.zeros((len(range_m), 2)), np.zeros(len(range_m))
    unknown, half_m = np.ones(len(range_m)), np.maximum(_PATCH * range_m, nodes.size_m / 2)
    enough = len(np.unique(nodes.points_m[used], axis=0)) >= 2 * MIN_PLACES
    for number in steps(range(_ROUNDS * enough)):
        move_m = _moves_m(_rays(gradient, heading), range_m, air_m)
        places_m = nodes.points_m + move_m[:, :2]
        data = Soundings.of_values(
            places_m[used], (surface_m + move_m[:, 2])[used], nodes.mean(echoes.range_sd_m)[used]
        )
        if number in (0, _ROUNDS // 2):
            model = replace(
                fit_covariance(data.thinned(nodes.size_m / 4, _MOST_NODES), 150)[0], trend=True
            )
        data = Soundings.joined(data, margin) if margin else data
        if not number:
            unknown = _unknown_share(nodes.points_m, across, range_m, data)
        found, covariance = gradients(data, model, places_m, half_m)
        # With nothing to either side, the dip that kriging gives across the line is its noise.
        found -= across * (np.sum(found * across, axis=1) * unknown**4)[:, None]
        found *= np.minimum(1, _STEEPEST / (np.linalg.norm(found, axis=1, keepdims=True) + 1e-9))
        gradient += _DAMPING * (change := found - gradient)
        variance = np.abs(np.einsum("na,nab,nb->n", across, covariance, across))
        if number >= _ROUNDS // 2 and np.abs(change).max() < _SETTLED:
            break

    # Headings may point either way along a line, so it is the rays that are interpolated.
    ray = nodes.to_picks @ _rays(gradient, heading)
    ray /= np.linalg.norm(ray, axis=1, keepdims=True)
    move_m, gradient = _moves_m(ray, echoes.range_m, echoes.air_m), nodes.to_picks @ gradient
    turn = np.minimum(variance + (usual_slope * unknown) ** 2, usual_slope**2)
    # A ray that is off by an angle e ends r e² / 2 short of the horizon, which at two sd is 2 r e².
    doubt_m = (echoes.range_m + ICE_INDEX * echoes.air_m) * (nodes.to_picks @ turn)
    points_m, known = echoes.points_m + move_m[:, :2], nodes.to_picks @ unknown < _BLIND
    return Reflections(
        points_m,
        echoes.surface_m + move_m[:, 2],
        gradient,
        np.minimum(doubt_m, echoes.range_m / 4),
        known,
    )


def surface_near(points_m: np.ndarray, start: np.ndarray, echoes: Echoes) -> np.ndarray:
    """The surface's height at points, from the picks `start` along its slope around each."""
    heights = Soundings.of_values(echoes.points_m, echoes.surface_m)
    heights = heights.thinned(np.median(echoes.range_m) / 2, _SURFACE_POINTS)
    tree = cKDTree(heights.points_m)
    near = heights.take(
        tree.query(heights.points_m, range(1, min(_SURFACE_NEIGHBOURS, len(heights)) + 1))[1]
    )
    offset_m = near.points_m - near.points_m.mean(axis=1, keepdims=True)
    rise = np.einsum(
        "nak,nk->na",
        np.linalg.pinv(offset_m, rcond=0.1),
        near.value - near.value.mean(axis=1, keepdims=True),
    )
    from_m = echoes.points_m[start]
    return echoes.surface_m[start] + np.sum(
        rise[tree.query(from_m)[1]] * (points_m - from_m), axis=1
    )
