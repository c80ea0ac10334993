"""Where one shot's reflection came from, and how the bed dips there."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import stats
from scipy.spatial import Delaunay

from ..errors import FirnlineError
from . import flags, image_point
from .cross_dip import USUAL_TILT, Facet
from .image_point import exact_image, heading_of, inline_image
from .medium import Medium

_DRAWS = 400
_FALSE_ALARMS = 1e-3
_MOST_FOR_TRIANGLES = 9  # more geophones give more thin triangles than anyone can use
_STATICS = 2.5  # times the picks' errors: uneven ground makes misfits this large
_SPARE_GEOPHONES = 12  # so many show the timing error
_LONG_SPREAD = 0.01  # the relative error of a velocity, from the times alone, that is of use
_MOST_CHANGE = 0.2  # of the velocity: three trials say nothing further out
_SETTLED_M = 1e-3  # far finer than any pick places the bed
_FEWEST_FOR_MOVEOUT = 5  # three times fix the image, one the velocity, and one checks it
_LEAST_SPARE = 3  # times beyond those that fix the images: fewer give no scatter
_CLEAR_MISFIT, _CLEARLY_WORSE = 25, 10  # a point below that fits so much worse than above is none
_ROUGHLY_M = 0.2  # serves for a misfit, since the paths then change by far less, and all alike
_TRIED_CHANGE = 0.03  # of the velocity, to either side: the misfit is a parabola so far
_STEEPEST_SINE = 0.9  # of a drawn cross dip: no echo returns from a steeper bed


@dataclass(frozen=True)
class Sounding:
    """One shot and its geophones, in metres east, north and up. The shot is a point on
    the surface.

    For geophones in a line, `cross_tilt` is the bed's normal across it, with its error, if known.
    """

    shot_m: np.ndarray
    geophones_m: np.ndarray
    time_s: np.ndarray
    time_sd_s: np.ndarray
    shot_depth_m: float = 0.0
    common_sd_s: float = 0.0
    position_sd_m: float = 0.0
    cross_tilt: tuple[float, float] | None = None

    @cached_property
    def heading(self) -> np.ndarray:
        return heading_of(self.geophones_m)

    def image(self, paths_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The point at these distances from the geophones, and whether there is one."""
        weight, heading = 1 / self.time_sd_s, self.heading
        if not heading.any():
            return exact_image(self.geophones_m, paths_m, weight)
        tilt = self.cross_tilt[0] if self.cross_tilt else 0.0
        return inline_image(self.geophones_m, paths_m, weight, self.charge_m, heading, tilt)

    @cached_property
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
    elevation at the stated place. `shared_sd_m` is the part of that from the velocity and the
    firn. `distance_m` is from the charge to the bed, at right angles. With no cross dip, all else
    is for a bed that has none, and only the local, the position's and the direction's errors allow
    for one.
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
    distance_m: float = np.nan
    distance_sd_m: float = np.nan
    facet: Facet | None = None


def _unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.maximum(np.sqrt((vectors**2).sum(axis=-1, keepdims=True)), 1e-30)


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


def _firn_delays_s(
    shot: Sounding, up: np.ndarray, image_m: np.ndarray, medium: Medium
) -> np.ndarray:
    """How much later than through ice alone each reflection arrives, with the rays bent in the
    firn.

    A bent ray is a straight one between ends that are moved back by the firn's shortfall.
    """
    normal, middle_m = _unit(shot.charge_m - image_m), (shot.charge_m + image_m) / 2
    ends_m = np.stack([np.broadcast_to(shot.charge_m, shot.geophones_m.shape), shot.geophones_m])
    moved_m, buried_m = ends_m, np.array([[shot.shot_depth_m], [0.0]])
    for _ in range(6):
        mirrored_m = moved_m - 2 * ((moved_m - middle_m) @ normal)[..., None] * normal
        heading = _unit(mirrored_m[::-1] - moved_m)
        sideways = heading - (heading @ up)[..., None] * up
        sine = np.linalg.norm(sideways, axis=-1)
        delay_s, short_m = medium.firn_effect(sine, buried_m)
        moved_m = (moved_m + ends_m - short_m[..., None] * _unit(sideways)) / 2
    mirrored_m = ends_m[0] - 2 * ((ends_m[0] - middle_m) @ normal)[:, None] * normal
    path_m = np.sum(heading[1] * (mirrored_m - ends_m[1]), axis=-1)
    return (
        delay_s.sum(axis=0)
        + (path_m - np.linalg.norm(shot.geophones_m - image_m, axis=-1)) / medium.velocity_m_s
    )


