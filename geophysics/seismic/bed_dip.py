"""Where one shot's reflection came from, and how the bed dips there."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import stats
from scipy.spatial import Delaunay

from ..errors import FirnlineError
from . import image_point
from .image_point import exact_image, spread_axes
from .medium import Medium

_DRAWS = 400
_FALSE_ALARMS = 1e-3
_THINNEST_SPREAD = 0.03  # width over length


@dataclass(frozen=True)
class Sounding:
    """One shot and its geophones, in metres east, north and up. The shot is a point on
    the surface.
    """

    shot_m: np.ndarray
    geophones_m: np.ndarray
    time_s: np.ndarray
    time_sd_s: np.ndarray
    shot_depth_m: float = 0.0
    common_sd_s: float = 0.0
    position_sd_m: float = 0.0

    @property
    def charge_m(self) -> np.ndarray:
        return self.shot_m - [0, 0, self.shot_depth_m]

    def only(self, rows: list[int] | np.ndarray) -> Sounding:
        return replace(
            self,
            geophones_m=self.geophones_m[rows],
            time_s=self.time_s[rows],
            time_sd_s=self.time_sd_s[rows],
        )

    def surface(self) -> np.ndarray:
        """Elevation = this · (east, north, 1): the plane through the shot and the geophones."""
        points_m = np.vstack([self.shot_m, self.geophones_m])
        centre_m = points_m.mean(axis=0)
        slope = np.linalg.lstsq(
            (points_m - centre_m)[:, :2], (points_m - centre_m)[:, 2], rcond=1e-3
        )[0]
        return np.r_[slope, centre_m[2] - slope @ centre_m[:2]]


@dataclass(frozen=True)
class BedPoint:
    """The reflection point for the middle of the geophones. `downhill` is a horizontal unit vector.

    `depth_sd_m` includes the point's sliding along the bed; `local_sd_m` is the error of the bed's
    elevation at the stated place. `shared_sd_m` is the velocity's part of that.
    """

    point_m: np.ndarray
    downhill: np.ndarray
    geophones_m: np.ndarray
    depth_m: float
    dip_deg: float
    depth_sd_m: float
    local_sd_m: float
    shared_sd_m: float
    position_sd_m: float
    dip_sd_deg: float
    dip_direction_sd_deg: float
    method: str
    flag: str
    diagonal_ms: float
    from_exact_m: float
    from_exact_deg: float


def _unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30)


def reflection_point(
    charge_m: np.ndarray, receiver_m: np.ndarray, image_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The reflection point and the bed's upward normal (Eqs. 10 and 11).

    The bed is the plane midway between the charge and its image. The image lies up dip of the
    charge, so Eq. 11's azimuth points up dip; the normal leans down dip.
    """
    normal, ray_m = _unit(charge_m - image_m), image_m - receiver_m
    share = np.sum(((charge_m + image_m) / 2 - receiver_m) * normal, axis=-1) / np.sum(
        ray_m * normal, axis=-1
    )
    return receiver_m + share[..., None] * ray_m, normal


def _firn_delays_s(shot: Sounding, image_m: np.ndarray, medium: Medium) -> np.ndarray:
    """How much later than through ice alone each reflection arrives, with the rays bent in the
    firn.

    A bent ray is a straight one between ends that are moved back by the firn's shortfall.
    """
    up = _unit(np.r_[-shot.surface()[:2], 1])
    normal, middle_m = _unit(shot.charge_m - image_m), (shot.charge_m + image_m) / 2
    ends_m = np.stack([np.broadcast_to(shot.charge_m, shot.geophones_m.shape), shot.geophones_m])
    moved_m, buried_m = ends_m, np.array([[shot.shot_depth_m], [0.0]])
    for _ in range(6):
        mirrored_m = moved_m - 2 * ((moved_m - middle_m) @ normal)[..., None] * normal
        heading = _unit(mirrored_m[::-1] - moved_m)
        sideways = heading - (heading @ up)[..., None] * up
        sine = np.linalg.norm(sideways, axis=-1)
        delay_s, short_m = medium.firn_effect(sine, buried_m)
        path_m = np.sum(
            heading[1]
            * (ends_m[0] - 2 * ((ends_m[0] - middle_m) @ normal)[:, None] * normal - ends_m[1]),
            axis=-1,
        )
        moved_m = (moved_m + ends_m - short_m[..., None] * _unit(sideways)) / 2
    return (
        delay_s.sum(axis=0)
        + (path_m - np.linalg.norm(shot.geophones_m - image_m, axis=-1)) / medium.velocity_m_s
    )


