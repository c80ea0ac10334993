"""The image shot point: the shot mirrored in the reflector, from which all reflections seem to
come.
"""

from __future__ import annotations

from itertools import combinations, permutations

import numpy as np

_RIGHT_ANGLE_COSINE = 0.05
THINNEST_SPREAD = 0.03  # width over length: geophones closer to a line than this show no cross dip
_BELOW = 0.01  # of the path: an image no deeper is a wave along the surface
_BELOW_A_LINE = 0.02  # and one line of geophones tells that less well
_SQUARE_WITHIN = 0.06  # of the diagonal: as well as a square is paced out
_MOST_TRIALS, _SETTLED_M = 0.95, 1e-5  # a few perturbed times have no solution, and never settle
_LIKE_LEGS = (0.33, 3.0)  # in a thinner triangle, the short leg tells too little of the dip


def spread_axes(geophones_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The geophones' RMS extents along their principal axes, and those axes; the last points up."""
    offsets_m = geophones_m - geophones_m.mean(axis=-2, keepdims=True)
    _, extents, axes = np.linalg.svd(offsets_m, full_matrices=False)
    axes[..., 2, :] *= np.where(axes[..., 2, 2:] < 0, -1, 1)
    return extents / np.sqrt(geophones_m.shape[-2]), axes


def exact_image(
    geophones_m: np.ndarray,
    paths_m: np.ndarray,
    weight: np.ndarray | None = None,
    side: float = -1.0,
) -> tuple[np.ndarray, np.ndarray]:
    """The point at these distances from three or more geophones, and whether the spheres meet.

    Differences of the spheres' equations are linear in the point, and fix it along the geophones'
    plane; its distance then fixes how far below (`side` −1) it is. That is exact for three.
    For more, Gauss–Newton steps make it the least-squares point. Leading axes are separate cases.
    """
    centre_m, axes = geophones_m.mean(axis=-2), spread_axes(geophones_m)[1]
    local_m = (geophones_m - centre_m[..., None, :]) @ np.swapaxes(axes, -1, -2)
    excess = paths_m**2 - np.sum(local_m**2, axis=-1)
    along_m = (
        -0.5
        * np.sum(local_m[..., :2] * excess[..., None], axis=-2)
        / np.sum(local_m[..., :2] ** 2, axis=-2)
    )
    below2 = excess.mean(axis=-1) - np.sum(along_m**2, axis=-1)
    below_m = np.sqrt(np.maximum(below2, 1e-4 * excess.mean(axis=-1).clip(1) * (below2 <= 0)))
    point_m = np.concatenate([along_m, side * below_m[..., None]], axis=-1)
    meet = below2 > 0
    if geophones_m.shape[-2] > 3:
        weight = np.ones(paths_m.shape[-1]) if weight is None else weight / weight.max()
        for _ in range(25):
            rays_m = point_m[..., None, :] - local_m
            length_m = np.linalg.norm(rays_m, axis=-1)
            step_m = (
                np.linalg.pinv(rays_m * (weight / length_m)[..., None])
                @ (weight * (paths_m - length_m))[..., None]
            )[..., 0]
            size_m = np.linalg.norm(step_m, axis=-1, keepdims=True)
            # Short steps keep it on its own side of the plane.
            point_m = point_m + step_m * np.minimum(
                1, 0.7 * np.abs(point_m[..., 2:]) / (size_m + 1e-30)
            )
            if np.count_nonzero(size_m < _SETTLED_M) > _MOST_TRIALS * size_m.size:
                break
        meet = np.abs(point_m[..., 2]) > _BELOW * paths_m.mean(axis=-1)
    return centre_m + (point_m[..., None, :] @ axes)[..., 0, :], meet


def heading_of(geophones_m: np.ndarray) -> np.ndarray:
    """A level unit vector along geophones that stand in a line; zeros for any other layout."""
    extents_m, axes = spread_axes(np.vstack([geophones_m] * 3) * [1, 1, 0])
    return np.asarray(axes[0] * (extents_m[1] <= THINNEST_SPREAD * extents_m[0]))


def inline_image(
    geophones_m: np.ndarray,
    paths_m: np.ndarray,
    weight: np.ndarray,
    charge_m: np.ndarray,
    heading: np.ndarray,
    cross_tilt: np.ndarray | float = 0.0,
) -> tuple[np.ndarray, np.ndarray]:
    """As `exact_image`, for geophones in a line, about which the point could be turned at will.

    It is placed so that the bed's normal has the part `cross_tilt` to the left of the heading.
    """
    axes = np.array([heading, [-heading[1], heading[0], 0], [0, 0, 1]])
    weight = weight / weight.max()
    local_m = (geophones_m - charge_m[..., None, :]) @ axes.T
    centre_m = local_m.mean(axis=-2)
    x_m = local_m[..., 0] - centre_m[..., :1]
    along_m = -0.5 * np.sum(x_m * (paths_m**2 - x_m**2), axis=-1) / np.sum(x_m**2, axis=-1)
    below2 = np.mean(paths_m**2 - x_m**2, axis=-1) - along_m**2
    below_m = np.sqrt(np.maximum(below2, 1e-4 * paths_m.mean(axis=-1) ** 2))
    plane_m = centre_m[..., ::2] + np.stack([along_m, -below_m], axis=-1)
    lean = np.asarray(-cross_tilt / np.sqrt(1 - np.square(cross_tilt)))[..., None]
    for _ in range(25):
        length_m = np.linalg.norm(plane_m, axis=-1, keepdims=True)
        point_m = np.concatenate([plane_m[..., :1], lean * length_m, plane_m[..., 1:]], axis=-1)
        rays_m = point_m[..., None, :] - local_m
        fitted_m = np.linalg.norm(rays_m, axis=-1)
        by = rays_m[..., ::2] + rays_m[..., 1:2] * (lean * plane_m / length_m)[..., None, :]
        design = by * (weight / fitted_m)[..., None]
        step_m = (np.linalg.pinv(design) @ (weight * (paths_m - fitted_m))[..., None])[..., 0]
        size_m = np.linalg.norm(step_m, axis=-1, keepdims=True)
        if np.count_nonzero(size_m < _SETTLED_M) > _MOST_TRIALS * size_m.size:
            break
        room_m = 0.7 * (centre_m[..., 2:] - plane_m[..., 1:])
        plane_m = plane_m + step_m * np.minimum(1, room_m / (size_m + 1e-30))
    meet = centre_m[..., 2] - plane_m[..., 1] > _BELOW_A_LINE * paths_m.mean(axis=-1)
    return charge_m + point_m @ axes, meet


def _is_right_angle(first_m: np.ndarray, second_m: np.ndarray) -> bool:
    return bool(
        abs(first_m[:2] @ second_m[:2])
        < _RIGHT_ANGLE_COSINE * np.hypot(*first_m[:2]) * np.hypot(*second_m[:2])
    )


def _close_groups(geophones_m: np.ndarray) -> list[np.ndarray]:
    """Each geophone followed by its eight nearest: where to look for squares and triangles."""
    apart_m = np.linalg.norm(geophones_m[:, None] - geophones_m, axis=-1)
    return list(np.argsort(apart_m, axis=1, kind="stable")[:, :9])


def squares(geophones_m: np.ndarray) -> list[list[int]]:
    """The squares in a spread, each as the paper's G₁, G₂, G₃, G₄: 1–3 and 2–4 are the
    diagonals.
    """
    found: dict[frozenset[int], list[int]] = {}
    for first, *near in _close_groups(geophones_m):
        for second, third, fourth in permutations(near, 3):
            one, two, three, four = geophones_m[[first, second, third, fourth]]
            u, v = three - one, four - two
            size_m = np.hypot(*u[:2])
            if (
                _is_right_angle(u, v)
                and abs(np.hypot(*v[:2]) - size_m) + np.hypot(*(one + three - two - four)[:2])
                < _SQUARE_WITHIN * size_m
            ):
                found.setdefault(
                    frozenset((first, second, third, fourth)), [first, second, third, fourth]
                )
    return list(found.values())


def right_triangles(geophones_m: np.ndarray) -> list[list[int]]:
    """The right-angled triangles with legs of like length, each with that corner first."""
    found = []
    for corner, *near in _close_groups(geophones_m):
        for first, second in combinations(near, 2):
            u, v = geophones_m[[first, second]] - geophones_m[corner]
            if (
                _is_right_angle(u, v)
                and _LIKE_LEGS[0] < np.hypot(*u[:2]) / np.hypot(*v[:2]) < _LIKE_LEGS[1]
            ):
                found.append([corner, first, second])
    return found


def _untilted(
    origin_m: np.ndarray, distance_m: float, legs_m: np.ndarray, cosines: np.ndarray
) -> np.ndarray:
    """Eq. 5, with the signs that Eq. 3 gives: from the geophones' plane to level axes, for small
    tilt.
    """
    run_m = np.hypot(*legs_m[:, :2].T)
    tilt = legs_m[:, 2] / run_m
    down = -np.sqrt(1 - cosines @ cosines) if cosines @ cosines < 1 else np.nan
    level = (cosines - tilt * down) @ (legs_m[:, :2] / run_m[:, None])
    return origin_m + distance_m * np.r_[level, down + tilt @ cosines]


def four_geophone_image(corners_m: np.ndarray, paths_m: np.ndarray) -> np.ndarray:
    """The image point from a square of geophones: the mean path, and a cosine from each diagonal.

    It is good to 0.5 % at five diagonals' distance, on ground that is nearly level.

    Parameters
    ----------
    corners_m : east, north and up of the four, in order around the square, in m
    paths_m : velocity times reflection time at each, in m

    Sources
    -------
    Röthlisberger 1955, Eqs. 1–5.
    """
    diagonals_m = corners_m[2:] - corners_m[:2]
    cosines = -(paths_m[2:] - paths_m[:2]) / np.hypot(*diagonals_m[:, :2].T)
    return _untilted(corners_m.mean(axis=0), paths_m.mean(), diagonals_m, cosines)


def three_geophone_image(corners_m: np.ndarray, paths_m: np.ndarray) -> np.ndarray:
    """The image point from a right triangle of geophones, on ground that is nearly level.

    Each leg gives a direction cosine, which is corrected for the wavefront's curvature.

    Parameters
    ----------
    corners_m : east, north and up of the three, the right angle first, in m
    paths_m : velocity times reflection time at each, in m

    Sources
    -------
    Röthlisberger 1955, Eqs. 6–9.
    """
    legs_m = corners_m[1:] - corners_m[0]
    run_m = np.hypot(*legs_m[:, :2].T)
    cosines = -(paths_m[1:] - paths_m[0]) / run_m
    return _untilted(
        corners_m[0], paths_m[0], legs_m, cosines + (1 - cosines**2) * run_m / (2 * paths_m[0])
    )


def diagonal_difference(times: np.ndarray) -> float:
    """The paper's test of a plane reflector: the mean of one diagonal less the other's."""
    return float(times[::2].mean() - times[1::2].mean())