def _solve(
    shot: Sounding, medium: Medium, settled_m: float = _SETTLED_M
) -> tuple[np.ndarray, np.ndarray]:
    """The image point, and the lengths of the straight paths through ice that it was found from."""
    if len(shot.time_s) < 3:
        raise FirnlineError(
            "it has reflections on {} geophones, and three are needed", [len(shot.time_s)]
        )
    if len(np.unique(shot.geophones_m[:, :2].round(2), axis=0)) < 3:
        raise FirnlineError("its geophones stand in fewer than three places")
    paths_m = medium.velocity_m_s * shot.time_s
    if np.any(paths_m <= np.linalg.norm(shot.geophones_m - shot.charge_m, axis=1)):
        raise FirnlineError(
            "no reflector explains its times, which are earlier than the direct wave's"
        )
    image_m, meet = shot.image(paths_m)
    up = _unit(np.r_[-shot.surface()[:2], 1])
    for _ in range(30 if medium.has_firn else 0):
        before_m = image_m
        paths_m = medium.velocity_m_s * (shot.time_s - _firn_delays_s(shot, up, image_m, medium))
        image_m, meet = shot.image(paths_m)
        if not np.linalg.norm(image_m - before_m) > settled_m:
            break
    if not meet:
        raise FirnlineError(
            "no reflector explains its times, which differ by more than a wave from below can"
        )
    mirror_m = image_m
    if not shot.heading.any():
        mirror_m = exact_image(shot.geophones_m, paths_m, 1 / shot.time_sd_s, side=1.0)[0]
    misfits = [_misfit(shot, point_m, paths_m, medium) for point_m in (image_m, mirror_m)]
    if image_m[2] >= shot.charge_m[2] or (misfits[0] > _CLEAR_MISFIT + _CLEARLY_WORSE * misfits[1]):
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
    return float(np.sqrt(np.median(variances))) if spare >= _SPARE_GEOPHONES else None


def moveout_velocity(shots: list[Sounding], medium: Medium) -> tuple[float, float] | None:
    """The velocity in ice at which the reflections fit planes best, and its error from the times.

    None if the spreads are too short to tell. A curved bed biases it: by 1 % if its radius is 50
    times its depth.
    """
    changes, misfits, spare = _TRIED_CHANGE * np.array([-1, 0, 1]), np.zeros(3), 0
    for shot in shots:
        # The curvature of the times is what tells, so most short spreads need not be solved.
        if (count := len(shot.time_s)) < _FEWEST_FOR_MOVEOUT:
            continue
        bend_s = np.var(shot.geophones_m, axis=0).sum() / (medium.velocity_m_s**2 * shot.time_s)
        if np.mean(shot.time_sd_s / bend_s) / np.sqrt(count) > 5 * _LONG_SPREAD:
            continue
        offers = [replace(medium, velocity_m_s=medium.velocity_m_s * (1 + c)) for c in changes]
        try:
            misfits += [_misfit(shot, *_solve(shot, offer, _ROUGHLY_M), offer) for offer in offers]
        except FirnlineError:
            continue
        spare += count - 3
    curve, slope, level = np.polyfit(changes, misfits, 2)
    if spare < _LEAST_SPARE or not curve > 0:
        return None
    change = -slope / (2 * curve)
    sd = np.sqrt(max((level + slope * change / 2) / (spare - 1), 1.0) / curve)
    if sd > 3 * _LONG_SPREAD or abs(change) > _MOST_CHANGE:
        return None
    return float(medium.velocity_m_s * (1 + change)), float(medium.velocity_m_s * sd)