def _solve(shot: Sounding, medium: Medium) -> tuple[np.ndarray, np.ndarray]:
    """The image point, and the lengths of the straight paths through ice that it was found from."""
    if len(shot.time_s) < 3:
        raise FirnlineError(
            f"it has reflections on {len(shot.time_s)} geophones, and three are needed"
        )
    extents_m = spread_axes(shot.geophones_m * [1, 1, 0])[0]
    if extents_m[1] <= _THINNEST_SPREAD * extents_m[0]:
        raise FirnlineError(
            "its geophones are in a line, which leaves the dip across the line unknown"
        )
    weight, paths_m = 1 / shot.time_sd_s, medium.velocity_m_s * shot.time_s
    if np.any(paths_m <= np.linalg.norm(shot.geophones_m - shot.charge_m, axis=1)):
        raise FirnlineError(
            "no reflector explains its times, which are earlier than the direct wave's"
        )
    image_m, meet = exact_image(shot.geophones_m, paths_m, weight)
    for _ in range(30 if medium.has_firn else 0):
        before_m = image_m
        paths_m = medium.velocity_m_s * (shot.time_s - _firn_delays_s(shot, image_m, medium))
        image_m, meet = exact_image(shot.geophones_m, paths_m, weight)
        if not np.linalg.norm(image_m - before_m) > 1e-3:
            break
    if not meet:
        raise FirnlineError(
            "no reflector explains its times, which differ by more than a wave from below can"
        )
    mirror_m = exact_image(shot.geophones_m, paths_m, weight, side=1.0)[0]
    misfits = [_misfit(shot, point_m, paths_m, medium) for point_m in (image_m, mirror_m)]
    if image_m[2] >= shot.charge_m[2] or (misfits[0] > 25 + 10 * misfits[1]):
        raise FirnlineError(
            "its image point lies above the surface, so the echo is not from the bed"
        )
    if np.any(
        np.linalg.norm(shot.geophones_m - image_m, axis=1)
        <= np.linalg.norm(shot.geophones_m - shot.charge_m, axis=1)
    ):
        raise FirnlineError("no reflector explains its times once the firn's delay is taken off")
    return image_m, paths_m


def _misfit(shot: Sounding, image_m: np.ndarray, paths_m: np.ndarray, medium: Medium) -> float:
    miss_m = np.linalg.norm(shot.geophones_m - image_m, axis=1) - paths_m
    return float(
        np.sum(miss_m**2 / ((medium.velocity_m_s * shot.time_sd_s) ** 2 + shot.position_sd_m**2))
    )


def timing_scatter_s(shots: list[Sounding], medium: Medium) -> float | None:
    """The timing error that the spare geophones show. None if there are too few to tell."""
    variances, spare = [], 0
    for shot in shots:
        plain = replace(shot, time_sd_s=np.ones(len(shot.time_s)), position_sd_m=0.0)
        try:
            misfit = _misfit(plain, *_solve(plain, medium), medium)
        except FirnlineError:
            continue
        if len(shot.time_s) > 3:
            spare += len(shot.time_s) - 3
            variances.append(misfit / stats.chi2.median(len(shot.time_s) - 3))
    return float(np.sqrt(np.median(variances))) if spare >= 12 and len(variances) >= 4 else None


def _errors(
    shot: Sounding, image_m: np.ndarray, medium: Medium, slope: np.ndarray
) -> dict[str, float]:
    """The sds of `BedPoint`, from solving again with drawn errors: the problem is far
    from linear.
    """
    random, count = np.random.default_rng(0), len(shot.time_s)
    paths_m = np.linalg.norm(shot.geophones_m - image_m, axis=1)
    late_s = (
        random.normal(size=(_DRAWS, count)) * shot.time_sd_s
        + random.normal(size=(_DRAWS, 1)) * shot.common_sd_s
    )
    faster = random.normal(size=(_DRAWS, 1)) * medium.velocity_sd_m_s / medium.velocity_m_s
    moves_m = random.normal(size=(_DRAWS, count + 1, 3)) * shot.position_sd_m
    late_s[0], moves_m[0], faster[0] = (
        0,
        0,
        medium.velocity_sd_m_s / medium.velocity_m_s,
    )  # the velocity alone
    geophones_m = shot.geophones_m + moves_m[:, 1:]
    images_m = exact_image(
        geophones_m, (paths_m + medium.velocity_m_s * late_s) * (1 + faster), 1 / shot.time_sd_s
    )[0]
    points_m, normals = reflection_point(
        shot.charge_m + moves_m[:, 0], geophones_m.mean(axis=1), images_m
    )
    point_m, normal = reflection_point(shot.charge_m, shot.geophones_m.mean(axis=0), image_m)
    moved_m = points_m - point_m
    turn = np.angle((normals[:, 0] + 1j * normals[:, 1]) * (normal[0] - 1j * normal[1]))
    changes = {
        "depth_sd_m": moved_m @ np.r_[slope, -1],
        "local_sd_m": moved_m @ normal / normal[2],
        "shared_sd_m": moved_m[:1] @ normal / normal[2],
        "position_sd_m": np.hypot(*moved_m[:, :2].T),
        "dip_sd_deg": np.degrees(
            np.arccos(normals[:, 2].clip(-1, 1)) - np.arccos(min(normal[2], 1))
        ),
        "dip_direction_sd_deg": np.degrees(turn),
    }
    # Limiting the wildest draws keeps one near-singular case from setting the error.
    return {
        name: float(np.sqrt(np.mean(np.minimum(c**2, 16 * np.quantile(c**2, 0.68)))))
        for name, c in changes.items()
    }


def _by_method(shot: Sounding, paths_m: np.ndarray, method: str) -> np.ndarray | None:
    """The paper's image point, as the mean over all squares or triangles. None if there
    are none.
    """
    groups, formula = {
        "four_geophones": (image_point.squares, image_point.four_geophone_image),
        "three_geophones": (image_point.right_triangles, image_point.three_geophone_image),
    }[method]
    images_m = [formula(shot.geophones_m[rows], paths_m[rows]) for rows in groups(shot.geophones_m)]
    return np.mean(images_m, axis=0) if images_m and np.isfinite(images_m).all() else None


def _bed_point(
    shot: Sounding,
    solution: tuple[np.ndarray, np.ndarray],
    medium: Medium,
    method: str,
    surface: np.ndarray,
    flag: str,
    diagonal_ms: float,
) -> BedPoint:
    exact_m, paths_m = solution
    order = ["four_geophones", "three_geophones", "exact"]
    for used in order[order.index(method) :]:
        image_m = exact_m if used == "exact" else _by_method(shot, paths_m, used)
        if image_m is not None:
            break
    receiver_m = shot.geophones_m.mean(axis=0)
    (point_m, normal), (true_m, true_normal) = (
        reflection_point(shot.charge_m, receiver_m, np.asarray(at)) for at in (image_m, exact_m)
    )
    return BedPoint(
        point_m,
        _unit(normal[:2]) if normal[:2].any() else np.array([0.0, 1.0]),
        shot.geophones_m,
        float(surface @ np.r_[point_m[:2], 1] - point_m[2]),
        float(np.degrees(np.arctan2(np.hypot(*normal[:2]), normal[2]))),
        **_errors(shot, exact_m, medium, surface[:2]),
        method=used,
        flag=flag,
        diagonal_ms=diagonal_ms,
        from_exact_m=float(np.linalg.norm(point_m - true_m)),
        from_exact_deg=float(np.degrees(np.linalg.norm(normal - true_normal))),
    )


def bed_points(shot: Sounding, medium: Medium, method: str = "exact") -> list[BedPoint]:
    """One point; or one for each triangle of geophones, where no plane explains the times.

    Raises `FirnlineError` with the reason if there is none.
    """
    solution = _solve(shot, medium)
    misfit, surface = _misfit(shot, *solution, medium), shot.surface()
    differences = [
        image_point.diagonal_difference(1000 * shot.time_s[rows])
        for rows in image_point.squares(shot.geophones_m)
    ]
    diagonal_ms = max(differences, key=abs, default=np.nan)
    if len(shot.time_s) == 3 or misfit < stats.chi2.isf(_FALSE_ALARMS, len(shot.time_s) - 3):
        return [_bed_point(shot, solution, medium, method, surface, "", diagonal_ms)]
    found = []
    for rows in Delaunay(shot.geophones_m[:, :2]).simplices:
        part = shot.only(rows)
        try:
            found.append(
                _bed_point(
                    part, _solve(part, medium), medium, method, surface, "not plane", diagonal_ms
                )
            )
        except FirnlineError:
            continue
    if not found:
        raise FirnlineError(
            "no plane explains its times, nor those of any triangle of its geophones"
        )
    return found