def _errors(
    shot: Sounding, image_m: np.ndarray, medium: Medium, slope: np.ndarray, cross_sd: float
) -> dict[str, float]:
    """The sds of `BedPoint`, from solving again with drawn errors: the problem is far
    from linear.
    """
    random, count = np.random.default_rng(0), len(shot.time_s)
    paths_m = np.linalg.norm(shot.geophones_m - image_m, axis=1)
    late_s = random.normal(size=(_DRAWS, count)) * shot.time_sd_s + random.normal(
        size=(_DRAWS, 1)
    ) * np.hypot(shot.common_sd_s, medium.firn_sd_s)
    faster = random.normal(size=(_DRAWS, 1)) * medium.velocity_sd_m_s / medium.velocity_m_s
    moves_m = random.normal(size=(_DRAWS, count + 1, 3)) * shot.position_sd_m
    # The first two draws are what all shots share: the velocity alone, and the firn alone.
    late_s[:2], moves_m[:2] = [[0], [medium.firn_sd_s]], 0
    faster[:2, 0] = medium.velocity_sd_m_s / medium.velocity_m_s, 0
    geophones_m = shot.geophones_m + moves_m[:, 1:]
    paths_m, charges_m = (paths_m + medium.velocity_m_s * late_s) * (1 + faster), moves_m[:, 0]
    charges_m, weight, heading = charges_m + shot.charge_m, 1 / shot.time_sd_s, shot.heading
    if heading.any():
        tilts = (shot.cross_tilt or (0, 0))[0] + cross_sd * np.r_[
            0, 0, random.normal(size=_DRAWS - 2)
        ]
        tilts = tilts.clip(-_STEEPEST_SINE, _STEEPEST_SINE)
        images_m = inline_image(geophones_m, paths_m, weight, charges_m, heading, tilts)[0]
    else:
        images_m = exact_image(geophones_m, paths_m, weight)[0]
    points_m, normals = reflection_point(charges_m, geophones_m.mean(axis=1), images_m)
    point_m, normal = reflection_point(shot.charge_m, shot.geophones_m.mean(axis=0), image_m)
    moved_m = points_m - point_m
    turn = np.angle((normals[:, 0] + 1j * normals[:, 1]) * (normal[0] - 1j * normal[1]))
    changes = {
        "depth_sd_m": moved_m @ np.r_[slope, -1],
        "local_sd_m": moved_m @ normal / normal[2],
        "shared_sd_m": np.hypot(moved_m[:1] @ normal, moved_m[1:2] @ normal) / normal[2],
        "position_sd_m": np.hypot(*moved_m[:, :2].T),
        "dip_sd_deg": np.degrees(
            np.arccos(normals[:, 2].clip(-1, 1)) - np.arccos(min(normal[2], 1))
        ),
        "dip_direction_sd_deg": np.degrees(turn),
        "distance_sd_m": np.linalg.norm(images_m - charges_m, axis=1) / 2
        - np.linalg.norm(image_m - shot.charge_m) / 2,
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
    errors = _errors(shot, exact_m, medium, surface[:2], (shot.cross_tilt or (0, 0))[1])
    heading = shot.heading
    if heading.any() and not shot.cross_tilt:
        flag = flags.joined(flag, flags.NO_CROSS_DIP)
        wider = _errors(shot, exact_m, medium, surface[:2], USUAL_TILT)
        errors |= {n: wider[n] for n in ("local_sd_m", "position_sd_m", "dip_direction_sd_deg")}
    own_sd_m = np.sqrt(max(errors["distance_sd_m"] ** 2 - errors["shared_sd_m"] ** 2, 0))
    tilt_sd = np.radians(errors["dip_sd_deg"])
    level = heading[:2] if heading.any() else np.array([0.0, 1.0])
    return BedPoint(
        point_m,
        _unit(normal[:2]) if np.hypot(*normal[:2]) > 1e-9 else level,
        shot.geophones_m,
        float(surface @ np.r_[point_m[:2], 1] - point_m[2]),
        float(np.degrees(np.arctan2(np.hypot(*normal[:2]), normal[2]))),
        **errors,
        method=used,
        flag=flags.joined(flag, medium.flag),
        distance_m=float(np.linalg.norm(shot.charge_m - image_m) / 2),
        facet=Facet(shot.charge_m, point_m, heading, normal, tilt_sd, own_sd_m),
        diagonal_ms=diagonal_ms,
        from_exact_m=float(np.linalg.norm(point_m - true_m)),
        from_exact_deg=float(np.degrees(np.linalg.norm(normal - true_normal))),
    )


def bed_points(shot: Sounding, medium: Medium, method: str = "exact") -> list[BedPoint]:
    """Where one shot's reflection came from, and how the bed dips there.

    The echo seems to come from the shot's mirror image P, with |P − G| = v t for each geophone G.
    The bed is the plane midway between the shot and P. That holds for a bed that is plane under the
    spread. Where no plane explains the times, there is a point for each triangle of a few
    geophones, or one with errors as large as the misfits. With none, `FirnlineError` says why.

    Parameters
    ----------
    shot : the places of the shot and the geophones in m, and the reflection times in s
    medium : the velocity v in ice in m/s, and any firn above it
    method : "exact", or the paper's "three_geophones" or "four_geophones"

    Sources
    -------
    Röthlisberger 1955, Eqs. 1–11 of the part on reflections.
    """
    solution = _solve(shot, medium)
    misfit, surface = _misfit(shot, *solution, medium), shot.surface()
    differences = [
        image_point.diagonal_difference(1000 * shot.time_s[rows])
        for rows in image_point.squares(shot.geophones_m)
    ]
    diagonal_ms = max(differences, key=abs, default=np.nan)
    spare = len(shot.time_s) - 3 + shot.heading.any()
    if not spare or misfit < stats.chi2.isf(_FALSE_ALARMS, spare):
        return [_bed_point(shot, solution, medium, method, surface, "", diagonal_ms)]
    if shot.heading.any() or len(shot.time_s) > _MOST_FOR_TRIANGLES:
        excess = np.sqrt(misfit / spare)
        shot, flag = replace(shot, time_sd_s=shot.time_sd_s * excess), flags.NOT_PLANE
        flag *= bool(excess > _STATICS)
        return [_bed_point(shot, solution, medium, method, surface, flag, diagonal_ms)]
    found = []
    for rows in Delaunay(shot.geophones_m[:, :2]).simplices:
        if (part := shot.only(rows)).heading.any():
            continue
        try:
            found.append(
                _bed_point(
                    part,
                    _solve(part, medium),
                    medium,
                    method,
                    surface,
                    flags.NOT_PLANE,
                    diagonal_ms,
                )
            )
        except FirnlineError:
            continue
    if not found:
        raise FirnlineError(
            "no plane explains its times, nor those of any triangle of its geophones"
        )
    return found
